//! What every fallible function does around its work: null checks, the budget, the panic guard.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::context::{Context, bp_context};
use super::output::{Buffer, Output};
use super::status::{BP_ERROR_NULL_ARGUMENT, BP_OK, Failure, Outcome, bp_status};
use crate::budget::Budget;
use crate::error::Error;

/// Runs `work` under the context's limits, cancel and callback, and stores its answer in `out`.
pub(super) fn call<V>(
    ctx: Context,
    out: impl Output<V>,
    work: impl FnOnce(&Budget) -> Outcome<V>,
) -> bp_status {
    configure(ctx, out, |ctx| ctx.run(work))
}

/// As [`call`], for an answer that goes to one buffer, which has room for `capacity` integers.
pub(super) unsafe fn fill<V: AsRef<[i64]>>(
    ctx: Context,
    out: *mut i64,
    capacity: usize,
    work: impl FnOnce(&Budget) -> Outcome<V>,
) -> bp_status {
    // SAFETY: the caller's promise.
    call(ctx, unsafe { Buffer::new(out, capacity) }, work)
}

/// As [`call`], for work on the context itself, which no limit or cancel may stop.
pub(super) fn configure<V>(
    ctx: Context,
    mut out: impl Output<V>,
    work: impl FnOnce(&bp_context) -> Outcome<V>,
) -> bp_status {
    let complete = out.prepare();
    let Some(ctx) = ctx else {
        return BP_ERROR_NULL_ARGUMENT;
    };
    let outcome = guarded(|| {
        if !complete {
            return Err(Failure::null("a pointer for the answer"));
        }
        let answer = work(ctx)?;
        out.admit(&answer)?;
        out.store(answer);
        Ok(())
    });
    outcome.map_or_else(|failure| ctx.record(failure), |()| BP_OK)
}

thread_local! {
    /// Whether this thread is inside [`guarded`]. It carries nothing from one call to the next.
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Turns a panic into a failure, silently.
fn guarded(work: impl FnOnce() -> Outcome<()>) -> Outcome<()> {
    silence_guarded_panics();
    let outer = GUARDED.replace(true);
    // Handles are immutable, so a panic leaves none half changed.
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    GUARDED.set(outer);
    outcome.unwrap_or_else(|payload| {
        let cause = (payload.downcast_ref::<&str>().copied())
            .or_else(|| payload.downcast_ref::<String>().map(String::as_str));
        Err(Error::internal(cause.unwrap_or("a panic")).into())
    })
}

/// Only a hook can keep a panic from printing. A Rust host that links this interface statically
/// shares the hook with us, so every other panic goes on to the hook that was there.
fn silence_guarded_panics() {
    static INSTALLED: Once = Once::new();
    if INSTALLED.is_completed() || std::thread::panicking() {
        return;
    }
    INSTALLED.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !GUARDED.get() {
                previous(info);
            }
        }));
    });
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;
    use std::process::Command;

    use super::super::context::{bp_context_error, bp_context_new};
    use super::super::status::BP_ERROR_INTERNAL;
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        let ctx = bp_context_new();
        let status = call(Some(&ctx), (), |_| panic!("inside the guard"));
        assert_eq!(status, BP_ERROR_INTERNAL);
        // SAFETY: the context is alive.
        let message = unsafe { CStr::from_ptr(bp_context_error(Some(&ctx))) };
        assert!(message.to_str().unwrap().ends_with("inside the guard"));
        assert_eq!(call(Some(&ctx), (), |_| Ok(())), BP_OK);
        assert!(panic::catch_unwind(|| panic!("the host's own")).is_err());
    }

    #[test]
    fn only_panics_outside_the_guard_are_printed() {
        let child = Command::new(std::env::current_exe().unwrap())
            .args(["--nocapture", "a_panic_becomes_a_status"])
            .output()
            .unwrap();
        let printed = String::from_utf8_lossy(&child.stderr);
        assert!(printed.contains("the host's own"), "{printed}");
        assert!(!printed.contains("inside the guard"), "{printed}");
    }
}
