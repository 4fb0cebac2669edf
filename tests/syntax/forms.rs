//! Homogeneous polynomials in three variables, and the public polynomial type.

use basepoints::num_bigint::BigInt;
use basepoints::num_rational::BigRational;
use basepoints::{Budget, Forms, Integer, Polynomial, Rational, Result, Ring};

fn forms(text: &str) -> Result<Forms> {
    Forms::parse(&Ring::default(), Some("z"), text, &Budget::default())
}

#[test]
fn forms_keep_their_degrees() {
    let read = forms("x*z^2, (x + y + z)^2 - y2 - 2yz - z2, 0, 3").unwrap();
    assert_eq!(read.to_string(), "x*z^2, 2*x*z + x^2 + 2*x*y, 0, 3");
    assert_eq!(read.affine().to_string(), "x, 2*x + x^2 + 2*x*y, 0, 3");
    assert_eq!(read.homogeneous(), Some(("z", &[3, 2, 0, 0][..])));
    let jacobian = forms("F = y^2*z - x^3; jacob(F), diff(F, z, y)").unwrap();
    assert_eq!(jacobian.to_string(), "-3*x^2, 2*y*z, y^2, 2*y");
}

#[test]
fn what_is_not_homogeneous_is_refused() {
    for text in ["x, y^2 - z", "x, z^2 - z", "x, y + 1"] {
        assert!(
            forms(text)
                .unwrap_err()
                .message()
                .contains("generator 2 is not homogeneous"),
            "{text}"
        );
    }
    // No power of y may pass for one of z.
    assert!(
        forms("y^10001 - z^10002")
            .unwrap_err()
            .message()
            .contains("`exponent`")
    );
}

#[test]
fn numbers_go_to_and_from_those_of_num() {
    for text in [
        "0",
        "-1",
        "9223372036854775808",
        "-340282366920938463463374607431768211457",
    ] {
        let (ours, theirs) = (
            text.parse::<Integer>().unwrap(),
            text.parse::<BigInt>().unwrap(),
        );
        assert_eq!(
            (BigInt::from(&ours), Integer::from(&theirs)),
            (theirs.clone(), ours)
        );
        let fraction = BigRational::new(theirs, (-6).into());
        assert_eq!(Rational::from(&fraction).to_string(), fraction.to_string());
        assert_eq!(BigRational::from(Rational::from(&fraction)), fraction);
    }
}

#[test]
fn a_polynomial_is_the_sum_of_its_terms() {
    let (ring, budget) = (crate::ring(["u", "v"], Some("a^2 - 2")), Budget::default());
    let f = Polynomial::parse(&ring, "a*u/3 + v^2", &budget).unwrap();
    let square = f.mul(&f, &budget).unwrap();
    assert_eq!(square.to_string(), "2/9*u^2 + 2/3*a*u*v^2 + v^4");
    assert_eq!(
        Polynomial::from_terms(&ring, square.terms(), &budget),
        f.pow(2, &budget)
    );
    assert_eq!(
        (square.order(), f.sub(&f).unwrap().order()),
        (Some(2), None)
    );
    assert!(
        f.add(&Polynomial::parse(&Ring::default(), "x", &budget).unwrap())
            .is_err()
    );
}
