-- Calling an operation of the library, and installing its methods.

-- A list of clusters may hold places.
clustersIn = list' -> apply(list', x -> (
        K := if instance(x, HashTable) and x#?"cluster" then x#"cluster" else x;
        if instance(K, WeightedCluster) then K else error "expected a list of clusters or of places"))

-- How an argument goes to the library: polynomials as ideals, objects as their handles, and the rest as text.
kindOf = (T, x) -> (
    if x === null then noneKind
    else if objectKinds#?(class x) then objectKinds#(class x)
    else if instance(x, String) then textKind
    else if T#Classes === someClusters#Classes then clustersKind
    else if member(Ideal, T#Classes) or T#?Center and instance(x, List) and any(x, c -> instance(c, RingElement)) then idealKind
    else textKind)

invoke = (name, types, result, arguments) -> (
    kinds := apply(types, arguments, kindOf);
    (objects, inputs, isForms, hasText) := ({}, {}, true, false);
    for k to #types - 1 do (
        (x, classes) := (arguments#k, types#k#Classes);
        if kinds#k == idealKind then (inputs = append(inputs, x); isForms = isForms and classes === someForms#Classes)
        else if kinds#k == clustersKind then objects = objects | clustersIn x
        else if objectKinds#?(class x) then objects = append(objects, x)
        else if instance(x, String) and classes =!= aText#Classes then hasText = true);
    spaces := unique flatten for X in objects list X#Spaces;
    handles := if #inputs > 0 then (
        planes := flatten apply(objects, planesOf);
        (space, lists) := flatPolynomials(if #planes == 0 then {} else unique(apply(planes, P -> P#Space) | spaces), inputs);
        spaces = {space};
        if isForms or any(#types, k -> types#k#?Center and arguments#k =!= null) then requireGlobal space;
        if isForms and areForms(space, flatten lists, arguments) then (
            kinds = apply(kinds, kind -> if kind == idealKind then formsKind else kind);
            apply(lists, polynomials -> toForms(space, polynomials)))
        else (plane := planeFor(space, planes, flatten lists); apply(lists, polynomials -> toIdeal(plane, polynomials))));
    if hasText and any(spaces, space -> space#Names =!= space#OwnNames)
    then error "expected polynomials in place of text, since the variables have long names; use readIdeal";
    next' := -1;
    cells := for k to #types - 1 list (
        x := arguments#k;
        if kinds#k == noneKind then nullCell
        else if kinds#k == textKind then textCell(if instance(x, List) then numbersText(x, ", ") else toString x)
        else if kinds#k == clustersKind then pointerArray append(apply(clustersIn x, K -> K#Handle), nullCell)
        else if objectKinds#?(class x) then x#Handle else handles#(next' = next' + 1));
    kindArray := ffiPointerAddress(int32Type, for kind in kinds list ffiIntegerAddress(kind, 32, true));
    consume("value", make("value", "call", {ffiPointerAddress name, nullCell, kindArray, pointerArray cells, sizeCell(#cells)}),
        node -> result#Convert(spaces, node)))

-- An argument that may be left out, and those that are the options Strategy and Center.
scan({IsOptional, OptionName}, protect)
optional = T -> hashTable {Classes => T#Classes, IsOptional => true}
strategy = default' -> hashTable {Classes => aText#Classes, OptionName => Strategy, Strategy => default'}
aCenter = hashTable {Classes => {List}, OptionName => Center, Center => null}

-- All the arguments, from the options and those that are given by position.
arranged = (types, o, x) -> (
    (given, k) := (sequence x, -1);
    for T in types list (
        if T#?OptionName then (if o#?(T#OptionName) then (if instance(c := o#(T#OptionName), Sequence) then toList c else c))
        else if given#?(k = k + 1) then given#k))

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
    body := if instance(f, Function) and options f =!= null then o -> x -> answer arranged(types, o, x)
    else x -> answer arranged(types, hashTable {}, x);
    positional := select(types, T -> not T#?OptionName);
    for count from number(positional, T -> not T#?IsOptional) to #positional do (
        choices := if #positional > 4 then {{Thing}} else apply(take(positional, count), T -> T#Classes);
        keys' := fold((starts, classes) -> flatten table(starts, classes, append), {1 : f}, choices);
        for key in keys' do if key === first keys' or not operationOf#?key then (
            installMethod append(key, body);
            operationOf#key = name;
            if member(key, {first keys', replace(1, Ideal, first keys')}) then listedKeys#key = true));
    f)

operation = (name, types, result) -> (
    defaults := for T in types list if T#?OptionName then T#OptionName => T#(T#OptionName) else continue;
    -- Macaulay2 looks at the classes of at most four arguments.
    f := method(Options => if #defaults > 0 then defaults, Dispatch => if #types - #defaults > 4 then Thing else toList(4 : Thing));
    install(f, name, types, result);
    typicalValues#f = if shapes#?name then shapes#name#0 else result#Classes#0;
    f)

-- A function or an operator of Macaulay2's already has a meaning for ideals and lists.
installInForeign = (f, name, types, result) -> (
    install(f, name, apply(types, T -> merge(T, hashTable {Classes => take(T#Classes, 1)}, last)), result))
