//! Local operations at a point other than the origin.

use basepoints::operations::{Operation, Type};
use serde_json::{Value, json};

use crate::{answer, run};

fn moved(text: &str) -> String {
    text.replace('x', "(X - 1)")
        .replace('y', "(y + 2/3)")
        .replace('X', "x")
}

/// The answer without the members that hold polynomials or the point.
fn numbers(mut answer: Value) -> Value {
    match &mut answer {
        Value::Object(members) => {
            members.retain(|name, _| {
                !["format_version", "point", "field", "factors", "x", "y"].contains(&&**name)
            });
            members
                .values_mut()
                .for_each(|value| *value = numbers(value.take()));
        }
        Value::Array(entries) => entries
            .iter_mut()
            .for_each(|value| *value = numbers(value.take())),
        Value::String(text) if text.contains(['x', 'y']) => text.clear(),
        _ => {}
    }
    answer
}

#[test]
fn each_example_gives_the_same_numbers_when_it_is_moved() {
    let is_local = |operation: &&Operation| {
        operation
            .arguments
            .iter()
            .any(|a| a.kind.plain() == Type::Point)
    };
    for operation in Operation::all().filter(is_local) {
        let (mut here, mut there) = (json!({}), json!({"point": [1, "-2/3"]}));
        for (argument, text) in operation.arguments.iter().zip(operation.example) {
            let name = if argument.is_subject() {
                "generators"
            } else {
                argument.name
            };
            (here[name], there[name]) = (json!(text), json!(moved(text)));
        }
        (here["command"], there["command"]) = (
            json!(operation.command_name()),
            json!(operation.command_name()),
        );
        let there = answer(&there);
        assert_eq!(
            there.get("error").or(there.get("warnings")),
            None,
            "{}",
            operation.name
        );
        assert_eq!(numbers(there), numbers(answer(&here)), "{}", operation.name);
    }
}

#[test]
fn polynomials_come_back_in_the_users_coordinates() {
    let out = |call: &[&str]| run(call, b"").out;
    assert_eq!(
        out(&["closure", "y^2, (x-1)^2", "--point", "1,0"]),
        "1 - 2*x + x^2,\n-y + x*y,\ny^2\n"
    );
    assert!(
        out(&["branches", "(y-2)^2 - (x+1)^3", "--point", "(-1, 2)"])
            .contains("0: (-1 + t^2, 2 + t^3 + O(t^4))")
    );
    let call = [
        "fixed-polynomial",
        "(x - a)*y, (x - a)^2",
        "--field",
        "a^2 - 2",
        "--point",
        "a, 0",
    ];
    assert_eq!(out(&call), "fixed polynomial: -a + x\n");
}

#[test]
fn a_saved_cluster_remembers_its_point() {
    let saved = run(
        &[
            "resolve",
            "(x - 1)*y^2, (x - 1)^4",
            "--point",
            "1, 0",
            "--json",
        ],
        b"",
    )
    .out;
    assert!(saved.starts_with(r#"{"format_version":2,"#) && saved.contains(r#""point":["1","0"]"#));
    let with = |call: &[&str]| run(&[call, &["--cluster", "-"]].concat(), saved.as_bytes());
    assert_eq!(with(&["resolve", "--json"]).out, saved);
    assert_eq!(
        with(&["values", "--of", "x - 1, x"]).out,
        "-1 + x: 1 1 2\nx: 0 0 0\n"
    );
    assert_eq!(with(&["delta"]).out, "delta: 1\n");
    assert!(with(&["resolve"]).out.starts_with("3 points over (1, 0)\n"));
    assert!(
        with(&["zeta", "--point", "0, 0"])
            .err
            .contains("it lies at (1, 0)")
    );
    let older = saved.replace(r#""format_version":2"#, r#""format_version":1"#);
    assert_eq!(run(&["zeta", "--cluster", "-"], older.as_bytes()).status, 1);
}

#[test]
fn what_is_no_point_is_refused_by_name() {
    for point in ["1", "1, 2, 3", "x, 0", "1, b", "1/0, 0"] {
        let refused = run(&["resolve", "x, y", "--point", point], b"");
        assert!(
            refused.status == 1 && refused.err.matches("`point`").count() == 1,
            "{}",
            refused.err
        );
    }
    let far = run(&["resolve", "x^90000000, y", "--point", "3, 0"], b"");
    assert!(far.err.contains("the limit"), "{}", far.err);
}
