-- The package's own page, and those of what is no operation of the library.

citation = ///@misc{BasePoints,
  title = {{basepoints: base points of ideals in two variables. Version /// | (options currentPackage).Version | ///}},
  author = {{The basepoints developers}},
  howpublished = {A library with a package for Macaulay2}
}///

document {
    Key => BasePoints,
    Headline => "base points of ideals in two variables, integral closures and multiplier ideals",
    PARA {"This package calls the library basepoints. It finds the weighted cluster of base points of an ideal at the ",
        "origin, which is its minimal log-resolution, and what follows from it. Every answer is exact. The polynomials use ",
        "two variables, over ", TO QQ, ", ", TO ZZ, ", a number field made with ", TO toField, ", or a finite field. Indices start at 0."},
    PARA {"For an ideal, give also a polynomial, a list, a matrix of one row or column, or text. An ideal serves ",
        "wherever a cluster or branches are expected, and branches serve for their base points."},
    EXAMPLE {"R = QQ[x, y];", "K = basePoints ideal(y^2, x^3)", "virtualValues K", "jumpingNumbers(K, 2)"},
    PARA {"The mathematics is from Alberich-Carraminana, Alvarez Montaner and Blanco, ",
        EM "Effective computation of base points of ideals in two-dimensional local rings", ", arXiv:1605.05665."},
    if Core.Dictionary#?"Citation" then Core.Dictionary#"Citation" => citation,
    Subnodes => join({"Types and constructors", TO WeightedCluster, TO CurveTopology, TO weightedCluster, TO curveTopology}, topics,
        {"Shorthands", TO jumpingNumbers, TO semigroups, TO resolutionDivisor,
            "Input, output and limits", TO readIdeal, TO jsonText, TO picture, TO setLimit})}

document {
    Key => {WeightedCluster, (length, WeightedCluster), (net, WeightedCluster), (toString, WeightedCluster), (ring, WeightedCluster)},
    Headline => "the class of weighted clusters of infinitely near points",
    PARA {"A cluster comes from ", TO basePoints, " or ", TO weightedCluster, ". Its ", TT "length", " is the number of ",
        "complex points. Point 0 is the origin, and a point comes after those it is proximate to."}}

document {
    Key => {CurveTopology, CurveBranches, (length, CurveTopology), (net, CurveTopology), (toString, CurveTopology), (ring, CurveBranches)},
    Headline => "the class of the discrete data of branches",
    PARA {"It holds the types of the complex branches, their intersection numbers and their multiplicities in each ",
        "generator. A ", TT "CurveBranches", ", which ", TO branches, " gives, also has the Puiseux series."}}

page({weightedCluster, Values}, "a cluster from its proximities", {"weightedCluster(proximities, weights)", "weightedCluster(K, weights)"},
    {"The weights are multiplicities, unless ", TT "Values => true", "."},
    {"K = weightedCluster({{}, {0}, {1, 0}}, {0, 0, 1})", "isConsistent K", "withoutEmptyPoints unload K"})

page({curveTopology, Semigroups}, "branch data without equations", {"curveTopology(exponents, multiplicities, intersections)"},
    {"Each list has an entry for each branch. With ", TT "Semigroups => true", " the first holds generators of semigroups. ",
        "Data that no curves have is refused."},
    {"T = curveTopology({{1}, {1}}, {{2, 0}, {0, 3}}, {{0, 1}, {1, 0}})", "genericElement basePoints T"})

page({jumpingNumbers, zetaPoles}, "jumping numbers and poles", {"jumpingNumbers(K, bound)", "zetaPoles K"},
    {"The numbers of ", TO jumps, " alone, and the poles of the ", TO topologicalZetaFunction, " with their orders."},
    {"R = QQ[x, y];", "jumpingNumbers(y^2 - x^3, 2)", "zetaPoles(x*y)"})

page({semigroups, multiplicitySequences, conductors,
        (characteristicExponents, CurveTopology), (puiseuxPairs, CurveTopology), (galoisOrbits, CurveBranches)},
    "the invariants of all the branches",
    {"semigroups T", "multiplicitySequences T", "conductors T", "characteristicExponents T", "puiseuxPairs T", "galoisOrbits C"},
    {"Each list has an entry for each branch, but the last, which lists the sets of conjugate branches."},
    {"R = QQ[x, y];", "C = branches((y^2 - x^3)^2 - 4*x^5*y - x^7);", "(characteristicExponents C, puiseuxPairs C, semigroups C)"})

page({resolutionDivisor}, "the input of MultiplierIdealsDim2", {"(F, E) = resolutionDivisor K"},
    {"The divisor as a row, and the intersection matrix. Each has a further column for each fixed branch."},
    {"needsPackage \"MultiplierIdealsDim2\";", "R = QQ[x, y];", "(F, E) = resolutionDivisor ideal(y^2, x^3)", "MultiplierIdeals(F, E, BiggestJN => 1)"})

page({readIdeal}, "reading an ideal", {"readIdeal(text, R)", "readIdeal text"},
    {"The text may be written as other systems or LaTeX write it. Without a ring, a new one is made."},
    {"R = QQ[x, y];", "readIdeal(\"y2-x3, x**5\", R)"})

page({setLimit, getLimit, currentLimits, basePointsVersion}, "limits on a computation",
    {"setLimit(name, n)", "getLimit name", "currentLimits()", "basePointsVersion()"},
    {"The library refuses a job that is larger than a limit. ", TT "setLimit", " returns the previous value. The limit ",
        TT "deadline-ms", " bounds the time of each call; 0 means none. Ctrl-C also stops a call."},
    {"currentLimits()", "previous = setLimit(\"points\", 10^7)", "setLimit(\"points\", previous);", "basePointsVersion()"})

page({picture, writePicture, placesPicture, Diagram, Labels, Title, FirstIndex, Condense,
        (tex, WeightedCluster), (texMath, WeightedCluster), (html, WeightedCluster)},
    "dual graphs and Enriques diagrams", {"picture K", "writePicture(K, fileName)", "placesPicture I", "placesPicture(I, surface)", "tex K"},
    {TT "Format", " is \"text\", \"svg\", \"tikz\", \"tex\" or \"dot\"; a file's extension gives it. ", TT "Diagram",
        " is \"dual-graph\" or \"enriques\". ", TT "Labels", " is \"value\", \"multiplicity\", \"self-intersection\", ",
        "\"index\", \"none\", or a list with a label for each point. ", TT "FirstIndex", " is the origin's number, 0 or 1. ",
        TT "Condense", " is \"auto\", \"all\", \"chains\", \"conjugates\" or \"none\". ", TT "placesPicture",
        " draws all the places of ", TO planeBaseLocus, "."},
    {"R = QQ[x, y];", "K = basePoints ideal(y^2, x^3);", "picture(K, Labels => \"self-intersection\", Title => \"A cusp\")", "tex K"})

page({jsonText, clusterFromJSON, topologyFromJSON, (toExternalString, WeightedCluster), (toExternalString, CurveTopology)},
    "saving clusters and branch data", {"jsonText K", "clusterFromJSON text", "clusterFromJSON(text, R)", "topologyFromJSON text"},
    {"Every later release reads the text. Without a ring, a cluster that has coordinates gets a new one. ",
        TT "value toExternalString K", " equals K, and lies in the ring that K's variables then have, if that fits."},
    {"R = QQ[x, y];", "saved = jsonText basePoints ideal(y, x^2)", "completeIdeal clusterFromJSON(saved, R)"})
