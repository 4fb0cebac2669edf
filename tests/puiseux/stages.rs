//! Algorithm 4.6, against the paper's example and the direct route.

use basepoints::{Budget, Method};
use rand::Rng;

use crate::common::{EXAMPLE, assert_same, generators, ideal, resolve, seeded};

/// The paper's third stage: what each point is proximate to, and the values of the generators. The
/// first two stages are its first 15 and 17 points.
#[rustfmt::skip]
const PRINTED: [(&[usize], [i64; 3]); 21] = [
    (&[], [10, 11, 10]), (&[0], [10, 19, 10]), (&[0], [14, 13, 19]), (&[2], [14, 13, 27]),
    (&[2, 0], [28, 25, 30]), (&[4, 0], [40, 36, 40]), (&[5, 4], [70, 61, 70]), (&[6], [72, 61, 70]),
    (&[7], [74, 61, 70]), (&[8], [75, 61, 70]), (&[9, 8], [150, 122, 140]), (&[10], [151, 122, 140]),
    (&[4], [28, 25, 31]), (&[4, 2], [42, 39, 49]), (&[13], [42, 40, 49]), (&[14], [42, 41, 49]),
    (&[15], [42, 42, 49]), (&[5, 0], [50, 47, 50]), (&[17, 0], [60, 58, 60]), (&[18, 0], [70, 69, 70]),
    (&[19, 0], [80, 80, 80]),
];

#[test]
fn the_example_reproduces_every_printed_stage() {
    let stages = ideal(EXAMPLE).stages(&Budget::default()).unwrap();
    assert_eq!(
        stages
            .iter()
            .map(|stage| stage.cluster().len())
            .collect::<Vec<_>>(),
        [15, 17, 21, 12]
    );
    for stage in &stages {
        let cluster = stage.cluster();
        let values = |p: usize| [0, 1, 2].map(|k| stage.generator_values()[k].as_ref().unwrap()[p]);
        // The three values tell the paper's points apart.
        let in_paper = |p: usize| {
            PRINTED
                .iter()
                .position(|point| point.1 == values(p))
                .unwrap()
        };
        let mut found: Vec<_> = (0..cluster.len()).map(in_paper).collect();
        for p in cluster.points() {
            let proximate: Vec<_> = cluster
                .proximate_to(p)
                .map(|q| in_paper(q.index()))
                .collect();
            assert_eq!(proximate, PRINTED[in_paper(p.index())].0);
            assert_eq!(
                Some(cluster.values()[p.index()]),
                values(p.index()).into_iter().min()
            );
        }
        found.sort_unstable();
        match cluster.len() {
            12 => assert_eq!(found, [0, 2, 4, 5, 13, 14, 15, 16, 17, 18, 19, 20]),
            size => assert_eq!(found, (0..size).collect::<Vec<_>>()),
        }
    }
    let added = |k: usize| {
        stages[k]
            .previous()
            .iter()
            .filter(|point| point.is_none())
            .count()
    };
    assert_eq!(
        [added(1), added(2), added(3), stages[3].dropped().len()],
        [2, 4, 0, 9]
    );
    assert!(
        stages[3]
            .dropped()
            .iter()
            .all(|p| stages[2].cluster().multiplicities()[p.index()] == 0)
    );
}

#[test]
fn both_routes_and_the_topology_give_one_cluster() {
    let budget = Budget::default();
    for mut rng in seeded(600) {
        let text = generators(&mut rng).join(", ") + ", 0";
        let (ideal, direct) = (ideal(&text), resolve(&text));
        assert_same(
            &direct,
            &ideal.base_points_by(Method::Puiseux, &budget).unwrap(),
            &text,
        );
        assert_same(&direct, ideal.stages(&budget).unwrap()[3].cluster(), &text);
        let json = ideal
            .branches(&budget)
            .unwrap()
            .topology()
            .to_json(&budget)
            .unwrap();
        let from_data = basepoints::Topology::from_json(&json, &budget)
            .unwrap()
            .base_points(&budget)
            .unwrap();
        assert!(
            from_data.is_isomorphic_to(&direct, &budget).unwrap(),
            "{text}"
        );
    }
}

#[test]
fn the_routes_agree_along_long_shared_branches() {
    for mut rng in seeded(150) {
        let text = generators(&mut rng).join(", ") + ", x^61 + y^67";
        let perturbed = text.replace(", ", &format!(" + y^{}, ", rng.random_range(40..60)));
        for text in [
            perturbed,
            text.clone(),
            text.replace(", ", "*(y - x - y^2), ") + "*(y - x - y^2)",
        ] {
            assert_same(
                &resolve(&text),
                &ideal(&text)
                    .base_points_by(Method::Puiseux, &Budget::default())
                    .unwrap(),
                &text,
            );
        }
    }
}
