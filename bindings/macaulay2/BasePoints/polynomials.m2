-- Polynomials, to and from the library, term by term.

-- The polynomials of an ideal, a matrix, a list or a single one. Those of a list may be numbers.
generatorsOf = input -> (
    if instance(input, Ideal) then input_*
    else if instance(input, Matrix) then (
        if numrows input > 1 and numcols input > 1 then error "expected a matrix with one row or one column";
        flatten entries input)
    else if instance(input, List) then input else {input})

ringsOf = input -> if instance(input, List) then ring \ select(input, f -> instance(f, RingElement)) else {ring input}

-- The space of some inputs, and their flat polynomials. If there are `spaces`, it is one of those.
flatPolynomials = (spaces, inputs) -> (
    rings := unique flatten apply(inputs, ringsOf);
    holdsAll := R -> all(rings, A -> A === R or member(A, R.baseRings));
    found := select(1, if #spaces == 0 then rings else apply(spaces, space -> space#Host), holdsAll);
    if #found == 0 then error "expected polynomials of the same ring";
    (R, space) := (found#0, spaceOf found#0);
    (space, for input in inputs list for f in generatorsOf input list space#Flat (
            if class f === R then f
            else if instance(f, ZZ) or instance(f, QQ) or instance(f, RingElement) then promote(f, R)
            else error "expected polynomials of the same ring")))

-- The plane in which flat polynomials lie, with those of the `planes` that are in their space.
planeFor = (space, planes, polynomials) -> (
    n := #space#Variables;
    planeOf(space, if n == 2 then {} else select(unique flatten join(
                for P in planes list if P#Space === space then P#Pair else {}, apply(polynomials, indices)), k -> k < n)))

-- The degree of each flat polynomial in three variables, or null if one is not homogeneous.
formDegrees = polynomials -> for f in polynomials list (
    found := unique apply(exponents f, e -> e#0 + e#1 + e#2);
    if #found > 1 then return null;
    first append(found, 0))

-- The other arguments may name another surface than the projective plane.
areForms = (space, polynomials, arguments) -> (
    #space#Variables == 3 and not any(arguments, x -> x === "affine" or x === "p1xp1") and formDegrees polynomials =!= null)

toForms = (space, polynomials) -> make("forms", "forms_new", {toIdeal(planeOf(space, {}), polynomials), textCell space#Names#2,
        ffiPointerAddress(int64Type, int64Cell \ formDegrees polynomials), sizeCell(#polynomials)})

-- Flat polynomials as an ideal of the library, with 1 for any other variable. listForm is built on
-- these functions, and takes as long as all the rest.
importFrom_Core {"raw", "rawPairs", "rawSparseListFormMonomial", "simpleToString"}
toIdeal = (plane, polynomials) -> if #plane#Space#Parameters > 0 then toIdealByText(plane, polynomials) else (
    column := hashTable {plane#Pair#0 => 1, plane#Pair#1 => 2, #plane#Space#Variables => 3};
    termLists := for f in polynomials list rawPairs(raw plane#Space#Ground, raw f);
    rows := flatten flatten for k to #termLists - 1 list (
        blank := apply({k, 0, 0, 0}, int64Cell);
        for monomial in termLists#k#1 list (
            row := new MutableList from blank;
            for power' in rawSparseListFormMonomial monomial do if column#?(power'#0) then row#(column#(power'#0)) = int64Cell power'#1;
            toList row));
    numbers := concatenate for terms' in termLists list for c in terms'#0 list (simpleToString c, " ");
    make("ideal", "ideal_from_terms", {plane#Handle, sizeCell(#termLists), ffiPointerAddress(int64Type, rows), sizeCell(#rows // 4),
            make("numbers", "numbers_parse", {ffiPointerAddress numbers})}))

-- Adding by halves avoids the quadratic cost of `sum` on a long polynomial.
sumByHalves = summands -> (while #summands > 1 do summands = apply(pack(2, summands), sum); first summands)
sumIn = (R, summands) -> if #summands == 0 then 0_R else promote(sumByHalves summands, R)

-- The generators of an ideal of the library, in R, where `monomial` takes the index of a generator and
-- two exponents. Over ZZ their denominators are cleared.
fromIdeal = (space, R, monomial, handle) -> if #space#Parameters > 0 then fromIdealByText(space, R, monomial, handle) else (
    count := sizeOf("ideal_term_count", handle);
    buffer := newBuffer(4 * count);
    numbers := numbersFrom("ideal_terms", {handle, buffer, sizeCell(4 * count)});
    rows := integersIn(buffer, 4 * count);
    byGenerator := partition(t -> rows#(4 * t), toList(0 ..< count));
    a := promote(space#Generator, R);
    isIntegral := not member(QQ, R.baseRings);
    for k to sizeOf("ideal_size", handle) - 1 list if not byGenerator#?k then 0_R else (
        d := if isIntegral then lcm apply(byGenerator#k, t -> denominator(numbers#t / 1));
        sumIn(R, apply(byGenerator#k, t -> (if isIntegral then lift(d * numbers#t, ZZ) else numbers#t)
                * a^(rows#(4 * t + 3)) * monomial(k, rows#(4 * t + 1), rows#(4 * t + 2))))))

idealIn = (plane, handle) -> (
    (R, v) := (plane#Space#Host, (plane#Space#Variables)_(plane#Pair));
    ideal matrix(R, {fromIdeal(plane#Space, R, (k, i, j) -> v#0^i * v#1^j, handle)}))

ringOfIdeal = handle -> make("ring", "ideal_ring", {handle})

fromForms = (spaces, forms) -> (
    affine := make("ideal", "forms_affine", {forms});
    names := append(take(namesIn ringOfIdeal affine, 2), textFrom("forms_third_variable", {forms}));
    space := spaceAmong(spaces, names, ringOfIdeal affine);
    (v, d) := ((space#Variables)_(indicesIn(space, names)), integersFrom("forms_degrees", forms, sizeOf("ideal_size", affine)));
    ideal matrix(space#Host, {fromIdeal(space, space#Host, (k, i, j) -> v#0^i * v#1^j * v#2^(d#k - i - j), affine)}))

-- The contents of a file, in any encoding that the library reads, as UTF-8.
decoded = contents -> textCell textFrom("text_decode", {ffiPointerAddress contents, sizeCell(#contents)})

inferredRing = (text, field) -> make("ring", "ring_infer", {pointerArray {text}, sizeCell 1, field})

readIdeal = method(TypicalValue => Ideal)
readIdeal String := contents -> readIdeal(contents, (planeAmong({}, inferredRing(decoded contents, nullCell)))#Space#Host)
readIdeal(String, Ring) := (contents, R) -> (
    (text, space) := (decoded contents, spaceOf R);
    (names, n) := (space#OwnNames, #space#Variables);
    used := if n == 2 then {} else take(namesIn inferredRing(text, fieldCell(space, names)), 2);
    plane := planeOf(space, positions(take(names, n), name -> member(name, used)));
    idealIn(plane, make("ideal", "ideal_parse", {newLibraryRing(space, plane#Pair, names), text})))
