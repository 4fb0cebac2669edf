//! Polynomials at large integers, from which their gcds and factors are read back as digits.

use super::Multivariate::{self, Constant, Dense};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Integer;
use crate::field::modular::{Prime, Residues, trial_digits};

/// An integer for each variable, from the greatest variable down.
pub(crate) struct Evaluation(Vec<(u8, Integer)>);

impl Evaluation {
    /// The trials before this one have small integers, from which nothing can be read back.
    pub const FIRST_LARGE: u32 = 2;

    /// Replaces each polynomial by its value. The integers grow with the `trial`, and each is far above
    /// the coefficients that the earlier ones have left, or those of one in so many like `factors`.
    pub fn of(
        polynomials: &mut [Multivariate],
        trial: u32,
        factors: u32,
        budget: &Budget,
    ) -> Result<Self> {
        let mut offsets = trial_digits(trial.into(), 1 << (6 + trial).min(62));
        let mut points = Vec::new();
        while let Some(last) = polynomials.iter().filter_map(Multivariate::variable).max() {
            let height = polynomials.iter().map(Multivariate::height).max();
            let bits = match trial {
                ..Self::FIRST_LARGE => 2,
                _ => (trial - 1) * height.unwrap_or(0) as u32 / factors + 8 * trial,
            };
            let point = &Integer::from(2).pow(bits) + &offsets.next().unwrap_or(0).into();
            let mut words = 0;
            for f in polynomials.iter_mut() {
                *f = f.at(last, &point, budget)?;
                words += f.words() as u64;
                budget.admit(Limit::Memory, 8 * words)?;
            }
            points.push((last, point));
        }
        Ok(Self(points))
    }

    /// The value of a polynomial that has no other variables.
    pub fn image(&self, f: &Multivariate, budget: &Budget) -> Result<Integer> {
        let at =
            |f: Multivariate, (variable, point): &(u8, Integer)| f.at(*variable, point, budget);
        let value = self.0.iter().try_fold(f.clone(), at)?;
        Ok(value.as_integer().cloned().unwrap_or_default())
    }

    /// The polynomial with the least coefficients that has this value.
    pub fn preimage(&self, value: Integer, budget: &Budget) -> Result<Multivariate> {
        (self.0.iter().rev()).try_fold(Constant(value), |value, (variable, point)| {
            value.expanded(*variable, point, budget)
        })
    }
}

impl Multivariate {
    /// The polynomial with `value` in place of `variable`.
    pub fn at(&self, variable: u8, value: &Integer, budget: &Budget) -> Result<Self> {
        match self {
            Dense(own, all) if *own == variable => {
                // The values are far longer than the polynomials whose gcd or factors they give.
                budget.admit(Limit::CoefficientBits, value.bits() * all.len() as u64 / 16)?;
                let (mut so_far, mut reached) = (Self::ZERO, all.len() - 1);
                let mut power = (0, Self::ONE);
                // Horner's rule, with one step over each run of zeros.
                let terms = all.iter().enumerate().rev();
                for (k, c) in terms.filter(|&(k, c)| k == 0 || !c.is_zero()) {
                    let gap = std::mem::replace(&mut reached, k) - k;
                    let added = 1 + gap * value.bits() as usize / 64;
                    let words = so_far.words() + so_far.term_count() * added;
                    budget.admit(Limit::Memory, 8 * words as u64)?;
                    budget.spend(words + 16 * added)?;
                    if power.0 != gap {
                        power = (gap, Constant(value.pow(gap as u32)));
                    }
                    let mut sum = c.clone();
                    sum.accumulate(&so_far, &power.1, budget)?;
                    so_far = sum;
                }
                Ok(so_far)
            }
            Dense(own, all) if *own > variable => {
                let images = all.iter().map(|c| c.at(variable, value, budget));
                Ok(Self::new(*own, images.collect::<Result<_>>()?))
            }
            _ => Ok(self.clone()),
        }
    }

    /// The polynomial with the least coefficients that is this one at `variable = base`. That
    /// variable exceeds all that occur, and `base` is 3 or more.
    fn expanded(mut self, variable: u8, base: &Integer, budget: &Budget) -> Result<Self> {
        let mut digits = Vec::new();
        while !self.is_zero() {
            budget.spend(4 * self.words() * base.words())?;
            let digit = self.map(&|n| n.centred(base));
            self.add_multiple(&digit, &Integer::from(-1));
            self = self.map(&|n| n.quotient(base));
            digits.push(digit);
        }
        Ok(Self::new(variable, digits))
    }

