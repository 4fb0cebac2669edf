-- Which rings are accepted, and the library's copy of each.

fieldAdvice = "; expected QQ, ZZ or a number field such as toField(QQ[a]/(a^2 - 2))"

-- The polynomial in QQ[a] that defines the coefficient field, or null for QQ and ZZ.
definingPolynomial = K -> (
    if K === QQ or K === ZZ then return null;
    if precision K =!= infinity then error("the coefficients are inexact", fieldAdvice);
    A := if isPolynomialRing K and numgens K == 0 then coefficientRing K else K;
    if A === QQ then return null;
    if not isQuotientRing A then error("the coefficient ring has parameters", fieldAdvice);
    P := ambient A;
    if not isPolynomialRing P or coefficientRing P =!= QQ or numgens P != 1 then error(
        "the coefficient ring is not given by one generator over QQ", fieldAdvice);
    (gens gb ideal A)_(0, 0))

requirePlane = R -> (
    if char R != 0 then error("expected characteristic 0, not ", toString char R);
    if isQuotientRing R then error "expected a polynomial ring, not a quotient ring";
    if not isPolynomialRing R then error "expected a polynomial ring in two variables";
    if numgens R != 2 then error("expected a ring in two variables, not ", toString numgens R);
    if not isCommutative R then error "expected a commutative ring";
    if (options R).Inverses then error "expected a ring without inverses of its variables")

-- The names show only in messages and in JSON, so the user's are kept just where they are simple.
plainNames = variables -> (
    names := apply(variables, toString);
    if unique names === names and all(names, name -> match("^[A-Za-z]$", name)) then names
    else take({"x", "y", "a"}, #names))

newLibraryRing = (R, namesOf) -> (
    requirePlane R;
    f := definingPolynomial coefficientRing R;
    if f === null then call("ring_new", append(namesOf gens R, null), {handleOutput "ring"})
    else (
        a := (ring f)_0;
        powers := apply(1 + max apply(exponents f, first), k -> coefficient(a^k, f));
        names := namesOf append(gens R, a);
        call("ring_from_coefficients", append(names, toNumbers powers), {handleOutput "ring"})))

protect LibraryRing
libraryRing = R -> if R#?LibraryRing then R#LibraryRing else R#LibraryRing = newLibraryRing(R, plainNames)

-- The generator of a number field; 1 for QQ and ZZ, which have only its power 0.
fieldGenerator = K -> (
    f := definingPolynomial K;
    if f === null then 1 else promote((ring f)_0, K))

-- Rings are made from monoids here, since R[x] would assign to the user's variable x.
polynomialRing = (K, names) -> K(monoid [Variables => apply(names, getSymbol)])

-- Over a number field this stays a quotient ring: Macaulay2 1.21 aborts on inverting an element of
-- a tower of toField rings.
quotientField = f -> if coefficientRing ring f === QQ then toField((ring f)/f) else (ring f)/f

-- The names in a ring of the library, and the coefficients of its field's minimal polynomial.
ringData = handle -> (lines call("ring_names", {handle}, {textOutput}), numbersFrom("ring_minimal_polynomial", {handle}))

sameRing = (handle, other) -> ringData handle === ringData other

-- A new Macaulay2 ring for a ring of the library.
hostRing = handle -> (
    (names, powers) := ringData handle;
    K := if #powers == 0 then QQ else (
        a := (polynomialRing(QQ, {last names}))_0;
        quotientField sum(#powers, k -> powers#k * a^k));
    polynomialRing(K, take(names, 2)))
