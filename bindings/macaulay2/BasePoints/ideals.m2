-- Questions about ideals and curves that need no cluster from the user.

localIntegralClosure = method(TypicalValue => Ideal)
isIntegrallyClosed = method(TypicalValue => Boolean)
newtonPolygon = method(TypicalValue => List)
scan(inputTypes, T -> (
        localIntegralClosure T := I -> idealFrom(first generatorsOf I, "ideal_integral_closure", {toIdeal I});
        isIntegrallyClosed T := I -> call("ideal_is_integrally_closed", {toIdeal I}, {booleanOutput});
        newtonPolygon T := I -> pairsOf numbersFrom("ideal_newton_polygon", {toIdeal I})))

isIntegralOver = method(TypicalValue => Boolean)
isIntegralOver(RingElement, Ideal) :=
isIntegralOver(Ideal, Ideal) := (J, I) -> call("ideal_is_integral_over", toIdeals(J, I), {booleanOutput})

isReductionOf = method(TypicalValue => Boolean)
isReductionOf(Ideal, Ideal) := (J, I) -> call("ideal_is_reduction_of", toIdeals(J, I), {booleanOutput})

mixedMultiplicity = method(TypicalValue => ZZ)
mixedMultiplicity(Ideal, Ideal) := (I, J) -> first numbersFrom("ideal_mixed_multiplicity", toIdeals(I, J))

intersectionNumber = method()
intersectionNumber(RingElement, RingElement) := (f, g) -> first numbersFrom("ideal_intersection_number", toIdeals(f, g))

-- The contents of a file, in any encoding that the library reads, as UTF-8.
decoded = contents -> call("text_decode", {charstar contents, #contents}, {textOutput})

readIdeal = method(TypicalValue => Ideal)
readIdeal(String, Ring) := (contents, R) -> (
    idealFrom(R, "ideal_parse", {newLibraryRing(R, variables -> apply(variables, toString)), decoded contents}))
readIdeal String := contents -> (
    inferred := call("ring_infer", {charstarstar {decoded contents}, 1, null}, {handleOutput "ring"});
    readIdeal(contents, hostRing inferred))
