//! Factorisation over a finite field, by distinct degrees and then by Cantor and Zassenhaus.
//!
//! The rings here are fields, of q elements.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::modular::dense::{self, Dense};
use crate::field::modular::{Algebra, Prime, Residues, digits, trial_digits};

/// The products of the irreducible factors of each degree.
pub(super) struct DistinctDegrees<R: Algebra> {
    pub ring: R,
    products: Vec<(Dense<R>, usize)>,
    /// Row k is t^(qk) modulo the factors that are not linear, so that a q-th power is a combination
    /// of rows. It is empty if there is at most one such factor, of degree 2 or 3.
    frobenius: Vec<Dense<R>>,
}

fn gcd<R: Algebra>(ring: &R, a: &[R::Element], b: Dense<R>, budget: &Budget) -> Result<Dense<R>> {
    Ok(dense::gcd(ring, a.to_vec(), b, budget)?.unwrap_or_default())
}

/// `a^q` modulo the monic `f`.
fn conjugate<R: Algebra>(
    ring: &R,
    a: Dense<R>,
    f: &[R::Element],
    budget: &Budget,
) -> Result<Dense<R>> {
    (0..ring.degree()).try_fold(a, |a, _| {
        dense::pow_mod(ring, &a, ring.characteristic(), f, budget)
    })
}

/// The polynomial with `length` coefficients made of these digits.
fn with_digits<R: Algebra>(
    ring: &R,
    length: usize,
    mut digits: impl Iterator<Item = u64>,
) -> Dense<R> {
    (0..length).map(|_| ring.with_digits(&mut digits)).collect()
}

/// A monic irreducible polynomial of this degree, 2 or more: a short one if there is any.
pub(crate) fn irreducible<R: Algebra>(
    ring: &R,
    degree: usize,
    budget: &Budget,
) -> Result<Dense<R>> {
    const SHORT: u64 = 256;
    let (p, t, mut trial) = (ring.characteristic(), [ring.zero(), ring.word(1)], 0u64);
    // It ends: the trials run through every polynomial, and about one in `degree` is irreducible.
    'trials: loop {
        let mut f = match trial.checked_sub(SHORT) {
            None => with_digits(ring, degree, digits(trial, p)),
            Some(later) => with_digits(ring, degree, trial_digits(later, p)),
        };
        f.push(ring.word(1));
        trial += 1;
        // Ben-Or's test.
        let mut power = t.to_vec();
        for _ in 0..degree / 2 {
            power = conjugate(ring, power, &f, budget)?;
            if gcd(ring, &f, dense::sub(ring, power.clone(), &t), budget)?.len() > 1 {
                continue 'trials;
            }
        }
        return Ok(f);
    }
}

/// The monic multiple of `image`, if that still has `degree` and no repeated factor.
pub(super) fn separable(
    p: &Prime,
    image: Vec<u64>,
    degree: usize,
    budget: &Budget,
) -> Result<Option<Vec<u64>>> {
    let is_separable = image.len() == degree + 1
        && gcd(p, &image, dense::derivative(p, &image), budget)?.len() == 1;
    Ok(dense::monic(p, image).filter(|_| is_separable))
}

/// A root of a separable polynomial modulo a small prime.
pub(super) fn root(p: &Prime, f: &[u64], budget: &Budget) -> Result<Option<u64>> {
    let t = [0, p.word(1)];
    let linear = gcd(
        p,
        f,
        dense::sub(p, dense::pow_mod(p, &t, p.value, f, budget)?, &t),
        budget,
    )?;
    Ok(roots_of_split(p, &linear).next())
}

/// The roots of a product of distinct linear factors, by trying each residue of a small prime.
fn roots_of_split(p: &Prime, linear: &[u64]) -> impl Iterator<Item = u64> {
    let residues = (0..p.value).map(|n| p.word(n));
    let roots = residues.filter(|residue| dense::evaluate(p, linear, residue) == 0);
    roots.take(linear.len() - 1)
}

impl DistinctDegrees<Prime> {
    /// The roots as plain residues. The prime is small.
    pub fn roots(&self, budget: &Budget) -> Result<Vec<u64>> {
        let (p, Some((linear, 1))) = (&self.ring, self.products.first()) else {
            return Ok(Vec::new());
        };
        budget.spend(p.value as usize * linear.len())?;
        Ok(roots_of_split(p, linear)
            .map(|root| p.plain(root))
            .collect())
    }
}

