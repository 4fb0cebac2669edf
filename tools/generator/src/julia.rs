//! The functions of Julia.

use crate::File;

pub fn files() -> Vec<File> {
    Vec::new()
}
