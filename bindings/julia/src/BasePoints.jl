"""
Exact base points of ideals of ℂ{x, y}, and what follows from them. Indices start at 1.

    virtual_values(base_points("y^2, x^3"))
"""
module BasePoints

using Libdl

export BasePointsError, Cluster, Curve, Ideal, Picture, Polynomial, Ring, Topology
export base_points, branches, canonical_divisor, characteristic_exponents, colength, complete_ideal,
    conductor, conjugates, coordinates, delta_invariant, dual_graph, excesses, fixed_branches,
    fixed_factors, fixed_polynomial, from_json, generators, generic_element, has_coordinates,
    hilbert_samuel_multiplicity, integral_closure, intersection_matrix, intersection_number,
    is_consistent, is_integral_over, is_integrally_closed, is_isomorphic, is_reduction_of,
    is_satellite, is_strictly_consistent, jumping_numbers, library_version, limits,
    log_canonical_threshold, lojasiewicz_exponent, milnor_number, minimal_polynomial,
    mixed_multiplicity, multiplicities, multiplicity_sequence, multiplier_cluster, multiplier_ideal,
    newton_polygon, orbits, parametrisation, picture, proximities, proximity_matrix, puiseux_pairs,
    read_ideal, rees_valuations, ring, save_picture, self_intersections, semigroup, separating_order,
    set_limit, simple_factor, singular_points, stages, to_json, topological_zeta_function, topology,
    unloaded, values_of, variables, virtual_multiplicities, virtual_values, with_multiplicities,
    with_values, without_empty_points, zariski_factors

include("library.jl")
include("numbers.jl")
include("ideals.jl")
include("clusters.jl")
include("curves.jl")
include("invariants.jl")
include("output.jl")

end
