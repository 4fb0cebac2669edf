//! The strict transform of one polynomial at one point, computed only as far as it is looked at.

use std::collections::VecDeque;

use super::chart::Chart;
use super::polygon::{Exponents, Weight};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::{Element, Univariate};
use crate::polynomial::{Column, Field, Polynomial, Term, ascending_order, sort_by_level};

/// What a polynomial is to the ideal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// A generator of the ideal over its fixed part.
    Moving,
    /// A square-free factor of the fixed part.
    Fixed { exponent: i64 },
    /// A factor of the reduced product of the generators. It adds no point, but shows where only
    /// one smooth branch is left.
    Reduced,
}

pub(super) struct Transform<'a, F: Field> {
    pub role: Role,
    /// The virtual transform is this monomial times the strict one.
    pub monomial: Exponents,
    /// The terms lower than all those to their left. The Newton polygon's terms are among them.
    corners: Vec<(Exponents, F::Element)>,
    /// The columns before this one have no further corner; `u64::MAX` once row 0 has its corner.
    pub scanned: u64,
    /// At the origin, the polynomial itself; empty elsewhere.
    given: &'a [Term<F>],
    /// The index of the polynomial's transform at the point before.
    pub source: usize,
    /// The source's least value along the exceptional curve. That level becomes column 0.
    pub source_level: u64,
    /// See [`Chart::substitute`].
    least_exponents: [u64; 3],
    /// Where the source is `given`: the indices of its unread terms, by ascending level.
    unread: std::vec::IntoIter<u32>,
    /// The columns before this one are made, unless they are zero.
    pub made: u64,
    columns: VecDeque<Column<F>>,
    /// The memory that the columns hold.
    pub bytes: u64,
}

impl<'a, F: Field> Transform<'a, F> {
    fn blank(role: Role, monomial: Exponents) -> Self {
        Self {
            role,
            monomial,
            corners: Vec::new(),
            scanned: 0,
            given: &[],
            source: 0,
            source_level: 0,
            least_exponents: [0; 3],
            unread: Default::default(),
            made: 0,
            columns: VecDeque::new(),
            bytes: 0,
        }
    }

    /// A polynomial that is not zero, at the origin.
    pub fn at_origin(role: Role, polynomial: &'a Polynomial<F>) -> Self {
        let (x, y) = polynomial.monomial_content();
        let mut transform = Self::blank(role, (x.into(), y.into()));
        (transform.given, transform.scanned) = (polynomial.terms(), u64::MAX);
        let (terms, mut lowest) = (polynomial.terms(), u32::MAX);
        let most = terms.len().min((terms[0].y - y) as usize + 1);
        transform.corners.reserve_exact(most);
        for term in terms {
            if term.y < lowest {
                let corner = (transform.exponents_of(term), term.coefficient.clone());
                transform.corners.push(corner);
                lowest = term.y;
            }
        }
        transform
    }

    /// The transform through `chart` of `self`, which has the index `source` at its point. Its
    /// virtual transform there is `x^order` times the strict one.
    pub fn through(&self, source: usize, chart: &Chart<F>, order: u64) -> Self {
        let mut image = Self::blank(self.role, (order, 0));
        (image.source, image.source_level) = (source, self.level_bound(chart.weight));
        image.least_exponents = chart.exponents.map(|weight| self.level_bound(weight));
        if !self.given.is_empty() {
            let level = |term| chart.weight.level(self.exponents_of(term));
            let levels: Vec<_> = self.given.iter().map(level).collect();
            image.unread = ascending_order(&levels).into_iter();
        }
        image
    }

    /// Likewise at the end of a chain of this `length`.
    pub fn after_chain<'b>(&self, source: usize, length: u64, order: u64) -> Transform<'b, F> {
        Transform {
            source,
            source_level: length * self.height(),
            ..Transform::blank(self.role, (order, 0))
        }
    }

