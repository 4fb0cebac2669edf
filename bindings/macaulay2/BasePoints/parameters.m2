-- Polynomials whose coefficients have parameters, which go to and from the library as text.

-- `names` has the library's name for that of each variable, down to the field's generator.
textOf = (names, f) -> (
    A := class f;
    if A === ZZ or A === QQ then ("(", toString f, ")")
    else if instance(A, FractionField) then ("(", textOf(names, numerator f), "/", textOf(names, denominator f), ")")
    else (
        own := cached(A, OwnNames, () -> apply(gens A, toString));
        ("(0", apply(listForm f, (e, c) -> ("+", textOf(names, c), apply(own, e, (v, n) -> if n > 0 then ("*", names#v, "^", toString n)))), ")")))

toIdealByText = (plane, polynomials) -> (
    space := plane#Space;
    names := hashTable for k to #space#Names - 1 list (space#Symbols#k,
        if k < #space#Variables and not member(k, plane#Pair) then "1" else space#Names#k);
    texts := for f in polynomials list ffiPointerAddress concatenate textOf(names, f);
    make("ideal", "ideal_parse_generators", {plane#Handle, pointerArray texts, sizeCell(#texts)}))

-- The polynomials in a text of the library's, with `meanings` for its names, and its integers in the
-- field F. `value` would use the user's variables, and recurse over a long sum.
evaluateText = (text, meanings, F) -> (
    names := apply(rsort keys meanings, name -> replace("([()])", "[\\1]", name));
    (tokens, k) := (append(select(demark("|", names | {"[0-9]+", "[^ ]"}), text), ""), 0);
    skips := token -> tokens#k == token and (k = k + 1; true);
    readSum := null;
    readPower := () -> (
        token := tokens#((k = k + 1) - 1);
        base := if token == "(" then first(readSum(), skips ")") else if meanings#?token then meanings#token else promote(value token, F);
        if skips "^" then base^(value tokens#((k = k + 1) - 1)) else base);
    readProduct := () -> (
        p := readPower();
        while true do p = if skips "*" then p * readPower() else if skips "/" then p * (readPower())^-1 else return p);
    readSum = () -> sumByHalves prepend(if skips "-" then -readProduct() else readProduct(),
        while true list if skips "+" then readProduct() else if skips "-" then -readProduct() else break);
    if text == "" then {} else prepend(readSum(), while skips "," list readSum()))

-- As fromIdeal. Where the parameters have no inverses, the denominators are cleared.
fromIdealByText = (space, R, monomial, handle) -> (
    (own, K) := (ringOfIdeal handle, if R === space#Host then space#Field else coefficientRing R);
    constants := parametersIn own | drop(namesIn own, 2);
    P := ringOver(ZZ, apply(#constants, k -> "c_" | toString k));
    E := ringOver(frac P, {"x", "y"});
    meanings := hashTable transpose {take(namesIn own, 2) | constants, gens E | gens frac P};
    images := apply(take(append(space#Parameters, space#Generator), #constants), c -> promote(c, K));
    at := g -> sumIn(K, apply(listForm g, (e, c) -> c * product(images, e, power)));
    polynomials := evaluateText(textFrom("ideal_to_text", {handle}), meanings, frac P);
    for k to #polynomials - 1 list (
        terms' := listForm promote(polynomials#k, E);
        d := if isField K then 1 else lcm prepend(1_P, apply(terms', (e, c) -> denominator c));
        inK := c -> if isField K then at numerator c / at denominator c else at numerator(d * c);
        sumIn(R, apply(terms', (e, c) -> promote(inK c, R) * monomial(k, e#0, e#1)))))
