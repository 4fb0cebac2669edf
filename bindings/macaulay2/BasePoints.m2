newPackage("BasePoints",
    Version => "0.2.0",
    Headline => "base points of ideals in two variables, integral closures and multiplier ideals",
    Authors => {{Name => "The basepoints developers"}},
    Keywords => {"Commutative Algebra", "Singularities"},
    PackageImports => {"Isomorphism"},
    AuxiliaryFiles => true)

-- generated/operations.m2 exports the operations.
export {
    "WeightedCluster", "CurveTopology", "CurveBranches", "weightedCluster", "Values", "curveTopology", "Semigroups",
    "resolutionDivisor", "jumpingNumbers", "zetaPoles", "multiplicitySequences", "semigroups", "conductors",
    "readIdeal", "jsonText", "clusterFromJSON", "topologyFromJSON",
    "picture", "writePicture", "placesPicture", "Diagram", "Labels", "Title", "FirstIndex", "Condense",
    "setLimit", "getLimit", "currentLimits", "basePointsVersion"}

load "./BasePoints/library.m2"
load "./BasePoints/calls.m2"
load "./BasePoints/fields.m2"
load "./BasePoints/rings.m2"
load "./BasePoints/polynomials.m2"
load "./BasePoints/parameters.m2"
load "./BasePoints/objects.m2"
load "./BasePoints/types.m2"
load "./BasePoints/methods.m2"
load "./BasePoints/shapes.m2"
load "./BasePoints/generated/operations.m2"
load "./BasePoints/shorthands.m2"
load "./BasePoints/render.m2"
load "./BasePoints/neighbors.m2"

beginDocumentation()

load "./BasePoints/doc/forms.m2"
load "./BasePoints/generated/help.m2"
load "./BasePoints/doc/package.m2"

load "./BasePoints/tests/clusters.m2"
load "./BasePoints/tests/ideals.m2"
load "./BasePoints/tests/curves.m2"
load "./BasePoints/tests/errors.m2"
load "./BasePoints/tests/operations.m2"
load "./BasePoints/tests/fields.m2"
load "./BasePoints/tests/parameters.m2"
load "./BasePoints/tests/plane.m2"
load "./BasePoints/tests/rings.m2"
load "./BasePoints/tests/saving.m2"
