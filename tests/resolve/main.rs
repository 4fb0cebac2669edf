//! The base points of ideals, by the direct route.

#[path = "../common/mod.rs"]
mod common;
mod examples;
mod properties;
