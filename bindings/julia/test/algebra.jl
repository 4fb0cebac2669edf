# Polynomials of AbstractAlgebra's interface: those of a stand-in, and its own if it can be loaded.

include("stand_in.jl")

function test_interface(H::Module)
    refusal(f) = try f(); "accepted" catch e; e.kind == :invalid_ring ? e.message : rethrow() end
    same(list, expected) = length(list) == length(expected) && all(f -> any(==(f), expected), list)
    P, (v, u) = H.polynomial_ring(H.QQ, ["v", "u"])

    @testset "variables keep their order" begin
        @test variables(ring(Ideal([v^2, u^3]))) == [:v, :u]
        @test newton_polygon(v^2 - u^3) == [(0, 3), (2, 0)]
        @test newton_polygon(v^2 - u^3; variables=(:u, :v)) == [(0, 2), (3, 0)]
        @test newton_polygon([v^2, "u^3", 0]) == [(0, 3), (2, 0)]
        _, (u2, v2) = H.polynomial_ring(H.QQ, ["u", "v"])
        @test intersection_number(v^2 - u^3, v2) == 3 && values_of(base_points([v^2, u^3]), [u2, v]) == [1 1 2; 1 2 3]
        @test is_integral_over("u^2*v", [v^2, u^3]) && !is_integral_over(v * u, "v^2, u^3")
    end

    @testset "matrices and ideals" begin
        entries = reshape([v^2, v * u^2, P(0) - u^3, P(0)], 2, 2)
        for given in (H.matrix_of(P, entries), entries)
            @test collect(Ideal(given)) == [v^2, P(0) - u^3, v * u^2, P(0)]
        end
        @test virtual_values(H.matrix_of(P, reshape([v^2, P(0) - u^3], 1, 2))) == [2, 3, 6]
        @test same(collect(integral_closure(H.ideal_of(P, [v^2, u^3]))), [v^2, v * u^2, u^3])
    end

    @testset "results lie in the ring" begin
        K = base_points([v^2, u^3])
        for I in (integral_closure([v^2, u^3]), complete_ideal(K), complete_ideal(unloaded(K)), multiplier_ideal(K + K, 5 // 6))
            @test I isa Ideal && all(f -> parent(f) === P, I) && eltype(I) == typeof(v) && parent(I[1]) === P
        end
        @test same(generators(multiplier_ideal(K, 5 // 6)), [u, v])
        @test fixed_polynomial([v^2 * u, v^3]) == v^2 && fixed_factors([v^2 * u, v^3]) == [v => 2]
        c = -big(10)^50 // 7
        @test Ideal(v + c * u^2)[1] == v + c * u^2 && Ideal(P(0))[1] == P(0)
        # Series are in t and r, whatever the given variables are called.
        _, (t, r) = H.polynomial_ring(H.QQ, ["t", "r"])
        @test parametrisation(r^2 - t^3, 1).y isa Polynomial && parametrisation(r^2 - t^3, 1).y(2, 0) == 8
        @test reloaded(K) == K && complete_ideal(reloaded(K))[1] isa Polynomial
    end

    @testset "other variables" begin
        S, (x, y, z) = H.polynomial_ring(H.QQ, ["x", "y", "z"])
        @test newton_polygon(z^2 - x^3) == [(0, 2), (3, 0)] && newton_polygon(y^2 - z^3) == [(0, 3), (2, 0)]
        @test same(collect(integral_closure([z^2, y^3])), [z^2, z * y^2, y^3]) && fixed_polynomial(z^2) == z^2
        @test occursin("x, y, z", refusal(() -> base_points([x, y, z])))
        @test occursin("x is not a variable", refusal(() -> values_of(base_points([y, z]), x)))
        @test length(base_points([y - z * x, y^2 - 2 * x^2 + x^4]; field="z^2 - 2")) == 4
        for names in (["x[1, 2]", "x[1, 1]"], ["_", "#1"], ["x", "x"])
            _, (a, b) = H.polynomial_ring(H.QQ, names)
            @test newton_polygon(a^2 - b^3) == [(0, 3), (2, 0)] && fixed_polynomial(b^2) == b^2
        end
    end

    @testset "coefficients" begin
        Z, (x, y) = H.polynomial_ring(H.ZZ, ["x", "y"])
        I = integral_closure([2 * y - 3 * x, x^2])
        @test all(f -> parent(f) === Z, I) && base_points(I) == base_points("2*y - 3*x, x^2")
        for name in ("w", "x")
            K, w = H.extension(H.QQ, [-2, 0, 1], name)
            S, (x, y) = H.polynomial_ring(K, ["x", "y"])
            f = y - S(w) * x
            @test virtual_values([f, y^2 - 2 * x^2 + x^4]) == 1:4 && orbits(y^2 - 2 * x^2) == [1]
            @test orbits([y^2 - 2 * x^2, x^3]) == [1, 2, 3] && minimal_polynomial(ring(Ideal(f))) == [-2, 0, 1]
            @test Ideal(f)[1] == f && all(g -> parent(g) === S && is_integral_over(g, [f, x^2]), integral_closure([f, x^2]))
            @test occursin("is not the field", refusal(() -> base_points(f; field="w^2 - 3")))
        end
        L, b = H.extension(H.extension(H.QQ, [-2, 0, 1], "a")[1], [-3, 0, 1], "b")
        S, (x, _) = H.polynomial_ring(L, ["x", "y"])
        @test occursin("simple extension", refusal(() -> base_points(S(b) * x)))
    end

    @testset "finite fields" begin
        for (p, expected) in ((5, [1, 2, 3]), (7, [1, 2, 2]), (2^31 - 1, [1, 2, 2]))
            S, (x, y) = H.polynomial_ring(H.prime_field(p), ["x", "y"])
            @test orbits([y^2 + x^2, x^3]) == expected && BasePoints.characteristic(ring(Ideal(x))) == p
            @test Ideal(y - 3 * x^2)[1] == y - 3 * x^2 && all(f -> parent(f) === S, integral_closure([y^2 + x^2, x^3]))
            @test log_canonical_threshold([y^2, x^3]) == 5 // 6 && orbits("y^2 + x^2, x^3"; field=H.prime_field(p)) == expected
            @test occursin("is not the field", refusal(() -> is_integral_over(x, Ideal("x, y"))))
        end
        K, w = H.extension(H.prime_field(2), [1, 1, 1], "w")
        S, (x, y) = H.polynomial_ring(K, ["x", "y"])
        f = y - S(w) * x
        @test virtual_values([f, y^2 + x * y + x^2 + x^4]) == 1:4 && orbits([y^2 + x * y + x^2, x^3]) == [1, 2, 3]
        @test Ideal(f)[1] == f && string(ring(Ideal(f))) == "GF(2)(w)[x, y]" && fixed_polynomial(y * f^2) != S(1)
        @test all(g -> parent(g) === S && is_integral_over(g, [f, x^2]), integral_closure([f, x^2]))
        @test orbits([v^2 + u^2, u^3]; field="GF(5)") == [1, 2, 3] && integral_closure([v, u]; field="GF(5)")[1] isa Polynomial
    end

    @testset "points" begin
        moved = [(v - P(1))^2, (u + P(2))^3]
        @test virtual_values(moved; point=(1, -2)) == [2, 3, 6] && fixed_polynomial(moved[1]; point=(1, -2)) == moved[1]
        @test same(collect(integral_closure(moved; point=(1, -2))), [moved; (v - P(1)) * (u + P(2))^2])
        for (base, modulus) in ((H.QQ, [-2, 0, 1]), (H.prime_field(5), [2, 0, 1]))
            K, w = H.extension(base, modulus, "x")
            S, (x, y) = H.polynomial_ring(K, ["x", "y"])
            @test milnor_number(y^2 - (x - S(w))^3; point=(w, 0)) == 2
        end
    end

    @testset "parameters" begin
        K, parameter = H.function_field(H.QQ, "s")
        S, (x, y) = H.polynomial_ring(K, ["x", "y"])
        s = S(parameter)
        f = y - (3 // 2) * s^2 * x + x^2
        @test Ideal(f)[1] == f && string(ring(Ideal(f))) == "Q(s)[x, y]" && length(base_points([f, x^3])) == 3
        @test all(g -> parent(g) === S && is_integral_over(g, [s * y - x, x^2]), integral_closure([s * y - x, x^2]))
        family = y^4 + s * x^2 * y^2 + x^4 + x^5
        @test same([value.equation for value in special_values(family)], [s - S(2), s + S(2)]) && all(g -> parent(g) === S, conditions(family))
        T, (x, y, z) = H.polynomial_ring(K, ["x", "y", "z"])
        @test curve_genus(y^2 * z - x * (x - z) * (x - T(parameter) * z)).genus == 1
        _, (x, y, s) = H.polynomial_ring(H.QQ, ["x", "y", "s"])
        @test milnor_number(y^2 - s * x^3; field="QQ(s)") == 2
        K, _ = H.function_field(H.prime_field(5), "s")
        @test occursin("perfect", refusal(() -> base_points(H.polynomial_ring(K, ["x", "y"])[2])))
        K, parameter = H.function_field(H.extension(H.QQ, [-2, 0, 1], "s")[1], "s")
        S, (x, y) = H.polynomial_ring(K, ["x", "y"])
        @test Ideal(y - S(parameter) * x)[1] == y - S(parameter) * x && orbits([y^2 - 2 * x^2, x^3]) == [1, 2, 3]
    end

    @testset "the whole plane" begin
        for K in (H.QQ, H.ZZ, H.prime_field(7), H.extension(H.prime_field(2), [1, 1, 1], "a")[1])
            S, (z, y, x) = H.polynomial_ring(K, ["z", "y", "x"])
            line = 3 * x + y + 5 * z
            locus = base_locus(H.ideal_of(S, [line * y * z, line * x * z, line * x * y]))
            @test locus.birational && length(locus.places) == 3 && all(f -> parent(f) === S, [locus.moving_part; locus.fixed_curve])
            @test base_locus(locus.moving_part).homaloidal_type == [2, 1, 1, 1] && curve_genus(locus.fixed_curve).genus == 0
        end
        S, (x, y, z) = H.polynomial_ring(H.QQ, ["x", "y", "z"])
        @test same(regular_differentials(x^4 + y^4 + z^4), [x, y, z]) && regular_differentials(y^2 - x^3 - S(1)) == [S(1)]
        # Homogeneous polynomials are projective even if they leave a variable out.
        @test [c(0, 0) for c in only(base_locus([x^2, z]).places).coordinates] == [0, 1, 0]
        @test occursin("homogeneous", refusal(() -> curve_genus(x^2 + y + z)))
        places = singular_places(v^2 * u^2 - 4 * v^3 - 4 * u^3 + 18 * v * u - P(27)).places
        rational, conjugate = sort(places; by=place -> place.conjugates)
        @test all(f -> parent(f) === P, complete_ideal(rational)) && values_of(rational, v - P(3))[1] == 1
        @test complete_ideal(conjugate)[1] isa Polynomial && fixed_factors(conjugate)[1][2] == 1
        @test all(f -> parent(f) === P, curves_through([conjugate], 4).basis)
        @test all(f -> parent(f) === P, maximal_contact_curves((u^2 - v^3)^2 - v^5 * u))
    end
end

@testset "a stand-in for AbstractAlgebra" begin
    test_interface(StandIn)
end

if Base.find_package("AbstractAlgebra") === nothing
    println("SKIPPED the tests with AbstractAlgebra itself: it is not on the load path")
else
    include("abstract_algebra.jl")
end
