//! The C interface. Its conventions are stated in cbindgen.toml, for the top of the header.
//!
//! A handle crosses as `Option<&T>` or `Option<Box<T>>`, which have the layout of a C pointer, so
//! only strings and arrays need `unsafe`. The doc comments here are the header's comments.

#![allow(unsafe_code, non_camel_case_types)]
// The safety contract is the same for every function: pointers are NULL or as the header says.
#![allow(clippy::missing_safety_doc)]

#[macro_use]
mod input;
mod call;
mod output;

// The header lists functions in this order.
mod status;

mod context;

mod text;

mod numbers;

mod ring;

mod ideal;

mod forms;

mod cluster;

mod divisor;

mod equations;

mod curve;

mod topology;

mod stages;

mod invariants;

mod render;

mod plane;

mod value;

mod operation;
