TEST ///
R = QQ[x, y]
K = basePoints ideal(y^2, x^3)
assert(K == basePoints ideal(y^2 - x^3, x^3, x^2*y) and K != basePoints ideal(x^2, y^3) and K != K + K)
assert(weightedCluster({{}, {0}}, {2, 1}) == weightedCluster({{}, {0}}, {2, 3}, Values => true))

survives = K -> (L := value toExternalString K; L == K and (not hasCoordinates K or ring L === ring K and L + K == K + K))
assert all({K, basePoints ideal(x^2*y, x^4), basePoints ideal(x^2 + y^2, x^3), basePoints ideal 1_R, singularPoints(y^2 - x^3)}, survives)
assert(value toExternalString {K, K + K} == {K, K + K} and semigroups value toExternalString branches(y^2 - x^5) == {{2, 5}})

-- Where the variables are gone or have another meaning, the cluster gets a ring of its own.
saved = toExternalString K
scan({symbol y, 5, (RR[symbol x, symbol y])_1}, meaning -> (y = meaning; assert(value saved == K and numgens completeIdeal value saved == 3)))

S = QQ[p, q, w]
assert survives basePoints ideal(w^2, q^3)
S = QQ[u_1, u_2]
assert survives basePoints ideal(u_2^2, u_1^3)
S = QQ[p][q]
assert survives basePoints ideal(q^2, p^3)
S = (toField(QQ[a]/(a^2 - 2)))[p, q]
assert survives basePoints ideal(q - a*p, p^3)
///
