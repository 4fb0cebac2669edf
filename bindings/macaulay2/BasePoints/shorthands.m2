-- Functions that gather or rearrange what the operations give.

weightedCluster(WeightedCluster, List) := o -> (K, weights) -> (if o.Values then withValues else withMultiplicities)(K, weights)

jumpingNumbers = method(TypicalValue => List)
zetaPoles = method(TypicalValue => List)
resolutionDivisor = method(TypicalValue => Sequence)
scan(aCluster#Classes, T -> (
        jumpingNumbers(T, ZZ) := jumpingNumbers(T, QQ) := (K, bound) -> first \ jumps(K, bound);
        zetaPoles T := K -> invoke("topological_zeta_function", {aCluster},
            dataType({List}, (planes, node) -> itemOf(listOf pairOf(aRational, anInteger), planes, node, 2)), {K});
        -- MultiplierIdealsDim2 wants a column for each fixed branch after those of the exceptional curves.
        resolutionDivisor T := input -> (
            K := basePoints input;
            fixed := fixedBranches K;
            meetings := map(ZZ^(length K), ZZ^(#fixed), (p, b) -> if first fixed#b === p then 1 else 0);
            (matrix(ZZ, {virtualValues K | apply(fixed, last)}), intersectionMatrix K | meetings))))

forEachBranch = f -> T -> apply(length T, b -> f(T, b))

characteristicExponents CurveTopology := forEachBranch characteristicExponents
puiseuxPairs CurveTopology := forEachBranch puiseuxPairs
galoisOrbits CurveBranches := unique @@ (forEachBranch conjugateBranches)

multiplicitySequences = method(TypicalValue => List)
multiplicitySequences CurveTopology := forEachBranch branchMultiplicitySequence
semigroups = method(TypicalValue => List)
semigroups CurveTopology := forEachBranch branchSemigroup
conductors = method(TypicalValue => List)
conductors CurveTopology := forEachBranch branchConductor
