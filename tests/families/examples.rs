//! Spellings, refusals, and families whose special values are known.

use std::process::Command;

use basepoints::{Budget, Cluster, ErrorKind, Ideal, Limit, Limits, Ring};
use serde_json::{Value, json};

use crate::common::assert_same;
use crate::{ideal, ring, special};

fn answer(arguments: &[&str]) -> Value {
    let output = Command::new(env!("CARGO_BIN_EXE_basepoints"))
        .args(arguments)
        .args(["--field", "QQ(s)", "--json"])
        .output();
    serde_json::from_slice(&output.unwrap().stdout).unwrap()
}

#[test]
fn the_spellings_of_the_hosts_are_read() {
    let budget = Budget::default();
    for text in [
        "QQ(s, t)",
        "Q(s,t)",
        "(0,s,t)",
        "frac(QQ[s,t])",
        "QQ[s,t]",
        "Frac(QQ['s,t'])",
    ] {
        assert_eq!(
            ring(text).field_text().as_deref(),
            Some("QQ(s, t)"),
            "{text}"
        );
    }
    assert_eq!(ring("QQ[a]/(a^2 - 2)(s)"), ring("QQ(s)[a]/(a^2 - 2)"));
    for text in [
        "ring r = (0,s),(x,y),ds; poly f = y2 - s*x3;",
        "R = frac(QQ[s])[x,y]\nf = y^2 - s*x^3",
        "R = QQ[s][x,y]\nf = y^2 - s*x^3",
    ] {
        let inferred = Ring::infer(&[text], None, &budget).unwrap();
        assert_eq!(inferred, ring("QQ(s)"), "{text}");
        assert_eq!(
            Ideal::parse(&inferred, text, &budget).unwrap().to_string(),
            "y^2 - s*x^3"
        );
    }
    for (text, cause) in [
        ("GF(7)(s)", "not perfect"),
        ("QQ(i)", "algebraic number"),
        ("QQ(s, s)", "twice"),
        ("QQ(x)", "variable of the ring"),
        ("QQ(s)[a]/(a^2 - s^2)", "reducible"),
    ] {
        let error = Ring::new(["x", "y"], Some(text), &budget).unwrap_err();
        assert!(
            error.kind() == ErrorKind::InvalidRing && error.message().contains(cause),
            "{text}: {error}"
        );
    }
    let error = Ideal::parse(&Ring::default(), "y^2 - s*x^3", &budget).unwrap_err();
    assert!(error.message().contains("`QQ(s)`"), "{error}");
}

#[test]
fn conditions_hold_across_a_long_chain() {
    let family = ideal("QQ(s)", "(s*y - x - y^2)^2 + (s - 1)*x^201 + x^203");
    let budget = Budget::default();
    let generic = family.base_points(&budget).unwrap().len();
    let special = family.special_values(&budget).unwrap();
    let sizes = special
        .iter()
        .map(|v| (v.equation().to_string(), v.cluster().unwrap().len()));
    let sizes: Vec<_> = sizes.collect();
    // At s = 0 the curve has x = -y^2, so that x^201 has the order 402.
    assert_eq!(
        (generic, sizes),
        (102, vec![("s - 1".into(), 103), ("s".into(), 201)])
    );
}

/// The curve is a coordinate except at s = 1, and its terms decide nothing else.
#[test]
fn long_chains_on_a_dense_curve_have_the_special_values_of_those_on_an_axis() {
    let curve = "((s - 1)*y - x + 3*x^2 + s*x*y + 5*y^2 + 2*x^2*y + y^3)";
    for (straight, expected) in [
        ("Y^2, x^150", &["s - 1"][..]),
        ("Y*(Y + (s - 2)*x^80) + x^301", &["s - 1", "s - 2"]),
        ("Y^2 + x^400, (s - 2)*Y*x^80 + x^200", &["s - 1", "s - 2"]),
    ] {
        assert_eq!(
            special("QQ(s)", &straight.replace('Y', curve)),
            expected,
            "{straight}"
        );
    }
}

#[test]
fn a_parameter_may_have_an_index() {
    for field in ["QQ(c(1), c(2))", "(0,c(1),c(2))"] {
        let family = ideal(field, "y^3 + c(1)*x^2*y + c(2)*x^3");
        let conditions = family.conditions(&Budget::default()).unwrap();
        assert_eq!(conditions.to_string(), "c(2), 4*c(1)^3 + 27*c(2)^2");
    }
}