    /// The terms whose degree is below `end` or little more. The columns are made, through `chart`.
    pub fn terms_before(
        &mut self,
        end: u64,
        chart: Option<&Chart<F>>,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let chart = chart.ok_or_else(|| Error::internal("a chain starts at the origin"))?;
        budget.admit(Limit::Exponent, end)?;
        let (mut terms, mut bytes) = (Vec::new(), 0);
        for column in self.columns.iter_mut().take_while(|column| column.x < end) {
            let x = column.x as u32;
            // A short column is given whole, so that what divides the transform is seen to.
            for y in 0..column.height.min((end - column.x).saturating_add(end)) {
                let coefficient = column.row(y, &chart.shift, &chart.field, budget)?.clone();
                bytes += 8 + coefficient.bytes();
                budget.admit(Limit::Memory, bytes)?;
                budget.spend(8 + coefficient.words())?;
                let y = y as u32;
                terms.push(Term { x, y, coefficient });
            }
        }
        Ok(Polynomial::from_distinct_terms(terms))
    }

    /// The last column so far that is not zero.
    pub fn last_column(&self) -> u64 {
        self.columns.back().map_or(0, |column| column.x)
    }

    /// The order in y of column 0, which is scanned.
    pub fn height(&self) -> u64 {
        self.corners[0].0.1
    }

    /// Becomes a monomial: the strict transform is a power of a curve that is now taken as y = 0.
    pub fn straighten(&mut self) {
        (self.monomial.1, self.scanned) = (self.height(), u64::MAX);
        self.corners = vec![((0, 0), F::ONE)];
    }

    #[inline]
    fn exponents_of(&self, term: &Term<F>) -> Exponents {
        (
            u64::from(term.x) - self.monomial.0,
            u64::from(term.y) - self.monomial.1,
        )
    }

    pub fn corners(&self) -> impl Iterator<Item = Exponents> {
        self.corners.iter().map(|corner| corner.0)
    }

    /// The corners of the virtual transform, with their coefficients.
    pub fn corner_terms(&self) -> impl Iterator<Item = (Exponents, &F::Element)> {
        (self.corners.iter()).map(|((i, j), c)| ((i + self.monomial.0, j + self.monomial.1), c))
    }

    pub fn last_corner(&self) -> Option<Exponents> {
        self.corners.last().map(|corner| corner.0)
    }

    /// The least level of the corners found so far.
    pub fn known_level(&self, weight: Weight) -> u64 {
        self.corners()
            .map(|corner| weight.level(corner))
            .min()
            .unwrap_or(u64::MAX)
    }

    /// A level that no term is below.
    pub fn level_bound(&self, weight: Weight) -> u64 {
        match self.scanned {
            u64::MAX => self.known_level(weight),
            scanned => self.known_level(weight).min(weight.level((scanned, 0))),
        }
    }

    /// The terms of least level. The scan has passed that level.
    fn face_terms(
        &self,
        weight: Weight,
    ) -> impl DoubleEndedIterator<Item = &(Exponents, F::Element)> {
        let level = self.known_level(weight);
        self.corners
            .iter()
            .filter(move |corner| weight.level(corner.0) == level)
    }

    /// The number of points, other than those on the axes, in which the curve meets the divisor.
    pub fn face_degree(&self, weight: Weight) -> u64 {
        let mut rows = self.face_terms(weight).map(|corner| corner.0.1);
        let top = rows.next().unwrap_or(0);
        rows.next_back()
            .map_or(0, |bottom| (top - bottom) / weight.x)
    }

    /// The polynomial whose roots are the slopes of those points.
    pub fn face(&self, weight: Weight, budget: &Budget) -> Result<Univariate<F>> {
        let mut terms = self.face_terms(weight).rev();
        let Some(((_, bottom), constant)) = terms.next() else {
            return Ok(Univariate::default());
        };
        let mut coefficients = Vec::with_capacity(self.corners.len());
        coefficients.push(constant.clone());
        for ((_, row), coefficient) in terms {
            let degree = (row - bottom) / weight.x;
            if degree > coefficients.len() as u64 {
                budget.admit(Limit::Terms, degree)?;
                coefficients.resize(degree as usize, F::ZERO);
            }
            coefficients.push(coefficient.clone());
        }
        Ok(Univariate::new(coefficients))
    }

