//! What each system writes, and what must be refused.

use basepoints::{Budget, ErrorKind, Ideal, Integer, Rational, Ring, decode_text};

use crate::{assert_read, assert_refused, in_x_and_y, infer_and_parse};

#[test]
fn every_system_writes_the_same_ideal() {
    let texts = [
        "y^2 - x^3, x^5/2",
        "y2-x3,1/2x5",
        "ideal I = y2-x3, 1/2x5; // the cusp",
        "I[1]=y2-x3\nI[2]=1/2x5\n",
        "_[1]=y2-x3\r\n_[2]=1/2x5\r\n",
        "m[1,1]=y2-x3\nm[1,2]=1/2x5",
        "y2-x3,\n1/2x5",
        "poly f = y2-x3;\npoly g = 1/2x5;",
        "ideal(-x^3+y^2,(1/2)*x^5)",
        "o4 = ideal(-x^3+y^2,(1/2)*x^5)\n\no4 : Ideal of R",
        "I = ideal {y^2-x^3, x^5/2} -- the cusp",
        "ideal matrix {{-x^3+y^2, (1/2)*x^5}}",
        "-* block *- ideal(y^2-x^3, x^5/2);",
        r"$\texttt{ideal}{}\left(-x^{3}+y^{2},\,\frac{1}{2}x^{5}\right)$",
        "I := ideal<R | y^2 - x^3, 1/2*x^5>;",
        "Ideal of Polynomial ring of rank 2 over Rational Field\nOrder: Lexicographical\n\
         Variables: x, y\nBasis:\n[\n    -x^3 + y^2,\n    1/2*x^5\n]",
        "Ideal (-x^3 + y^2, 1/2*x^5) of Multivariate Polynomial Ring in x, y over Rational Field",
        "I = R.ideal([y^2 - x^3, x^5/2])  # the cusp",
        "[-x**3 + y**2, x**5/2]",
        "Matrix([[-x**3 + y**2, x**5/2]])",
        "i12 : I = ideal(y^2-x^3, x^5/2)",
        "sage: I = R.ideal(y^2-x^3, x^5/2)",
        "> ideal I = y2-x3, 1/2x5;",
        "\n>>> [y**2 - x**3, x**5/2]",
        "J := <y^2-x^3, 1/2*x^5>:",
        "Out[3]= {-x^3 + y^2, 0.5 x^5} (* the cusp *)",
        "ideal(R, [-x^3 + y^2, 1//2*x^5])",
        "y ^ 2 + -x ^ 3, (1 // 2) * x ^ 5",
        "%1 = [y^2 - x^3, 1/2*x^5]~ \\\\ the cusp",
        r"\mathfrak{a} = \langle y^2 - x^3,\ \tfrac12 x^{5} \rangle",
        r"\[ \left\{ {y}^{2} - x \cdot x^2, \frac{x^5}{2} \right\} \]",
        "$y^2 - x^3$, $x^5/2$.",
        "⟨y² − x³, 0.5·x⁵⟩",
        "(y^2 - x^3, 5e-1*x^5)",
        "\u{feff}y^2\u{a0}- x^3\r\n\r\n.5x^5\r\n",
        "y^2 - x^3\rx^5/2",
        "# two generators\ny^2 -\n x^3\n-- the second\nx^5\n/2\n% done",
        "-x^3\n+ y^2\nx^5/2",
        "y^2\n  - x^3\nx^5/2",
        "y^2\n- x^3,\nx^5/2,\n",
        "(y^2\n-x^3, x^5/2)",
        "y^2 - x^3; x^5/2;",
        "f(x, y) := y^2\n- x^3\ng(x, y) := x^5/2",
        "y^2 - x^3, 10\\\n00/2000*x^5 /* wrapped by Magma */",
    ];
    let cases = texts.map(|text| (text, "y^2 - x^3, 1/2*x^5"));
    assert_read(in_x_and_y, &cases);
    assert_read(infer_and_parse, &cases);
}

