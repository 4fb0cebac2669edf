-- Polynomials, to and from the library, term by term.

-- The ring and the generators of an ideal, a polynomial or a list of polynomials.
generatorsOf = method()
generatorsOf Ideal := I -> (ring I, I_*)
generatorsOf RingElement := f -> (ring f, {f})
generatorsOf List := polynomials -> (
    rings := unique apply(select(polynomials, f -> instance(f, RingElement)), ring);
    if #rings != 1 then error "expected a list of polynomials of one ring";
    (first rings, polynomialsIn(first rings, polynomials)))

polynomialsIn = (R, input) -> apply(
    if instance(input, Ideal) then (
        if ring input =!= R then error "expected polynomials of the same ring";
        input_*)
    else if instance(input, List) then input else {input},
    f -> if class f === R then f
    else if instance(f, ZZ) or instance(f, QQ) then promote(f, R)
    else error "expected polynomials of the same ring")

-- A coefficient as pairs of a power of the field's generator and a rational.
coefficientTerms = K -> (
    f := definingPolynomial K;
    if f =!= null then c -> listForm lift(c, ring f)
    else if K === QQ or K === ZZ then c -> {({0}, c)}
    else c -> {({0}, lift(c, QQ))})

-- Polynomials of R as an ideal of the library.
toIdealIn = (R, polynomials) -> (
    ringHandle := libraryRing R;
    split := coefficientTerms coefficientRing R;
    rows := flatten flatten apply(#polynomials, k -> apply(listForm polynomials#k,
            (powers, c) -> apply(split c, (power, q) -> (join({k}, powers, power), q))));
    monomialArray := integerArray(flatten apply(rows, first), "exponents");
    call("ideal_from_terms", {ringHandle, #polynomials, monomialArray, #rows, toNumbers apply(rows, last)},
        {handleOutput "ideal"}))

toIdeal = input -> toIdealIn generatorsOf input

-- Two arguments as ideals of one ring of the library; the second one decides the ring.
toIdeals = (input, other) -> (
    R := first generatorsOf other;
    {toIdealIn(R, polynomialsIn(R, input)), toIdeal other})

-- For each generator, its terms as (rational, exponents of x, y and the field's generator).
termsOf = handle -> (
    count := sizeOf("ideal_term_count", handle);
    (rows, numbers) := call("ideal_terms", {handle}, {bufferOutput(4 * count), handleOutput "numbers"});
    numbers = fromNumbers numbers;
    byGenerator := partition(t -> rows#(4 * t), toList(0 ..< count));
    apply(sizeOf("ideal_size", handle), k -> if not byGenerator#?k then {} else apply(byGenerator#k,
            t -> (numbers#t, rows#(4 * t + 1), rows#(4 * t + 2), rows#(4 * t + 3)))))

-- Adding by halves avoids the quadratic cost of `sum` on a long polynomial.
sumIn = (R, summands) -> (
    while #summands > 1 do summands = apply(pack(2, summands), sum);
    if #summands == 0 then 0_R else promote(first summands, R))

-- The polynomial with these terms, at x, y and a in R.
evaluated = (R, x, y, a, termList) -> sumIn(R, apply(termList, (c, i, j, k) -> c * a^k * x^i * y^j))

-- The generators of an ideal of the library, in R. Over ZZ their denominators are cleared.
fromIdeal = (R, handle) -> (
    K := coefficientRing R;
    a := fieldGenerator K;
    apply(termsOf handle, termList -> (
            if K === ZZ then (
                d := lcm prepend(1, apply(termList, term -> denominator toRational first term));
                termList = apply(termList, (c, i, j, k) -> (lift(d * c, ZZ), i, j, k)));
            evaluated(R, R_0, R_1, a, termList))))

idealFrom = (R, name, arguments) -> (
    ideal matrix(R, {fromIdeal(R, call(name, arguments, {handleOutput "ideal"}))}))

-- The field that a root r of the polynomial with these terms generates over the coefficients of R,
-- with r and the generator of those coefficients in it.
protect Extensions
extensionBy = (R, termList) -> (
    if not R#?Extensions then R#Extensions = new MutableHashTable;
    known := R#Extensions;
    if known#?termList then known#termList else known#termList = (
        K := if coefficientRing R === ZZ then QQ else coefficientRing R;
        a := fieldGenerator K;
        P := polynomialRing(K, {if toString a == "r" then "rr" else "r"});
        f := evaluated(P, 1, P_0, a, termList);
        if first degree f == 1 then (K, -coefficient(1_P, f) // leadCoefficient f, a)
        else (L := quotientField f; (L, promote(P_0, L), promote(a, L)))))
