-- Generated from src/operations by tools/generate. Do not edit it.

topic "Base points"

operationPage("base_points", basePoints,
    "the weighted cluster of base points",
    {"basePoints(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Strategy => String => "\"blow-up\" or \"puiseux\"; the route; both give the same cluster",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {"It is the minimal log-resolution of the ideal at the origin, and includes the singular points of the fixed part. Conjugate points each count."},
    "basePoints(ideal(y^2 - x^3, x^2*y))")

operationPage("stages", algorithmStages,
    "the four clusters that the paper's algorithm passes through",
    {"algorithmStages(topology)"},
    {"topology" => CurveTopology => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"name\"", ": ", ofClass String, ". What was done to reach it."},
        LI {TT "\"cluster\"", ": ", ofClass WeightedCluster, ". Its points, each with the least value of a generator."},
        LI {TT "\"generator values\"", ": ", ofClass List, ", ", "each entry ", ofClass List, ", ", "of integers", ", or ", TO infinity, ". The values of each generator at its points. Those of 0 are infinite."},
        LI {TT "\"previous\"", ": ", ofClass List, ", ", "each entry ", ofClass ZZ, ", ", "or ", TO null, ". The index of each point in the stage before; none if it was added."},
        LI {TT "\"dropped\"", ": ", ofClass List, ", ", "of indices", ". The points of the stage before that this one lacks."}}},
    {"The last is that of the base points."},
    "algorithmStages(ideal(y^2 - x^3, x^2*y))")

