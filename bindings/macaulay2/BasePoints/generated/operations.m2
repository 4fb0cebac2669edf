-- Generated from src/operations by tools/generate. Do not edit it.

export {
    "basePoints", "algorithmStages", "virtualValues", "virtualMultiplicities", "excesses",
    "proximities", "proximityMatrix", "intersectionMatrix", "selfIntersections", "dualGraphEdges",
    "relativeCanonicalDivisor", "galoisOrbits", "pointCoordinates", "fixedPart", "fixedFactors",
    "fixedBranches", "branches", "parametrisedBranch", "genericElement", "intersectionNumber",
    "newtonPolygon", "branchTopology", "parametrization", "separatingOrder", "conjugateBranches",
    "characteristicExponents", "puiseuxPairs", "branchMultiplicitySequence", "branchSemigroup",
    "branchConductor", "branchMultiplicities", "deltaInvariant", "milnorNumber", "singularPoints",
    "localIntegralClosure", "completeIdeal", "multiplierIdeal", "multiplierCluster",
    "isIntegralOver", "isIntegrallyClosed", "isReductionOf", "idealOrder",
    "hilbertSamuelMultiplicity", "closureColength", "mixedMultiplicity", "lojasiewiczExponent",
    "logCanonicalThreshold", "jumps", "topologicalZetaFunction", "zariskiFactors", "simpleFactor",
    "reesValuations", "unload", "withMultiplicities", "withValues", "withoutEmptyPoints",
    "isConsistent", "isStrictlyConsistent", "hasCoordinates"}

---- Base points ----

-- The weighted cluster of base points.
basePoints = operation("base_points", {aCluster, strategy "blow-up"}, aCluster)

-- The four clusters that the paper's algorithm passes through.
algorithmStages = operation("stages", {aTopology}, listOf recordOf {
    "name" => aText,
    "cluster" => aCluster,
    "generator values" => listOf orInfinity someIntegers,
    "previous" => listOf orNull anInteger,
    "dropped" => someIntegers})

-- The value at each point: the coefficient of its exceptional curve.
virtualValues = operation("virtual_values", {aCluster}, someIntegers)

-- The multiplicity at each point.
virtualMultiplicities = operation("virtual_multiplicities", {aCluster}, someIntegers)

-- The excess at each point.
excesses = operation("excesses", {aCluster}, someIntegers)

-- The points to which each point is proximate.
proximities = operation("proximities", {aCluster}, listOf someIntegers)

-- The proximity matrix.
proximityMatrix = operation("proximity_matrix", {aCluster}, aMatrix)

-- The intersection matrix of the exceptional curves.
intersectionMatrix = operation("intersection_matrix", {aCluster}, aMatrix)

-- The self-intersection of each exceptional curve.
selfIntersections = operation("self_intersections", {aCluster}, someIntegers)

-- The pairs of points whose exceptional curves meet.
dualGraphEdges = operation("dual_graph", {aCluster}, listOf pairOf(anInteger, anInteger))

-- The coefficients of the relative canonical divisor.
relativeCanonicalDivisor = operation("canonical_divisor", {aCluster}, someIntegers)

-- The Galois orbit of each point, over the coefficient field.
galoisOrbits = operation("orbits", {aCluster}, someIntegers)

-- Where a point lies.
pointCoordinates = operation("coordinates", {aCluster, anInteger}, recordOf {
    "slopes" => listOf orNull anAlgebraic,
    "minimal polynomial" => anAlgebraic})

-- The fixed part: the generators' common factor at the origin.
fixedPart = operation("fixed_polynomial", {aCluster}, aPolynomial)

-- The square-free factors of the fixed part, with their exponents.
fixedFactors = operation("fixed_factors", {aCluster}, listOf pairOf(aPolynomial, anInteger))

-- Where the branches of the fixed part meet the exceptional curves.
fixedBranches = operation("fixed_branches", {aCluster}, listOf recordOf {
    "meets" => orNull anInteger,
    "exponent" => anInteger})

---- Branches ----

-- The branches of the product of the generators.
branches = operation("branches", {aCurve}, aCurve)

-- The branch that two polynomials in one variable parametrise.
parametrisedBranch = operation("parametrised_branch", {anIdeal}, aCurve)

-- The equisingularity class of a generic element.
genericElement = operation("generic_element", {aCluster}, aTopology)

-- The intersection number of two curves.
intersectionNumber = operation("intersection_number", {aPolynomial, aPolynomial}, orInfinity anInteger)

-- The vertices of the Newton polygon.
newtonPolygon = operation("newton_polygon", {anIdeal}, listOf pairOf(anInteger, anInteger))

-- The discrete data of the branches, without their series.
branchTopology = operation("topology", {aTopology}, aTopology)

-- The series of one branch.
parametrization = operation("parametrisation", {aCurve, anInteger, optional anInteger}, recordOf {
    "x" => anAlgebraic,
    "y" => anAlgebraic,
    "minimal polynomial" => anAlgebraic})

-- An order at which a branch's series differs from all the others.
separatingOrder = operation("separating_order", {aCurve, anInteger}, anInteger)

-- The branches that are conjugate to one, itself included.
conjugateBranches = operation("conjugates", {aCurve, anInteger}, someIntegers)

-- The characteristic exponents of a branch.
characteristicExponents = operation("characteristic_exponents", {aTopology, anInteger}, someIntegers)

-- The Puiseux pairs of a branch.
puiseuxPairs = operation("puiseux_pairs", {aTopology, anInteger}, listOf pairOf(anInteger, anInteger))

