//! For work that is done both under a budget and where there is none, and must not fail there.

use std::convert::Infallible;

use super::Budget;
use crate::error::Error;

/// Where work may be stopped: at a budget's poll, or [`Never`].
pub(crate) trait Pause {
    type Stop;
    /// As [`Budget::tick`].
    fn pause(&self, work: usize) -> Paused<(), Self>;
}

pub(crate) type Paused<T, P> = Result<T, <P as Pause>::Stop>;

impl Pause for Budget<'_> {
    type Stop = Error;

    #[inline]
    fn pause(&self, work: usize) -> Paused<(), Self> {
        self.tick(work)
    }
}

pub(crate) struct Never;

impl Pause for Never {
    type Stop = Infallible;

    fn pause(&self, _: usize) -> Paused<(), Self> {
        Ok(())
    }
}
