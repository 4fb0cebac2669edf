//! A request on each line, and the answers in the same order.
//!
//! Each thread takes a few lines, answers them, and writes whatever has become next in turn.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use basepoints::operations::Report;
use basepoints::{Budget, ErrorKind, Limit, Limits};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::failure::{Failure, Outcome};
use crate::lines::{Line, Lines, too_long};
use crate::members::Members;
use crate::progress::Progress;
use crate::request::finish;

/// A thread takes as many lines at once as it answers in about this time.
const TURN: Duration = Duration::from_millis(1);
const MOST_LINES: usize = 128;
/// Threads pause while this much waits behind a slow request.
const MOST_WAITING_BYTES: usize = 8 << 20;

#[derive(Default)]
struct Output {
    next: u64,
    waiting: BTreeMap<u64, String>,
    waiting_bytes: usize,
    lines: usize,
    progress: Progress,
    error: Option<io::Error>,
}

struct Batch<'a> {
    limits: &'a Limits,
    /// With the number of turns taken.
    input: Mutex<(Lines, u64)>,
    output: Mutex<Output>,
    written: Condvar,
    has_failures: AtomicBool,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whether every request had an answer.
pub fn run(jobs: usize, limits: &Limits) -> io::Result<bool> {
    // glibc would shrink its heap after each large answer and grow it for the next. It waits
    // longer once a mapped block has been freed: see M_MMAP_THRESHOLD in mallopt(3).
    drop(std::hint::black_box(Vec::<u8>::with_capacity(2 << 20)));
    let mut output = Output::default();
    if !io::stdout().is_terminal() {
        output.progress = Progress::on_terminal();
    }
    let batch = Batch {
        limits,
        input: Mutex::new((Lines::of_stdin(limits.get(Limit::TextSize))?, 0)),
        output: Mutex::new(output),
        written: Condvar::new(),
        has_failures: AtomicBool::new(false),
    };
    std::thread::scope(|scope| {
        // If the system gives fewer threads, those do all the work.
        let _ = (1..jobs).try_for_each(|_| {
            std::thread::Builder::new()
                .spawn_scoped(scope, || batch.work())
                .map(drop)
        });
        batch.work();
    });
    let error = locked(&batch.output).error.take();
    error.map_or(Ok(!batch.has_failures.into_inner()), Err)
}

impl Batch<'_> {
    fn work(&self) {
        if let Err(error) = self.take_turns() {
            locked(&self.output).error = Some(error);
            self.written.notify_all();
        }
    }

    fn take_turns(&self) -> io::Result<()> {
        let (mut most, mut capacity) = (1, 0);
        loop {
            let (lines, turn) = {
                let mut input = locked(&self.input);
                input.1 += 1;
                (input.0.take(most)?, input.1 - 1)
            };
            let start = Instant::now();
            let answers = lines
                .iter()
                .fold(String::with_capacity(capacity), |answers, line| {
                    self.answer(line, answers)
                });
            capacity = answers.len().min(1 << 20);
            most = if start.elapsed() < TURN && answers.len() < 1 << 16 {
                (2 * most).min(MOST_LINES)
            } else {
                most.div_ceil(2)
            };
            if !self.deliver(turn, lines.len(), answers)? || lines.is_empty() {
                return Ok(());
            }
        }
    }

    /// False if another thread has met an error.
    fn deliver(&self, turn: u64, lines: usize, answers: String) -> io::Result<bool> {
        let mut guard = locked(&self.output);
        let output = &mut *guard;
        output.waiting_bytes += answers.len() + 64;
        output.lines += lines;
        output.waiting.insert(turn, answers);
        while let Some(answers) = output.waiting.remove(&output.next) {
            io::stdout().write_all(answers.as_bytes())?;
            output.waiting_bytes -= answers.len() + 64;
            output.next += 1;
            self.written.notify_all();
        }
        output
            .progress
            .show(|| format!("{} lines answered", output.lines));
        let is_full = |output: &mut Output| {
            output.waiting_bytes > MOST_WAITING_BYTES && output.error.is_none()
        };
        Ok(self
            .written
            .wait_while(guard, is_full)
            .unwrap_or_else(PoisonError::into_inner)
            .error
            .is_none())
    }

    /// Appends the answer to `line`, unless that is blank, a comment or a code fence.
    fn answer(&self, line: &Line, answers: String) -> String {
        let text = self.text_of(line);
        let is_remark = |text: &&str| ["#", "//", "```"].iter().any(|mark| text.starts_with(mark));
        if (text.as_ref()).is_ok_and(|text| text.is_empty() || is_remark(text)) {
            return answers;
        }
        let mut members = text.clone().and_then(Members::of);
        let id = match &mut members {
            Ok(members) => members.id(),
            Err(_) => text.clone().ok().and_then(id_of),
        };
        let begin = |answers| {
            let mut report = Report::json(answers);
            id.inspect(|id| report.raw_member("id", id));
            report
        };
        let (earlier, mut report) = (answers.len(), begin(answers));
        let (budget, mut warnings) = (Budget::new(self.limits.clone()), Vec::new());
        let compute = AssertUnwindSafe(|| {
            let members = members.map_err(|cause| cause.within(format!("line {}", line.number)))?;
            let request = members.request(text?, &mut report.include, &mut warnings, &budget)?;
            request.answer(&mut report, &budget)
        });
        let outcome = catch_unwind(compute).unwrap_or_else(|_| {
            let message = "internal error, please report it with the request";
            Err(Failure::new(ErrorKind::Internal, message))
        });
        if let Err(failure) = outcome {
            self.has_failures.store(true, Ordering::Relaxed);
            let mut answers = report.finish();
            answers.truncate(earlier);
            report = begin(answers);
            report.raw_member("error", &failure.to_json());
        }
        warnings.extend(budget.take_warnings());
        for warning in &warnings {
            let _ = writeln!(
                io::stderr(),
                "basepoints: warning: line {}: {warning}",
                line.number
            );
        }
        finish(report, &warnings)
    }

    fn text_of<'a>(&self, line: &'a Line) -> Outcome<&'a str> {
        let bytes = line.bytes.as_deref();
        let bytes = bytes.ok_or_else(|| too_long(self.limits.get(Limit::TextSize)))?;
        let text = simdutf8::compat::from_utf8(bytes).map_err(|error| {
            let byte = error.valid_up_to() + 1;
            let message = format!("byte {byte} is not UTF-8; save the file as UTF-8");
            Failure::new(ErrorKind::Syntax, message)
        })?;
        Ok(text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'))
    }
}

/// The `id` of a line whose other members are wrong.
fn id_of(text: &str) -> Option<&str> {
    #[derive(Deserialize)]
    struct Labelled<'a> {
        #[serde(borrow)]
        id: &'a RawValue,
    }
    serde_json::from_str::<Labelled>(text)
        .ok()
        .map(|labelled| labelled.id.get())
}
