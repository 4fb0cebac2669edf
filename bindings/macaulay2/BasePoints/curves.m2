-- The branches of a list of curves, their discrete data, and the stages of the paper's algorithm.

CurveTopology = new Type of HashTable
CurveTopology.synonym = "curve topology"

-- A topology that also has the Puiseux series.
CurveBranches = new Type of CurveTopology
CurveBranches.synonym = "set of branches"

protect SeriesHandle
protect SeriesRing

topologyFrom = (name, arguments) -> new CurveTopology from {Handle => call(name, arguments, {handleOutput "topology"})}

branches = method(TypicalValue => CurveBranches)
scan(inputTypes, T -> branches T := input -> (
        curve := call("ideal_branches", {toIdeal input}, {handleOutput "curve"});
        new CurveBranches from {
            Handle => call("curve_topology", {curve}, {handleOutput "topology"}),
            SeriesHandle => curve,
            HostRing => first generatorsOf input}))

length CurveTopology := T -> sizeOf("topology_size", T#Handle)
ring CurveBranches := C -> C#HostRing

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
    topologyFrom(if o.Semigroups then "topology_from_semigroups" else "topology_from_characteristic_exponents", {
            #types, integerArray(apply(types, length), "lengths"), integerArray(flatten types, "the data of the branches"),
            generatorCount, toNumbers flatten multiplicities,
            integerArray(flatten intersections, "intersection numbers")}))

genericElement = method(TypicalValue => CurveTopology)
onClusters(genericElement, K -> topologyFrom("cluster_generic_element", {K#Handle}))

-- A method that gives a list with an entry for each branch.
forEachBranch = (name, shape) -> (
    f := method(TypicalValue => List);
    f CurveTopology := T -> apply(length T, b -> shape numbersFrom(name, {T#Handle, b}));
    f)

characteristicExponents = forEachBranch("topology_characteristic_exponents", identity)
puiseuxPairs = forEachBranch("topology_puiseux_pairs", pairsOf)
multiplicitySequences = forEachBranch("topology_multiplicity_sequence", identity)
semigroups = forEachBranch("topology_semigroup", identity)
conductors = forEachBranch("topology_conductor", first)

branchMultiplicities = method(TypicalValue => List)
branchMultiplicities CurveTopology := T -> rowsOf(numbersFrom("topology_multiplicities", {T#Handle}), length T)

intersectionMatrix CurveTopology := T -> squareMatrixFrom("topology_intersection_matrix", T#Handle, length T)

deltaInvariant = method(TypicalValue => ZZ)
deltaInvariant CurveTopology := T -> first numbersFrom("topology_delta", {T#Handle})

milnorNumber = method(TypicalValue => ZZ)
milnorNumber CurveTopology := T -> first numbersFrom("topology_milnor_number", {T#Handle})

singularPoints = method(TypicalValue => WeightedCluster)
singularPoints CurveTopology := T -> clusterFrom(null, "topology_singular_points", {T#Handle})

basePoints CurveTopology := o -> T -> clusterFrom(null, "topology_base_points", {T#Handle})

galoisOrbits CurveBranches := C -> unique apply(length C, b -> numbersFrom("curve_conjugates", {C#SeriesHandle, b}))

separatingOrder = method(TypicalValue => ZZ)
separatingOrder(CurveBranches, ZZ) := (C, b) -> (
    call("curve_separating_order", {C#SeriesHandle, checkedIndex(b, length C, "branch")}, {integerOutput}))

seriesRing = L -> if L#?SeriesRing then L#SeriesRing else L#SeriesRing = polynomialRing(L, {"t"})

parametrization = method(TypicalValue => List)
parametrization(CurveBranches, ZZ) := (C, b) -> parametrization(C, b, separatingOrder(C, b))
parametrization(CurveBranches, ZZ, ZZ) := (C, b, n) -> (
    if n < 0 or not isInt64 n then error "expected an order from 0 to 2^63 - 1";
    arguments := {C#SeriesHandle, checkedIndex(b, length C, "branch"), uint64 n};
    series := termsOf call("curve_parametrisation", arguments, {handleOutput "ideal"});
    (L, r, a) := extensionBy(ring C, last series);
    S := seriesRing L;
    apply(take(series, 2), termList -> evaluated(S, S_0, r, a, termList)))

stagesFrom = (R, name, source') -> (
    handle := call(name, {source'}, {handleOutput "stages"});
    apply(sizeOf("stages_size", handle), k -> (
            K := clusterFrom(R, "stages_cluster", {handle, k});
            values' := numbersFrom("stages_generator_values", {handle, k});
            hashTable {
                "name" => call("stages_name", {handle, k}, {textOutput}),
                "cluster" => K,
                "generator values" => if length K == 0 then {} else pack(length K, values'),
                "previous" => apply(integersFrom("stages_previous", {handle, k}, length K), pointOrNull),
                "dropped" => numbersFrom("stages_dropped", {handle, k})})))

algorithmStages = method(TypicalValue => List)
algorithmStages CurveTopology := T -> stagesFrom(null, "topology_stages", T#Handle)
scan(inputTypes, T -> algorithmStages T := input -> stagesFrom(first generatorsOf input, "ideal_stages", toIdeal input))
