-- Generated from src/operations by tools/generate. Do not edit it.

export {
    "basePoints", "algorithmStages", "virtualValues", "virtualMultiplicities", "excesses",
    "proximities", "proximityMatrix", "intersectionMatrix", "selfIntersections", "dualGraphEdges",
    "relativeCanonicalDivisor", "galoisOrbits", "pointCoordinates", "fixedPart", "fixedFactors",
    "fixedBranches", "branches", "parametrisedBranch", "genericElement", "intersectionNumber",
    "newtonPolygon", "branchTopology", "parametrization", "separatingOrder", "conjugateBranches",
    "characteristicExponents", "puiseuxPairs", "branchMultiplicitySequence", "branchSemigroup",
    "branchConductor", "branchMultiplicities", "deltaInvariant", "milnorNumber", "singularPoints",
    "curveSingularity", "arnoldName", "curveSpectrum", "spectralPairs", "curveMonodromy",
    "alexanderPolynomial", "alexanderCoefficients", "multivariableAlexander", "alexanderTerms",
    "polarQuotients", "sufficiencyDegree", "tjurinaNumber", "isQuasiHomogeneous",
    "genericBExponents", "leastTjurinaNumber", "differentialValues", "maximalContactCurves",
    "curveEquations", "semigroupEquation", "pointFiltration", "branchFiltration",
    "localIntegralClosure", "completeIdeal", "multiplierIdeal", "multiplierCluster",
    "isIntegralOver", "isIntegrallyClosed", "isReductionOf", "idealOrder",
    "hilbertSamuelMultiplicity", "closureColength", "mixedMultiplicity", "lojasiewiczExponent",
    "logCanonicalThreshold", "jumps", "topologicalZetaFunction", "zariskiFactors", "simpleFactor",
    "reesValuations", "planeBaseLocus", "placeCluster", "blownUpSurface", "singularPlaces",
    "curveGenus", "intersectionPlaces", "curvesThrough", "adjointCurves", "regularDifferentials",
    "genericConditions", "specialValues", "unload", "withMultiplicities", "withValues",
    "withoutEmptyPoints", "isConsistent", "isStrictlyConsistent", "hasCoordinates"}

---- Base points ----

-- The weighted cluster of base points.
basePoints = operation("base_points", {aCluster, strategy "blow-up", aCenter}, aCluster)

-- The four clusters that the paper's algorithm passes through.
algorithmStages = operation("stages", {aTopology, aCenter}, listOf recordOf {
    "name" => aText,
    "cluster" => aCluster,
    "generator values" => listOf orInfinity someIntegers,
    "previous" => listOf orNull anInteger,
    "dropped" => someIntegers})

-- The value at each point: the coefficient of its exceptional curve.
virtualValues = operation("virtual_values", {aCluster, aCenter}, someIntegers)

-- The multiplicity at each point.
virtualMultiplicities = operation("virtual_multiplicities", {aCluster, aCenter}, someIntegers)

-- The excess at each point.
excesses = operation("excesses", {aCluster, aCenter}, someIntegers)

-- The points to which each point is proximate.
proximities = operation("proximities", {aCluster, aCenter}, listOf someIntegers)

-- The proximity matrix.
proximityMatrix = operation("proximity_matrix", {aCluster, aCenter}, aMatrix)

-- The intersection matrix of the exceptional curves.
intersectionMatrix = operation("intersection_matrix", {aCluster, aCenter}, aMatrix)

-- The self-intersection of each exceptional curve.
selfIntersections = operation("self_intersections", {aCluster, aCenter}, someIntegers)

-- The pairs of points whose exceptional curves meet.
dualGraphEdges = operation("dual_graph", {aCluster, aCenter}, listOf pairOf(anInteger, anInteger))

-- The coefficients of the relative canonical divisor.
relativeCanonicalDivisor = operation("canonical_divisor", {aCluster, aCenter}, someIntegers)

-- The Galois orbit of each point, over the coefficient field.
galoisOrbits = operation("orbits", {aCluster, aCenter}, someIntegers)

-- Where a point lies.
pointCoordinates = operation("coordinates", {aCluster, anInteger, aCenter}, recordOf {
    "slopes" => listOf orNull anAlgebraic,
    "minimal polynomial" => anAlgebraic})

-- The fixed part: the generators' common factor at the origin.
fixedPart = operation("fixed_polynomial", {aCluster, aCenter}, aPolynomial)

