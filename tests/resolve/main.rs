//! The base points of ideals, by the direct route.

mod examples;
mod properties;

use basepoints::{Budget, Cluster, Ideal, Ring};

fn ideal_in(ring: &Ring, text: &str) -> Ideal {
    Ideal::parse(ring, text, &Budget::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn resolve(text: &str) -> Cluster {
    let cluster = ideal_in(&Ring::default(), text).base_points(&Budget::default());
    cluster.unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn proximities(cluster: &Cluster) -> Vec<Vec<usize>> {
    let row = |p| cluster.proximate_to(p).map(|q| q.index()).collect();
    cluster.points().map(row).collect()
}

fn fixed_branches(cluster: &Cluster) -> Vec<(Option<usize>, i64)> {
    let branches = cluster.fixed_branches().iter();
    branches
        .map(|branch| (branch.meets.map(|p| p.index()), branch.exponent))
        .collect()
}
