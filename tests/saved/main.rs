//! Clusters that released versions saved. These files never change: every release must read them.

#[path = "../common/mod.rs"]
mod common;

use basepoints::{Budget, Cluster, ErrorKind, Rational, Ring};
use common::{EXAMPLE, assert_same, fixed_branches, ideal_in, resolve};

const FORMAT_1: [&str; 5] = [
    include_str!("format-1/example.json"),
    include_str!("format-1/number-field.json"),
    include_str!("format-1/locations.json"),
    include_str!("format-1/multiplier.json"),
    include_str!("format-1/combinatorial.json"),
];

#[test]
fn format_1_opens_whole() {
    let budget = Budget::default();
    let [example, number_field, locations, multiplier, combinatorial] =
        FORMAT_1.map(|text| Cluster::from_json(text, &budget).unwrap());
    let ring = Ring::new(["u", "v"], Some("2*a^2 - 1"), &budget).unwrap();
    let over_ring = ideal_in(&ring, "(v^2 - a*u^3)^2*(u^2 + v^2), (v^2 - a*u^3)^2*u^3");
    let expected = [
        resolve(EXAMPLE),
        over_ring.base_points(&budget).unwrap(),
        resolve("(y^2 - 2*x^2)^2 - 3*x^6, x^7")
            .add(&resolve("x^2, y^3"), &budget)
            .unwrap(),
        resolve("x^3*(y^2 - x^3)")
            .multiplier_cluster(&Rational::new(5, 6).unwrap(), &budget)
            .unwrap(),
    ];
    for (read, expected) in [example, number_field, locations, multiplier]
        .iter()
        .zip(expected)
    {
        assert_same(read, &expected, "a saved cluster");
        assert_eq!(
            read.complete_ideal(&budget).unwrap(),
            expected.complete_ideal(&budget).unwrap()
        );
    }
    assert_eq!(
        (combinatorial.values(), combinatorial.ring()),
        (&[4, 6, 12][..], None)
    );
    assert_eq!(fixed_branches(&combinatorial), [(Some(2), 2)]);
}

