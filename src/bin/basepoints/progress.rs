//! A line on the terminal that shows that a long job is alive.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// The default shows nothing.
#[derive(Default)]
pub struct Progress {
    /// `None` unless standard error is a terminal.
    start: Option<Instant>,
    line: Option<ProgressBar>,
}

impl Progress {
    const QUIET: Duration = Duration::from_secs(1);

    pub fn on_terminal() -> Self {
        Self {
            start: std::io::stderr().is_terminal().then(Instant::now),
            line: None,
        }
    }

    pub fn show(&mut self, message: impl FnOnce() -> String) {
        if let Some(elapsed) = self.start.map(|start| start.elapsed())
            && elapsed > Self::QUIET
        {
            let style = || {
                ProgressStyle::with_template("{spinner} {msg} ({elapsed})")
                    .unwrap_or(ProgressStyle::default_spinner())
            };
            let line = self.line.get_or_insert_with(|| {
                ProgressBar::new_spinner()
                    .with_style(style())
                    .with_elapsed(elapsed)
            });
            line.set_message(message());
            line.tick();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.line.iter().for_each(ProgressBar::finish_and_clear);
    }
}
