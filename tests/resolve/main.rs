//! The base points of ideals, by the direct route.

mod chains;
#[path = "../common/mod.rs"]
mod common;
mod examples;
mod properties;