#[test]
fn format_2_opens_whole() {
    let budget = Budget::default();
    let resolve = |field, text| {
        let ring = Ring::new(["x", "y"], Some(field), &budget).unwrap();
        ideal_in(&ring, text).base_points(&budget).unwrap()
    };
    let nine = "GF(3)[a]/(a^2 + a + 2)";
    let files = [
        (
            include_str!("format-2/prime-field.json"),
            resolve(
                "GF(2)",
                "(y^2 + x^2*y + x^3)^2*(x^2 + x*y + y^2), (y^2 + x^2*y + x^3)^2*x^3",
            ),
        ),
        (
            include_str!("format-2/locations.json"),
            resolve(nine, "(y^2 - a*x^2)^3 + x^7, x^8")
                .add(&resolve(nine, "y - a*x, x^2"), &budget)
                .unwrap(),
        ),
    ];
    for (text, expected) in files {
        let read = Cluster::from_json(text, &budget).unwrap();
        assert_same(&read, &expected, "a saved cluster");
        assert_eq!(
            read.complete_ideal(&budget).unwrap(),
            expected.complete_ideal(&budget).unwrap()
        );
        assert_same(
            &Cluster::from_json(&read.to_brief_json(&budget).unwrap(), &budget).unwrap(),
            &expected,
            "a brief cluster",
        );
        for version in ["1", "3"] {
            let edited = text.replacen(
                r#""format_version":2"#,
                &format!(r#""format_version":{version}"#),
                1,
            );
            let error = Cluster::from_json(&edited, &budget).unwrap_err();
            assert!(
                error
                    .message()
                    .contains(&format!("format version {version}")),
                "{error}"
            );
        }
    }
}

#[test]
fn format_2_keeps_points_places_and_parameters() {
    let budget = Budget::default();
    let [point, place, parameters] = [
        include_str!("format-2/point.json"),
        include_str!("format-2/place.json"),
        include_str!("format-2/parameters.json"),
    ]
    .map(|text| {
        let read = Cluster::from_json(text, &budget).unwrap();
        let members = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
        let again = members(&read.to_json(&budget).unwrap());
        for (name, member) in members(text).as_object().unwrap() {
            assert_eq!(&again[name], member, "{name}");
        }
        read
    });
    assert_same(&point, &resolve("y^2 - x^3, x^2*y"), "at a point");
    assert_same(&place, &resolve("y^2 - x^3"), "at a place");
    assert_same(&parameters, &resolve("y^2 - 2*x^2, x^3"), "a family");
    let centre = |cluster: &Cluster| cluster.ring().unwrap().point().unwrap().to_string();
    assert_eq!([centre(&point), centre(&place)], ["1, -2", "r, -r - 3"]);
    assert_eq!(parameters.ring().unwrap().parameters(), ["s"]);
}

#[test]
fn an_edited_file_is_refused() {
    let edits = [
        (
            0,
            r#""format_version":1"#,
            r#""format_version":2"#,
            "format version 2",
        ),
        (0, r#""value":13"#, r#""value":14"#, "disagree"),
        (
            0,
            r#""proximate_to":[0]"#,
            r#""proximate_to":[2]"#,
            "does not come before",
        ),
        (0, "x^13", "x^14", "not the base points"),
        (0, r#""orbit":1}"#, r#""orbit":0}"#, "must begin orbit 1"),
        (1, r#""exponent":2"#, r#""exponent":0"#, "positive exponent"),
        (2, "r_1^2 - 2", "r_1^2 - 4", "irreducible"),
        (2, r#""vertical""#, r#""origin""#, "does not fit"),
        (
            3,
            r#""polynomial":"x""#,
            r#""polynomial":"y""#,
            "not the reduced curve",
        ),
    ];
    for (file, from, to, rule) in edits {
        let error = Cluster::from_json(&FORMAT_1[file].replacen(from, to, 1), &Budget::default())
            .unwrap_err();
        assert!(
            error.kind() == ErrorKind::InvalidCluster && error.message().contains(rule),
            "{error}"
        );
    }
    let huge = r#"{"points":[{"proximate_to":[],"multiplicity":9223372036854775807},{"proximate_to":[0],"multiplicity":1}]}"#;
    assert_eq!(
        Cluster::from_json(huge, &Budget::default())
            .unwrap_err()
            .kind(),
        ErrorKind::Overflow
    );
}

#[test]
fn a_generator_may_have_the_name_of_a_field() {
    let budget = Budget::default();
    for name in [
        "GF", "GF(1)", "GF(2,3)", "GF7", "F", "ZZ", "Z", "QQ", "Frac",
    ] {
        for polynomial in ["7 + #^1", "-1/2 + #^1", "1 + #^2", "1 - #^1 + #^3"] {
            let field = polynomial.replace('#', name);
            let ring = Ring::new(["x", "y"], Some(&field), &budget).unwrap();
            let cluster = ideal_in(&ring, "y^2 - x^3, x^4").base_points(&budget);
            let saved = cluster.unwrap().to_json(&budget).unwrap();
            let opened = Cluster::from_json(&saved, &budget).unwrap();
            assert_eq!(opened.ring(), Some(&ring), "{field}");
        }
    }
    for (misspelt, cause) in [
        ("GF(7)^2", "expected a finite field"),
        ("GF(7 + 1)", "expected a finite field"),
        ("GF seven", "expected a finite field"),
        ("GF(7)[a]/a^2 + 1)", "in the minimal polynomial"),
    ] {
        let error = Ring::new(["x", "y"], Some(misspelt), &budget).unwrap_err();
        assert!(error.to_string().contains(cause), "{misspelt}: {error}");
    }
}
