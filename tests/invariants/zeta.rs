//! The local topological zeta function.

use basepoints::{Budget, Integer};

use crate::common::{generators, resolve, seeded};

#[test]
fn known_zeta_functions() {
    let known: [(&str, &[i64], &[i64]); 7] = [
        ("y^2 - x^3", &[5, 4], &[5, 11, 6]),
        ("x*y", &[1], &[1, 2, 1]),
        ("x^2*y^3", &[1], &[1, 5, 6]),
        ("x^2", &[1], &[1, 2]),
        ("x, y", &[2], &[2, 1]),
        ("x^3 + y^3", &[2, -1], &[2, 5, 3]),
        ("1", &[1], &[1]),
    ];
    for (text, numerator, denominator) in known {
        let zeta = resolve(text)
            .topological_zeta_function(&Budget::default())
            .unwrap();
        let small = |list: &[Integer]| list.iter().map(|c| c.to_i64().unwrap()).collect::<Vec<_>>();
        assert_eq!(
            (&small(zeta.numerator())[..], &small(zeta.denominator())[..]),
            (numerator, denominator),
            "{text}"
        );
    }
}

#[test]
fn it_is_1_at_0_and_its_first_pole_is_the_threshold() {
    let budget = Budget::default();
    for mut rng in seeded(200) {
        let text = generators(&mut rng).join(", ");
        let cluster = resolve(&text);
        let zeta = cluster.topological_zeta_function(&budget).unwrap();
        assert_eq!(zeta.numerator()[0], zeta.denominator()[0], "{text}");
        assert_eq!(
            Some(-&zeta.poles()[0].0),
            cluster.log_canonical_threshold(&budget).unwrap(),
            "{text}"
        );
    }
}
