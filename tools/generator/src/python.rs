//! The functions of Python.

use crate::File;

pub fn files() -> Vec<File> {
    Vec::new()
}
