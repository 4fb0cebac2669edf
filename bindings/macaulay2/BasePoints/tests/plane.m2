TEST ///
fails = f -> try (f(); false) else true

-- Another point than the origin.
R = QQ[x, y]
I = ideal((y + 2/3)^2, (x - 1)^3)
K = basePoints(I, Center => {1, -2/3})
assert(virtualValues K == {2, 3, 6} and virtualValues(I, Center => "1, -2/3") == {2, 3, 6} and ring K === R)
assert(completeIdeal K == I + ideal((x - 1)^2*(y + 2/3)) and virtualValues(K, x - 1) == {1, 1, 2} and value toExternalString K == K)
assert(jumpingNumbers(I, 1, Center => (1, -2/3)) == {5/6} and zetaPoles(I, Center => {1, -2/3}) == zetaPoles ideal(y^2, x^3))
assert(virtualValues(I, {0}, Center => {1, -2/3}) === {toList(3 : infinity)} and K != basePoints ideal(y^2, x^3))
assert all({{1}, {1, 2, 3}, {x, 0}, {1.5, 0}, 7}, point -> fails(() -> basePoints(I, Center => point)))
assert fails(() -> virtualValues(K, Center => {0, 0}))
F = toField(QQ[a]/(a^2 - 2))
c = a
S = F[u, v]
assert(multiplierIdeal((v - 1)^2 - (u - a)^3, 5/6, Center => {c, 1}) == ideal(u - a, v - 1))
needsPackage "LocalRings"
L = localRing(R, ideal gens R)
assert fails(() -> basePoints(L_0 - 1, Center => {1, 0}))
///
