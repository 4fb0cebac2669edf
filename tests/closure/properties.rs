//! Theorems, on seeded random ideals.

use rand::SeedableRng;

use super::values::least_values;
use super::*;

const FIELDS: [Option<&str>; 4] = [None, None, Some("a^2 + 1"), Some("2*a^3 - 3")];

fn random_ideals(seed: u64, count: usize) -> impl Iterator<Item = Ideal> {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    (0..count).map(move |k| random_primary(&mut rng, FIELDS[k % FIELDS.len()]))
}

fn beside(ideal: &Ideal, text: &str) -> Ideal {
    Ideal::parse(ideal.ring(), text, &Budget::default()).unwrap()
}

#[test]
fn the_closure_is_closed_and_has_the_same_base_points() {
    for given in random_ideals(1, 60) {
        let (cluster, closed) = (base_points(&given), closure(&given));
        assert_eq!(base_points(&closed).values(), cluster.values(), "{given}");
        assert!(
            is_integral(&closed, &given) && is_closed(&closed),
            "{given}"
        );
        let extra = closed.generator_count() as i64 - cluster.multiplicities()[0] - 1;
        assert!((0..=2).contains(&extra), "{given}");
        assert_same(&closure(&closed), &closed);
        assert_same(
            &cluster.complete_ideal(&Budget::default()).unwrap(),
            &closed,
        );
    }
}

#[test]
fn no_generator_of_a_minimal_basis_can_give_way_to_its_multiples() {
    for (k, given) in random_ideals(2, 24).enumerate() {
        let minimal = base_points(&given).multiplicities()[0] as usize + 1;
        let closed = closure(&given);
        let mut texts = closed.generator_texts();
        texts.truncate(minimal);
        let f = texts.remove(k % minimal);
        let smaller = beside(&given, &format!("x*({f}), y*({f}), {}", texts.join(", ")));
        let is_dense = base_points(&smaller).values() == base_points(&given).values()
            && is_integral(&closed, &smaller);
        assert!(!(is_dense && is_closed(&smaller)), "{given}");
        assert_eq!(is_reduction(&smaller, &closed), is_dense, "{given}");
        assert!(!is_reduction(&closed, &smaller), "{given}");
    }
}

#[test]
fn a_fixed_part_multiplies_the_closure() {
    let mut rng = ChaCha8Rng::seed_from_u64(3);
    for given in random_ideals(4, 16) {
        let curve = beside(&given, &format!("x*{}^2", random_curve(&mut rng, "7")));
        let closed = closure(&product(&curve, &given));
        assert_same(&closed, &product(&curve, &closure(&given)));
        assert!(is_closed(&closed), "{curve} times {given}");
    }
}

#[test]
fn the_least_values_of_the_generators_are_the_clusters() {
    for given in random_ideals(5, 40) {
        let cluster = base_points(&given);
        for generators in [closure(&given), given] {
            assert_eq!(least_values(&cluster, &generators), cluster.values());
        }
    }
}

#[test]
fn any_weights_give_an_ideal_with_the_unloaded_values() {
    let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(6), Budget::default());
    for given in random_ideals(7, 40) {
        let points = base_points(&given);
        let mut weights = Vec::new();
        for orbit in points.orbits() {
            let weight = if rng.random_ratio(1, 3) {
                rng.random_range(-1..=2)
            } else {
                0
            };
            weights.resize(orbit.end, weight);
        }
        let cluster = points.with_multiplicities(&weights).unwrap();
        let found = cluster.complete_ideal(&budget).unwrap();
        assert_eq!(
            least_values(&cluster, &found),
            cluster.unloaded(&budget).unwrap().values(),
            "{given}: {weights:?}"
        );
        assert!(is_closed(&found), "{given}: {weights:?}");
    }
}

/// Skoda: J(a^λ) = a J(a^(λ-1)) for λ ≥ 2.
#[test]
fn skodas_theorem() {
    let mut rng = ChaCha8Rng::seed_from_u64(8);
    let small = random_ideals(9, 40).filter(|a| base_points(a).multiplicities()[0] <= 3);
    for (k, mut a) in small.take(12).enumerate() {
        if k % 3 == 0 {
            a = product(&a, &beside(&a, "y^2 - x^3"));
        }
        let twelfths = rng.random_range(24..36);
        let lower = multiplier_ideal(&a, twelfths - 12, 12);
        assert_same(&multiplier_ideal(&a, twelfths, 12), &product(&a, &lower));
    }
}

/// Howald: x^i y^j is in J(a^λ) when (i + 1, j + 1) is inside λ times the Newton polygon.
#[test]
fn howalds_theorem() {
    let mut rng = ChaCha8Rng::seed_from_u64(10);
    for _ in 0..80 {
        let points: Vec<[i64; 2]> = (0..rng.random_range(1..=4))
            .map(|_| [rng.random_range(0..9), rng.random_range(0..9)])
            .collect();
        let (numerator, denominator) = (rng.random_range(1..=14), rng.random_range(5..=7));
        // The normals of all the sides are among these.
        let normals = (0..9).flat_map(|a| (0..9).map(move |b| (a, b))).skip(1);
        let is_inside = |i: i64, j: i64| {
            normals.clone().all(|(a, b)| {
                let least = points.iter().map(|[x, y]| a * x + b * y).min().unwrap();
                denominator * (a * (i + 1) + b * (j + 1)) > numerator * least
            })
        };
        let (mut expected, mut width) = (Vec::new(), 30);
        for j in 0..30 {
            if let Some(i) = (0..width).find(|&i| is_inside(i, j)) {
                expected.push([i, j]);
                width = i;
            }
        }
        let monomials = |points: &[[i64; 2]]| {
            let texts: Vec<_> = points.iter().map(|[i, j]| format!("x^{i}*y^{j}")).collect();
            ideal(&texts.join(", "))
        };
        let found = multiplier_ideal(&monomials(&points), numerator, denominator);
        assert_eq!(
            found,
            monomials(&expected),
            "{points:?} at {numerator}/{denominator}"
        );
    }
}
