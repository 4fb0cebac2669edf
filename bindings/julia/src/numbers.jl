# Lists of rationals, to and from the library.

const Numbers = Handle{:numbers}
const Fraction = Rational{BigInt}
"An integer that may be infinite, which is `1//0`."
const Extended = Union{BigInt,Fraction}

function fractions(name::Symbol, arguments...)::Vector{Fraction}
    fraction(parts::Vector)::Fraction = parse(BigInt, parts[1]) // (length(parts) == 1 ? 1 : parse(BigInt, parts[2]))
    list = make(Numbers, name, arguments...)
    result = Fraction[fraction(split(entry, '/')) for entry in split(text(:numbers_to_text, list))]
    release(list)
    return result
end

"Numbers on their way to `bp_numbers_from_bytes`."
struct Digits
    lengths::Vector{Int64}
    words::Vector{UInt}
end

function push_integer!(digits::Digits, n::BigInt)::Nothing
    GC.@preserve n foreach(k -> push!(digits.words, unsafe_load(n.d, k)), 1:abs(n.size))
    push!(digits.lengths, sizeof(UInt) * n.size)
    return nothing
end

function push_integer!(digits::Digits, n::Int)::Nothing
    push!(digits.words, unsigned(abs(n)))
    push!(digits.lengths, flipsign(sizeof(UInt), n))
    return nothing
end

push_integer!(digits::Digits, n)::Nothing = push_integer!(digits, BigInt(n))

function Base.push!(digits::Digits, q)::Digits
    q isa Union{Integer,Rational} || applicable(numerator, q) || throw(ArgumentError("$q is not an integer or a rational such as 5//6"))
    push_integer!(digits, numerator(q))
    push_integer!(digits, q isa Integer ? 1 : denominator(q))
    return digits
end

numbers(d::Digits)::Numbers = make(Numbers, :numbers_from_bytes, d.lengths, length(d.lengths) ÷ 2, d.words, sizeof(d.words))
numbers(list)::Numbers = numbers(foldl(push!, list; init=Digits([], [])))

"The entries of Julia's or another package's matrix."
row_by_row(matrix)::Vector = [matrix[i, j] for i in 1:size(matrix, 1) for j in 1:size(matrix, 2)]
