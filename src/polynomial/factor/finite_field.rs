//! Factorisation over a finite field, by distinct degrees and then by Cantor and Zassenhaus.
//!
//! The rings here are fields, of q elements.

use super::frobenius::{Conjugates, Frobenius, SHORT_DEGREE, conjugate};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::dense::{self, Dense};
use crate::field::modular::{Algebra, Composition, Modulus, Prime, Residues, digits, trial_digits};

/// The products of the irreducible factors of each degree.
pub(super) struct DistinctDegrees<R: Algebra> {
    pub ring: R,
    products: Vec<(Dense<R>, usize)>,
    /// t^q modulo their product.
    conjugate: Dense<R>,
}

fn gcd<R: Algebra>(ring: &R, a: &[R::Element], b: Dense<R>, budget: &Budget) -> Result<Dense<R>> {
    Ok(ring.gcd(a.to_vec(), b, budget)?.unwrap_or_default())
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
    let (p, mut trial) = (ring.characteristic(), 0u64);
    // It ends: the trials run through every polynomial, and about one in `degree` is irreducible.
    loop {
        let mut f = match trial.checked_sub(SHORT) {
            None => with_digits(ring, degree, digits(trial, p)),
            Some(later) => with_digits(ring, degree, trial_digits(later, p)),
        };
        f.push(ring.word(1));
        trial += 1;
        if is_irreducible(ring, &f, budget)? {
            return Ok(f);
        }
    }
}

