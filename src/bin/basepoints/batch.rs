//! A request on each line, and the answers in the same order.
//!
//! Each thread takes a few lines, answers them, and writes whatever has become next in turn.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use basepoints::{Budget, ErrorKind, Limit, Limits};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::commands;
use crate::failure::{Failure, Outcome};
use crate::lines::{Line, Lines, too_long};
use crate::progress::Progress;
use crate::report::Report;
use crate::request::Request;

/// A thread takes as many lines at once as it answers in about this time.
const TURN: Duration = Duration::from_millis(1);
const MOST_LINES: usize = 128;
/// Threads pause while this much waits behind a slow request.
const MOST_WAITING_BYTES: usize = 8 << 20;

struct Output {
    next: u64,
    waiting: BTreeMap<u64, Vec<u8>>,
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
    let progress = if io::stdout().is_terminal() {
        Progress::hidden()
    } else {
        Progress::on_terminal()
    };
    let batch = Batch {
        limits,
        input: Mutex::new((Lines::of_stdin(limits.get(Limit::TextSize))?, 0)),
        output: Mutex::new(Output {
            next: 0,
            waiting: BTreeMap::new(),
            waiting_bytes: 0,
            lines: 0,
            progress,
            error: None,
        }),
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
                .fold(Vec::with_capacity(capacity), |answers, line| {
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
    fn deliver(&self, turn: u64, lines: usize, answers: Vec<u8>) -> io::Result<bool> {
        let mut guard = locked(&self.output);
        let output = &mut *guard;
        output.waiting_bytes += answers.len() + 64;
        output.lines += lines;
        output.waiting.insert(turn, answers);
        while let Some(answers) = output.waiting.remove(&output.next) {
            io::stdout().write_all(&answers)?;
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
    fn answer(&self, line: &Line, answers: Vec<u8>) -> Vec<u8> {
        let text = match line.bytes.as_deref().map(std::str::from_utf8) {
            Some(Ok(text)) => text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'),
            Some(Err(error)) => {
                return self.refuse(
                    None,
                    &Failure::new(
                        ErrorKind::Syntax,
                        format!(
                            "byte {} is not UTF-8; save the file as UTF-8",
                            error.valid_up_to() + 1
                        ),
                    ),
                    line,
                    answers,
                );
            }
            None => {
                return self.refuse(
                    None,
                    &too_long(self.limits.get(Limit::TextSize)),
                    line,
                    answers,
                );
            }
        };
        if text.is_empty() || ["#", "//", "```"].iter().any(|mark| text.starts_with(mark)) {
            return answers;
        }
        let mut request: Request = match serde_json::from_str(text) {
            Ok(request) => request,
            Err(error) => {
                let message = format!("a request is one JSON object on one line: {error}")
                    .replace(" at line 1 column", " at column");
                return self.refuse(
                    id_of(text),
                    &Failure::new(ErrorKind::Syntax, message),
                    line,
                    answers,
                );
            }
        };
        request.topology = request.branches.map(|_| text.into());
        let (earlier, mut report) = (answers.len(), Report::json(request.id, answers));
        match self.compute(&request, &mut report) {
            Ok(()) => report.finish(),
            Err(failure) => {
                let mut answers = report.finish();
                answers.truncate(earlier);
                self.has_failures.store(true, Ordering::Relaxed);
                Report::failure(request.id, &failure, answers)
            }
        }
    }

    fn compute(&self, request: &Request, report: &mut Report) -> Outcome<()> {
        let compute = AssertUnwindSafe(|| {
            commands::answer(request, report, &Budget::new(self.limits.clone()))
        });
        catch_unwind(compute).unwrap_or_else(|_| {
            Err(Failure::new(
                ErrorKind::Internal,
                "internal error, please report it with the request",
            ))
        })
    }

    /// The answer to a line that is not a request.
    fn refuse(
        &self,
        id: Option<&RawValue>,
        failure: &Failure,
        line: &Line,
        answers: Vec<u8>,
    ) -> Vec<u8> {
        self.has_failures.store(true, Ordering::Relaxed);
        Report::failure(
            id,
            &failure.clone().within(format!("line {}", line.number)),
            answers,
        )
    }
}

/// The `id` of a line whose other members are wrong.
fn id_of(text: &str) -> Option<&RawValue> {
    #[derive(Deserialize)]
    struct Labelled<'a> {
        #[serde(borrow)]
        id: &'a RawValue,
    }
    serde_json::from_str::<Labelled>(text)
        .ok()
        .map(|labelled| labelled.id)
}
