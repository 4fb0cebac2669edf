//! Linear systems with assigned base points.

use super::*;

fn at(field: &str, text: &str, point: &str) -> Cluster {
    let (ring, budget) = (ring(field), &Budget::default());
    let local = ideal_in(&ring, text).at(&ideal_in(&ring, point), budget);
    local.unwrap().base_points(budget).unwrap()
}

fn fat(multiplicity: i64, (x, y): (i64, i64)) -> Cluster {
    let point = at("QQ", &format!("x - ({x}), y - ({y})"), &format!("{x}, {y}"));
    point.with_multiplicities(&[multiplicity]).unwrap()
}

fn through(clusters: &[Cluster], degree: &[u64]) -> LinearSystem {
    let clusters: Vec<_> = clusters.iter().collect();
    LinearSystem::through(&clusters, degree, &Budget::default()).unwrap()
}

fn numbers(system: &LinearSystem) -> [i64; 3] {
    [
        system.dimension(),
        system.expected_dimension(),
        system.superabundance(),
    ]
}

#[test]
fn the_classical_special_systems_are_superabundant() {
    let double_line = through(&[fat(2, (0, 0)), fat(2, (1, 1))], &[2]);
    assert_eq!(numbers(&double_line), [0, -1, 1]);
    assert_eq!(double_line.basis().to_string(), "x^2 - 2*x*y + y^2");
    let five = [(0, 0), (1, 0), (0, 1), (2, 3), (5, 7)].map(|point| fat(2, point));
    assert_eq!(numbers(&through(&five, &[4])), [0, -1, 1]);
    assert_eq!(numbers(&through(&five, &[5])), [5, 5, 0]);
    assert_eq!(numbers(&through(&five, &[3])), [-1, -1, 5]);
    assert_eq!(numbers(&through(&[], &[2, 3])), [11, 11, 0]);
}

#[test]
fn inconsistent_weights_are_unloaded() {
    let tangent = at("QQ", "y - 1, (x - 2)^2", "2, 1");
    let system = through(&[tangent.with_multiplicities(&[0, 2]).unwrap()], &[1]);
    assert_eq!(
        (numbers(&system), system.basis().to_string()),
        ([0, 0, 0], "-1 + y".into())
    );
}

/// A pencil of curves of degree d is the whole system through its base points, and the conditions
/// that are spare number the genus of a general member (Cayley and Bacharach).
#[test]
fn a_pencil_is_recovered_from_its_base_points_in_every_field() {
    let (budget, mut cases) = (&Budget::default(), 0);
    for (mut rng, field) in seeded(70).zip(FIELDS.iter().cycle()) {
        let [f, g] = [3, rng.random_range(1..=3)].map(|d| polynomial(field, d, &mut rng));
        let pencil = forms_over(field, &format!("{f}, {g}"));
        for (surface, rank) in [(PROJECTIVE, 1), (P1XP1, 2)] {
            let locus = pencil.base_locus(surface, budget).unwrap();
            let class = locus.moving_system(budget).unwrap().unwrap().class;
            let is_simple = class.len() > rank && class[rank..].iter().all(|&e| e == -1);
            if locus.fixed_curve().to_string() != "1" || !is_simple {
                continue;
            }
            let degree: Vec<_> = class[..rank].iter().map(|&d| d as u64).collect();
            let genus = if rank == 1 {
                1
            } else {
                (class[0] - 1) * (class[1] - 1)
            };
            // Saved clusters know their charts and their fields.
            let reopen =
                |c: &Cluster| Cluster::from_json(&c.to_json(budget).unwrap(), budget).unwrap();
            let saved: Vec<_> = clusters(locus.places()).into_iter().map(reopen).collect();
            let found = through(&saved, &degree);
            assert_eq!(
                (found.dimension(), found.superabundance()),
                (1, genus),
                "{pencil} over {field}"
            );
            let both = forms_over(field, &format!("{pencil}, {}", found.basis()));
            let together = both.base_locus(surface, budget).unwrap();
            assert_eq!(
                together
                    .moving_system(budget)
                    .unwrap()
                    .unwrap()
                    .self_intersection,
                0
            );
            cases += 1;
        }
    }
    assert!(cases > 60);
}

#[test]
fn clusters_that_do_not_fit_together_are_refused() {
    let budget = &Budget::default();
    let refusal = |clusters: &[&Cluster], degree: &[u64]| {
        LinearSystem::through(clusters, degree, budget)
            .unwrap_err()
            .to_string()
    };
    let (point, other) = (fat(1, (1, 2)), at("GF(5)", "x, y", "0, 0"));
    assert!(refusal(&[&point, &point], &[2]).contains("one place"));
    assert!(refusal(&[&point, &other], &[2]).contains("fields"));
    assert!(refusal(&[&point], &[]).contains("degree"));
    assert!(refusal(&[&point], &[1000]).contains("matrix-entries"));
    let abstract_point = Cluster::from_multiplicities(&[[0; 0]], &[1], budget).unwrap();
    assert!(refusal(&[&point, &abstract_point], &[2]).starts_with("cluster 2"));
    for (surface, degree) in [(PROJECTIVE, &[2, 2][..]), (P1XP1, &[2])] {
        for place in forms("x*y, 1")
            .base_locus(surface, budget)
            .unwrap()
            .places()
        {
            assert!(refusal(&[place.cluster(budget).unwrap()], degree).contains("another surface"));
        }
    }
}
