//! One generator for several extensions of a tower, found with traces.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::trial_digits;
use crate::field::{Element, Integer, Univariate};
use crate::polynomial::Field;

/// The trace from a field down to a field below it.
struct Trace<'a, F: Field> {
    /// From the top down, each field with the power sums of its root's conjugates.
    extensions: Vec<(&'a F, Vec<F::Element>)>,
}

impl<'a, F: Field> Trace<'a, F> {
    fn new(mut field: &'a F, base: &F, budget: &Budget) -> Result<Self> {
        let mut extensions = Vec::new();
        while let Some(top) = field.extension().filter(|_| field.degree() > base.degree()) {
            // Newton's identities.
            let (f, n) = (
                top.minimal_polynomial.coefficients(),
                top.minimal_polynomial.degree(),
            );
            let mut sums = vec![field.integer(n.into())];
            for k in 1..n {
                let sum = dot(
                    &top.base,
                    &f[n - k + 1..n],
                    &sums[1..],
                    field.times(&f[n - k], &k.into()),
                    budget,
                )?;
                sums.push(field.negative(&sum));
            }
            extensions.push((field, sums));
            field = &top.base;
        }
        Ok(Self { extensions })
    }

    fn of(&self, a: &F::Element, budget: &Budget) -> Result<F::Element> {
        self.extensions
            .iter()
            .try_fold(a.clone(), |a, (field, sums)| {
                dot(
                    *field,
                    field.in_powers_of_root(&a, budget)?.coefficients(),
                    sums,
                    F::ZERO,
                    budget,
                )
            })
    }

    /// The traces of `start` times the first `count` powers of `element`.
    fn of_powers(
        &self,
        start: &F::Element,
        element: &F::Element,
        count: usize,
        budget: &Budget,
    ) -> Result<Vec<F::Element>> {
        let (mut power, mut traces) = (start.clone(), Vec::with_capacity(count));
        for _ in 0..count {
            traces.push(self.of(&power, budget)?);
            power = self.extensions[0].0.mul(&power, element, budget)?;
        }
        Ok(traces)
    }
}

fn dot<F: Field>(
    field: &F,
    a: &[F::Element],
    b: &[F::Element],
    mut sum: F::Element,
    budget: &Budget,
) -> Result<F::Element> {
    for (a, b) in a.iter().zip(b) {
        budget.spend(a.words() * b.words())?;
        field.add_product(&mut sum, a, b, budget)?;
    }
    Ok(sum)
}

/// An element whose conjugates over `base` are distinct, with its monic
/// characteristic polynomial. `field` is larger than `base`.
pub(super) fn separating_element<F: Field>(
    field: &F,
    base: &F,
    budget: &Budget,
) -> Result<(F::Element, Univariate<F>)> {
    let (trace, n) = (
        Trace::new(field, base, budget)?,
        field.degree() / base.degree(),
    );
    let (p, mut trial) = (field.characteristic(), 0);
    // It ends: two conjugates agree for fewer combinations than there are extensions. A finite field
    // may have too few combinations, but the later trials run through all its elements.
    loop {
        let mut element = F::ZERO;
        if p == 0 || trial < 3 {
            for (extension, _) in trace.extensions.iter().rev() {
                element = field.times(&element, &trial.into());
                field.add(&mut element, &extension.root(), budget)?;
            }
        } else {
            element = with_digits(field, &mut trial_digits(trial - 3, p), budget)?;
        }
        let polynomial = if p == 0 {
            newton(
                &trace.of_powers(&element, &element, n, budget)?,
                base,
                budget,
            )?
        } else {
            // The trace form is not degenerate, so a generator's traces obey no shorter recurrence.
            berlekamp_massey(
                &trace.of_powers(&F::ONE, &element, 2 * n, budget)?,
                base,
                budget,
            )?
        };
        if polynomial.degree() == n
            && polynomial
                .gcd(&polynomial.derivative(base, budget)?, base, budget)?
                .degree()
                == 0
        {
            return Ok((element, polynomial));
        }
        trial += 1;
    }
}

/// The element with these coordinates. It recurses once for each extension, so at most 31 times.
fn with_digits<F: Field>(
    field: &F,
    digits: &mut impl Iterator<Item = u64>,
    budget: &Budget,
) -> Result<F::Element> {
    let Some(top) = field.extension() else {
        return Ok(field.integer(digits.next().unwrap_or(0).into()));
    };
    let coefficients =
        (0..top.minimal_polynomial.degree()).map(|_| with_digits(&top.base, digits, budget));
    Univariate::new(coefficients.collect::<Result<_>>()?).evaluate(&field.root(), field, budget)
}

/// The monic polynomial whose roots have these power sums, in characteristic 0.
fn newton<F: Field>(sums: &[F::Element], field: &F, budget: &Budget) -> Result<Univariate<F>> {
    let mut ascending = vec![F::ONE];
    for k in 1..=sums.len() {
        let sum = dot(field, &ascending, sums, F::ZERO, budget)?;
        ascending.insert(
            0,
            field.quotient(&sum, &field.integer(-&Integer::from(k)), budget)?,
        );
    }
    Ok(Univariate::new(ascending))
}

