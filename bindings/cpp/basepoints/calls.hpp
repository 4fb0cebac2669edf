// Generated from src/operations by tools/generate. Do not edit it.
//
// The structs that operations return, and the definitions of operations.hpp.
#ifndef BASEPOINTS_CALLS_HPP
#define BASEPOINTS_CALLS_HPP

#include "adapters.hpp"

namespace basepoints {

// A complex branch of the fixed part.
struct FixedBranch {
    // The point whose exceptional curve it meets; none if the cluster is empty.
    std::optional<std::size_t> meets;
    // Its exponent in the fixed part.
    std::int64_t exponent;
};

// The type of a branch.
struct BranchSummary {
    // Its multiplicity, then the exponents at which the gcd falls.
    Integers characteristic_exponents;
    // The minimal generators of its semigroup.
    Integers semigroup;
};

// A number that occurs several times.
struct CountedNumber {
    // The number.
    Rational number;
    // How often it counts.
    std::int64_t multiplicity;
};

// A spectral number with a weight.
struct SpectralPair {
    // The spectral number.
    Rational number;
    // The weight: 0, 1 or 2.
    std::int64_t weight;
    // How often the pair occurs.
    std::int64_t multiplicity;
};

// A power of a cyclotomic polynomial.
struct CyclotomicFactor {
    // The order of its roots.
    std::int64_t order;
    // Its exponent.
    std::int64_t exponent;
};

// The monodromy of a germ.
struct CurveMonodromy {
    // The factors of its characteristic polynomial.
    std::vector<CyclotomicFactor> characteristic_polynomial;
    // Each root of these factors is the eigenvalue of one Jordan block of size 2.
    std::vector<CyclotomicFactor> jordan_blocks;
    // Its order.
    Rational order;
};

// A power of a cyclotomic polynomial, taken at a monomial.
struct AlexanderFactor {
    // The order of its roots.
    std::int64_t order;
    // The monomial, as an exponent for each branch.
    Integers monomial;
    // The exponent of the factor.
    std::int64_t exponent;
};

// The invariants of a reduced germ.
struct SingularityPage {
    // Whether the multiplicity is 1.
    bool smooth;
    // The multiplicity.
    std::int64_t multiplicity;
    // The type of each branch.
    std::vector<BranchSummary> branches;
    // The delta invariant.
    std::int64_t delta;
    // The Milnor number.
    std::optional<Extended> milnor_number;
    // The log canonical threshold.
    Rational log_canonical_threshold;
    // Arnold's name, if the modality is at most 2.
    std::optional<std::string> arnold_name;
    // The modality, if it is at most 2.
    std::optional<std::int64_t> modality;
    // The spectrum, between 0 and 2.
    std::optional<std::vector<CountedNumber>> spectrum;
    // The spectral pairs.
    std::optional<std::vector<SpectralPair>> spectral_pairs;
    // The monodromy.
    std::optional<CurveMonodromy> monodromy;
    // The Alexander polynomial in one variable.
    std::optional<std::vector<CyclotomicFactor>> alexander_polynomial;
    // The Alexander polynomial in a variable for each branch.
    std::optional<std::vector<AlexanderFactor>> multivariable_alexander;
    // The polar quotients.
    std::optional<std::vector<CountedNumber>> polar_quotients;
    // The degree above which no term changes the topological type.
    std::optional<std::int64_t> sufficiency_degree;
    // For one branch, Yano's b-exponents of a generic one of its type.
    std::optional<std::vector<CountedNumber>> generic_b_exponents;
    // For one branch, the least Tjurina number of its type.
    std::optional<std::int64_t> least_tjurina_number;
    // Sentences that say why a member is none, where the field or the input is the cause.
    std::vector<std::string> notes;
};

// A term of an Alexander polynomial.
struct AlexanderTerm {
    // An exponent for each branch.
    Integers monomial;
    // The coefficient.
    Rational coefficient;
};

// The values of the differentials on a branch.
struct DifferentialValues {
    // The fewest from which adding the semigroup gives all.
    Integers generators;
    // Those that the semigroup lacks.
    Integers beyond_semigroup;
};

// The ideal of the germs that have at least some value.
struct FiltrationStep {
    // The least value of its elements.
    std::int64_t value;
    // Its dimension over the next ideal: a coefficient of the Poincare series.
    std::int64_t dimension;
    // Its colength.
    std::int64_t colength;
    // None if the valuation has no coordinates over the field.
    std::optional<Ideal> generators;
};

// The filtration by the complete ideals of a valuation.
struct ValuationFiltration {
    // One ideal for each value that some germ has.
    std::vector<FiltrationStep> ideals;
    // The Poincare series has a factor 1 - t^a for each of these.
    Integers poincare_numerator;
    // And it is divided by 1 - t^b for each of these.
    Integers poincare_denominator;
};

// A jumping number.
struct Jump {
    // The exponent at which the multiplier ideal shrinks.
    Rational number;
    // The dimension of the quotient of the two ideals.
    Extended multiplicity;
    // The colength of the smaller one.
    Extended colength;
};

// A Galois orbit of base points on the surface.
struct BasePlace {
    // Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z.
    std::vector<std::optional<Ideal>> coordinates;
    // That of r, whose roots give the points; none for a rational point.
    std::optional<Ideal> minimal_polynomial;
    // The number of points.
    std::int64_t conjugates;
    // The base points at one of them, over its residue field.
    Cluster cluster;
};

// The base points on a surface, and the system that moves.
struct PlaneBaseLocus {
    // Where the generators over their gcd vanish, or the reduced gcd is singular.
    std::vector<BasePlace> places;
    // The gcd of the generators.
    Forms fixed_curve;
    // The generators that are not zero, over their gcd; none if that is 1.
    std::optional<Forms> moving_part;
    // The degree or bidegree of the moving system, then minus its multiplicity at each point. Like what follows, it is
    // none on the affine plane or for forms of different degrees.
    std::optional<Integers> moving_class;
    // The number of points that two general members share outside the base points.
    std::optional<std::int64_t> self_intersection;
    // The number of components of a general member, in characteristic 0.
    std::optional<std::int64_t> member_components;
    // The geometric genus of each of those.
    std::optional<std::int64_t> member_genus;
    // For three forms on the projective plane, whether they are a birational map.
    std::optional<bool> birational;
    // The degree and the descending multiplicities of a birational map.
    std::optional<Integers> homaloidal_type;
};

// Divisor classes in a basis of a line, or two fibres, and the total transform of each point.
struct BlownUpSurface {
    // The class of the moving system.
    Integers moving_class;
    // The canonical class.
    Integers canonical_class;
    // The intersection numbers of the basis.
    Matrix intersection_form;
    // A row for each point: the class of its exceptional curve once all are blown up.
    Matrix exceptional_curves;
};

// A Galois orbit of singular points.
struct SingularPlace {
    // Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z.
    std::vector<std::optional<Ideal>> coordinates;
    // That of r, whose roots give the points; none for a rational point.
    std::optional<Ideal> minimal_polynomial;
    // The number of points.
    std::int64_t conjugates;
    // The base points at one of them, over its residue field.
    Cluster cluster;
    // The multiplicity of the curve at each of the points.
    std::int64_t multiplicity;
    // The delta invariant of each.
    std::int64_t delta;
    // The number of branches through each.
    std::int64_t branches;
};

// The singular points of a reduced curve.
struct CurveSingularities {
    // The singular points.
    std::vector<SingularPlace> places;
    // The sum of their delta invariants.
    std::int64_t delta;
    // The number of components over the algebraic closure.
    std::int64_t components;
    // The geometric genus; none unless there is one component.
    std::optional<std::int64_t> genus;
};

// The genus of a reduced curve.
struct CurveGenus {
    // The geometric genus; none unless there is one component.
    std::optional<std::int64_t> genus;
    // The number of components over the algebraic closure.
    std::int64_t components;
    // The sum of the delta invariants of the singular points.
    std::int64_t delta;
};

// A Galois orbit of points where two curves meet.
struct IntersectionPlace {
    // Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z.
    std::vector<std::optional<Ideal>> coordinates;
    // That of r, whose roots give the points; none for a rational point.
    std::optional<Ideal> minimal_polynomial;
    // The number of points.
    std::int64_t conjugates;
    // The base points at one of them, over its residue field.
    Cluster cluster;
    // The intersection number at each of the points.
    std::int64_t multiplicity;
};

// Where two curves meet.
struct CurveIntersection {
    // The common points.
    std::vector<IntersectionPlace> places;
    // The sum of the intersection numbers at all of them.
    std::int64_t total;
};

// The curves of one degree with assigned base points.
struct CurveSystem {
    // A basis.
    Forms basis;
    // The number of curves in the basis, less 1.
    std::int64_t dimension;
    // That of all curves of the degree less the number of conditions, or -1 if that is less.
    std::int64_t expected_dimension;
    // The number of conditions that depend on the others.
    std::int64_t superabundance;
};

// Conjugate values of the parameter at which the base points change.
struct SpecialValue {
    // Their irreducible polynomial.
    Ideal equation;
    // The base points there, over the field of one value; none if the ideal is zero or undefined.
    std::optional<Cluster> cluster;
};

namespace detail {

inline FixedBranch read(As<FixedBranch>, const bp_value *value) {
    return {item<std::optional<std::size_t>>(value, 0), item<std::int64_t>(value, 1)};
}

inline BranchSummary read(As<BranchSummary>, const bp_value *value) {
    return {item<Integers>(value, 0), item<Integers>(value, 1)};
}

inline CountedNumber read(As<CountedNumber>, const bp_value *value) {
    return {item<Rational>(value, 0), item<std::int64_t>(value, 1)};
}

inline SpectralPair read(As<SpectralPair>, const bp_value *value) {
    return {item<Rational>(value, 0), item<std::int64_t>(value, 1), item<std::int64_t>(value, 2)};
}

inline CyclotomicFactor read(As<CyclotomicFactor>, const bp_value *value) {
    return {item<std::int64_t>(value, 0), item<std::int64_t>(value, 1)};
}

inline CurveMonodromy read(As<CurveMonodromy>, const bp_value *value) {
    return {item<std::vector<CyclotomicFactor>>(value, 0), item<std::vector<CyclotomicFactor>>(value, 1), item<Rational>(value, 2)};
}

inline AlexanderFactor read(As<AlexanderFactor>, const bp_value *value) {
    return {item<std::int64_t>(value, 0), item<Integers>(value, 1), item<std::int64_t>(value, 2)};
}

inline SingularityPage read(As<SingularityPage>, const bp_value *value) {
    return {item<bool>(value, 0), item<std::int64_t>(value, 1), item<std::vector<BranchSummary>>(value, 2), item<std::int64_t>(value, 3), item<std::optional<Extended>>(value, 4), item<Rational>(value, 5), item<std::optional<std::string>>(value, 6), item<std::optional<std::int64_t>>(value, 7), item<std::optional<std::vector<CountedNumber>>>(value, 8), item<std::optional<std::vector<SpectralPair>>>(value, 9), item<std::optional<CurveMonodromy>>(value, 10), item<std::optional<std::vector<CyclotomicFactor>>>(value, 11), item<std::optional<std::vector<AlexanderFactor>>>(value, 12), item<std::optional<std::vector<CountedNumber>>>(value, 13), item<std::optional<std::int64_t>>(value, 14), item<std::optional<std::vector<CountedNumber>>>(value, 15), item<std::optional<std::int64_t>>(value, 16), item<std::vector<std::string>>(value, 17)};
}

inline AlexanderTerm read(As<AlexanderTerm>, const bp_value *value) {
    return {item<Integers>(value, 0), item<Rational>(value, 1)};
}

inline DifferentialValues read(As<DifferentialValues>, const bp_value *value) {
    return {item<Integers>(value, 0), item<Integers>(value, 1)};
}

inline FiltrationStep read(As<FiltrationStep>, const bp_value *value) {
    return {item<std::int64_t>(value, 0), item<std::int64_t>(value, 1), item<std::int64_t>(value, 2), item<std::optional<Ideal>>(value, 3)};
}

inline ValuationFiltration read(As<ValuationFiltration>, const bp_value *value) {
    return {item<std::vector<FiltrationStep>>(value, 0), item<Integers>(value, 1), item<Integers>(value, 2)};
}

inline Jump read(As<Jump>, const bp_value *value) {
    return {item<Rational>(value, 0), item<Extended>(value, 1), item<Extended>(value, 2)};
}

inline BasePlace read(As<BasePlace>, const bp_value *value) {
    return {item<std::vector<std::optional<Ideal>>>(value, 0), item<std::optional<Ideal>>(value, 1), item<std::int64_t>(value, 2), item<Cluster>(value, 3)};
}

inline PlaneBaseLocus read(As<PlaneBaseLocus>, const bp_value *value) {
    return {item<std::vector<BasePlace>>(value, 0), item<Forms>(value, 1), item<std::optional<Forms>>(value, 2), item<std::optional<Integers>>(value, 3), item<std::optional<std::int64_t>>(value, 4), item<std::optional<std::int64_t>>(value, 5), item<std::optional<std::int64_t>>(value, 6), item<std::optional<bool>>(value, 7), item<std::optional<Integers>>(value, 8)};
}

inline BlownUpSurface read(As<BlownUpSurface>, const bp_value *value) {
    return {item<Integers>(value, 0), item<Integers>(value, 1), item<Matrix>(value, 2), item<Matrix>(value, 3)};
}

inline SingularPlace read(As<SingularPlace>, const bp_value *value) {
    return {item<std::vector<std::optional<Ideal>>>(value, 0), item<std::optional<Ideal>>(value, 1), item<std::int64_t>(value, 2), item<Cluster>(value, 3), item<std::int64_t>(value, 4), item<std::int64_t>(value, 5), item<std::int64_t>(value, 6)};
}

inline CurveSingularities read(As<CurveSingularities>, const bp_value *value) {
    return {item<std::vector<SingularPlace>>(value, 0), item<std::int64_t>(value, 1), item<std::int64_t>(value, 2), item<std::optional<std::int64_t>>(value, 3)};
}

inline CurveGenus read(As<CurveGenus>, const bp_value *value) {
    return {item<std::optional<std::int64_t>>(value, 0), item<std::int64_t>(value, 1), item<std::int64_t>(value, 2)};
}

inline IntersectionPlace read(As<IntersectionPlace>, const bp_value *value) {
    return {item<std::vector<std::optional<Ideal>>>(value, 0), item<std::optional<Ideal>>(value, 1), item<std::int64_t>(value, 2), item<Cluster>(value, 3), item<std::int64_t>(value, 4)};
}

inline CurveIntersection read(As<CurveIntersection>, const bp_value *value) {
    return {item<std::vector<IntersectionPlace>>(value, 0), item<std::int64_t>(value, 1)};
}

inline CurveSystem read(As<CurveSystem>, const bp_value *value) {
    return {item<Forms>(value, 0), item<std::int64_t>(value, 1), item<std::int64_t>(value, 2), item<std::int64_t>(value, 3)};
}

inline SpecialValue read(As<SpecialValue>, const bp_value *value) {
    return {item<Ideal>(value, 0), item<std::optional<Cluster>>(value, 1)};
}

} // namespace detail

namespace detail::bases {

inline Cluster OfCluster::base_points(const std::string &method) const {
    return run<Cluster>("base_points", *this, method);
}

inline std::vector<Stage> OfTopology::stages() const {
    return run<std::vector<Stage>>("stages", *this);
}

inline Integers OfCluster::values() const {
    return run<Integers>("virtual_values", *this);
}

inline Integers OfCluster::multiplicities() const {
    return run<Integers>("virtual_multiplicities", *this);
}

inline Integers OfCluster::excesses() const {
    return run<Integers>("excesses", *this);
}

inline std::vector<Indices> OfCluster::proximities() const {
    return run<std::vector<Indices>>("proximities", *this);
}

inline Matrix OfCluster::proximity_matrix() const {
    return run<Matrix>("proximity_matrix", *this);
}

inline Matrix OfCluster::intersection_matrix() const {
    return run<Matrix>("intersection_matrix", *this);
}

inline Integers OfCluster::self_intersections() const {
    return run<Integers>("self_intersections", *this);
}

inline std::vector<std::pair<std::size_t, std::size_t>> OfCluster::dual_graph() const {
    return run<std::vector<std::pair<std::size_t, std::size_t>>>("dual_graph", *this);
}

inline Integers OfCluster::canonical_divisor() const {
    return run<Integers>("canonical_divisor", *this);
}

inline Indices OfCluster::orbits() const {
    return run<Indices>("orbits", *this);
}

inline Coordinates OfCluster::coordinates(std::size_t index) const {
    return run<Coordinates>("coordinates", *this, index);
}

inline Ideal OfCluster::fixed_polynomial() const {
    return run<Ideal>("fixed_polynomial", *this);
}

inline std::vector<FixedBranch> OfCluster::fixed_branches() const {
    return run<std::vector<FixedBranch>>("fixed_branches", *this);
}

inline Curve OfCurve::branches() const {
    return run<Curve>("branches", *this);
}

inline Curve OfIdeal::parametrised_branch() const {
    return run<Curve>("parametrised_branch", *this);
}

inline Topology OfCluster::generic_element() const {
    return run<Topology>("generic_element", *this);
}

inline Extended OfIdeal::intersection_number(const Ideal &with) const {
    return run<Extended>("intersection_number", *this, with);
}

inline std::vector<std::pair<std::int64_t, std::int64_t>> OfIdeal::newton_polygon() const {
    return run<std::vector<std::pair<std::int64_t, std::int64_t>>>("newton_polygon", *this);
}

inline Topology OfTopology::topology() const {
    return run<Topology>("topology", *this);
}

inline std::uint64_t OfCurve::separating_order(std::size_t branch) const {
    return run<std::uint64_t>("separating_order", *this, branch);
}

inline Indices OfCurve::conjugates(std::size_t branch) const {
    return run<Indices>("conjugates", *this, branch);
}

inline Integers OfTopology::characteristic_exponents(std::size_t branch) const {
    return run<Integers>("characteristic_exponents", *this, branch);
}

inline std::vector<std::pair<std::int64_t, std::int64_t>> OfTopology::puiseux_pairs(std::size_t branch) const {
    return run<std::vector<std::pair<std::int64_t, std::int64_t>>>("puiseux_pairs", *this, branch);
}

inline Integers OfTopology::multiplicity_sequence(std::size_t branch) const {
    return run<Integers>("multiplicity_sequence", *this, branch);
}

inline Integers OfTopology::semigroup(std::size_t branch) const {
    return run<Integers>("semigroup", *this, branch);
}

inline std::int64_t OfTopology::conductor(std::size_t branch) const {
    return run<std::int64_t>("conductor", *this, branch);
}

inline std::vector<std::vector<Extended>> OfTopology::multiplicities() const {
    return run<std::vector<std::vector<Extended>>>("branch_multiplicities", *this);
}

inline Matrix OfTopology::intersection_matrix() const {
    return run<Matrix>("branch_intersections", *this);
}

inline std::int64_t OfTopology::delta() const {
    return run<std::int64_t>("delta_invariant", *this);
}

inline std::int64_t OfTopology::milnor_number() const {
    return run<std::int64_t>("milnor_number", *this);
}

inline Cluster OfTopology::singular_points() const {
    return run<Cluster>("singular_points", *this);
}

inline SingularityPage OfCluster::singularity() const {
    return run<SingularityPage>("singularity", *this);
}

inline std::optional<std::string> OfCluster::arnold_name() const {
    return run<std::optional<std::string>>("arnold_name", *this);
}

inline std::vector<CountedNumber> OfCluster::spectrum() const {
    return run<std::vector<CountedNumber>>("spectrum", *this);
}

inline std::vector<SpectralPair> OfCluster::spectral_pairs() const {
    return run<std::vector<SpectralPair>>("spectral_pairs", *this);
}

inline CurveMonodromy OfCluster::monodromy() const {
    return run<CurveMonodromy>("monodromy", *this);
}

inline std::vector<CyclotomicFactor> OfCluster::alexander_polynomial() const {
    return run<std::vector<CyclotomicFactor>>("alexander_polynomial", *this);
}

inline std::vector<Rational> OfCluster::alexander_coefficients() const {
    return run<std::vector<Rational>>("alexander_coefficients", *this);
}

inline std::vector<AlexanderFactor> OfCluster::multivariable_alexander() const {
    return run<std::vector<AlexanderFactor>>("multivariable_alexander", *this);
}

inline std::vector<AlexanderTerm> OfCluster::alexander_terms() const {
    return run<std::vector<AlexanderTerm>>("alexander_terms", *this);
}

inline std::vector<CountedNumber> OfCluster::polar_quotients() const {
    return run<std::vector<CountedNumber>>("polar_quotients", *this);
}

inline std::int64_t OfCluster::sufficiency_degree() const {
    return run<std::int64_t>("sufficiency_degree", *this);
}

inline std::int64_t OfCurve::tjurina_number() const {
    return run<std::int64_t>("tjurina_number", *this);
}

inline bool OfCurve::is_quasi_homogeneous() const {
    return run<bool>("is_quasi_homogeneous", *this);
}

inline std::vector<CountedNumber> OfCluster::generic_b_exponents() const {
    return run<std::vector<CountedNumber>>("generic_b_exponents", *this);
}

inline std::int64_t OfCluster::least_tjurina_number() const {
    return run<std::int64_t>("least_tjurina_number", *this);
}

inline DifferentialValues OfCurve::differential_values() const {
    return run<DifferentialValues>("differential_values", *this);
}

inline std::vector<Ideal> OfCurve::maximal_contact_curves() const {
    return run<std::vector<Ideal>>("maximal_contact_curves", *this);
}

inline Ideal OfTopology::curve_equations() const {
    return run<Ideal>("curve_equations", *this);
}

inline ValuationFiltration OfCluster::point_filtration(std::size_t index, std::uint64_t until) const {
    return run<ValuationFiltration>("point_filtration", *this, index, until);
}

inline ValuationFiltration OfCluster::branch_filtration(std::uint64_t until, const std::optional<std::size_t> &branch) const {
    return run<ValuationFiltration>("branch_filtration", *this, until, branch);
}

inline Ideal OfIdeal::integral_closure() const {
    return run<Ideal>("integral_closure", *this);
}

inline Ideal OfCluster::complete_ideal() const {
    return run<Ideal>("complete_ideal", *this);
}

inline Ideal OfCluster::multiplier_ideal(const Rational &at) const {
    return run<Ideal>("multiplier_ideal", *this, at);
}

inline Cluster OfCluster::multiplier_cluster(const Rational &at) const {
    return run<Cluster>("multiplier_cluster", *this, at);
}

inline bool OfIdeal::is_integral_over(const Ideal &ideal) const {
    return run<bool>("is_integral_over", *this, ideal);
}

inline bool OfIdeal::is_integrally_closed() const {
    return run<bool>("is_integrally_closed", *this);
}

inline bool OfIdeal::is_reduction_of(const Ideal &of) const {
    return run<bool>("is_reduction_of", *this, of);
}

inline std::int64_t OfCluster::ideal_order() const {
    return run<std::int64_t>("ideal_order", *this);
}

inline Extended OfCluster::hilbert_samuel_multiplicity() const {
    return run<Extended>("hilbert_samuel_multiplicity", *this);
}

inline Extended OfCluster::colength() const {
    return run<Extended>("colength", *this);
}

inline std::int64_t OfIdeal::mixed_multiplicity(const Ideal &with) const {
    return run<std::int64_t>("mixed_multiplicity", *this, with);
}

inline Rational OfCluster::lojasiewicz_exponent() const {
    return run<Rational>("lojasiewicz_exponent", *this);
}

inline Rational OfCluster::log_canonical_threshold() const {
    return run<Rational>("log_canonical_threshold", *this);
}

inline std::vector<Jump> OfCluster::jumping_numbers(const Rational &below) const {
    return run<std::vector<Jump>>("jumping_numbers", *this, below);
}

inline ZetaFunction OfCluster::topological_zeta_function() const {
    return run<ZetaFunction>("topological_zeta_function", *this);
}

inline std::vector<std::pair<std::size_t, std::int64_t>> OfCluster::zariski_factors() const {
    return run<std::vector<std::pair<std::size_t, std::int64_t>>>("zariski_factors", *this);
}

inline Cluster OfCluster::simple_factor(std::size_t index) const {
    return run<Cluster>("simple_factor", *this, index);
}

inline Indices OfCluster::rees_valuations() const {
    return run<Indices>("rees_valuations", *this);
}

inline std::vector<Ideal> OfIdeal::conditions() const {
    return run<std::vector<Ideal>>("conditions", *this);
}

inline std::vector<SpecialValue> OfIdeal::special_values() const {
    return run<std::vector<SpecialValue>>("special_values", *this);
}

inline Cluster OfCluster::unloaded() const {
    return run<Cluster>("unloaded", *this);
}

inline bool OfCluster::is_isomorphic_to(const Cluster &with) const {
    return run<bool>("is_isomorphic", *this, with);
}

inline Cluster OfCluster::with_multiplicities(const Integers &weights) const {
    return run<Cluster>("with_multiplicities", *this, weights);
}

inline Cluster OfCluster::with_values(const Integers &weights) const {
    return run<Cluster>("with_values", *this, weights);
}

inline Cluster OfCluster::without_empty_points() const {
    return run<Cluster>("without_empty_points", *this);
}

inline bool OfCluster::is_consistent() const {
    return run<bool>("is_consistent", *this);
}

inline bool OfCluster::is_strictly_consistent() const {
    return run<bool>("is_strictly_consistent", *this);
}

inline bool OfCluster::has_coordinates() const {
    return run<bool>("has_coordinates", *this);
}

} // namespace detail::bases

inline Ideal semigroup_equation(const Integers &semigroup) {
    return detail::run<Ideal>("semigroup_equation", semigroup);
}

inline PlaneBaseLocus base_locus(const Forms &ideal, const std::optional<std::string> &surface) {
    return detail::run<PlaneBaseLocus>("base_locus", ideal, surface);
}

inline Cluster place_cluster(const Forms &ideal, std::size_t index, const std::optional<std::string> &surface) {
    return detail::run<Cluster>("place_cluster", ideal, index, surface);
}

inline BlownUpSurface blown_up_surface(const Forms &ideal, const std::optional<std::string> &surface) {
    return detail::run<BlownUpSurface>("blown_up_surface", ideal, surface);
}

inline CurveSingularities singular_places(const Forms &ideal, const std::optional<std::string> &surface) {
    return detail::run<CurveSingularities>("singular_places", ideal, surface);
}

inline CurveGenus curve_genus(const Forms &ideal, const std::optional<std::string> &surface) {
    return detail::run<CurveGenus>("curve_genus", ideal, surface);
}

inline CurveIntersection intersection_places(const Forms &ideal, const std::optional<std::string> &surface) {
    return detail::run<CurveIntersection>("intersection_places", ideal, surface);
}

inline CurveSystem curves_through(const std::vector<Cluster> &through, std::uint64_t degree, const std::optional<std::uint64_t> &second) {
    return detail::run<CurveSystem>("curves_through", through, degree, second);
}

inline CurveSystem adjoint_curves(const Forms &ideal, const std::optional<std::uint64_t> &degree) {
    return detail::run<CurveSystem>("adjoint_curves", ideal, degree);
}

inline Forms regular_differentials(const Forms &ideal) {
    return detail::run<Forms>("regular_differentials", ideal);
}

inline bool operator==(const Cluster &cluster, const Cluster &with) {
    return detail::run<bool>("is_equal", cluster, with);
}

inline bool operator!=(const Cluster &cluster, const Cluster &with) {
    return !(cluster == with);
}

} // namespace basepoints

#endif
