//! The subcommand's answer as a whole.

use serde_json::{Value, json};

use crate::common::host::run_host;

fn answer(mut request: Value) -> Value {
    request["command"] = json!("singularity");
    request["include"] = json!(["analytic", "branch"]);
    let program = env!("CARGO_BIN_EXE_basepoints");
    serde_json::from_str(&run_host(program, &["batch"], &request.to_string()).unwrap()).unwrap()
}

#[test]
fn a_germ_at_another_point_has_the_same_page_in_its_own_coordinates() {
    let mut here = answer(json!({"generators": "(y^2 - x^3)^2 - x^5*y"}));
    let moved = "((y + 2)^2 - (x - 1)^3)^2 - (x - 1)^5*(y + 2)";
    let mut there = answer(json!({"generators": moved, "point": "1, -2"}));
    assert_eq!(here["maximal_contact_curves"].take()[1], "y");
    let curves = there["maximal_contact_curves"].take();
    assert_eq!(
        crate::common::ideal(curves[1].as_str().unwrap()),
        crate::common::ideal("y + 2")
    );
    assert_eq!((&here["tjurina_number"], &here), (&json!(14), &there));
    let series = answer(json!({"generators": "x = 1 + t^4, y = -2 + t^6 + t^7"}));
    assert_eq!(series["maximal_contact_curves"], curves);
}

#[test]
fn what_has_no_value_is_null_and_has_a_note() {
    let data = answer(json!({"branches": [{"semigroup": [4, 6, 13], "multiplicities": [1]}]}));
    assert_eq!(data["arnold_name"], "W^#_{1,1}");
    let finite = answer(json!({"generators": "y^3 + x^7", "field": "GF(5)"}));
    assert_eq!(finite["tjurina_number"], 12);
    for (page, member, words) in [
        (&data, "tjurina_number", "does not determine the Tjurina"),
        (&data, "differential_values", "give an equation"),
        (&finite, "spectrum", "the spectrum"),
        (&finite, "quasi_homogeneous", "quasi-homogeneity"),
    ] {
        assert_eq!(page.get(member), Some(&Value::Null));
        assert!(page["notes"].to_string().contains(words), "{page}");
    }
}