-- The square-free factors of the fixed part, with their exponents.
fixedFactors = operation("fixed_factors", {aCluster, aCenter}, listOf pairOf(aPolynomial, anInteger))

-- Where the branches of the fixed part meet the exceptional curves.
fixedBranches = operation("fixed_branches", {aCluster, aCenter}, listOf recordOf {
    "meets" => orNull anInteger,
    "exponent" => anInteger})

---- Branches ----

-- The branches of the product of the generators.
branches = operation("branches", {aCurve, aCenter}, aCurve)

-- The branch that two polynomials in one variable parametrise.
parametrisedBranch = operation("parametrised_branch", {anIdeal}, aCurve)

-- The equisingularity class of a generic element.
genericElement = operation("generic_element", {aCluster, aCenter}, aTopology)

-- The intersection number of two curves.
intersectionNumber = operation("intersection_number", {aPolynomial, aPolynomial, aCenter}, orInfinity anInteger)

-- The vertices of the Newton polygon.
newtonPolygon = operation("newton_polygon", {anIdeal, aCenter}, listOf pairOf(anInteger, anInteger))

-- The discrete data of the branches, without their series.
branchTopology = operation("topology", {aTopology, aCenter}, aTopology)

-- The series of one branch.
parametrization = operation("parametrisation", {aCurve, anInteger, optional anInteger, aCenter}, recordOf {
    "x" => anAlgebraic,
    "y" => anAlgebraic,
    "minimal polynomial" => anAlgebraic})

-- An order at which a branch's series differs from all the others.
separatingOrder = operation("separating_order", {aCurve, anInteger, aCenter}, anInteger)

-- The branches that are conjugate to one, itself included.
conjugateBranches = operation("conjugates", {aCurve, anInteger, aCenter}, someIntegers)

-- The characteristic exponents of a branch.
characteristicExponents = operation("characteristic_exponents", {aTopology, anInteger, aCenter}, someIntegers)

-- The Puiseux pairs of a branch.
puiseuxPairs = operation("puiseux_pairs", {aTopology, anInteger, aCenter}, listOf pairOf(anInteger, anInteger))

-- The multiplicity sequence of a branch.
branchMultiplicitySequence = operation("multiplicity_sequence", {aTopology, anInteger, aCenter}, someIntegers)

-- The minimal generators of the semigroup of a branch.
branchSemigroup = operation("semigroup", {aTopology, anInteger, aCenter}, someIntegers)

-- The conductor of the semigroup of a branch.
branchConductor = operation("conductor", {aTopology, anInteger, aCenter}, anInteger)

-- How often each branch divides each generator.
branchMultiplicities = operation("branch_multiplicities", {aTopology, aCenter}, listOf listOf orInfinity anInteger)

-- The intersection numbers of the branches.
install(intersectionMatrix, "branch_intersections", {aTopology, aCenter}, aMatrix)

-- The delta invariant of the reduced curve.
deltaInvariant = operation("delta_invariant", {aTopology, aCenter}, anInteger)

-- The Milnor number of the reduced curve.
milnorNumber = operation("milnor_number", {aTopology, aCenter}, orInfinity anInteger)

-- The cluster of the reduced curve's singular points at the origin.
singularPoints = operation("singular_points", {aTopology, aCenter}, aCluster)

---- The singularity of a curve ----

-- All about the singularity of a reduced curve.
curveSingularity = operation("singularity", {aCluster, aCenter}, recordOf {
    "smooth" => aBoolean,
    "multiplicity" => anInteger,
    "branches" => listOf recordOf {
        "characteristic exponents" => someIntegers,
        "semigroup" => someIntegers},
    "delta" => anInteger,
    "milnor number" => orNull orInfinity anInteger,
    "log canonical threshold" => aRational,
    "arnold name" => orNull aText,
    "modality" => orNull anInteger,
    "spectrum" => orNull listOf recordOf {
        "number" => aRational,
        "multiplicity" => anInteger},
    "spectral pairs" => orNull listOf recordOf {
        "number" => aRational,
        "weight" => anInteger,
        "multiplicity" => anInteger},
    "monodromy" => orNull recordOf {
        "characteristic polynomial" => listOf recordOf {
            "order" => anInteger,
            "exponent" => anInteger},
        "jordan blocks" => listOf recordOf {
            "order" => anInteger,
            "exponent" => anInteger},
        "order" => orInfinity anInteger},
    "alexander polynomial" => orNull listOf recordOf {
        "order" => anInteger,
        "exponent" => anInteger},
    "multivariable alexander" => orNull listOf recordOf {
        "order" => anInteger,
        "monomial" => someIntegers,
        "exponent" => anInteger},
    "polar quotients" => orNull listOf recordOf {
        "number" => aRational,
        "multiplicity" => anInteger},
    "sufficiency degree" => orNull anInteger,
    "generic b exponents" => orNull listOf recordOf {
        "number" => aRational,
        "multiplicity" => anInteger},
    "least tjurina number" => orNull anInteger,
    "notes" => listOf aText})

