TEST ///
fails = f -> try (f(); false) else true

F = frac(QQ[s])
R = F[x, y]
c = (s + 1)/(2*s - 2)
I = ideal(y - c*x - s^2*x^2, x^3)
K = basePoints I
assert(virtualValues K == {1, 2, 3} and completeIdeal K == I and ring completeIdeal K === R and pointCoordinates(K, 2) === {c, s^2})
assert(value toExternalString K == K and ring value toExternalString K === R and readIdeal("y - x/s", R) == ideal(y - (1/s)*x))
assert(logCanonicalThreshold(y^2 - s*x^3) === 5/6 and (last pointCoordinates(ideal(y^2 - s*x^2, x^3), 1))^2 == s)
assert(virtualValues(ideal((y - 1/s)^2, x^3), Center => {0, 1/s}) == {2, 3, 6} and virtualValues clusterFromJSON jsonText K == {1, 2, 3})

-- Parameters without inverses: answers have their denominators cleared.
R = QQ[s, t][x, y]
J = completeIdeal ideal(s*y - t*x, x^2)
assert(ring J === R and any(J_*, f -> f != 0 and f % (s*y - t*x) == 0) and toString first pointCoordinates(ideal(s*y - t*x, x^2), 1) == "t/s")
R = (toField(QQ[a]/(a^2 - 2)))[s][x, y]
assert(length basePoints ideal(y - a*s*x, y^2 - 2*s^2*x^2 + x^4) == 4 and fixedPart((y - a*s*x)^2) % (y - a*s*x)^2 == 0)
R = QQ[s][x, y, z]
assert(completeIdeal ideal(z - s*y, y^2) == ideal(z - s*y, y^2))
assert fails(() -> basePoints ideal gens(ZZ/7[s][x, y]))

-- Where a family changes.
R = QQ[s][x, y]
f = y^4 + s*x^2*y^2 + x^4 + x^5
special = specialValues f
assert(#special == 2 and ideal product(special, v -> v#"equation") == ideal(s^2 - 4_R) and coefficientRing ring special#0#"cluster" =!= coefficientRing R)
assert(all(special, v -> length v#"cluster" > length basePoints f and isSubset(ideal product genericConditions f, ideal v#"equation")))
R = QQ[s][x, y, z]
assert((curveGenus(y^2*z - x*(x - z)*(x - s*z)))#"genus" == 1 and (planeBaseLocus ideal(x*(y - s*z), z*(y - s*z)))#"fixed curve" == ideal(y - s*z))
///