impl<R: Algebra> DistinctDegrees<R> {
    /// `f` is monic and separable.
    pub fn of(ring: R, f: &[R::Element], budget: &Budget) -> Result<Self> {
        let t = [ring.zero(), ring.word(1)];
        let (mut rest, mut power) = (f.to_vec(), conjugate(&ring, t.to_vec(), f, budget)?);
        let mut found = Self {
            ring,
            products: Vec::new(),
            frobenius: Vec::new(),
        };
        for degree in 1.. {
            let ring = &found.ring;
            if rest.len() <= 2 * degree {
                break;
            }
            if degree == 2 {
                let n = rest.len() - 1;
                budget.admit(
                    Limit::Memory,
                    (16 * ring.degree() as u64).saturating_mul((n as u64).pow(2)),
                )?;
                power = dense::rem(ring, power, &rest, budget)?;
                found.frobenius.push(vec![ring.word(1)]);
                for k in 1..n {
                    let row = dense::mul_mod(ring, &power, &found.frobenius[k - 1], &rest, budget)?;
                    found.frobenius.push(row);
                }
            }
            if degree > 1 {
                power = found.qth_power(&power, budget)?;
            }
            let product = gcd(ring, &rest, dense::sub(ring, power.clone(), &t), budget)?;
            if product.len() > 1 {
                rest = dense::div_rem(ring, rest, &product, budget)?.0;
                found.products.push((product, degree));
            }
        }
        if let degree @ 1.. = rest.len() - 1 {
            found.products.push((rest, degree));
        }
        Ok(found)
    }

    fn qth_power(&self, a: &[R::Element], budget: &Budget) -> Result<Dense<R>> {
        let mut power = vec![self.ring.zero(); self.frobenius.len()];
        for (row, c) in self.frobenius.iter().zip(a) {
            dense::add_multiple(&self.ring, &mut power, row, c, budget)?;
        }
        Ok(dense::trimmed(&self.ring, power))
    }

    /// The degree of each irreducible factor.
    pub fn degrees(&self) -> impl Iterator<Item = usize> {
        (self.products.iter()).flat_map(|(product, degree)| {
            std::iter::repeat_n(*degree, (product.len() - 1) / degree)
        })
    }

    /// A polynomial that about half the factors of `product` divide, if `a` is arbitrary. They have
    /// this degree. The norm of `a` to GF(p) is a square or not; for p = 2, its trace is 1 or 0.
    fn splitting(
        &self,
        a: Dense<R>,
        product: &[R::Element],
        degree: usize,
        budget: &Budget,
    ) -> Result<Dense<R>> {
        let (ring, p) = (&self.ring, self.ring.characteristic());
        let combine = |all: Dense<R>, next: &Dense<R>| match p {
            2 => Ok(dense::add(ring, all, next)),
            _ => dense::mul_mod(ring, &all, next, product, budget),
        };
        let (mut all, mut power) = (a.clone(), a);
        for _ in 1..degree {
            power = dense::rem(ring, self.qth_power(&power, budget)?, product, budget)?;
            all = combine(all, &power)?;
        }
        power.clone_from(&all);
        for _ in 1..ring.degree() {
            power = dense::pow_mod(ring, &power, p, product, budget)?;
            all = combine(all, &power)?;
        }
        Ok(dense::sub(
            ring,
            dense::pow_mod(ring, &all, p / 2, product, budget)?,
            &[ring.word(1)],
        ))
    }

    pub fn irreducible_factors(mut self, budget: &Budget) -> Result<Vec<Dense<R>>> {
        let (mut waiting, mut factors, mut trial) =
            (std::mem::take(&mut self.products), Vec::new(), 0);
        let ring = &self.ring;
        // It ends: the trials run through every polynomial, and about half of these split a product.
        while let Some((product, degree)) = waiting.pop() {
            if product.len() == degree + 1 {
                factors.push(product);
                continue;
            }
            let a = with_digits(
                ring,
                product.len() - 1,
                trial_digits(trial, ring.characteristic()),
            );
            let splitting = self.splitting(dense::trimmed(ring, a), &product, degree, budget)?;
            let part = gcd(ring, &product, splitting, budget)?;
            let rest = dense::div_rem(ring, product, &part, budget)?.0;
            trial = if part.len() > 1 && rest.len() > 1 {
                0
            } else {
                trial + 1
            };
            let pieces = [part, rest].into_iter().filter(|piece| piece.len() > 1);
            waiting.extend(pieces.map(|piece| (piece, degree)));
        }
        Ok(factors)
    }
}
