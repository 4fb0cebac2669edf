//! Clusters known from the paper or by hand.

use basepoints::{Budget, Cluster, ErrorKind, Limit, Limits, Ring};

use crate::common::{EXAMPLE, fixed_branches, ideal_in, proximities, resolve};

fn square_sum(cluster: &Cluster) -> i64 {
    cluster.multiplicities().iter().map(|e| e * e).sum()
}

#[test]
fn the_papers_example_comes_in_the_papers_order() {
    let cluster = resolve(EXAMPLE);
    assert_eq!(
        cluster.values(),
        [10, 13, 25, 36, 39, 40, 41, 42, 47, 58, 69, 80]
    );
    let printed: [&[usize]; 12] = [
        &[],
        &[0],
        &[1, 0],
        &[2, 0],
        &[2, 1],
        &[4],
        &[5],
        &[6],
        &[3, 0],
        &[8, 0],
        &[9, 0],
        &[10, 0],
    ];
    assert_eq!(proximities(&cluster), printed);
}

#[test]
fn the_intersection_matrix_is_minus_p_transposed_p() {
    let (cluster, budget) = (resolve(EXAMPLE), Budget::default());
    let (n, p) = (cluster.len(), cluster.proximity_matrix(&budget).unwrap());
    let entry = |at: usize| {
        -(0..n)
            .map(|k| p[k * n + at / n] * p[k * n + at % n])
            .sum::<i64>()
    };
    assert_eq!(
        cluster.intersection_matrix(&budget).unwrap(),
        (0..n * n).map(entry).collect::<Vec<_>>()
    );
    assert_eq!(cluster.dual_graph().len(), n - 1);
}

#[test]
fn a_cusp_has_three_points_and_one_branch() {
    let cluster = resolve("y^2 - x^3");
    assert_eq!(cluster.values(), [2, 3, 6]);
    assert_eq!(cluster.excesses(), [0, 0, 1]);
    assert_eq!(cluster.canonical_divisor().unwrap(), [1, 2, 4]);
    assert_eq!(fixed_branches(&cluster), [(Some(2), 1)]);
}

#[test]
fn small_fixed_parts_follow_the_conventions() {
    assert!(resolve("1 + x, y").is_empty());
    assert!(resolve("x^2").is_empty());
    assert_eq!(fixed_branches(&resolve("x^2")), [(None, 2)]);
    assert_eq!(fixed_branches(&resolve("(y - x^2)^3*(1 + x)")), [(None, 3)]);
    assert_eq!(resolve("x*y").values(), [2]);
    assert_eq!(resolve("0, x*y^2, x^2*y, x*y^2").values(), [3]);
    assert_eq!(fixed_branches(&resolve("(1 + x)*x, (1 + x)*y")), []);
    let zero = ideal_in(&Ring::default(), "0, x - x").base_points(&Budget::default());
    assert_eq!(zero.unwrap_err().kind(), ErrorKind::ZeroIdeal);
}

#[test]
fn the_fixed_part_is_reported_by_its_factors() {
    let cluster = resolve("(y^2 - x^3)^2*x*(1 + y)^3*y, (y^2 - x^3)^2*x^2*(1 + y)^3");
    let (factors, exponents) = cluster.fixed_factors().unwrap();
    assert_eq!(exponents, [1, 2]);
    assert_eq!(factors.generator_texts()[0], "x");
    assert_eq!(cluster.values(), [6, 8, 16]);
    assert_eq!(fixed_branches(&cluster), [(Some(0), 1), (Some(2), 2)]);
}

#[test]
fn orbits_depend_on_the_coefficient_field() {
    let cluster = resolve("x^2 + y^2, x^5");
    assert_eq!(
        cluster.orbits().collect::<Vec<_>>(),
        [0..1, 1..3, 3..5, 5..7]
    );
    let gaussian = Ring::new(["x", "y"], Some("a^2 + 1"), &Budget::default()).unwrap();
    let split = ideal_in(&gaussian, "x^2 + y^2, x^5")
        .base_points(&Budget::default())
        .unwrap();
    assert_eq!(split.orbits().len(), 7);
    assert!(
        split
            .is_isomorphic_to(&cluster, &Budget::default())
            .unwrap()
    );
}

#[test]
fn coordinates_are_the_coefficients_of_a_smooth_branch() {
    let cluster = resolve("2*y - x - 2*y^2, x^5");
    let coordinates = cluster
        .coordinates(cluster.point(4).unwrap(), &Budget::default())
        .unwrap();
    assert_eq!(
        coordinates.slopes().generator_texts(),
        ["1/2", "1/4", "1/4", "5/16"]
    );

    let cluster = resolve("x^2 - 2*y^4, y^5");
    let coordinates = cluster
        .coordinates(cluster.point(2).unwrap(), &Budget::default())
        .unwrap();
    assert_eq!(coordinates.vertical(), [true, false]);
    assert_eq!(
        coordinates.minimal_polynomial().generator_texts(),
        ["-1/2 + r^2"]
    );
    assert_eq!(coordinates.slopes().generator_texts(), ["0", "r"]);
}

