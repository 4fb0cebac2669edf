-- Weighted clusters and the resolution that they describe.

WeightedCluster = new Type of HashTable
WeightedCluster.synonym = "weighted cluster"

protect Handle
protect HostRing -- null if the points have no coordinates
protect Size

-- The garbage collector does not see the library's memory, so it is told when much has been made.
pointsSinceCollection = 0
pointsPerCollection = 2000000

newCluster = (R, handle) -> (
    n := sizeOf("cluster_size", handle);
    pointsSinceCollection = pointsSinceCollection + n;
    if pointsSinceCollection > pointsPerCollection then (pointsSinceCollection = 0; collectGarbage());
    new WeightedCluster from {Handle => handle, HostRing => R, Size => n})

clusterFrom = (R, name, arguments) -> newCluster(R, call(name, arguments, {handleOutput "cluster"}))

length WeightedCluster := K -> K#Size

inputTypes = {Ideal, RingElement, List}

basePoints = method(TypicalValue => WeightedCluster, Options => {Strategy => "blow-up"})
scan(inputTypes, T -> basePoints T := o -> input -> (
        if not instance(o.Strategy, String) then error "expected the strategy \"blow-up\" or \"puiseux\"";
        clusterFrom(first generatorsOf input, "ideal_base_points_by", {toIdeal input, o.Strategy})))

-- Installs f for clusters, and for ideals and polynomials through their base points.
onClusters = (m, f) -> (
    m WeightedCluster := f;
    m Ideal := m RingElement := I -> f basePoints I;
    m)

-- The same for a cluster and a rational, which f gets as text.
onClustersAndRationals = (m, f) -> (
    scan({ZZ, QQ}, N -> (
            m(WeightedCluster, N) := (K, q) -> f(K, toString q);
            m(Ideal, N) := m(RingElement, N) := (I, q) -> f(basePoints I, toString q)));
    m)

weightsName = o -> if o.Values then "values" else "multiplicities"

weightedCluster = method(TypicalValue => WeightedCluster, Options => {Values => false})
weightedCluster(List, List) := o -> (proximate, weights) -> (
    if #weights != #proximate then error "expected one weight for each point";
    rows := apply(proximate, points -> (
            if not instance(points, List) or #points > 2 or not all(points, p -> instance(p, ZZ) and p >= 0)
            then error "expected for each point a list of at most two indices of points";
            take(points | {-1, -1}, 2)));
    clusterFrom(null, "cluster_from_" | weightsName o,
        {integerArray(flatten rows, "indices"), integerArray(weights, "the weights"), #weights}))
weightedCluster(WeightedCluster, List) := o -> (K, weights) -> (
    clusterFrom(K#HostRing, "cluster_with_" | weightsName o, {K#Handle, integerArray(weights, "the weights"), #weights}))

pointOrNull = p -> if p >= 0 then p

-- A method that gives an integer for each point.
forEachPoint = name -> onClusters(method(TypicalValue => List), K -> integersFrom(name, {K#Handle}, length K))

virtualMultiplicities = forEachPoint "cluster_multiplicities"
virtualValues = forEachPoint "cluster_values"
excesses = forEachPoint "cluster_excesses"
selfIntersections = forEachPoint "cluster_self_intersections"
relativeCanonicalDivisor = forEachPoint "cluster_canonical_divisor"

proximities = onClusters(method(TypicalValue => List), K -> apply(
        pairsOf integersFrom("cluster_proximities", {K#Handle}, 2 * length K), points -> select(toList points, p -> p >= 0)))

galoisOrbits = onClusters(method(TypicalValue => List), K -> (
        orbit := integersFrom("cluster_orbits", {K#Handle}, length K);
        points := partition(p -> orbit#p, toList(0 ..< length K));
        apply(#points, k -> points#k)))

dualGraphEdges = onClusters(method(TypicalValue => List), K -> apply(
        pairsOf integersFrom("cluster_dual_graph", {K#Handle}, 2 * max(0, length K - 1)), toList))

proximityMatrix = onClusters(method(TypicalValue => Matrix),
    K -> squareMatrixFrom("cluster_proximity_matrix", K#Handle, length K))

intersectionMatrix = onClusters(method(TypicalValue => Matrix),
    K -> squareMatrixFrom("cluster_intersection_matrix", K#Handle, length K))

fixedBranches = onClusters(method(TypicalValue => List), K -> (
        count := sizeOf("cluster_fixed_branch_count", K#Handle);
        apply(pairsOf integersFrom("cluster_fixed_branches", {K#Handle}, 2 * count), (p, e) -> (pointOrNull p, e))))

-- MultiplierIdealsDim2 wants a column for each fixed branch after those of the exceptional curves.
resolutionDivisor = onClusters(method(TypicalValue => Sequence), K -> (
        fixed := fixedBranches K;
        meetings := map(ZZ^(length K), ZZ^(#fixed), (p, b) -> if first fixed#b === p then 1 else 0);
        (matrix(ZZ, {virtualValues K | apply(fixed, last)}), intersectionMatrix K | meetings)))

clusterTest = name -> (
    f := method(TypicalValue => Boolean);
    f WeightedCluster := K -> call(name, {K#Handle}, {booleanOutput});
    f)

isConsistent = clusterTest "cluster_is_consistent"
isStrictlyConsistent = clusterTest "cluster_is_strictly_consistent"
hasCoordinates = clusterTest "cluster_has_coordinates"

isIsomorphic(WeightedCluster, WeightedCluster) := Boolean => o -> (K, L) -> (
    call("cluster_is_isomorphic_to", {K#Handle, L#Handle}, {booleanOutput}))

WeightedCluster + WeightedCluster := WeightedCluster => (K, L) -> (
    rings := unique select({K#HostRing, L#HostRing}, R -> R =!= null);
    if #rings > 1 then error "expected clusters of the same ring";
    clusterFrom(first append(rings, null), "cluster_add", {K#Handle, L#Handle}))

unload = method(TypicalValue => WeightedCluster)
unload WeightedCluster := K -> clusterFrom(K#HostRing, "cluster_unloaded", {K#Handle})

withoutEmptyPoints = method(TypicalValue => WeightedCluster)
withoutEmptyPoints WeightedCluster := K -> clusterFrom(K#HostRing, "cluster_without_empty_points", {K#Handle})
