# The part of AbstractAlgebra's interface that the package uses, under the names of AbstractAlgebra
# 0.50 and with fields that behave as Nemo's, so that it is tested where they are not installed.
module StandIn

module AbstractAlgebra
abstract type Ring end
abstract type Field <: Ring end
abstract type FinField <: Field end
abstract type FracField <: Field end
abstract type NumField <: Field end
abstract type SimpleNumField <: NumField end
abstract type MPolyRing <: Ring end
abstract type NCRingElem end
abstract type RingElem <: NCRingElem end
abstract type MatElem end
abstract type Ideal end
for name in (:base_ring, :characteristic, :coeff, :coefficient_ring, :coefficients, :data, :defining_polynomial,
    :degree, :divexact, :exponent_vectors, :gen, :gens, :lift, :order, :symbols)
    @eval function $name end
end
end

const A = AbstractAlgebra

struct Integers <: A.Ring end
struct Rationals <: A.Field end
struct PrimeField <: A.FinField; p::Int end
struct Modulus; base::A.Ring; coefficients::Vector end
struct NumberField <: A.SimpleNumField; modulus::Modulus; name::Symbol end
struct GaloisField <: A.FinField; modulus::Modulus; name::Symbol end
const Extension = Union{NumberField,GaloisField}
const ZZ, QQ = Integers(), Rationals()

"An element of a coefficient ring, by its coefficients at the powers of the generator."
struct Scalar <: A.RingElem
    parent::A.Ring
    parts::Vector{Rational{BigInt}}
end

A.characteristic(K::A.Ring) = K isa PrimeField ? K.p : K isa Extension ? A.characteristic(K.modulus.base) : 0
A.degree(K::A.Ring) = K isa Extension ? A.degree(K.modulus) : 1
A.order(K::A.FinField) = big(A.characteristic(K))^A.degree(K)
A.defining_polynomial(K::Extension) = K.modulus
A.gen(K::Extension) = reduced(K, [0, 1])
A.degree(m::Modulus) = length(m.coefficients) - 1
A.base_ring(m::Modulus) = m.base
A.coefficients(m::Modulus) = [reduced(m.base, [c]) for c in m.coefficients]
A.coeff(c::Scalar, k::Int) = reduced(c.parent.modulus.base, [c.parts[k+1]])
A.lift(::Integers, c::Scalar) = numerator(only(c.parts))

function reduced(K::A.Ring, given::Vector)
    parts, p, n = Rational{BigInt}[given; zeros(Int, A.degree(K))], A.characteristic(K), A.degree(K)
    for k in length(parts):-1:n+1
        iszero(parts[k]) || (parts[k-n:k] -= parts[k] * K.modulus.coefficients)
    end
    K isa Integers && !isinteger(parts[1]) && error("not an integer")
    return Scalar(K, [p == 0 ? q : mod(numerator(q) * invmod(denominator(q), big(p)), p) for q in parts[1:n]])
end

Base.one(K::A.Ring) = reduced(K, [1])
Base.iszero(c::Scalar) = iszero(c.parts)
Base.parent(c::Scalar) = c.parent
Base.numerator(c::Scalar) = numerator(only(c.parts))
Base.denominator(c::Scalar) = denominator(only(c.parts))
Base.show(io::IO, c::Scalar) = print(io, c.parent isa Extension && c.parts == A.gen(c.parent).parts ? c.parent.name : c.parts)
Base.:+(c::Scalar, d::Scalar) = reduced(c.parent, c.parts + d.parts)
Base.:*(c::Scalar, d::Scalar) = sum(reduced(c.parent, [zeros(Int, k - 1); q * d.parts]) for (k, q) in enumerate(c.parts))

mutable struct Polynomials <: A.MPolyRing
    field::A.Ring
    names::Vector{Symbol}
end

struct Element <: A.RingElem
    parent::Polynomials
    terms::Dict{Vector{Int},A.RingElem}
    Element(P, terms) = new(P, Dict(e => c for (e, c) in terms if !iszero(c)))
end

