# Lists of rationals, to and from the library.

const Numbers = Handle{:numbers}
const Fraction = Rational{BigInt}
"An integer that may be infinite, which is `1//0`."
const Extended = Union{BigInt,Fraction}

function fractions(list::Numbers)::Vector{Fraction}
    fraction(parts::Vector)::Fraction = parse(BigInt, parts[1]) // (length(parts) == 1 ? 1 : parse(BigInt, parts[2]))
    result = Fraction[fraction(split(entry, '/')) for entry in split(text(:numbers_to_text, list))]
    release(list)
    return result
end

fractions(name::Symbol, arguments...)::Vector{Fraction} = fractions(make(Numbers, name, arguments...))
machine_integers(source...)::Vector{Int} = Int.(fractions(source...))
extended(q::Fraction)::Extended = denominator(q) == 1 ? numerator(q) : q
quantity(name::Symbol, arguments...)::Extended = extended(fractions(name, arguments...)[1])

exact(q::Union{Integer,Rational})::String = "$(BigInt(numerator(q)))/$(BigInt(denominator(q)))"
exact(q)::String = throw(ArgumentError("$q is not an integer or a rational such as 5//6"))

function numbers(list::AbstractVector)::Numbers
    any(isinf, list) || return make(Numbers, :numbers_parse, join(map(exact, list), ' '))
    parts(part::Function)::Vector{Int64} = Int64[part(q) for q in list]
    return make(Numbers, :numbers_from_int64, parts(numerator), parts(denominator), length(list))
end

"A matrix from its entries, row by row."
by_rows(entries::Vector, rows::Integer, columns::Integer)::Matrix = permutedims(reshape(entries, columns, rows))
row_by_row(matrix::AbstractMatrix)::Vector = vec(permutedims(matrix))
pairs_of(entries::Vector)::Vector = [(entries[k], entries[k+1]) for k in 1:2:length(entries)]

"A table of values, whose entries are all `BigInt` unless some are infinite."
function table(entries::Vector{Fraction}, rows::Integer, columns::Integer)::Matrix
    return by_rows(any(isinf, entries) ? entries : BigInt[numerator(q) for q in entries], rows, columns)
end
