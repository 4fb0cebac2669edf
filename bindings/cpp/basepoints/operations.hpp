// Generated from src/operations by tools/generate. Do not edit it.
//
// The operations, as members of Cluster, Topology, Curve and Ideal. Each of these also has the members of those before
// it: an ideal stands for its branches or its base points. A cluster that keeps its ideal has them all. calls.hpp and
// adapters.hpp have the structs.
#ifndef BASEPOINTS_OPERATIONS_HPP
#define BASEPOINTS_OPERATIONS_HPP

#include "dispatch.hpp"

namespace basepoints {

class Cluster;
class Topology;
class Curve;
class Ideal;
class Forms;
struct FixedBranch;
struct BranchSummary;
struct CountedNumber;
struct SpectralPair;
struct CyclotomicFactor;
struct CurveMonodromy;
struct AlexanderFactor;
struct SingularityPage;
struct AlexanderTerm;
struct DifferentialValues;
struct FiltrationStep;
struct ValuationFiltration;
struct Jump;
struct BasePlace;
struct PlaneBaseLocus;
struct BlownUpSurface;
struct SingularPlace;
struct CurveSingularities;
struct CurveGenus;
struct IntersectionPlace;
struct CurveIntersection;
struct CurveSystem;
struct SpecialValue;
struct Coordinates;
struct FixedFactors;
struct Stage;
struct ZetaFunction;

namespace detail::bases {

class OfCluster : public Argument {
  public:
    using Argument::Argument;

    // ---- Base points

    // The weighted cluster of base points. It is the minimal log-resolution of the ideal at the origin, and includes
    // the singular points of the fixed part. Conjugate points each count.
    //   method: The route; both give the same cluster.
    // Example: Ideal("y^2 - x^3, x^2*y").base_points()
    [[nodiscard]] Cluster base_points(const std::string &method = "blow-up") const;

    // The value at each point: the coefficient of its exceptional curve.
    // Example: Ideal("y^2 - x^3, x^2*y").values()
    [[nodiscard]] Integers values() const;

    // The multiplicity at each point.
    // Example: Ideal("y^2 - x^3, x^2*y").multiplicities()
    [[nodiscard]] Integers multiplicities() const;

    // The excess at each point. It is the multiplicity less those of the points proximate to it.
    // Example: Ideal("y^2 - x^3, x^2*y").excesses()
    [[nodiscard]] Integers excesses() const;

    // The points to which each point is proximate. The parent comes first. The origin has none, and a satellite two.
    // Example: Ideal("y^2 - x^3, x^2*y").proximities()
    [[nodiscard]] std::vector<Indices> proximities() const;

    // The proximity matrix. It has 1 on the diagonal, and -1 where the row's point is proximate to the column's.
    // Example: Ideal("y^2 - x^3, x^2*y").proximity_matrix()
    [[nodiscard]] Matrix proximity_matrix() const;

    // The intersection matrix of the exceptional curves.
    // Example: Ideal("y^2 - x^3, x^2*y").intersection_matrix()
    [[nodiscard]] Matrix intersection_matrix() const;

    // The self-intersection of each exceptional curve.
    // Example: Ideal("y^2 - x^3, x^2*y").self_intersections()
    [[nodiscard]] Integers self_intersections() const;

