//! Which functions the Julia package exports.

/// The words of this subject that Base, AbstractAlgebra, Nemo, Hecke or Oscar export. Julia refuses
/// a name that two loaded packages export, so ours stays behind `BasePoints.`. The released
/// exports are not listed, since they stay.
const TAKEN: &str = "adjoint_ideal adjunction_process annihilator arithmetic_genus base_ring \
    basis basis_of_differentials betti_number betti_numbers branch canonical_divisor_class \
    characteristic characteristic_polynomial closure codim common_components component components \
    conjugate connected_components contains contraction cyclotomic_polynomial decompose \
    defining_equation defining_ideal defining_polynomial degree degrees depth determinacy_bound \
    different differential dim dimension discriminant divisor divisors dual edges eigenvalues \
    equation euler_characteristic exceptional_divisor excess exponent exponents factor genus \
    geometric_genus geometric_irreducible_components graph height hessian hilbert_function \
    hilbert_polynomial hilbert_series ideal index infinite_places initial integral integral_basis \
    intersect intersection_form intersection_multiplicity intersections invariants \
    irreducible_components is_absolutely_irreducible is_complete is_contact_equivalent is_equal \
    is_equivalent is_finitely_determined is_homogeneous is_integral is_irreducible \
    is_isolated_singularity is_normal is_primary is_principal is_reduced is_regular is_simple \
    is_singular is_smooth is_transverse_intersection jacobian_ideal linear_system milnor_algebra \
    modulus monomial_basis multiplicity newton_polytope normalization orbit order order_as_series \
    order_of_vanishing parametrization plane_curve point point_coordinates points \
    points_at_infinity pole_divisor product projective_closure pullback quotient radical \
    ramification_index rank rational_points reduce resultant riemann_roch_space roots saturation \
    signature singular_locus standard_basis strict_transform support tangent_lines tangent_space \
    tjurina_algebra tjurina_module tjurina_number total_degree total_transform transform type \
    valuation values vanishing_ideal vertices volume weight weights zeta";

pub fn is_exported(name: &str) -> bool {
    !TAKEN.split(' ').any(|taken| taken == name)
}
