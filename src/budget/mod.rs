//! Limits, progress, interruption and warnings.

mod limits;
mod lists;
pub(crate) mod pages;
mod pause;

use std::cell::{Cell, RefCell};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::error::{Error, ErrorKind, Result};
pub use limits::{Limit, Limits};
pub(crate) use lists::filled;
pub(crate) use pause::{Never, Pause, Paused};

/// Work between two looks at the clock. A unit is about one machine multiplication.
const WORK_PER_POLL: u64 = 1 << 15;
const REPORT_INTERVAL: Duration = Duration::from_millis(20);
/// Further warnings of one computation are dropped, so that the input does not decide their size.
pub(crate) const MOST_WARNINGS: usize = 16;

/// How far a computation has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in a few words.
    pub stage: &'static str,
    /// Work so far. It only grows; its unit is arbitrary and its total is not known in advance.
    pub work: u64,
}

type Observer<'a> = Box<dyn FnMut(Progress) -> bool + 'a>;

/// What one computation may use, and how it is stopped. The deadline counts from [`Budget::new`].
pub struct Budget<'a> {
    limits: Limits,
    deadline: Option<Instant>,
    cancelled: Option<&'a AtomicBool>,
    observer: RefCell<Option<Observer<'a>>>,
    last_report: Cell<Option<Instant>>,
    stage: Cell<&'static str>,
    work: Cell<u64>,
    next_poll: Cell<u64>,
    /// The work at which an attempt is given up; `None` once it has been.
    ceiling: Cell<Option<u64>>,
    warnings: RefCell<Vec<String>>,
}

impl Default for Budget<'_> {
    fn default() -> Self {
        Self::new(Limits::default())
    }
}

impl<'a> Budget<'a> {
    /// A budget with these limits.
    pub fn new(limits: Limits) -> Self {
        let deadline = match limits.get(Limit::Deadline) {
            0 => None,
            ms => Instant::now().checked_add(Duration::from_millis(ms)),
        };
        Self {
            limits,
            deadline,
            cancelled: None,
            observer: RefCell::new(None),
            last_report: Cell::new(None),
            stage: Cell::new("starting"),
            work: Cell::new(0),
            next_poll: Cell::new(WORK_PER_POLL),
            ceiling: Cell::new(Some(u64::MAX)),
            warnings: RefCell::default(),
        }
    }

    /// For a public function that takes none.
    pub(crate) fn unlimited() -> Self {
        Self::new(Limits::greatest())
    }

    /// Stops the computation soon after `flag` becomes true.
    #[must_use]
    pub fn cancelled_by(mut self, flag: &'a AtomicBool) -> Self {
        self.cancelled = Some(flag);
        self
    }

    /// Calls `observer` about every 20 ms of a long computation, which stops if it returns false.
    #[must_use]
    pub fn observed_by(self, observer: impl FnMut(Progress) -> bool + 'a) -> Self {
        self.observer.replace(Some(Box::new(observer)));
        self
    }

    /// The warnings given since the last call of this: sentences about an answer that is right, but
    /// perhaps not to the question that was meant. Their wording may change between releases.
    pub fn take_warnings(&self) -> Vec<String> {
        self.warnings.take()
    }

    /// Gives a warning, once.
    #[cold]
    pub(crate) fn warn(&self, sentence: impl Into<String>) {
        let (mut warnings, sentence) = (self.warnings.borrow_mut(), sentence.into());
        if warnings.len() < MOST_WARNINGS && !warnings.contains(&sentence) {
            warnings.push(sentence);
        }
    }

    /// The value in force for `limit`.
    #[inline]
    pub(crate) fn limit(&self, limit: Limit) -> u64 {
        self.limits.get(limit)
    }

    /// Names what is being done, for progress reports.
    pub(crate) fn enter(&self, stage: &'static str) {
        self.stage.set(stage);
    }

    /// The work counted so far.
    pub(crate) fn work(&self) -> u64 {
        self.work.get()
    }

    /// Counts work, and now and then looks whether to stop. Every long loop calls this.
    #[inline]
    pub(crate) fn spend(&self, work: usize) -> Result<()> {
        let total = self.work.get().saturating_add(work as u64);
        self.work.set(total);
        if total < self.next_poll.get() {
            return Ok(());
        }
        self.poll()
    }

    /// As [`Budget::spend`], inside a long operation whose work is counted as a whole.
    #[inline]
    pub(crate) fn tick(&self, work: usize) -> Result<()> {
        self.next_poll
            .set(self.next_poll.get().saturating_sub(work as u64));
        self.spend(0)
    }

    /// Tries a way that can be done without. `None` if it takes more than about so much `work`, or meets a limit.
    /// Attempts do not nest.
    pub(crate) fn attempt<T>(
        &self,
        work: u64,
        way: impl FnOnce() -> Result<T>,
    ) -> Result<Option<T>> {
        self.ceiling.set(Some(self.work().saturating_add(work)));
        let (stage, outcome) = (self.stage.get(), way());
        let is_given_up = self.ceiling.replace(Some(u64::MAX)).is_none();
        self.enter(stage);
        match outcome.as_ref().map_err(Error::kind) {
            Err(ErrorKind::Interrupted) if is_given_up => Ok(None),
            // The poll tells whether it was the deadline.
            Err(ErrorKind::Limit | ErrorKind::Overflow) => self.poll().map(|()| None),
            _ => outcome.map(Some),
        }
    }