(P::Polynomials)(f::Element) = f
(P::Polynomials)(c::Scalar) = Element(P, [zeros(Int, length(P.names)) => c])
(P::Polynomials)(q::Real) = P(reduced(P.field, [q]))
A.coefficient_ring(P::Polynomials) = P.field
A.symbols(P::Polynomials) = P.names
A.gens(P::Polynomials) = [Element(P, [Int.(eachindex(P.names) .== v) => one(P.field)]) for v in eachindex(P.names)]
A.exponent_vectors(f::Element) = keys(f.terms)
A.coefficients(f::Element) = values(f.terms)
Base.parent(f::Element) = f.parent
Base.zero(f::Element) = f.parent(0)
Base.:(==)(f::Element, g::Element) = f.parent === g.parent && isempty((f - g).terms)
Base.:+(f::Element, g::Element) = Element(f.parent, merge(+, f.terms, g.terms))
Base.:-(f::Element, g::Element) = f + -1 * g
Base.:*(c::Union{Real,Scalar}, f::Element) = f.parent(c) * f
Base.:*(f::Element, g::Element) = foldl(+, [Element(f.parent, [d + e => b * c]) for (d, b) in f.terms for (e, c) in g.terms]; init=zero(f))
Base.:^(f::Element, n::Int) = foldl(*, fill(f, n); init=f.parent(1))

# As in AbstractAlgebra, the printed form is one that the library reads, and hides the order of the variables.
function Base.show(io::IO, f::Element)
    term(e, c) = join([f.parent.field isa Union{Extension,Fractions} ? "1" : "($(c.parts[1]))"; ["$name^$k" for (name, k) in zip(f.parent.names, e) if k > 0]], "*")
    print(io, isempty(f.terms) ? "0" : join((term(e, c) for (e, c) in f.terms), " + "))
end

# Rational functions, which are not cancelled.
struct Fractions <: A.FracField; ring::Polynomials end
struct Quotient <: A.RingElem; top::Element; bottom::Element end
(::Fractions)(top::Element, bottom::Element) = Quotient(top, bottom)
reduced(K::Fractions, given::Vector) = Quotient(K.ring(given[1]), one(K.ring))
Base.one(P::Polynomials) = P(1)
Base.one(f::Element) = f.parent(1)
Base.parent(c::Quotient) = Fractions(c.top.parent)
Base.numerator(c::Quotient) = c.top
Base.denominator(c::Quotient) = c.bottom
Base.iszero(c::Quotient) = isempty(c.top.terms)
Base.:+(c::Quotient, d::Quotient) = Quotient(c.top * d.bottom + d.top * c.bottom, c.bottom * d.bottom)
Base.:*(c::Quotient, d::Quotient) = Quotient(c.top * d.top, c.bottom * d.bottom)
(P::Polynomials)(c::Quotient) = Element(P, [zeros(Int, length(P.names)) => c])
A.divexact(f::Element, g::Element) = (c = only(values(g.terms)); f * f.parent(Quotient(c.bottom, c.top)))

struct Table <: A.MatElem; entries::Matrix end
Base.size(M::Table, dimension::Int) = size(M.entries, dimension)
Base.getindex(M::Table, i::Int, j::Int) = M.entries[i, j]

# The same functions as in test/algebra.jl for AbstractAlgebra itself.
struct Generated <: A.Ideal; generators::Vector end
A.gens(I::Generated) = I.generators
polynomial_ring(K, names::Vector{String}) = (P = Polynomials(K, Symbol.(names)); (P, A.gens(P)))
prime_field(p::Integer) = PrimeField(p)
function_field(K, name::String) = ((S, (s,)) = polynomial_ring(K, [name]); (Fractions(S), Quotient(s, one(S))))
matrix_of(P, entries::Matrix) = Table(entries)
ideal_of(P, generators::Vector) = Generated(generators)

function extension(K, modulus::Vector, name::String)
    L = (K isa Union{Rationals,NumberField} ? NumberField : GaloisField)(Modulus(K, modulus), Symbol(name))
    return L, A.gen(L)
end

end
