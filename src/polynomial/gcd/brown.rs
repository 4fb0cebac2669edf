//! The gcd of two polynomials over a finite ring, by Brown's evaluation and interpolation in x.

use std::iter::successors;

use super::sparse::Recurrence;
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

/// Whether `f` has a good share of the terms that its degrees allow.
pub(super) fn is_dense<F: Field>(f: &Polynomial<F>, (width, height): (u32, u32)) -> bool {
    (u64::from(width) + 1) * (u64::from(height) + 1) <= 6 * f.terms().len() as u64
}

/// Two polynomials over a finite field, or modulo a prime and then without denominators.
pub(super) struct Images<'a, R: Algebra, F: Field> {
    ring: &'a R,
    polynomials: [&'a Polynomial<F>; 2],
    coefficients: [Dense<R>; 2],
    degrees: [(u32, u32); 2],
    /// Of a dense polynomial, once it is evaluated again: the coefficient of each power of x.
    columns: [Option<R::Rows>; 2],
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
            columns: [None, None],
            attempt,
            points_used: 0,
        }))
    }

    /// The next value of x that keeps both degrees in y, and the monic gcd there. Its degree is
    /// at least that of the true gcd. `None` at a zero divisor, or if no point is left.
    pub fn next_gcd(&mut self, budget: &Budget) -> Result<Option<(R::Element, Dense<R>)>> {
        let p = self.ring.characteristic();
        let size = match self.attempt {
            // Points of GF(p) itself are cheaper to multiply by.
            0 if p / 64 > u64::from(self.degrees[0].0.min(self.degrees[1].0)) + 16 => p,
            _ => p.pow((1u64 << 63).ilog(p).min(self.ring.degree() as u32)),
        };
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
            if let Some([f, g]) = self.both_at(&point, budget)? {
                return Ok(self.ring.gcd(f, g, budget)?.map(|gcd| (point, gcd)));
            }
        }
        Ok(None)
    }

    /// `None` if a degree in y falls there.
    fn both_at(&self, point: &R::Element, budget: &Budget) -> Result<Option<[Dense<R>; 2]>> {
        let both = [self.at(0, point, budget)?, self.at(1, point, budget)?];
        let keeps_degree = |image: &Dense<R>| image.last().is_some_and(|c| !self.ring.is_zero(c));
        Ok(both.iter().all(keeps_degree).then_some(both))
    }

    fn at(&self, k: usize, point: &R::Element, budget: &Budget) -> Result<Dense<R>> {
        let ring = self.ring;
        let height = self.degrees[k].1 as usize + 1;
        if let Some(columns) = &self.columns[k] {
            let powers = successors(Some(ring.word(1)), |power| Some(ring.mul(power, point)));
            let powers: Vec<_> = powers.take(self.degrees[k].0 as usize + 1).collect();
            return ring.combination(columns, &powers, height, budget);
        }
        let mut values = budget.filled(ring.zero(), height)?;
        let (mut x, mut power) = (0, ring.word(1));
        for (term, c) in self.polynomials[k]
            .terms()
            .iter()
            .zip(&self.coefficients[k])
        {
            if term.x > x {
                budget.spend(16 * ring.cost())?;
                power = match term.x - x {
                    1 => ring.mul(&power, point),
                    step => ring.mul(&power, &ring.pow(point, step.into())),
                };
                x = term.x;
            }
            ring.add_product(&mut values[term.y as usize], c, &power);
        }
        budget.spend(self.coefficients[k].len() * ring.cost())?;
        Ok(values)
    }

    /// Prepares the dense polynomials for many values.
    fn make_columns(&mut self, budget: &Budget) -> Result<()> {
        for (k, (width, height)) in self.degrees.into_iter().enumerate() {
            let terms = self.polynomials[k].terms();
            if terms.len() < 64 || !is_dense(self.polynomials[k], (width, height)) {
                continue;
            }
            let mut columns = vec![Vec::new(); width as usize + 1];
            for (term, c) in terms.iter().zip(&self.coefficients[k]) {
                budget.spend(8)?;
                let column = &mut columns[term.x as usize];
                column.resize(term.y as usize, self.ring.zero());
                column.push(c.clone());
            }
            self.columns[k] = Some(self.ring.rows(columns, budget)?);
        }
        Ok(())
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
                budget.resize(&mut leading, degree as usize, self.ring.zero())?;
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
        let Some(leading) = ring.gcd(f, g, budget)? else {
            return Ok(None);
        };
        let scale = |point: &R::Element| {
            let power = ring.pow(point, f_order.min(g_order).into());
            ring.mul(&dense::evaluate(ring, &leading, point), &power)
        };
        // Later attempts ask for more agreement, so that in the end no coincidence can mislead them.
        let (needed, mut agreeing) = (1 + (self.attempt + 1).ilog2() / 2, 0);
        let greatest_degree = 2 * self.degrees[0].0.min(self.degrees[1].0) as usize;
        let terms = self.coefficients[0].len() + self.coefficients[1].len();
        if greatest_degree > 256 + 8 * terms {
            let most = terms + 2 * needed as usize;
            match self.sparse_rows(
                &first,
                &scale,
                [needed as usize, most],
                greatest_degree,
                budget,
            )? {
                Sparse::Rows(rows) => return without_content(ring, rows, budget),
                // Another attempt is far cheaper than the dense way, which the late ones take.
                Sparse::Unlucky if self.attempt < 16 => return Ok(None),
                Sparse::Unlucky | Sparse::Dense => {}
            }
        }
        self.make_columns(budget)?;
        let (mut point, mut values) = first;
        let (mut rows, mut vanishing) = (vec![Vec::new(); values.len()], vec![ring.word(1)]);
        // It ends: the degree in x is bounded, that in y can fall only so often, and the points where
        // it rises are roots of a subresultant.
        loop {
            budget.admit(
                Limit::Memory,
                (rows.len() * vanishing.len() * 16 * ring.degree()) as u64,
            )?;
            let (scale, unit) = (scale(&point), dense::evaluate(ring, &vanishing, &point));
            let Some(unit) = ring.inverse(&unit) else {
                return Ok(None);
            };
            let mut powers = vec![ring.word(1)];
            (1..vanishing.len()).for_each(|k| powers.push(ring.mul(&powers[k - 1], &point)));
            let mut is_settled = true;
            for (row, value) in rows.iter_mut().zip(&values) {
                budget.spend(row.len() * ring.cost())?;
                let mut so_far = ring.zero();
                (row.iter().zip(&powers))
                    .for_each(|(c, power)| ring.add_product(&mut so_far, c, power));
                let error = ring.sub(&ring.mul(value, &scale), &so_far);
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

    /// The rows from their values at the powers of the `first` point, times `scale`. Each needs so
    /// many `confirmations`, within at `most` so many points.
    fn sparse_rows(
        &self,
        (base, first): &(R::Element, Dense<R>),
        scale: &dyn Fn(&R::Element) -> R::Element,
        [confirmations, most]: [usize; 2],
        degree: usize,
        budget: &Budget,
    ) -> Result<Sparse<R>> {
        let (ring, mut recurrences) = (self.ring, Vec::<(usize, Recurrence<R>)>::new());
        let (mut point, mut values) = (base.clone(), first.clone());
        for count in 0.. {
            let scale = scale(&point);
            budget.spend(8 * values.len())?;
            for (y, row) in &mut recurrences {
                let value = std::mem::replace(&mut values[*y], ring.zero());
                if !row.push(ring.mul(&value, &scale), ring, budget)? {
                    return Ok(Sparse::Unlucky);
                }
            }
            for (y, value) in values.iter().enumerate().filter(|(_, c)| !ring.is_zero(c)) {
                let mut row = Recurrence::after_zeros(ring, count);
                if !row.push(ring.mul(value, &scale), ring, budget)? {
                    return Ok(Sparse::Unlucky);
                }
                recurrences.push((y, row));
            }
            if recurrences
                .iter()
                .all(|(_, row)| row.confirmations() >= confirmations)
            {
                break;
            } else if count >= most {
                return Ok(Sparse::Dense);
            }
            point = ring.mul(&point, base);
            let Some([f, g]) = self.both_at(&point, budget)? else {
                return Ok(Sparse::Unlucky);
            };
            match ring.gcd(f, g, budget)? {
                Some(gcd) if gcd.len() == first.len() => values = gcd,
                _ => return Ok(Sparse::Unlucky),
            }
        }
        // Late attempts make sure that the powers of the point tell all exponents apart.
        let (one, mut power) = (ring.word(1), base.clone());
        for _ in (0..degree).take_while(|_| self.attempt >= 16) {
            budget.spend(2 * ring.cost())?;
            if power == one {
                return Ok(Sparse::Unlucky);
            }
            power = ring.mul(&power, base);
        }
        let (mut rows, mut bytes) = (vec![Vec::new(); first.len()], 0);
        for (y, recurrence) in recurrences {
            let Some(row) = recurrence.polynomial(base, degree, ring, budget)? else {
                return Ok(Sparse::Unlucky);
            };
            bytes += 16 * row.len() as u64;
            budget.admit(Limit::Memory, bytes)?;
            rows[y] = row;
        }
        Ok(Sparse::Rows(rows))
    }
}

/// What comes of taking the gcd for a polynomial of few terms.
enum Sparse<R: Algebra> {
    Rows(Vec<Dense<R>>),
    Unlucky,
    Dense,
}

fn without_content<R: Algebra>(
    ring: &R,
    rows: Vec<Dense<R>>,
    budget: &Budget,
) -> Result<Option<Vec<Dense<R>>>> {
    let mut content = Vec::new();
    for row in rows.iter().rev() {
        if content.len() != 1 && !row.is_empty() {
            let Some(common) = ring.gcd(content, row.clone(), budget)? else {
                return Ok(None);
            };
            content = common;
        }
    }
    if content.len() < 2 {
        return Ok((content.len() == 1).then_some(rows));
    }
    rows.into_iter()
        .map(|row| Ok(Some(dense::div_rem(ring, row, &content, budget)?.0)))
        .collect()
}
