//! A few lines of someone's work: rings, definitions, equations and operations on ideals.

use basepoints::{Budget, ErrorKind, Ideal, Ring};

use crate::{assert_read, assert_refused, in_x_and_y, infer_and_parse};

fn with_warnings(text: &str) -> (Ideal, String) {
    let budget = Budget::default();
    let read =
        Ring::infer(&[text], None, &budget).and_then(|ring| Ideal::parse(&ring, text, &budget));
    (
        read.unwrap_or_else(|error| panic!("{text}: {error}")),
        budget.take_warnings().join("\n"),
    )
}

#[test]
fn an_equation_is_the_difference_of_its_sides() {
    let cases = [
        ("y^2 = x^3", "y^2 - x^3"),
        ("y = x^2", "y - x^2"),
        ("y2 = x3", "y^2 - x^3"),
        ("y^2 - x^3 == 0, x*y = 0", "y^2 - x^3, x*y"),
        ("{x^2 == y, y^2 == 0}", "-y + x^2, y^2"),
        ("x^2 = y^3 = 0", "x^2, y^3"),
        ("f = y^2 - x^3 = 0", "y^2 - x^3"),
        ("f = y^2 - x^3\nf = 0", "y^2 - x^3"),
        ("f(x, y) = y^2 - x^3; f(x, y) = 0", "y^2 - x^3"),
        ("C: y^2 = x^3.", "y^2 - x^3"),
        ("y^2 = x^3\nx^5 = 0", "y^2 - x^3, x^5"),
        ("Eq(y**2, x**3)", "y^2 - x^3"),
        ("x(1 + y) = y", "x - y + x*y"),
        ("$y^{2} = x^{3}$", "y^2 - x^3"),
    ];
    assert_read(in_x_and_y, &cases);
    assert_read(infer_and_parse, &cases);
}

#[test]
fn a_label_is_a_variable_only_where_a_second_one_is_missing() {
    for (text, variables, printed, warning) in [
        ("Y = X^2", ["X", "Y"], "Y - X^2", "as an equation"),
        ("w = z^3, z^5", ["w", "z"], "w - z^3, z^5", "as an equation"),
        ("z^5, w = z^3", ["w", "z"], "z^5, w - z^3", "as an equation"),
        ("w = z^3, w^2", ["w", "z"], "w - z^3, w^2", "as an equation"),
        ("b = a^2", ["a", "b"], "b - a^2", "as an equation"),
        ("x2 = x1^3", ["x1", "x2"], "x2 - x1^3", "as an equation"),
        (
            r"\eta = \xi^2",
            ["eta", "xi"],
            "eta - xi^2",
            "as an equation",
        ),
        ("uv = u^3", ["u", "v"], "u*v - u^3", "as an equation"),
        ("z^3 + w = 0", ["w", "z"], "w + z^3", ""),
        ("u = 0, v = 0", ["u", "v"], "u, v", "as an equation"),
        ("I = x^2, y^3", ["x", "y"], "x^2, y^3", ""),
        ("I = t^2, t^3", ["t", "y"], "t^2, t^3", ""),
        ("f = t^2, g = t^3", ["t", "y"], "t^2, t^3", ""),
        ("f = x, g = 0", ["x", "y"], "x, 0", ""),
        ("w := z^3", ["z", "y"], "z^3", ""),
        ("b = x^2", ["x", "y"], "x^2", "as the name"),
        ("z = x^2 + y^3", ["x", "y"], "x^2 + y^3", "as the name"),
        ("u = x + y; u^2", ["x", "y"], "x^2 + 2*x*y + y^2", ""),
        ("f(z, w) = z^2 + w", ["z", "w"], "w + z^2", ""),
        ("f(y, x) := y^2", ["y", "x"], "y^2", ""),
        ("f(w, z, u) = z*w", ["w", "z"], "w*z", ""),
        ("F[v_, u_] := u*v", ["v", "u"], "v*u", ""),
        (
            "Poly(u**2 + v, v, u, domain='ZZ')",
            ["v", "u"],
            "v + u^2",
            "",
        ),
        (
            "Ideal (u*v) of Multivariate Polynomial Ring in v, u over Rational Field",
            ["v", "u"],
            "v*u",
            "",
        ),
    ] {
        let (ideal, warnings) = with_warnings(text);
        assert_eq!(
            (ideal.ring().variables(), &*ideal.to_string()),
            (variables, printed),
            "{text}"
        );
        assert!(
            warnings.contains(warning) && warnings.is_empty() == warning.is_empty(),
            "{text}: {warnings}"
        );
    }
}