    /// The positive gcd, by Char, Geddes and Gonnet: at an integer beyond twice the coefficients, the
    /// digits of the gcd of the values give the gcd if they give a common divisor.
    pub fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let (low, high) = if self.variable() <= other.variable() {
            (self, other)
        } else {
            (other, self)
        };
        let (variable, all) = match high {
            _ if low.is_one() || high.is_one() => return Ok(Self::ONE),
            _ if low.is_zero() || low == high => return Ok(high.clone().abs()),
            Constant(n) => {
                budget.spend(n.words() * low.words())?;
                return n.gcd_within(&low.content(budget)?, budget).map(Constant);
            }
            Dense(variable, all) => (*variable, all),
        };
        if low.variable() < Some(variable) {
            return all
                .iter()
                .try_fold(low.clone(), |gcd, c| gcd.gcd(c, budget));
        }
        let [lows, highs] = [low.coefficients(variable), all];
        let orders = [lows, highs].map(|f| f.iter().take_while(|c| c.is_zero()).count());
        if orders != [0, 0] {
            // At a large integer, a power of the variable would be as long as any polynomial of its degree.
            let [a, b] = [&lows[orders[0]..], &highs[orders[1]..]];
            let rest =
                Self::new(variable, a.to_vec()).gcd(&Self::new(variable, b.to_vec()), budget)?;
            let mut shifted = vec![Self::ZERO; orders[0].min(orders[1])];
            shifted.extend_from_slice(rest.coefficients(variable));
            return Ok(Self::new(variable, shifted));
        }
        if low.words() + high.words() > 32 && low.is_surely_prime_to(high, variable, budget)? {
            let mut parts = low.coefficients(variable).iter().chain(all);
            return parts.try_fold(Self::ZERO, |gcd, c| gcd.gcd(c, budget));
        }
        let content = (low.content(budget)?).gcd_within(&high.content(budget)?, budget)?;
        let (a, b) = (low.primitive(budget)?, high.primitive(budget)?);
        let mut bits = a.height().min(b.height()) as u32 + 4;
        // It ends: the values of the cofactors share at most a divisor of their resultant, which a large
        // integer keeps apart from the digits.
        loop {
            let powers = all.len().min(low.coefficients(variable).len());
            budget.admit(Limit::CoefficientBits, u64::from(bits) * powers as u64)?;
            let point = &Integer::from(2).pow(bits) + &Integer::from(2 * bits + 1);
            let value = a
                .at(variable, &point, budget)?
                .gcd(&b.at(variable, &point, budget)?, budget)?;
            let guess = value
                .expanded(variable, &point, budget)?
                .primitive(budget)?;
            if a.div_exact(&guess, budget)?.is_some() && b.div_exact(&guess, budget)?.is_some() {
                return Ok(guess.times(&content));
            }
            bits += bits / 2;
        }
    }

    /// Whether one image shows that no common factor has `variable`, the greatest of both.
    fn is_surely_prime_to(&self, other: &Self, variable: u8, budget: &Budget) -> Result<bool> {
        let p = Prime::LARGEST;
        budget.spend(8 * (self.words() + other.words()))?;
        // No short polynomial is likely to favour this point.
        let point =
            Vec::from_iter((0..variable).map(|k| p.pow(&p.word(u64::from(k) + 2), 1 << 40)));
        let residue = |c: &Self| c.residue(&p, &|k| point[usize::from(k)]);
        let [a, b] =
            [self, other].map(|f| Vec::from_iter(f.coefficients(variable).iter().map(residue)));
        let keeps_degree = |image: &[u64]| image.last().is_some_and(|c| !p.is_zero(c));
        Ok(keeps_degree(&a)
            && keeps_degree(&b)
            && p.gcd(a, b, budget)?.is_some_and(|gcd| gcd.len() == 1))
    }

    /// The value modulo `p` where each variable is its coordinate of the `point`.
    pub fn residue(&self, p: &Prime, point: &impl Fn(u8) -> u64) -> u64 {
        match self {
            Constant(n) => p.integer(n),
            Dense(variable, all) => {
                let value = point(*variable);
                let step = |sum: u64, c: &Self| p.add(&p.mul(&sum, &value), &c.residue(p, point));
                all.iter().rev().fold(p.zero(), step)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Its gcd by digits would need an integer of more than 3^30 bits.
    #[test]
    fn polynomials_in_many_variables_are_seen_to_be_coprime() {
        let (mut sum, budget) = (Multivariate::ONE, &Budget::default());
        for k in 0..30 {
            let variable = Multivariate::new(k, vec![Multivariate::ZERO, Multivariate::ONE]);
            sum.add_multiple(&variable, &Integer::from(i64::from(k) + 1));
        }
        let square = sum.mul(&sum, budget).unwrap().times(&6.into());
        let mut neighbour = square.clone();
        neighbour.add_multiple(&Multivariate::ONE, &4.into());
        assert_eq!(square.gcd(&neighbour, budget), Ok(Constant(2.into())));
    }
}