-- Arnold's name for the singularity, such as E_12.
arnoldName = operation("arnold_name", {aCluster, aCenter}, orNull aText)

-- The spectrum.
curveSpectrum = operation("spectrum", {aCluster, aCenter}, listOf recordOf {
    "number" => aRational,
    "multiplicity" => anInteger})

-- The spectral pairs.
spectralPairs = operation("spectral_pairs", {aCluster, aCenter}, listOf recordOf {
    "number" => aRational,
    "weight" => anInteger,
    "multiplicity" => anInteger})

-- The monodromy: characteristic polynomial, Jordan blocks and order.
curveMonodromy = operation("monodromy", {aCluster, aCenter}, recordOf {
    "characteristic polynomial" => listOf recordOf {
        "order" => anInteger,
        "exponent" => anInteger},
    "jordan blocks" => listOf recordOf {
        "order" => anInteger,
        "exponent" => anInteger},
    "order" => orInfinity anInteger})

-- The Alexander polynomial in one variable, as cyclotomic factors.
alexanderPolynomial = operation("alexander_polynomial", {aCluster, aCenter}, listOf recordOf {
    "order" => anInteger,
    "exponent" => anInteger})

-- The Alexander polynomial in one variable, expanded.
alexanderCoefficients = operation("alexander_coefficients", {aCluster, aCenter}, listOf anInteger)

-- The Alexander polynomial in a variable for each branch, factored.
multivariableAlexander = operation("multivariable_alexander", {aCluster, aCenter}, listOf recordOf {
    "order" => anInteger,
    "monomial" => someIntegers,
    "exponent" => anInteger})

-- The Alexander polynomial in a variable for each branch, expanded.
alexanderTerms = operation("alexander_terms", {aCluster, aCenter}, listOf recordOf {
    "monomial" => someIntegers,
    "coefficient" => anInteger})

-- The polar quotients.
polarQuotients = operation("polar_quotients", {aCluster, aCenter}, listOf recordOf {
    "number" => aRational,
    "multiplicity" => anInteger})

-- The degree above which no term changes the topological type.
sufficiencyDegree = operation("sufficiency_degree", {aCluster, aCenter}, anInteger)

-- The Tjurina number.
tjurinaNumber = operation("tjurina_number", {aCurve, aCenter}, anInteger)

-- Whether the germ is weighted homogeneous in some analytic coordinates.
isQuasiHomogeneous = operation("is_quasi_homogeneous", {aCurve, aCenter}, aBoolean)

-- Yano's b-exponents of a generic branch of the same type.
genericBExponents = operation("generic_b_exponents", {aCluster, aCenter}, listOf recordOf {
    "number" => aRational,
    "multiplicity" => anInteger})

-- The least Tjurina number of a branch of the same type.
leastTjurinaNumber = operation("least_tjurina_number", {aCluster, aCenter}, anInteger)

-- The values of the differentials on a branch.
differentialValues = operation("differential_values", {aCurve, aCenter}, recordOf {
    "generators" => someIntegers,
    "beyond semigroup" => someIntegers})

-- The curves of maximal contact of a branch.
maximalContactCurves = operation("maximal_contact_curves", {aCurve, aCenter}, listOf aPolynomial)

---- Equations and filtrations ----

-- Short polynomials with given branch data.
curveEquations = operation("curve_equations", {aTopology, aCenter}, anIdeal)

-- A short polynomial whose one branch has a given semigroup.
semigroupEquation = operation("semigroup_equation", {someIntegers}, aPolynomial)

-- The complete ideals of a point's valuation.
pointFiltration = operation("point_filtration", {aCluster, anInteger, anInteger, aCenter}, recordOf {
    "ideals" => listOf recordOf {
        "value" => anInteger,
        "dimension" => anInteger,
        "colength" => anInteger,
        "generators" => orNull anIdeal},
    "poincare numerator" => someIntegers,
    "poincare denominator" => someIntegers})