    /// Looks for corners in the columns before `end`, which are made.
    pub fn scan(&mut self, end: u64, chart: &Chart<F>, budget: &Budget) -> Result<()> {
        let start = self
            .columns
            .partition_point(|column| column.x < self.scanned);
        let mut lowest = self.last_corner().map_or(u64::MAX, |corner| corner.1);
        for column in self
            .columns
            .range_mut(start..)
            .take_while(|column| column.x < end)
        {
            for row in 0..lowest.min(column.height) {
                let x = column.x;
                let coefficient = column.row(row, &chart.shift, &chart.field, budget)?;
                if !coefficient.is_zero() {
                    self.corners.push(((x, row), coefficient.clone()));
                    lowest = row;
                    break;
                }
            }
        }
        self.scanned = if lowest == 0 { u64::MAX } else { end };
        Ok(())
    }

    /// Makes the columns before `end` from the source, whose own columns reach far enough.
    pub fn make_columns(
        &mut self,
        end: u64,
        chart: &mut Chart<F>,
        source: Source<'_, 'a, F>,
        budget: &Budget,
    ) -> Result<()> {
        let Source {
            transform: source,
            chart: source_chart,
            is_spent,
            terms,
            mut held,
        } = source;
        if let Some(chain) = &chart.chain {
            let known = source.terms_before(self.source_level + end, source_chart, budget)?;
            let image = chain.transform(&known, end, &chart.field, budget)?;
            let new = image.into_terms().into_iter();
            let new = new.map(|term| (term.x.into(), term.y.into(), term.coefficient));
            terms.extend(new.filter(|term| term.0 >= self.made));
            return self.add_columns(terms, end, chart, held, budget);
        }
        let weight = chart.weight;
        let levels = self.source_level + self.made..self.source_level.saturating_add(end);
        let mut add = |term: Exponents, mut coefficient: F::Element| {
            let power = chart.substitute(term, &mut coefficient, &self.least_exponents, budget)?;
            held = held.saturating_add(coefficient.bytes());
            budget.admit(Limit::Memory, held)?;
            terms.push((weight.level(term) - self.source_level, power, coefficient));
            budget.spend(8)
        };
        while let Some(&index) = self.unread.as_slice().first()
            && let term = &source.given[index as usize]
            && weight.level(source.exponents_of(term)) < levels.end
        {
            self.unread.next();
            add(source.exponents_of(term), term.coefficient.clone())?;
        }
        if let Some(source_chart) = source_chart {
            let rows_below = |level: u64, x: u64| {
                level
                    .saturating_sub(weight.level((x, 0)))
                    .div_ceil(weight.y)
            };
            budget.spend(source.columns.len())?;
            for column in &mut source.columns {
                let x = column.x;
                for row in rows_below(levels.start, x)..rows_below(levels.end, x).min(column.height)
                {
                    let coefficient =
                        column.row(row, &source_chart.shift, &source_chart.field, budget)?;
                    if !coefficient.is_zero() {
                        add(
                            (x, row),
                            if is_spent {
                                std::mem::take(coefficient)
                            } else {
                                coefficient.clone()
                            },
                        )?;
                    }
                }
            }
            // Along a chain each point keeps only a window of columns.
            while let Some(column) = source.columns.front()
                && is_spent
                && rows_below(levels.end, column.x) >= column.height
            {
                source.bytes -= column.bytes;
                source.columns.pop_front();
            }
            sort_by_level(terms, |term| term.0);
        }
        self.add_columns(terms, end, chart, held, budget)
    }

    /// Empties `terms`, which ascend by column.
    fn add_columns(
        &mut self,
        terms: &mut Vec<(u64, u64, F::Element)>,
        end: u64,
        chart: &Chart<F>,
        held: u64,
        budget: &Budget,
    ) -> Result<()> {
        for terms in terms.chunk_by_mut(|a, b| a.0 == b.0) {
            let column = Column::new(terms, &chart.shift, &chart.field, budget)?;
            self.bytes += column.bytes;
            budget.admit(Limit::Memory, held.saturating_add(self.bytes))?;
            self.columns.push_back(column);
        }
        terms.clear();
        self.made = end;
        Ok(())
    }
}

/// What [`Transform::make_columns`] reads from.
pub(super) struct Source<'s, 'a, F: Field> {
    pub transform: &'s mut Transform<'a, F>,
    /// `None` at the origin.
    pub chart: Option<&'s Chart<F>>,
    /// Whether no other point will read the source, so that its numbers can be taken.
    pub is_spent: bool,
    /// Empty working space.
    pub terms: &'s mut Vec<(u64, u64, F::Element)>,
    /// The memory in use elsewhere.
    pub held: u64,
}
