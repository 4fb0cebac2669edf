//! Questions as people put them, from the command line and in a batch.

use serde_json::{Value, json};

use crate::{answer, run};

/// The answer, which must be the same both ways.
fn asked(command: &str, text: &str, options: &[(&str, &str)]) -> Value {
    let mut request =
        json!({"command": command, "generators": text, "include": ["equations", "divisor"]});
    let mut call = vec![command.to_owned(), text.into(), "--json".into()];
    for (name, value) in options {
        request[name] = json!(value);
        call.extend([format!("--{name}"), (*value).into()]);
    }
    let call: Vec<_> = call.iter().map(String::as_str).collect();
    let single: Value = serde_json::from_str(&run(&call, b"").out).unwrap();
    assert_eq!(answer(&request), single);
    single
}

#[test]
fn equations_and_definitions_get_the_right_answers() {
    let meets = |f, g| asked("intersection", f, &[("with", g)])["intersection_number"].clone();
    assert_eq!(meets("Y = X^2", "Y = X^3"), 2);
    assert_eq!(meets("y - x^3 == 0", "y^4 + 6 x^3*y + x^8 == 0"), 6);
    assert_eq!(meets("f = y^2 - x^3; f = 0", "y = 0"), 3);
    let equation = asked("invariants", "w = z^3, z^5", &[]);
    assert_eq!(equation["multiplicity"], 5);
    assert_eq!(equation["log_canonical_threshold"], "6/5");
    assert_eq!(asked("invariants", "I = x^2, y^3", &[])["multiplicity"], 6);
    assert_eq!(
        asked("invariants", "ideal(a^3,b^7)^2", &[])["multiplicity"],
        84
    );
    assert_eq!(
        asked("branches", "p1 = y2+x3; p2 = p1^2 + x5y;", &[])["milnor_number"],
        16
    );
    let declared = asked("newton-polygon", "f(z,w) = z^2 + w^3", &[]);
    assert_eq!(
        declared,
        json!({"vertices": [[0, 3], [2, 0]], "variables": ["z", "w"]})
    );
    let listed = json!({"command": "branches", "generators": ["p1 = y2+x3", "p2 = p1^2 + x5y"]});
    assert_eq!(answer(&listed)["milnor_number"], 16);
}

#[test]
fn a_parametrisation_gives_its_branch_at_zero() {
    for (text, exponents) in [
        ("X = t^2, Y = t^3", json!([2, 3])),
        ("y = t^6 + t^7\nx = t^4", json!([4, 6, 7])),
        ("(x, y) = (s^2, s^2 + s^1001)", json!([2, 1001])),
        ("x(t) = t^3*(1 + t); y(t) = t^2;", json!([2, 3])),
        // The whole curve has a node, of which t = 0 gives one branch.
        ("{x = t*(t - 1), y = t^2*(t - 1)}", json!([1])),
        ("u := t; v := 0;", json!([1])),
    ] {
        let branches = &asked("branches", text, &[])["branches"];
        assert_eq!(branches.as_array().map(Vec::len), Some(1), "{text}");
        assert_eq!(branches[0]["characteristic_exponents"], exponents, "{text}");
    }
    let listed = json!({"command": "branches", "generators": ["y = t^3", "x = t^2"], "order": 9});
    let series = &answer(&listed)["parametrisations"][0];
    assert_eq!((&series["x"], &series["y"]), (&json!("t^2"), &json!("t^3")));
    for (command, text, words) in [
        ("branches", "x = t^2, y = t^4 + t^6", "2 times"),
        ("branches", "x = t^3, y = 0", "3 times"),
        (
            "branches",
            "x = t^3, y = t^4, z = t^5",
            "may name polynomials, or be coordinates",
        ),
        ("resolve", "X = t^2, Y = t^3", "or two named generators"),
    ] {
        let message = asked(command, text, &[])["error"]["message"].to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
    assert!(
        asked("branches", "t^2, t^3", &[])["warnings"][0]
            .to_string()
            .contains("parametrisation")
    );
    assert!(
        asked("branches", "x = 1 + t^2, y = t^3", &[])["warnings"][0]
            .to_string()
            .contains("origin")
    );
}

#[test]
fn a_bare_name_is_no_field_but_a_saved_one_still_opens() {
    let curve = "y^2 - i*x^3";
    assert_eq!(
        asked("branches", curve, &[("field", "i")])["error"]["kind"],
        "invalid-ring"
    );
    assert_eq!(
        asked("branches", curve, &[("field", "i^2 + 1")])["milnor_number"],
        2
    );
    for field in [
        "QQ",
        "Q",
        "ℚ",
        "Rationals()",
        "RationalField()",
        "0",
        r"\mathbb{Q}",
    ] {
        assert_eq!(
            asked("resolve", "u^2, v^3", &[("field", field)])["field"],
            Value::Null
        );
    }
    let saved = r#"{"format_version":1,"points":[{"proximate_to":[],"multiplicity":1}],"field":"i","generators":["x","y"]}"#;
    let again = run(&["resolve", "--cluster", "-", "--json"], saved.as_bytes()).out;
    assert_eq!(
        run(&["complete-ideal", "--cluster", "-"], again.as_bytes()).out,
        "x,\ny\n"
    );
}

#[test]
fn a_file_may_stand_in_a_code_fence_or_under_a_comment() {
    let cluster = run(&["resolve", "y^2, x^3", "--json"], b"").out;
    let branches = run(&["branches", "y^2, x^3", "--json"], b"").out;
    for (option, contents) in [
        ("--cluster", &*cluster),
        ("--topology", &branches),
        ("--file", "y^2, x^3\n"),
    ] {
        for wrapped in [
            format!("```json\n{contents}```\n"),
            format!("# from the paper\n{contents}// the end\n"),
            format!("Here is mine:\r\n~~~\r\n{contents}~~~\r\nThanks"),
            format!("`{}`", contents.trim()),
        ] {
            let finished = run(&["virtual-values", option, "-"], wrapped.as_bytes());
            assert_eq!(
                finished.out, "virtual values: 2 3 6\n",
                "{wrapped}: {}",
                finished.err
            );
            assert_eq!(finished.err.contains("fence"), wrapped.starts_with("Here"));
        }
    }
}
