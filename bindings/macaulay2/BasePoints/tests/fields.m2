TEST ///
fails = f -> try (f(); false) else true

-- Prime fields, small and large. Invariants stay rational.
scan({2, 3, 101, 2^61 - 1}, p -> (
        R := (ZZ/p)(monoid [Variables => 2]);
        (u, v) := toSequence gens R;
        I := ideal((v + u)^2, u^3);
        assert(virtualValues I == {2, 3, 6} and logCanonicalThreshold I === 5/6 and jumpingNumbers(I, 3/2) === {5/6, 7/6, 4/3});
        assert(ring localIntegralClosure I === R and localIntegralClosure I == I + ideal(u^2*(v + u)));
        assert(pointCoordinates(ideal(v - (p // 2)*u, u^2), 1) === {(p // 2)_(ZZ/p)} and ring topologicalZetaFunction I === ring topologicalZetaFunction "x")))
R = ZZ/2[x, y]
assert(length basePoints ideal(x^2 + y^2, x^3) == 3 and galoisOrbits ideal(x^2 + x*y + y^2, x^3) == {{0}, {1, 2}})
assert(milnorNumber(y^2 + x^3) === infinity and milnorNumber branches(y^3 + x^4 + x^5) == 8 and semigroups branches(y^2 + x^2*y + x^3) == {{2, 3}})
c = last pointCoordinates(ideal(x^2 + x*y + y^2, x^3), 1)
assert(c^2 + c + 1 == 0 and char ring c == 2 and readIdeal("y2 + 3x3", R) == ideal(y^2 + x^3))
S = ZZ/7[x, y]
assert(sum(parametrization(x^2 + y^2, 0, 5), p -> p^2) == 0 and char ring first parametrization(x^2 + y^2, 0) == 7)
assert fails(() -> clusterFromJSON(jsonText basePoints ideal(x, y), R))
assert fails(() -> basePoints ideal gens(ZZ/(2^64 - 59)(monoid [Variables => 2])))

-- Galois fields: by tables, by polynomials, with a generator that is not primitive, and as quotients.
scan({GF 4, GF 9, GF 7, GF(2, 20), GF(101, 3), GF(ZZ/3[b]/(b^2 + 1)), toField(ZZ/5[b]/(b^2 - 2)), ZZ/5[b]/(b^2 - 2)}, F -> (
        R := F(monoid [Variables => {getSymbol "p", getSymbol "q", getSymbol "w"}]);
        g := promote(first gens if instance(F, PolynomialRing) then coefficientRing F else F, F);
        (u, v, c) := (R_0, R_2, g^5 + g^2);
        K := basePoints ideal(v - c*u - g*u^2, u^3);
        assert(virtualValues K == {1, 2, 3} and completeIdeal K == ideal(v - c*u - g*u^2, u^3) and ring K === R);
        assert(pointCoordinates(K, 2) == {c, g} and ring first pointCoordinates(K, 2) === F);
        assert(value toExternalString K == K and ring clusterFromJSON(jsonText K, R) === R)))
F = GF(4, Variable => a)
R = F[x, y]
assert(galoisOrbits ideal(x^2 + x*y + y^2, x^3) == {{0}, {1}, {2}} and readIdeal("y + a*x", R) == ideal(y + a*x))
c = last pointCoordinates(ideal(y^2 + x*y + a*x^2, x^3), 1)
assert(c^2 + c + promote(F_0, ring c) == 0)
assert fails(() -> basePoints ideal gens((ZZ/5[b]/(b^2 - 1))(monoid [Variables => 2])))
///