-- The complete ideals of a branch's valuation.
branchFiltration = operation("branch_filtration", {aCluster, anInteger, optional anInteger, aCenter}, recordOf {
    "ideals" => listOf recordOf {
        "value" => anInteger,
        "dimension" => anInteger,
        "colength" => anInteger,
        "generators" => orNull anIdeal},
    "poincare numerator" => someIntegers,
    "poincare denominator" => someIntegers})

---- Integral closure and multiplier ideals ----

-- Generators of the integral closure.
localIntegralClosure = operation("integral_closure", {anIdeal, aCenter}, anIdeal)

-- Generators of the complete ideal of a cluster.
completeIdeal = operation("complete_ideal", {aCluster, aCenter}, anIdeal)

-- Generators of a multiplier ideal.
multiplierIdeal = operation("multiplier_ideal", {aCluster, aRational, aCenter}, anIdeal)

-- The cluster of a multiplier ideal, on the same points.
multiplierCluster = operation("multiplier_cluster", {aCluster, aRational, aCenter}, aCluster)

-- Whether polynomials are integral over the ideal.
isIntegralOver = operation("is_integral_over", {anIdeal, anIdeal, aCenter}, aBoolean)

-- Whether the ideal is integrally closed.
isIntegrallyClosed = operation("is_integrally_closed", {anIdeal, aCenter}, aBoolean)

-- Whether the ideal is a reduction of another.
isReductionOf = operation("is_reduction_of", {anIdeal, anIdeal, aCenter}, aBoolean)

-- The values of polynomials at the points of the cluster.
install(virtualValues, "values_of", {aCluster, anIdeal, aCenter}, listOf orInfinity someIntegers)

---- Invariants ----

-- The order: the least multiplicity of one of the ideal's curves.
idealOrder = operation("ideal_order", {aCluster, aCenter}, anInteger)

-- The Hilbert-Samuel multiplicity.
hilbertSamuelMultiplicity = operation("hilbert_samuel_multiplicity", {aCluster, aCenter}, orInfinity anInteger)

-- The colength of the integral closure.
closureColength = operation("colength", {aCluster, aCenter}, orInfinity anInteger)

-- The mixed multiplicity of two ideals.
mixedMultiplicity = operation("mixed_multiplicity", {anIdeal, anIdeal, aCenter}, anInteger)

-- The Lojasiewicz exponent.
lojasiewiczExponent = operation("lojasiewicz_exponent", {aCluster, aCenter}, orInfinity aRational)

-- The log canonical threshold.
logCanonicalThreshold = operation("log_canonical_threshold", {aCluster, aCenter}, orInfinity aRational)

-- The jumping numbers below a bound.
jumps = operation("jumping_numbers", {aCluster, optional aRational, aCenter}, listOf recordOf {
    "number" => aRational,
    "multiplicity" => orInfinity anInteger,
    "colength" => orInfinity anInteger})

-- The local topological zeta function and its poles.
topologicalZetaFunction = operation("topological_zeta_function", {aCluster, aCenter}, recordOf {
    "numerator" => listOf anInteger,
    "denominator" => listOf anInteger,
    "poles" => listOf recordOf {
        "pole" => aRational,
        "order" => anInteger}})

-- Zariski's factorisation of the complete ideal into simple ones.
zariskiFactors = operation("zariski_factors", {aCluster, aCenter}, listOf recordOf {
    "point" => anInteger,
    "exponent" => anInteger})

-- The cluster of the simple complete ideal that ends at a point.
simpleFactor = operation("simple_factor", {aCluster, anInteger, aCenter}, aCluster)

-- The points whose exceptional curves give Rees valuations.
reesValuations = operation("rees_valuations", {aCluster, aCenter}, someIntegers)

---- The whole plane ----

-- Every base point of a system, an ideal or a map, wherever it lies.
planeBaseLocus = operation("base_locus", {someForms, optional aText}, recordOf {
    "places" => listOf recordOf {
        "coordinates" => listOf orInfinity anAlgebraic,
        "minimal polynomial" => orNull anAlgebraic,
        "conjugates" => anInteger,
        "cluster" => aCluster},
    "fixed curve" => someForms,
    "moving part" => orNull someForms,
    "moving class" => orNull someIntegers,
    "self intersection" => orNull anInteger,
    "member components" => orNull anInteger,
    "member genus" => orNull anInteger,
    "birational" => orNull aBoolean,
    "homaloidal type" => orNull someIntegers})

