//! The colength of (f, f_x, f_y), by Buchberger's algorithm in a local order.
//!
//! Monomials are numbered by their weight, and those from some weight on are dropped, so no
//! reduction is endless. In two variables only neighbours on the staircase need their S-polynomial.

use super::scalars::Scalars;
use super::sum::{Sum, Terms};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Integer, gcd_u64};
use crate::polynomial::{Exponents, Field, Polynomial, sort_by_level};

/// Coprime weights of the variables. Monomials lighter than their product have distinct weights.
#[derive(Clone, Copy)]
pub(super) struct Weights {
    x: u64,
    pub y: u64,
    /// The inverse of `y` modulo `x`.
    inverse: u64,
}

impl Weights {
    /// They tell apart the monomials below the line from x^width to y^height.
    fn new(width: u64, height: u64, budget: &Budget) -> Result<Self> {
        // Exponents stay below 2^31, so weights do not overflow.
        budget.admit(Limit::Exponent, width.max(height))?;
        let y = (width..).find(|&y| gcd_u64(y, height) == 1).unwrap_or(1);
        let inverse = Integer::from(y).inverse_modulo(&height.into());
        let inverse = inverse.and_then(|n| n.to_i64()).unwrap_or(0);
        Ok(Self {
            x: height,
            y,
            inverse: inverse.rem_euclid(height as i64) as u64,
        })
    }

    fn of(&self, (i, j): Exponents) -> u64 {
        i * self.x + j * self.y
    }

    fn monomial(&self, weight: u64) -> Exponents {
        let j = match weight.checked_mul(self.inverse) {
            Some(product) => product % self.x,
            None => weight % self.x * self.inverse % self.x,
        };
        ((weight - j * self.y) / self.x, j)
    }

    /// The number of monomials lighter than `bound` that none of `leads` divides. Those ascend in y.
    pub fn count(&self, bound: u64, leads: &[Exponents]) -> u64 {
        let row = |j: u64| {
            let lead = leads[..leads.partition_point(|lead| lead.1 <= j)].last();
            let width = (bound - j * self.y).div_ceil(self.x);
            lead.map_or(width, |lead| width.min(lead.0))
        };
        (0..bound.div_ceil(self.y)).map(row).sum()
    }
}

pub(super) struct Problem<F: Field> {
    /// They have no denominators.
    generators: [Polynomial<F>; 3],
    /// About the colength.
    expected: u64,
}

/// The colength of the ideal with all the monomials from the weight `bound` on.
pub(super) struct Staircase {
    pub colength: u64,
    pub weights: Weights,
    pub bound: u64,
    /// Whether the ideal itself is known to hold those monomials.
    is_closed: bool,
}

impl Staircase {
    /// The least degree of which all monomials have the weight `bound` or more.
    pub fn degree(&self) -> u64 {
        self.bound.div_ceil(self.weights.x.min(self.weights.y))
    }
}

impl<F: Field> Problem<F> {
    /// `f` is reduced and singular, and has no denominators.
    pub fn new(f: Polynomial<F>, expected: u64, field: &F, budget: &Budget) -> Result<Self> {
        Ok(Self {
            generators: [
                f.derivative_y(field, budget)?,
                f.derivative_x(field, budget)?,
                f,
            ],
            expected,
        })
    }

    /// About where the Newton polygon, continued, meets the two axes.
    pub fn intercepts(f: &Polynomial<F>) -> [u64; 2] {
        let least = |axis: usize, row: u32| {
            let points = f.terms().iter().map(|t| [t.x, t.y]);
            let on_row = points.filter(|point| point[1 - axis] == row);
            on_row.map(|point| u64::from(point[axis])).min()
        };
        let [a, b] = [0, 1].map(|axis| (least(axis, 0), least(axis, 1).unwrap_or(1)));
        [(a, b), (b, a)].map(|((own, next), (other, others_next))| {
            own.unwrap_or(next + next / (other.unwrap_or(others_next + 1).max(2) - 1))
        })
    }

    /// The staircase of the ideal itself. `None` if the scalars fail, or its colength exceeds `most`.
    pub fn solve<S: Scalars<F>>(
        &self,
        scalars: &S,
        most: u64,
        budget: &Budget,
    ) -> Result<Option<Staircase>> {
        self.solve_within(scalars, most, u32::MAX, budget)
    }