#[test]
fn operators_bind_as_documented() {
    assert_read(
        in_x_and_y,
        &[
            ("x2y3-2x5", "-2*x^5 + x^2*y^3"),
            ("2x y", "2*x*y"),
            ("xy^2", "x*y^2"),
            ("x^2y", "x^2*y"),
            ("x^10y", "x^10*y"),
            ("-x^2", "-x^2"),
            ("-2^2x", "-4*x"),
            ("x - -y", "x + y"),
            ("x*-y", "-x*y"),
            ("1/2x", "1/2*x"),
            ("2/3x2", "2/3*x^2"),
            ("x^3/2", "1/2*x^3"),
            ("x/2/3*y", "1/6*x*y"),
            ("2/3^2", "2/9"),
            ("3//4", "3/4"),
            ("(x + y)//2", "1/2*x + 1/2*y"),
            ("2^-1*x + 2^(-2)*y", "1/2*x + 1/4*y"),
            ("(x^2)^3, x^(2^3), x^{1+1}", "x^6, x^8, x^2"),
            ("x(y + 1)(y - 1)", "-x + x*y^2"),
            ("(x + y)*(x - y), y", "x^2 - y^2, y"),
            ("1e5*x + 1.25E-2*y", "100000*x + 1/80*y"),
            ("0.1*x + 0.2*x - 0.3*x", "0"),
            ("0, x, x, 1, 5", "0, x, x, 1, 5"),
            ("x^2,3*y", "x^2, 3*y"),
            ("x\n0\n1", "x, 0, 1"),
            ("x^2 +\n 1", "1 + x^2"),
            ("x¹²", "x^12"),
            (
                "9223372036854775807*x + x - 18446744073709551617*y",
                "9223372036854775808*x - 18446744073709551617*y",
            ),
        ],
    );
}

#[test]
fn what_is_ambiguous_is_refused_with_its_cause() {
    let cases = [
        ("x^2^3", "power of a power"),
        ("x2^3", "power of a power"),
        ("x²^3", "power of a power"),
        ("x 2", "expected an operator before this number"),
        ("2 3", "expected an operator before this number"),
        ("(x + y)2", "expected an operator before this number"),
        ("1,5", "decimal comma"),
        ("y^2 - 0,5*x^3", "decimal comma"),
        ("(y + 1,5x)", "decimal comma"),
        ("x/2y", "denominator"),
        (r"2\frac{1}{2}x", "sum or a product"),
        ("x--y", "two minus signs"),
        ("y^2 -- x^3", "two minus signs"),
        ("x^2 // 3", "division or a comment"),
        ("x // y", "division or a comment"),
        ("x % 2", "remainder"),
        (r"x^2 \\ y^3", "new line"),
        (
            "y^2\n-x^3",
            "line 2, column 1: this line may start a generator",
        ),
        ("y^2\n- x^3;", "this line may start a generator"),
        (
            "x^2, y^3\nx*y",
            "line 2, column 1: this line may start a generator",
        ),
        ("{x^3, 2 x^2\n y}", "this line may start a generator"),
        ("[x^2 y^3]", "entries of a row"),
        ("x1*x2", "`x1` is a third variable"),
        ("x(2)", "`x(2)`"),
        ("ideal I = x; ideal J = y;", "expected one list"),
        ("o5 = | x2 -y3 |", "toString"),
        (
            "Ideal (x, y) of Multivariate Polynomial Ring in x, y over Finite Field of size 2",
            "not Q[x, y]",
        ),
    ];
    assert_refused(in_x_and_y, ErrorKind::Syntax, &cases);
}

#[test]
fn a_display_in_two_dimensions_is_never_misread() {
    let texts = [
        "              2 15    2 3   1      3    2\no2 = ideal (- -x   + x y  + -y, - x  + y )\n              3             2",
        "       2\no10 = x  - y",
        " 2\nx  - y",
        "2\nx  - y",
        "   3\n- x , y",
        "x  + y\n 1",
        "x*y +\n 2\ny",
    ];
    assert_refused(
        in_x_and_y,
        ErrorKind::Syntax,
        &texts.map(|text| (text, "two dimensions")),
    );
    assert_refused(
        in_x_and_y,
        ErrorKind::Syntax,
        &[("y^2+x^1\n-------\n5*y", "wrapped")],
    );
}