#[test]
fn a_ring_line_gives_the_variables_their_order_and_the_field() {
    let rational = [
        "ring r = 0,(v,u),ds;\nideal I = u2-v3;",
        "LIB \"sing.lib\";\nring r = 0,\n (v,u,w), (c,dp); // local\npoly f = u2-v3;",
        "ring r = QQ[v,u]; u2-v3",
        "R = QQ[v,u]\nI = ideal(u^2-v^3)",
        "R = QQ[v,u, MonomialOrder => Lex]; ideal(u^2-v^3)",
        "i1 : R = QQ[v,u]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : I = ideal(u^2-v^3)\n\n              3    2\no2 = ideal(- v  + u )\n\no2 : Ideal of R",
        "sage: R.<v,u> = QQ[]\nsage: I = R.ideal(u^2-v^3)",
        "R.<v,u> = PolynomialRing(QQ, 2, order='neglex')\nu^2-v^3",
        "R = PolynomialRing(QQ, 'v,u')\nv, u = R.gens()\nu^2-v^3",
        "A.<v,u> = AffineSpace(QQ, 2)\nC = Curve([u^2-v^3], A)",
        "Q := RationalField();\nR<v,u> := LocalPolynomialRing(Q, 2);\nI := ideal<R | u^2-v^3>;",
        "> A<v,u> := AffineSpace(Rationals(), 2);\n> C := Curve(A, u^2-v^3);",
        "using Oscar\nR, (v, u) = polynomial_ring(QQ, [:v, :u])\nI = ideal(R, [u^2-v^3])",
        "R, (v, u) = QQ[\"v\", \"u\"]\r\nu^2-v^3",
        "from sympy import *\nv, u = symbols('v u')\nu**2 - v**3",
    ];
    let algebraic = [
        "ring r = (0,a),(v,u),dp; minpoly = a2-2; u2-1/2a2v3",
        "K = toField(QQ[a]/(a^2-2)); R = K[v,u]; u^2-a^2/2*v^3",
        "K.<a> = NumberField(x^2 - 2)\nR.<v,u> = K[]\nu^2-v^3",
        "K.<a> = QuadraticField(2)\nR.<v,u> = PolynomialRing(K)\nu^2-v^3",
        "P<t> := PolynomialRing(Rationals()); K<a> := NumberField(t^2-2); R<v,u> := PolynomialRing(K, 2); u^2-v^3;",
        "Qt, t = QQ[:t]\nK, a = number_field(t^2 - 2, \"a\")\nR, (v, u) = K[:v, :u]\nu^2-v^3",
    ];
    for (texts, field) in [(&rational[..], None), (&algebraic, Some("a^2 - 2"))] {
        for text in texts {
            let ideal = with_warnings(text).0;
            assert_eq!(ideal.ring(), &crate::ring(["v", "u"], field), "{text}");
            assert_eq!(ideal.to_string(), "u^2 - v^3", "{text}");
        }
    }
    let cases = [
        ("ring r = 0,x(1..2),dp; x(2)^2", "x(2)^2"),
        ("R = QQ[x_1..x_3]; x_3*x_2", "x_2*x_3"),
        ("R = QQ[a..d]; d*b", "b*d"),
        ("R = QQ[foo, bar]; bar*foo", "foo*bar"),
    ];
    assert_read(infer_and_parse, &cases);
    let refused = [
        ("ring r = (0,s,t),(x,y),dp; minpoly = s; x", "not served"),
        ("ring r = real,(x,y),dp; x", "`real`"),
        ("R.<x,y> = PolynomialRing(Qp(5)); x", "`Qp(5)`"),
        ("R = QQ[x,y]; y, x = R.gens(); x", "other names"),
        ("K.<a> = NumberField(t^2 - 2); a*x", "no ring"),
        ("Poly([1, 2, 3], x)", "list of coefficients"),
        ("Poly(x*y, x, y, extension=sqrt(2))", "`extension`"),
    ];
    assert_refused(infer_and_parse, ErrorKind::InvalidRing, &refused);
    let elsewhere = [
        ("R = QQ[u,v]; u", "variables u, v"),
        ("ring r = (0,a),(x,y),dp; minpoly = a2+1; x", "the field"),
    ];
    assert_refused(in_x_and_y, ErrorKind::InvalidRing, &elsewhere);
}