    /// Refuses a size above its limit. Call it before asking for the memory.
    #[inline]
    pub(crate) fn admit(&self, limit: Limit, needed: u64) -> Result<()> {
        if needed <= self.limit(limit) {
            return Ok(());
        }
        Err(self.refusal(limit, &format!("this needs {needed} or more")))
    }

    #[cold]
    fn refusal(&self, limit: Limit, cause: &str) -> Error {
        let (name, value) = (limit.name(), self.limit(limit));
        Error::new(
            ErrorKind::Limit,
            format!(
                "the limit `{name}` is {value} and {cause}; raise it with `--limit {name}=N`, \
                 bp_context_set_limit or your system's setLimit (set_limit)"
            ),
        )
    }

    #[cold]
    fn poll(&self) -> Result<()> {
        let interrupted = || Error::new(ErrorKind::Interrupted, "the computation was interrupted");
        self.next_poll
            .set(self.work().saturating_add(WORK_PER_POLL));
        if self
            .cancelled
            .is_some_and(|flag| flag.load(Ordering::Relaxed))
        {
            return Err(interrupted());
        }
        if self
            .deadline
            .is_some_and(|deadline| Instant::now() >= deadline)
        {
            return Err(self.refusal(Limit::Deadline, "that time has passed"));
        }
        if let Some(observer) = self.observer.borrow_mut().as_mut() {
            let now = Instant::now();
            if self
                .last_report
                .get()
                .is_none_or(|last| now - last >= REPORT_INTERVAL)
            {
                self.last_report.set(Some(now));
                let (stage, work) = (self.stage.get(), self.work());
                if !observer(Progress { stage, work }) {
                    return Err(interrupted());
                }
            }
        }
        if self
            .ceiling
            .get()
            .is_none_or(|ceiling| self.work() > ceiling)
        {
            self.ceiling.set(None);
            return Err(interrupted());
        }
        Ok(())
    }
}

/// Whether `work` polls, and ends as interrupted when it is told to stop there.
#[cfg(test)]
pub(crate) fn can_be_stopped<T>(work: impl FnOnce(&Budget) -> Result<T>) -> bool {
    let outcome = work(&Budget::default().observed_by(|_| false));
    outcome.is_err_and(|error| error.kind() == ErrorKind::Interrupted)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spend_until_stopped(budget: &Budget) -> Error {
        loop {
            if let Err(error) = budget.spend(1000) {
                return error;
            }
        }
    }

    #[test]
    fn a_refusal_names_the_limit_and_the_remedy() {
        let mut limits = Limits::default();
        limits.set(Limit::Points, 5).unwrap();
        let budget = Budget::new(limits);
        assert_eq!(budget.admit(Limit::Points, 5), Ok(()));
        let error = budget.admit(Limit::Points, 6).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.message().contains("--limit points=N"));
    }

    #[test]
    fn limits_are_found_by_name_and_stored_apart() {
        let mut limits = Limits::default();
        for (k, &limit) in Limit::ALL.iter().enumerate() {
            assert_eq!(Limit::from_name(limit.name()), Ok(limit));
            assert_eq!(limit as usize, k);
            assert!(limits.set(limit, u64::MAX).is_err());
        }
    }

    #[test]
    fn an_attempt_is_given_up_alone_but_a_stop_ends_all() {
        let endless = |budget: &Budget| Err::<(), _>(spend_until_stopped(budget));
        let budget = &Budget::default();
        assert_eq!(budget.attempt(1 << 20, || endless(budget)), Ok(None));
        assert_eq!(
            budget.attempt(1 << 20, || budget.spend(1 << 19)),
            Ok(Some(()))
        );
        assert_eq!(
            budget.attempt(1, || budget.admit(Limit::Points, u64::MAX)),
            Ok(None)
        );
        assert_eq!(budget.spend(1 << 30), Ok(()));
        assert!(can_be_stopped(
            |budget| budget.attempt(1 << 20, || endless(budget))
        ));

        let mut limits = Limits::default();
        limits.set(Limit::Deadline, 1).unwrap();
        let budget = &Budget::new(limits);
        let error = budget.attempt(u64::MAX, || endless(budget)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
    }

    #[test]
    fn the_flag_the_observer_and_the_deadline_each_stop_a_loop() {
        let flag = AtomicBool::new(true);
        let cancelled = Budget::default().cancelled_by(&flag);
        assert_eq!(
            spend_until_stopped(&cancelled).kind(),
            ErrorKind::Interrupted
        );

        let observed = Budget::default().observed_by(|progress| progress.work == 0);
        assert_eq!(
            spend_until_stopped(&observed).kind(),
            ErrorKind::Interrupted
        );

        let mut limits = Limits::default();
        limits.set(Limit::Deadline, 1).unwrap();
        assert_eq!(
            spend_until_stopped(&Budget::new(limits)).kind(),
            ErrorKind::Limit
        );
    }
}