    /// As [`Self::solve`], and `None` after so many `rounds`, each of which doubles the degrees.
    pub fn solve_within<S: Scalars<F>>(
        &self,
        scalars: &S,
        most: u64,
        rounds: u32,
        budget: &Budget,
    ) -> Result<Option<Staircase>> {
        // The Hessian, which ends the staircase of the derivatives, has about twice the weight of f.
        let [mut width, mut height] =
            Self::intercepts(&self.generators[2]).map(|intercept| 2 * intercept);
        // It ends: until the staircase closes, the colength grows without bound.
        for _ in 0..rounds {
            let weights = Weights::new(width, height, budget)?;
            let truncated = self.truncated(weights, weights.x * weights.y, budget)?;
            match truncated.staircase(scalars, budget)? {
                Some(found) if found.colength > most => return Ok(None),
                Some(found) if !found.is_closed => (width, height) = (2 * width, 2 * height),
                found => return Ok(found),
            }
        }
        Ok(None)
    }

    /// The ideal with all the monomials from the weight `bound` on.
    pub fn truncated(
        &self,
        weights: Weights,
        bound: u64,
        budget: &Budget,
    ) -> Result<Truncated<'_, F>> {
        let mut generators = Vec::new();
        for generator in &self.generators {
            budget.spend(16 * generator.terms().len())?;
            let terms = generator.terms().iter();
            let weighed = terms.map(|t| (weights.of((t.x.into(), t.y.into())), &t.coefficient));
            let mut terms = Vec::with_capacity(generator.terms().len());
            terms.extend(weighed.filter(|term| term.0 < bound));
            sort_by_level(&mut terms, |term| term.0);
            generators.extend((!terms.is_empty()).then_some(terms));
        }
        Ok(Truncated {
            generators,
            weights,
            bound,
            expected: self.expected,
        })
    }
}

pub(super) struct Truncated<'a, F: Field> {
    pub generators: Vec<Terms<&'a F::Element>>,
    pub weights: Weights,
    pub bound: u64,
    expected: u64,
}

impl<F: Field> Truncated<'_, F> {
    /// `None` if the scalars fail.
    pub fn staircase<S: Scalars<F>>(
        &self,
        scalars: &S,
        budget: &Budget,
    ) -> Result<Option<Staircase>> {
        let (weights, bound) = (self.weights, self.bound);
        let mut basis = Basis {
            scalars,
            weights,
            bound,
            is_closed: false,
            rules: Vec::with_capacity(16),
            waiting: Vec::new(),
            sum: Sum::new(bound, self.expected, scalars.zero()),
            budget,
        };
        for generator in &self.generators {
            budget.spend(8 * generator.len())?;
            let terms = generator
                .iter()
                .map(|&(weight, c)| (weight, scalars.image(c)));
            basis.waiting.push(terms.collect());
        }
        while let Some(start) = basis.load_next()? {
            if !basis.reduce(start)? {
                return Ok(None);
            }
        }
        let leads: Vec<_> = basis.rules.iter().map(|rule| rule.lead).collect();
        budget.spend((basis.bound / weights.y) as usize)?;
        Ok(Some(Staircase {
            colength: weights.count(basis.bound, &leads),
            weights,
            bound: basis.bound,
            is_closed: basis.is_closed,
        }))
    }
}

/// An element of the basis: modulo the ideal, the monomial `lead` equals the heavier `tail`.
struct Rule<T> {
    lead: Exponents,
    tail: Terms<T>,
    bytes: u64,
    /// Whether its S-polynomial with the next rule has been reduced.
    is_paired: bool,
}

struct Basis<'a, 'b, F: Field, S: Scalars<F>> {
    scalars: &'a S,
    weights: Weights,
    bound: u64,
    is_closed: bool,
    /// The exponents of y ascend, and those of x descend.
    rules: Vec<Rule<S::Scalar>>,
    waiting: Vec<Terms<S::Scalar>>,
    sum: Sum<S::Scalar>,
    budget: &'a Budget<'b>,
}

