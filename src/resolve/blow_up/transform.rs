//! The strict transform of one polynomial at one point, computed only as far as it is looked at.

use std::collections::VecDeque;

use smallvec::SmallVec;

use super::chart::Chart;
use super::polygon::{Exponents, Weight};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::{Element, Univariate};
use crate::polynomial::{Column, Field, Polynomial, Term, ascending_order, sort_by_level};

/// So many terms are sorted all at once.
const FEW_TERMS: usize = 1 << 9;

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
    /// Where the source is `given`: the indices of its terms, which ascend by level up to the level
    /// `listed`, and how many of them have been read.
    order: Vec<u32>,
    listed: u64,
    read: usize,
    /// The columns before this one are made, unless they are zero.
    pub made: u64,
    /// After a chain, the last column so far that follows a gap.
    pub resumed: u64,
    columns: VecDeque<Column<F>>,
    /// The memory that the columns hold.
    pub bytes: u64,
}

impl<'a, F: Field> Transform<'a, F> {
    #[inline(always)]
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
            order: Vec::new(),
            listed: 0,
            read: 0,
            made: 0,
            resumed: 0,
            columns: VecDeque::new(),
            bytes: 0,
        }
    }

    /// Adds a polynomial that is not zero to the `transforms` at the origin.
    pub fn add_at_origin(transforms: &mut Vec<Self>, role: Role, polynomial: &'a Polynomial<F>) {
        let ((x, y), given) = (polynomial.monomial_content(), polynomial.terms());
        let most = given.len().min((given[0].y - y) as usize + 1);
        let (mut corners, mut lowest) = (Vec::with_capacity(most), u32::MAX);
        for term in given {
            if term.y < lowest {
                let exponents = (u64::from(term.x - x), u64::from(term.y - y));
                corners.push((exponents, F::ZERO));
                let last = corners.len() - 1;
                corners[last].1.clone_from(&term.coefficient);
                lowest = term.y;
                if lowest == y {
                    break;
                }
            }
        }
        transforms.push(Self {
            corners,
            given,
            scanned: u64::MAX,
            ..Self::blank(role, (x.into(), y.into()))
        });
    }

    /// The transform through `chart` of `self`, which has the index `source` at its point. Its
    /// virtual transform there is `x^order` times the strict one.
    pub fn through(&self, source: usize, chart: &Chart<F>, order: u64) -> Self {
        let mut image = Self::blank(self.role, (order, 0));
        (image.source, image.source_level) = (source, self.level_bound(chart.weight));
        for (least, &weight) in image.least_exponents.iter_mut().zip(&chart.exponents) {
            if weight != Weight::ZERO && (chart.is_scaled || weight == chart.exponents[2]) {
                *least = self.level_bound(weight);
            }
        }
        image
    }

    /// As [`Transform::through`], at the end of a chain of this `length`.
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

    /// Of a `given` term, which the monomial divides.
    #[inline]
    fn exponents_of(&self, term: &Term<F>) -> Exponents {
        (
            u64::from(term.x).wrapping_sub(self.monomial.0),
            u64::from(term.y).wrapping_sub(self.monomial.1),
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
        let mut least = u64::MAX;
        for corner in &self.corners {
            least = least.min(weight.level(corner.0));
        }
        least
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

    /// The least level of the corners found so far, and the rows that those of this level span.
    #[inline]
    pub fn face_extent(&self, weight: Weight) -> (u64, u64) {
        let (mut least, mut top, mut bottom) = (u64::MAX, 0, 0);
        for &(corner, _) in &self.corners {
            let level = weight.level(corner);
            if level < least {
                (least, top) = (level, corner.1);
            }
            if level == least {
                bottom = corner.1;
            }
        }
        (least, top.saturating_sub(bottom))
    }

    /// The number of points, other than those on the axes, in which the curve meets the divisor.
    pub fn face_degree(&self, weight: Weight) -> u64 {
        self.face_extent(weight).1 / weight.x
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
                budget.resize(&mut coefficients, degree as usize, F::ZERO)?;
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
            let first = column.first_term(lowest, &chart.shift, &chart.field, budget)?;
            if let Some((row, coefficient)) = first {
                self.corners.push(((column.x, row), coefficient));
                lowest = row;
            }
        }
        self.scanned = if lowest == 0 { u64::MAX } else { end };
        Ok(())
    }

    /// Sorts the `given` terms of the source, at least as far as `level`. Of a long polynomial most
    /// are never read.
    fn list_terms(&mut self, source: &Self, weight: Weight, level: u64) {
        self.listed = match source.given.len() {
            ..FEW_TERMS => u64::MAX,
            _ => level.saturating_add(level - self.source_level + 64),
        };
        let is_reached =
            |term: &Term<F>| weight.level((source.exponents_of(term).0, 0)) < self.listed;
        let reached = match self.listed {
            u64::MAX => source.given,
            _ => &source.given[..source.given.partition_point(is_reached)],
        };
        let level = |term| weight.level(source.exponents_of(term)).min(self.listed);
        let mut levels = SmallVec::<[u64; 64]>::from_elem(0, reached.len());
        (levels.iter_mut().zip(reached)).for_each(|(own, term)| *own = level(term));
        self.order = ascending_order(&levels);
    }

    /// Makes the columns before `end` from the source, whose own columns reach far enough. After a chain
    /// it may stop soon after a gap, though not before `least`.
    pub fn make_columns(
        &mut self,
        [least, mut end]: [u64; 2],
        chart: &mut Chart<F>,
        source: Source<'_, 'a, F>,
        budget: &Budget,
    ) -> Result<()> {
        let Source {
            transform: source,
            chart: source_chart,
            is_spent,
            terms,
            held,
        } = source;
        if let Some(chain) = &chart.chain {
            let known = source.terms_before(self.source_level + end, source_chart, budget)?;
            if let Some(column) = chain
                .resumption(&known, self.made)
                .filter(|&column| column < end)
            {
                (self.resumed, end) = (column, end.min(least.max(column + 16)));
            }
            let image = chain.transform(&known, end, &chart.field, budget)?;
            let new = image.into_terms().into_iter();
            let new = new.map(|term| (term.x.into(), term.y.into(), term.coefficient));
            terms.extend(new.filter(|term| term.0 >= self.made));
            return self.add_columns(terms, end, chart, held, budget);
        }
        let weight = chart.weight;
        let levels = self.source_level + self.made..self.source_level.saturating_add(end);
        if self.listed < levels.end && !source.given.is_empty() {
            self.list_terms(source, weight, levels.end);
        }
        let mut step = Substitution {
            chart,
            least_exponents: self.least_exponents,
            source_level: self.source_level,
            terms,
            held,
            budget,
        };
        for &index in &self.order[self.read..] {
            let term = &source.given[index as usize];
            let exponents = source.exponents_of(term);
            match weight.level(exponents) {
                level if level < levels.end => {
                    step.add(level, exponents, |c| c.clone_from(&term.coefficient))?
                }
                _ => break,
            }
            self.read += 1;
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
                        step.add(weight.level((x, row)), (x, row), |c| match is_spent {
                            true => std::mem::swap(c, coefficient),
                            false => c.clone_from(coefficient),
                        })?;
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
            sort_by_level(step.terms, |term| term.0);
        }
        let held = step.held;
        budget.spend(8 * terms.len())?;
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

/// The terms of a source on their way through a chart.
struct Substitution<'s, 'b, F: Field> {
    chart: &'s mut Chart<F>,
    least_exponents: [u64; 3],
    source_level: u64,
    /// Each with its column and its exponent of `shift + y`.
    terms: &'s mut Vec<(u64, u64, F::Element)>,
    held: u64,
    budget: &'s Budget<'b>,
}

impl<F: Field> Substitution<'_, '_, F> {
    /// `fill` puts the coefficient in the place of a zero.
    #[inline(always)]
    fn add(
        &mut self,
        level: u64,
        term: Exponents,
        fill: impl FnOnce(&mut F::Element),
    ) -> Result<()> {
        let (least, budget, index) = (&self.least_exponents, self.budget, self.terms.len());
        self.terms.push((level - self.source_level, 0, F::ZERO));
        let (_, power, coefficient) = &mut self.terms[index];
        fill(coefficient);
        *power = self.chart.substitute(term, coefficient, least, budget)?;
        self.held = self.held.saturating_add(coefficient.bytes());
        budget.admit(Limit::Memory, self.held)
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
