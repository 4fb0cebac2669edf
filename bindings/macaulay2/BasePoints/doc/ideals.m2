page({localIntegralClosure, completeIdeal, isIntegrallyClosed, isIntegralOver, isReductionOf}, "integral closure at the origin",
    {"localIntegralClosure I", "completeIdeal K", "isIntegrallyClosed I", "isIntegralOver(f, I)", "isReductionOf(J, I)"},
    {"These are questions about the local ring. Without a fixed part, the generators have no common zero but the origin."},
    {"R = QQ[x, y];", "I = ideal(y^2, x^3);", "J = localIntegralClosure I", "isIntegralOver(x^2*y, I)", "isReductionOf(I, J)", "isIntegrallyClosed I"})

page({jumpingNumbers, jumps, logCanonicalThreshold, multiplierIdeal, multiplierCluster}, "multiplier ideals",
    {"jumpingNumbers(K, bound)", "jumps(K, bound)", "logCanonicalThreshold K", "multiplierIdeal(K, c)", "multiplierCluster(K, c)"},
    {"The bound is excluded. ", TT "jumps", " gives each number with its multiplicity and the colength of its ideal."},
    {"R = QQ[x, y];", "logCanonicalThreshold(y^2 - x^3)", "jumps(y^2 - x^3, 2)", "multiplierIdeal(y^2 - x^3, 5/6)"})

page({zariskiFactors, simpleFactor, reesValuations}, "the factorisation into simple complete ideals",
    {"zariskiFactors K", "simpleFactor(K, p)", "reesValuations K"},
    {"A factor is given as its last point and its exponent. Those points, and the fixed branches, give the Rees valuations."},
    {"R = QQ[x, y];", "K = basePoints ideal(y^3, x^2*y, x^5);", "zariskiFactors K", "completeIdeal simpleFactor(K, 2)"})

page({hilbertSamuelMultiplicity, closureColength, lojasiewiczExponent, mixedMultiplicity, intersectionNumber}, "multiplicities",
    {"hilbertSamuelMultiplicity K", "closureColength K", "lojasiewiczExponent K", "mixedMultiplicity(I, J)", "intersectionNumber(f, g)"},
    {"With a fixed part the first three are infinite, and the mixed multiplicity is not defined."},
    {"R = QQ[x, y];", "I = ideal(y^2, x^3);", "(hilbertSamuelMultiplicity I, closureColength I, lojasiewiczExponent I)",
        "mixedMultiplicity(I, ideal(x, y))", "intersectionNumber(y^2 - x^3, y)"})

page({topologicalZetaFunction, zetaPoles}, "the local topological zeta function", {"topologicalZetaFunction K", "zetaPoles K"},
    {"The function of Denef and Loeser, and its poles with their orders."},
    {"R = QQ[x, y];", "topologicalZetaFunction(y^2 - x^3)", "zetaPoles(x*y)"})

page({readIdeal, newtonPolygon}, "reading an ideal, and its Newton polygon", {"readIdeal(text, R)", "readIdeal text", "newtonPolygon I"},
    {"The text may be written as other systems or LaTeX write it. Without a ring, a new one is made. The polygon is ",
        "given by its vertices."},
    {"R = QQ[x, y];", "I = readIdeal(\"y2-x3, x**5\", R)", "newtonPolygon I"})
