//! Terms, printing and reading back, here and in other systems.

use basepoints::{Budget, Ideal, IdealBuilder, Integer, Rational, Ring};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::host::run_host;
use crate::{in_x_and_y, parse, ring};

#[test]
fn a_builder_adds_like_terms_and_survives_a_refusal() {
    let (ring, budget) = (ring(["x", "y"], Some("2*a^2 - 1")), Budget::default());
    let mut builder = IdealBuilder::new(&ring);
    for (generator, c, exponents) in [
        (2, 3, [0, 2, 0]),
        (0, 4, [1, 0, 3]),
        (0, -1, [1, 0, 0]),
        (2, -1, [0, 2, 0]),
    ] {
        builder
            .add_term(generator, &c.into(), exponents, &budget)
            .unwrap();
    }
    assert!(
        builder
            .add_term(5, &1.into(), [1 << 40, 0, 0], &budget)
            .is_err()
    );
    assert!(
        builder
            .add_term(usize::MAX, &1.into(), [0; 3], &budget)
            .is_err()
    );
    let ideal = builder.build();
    assert_eq!(ideal.to_string(), "(2*a - 1)*x, 0, 2*y^2");
    assert_eq!(
        ideal.terms(0),
        Ok(vec![((-1).into(), [1, 0, 0]), (2.into(), [1, 0, 1])])
    );
    assert!(ideal.terms(3).is_err());
    assert!(
        IdealBuilder::new(&Ring::default())
            .add_term(0, &1.into(), [0, 0, 1], &budget)
            .is_err()
    );
}

fn random_ideal(rng: &mut ChaCha8Rng, ring: &Ring, generators: usize) -> Ideal {
    let mut builder = IdealBuilder::new(ring);
    for generator in 0..generators {
        for _ in 0..rng.random_range(1..8) {
            let height = [1, 30, i128::MAX][rng.random_range(0..3)];
            let denominator = [1, rng.random_range(1..=height)][rng.random_range(0..2)];
            let c = Rational::new(rng.random_range(-height..=height), denominator).unwrap();
            let exponents = [12, 3, ring.field_degree() as u64].map(|end| rng.random_range(0..end));
            builder
                .add_term(generator, &c, exponents, &Budget::default())
                .unwrap();
        }
    }
    builder.build()
}

#[test]
fn what_is_printed_is_read_back() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let rings = [
        Ring::default(),
        ring(["x", "y"], Some("3*a^3 - a + 1/2")),
        ring(["e", "e1"], Some("E^2 + 1")),
        ring(["x(1)", "x_2"], Some("x^2 - 5")),
    ];
    for ring in &rings {
        for _ in 0..200 {
            let ideal = random_ideal(&mut rng, ring, 3);
            assert_eq!(parse(ring, &ideal.to_string()).as_ref(), Ok(&ideal));
            assert_eq!(
                Ideal::parse_generators(ring, &ideal.generator_texts(), &Budget::default()),
                Ok(ideal)
            );
        }
    }
}

const PRIME: u64 = 1_000_000_007;
const POINT: [u64; 2] = [123_456_789, 987_654_321];

fn power(base: u64, exponent: u64) -> u64 {
    let step = |power: u64, bit: u32| {
        power * power % PRIME * [1, base][(exponent >> bit & 1) as usize] % PRIME
    };
    (0..32).rev().fold(1, step)
}

