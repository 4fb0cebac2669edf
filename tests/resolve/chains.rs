//! Long chains of multiple points, which both routes pass in one step.

use basepoints::{Budget, Cluster, Method, Ring};
use rand::Rng;

use crate::common::{assert_same, ideal, ideal_in, resolve, seeded};

fn by_both_routes(ring: &Ring, text: &str) -> Cluster {
    let (ideal, budget) = (ideal_in(ring, text), &Budget::default());
    let cluster = ideal.base_points(budget).unwrap();
    let other = ideal.base_points_by(Method::Puiseux, budget).unwrap();
    assert_same(&cluster, &other, text);
    cluster
}

/// With x, each of the curves is a system of coordinates. In those the Newton polygons give all.
#[test]
fn a_chain_on_a_curve_is_the_chain_on_an_axis() {
    let fields = ["QQ", "GF(2)", "GF(3)", "GF(32003)", "a^2 - 2", "QQ(s)"];
    for (mut rng, field) in seeded(30).zip(fields.iter().cycle()) {
        let ring = Ring::new(["x", "y"], Some(field), &Budget::default()).unwrap();
        let constant = match *field {
            "a^2 - 2" => "a",
            "QQ(s)" => "s",
            _ => "5/7",
        };
        let curve = format!("(y - {constant}*x - x^{}*y^2)", rng.random_range(0..2));
        let [a, b, c] = [(); 3].map(|()| rng.random_range(130..200));
        let straight = match rng.random_range(0..5) {
            0 => format!("Y^2 - x^{a}"),
            1 => format!("Y^3 + x^{a}*Y + x^{}, x^{}", 2 * b, 3 * c),
            2 => format!("Y^2 + x^{a}, x^7*Y*(1 + x) + x^{b}"),
            3 => format!("Y*(Y + x^{a})^2, Y*(Y^2 + x^{b})"),
            _ => format!("Y^2*(1 + y) + x^{a}, Y^3 - x^{b}, x^{c}"),
        };
        let curved = straight.replace('Y', &curve);
        let expected = by_both_routes(&ring, &straight.replace('Y', "y"));
        assert_same(&by_both_routes(&ring, &curved), &expected, &curved);
    }
}

#[test]
fn a_chain_without_a_gap_or_beyond_one_is_found_too() {
    for (curved, straight) in [
        ("(y - x - y^2)^2 + x^61", "y^2 + x^61"),
        ("(y - x - y^2 + x^90)^2 + x^451", "y^2 + x^451"),
        ("(y - x - y^2)*(y - x - y^2 + y^300)", "y*(y + x^300)"),
        (
            "((y - x - y^2)^2 - x^401)*(y - x - y^2 + x^20)",
            "(y^2 - x^401)*(y + x^20)",
        ),
        ("(y - x - y^2 + x^90)^2*(1 + y) + x^451", "y^2 + x^451"),
        (
            "(y - x - y^2)^3 + (y - x - y^2)*x^200*(1 + y) + x^400",
            "y^3 + y*x^200 + x^400",
        ),
        (
            "((y - x - y^2)^2 - x^601)*(y - x - y^2 + x^100)",
            "(y^2 - x^601)*(y + x^100)",
        ),
        (
            "(2*y - x - y^2)^3*(3 + y) + x^700*y, (2*y - x - y^2)*x^200 + y^600",
            "y^3 + x^701, y*x^200 + x^600",
        ),
        ("(y - x - x*y - y^3)^2 - x^4001", "y^2 - x^4001"),
        ("(y - x - y^2)^2 + x^4001, x^4002", "y^2 + x^4001, x^4002"),
    ] {
        assert_same(
            &by_both_routes(&Ring::default(), curved),
            &resolve(straight),
            curved,
        );
    }
}

/// Some of the smooth curves go on together long after the others have left.
#[test]
fn nested_contacts_are_those_along_an_axis() {
    let fields = [
        ("QQ", "5/7"),
        ("GF(3)", "2"),
        ("a^2 - 2", "a"),
        ("QQ(s)", "s"),
    ];
    for (mut rng, (field, constant)) in seeded(16).zip(fields.iter().cycle()) {
        let budget = &Budget::default();
        let ring = Ring::new(["x", "y"], Some(field), budget).unwrap();
        let a = rng.random_range(80..120);
        let [b, c] = [(); 2].map(|()| a + rng.random_range(1..3 * a));
        let straight = match rng.random_range(0..3) {
            0 => format!("Y, Y*(1 + x) + x^{a}, Y*(2 + y) + x^{b} + x^{c}*y*Y"),
            1 => format!(
                "Y + x^{a}, Y + x^{a} + x^{}, Y - x^{b}, Y^2 + x^{}",
                a + 9,
                2 * c + 1
            ),
            _ => format!("Y*(Y + x^{a})*(Y + x^{b})"),
        };
        let curves = ["y".into(), format!("(y - {constant}*x - y^2)")];
        let [straight, curved] = curves.map(|curve| straight.replace('Y', &curve));
        let [expected, found] = [&straight, &curved].map(|text| {
            let branches = ideal_in(&ring, text).branches(budget).unwrap();
            (
                branches.topology().singular_points(budget).unwrap(),
                by_both_routes(&ring, text),
            )
        });
        assert_same(&found.0, &expected.0, &curved);
        assert_same(&found.1, &expected.1, &curved);
    }
}

/// On the cusp x has the value 2, and on each of two conjugate lines 1.
#[test]
fn chains_after_a_satellite_or_an_extension_have_noethers_length() {
    for curve in ["y^2 - x^3 - x^2*y^2", "y^2 - 2*x^2 + y^3"] {
        let text = format!("({curve})^2 + x^301, x^400");
        let cluster = by_both_routes(&Ring::default(), &text);
        let squares: i64 = cluster.multiplicities().iter().map(|m| m * m).sum();
        assert_eq!(squares, 4 * 400, "{text}");
    }
}

