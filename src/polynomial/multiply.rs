//! Products, powers and exact quotients, refused before they outgrow the limits.

use std::borrow::Cow;
use std::ops::ControlFlow::Break;

use super::accumulator::{Accumulator, Packing, merged_product};
use super::{flat, words};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Integer};
use crate::polynomial::{Field, Polynomial, Term};

/// Admits `terms` coefficients of `bits` bits in each coordinate.
fn admit_size(terms: u64, bits: u64, coordinates: usize, budget: &Budget) -> Result<()> {
    budget.admit(Limit::CoefficientBits, bits)?;
    let each = if bits < 64 { 24 } else { 72 + bits / 8 };
    budget.admit(
        Limit::Memory,
        terms
            .saturating_mul(each)
            .saturating_mul(coordinates as u64),
    )
}

impl<F: Field> Polynomial<F> {
    /// The longest integer in a coefficient, and the most coordinates that a product can have.
    fn size(&self, field: &F) -> (u64, usize) {
        let is_rational = self.0.iter().all(|term| term.coefficient.length() == 1);
        let bits = self.0.iter().map(|term| term.coefficient.bits()).max();
        (
            bits.unwrap_or(0),
            if is_rational { 1 } else { field.degree() },
        )
    }

    /// Whether the product is a few products of words, which cost less than an estimate of them.
    pub fn is_small_with(&self, other: &Self) -> bool {
        self.0.len().saturating_mul(other.0.len()) <= 12
            && (self.0.iter().chain(&other.0)).all(|term| term.coefficient.bytes() <= 16)
    }

    pub fn mul(&self, other: &Self, field: &F, budget: &Budget) -> Result<Self> {
        let (short, long) = if self.0.len() <= other.0.len() {
            (self, other)
        } else {
            (other, self)
        };
        if short.is_zero() {
            return Ok(Self::default());
        }
        let (a, b) = (short.degrees(), long.degrees());
        let (x, y) = (
            u64::from(a.0) + u64::from(b.0),
            u64::from(a.1) + u64::from(b.1),
        );
        budget.admit(Limit::Exponent, x.max(y))?;
        if short.is_small_with(long) {
            let mut terms = Vec::with_capacity(short.0.len() * long.0.len());
            for (a, b) in (short.0.iter()).flat_map(|a| long.0.iter().map(move |b| (a, b))) {
                terms.push(Term {
                    x: a.x + b.x,
                    y: a.y + b.y,
                    coefficient: field.mul(&a.coefficient, &b.coefficient, budget)?,
                });
            }
            budget.admit(Limit::Terms, terms.len() as u64)?;
            return Self::from_terms(terms, field, budget);
        }
        let packing = Packing(y + 1);
        let ((a_first, a_last), (b_first, b_last)) = (packing.range(short), packing.range(long));
        let products = short.0.len() as u64 * long.0.len() as u64;
        let admit = |short: &Self, long: &Self| {
            let (a, b) = (short.size(field), long.size(field));
            let terms = products
                .min(a_last + b_last - a_first - b_first + 1)
                .min(budget.limit(Limit::Terms));
            admit_size(terms, (a.0 + b.0).saturating_sub(1), a.1.max(b.1), budget)
        };
        if let [factor] = short.terms() {
            admit(short, long)?;
            let product = |term: &Term<F>| {
                let coefficient = field.mul(&term.coefficient, &factor.coefficient, budget)?;
                Ok(Term {
                    x: term.x + factor.x,
                    y: term.y + factor.y,
                    coefficient,
                })
            };
            return long.0.iter().map(product).collect::<Result<_>>().map(Self);
        }
        // Sums of fractions would take a gcd for each product.
        let (short, short_denominator) = short.over_one_denominator(budget)?;
        let (long, long_denominator) = long.over_one_denominator(budget)?;
        admit(&short, &long)?;
        let keys = (a_first + b_first, a_last + b_last);
        let dense = match flat::product([&short, &long], packing, field, budget)? {
            None => words::product([&short, &long], packing, field, budget)?,
            product => product,
        };
        let product = match dense {
            Some(product) => product,
            None if short.0.len() <= 6 && keys.1 - keys.0 > 4 * products => {
                merged_product([&short, &long], field, budget)?
            }
            None => {
                let mut sums = Accumulator::new(keys.0, keys.1, products, budget);
                for a in short.terms() {
                    for b in long.terms() {
                        sums.add_product(
                            packing.key(a) + packing.key(b),
                            &a.coefficient,
                            &b.coefficient,
                            field,
                            budget,
                        )?;
                    }
                }
                let terms = std::iter::from_fn(|| sums.pop_first())
                    .map(|(key, sum)| packing.term(key, sum));
                Self(terms.collect())
            }
        };
        product.over(
            &field.mul(&short_denominator, &long_denominator, budget)?,
            field,
            budget,
        )
    }

