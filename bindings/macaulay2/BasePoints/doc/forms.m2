-- The forms of the help pages.

-- `help` fails in a prefix that installPackage has not laid out. In Macaulay2's own, it runs the examples.
importFrom_Core {"detectCurrentLayout"}
if currentPackage#?"package prefix" and detectCurrentLayout currentPackage#"package prefix" === null
then currentPackage#"package prefix" = prefixDirectory

withOptions = f -> prepend(f, if instance(options f, OptionTable) then apply(keys options f, name -> [f, name]) else {})

-- One page for some hand-written functions, types, symbols and methods.
page = (subjects, headline', usage, paragraph, example) -> document {
    Key => flatten apply(subjects, s -> if instance(s, Function) then withOptions s | toList methods s else {s}),
    Headline => headline',
    Usage => demark("\n", usage),
    PARA paragraph,
    EXAMPLE example}

undocumented select(keys operationOf, key -> not listedKeys#?key)
methodsOf = partition(key -> operationOf#key, keys listedKeys)
topics = {}
topic = title -> topics = append(topics, title)

-- The page of an operation. `key` is its function, or its method if the function has another page.
operationPage = (name, key, headline', usage, inputs, output, keyLists, paragraphs, example) -> (
    -- A page that is named for a method has to describe the options of its function.
    if instance(key, Sequence) and instance(key#0, MethodFunctionWithOptions) and package key#0 =!= currentPackage
    then key = toString key#0 | " for the package BasePoints";
    document {
        Key => unique join(if not instance(key, Function) then {key} else withOptions key, methodsOf#name),
        Headline => headline',
        Usage => demark("\n", usage),
        Inputs => inputs,
        Outputs => {if shapes#?name then shapes#name#0 => {shapes#name#1} else output},
        PARA \ toSequence apply(paragraphs, paragraph -> {paragraph}),
        toSequence if shapes#?name then {} else keyLists,
        EXAMPLE {"R = QQ[x, y];", example}};
    topics = append(topics, TO key))
