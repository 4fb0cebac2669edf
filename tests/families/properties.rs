//! Seeded families, held against their members.

use basepoints::{Budget, Cluster, ErrorKind, Ideal, Method};
use rand::Rng;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use crate::common::{assert_same, generators, seeded};
use crate::{ideal, ring, special};

/// As minimal polynomials, so that each is also the text of its field.
const VALUES: [&str; 9] = [
    "s^1",
    "s - 1",
    "s + 1",
    "s - 2",
    "s + 2",
    "s - 3",
    "s^2 - 2",
    "s^2 + 1",
    "s^2 - s - 1",
];

/// The seeded generators, with polynomials in s for some of their numbers.
fn family(rng: &mut ChaCha8Rng) -> String {
    let mut text = generators(rng).join(", ");
    for (number, wrapped) in [
        ("(3)", "(@)"),
        ("(-2)", "(@)"),
        ("(-1)", "(@)"),
        ("2*", "(@)*"),
        (" + x^", " + (@)*x^"),
    ] {
        let choice = [
            "s",
            "s - 1",
            "s^2 - 2",
            "s^2",
            "s^2 - s",
            "1/(s - 2)",
            "(s + 1)/s",
            "2",
        ]
        .choose(rng)
        .unwrap();
        // The 2 of an exponent stays.
        text = text
            .replace("^2*", "^TWO*")
            .replace(number, &wrapped.replace('@', choice))
            .replace("TWO", "2");
    }
    text
}

/// `None` where the member is zero or not defined.
fn member(field: &str, text: &str) -> Option<Cluster> {
    let budget = Budget::default();
    match Ideal::parse(&ring(field), text, &budget).and_then(|ideal| ideal.base_points(&budget)) {
        Err(error)
            if error.kind() == ErrorKind::ZeroIdeal
                || error.message().contains("division by zero") =>
        {
            None
        }
        cluster => Some(cluster.unwrap()),
    }
}

fn vanishes(field: &str, polynomial: &str) -> bool {
    ideal(field, polynomial).to_string() == "0"
}

#[test]
fn each_member_has_the_generic_cluster_or_the_listed_one() {
    let (budget, mut changes) = (Budget::default(), 0);
    for mut rng in seeded(150) {
        let text = family(&mut rng);
        let family = ideal("QQ(s)", &text);
        let (generic, special) = (
            family.base_points(&budget).unwrap(),
            family.special_values(&budget).unwrap(),
        );
        assert_same(
            &generic,
            &family.base_points_by(Method::Puiseux, &budget).unwrap(),
            &text,
        );
        let conditions = family.conditions(&budget).unwrap().generator_texts();
        // As it is printed, a pole that cancels is gone.
        let text = family.to_string();
        for value in VALUES {
            let listed = special
                .iter()
                .find(|special| vanishes(value, &special.equation().to_string()));
            assert!(
                listed.is_none()
                    || conditions
                        .iter()
                        .any(|condition| vanishes(value, condition))
            );
            match (
                member(value, &text),
                listed.map_or(Some(&generic), |special| special.cluster()),
            ) {
                (Some(found), Some(expected)) => {
                    assert_eq!(
                        found.is_isomorphic_to(expected, &budget),
                        Ok(true),
                        "{text} at {value}"
                    );
                    assert_eq!(
                        found.is_isomorphic_to(&generic, &budget),
                        Ok(listed.is_none()),
                        "{text} at {value}"
                    );
                }
                (found, expected) => {
                    assert!(found.is_none() && expected.is_none(), "{text} at {value}")
                }
            }
            changes += usize::from(listed.is_some());
        }
    }
    assert!(changes > 60, "{changes}");
}

#[test]
fn the_special_values_that_were_put_in_are_found() {
    // At H = 0 conjugate points merge, a fixed part appears, a pair changes, or a contact grows.
    let shapes = [
        "y^2 - H*x^2 - x^3",
        "(y - x^2)*(y + x), (y - x^2 - H*x^3)*x",
        "(y^2 - x^3)^2 + H*x^5*y + x^7",
        "(y^2 + x^2)^2 + H*x^5 + x^7, x^8",
        "y^2 - 2*x^4, y^2 - 2*x^4 + H*x^5 + x^9",
    ];
    for mut rng in seeded(60) {
        let mut expected: Vec<_> = (0..rng.random_range(1..3))
            .map(|_| *VALUES[1..].choose(&mut rng).unwrap())
            .collect();
        expected.sort_unstable();
        expected.dedup();
        let product = expected
            .iter()
            .map(|factor| format!("({factor})^{}", rng.random_range(1..3)))
            .collect::<Vec<_>>()
            .join("*");
        let y = ["Y", "(Y + s*X)", "(Y + (s^2 - 3)*X^2)"]
            .choose(&mut rng)
            .unwrap();
        let text = shapes
            .choose(&mut rng)
            .unwrap()
            .replace('H', &product)
            .replace('y', y)
            .to_lowercase();
        assert_eq!(special("QQ(s)", &text), expected, "{text}");
    }
}

#[test]
fn with_two_parameters_a_member_off_the_conditions_is_generic() {
    let (budget, mut compared) = (Budget::default(), 0);
    for mut rng in seeded(60) {
        let text = family(&mut rng)
            .replacen("(s", "(t*s + t - s", 1)
            .replace("(1)", "(t)");
        let family = ideal("QQ(s, t)", &text);
        let (generic, conditions) = (
            family.base_points(&budget).unwrap(),
            family.conditions(&budget).unwrap().generator_texts(),
        );
        for (value, t) in VALUES
            .iter()
            .flat_map(|value| ["(0)", "(1)", "(-1)", "(s)"].map(|t| (value, t)))
        {
            if !conditions
                .iter()
                .any(|condition| vanishes(value, &condition.replace('t', t)))
            {
                let found = member(value, &family.to_string().replace('t', t)).unwrap();
                assert_eq!(
                    found.is_isomorphic_to(&generic, &budget),
                    Ok(true),
                    "{text} at {value}, t = {t}"
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 1000, "{compared}");
}

#[test]
fn a_generic_closure_is_that_of_a_general_member() {
    let budget = Budget::default();
    for mut rng in seeded(30) {
        let text = format!("{}, x^7, y^8", family(&mut rng));
        let closure = ideal("QQ(s)", &text)
            .integral_closure(&budget)
            .unwrap()
            .to_string();
        let (member, closure) = (ideal("s - 1009", &text), ideal("s - 1009", &closure));
        assert_eq!(
            member.is_reduction_of(&closure, &budget),
            Ok(true),
            "{text}"
        );
        assert_eq!(closure.is_integrally_closed(&budget), Ok(true), "{text}");
    }
}