/// A sum in mixed notation, and its value at `POINT` modulo `PRIME`.
fn random_sum(rng: &mut ChaCha8Rng, depth: u32) -> (String, u64) {
    let (mut text, mut sum) = (String::new(), 0);
    for _ in 0..rng.random_range(1..5) {
        let sign = rng.random_range(0..4);
        text += ["+", " + ", "-", " - "][sign];
        let mut product = if sign < 2 { 1 } else { PRIME - 1 };
        for position in 0..rng.random_range(1..4) {
            let (factor, value) = match rng.random_range(0..3 + depth.min(1)) {
                k @ (0 | 1) => (["x", "y"][k as usize].to_owned(), POINT[k as usize]),
                2 => {
                    let n = rng.random::<u64>() >> rng.random_range(0..64);
                    (n.to_string(), n % PRIME)
                }
                _ => {
                    let (inner, value) = random_sum(rng, depth - 1);
                    (format!("({inner})"), value)
                }
            };
            let numeric = factor.starts_with(|c: char| c.is_ascii_digit());
            if position > 0 {
                text += ["*", "*", " * ", " "][rng.random_range(0..if numeric { 3 } else { 4 })];
            }
            let exponent = rng.random_range(0..4);
            text += &match (exponent, rng.random_range(0..3)) {
                (1, _) => factor,
                (_, 0) => format!("{factor}**{exponent}"),
                _ => format!("{factor}^{exponent}"),
            };
            product = product * power(value, exponent) % PRIME;
        }
        if rng.random_ratio(1, 4) {
            let divisor = rng.random_range(1..9);
            text += &format!("/{divisor}");
            product = product * power(divisor, PRIME - 2) % PRIME;
        }
        sum = (sum + product) % PRIME;
    }
    (text, sum)
}

#[test]
fn expansion_keeps_the_value_at_a_point() {
    let residue = |n: Integer| {
        let text = n.to_string();
        let digits = text.chars().filter_map(|c| c.to_digit(10));
        let magnitude = digits.fold(0, |sum, digit| (10 * sum + u64::from(digit)) % PRIME);
        if text.starts_with('-') {
            PRIME - magnitude
        } else {
            magnitude
        }
    };
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for _ in 0..1000 {
        let (text, expected) = random_sum(&mut rng, 1);
        let terms = in_x_and_y(&text).unwrap().terms(0).unwrap();
        let values = terms.iter().map(|(c, [x, y, _])| {
            let inverse = power(residue(c.denominator()), PRIME - 2);
            let factors = [
                inverse,
                power(POINT[0], (*x).into()),
                power(POINT[1], (*y).into()),
            ];
            factors
                .iter()
                .fold(residue(c.numerator()), |product, f| product * f % PRIME)
        });
        assert_eq!(values.sum::<u64>() % PRIME, expected, "{text}");
    }
}

#[test]
fn gp_singular_and_macaulay2_read_what_is_printed_and_print_what_is_read() {
    let mut rng = ChaCha8Rng::seed_from_u64(3);
    let ring = ring(["x", "y"], Some("a^3 - 2"));
    let (rational, algebraic) = (
        random_ideal(&mut rng, &Ring::default(), 12),
        random_ideal(&mut rng, &ring, 12),
    );
    let both = parse(&ring, &format!("{rational}, {algebraic}")).unwrap();
    let singular = "ring r = 0, (x, y), ds; ideal I = RATIONAL; I;
        ring s = (0, a), (x, y), dp; minpoly = a3 - 2; ideal I = ALGEBRAIC; I; quit;";
    let macaulay2 =
        "R = QQ[x, y]; print toString ideal(RATIONAL); S = toField(QQ[a]/(a^3 - 2))[x, y];
        print toString ideal(ALGEBRAIC);";
    let run = |program, arguments: &[&str], script: &str| {
        let script = script.replace("RATIONAL", &rational.to_string());
        run_host(
            program,
            arguments,
            &script.replace("ALGEBRAIC", &algebraic.to_string()),
        )
    };
    if let Some(output) = run("gp", &["-q", "-f"], "print([RATIONAL, ALGEBRAIC])") {
        assert_eq!(parse(&ring, &output).as_ref(), Ok(&both));
    }
    if let Some(output) = run("Singular", &["-q", "--no-rc"], singular) {
        assert_eq!(parse(&ring, &output).as_ref(), Ok(&both));
    }
    if let Some(output) = run(
        "M2",
        &["--script", "/dev/stdin"],
        &format!("printWidth = 0; {macaulay2}"),
    ) {
        let (first, second) = output.split_once('\n').unwrap();
        assert_eq!(
            (in_x_and_y(first), parse(&ring, second)),
            (Ok(rational), Ok(algebraic))
        );
    }
}
