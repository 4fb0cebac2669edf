-- Tables, pictures and JSON.

net WeightedCluster := K -> stack lines textFrom("cluster_table", {K#Handle, sizeCell 0})

net CurveTopology := T -> if length T == 0 then net "no branches" else netList(prepend(
        {"branch", "characteristic exponents", "multiplicities", "intersection numbers"},
        transpose {toList(0 ..< length T), characteristicExponents T, branchMultiplicities T, entries intersectionMatrix T}),
    Boxes => false, HorizontalSpace => 2)

toString WeightedCluster := toString CurveTopology := X -> toString net X

pictureOptions = {Diagram => "dual-graph", Labels => "value", Title => null, FirstIndex => 0, Condense => "auto"}

-- Options are told by their names, since other packages have a symbol Labels of their own.
optionsByName = (defaults, given) -> (
    byName := applyKeys(hashTable defaults, toString);
    for key in keys given do if not byName#?(toString key) then error("unknown option ", toString key);
    merge(byName, applyKeys(hashTable pairs given, toString), last))

pictureFrom = (kind, handle, formatOption, o) -> (
    settings := join({formatOption, ("diagram", o#"Diagram"), ("first-index", o#"FirstIndex"), ("condense", o#"Condense")},
        if instance(o#"Labels", List) then apply(o#"Labels", label -> ("text", label)) else {("label", o#"Labels")},
        if o#"Title" === null then {} else {("title", o#"Title")});
    texts := apply(settings, (name, setting) -> textCell(name | "=" | toString setting));
    textFrom(kind | "_picture", {handle, pointerArray texts, sizeCell(#texts)}))

pictureText = (kind, handle, given) -> (
    o := optionsByName(append(pictureOptions, Format => "text"), given);
    pictureFrom(kind, handle, ("format", o#"Format"), o))

picture = method(TypicalValue => String, Options => true)
picture WeightedCluster := true >> given -> K -> pictureText("cluster", K#Handle, given)

placesOf = (input, surface) -> (
    (space, lists) := flatPolynomials({}, {input});
    requireGlobal space;
    if member(surface, {null, "projective"}) and areForms(space, lists#0, {}) then make("places", "forms_places", {toForms(space, lists#0)})
    else make("places", "ideal_places", {toIdeal(planeFor(space, {}, lists#0), lists#0), if surface === null then nullCell else textCell surface}))

placesPicture = method(TypicalValue => String, Options => true)
scan(delete(String, polynomialClasses), T -> (
        placesPicture T := true >> given -> input -> pictureText("places", placesOf(input, null), given);
        placesPicture(T, String) := true >> given -> x -> pictureText("places", placesOf x, given)))

writePicture = method(Options => true)
writePicture(WeightedCluster, String) := true >> given -> (K, name) -> (
    contents := pictureFrom("cluster", K#Handle, ("format-of", name), optionsByName(pictureOptions, given));
    name << contents << close;)

tex WeightedCluster := K -> picture(K, Format => "tikz")
texMath WeightedCluster := K -> "\\vcenter{\\hbox{" | tex K | "}}"
html WeightedCluster := K -> picture(K, Format => "svg")

jsonText = method(TypicalValue => String)
jsonText WeightedCluster := K -> textFrom("cluster_to_json", {K#Handle})
jsonText CurveTopology := T -> textFrom("topology_to_json", {(branchTopology T)#Handle})

topologyFromJSON = method(TypicalValue => CurveTopology)
topologyFromJSON String := contents -> newTopology make("topology", "topology_from_json", {decoded contents})

readCluster = (contents, spaces) -> newCluster(make("cluster", "cluster_from_json", {decoded contents}), spaces)

clusterFromJSON = method(TypicalValue => WeightedCluster)
clusterFromJSON String := contents -> readCluster(contents, {})
clusterFromJSON(String, Thing) := (contents, variable) -> readCluster(contents, try {spaceOf ring variable} else {})
clusterFromJSON(String, Ring) := (contents, R) -> (
    K := readCluster(contents, {spaceOf R});
    if all(planesOf K, P -> P#Space#Host === R) then K else error "the cluster was saved with other variables or another field")

-- As a polynomial's text does, this finds the ring by a variable. Of a tower's two, only the last is in it.
toExternalString WeightedCluster := K -> if #K#Spaces == 0 then "clusterFromJSON " | format jsonText K else (
    concatenate("clusterFromJSON(", format jsonText K, ", try ", toString last K#Spaces#0#Variables, " else null)"))
toExternalString CurveTopology := T -> "topologyFromJSON " | format jsonText T
