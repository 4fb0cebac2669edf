//! The functions of Macaulay2.

use crate::File;

pub fn files() -> Vec<File> {
    Vec::new()
}
