//! Any text is refused, or gives a cluster that answers questions and survives being saved.

#![no_main]

use basepoints::{Budget, Cluster};
use basepoints_fuzz::{accepted, small_budget};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let budget = small_budget();
    let Some(cluster) = accepted(Cluster::from_json(text, &budget)) else {
        return;
    };
    assert_eq!(cluster.dual_graph().len(), cluster.len().saturating_sub(1));
    accepted(cluster.intersection_matrix(&budget));
    accepted(cluster.canonical_divisor());
    if let Some(saved) = accepted(cluster.to_json(&budget)) {
        let again = Cluster::from_json(&saved, &Budget::default()).unwrap();
        assert_eq!(again.values(), cluster.values());
        assert_eq!(
            again.is_isomorphic_to(&cluster, &Budget::default()),
            Ok(true)
        );
    }
});