#[test]
fn definitions_and_functions_make_the_generators() {
    let cases = [
        (
            "p1 = y2+x3; p2 = p1^2 + x5y;",
            "y^4 + 2*x^3*y^2 + x^6 + x^5*y",
        ),
        ("f = x; g = y^2; h = 2f + x*g", "2*x + x*y^2"),
        ("f = x\ng = y^2\nh = f^2", "y^2, x^2"),
        ("f = x; f = f + y; f", "x + y"),
        ("poly\u{a0}f\u{a0}=\u{2009}x2\u{a0}+\u{a0}y3;", "x^2 + y^3"),
        ("poly f = x2; poly g = y3; ideal I = f, g;", "x^2, y^3"),
        (
            "int n = 5; poly f = y2 - n*x^n + x^(n+1);",
            "y^2 - 5*x^5 + x^6",
        ),
        ("f := x*y:\nJ := <f, diff(f, x)>:", "x*y, y"),
        ("(x, y)^2", "x^2, x*y, y^2"),
        ("⟨x, y⟩³", "x^3, x^2*y, x*y^2, y^3"),
        ("ideal(x, y)^0", "1"),
        ("<x> + <y>", "x, y"),
        ("(x, y^2) + (x*y)", "x, y^2, x*y"),
        (
            "I = ideal(x, y); J = ideal(x^2); I*J + y^2*I^1",
            "x^3, x^2*y, x*y^2, y^3",
        ),
        ("n = 2; m = ideal(x, y); m**n", "x^2, x*y, y^2"),
        (
            "poly f = x3+y4; ideal J = f, jacob(f);",
            "x^3 + y^4, 3*x^2, 4*y^3",
        ),
        ("f = x^3 + y^4\nideal jacobian ideal f", "3*x^2, 4*y^3"),
        ("f = x^3 + y^4\nI = f.jacobian_ideal()", "3*x^2, 4*y^3"),
        ("f = x^3*y; ideal(diff(x, f), diff(y, f))", "3*x^2*y, x^3"),
        (
            "f = x^3*y; x*f.diff(x) - y*D[f, y], diff(f, x, 2, y)",
            "2*x^3*y, 6*x",
        ),
        ("V(x*y, y^2 = x^3)", "x*y, y^2 - x^3"),
        ("```y^2,\nx^3\n```", "y^2, x^3"),
        ("```Macaulay2\nx^3\n```", "x^3"),
        ("f[x_, y_] := x*y; D[f[x, y], x]", "y"),
        ("Curve([y^2 - x^3])", "y^2 - x^3"),
        (
            "[Poly(x**2, x, y, domain='ZZ'), 2*Poly(y, x, y, domain='QQ')**3]",
            "x^2, 2*y^3",
        ),
        ("expand((x + y)^2)", "x^2 + 2*x*y + y^2"),
    ];
    assert_read(in_x_and_y, &cases);
    assert_read(infer_and_parse, &cases);
    let others = [
        ("f = u^2; g = f + v; jacob(g)", "2*u, 1"),
        ("V(s*t)", "s*t"),
        ("ideal(a^3,b^7)^2", "a^6, a^3*b^7, b^14"),
    ];
    assert_read(infer_and_parse, &others);
}

