//! The gcd of two polynomials over a finite ring, by Brown's evaluation and interpolation in x.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::field::modular::dense::{self, Dense};
use crate::field::modular::{Algebra, digits};
use crate::polynomial::{Field, Polynomial};

/// Where the values of x begin in each attempt. Those that are unlucky over Q are so modulo every
/// prime, so no two attempts begin alike.
pub(super) fn first_point(attempt: u64) -> u64 {
    (attempt + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 3
}

/// Two polynomials over a finite field, or modulo a prime and then without denominators.
pub(super) struct Images<'a, R: Algebra, F: Field> {
    ring: &'a R,
    polynomials: [&'a Polynomial<F>; 2],
    coefficients: [Dense<R>; 2],
    degrees: [(u32, u32); 2],
    attempt: u64,
    points_used: u64,
}

impl<'a, R: Algebra, F: Field> Images<'a, R, F> {
    /// `None` if the prime lowers a degree in y, or that of the leading coefficient in x.
    pub fn new(
        ring: &'a R,
        polynomials: [&'a Polynomial<F>; 2],
        reduce: impl Fn(&F::Element) -> R::Element,
        attempt: u64,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let mut coefficients = [Vec::new(), Vec::new()];
        let degrees = polynomials.map(Polynomial::degrees);
        for ((f, images), (_, height)) in polynomials.iter().zip(&mut coefficients).zip(degrees) {
            budget.admit(Limit::Memory, u64::from(height) * 16 * ring.degree() as u64)?;
            images.reserve(f.0.len());
            for term in f.terms() {
                budget.spend(2 * term.coefficient.words())?;
                images.push(reduce(&term.coefficient));
            }
            let leading = f.terms().iter().rposition(|term| term.y == height);
            if leading.and_then(|k| ring.inverse(&images[k])).is_none() {
                return Ok(None);
            }
        }
        Ok(Some(Self {
            ring,
            polynomials,
            coefficients,
            degrees,
            attempt,
            points_used: 0,
        }))
    }

    /// The next value of x that keeps both degrees in y, and the monic gcd there. Its degree is
    /// at least that of the true gcd. `None` at a zero divisor, or if no point is left.
    pub fn next_gcd(&mut self, budget: &Budget) -> Result<Option<(R::Element, Dense<R>)>> {
        let p = self.ring.characteristic();
        let size = p.pow((1u64 << 63).ilog(p).min(self.ring.degree() as u32));
        // In an extension, consecutive indices fill subspaces, on which a sparse polynomial seems for long
        // stretches to have a lower degree. A step that is prime to p and near the golden section scatters them.
        let section = ((u128::from(size) * 0x9e37_79b9) >> 32) as u64;
        let step = section / p * p + 1;
        // It ends: the points are distinct, and the leading coefficients have few roots.
        while self.points_used < size {
            let offset = u128::from(self.points_used) * u128::from(step);
            let index =
                ((u128::from(first_point(self.attempt)) + offset) % u128::from(size)) as u64;
            let point = self.ring.with_digits(&mut digits(index, p));
            self.points_used += 1;
            let (f, g) = (self.at(0, &point, budget)?, self.at(1, &point, budget)?);
            if [&f, &g]
                .iter()
                .all(|image| image.last().is_some_and(|c| !self.ring.is_zero(c)))
            {
                return Ok(dense::gcd(self.ring, f, g, budget)?.map(|gcd| (point, gcd)));
            }
        }
        Ok(None)
    }

    fn at(&self, k: usize, point: &R::Element, budget: &Budget) -> Result<Dense<R>> {
        let ring = self.ring;
        let mut values = vec![ring.zero(); self.degrees[k].1 as usize + 1];
        let (mut x, mut power) = (0, ring.word(1));
        for (term, c) in self.polynomials[k]
            .terms()
            .iter()
            .zip(&self.coefficients[k])
        {
            if term.x > x {
                budget.spend(16 * ring.cost())?;
                (x, power) = (
                    term.x,
                    ring.mul(&power, &ring.pow(point, (term.x - x).into())),
                );
            }
            let value = &mut values[term.y as usize];
            *value = ring.add(value, &ring.mul(c, &power));
        }
        budget.spend(self.coefficients[k].len() * ring.cost())?;
        Ok(values)
    }

    /// The coefficient of the highest power of y, without its power of x, and that power.
    fn leading_coefficient(&self, k: usize, budget: &Budget) -> Result<(Dense<R>, u32)> {
        let (mut leading, mut lowest) = (Vec::new(), None);
        for (term, c) in self.polynomials[k]
            .terms()
            .iter()
            .zip(&self.coefficients[k])
        {
            if term.y == self.degrees[k].1 && !self.ring.is_zero(c) {
                let degree = term.x - *lowest.get_or_insert(term.x);
                budget.admit(
                    Limit::Memory,
                    u64::from(degree) * 16 * self.ring.degree() as u64,
                )?;
                leading.resize(degree as usize, self.ring.zero());
                leading.push(c.clone());
            }
        }
        Ok((leading, lowest.unwrap_or(0)))
    }

    /// A guess at the gcd without its factors in x alone, as the coefficient of each power of y,
    /// of which the last is monic. `first` came from [`Images::next_gcd`].
    pub fn interpolate(
        &mut self,
        first: (R::Element, Dense<R>),
        budget: &Budget,
    ) -> Result<Option<Vec<Dense<R>>>> {
        let ring = self.ring;
        let ((f, f_order), (g, g_order)) = (
            self.leading_coefficient(0, budget)?,
            self.leading_coefficient(1, budget)?,
        );
        // The gcd's leading coefficient divides this one, so scaled to it the gcd is a polynomial.
        let Some(leading) = dense::gcd(ring, f, g, budget)? else {
            return Ok(None);
        };
        let (mut point, mut values) = first;
        let (mut rows, mut vanishing) = (vec![Vec::new(); values.len()], vec![ring.word(1)]);
        // Later attempts ask for more agreement, so that in the end no coincidence can mislead them.
        let (needed, mut agreeing) = (1 + (self.attempt + 1).ilog2() / 2, 0);
        let greatest_degree = 2 * self.degrees[0].0.min(self.degrees[1].0) as usize;
        // It ends: the degree in x is bounded, that in y can fall only so often, and the points where
        // it rises are roots of a subresultant.
        loop {
            budget.admit(
                Limit::Memory,
                (rows.len() * vanishing.len() * 16 * ring.degree()) as u64,
            )?;
            let scale = ring.mul(
                &dense::evaluate(ring, &leading, &point),
                &ring.pow(&point, f_order.min(g_order).into()),
            );
            let Some(unit) = ring.inverse(&dense::evaluate(ring, &vanishing, &point)) else {
                return Ok(None);
            };
            let mut powers = vec![ring.word(1)];
            (1..vanishing.len()).for_each(|k| powers.push(ring.mul(&powers[k - 1], &point)));
            let mut is_settled = true;
            for (row, value) in rows.iter_mut().zip(&values) {
                budget.spend(row.len() * ring.cost())?;
                let error = row
                    .iter()
                    .zip(&powers)
                    .fold(ring.mul(value, &scale), |error, (c, power)| {
                        ring.sub(&error, &ring.mul(c, power))
                    });
                if !ring.is_zero(&error) {
                    row.resize(vanishing.len(), ring.zero());
                    dense::add_multiple(ring, row, &vanishing, &ring.mul(&error, &unit), budget)?;
                    is_settled = false;
                }
            }
            agreeing = if is_settled { agreeing + 1 } else { 0 };
            if agreeing == needed {
                return without_content(ring, rows, budget);
            }
            // Unlucky points, or a ramified prime, can give values that no polynomial has.
            if !is_settled && vanishing.len() > greatest_degree + 1 {
                return Ok(None);
            }
            vanishing = dense::mul(
                ring,
                &[ring.sub(&ring.zero(), &point), ring.word(1)],
                &vanishing,
                budget,
            )?;
            (point, values) = loop {
                match self.next_gcd(budget)? {
                    Some(next) if next.1.len() > rows.len() => {}
                    Some(next) => break next,
                    None => return Ok(None),
                }
            };
            if values.len() < rows.len() {
                (rows, vanishing, agreeing) =
                    (vec![Vec::new(); values.len()], vec![ring.word(1)], 0);
            }
        }
    }
}

fn without_content<R: Algebra>(
    ring: &R,
    rows: Vec<Dense<R>>,
    budget: &Budget,
) -> Result<Option<Vec<Dense<R>>>> {
    let mut content = Vec::new();
    for row in rows.iter().rev() {
        if content.len() != 1 {
            let Some(common) = dense::gcd(ring, content, row.clone(), budget)? else {
                return Ok(None);
            };
            content = common;
        }
    }
    if content.is_empty() {
        return Ok(None);
    }
    rows.into_iter()
        .map(|row| Ok(Some(dense::div_rem(ring, row, &content, budget)?.0)))
        .collect()
}
