# Saving, comparing and stopping.

using Serialization

reloaded(object) = (io = IOBuffer(); serialize(io, object); deserialize(seekstart(io)))

@testset "== and hash" begin
    K = base_points("y^2, x^3")
    @test K == base_points("y^2 - x^3, x^3, x^2*y") && K != base_points("x^2, y^3") && K != K + K && K != 1
    @test length(Set([K, base_points("y^2 + x^3, x^3"), base_points("x^2, y^3"), K + K])) == 3
    @test Cluster([[], [1]]; values=[2, 3]) == Cluster([[], [1]]; multiplicities=[2, 1])
    @test Ring(:x, :y) == ring(K) != Ring(:y, :x) && Ring(:x, :y; field="a^2 - 2") != Ring(:x, :y; field="a^2 - 3")
    @test length(Set([Ideal("x, y"), Ideal(["x", "y"]), Ideal("y, x"), topology("y^2 - x^3"), topology("x^2 - y^3")])) == 3
end

@testset "serialize" begin
    I = Ideal("x*(v - a*x), x*(v^2 - x^2/2 + x^4), 0"; field="2*a^2 - 1", variables=(:v, :x))
    K = base_points(I)
    objects = Any[K, with_values(K, 2 .* virtual_values(K)), Cluster([[], [1]]; values=[2, 3]), I, Ideal([]), ring(I), topology(I), I[1], stages(I)]
    @test reloaded(objects) == objects && hash(reloaded(objects)) == hash(objects)
    @test_throws ArgumentError reloaded(branches(I))
    mktemp() do path, _
        serialize(path, (K, I[2]))
        program = "using BasePoints, Serialization; K, f = deserialize(ARGS[1]); print(values_of(K, f), complete_ideal(K))"
        @test read(`$(Base.julia_cmd()) --startup-file=no -e $program $path`, String) == string(values_of(K, I[2]), complete_ideal(K))
    end
end

"The processor time in the contents of /proc/PID/stat."
busy_seconds(stat::String) = sum(parse.(Int, split(split(stat, ") ")[end])[12:13])) / parse(Int, read(`getconf CLK_TCK`, String))

Sys.islinux() && @testset "the processor is idle after Ctrl-C" begin
    ccall(:jl_exit_on_sigint, Cvoid, (Cint,), 0)
    slow, stat = "(y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002", "/proc/$(getpid())/stat"
    function busy_after_signal(work)
        before = tempname()
        run(`sh -c "sleep 1; cat $stat >$before; kill -INT $(getpid())"`; wait=false)
        stopped = try work(); false catch e; e isa InterruptException end
        sleep(1)
        after = read(stat, String)
        seconds = busy_seconds(after) - busy_seconds(read(before, String))
        rm(before)
        return stopped ? seconds : Inf
    end
    set_limit("deadline-ms", 60_000)
    for work in (() -> base_points(slow), () -> integral_closure(slow), () -> jumping_numbers(split(slow, ',')))
        # The first run compiles.
        @test [busy_after_signal(work) for _ in 1:2][2] < 0.2
        @test length(base_points(EXAMPLE)) == 12
    end
    set_limit("deadline-ms", 0)
end
