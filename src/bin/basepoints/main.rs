//! The `basepoints` command.

mod arguments;
mod batch;
mod commands;
mod failure;
mod lines;
mod progress;
mod report;
mod request;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use arguments::{Call, Single};
use basepoints::Budget;
use failure::{Failure, Outcome};
use progress::Progress;
use report::Report;

fn main() -> ExitCode {
    let outcome = match arguments::read() {
        Call::Batch { jobs, limits } => batch::run(jobs, &limits),
        Call::Single(single) => run_single(&single),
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

fn run_single(single: &Single) -> std::io::Result<bool> {
    let answer = || -> Outcome<Report> {
        let request = single.request()?;
        let mut progress = Progress::on_terminal();
        let budget = Budget::new(single.limits.clone()).observed_by(|state| {
            progress.show(|| state.stage.into());
            true
        });
        let mut report = single.report()?;
        commands::answer(&request, &mut report, &budget)?;
        Ok(report)
    };
    let mut stdout = std::io::stdout();
    match answer() {
        Ok(report) => stdout.write_all(&report.finish()).map(|()| true),
        Err(failure) if single.wants_json() => stdout
            .write_all(&Report::failure(None, &failure, Vec::new()))
            .map(|()| false),
        Err(Failure { message, .. }) => {
            writeln!(std::io::stderr(), "basepoints: {message}").map(|()| false)
        }
    }
}
