TEST ///
R = QQ[x, y]
f = (y^2 - x^3)^2 - 4*x^5*y - x^7
C = branches {f^2, 0_R}
assert((characteristicExponents C, semigroups C, conductors C, puiseuxPairs C) == ({{4, 6, 7}}, {{4, 6, 13}}, {16}, {{(3, 2), (7, 2)}}))
assert(branchMultiplicities C === {{2, infinity}} and (deltaInvariant C, milnorNumber C, separatingOrder(C, 0)) == (8, 16, 8))
assert({virtualMultiplicities singularPoints C} == multiplicitySequences C)
along = (g, series) -> (map(ring first series, ring g, series)) g
assert(along(f, parametrization(C, 0)) == 0)
D = branches(x^2 + y^2)
assert(galoisOrbits D == {{0, 1}} and sum(parametrization(D, 0, 5), p -> p^2) == 0)
T = curveTopology(semigroups C, branchMultiplicities C, intersectionMatrix C, Semigroups => true)
assert isIsomorphic(basePoints topologyFromJSON jsonText T, basePoints(f^2))
assert(characteristicExponents genericElement ideal(y^2, x^3) == {{2, 3}})
stages = algorithmStages ideal((y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3))
assert(apply(stages, stage -> length stage#"cluster") == {15, 17, 21, 12} and #(last stages)#"dropped" == 9)
assert(min \ transpose (last stages)#"generator values" == virtualValues (last stages)#"cluster" and #algorithmStages T == 4)
///
