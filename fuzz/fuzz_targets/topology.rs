//! Any text is refused, or gives branch data that can be resolved and survives being saved.

#![no_main]

use basepoints::{Budget, Topology};
use basepoints_fuzz::{accepted, small_budget};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let budget = small_budget();
    let Some(topology) = accepted(Topology::from_json(text, &budget)) else {
        return;
    };
    accepted(topology.milnor_number());
    accepted(topology.singular_points(&budget));
    if let Some(cluster) = accepted(topology.base_points(&budget)) {
        assert!(cluster.is_consistent());
    }
    if let Some(saved) = accepted(topology.to_json(&budget)) {
        let again = Topology::from_json(&saved, &Budget::default()).unwrap();
        assert_eq!(again.to_json(&Budget::default()), Ok(saved));
    }
});
