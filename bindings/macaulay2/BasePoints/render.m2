-- Tables, pictures and JSON.

net WeightedCluster := K -> stack lines call("cluster_table", {K#Handle, 0}, {textOutput})

net CurveTopology := T -> if length T == 0 then net "no branches" else netList(prepend(
        {"branch", "characteristic exponents", "multiplicities", "intersection numbers"},
        transpose {toList(0 ..< length T), characteristicExponents T, branchMultiplicities T, entries intersectionMatrix T}),
    Boxes => false, HorizontalSpace => 2)

toString WeightedCluster := toString CurveTopology := X -> toString net X

pictureOptions = {Diagram => "dual-graph", Labels => "value", Title => null, FirstIndex => 0}

pictureFrom = (K, formatOption, o) -> (
    settings := join({formatOption, ("diagram", o.Diagram), ("first-index", o.FirstIndex)},
        if instance(o.Labels, List) then apply(o.Labels, label -> ("text", label)) else {("label", o.Labels)},
        if o.Title === null then {} else {("title", o.Title)});
    -- `strings` keeps the characters alive until the call is over.
    strings := apply(settings, (name, setting) -> toForeign(name | "=" | toString setting));
    call("cluster_picture", {K#Handle, charstarstar strings, #strings}, {textOutput}))

picture = method(TypicalValue => String, Options => append(pictureOptions, Format => "text"))
picture WeightedCluster := o -> K -> pictureFrom(K, ("format", o.Format), o)

writePicture = method(Options => pictureOptions)
writePicture(WeightedCluster, String) := o -> (K, name) -> (
    contents := pictureFrom(K, ("format-of", name), o);
    name << contents << close;)

tex WeightedCluster := K -> picture(K, Format => "tikz")
texMath WeightedCluster := K -> "\\vcenter{\\hbox{" | tex K | "}}"
html WeightedCluster := K -> picture(K, Format => "svg")

jsonText = method(TypicalValue => String)
jsonText WeightedCluster := K -> call("cluster_to_json", {K#Handle}, {textOutput})
jsonText CurveTopology := T -> call("topology_to_json", {T#Handle}, {textOutput})

readCluster = contents -> newCluster(null, call("cluster_from_json", {decoded contents}, {handleOutput "cluster"}))

clusterFromJSON = method(TypicalValue => WeightedCluster)
clusterFromJSON String := contents -> (
    K := readCluster contents;
    if hasCoordinates K then newCluster(hostRing ringHandleOf K, K#Handle) else K)
clusterFromJSON(String, Ring) := (contents, R) -> (
    K := readCluster contents;
    if not hasCoordinates K then return K;
    if not sameRing(ringHandleOf K, libraryRing R) then error "the cluster was saved with other variables or another field";
    newCluster(R, K#Handle))

topologyFromJSON = method(TypicalValue => CurveTopology)
topologyFromJSON String := contents -> topologyFrom("topology_from_json", {decoded contents})

toExternalString WeightedCluster := K -> "clusterFromJSON " | format jsonText K
toExternalString CurveTopology := T -> "topologyFromJSON " | format jsonText T