    /// The polynomial times a common denominator of its coefficients, and that denominator.
    fn over_one_denominator(&self, budget: &Budget) -> Result<(Cow<'_, Self>, F::Element)> {
        let coefficients = self.0.iter().map(|term| &term.coefficient);
        let common = F::Element::common_denominator(coefficients, self.0.len(), budget)?;
        if common.is_one() {
            return Ok((Cow::Borrowed(self), common));
        }
        let clear = |term: &Term<F>| {
            budget.spend(term.coefficient.words() * common.words())?;
            Ok(Term {
                coefficient: term.coefficient.cleared(&common, budget)?,
                ..*term
            })
        };
        let cleared = self.0.iter().map(clear).collect::<Result<_>>()?;
        Ok((Cow::Owned(Self(cleared)), common))
    }

    fn over(mut self, denominator: &F::Element, field: &F, budget: &Budget) -> Result<Self> {
        if !denominator.is_one() {
            let divisor = field.divisor(denominator, budget)?;
            for term in &mut self.0 {
                term.coefficient = field.divide(&term.coefficient, &divisor, budget)?;
            }
        }
        Ok(self)
    }

    pub fn pow(&self, exponent: u64, field: &F, budget: &Budget) -> Result<Self> {
        let (x, y) = self.degrees();
        budget.admit(
            Limit::Exponent,
            u64::from(x.max(y)).saturating_mul(exponent),
        )?;
        match (exponent, self.terms()) {
            (0, _) => Ok(Self::one()),
            (1, _) | (_, []) => Ok(self.clone()),
            (2, _) => self.mul(self, field, budget),
            (_, [term]) => {
                let scaled = |k: u32| (u64::from(k) * exponent) as u32;
                Ok(Self::monomial(
                    field.pow(&term.coefficient, exponent, budget)?,
                    scaled(x),
                    scaled(y),
                ))
            }
            _ if field.can_divide_up_to(u64::from(x.max(y)) * exponent) => {
                self.pow_by_recurrence(exponent, field, budget)
            }
            _ => self.pow_by_digits(exponent, field, budget),
        }
    }

    /// Horner's rule on the digits of `n` in base p, since a p-th power is taken term by term.
    fn pow_by_digits(&self, n: u64, field: &F, budget: &Budget) -> Result<Self> {
        let (p, mut power) = (field.characteristic(), Self::one());
        for place in (0..=n.ilog(p)).rev() {
            for term in &mut power.0 {
                (term.x, term.y) = (term.x * p as u32, term.y * p as u32);
                term.coefficient = field.pow(&term.coefficient, p, budget)?;
            }
            for _ in 0..n / p.pow(place) % p {
                power = power.mul(self, field, budget)?;
            }
        }
        Ok(power)
    }

    /// Miller's recurrence: `g = f^n` solves `f g' = n f' g`, which gives each term of `g` from
    /// the earlier ones. The derivative is in x, or in y for the first column, so that the recurrence
    /// divides by nothing above the degrees of `g`.
    fn pow_by_recurrence(&self, n: u64, field: &F, budget: &Budget) -> Result<Self> {
        let terms = self.most_terms_of_power(n);
        budget.admit(Limit::Terms, terms)?;
        let (bits, coordinates) = self.size(field);
        let carries = u64::from(self.0.len().next_power_of_two().ilog2());
        let growth = bits.checked_sub(1).map_or(0, |bits| bits + carries);
        admit_size(terms, growth.saturating_mul(n), coordinates, budget)?;
        if let Some(power) = words::power(self, n, terms, field, budget)? {
            return Ok(power);
        }

        let packing = Packing(u64::from(self.degrees().1) * n + 1);
        let (first, last) = packing.range(self);
        let (lowest, span) = (&self.0[0].coefficient, n * (last - first));
        let divisor = field.divisor(lowest, budget)?;
        let mut sums = Accumulator::new(0, span, terms.saturating_mul(self.0.len() as u64), budget);
        let (mut power, mut key, coefficient) = (Vec::new(), 0, field.pow(lowest, n, budget)?);
        let origin = &self.0[0];
        let offset = |term: &Term<F>, power: u64| {
            [(term.x, origin.x), (term.y, origin.y)]
                .map(|(k, least)| i64::from(k) - (u64::from(least) * power) as i64)
        };
        let mut last: Term<F> = packing.term(n * first, coefficient);
        loop {
            budget.admit(Limit::CoefficientBits, last.coefficient.bits())?;
            let here = offset(&last, n);
            for term in &self.0[1..] {
                let (target, step) = (key + packing.key(term) - first, offset(term, 1));
                if target <= span {
                    let variable = usize::from(here[0] + step[0] == 0);
                    let weight = Integer::from(n as i64 * step[variable] - here[variable]);
                    sums.add_product(
                        target,
                        &field.times(&term.coefficient, &weight),
                        &last.coefficient,
                        field,
                        budget,
                    )?;
                }
            }
            power.push(last);
            let Some((next, sum)) = sums.pop_first() else {
                return Ok(Self(power));
            };
            (key, last) = (
                next,
                packing.term(n * first + next, field.divide(&sum, &divisor, budget)?),
            );
            let ([0, weight] | [weight, _]) = offset(&last, n);
            last.coefficient =
                field.quotient(&last.coefficient, &field.integer(weight.into()), budget)?;
        }
    }

