-- Which coefficient fields are accepted, and making those that answers need.

fieldAdvice = "; expected QQ, ZZ, ZZ/p, GF(q), toField(QQ[a]/(a^2 - 2)), QQ[s] or frac(QQ[s])"

isPrimeRing = K -> K === QQ or K === ZZ or isQuotientRing K and ambient K === ZZ

-- The parameters of a coefficient ring, and the ring under them.
withoutParameters = K -> (
    if instance(K, FractionField) then withoutParameters last K.baseRings
    else if not isPolynomialRing K or numgens K == 0 then ({}, K)
    else (requirePolynomialRing K; (inner, B) := withoutParameters coefficientRing K; (inner | gens K, B)))

-- The polynomial over QQ or ZZ/p that defines the coefficient field, or null for those and ZZ.
definingPolynomial = K -> (
    if precision K =!= infinity then error("the coefficients are inexact", fieldAdvice);
    A := if instance(K, GaloisField) then ambient K else if isPolynomialRing K and numgens K == 0 then coefficientRing K else K;
    if isPrimeRing A then return null;
    if not isQuotientRing A then error("the coefficient ring is of another kind", fieldAdvice);
    P := ambient A;
    if not isPolynomialRing P or numgens P != 1 or not isPrimeRing coefficientRing P or coefficientRing P === ZZ
    then error("the coefficient ring is not given by one generator over QQ or ZZ/p", fieldAdvice);
    (gens gb ideal A)_(0, 0))

-- The variable for a name of the library's, which may be x_1, x(1) or a_b.
variableNamed = name -> (
    parts := separate("[_()]", name);
    if match("^[^_(]+[_(][0-9]+[)]?$", name) then new IndexedVariable from {getSymbol parts#0, value parts#1}
    else getSymbol demark("'", parts))

-- Rings are made from monoids here, since R[x] would assign to the user's variable x. Each is kept in
-- the ring that it extends, so that results can be combined.
protect Rings
ringOver = (K, names) -> cached(K, {Rings, names}, () -> K(monoid [Variables => apply(names, variableNamed)]))

-- K[r]/(f). Over an extension this stays a quotient ring: Macaulay2 1.21 aborts on inverting an
-- element of a tower of toField rings. The user's r, which toField assigns to, is put back.
quotientField = f -> cached(ring f, {Rings, listForm f}, () -> if not isPrimeRing coefficientRing ring f then (ring f)/f else (
        r := baseName (ring f)_0;
        usersValue := value r;
        L := toField((ring f)/f);
        r <- usersValue;
        L))

-- For the minimal polynomial in K[t, r] of a root r, the field L = K(r) and the function that takes
-- a polynomial of K[t, r] and an element of a ring over L to its value at that element and the root.
extensionBy = minimal -> (
    K := coefficientRing ring minimal;
    evaluated := (g, t, r) -> sumIn(ring t, apply(listForm g, (e, c) -> promote(c, ring t) * t^(e#0) * (promote(r, ring t))^(e#1)));
    P := ringOver(K, {toString (ring minimal)_1});
    f := evaluated(minimal, 1_P, P_0);
    (L, r) := if (max exponents f)#0 == 1 then (K, -coefficient(1_P, f) // leadCoefficient f) else (quotientField f, P_0);
    (L, (g, t) -> evaluated(g, t, r)))

-- The field of a ring of the library.
hostField = handle -> (
    p := ffiIntegerValue(direct("ring_characteristic", int64Type, {handle}), 64, true);
    (ground, powers) := (if p == 0 then QQ else ZZ/p, numbersFrom("ring_minimal_polynomial", {handle}));
    B := if #powers == 0 then ground else (
        a := (ringOver(ground, {last namesIn handle}))_0;
        quotientField sum(#powers, k -> powers#k * a^k));
    -- Macaulay2 has no fractions over a number field.
    if #(names := parametersIn handle) == 0 then B else if B === ground then frac ringOver(B, names) else ringOver(B, names))

parametersIn = handle -> lines textFrom("ring_parameters", {handle})
namesIn = handle -> lines textFrom("ring_names", {handle})
