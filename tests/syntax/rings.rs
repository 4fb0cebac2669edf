//! Names of variables, and number fields.

use basepoints::{Budget, ErrorKind, Ring};

use crate::{assert_read, assert_refused, infer_and_parse, parse, ring};

#[test]
fn a_word_splits_into_the_names_of_the_ring() {
    let indexed = ring(["x1", "x2"], None);
    assert_read(
        |text| parse(&indexed, text),
        &[("x1x2^2 - 2x2", "-2*x2 + x1*x2^2")],
    );
    assert_refused(
        |text| parse(&indexed, text),
        ErrorKind::Syntax,
        &[("x2y3", "`x2y3`"), ("x12", "`x12`")],
    );
    let nested = ring(["x", "xx"], None);
    assert_read(
        |text| parse(&nested, text),
        &[("xx^2 + x*xx", "x*xx + xx^2")],
    );
    assert_refused(
        |text| parse(&nested, text),
        ErrorKind::Syntax,
        &[("xxx", "unclear product")],
    );
    let with_e = ring(["e", "f"], None);
    assert_refused(
        |text| parse(&with_e, text),
        ErrorKind::Syntax,
        &[("2e3", "power of ten"), ("2e-3", "power of ten")],
    );
}

#[test]
fn variables_are_inferred_only_where_that_is_safe() {
    let cases = [
        ("y^2", ["x", "y"], "y^2"),
        ("v^2 - u^3", ["u", "v"], "v^2 - u^3"),
        ("f = t2-s3t", ["s", "t"], "t^2 - s^3*t"),
        ("t^2 - x^3", ["x", "t"], "t^2 - x^3"),
        ("z^2", ["z", "y"], "z^2"),
        ("x2^2 - x1^3", ["x1", "x2"], "x2^2 - x1^3"),
        ("x10^2 - x9x10", ["x9", "x10"], "-x9*x10 + x10^2"),
        ("x_{2}^2 - x_1x₂", ["x_1", "x_2"], "-x_1*x_2 + x_2^2"),
        (
            "I[1]=x(1)^2*x(2)-3/4*x(2)",
            ["x(1)", "x(2)"],
            "-3/4*x(2) + x(1)^2*x(2)",
        ),
        (
            r"\beta^2 - \alpha^3\beta",
            ["alpha", "beta"],
            "beta^2 - alpha^3*beta",
        ),
        ("ξ² - η³", ["η", "ξ"], "ξ^2 - η^3"),
    ];
    for (text, variables, printed) in cases {
        let ideal = infer_and_parse(text).unwrap();
        assert_eq!(
            (ideal.ring().variables(), ideal.to_string().as_str()),
            (variables, printed)
        );
    }
    let refused = [
        ("z + x + y", "column 1: `z` is a third variable"),
        ("u*v*w", "`w` is a third variable"),
        ("x1^2 + x2^2 + x3^2", "`x3` is a third variable"),
        ("x^2 + I*x", "algebraic number"),
        ("x^2 + O(x^5)", "truncate"),
        ("sin(x)", "truncate"),
        ("sqrt(2)*x", "algebraic number"),
        ("pi*x", "`pi`"),
    ];
    assert_refused(infer_and_parse, ErrorKind::Syntax, &refused);
    assert_refused(
        infer_and_parse,
        ErrorKind::InvalidRing,
        &[("x2 + x3", "two variables or powers")],
    );
    let over_field = Ring::infer(&["v2-au3"], Some("a^2 - 2"), &Budget::default());
    assert_eq!(over_field, Ok(ring(["u", "v"], Some("a^2 - 2"))));
}

#[test]
fn a_minimal_polynomial_defines_the_field() {
    let cases = [
        (
            "(a2-2)",
            "a^2 - 2",
            "(1/3a+1/3)*x2y+(-a)*y3+(1/2a)*x",
            "1/2*a*x + (1/3*a + 1/3)*x^2*y - a*y^3",
        ),
        (
            "a^2 - 2",
            "a^2 - 2",
            "x/(1 + a) + a^-2*y",
            "(a - 1)*x + 1/2*y",
        ),
        (
            "2/3*w^2 - 1/2",
            "w^2 - 3/4",
            "(w*x)^2 + w^3*y",
            "3/4*w*y + 3/4*x^2",
        ),
        (
            "minpoly = i^2 + 1;",
            "i^2 + 1",
            "(x + iy)(x - iy)",
            "x^2 + y^2",
        ),
        (
            r"\zeta_{3}^2 + \zeta_3 + 1",
            "zeta_3^2 + zeta_3 + 1",
            "zeta_3^2 + x",
            "-zeta_3 - 1 + x",
        ),
        ("a2^1 - 3", "a2^1 - 3", "a2*x", "3*x"),
        ("2*a - 1", "a - 1/2", "a*x + y/a", "1/2*x + 2*y"),
    ];
    for (given, monic, text, printed) in cases {
        let ring = ring(["x", "y"], Some(given));
        assert_eq!(ring.minimal_polynomial().as_deref(), Some(monic));
        assert_read(|text| parse(&ring, text), &[(text, printed)]);
    }
    let over = |field: &str| {
        parse(
            &Ring::new(["x", "y"], Some(field), &Budget::default())?,
            "x/(a^2 - 2)",
        )
    };
    let invalid = [
        ("a^4 + 4", "reducible: it has the factor `a^2"),
        ("(a^2 + 1)^2", "reducible"),
        ("x^2 - 2", "is a variable of the ring"),
        ("a - a + 1", "constant"),
        ("2*sqrt2/3", "expected a minimal polynomial"),
        ("2", "expected a minimal polynomial"),
        ("sqrt(2)", "expected a minimal polynomial"),
    ];
    assert_refused(over, ErrorKind::InvalidRing, &invalid);
    assert_refused(
        over,
        ErrorKind::Syntax,
        &[
            ("a^2 - b", "in the minimal polynomial: line 1, column 7"),
            ("a^2 - 2", "division by zero"),
        ],
    );
    assert_refused(
        over,
        ErrorKind::Limit,
        &[("a^99999999 - 2", "field-degree")],
    );
    for variables in [["x", "x"], ["", "y"], ["2x", "y"], ["x", "y z"]] {
        let error = Ring::new(variables, None, &Budget::default()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidRing);
    }
}
