-- Which rings are accepted, and the library's copy of each.

requirePolynomialRing = R -> (
    if isQuotientRing R then error "expected a polynomial ring, not a quotient ring";
    if not isPolynomialRing R then error "expected a polynomial ring in two variables";
    if not isCommutative R then error "expected a commutative ring";
    if (options R).Inverses then error "expected a ring without inverses of its variables")

-- The names show only in messages and in JSON, so the user's are kept just where they are simple.
-- With more variables or with parameters, they also tell those apart.
libraryNames = (names, isPlain) -> (
    simple := if isPlain then "^[A-Za-z]$" else "^[A-Za-z]_?[0-9]*$";
    if unique names === names and all(names, name -> match(simple, name)) then names
    else if isPlain then take({"x", "y", "a"}, #names) else apply(#names, k -> "v_" | toString k))

importFrom_Core {"LocalRing"}

-- What is known of a ring of the user's. Without parameters, `Flat` takes its elements to polynomials
-- over `Ground`, which is QQ, ZZ or ZZ/p, in the variables and then the field's generator.
scan({Space, Host, Field, Ground, Modulus, Generator, Parameters, Flat, Local, Symbols, OwnNames, Names}, protect)
newSpace = (R, givenNames) -> (
    isLocal := instance(R, LocalRing);
    S := if isLocal then last R.baseRings else R;
    requirePolynomialRing S;
    K := coefficientRing S;
    isTower := numgens S == 1 and isPolynomialRing K and numgens K == 1;
    variables := if isTower then {promote(K_0, S), S_0} else gens S;
    if isTower then (requirePolynomialRing K; K = coefficientRing K);
    if #variables < 2 then error("expected a ring in two variables, not ", toString(#variables));
    (parameters, B) := withoutParameters K;
    f := definingPolynomial B;
    ground := if f =!= null then coefficientRing ring f else if isPrimeRing B then B else coefficientRing B;
    phi := if #parameters > 0 or coefficientRing S === ground then identity else (
        F := ground(monoid [Variables => #variables + 1]);
        if f =!= null then F = F / (map(F, ring f, {last gens F})) f;
        images := take(if isTower then switch(0, 1, gens F) else gens F, #variables + if f === null then 0 else 1);
        map(F, S, images, DegreeMap => d -> {0}));
    -- The key is a symbol of the package LocalRings, which need not be loaded.
    center := if isLocal then R#(first select(keys R, key -> instance(key, Symbol) and toString key == "maxIdeal"));
    symbols := apply(variables | parameters | if f === null then {} else gens ring f, toString);
    if #parameters > 0 and unique symbols =!= symbols then error "expected variables and parameters with different names";
    names := if givenNames =!= null then givenNames else symbols;
    new MutableHashTable from {Host => R, Field => K, Ground => ground, Modulus => f, Parameters => parameters,
        Flat => if isLocal then g -> phi numerator g else g -> phi g, -- A denominator is a unit.
        Generator => if f === null then 1 else promote((ring f)_0, K),
        Variables => apply(variables, v -> promote(v, R)),
        Local => if isLocal then positions(variables, v -> v % center == 0) else toList(0 ..< #variables),
        Symbols => symbols, OwnNames => names, Names => if givenNames =!= null then names else libraryNames(names, #variables == 2 and #parameters == 0)})

spaceOf = R -> cached(R, Space, () -> newSpace(R, null))

requireGlobal = space -> if instance(space#Host, LocalRing) then error "expected a polynomial ring, since a local ring has only its own point"

-- The field as the library reads it, with these names for the variables, parameters and generator.
fieldCell = (space, names) -> (
    (p, a, parameters) := (char space#Ground, last names, take(drop(names, #space#Variables), #space#Parameters));
    textCell concatenate(if p == 0 then "QQ" else ("GF(", toString p, ")"),
        if space#Modulus =!= null then ("[", a, "]/(",
            demark(" + ", apply(listForm space#Modulus, (e, c) -> ("(", toString c, ")*", a, "^", toString e#0))), ")"),
        if #parameters > 0 then ("(", demark(", ", parameters), ")")))

newLibraryRing = (space, pair, names) -> (
    (f, cells) := (space#Modulus, apply(names_pair, textCell));
    if f === null or char ring f > 0 or #space#Parameters > 0 then make("ring", "ring_new", append(cells, fieldCell(space, names)))
    else make("ring", "ring_from_coefficients",
        cells | {textCell last names, toNumbers apply(1 + (max exponents f)#0, k -> coefficient((ring f)_0^k, f))}))

-- The library's ring for the variables with these indices, and if they are fewer than two, the first others.
scan({Pair, Handle}, protect)
planeOf = (space, used) -> (
    if #used > 2 then error("expected polynomials in two variables, but they use ", demark(", ", (space#OwnNames)_(sort used)));
    if not isSubset(used, space#Local) or #space#Local < 2
    then error "expected a local ring at the origin of the two variables; for another point, use the polynomial ring and Center";
    pair := sort take(unique(used | space#Local), 2);
    cached(space, pair, () -> hashTable {Space => space, Pair => pair, Handle => newLibraryRing(space, pair, space#Names)}))

fieldText = handle -> textFrom("ring_field", {handle})
hasField = (space, text) -> text == cached(space, "field", () -> fieldText (planeOf(space, {}))#Handle)

indicesIn = (space, names) -> apply(names, name -> position(take(space#Names, #space#Variables), own -> own == name))

-- Those of the spaces that have these variables, in this order, and the field of a ring of the library.
fitting = (spaces, names, handle) -> (
    field := fieldText handle;
    select(spaces, space -> not member(null, found := indicesIn(space, names)) and found == sort found and hasField(space, field)))

-- Where a result belongs: in the arguments' ring if that fits, and else in one that is made for it.
spaceAmong = (spaces, names, handle) -> (
    found := fitting(spaces, names, handle);
    if #found > 1 then error "expected clusters of the same ring";
    if #found == 1 then first found else (
        R := ringOver(hostField handle, names);
        cached(R, Space, () -> newSpace(R, names | parametersIn handle | drop(namesIn handle, 2)))))

planeAmong = (spaces, handle) -> (
    names := take(namesIn handle, 2);
    space := spaceAmong(spaces, names, handle);
    planeOf(space, indicesIn(space, names)))
