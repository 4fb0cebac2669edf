//! Places through files, and the members of the answers.

use std::process::Command;

use serde_json::{Value, json};

fn run(arguments: &[&str]) -> Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_basepoints"));
    let command = command.current_dir(env!("CARGO_TARGET_TMPDIR"));
    let output = command.args(arguments).arg("--json").output().unwrap();
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn saved_places_give_the_net_back_and_a_picture_file_has_them_all() {
    let net = "u^2 + v^2, u*w, v*w";
    let locus = run(&[
        "base-locus",
        net,
        "--save",
        "places.json",
        "--picture",
        "places.svg",
    ]);
    assert_eq!(locus["variables"], json!(["u", "v", "w"]));
    assert_eq!(locus["homaloidal_type"], json!([2, 1, 1, 1]));
    assert_eq!(locus["places"][1]["coordinates"], json!(["1", "r", "0"]));
    let found = run(&[
        "linear-system",
        "--through-cluster",
        "places.json",
        "--degree",
        "2",
    ]);
    assert_eq!(found["basis"], json!(["u", "v", "u^2 + v^2"]), "{found}");
    let picture = std::fs::read_to_string(concat!(env!("CARGO_TARGET_TMPDIR"), "/places.svg"));
    assert_eq!(picture.unwrap().matches("<circle").count(), 2);
}

#[test]
fn a_saved_place_serves_a_local_operation() {
    let curve = "x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27";
    run(&["place", curve, "--index", "1", "--save", "cusp.json"]);
    let invariants = run(&["invariants", "--cluster", "cusp.json"]);
    assert_eq!(invariants["log_canonical_threshold"], "5/6");
    let germ = run(&["singularity", "--cluster", "cusp.json"]);
    assert_eq!(germ["milnor_number"], 2, "{germ}");
    let missing = run(&["place", curve, "--index", "2"]);
    assert_eq!(missing["error"]["kind"], "invalid-argument");
}
