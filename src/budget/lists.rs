//! Passes over long lists that poll on their way.

use super::{Budget, Pause, Paused, pages};
use crate::error::Result;

/// So many short items are copied between two ticks.
const PIECE: usize = 1 << 14;

/// Even this needs pauses: fresh pages may take milliseconds for each megabyte.
#[inline]
fn resize<T: Clone, P: Pause>(
    list: &mut Vec<T>,
    length: usize,
    item: T,
    pause: &P,
) -> Paused<(), P> {
    list.reserve(length.saturating_sub(list.len()));
    while length > list.len() + PIECE {
        pause.pause(PIECE)?;
        list.resize(list.len() + PIECE, item.clone());
    }
    pause.pause(length.saturating_sub(list.len()))?;
    list.resize(length, item);
    Ok(())
}

/// As [`Budget::filled`].
#[inline]
pub(crate) fn filled<T: Clone, P: Pause>(item: T, length: usize, pause: &P) -> Paused<Vec<T>, P> {
    let mut list = pages::list(length);
    resize(&mut list, length, item, pause)?;
    Ok(list)
}

impl Budget<'_> {
    /// For a pass over a list whose items take nanoseconds each. `index` counts them.
    #[inline(always)]
    pub(crate) fn tick_at(&self, index: usize) -> Result<()> {
        const RUN: usize = 1 << 10;
        match index % RUN == RUN - 1 {
            true => self.tick(16 * RUN),
            false => Ok(()),
        }
    }

    /// As [`Iterator::collect`] for a list whose length is admitted, and it can be interrupted.
    #[inline]
    pub(crate) fn collect<T>(&self, items: impl Iterator<Item = T>) -> Result<Vec<T>> {
        let mut list = pages::list(items.size_hint().0);
        for item in items {
            self.tick_at(list.len())?;
            list.push(item);
        }
        Ok(list)
    }

    /// As [`slice::to_vec`] for short items, and it can be interrupted.
    #[inline]
    pub(crate) fn copy<T: Clone>(&self, items: &[T]) -> Result<Vec<T>> {
        self.with_room(items, 0)
    }

    /// As [`Budget::copy`], with room for so many `more`.
    #[inline]
    pub(crate) fn with_room<T: Clone>(&self, items: &[T], more: usize) -> Result<Vec<T>> {
        let mut list = pages::list(items.len() + more);
        self.in_pieces(items, |piece| list.extend_from_slice(piece))?;
        Ok(list)
    }

    /// Hands short `items` to `take` a piece at a time, and polls between the pieces.
    #[inline]
    pub(crate) fn in_pieces<T>(&self, items: &[T], mut take: impl FnMut(&[T])) -> Result<()> {
        for piece in items.chunks(PIECE) {
            self.tick(piece.len())?;
            take(piece);
        }
        Ok(())
    }

    /// As [`Vec::resize`] for a short `item`, and it can be interrupted.
    #[inline]
    pub(crate) fn resize<T: Clone>(&self, list: &mut Vec<T>, length: usize, item: T) -> Result<()> {
        resize(list, length, item, self)
    }

    /// As `vec![item; length]` for a short `item`, and it can be interrupted.
    #[inline]
    pub(crate) fn filled<T: Clone>(&self, item: T, length: usize) -> Result<Vec<T>> {
        filled(item, length, self)
    }

    /// As [`String::push_str`], and it can be interrupted.
    pub(crate) fn append(&self, text: &mut String, mut more: &str) -> Result<()> {
        text.reserve(more.len());
        while !more.is_empty() {
            let cut = (1 << 20..).find_map(|k| more.split_at_checked(more.len().min(k)));
            let piece;
            (piece, more) = cut.unwrap_or((more, ""));
            self.tick(piece.len())?;
            text.push_str(piece);
        }
        Ok(())
    }

    /// Drops a list whose items own memory, and polls meanwhile.
    pub(crate) fn release<T>(&self, mut items: Vec<T>) -> Result<()> {
        while let Some(kept) = items.len().checked_sub(1 << 10) {
            items.truncate(kept);
            self.tick(1 << 14)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::can_be_stopped;

    #[test]
    fn each_pass_keeps_the_items_and_can_be_stopped() {
        let (budget, list) = (Budget::default(), Vec::from_iter(0..100_000));
        assert_eq!(budget.collect(0..100_000).unwrap(), list);
        assert_eq!(budget.copy(&list).unwrap(), list);
        let mut longer = vec![1];
        budget.resize(&mut longer, 100_000, 7).unwrap();
        assert_eq!(longer, [vec![1], vec![7; 99_999]].concat());
        let (mut text, more) = (String::new(), "√".repeat(1 << 20));
        budget.append(&mut text, &more).unwrap();
        assert!(text == more);

        assert!(can_be_stopped(|budget| budget.collect(0..100_000)));
        assert!(can_be_stopped(|budget| budget.copy(&list)));
        assert!(can_be_stopped(|budget| budget.filled(0, 100_000)));
        assert!(can_be_stopped(|budget| budget.append(&mut text, &more)));
        assert!(can_be_stopped(|budget| budget.release(list)));
    }
}
