//! Gives the shared library its versioned name, and a link of that name beside it.

use std::env;
use std::path::Path;

/// As `bp_abi_version` reports it.
const ABI_VERSION: u32 = 1;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // Cargo hands cdylib link arguments on to dependent crates, which must keep their own names.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_none() || env::var_os("CARGO_CFG_UNIX").is_none() {
        return;
    }
    if env::var("CARGO_CFG_TARGET_VENDOR").is_ok_and(|vendor| vendor == "apple") {
        let name = format!("libbasepoints.{ABI_VERSION}.dylib");
        println!("cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/{name}");
        link_beside_library(&name, "libbasepoints.dylib");
    } else {
        let name = format!("libbasepoints.so.{ABI_VERSION}");
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,{name}");
        link_beside_library(&name, "libbasepoints.so");
    }
}

/// The loader looks for the versioned name, so a program linked in the build tree needs it there.
fn link_beside_library(name: &str, library: &str) {
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    // OUT_DIR is PROFILE/build/PACKAGE/out. `cargo test` leaves the library in PROFILE/deps only.
    let Some(profile) = Path::new(&out).ancestors().nth(3) else {
        return;
    };
    for link in [profile.join(name), profile.join("deps").join(name)] {
        #[cfg(unix)]
        if !link.is_symlink()
            && let Err(error) = std::os::unix::fs::symlink(library, &link)
        {
            println!("cargo::warning=cannot make {}: {error}", link.display());
        }
    }
}
