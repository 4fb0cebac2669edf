document {
    Key => {WeightedCluster, (length, WeightedCluster), (net, WeightedCluster), (toString, WeightedCluster), (ring, WeightedCluster)},
    Headline => "the class of weighted clusters of infinitely near points",
    PARA {"A cluster comes from ", TO basePoints, " or ", TO weightedCluster, ". Its ", TT "length", " is the number of ",
        "complex points. Point 0 is the origin, and a point comes after those it is proximate to. Most functions that ",
        "take a cluster also take an ideal or a polynomial, and use its base points."}}

page({basePoints}, "the weighted cluster of base points", {"basePoints I", "basePoints T"},
    {"The input is an ideal, a polynomial, a list of polynomials or a ", TO CurveTopology, ". The weights count the ",
        "fixed part. ", TT "Strategy => \"puiseux\"", " takes the route of the paper to the same cluster."},
    {"R = QQ[x, y];", "basePoints ideal((y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3))",
        "S = (toField(QQ[a]/(a^2 - 2)))[x, y];", "basePoints ideal(y - a*x, y^2 - 2*x^2 + x^4)"})

page({virtualValues, virtualMultiplicities, excesses, proximities, galoisOrbits}, "the weights and relations of the points",
    {"virtualValues K", "virtualValues(K, f)", "virtualMultiplicities K", "excesses K", "proximities K", "galoisOrbits K"},
    {"Each list has an entry for each point, but the last, which lists the sets of conjugate points or branches. A ",
        "satellite is proximate to two points, its parent first. With a polynomial, ", TT "virtualValues",
        " gives its order along each exceptional curve."},
    {"R = QQ[x, y];", "K = basePoints ideal(x^2 + y^2, x^3);", "virtualValues K", "virtualValues(K, x^2 + y^2)",
        "virtualMultiplicities K", "excesses K", "proximities K", "galoisOrbits K"})

page({proximityMatrix, intersectionMatrix, selfIntersections, dualGraphEdges, relativeCanonicalDivisor}, "the exceptional divisor",
    {"proximityMatrix K", "intersectionMatrix K", "selfIntersections K", "dualGraphEdges K", "relativeCanonicalDivisor K"},
    {"The intersection matrix is minus the transpose of the proximity matrix times that matrix. For a ",
        TO CurveTopology, " it holds the intersection numbers of the branches."},
    {"R = QQ[x, y];", "K = basePoints(y^2 - x^3);", "proximityMatrix K", "intersectionMatrix K", "dualGraphEdges K", "relativeCanonicalDivisor K"})

page({resolutionDivisor}, "the input of MultiplierIdealsDim2", {"(F, E) = resolutionDivisor K"},
    {"The divisor as a row, and the intersection matrix. Each has a further column for each fixed branch."},
    {"needsPackage \"MultiplierIdealsDim2\";", "R = QQ[x, y];", "(F, E) = resolutionDivisor ideal(y^2, x^3)", "MultiplierIdeals(F, E, BiggestJN => 1)"})

page({fixedBranches, fixedPart, fixedFactors}, "the curve that all elements contain", {"fixedBranches K", "fixedPart K", "fixedFactors K"},
    {"Each branch is the point whose exceptional curve it meets, and its exponent. The fixed part is given up to a ",
        "unit at the origin, and its square-free factors with their exponents."},
    {"R = QQ[x, y];", "K = basePoints ideal(x^2*y, x^3);", "fixedBranches K", "fixedPart K", "fixedFactors K"})

page({pointCoordinates, hasCoordinates}, "where a point lies", {"pointCoordinates(K, p)", "hasCoordinates K"},
    {"The slopes on the way from the origin to the point, in the least field that holds them. The slope c leads to the ",
        "chart (x, x(c + y)), and infinity to (xy, y). A cluster made from proximities or topology has no coordinates."},
    {"R = QQ[x, y];", "K = basePoints ideal(y^2 - 2*x^4, x^5);", "pointCoordinates(K, 2)"})

page({weightedCluster, Values, isConsistent, isStrictlyConsistent, unload, withoutEmptyPoints,
        (symbol +, WeightedCluster, WeightedCluster), (isIsomorphic, WeightedCluster, WeightedCluster)},
    "making, unloading, adding and comparing clusters",
    {"weightedCluster(proximities, weights)", "weightedCluster(K, weights)", "unload K", "withoutEmptyPoints K", "K + L", "isIsomorphic(K, L)"},
    {"The weights are multiplicities, unless ", TT "Values => true", ". Unloading gives the consistent cluster with the same ",
        "complete ideal. The base points of two ideals add up to those of their product."},
    {"K = weightedCluster({{}, {0}, {1, 0}}, {0, 0, 1})", "isConsistent K", "L = withoutEmptyPoints unload K", "L + L"})
