-- Polynomials, to and from the library, term by term.

-- The polynomials of an ideal, a matrix, a list or a single one. Those of a list may be numbers.
generatorsOf = input -> (
    if instance(input, Ideal) then input_*
    else if instance(input, Matrix) then (
        if numrows input > 1 and numcols input > 1 then error "expected a matrix with one row or one column";
        flatten entries input)
    else if instance(input, List) then input else {input})

ringsOf = input -> if instance(input, List) then ring \ select(input, f -> instance(f, RingElement)) else {ring input}

-- The plane in which the inputs and some known planes all lie, and the inputs as ideals of the library.
toIdeals = (planes, inputs) -> (
    rings := unique join(apply(planes, P -> P#Space#Host), flatten apply(inputs, ringsOf));
    if #rings != 1 then error "expected polynomials of the same ring";
    R := first rings;
    space := spaceOf R;
    lists := for input in inputs list for f in generatorsOf input list space#Flat (
        if class f === R then f
        else if instance(f, ZZ) or instance(f, QQ) then promote(f, R)
        else error "expected polynomials of the same ring");
    n := #space#Variables;
    used := if n == 2 then {} else unique flatten join(apply(planes, P -> P#Pair), apply(flatten lists, indices));
    plane := planeOf(space, delete(n, used));
    ({plane}, apply(lists, polynomials -> toIdeal(plane, polynomials))))

-- listForm is built on these, and takes as long as all the rest.
importFrom_Core {"raw", "rawPairs", "rawSparseListFormMonomial", "simpleToString"}
toIdeal = (plane, polynomials) -> (
    column := hashTable {plane#Pair#0 => 1, plane#Pair#1 => 2, #plane#Space#Variables => 3};
    termLists := for f in polynomials list rawPairs(raw plane#Space#Ground, raw f);
    rows := flatten flatten for k to #termLists - 1 list (
        blank := apply({k, 0, 0, 0}, int64Cell);
        for monomial in termLists#k#1 list (
            row := new MutableList from blank;
            for power' in rawSparseListFormMonomial monomial do row#(column#(power'#0)) = int64Cell power'#1;
            toList row));
    numbers := concatenate for terms' in termLists list for c in terms'#0 list (simpleToString c, " ");
    make("ideal", "ideal_from_terms", {plane#Handle, sizeCell(#termLists), ffiPointerAddress(int64Type, rows), sizeCell(#rows // 4),
            make("numbers", "numbers_parse", {ffiPointerAddress numbers})}))

-- Adding by halves avoids the quadratic cost of `sum` on a long polynomial.
sumIn = (R, summands) -> (
    while #summands > 1 do summands = apply(pack(2, summands), sum);
    if #summands == 0 then 0_R else promote(first summands, R))

-- The generators of an ideal of the library, at x and y. Over ZZ their denominators are cleared.
fromIdeal = (space, x, y, handle) -> (
    count := sizeOf("ideal_term_count", handle);
    buffer := newBuffer(4 * count);
    numbers := numbersFrom("ideal_terms", {handle, buffer, sizeCell(4 * count)});
    rows := integersIn(buffer, 4 * count);
    byGenerator := partition(t -> rows#(4 * t), toList(0 ..< count));
    (R, a) := (ring x, promote(space#Generator, ring x));
    isIntegral := not member(QQ, R.baseRings);
    for k to sizeOf("ideal_size", handle) - 1 list if not byGenerator#?k then 0_R else (
        d := if isIntegral then lcm apply(byGenerator#k, t -> denominator(numbers#t / 1));
        sumIn(R, apply(byGenerator#k, t -> (if isIntegral then lift(d * numbers#t, ZZ) else numbers#t)
                * a^(rows#(4 * t + 3)) * x^(rows#(4 * t + 1)) * y^(rows#(4 * t + 2))))))

polynomialsIn = (plane, handle) -> (
    variables := (plane#Space#Variables)_(plane#Pair);
    fromIdeal(plane#Space, variables#0, variables#1, handle))

idealIn = (plane, handle) -> ideal matrix(plane#Space#Host, {polynomialsIn(plane, handle)})

-- Rings that results are put in are kept in the ring that they extend, so that results can be combined.
ringOver = (K, names) -> (
    key := (Space, names);
    if K#?key then K#key else K#key = polynomialRing(K, names))

-- For the minimal polynomial in K[t, r] of a root r, the field L = K(r) and the function that takes
-- a polynomial of K[t, r] and an element of a ring over L to its value at that element and the root.
extensionBy = minimal -> (
    (A, K, key) := (ring minimal, coefficientRing ring minimal, (Field, listForm minimal));
    evaluated := (g, t, r) -> sumIn(ring t, apply(listForm g, (e, c) -> promote(c, ring t) * t^(e#0) * (promote(r, ring t))^(e#1)));
    if not A#?key then A#key = (
        P := polynomialRing(K, {if any(gens K | gens ultimate(ambient, K), a -> toString a == "r") then "rr" else "r"});
        f := evaluated(minimal, 1_P, P_0);
        if (max exponents f)#0 == 1 then (K, -coefficient(1_P, f) // leadCoefficient f)
        else (L := quotientField f; (L, promote(P_0, L))));
    (A#key#0, (g, t) -> evaluated(g, t, A#key#1)))

-- The contents of a file, in any encoding that the library reads, as UTF-8.
decoded = contents -> textCell textFrom("text_decode", {ffiPointerAddress contents, sizeCell(#contents)})

inferredRing = (texts, field) -> make("ring", "ring_infer", {pointerArray texts, sizeCell(#texts), field})

-- The indices of the variables that a ring of the library names.
namedIn = (space, names, handle) -> positions(take(names, #space#Variables), name -> member(name, take(first ringData handle, 2)))

readIdeal = method(TypicalValue => Ideal)
readIdeal String := contents -> readIdeal(contents, hostRing ringData inferredRing({decoded contents}, nullCell))
readIdeal(String, Ring) := (contents, R) -> (
    (text, space) := (decoded contents, spaceOf R);
    names := space#OwnNames;
    plane := planeOf(space, if #space#Variables == 2 then {} else namedIn(space, names, inferredRing({text}, fieldCell(space, last names))));
    idealIn(plane, make("ideal", "ideal_parse", {newLibraryRing(space, plane#Pair, names), text})))
