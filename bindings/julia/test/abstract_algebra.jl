# The tests that need AbstractAlgebra itself.

module Installed
import AbstractAlgebra
const A = AbstractAlgebra
const ZZ, QQ = A.ZZ, A.QQ

"Calls a function by its present name, or by the one that it had before."
renamed(now::Symbol, before::Symbol, arguments...; options...) = getfield(A, isdefined(A, now) ? now : before)(arguments...; options...)
polynomial_ring(K, names) = renamed(:polynomial_ring, :PolynomialRing, K, names)
prime_field(p::Integer) = A.GF(p)
matrix_of(P, entries::Matrix) = A.matrix(P, entries)
function function_field(K, name::String)
    _, s = polynomial_ring(K, name)
    return parent(s // s), s // one(s)
end

without_map(made) = made isa Tuple ? made[1] : made

# Old versions have the abstract type alone.
struct Generated{T} <: A.Ideal{T}; generators::Vector{T} end
A.gens(I::Generated) = I.generators
ideal_of(P, generators::Vector) = isdefined(A.Generic, :IdealSet) ? A.Generic.Ideal(P, generators) : Generated(generators)

function extension(K, modulus::Vector, name::String)
    S, t = polynomial_ring(K, name)
    L = without_map(renamed(:residue_field, :ResidueField, S, S(K.(modulus))))
    return L, L(t)
end
end

@testset "AbstractAlgebra" begin
    H, A = Installed, Installed.A
    test_interface(H)

    @testset "rings that the stand-in lacks" begin
        X, x = H.polynomial_ring(A.QQ, "v")
        Y, y = H.polynomial_ring(X, "u")
        @test newton_polygon(y^2 - Y(x)^3) == [(0, 2), (3, 0)] && variables(ring(Ideal(y))) == [:v, :u]
        @test Set(integral_closure([y^2, Y(x)^3])) == Set([y^2, x^2 * y, Y(x)^3])
        @test newton_polygon(x^2) == [(2, 0)] && newton_polygon(H.polynomial_ring(A.QQ, "y")[2]^2) == [(0, 2)]
        P, (v, u) = H.polynomial_ring(A.QQ, ["v", "u"])
        @test newton_polygon((v^2 - u^3) // P(1)) == [(0, 3), (2, 0)]
        @test kind_of(() -> base_points(v // (1 + u))) == :invalid_ring
        r, s = H.polynomial_ring(A.RealField, ["x", "y"])[2]
        @test virtual_values(base_points([s^2, big"0.5" * r^3])) == [2, 3, 6]
        @test kind_of(() -> base_points([s^2, r^3 * (big"1.0" / 3)])) == :invalid_ring
        S, t = H.polynomial_ring(A.QQ, "t")
        K = H.without_map(H.renamed(:residue_field, :ResidueField, S, t^2 - 2))
        T, z = H.polynomial_ring(K, "z")
        L = H.without_map(H.renamed(:residue_field, :ResidueField, T, z^2 - 3))
        r, s = H.polynomial_ring(L, ["x", "y"])[2]
        @test virtual_values(base_points([s^2, 2r^3])) == [2, 3, 6]
        @test kind_of(() -> base_points([s^2, L(z) * r^3])) == :invalid_ring
        r, s = H.polynomial_ring(H.without_map(H.renamed(:residue_ring, :ResidueRing, A.ZZ, 4)), ["x", "y"])[2]
        @test kind_of(() -> base_points([s^2, r^3])) == :invalid_ring
        @test kind_of(() -> jumping_numbers(base_points("x, y"), 1 // 0)) == :syntax
        U = H.renamed(:universal_polynomial_ring, :UniversalPolynomialRing, A.QQ)
        U isa Tuple && (U = U[1])
        first_power = A.gen(U, "v")^2
        w = A.gen(U, "u")
        @test Set(integral_closure([first_power, w^3])) == Set([first_power, A.gen(U, "v") * w^2, w^3])
    end

    @testset "fields of rational functions" begin
        K, s = H.renamed(:rational_function_field, :RationalFunctionField, A.QQ, "s")
        _, (x, y) = H.polynomial_ring(K, ["x", "y"])
        f = y - (s + 1) // (2 * s - 1) * x
        @test Ideal(f)[1] == f && length(base_points([f, x^2])) == 2 && milnor_number(y^2 - (x - s)^3; point=(s, 0)) == 2
        _, (p, q) = H.polynomial_ring(A.ZZ, ["p", "q"])
        S, (x, y) = H.polynomial_ring(parent(p // q), ["x", "y"])
        @test Ideal(y - S(p // (q - 1)) * x^2)[1] == y - S(p // (q - 1)) * x^2
    end
end
