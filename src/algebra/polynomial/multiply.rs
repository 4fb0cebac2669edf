//! Products, powers and exact quotients, refused before they outgrow the limits.

use std::borrow::Cow;

use super::accumulator::{Accumulator, Packing};
use super::words::word_product;
use super::{Polynomial, Term, kronecker};
use crate::algebra::{Field, Integer, Number};
use crate::budget::{Budget, Limit};
use crate::error::Result;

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

impl Polynomial {
    /// The longest integer in a coefficient, and the most coordinates that a product can have.
    fn size(&self, field: &Field) -> (u64, usize) {
        let is_rational = self.0.iter().all(|term| term.coefficient.is_rational());
        let bits = self.0.iter().map(|term| term.coefficient.bits()).max();
        (
            bits.unwrap_or(0),
            if is_rational { 1 } else { field.degree() },
        )
    }

    pub fn mul(&self, other: &Self, field: &Field, budget: &Budget) -> Result<Self> {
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
        let packing = Packing(y + 1);
        let ((a_first, a_last), (b_first, b_last)) = (packing.range(short), packing.range(long));
        let products = short.0.len() as u64 * long.0.len() as u64;
        let admit = |short: &Self, long: &Self| {
            let (a, b) = (short.size(field), long.size(field));
            let terms = products
                .min(a_last + b_last - a_first - b_first + 1)
                .min(budget.limit(Limit::Terms));
            admit_size(terms, a.0 + b.0 - 1, a.1.max(b.1), budget)
        };
        if let [factor] = short.terms() {
            admit(short, long)?;
            let product = |term: &Term| {
                let coefficient =
                    field.checked_mul(&term.coefficient, &factor.coefficient, budget)?;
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
        let dense = match kronecker::product([&short, &long], packing, budget)? {
            None => word_product([&short, &long], packing, keys, budget)?,
            product => product,
        };
        let product = match dense {
            Some(product) => product,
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
        product.over(&(&short_denominator * &long_denominator), budget)
    }

    /// The polynomial times a common denominator of its coefficients, and that denominator.
    fn over_one_denominator(&self, budget: &Budget) -> Result<(Cow<'_, Self>, Integer)> {
        let mut denominator = Integer::ONE;
        for term in self
            .0
            .iter()
            .filter(|term| !term.coefficient.denominator().is_one())
        {
            budget.spend(denominator.words() * term.coefficient.words())?;
            denominator = denominator.lcm(term.coefficient.denominator());
            admit_size(self.0.len() as u64, denominator.bits(), 1, budget)?;
        }
        if denominator.is_one() {
            return Ok((Cow::Borrowed(self), denominator));
        }
        let cleared = self.scaled(
            &denominator.clone().into(),
            const { &Field::RATIONALS },
            budget,
        )?;
        Ok((Cow::Owned(cleared), denominator))
    }

    fn over(mut self, denominator: &Integer, budget: &Budget) -> Result<Self> {
        for term in self.0.iter_mut().filter(|_| !denominator.is_one()) {
            budget.spend(term.coefficient.words() * denominator.words())?;
            term.coefficient = term.coefficient.scaled(&Integer::ONE, denominator);
        }
        Ok(self)
    }

    pub fn pow(&self, exponent: u64, field: &Field, budget: &Budget) -> Result<Self> {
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
            _ => self.pow_by_recurrence(exponent, field, budget),
        }
    }

    /// Miller's recurrence: `g = f^n` solves `f g' = n f' g`, which gives each term of `g` from
    /// the earlier ones.
    fn pow_by_recurrence(&self, n: u64, field: &Field, budget: &Budget) -> Result<Self> {
        let terms = self.most_terms_of_power(n);
        budget.admit(Limit::Terms, terms)?;
        let (bits, coordinates) = self.size(field);
        admit_size(
            terms,
            (bits - 1 + u64::from(self.0.len().next_power_of_two().ilog2())).saturating_mul(n),
            coordinates,
            budget,
        )?;

        let packing = Packing(u64::from(self.degrees().1) * n + 1);
        let (first, last) = packing.range(self);
        let (lowest, span) = (&self.0[0].coefficient, n * (last - first));
        let divisor = field.divisor(lowest, budget)?;
        let mut sums = Accumulator::new(0, span, terms.saturating_mul(self.0.len() as u64), budget);
        let (mut power, mut key, mut coefficient) = (Vec::new(), 0, field.pow(lowest, n, budget)?);
        loop {
            for term in &self.0[1..] {
                let step = packing.key(term) - first;
                if key + step <= span {
                    let weight = Integer::from(i128::from(n * step) - i128::from(key));
                    sums.add_product(
                        key + step,
                        &term.coefficient.times(&weight),
                        &coefficient,
                        field,
                        budget,
                    )?;
                }
            }
            budget.admit(Limit::CoefficientBits, coefficient.bits())?;
            power.push(packing.term(n * first + key, coefficient));
            let Some((next, sum)) = sums.pop_first() else {
                return Ok(Self(power));
            };
            (key, coefficient) = (
                next,
                divisor
                    .divide(&sum, budget)?
                    .scaled(&Integer::ONE, &next.into()),
            );
        }
    }

    /// The lesser of the number of multisets of terms and of the monomials within the degrees.
    fn most_terms_of_power(&self, n: u64) -> u64 {
        let width = |degree: fn(&Term) -> u64| {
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
    pub fn div_exact(
        &self,
        divisor: &Self,
        field: &Field,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        if self.is_zero() {
            return Ok(Some(Self::default()));
        }
        let ((x, y), (divisor_x, divisor_y)) = (self.degrees(), divisor.degrees());
        let (Some(most_x), Some(most_y)) = (x.checked_sub(divisor_x), y.checked_sub(divisor_y))
        else {
            return Ok(None);
        };
        if let Some(quotient) = kronecker::quotient(self, divisor, budget)? {
            return Ok(Some(quotient));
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
            rest.add_product(
                packing.key(term),
                &term.coefficient,
                &Number::ONE,
                field,
                budget,
            )?;
        }
        let (mut quotient, mut bytes) = (Vec::new(), 0);
        while let Some((key, sum)) = rest.pop_first() {
            let mut term = packing.term(key, by_lowest.divide(&sum, budget)?);
            match (term.x.checked_sub(lowest.x), term.y.checked_sub(lowest.y)) {
                (Some(x), Some(y)) if x <= most_x && y <= most_y => (term.x, term.y) = (x, y),
                _ => return Ok(None),
            }
            bytes += 8 + term.coefficient.bytes();
            budget.admit(Limit::Memory, bytes)?;
            let negated = -&term.coefficient;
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
