TEST ///
R = QQ[x, y]
I = ideal(y^2, x^3)
J = ideal(y^2 - x^3, x^2*y)
assert(localIntegralClosure J == integralClosure J and completeIdeal basePoints I == integralClosure I)
assert(isIntegralOver(x^2*y, I) and not isIntegralOver(x*y, I) and not isIntegrallyClosed I and isReductionOf(I, localIntegralClosure I))
assert((hilbertSamuelMultiplicity I, closureColength I, lojasiewiczExponent I, closureColength x) === (6, 5, 3/1, infinity))
assert(mixedMultiplicity(I, ideal(x, y)) == 2 and intersectionNumber(x*y, y) === infinity and newtonPolygon I == {(0, 2), (3, 0)})
assert(zariskiFactors I == {(2, 1)} and reesValuations I == {2} and completeIdeal simpleFactor(basePoints I, 1) == ideal(y, x^2))
assert(virtualValues(basePoints I, {x, 0}) === {{1, 1, 2}, toList(3 : infinity)})
assert(multiplierIdeal(I, 5/6) == ideal(x, y) and closureColength multiplierCluster(I, 5/6) == 1)
assert(jumps(y^2 - x^3, 3/2) === {(5/6, 1, 1), (1/1, infinity, infinity)})
example = ideal((y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3))
assert(logCanonicalThreshold example == 3/16 and jumpingNumbers(example, 3/8) == {3/16, 11/40, 23/80, 14/39})
s = 17
Z = topologicalZetaFunction(y^2 - x^3)
assert(s === 17)
s = (ring Z)_0
assert(Z == (4*s + 5)/((s + 1)*(6*s + 5)) and zetaPoles(x*y) == {(-1, 2)})
assert(readIdeal(ascii {255, 254, 120, 0, 44, 0, 121, 0}, R) == ideal(x, y))
assert(readIdeal("y2, x**3", R) == I and virtualValues readIdeal "v^2, u^3" == {2, 3, 6})
///
