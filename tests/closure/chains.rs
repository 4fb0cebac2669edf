//! Long chains, whose coordinates are worked out only as far as an answer needs them.

use basepoints::{ErrorKind, Limit, Limits, Point};
use rand::SeedableRng;
use rand::seq::SliceRandom;

use super::*;

/// The same cluster with every point located, and with no generators behind it.
fn located(cluster: &Cluster) -> Cluster {
    let unit = Ideal::parse(cluster.ring().unwrap(), "1", &Budget::default()).unwrap();
    let sum = cluster.add(&base_points(&unit), &Budget::default());
    sum.unwrap()
}

fn way_to(cluster: &Cluster, point: Point) -> String {
    let way = cluster.coordinates(point, &Budget::default()).unwrap();
    let (root, slopes) = (way.minimal_polynomial(), way.slopes());
    format!("{root}; {slopes}; {:?}", way.vertical())
}

#[test]
fn a_point_lies_where_it_does_whatever_was_asked_before() {
    let mut rng = ChaCha8Rng::seed_from_u64(11);
    let mut ideals: Vec<_> = (0..30).map(|_| random_primary(&mut rng, None)).collect();
    // Isomorphic siblings, and each of the short cuts along a chain.
    ideals.extend(
        [
            "y*(y - x - y^2)*(y + x - y^2)*(y - 2*x - x^2), x^24",
            "((y - x - y^2)^2 - x^6)*((y + x - y^2)^2 - 4*x^6), x^26",
            "(y - x - y^2)^2*(y + x - y^2)^2, x^41",
            "(y - x - y^2)*(y + x + y^2), (y - x - y^2)*(y + x + y^2)*(1 + x) + y^25",
        ]
        .map(ideal),
    );
    for given in ideals {
        let whole = base_points(&given);
        located(&whole);
        let (shared, mut points) = (base_points(&given), Vec::from_iter(whole.points()));
        for &p in &points {
            assert_eq!(way_to(&shared, p), way_to(&whole, p), "{given} at {p}");
        }
        points.shuffle(&mut rng);
        for &p in points.iter().take(8) {
            let fresh = base_points(&given);
            assert_eq!(way_to(&fresh, p), way_to(&whole, p), "{given} at {p}");
        }
    }
}

#[test]
fn answers_fit_where_the_last_coordinates_do_not() {
    let mut limits = Limits::default();
    limits.set(Limit::CoefficientBits, 128).unwrap();
    let budget = Budget::new(limits);
    let given = ideal("(y^2 - x^3)^2 - x^5*y - 3*x^7, x^300");
    let cluster = base_points(&given);
    let last = cluster.points().next_back().unwrap();
    let refusal = cluster.coordinates(last, &budget).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);

    // The branch has the semigroup <4, 6, 13>, and x^300 has the value 1200 on it.
    let expected = ideal(
        "x^300, x^299*y, x^297*(y^2 - x^3), x^296*y*(y^2 - x^3), (y^2 - x^3)^2 - x^5*y - 3*x^7",
    );
    assert_same(&given.integral_closure(&budget).unwrap(), &expected);
    assert_same(&cluster.complete_ideal(&budget).unwrap(), &expected);
    let exponent = Rational::new(5, 2).unwrap();
    let found = cluster.multiplier_ideal(&exponent, &budget).unwrap();
    assert_same(&found, &product(&given, &multiplier_ideal(&given, 3, 2)));
    let values = cluster.values_of(&ideal("y^2 - x^3"), &budget).unwrap();
    assert_eq!(values[0].as_ref().unwrap()[last.index()], 13);
}

#[test]
fn multiples_of_the_generators_and_curvettes_give_one_ideal() {
    let mut rng = ChaCha8Rng::seed_from_u64(12);
    for text in [
        "y^2 - x^3 - x^4, x^20",
        "(y - x - y^2)*(y + x), x^22",
        "x^2 + y^2 + x^3, y^20, x*y^18",
        "(y - x^2 - x^3)^2, x^55",
    ] {
        let cluster = base_points(&ideal(text));
        for _ in 0..3 {
            let exponent = Rational::new(rng.random_range(5..25), 7).unwrap();
            let at = |cluster: &Cluster| cluster.multiplier_ideal(&exponent, &Budget::default());
            assert_same(&at(&cluster).unwrap(), &at(&located(&cluster)).unwrap());
        }
    }
}

#[test]
fn values_and_sums_along_a_chain_need_no_coordinates() {
    let mut limits = Limits::default();
    limits.set(Limit::CoefficientBits, 400).unwrap();
    let (short, free) = (Budget::new(limits), Budget::default());
    let curve = "y - 3*x - y^2 + 2*x*y";
    let [first, second] = [format!("{curve}, x^150"), format!("{curve} + x^90, x^120")]
        .map(|text| base_points(&ideal(&text)));
    let last = first.points().next_back().unwrap();
    let refusal = first.coordinates(last, &short).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);

    let follower = ideal(&format!("({curve})*(1 + x) + y^100"));
    let values = first.values_of(&follower, &short).unwrap();
    assert_eq!(
        values,
        [Some(Vec::from_iter((1..=150).map(|k| k.min(100))))]
    );

    let sum = first.add(&second, &short).unwrap();
    let doubles = sum.multiplicities().iter().filter(|&&e| e == 2);
    assert_eq!((sum.len(), doubles.count()), (150 + 120 - 90, 90));
    let by_location = located(&first).add(&second, &free).unwrap();
    assert_eq!(sum.to_brief_json(&free), by_location.to_brief_json(&free));
    let last = sum.points().next_back().unwrap();
    assert_eq!(way_to(&sum, last), way_to(&by_location, last));
}
