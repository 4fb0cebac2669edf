document {
    Key => {CurveTopology, CurveBranches, (length, CurveTopology), (net, CurveTopology), (toString, CurveTopology), (ring, CurveBranches)},
    Headline => "the class of the discrete data of branches",
    PARA {"It holds the types of the complex branches, their intersection numbers and their multiplicities in each ",
        "generator. A ", TT "CurveBranches", ", which ", TO branches, " gives, also has the Puiseux series."}}

page({branches, parametrization, separatingOrder}, "the branches of a list of curves",
    {"branches I", "parametrization(C, b)", "parametrization(C, b, n)", "separatingOrder(C, b)"},
    {"The polynomials need be neither reduced nor coprime. A parametrization lies over the branch's field of definition ",
        "and has every term of degree below n. By default n is an order that tells the branch from the others."},
    {"R = QQ[x, y];", "C = branches {y^2 - x^3 - x^4, (x^2 + y^2)^2}", "apply(length C, b -> parametrization(C, b, 8))"})

page({characteristicExponents, puiseuxPairs, multiplicitySequences, semigroups, conductors, branchMultiplicities,
        deltaInvariant, milnorNumber, singularPoints}, "the invariants of branches",
    {"characteristicExponents T", "semigroups T", "branchMultiplicities T", "milnorNumber T", "singularPoints T"},
    {"Each list has an entry for each branch. The delta invariant, the Milnor number and the singular points are those of ",
        "the reduced curve."},
    {"R = QQ[x, y];", "C = branches((y^2 - x^3)^2 - 4*x^5*y - x^7);", "(characteristicExponents C, puiseuxPairs C, semigroups C)", "milnorNumber C"})

page({curveTopology, Semigroups, genericElement}, "branch data without equations",
    {"curveTopology(exponents, multiplicities, intersections)", "genericElement K"},
    {"Each list has an entry for each branch. With ", TT "Semigroups => true", " the first holds generators of semigroups. ",
        "Data that no curves have is refused. ", TT "genericElement", " describes a generic element of an ideal."},
    {"T = curveTopology({{1}, {1}}, {{2, 0}, {0, 3}}, {{0, 1}, {1, 0}})", "genericElement basePoints T"})

page({algorithmStages}, "the stages of Algorithm 4.6", {"algorithmStages I", "algorithmStages T"},
    {"Four tables, each with a name, a cluster, the values of the generators, each point's index in the previous stage, ",
        "and the points dropped from that."},
    {"R = QQ[x, y];", "last algorithmStages {y^2, x^3}"})
