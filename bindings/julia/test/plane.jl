# The whole plane and whole singularities, from text.

@testset "the whole plane" begin
    cremona = base_locus("y*z, x*z, x*y")
    @test cremona.birational && cremona.homaloidal_type == [2, 1, 1, 1] && string.(cremona.fixed_curve) == ["1"]
    @test sort([[c(0, 0) for c in place.coordinates] for place in cremona.places]) == [[0, 0, 1], [0, 1, 0], [1, 0, 0]]
    moving = base_locus("x*y*z, x^2*z, x^2*y").moving_part
    @test [f(2, 3, 5) for f in moving] == [15, 10, 6] && base_locus(moving).birational && reloaded(moving) == moving
    @test reloaded(cremona) == cremona && base_locus(["v*w", "u*w", "u*v"]; variables=(:u, :v, :w), field="GF(7)").birational
    @test curve_genus("x^3 + y^3 + z^3").genus == 1 && kind_of(() -> curve_genus("x^3 + y^3 + z^3"; field="GF(3)")) != :accepted
    @test curve_genus(Dict[Dict((0, 2) => 1, (5, 0) => -1, (0, 0) => -1)]).genus == curve_genus(Ideal("y^2 - x^5 - 1")).genus == 2
    @test curve_genus("y^2 - x^3 - a"; field=:a => [-2, 0, 1]).genus == 1
    @test kind_of(() -> curve_genus([Foreign.Element("x^3 + y^3 + z^3", Foreign.Ring(3))])) == :invalid_ring
    @test any(place -> 1 // 0 in place.coordinates, base_locus("x*y, 1"; surface=:p1xp1).places)

    cusps = singular_places("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27").places
    @test sort([place.conjugates for place in cusps]) == [1, 2] && all(place -> semigroup(place, 1) == [2, 3], cusps)
    @test all(place -> arnold_name(place.cluster) == arnold_name("y^2 - x^3"), cusps)
    conics = curves_through([with_multiplicities(place.cluster, [1, 0, 0]) for place in cusps], 2)
    @test conics.dimension == 2 && all(f -> f(3, 3) == 0, conics.basis) && curves_through(cremona.places, 2).dimension == 2
    @test_throws BoundsError place_cluster("x, y", 0)
end

@testset "a singularity" begin
    page = singularity("y^2 - (x - 1)^3"; point=(1, 0))
    @test page.milnor_number == 2 && [entry.number for entry in page.spectrum] == [5 // 6, 7 // 6] && page.monodromy.order == 6
    @test singularity("y^2 - x^3"; field="GF(5)").spectrum === nothing && curve_tjurina_number("(y^2 - x^3)^4 + x^8*y^5") == 85
    @test semigroup(semigroup_equation([4, 6, 13]), 1) == [4, 6, 13] && variables(semigroup_equation([2, 3]; variables=(:u, :v)).ring) == [:u, :v]
end
