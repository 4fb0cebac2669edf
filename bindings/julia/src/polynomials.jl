# Rings, and the polynomials that the library gives.

"""
    Ring(x, y; field = nothing)

Two named variables over ℚ, or over the number field with the minimal polynomial `field`: anything
that prints as one, such as `"a^2 - 2"`, or a pair such as `:a => [-2, 0, 1]`.
"""
const Ring = Handle{:ring}

optional(value)::Union{String,Ptr{Cvoid}} = value === nothing ? C_NULL : string(value)

function Ring(x::Union{AbstractString,Symbol}, y::Union{AbstractString,Symbol}; field=nothing)::Ring
    field isa Pair || return make(Ring, :ring_new, String(x), String(y), optional(field))
    return make(Ring, :ring_from_coefficients, String(x), String(y), string(field[1]), numbers(field[2]))
end

names_of(R::Ring)::Vector{Symbol} = Symbol.(split(text(:ring_names, R)))

"The names of the two variables of a ring."
variables(R::Ring)::Vector{Symbol} = names_of(R)[1:2]

"The coefficients of the minimal polynomial of a ring's field, from the constant one up; none for ℚ."
minimal_polynomial(R::Ring)::Vector{Fraction} = fractions(:ring_minimal_polynomial, R)

"The characteristic of a ring's field. It is not exported, since AbstractAlgebra exports the name."
characteristic(R::Ring)::Int = 0

"The field of characteristic `p` in which `name` is a root of `modulus`, as the library reads it."
function field_text(p::Integer, name::Symbol, modulus::Vector{Fraction})::Union{String,Nothing}
    isempty(modulus) && return p == 0 ? nothing : "GF($p)"
    polynomial = join(("($(numerator(c))/$(denominator(c)))*$name^$(k - 1)" for (k, c) in enumerate(modulus)), " + ")
    return p == 0 ? polynomial : "GF($p)[$name]/($polynomial)"
end

function Base.show(io::IO, R::Ring)::Nothing
    print(io, characteristic(R) == 0 ? "Q" : "GF($(characteristic(R)))")
    print(io, count_of(:ring_field_degree, R) == 1 ? "" : "($(names_of(R)[3]))", "[", join(variables(R), ", "), "]")
end

"""
A polynomial that the library gave. `terms` maps the exponents of the two variables and of the
field's generator to coefficients. `f(x, y)`, or `f(x, y, a)` over a number field, evaluates it in
any ring, such as that of another package.
"""
struct Polynomial
    ring::Ring
    terms::Dict{NTuple{3,Int},Fraction}
    text::String
end

Base.show(io::IO, f::Polynomial)::Nothing = print(io, f.text)
Base.:(==)(f::Polynomial, g::Polynomial)::Bool = f.text == g.text && f.terms == g.terms
Base.hash(f::Polynomial, seed::UInt)::UInt = hash(f.text, seed)

# In halves, since adding long polynomials one term at a time takes quadratic time.
total(terms::AbstractVector) = length(terms) == 1 ? terms[1] : total(terms[1:end÷2]) + total(terms[end÷2+1:end])

function (f::Polynomial)(x, y, a=nothing)
    a === nothing && any(e -> e[3] > 0, keys(f.terms)) && throw(ArgumentError("give a value for the field's generator too"))
    term(c::Fraction, i::Int, j::Int) = (isinteger(c) ? numerator(c) : c) * x^i * y^j
    return total(Any[zero(x), (k > 0 ? term(c, i, j) * a^k : term(c, i, j) for ((i, j, k), c) in f.terms)...])
end
