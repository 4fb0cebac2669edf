//! The functions of Singular.

use crate::File;

pub fn files() -> Vec<File> {
    Vec::new()
}