#[test]
fn an_error_gives_its_place_and_what_was_expected() {
    let cases = [
        ("", "line 1, column 1: expected a polynomial"),
        ("# nothing\n", "line 2, column 1: expected a polynomial"),
        (
            "ideal()",
            "column 7: expected a number, a variable or `(`, found `)`",
        ),
        (
            "x +",
            "column 4: expected a number, a variable or `(`, found the end of the text",
        ),
        ("x,\r\n y² + * x", "line 2, column 7: expected a number"),
        ("x,,y", "column 3: expected a polynomial"),
        (
            "2*(x + y]",
            "column 9: expected an operator, or `)` to close the bracket at line 1, column 3",
        ),
        (
            "x + y)",
            "column 6: expected an operator, a comma or the end of the text, found `)`",
        ),
        ("x /* y", "column 3: expected `*/`"),
        ("x\0", r"found `\u{0}`"),
        ("x^y", "expected an integer as the exponent"),
        ("x^(1/2)", "expected an integer as the exponent"),
        ("x^2.5", "expected an integer as the exponent"),
        ("x^2 + z", "column 7: `z` is a third variable"),
        ("x^2 + 2xyz", "column 8: `xyz` is a third variable"),
        ("1/(1 + x)", "column 3: division by a polynomial"),
        (r"\frac{x}{y}", "division by a polynomial"),
        ("x^-1", "negative exponent"),
        ("x⁻¹", "negative exponent"),
        ("1/0*x", "column 3: division by zero"),
        ("x/(y - y)", "division by zero"),
        ("0^-1", "division by zero"),
        ("sqrt(2)*x", "minimal polynomial"),
        ("Mod(a, a^2 - 2)*x", "lift"),
    ];
    assert_refused(in_x_and_y, ErrorKind::Syntax, &cases);
    let error = Ideal::parse_generators(&Ring::default(), &["x", "x, y"], &Budget::default());
    assert!(
        error
            .unwrap_err()
            .message()
            .starts_with("generator 2 of 2: line 1, column 2")
    );
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "y² − x^3\r\nx^5 # 𝔞";
    for mark in ["", "\u{feff}"] {
        let marked = format!("{mark}{text}");
        let wide = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
        for bytes in [
            marked.clone().into_bytes(),
            wide(u16::to_le_bytes),
            wide(u16::to_be_bytes),
        ] {
            assert_eq!(decode_text(&bytes).as_deref(), Ok(text));
        }
    }
    for (bytes, words) in [
        (&b"x,\ny\xb2"[..], "line 2, column 2: the byte 0xB2"),
        (b"\xff\xfex\0\x00\xd8", "column 2: this is not valid UTF-16"),
        (b"x\0y\0,", "column 3: UTF-16 ends"),
        (b"\xff\xfe\0\0x\0\0\0", "UTF-32"),
    ] {
        assert!(
            decode_text(bytes).unwrap_err().message().contains(words),
            "{words}"
        );
    }
}

#[test]
fn numbers_are_read_exactly() {
    for (text, printed) in [
        ("-10/4", "-5/2"),
        ("5//6", "5/6"),
        (" 0.25 ", "1/4"),
        ("+3", "3"),
        ("1/-2", "-1/2"),
        ("-0.5/-0.75", "2/3"),
        ("1.5/-0.25", "-6"),
        ("0/-0.3", "0"),
    ] {
        assert_eq!(text.parse::<Rational>().unwrap().to_string(), printed);
    }
    for text in [
        "",
        ".",
        "1/0",
        "1/2/3",
        "x",
        "1 2",
        "--1",
        "1,5",
        "e5",
        "1e999999999",
    ] {
        assert!(text.parse::<Rational>().is_err(), "{text}");
    }
    assert_eq!(
        "-18446744073709551616".parse(),
        Ok(Integer::from(-(1i128 << 64)))
    );
    assert!("1.5".parse::<Integer>().is_err());
}
