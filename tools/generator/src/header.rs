//! include/basepoints.h: cbindgen's declarations, and the list of operations for `bp_call`.

use std::io::{Error, Result};

use crate::text::{description, signature, wrapped};
use crate::{File, operations};

fn listing() -> String {
    let mut text =
        String::from("/* The operations of bp_call. Braces hold the items of a record.\n");
    for operation in operations() {
        let heading = wrapped(
            &format!("{}{}", operation.name, signature(operation)),
            " *     ",
            100,
        );
        text += &format!(" *\n *{}", &heading[" *    ".len()..]);
        text += &wrapped(&description(operation), " *   ", 100);
    }
    text + " */"
}

pub fn file() -> Result<File> {
    let mut config = cbindgen::Config::from_file("cbindgen.toml").map_err(Error::other)?;
    config.trailer = Some(format!("\n{}", listing()));
    let builder = cbindgen::Builder::new()
        .with_config(config)
        .with_src("src/ffi/mod.rs");
    let mut bytes = Vec::new();
    builder.generate().map_err(Error::other)?.write(&mut bytes);
    // The star that cbindgen.toml adds to the context goes where the other stars are.
    let text = String::from_utf8_lossy(&bytes).replace("bp_context* ", "bp_context *");
    Ok(("include/basepoints.h".into(), text))
}
