//! The context: limits, the last error, warnings, progress and cancellation.

use std::cell::{Cell, RefCell};
use std::sync::atomic::{AtomicBool, Ordering};

use libc::{c_char, c_void};

use super::call::configure;
use super::status::{BP_ERROR_INTERRUPTED, Failure, Outcome, bp_status};
use super::text::{bp_text, terminated};
use crate::budget::{Budget, Limit, Limits, MOST_WARNINGS};

/// Called about every 20 ms of a long call, on the calling thread. `stage` says in a few words what
/// is being done and lasts until the callback returns; `work` only grows, in no particular unit.
/// Return 0 to go on, anything else to stop the call with BP_ERROR_INTERRUPTED. The callback must
/// return (no longjmp, no exception), and may pass the context to bp_context_cancel only.
pub type bp_progress =
    Option<unsafe extern "C" fn(data: *mut c_void, stage: *const c_char, work: u64) -> i32>;

/// The limits, the progress callback, the last error and the warnings of one thread of work.
// Only ever borrowed shared, so that another thread may reach `cancelled` during a call.
pub struct bp_context {
    cancelled: AtomicBool,
    limits: RefCell<Limits>,
    progress: Cell<(bp_progress, *mut c_void)>,
    error: RefCell<String>,
    /// The latest warnings that have not been taken, and the text of those taken last.
    warnings: RefCell<Vec<String>>,
    taken_warnings: RefCell<String>,
}

/// `bp_context *` in the header.
pub type Context<'a> = Option<&'a bp_context>;

impl bp_context {
    pub(super) fn run<V>(&self, work: impl FnOnce(&Budget) -> Outcome<V>) -> Outcome<V> {
        if self.cancelled.load(Ordering::Relaxed) {
            let message = "the computation was interrupted before it began";
            return Err(Failure::new(BP_ERROR_INTERRUPTED, message));
        }
        let mut budget = Budget::new(self.limits.borrow().clone()).cancelled_by(&self.cancelled);
        if let (Some(callback), data) = self.progress.get() {
            budget = budget.observed_by(move |progress| {
                let stage = terminated(progress.stage.into());
                // SAFETY: the caller gave the callback and its data for this use.
                unsafe { callback(data, stage.as_ptr().cast(), progress.work) == 0 }
            });
        }
        let outcome = work(&budget);
        let mut warnings = self.warnings.borrow_mut();
        for warning in budget.take_warnings() {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
        let excess = warnings.len().saturating_sub(MOST_WARNINGS);
        warnings.drain(..excess);
        outcome
    }

    pub(super) fn record(&self, failure: Failure) -> bp_status {
        if failure.status == BP_ERROR_INTERRUPTED {
            self.cancelled.store(false, Ordering::Relaxed);
        }
        self.error.replace(terminated(failure.message));
        failure.status
    }
}

/// A new context with the default limits, to be freed with bp_context_free. Never NULL.
/// Any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_context_new() -> Box<bp_context> {
    Box::new(bp_context {
        cancelled: AtomicBool::new(false),
        limits: RefCell::default(),
        progress: Cell::new((None, std::ptr::null_mut())),
        error: terminated(String::new()).into(),
        warnings: RefCell::default(),
        taken_warnings: RefCell::default(),
    })
}

/// Frees a context that no call, and no bp_context_cancel, is using. Any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_context_free(ctx: Option<Box<bp_context>>) {
    drop(ctx);
}

/// The message of the last failed call, or "" if none has failed. Never NULL. It lasts until
/// another call with this context fails or the context is freed. Its wording may change.
/// One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_context_error(ctx: Option<&bp_context>) -> *const c_char {
    ctx.map_or(c"`ctx` is NULL".as_ptr(), |ctx| {
        ctx.error.borrow().as_ptr().cast()
    })
}

/// The warnings of the calls since this one was last made, one on each line; "" if there are none.
/// A warning says that an answer, though right, may not be to the question that was meant: the
/// curve misses the origin, say. The latest 16 are kept, and their wording may change. Never NULL.
/// The text lasts until the next call of this function or until the context is freed.
/// One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_context_take_warnings(ctx: Context) -> *const c_char {
    let Some(ctx) = ctx.filter(|ctx| !ctx.warnings.borrow().is_empty()) else {
        return c"".as_ptr();
    };
    let text = terminated(ctx.warnings.take().join("\n"));
    ctx.taken_warnings.replace(text);
    ctx.taken_warnings.borrow().as_ptr().cast()
}

/// The names of the limits, one on each line, as a new text.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_context_limit_names(
    ctx: Context,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    configure(ctx, out, |_| {
        Ok(bp_text::lines(Limit::ALL.iter().map(|limit| limit.name())))
    })
}

/// The value of the limit `name`.
/// Errors: INVALID_ARGUMENT (no such limit). Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_context_limit(
    ctx: Context,
    name: *const c_char,
    out: Option<&mut u64>,
) -> bp_status {
    configure(ctx, out, |ctx| {
        let limit = Limit::from_name(string!(name, &Budget::default()))?;
        Ok(ctx.limits.borrow().get(limit))
    })
}

/// Sets the limit `name` for later calls. "deadline-ms" counts from the start of each call, and 0
/// means none.
/// Errors: INVALID_ARGUMENT (no such limit, or more than the library can address). Nothing to free.
/// One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_context_set_limit(
    ctx: Context,
    name: *const c_char,
    value: u64,
) -> bp_status {
    configure(ctx, (), |ctx| {
        let limit = Limit::from_name(string!(name, &Budget::default()))?;
        Ok(ctx.limits.borrow_mut().set(limit, value)?)
    })
}

/// Sets the progress callback for later calls; NULL removes it. `data` stays the caller's, and is
/// kept only to be passed to the callback.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_context_set_progress(
    ctx: Context,
    callback: bp_progress,
    data: *mut c_void,
) -> bp_status {
    configure(ctx, (), |ctx| {
        ctx.progress.set((callback, data));
        Ok(())
    })
}

/// Asks for a call to stop. Safe from any thread and from a signal handler; does nothing for NULL.
///
/// The request stays until a call answers it with BP_ERROR_INTERRUPTED, so it is never lost: if no
/// call is running, or the running one finishes first, the next call fails at once. Requests do not
/// add up, and the context works afterwards. The bp_context_ functions are never interrupted.
#[unsafe(no_mangle)]
pub extern "C" fn bp_context_cancel(ctx: Context) {
    if let Some(ctx) = ctx {
        ctx.cancelled.store(true, Ordering::Relaxed);
    }
}

/// Withdraws a request of bp_context_cancel that no call has answered, and returns whether there
/// was one. Safe from any thread and from a signal handler; 0 for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn bp_context_clear_cancel(ctx: Context) -> i32 {
    ctx.is_some_and(|ctx| ctx.cancelled.swap(false, Ordering::Relaxed))
        .into()
}
