-- The types of the operations' arguments and results. Each has the classes that an argument may
-- have, its own first, and converts a node of a bp_value, given the planes of the arguments.

scan({Classes, Convert, Take}, protect)
dataType = (classes, convert) -> hashTable {Classes => classes, Convert => convert}

-- A type of a fixed count of numbers. A list of them is fetched whole, and each takes the next ones.
numeric' = (classes, take') -> hashTable {Classes => classes, Take => take', Convert => (planes, node) -> take' numbersOf node}
numbersOf = node -> ((numbers, k) := (numbersFrom("value_to_numbers", {node}), -1); () -> numbers#(k = k + 1))

planeAmong = planes -> if same planes then first planes else error "expected clusters of the same ring and the same two variables"

idealOf = (planes, node) -> (planeAmong planes, make("ideal", "value_to_ideal", {node}))

polynomialClasses = {Ideal, RingElement, List, Matrix, String}

aBoolean = numeric'({Boolean}, next' -> next'() === 1)
anInteger = numeric'({ZZ}, next' -> next'())
aRational = numeric'({QQ, ZZ}, next' -> if instance(q := next'(), ZZ) then q / 1 else q)
someIntegers = dataType({List}, (planes, node) -> (
        count := sizeOf("value_size", node);
        buffer := newBuffer count;
        succeed(first ownContexts(), "value_to_int64", {node, buffer, sizeCell count});
        integersIn(buffer, count)))
aText = dataType({String}, (planes, node) -> textFrom("value_to_text", {node}))
anIdeal = dataType(polynomialClasses, idealIn @@ idealOf)
aPolynomial = dataType(switch(0, 1, polynomialClasses), first @@ polynomialsIn @@ idealOf)

anAlgebraic = dataType({RingElement}, (planes, node) -> (
        (plane, handle) := idealOf(planes, node);
        A := ringOver(if plane#Space#Field === ZZ then QQ else plane#Space#Field, {"t", "r"});
        first fromIdeal(plane#Space, A_0, A_1, handle)))

aMatrix = dataType({Matrix}, (planes, node) -> (
        entries' := someIntegers#Convert(planes, node);
        if #entries' == 0 then map(ZZ^0, ZZ^0, 0) else matrix(ZZ, pack(sizeOf("value_columns", node), entries'))))

aCluster = dataType({WeightedCluster, CurveTopology} | polynomialClasses,
    (planes, node) -> newCluster(make("cluster", "value_to_cluster", {node}), ringHandle -> planeAmong planes))
aTopology = dataType({CurveTopology} | polynomialClasses, (planes, node) -> newTopology make("topology", "value_to_topology", {node}))
aCurve = dataType({CurveBranches} | polynomialClasses,
    (planes, node) -> newObject(CurveBranches, "curve", make("curve", "value_to_curve", {node}), planeAmong planes))

(noneKind, infinityKind) = (0, 4)
unlessKind = (kind, special, T) -> dataType(T#Classes,
    (planes, node) -> if int32Of("value_kind", {node}) == kind then special else T#Convert(planes, node))
orInfinity = T -> if T === anInteger or T === aRational then T else unlessKind(infinityKind, infinity, T)
orNull = T -> unlessKind(noneKind, null, T)

itemOf = (T, planes, node, k) -> T#Convert(planes, direct("value_item", ffiPointerType, {node, sizeCell k}))

listOf = T -> dataType({List}, (planes, node) -> (
        next' := if T#?Take then numbersOf node;
        for k to sizeOf("value_size", node) - 1 list if T#?Take then T#Take next' else itemOf(T, planes, node, k)))

compound = (class', types, build) -> (
    if all(types, T -> T#?Take) then numeric'({class'}, next' -> build for T in types list T#Take next')
    else dataType({class'}, (planes, node) -> build for k to #types - 1 list itemOf(types#k, planes, node, k)))
pairOf = (S, T) -> compound(Sequence, {S, T}, toSequence)
recordOf = members -> compound(HashTable, last \ members, items -> hashTable for k to #items - 1 list (members#k#0, items#k))
