TEST ///
fails = f -> try (f(); false) else true
R = QQ[x, y]
scan({RR[u, v], QQ[u, v]/(u*v), (QQ[a]/(a^2 - 1))[u, v]},
    S -> assert fails(() -> basePoints ideal(S_0^2, S_1^3)))
assert fails(() -> basePoints ideal 0_R)
assert fails(() -> weightedCluster({{1}, {0}}, {1, 1}))
assert fails(() -> weightedCluster({{}}, {2^64 + 1}))
assert fails(() -> proximityMatrix ideal(x^100000, y))
assert fails(() -> curveTopology({{4, 6}}, {{1}}, {{0}}))
previous = setLimit("points", 2)
assert(fails(() -> basePoints ideal(y^2, x^3)) and getLimit "points" == 2)
setLimit("points", previous)
setLimit("deadline-ms", 100)
assert fails(() -> basePoints ideal((y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002))
setLimit("deadline-ms", 0)
assert(virtualValues ideal(y^2, x^3) == {2, 3, 6} and (currentLimits())#"points" == previous)
///
