//! Sums of clusters and mixed multiplicities.

use basepoints::{Budget, Cluster, ErrorKind};

use crate::common::{assert_same, fixed_branches, generators, ideal, resolve, seeded};

#[test]
fn base_points_of_a_product_are_the_sum() {
    let budget = Budget::default();
    for (mut rng, case) in seeded(200).zip(0..) {
        let [mut a, mut b] = [generators(&mut rng), generators(&mut rng)];
        // Most cases have no fixed part, so that the points are matched by their coordinates.
        if case % 4 > 0 {
            a.push("x^9 + y^11".into());
            b.push("x^12 - y^7".into());
        }
        let product: Vec<_> = a
            .iter()
            .flat_map(|f| b.iter().map(move |g| format!("({f})*({g})")))
            .collect();
        let sum = resolve(&a.join(", "))
            .add(&resolve(&b.join(", ")), &budget)
            .unwrap();
        assert_same(&sum, &resolve(&product.join(", ")), &format!("{a:?} {b:?}"));
        let read = Cluster::from_json(&sum.to_json(&budget).unwrap(), &budget).unwrap();
        assert_same(
            &read.add(&sum, &budget).unwrap(),
            &sum.add(&sum, &budget).unwrap(),
            "a saved sum",
        );
    }
}

#[test]
fn a_fixed_part_neither_unloads_the_other_summand_nor_drops_its_points() {
    let budget = Budget::default();
    let sum = |weights: &[i64], other| {
        let cluster = resolve("y, x^2").with_multiplicities(weights).unwrap();
        cluster.add(&resolve(other), &budget).unwrap()
    };
    assert_eq!(sum(&[1, 4], "x*(x+y), x*y").multiplicities(), [3, 4]);
    assert_eq!(sum(&[1, 0], "x*(x+y), x*y").multiplicities(), [3, 0]);
    assert_eq!(sum(&[0, -1], "y^2").multiplicities(), [2, 1]);
    assert_eq!(fixed_branches(&sum(&[0, -1], "y^2")), [(Some(1), 2)]);
    assert_eq!(sum(&[0, 0], "y^2 - x^3").multiplicities(), [2, 1, 1]);
}

#[test]
fn sums_with_fixed_parts_are_associative() {
    let budget = Budget::default();
    for mut rng in seeded(120) {
        let [a, b, c] = [(); 3].map(|()| resolve(&generators(&mut rng).join(", ")));
        let add = |a: &Cluster, b: &Cluster| a.add(b, &budget).unwrap();
        // With other weights a cluster has no ideal to multiply, and is added by its locations.
        let moving = a.with_values(a.values()).unwrap();
        let none = a.with_values(&vec![0; a.len()]).unwrap();
        assert_same(&add(&none, &a), &a, "weights 0");
        assert_same(&add(&add(&none, &a), &b), &add(&a, &b), "by locations");
        let (left, right) = (add(&add(&moving, &b), &c), add(&moving, &add(&b, &c)));
        assert_same(&left, &right, "three summands");
    }
}

#[test]
fn clusters_without_coordinates_add_by_index() {
    let budget = Budget::default();
    let cluster = |rows: &[&[usize]]| {
        Cluster::from_multiplicities(rows, &vec![1; rows.len()], &budget).unwrap()
    };
    let chain = cluster(&[&[], &[0], &[1]]);
    assert_eq!(
        cluster(&[&[], &[0]])
            .add(&chain, &budget)
            .unwrap()
            .multiplicities(),
        [2, 2, 1]
    );
    assert_eq!(
        cluster(&[&[], &[0], &[0]])
            .add(&chain, &budget)
            .unwrap_err()
            .kind(),
        ErrorKind::InvalidArgument
    );
}

#[test]
fn the_mixed_multiplicity_counts_shared_points() {
    let mixed = |a, b| ideal(a).mixed_multiplicity(&ideal(b), &Budget::default());
    assert_eq!(mixed("y^2, x^3", "x, y"), Ok(2));
    assert_eq!(mixed("y^2, x^3", "x^2, y^3"), Ok(4));
    assert_eq!(
        mixed("y - x - y^2, x^9000", "y - x - y^2, x^7000"),
        Ok(7000)
    );
    // The sums of the generators meet as generic elements do, and then more often.
    assert_eq!(mixed("y^2 - x^3, x^50", "y^2 - x^3 + x^25, y^50"), Ok(50));
    assert_eq!(mixed("y - x^9, x^9, y^2", "y + x^30, x^40"), Ok(9));
    assert_eq!(mixed("x, y", "x").unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn the_mixed_multiplicity_is_the_middle_term_of_the_products() {
    let budget = &Budget::default();
    for mut rng in seeded(100) {
        let [a, b] = ["x^9 + y^11", "x^12 - y^7"]
            .map(|last| format!("{}, {last}", generators(&mut rng).join(", ")));
        let [first, second, product] = [&a, &b, &format!("ideal({a})*ideal({b})")].map(|text| {
            resolve(text)
                .hilbert_samuel_multiplicity(budget)
                .unwrap()
                .unwrap()
        });
        let mixed = ideal(&a).mixed_multiplicity(&ideal(&b), budget);
        assert_eq!(mixed, Ok((product - first - second) / 2), "{a}; {b}");
    }
}
