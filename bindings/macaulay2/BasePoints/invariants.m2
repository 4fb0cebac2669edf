-- The numerical invariants of a cluster, which need no coordinates.

-- A method that reshapes one list of numbers.
invariant = (name, shape) -> onClusters(method(), K -> shape numbersFrom(name, {K#Handle}))

zariskiFactors = invariant("cluster_zariski_factors", pairsOf)
reesValuations = invariant("cluster_rees_valuations", identity)
hilbertSamuelMultiplicity = invariant("cluster_hilbert_samuel_multiplicity", first)
closureColength = invariant("cluster_colength", first)
lojasiewiczExponent = invariant("cluster_lojasiewicz_exponent", toRational @@ first)
logCanonicalThreshold = invariant("cluster_log_canonical_threshold", toRational @@ first)

simpleFactor = method(TypicalValue => WeightedCluster)
simpleFactor(WeightedCluster, ZZ) := (K, p) -> (
    clusterFrom(K#HostRing, "cluster_simple_factor", {K#Handle, checkedIndex(p, length K, "point")}))

threeListsFrom = (name, arguments) -> apply(call(name, arguments, toList(3 : handleOutput "numbers")), fromNumbers)

jumpsBelow = (K, bound) -> (
    (numbers, multiplicities, colengths) := threeListsFrom("cluster_jumping_numbers", {K#Handle, bound});
    apply(#numbers, k -> (toRational numbers#k, multiplicities#k, colengths#k)))

jumps = onClustersAndRationals(method(TypicalValue => List), jumpsBelow)
jumpingNumbers = onClustersAndRationals(method(TypicalValue => List), (K, bound) -> apply(jumpsBelow(K, bound), first))

multiplierCluster = onClustersAndRationals(method(TypicalValue => WeightedCluster),
    (K, q) -> clusterFrom(K#HostRing, "cluster_multiplier_cluster", {K#Handle, q}))

zetaData = K -> threeListsFrom("cluster_topological_zeta_function", {K#Handle})

-- One ring for all, so that zeta functions can be compared.
zetaRing = memoize(name -> polynomialRing(QQ, {name}))

topologicalZetaFunction = onClusters(method(TypicalValue => RingElement), K -> (
        S := zetaRing "s";
        (top, bottom) := apply(take(zetaData K, 2), c -> sumIn(S, apply(#c, k -> c#k * S_0^k)));
        top / bottom))

zetaPoles = onClusters(method(TypicalValue => List),
    K -> apply(pairsOf last zetaData K, (pole, n) -> (toRational pole, n)))