operationPage("virtual_values", virtualValues,
    "the value at each point: the coefficient of its exceptional curve",
    {"virtualValues(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {},
    "virtualValues(ideal(y^2 - x^3, x^2*y))")

operationPage("virtual_multiplicities", virtualMultiplicities,
    "the multiplicity at each point",
    {"virtualMultiplicities(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {},
    "virtualMultiplicities(ideal(y^2 - x^3, x^2*y))")

operationPage("excesses", excesses,
    "the excess at each point",
    {"excesses(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {"It is the multiplicity less those of the points proximate to it."},
    "excesses(ideal(y^2 - x^3, x^2*y))")

operationPage("proximities", proximities,
    "the points to which each point is proximate",
    {"proximities(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass List, ", ", "of indices"},
    {},
    {"The parent comes first. The origin has none, and a satellite two."},
    "proximities(ideal(y^2 - x^3, x^2*y))")

operationPage("proximity_matrix", proximityMatrix,
    "the proximity matrix",
    {"proximityMatrix(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Matrix,
    {},
    {"It has 1 on the diagonal, and -1 where the row's point is proximate to the column's."},
    "proximityMatrix(ideal(y^2 - x^3, x^2*y))")

operationPage("intersection_matrix", intersectionMatrix,
    "the intersection matrix of the exceptional curves",
    {"intersectionMatrix(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Matrix,
    {},
    {},
    "intersectionMatrix(ideal(y^2 - x^3, x^2*y))")

operationPage("self_intersections", selfIntersections,
    "the self-intersection of each exceptional curve",
    {"selfIntersections(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {},
    "selfIntersections(ideal(y^2 - x^3, x^2*y))")

operationPage("dual_graph", dualGraphEdges,
    "the pairs of points whose exceptional curves meet",
    {"dualGraphEdges(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass Sequence, ", ", "of ", ofClass ZZ, " and ", ofClass ZZ},
    {},
    {},
    "dualGraphEdges(ideal(y^2 - x^3, x^2*y))")

operationPage("canonical_divisor", relativeCanonicalDivisor,
    "the coefficients of the relative canonical divisor",
    {"relativeCanonicalDivisor(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {},
    "relativeCanonicalDivisor(ideal(y^2 - x^3, x^2*y))")

operationPage("orbits", galoisOrbits,
    "the Galois orbit of each point, over the coefficient field",
    {"galoisOrbits(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"of indices"},
    {},
    {},
    "galoisOrbits(ideal(y^2 + x^2, x^3))")

operationPage("coordinates", pointCoordinates,
    "where a point lies",
    {"pointCoordinates(cluster, index)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "index" => ZZ => "the point",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"slopes\"", ": ", ofClass List, ", ", "each entry ", ofClass RingElement, ", ", "written with the root r", ", or ", TO null, ". The slope of each point after the origin, in r; none where it is vertical."},
        LI {TT "\"minimal polynomial\"", ": ", ofClass RingElement, ", ", "written with the root r", ". The minimal polynomial of r. Conjugate points belong to its different roots."}}},
    {"Slope c leads to the chart x = x', y = x'(c + y'), and a vertical one to x = x'y', y = y'."},
    "pointCoordinates(ideal(y^2 + x^2, x^3), 1)")

operationPage("fixed_polynomial", fixedPart,
    "the fixed part: the generators' common factor at the origin",
    {"fixedPart(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    RingElement,
    {},
    {"It is 1 if there is none, and is determined up to a unit."},
    "fixedPart(ideal(x^2*y, x^4))")

operationPage("fixed_factors", fixedFactors,
    "the square-free factors of the fixed part, with their exponents",
    {"fixedFactors(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass Sequence, ", ", "of ", ofClass RingElement, " and ", ofClass ZZ},
    {},
    {},
    "fixedFactors(ideal(x^2*y, x^4))")

operationPage("fixed_branches", fixedBranches,
    "where the branches of the fixed part meet the exceptional curves",
    {"fixedBranches(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"meets\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The point whose exceptional curve it meets; none if the cluster is empty."},
        LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent in the fixed part."}}},
    {},
    "fixedBranches(ideal(x^2*y, x^4))")

topic "Branches"

operationPage("branches", branches,
    "the branches of the product of the generators",
    {"branches(curve)"},
    {"curve" => CurveBranches => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    CurveBranches,
    {},
    {"They are the complex branches at the origin, with their Puiseux series. The generators need be neither reduced nor coprime, and those that are 0 are left out. Text may also be a parametrisation, such as x = t^2, y = t^3."},
    "branches(ideal((y^2 - x^3)*(y - x^2)))")

operationPage("parametrised_branch", parametrisedBranch,
    "the branch that two polynomials in one variable parametrise",
    {"parametrisedBranch(ideal)"},
    {"ideal" => Ideal},
    CurveBranches,
    {},
    {"It is the germ at the parameter 0, which they must cover once."},
    "parametrisedBranch(ideal(x^4, x^6 + x^7))")

operationPage("generic_element", genericElement,
    "the equisingularity class of a generic element",
    {"genericElement(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    CurveTopology,
    {},
    {"The cluster must be consistent."},
    "genericElement(ideal(y^2 - x^3, x^2*y))")

operationPage("intersection_number", intersectionNumber,
    "the intersection number of two curves",
    {"intersectionNumber(curve, with)"},
    {"curve" => RingElement,
        "with" => RingElement => "the other curve",
        Center => List => "where to work, in place of the origin"},
    ZZ => {"or ", TO infinity},
    {},
    {"It is taken at the origin, and is infinite if they share a branch."},
    "intersectionNumber(y^2 - x^3, y^2 + x^3)")

operationPage("newton_polygon", newtonPolygon,
    "the vertices of the Newton polygon",
    {"newtonPolygon(ideal)"},
    {"ideal" => Ideal,
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass Sequence, ", ", "of ", ofClass ZZ, " and ", ofClass ZZ},
    {},
    {"Each is the exponents of the two variables, and those of the first ascend."},
    "newtonPolygon(ideal(y^3, x^2*y, x^5))")

operationPage("topology", branchTopology,
    "the discrete data of the branches, without their series",
    {"branchTopology(topology)"},
    {"topology" => CurveTopology => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    CurveTopology,
    {},
    {},
    "branchTopology(ideal((y^2 - x^3)*(y - x^2)))")

operationPage("parametrisation", parametrization,
    "the series of one branch",
    {"parametrization(curve, branch)", "parametrization(curve, branch, order)"},
    {"curve" => CurveBranches => "or an ideal",
        "branch" => ZZ => "the branch",
        "order" => ZZ => "give the series up to t^N, excluded; by default, until it differs from the others",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"x\"", ": ", ofClass RingElement, ", ", "written with the root r", ". The first variable."},
        LI {TT "\"y\"", ": ", ofClass RingElement, ", ", "written with the root r", ". The second variable, with every term below the order."},
        LI {TT "\"minimal polynomial\"", ": ", ofClass RingElement, ", ", "written with the root r", ". The minimal polynomial of r. Conjugate branches belong to its different roots."}}},
    {},
    "parametrization(ideal(y^2 - 2*x^2 - x^3), 0, 4)")

operationPage("separating_order", separatingOrder,
    "an order at which a branch's series differs from all the others",
    {"separatingOrder(curve, branch)"},
    {"curve" => CurveBranches => "or an ideal",
        "branch" => ZZ => "the branch",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {},
    "separatingOrder(ideal((y^2 - x^3)*(y - x^2)), 0)")

operationPage("conjugates", conjugateBranches,
    "the branches that are conjugate to one, itself included",
    {"conjugateBranches(curve, branch)"},
    {"curve" => CurveBranches => "or an ideal",
        "branch" => ZZ => "the branch",
        Center => List => "where to work, in place of the origin"},
    List => {"of indices"},
    {},
    {},
    "conjugateBranches(ideal(y^2 - 2*x^2 - x^3), 0)")

operationPage("characteristic_exponents", characteristicExponents,
    "the characteristic exponents of a branch",
    {"characteristicExponents(topology, branch)"},
    {"topology" => CurveTopology => "or an ideal",
        "branch" => ZZ => "the branch",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {"A smooth branch has 1 alone."},
    "characteristicExponents(ideal((y^2 - x^3)^2 - 4*x^5*y - x^7), 0)")

operationPage("puiseux_pairs", puiseuxPairs,
    "the Puiseux pairs of a branch",
    {"puiseuxPairs(topology, branch)"},
    {"topology" => CurveTopology => "or an ideal",
        "branch" => ZZ => "the branch",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass Sequence, ", ", "of ", ofClass ZZ, " and ", ofClass ZZ},
    {},
    {"The cusp has the one pair (3, 2)."},
    "puiseuxPairs(ideal((y^2 - x^3)^2 - 4*x^5*y - x^7), 0)")

operationPage("multiplicity_sequence", branchMultiplicitySequence,
    "the multiplicity sequence of a branch",
    {"branchMultiplicitySequence(topology, branch)"},
    {"topology" => CurveTopology => "or an ideal",
        "branch" => ZZ => "the branch",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {},
    "branchMultiplicitySequence(ideal((y^2 - x^3)^2 - 4*x^5*y - x^7), 0)")

operationPage("semigroup", branchSemigroup,
    "the minimal generators of the semigroup of a branch",
    {"branchSemigroup(topology, branch)"},
    {"topology" => CurveTopology => "or an ideal",
        "branch" => ZZ => "the branch",
        Center => List => "where to work, in place of the origin"},
    List => {"of integers"},
    {},
    {},
    "branchSemigroup(ideal((y^2 - x^3)^2 - 4*x^5*y - x^7), 0)")

operationPage("conductor", branchConductor,
    "the conductor of the semigroup of a branch",
    {"branchConductor(topology, branch)"},
    {"topology" => CurveTopology => "or an ideal",
        "branch" => ZZ => "the branch",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {},
    "branchConductor(ideal((y^2 - x^3)^2 - 4*x^5*y - x^7), 0)")

operationPage("branch_multiplicities", branchMultiplicities,
    "how often each branch divides each generator",
    {"branchMultiplicities(topology)"},
    {"topology" => CurveTopology => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass List, ", ", "each entry ", ofClass ZZ, ", ", "or ", TO infinity},
    {},
    {"There is a row for each branch. The entries of a generator that is 0 are infinite."},
    "branchMultiplicities(ideal(x^2*y, y*(y^2 - x^3)))")

operationPage("branch_intersections", (intersectionMatrix, CurveTopology),
    "the intersection numbers of the branches",
    {"intersectionMatrix(topology)"},
    {"topology" => CurveTopology,
        Center => List => "where to work, in place of the origin"},
    Matrix,
    {},
    {"The diagonal is 0."},
    "intersectionMatrix(branches {(y^2 - x^3)*(y - x^2)})")

operationPage("delta_invariant", deltaInvariant,
    "the delta invariant of the reduced curve",
    {"deltaInvariant(topology)"},
    {"topology" => CurveTopology => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {},
    "deltaInvariant(ideal((y^2 - x^3)*(y - x^2)))")

operationPage("milnor_number", milnorNumber,
    "the Milnor number of the reduced curve",
    {"milnorNumber(topology)"},
    {"topology" => CurveTopology => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ => {"or ", TO infinity},
    {},
    {"In characteristic p it is the colength of the partial derivatives, which may be infinite."},
    "milnorNumber(ideal((y^2 - x^3)*(y - x^2)))")

operationPage("singular_points", singularPoints,
    "the cluster of the reduced curve's singular points at the origin",
    {"singularPoints(topology)"},
    {"topology" => CurveTopology => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {"Its fixed part is the branches, and it has no coordinates."},
    "singularPoints(ideal((y^2 - x^3)*(y - x^2)))")

topic "The singularity of a curve"

operationPage("singularity", curveSingularity,
    "all about the singularity of a reduced curve",
    {"curveSingularity(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"smooth\"", ": ", ofClass Boolean, ". Whether the multiplicity is 1."},
        LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". The multiplicity."},
        LI {TT "\"branches\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". The type of each branch.", UL {
            LI {TT "\"characteristic exponents\"", ": ", ofClass List, ", ", "of integers", ". Its multiplicity, then the exponents at which the gcd falls."},
            LI {TT "\"semigroup\"", ": ", ofClass List, ", ", "of integers", ". The minimal generators of its semigroup."}}},
        LI {TT "\"delta\"", ": ", ofClass ZZ, ". The delta invariant."},
        LI {TT "\"milnor number\"", ": ", ofClass ZZ, ", ", "or ", TO infinity, ", or ", TO null, ". The Milnor number."},
        LI {TT "\"log canonical threshold\"", ": ", ofClass QQ, ". The log canonical threshold."},
        LI {TT "\"arnold name\"", ": ", ofClass String, ", ", "or ", TO null, ". Arnold's name, if the modality is at most 2."},
        LI {TT "\"modality\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The modality, if it is at most 2."},
        LI {TT "\"spectrum\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ", or ", TO null, ". The spectrum, between 0 and 2.", UL {
            LI {TT "\"number\"", ": ", ofClass QQ, ". The number."},
            LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often it counts."}}},
        LI {TT "\"spectral pairs\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ", or ", TO null, ". The spectral pairs.", UL {
            LI {TT "\"number\"", ": ", ofClass QQ, ". The spectral number."},
            LI {TT "\"weight\"", ": ", ofClass ZZ, ". The weight: 0, 1 or 2."},
            LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often the pair occurs."}}},
        LI {TT "\"monodromy\"", ": ", ofClass HashTable, ", ", "with the keys below", ", or ", TO null, ". The monodromy.", UL {
            LI {TT "\"characteristic polynomial\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". The factors of its characteristic polynomial.", UL {
                LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
                LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent."}}},
            LI {TT "\"jordan blocks\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". Each root of these factors is the eigenvalue of one Jordan block of size 2.", UL {
                LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
                LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent."}}},
            LI {TT "\"order\"", ": ", ofClass ZZ, ", ", "or ", TO infinity, ". Its order."}}},
        LI {TT "\"alexander polynomial\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ", or ", TO null, ". The Alexander polynomial in one variable.", UL {
            LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
            LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent."}}},
        LI {TT "\"multivariable alexander\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ", or ", TO null, ". The Alexander polynomial in a variable for each branch.", UL {
            LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
            LI {TT "\"monomial\"", ": ", ofClass List, ", ", "of integers", ". The monomial, as an exponent for each branch."},
            LI {TT "\"exponent\"", ": ", ofClass ZZ, ". The exponent of the factor."}}},
        LI {TT "\"polar quotients\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ", or ", TO null, ". The polar quotients.", UL {
            LI {TT "\"number\"", ": ", ofClass QQ, ". The number."},
            LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often it counts."}}},
        LI {TT "\"sufficiency degree\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The degree above which no term changes the topological type."},
        LI {TT "\"generic b exponents\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ", or ", TO null, ". For one branch, Yano's b-exponents of a generic one of its type.", UL {
            LI {TT "\"number\"", ": ", ofClass QQ, ". The number."},
            LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often it counts."}}},
        LI {TT "\"least tjurina number\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". For one branch, the least Tjurina number of its type."},
        LI {TT "\"notes\"", ": ", ofClass List, ", ", "each entry ", ofClass String, ". Sentences that say why a member is none, where the field or the input is the cause."}}},
    {"Several generators stand for their product, and a cluster for a generic element. The subcommand adds the Tjurina number with `--include analytic`, and for one branch its differentials and curves of maximal contact with `--include branch`."},
    "curveSingularity(ideal((y^2 - x^3)*(x^2 - y^3)))")

operationPage("arnold_name", arnoldName,
    "Arnold's name for the singularity, such as E_12",
    {"arnoldName(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    String => {"or ", TO null},
    {},
    {"There is none if the modality is 3 or more."},
    "arnoldName(ideal(y^3 + x^7 + x^5*y))")

operationPage("spectrum", curveSpectrum,
    "the spectrum",
    {"curveSpectrum(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"number\"", ": ", ofClass QQ, ". The number."},
        LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often it counts."}}},
    {"The numbers ascend, and lie between 0 and 2. Those of Singular's gmssing.lib are 1 less."},
    "curveSpectrum(ideal(y^2 - x^5))")

operationPage("spectral_pairs", spectralPairs,
    "the spectral pairs",
    {"spectralPairs(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"number\"", ": ", ofClass QQ, ". The spectral number."},
        LI {TT "\"weight\"", ": ", ofClass ZZ, ". The weight: 0, 1 or 2."},
        LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often the pair occurs."}}},
    {"A Jordan block of size 2 gives weight 2 to a number below 1, and weight 0 to that number plus 1. All others have weight 1."},
    "spectralPairs(ideal((y^2 - x^3)*(x^2 - y^3)))")

operationPage("monodromy", curveMonodromy,
    "the monodromy: characteristic polynomial, Jordan blocks and order",
    {"curveMonodromy(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"characteristic polynomial\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". The factors of its characteristic polynomial.", UL {
            LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
            LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent."}}},
        LI {TT "\"jordan blocks\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". Each root of these factors is the eigenvalue of one Jordan block of size 2.", UL {
            LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
            LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent."}}},
        LI {TT "\"order\"", ": ", ofClass ZZ, ", ", "or ", TO infinity, ". Its order."}}},
    {},
    "curveMonodromy(ideal((y^2 - x^3)*(x^2 - y^3)))")

operationPage("alexander_polynomial", alexanderPolynomial,
    "the Alexander polynomial in one variable, as cyclotomic factors",
    {"alexanderPolynomial(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
        LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent."}}},
    {"It is the characteristic polynomial of the monodromy."},
    "alexanderPolynomial(ideal((y^2 - x^3)*(x^2 - y^3)))")

operationPage("alexander_coefficients", alexanderCoefficients,
    "the Alexander polynomial in one variable, expanded",
    {"alexanderCoefficients(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass ZZ},
    {},
    {"The coefficients go from the constant one up."},
    "alexanderCoefficients(ideal((y^2 - x^3)*(x^2 - y^3)))")

operationPage("multivariable_alexander", multivariableAlexander,
    "the Alexander polynomial in a variable for each branch, factored",
    {"multivariableAlexander(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"order\"", ": ", ofClass ZZ, ". The order of its roots."},
        LI {TT "\"monomial\"", ": ", ofClass List, ", ", "of integers", ". The monomial, as an exponent for each branch."},
        LI {TT "\"exponent\"", ": ", ofClass ZZ, ". The exponent of the factor."}}},
    {},
    "multivariableAlexander(ideal((y^2 - x^3)*(x^2 - y^3)))")

operationPage("alexander_terms", alexanderTerms,
    "the Alexander polynomial in a variable for each branch, expanded",
    {"alexanderTerms(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"monomial\"", ": ", ofClass List, ", ", "of integers", ". An exponent for each branch."},
        LI {TT "\"coefficient\"", ": ", ofClass ZZ, ". The coefficient."}}},
    {},
    "alexanderTerms(ideal((y^2 - x^3)*(x^2 - y^3)))")

operationPage("polar_quotients", polarQuotients,
    "the polar quotients",
    {"polarQuotients(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"number\"", ": ", ofClass QQ, ". The number."},
        LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often it counts."}}},
    {"Each is the intersection number of the curve with a branch of a generic polar, over the multiplicity of that branch. It counts with the multiplicities of all such branches."},
    "polarQuotients(ideal((y^2 - x^3)^2 - x^5*y))")

operationPage("sufficiency_degree", sufficiencyDegree,
    "the degree above which no term changes the topological type",
    {"sufficiencyDegree(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {},
    "sufficiencyDegree(ideal((y^2 - x^3)^2 - x^5*y))")

operationPage("tjurina_number", tjurinaNumber,
    "the Tjurina number",
    {"tjurinaNumber(curve)"},
    {"curve" => CurveBranches => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {"It is the colength at the point of the equation and its two derivatives."},
    "tjurinaNumber(ideal(y^3 + x^7 + x^5*y))")

operationPage("is_quasi_homogeneous", isQuasiHomogeneous,
    "whether the germ is weighted homogeneous in some analytic coordinates",
    {"isQuasiHomogeneous(curve)"},
    {"curve" => CurveBranches => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Boolean,
    {},
    {},
    "isQuasiHomogeneous(ideal(y^3 + x^7 + x^5*y))")

operationPage("generic_b_exponents", genericBExponents,
    "Yano's b-exponents of a generic branch of the same type",
    {"genericBExponents(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"number\"", ": ", ofClass QQ, ". The number."},
        LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". How often it counts."}}},
    {"Their negatives are the roots of its reduced Bernstein-Sato polynomial."},
    "genericBExponents(ideal(y^3 + x^7 + x^5*y))")

operationPage("least_tjurina_number", leastTjurinaNumber,
    "the least Tjurina number of a branch of the same type",
    {"leastTjurinaNumber(curve)"},
    {"curve" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {},
    "leastTjurinaNumber(ideal((y^2 - x^3)^2 - x^5*y))")

operationPage("differential_values", differentialValues,
    "the values of the differentials on a branch",
    {"differentialValues(curve)"},
    {"curve" => CurveBranches => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"generators\"", ": ", ofClass List, ", ", "of integers", ". The fewest from which adding the semigroup gives all."},
        LI {TT "\"beyond semigroup\"", ": ", ofClass List, ", ", "of integers", ". Those that the semigroup lacks."}}},
    {"The value of a dx + b dy is 1 more than the order of a x'(t) + b y'(t)."},
    "differentialValues(ideal((y^2 - x^3)^2 - x^5*y))")

operationPage("maximal_contact_curves", maximalContactCurves,
    "the curves of maximal contact of a branch",
    {"maximalContactCurves(curve)"},
    {"curve" => CurveBranches => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass RingElement},
    {},
    {"Their intersection numbers with it are the minimal generators of its semigroup."},
    "maximalContactCurves(ideal((y^2 - x^3)^2 - x^5*y))")

topic "Equations and filtrations"

operationPage("curve_equations", curveEquations,
    "short polynomials with given branch data",
    {"curveEquations(topology)"},
    {"topology" => CurveTopology => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Ideal,
    {},
    {"There is one for each generator of the data. The branches may come in another order."},
    "curveEquations(ideal((y - x)^2*(x + y) + x^5))")

operationPage("semigroup_equation", semigroupEquation,
    "a short polynomial whose one branch has a given semigroup",
    {"semigroupEquation(semigroup)"},
    {"semigroup" => List => "the minimal generators"},
    RingElement,
    {},
    {},
    "semigroupEquation({4, 6, 13})")

operationPage("point_filtration", pointFiltration,
    "the complete ideals of a point's valuation",
    {"pointFiltration(cluster, index, until)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "index" => ZZ => "the point",
        "until" => ZZ => "the last value, included",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"ideals\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". One ideal for each value that some germ has.", UL {
            LI {TT "\"value\"", ": ", ofClass ZZ, ". The least value of its elements."},
            LI {TT "\"dimension\"", ": ", ofClass ZZ, ". Its dimension over the next ideal: a coefficient of the Poincare series."},
            LI {TT "\"colength\"", ": ", ofClass ZZ, ". Its colength."},
            LI {TT "\"generators\"", ": ", ofClass Ideal, ", ", "or ", TO null, ". None if the valuation has no coordinates over the field."}}},
        LI {TT "\"poincare numerator\"", ": ", ofClass List, ", ", "of integers", ". The Poincare series has a factor 1 - t^a for each of these."},
        LI {TT "\"poincare denominator\"", ": ", ofClass List, ", ", "of integers", ". And it is divided by 1 - t^b for each of these."}}},
    {"The valuation is the order along its exceptional curve. They come with their Poincare series."},
    "pointFiltration(ideal(y^2, x^3), 2, 6)")

operationPage("branch_filtration", branchFiltration,
    "the complete ideals of a branch's valuation",
    {"branchFiltration(curve, until)", "branchFiltration(curve, until, branch)"},
    {"curve" => WeightedCluster => "or an ideal",
        "until" => ZZ => "the last value, included",
        "branch" => ZZ => "the branch, if there are several",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"ideals\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". One ideal for each value that some germ has.", UL {
            LI {TT "\"value\"", ": ", ofClass ZZ, ". The least value of its elements."},
            LI {TT "\"dimension\"", ": ", ofClass ZZ, ". Its dimension over the next ideal: a coefficient of the Poincare series."},
            LI {TT "\"colength\"", ": ", ofClass ZZ, ". Its colength."},
            LI {TT "\"generators\"", ": ", ofClass Ideal, ", ", "or ", TO null, ". None if the valuation has no coordinates over the field."}}},
        LI {TT "\"poincare numerator\"", ": ", ofClass List, ", ", "of integers", ". The Poincare series has a factor 1 - t^a for each of these."},
        LI {TT "\"poincare denominator\"", ": ", ofClass List, ", ", "of integers", ". And it is divided by 1 - t^b for each of these."}}},
    {"The valuation is the intersection number with the branch. They come with their Poincare series. The curve must be reduced."},
    "branchFiltration(ideal(y^2 - x^3), 7)")

topic "Integral closure and multiplier ideals"

operationPage("integral_closure", localIntegralClosure,
    "generators of the integral closure",
    {"localIntegralClosure(ideal)"},
    {"ideal" => Ideal,
        Center => List => "where to work, in place of the origin"},
    Ideal,
    {},
    {"They generate it in the local ring at the origin."},
    "localIntegralClosure(ideal(y^2, x^3))")

operationPage("complete_ideal", completeIdeal,
    "generators of the complete ideal of a cluster",
    {"completeIdeal(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Ideal,
    {},
    {"The fixed part is included, and the weights need not be consistent."},
    "completeIdeal(ideal(y^2, x^3))")

operationPage("multiplier_ideal", multiplierIdeal,
    "generators of a multiplier ideal",
    {"multiplierIdeal(cluster, at)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "at" => QQ => "the exponent",
        Center => List => "where to work, in place of the origin"},
    Ideal,
    {},
    {},
    "multiplierIdeal(ideal(y^2, x^3), 7/6)")

operationPage("multiplier_cluster", multiplierCluster,
    "the cluster of a multiplier ideal, on the same points",
    {"multiplierCluster(cluster, at)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "at" => QQ => "the exponent",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {},
    "multiplierCluster(ideal(y^2, x^3), 7/6)")

operationPage("is_integral_over", isIntegralOver,
    "whether polynomials are integral over the ideal",
    {"isIntegralOver(element, ideal)"},
    {"element" => Ideal => "the polynomial, or several",
        "ideal" => Ideal,
        Center => List => "where to work, in place of the origin"},
    Boolean,
    {},
    {},
    "isIntegralOver(ideal(x^2*y), ideal(y^2, x^3))")

operationPage("is_integrally_closed", isIntegrallyClosed,
    "whether the ideal is integrally closed",
    {"isIntegrallyClosed(ideal)"},
    {"ideal" => Ideal,
        Center => List => "where to work, in place of the origin"},
    Boolean,
    {},
    {},
    "isIntegrallyClosed(ideal(y^2, x^3))")

operationPage("is_reduction_of", isReductionOf,
    "whether the ideal is a reduction of another",
    {"isReductionOf(ideal, of)"},
    {"ideal" => Ideal,
        "of" => Ideal => "the other ideal",
        Center => List => "where to work, in place of the origin"},
    Boolean,
    {},
    {"At the origin it then lies in the other, and has the same integral closure."},
    "isReductionOf(ideal(y^2, x^3), ideal(y^2, x^2*y, x^3))")

operationPage("values_of", (virtualValues, WeightedCluster, Ideal),
    "the values of polynomials at the points of the cluster",
    {"virtualValues(cluster, of)"},
    {"cluster" => WeightedCluster,
        "of" => Ideal => "the polynomials",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass List, ", ", "of integers", ", or ", TO infinity},
    {},
    {"There is a row for each polynomial. The values of 0 are infinite."},
    "virtualValues(basePoints ideal(y^2, x^3), ideal(x, y^2 - x^3))")

topic "Invariants"

operationPage("ideal_order", idealOrder,
    "the order: the least multiplicity of one of the ideal's curves",
    {"idealOrder(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {"For one curve, this is its multiplicity at the origin."},
    "idealOrder(ideal(y^2 - x^3, x^2*y))")

operationPage("hilbert_samuel_multiplicity", hilbertSamuelMultiplicity,
    "the Hilbert-Samuel multiplicity",
    {"hilbertSamuelMultiplicity(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ => {"or ", TO infinity},
    {},
    {"It is infinite if there is a fixed part."},
    "hilbertSamuelMultiplicity(ideal(y^2 - x^3, x^2*y))")

operationPage("colength", closureColength,
    "the colength of the integral closure",
    {"closureColength(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ => {"or ", TO infinity},
    {},
    {"It is infinite if there is a fixed part."},
    "closureColength(ideal(y^2 - x^3, x^2*y))")

operationPage("mixed_multiplicity", mixedMultiplicity,
    "the mixed multiplicity of two ideals",
    {"mixedMultiplicity(ideal, with)"},
    {"ideal" => Ideal,
        "with" => Ideal => "the other ideal",
        Center => List => "where to work, in place of the origin"},
    ZZ,
    {},
    {"It is the intersection number of a generic element of each. Neither may have a fixed part."},
    "mixedMultiplicity(ideal(y^2, x^3), ideal(y^3, x^2))")

operationPage("lojasiewicz_exponent", lojasiewiczExponent,
    "the Lojasiewicz exponent",
    {"lojasiewiczExponent(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    QQ => {"or ", TO infinity},
    {},
    {"It is the least t for which the generators are at least |(x, y)|^t near the origin, up to a constant. It is infinite if there is a fixed part."},
    "lojasiewiczExponent(ideal(y^2 - x^3, x^2*y))")

operationPage("log_canonical_threshold", logCanonicalThreshold,
    "the log canonical threshold",
    {"logCanonicalThreshold(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    QQ => {"or ", TO infinity},
    {},
    {"It is infinite for the unit ideal."},
    "logCanonicalThreshold(ideal(y^2, x^3))")

operationPage("jumping_numbers", jumps,
    "the jumping numbers below a bound",
    {"jumps(cluster)", "jumps(cluster, below)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "below" => QQ => "the bound, excluded; by default 1",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"number\"", ": ", ofClass QQ, ". The exponent at which the multiplier ideal shrinks."},
        LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ", ", "or ", TO infinity, ". The dimension of the quotient of the two ideals."},
        LI {TT "\"colength\"", ": ", ofClass ZZ, ", ", "or ", TO infinity, ". The colength of the smaller one."}}},
    {"They ascend, each with its multiplicity and the colength of its multiplier ideal."},
    "jumps(ideal(y^2, x^3), 3/2)")

operationPage("topological_zeta_function", topologicalZetaFunction,
    "the local topological zeta function and its poles",
    {"topologicalZetaFunction(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"numerator\"", ": ", ofClass List, ", ", "each entry ", ofClass ZZ, ". The coefficients of the numerator, from the constant one up."},
        LI {TT "\"denominator\"", ": ", ofClass List, ", ", "each entry ", ofClass ZZ, ". Those of the denominator."},
        LI {TT "\"poles\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". The poles.", UL {
            LI {TT "\"pole\"", ": ", ofClass QQ, ". Where it is."},
            LI {TT "\"order\"", ": ", ofClass ZZ, ". Its order, 1 or 2."}}}}},
    {},
    "topologicalZetaFunction(ideal(y^2 - x^3))")

operationPage("zariski_factors", zariskiFactors,
    "Zariski's factorisation of the complete ideal into simple ones",
    {"zariskiFactors(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"point\"", ": ", ofClass ZZ, ". Its last point."},
        LI {TT "\"exponent\"", ": ", ofClass ZZ, ". Its exponent."}}},
    {},
    "zariskiFactors(ideal(y^3, x^2*y, x^5))")

operationPage("simple_factor", simpleFactor,
    "the cluster of the simple complete ideal that ends at a point",
    {"simpleFactor(cluster, index)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "index" => ZZ => "the point",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {},
    "simpleFactor(ideal(y^2 - x^3, x^2*y), 2)")

operationPage("rees_valuations", reesValuations,
    "the points whose exceptional curves give Rees valuations",
    {"reesValuations(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    List => {"of indices"},
    {},
    {"The fixed branches give the others."},
    "reesValuations(ideal(y^3, x^2*y, x^5))")

topic "The whole plane"

operationPage("base_locus", planeBaseLocus,
    "every base point of a system, an ideal or a map, wherever it lies",
    {"planeBaseLocus(ideal)", "planeBaseLocus(ideal, surface)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three",
        "surface" => String => "\"affine\" or \"projective\" or \"p1xp1\"; where to look; affine unless the generators are homogeneous in three variables"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"places\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". Where the generators over their gcd vanish, or the reduced gcd is singular.", UL {
            LI {TT "\"coordinates\"", ": ", ofClass List, ", ", "each entry ", ofClass RingElement, ", ", "written with the root r", ", or ", TO infinity, ". Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z."},
            LI {TT "\"minimal polynomial\"", ": ", ofClass RingElement, ", ", "written with the root r", ", or ", TO null, ". That of r, whose roots give the points; none for a rational point."},
            LI {TT "\"conjugates\"", ": ", ofClass ZZ, ". The number of points."},
            LI {TT "\"cluster\"", ": ", ofClass WeightedCluster, ". The base points at one of them, over its residue field."}}},
        LI {TT "\"fixed curve\"", ": ", ofClass Ideal, ". The gcd of the generators."},
        LI {TT "\"moving part\"", ": ", ofClass Ideal, ", ", "or ", TO null, ". The generators that are not zero, over their gcd; none if that is 1."},
        LI {TT "\"moving class\"", ": ", ofClass List, ", ", "of integers", ", or ", TO null, ". The degree or bidegree of the moving system, then minus its multiplicity at each point. Like what follows, it is none on the affine plane or for forms of different degrees."},
        LI {TT "\"self intersection\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The number of points that two general members share outside the base points."},
        LI {TT "\"member components\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The number of components of a general member, in characteristic 0."},
        LI {TT "\"member genus\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The geometric genus of each of those."},
        LI {TT "\"birational\"", ": ", ofClass Boolean, ", ", "or ", TO null, ". For three forms on the projective plane, whether they are a birational map."},
        LI {TT "\"homaloidal type\"", ": ", ofClass List, ", ", "of integers", ", or ", TO null, ". The degree and the descending multiplicities of a birational map."}}},
    {"Generators in two variables are made homogeneous to their greatest degree, or bidegree on p1xp1. Homogeneous ones in three lie on the projective plane."},
    "planeBaseLocus(ideal(y^2 - x^3, x^2*y + x*y), \"projective\")")

operationPage("place_cluster", placeCluster,
    "the cluster at one place of the base locus, for any local operation",
    {"placeCluster(ideal, index)", "placeCluster(ideal, index, surface)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three",
        "index" => ZZ => "the place",
        "surface" => String => "\"affine\" or \"projective\" or \"p1xp1\"; where to look, as for the base locus"},
    WeightedCluster,
    {},
    {},
    "placeCluster(ideal(y^2 - x^3, x^2*y + x*y), 1)")

operationPage("blown_up_surface", blownUpSurface,
    "the divisor classes on the surface blown up at a base locus",
    {"blownUpSurface(ideal)", "blownUpSurface(ideal, surface)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three",
        "surface" => String => "\"affine\" or \"projective\" or \"p1xp1\"; the surface; projective unless given"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"moving class\"", ": ", ofClass List, ", ", "of integers", ". The class of the moving system."},
        LI {TT "\"canonical class\"", ": ", ofClass List, ", ", "of integers", ". The canonical class."},
        LI {TT "\"intersection form\"", ": ", ofClass Matrix, ". The intersection numbers of the basis."},
        LI {TT "\"exceptional curves\"", ": ", ofClass Matrix, ". A row for each point: the class of its exceptional curve once all are blown up."}}},
    {"The points come by place, then by conjugate, then in the order of their cluster."},
    "blownUpSurface(ideal(x*y, x, y))")

operationPage("singular_places", singularPlaces,
    "every singular point of a reduced curve, with its genus",
    {"singularPlaces(ideal)", "singularPlaces(ideal, surface)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three",
        "surface" => String => "\"affine\" or \"projective\" or \"p1xp1\"; where to look; projective unless given"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"places\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". The singular points.", UL {
            LI {TT "\"coordinates\"", ": ", ofClass List, ", ", "each entry ", ofClass RingElement, ", ", "written with the root r", ", or ", TO infinity, ". Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z."},
            LI {TT "\"minimal polynomial\"", ": ", ofClass RingElement, ", ", "written with the root r", ", or ", TO null, ". That of r, whose roots give the points; none for a rational point."},
            LI {TT "\"conjugates\"", ": ", ofClass ZZ, ". The number of points."},
            LI {TT "\"cluster\"", ": ", ofClass WeightedCluster, ". The base points at one of them, over its residue field."},
            LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". The multiplicity of the curve at each of the points."},
            LI {TT "\"delta\"", ": ", ofClass ZZ, ". The delta invariant of each."},
            LI {TT "\"branches\"", ": ", ofClass ZZ, ". The number of branches through each."}}},
        LI {TT "\"delta\"", ": ", ofClass ZZ, ". The sum of their delta invariants."},
        LI {TT "\"components\"", ": ", ofClass ZZ, ". The number of components over the algebraic closure."},
        LI {TT "\"genus\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The geometric genus; none unless there is one component."}}},
    {},
    "singularPlaces(ideal(x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27))")

operationPage("curve_genus", curveGenus,
    "the geometric genus of a reduced curve, and its number of components",
    {"curveGenus(ideal)", "curveGenus(ideal, surface)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three",
        "surface" => String => "\"affine\" or \"projective\" or \"p1xp1\"; where delta is summed; projective unless given"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"genus\"", ": ", ofClass ZZ, ", ", "or ", TO null, ". The geometric genus; none unless there is one component."},
        LI {TT "\"components\"", ": ", ofClass ZZ, ". The number of components over the algebraic closure."},
        LI {TT "\"delta\"", ": ", ofClass ZZ, ". The sum of the delta invariants of the singular points."}}},
    {},
    "curveGenus(ideal(y^2 - x^5 - 1))")

operationPage("intersection_places", intersectionPlaces,
    "where two curves, the two generators, meet, and how often",
    {"intersectionPlaces(ideal)", "intersectionPlaces(ideal, surface)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three",
        "surface" => String => "\"affine\" or \"projective\" or \"p1xp1\"; where to look; projective unless given"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"places\"", ": ", ofClass List, ", ", "each entry ", ofClass HashTable, ", ", "with the keys below", ". The common points.", UL {
            LI {TT "\"coordinates\"", ": ", ofClass List, ", ", "each entry ", ofClass RingElement, ", ", "written with the root r", ", or ", TO infinity, ". Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z."},
            LI {TT "\"minimal polynomial\"", ": ", ofClass RingElement, ", ", "written with the root r", ", or ", TO null, ". That of r, whose roots give the points; none for a rational point."},
            LI {TT "\"conjugates\"", ": ", ofClass ZZ, ". The number of points."},
            LI {TT "\"cluster\"", ": ", ofClass WeightedCluster, ". The base points at one of them, over its residue field."},
            LI {TT "\"multiplicity\"", ": ", ofClass ZZ, ". The intersection number at each of the points."}}},
        LI {TT "\"total\"", ": ", ofClass ZZ, ". The sum of the intersection numbers at all of them."}}},
    {},
    "intersectionPlaces(ideal(y^2 - x^3, y - x^2))")

operationPage("curves_through", curvesThrough,
    "the curves of a given degree through weighted clusters",
    {"curvesThrough(through, degree)", "curvesThrough(through, degree, second)"},
    {"through" => List => "the clusters, such as 'x, y at 0, 0; (x - 1, y)^2 at 1, 0'",
        "degree" => ZZ => "the degree, or on p1xp1 that in the first variable",
        "second" => ZZ => "on p1xp1, the degree in the second variable"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"basis\"", ": ", ofClass Ideal, ". A basis."},
        LI {TT "\"dimension\"", ": ", ofClass ZZ, ". The number of curves in the basis, less 1."},
        LI {TT "\"expected dimension\"", ": ", ofClass ZZ, ". That of all curves of the degree less the number of conditions, or -1 if that is less."},
        LI {TT "\"superabundance\"", ": ", ofClass ZZ, ". The number of conditions that depend on the others."}}},
    {"Each cluster is that of a place or of an ideal at a point, with any weights. Its conjugates count too. The basis is written in the two affine variables."},
    "curvesThrough({basePoints(ideal(x^2, y), Center => {0, 0}), basePoints(ideal(x - 1, y - 1), Center => {1, 1})}, 2)")

operationPage("adjoint_curves", adjointCurves,
    "the adjoints of a reduced projective curve",
    {"adjointCurves(ideal)", "adjointCurves(ideal, degree)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three",
        "degree" => ZZ => "their degree; 3 less than the curve's unless given"},
    HashTable => {"with the keys below"},
    {UL {
        LI {TT "\"basis\"", ": ", ofClass Ideal, ". A basis."},
        LI {TT "\"dimension\"", ": ", ofClass ZZ, ". The number of curves in the basis, less 1."},
        LI {TT "\"expected dimension\"", ": ", ofClass ZZ, ". That of all curves of the degree less the number of conditions, or -1 if that is less."},
        LI {TT "\"superabundance\"", ": ", ofClass ZZ, ". The number of conditions that depend on the others."}}},
    {"They go through each point of multiplicity e, infinitely near ones too, with e - 1."},
    "adjointCurves(ideal(x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27), 2)")

operationPage("regular_differentials", regularDifferentials,
    "the g for which g dx / f_y is a basis of the regular differentials of a reduced curve f",
    {"regularDifferentials(ideal)"},
    {"ideal" => Ideal => "in two variables, or homogeneous in a ring of three"},
    Ideal,
    {},
    {},
    "regularDifferentials(ideal(y^2 - x^5 - 1))")

topic "Families"

operationPage("conditions", genericConditions,
    "polynomials in the parameters, off whose zeros the base points are the generic ones",
    {"genericConditions(ideal)"},
    {"ideal" => Ideal,
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass RingElement},
    {},
    {"They are irreducible over Q. Some of their zeros may be harmless. Without parameters there are none."},
    "genericConditions(ideal(y^2 - x^3, x^2*y))")

operationPage("special_values", specialValues,
    "exactly the values of the one parameter at which the base points change",
    {"specialValues(ideal)"},
    {"ideal" => Ideal,
        Center => List => "where to work, in place of the origin"},
    List => {"each entry ", ofClass HashTable, ", ", "with the keys below"},
    {UL {
        LI {TT "\"equation\"", ": ", ofClass RingElement, ". Their irreducible polynomial."},
        LI {TT "\"cluster\"", ": ", ofClass WeightedCluster, ", ", "or ", TO null, ". The base points there, over the field of one value; none if the ideal is zero or undefined."}}},
    {"Points, weights and fixed branches count, and Galois orbits do not. Without a parameter there are none."},
    "specialValues(ideal(y^2 - x^3, x^2*y))")

topic "Clusters"

operationPage("unloaded", unload,
    "the consistent cluster with the same complete ideal",
    {"unload(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {},
    "unload(ideal(y^2 - x^3, x^2*y))")

operationPage("add", (symbol +, WeightedCluster, WeightedCluster),
    "the sum of two clusters",
    {"cluster + with"},
    {"cluster" => WeightedCluster,
        "with" => WeightedCluster => "the other ideal"},
    WeightedCluster,
    {},
    {"If both have coordinates, those tell which points are equal, and the base points of two ideals add up to those of their product. Otherwise points with equal indices are equal."},
    "basePoints ideal(y, x^2) + basePoints ideal(y - x^2, x^3)")

operationPage("is_isomorphic", (isIsomorphic, WeightedCluster, WeightedCluster),
    "whether two clusters are equal up to renumbering",
    {"isIsomorphic(cluster, with)"},
    {"cluster" => WeightedCluster,
        "with" => WeightedCluster => "the other ideal"},
    Boolean,
    {},
    {"Proximities, weights and fixed branches count. Coordinates and Galois orbits do not."},
    "isIsomorphic(basePoints ideal(y^2, x^3), basePoints ideal(x^2, y^3))")

operationPage("is_equal", (symbol ==, WeightedCluster, WeightedCluster),
    "whether two clusters have the same points, weights and fixed part",
    {"cluster == with"},
    {"cluster" => WeightedCluster,
        "with" => WeightedCluster => "the other ideal"},
    Boolean,
    {},
    {"Clusters with coordinates are equal only in one ring and at the same places. Those without are equal if they agree point by point."},
    "basePoints ideal(y^2, x^3) == basePoints ideal(y^2 - x^3, x^3, x^2*y)")

operationPage("with_multiplicities", withMultiplicities,
    "the same points with other multiplicities and no fixed part",
    {"withMultiplicities(cluster, weights)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "weights" => List => "one for each point",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {"Coordinates are kept if conjugate points get equal weights."},
    "withMultiplicities(ideal(y^2, x^3), {3, 2, 1})")

operationPage("with_values", withValues,
    "the same points with other values and no fixed part",
    {"withValues(cluster, weights)"},
    {"cluster" => WeightedCluster => "or an ideal",
        "weights" => List => "one for each point",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {"Coordinates are kept if conjugate points get equal weights."},
    "withValues(ideal(y^2, x^3), {4, 6, 12})")

operationPage("without_empty_points", withoutEmptyPoints,
    "the cluster without its last points of multiplicity 0",
    {"withoutEmptyPoints(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    WeightedCluster,
    {},
    {"A point goes if it and all the points after it have multiplicity 0."},
    "withoutEmptyPoints(ideal(y^2 - x^3, x^2*y))")

operationPage("is_consistent", isConsistent,
    "whether no excess is negative",
    {"isConsistent(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Boolean,
    {},
    {},
    "isConsistent(ideal(y^2 - x^3, x^2*y))")

operationPage("is_strictly_consistent", isStrictlyConsistent,
    "whether no excess is negative and every multiplicity is positive",
    {"isStrictlyConsistent(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Boolean,
    {},
    {},
    "isStrictlyConsistent(ideal(y^2 - x^3, x^2*y))")

operationPage("has_coordinates", hasCoordinates,
    "whether the cluster knows where its points lie",
    {"hasCoordinates(cluster)"},
    {"cluster" => WeightedCluster => "or an ideal",
        Center => List => "where to work, in place of the origin"},
    Boolean,
    {},
    {},
    "hasCoordinates(ideal(y^2 - x^3, x^2*y))")
