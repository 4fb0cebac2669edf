//! Tables, JSON and pictures.

mod json;
mod picture;
mod table;

pub use json::*;
pub use picture::*;
pub use table::*;
