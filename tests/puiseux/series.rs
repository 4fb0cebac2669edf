//! Branches and their parametrisations.

use basepoints::{Budget, Curve, Ideal, Ring};

use crate::common::{generators, ideal, ideal_in, seeded};

fn branches(text: &str) -> Curve {
    ideal(text).branches(&Budget::default()).unwrap()
}

fn exponents(curve: &Curve) -> Vec<&[i64]> {
    let mut all: Vec<_> = curve
        .topology()
        .branches()
        .iter()
        .map(|branch| branch.characteristic_exponents())
        .collect();
    all.sort();
    all
}

/// The order in t of `polynomial` along a parametrisation; `None` if it vanishes there.
fn order_along(polynomial: &str, parametrisation: &Ideal) -> Option<u32> {
    let texts = parametrisation.generator_texts();
    let ring = Ring::new(["t", "u"], Some(&texts[2]), &Budget::default()).unwrap();
    let substituted = polynomial
        .replace('x', &format!("({})", texts[0]))
        .replace('y', &format!("({})", texts[1]));
    ideal_in(&ring, &substituted)
        .terms(0)
        .unwrap()
        .iter()
        .map(|(_, exponents)| exponents[0])
        .min()
}

/// A term that is wrong would lower the order of a generator along the branch, which by the
/// intersection numbers is known exactly: it is reached if the generator lacks the branch.
fn check_series(list: &[String]) {
    let (curve, budget) = (branches(&list.join(", ")), Budget::default());
    let (topology, n) = (curve.topology(), curve.topology().branches().len());
    for k in (0..n).filter(|&k| curve.conjugates(k).unwrap().start == k) {
        let order = curve.separating_order(k).unwrap() + 5;
        let series = curve.parametrisation(k, order, &budget).unwrap();
        let longer = curve.parametrisation(k, order + 4, &budget).unwrap();
        let degree = series
            .terms(2)
            .unwrap()
            .iter()
            .map(|term| term.1[1] as usize)
            .max();
        assert_eq!(degree, Some(curve.conjugates(k).unwrap().len()), "{list:?}");
        for (g, generator) in list.iter().enumerate() {
            let exponent = |j: usize| topology.multiplicities()[j][g].unwrap();
            let with_others: i64 = (0..n)
                .map(|j| exponent(j) * topology.intersection_matrix()[k * n + j])
                .sum();
            if exponent(k) == 0 {
                assert_eq!(
                    order_along(generator, &series),
                    Some(with_others as u32),
                    "{list:?}"
                );
                continue;
            }
            for (series, order) in [(&series, order), (&longer, order + 4)] {
                // The branch's own equation has the order of the error plus that of its derivative.
                let ramification = order_along("x", series).map_or(1, i64::from);
                let own = order as i64 + topology.branches()[k].conductor() + ramification - 1;
                assert!(
                    order_along(generator, series)
                        .is_none_or(|found| i64::from(found) >= with_others + exponent(k) * own),
                    "{list:?}"
                );
            }
        }
    }
}

#[test]
fn series_vanish_to_the_promised_order() {
    seeded(60).for_each(|mut rng| check_series(&generators(&mut rng)));
}

#[test]
fn series_along_a_chain_vanish_to_the_promised_order() {
    for list in [
        ["y - x - y^2", "y - x - y^2 + x^80"],
        ["3*y - 2*x - y^2", "(3*y - 2*x - y^2)^2 - x^45"],
        ["y^2 - x^3 - y^3", "y^2 - x^3 - y^3 + x^70"],
        ["(y - x - y^2)^2 - 2*x^140", "(y - x - y^2)^2 - x^141"],
    ] {
        check_series(&list.map(String::from));
    }
}

#[test]
fn multiplicities_times_orders_add_up_to_each_generators_order() {
    for mut rng in seeded(300) {
        let list = generators(&mut rng);
        let curve = branches(&list.join(", "));
        for (g, generator) in list.iter().enumerate() {
            let order = ideal(generator)
                .terms(0)
                .unwrap()
                .iter()
                .map(|(_, e)| i64::from(e[0] + e[1]))
                .min();
            let shares = curve
                .topology()
                .branches()
                .iter()
                .zip(curve.topology().multiplicities());
            assert_eq!(
                Some(
                    shares
                        .map(|(branch, row)| branch.characteristic_exponents()[0] * row[g].unwrap())
                        .sum()
                ),
                order,
                "{list:?}"
            );
        }
    }
}

#[test]
fn the_milnor_number_is_the_intersection_number_of_the_partial_derivatives() {
    let (f, by_x, by_y) = (
        "(y^2 - x^3)^2 - 3*x^5*y",
        "-6*x^2*(y^2 - x^3) - 15*x^4*y",
        "4*y*(y^2 - x^3) - 3*x^5",
    );
    let number = ideal(by_x)
        .intersection_number(&ideal(by_y), &Budget::default())
        .unwrap();
    assert_eq!(
        Some(branches(f).topology().milnor_number().unwrap()),
        number
    );
    assert_eq!(
        ideal("x*y")
            .intersection_number(&ideal("y + y^2"), &Budget::default())
            .unwrap(),
        None
    );
    assert_eq!(
        ideal("0")
            .intersection_number(&ideal("1 + x"), &Budget::default())
            .unwrap(),
        Some(0)
    );
}

#[test]
fn conjugate_smooth_branches_can_be_tangent_to_the_y_axis() {
    let curve = branches("x^8 + x^2 + y^4");
    assert_eq!(exponents(&curve), [[1], [1]]);
    assert_eq!(curve.conjugates(1).unwrap(), 0..2);
    assert_eq!(curve.topology().intersection_matrix(), [0, 2, 2, 0]);
    check_series(&["x^8 + x^2 + y^4".into()]);
}

#[test]
fn a_finite_series_can_start_like_an_infinite_one() {
    for text in [
        "(y^7 + x^4)*(y^7 + y^6*x + x^4)",
        "(y^7 + x^4)*(y^7 + y^6*x + x^4) + y^30",
    ] {
        let curve = branches(text);
        assert_eq!(exponents(&curve), [[4, 7], [4, 7]]);
        assert_eq!(curve.topology().intersection_matrix(), [0, 31, 31, 0]);
        check_series(&[text.into()]);
    }
}

#[test]
fn the_axes_and_inverted_branches_are_found() {
    let curve = branches("x^3*y*(1 + x), x^2 - y^3, 7");
    assert_eq!(exponents(&curve), [&[1][..], &[1], &[2, 3]]);
    let series = |k| {
        curve
            .parametrisation(k, 9, &Budget::default())
            .unwrap()
            .to_string()
    };
    let mut all = [0, 1, 2].map(series);
    all.sort();
    assert_eq!(all, ["0, t, r", "t, 0, r", "t^3, t^2, r"]);
    let scaled = branches("(2*y - x)*(2*y - x - 2*y^2)")
        .parametrisation(0, 5, &Budget::default())
        .unwrap();
    assert_eq!(
        scaled.to_string(),
        "t, 1/2*t + 1/4*t^2 + 1/4*t^3 + 5/16*t^4, r"
    );
    assert_eq!(exponents(&branches("y - x^50000000")), [[1]]);
    assert_eq!(branches("1 + x").topology().milnor_number().unwrap(), 0);
    assert_eq!(
        ideal("y^3 + x*y + x^2*y + x^5").newton_polygon().unwrap(),
        [(0, 3), (1, 1), (5, 0)]
    );
}