/// Ben-Or's test, which soon ends for most polynomials. `f` is monic.
pub(super) fn is_irreducible<R: Algebra>(
    ring: &R,
    f: &[R::Element],
    budget: &Budget,
) -> Result<bool> {
    let t = [ring.zero(), ring.word(1)];
    let (mut power, modulus) = (t.to_vec(), Modulus::new(ring, f, budget)?);
    for _ in 0..modulus.degree() / 2 {
        power = conjugate(ring, power, &modulus, budget)?;
        if gcd(ring, f, dense::sub(ring, power.clone(), &t), budget)?.len() > 1 {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The monic multiple of `image`, if that still has `degree` and no repeated factor.
pub(super) fn separable(
    p: &Prime,
    image: Vec<u64>,
    degree: usize,
    budget: &Budget,
) -> Result<Option<Vec<u64>>> {
    let is_separable = image.len() == degree + 1
        && gcd(p, &image, dense::derivative(p, &image, budget)?, budget)?.len() == 1;
    Ok(dense::monic(p, image, budget)?.filter(|_| is_separable))
}

/// A root of a separable polynomial modulo a small prime.
pub(super) fn root(p: &Prime, f: &[u64], budget: &Budget) -> Result<Option<u64>> {
    let t = [0, p.word(1)];
    let power = Modulus::new(p, f, budget)?.pow(&t, p.value, budget)?;
    let linear = gcd(p, f, dense::sub(p, power, &t), budget)?;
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
    /// Only the distinct linear factors of the monic `f`.
    pub fn linear(ring: R, f: &[R::Element], budget: &Budget) -> Result<Self> {
        let t = [ring.zero(), ring.word(1)];
        let conjugate = conjugate(&ring, t.to_vec(), &Modulus::new(&ring, f, budget)?, budget)?;
        let linear = gcd(&ring, f, dense::sub(&ring, conjugate.clone(), &t), budget)?;
        let products = Vec::from_iter((linear.len() > 1).then_some((linear, 1)));
        Ok(Self {
            ring,
            products,
            conjugate,
        })
    }

    /// `f` is monic and separable.
    pub fn of(ring: R, f: &[R::Element], budget: &Budget) -> Result<Self> {
        let (mut parts, mut rest) = (Self::linear(ring, f, budget)?, f.to_vec());
        let Self {
            ring,
            products,
            conjugate,
        } = &mut parts;
        if let Some((linear, _)) = products.first() {
            rest = dense::div_rem(ring, rest, linear, budget)?.0;
        }
        if rest.len() > 4 {
            split_by_degree(ring, &mut rest, conjugate, products, budget)?;
        }
        if let degree @ 1.. = rest.len() - 1 {
            products.push((rest, degree));
        }
        Ok(parts)
    }

    /// The degree of each irreducible factor.
    pub fn degrees(&self) -> impl Iterator<Item = usize> {
        (self.products.iter()).flat_map(|(product, degree)| {
            std::iter::repeat_n(*degree, (product.len() - 1) / degree)
        })
    }

    pub fn irreducible_factors(self, budget: &Budget) -> Result<Vec<Dense<R>>> {
        let (ring, mut waiting, mut factors) = (&self.ring, self.products, Vec::new());
        while let Some((product, degree)) = waiting.pop() {
            if product.len() == degree + 1 {
                factors.push(product);
                continue;
            }
            let part = proper_factor(ring, &product, degree, &self.conjugate, budget)?;
            let rest = dense::div_rem(ring, product, &part, budget)?.0;
            waiting.extend([(part, degree), (rest, degree)]);
        }
        Ok(factors)
    }
}

/// Moves the factors of each degree from `rest`, which has no linear one, to `products`, until what
/// is left is irreducible or 1. `image` is t^q.
///
/// A factor of degree d divides `t^(q^i) - t^(q^j)` if d divides i - j. So baby steps for j and giant
/// steps for i reach every degree, and many degrees share one gcd (Kaltofen and Shoup).
fn split_by_degree<R: Algebra>(
    ring: &R,
    rest: &mut Dense<R>,
    image: &[R::Element],
    products: &mut Vec<(Dense<R>, usize)>,
    budget: &Budget,
) -> Result<()> {
    let f = &Modulus::new(ring, rest, budget)?;
    let (last, block) = (f.degree() / 2, (f.degree() / 2).isqrt());
    let stride = if f.degree() > SHORT_DEGREE { block } else { 1 };
    let mut giant = f.reduce(image.to_vec(), budget)?;
    let mut babies = vec![vec![ring.zero(), ring.word(1)]];
    let baby_step = Frobenius::new(ring, &giant, stride - 1, f, budget)?;
    for _ in 1..stride {
        let next = baby_step.of(ring, &giant, f, budget)?;
        babies.push(std::mem::replace(&mut giant, next));
    }
    let giant_step = Composition::with(&giant, last / stride, f, budget)?;
    let (mut reached, mut first) = (stride, 2);
    while rest.len() > 2 * first {
        let (mut differences, mut all) = (Vec::new(), vec![ring.word(1)]);
        for degree in first..(first + block).min(rest.len().div_ceil(2)) {
            if degree > reached {
                (giant, reached) = (giant_step.of(&giant, f, budget)?, reached + stride);
            }
            let difference = dense::sub(ring, giant.clone(), &babies[reached - degree]);
            all = f.mul(&all, &difference, budget)?;
            differences.push((difference, degree));
        }
        first += differences.len();
        let mut found = gcd(ring, rest, all, budget)?;
        if found.len() > 1 {
            *rest = dense::div_rem(ring, std::mem::take(rest), &found, budget)?.0;
        }
        for (difference, degree) in differences {
            if found.len() <= 2 * degree {
                break;
            }
            let product = gcd(ring, &found, difference, budget)?;
            if product.len() > 1 {
                found = dense::div_rem(ring, found, &product, budget)?.0;
                products.push((product, degree));
            }
        }
        if let degree @ 1.. = found.len() - 1 {
            products.push((found, degree));
        }
    }
    Ok(())
}

/// A proper factor of a product of several irreducible ones of this degree. `image` is t^q.
///
/// Modulo each, the norm of a trial to GF(p) is a square or not; for p = 2, its trace is 1 or 0.
fn proper_factor<R: Algebra>(
    ring: &R,
    product: &[R::Element],
    degree: usize,
    image: &[R::Element],
    budget: &Budget,
) -> Result<Dense<R>> {
    let (f, p) = (&Modulus::new(ring, product, budget)?, ring.characteristic());
    let image = f.reduce(image.to_vec(), budget)?;
    let conjugates = Conjugates::new(ring, image, degree, f, budget)?;
    let combine = |all: Dense<R>, next: &Dense<R>| match p {
        2 => Ok(dense::add(ring, all, next)),
        _ => f.mul(&all, next, budget),
    };
    let mut trial = 0;
    // It ends: the trials run through every polynomial, and about half of these split a product.
    loop {
        let digits = trial_digits(trial, p);
        let a = dense::trimmed(ring, with_digits(ring, f.degree(), digits));
        let mut all = conjugates.combined(ring, a, &combine, f, budget)?;
        let mut power = all.clone();
        for _ in 1..ring.degree() {
            power = f.pow(&power, p, budget)?;
            all = combine(all, &power)?;
        }
        let splitting = dense::sub(ring, f.pow(&all, p / 2, budget)?, &[ring.word(1)]);
        let part = gcd(ring, product, splitting, budget)?;
        if (2..product.len()).contains(&part.len()) {
            return Ok(part);
        }
        trial += 1;
    }
}
