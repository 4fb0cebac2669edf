//! Tables, JSON and pictures.

mod json;
mod picture;
mod table;

pub use picture::{Condense, Diagram, PictureFormat, PictureLabel, PictureOptions};
pub(crate) use table::columns;
