//! The values of an ideal, from those of its generators.

use basepoints::{Budget, Cluster, Ideal};

/// At each point of the cluster.
pub fn least_values(cluster: &Cluster, ideal: &Ideal) -> Vec<i64> {
    let rows = cluster.values_of(ideal, &Budget::default()).unwrap();
    let least = |p: usize| rows.iter().flatten().map(|row| row[p]).min().unwrap();
    (0..cluster.len()).map(least).collect()
}
