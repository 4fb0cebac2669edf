//! The map `a -> a^q` on the remainders modulo a polynomial over a field of q elements.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::dense::Dense;
use crate::field::modular::{Algebra, Composition, Modulus};

/// Up to this degree, each conjugate of t is found from the one before.
pub(super) const SHORT_DEGREE: usize = 64;

/// `a^q` modulo `f`.
pub(super) fn conjugate<R: Algebra>(
    ring: &R,
    a: Dense<R>,
    f: &Modulus<R>,
    budget: &Budget,
) -> Result<Dense<R>> {
    (0..ring.degree()).try_fold(a, |a, _| f.pow(&a, ring.characteristic(), budget))
}

/// A power if that is cheap, or else a composition with t^q.
pub(super) struct Frobenius<R: Algebra>(Option<Composition<R>>);

impl<R: Algebra> Frobenius<R> {
    /// `image` is t^q, and the map is to be applied about `uses` times.
    pub fn new(
        ring: &R,
        image: &[R::Element],
        uses: usize,
        f: &Modulus<R>,
        budget: &Budget,
    ) -> Result<Self> {
        let squarings = ring.degree() * ring.characteristic().ilog2() as usize;
        if uses == 0 || (f.degree() > SHORT_DEGREE && 2 * squarings.pow(2) * uses <= f.degree()) {
            return Ok(Self(None));
        }
        Composition::with(image, uses, f, budget).map(|map| Self(Some(map)))
    }

    pub fn of(
        &self,
        ring: &R,
        a: &[R::Element],
        f: &Modulus<R>,
        budget: &Budget,
    ) -> Result<Dense<R>> {
        match &self.0 {
            Some(composition) => composition.of(a, f, budget),
            None => conjugate(ring, a.to_vec(), f, budget),
        }
    }
}

/// The maps that give `a, a^q, ...`, so many in all as the `count`. If they are many, their number is
/// doubled at each step (von zur Gathen and Shoup).
pub(super) struct Conjugates<R: Algebra> {
    count: usize,
    next: Frobenius<R>,
    /// `t^(q^k)`, where k is each start of the count in binary, from the first that is not below `FEW`.
    jumps: Vec<Dense<R>>,
}

impl<R: Algebra> Conjugates<R> {
    const FEW: usize = 4;

    /// `image` is t^q.
    pub fn new(
        ring: &R,
        image: Dense<R>,
        count: usize,
        f: &Modulus<R>,
        budget: &Budget,
    ) -> Result<Self> {
        let doublings = (count / Self::FEW).max(1).ilog2() as usize;
        let first = count >> doublings;
        let next = Frobenius::new(ring, &image, 2 * (first - 1 + doublings), f, budget)?;
        let (mut jump, mut jumps) = (image, Vec::new());
        for left in (1..=doublings).rev() {
            let mut steps = first - 1;
            if !jumps.is_empty() {
                jump = Composition::with(&jump, 1, f, budget)?.of(&jump, f, budget)?;
                steps = count >> left & 1;
            }
            for _ in 0..steps {
                jump = next.of(ring, &jump, f, budget)?;
            }
            jumps.push(jump.clone());
        }
        Ok(Self { count, next, jumps })
    }

    /// Their sum or their product, by `combine`.
    pub fn combined(
        &self,
        ring: &R,
        a: Dense<R>,
        combine: &impl Fn(Dense<R>, &Dense<R>) -> Result<Dense<R>>,
        f: &Modulus<R>,
        budget: &Budget,
    ) -> Result<Dense<R>> {
        let one_more = |all: Dense<R>| combine(self.next.of(ring, &all, f, budget)?, &a);
        let first = self.count >> self.jumps.len();
        let mut all = (1..first).try_fold(a.clone(), |all, _| one_more(all))?;
        for (jump, left) in self.jumps.iter().zip((0..self.jumps.len()).rev()) {
            let later = Composition::with(jump, 1, f, budget)?.of(&all, f, budget)?;
            all = combine(all, &later)?;
            if self.count >> left & 1 == 1 {
                all = one_more(all)?;
            }
        }
        Ok(all)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::modular::{Prime, Residues};

    #[test]
    fn doubling_gives_the_product_of_each_conjugate() -> Result<()> {
        let (p, budget) = (&Prime::small().nth(9).unwrap(), &Budget::default());
        let words = |all: &[u64]| Vec::from_iter(all.iter().map(|&n| p.word(n)));
        let f = &Modulus::new(p, &words(&[3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 1]), budget)?;
        let (image, a) = (
            conjugate(p, words(&[0, 1]), f, budget)?,
            words(&[2, 7, 1, 8]),
        );
        let times = |a: Vec<u64>, b: &Vec<u64>| f.mul(&a, b, budget);
        let (mut expected, mut last) = (a.clone(), a.clone());
        for count in 1..70 {
            let conjugates = Conjugates::new(p, image.clone(), count, f, budget)?;
            assert_eq!(
                conjugates.combined(p, a.clone(), &times, f, budget)?,
                expected
            );
            last = conjugate(p, last, f, budget)?;
            expected = times(expected, &last)?;
        }
        Ok(())
    }
}
