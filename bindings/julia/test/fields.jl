# Other fields and other points, from text.

@testset "finite fields" begin
    @test length(base_points("y^2 + x^2, x^3"; field="GF(2)")) == 3 && orbits("y^2 + x^2, x^3"; field="GF(7)") == [1, 2, 2]
    @test orbits("y^2 + x^2, x^3"; field="GF(5)") == [1, 2, 3] && log_canonical_threshold("y^2, x^3"; field="GF(5)") == 5 // 6
    @test milnor_number("y^2 + x^3"; field="GF(3)") == 1 // 0 && milnor_number("y^2 + x^3"; field="GF(5)") == 2
    I = Ideal("y - a*x, y^2 + x*y + x^2 + x^4"; field="GF(2)[a]/(a^2 + a + 1)")
    @test virtual_values(I) == 1:4 && minimal_polynomial(ring(I)) == [1, 1, 1] && string(ring(I)) == "GF(2)(a)[x, y]"
    @test map(BasePoints.characteristic, (ring(I), Ring(:x, :y), Ring(:x, :y; field="GF($(2^61 - 1))"))) == (2, 0, 2^61 - 1)
    @test Ideal([Dict((0, 1) => -1, (1, 0) => 1 // 2)]; field="GF(7)")[1].terms == Dict((0, 1, 0) => 6, (1, 0, 0) => 4)
    @test base_points(collect(integral_closure(I))) == base_points(I) != base_points("y - x, x^4"; field="GF(2)")
    @test reloaded(Any[I, base_points(I), I[1].ring]) == Any[I, base_points(I), ring(I)]
    @test kind_of(() -> base_points("x, y"; field="GF(6)")) == kind_of(() -> is_integral_over(I[1], Ideal("x, y"))) == :invalid_ring
    @test length(@test_logs (:warn,) base_points("7*x, y^2, x^3"; field="GF(7)")) == 3
end

@testset "points" begin
    cusp = "(y + 2/3)^2, (x - 1)^3"
    @test all(virtual_values(cusp; point=point) == [2, 3, 6] for point in ((1, -2 // 3), [1, -2 // 3], "1, -2/3", ("1", "-2/3")))
    @test colength(cusp; point=(1, -2 // 3), method=:puiseux) == 5 && values_of(cusp, "0"; point=(1, -2 // 3)) == fill(1 // 0, 1, 3)
    K, J = base_points(cusp; point=(1, -2 // 3)), integral_closure(cusp; point=(1, -2 // 3))
    @test all(f -> f(1, -2 // 3) == 0, J) && values_of(K, ["x - 1"]) == [1 1 2] && base_points(J) == K
    @test reloaded(K) == K && reloaded(J) == J && base_points(reloaded(J)) == K && Ideal(cusp; point=(1, -2 // 3)) != Ideal(cusp)
    @test string(ring(K)) == "Q[x, y] at (1, -2/3)" && length(@test_logs (:warn,) base_points(collect(J))) == 0
    @test milnor_number("y^2 - (x - a)^3"; field="a^2 - 2", point=("a", 0)) == 2
    @test kind_of(() -> colength(K; point=(0, 1))) == kind_of(() -> colength(cusp; point=(1, 2, 3))) == :invalid_argument
    @test_throws ArgumentError colength(cusp; point=(1, 0.1))
end

@testset "parameters" begin
    I = Ideal("y - (s + 1)/(2*s - t)*x^2 - a*x/3, x^3"; field="QQ[a]/(a^2 - 2)(s, t)")
    @test string(ring(I)) == "Q(a)(s, t)[x, y]" && virtual_values(I) == 1:3 && reloaded(I) == I && base_points(collect(I)) == base_points(I)
    @test I[1].terms === nothing && I[1](2, 1, 6, 3, 1) == 1 - 4 // 5 * 4 - 4
    @test_throws ArgumentError I[1](2, 1)
    values = special_values("y^4 + s*x^2*y^2 + x^4 + x^5"; field="QQ(s)")
    @test sort([value.equation(0, 0, 0) for value in values]) == [-2, 2] && all(value -> length(value.cluster) > 1, values)
end