impl<F: Field, S: Scalars<F>> Basis<'_, '_, F, S> {
    /// Puts the lightest polynomial or S-polynomial that is left into the sum, and gives its weight.
    fn load_next(&mut self) -> Result<Option<u64>> {
        let (scalars, budget, bound) = (self.scalars, self.budget, self.bound);
        let pairs = self.rules.windows(2).enumerate();
        let open = pairs.filter(|(_, pair)| !pair[0].is_paired);
        let lcm = |pair: &[Rule<_>]| self.weights.of((pair[0].lead.0, pair[1].lead.1));
        let pairs = open.map(|(k, pair)| (lcm(pair), true, k));
        let waiting = self.waiting.iter().enumerate();
        let lightest = pairs.chain(waiting.map(|(k, f)| (f[0].0, false, k))).min();
        let Some((weight, is_pair, k)) = lightest.filter(|next| next.0 < bound) else {
            return Ok(None);
        };
        budget.spend(8 * self.rules.len() + (bound - weight).min(1 << 21) as usize / 32)?;
        let (one, minus_one) = (scalars.image(&F::ONE), scalars.minus_one());
        if is_pair {
            self.rules[k].is_paired = true;
            for (rule, sign) in self.rules[k..].iter().zip([one, minus_one]) {
                let shift = weight - self.weights.of(rule.lead);
                (self.sum).add((&sign, shift), &rule.tail, bound, scalars, budget)?;
            }
        } else {
            let terms = self.waiting.swap_remove(k);
            self.sum.add((&one, 0), &terms, bound, scalars, budget)?;
        }
        Ok(Some(weight))
    }

    /// Empties the sum, and makes a rule of what remains of it. False if the scalars fail.
    fn reduce(&mut self, mut start: u64) -> Result<bool> {
        let (scalars, budget, bound) = (self.scalars, self.budget, self.bound);
        while let Some((weight, c)) = self.sum.pop(start, scalars) {
            if scalars.is_spent(budget) {
                return Ok(false);
            }
            start = weight + 1;
            let (i, j) = self.weights.monomial(weight);
            let low = &self.rules[..self.rules.partition_point(|rule| rule.lead.1 <= j)];
            let divisors = low.iter().rev().take_while(|rule| rule.lead.0 <= i);
            if let Some(rule) = divisors.min_by_key(|rule| rule.bytes) {
                let shift = weight - self.weights.of(rule.lead);
                (self.sum).add((&c, shift), &rule.tail, bound, scalars, budget)?;
                continue;
            }
            let Some(inverse) = scalars.inverse(&c, budget)? else {
                return Ok(false);
            };
            let factor = scalars.mul(&inverse, &scalars.minus_one(), budget)?;
            let mut tail = Vec::with_capacity(self.sum.most_terms());
            while let Some((weight, c)) = self.sum.pop(start, scalars) {
                budget.spend(4 + scalars.cost(&c))?;
                tail.push((weight, scalars.mul(&c, &factor, budget)?));
                start = weight + 1;
            }
            self.insert((i, j), tail)?;
            break;
        }
        Ok(true)
    }

    /// The rules whose leads the new one divides are to be reduced again.
    fn insert(&mut self, lead: Exponents, tail: Terms<S::Scalar>) -> Result<()> {
        let first = self.rules.partition_point(|rule| rule.lead.1 < lead.1);
        let end = first + self.rules[first..].partition_point(|rule| rule.lead.0 >= lead.0);
        let rule = Rule {
            lead,
            bytes: tail.iter().map(|(_, c)| 8 + self.scalars.bytes(c)).sum(),
            tail,
            is_paired: false,
        };
        for mut old in self.rules.splice(first..end, [rule]) {
            let lead = (self.weights.of(old.lead), self.scalars.minus_one());
            old.tail.insert(0, lead);
            self.waiting.push(old.tail);
        }
        if let Some(before) = first.checked_sub(1) {
            self.rules[before].is_paired = false;
        }
        // Once there is a lead on each axis, the ideal holds all monomials past the highest corner.
        if self.rules[0].lead.1 == 0 && self.rules[self.rules.len() - 1].lead.0 == 0 {
            let corner = |pair: &[Rule<_>]| (pair[0].lead.0 - 1, pair[1].lead.1 - 1);
            let corners = self.rules.windows(2).map(corner);
            let past = corners.map(|corner| self.weights.of(corner) + 1).max();
            if let Some(past) = past.filter(|&past| past <= self.bound) {
                (self.bound, self.is_closed) = (past, true);
            }
        }
        let bytes = self.rules.iter().map(|rule| rule.bytes).sum();
        self.budget.admit(Limit::Memory, bytes)
    }
}