#[test]
fn what_has_two_readings_or_none_is_refused_by_name_and_place() {
    let cases = [
        (
            "f = x*y;\nI = std(f);",
            "line 2, column 5: `std` is no statement or function",
        ),
        (
            "f = u*v;\nfor k in f",
            "line 2, column 1: `for` is no statement",
        ),
        ("f = x*y; f.factor()", "the method `factor`"),
        ("f = x; g = f(x + y)", "product or a substitution"),
        ("f(x, y) = x; f(y, x)", "product or a substitution"),
        (
            "y(x) = x^2",
            "product in an equation, or the name of a function",
        ),
        ("f = x; h = y; I = ideal(f^2)", "nothing uses `h`"),
        ("a = 2; b = 3; f = y^2 - a*x^3", "nothing uses `b`"),
        ("I = ideal(x, y); I + x + y", "a generator or a term of one"),
        ("I = ideal(x, y); I - I", "sums, products and powers only"),
        ("[x, y] + [y, x]", "systems differ"),
        ("V(x) + V(y)", "systems differ"),
        ("jacob(ideal(x, y^2))", "minors"),
        ("Curve((t^2, t^3), (t, 0, 1))", "parametrisation"),
        ("f = x^2; diff(f, 1)", "variables to differentiate"),
        ("f = x^2; ideal f + y", "brackets"),
        ("n = 1 + 1; x^(n)", "defined as a number"),
        ("x := y^2 + x", "is a variable of the ring"),
        ("y^2 = x^3\n-x^5", "may start a generator"),
        ("y = 1,5*x", "decimal comma"),
        ("y = x*1,5", "decimal comma"),
        ("f[x_, y_] := x; f[y]", "product or a substitution"),
        ("y = (x", "to close the bracket"),
        ("y = ", "expected a number"),
        (
            "sage: f = x*y\nsage: f^2\nx^2*y^2",
            "line 3, column 1: this line has no prompt",
        ),
    ];
    assert_refused(infer_and_parse, ErrorKind::Syntax, &cases);
}

#[test]
fn the_limits_cover_definitions_and_ideals() {
    let doubling: String = (0..40)
        .map(|k| format!("f{} = f{k}^2 + x;", k + 1))
        .collect();
    let copying: String = (0..40)
        .map(|k| format!("I{} = I{k}, I{k};", k + 1))
        .collect();
    let nested = format!("{}x{}", "jacob(".repeat(20_000), ")".repeat(20_000));
    let cases = [
        (&*format!("f0 = x + y; {doubling}"), "the limit"),
        (&*format!("I0 = x, y; {copying}"), "the limit"),
        (&*nested, "`nesting`"),
        ("ideal(x, y)^99999999999", "`exponent`"),
        ("ideal(x, y, x + y, x - y)^1000", "the limit"),
    ];
    let read = |text: &str| {
        let mut limits = basepoints::Limits::default();
        limits.set(basepoints::Limit::Memory, 1 << 22).unwrap();
        limits.set(basepoints::Limit::Terms, 20_000).unwrap();
        let budget = Budget::new(limits).observed_by(|progress| progress.work < 200_000_000);
        Ideal::parse(&Ring::default(), text, &budget)
    };
    assert_refused(read, ErrorKind::Limit, &cases);
    let deep = format!("f = x; {}f{}", "expand(".repeat(5000), ")".repeat(5000));
    let run = move || assert_read(in_x_and_y, &[(&deep, "x")]);
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(run);
    thread.unwrap().join().unwrap();
}