-- The cluster at one place of the base locus, for any local operation.
placeCluster = operation("place_cluster", {someForms, anInteger, optional aText}, aCluster)

-- The divisor classes on the surface blown up at a base locus.
blownUpSurface = operation("blown_up_surface", {someForms, optional aText}, recordOf {
    "moving class" => someIntegers,
    "canonical class" => someIntegers,
    "intersection form" => aMatrix,
    "exceptional curves" => aMatrix})

-- Every singular point of a reduced curve, with its genus.
singularPlaces = operation("singular_places", {someForms, optional aText}, recordOf {
    "places" => listOf recordOf {
        "coordinates" => listOf orInfinity anAlgebraic,
        "minimal polynomial" => orNull anAlgebraic,
        "conjugates" => anInteger,
        "cluster" => aCluster,
        "multiplicity" => anInteger,
        "delta" => anInteger,
        "branches" => anInteger},
    "delta" => anInteger,
    "components" => anInteger,
    "genus" => orNull anInteger})

-- The geometric genus of a reduced curve, and its number of components.
curveGenus = operation("curve_genus", {someForms, optional aText}, recordOf {
    "genus" => orNull anInteger,
    "components" => anInteger,
    "delta" => anInteger})

-- Where two curves, the two generators, meet, and how often.
intersectionPlaces = operation("intersection_places", {someForms, optional aText}, recordOf {
    "places" => listOf recordOf {
        "coordinates" => listOf orInfinity anAlgebraic,
        "minimal polynomial" => orNull anAlgebraic,
        "conjugates" => anInteger,
        "cluster" => aCluster,
        "multiplicity" => anInteger},
    "total" => anInteger})

-- The curves of a given degree through weighted clusters.
curvesThrough = operation("curves_through", {someClusters, anInteger, optional anInteger}, recordOf {
    "basis" => someForms,
    "dimension" => anInteger,
    "expected dimension" => anInteger,
    "superabundance" => anInteger})

-- The adjoints of a reduced projective curve.
adjointCurves = operation("adjoint_curves", {someForms, optional anInteger}, recordOf {
    "basis" => someForms,
    "dimension" => anInteger,
    "expected dimension" => anInteger,
    "superabundance" => anInteger})

-- The g for which g dx / f_y is a basis of the regular differentials of a reduced curve f.
regularDifferentials = operation("regular_differentials", {someForms}, someForms)

---- Families ----

-- Polynomials in the parameters, off whose zeros the base points are the generic ones.
genericConditions = operation("conditions", {anIdeal, aCenter}, listOf aPolynomial)

-- Exactly the values of the one parameter at which the base points change.
specialValues = operation("special_values", {anIdeal, aCenter}, listOf recordOf {
    "equation" => aPolynomial,
    "cluster" => orNull aCluster})

---- Clusters ----

-- The consistent cluster with the same complete ideal.
unload = operation("unloaded", {aCluster, aCenter}, aCluster)

-- The sum of two clusters.
installInForeign(symbol +, "add", {aCluster, aCluster}, aCluster)

-- Whether two clusters are equal up to renumbering.
installInForeign(isIsomorphic, "is_isomorphic", {aCluster, aCluster}, aBoolean)

-- Whether two clusters have the same points, weights and fixed part.
installInForeign(symbol ==, "is_equal", {aCluster, aCluster}, aBoolean)

-- The same points with other multiplicities and no fixed part.
withMultiplicities = operation("with_multiplicities", {aCluster, someIntegers, aCenter}, aCluster)

-- The same points with other values and no fixed part.
withValues = operation("with_values", {aCluster, someIntegers, aCenter}, aCluster)

-- The cluster without its last points of multiplicity 0.
withoutEmptyPoints = operation("without_empty_points", {aCluster, aCenter}, aCluster)

-- Whether no excess is negative.
isConsistent = operation("is_consistent", {aCluster, aCenter}, aBoolean)

-- Whether no excess is negative and every multiplicity is positive.
isStrictlyConsistent = operation("is_strictly_consistent", {aCluster, aCenter}, aBoolean)

-- Whether the cluster knows where its points lie.
hasCoordinates = operation("has_coordinates", {aCluster, aCenter}, aBoolean)