#[test]
fn long_chains_have_the_length_of_an_intersection_number() {
    for (text, points, multiplicity) in [
        ("x^100000, y", 100_000, 100_000),
        ("y - x - x^2 - y^3, x^20000", 20_000, 20_000),
        ("y^2 - x^3 - x^4, x^20000", 39_997, 40_000),
        ("(y - x - x^2 - y^3)^2, x^20000", 10_000, 40_000),
        (
            "y - x - y^2, (y - x - y^2)*(1 + x), x^20000",
            20_000,
            20_000,
        ),
        ("(y - x - y^2)^3, (y - x - y^2)^2*x^9000", 9000, 9000 * 9),
        (
            "y^2 - x^3 - x^4, x^2000 + y^2000, y^2 - x^3 - x^4",
            3997,
            4000,
        ),
        (
            "(y - x - y^2)*(1 + y) + x^30000, (y - x - y^2)*(1 + x) + y^20000",
            20_000,
            20_000,
        ),
        ("y - x + y^100000, y - x", 100_000, 100_000),
        ("y - x - y^2, (y - x - y^2)*(1 + x) + y^100", 100, 100),
    ] {
        let cluster = resolve(text);
        assert_eq!(
            (cluster.len(), square_sum(&cluster)),
            (points, multiplicity),
            "{text}"
        );
    }
}

#[test]
fn huge_sparse_exponents_cost_nothing() {
    assert_eq!(
        square_sum(&resolve("y^100003 - 2*x^70001, x^70002")),
        100_003 * 70_002
    );
    assert_eq!(
        resolve("x^90000000 - y^90000000, x^90000000").values(),
        [90_000_000]
    );
}

#[test]
fn too_many_points_are_refused_by_name() {
    let mut limits = Limits::default();
    limits.set(Limit::Points, 11).unwrap();
    for text in [EXAMPLE, "x^12, y", "y - x, x^12", "x^2 + y^2, x^8"] {
        let error = ideal_in(&Ring::default(), text)
            .base_points(&Budget::new(limits.clone()))
            .unwrap_err();
        assert!(
            error.kind() == ErrorKind::Limit && error.message().contains("`points`"),
            "{text}: {error}"
        );
    }
}

#[test]
fn impossible_proximities_are_refused_with_their_rule() {
    let cases: [(&[&[usize]], &str); 6] = [
        (&[&[1], &[0]], "does not come before it"),
        (&[&[], &[]], "only point 0 is the origin"),
        (&[&[], &[0], &[1], &[2, 0]], "do not meet"),
        (&[&[], &[0], &[1, 0], &[1, 0]], "meet only once"),
        (&[&[], &[0, 0]], "twice"),
        (&[&[], &[0], &[1, 0], &[2, 1, 0]], "more than two"),
    ];
    for (rows, rule) in cases {
        let error = Cluster::from_multiplicities(rows, &vec![1; rows.len()], &Budget::default())
            .unwrap_err();
        assert!(
            error.kind() == ErrorKind::InvalidCluster && error.message().contains(rule),
            "{error}"
        );
    }
    let overflow =
        Cluster::from_multiplicities(&[&[][..], &[0]], &[i64::MAX, 1], &Budget::default());
    assert_eq!(overflow.unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn isomorphism_sees_through_numbering_and_no_further() {
    let budget = Budget::default();
    let cluster = |rows: &[&[usize]], weights: &[i64]| {
        Cluster::from_multiplicities(rows, weights, &budget).unwrap()
    };
    let original = cluster(&[&[], &[0], &[0], &[1]], &[5, 2, 1, 1]);
    assert!(
        original
            .is_isomorphic_to(&cluster(&[&[], &[0], &[0], &[2]], &[5, 1, 2, 1]), &budget)
            .unwrap()
    );
    assert!(
        !original
            .is_isomorphic_to(&cluster(&[&[], &[0], &[0], &[2]], &[5, 2, 1, 1]), &budget)
            .unwrap()
    );
    assert!(
        !original
            .is_isomorphic_to(
                &cluster(&[&[], &[0], &[0], &[1, 0]], &[5, 2, 1, 1]),
                &budget
            )
            .unwrap()
    );
    assert!(
        !resolve("x*y")
            .is_isomorphic_to(&resolve("x^2, y^2"), &budget)
            .unwrap()
    );
}