/// The monic polynomial of the shortest linear recurrence that `sequence` obeys.
fn berlekamp_massey<F: Field>(
    sequence: &[F::Element],
    field: &F,
    budget: &Budget,
) -> Result<Univariate<F>> {
    // The recurrence so far; and the one before its last growth, with its error and where that was.
    let (mut current, mut earlier) = (vec![F::ONE], (vec![F::ONE], F::ONE, 0));
    for end in 1..=sequence.len() {
        let error = dot(
            field,
            &current,
            &sequence[end - current.len()..end],
            F::ZERO,
            budget,
        )?;
        if error.is_zero() {
            continue;
        }
        let needed = end - earlier.2 + earlier.0.len();
        let mut next = vec![F::ZERO; needed.saturating_sub(current.len())];
        next.extend_from_slice(&current);
        let (factor, start) = (
            field.negative(&field.quotient(&error, &earlier.1, budget)?),
            next.len() - needed,
        );
        for (sum, c) in next[start..].iter_mut().zip(&earlier.0) {
            budget.spend(c.words() * factor.words())?;
            field.add_product(sum, c, &factor, budget)?;
        }
        let before = std::mem::replace(&mut current, next);
        if current.len() > before.len() {
            earlier = (before, error, end);
        }
    }
    Ok(Univariate::new(current))
}

/// A field as a simple extension of a field below it.
pub(crate) struct PrimitiveElement<'a, F: Field> {
    field: &'a F,
    base: &'a F,
    minimal_polynomial: Univariate<F>,
    /// For more than one extension: the element, the simple extension, and there the inverse of the
    /// derivative of the minimal polynomial at its root.
    merged: Option<(F::Element, F, F::Element)>,
}

impl<'a, F: Field> PrimitiveElement<'a, F> {
    pub fn new(field: &'a F, base: &'a F, budget: &Budget) -> Result<Self> {
        let (minimal_polynomial, merged) =
            match field.extension().filter(|_| field.degree() > base.degree()) {
                None => (Univariate::new(vec![F::ZERO, F::ONE]), None),
                Some(top) if top.base.degree() == base.degree() => {
                    (top.minimal_polynomial.clone(), None)
                }
                Some(_) => {
                    let (element, polynomial) = separating_element(field, base, budget)?;
                    let simple = base.extend(&polynomial, budget)?;
                    let slope = polynomial.derivative(base, budget)?.evaluate(
                        &simple.root(),
                        &simple,
                        budget,
                    )?;
                    let unit = simple.inverse(&slope, budget)?;
                    (polynomial, Some((element, simple, unit)))
                }
            };
        Ok(Self {
            field,
            base,
            minimal_polynomial,
            merged,
        })
    }

    /// Over the base; the variable itself if the two fields are equal.
    pub fn minimal_polynomial(&self) -> &Univariate<F> {
        &self.minimal_polynomial
    }

    /// `a` as a polynomial in the element, over the base.
    pub fn express(&self, a: &F::Element, budget: &Budget) -> Result<Univariate<F>> {
        if a.length() <= self.base.degree() {
            return Ok(Univariate::new(vec![a.clone()]));
        }
        let Some((element, simple, unit)) = &self.merged else {
            return self.field.in_powers_of_root(a, budget);
        };
        // With f the minimal polynomial of θ, the trace of a f(t) / (t - θ) is a f'(θ) at t = θ.
        let f = self.minimal_polynomial.coefficients();
        let traces = Trace::new(self.field, self.base, budget)?.of_powers(
            a,
            element,
            f.len() - 1,
            budget,
        )?;
        let coefficients = (1..f.len()).map(|k| dot(self.base, &f[k..], &traces, F::ZERO, budget));
        let scaled = Univariate::new(coefficients.collect::<Result<_>>()?).evaluate(
            &simple.root(),
            simple,
            budget,
        )?;
        simple.in_powers_of_root(&simple.mul(&scaled, unit, budget)?, budget)
    }
}

#[cfg(test)]
mod tests {
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(products_are_kept_in_terms_of_one_root, one_root, 40);

    fn one_root<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let (a, b) = (element(field, rng), element(field, rng));
        for base in field.tower() {
            let primitive = PrimitiveElement::new(field, base, budget)?;
            let modulus = primitive.minimal_polynomial();
            assert_eq!(modulus.degree(), field.degree() / base.degree());
            let product = primitive.express(&a, budget)?.mul(
                &primitive.express(&b, budget)?,
                base,
                budget,
            )?;
            assert_eq!(
                product.div_rem(modulus, base, budget)?.1,
                primitive.express(&field.mul(&a, &b, budget)?, budget)?
            );
        }
        Ok(())
    }
}
