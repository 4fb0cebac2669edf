//! The `basepoints` command.

mod allocator;
mod arguments;
mod batch;
mod failure;
mod flat_json;
mod lines;
mod members;
mod progress;
mod request;
mod shell;
mod single;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use arguments::{Call, whole_grammar};

#[global_allocator]
static ALLOCATOR: allocator::Allocator = allocator::Allocator;

fn main() -> ExitCode {
    let outcome = match arguments::read() {
        Call::Batch { jobs, limits } => batch::run(jobs, &limits),
        Call::Single(single) => single::run(&single),
        Call::Completions(shell) => shell::print_completions(shell, whole_grammar()).map(|()| true),
        Call::ManPages(place) => shell::write_man_pages(&place, whole_grammar()).map(|()| true),
    };
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        // The reader has all that it wanted.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(std::io::stderr(), "basepoints: {error}");
            ExitCode::FAILURE
        }
    }
}
