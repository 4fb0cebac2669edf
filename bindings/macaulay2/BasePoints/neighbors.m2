-- Sharing names with other packages. Where a loaded one also exports a name below, Macaulay2 looks
-- first in a dictionary of ours, whose function of that name hands each call to the package it is for.

sharedNames = {"jumpingNumbers", "logCanonicalThreshold", "mixedMultiplicity", "multiplierIdeal", "parametrization", "picture", "Labels"}
ownDictionary = currentPackage.Dictionary

hasMethod = (f, arguments) -> (
    isOption := x -> instance(x, Option) and (if instance(options f, OptionTable) then (options f)#?(x#0) else not instance(f, MethodFunction));
    classes := class \ select(arguments, x -> not isOption x);
    0 < #classes and #classes <= 4 and lookup prepend(f, classes) =!= null
    -- MultiplierIdeals takes the minors of a matrix in a method for all sequences.
    or classes === (Matrix, ZZ) and lookup(f, Sequence) =!= null)

-- `functions` are in the order of the path. The first with a method answers, but ours comes last for
-- a matrix or for more than two variables, which mean something else to the others.
dispatcher = (ours, functions) -> self := x -> (
    (arguments, others) := (sequence x, delete(ours, functions));
    -- A method that the user has installed under the shared name.
    if 0 < #arguments and #arguments <= 4 and (own := lookup prepend(self, class \ arguments)) =!= null then return own x;
    isPlanar := try not instance(first arguments, Matrix) and #(spaceOf ring first arguments)#Variables == 2 else false;
    able := select(1, if isPlanar then functions else append(others, ours), f -> hasMethod(f, arguments));
    (first(able | others)) x)

-- For some lists of symbols of one name. Our options are told by name, so another's symbol serves for both.
importFrom_Core {"ReverseDictionary", "setAttribute"}
sharedDictionary = memoize(namesakes -> (
        D := new Dictionary;
        for symbols in namesakes do (
            name := toString first symbols;
            ours := ownDictionary#name;
            if not all(symbols, s -> instance(value s, Function)) then D#name = first delete(ours, symbols)
            else (
                shared := getGlobalSymbol(D, name);
                shared <- dispatcher(value ours, value \ symbols);
                setAttribute(value shared, ReverseDictionary, first symbols); -- for `help`
                protect shared));
        protect D;
        D))

withSharedDictionary = path' -> if not member(ownDictionary, path') then path' else (
    namesakes := apply(sharedNames, name -> unique for D in path' list if D#?name and not mutable D then D#name else continue);
    namesakes = select(namesakes, symbols -> #symbols > 1);
    if #namesakes == 0 then path' else prepend(sharedDictionary namesakes, path'))

-- This hook is what makes an assignment to dictionaryPath take effect.
pathKey = symbolBody symbol dictionaryPath
earlierHooks = flatten {globalAssignmentHooks#pathKey}
globalAssignmentHooks#pathKey = (s, path') -> scan(earlierHooks, hook -> hook(s, withSharedDictionary path'))
