-- The package's own page, and the form that all pages share.

-- A function with its methods and its options.
keysOf = f -> join({f},
    if instance(f, MethodFunction) or instance(f, MethodFunctionWithOptions) then toList methods f else {},
    if instance(f, MethodFunctionWithOptions) then apply(keys options f, name -> [f, name]) else {})

-- One page for some functions, types, symbols and methods.
page = (subjects, headline', usage, paragraph, example) -> document {
    Key => flatten apply(subjects, s -> if instance(s, Function) then keysOf s else {s}),
    Headline => headline',
    Usage => demark("\n", usage),
    PARA paragraph,
    EXAMPLE example}

document {
    Key => BasePoints,
    Headline => "base points of ideals in two variables, integral closures and multiplier ideals",
    PARA {"This package calls the library basepoints. It finds the weighted cluster of base points of an ideal at the ",
        "origin, which is its minimal log-resolution, and what follows from it. Every answer is exact. The ring has ",
        "two variables over ", TO QQ, ", ", TO ZZ, " or a number field made with ", TO toField, ". Indices start at 0."},
    EXAMPLE {"R = QQ[x, y];", "K = basePoints ideal(y^2, x^3)", "virtualValues K", "jumpingNumbers(K, 2)"},
    PARA {"The mathematics is from Alberich-Carraminana, Alvarez Montaner and Blanco, ",
        EM "Effective computation of base points of ideals in two-dimensional local rings", ", arXiv:1605.05665."},
    Subnodes => {
        "Clusters", TO WeightedCluster, TO basePoints, TO virtualValues, TO proximityMatrix, TO resolutionDivisor,
        TO fixedBranches, TO pointCoordinates, TO weightedCluster,
        "Ideals", TO localIntegralClosure, TO jumpingNumbers, TO zariskiFactors, TO hilbertSamuelMultiplicity,
        TO topologicalZetaFunction, TO readIdeal,
        "Curves", TO CurveTopology, TO branches, TO characteristicExponents, TO curveTopology, TO algorithmStages,
        "Output and limits", TO jsonText, TO picture, TO setLimit}}

page({setLimit, getLimit, currentLimits, basePointsVersion}, "limits on a computation",
    {"setLimit(name, n)", "getLimit name", "currentLimits()", "basePointsVersion()"},
    {"The library refuses a job that is larger than a limit. ", TT "setLimit", " returns the previous value. The limit ",
        TT "deadline-ms", " bounds the time of each call; 0 means none. Ctrl-C also stops a call."},
    {"currentLimits()", "previous = setLimit(\"points\", 10^7)", "setLimit(\"points\", previous);", "basePointsVersion()"})

page({picture, writePicture, Diagram, Labels, Title, FirstIndex,
        (tex, WeightedCluster), (texMath, WeightedCluster), (html, WeightedCluster)},
    "dual graphs and Enriques diagrams", {"picture K", "writePicture(K, fileName)", "tex K"},
    {TT "Format", " is \"text\", \"svg\", \"tikz\", \"tex\" or \"dot\"; a file's extension gives it. ", TT "Diagram",
        " is \"dual-graph\" or \"enriques\". ", TT "Labels", " is \"value\", \"multiplicity\", \"self-intersection\", ",
        "\"index\", \"none\", or a list with a label for each point. ", TT "FirstIndex", " is the origin's number, 0 or 1."},
    {"R = QQ[x, y];", "K = basePoints ideal(y^2, x^3);", "picture(K, Labels => \"self-intersection\", Title => \"A cusp\")", "tex K"})

page({jsonText, clusterFromJSON, topologyFromJSON, (toExternalString, WeightedCluster), (toExternalString, CurveTopology)},
    "saving clusters and branch data", {"jsonText K", "clusterFromJSON text", "clusterFromJSON(text, R)", "topologyFromJSON text"},
    {"Every later release reads the text. Without a ring, a cluster that has coordinates gets a new one."},
    {"R = QQ[x, y];", "saved = jsonText basePoints ideal(y, x^2)", "completeIdeal clusterFromJSON(saved, R)"})