#[test]
fn the_slopes_along_a_chain_are_the_coefficients_of_its_series() {
    let (cluster, budget) = (resolve("(y - x - y^2)^2 + x^201"), &Budget::default());
    let way = cluster.coordinates(cluster.point(60).unwrap(), budget);
    let catalan = std::iter::successors(Some((0u128, 1u128)), |&(n, c)| {
        Some((n + 1, c * (4 * n + 2) / (n + 2)))
    });
    let expected: Vec<_> = catalan.take(60).map(|(_, c)| c.to_string()).collect();
    assert_eq!(way.unwrap().slopes().generator_texts(), expected);
}

#[test]
fn values_along_a_chain_are_those_along_an_axis() {
    let polynomials = "Y, Y + x^50, Y^2 + x^75, Y^2*(y + x) + x^300, Y*(Y + x^16)*(Y + x^33)";
    let [straight, curved] = ["y", "(y - x - y^2)"].map(|curve| {
        let cluster = resolve(&format!("{curve}, x^90"));
        cluster.values_of(&ideal(&polynomials.replace('Y', curve)), &Budget::default())
    });
    assert_eq!(curved.unwrap(), straight.unwrap());
}

/// The search along a fixed branch meets the limit on points before it knows that it is one.
/// The tangents are y = x and, over the field too, one orbit of 22. Their norm would pass the limit.
#[test]
fn a_constant_factor_does_not_hide_that_the_tangents_are_rational() {
    let ring = Ring::new(["x", "y"], Some("a^2 - 2"), &Budget::default()).unwrap();
    let mut limits = basepoints::Limits::default();
    limits.set(basepoints::Limit::FieldDegree, 44).unwrap();
    for constant in ["1", "a", "(1 + a)"] {
        let ideal = ideal_in(&ring, &format!("{constant}*(y^23 - x^23) + x^24, x^24"));
        let cluster = ideal.base_points(&Budget::new(limits.clone())).unwrap();
        let mut sizes: Vec<_> = cluster.orbits().map(|orbit| orbit.len()).collect();
        sizes.sort_unstable();
        assert_eq!(sizes, [1, 1, 22], "{constant}");
    }
}

#[test]
fn a_sparse_fixed_part_of_high_degree_is_found() {
    let fixed = "x*y + y^2100 + 3*x^3001";
    for field in ["QQ", "GF(32003)"] {
        let ring = Ring::new(["x", "y"], Some(field), &Budget::default()).unwrap();
        let text = format!("({fixed})*(x^2500 + y^3), ({fixed})*(y^2700 + x^2)");
        let cluster = ideal_in(&ring, &text)
            .base_points(&Budget::default())
            .unwrap();
        assert_eq!(cluster.values(), [4, 6, 11]);
        assert_eq!(cluster.fixed_branches().len(), 2);
        let (factors, exponents) = cluster.fixed_factors().unwrap();
        assert_eq!((factors.terms(0).unwrap().len(), exponents), (3, vec![1]));
    }
}

/// Selmer's trinomials are irreducible, and over GF(2) the degrees of the factors of t^n - 1 are the
/// orders of 2 modulo the divisors of n.
#[test]
fn the_orbits_of_many_tangents_are_their_irreducible_factors() {
    let orbits = |field, tangents: &str| {
        let ring = Ring::new(["x", "y"], Some(field), &Budget::default()).unwrap();
        let cluster = ideal_in(&ring, tangents).base_points(&Budget::default());
        let mut sizes: Vec<_> = cluster.unwrap().orbits().skip(1).map(|o| o.len()).collect();
        sizes.sort_unstable();
        sizes
    };
    let selmer = |n: u32| format!("(y^{n} - x^{}*y - x^{n})", n - 1);
    assert_eq!(orbits("QQ", &format!("{}, x^331", selmer(330))), [330]);
    let product = format!("{}*{}, x^151", selmer(80), selmer(70));
    assert_eq!(orbits("QQ", &product), [70, 80]);
    let sizes = orbits("GF(2)", "y^219 - x^219, x^220");
    assert_eq!(sizes, [&[1, 2][..], &[9; 8], &[18; 8]].concat());
}

/// Its terms come by degree, so they must be sorted, and are then read a few levels at a time.
#[test]
fn a_unit_of_many_terms_changes_no_chain() {
    for (degree, field) in [(40, "QQ"), (190, "GF(32003)")] {
        let ring = Ring::new(["x", "y"], Some(field), &Budget::default()).unwrap();
        let monomials = (0..=degree).flat_map(|d| (0..=d).map(move |i| (i, d - i)));
        let terms = monomials.map(|(i, j)| format!("{}*x^{i}*y^{j}", 1 + (i * i + j) % 7));
        let unit = Vec::from_iter(terms).join(" + ");
        let curve = "(y^2 - x^3 - x^2*y)^2 + x^61";
        let [short, long] = ["1", &unit].map(|unit| {
            let ideal = ideal_in(&ring, &format!("({curve})*({unit}), x^70"));
            ideal.base_points(&Budget::default()).unwrap()
        });
        assert_same(&long, &short, field);
    }
}

/// So many points are put in order by a sort that can be interrupted.
#[test]
fn two_very_long_chains_are_interleaved_by_value() {
    let cluster = resolve("y*(y - x), x^140000");
    let expected = (3..=140_000).flat_map(|value| [value; 2]);
    assert_eq!(
        cluster.values(),
        Vec::from_iter([2].into_iter().chain(expected))
    );
}
