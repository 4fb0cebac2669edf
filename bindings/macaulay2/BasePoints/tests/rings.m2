TEST ///
fails = f -> try (f(); false) else true

-- Variables that the polynomials do not use.
R = QQ[x, y, z]
K = basePoints ideal(z^2, x^3)
assert(virtualValues K == {2, 3, 6} and completeIdeal K == ideal(z^2, x^2*z, x^3) and ring K === R)
assert(localIntegralClosure ideal(y^2, z^3) == ideal(y^2, y*z^2, z^3) and multiplierIdeal(ideal(x^2, y^3), 5/6) == ideal(x, y))
assert(virtualValues(K, z) == {1, 2, 3} and intersectionNumber(z, y) == 1 and fixedPart(z^2) == z^2)
assert(readIdeal("z2, y3", R) == ideal(z^2, y^3) and readIdeal("z", R) == ideal z)
assert all({() -> basePoints ideal(x, y*z), () -> virtualValues(K, y), () -> intersectionNumber(x*y, z),
        () -> K + basePoints ideal(x, y)}, fails)
R = QQ[w_0 .. w_3]
assert(basePoints ideal(w_0, w_1^2) != basePoints ideal(w_2, w_3^2) and completeIdeal basePoints ideal(w_3, w_1^2) == ideal(w_3, w_1^2))
R = (toField(QQ[a]/(a^2 - 2)))[x, y, z]
assert(completeIdeal basePoints ideal(z - a*y, z^2 - 2*y^2 + y^4) == ideal(z - a*y, y^4) and readIdeal("z - a*y", R) == ideal(z - a*y))

-- Towers. The inner variable is the first.
R = QQ[x][y]
I = ideal(y^2, x^3)
assert(newtonPolygon I == {(0, 2), (3, 0)} and localIntegralClosure I == ideal(y^2, x^2*y, x^3) and ring completeIdeal I === R)
assert(fixedFactors((2*y - x)^2) // first // last == 2 and pointCoordinates(ideal(2*y - x, x^2), 1) == {1/2})
R = (toField(QQ[a]/(a^2 - 2)))[x][y]
assert(completeIdeal ideal(y - a*x, y^2 - 2*x^2 + x^4) == ideal(y - a*x, x^4))
assert fails(() -> basePoints (QQ[x])_0)

-- Matrices.
R = QQ[x, y]
I = ideal(y^2, x^3)
assert(basePoints gens I == basePoints I and basePoints transpose gens I == basePoints I and isReductionOf(gens I, I))
assert(hilbertSamuelMultiplicity jacobian ideal(y^2 - x^3) == 2 and fails(() -> basePoints jacobian I))

-- Local rings.
needsPackage "LocalRings"
L = localRing(R, ideal(x, y))
I = ideal(L_1^2 / (1 + L_0), L_0^3)
assert(virtualValues I == {2, 3, 6} and ring localIntegralClosure I === L and ring basePoints I === L)
assert(set (localIntegralClosure I)_* === set {L_1^2, L_0^2*L_1, L_0^3} and isIntegralOver(L_0^2*L_1 / (1 - L_1), I))
assert all({ideal(R_0 - 1, R_1), ideal R_0}, m -> fails(() -> basePoints ideal gens localRing(R, m)))
R = QQ[x, y, z]
L = localRing(R, ideal(y, z))
assert(virtualValues ideal(L_2^2, L_1^3) == {2, 3, 6} and fails(() -> basePoints ideal(L_0, L_1)))
///
