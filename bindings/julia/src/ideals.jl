# Rings, polynomials and ideals.

"""
    Ring(x, y; field = nothing)

Two named variables over ℚ, or over the number field with the minimal polynomial `field`: anything
that prints as one, such as `"a^2 - 2"`, or a pair such as `:a => [-2, 0, 1]`.
"""
const Ring = Handle{:ring}

"""
    Ideal(generators; field = nothing, variables = nothing, ring = nothing)

A list of polynomials: one text such as `"y^2, x^3"`, or a vector of anything that prints as a
polynomial, or a vector of dictionaries from exponents `(i, j)` to coefficients. Functions that take
an `Ideal` also take these, with the same keywords.
"""
const Ideal = Handle{:ideal}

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

function Base.show(io::IO, R::Ring)::Nothing
    field = count_of(:ring_field_degree, R) == 1 ? "Q" : "Q($(names_of(R)[3]))"
    print(io, field, "[", join(variables(R), ", "), "]")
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

function (f::Polynomial)(x, y, a=nothing)
    total = zero(x)
    for ((i, j, k), c) in f.terms
        k > 0 && a === nothing && throw(ArgumentError("give a value for the field's generator too"))
        term = (isinteger(c) ? numerator(c) : c) * x^i * y^j
        total += k > 0 ? term * a^k : term
    end
    return total
end

function chosen_ring(texts::Vector{String}; field=nothing, variables=nothing, ring=nothing)::Ring
    ring === nothing || return ring
    variables === nothing || length(variables) == 2 || throw(BasePointsError(:invalid_ring, "a ring has two variables"))
    variables === nothing && !(field isa Pair) && return make(Ring, :ring_infer, texts, length(texts), optional(field))
    return Ring(something(variables, (:x, :y))...; field=field)
end

# Printed text does not show the coefficient ring, so elements of other packages are asked for it.
function printed(f)::String
    f isa AbstractFloat && throw(BasePointsError(:invalid_ring, "coefficients must be exact, and $f is not"))
    home = parentmodule(typeof(f))
    if isdefined(home, :characteristic) && applicable(parent, f) && applicable(home.characteristic, parent(f))
        p = home.characteristic(parent(f))
        iszero(p) || throw(BasePointsError(:invalid_ring, "the characteristic must be 0, not $p"))
    end
    return string(f)
end

Ideal(I::Ideal; ring::Union{Ring,Nothing}=nothing)::Ideal = I
Ideal(f; options...)::Ideal = Ideal([f]; options...)
Ideal(text::AbstractString; options...)::Ideal = make(Ideal, :ideal_parse, chosen_ring([String(text)]; options...), String(text))

function Ideal(list::Union{AbstractVector,Tuple}; options...)::Ideal
    texts = String[printed(f) for f in list]
    known = isempty(options) ? findfirst(f -> f isa Polynomial, list) : nothing
    R = known === nothing ? chosen_ring(texts; options...) : list[known].ring
    return make(Ideal, :ideal_parse_generators, R, texts, length(texts))
end

function Ideal(list::AbstractVector{<:AbstractDict}; options...)::Ideal
    monomials = Int64[n for (k, f) in enumerate(list) for e in keys(f) for n in (k - 1, e[1], e[2], length(e) > 2 ? e[3] : 0)]
    coefficients = [c for f in list for c in values(f)]
    R = chosen_ring(String[]; options...)
    return make(Ideal, :ideal_from_terms, R, length(list), monomials, length(coefficients), numbers(coefficients))
end

"The ideal in a file of UTF-8 or UTF-16 text. The keywords are those of [`Ideal`](@ref)."
function read_ideal(path::AbstractString; options...)::Ideal
    bytes = read(path)
    return Ideal(text(:text_decode, bytes, length(bytes)); options...)
end

"The ring of an ideal, or of a cluster that knows where its points lie."
ring(I::Ideal)::Ring = make(Ring, :ideal_ring, I)

"The generators of an ideal, which can also be indexed and iterated."
function generators(I::Ideal)::Vector{Polynomial}
    length(I) == 0 && return Polynomial[]
    monomials = Matrix{Int64}(undef, 4, count_of(:ideal_term_count, I))
    coefficients, R = fractions(:ideal_terms, I, monomials, length(monomials)), ring(I)
    list = [Polynomial(R, Dict(), shown) for shown in split(text(:ideal_to_text, I), ", ")]
    for (t, c) in enumerate(coefficients)
        list[monomials[1, t]+1].terms[Tuple(monomials[2:4, t])] = c
    end
    return list
end

Base.length(I::Ideal)::Int = count_of(:ideal_size, I)
Base.getindex(I::Ideal, k::Integer)::Polynomial = generators(I)[k]
Base.iterate(I::Ideal, rest::Vector{Polynomial}=generators(I)) = isempty(rest) ? nothing : (rest[1], rest[2:end])
Base.eltype(::Type{Ideal})::Type = Polynomial
Base.show(io::IO, I::Ideal)::Nothing = print(io, "Ideal(", text(:ideal_to_text, I), ")")

"Two arguments in one ring, which is that of either if it has one."
function ideal_pair(a, b; options...)::Tuple{Ideal,Ideal}
    own(f)::Union{Ring,Nothing} = f isa Ideal ? ring(f) : f isa Polynomial ? f.ring : nothing
    texts(f)::Vector{String} = f isa Union{AbstractVector,Tuple} ? String[printed(g) for g in f] : [printed(f)]
    R = own(a) === nothing ? own(b) : own(a)
    R === nothing && (R = chosen_ring([texts(a); texts(b)]; options...))
    return Ideal(a; ring=R), Ideal(b; ring=R)
end

"Generators of the integral closure at the origin."
integral_closure(I; options...)::Ideal = make(Ideal, :ideal_integral_closure, Ideal(I; options...))

"Whether the ideal is integrally closed at the origin."
is_integrally_closed(I; options...)::Bool = holds(:ideal_is_integrally_closed, Ideal(I; options...))

"Whether the polynomial or polynomials `f` are integral over `I` at the origin."
is_integral_over(f, I; options...)::Bool = holds(:ideal_is_integral_over, ideal_pair(f, I; options...)...)

"Whether `J` lies in `I` at the origin and has the same integral closure."
is_reduction_of(J, I; options...)::Bool = holds(:ideal_is_reduction_of, ideal_pair(J, I; options...)...)

"The intersection number of two curves at the origin; `1//0` if they share a branch."
intersection_number(f, g; options...)::Extended = quantity(:ideal_intersection_number, ideal_pair(f, g; options...)...)

"The mixed multiplicity of two ideals without a fixed part."
mixed_multiplicity(I, J; options...)::BigInt = quantity(:ideal_mixed_multiplicity, ideal_pair(I, J; options...)...)

"The vertices of the Newton polygon, as exponents of the two variables."
newton_polygon(I; options...)::Vector{Tuple{Int,Int}} = pairs_of(machine_integers(:ideal_newton_polygon, Ideal(I; options...)))
