-- Calling an operation of the library, and installing its methods.

-- The numbers of bp_kind that arguments have.
(textKind, idealKind) = (6, 8)
objectKinds = hashTable {WeightedCluster => 9, CurveBranches => 10, CurveTopology => 11}

-- Polynomials go as ideals and objects as their handles. Everything else goes as text.
invoke = (name, types, result, arguments) -> (
    (planes, texts, inputs, ideals) := ({}, {}, {}, {});
    kinds := for k to #arguments - 1 list (
        x := arguments#k;
        if x === null then noneKind
        else if objectKinds#?(class x) then (if x#Plane =!= null then planes = append(planes, x#Plane); objectKinds#(class x))
        else if not member(Ideal, types#k#Classes) then textKind
        else if instance(x, String) then (texts = append(texts, textCell x); textKind)
        else (inputs = append(inputs, x); idealKind));
    if #inputs > 0 then (planes, ideals) = toIdeals(planes, inputs);
    if #texts > 0 and #planes == 0 then planes = {hostPlane inferredRing(texts, nullCell)};
    if #texts > 0 and planes#0#Space#Names =!= planes#0#Space#OwnNames
    then error "expected polynomials in place of text, since the variables have long names; use readIdeal";
    next' := -1;
    cells := apply(arguments, kinds, (x, kind) -> (
            if kind == noneKind then nullCell
            else if kind == idealKind then ideals#(next' = next' + 1)
            else if kind == textKind then textCell(if instance(x, List) then numbersText x else toString x)
            else x#Handle));
    kindArray := ffiPointerAddress(int32Type, for kind in kinds list ffiIntegerAddress(kind, 32, true));
    consume("value", make("value", "call", {ffiPointerAddress name, nullCell, kindArray, pointerArray cells, sizeCell(#cells)}),
        node -> result#Convert(planes, node)))

-- An argument that may be left out, and one that is the option Strategy.
protect IsOptional
optional = T -> hashTable {Classes => T#Classes, IsOptional => true}
strategy = default' -> hashTable {Classes => {String}, Strategy => default'}

-- The operations whose results have a shape of their own: its class, a description, and a function
-- of the usual result and the arguments.
shapes = new MutableHashTable

-- The operation that each method calls, and the methods that the help lists: those for the
-- arguments' own classes, and for an ideal in place of the first.
operationOf = new MutableHashTable
listedKeys = new MutableHashTable

-- Installs an operation in f, for every choice of classes. Where two operations have one name, an
-- argument's own class takes precedence over those that stand for it.
install = (f, name, types, result) -> (
    answer := if not shapes#?name then arguments -> invoke(name, types, result, arguments)
    else arguments -> shapes#name#2(invoke(name, types, result, arguments), arguments);
    s := position(types, T -> T#?Strategy);
    body := if not instance(f, MethodFunctionWithOptions) then x -> answer toList sequence x
    else if s === null then o -> x -> answer toList sequence x
    else o -> x -> answer insert(s, o.Strategy, join(toList sequence x, max(0, s - #sequence x) : null));
    positional := select(types, T -> not T#?Strategy);
    for count from number(positional, T -> not T#?IsOptional) to #positional do (
        -- Macaulay2 looks at the classes of at most four arguments.
        choices := if count > 4 then {{Sequence}} else apply(take(positional, count), T -> T#Classes);
        keys' := fold((starts, classes) -> flatten table(starts, classes, append), {1 : f}, choices);
        for key in keys' do if key === first keys' or not operationOf#?key then (
            installMethod append(key, body);
            operationOf#key = name;
            if member(key, {first keys', replace(1, Ideal, first keys')}) then listedKeys#key = true));
    f)

operation = (name, types, result) -> (
    strategies := for T in types list if T#?Strategy then Strategy => T#Strategy else continue;
    f := install(if #strategies == 0 then method() else method(Options => strategies), name, types, result);
    typicalValues#f = if shapes#?name then shapes#name#0 else result#Classes#0;
    f)

-- A function or an operator of Macaulay2's already has a meaning for ideals and lists.
installInForeign = (f, name, types, result) -> (
    install(f, name, apply(types, T -> merge(T, hashTable {Classes => take(T#Classes, 1)}, last)), result))
