newPackage("BasePoints",
    Version => "0.1.0",
    Headline => "base points of ideals in two variables, integral closures and multiplier ideals",
    Authors => {{Name => "The basepoints developers"}},
    Keywords => {"Commutative Algebra", "Singularities"},
    PackageImports => {"ForeignFunctions", "Isomorphism"},
    AuxiliaryFiles => true)

export {
    -- clusters
    "WeightedCluster", "basePoints", "weightedCluster", "Values", "proximities", "proximityMatrix",
    "virtualMultiplicities", "virtualValues", "excesses", "galoisOrbits", "isConsistent",
    "isStrictlyConsistent", "unload", "withoutEmptyPoints",
    -- the resolution
    "intersectionMatrix", "selfIntersections", "dualGraphEdges", "relativeCanonicalDivisor",
    "fixedBranches", "resolutionDivisor",
    -- equations
    "hasCoordinates", "pointCoordinates", "fixedPart", "fixedFactors", "completeIdeal", "multiplierIdeal",
    -- ideals
    "readIdeal", "localIntegralClosure", "isIntegrallyClosed", "isIntegralOver", "isReductionOf",
    "mixedMultiplicity", "intersectionNumber", "newtonPolygon",
    -- invariants
    "zariskiFactors", "simpleFactor", "reesValuations", "hilbertSamuelMultiplicity", "closureColength",
    "lojasiewiczExponent", "logCanonicalThreshold", "jumpingNumbers", "jumps", "multiplierCluster",
    "topologicalZetaFunction", "zetaPoles",
    -- curves
    "CurveTopology", "CurveBranches", "branches", "curveTopology", "Semigroups", "genericElement",
    "characteristicExponents", "puiseuxPairs", "multiplicitySequences", "semigroups", "conductors",
    "branchMultiplicities", "deltaInvariant", "milnorNumber", "singularPoints", "separatingOrder",
    "parametrization", "algorithmStages",
    -- pictures and files
    "picture", "writePicture", "Diagram", "Labels", "Title", "FirstIndex",
    "jsonText", "clusterFromJSON", "topologyFromJSON",
    -- the library
    "setLimit", "getLimit", "currentLimits", "basePointsVersion"}

load "./BasePoints/library.m2"
load "./BasePoints/calls.m2"
load "./BasePoints/numbers.m2"
load "./BasePoints/rings.m2"
load "./BasePoints/polynomials.m2"
load "./BasePoints/clusters.m2"
load "./BasePoints/equations.m2"
load "./BasePoints/ideals.m2"
load "./BasePoints/invariants.m2"
load "./BasePoints/curves.m2"
load "./BasePoints/render.m2"

beginDocumentation()

load "./BasePoints/doc/package.m2"
load "./BasePoints/doc/clusters.m2"
load "./BasePoints/doc/ideals.m2"
load "./BasePoints/doc/curves.m2"

load "./BasePoints/tests/clusters.m2"
load "./BasePoints/tests/ideals.m2"
load "./BasePoints/tests/curves.m2"
load "./BasePoints/tests/errors.m2"
