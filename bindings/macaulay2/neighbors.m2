-- Beside the distributed packages that export some of our names, in either order of loading.
isThere = name -> any(path, folder -> fileExists(folder | name | ".m2"))

-- Each is a package and what it must still do. They are text, since a name is looked up when it is read.
neighbors = {
    ("MultiplierIdeals", ///
        R = QQ[x, y, z];
        assert(logCanonicalThreshold monomialIdeal(x^2, y^3, z^7) == 41/42);
        assert(multiplierIdeal(monomialIdeal(x^2, y^3, z^7), 1) == ideal(x, y, z));
        assert(first jumpingNumbers monomialIdeal(x^2, y^3) == {5/6, 7/6, 4/3, 3/2, 5/3, 11/6, 2});
        assert(logCanonicalThreshold ideal(y^2 - x^3) == 5/6 and jumpingNumbers(ideal(y^2 - x^3), 1) == {5/6});
        R = QQ[x, y];
        assert(jumpingNumbers(matrix {{x, y}}, 1) === MultiplierIdeals$jumpingNumbers(matrix {{x, y}}, 1));
        Knot = new Type of BasicList;
        logCanonicalThreshold Knot := knot -> 17;
        assert(logCanonicalThreshold(new Knot) == 17 and logCanonicalThreshold(ideal((y - 1)^2 - x^3), Center => {0, 1}) == 5/6);
        assert match("log.canonical", toString help logCanonicalThreshold)///),
    ("SimplicialComplexes", ///
        R = QQ[x, y];
        S = QQ[a, b];
        assert(entries boundaryMap(0, simplicialComplex {a*b}, Labels => {x^2, y^3}) == {{x^2, y^3}})///),
    ("Graphics", ///assert instance(picture {formatGraphicPrimitives({point(0., 0.)}, hashTable {})}, Picture)///),
    ("MixedMultiplicity", ///
        R = QQ[x, y];
        assert(mixedMultiplicity((ideal(x, y), ideal(x^2, y^3)), (0, 1)) == 2)///),
    ("AdjunctionForSurfaces", ///
        R = QQ[x, y, z];
        assert(parametrization(R, {}) === AdjunctionForSurfaces$parametrization(R, {}))///)}

ourTurn = ///
    R = QQ[x, y];
    I = ideal(y^2 - x^3, x^2*y);
    K = basePoints ideal(y^2, x^3);
    assert(logCanonicalThreshold I == 5/6 and logCanonicalThreshold K == 5/6 and jumpingNumbers(I, 1) == {5/6});
    assert(multiplierIdeal(I, 5/6) == ideal(x, y) and multiplierIdeal(K, 5/6) == ideal(x, y) and mixedMultiplicity(I, ideal(x, y)) == 2);
    assert(#parametrization(branches(y^2 - x^3), 0) == 2);
    assert match("-3", picture(K, Labels => "self-intersection", Title => "a", FirstIndex => 1, Diagram => "dual-graph", Format => "text"))///

meet = oursIsFirst -> for neighbor in neighbors do if isThere neighbor#0 then (
    scan(if oursIsFirst then {"BasePoints", neighbor#0} else {neighbor#0, "BasePoints"}, needsPackage);
    value neighbor#1;
    value ourTurn;
    dismiss neighbor#0)