#[test]
fn coefficients_are_printed_as_they_are_read() {
    for text in [
        "s*x - 3/2*s^2*t*y",
        "(s^2 - s*t + 1)*x - (1/2*s + 1)*y",
        "1/s - (s + 1)/(2*t)*x + t/(s - t)*y",
        "(s*a + 1/t)*x + (s + 1)*a*y",
    ] {
        assert_eq!(ideal("QQ(s, t)[a]/(a^2 - s)", text).to_string(), text);
    }
    assert_eq!(
        ideal("QQ(s)", "(s^2 - 1)/(2 - 2*s)*x").to_string(),
        "-(1/2*s + 1/2)*x"
    );
    assert_eq!(
        ideal("QQ(s)", "s*x").terms(0).unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
}

#[test]
fn special_values_are_exact() {
    assert_eq!(
        special("QQ(s)", "y^4 + s*x^2*y^2 + x^4 + x^5"),
        ["s + 2", "s - 2"]
    );
    // Conjugate points only become rational at s = 1, and s is a harmless leading coefficient.
    assert_eq!(special("QQ(s)", "s*y^2 + x*y + x^2"), ["4*s - 1"]);
    assert_eq!(special("QQ(s)", "y^2 - (s^2 - 2)*x^2, x^3"), ["s^2 - 2"]);
    assert_eq!(
        special("QQ(s)[a]/(a^2 - 2)", "y^2 - (s - a)*x^2, x^3"),
        ["-a + s"]
    );
    assert_eq!(
        special("QQ(s)[a]/(a^2 - 2)", "y^2 - (s^2 - a)*x^2, x^3"),
        ["-a + s^2"]
    );
    let budget = Budget::default();
    let values = ideal("QQ(s)", "s*x, s*y/(s - 1)")
        .special_values(&budget)
        .unwrap();
    assert_eq!(
        (
            values.len(),
            values.iter().any(|value| value.cluster().is_some())
        ),
        (2, false)
    );
    assert_eq!(
        ideal("QQ(s, t)", "y^3 + s*x^2*y + t*x^3")
            .conditions(&budget)
            .unwrap()
            .to_string(),
        "t, 4*s^3 + 27*t^2"
    );
    assert_eq!(
        ideal("QQ(s, t)", "s*x")
            .special_values(&budget)
            .unwrap_err()
            .kind(),
        ErrorKind::InvalidArgument
    );
}

#[test]
fn other_questions_have_conditions_and_special_values() {
    let changes = |arguments: &[&str]| {
        answer(&[arguments, &["--include", "special-values"]].concat())["special_values"].clone()
    };
    assert_eq!(
        changes(&["intersection", "y - s*x^2", "--with", "y - x^2 - x^5"]),
        json!([{"equation": "s - 1", "answer": 5}])
    );
    assert_eq!(
        changes(&["milnor-number", "y^2 - s*x^2 - x^3"]),
        json!([{"equation": "s", "answer": 2}])
    );
    assert_eq!(
        changes(&["resolve", "(y - 1)^2 - s*(x - s)^2", "--point", "s, 1"])[0]["equation"],
        "s"
    );
    // The base points never change, but the generators that are given have a pole at s = 0.
    assert_eq!(
        answer(&["closure", "s*y + x + x^2, x^3, y^3"])["conditions"],
        json!(["s"])
    );
    let closed = answer(&["is-closed", "x^2, y^2, s*x*y"]);
    assert!(
        closed["conditions"].is_null()
            && closed["warnings"][0].as_str().unwrap().contains("generic")
    );
}

#[test]
fn a_singularity_and_a_genus_change_where_they_should() {
    let changes = |command, text, member: &str| {
        let values =
            answer(&[command, text, "--include", "special-values"])["special_values"].clone();
        let change = |value: &Value| {
            format!(
                "{}: {}",
                value["equation"].as_str().unwrap(),
                value["answer"][member]
            )
        };
        let mut changes: Vec<_> = values.as_array().unwrap().iter().map(change).collect();
        changes.sort();
        changes
    };
    assert_eq!(
        changes("genus", "y^2 - x*(x-1)*(x-s)", "genus"),
        ["s - 1: 0", "s: 0"]
    );
    // Hesse's pencil has a triangle where s^3 = 1.
    assert_eq!(
        changes("genus", "x^3 + y^3 + z^3 - 3*s*x*y*z", "components"),
        ["s - 1: 3", "s^2 + s + 1: 3"]
    );
    assert_eq!(
        changes(
            "singularity",
            "y^4 + s*x^2*y^2 + x^4 + x^5",
            "milnor_number"
        ),
        ["s + 2: 11", "s - 2: 11"]
    );
}

#[test]
fn pencils_with_parameters_have_their_eight_base_points() {
    let points = |field, text| {
        let arguments = [
            "base-locus",
            text,
            "--surface",
            "p1xp1",
            "--field",
            field,
            "--json",
        ];
        let output = Command::new(env!("CARGO_BIN_EXE_basepoints"))
            .args(arguments)
            .output()
            .unwrap();
        let answer: Value = serde_json::from_slice(&output.stdout).unwrap();
        let count = |place: &Value| {
            place["conjugates"].as_u64().unwrap()
                * place["cluster"]["points"].as_array().unwrap().len() as u64
        };
        answer["places"]
            .as_array()
            .unwrap_or_else(|| panic!("{answer}"))
            .iter()
            .map(count)
            .sum::<u64>()
    };
    assert_eq!(points("QQ(s)", "x^2*y^2 + x^2 + y^2 - s*x*y, 1"), 8);
    assert_eq!(
        points(
            "QQ(a, b, c, d, e, f)",
            "x^2*y^2 + a*x^2*y + b*x*y^2 + c*x^2 + d*y^2 + e*x + f*y + 1, x*y"
        ),
        8
    );
}

#[test]
fn a_generic_cluster_is_saved_with_its_parameters() {
    let budget = Budget::default();
    let cluster = ideal("QQ(r, t)", "(y^2 - r*x^2)^2 - t*x^5, x^6")
        .base_points(&budget)
        .unwrap();
    for saved in [cluster.add(&cluster, &budget).unwrap(), cluster] {
        let text = saved.to_json(&budget).unwrap();
        assert!(text.starts_with(r#"{"format_version":2"#));
        let read = Cluster::from_json(&text, &budget).unwrap();
        assert_same(&read, &saved, &text);
        assert_eq!(read.is_equal_to(&saved, &budget), Ok(true));
    }
}

#[test]
fn limits_and_interruption_reach_rational_functions() {
    let (ring, mut limits) = (ring("QQ(s, t, u)"), Limits::default());
    limits.set(Limit::CoefficientBits, 4000).unwrap();
    let error = Ideal::parse(&ring, "(s + t + u)^40*x", &Budget::new(limits)).unwrap_err();
    assert!(error.message().contains("coefficient-bits"), "{error}");
    let stopped = Budget::default().observed_by(|_| false);
    assert_eq!(
        Ideal::parse(&ring, "(s + t + u + 1)^32*x", &stopped)
            .unwrap_err()
            .kind(),
        ErrorKind::Interrupted
    );
}

#[test]
fn conjugate_double_tangents_need_only_their_discriminant() {
    // Where the derivative of t^n - s t^(n-1) - 3 vanishes, n^n times it is -(n-1)^(n-1) s^n - 3 n^n.
    let family = ideal("QQ(s)", "(y^30 - s*x*y^29 - 3*x^30)^2 + x^63, x^65");
    assert_eq!(
        family.conditions(&Budget::default()).unwrap().to_string(),
        ideal("QQ(s)", "29^29*s^30 + 3*30^30").to_string()
    );
    assert_eq!(
        special("QQ(s)", "(y^2 - 2*x^2)^2*(y - s*x) + x^8"),
        ["s^2 - 2"]
    );
}

/// Over a tangent, the next face is `(T' t)^2 ± 1`, which splits just for the minus sign.
#[test]
fn a_face_over_an_irrational_tangent_has_the_orbits_of_a_member() {
    for (n, sign, next) in [(11, '+', vec![22]), (9, '-', vec![9, 9])] {
        let tangents = format!("(y^{n} - s*x*y^{} - 3*x^{n})", n - 1);
        let text = format!("{tangents}^2 {sign} x^{}, x^{}", 2 * n + 2, 2 * n + 3);
        let [generic, member] = [("QQ(s)", text.clone()), ("QQ", text.replace('s', "5"))]
            .map(|(field, text)| ideal(field, &text).base_points(&Budget::default()).unwrap());
        assert_same(&generic, &member, &text);
        let sizes: Vec<_> = generic.orbits().map(|orbit| orbit.len()).collect();
        assert_eq!(sizes, [vec![1, n], next].concat());
    }
}

#[test]
fn many_tangents_that_move_with_the_parameter_are_all_found() {
    let lines = (1..=20).map(|k| format!("(y - ({k}*s + {})*x)", k * k % 7));
    let text = format!("{}, x^21", Vec::from_iter(lines).join("*"));
    let cluster = ideal("QQ(s)", &text).base_points(&Budget::default());
    assert_eq!(cluster.unwrap().orbits().len(), 21);
}
