-- Functions that gather or rearrange what the operations give.

weightedCluster(WeightedCluster, List) := o -> (K, weights) -> (if o.Values then withValues else withMultiplicities)(K, weights)

jumpingNumbers = method(TypicalValue => List, Options => {Center => null})
zetaPoles = method(TypicalValue => List, Options => {Center => null})
resolutionDivisor = method(TypicalValue => Sequence, Options => {Center => null})
polesAlone = dataType({List}, (spaces, node) -> itemOf(listOf pairOf(aRational, anInteger), spaces, node, 2))
scan(aCluster#Classes, T -> (
        jumpingNumbers(T, ZZ) := jumpingNumbers(T, QQ) := o -> (K, bound) -> first \ jumps(K, bound, o);
        zetaPoles T := o -> K -> invoke("topological_zeta_function", {aCluster}, polesAlone, {basePoints(K, o)});
        -- MultiplierIdealsDim2 wants a column for each fixed branch after those of the exceptional curves.
        resolutionDivisor T := o -> input -> (
            K := basePoints(input, o);
            fixed := fixedBranches K;
            meetings := map(ZZ^(length K), ZZ^(#fixed), (p, b) -> if first fixed#b === p then 1 else 0);
            (matrix(ZZ, {virtualValues K | apply(fixed, last)}), intersectionMatrix K | meetings))))

forEachBranch = f -> T -> apply(length T, b -> f(T, b))

characteristicExponents CurveTopology := o -> forEachBranch((T, b) -> characteristicExponents(T, b, o))
puiseuxPairs CurveTopology := o -> forEachBranch((T, b) -> puiseuxPairs(T, b, o))
galoisOrbits CurveBranches := o -> unique @@ (forEachBranch((C, b) -> conjugateBranches(C, b, o)))

multiplicitySequences = method(TypicalValue => List)
multiplicitySequences CurveTopology := forEachBranch branchMultiplicitySequence
semigroups = method(TypicalValue => List)
semigroups CurveTopology := forEachBranch branchSemigroup
conductors = method(TypicalValue => List)
conductors CurveTopology := forEachBranch branchConductor
