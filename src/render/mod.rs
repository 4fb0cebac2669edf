//! Tables, JSON and pictures.

mod json;
mod picture;
mod table;

pub use picture::{Diagram, PictureFormat, PictureLabel, PictureOptions};
pub(crate) use table::columns;
