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

TEST ///
fails = f -> try (f(); false) else true

-- A map of the projective plane, and its net from its base points.
R = QQ[x, y, z]
locus = planeBaseLocus matrix {{y^3, y^3 - x*y^2 + z^3, y^2*z}}
assert(locus#"birational" and locus#"homaloidal type" == {3, 2, 1, 1, 1, 1} and locus#"places"#0#"coordinates" === {1_QQ, 0_QQ, 0_QQ})
K = locus#"places"#0#"cluster"
assert(ring K === R and support completeIdeal K == {y, z} and value toExternalString K == K)
assert((curvesThrough({value toExternalString K}, 3))#"basis" == sub(ideal(y^3, y^3 - x*y^2 + z^3, y^2*z), z => 1))

assert(match("\\(1 : 0 : 0\\)", placesPicture ideal(y*z, x*z, x*y)) and match("<svg", placesPicture(ideal(x + y, 1), "p1xp1", Format => "svg")))
assert((planeBaseLocus(ideal(y, z), "affine"))#"places"#0#"coordinates" == {0, 0} and fails(() -> placesPicture(ideal(x, y, z), "affine")))

-- Forms come back homogeneous, even if they did not use the third variable.
locus = planeBaseLocus ideal(z*(x + y)*x, z*(x + y)*y)
assert(locus#"fixed curve" == ideal(z*(x + y)) and locus#"moving part" == ideal(x, y))
assert((curveGenus(x*y))#"components" == 2 and (adjointCurves(y^2*z - x^3, 1))#"basis" == ideal(x, y))
assert(regularDifferentials(x^2 + y^2 + z^2) == 0 and (singularPlaces(x^2 + y^2 + z^2))#"places" === {})
assert((curveGenus(z^2 - y^5 - 1))#"genus" == 2 and regularDifferentials(z^2 - y^7 - 1) == ideal(1_R) and fails(() -> curveGenus(x*y - z)))
assert(numgens ring regularDifferentials "u^4 + v^4 + w^4" == 3 and numgens regularDifferentials "u^4 + v^4 + w^4" == 3)

-- Conjugate points: the cluster lies over the residue field, and goes on to other operations.
locus = planeBaseLocus ideal(x^2 + y^2, x*z, y*z)
place = first select(locus#"places", p -> p#"conjugates" == 2)
assert(sum(take(place#"coordinates", 2), c -> c^2) == 0 and ring place#"coordinates"#1 === coefficientRing ring place#"cluster")
assert((curvesThrough(locus#"places", 2))#"basis" == ideal(x, y) and (curvesThrough(locus#"places", 2))#"dimension" == 2)
assert(numgens (curvesThrough(locus#"places", 1))#"basis" == 0 and fails(() -> curvesThrough({x}, 1)))
R = QQ[x, y]
cusps = (singularPlaces(x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27))#"places"
assert(apply(cusps, p -> (p#"conjugates", logCanonicalThreshold p#"cluster")) == {(1, 5/6), (2, 5/6)} and ring cusps#0#"cluster" === R)
(K, c, d) = (cusps#1#"cluster", cusps#1#"coordinates"#0, cusps#1#"coordinates"#1)
S = ring K
assert(multiplierIdeal(K, 5/6) == ideal(S_0 - c, S_1 - d) and virtualValues(K, S_0 - c) == {1, 1, 2} and semigroups branches K == {{2, 3}})
assert(value toExternalString K == K)
use R
place = first (planeBaseLocus(ideal(x + y, 1), "p1xp1"))#"places"
assert(place#"coordinates" === {infinity, infinity} and toString gens ring place#"cluster" == "{xinv, yinv}")

-- Other fields.
R = GF(4, Variable => a)[x, y, z]
places = (intersectionPlaces ideal(y, x^2 + x*z + a*z^2))#"places"
c = places#0#"coordinates"#0
assert(#places == 1 and c^2 + c + promote((coefficientRing R)_0, ring c) == 0 and char ring places#0#"cluster" == 2)
assert((curvesThrough(places, 1))#"basis" == ideal y and regularDifferentials(x^3*y + y^3*z + z^3*x) == ideal(x, y, z))
///

TEST ///
R = QQ[x, y]
f = (y^2 - x^3)^4 + x^8*y^5
assert(tjurinaNumber f === 85 and (curveSingularity f)#"milnor number" === 98 and tjurinaNumber(sub(f, x => x - 1), Center => {1, 0}) === 85)
assert(semigroups branches sub(semigroupEquation {4, 6, 13}, R) == {{4, 6, 13}} and x === R_0)
assert(semigroups branches "x = t^4, y = t^6 + t^7" == {{4, 6, 13}} and semigroups parametrisedBranch {x^2, x^5} == {{2, 5}})
///
