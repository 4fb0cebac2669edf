TEST ///
R = QQ[x, y]
I = ideal((y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3))
K = basePoints I
assert(virtualValues K == {10, 13, 25, 36, 39, 40, 41, 42, 47, 58, 69, 80})
P = proximityMatrix K
column = L -> transpose matrix {L}
assert(P * column virtualValues K == column virtualMultiplicities K)
assert(transpose P * column virtualMultiplicities K == column excesses K)
assert(intersectionMatrix K == -transpose P * P and P * column relativeCanonicalDivisor K == column toList(12 : 1))
assert(selfIntersections K == apply(12, p -> (intersectionMatrix K)_(p, p)) and #dualGraphEdges K == 11)
assert(isStrictlyConsistent K and isIsomorphic(K, basePoints(I, Strategy => "puiseux")))
assert(isIsomorphic(K, weightedCluster(proximities K, virtualValues K, Values => true)))
assert(virtualValues(K + K) == 2 * virtualValues K and hasCoordinates value toExternalString K)
assert(galoisOrbits ideal(x^2 + y^2, x^3) == {{0}, {1, 2}} and length basePoints ideal 1_R == 0)
assert(virtualValues withoutEmptyPoints unload weightedCluster(basePoints ideal(y, x^3), {0, 0, 1}) == {1})
assert(fixedBranches ideal(x^2*y, x^3) == {(0, 2)} and fixedPart ideal(x^2*y, x^3) == x^2 and fixedFactors(x^2) == {(x, 2)})
assert(match("tikzpicture", tex K) and match("<svg", html K) and picture basePoints ideal(x, y) == "[1]\n")
file = temporaryFileName() | ".svg"
writePicture(K, file, Diagram => "enriques", Labels => toList(12 : "a < b"))
assert match("a &lt; b", get file)
removeFile file

c = 10^200 + 7
assert(length basePoints ideal(y - c*x, y^2 - c^2*x^2 + x^5) == 5 and length basePoints ideal(y - c*x, y^2 - (c^2 + 1)*x^2 + x^5) == 2)
assert(pointCoordinates(basePoints ideal(3*y - c*x, x^2), 1) == {c/3} and pointCoordinates(basePoints ideal(x, y^2), 1) === {infinity})
assert((last pointCoordinates(basePoints ideal(y^2 - 2*x^4, x^5), 2))^2 == 2)

needsPackage "MultiplierIdealsDim2"
J = ideal(y^2 - x^3, x^2*y)
(F, E) = resolutionDivisor J
assert(sort apply(keys MultiplierIdeals(F, E, BiggestJN => 3/2), first) == jumpingNumbers(J, 3/2 + 1/100))

ZZ[u, v]
assert(virtualValues basePoints ideal(v^2, 2*u^3) == {2, 3, 6} and isIntegralOver(v^2, localIntegralClosure ideal(2*v - u, u^2)))
S = (toField(QQ[a]/(a^2 - 2)))[x, y]
K = basePoints ideal(y - a*x, y^2 - 2*x^2 + x^4)
assert(virtualValues K == {1, 2, 3, 4} and completeIdeal clusterFromJSON(jsonText K, S) == ideal(y - a*x, x^4))
///
