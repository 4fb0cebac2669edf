//! Writes every file that follows from the table of operations. Run it as `tools/generate`.

mod cpp;
mod header;
mod julia;
mod macaulay2;
mod python;
mod reference;
mod singular;
mod text;

use std::fs;
use std::path::Path;
use std::process::ExitCode;

use basepoints::operations::Operation;

/// The first comment of each generated file.
const NOTICE: &str = "Generated from src/operations by tools/generate. Do not edit it.";

/// A path from the root of the repository, and what belongs there.
type File = (String, String);

/// The operations that have a function in C and in the hosts.
fn operations() -> impl Iterator<Item = &'static Operation> + Clone {
    Operation::all().filter(|operation| operation.is_in_hosts)
}

fn main() -> std::io::Result<ExitCode> {
    let only_checks = match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => {
            eprintln!("usage: tools/generate [--check]");
            return Ok(ExitCode::from(2));
        }
    };
    let files = [
        vec![header::file()?, reference::file()],
        cpp::files(),
        julia::files(),
        macaulay2::files(),
        python::files(),
        singular::files(),
    ];
    let mut status = ExitCode::SUCCESS;
    for (path, contents) in files.concat() {
        if fs::read_to_string(&path).is_ok_and(|present| present == contents) {
            continue;
        }
        if only_checks {
            eprintln!("{path} is stale: run tools/generate");
            status = ExitCode::FAILURE;
        } else {
            Path::new(&path)
                .parent()
                .map(fs::create_dir_all)
                .transpose()?;
            fs::write(&path, contents)?;
            println!("wrote {path}");
        }
    }
    Ok(status)
}
