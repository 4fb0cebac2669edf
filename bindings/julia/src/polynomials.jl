# Rings, and the polynomials that the library gives.

"""
    Ring(x, y; field = nothing)

Two named variables over ℚ, or over `field`: text such as `"a^2 - 2"`, `"GF(7)"`, `"QQ(s, t)"` or
`"GF(2)[a]/(a^2 + a + 1)"`, a field of AbstractAlgebra, or a minimal polynomial as a pair such as
`:a => [-2, 0, 1]`.
"""
const Ring = Handle{:ring}

optional(value)::Union{String,Ptr{Cvoid}} = value === nothing ? C_NULL : is_a(value, :Ring) ? field_text(field_data(value)) : string(value)
optional(field::Pair)::String = field_of(ring_over(field))

function Ring(x::Union{AbstractString,Symbol}, y::Union{AbstractString,Symbol}; field=nothing)::Ring
    field isa Pair || return make(Ring, :ring_new, String(x), String(y), optional(field))
    return make(Ring, :ring_from_coefficients, String(x), String(y), string(field[1]), numbers(field[2]))
end

ring_over(field)::Ring = Ring(:first_variable, :second_variable; field=field)
field_of(R::Ring)::String = text(:ring_field, R)
point_of(R::Ring)::String = text(:ideal_to_text, make(Handle{:ideal}, :ring_point, R))
parameters(R::Ring)::Vector{Symbol} = Symbol.(split(text(:ring_parameters, R)))
names_of(R::Ring)::Vector{Symbol} = Symbol.(split(text(:ring_names, R)))

"The names of the two variables of a ring."
variables(R::Ring)::Vector{Symbol} = names_of(R)[1:2]

"The coefficients of the minimal polynomial of a ring's field, from the constant one up; none for ℚ and GF(p)."
minimal_polynomial(R::Ring)::Vector{Fraction} = fractions(:ring_minimal_polynomial, R)

"The characteristic of a ring's field. It is not exported, since AbstractAlgebra exports the name."
characteristic(R::Ring)::Int = ccall(symbol(:ring_characteristic), UInt64, (Ptr{Cvoid},), R)

function Base.show(io::IO, R::Ring)::Nothing
    print(io, characteristic(R) == 0 ? "Q" : "GF($(characteristic(R)))")
    print(io, count_of(:ring_field_degree, R) == 1 ? "" : "($(names_of(R)[3]))")
    print(io, isempty(parameters(R)) ? "" : "($(join(parameters(R), ", ")))", "[", join(variables(R), ", "), "]")
    print(io, point_of(R) == "0, 0" ? "" : " at ($(point_of(R)))")
end

"""
A polynomial that the library gave. `terms` maps the exponents of the two variables and of the
field's generator to coefficients. `f(x, y)`, or `f(x, y, a)` over a number field, evaluates it in
any ring, such as that of another package. A homogeneous one in three variables takes `f(x, y, z)`
or `f(x, y, z, a)`, and its `terms` leave out the exponent of `z`. Over a field with parameters,
`terms` is `nothing` and their values come last, as in `f(x, y, s)`.
"""
struct Polynomial
    ring::Ring
    terms::Union{Dict{NTuple{3,Int},Fraction},Nothing}
    text::String
    # The third variable and the degree of a form.
    form::Union{Pair{Symbol,Int},Nothing}
end

Polynomial(R::Ring, terms, text)::Polynomial = Polynomial(R, terms, text, nothing)
"What `f(...)` takes values for."
names_of(f::Polynomial)::Vector{Symbol} = [f.form === nothing ? names_of(f.ring) : insert!(names_of(f.ring), 3, f.form[1]); parameters(f.ring)]

Base.show(io::IO, f::Polynomial)::Nothing = print(io, f.text)
Base.:(==)(f::Polynomial, g::Polynomial)::Bool = f.text == g.text && f.terms == g.terms
Base.hash(f::Polynomial, seed::UInt)::UInt = hash(f.text, seed)

# In halves, since adding long polynomials one term at a time takes quadratic time.
total(terms::AbstractVector) = length(terms) == 1 ? terms[1] : total(terms[1:end÷2]) + total(terms[end÷2+1:end])

"The value of the library's text for a polynomial. Julia's own parser fails on long sums and on names such as `x(1)`."
function evaluated(text::String, names::Vector{Symbol}, images::Tuple)
    length(names) == length(images) || throw(ArgumentError("give a value for each of $(join(names, ", "))"))
    pattern = join(("\\Q$name\\E" for name in sort(String.(names); by=length, rev=true)), "|")
    tokens, unit = reverse!([found.match for found in eachmatch(Regex("$pattern|[0-9]+|\\S"), text)]), one(images[1])
    take(choices::String...) = !isempty(tokens) && tokens[end] in choices ? pop!(tokens) : nothing
    quotient(a, b) = is_a(a, :RingElem) ? algebra(a).divexact(a, b) : a isa Union{Integer,Rational} && b isa Union{Integer,Rational} ? a // b : a / b
    function power()
        token = pop!(tokens)
        base = token == "(" ? (expression(), take(")"))[1] : (isdigit(token[1]) ? parse(BigInt, token) : images[findfirst(==(Symbol(token)), names)]) * unit
        return take("^") === nothing ? base : base^parse(Int, pop!(tokens))
    end
    function product()
        value = power()
        while (operator = take("*", "/")) !== nothing
            value = operator == "*" ? value * power() : quotient(value, power())
        end
        return value
    end
    function expression()
        terms, sign = [], something(take("-"), "+")
        while sign !== nothing
            push!(terms, sign == "-" ? -1 * product() : product())
            sign = take("+", "-")
        end
        return total(terms)
    end
    return expression()
end

function (f::Polynomial)(x, y, rest...)
    f.terms === nothing && return evaluated(f.text, names_of(f), (x, y, rest...))
    a = get(Any[rest...], f.form === nothing ? 1 : 2, nothing)
    a === nothing && any(e -> e[3] > 0, keys(f.terms)) && throw(ArgumentError("give a value for the field's generator too"))
    function term(((i, j, k), c))
        affine = (isinteger(c) ? numerator(c) : c) * x^i * y^j
        whole = f.form === nothing ? affine : affine * rest[1]^(f.form[2] - i - j)
        return k > 0 ? whole * a^k : whole
    end
    return total(append!(Any[zero(x)], map(term, collect(f.terms))))
end
