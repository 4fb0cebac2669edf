# Generated from src/operations by tools/generate. Do not edit it.
"""Each function is also a method of what may be its first argument."""

from . import _operations


class TopologyMethods:
    """The operations that take any Topology first."""

    base_points = _operations.base_points
    stages = _operations.stages
    virtual_values = _operations.virtual_values
    virtual_multiplicities = _operations.virtual_multiplicities
    excesses = _operations.excesses
    proximities = _operations.proximities
    proximity_matrix = _operations.proximity_matrix
    intersection_matrix = _operations.intersection_matrix
    self_intersections = _operations.self_intersections
    dual_graph = _operations.dual_graph
    canonical_divisor = _operations.canonical_divisor
    orbits = _operations.orbits
    coordinates = _operations.coordinates
    fixed_polynomial = _operations.fixed_polynomial
    fixed_factors = _operations.fixed_factors
    fixed_branches = _operations.fixed_branches
    generic_element = _operations.generic_element
    topology = _operations.topology
    characteristic_exponents = _operations.characteristic_exponents
    puiseux_pairs = _operations.puiseux_pairs
    multiplicity_sequence = _operations.multiplicity_sequence
    semigroup = _operations.semigroup
    conductor = _operations.conductor
    branch_multiplicities = _operations.branch_multiplicities
    branch_intersections = _operations.branch_intersections
    delta_invariant = _operations.delta_invariant
    milnor_number = _operations.milnor_number
    singular_points = _operations.singular_points
    singularity = _operations.singularity
    arnold_name = _operations.arnold_name
    spectrum = _operations.spectrum
    spectral_pairs = _operations.spectral_pairs
    monodromy = _operations.monodromy
    alexander_polynomial = _operations.alexander_polynomial
    alexander_coefficients = _operations.alexander_coefficients
    multivariable_alexander = _operations.multivariable_alexander
    alexander_terms = _operations.alexander_terms
    polar_quotients = _operations.polar_quotients
    sufficiency_degree = _operations.sufficiency_degree
    generic_b_exponents = _operations.generic_b_exponents
    least_tjurina_number = _operations.least_tjurina_number
    curve_equations = _operations.curve_equations
    point_filtration = _operations.point_filtration
    branch_filtration = _operations.branch_filtration
    complete_ideal = _operations.complete_ideal
    multiplier_ideal = _operations.multiplier_ideal
    multiplier_cluster = _operations.multiplier_cluster
    values_of = _operations.values_of
    ideal_order = _operations.ideal_order
    hilbert_samuel_multiplicity = _operations.hilbert_samuel_multiplicity
    colength = _operations.colength
    lojasiewicz_exponent = _operations.lojasiewicz_exponent
    log_canonical_threshold = _operations.log_canonical_threshold
    jumping_numbers = _operations.jumping_numbers
    topological_zeta_function = _operations.topological_zeta_function
    zariski_factors = _operations.zariski_factors
    simple_factor = _operations.simple_factor
    rees_valuations = _operations.rees_valuations
    unloaded = _operations.unloaded
    add = _operations.add
    is_isomorphic = _operations.is_isomorphic
    is_equal = _operations.is_equal
    with_multiplicities = _operations.with_multiplicities
    with_values = _operations.with_values
    without_empty_points = _operations.without_empty_points
    is_consistent = _operations.is_consistent
    is_strictly_consistent = _operations.is_strictly_consistent
    has_coordinates = _operations.has_coordinates


class CurveMethods(TopologyMethods):
    """The operations that take any Curve first."""

    branches = _operations.branches
    parametrisation = _operations.parametrisation
    separating_order = _operations.separating_order
    conjugates = _operations.conjugates
    tjurina_number = _operations.tjurina_number
    is_quasi_homogeneous = _operations.is_quasi_homogeneous
    differential_values = _operations.differential_values
    maximal_contact_curves = _operations.maximal_contact_curves


class ClusterMethods(CurveMethods):
    """The operations that take any Cluster first."""

    parametrised_branch = _operations.parametrised_branch
    intersection_number = _operations.intersection_number
    newton_polygon = _operations.newton_polygon
    integral_closure = _operations.integral_closure
    is_integral_over = _operations.is_integral_over
    is_integrally_closed = _operations.is_integrally_closed
    is_reduction_of = _operations.is_reduction_of
    mixed_multiplicity = _operations.mixed_multiplicity
    conditions = _operations.conditions
    special_values = _operations.special_values


class IdealMethods(ClusterMethods):
    """The operations that take any Ideal first."""

    base_locus = _operations.base_locus
    place_cluster = _operations.place_cluster
    blown_up_surface = _operations.blown_up_surface
    singular_places = _operations.singular_places
    curve_genus = _operations.curve_genus
    intersection_places = _operations.intersection_places
    adjoint_curves = _operations.adjoint_curves
    regular_differentials = _operations.regular_differentials