-- The multiplicity sequence of a branch.
branchMultiplicitySequence = operation("multiplicity_sequence", {aTopology, anInteger}, someIntegers)

-- The minimal generators of the semigroup of a branch.
branchSemigroup = operation("semigroup", {aTopology, anInteger}, someIntegers)

-- The conductor of the semigroup of a branch.
branchConductor = operation("conductor", {aTopology, anInteger}, anInteger)

-- How often each branch divides each generator.
branchMultiplicities = operation("branch_multiplicities", {aTopology}, listOf listOf orInfinity anInteger)

-- The intersection numbers of the branches.
install(intersectionMatrix, "branch_intersections", {aTopology}, aMatrix)

-- The delta invariant of the reduced curve.
deltaInvariant = operation("delta_invariant", {aTopology}, anInteger)

-- The Milnor number of the reduced curve.
milnorNumber = operation("milnor_number", {aTopology}, orInfinity anInteger)

-- The cluster of the reduced curve's singular points at the origin.
singularPoints = operation("singular_points", {aTopology}, aCluster)

---- Integral closure and multiplier ideals ----

-- Generators of the integral closure.
localIntegralClosure = operation("integral_closure", {anIdeal}, anIdeal)

-- Generators of the complete ideal of a cluster.
completeIdeal = operation("complete_ideal", {aCluster}, anIdeal)

-- Generators of a multiplier ideal.
multiplierIdeal = operation("multiplier_ideal", {aCluster, aRational}, anIdeal)

-- The cluster of a multiplier ideal, on the same points.
multiplierCluster = operation("multiplier_cluster", {aCluster, aRational}, aCluster)

-- Whether polynomials are integral over the ideal.
isIntegralOver = operation("is_integral_over", {anIdeal, anIdeal}, aBoolean)

-- Whether the ideal is integrally closed.
isIntegrallyClosed = operation("is_integrally_closed", {anIdeal}, aBoolean)

-- Whether the ideal is a reduction of another.
isReductionOf = operation("is_reduction_of", {anIdeal, anIdeal}, aBoolean)

-- The values of polynomials at the points of the cluster.
install(virtualValues, "values_of", {aCluster, anIdeal}, listOf orInfinity someIntegers)

---- Invariants ----

-- The order: the least multiplicity of one of the ideal's curves.
idealOrder = operation("ideal_order", {aCluster}, anInteger)

-- The Hilbert-Samuel multiplicity.
hilbertSamuelMultiplicity = operation("hilbert_samuel_multiplicity", {aCluster}, orInfinity anInteger)

-- The colength of the integral closure.
closureColength = operation("colength", {aCluster}, orInfinity anInteger)

-- The mixed multiplicity of two ideals.
mixedMultiplicity = operation("mixed_multiplicity", {anIdeal, anIdeal}, anInteger)

-- The Lojasiewicz exponent.
lojasiewiczExponent = operation("lojasiewicz_exponent", {aCluster}, orInfinity aRational)

-- The log canonical threshold.
logCanonicalThreshold = operation("log_canonical_threshold", {aCluster}, orInfinity aRational)

-- The jumping numbers below a bound.
jumps = operation("jumping_numbers", {aCluster, optional aRational}, listOf recordOf {
    "number" => aRational,
    "multiplicity" => orInfinity anInteger,
    "colength" => orInfinity anInteger})

-- The local topological zeta function and its poles.
topologicalZetaFunction = operation("topological_zeta_function", {aCluster}, recordOf {
    "numerator" => listOf anInteger,
    "denominator" => listOf anInteger,
    "poles" => listOf recordOf {
        "pole" => aRational,
        "order" => anInteger}})

-- Zariski's factorisation of the complete ideal into simple ones.
zariskiFactors = operation("zariski_factors", {aCluster}, listOf recordOf {
    "point" => anInteger,
    "exponent" => anInteger})

-- The cluster of the simple complete ideal that ends at a point.
simpleFactor = operation("simple_factor", {aCluster, anInteger}, aCluster)

-- The points whose exceptional curves give Rees valuations.
reesValuations = operation("rees_valuations", {aCluster}, someIntegers)

---- Clusters ----

-- The consistent cluster with the same complete ideal.
unload = operation("unloaded", {aCluster}, aCluster)

-- The sum of two clusters.
installInForeign(symbol +, "add", {aCluster, aCluster}, aCluster)

-- Whether two clusters are equal up to renumbering.
installInForeign(isIsomorphic, "is_isomorphic", {aCluster, aCluster}, aBoolean)

-- Whether two clusters have the same points, weights and fixed part.
installInForeign(symbol ==, "is_equal", {aCluster, aCluster}, aBoolean)

-- The same points with other multiplicities and no fixed part.
withMultiplicities = operation("with_multiplicities", {aCluster, someIntegers}, aCluster)

-- The same points with other values and no fixed part.
withValues = operation("with_values", {aCluster, someIntegers}, aCluster)

-- The cluster without its last points of multiplicity 0.
withoutEmptyPoints = operation("without_empty_points", {aCluster}, aCluster)

-- Whether no excess is negative.
isConsistent = operation("is_consistent", {aCluster}, aBoolean)

-- Whether no excess is negative and every multiplicity is positive.
isStrictlyConsistent = operation("is_strictly_consistent", {aCluster}, aBoolean)

-- Whether the cluster knows where its points lie.
hasCoordinates = operation("has_coordinates", {aCluster}, aBoolean)
