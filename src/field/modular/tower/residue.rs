//! The elements of a tower.

/// Coordinates below p. They are not in Montgomery's form, which 2 lacks.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Residue {
    Word(u64),
    /// Two or more, of which the last is not zero.
    Vector(Box<[u64]>),
}
use Residue::{Vector, Word};

impl Residue {
    pub fn new(coordinates: &[u64]) -> Self {
        match trimmed(coordinates) {
            [] => Word(0),
            [word] => Word(*word),
            vector => Vector(vector.into()),
        }
    }

    /// At least one; those left out are zero.
    #[inline]
    pub fn coordinates(&self) -> &[u64] {
        match self {
            Word(word) => std::slice::from_ref(word),
            Vector(vector) => vector,
        }
    }

    /// As [`Residue::updated`], in place, where it has room.
    #[inline]
    pub(super) fn update(&mut self, length: usize, write: impl FnOnce(&mut [u64])) {
        match self {
            Vector(all) if all.len() >= length => {
                write(all);
                if all[all.len() - 1] == 0 {
                    *self = Self::new(all);
                }
            }
            _ => *self = self.updated(length, write),
        }
    }

    /// The element with the coordinates that `write` leaves, given `length` of this one's.
    pub(super) fn updated(&self, length: usize, write: impl FnOnce(&mut [u64])) -> Self {
        let known = self.coordinates();
        let mut all = vec![0; length.max(known.len())];
        all[..known.len()].copy_from_slice(known);
        write(&mut all);
        match all[..] {
            [_, .., last] if last != 0 => Vector(all.into()),
            _ => Self::new(&all),
        }
    }
}

pub(super) fn trimmed(coordinates: &[u64]) -> &[u64] {
    let last = coordinates.iter().rposition(|&c| c != 0);
    &coordinates[..last.map_or(0, |k| k + 1)]
}
