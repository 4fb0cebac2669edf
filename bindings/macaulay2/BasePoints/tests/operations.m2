TEST ///
fails = f -> try (f(); false) else true
R = QQ[x, y]
I = ideal(y^2, x^3)
K = basePoints I
C = branches((y^2 - x^3)*(y^2 - 2*x^2))
cusp = position(semigroups C, S -> S == {2, 3})
assert((idealOrder I, branchSemigroup(C, cusp), branchConductor(C, cusp), branchMultiplicitySequence(C, cusp)) === (2, {2, 3}, 2, {2, 1, 1}))
assert(conjugateBranches(C, cusp) == {cusp} and characteristicExponents(y^2 - x^3, 0) == {2, 3} and milnorNumber(y^2 - x^3) === 2)
assert(class branchTopology C === CurveTopology and length branchTopology C == 3 and ring C === R)
assert(virtualValues withMultiplicities(K, {3, 2, 1}) == {3, 5, 9} and withValues(K, {4, 6, 12}) == K + K)
assert(jumps K === {(5/6, 1, 1)} and logCanonicalThreshold ideal(x, y) === 2/1 and logCanonicalThreshold ideal 1_R === infinity)

-- One name for two operations.
assert(numrows intersectionMatrix(y^2 - x^3) == 3 and intersectionMatrix branches(y^2 - x^3) == matrix {{0}})
assert(virtualValues(I, x) == {1, 1, 2} and virtualValues(I, ideal(x, 0)) === {{1, 1, 2}, toList(3 : infinity)})

-- Empty results, and numbers beyond 64 bits.
E = basePoints ideal 1_R
assert(proximities E === {} and virtualValues E === {} and proximityMatrix E === map(ZZ^0, ZZ^0, 0) and fixedFactors E === {})
assert(fixedPart ideal(y - 10^30/7*x) * 7 // leadCoefficient fixedPart ideal(y - 10^30/7*x) == 7*x - 49/10^30*y)

-- Text, alone and beside a ring.
assert(virtualValues "y2, x3" == {2, 3, 6} and isIntegralOver("x^2*y", I) and basePoints "y^2, x^3" == K)
J = localIntegralClosure "x_2^2, x_1^3"
assert(numgens J == 3 and min \ transpose virtualValues(basePoints "x_2^2, x_1^3", J) == {2, 3, 6} and fails(() -> basePoints "x +"))
assert all({"x(1)^2, x(2)^3", "alpha^2, beta^3", "u1^2, u2^3"}, text -> virtualValues readIdeal text == {2, 3, 6})
S = QQ[y, long]
assert fails(() -> isIntegralOver("y", ideal(long, y^2)))

-- Bad arguments.
assert all({() -> simpleFactor(K, 3), () -> simpleFactor(K, -1), () -> withValues(K, {1, 2, 1/2}), () -> withValues(K, {1, 2, 2^64}),
        () -> basePoints(I, Strategy => "guess"), () -> K + basePoints long, () -> isIntegralOver(long, I), () -> basePoints {1, 2},
        () -> picture(K, Strategy => 1), () -> ring singularPoints C, () -> basePoints ascii {120, 0, 121}}, fails)

-- A field extension leaves the user's variables alone.
r = 17
assert((last pointCoordinates(basePoints ideal(R_1^2 - 2*R_0^4, R_0^5), 2))^2 == 2 and r === 17)
///

TEST ///
-- Calls in the user's tasks, short ones and one that needs more than a moment.
R = QQ[x, y]
slow = ideal((y - x - y^2 + x^1000)^2 + x^5001, x^5002)
inputs = {ideal(y^2, x^3), ideal(y, x^50), slow}
expected = apply(inputs, virtualValues)
tasks = apply(inputs, I -> schedule(() -> virtualValues I))
while not all(tasks, isReady) do nanosleep 10000000
assert(apply(tasks, taskResult) == expected and #last expected > 200)
///
