//! What holds for every subcommand, since it comes from the table of operations.

use basepoints::operations::Operation;
use serde_json::{Value, json};

use crate::{answer, run};

/// The words of a line in which only single quotes are special.
fn words(line: &str) -> Vec<&str> {
    let pieces = line.split('\'').enumerate();
    let split = pieces.flat_map(|(k, piece)| match k % 2 {
        0 => piece.split_whitespace().collect(),
        _ => vec![piece],
    });
    split.collect()
}

#[test]
fn the_example_in_each_help_runs_and_agrees_with_its_request() {
    let branches = run(&["branches", "--json", "y^2, x^3"], b"").out;
    for operation in Operation::all() {
        let name = operation.command_name();
        let help = run(&[&name, "--help"], b"").out;
        let example = help.lines().last().unwrap().replace("branches.json", "-");
        let mut call = words(&example).split_off(1);
        let text = run(&call, branches.as_bytes());
        assert!(
            text.status == 0 && text.err.is_empty(),
            "{name}: {}",
            text.err
        );
        assert!(!text.out.trim().is_empty(), "{name}");

        call.push("--json");
        let single: Value = serde_json::from_str(&run(&call, branches.as_bytes()).out).unwrap();
        let mut request = json!({});
        for (argument, text) in operation.command_arguments.iter().zip(operation.example) {
            match (argument.is_subject(), *text) {
                (true, "branches.json") => request = serde_json::from_str(&branches).unwrap(),
                (true, _) => request["generators"] = json!(text),
                (false, _) => request[argument.name] = json!(text),
            }
        }
        request["command"] = json!(name);
        request["include"] = json!(["equations", "divisor"]);
        assert_eq!(answer(&request), single, "{name}");
    }
}

#[test]
fn no_two_operations_share_a_name() {
    for operation in Operation::all() {
        let found = Operation::of_command(&operation.command_name()).unwrap();
        assert_eq!(found.summary(), operation.summary());
        let alike = Operation::all().filter(|other| other.name == operation.name);
        assert_eq!(alike.count(), 1, "{}", operation.name);
    }
}

#[test]
fn an_unknown_member_gets_a_warning_with_the_nearest_name() {
    for (member, nearest) in [
        ("feild", "field"),
        ("characteristic", "field"),
        ("Variables", "variables"),
        ("belov", "below"),
    ] {
        let request = json!({"command": "jumping-numbers", "generators": "y^2, x^3", member: 2});
        let finished = run(&["batch"], request.to_string().as_bytes());
        let answer: Value = serde_json::from_str(&finished.out).unwrap();
        assert_eq!(answer["jumping_numbers"][0]["number"], "5/6");
        let warning = answer["warnings"][0].as_str().unwrap();
        assert!(warning.contains(&format!("`{member}`")), "{warning}");
        assert!(warning.ends_with(&format!("`{nearest}`")), "{warning}");
        assert!(finished.status == 0 && finished.err.contains(warning));
    }
    let plain = answer(&json!({"id": 1, "command": "resolve", "generators": "y", "field": null}));
    assert_eq!(plain.get("warnings"), None);
}

#[test]
fn a_curve_that_misses_the_origin_gets_a_warning() {
    let curve = "x1^2*x2^2-4*x1^3-4*x2^3+18*x1*x2-27";
    for command in [
        "branches",
        "resolve",
        "invariants",
        "closure",
        "newton-polygon",
        "stages",
    ] {
        let finished = run(&[command, curve], b"");
        assert!(
            finished.status == 0 && finished.err.contains("origin"),
            "{command}"
        );
        let answer = answer(&json!({"command": command, "generators": curve}));
        assert_eq!(answer["warnings"].as_array().unwrap().len(), 1, "{command}");
    }
    assert!(
        run(&["intersection", "y", "--with", "y - 1"], b"")
            .err
            .contains("origin")
    );
}

#[test]
fn the_order_and_the_hilbert_samuel_multiplicity_are_told_apart() {
    let curve = "x7+y7+(x-y)^2*x2y2";
    let text = run(&["invariants", curve], b"").out;
    assert!(text.starts_with("order at the origin: 6\nHilbert-Samuel multiplicity: infinite\n"));
    for (ideal, order) in [
        (curve, 6),
        ("y^2, x^3", 2),
        ("(y - x^2)^3", 3),
        ("1 + x", 0),
    ] {
        assert_eq!(
            answer(&json!({"command": "invariants", "generators": ideal}))["order"],
            order
        );
    }
}

#[test]
fn a_number_may_be_written_in_any_way_and_an_error_names_its_member() {
    let with = |member: &str, value: Value| {
        answer(&json!({"command": "branches", "generators": "y^2 - x^3", member: value}))
    };
    for order in [json!(6), json!(6.0), json!("6")] {
        assert_eq!(with("order", order)["parametrisations"][0]["order"], 6);
    }
    for (member, value) in [
        ("order", json!(6.5)),
        ("order", json!(-1)),
        ("order", json!([6])),
        ("order", json!("six")),
        ("field", json!(true)),
        ("variables", json!(["x", 2])),
        ("variables", json!("x")),
        ("include", json!(3)),
        ("generators", json!([["y"]])),
        ("command", json!({})),
    ] {
        let message = with(member, value)["error"]["message"].to_string();
        assert!(message.contains(&format!("`{member}`")), "{message}");
    }
}

#[test]
fn an_answer_that_depends_on_the_order_of_the_variables_states_it() {
    let calls: [&[&str]; 3] = [
        &["newton-polygon"],
        &["branches"],
        &["resolve", "--include", "coordinates"],
    ];
    for call in calls {
        let call = [call, &["w^2 - z^3"]].concat();
        assert!(run(&call, b"").out.contains("variables, in order: w, z"));
        let json = run(&[&call[..], &["--json"]].concat(), b"").out;
        assert_eq!(
            json.matches(r#""variables":["w","z"]"#).count(),
            1,
            "{json}"
        );
    }
}

#[test]
fn clusters_are_equal_only_at_the_same_places() {
    for (first, second, equal) in [
        ("y^2, x^3", "y^2 + x^3, x^2*y, x^3", true),
        ("y - x^2, x^3", "y - x^2, x^4", false),
        ("y - x^2, x^3", "y - x^2 + x^3, x^3", true),
        ("y - x^2, x^3", "y + x^2, x^3", false),
        ("y^2 - x^3", "(1 + x)*(y^2 - x^3)", true),
        ("y^2 - x^3", "y^2 - x^3 - x^9", false),
        ("y", "x", false),
        ("x^2*y", "x*y^2", false),
    ] {
        let request = json!({"command": "is-equal", "generators": first, "with": second});
        assert_eq!(answer(&request)["equal"], equal, "{first} and {second}");
    }
}