    /// The lesser of the number of multisets of terms and of the monomials within the degrees.
    fn most_terms_of_power(&self, n: u64) -> u64 {
        let width = |degree: fn(&Term<F>) -> u64| {
            let degrees = || self.0.iter().map(degree);
            (degrees().max().unwrap_or(0) - degrees().min().unwrap_or(0)) * n + 1
        };
        let (x, y) = (width(|term| term.x.into()), width(|term| term.y.into()));
        let in_box = x.min(y).saturating_mul(
            x.max(y)
                .min(width(|term| u64::from(term.x) + u64::from(term.y))),
        );
        let multisets =
            (1..self.0.len() as u64).try_fold(1u64, |count, k| Some(count.checked_mul(n + k)? / k));
        multisets.map_or(in_box, |count| count.min(in_box))
    }

    /// The quotient, if `divisor` divides exactly. The divisor is not zero.
    pub fn div_exact(&self, divisor: &Self, field: &F, budget: &Budget) -> Result<Option<Self>> {
        if self.is_zero() || divisor.is_one() {
            return self.copy(budget).map(Some);
        }
        let ((x, y), (divisor_x, divisor_y)) = (self.degrees(), divisor.degrees());
        let (Some(most_x), Some(most_y)) = (x.checked_sub(divisor_x), y.checked_sub(divisor_y))
        else {
            return Ok(None);
        };
        if let Break(quotient) = flat::quotient(self, divisor, field, budget)? {
            return Ok(quotient);
        }
        let (packing, lowest) = (Packing(u64::from(y) + 1), &divisor.0[0]);
        let by_lowest = field.divisor(&lowest.coefficient, budget)?;
        let last_key = (u64::from(x) + 1) * packing.0 - 1;
        let mut rest = Accumulator::new(
            packing.range(self).0,
            last_key,
            4 * self.0.len() as u64,
            budget,
        );
        for term in self.terms() {
            rest.add_product(packing.key(term), &term.coefficient, &F::ONE, field, budget)?;
        }
        let (mut quotient, mut bytes) = (Vec::new(), 0);
        while let Some((key, sum)) = rest.pop_first() {
            let mut term: Term<F> = packing.term(key, field.divide(&sum, &by_lowest, budget)?);
            match (term.x.checked_sub(lowest.x), term.y.checked_sub(lowest.y)) {
                (Some(x), Some(y)) if x <= most_x && y <= most_y => (term.x, term.y) = (x, y),
                _ => return Ok(None),
            }
            bytes += 8 + term.coefficient.bytes();
            budget.admit(Limit::Memory, bytes)?;
            let negated = field.negative(&term.coefficient);
            for other in &divisor.0[1..] {
                rest.add_product(
                    packing.key(&term) + packing.key(other),
                    &other.coefficient,
                    &negated,
                    field,
                    budget,
                )?;
            }
            quotient.push(term);
        }
        Ok(Some(Self(quotient)))
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(powers_products_and_quotients_agree, powers, 100);

    fn powers<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let (f, exponent) = (
            Polynomial::random(field, rng.random_range(1..5), 3, rng),
            rng.random_range(1..10),
        );
        let mut lower = Polynomial::one();
        for _ in 1..exponent {
            lower = lower.mul(&f, field, budget)?;
        }
        let power = f.pow(exponent, field, budget)?;
        assert_eq!(power, lower.mul(&f, field, budget)?);
        assert_eq!(power.div_exact(&f, field, budget)?, Some(lower));
        Ok(())
    }

    test_in_every_field!(a_dense_product_is_the_sum_of_its_rows, dense_products, 8);

    fn dense_products<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let scale = [1, 1 << 40, i64::MAX / 200, i64::MAX][rng.random_range(0..4)];
        let mut dense = || {
            Polynomial::random(field, 30, 6, rng)
                .primitive(budget)?
                .scaled(&field.integer(scale.into()), field, budget)
        };
        let (a, b, mut sum) = (dense()?, dense()?, Polynomial::default());
        for term in a.terms() {
            sum = sum.add(
                &b.mul(&Polynomial(vec![term.clone()]), field, budget)?,
                field,
                budget,
            )?;
        }
        assert_eq!(a.mul(&b, field, budget)?, sum);
        Ok(())
    }
}
