-- The results that do not have the usual shape for their type.

tuples = names -> (records, arguments) -> apply(records, record -> apply(names, name -> record#name))

shapes#"fixed_branches" = (List, "of pairs of the point that a branch meets, or null, and its exponent", tuples("meets", "exponent"))
shapes#"zariski_factors" = (List, "of pairs of a simple factor's last point and its exponent", tuples("point", "exponent"))
shapes#"jumping_numbers" = (List, "of triples of a number, its multiplicity and the colength", tuples("number", "multiplicity", "colength"))
shapes#"dual_graph" = (List, "of lists of two points", (edges, arguments) -> apply(edges, toList))

shapes#"orbits" = (List, "of the orbits, each a list of points", (orbit, arguments) -> (
        points := partition(p -> orbit#p, toList(0 ..< #orbit));
        apply(#points, k -> points#k)))

infiniteRows = (rows, K) -> apply(rows, row -> if row === infinity then toList(length K : infinity) else row)

shapes#"values_of" = (List, "of a row for each polynomial, or the row of a single one", (rows, arguments) -> (
        if member(infinity, rows) then rows = infiniteRows(rows, basePoints(arguments#0, Center => arguments#2));
        if instance(arguments#1, RingElement) then first rows else rows))

shapes#"stages" = (List, ///of hash tables with the keys "name", "cluster", "generator values", "previous" and "dropped"///,
    (stages, arguments) -> apply(stages, stage -> applyPairs(stage, (key, entry) -> (key,
                if key != "generator values" then entry
                else if length stage#"cluster" == 0 then {} else infiniteRows(entry, stage#"cluster")))))

shapes#"coordinates" = (List, "of the slopes after the origin, in the least field that holds them; infinity is vertical",
    (way, arguments) -> (
        (L, at) := extensionBy way#"minimal polynomial";
        apply(way#"slopes", slope -> if slope === null then infinity else at(slope, 1_L))))

shapes#"parametrisation" = (List, "of two polynomials in t, over the branch's field of definition", (series, arguments) -> (
        (L, at) := extensionBy series#"minimal polynomial";
        t := (ringOver(L, {toString (ring series#"x")_0}))_0;
        {at(series#"x", t), at(series#"y", t)}))

shapes#"topological_zeta_function" = (RingElement, "a fraction in s", (zeta', arguments) -> (
        S := ringOver(QQ, {"s"});
        inS := c -> sumIn(S, apply(#c, k -> c#k * S_0^k));
        inS zeta'#"numerator" / inS zeta'#"denominator"))
