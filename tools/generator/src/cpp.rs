//! The functions of C++.

use crate::File;

pub fn files() -> Vec<File> {
    Vec::new()
}
