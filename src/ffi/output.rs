//! Writing answers through the caller's pointers: all of them, or none.

use super::status::{BP_ERROR_SHORT_BUFFER, Failure, Outcome};

/// A place for an answer of type `V`.
pub(super) trait Output<V> {
    /// Sets handles to NULL, and tells whether every pointer is there.
    fn prepare(&mut self) -> bool;

    /// Refuses an answer that there is no room for.
    fn admit(&self, _answer: &V) -> Outcome<()> {
        Ok(())
    }

    /// Writes an answer that was admitted.
    fn store(self, answer: V);
}

impl<Handle> Output<Handle> for Option<&mut *mut Handle> {
    fn prepare(&mut self) -> bool {
        if let Some(place) = self {
            **place = std::ptr::null_mut();
        }
        self.is_some()
    }

    fn store(self, answer: Handle) {
        if let Some(place) = self {
            *place = Box::into_raw(Box::new(answer));
        }
    }
}

macro_rules! scalar_output {
    ($($answer:ty => $place:ty),*) => {$(
        impl Output<$answer> for Option<&mut $place> {
            fn prepare(&mut self) -> bool {
                self.is_some()
            }

            fn store(self, answer: $answer) {
                if let Some(place) = self {
                    *place = answer.into();
                }
            }
        }
    )*};
}
scalar_output!(bool => i32, u64 => u64);

/// The caller's array. It may be uninitialised, so it is never seen as a slice.
pub(super) struct Buffer<T> {
    start: *mut T,
    capacity: usize,
}

impl<T> Buffer<T> {
    /// `start` is NULL or has room for `capacity` elements.
    pub unsafe fn new(start: *mut T, capacity: usize) -> Self {
        Self { start, capacity }
    }
}

impl<T: Copy, V: AsRef<[T]>> Output<V> for Buffer<T> {
    fn prepare(&mut self) -> bool {
        !self.start.is_null() || self.capacity == 0
    }

    fn admit(&self, answer: &V) -> Outcome<()> {
        let (needed, capacity) = (answer.as_ref().len(), self.capacity);
        if needed <= capacity {
            return Ok(());
        }
        let message = format!("the answer needs a capacity of {needed}, not {capacity}");
        Err(Failure::new(BP_ERROR_SHORT_BUFFER, message))
    }

    fn store(self, answer: V) {
        let answer = answer.as_ref();
        if !answer.is_empty() {
            // SAFETY: `prepare` and `admit` passed, and the answer is in the library's own memory.
            unsafe { (self.start).copy_from_nonoverlapping(answer.as_ptr(), answer.len()) }
        }
    }
}

impl Output<()> for () {
    fn prepare(&mut self) -> bool {
        true
    }

    fn store(self, (): ()) {}
}

macro_rules! tuple_output {
    ($($index:tt $place:ident $answer:ident),*) => {
        impl<$($answer, $place: Output<$answer>),*> Output<($($answer),*)> for ($($place),*) {
            fn prepare(&mut self) -> bool {
                $(self.$index.prepare())&*
            }

            fn admit(&self, answer: &($($answer),*)) -> Outcome<()> {
                $(self.$index.admit(&answer.$index)?;)*
                Ok(())
            }

            fn store(self, answer: ($($answer),*)) {
                $(self.$index.store(answer.$index);)*
            }
        }
    };
}
tuple_output!(0 P U, 1 Q V);
tuple_output!(0 P U, 1 Q V, 2 R W);
