-- The objects that hold a handle, and making them from discrete data.

WeightedCluster = new Type of HashTable
WeightedCluster.synonym = "weighted cluster"

CurveTopology = new Type of HashTable
CurveTopology.synonym = "curve topology"

-- A topology that also has the Puiseux series.
CurveBranches = new Type of CurveTopology
CurveBranches.synonym = "set of branches"

-- The garbage collector does not see the library's memory, so it is told when much has been made.
pointsSinceCollection = 0
pointsPerCollection = 2000000

-- `spaces` are those of the arguments that it came from.
scan({Kind, Size, Spaces}, protect)
newObject = (T, kind, handle, spaces) -> (
    n := sizeOf(kind | "_size", handle);
    pointsSinceCollection = pointsSinceCollection + n;
    if pointsSinceCollection > pointsPerCollection then (pointsSinceCollection = 0; collectGarbage());
    X := new T from {Handle => handle, Kind => kind, Spaces => spaces, Size => n, cache => new CacheTable};
    if #spaces > 1 then planesOf X;
    X)

newCluster = (handle, spaces) -> newObject(WeightedCluster, "cluster", handle, spaces)
newTopology = handle -> newObject(CurveTopology, "topology", handle, {})

-- The plane of an object, in a list that is empty if it has no coordinates.
planesOf = X -> cached(X.cache, Pair, () -> if X#Kind == "topology" then {} else (
        handle := attempt(first ownContexts(), "ring", X#Kind | "_ring", {X#Handle});
        if instance(handle, ZZ) then {} else {planeAmong(X#Spaces, handle)}))

length WeightedCluster := length CurveTopology := X -> X#Size

-- Without coordinates, the library says why there is no ring.
ring WeightedCluster := ring CurveBranches := Ring => X -> (make("ring", X#Kind | "_ring", {X#Handle}); (first planesOf X)#Space#Host)

integerArray = (integers, what) -> (
    if not all(integers, n -> instance(n, ZZ) and -2^63 <= n and n < 2^63)
    then error("expected ", what, " to be integers of at most 64 bits");
    ffiPointerAddress(int64Type, apply(integers, int64Cell)))

weightedCluster = method(TypicalValue => WeightedCluster, Options => {Values => false})
weightedCluster(List, List) := o -> (proximate, weights) -> (
    if #weights != #proximate then error "expected one weight for each point";
    rows := apply(proximate, points -> (
            if not instance(points, List) or #points > 2 or not all(points, p -> instance(p, ZZ) and p >= 0)
            then error "expected for each point a list of at most two indices of points";
            take(points | {-1, -1}, 2)));
    newCluster(make("cluster", if o.Values then "cluster_from_values" else "cluster_from_multiplicities",
            {integerArray(flatten rows, "indices"), integerArray(weights, "the weights"), sizeCell(#weights)}), {}))

requireRows = (rows, count, width', what) -> (
    if #rows != count or not all(rows, row -> instance(row, List) and #row == width') then error(
        "expected ", what, " to have a row of ", toString width', " entries for each of the ", toString count, " branches"))

curveTopology = method(TypicalValue => CurveTopology, Options => {Semigroups => false})
curveTopology(List, List, Matrix) := o -> (types, multiplicities, M) -> curveTopology(types, multiplicities, entries M, o)
curveTopology(List, List, List) := o -> (types, multiplicities, intersections) -> (
    if not all(types | multiplicities, row -> instance(row, List)) then error "expected a list for each branch";
    generatorCount := if #multiplicities == 0 then 1 else #first multiplicities;
    requireRows(multiplicities, #types, generatorCount, "the multiplicities");
    requireRows(intersections, #types, #types, "the intersection matrix");
    newTopology make("topology", if o.Semigroups then "topology_from_semigroups" else "topology_from_characteristic_exponents", {
            sizeCell(#types), integerArray(apply(types, length), "lengths"), integerArray(flatten types, "the data of the branches"),
            sizeCell generatorCount, toNumbers flatten multiplicities, integerArray(flatten intersections, "intersection numbers")}))