    // The pairs of points whose exceptional curves meet.
    // Example: Ideal("y^2 - x^3, x^2*y").dual_graph()
    [[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> dual_graph() const;

    // The coefficients of the relative canonical divisor.
    // Example: Ideal("y^2 - x^3, x^2*y").canonical_divisor()
    [[nodiscard]] Integers canonical_divisor() const;

    // The Galois orbit of each point, over the coefficient field.
    // Example: Ideal("y^2 + x^2, x^3").orbits()
    [[nodiscard]] Indices orbits() const;

    // Where a point lies. Slope c leads to the chart x = x', y = x'(c + y'), and a vertical one to x = x'y', y = y'.
    //   index: The point.
    // Example: Ideal("y^2 + x^2, x^3").coordinates(1)
    [[nodiscard]] Coordinates coordinates(std::size_t index) const;

    // The fixed part: the generators' common factor at the origin. It is 1 if there is none, and is determined up to a
    // unit.
    // Example: Ideal("x^2*y, x^4").fixed_polynomial()
    [[nodiscard]] Ideal fixed_polynomial() const;

    // The square-free factors of the fixed part, with their exponents.
    // Example: Ideal("x^2*y, x^4").fixed_factors()
    [[nodiscard]] FixedFactors fixed_factors() const;

    // Where the branches of the fixed part meet the exceptional curves.
    // Example: Ideal("x^2*y, x^4").fixed_branches()
    [[nodiscard]] std::vector<FixedBranch> fixed_branches() const;

    // ---- Branches

    // The equisingularity class of a generic element. The cluster must be consistent.
    // Example: Ideal("y^2 - x^3, x^2*y").generic_element()
    [[nodiscard]] Topology generic_element() const;

    // ---- The singularity of a curve

    // All about the singularity of a reduced curve. Several generators stand for their product, and a cluster for a
    // generic element. The subcommand adds the Tjurina number with `--include analytic`, and for one branch its
    // differentials and curves of maximal contact with `--include branch`.
    // Example: Ideal("(y^2 - x^3)*(x^2 - y^3)").singularity()
    [[nodiscard]] SingularityPage singularity() const;

    // Arnold's name for the singularity, such as E_12. There is none if the modality is 3 or more.
    // Example: Ideal("y^3 + x^7 + x^5*y").arnold_name()
    [[nodiscard]] std::optional<std::string> arnold_name() const;

    // The spectrum. The numbers ascend, and lie between 0 and 2. Those of Singular's gmssing.lib are 1 less.
    // Example: Ideal("y^2 - x^5").spectrum()
    [[nodiscard]] std::vector<CountedNumber> spectrum() const;

    // The spectral pairs. A Jordan block of size 2 gives weight 2 to a number below 1, and weight 0 to that number plus
    // 1. All others have weight 1.
    // Example: Ideal("(y^2 - x^3)*(x^2 - y^3)").spectral_pairs()
    [[nodiscard]] std::vector<SpectralPair> spectral_pairs() const;

    // The monodromy: characteristic polynomial, Jordan blocks and order.
    // Example: Ideal("(y^2 - x^3)*(x^2 - y^3)").monodromy()
    [[nodiscard]] CurveMonodromy monodromy() const;

    // The Alexander polynomial in one variable, as cyclotomic factors. It is the characteristic polynomial of the
    // monodromy.
    // Example: Ideal("(y^2 - x^3)*(x^2 - y^3)").alexander_polynomial()
    [[nodiscard]] std::vector<CyclotomicFactor> alexander_polynomial() const;

    // The Alexander polynomial in one variable, expanded. The coefficients go from the constant one up.
    // Example: Ideal("(y^2 - x^3)*(x^2 - y^3)").alexander_coefficients()
    [[nodiscard]] std::vector<Rational> alexander_coefficients() const;

    // The Alexander polynomial in a variable for each branch, factored.
    // Example: Ideal("(y^2 - x^3)*(x^2 - y^3)").multivariable_alexander()
    [[nodiscard]] std::vector<AlexanderFactor> multivariable_alexander() const;

    // The Alexander polynomial in a variable for each branch, expanded.
    // Example: Ideal("(y^2 - x^3)*(x^2 - y^3)").alexander_terms()
    [[nodiscard]] std::vector<AlexanderTerm> alexander_terms() const;

    // The polar quotients. Each is the intersection number of the curve with a branch of a generic polar, over the
    // multiplicity of that branch. It counts with the multiplicities of all such branches.
    // Example: Ideal("(y^2 - x^3)^2 - x^5*y").polar_quotients()
    [[nodiscard]] std::vector<CountedNumber> polar_quotients() const;

    // The degree above which no term changes the topological type.
    // Example: Ideal("(y^2 - x^3)^2 - x^5*y").sufficiency_degree()
    [[nodiscard]] std::int64_t sufficiency_degree() const;

    // Yano's b-exponents of a generic branch of the same type. Their negatives are the roots of its reduced
    // Bernstein-Sato polynomial.
    // Example: Ideal("y^3 + x^7 + x^5*y").generic_b_exponents()
    [[nodiscard]] std::vector<CountedNumber> generic_b_exponents() const;

    // The least Tjurina number of a branch of the same type.
    // Example: Ideal("(y^2 - x^3)^2 - x^5*y").least_tjurina_number()
    [[nodiscard]] std::int64_t least_tjurina_number() const;

    // ---- Equations and filtrations

    // The complete ideals of a point's valuation. The valuation is the order along its exceptional curve. They come
    // with their Poincare series.
    //   index: The point.
    //   until: The last value, included.
    // Example: Ideal("y^2, x^3").point_filtration(2, 6)
    [[nodiscard]] ValuationFiltration point_filtration(std::size_t index, std::uint64_t until) const;

    // The complete ideals of a branch's valuation. The valuation is the intersection number with the branch. They come
    // with their Poincare series. The curve must be reduced.
    //   until: The last value, included.
    //   branch: The branch, if there are several.
    // Example: Ideal("y^2 - x^3").branch_filtration(7)
    [[nodiscard]] ValuationFiltration branch_filtration(std::uint64_t until, const std::optional<std::size_t> &branch = {}) const;

    // ---- Integral closure and multiplier ideals

    // Generators of the complete ideal of a cluster. The fixed part is included, and the weights need not be
    // consistent.
    // Example: Ideal("y^2, x^3").complete_ideal()
    [[nodiscard]] Ideal complete_ideal() const;

    // Generators of a multiplier ideal.
    //   at: The exponent.
    // Example: Ideal("y^2, x^3").multiplier_ideal(Rational("7/6"))
    [[nodiscard]] Ideal multiplier_ideal(const Rational &at) const;

    // The cluster of a multiplier ideal, on the same points.
    //   at: The exponent.
    // Example: Ideal("y^2, x^3").multiplier_cluster(Rational("7/6"))
    [[nodiscard]] Cluster multiplier_cluster(const Rational &at) const;

    // The values of polynomials at the points of the cluster. There is a row for each polynomial. The values of 0 are
    // infinite.
    //   of: The polynomials.
    // Example: Ideal("y^2, x^3").values_of(Ideal("x, y^2 - x^3"))
    [[nodiscard]] std::vector<std::vector<Extended>> values_of(const Ideal &of) const;

    // ---- Invariants

    // The order: the least multiplicity of one of the ideal's curves. For one curve, this is its multiplicity at the
    // origin.
    // Example: Ideal("y^2 - x^3, x^2*y").ideal_order()
    [[nodiscard]] std::int64_t ideal_order() const;

    // The Hilbert-Samuel multiplicity. It is infinite if there is a fixed part.
    // Example: Ideal("y^2 - x^3, x^2*y").hilbert_samuel_multiplicity()
    [[nodiscard]] Extended hilbert_samuel_multiplicity() const;

    // The colength of the integral closure. It is infinite if there is a fixed part.
    // Example: Ideal("y^2 - x^3, x^2*y").colength()
    [[nodiscard]] Extended colength() const;

    // The Lojasiewicz exponent. It is the least t for which the generators are at least |(x, y)|^t near the origin, up
    // to a constant. It is infinite if there is a fixed part.
    // Example: Ideal("y^2 - x^3, x^2*y").lojasiewicz_exponent()
    [[nodiscard]] Rational lojasiewicz_exponent() const;

    // The log canonical threshold. It is infinite for the unit ideal.
    // Example: Ideal("y^2, x^3").log_canonical_threshold()
    [[nodiscard]] Rational log_canonical_threshold() const;

    // The jumping numbers below a bound. They ascend, each with its multiplicity and the colength of its multiplier
    // ideal.
    //   below: The bound, excluded.
    // Example: Ideal("y^2, x^3").jumping_numbers(Rational("3/2"))
    [[nodiscard]] std::vector<Jump> jumping_numbers(const Rational &below = Rational("1")) const;

    // The local topological zeta function and its poles.
    // Example: Ideal("y^2 - x^3").topological_zeta_function()
    [[nodiscard]] ZetaFunction topological_zeta_function() const;

    // Zariski's factorisation of the complete ideal into simple ones.
    // Example: Ideal("y^3, x^2*y, x^5").zariski_factors()
    [[nodiscard]] std::vector<std::pair<std::size_t, std::int64_t>> zariski_factors() const;

    // The cluster of the simple complete ideal that ends at a point.
    //   index: The point.
    // Example: Ideal("y^2 - x^3, x^2*y").simple_factor(2)
    [[nodiscard]] Cluster simple_factor(std::size_t index) const;

    // The points whose exceptional curves give Rees valuations. The fixed branches give the others.
    // Example: Ideal("y^3, x^2*y, x^5").rees_valuations()
    [[nodiscard]] Indices rees_valuations() const;

    // ---- Clusters

    // The consistent cluster with the same complete ideal.
    // Example: Ideal("y^2 - x^3, x^2*y").unloaded()
    [[nodiscard]] Cluster unloaded() const;

    // Whether two clusters are equal up to renumbering. Proximities, weights and fixed branches count. Coordinates and
    // Galois orbits do not.
    //   with: The other ideal.
    // Example: Ideal("y^2, x^3").is_isomorphic_to(base_points(Ideal("x^2, y^3")))
    [[nodiscard]] bool is_isomorphic_to(const Cluster &with) const;

    // The same points with other multiplicities and no fixed part. Coordinates are kept if conjugate points get equal
    // weights.
    //   weights: One for each point.
    // Example: Ideal("y^2, x^3").with_multiplicities(Integers{3, 2, 1})
    [[nodiscard]] Cluster with_multiplicities(const Integers &weights) const;

    // The same points with other values and no fixed part. Coordinates are kept if conjugate points get equal weights.
    //   weights: One for each point.
    // Example: Ideal("y^2, x^3").with_values(Integers{4, 6, 12})
    [[nodiscard]] Cluster with_values(const Integers &weights) const;

    // The cluster without its last points of multiplicity 0. A point goes if it and all the points after it have
    // multiplicity 0.
    // Example: Ideal("y^2 - x^3, x^2*y").without_empty_points()
    [[nodiscard]] Cluster without_empty_points() const;

    // Whether no excess is negative.
    // Example: Ideal("y^2 - x^3, x^2*y").is_consistent()
    [[nodiscard]] bool is_consistent() const;

    // Whether no excess is negative and every multiplicity is positive.
    // Example: Ideal("y^2 - x^3, x^2*y").is_strictly_consistent()
    [[nodiscard]] bool is_strictly_consistent() const;

    // Whether the cluster knows where its points lie.
    // Example: Ideal("y^2 - x^3, x^2*y").has_coordinates()
    [[nodiscard]] bool has_coordinates() const;
};

class OfTopology : public OfCluster {
  public:
    using OfCluster::OfCluster;

    // ---- Base points

    // The four clusters that the paper's algorithm passes through. The last is that of the base points.
    // Example: Curve::from_text("y^2 - x^3, x^2*y").stages()
    [[nodiscard]] std::vector<Stage> stages() const;

    // ---- Branches

    // The discrete data of the branches, without their series.
    // Example: Curve::from_text("(y^2 - x^3)*(y - x^2)").topology()
    [[nodiscard]] Topology topology() const;

    // The characteristic exponents of a branch. A smooth branch has 1 alone.
    //   branch: The branch.
    // Example: Curve::from_text("(y^2 - x^3)^2 - 4*x^5*y - x^7").characteristic_exponents(0)
    [[nodiscard]] Integers characteristic_exponents(std::size_t branch) const;

    // The Puiseux pairs of a branch. The cusp has the one pair (3, 2).
    //   branch: The branch.
    // Example: Curve::from_text("(y^2 - x^3)^2 - 4*x^5*y - x^7").puiseux_pairs(0)
    [[nodiscard]] std::vector<std::pair<std::int64_t, std::int64_t>> puiseux_pairs(std::size_t branch) const;

    // The multiplicity sequence of a branch.
    //   branch: The branch.
    // Example: Curve::from_text("(y^2 - x^3)^2 - 4*x^5*y - x^7").multiplicity_sequence(0)
    [[nodiscard]] Integers multiplicity_sequence(std::size_t branch) const;

    // The minimal generators of the semigroup of a branch.
    //   branch: The branch.
    // Example: Curve::from_text("(y^2 - x^3)^2 - 4*x^5*y - x^7").semigroup(0)
    [[nodiscard]] Integers semigroup(std::size_t branch) const;

    // The conductor of the semigroup of a branch.
    //   branch: The branch.
    // Example: Curve::from_text("(y^2 - x^3)^2 - 4*x^5*y - x^7").conductor(0)
    [[nodiscard]] std::int64_t conductor(std::size_t branch) const;

    // How often each branch divides each generator. There is a row for each branch. The entries of a generator that is
    // 0 are infinite.
    // Example: Curve::from_text("x^2*y, y*(y^2 - x^3)").multiplicities()
    [[nodiscard]] std::vector<std::vector<Extended>> multiplicities() const;

    // The intersection numbers of the branches. The diagonal is 0.
    // Example: Curve::from_text("(y^2 - x^3)*(y - x^2)").intersection_matrix()
    [[nodiscard]] Matrix intersection_matrix() const;

    // The delta invariant of the reduced curve.
    // Example: Curve::from_text("(y^2 - x^3)*(y - x^2)").delta()
    [[nodiscard]] std::int64_t delta() const;

    // The Milnor number of the reduced curve. In characteristic p it is the colength of the partial derivatives, which
    // may be infinite.
    // Example: Curve::from_text("(y^2 - x^3)*(y - x^2)").milnor_number()
    [[nodiscard]] std::int64_t milnor_number() const;

    // The cluster of the reduced curve's singular points at the origin. Its fixed part is the branches, and it has no
    // coordinates.
    // Example: Curve::from_text("(y^2 - x^3)*(y - x^2)").singular_points()
    [[nodiscard]] Cluster singular_points() const;

    // ---- Equations and filtrations

    // Short polynomials with given branch data. There is one for each generator of the data. The branches may come in
    // another order.
    // Example: Curve::from_text("(y - x)^2*(x + y) + x^5").curve_equations()
    [[nodiscard]] Ideal curve_equations() const;
};

class OfCurve : public OfTopology {
  public:
    using OfTopology::OfTopology;

    // ---- Branches

    // The branches of the product of the generators. They are the complex branches at the origin, with their Puiseux
    // series. The generators need be neither reduced nor coprime, and those that are 0 are left out. Text may also be a
    // parametrisation, such as x = t^2, y = t^3.
    // Example: Curve::from_text("(y^2 - x^3)*(y - x^2)").branches()
    [[nodiscard]] Curve branches() const;

    // The series of one branch.
    //   branch: The branch.
    //   order: Give the series up to t^N, excluded; by default, until it differs from the others.
    // Example: Curve::from_text("y^2 - 2*x^2 - x^3").parametrisation(0, 4)
    [[nodiscard]] Ideal parametrisation(std::size_t branch, const std::optional<std::uint64_t> &order = {}) const;

    // An order at which a branch's series differs from all the others.
    //   branch: The branch.
    // Example: Curve::from_text("(y^2 - x^3)*(y - x^2)").separating_order(0)
    [[nodiscard]] std::uint64_t separating_order(std::size_t branch) const;

    // The branches that are conjugate to one, itself included.
    //   branch: The branch.
    // Example: Curve::from_text("y^2 - 2*x^2 - x^3").conjugates(0)
    [[nodiscard]] Indices conjugates(std::size_t branch) const;

    // ---- The singularity of a curve

    // The Tjurina number. It is the colength at the point of the equation and its two derivatives.
    // Example: Curve::from_text("y^3 + x^7 + x^5*y").tjurina_number()
    [[nodiscard]] std::int64_t tjurina_number() const;

    // Whether the germ is weighted homogeneous in some analytic coordinates.
    // Example: Curve::from_text("y^3 + x^7 + x^5*y").is_quasi_homogeneous()
    [[nodiscard]] bool is_quasi_homogeneous() const;

    // The values of the differentials on a branch. The value of a dx + b dy is 1 more than the order of a x'(t) + b
    // y'(t).
    // Example: Curve::from_text("(y^2 - x^3)^2 - x^5*y").differential_values()
    [[nodiscard]] DifferentialValues differential_values() const;

    // The curves of maximal contact of a branch. Their intersection numbers with it are the minimal generators of its
    // semigroup.
    // Example: Curve::from_text("(y^2 - x^3)^2 - x^5*y").maximal_contact_curves()
    [[nodiscard]] std::vector<Ideal> maximal_contact_curves() const;
};

class OfIdeal : public OfCurve {
  public:
    using OfCurve::OfCurve;

    // ---- Branches

    // The branch that two polynomials in one variable parametrise. It is the germ at the parameter 0, which they must
    // cover once.
    // Example: Ideal("x^4, x^6 + x^7").parametrised_branch()
    [[nodiscard]] Curve parametrised_branch() const;

    // The intersection number of two curves. It is taken at the origin, and is infinite if they share a branch.
    //   with: The other curve.
    // Example: Ideal("y^2 - x^3").intersection_number(Ideal("y^2 + x^3"))
    [[nodiscard]] Extended intersection_number(const Ideal &with) const;

    // The vertices of the Newton polygon. Each is the exponents of the two variables, and those of the first ascend.
    // Example: Ideal("y^3, x^2*y, x^5").newton_polygon()
    [[nodiscard]] std::vector<std::pair<std::int64_t, std::int64_t>> newton_polygon() const;

    // ---- Integral closure and multiplier ideals

    // Generators of the integral closure. They generate it in the local ring at the origin.
    // Example: Ideal("y^2, x^3").integral_closure()
    [[nodiscard]] Ideal integral_closure() const;

    // Whether polynomials are integral over the ideal.
    //   element: The polynomial, or several.
    // Example: Ideal("x^2*y").is_integral_over(Ideal("y^2, x^3"))
    [[nodiscard]] bool is_integral_over(const Ideal &ideal) const;

    // Whether the ideal is integrally closed.
    // Example: Ideal("y^2, x^3").is_integrally_closed()
    [[nodiscard]] bool is_integrally_closed() const;

    // Whether the ideal is a reduction of another. At the origin it then lies in the other, and has the same integral
    // closure.
    //   of: The other ideal.
    // Example: Ideal("y^2, x^3").is_reduction_of(Ideal("y^2, x^2*y, x^3"))
    [[nodiscard]] bool is_reduction_of(const Ideal &of) const;

    // ---- Invariants

    // The mixed multiplicity of two ideals. It is the intersection number of a generic element of each. Neither may
    // have a fixed part.
    //   with: The other ideal.
    // Example: Ideal("y^2, x^3").mixed_multiplicity(Ideal("y^3, x^2"))
    [[nodiscard]] std::int64_t mixed_multiplicity(const Ideal &with) const;

    // ---- Families

    // Polynomials in the parameters, off whose zeros the base points are the generic ones. They are irreducible over Q.
    // Some of their zeros may be harmless. Without parameters there are none.
    // Example: Ideal("y^2 - x^3, x^2*y").conditions()
    [[nodiscard]] std::vector<Ideal> conditions() const;

    // Exactly the values of the one parameter at which the base points change. Points, weights and fixed branches
    // count, and Galois orbits do not. Without a parameter there are none.
    // Example: Ideal("y^2 - x^3, x^2*y").special_values()
    [[nodiscard]] std::vector<SpecialValue> special_values() const;

    // That of the base points, and not of the branches.
    using OfCluster::multiplicities;

    // That of the base points, and not of the branches.
    using OfCluster::intersection_matrix;
};

} // namespace detail::bases

// A short polynomial whose one branch has a given semigroup.
//   semigroup: The minimal generators.
// Example: semigroup_equation(Integers{4, 6, 13})
[[nodiscard]] inline Ideal semigroup_equation(const Integers &semigroup);

// Every base point of a system, an ideal or a map, wherever it lies. Generators in two variables are made homogeneous
// to their greatest degree, or bidegree on p1xp1. Homogeneous ones in three lie on the projective plane.
//   surface: Where to look; affine unless the generators are homogeneous in three variables.
// Example: base_locus(Ideal("y^2 - x^3, x^2*y + x*y"), "projective")
[[nodiscard]] inline PlaneBaseLocus base_locus(const Forms &ideal, const std::optional<std::string> &surface = {});

// The cluster at one place of the base locus, for any local operation.
//   index: The place.
//   surface: Where to look, as for the base locus.
// Example: place_cluster(Ideal("y^2 - x^3, x^2*y + x*y"), 1)
[[nodiscard]] inline Cluster place_cluster(const Forms &ideal, std::size_t index, const std::optional<std::string> &surface = {});

// The divisor classes on the surface blown up at a base locus. The points come by place, then by conjugate, then in the
// order of their cluster.
//   surface: The surface; projective unless given.
// Example: blown_up_surface(Ideal("x*y, x, y"))
[[nodiscard]] inline BlownUpSurface blown_up_surface(const Forms &ideal, const std::optional<std::string> &surface = {});

// Every singular point of a reduced curve, with its genus.
//   surface: Where to look; projective unless given.
// Example: singular_places(Ideal("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27"))
[[nodiscard]] inline CurveSingularities singular_places(const Forms &ideal, const std::optional<std::string> &surface = {});

// The geometric genus of a reduced curve, and its number of components.
//   surface: Where delta is summed; projective unless given.
// Example: curve_genus(Ideal("y^2 - x^5 - 1"))
[[nodiscard]] inline CurveGenus curve_genus(const Forms &ideal, const std::optional<std::string> &surface = {});

// Where two curves, the two generators, meet, and how often.
//   surface: Where to look; projective unless given.
// Example: intersection_places(Ideal("y^2 - x^3, y - x^2"))
[[nodiscard]] inline CurveIntersection intersection_places(const Forms &ideal, const std::optional<std::string> &surface = {});

// The curves of a given degree through weighted clusters. Each cluster is that of a place or of an ideal at a point,
// with any weights. Its conjugates count too. The basis is written in the two affine variables.
//   through: The clusters, such as 'x, y at 0, 0; (x - 1, y)^2 at 1, 0'.
//   degree: The degree, or on p1xp1 that in the first variable.
//   second: On p1xp1, the degree in the second variable.
// Example: curves_through({Ideal("x^2, y").at("0, 0").base_points(), Ideal("x - 1, y - 1").at("1, 1").base_points()}, 2)
[[nodiscard]] inline CurveSystem curves_through(const std::vector<Cluster> &through, std::uint64_t degree, const std::optional<std::uint64_t> &second = {});

// The adjoints of a reduced projective curve. They go through each point of multiplicity e, infinitely near ones too,
// with e - 1.
//   degree: Their degree; 3 less than the curve's unless given.
// Example: adjoint_curves(Ideal("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27"), 2)
[[nodiscard]] inline CurveSystem adjoint_curves(const Forms &ideal, const std::optional<std::uint64_t> &degree = {});

// The g for which g dx / f_y is a basis of the regular differentials of a reduced curve f.
// Example: regular_differentials(Ideal("y^2 - x^5 - 1"))
[[nodiscard]] inline Forms regular_differentials(const Forms &ideal);

// Whether two clusters have the same points, weights and fixed part. Clusters with coordinates are equal only in one
// ring and at the same places. Those without are equal if they agree point by point.
//   with: The other ideal.
// Example: base_points(Ideal("y^2, x^3")) == base_points(Ideal("y^2 - x^3, x^3, x^2*y"))
[[nodiscard]] inline bool operator==(const Cluster &cluster, const Cluster &with);

} // namespace basepoints

#endif
