-- Which rings are accepted, and the library's copy of each.

fieldAdvice = "; expected QQ, ZZ, ZZ/p, GF(q) or a number field such as toField(QQ[a]/(a^2 - 2))"

isPrimeRing = K -> K === QQ or K === ZZ or isQuotientRing K and ambient K === ZZ

-- The polynomial over QQ or ZZ/p that defines the coefficient field, or null for those and ZZ.
definingPolynomial = K -> (
    if precision K =!= infinity then error("the coefficients are inexact", fieldAdvice);
    A := if instance(K, GaloisField) then ambient K else if isPolynomialRing K and numgens K == 0 then coefficientRing K else K;
    if isPrimeRing A then return null;
    if not isQuotientRing A then error("the coefficient ring has parameters", fieldAdvice);
    P := ambient A;
    if not isPolynomialRing P or numgens P != 1 or not isPrimeRing coefficientRing P or coefficientRing P === ZZ
    then error("the coefficient ring is not given by one generator over QQ or ZZ/p", fieldAdvice);
    (gens gb ideal A)_(0, 0))

requirePolynomialRing = R -> (
    if isQuotientRing R then error "expected a polynomial ring, not a quotient ring";
    if not isPolynomialRing R then error "expected a polynomial ring in two variables";
    if not isCommutative R then error "expected a commutative ring";
    if (options R).Inverses then error "expected a ring without inverses of its variables")

-- The variable for a name of the library's, which may be x_1, x(1) or a_b.
variableNamed = name -> (
    parts := separate("[_()]", name);
    if match("^[^_(]+[_(][0-9]+[)]?$", name) then new IndexedVariable from {getSymbol parts#0, value parts#1}
    else getSymbol demark("'", parts))

-- Rings are made from monoids here, since R[x] would assign to the user's variable x.
polynomialRing = (K, names) -> K(monoid [Variables => apply(names, variableNamed)])

-- K[r]/(f). Over an extension this stays a quotient ring: Macaulay2 1.21 aborts on inverting an
-- element of a tower of toField rings. The user's r, which toField assigns to, is put back.
quotientField = f -> if not isPrimeRing coefficientRing ring f then (ring f)/f else (
    r := baseName (ring f)_0;
    usersValue := value r;
    L := toField((ring f)/f);
    r <- usersValue;
    L)

-- The names show only in messages and in JSON, so the user's are kept just where they are simple.
-- Among more than two variables they also tell the planes apart.
libraryNames = (names, variableCount) -> (
    simple := if variableCount == 2 then "^[A-Za-z]$" else "^[A-Za-z]_?[0-9]*$";
    if unique names === names and all(names, name -> match(simple, name)) then names
    else if variableCount == 2 then take({"x", "y", "a"}, #names)
    else apply(#names, k -> if k < variableCount then "v_" | toString k else "a"))

importFrom_Core {"LocalRing"}

-- What is known of a ring of the user's. `Flat` takes its elements to polynomials over `Ground`, which
-- is QQ, ZZ or ZZ/p, in the variables and then the field's generator.
scan({Space, Host, Field, Ground, Modulus, Generator, Flat, Local, OwnNames, Names, Planes}, protect)
newSpace = (R, givenNames) -> (
    isLocal := instance(R, LocalRing);
    S := if isLocal then last R.baseRings else R;
    requirePolynomialRing S;
    K := coefficientRing S;
    isTower := numgens S == 1 and isPolynomialRing K and numgens K == 1;
    variables := if isTower then {promote(K_0, S), S_0} else gens S;
    if isTower then (requirePolynomialRing K; K = coefficientRing K);
    if #variables < 2 then error("expected a ring in two variables, not ", toString(#variables));
    f := definingPolynomial K;
    ground := if f =!= null then coefficientRing ring f else if isPrimeRing K then K else coefficientRing K;
    flatten' := if S === R and coefficientRing S === ground then identity else (
        F := ground(monoid [Variables => #variables + 1]);
        if f =!= null then F = F / (map(F, ring f, {last gens F})) f;
        images := take(if isTower then switch(0, 1, gens F) else gens F, #variables + if f === null then 0 else 1);
        phi := map(F, S, images, DegreeMap => d -> {0});
        -- A denominator is a unit.
        if isLocal then g -> phi numerator g else g -> phi g);
    -- The key is a symbol of the package LocalRings, which need not be loaded.
    center := if isLocal then R#(first select(keys R, key -> instance(key, Symbol) and toString key == "maxIdeal"));
    names := if givenNames =!= null then givenNames else apply(variables | if f === null then {} else gens ring f, toString);
    hashTable {Host => R, Field => K, Ground => ground, Modulus => f, Flat => flatten',
        Generator => if f === null then 1 else promote((ring f)_0, K),
        Variables => apply(variables, v -> promote(v, R)),
        Local => if isLocal then positions(variables, v -> v % center == 0) else toList(0 ..< #variables),
        OwnNames => names, Names => if givenNames =!= null then names else libraryNames(names, #variables),
        Planes => new MutableHashTable})

spaceOf = R -> if R#?Space then R#Space else R#Space = newSpace(R, null)

-- The field as the library reads it, with this name for its generator.
fieldCell = (space, name) -> (
    p := char space#Ground;
    if space#Modulus === null then return if p == 0 then nullCell else textCell("GF(" | toString p | ")");
    modulus := demark(" + ", apply(listForm space#Modulus, (e, c) -> concatenate("(", toString c, ")*", name, "^", toString e#0)));
    textCell if p == 0 then modulus else concatenate("GF(", toString p, ")[", name, "]/(", modulus, ")"))

newLibraryRing = (space, pair, names) -> (
    (f, cells) := (space#Modulus, apply(names_pair, textCell));
    if f === null or char ring f > 0 then make("ring", "ring_new", append(cells, fieldCell(space, last names)))
    else make("ring", "ring_from_coefficients",
        cells | {textCell last names, toNumbers apply(1 + (max exponents f)#0, k -> coefficient((ring f)_0^k, f))}))

-- The plane of the variables with these indices, and if they are fewer than two, of the first others.
scan({Pair, Handle}, protect)
planeOf = (space, used) -> (
    if #used > 2 then error("expected polynomials in two variables, but they use ", demark(", ", (space#OwnNames)_(sort used)));
    if not isSubset(used, space#Local) or #space#Local < 2 then error "expected a local ring at the origin of the two variables";
    pair := sort take(unique(used | space#Local), 2);
    if space#Planes#?pair then space#Planes#pair else space#Planes#pair = new MutableHashTable from {
        Space => space, Pair => pair, Handle => newLibraryRing(space, pair, space#Names)})

-- The names in a ring of the library, its characteristic, and the coefficients of its modulus.
ringData = handle -> (lines textFrom("ring_names", {handle}), characteristicOf handle, numbersFrom("ring_minimal_polynomial", {handle}))
characteristicOf = handle -> 0

-- One Macaulay2 ring for each ring of the library that comes from text, so that results can be combined.
hostRing = memoize((names, p, powers) -> (
        R := polynomialRing(hostField(drop(names, 2), p, powers), take(names, 2));
        R#Space = newSpace(R, names);
        R))
hostField = memoize((names, p, powers) -> if #powers == 0 then (if p == 0 then QQ else ZZ/p) else (
        a := (polynomialRing(hostField({}, p, {}), names))_0;
        quotientField sum(#powers, k -> powers#k * a^k)))

hostPlane = handle -> planeOf(spaceOf hostRing ringData handle, {})
