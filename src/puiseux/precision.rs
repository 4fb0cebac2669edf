//! How many columns of each factor an expansion keeps, and how that grows from one try to the next.

use std::collections::BTreeMap;

use super::substitution::{Step, Truncated};
use crate::polynomial::{Chain, Field, Polynomial, height, is_wide_gap, sort_by_level};

#[derive(Clone, Copy)]
struct Columns {
    after_first_step: u64,
    after_chain: u64,
}

pub(super) struct Precision {
    growing: Columns,
    /// The factors that had enough when others lacked some. Those that leave a long contact early would
    /// cost the most to follow as far as the others.
    held: BTreeMap<usize, Columns>,
    /// Whether more columns after the first step could have helped this try.
    lacks_columns: bool,
}

impl Precision {
    /// The first try for a step of this height.
    pub fn for_height(height: u64) -> Self {
        Self {
            growing: Columns {
                after_first_step: 2 * height + 4,
                after_chain: 8 * height + 16,
            },
            held: BTreeMap::new(),
            lacks_columns: false,
        }
    }

    fn of(&self, factor: usize) -> &Columns {
        self.held.get(&factor).unwrap_or(&self.growing)
    }

    /// The columns of a factor after the first step.
    pub fn columns(&self, factor: usize) -> u64 {
        self.of(factor).after_first_step
    }

    /// The columns of a factor after a `chain`, before which it is the `curve`. The first try that passes
    /// a gap stops soon after it.
    pub fn window<F: Field>(
        &mut self,
        factor: usize,
        curve: &Truncated<F>,
        chain: &Chain<F>,
    ) -> u64 {
        let (f, window) = (&curve.polynomial, chain.window(self.of(factor).after_chain));
        let resumption = chain.resumption(f, window / 2 + 1);
        let window = resumption.map_or(window, |column| window.min(column + 16 * height(f)));
        let is_short = curve.precision < chain.length * height(f) + window;
        self.lacks_columns |= is_short && !self.held.contains_key(&factor);
        window
    }

    /// Leaves a factor with what it has.
    pub fn hold(&mut self, factor: usize) {
        self.held.entry(factor).or_insert(self.growing);
    }

    /// Lets the factors that `lack` precision gain it again.
    pub fn release(&mut self, lack: impl Fn(usize) -> bool) {
        self.held.retain(|&factor, _| !lack(factor));
    }

    /// Notes a failure, which comes after a chain or not.
    pub fn fail(&mut self, follows_chain: bool) {
        self.growing.after_chain <<= u32::from(follows_chain);
        self.lacks_columns |= !follows_chain;
    }

    /// Doubles the columns of the `curves` after the first `step`, if that may help. Those after a wide gap
    /// may be far larger than those before and few of them needed, so there the count starts again.
    pub fn raise_columns<'a, F: Field>(
        &mut self,
        curves: impl Iterator<Item = &'a Polynomial<F>>,
        step: &Step<F>,
    ) {
        if !std::mem::take(&mut self.lacks_columns) {
            return;
        }
        let columns = self.growing.after_first_step;
        let (mut next, mut start) = (2 * columns, 0);
        for curve in curves.filter(|_| columns > 32) {
            let mut levels: Vec<_> = curve.terms().iter().map(|term| step.level(term)).collect();
            sort_by_level(&mut levels, |&level| level);
            for pair in levels.windows(2) {
                match [0, 1].map(|side| pair[side] - levels[0]) {
                    [last, first] if !is_wide_gap(last, first) => {}
                    [_, first] if first < columns => start = start.max(first),
                    [_, first] => next = next.min(first + 16 * step.height),
                }
            }
        }
        self.growing.after_first_step = next.min(columns + 3 * (columns - start));
    }
}
