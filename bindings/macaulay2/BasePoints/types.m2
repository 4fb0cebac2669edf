-- The types of the operations' arguments and results. Each has the classes that an argument may
-- have, its own first, and converts a node of a bp_value, given the spaces of the arguments.

-- The numbers of bp_kind that matter here.
(noneKind, infinityKind, textKind, idealKind, formsKind, clustersKind) = (0, 4, 6, 8, 19, 20)
objectKinds = hashTable {WeightedCluster => 9, CurveBranches => 10, CurveTopology => 11}

scan({Classes, Convert, Take}, protect)
dataType = (classes, convert) -> hashTable {Classes => classes, Convert => convert}

-- A type of a fixed count of numbers. A list of them is fetched whole, and each takes the next ones.
numeric' = (classes, take') -> hashTable {Classes => classes, Take => take', Convert => (spaces, node) -> take' numbersOf node}
numbersOf = node -> ((numbers, k) := (numbersFrom("value_to_numbers", {node}), -1); () -> numbers#(k = k + 1))

polynomialClasses = {Ideal, RingElement, List, Matrix, String}

aBoolean = numeric'({Boolean}, next' -> next'() === 1)
anInteger = numeric'({ZZ}, next' -> next'())
aRational = numeric'({QQ, ZZ}, next' -> if instance(q := next'(), ZZ) then q / 1 else q)
someIntegers = dataType({List}, (spaces, node) -> integersFrom("value_to_int64", node, sizeOf("value_size", node)))
aText = dataType({String}, (spaces, node) -> textFrom("value_to_text", {node}))
someClusters = dataType({List, WeightedCluster, String}, null)

anIdeal = dataType(append(polynomialClasses, WeightedCluster), (spaces, node) -> (
        handle := make("ideal", "value_to_ideal", {node});
        idealIn(planeAmong(spaces, ringOfIdeal handle), handle)))
aPolynomial = dataType(switch(0, 1, anIdeal#Classes), (spaces, node) -> (anIdeal#Convert(spaces, node))_0)
someForms = dataType(polynomialClasses, (spaces, node) -> (
        if int32Of("value_kind", {node}) != formsKind then anIdeal#Convert(spaces, node)
        else fromForms(spaces, make("forms", "value_to_forms", {node}))))

-- The library drops a generator of degree 1 here.
anAlgebraic = dataType({RingElement}, (spaces, node) -> (
        handle := make("ideal", "value_to_ideal", {node});
        (own, names) := (ringOfIdeal handle, namesIn ringOfIdeal handle);
        found := fitting(spaces, {}, own) | select(spaces, S -> #names == 2 and S#Modulus =!= null and max exponents S#Modulus == {1});
        space := if #found > 0 then first found else (planeAmong({}, own))#Space;
        K := if space#Field === ZZ or #space#Parameters > 0 then frac space#Field else space#Field;
        A := ringOver(K, take(names, 2));
        first fromIdeal(space, A, (k, i, j) -> A_0^i * A_1^j, handle)))

aMatrix = dataType({Matrix}, (spaces, node) -> (
        entries' := someIntegers#Convert(spaces, node);
        if #entries' == 0 then map(ZZ^0, ZZ^0, 0) else matrix(ZZ, pack(sizeOf("value_columns", node), entries'))))

aCluster = dataType({WeightedCluster, CurveTopology} | polynomialClasses,
    (spaces, node) -> newCluster(make("cluster", "value_to_cluster", {node}), spaces))
aTopology = dataType(switch(0, 1, aCluster#Classes), (spaces, node) -> newTopology make("topology", "value_to_topology", {node}))
aCurve = dataType(prepend(CurveBranches, anIdeal#Classes),
    (spaces, node) -> newObject(CurveBranches, "curve", make("curve", "value_to_curve", {node}), spaces))

unlessKind = (kind, special, T) -> dataType(T#Classes,
    (spaces, node) -> if int32Of("value_kind", {node}) == kind then special else T#Convert(spaces, node))
orInfinity = T -> if T === anInteger or T === aRational then T else unlessKind(infinityKind, infinity, T)
orNull = T -> unlessKind(noneKind, null, T)

itemOf = (T, spaces, node, k) -> T#Convert(spaces, direct("value_item", ffiPointerType, {node, sizeCell k}))

listOf = T -> dataType({List}, (spaces, node) -> (
        next' := if T#?Take then numbersOf node;
        for k to sizeOf("value_size", node) - 1 list if T#?Take then T#Take next' else itemOf(T, spaces, node, k)))

compound = (class', types, build) -> (
    if all(types, T -> T#?Take) then numeric'({class'}, next' -> build for T in types list T#Take next')
    else dataType({class'}, (spaces, node) -> build for k to #types - 1 list itemOf(types#k, spaces, node, k)))
pairOf = (S, T) -> compound(Sequence, {S, T}, toSequence)
recordOf = members -> compound(HashTable, last \ members,
    items -> withCoordinates hashTable for k to #items - 1 list (members#k#0, items#k))

-- The coordinates of a place are put in its residue field.
withCoordinates = place -> if not (place#?"coordinates" and place#?"minimal polynomial") then place else (
    (minimal, finite) := (place#"minimal polynomial", delete(infinity, place#"coordinates"));
    if #finite == 0 then return place;
    (L, at) := extensionBy if minimal === null then (ring first finite)_1 else minimal;
    merge(place, hashTable {"coordinates" => apply(place#"coordinates", c -> if c === infinity then c else at(c, 1_L))}, last))
