# What the generated functions have in common.

const CLASHING = [:Ideal, :Ring, :canonical_divisor, :conductor, :conjugates, :coordinates, :dual_graph, :generators,
    :integral_closure, :intersection_matrix, :is_isomorphic, :milnor_number, :minimal_polynomial, :multiplicities, :orbits, :ring]

@testset "each example of the help gives the type that the help names" begin
    source = read(joinpath(dirname(pathof(BasePoints)), "operations.jl"), String)
    examples = collect(eachmatch(r"^\"\"\"\n    [^\n]* -> (\S+)\n.*?^```julia\n(.*?)\n```"ms, source))
    @test length(examples) == count("operate(", source) > 50
    for example in examples
        @test include_string(Main, example[2]) isa include_string(Main, example[1])
    end
    @test occursin("jumping_numbers(\"y^2, x^3\", 3//2)", string(@doc jumping_numbers))
end

@testset "the types of results" begin
    K, C = base_points("x^2*y, x^3"), branches("y^2 - x^3, 0")
    @test dual_graph(base_points("1")) isa Vector{Tuple{Int,Int}} && proximities(K) isa Vector{Vector{Int}}
    @test fixed_factors(K) isa Vector{Pair{Polynomial,Int}} && fixed_factors(base_points("x, y")) isa Vector{Pair{Polynomial,Int}}
    @test repr(fixed_branches(K)[1]) == "(meets = 1, exponent = 2)" && typeof(coordinates(K, 1).slopes) == Vector{Union{Polynomial,Nothing}}
    @test typeof.([delta_invariant(C), milnor_number(C), mixed_multiplicity("x, y", "x, y"), colength("x, y")]) == fill(BigInt, 4)
    @test typeof.(Any[conductor(C, 1), separating_order(C, 1), lojasiewicz_exponent("x, y")]) == [Int, Int, Rational{BigInt}]
    @test values_of(K, "x") isa Matrix{BigInt} && values_of(K, "0") == fill(1 // 0, 1, length(K))
    @test size(multiplicities(branches("1, 1 + x"))) == (0, 2) && size(proximity_matrix(base_points("1"))) == (0, 0)
    @test stages(C) isa Vector{NamedTuple} && topological_zeta_function(K).poles isa Vector{Pair{Rational{BigInt},Int}}
end

@testset "arguments" begin
    @test colength("y^2, x^3"; method=:puiseux) == 5 && kind_of(() -> colength("y^2, x^3"; method=:other)) == :invalid_argument
    @test virtual_values("v^2, u^3") == [2, 3, 6] && milnor_number("y^2 - x^3") == 2 && ideal_order("y^2, x^3") == 2
    @test intersection_matrix("y^2, x^3") == intersection_matrix(base_points("y^2, x^3")) && intersection_matrix(branches("x*y")) == [0 1; 1 0]
    @test virtual_values(["y^2" "x^3"]) == [2, 3, 6] && length(jumping_numbers("y^2, x^3", "3/2")) == 3
    @test Ideal([Dict((1, 0) => typemin(Int), (0, 1) => typemax(UInt))])[1](1, 1) == big(typemin(Int)) + typemax(UInt)
    @test is_integral_over(integral_closure("y - a*x, x^2"; field="a^2 - 2") |> collect, "y - a*x, x^2")
    @test semigroup("X = t^4, Y = t^6 + t^7", 1) == [4, 6, 13]
    @test_throws BoundsError semigroup(branches("y^2 - x^3"), 2)
    @test_throws BoundsError simple_factor(base_points("x, y"), -1)
    @test_throws ArgumentError base_points(Ideal("x, y"); field="a^2 - 2")
    @test_throws ArgumentError base_points("x\0y")
    @test_throws MethodError base_points("x, y"; feild="a^2 - 2")
end

@testset "warnings" begin
    @test length(@test_logs (:warn, r"origin") base_points("y^2 - x^3 - 1")) == 0
    @test (@test_logs (:warn, r"origin") colength(["x - 1", "y"])) == 0
    @test length(@test_logs base_points("y^2, x^3")) == 3
end

@testset "no new export clashes" begin
    for package in (:Base, :AbstractAlgebra, :Nemo, :Hecke, :Oscar)
        package == :Base || Base.find_package(String(package)) !== nothing || continue
        @eval import $package
        @test isempty(setdiff(intersect(names(BasePoints), names(@eval $package)), CLASHING))
    end
    # The manual's line, beside a package that has all those names.
    page = read(joinpath(@__DIR__, "..", "..", "..", "docs", "julia.md"), String)
    session = Module()
    include_string(session, "module Other; export $(join(CLASHING, ", ")); $(join(["$name() = :theirs" for name in CLASHING], "; ")) end; using .Other")
    include_string(session, match(r"^import BasePoints.*"m, page).match)
    @test include_string(session, "orbits(), BP.orbits(\"x^2 + y^2, x^3\")") == (:theirs, [1, 2, 2])
end
