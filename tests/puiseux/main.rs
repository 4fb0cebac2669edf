//! The paper's algorithms: series, stages and topological input.

#[path = "../common/mod.rs"]
mod common;
mod series;
mod stages;
mod topology;
