-- What needs to know where a cluster's points lie.

-- Fails, with the library's reason, if the points have no coordinates.
ringHandleOf = K -> call("cluster_ring", {K#Handle}, {handleOutput "ring"})

ring WeightedCluster := Ring => K -> (ringHandleOf K; K#HostRing)

pointCoordinates = method(TypicalValue => List)
pointCoordinates(WeightedCluster, ZZ) := (K, p) -> (
    (minimal, slopes, vertical) := call("cluster_coordinates", {K#Handle, checkedIndex(p, length K, "point")},
        apply({"ideal", "ideal", "numbers"}, handleOutput));
    (L, r, a) := extensionBy(ring K, first termsOf minimal);
    apply(termsOf slopes, fromNumbers vertical,
        (termList, isVertical) -> if isVertical == 1 then infinity else evaluated(L, 1, r, a, termList)))

fixedPart = onClusters(method(TypicalValue => RingElement),
    K -> (idealFrom(ring K, "cluster_fixed_polynomial", {K#Handle}))_0)

fixedFactors = onClusters(method(TypicalValue => List), K -> (
        (factors, powers) := call("cluster_fixed_factors", {K#Handle}, apply({"ideal", "numbers"}, handleOutput));
        apply(fromIdeal(ring K, factors), fromNumbers powers, identity)))

virtualValues(WeightedCluster, RingElement) := List => (K, f) -> first virtualValues(K, {f})
virtualValues(WeightedCluster, Ideal) :=
virtualValues(WeightedCluster, List) := List => (K, input) -> (
    polynomials := polynomialsIn(ring K, input);
    handle := toIdealIn(ring K, polynomials);
    rowsOf(numbersFrom("cluster_values_of", {K#Handle, handle}), #polynomials))

completeIdeal = method(TypicalValue => Ideal)
completeIdeal WeightedCluster := K -> idealFrom(ring K, "cluster_complete_ideal", {K#Handle})

multiplierIdeal = onClustersAndRationals(method(TypicalValue => Ideal),
    (K, q) -> idealFrom(ring K, "cluster_multiplier_ideal", {K#Handle, q}))
