using BasePoints
using Test

const EXAMPLE = "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)"

kind_of(f) = try f(); :accepted catch e; e.kind end

# A stand-in for a polynomial of another package.
module Foreign
struct Ring; characteristic::Int end
struct Element; text::String; ring::Ring end
Base.parent(f::Element) = f.ring
Base.show(io::IO, f::Element) = print(io, f.text)
characteristic(R::Ring) = R.characteristic
end

@testset "BasePoints" begin
    @testset "clusters" begin
        K = base_points(EXAMPLE)
        @test virtual_values(K) == [10, 13, 25, 36, 39, 40, 41, 42, 47, 58, 69, 80]
        P = proximity_matrix(K)
        @test P * virtual_values(K) == virtual_multiplicities(K)
        @test P' * virtual_multiplicities(K) == excesses(K)
        @test intersection_matrix(K) == -P' * P
        @test P * canonical_divisor(K) == ones(Int, 12)
        @test self_intersections(K) == [intersection_matrix(K)[p, p] for p in 1:12]
        @test all(intersection_matrix(K)[edge...] == 1 for edge in dual_graph(K))
        @test proximities(K)[1:3] == [[], [1], [2, 1]]
        @test is_satellite(K)[1:3] == [false, false, true]
        @test is_isomorphic(K, Cluster(proximities(K); values=virtual_values(K)))
        @test is_isomorphic(K, base_points(EXAMPLE; method=:puiseux))
        @test is_strictly_consistent(K) && has_coordinates(from_json(Cluster, to_json(K)))
        @test virtual_values(K + deepcopy(K)) == 2 .* virtual_values(K)
        @test orbits(base_points("x^2 + y^2, x^3")) == [1, 2, 2]
        L = with_multiplicities(base_points("y, x^3"), [0, 0, 1])
        @test !is_consistent(L)
        @test virtual_values(without_empty_points(unloaded(L))) == [1]
        @test string(complete_ideal(with_values(L, [1, 2, 2]))) in ("Ideal(y, x^2)", "Ideal(x^2, y)")
        @test length(base_points("1")) == 0 && isempty(dual_graph(base_points("1")))
    end

    @testset "input" begin
        @test virtual_values(base_points([:(v^2), :(u^3)])) == [2, 3, 6]
        @test virtual_values(base_points([Foreign.Element(f, Foreign.Ring(0)) for f in ("y^2", "x^3")])) == [2, 3, 6]
        for field in ("a^2 - 2", :a => [-2, 0, 1])
            @test virtual_values(base_points("y - a*x, y^2 - 2*x^2 + x^4"; field=field)) == 1:4
        end
        c = big(10)^200 + 7
        @test length(base_points("y - $c*x, y^2 - $(c^2)*x^2 + x^5")) == 5
        @test length(base_points("y - $c*x, y^2 - $(c^2 + 1)*x^2 + x^5")) == 2
        I = Ideal([Dict((0, 1) => 1, (1, 0) => -c // 3), Dict((3, 0) => 1)])
        @test I[1](3, 0) == -c && length(collect(I)) == 2
        @test coordinates(base_points(I), 2).slopes[1](0, 0) == c // 3
        R = ring(Ideal("u, a*v"; field="2*a^2 - 1", variables=(:v, :u)))
        @test variables(R) == [:v, :u] && minimal_polynomial(R) == [-1 // 2, 0, 1]
        mktemp() do path, io
            write(io, 0xfeff, transcode(UInt16, "y^2\r\nx^3\r\n"))
            close(io)
            @test virtual_values(base_points(read_ideal(path))) == [2, 3, 6]
        end
    end

    @testset "curves" begin
        C = branches("(y^2 - x^3)^2 - 4*x^5*y - x^7, (x^2 + y^2)^2, 0")
        k = findfirst(k -> characteristic_exponents(C, k) == [4, 6, 7], 1:length(C))
        @test (semigroup(C, k), conductor(C, k), puiseux_pairs(C, k)) == ([4, 6, 13], 16, [(3, 2), (7, 2)])
        @test multiplicity_sequence(C, k) == [4, 2, 2, 1, 1] && multiplicities(C)[k, :] == [1, 0, 1 // 0]
        @test (delta_invariant(C), milnor_number(C), length(singular_points(C))) == (17, 32, 5)
        series = parametrisation(C, k, 20)
        @test (series.x(2, 0), series.y(2, 0)) == (2^4, 2^6 + 2^7) && separating_order(C, k) == 8
        @test length(conjugates(C, mod1(k + 1, 3))) == 2
        T = Topology(semigroups=[semigroup(C, k) for k in 1:3], multiplicities=multiplicities(C), intersection_matrix=intersection_matrix(C))
        @test is_isomorphic(base_points(from_json(Topology, to_json(T))), base_points(C))
        @test [length(stage.cluster) for stage in stages(EXAMPLE)] == [15, 17, 21, 12]
        last = stages(topology(branches(EXAMPLE)))[4]
        @test vec(minimum(last.generator_values; dims=1)) == virtual_values(last.cluster) && length(last.dropped) == 9
        @test characteristic_exponents(generic_element("y^2, x^3"), 1) == [2, 3]
        @test (intersection_number("y^2 - x^3", "y"), intersection_number("x*y", "y")) == (3, 1 // 0)
        @test newton_polygon("y^2 - x^3") == [(0, 2), (3, 0)]
        K = base_points("x^2*y, x^3")
        @test fixed_branches(K) == [(meets=1, exponent=2)] && fixed_factors(K)[1][2] == 2
        @test fixed_polynomial(K)(5, 0) == 25
    end

    @testset "invariants" begin
        @test [jump.number for jump in jumping_numbers(EXAMPLE, 3 // 8)][1:4] == [3 // 16, 11 // 40, 23 // 80, 14 // 39]
        @test log_canonical_threshold(EXAMPLE) == 3 // 16
        K = base_points("y^2, x^3")
        @test (hilbert_samuel_multiplicity(K), colength(K), lojasiewicz_exponent(K), colength("x")) == (6, 5, 3, 1 // 0)
        @test zariski_factors(K) == [(point=3, exponent=1)] && rees_valuations(K) == [3]
        @test virtual_values(simple_factor(K, 2)) == [1, 2] && values_of(K, "x, y") == [1 1 2; 1 2 3]
        @test sort(string.(integral_closure("y^2, x^3"))) == ["x^2*y", "x^3", "y^2"]
        @test sort(string.(multiplier_ideal(K, 5 // 6))) == ["x", "y"] && colength(multiplier_cluster(K, 5 // 6)) == 1
        @test is_integral_over("x^2*y", "y^2, x^3") && !is_integrally_closed("y^2, x^3")
        @test is_reduction_of("y^2, x^3", integral_closure("y^2, x^3")) && mixed_multiplicity("x, y", "y^2, x^3") == 2
        @test topological_zeta_function("y^2 - x^3") == (numerator=[5, 4], denominator=[5, 11, 6], poles=[-5 // 6 => 1, -1 => 1])
    end

    @testset "pictures" begin
        K = base_points("y^2, x^3")
        @test showable("image/svg+xml", K) && occursin("<svg", repr("image/svg+xml", K))
        @test showable("image/svg+xml", picture(K; diagram=:enriques)) && !showable("image/svg+xml", picture(K; format=:dot))
        @test occursin("a &lt; b", String(picture(K; labels=["a < b", "c", "d"])))
        path = joinpath(mktempdir(), "graph.tikz")
        save_picture(path, K; label=:self_intersection)
        @test occursin("tikzpicture", read(path, String))
    end

    @testset "errors leave the session working" begin
        @test kind_of(() -> base_points("0")) == :zero_ideal
        @test kind_of(() -> base_points("x, y, z")) in (:syntax, :invalid_ring)
        @test kind_of(() -> base_points("y^2 - t*x^3")) in (:syntax, :invalid_ring)
        @test kind_of(() -> base_points([Foreign.Element("x", Foreign.Ring(5))])) == :invalid_ring
        @test kind_of(() -> base_points("x"; field="a^2 - 1")) == :invalid_ring
        @test kind_of(() -> Cluster([[2], [1]]; values=[1, 1])) == :invalid_cluster
        @test kind_of(() -> proximity_matrix(base_points("x^100000, y"))) == :limit
        @test_throws BoundsError coordinates(base_points("x, y"), 0)
        @test_throws ArgumentError multiplier_ideal("x, y", 0.1)
        usual = limits()["points"]
        set_limit(:points, 5)
        @test kind_of(() -> base_points(EXAMPLE)) == :limit
        set_limit(:points, usual)
        @test length(base_points(EXAMPLE)) == 12 && library_version() >= v"0.1"
    end

    @testset "Ctrl-C" begin
        ccall(:jl_exit_on_sigint, Cvoid, (Cint,), 0)
        slow = Ideal("(y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002")
        set_limit("deadline-ms", 60_000)
        run(`sh -c "sleep 2; kill -INT $(getpid())"`; wait=false)
        @test_throws InterruptException base_points(slow)
        set_limit("deadline-ms", 0)
        @test length(base_points(EXAMPLE)) == 12
    end

    @testset "memory stays flat" begin
        function resident_after(calls)
            for k in 1:calls
                virtual_values(base_points(EXAMPLE))
                k % 5000 == 0 && GC.gc(false)
            end
            GC.gc()
            return 1024 * parse(Int, read(`ps -o rss= -p $(getpid())`, String))
        end
        warm = resident_after(20_000)
        @test resident_after(100_000) - warm < 8 * 2^20
    end

    include("table.jl")
    include("session.jl")
    include("fields.jl")
    include("plane.jl")
    include("algebra.jl")

    @test isempty(detect_ambiguities(BasePoints))

    @testset "documentation" begin
        documented = keys(Base.Docs.meta(BasePoints))
        @test isempty([name for name in names(BasePoints) if !(Base.Docs.Binding(BasePoints, name) in documented)])
        page, scope = read(get(ARGS, 1, joinpath(@__DIR__, "..", "..", "..", "docs", "julia.md")), String), Module()
        examples = collect(eachmatch(r"^julia> (.*)\n((?:(?!julia> |```).*\n)*)"m, page))
        @test length(examples) > 5
        for example in examples
            value = include_string(scope, example[1])
            shown = value === nothing || endswith(example[1], ';') ? "" : Base.invokelatest(repr, value)
            @test shown == strip(example[2])
        end
    end
end
