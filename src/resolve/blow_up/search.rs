//! The depth-first search for base points, which can be paused.

use super::chart::{Chart, Charts};
use super::edges::{newton_edges, scan_first_columns};
use super::free_points::{FreePoint, free_points, is_bare};
use super::path::{FARTHEST, Frame, Path};
use super::record::{Position, Record};
use super::toric::Edge;
use super::transform::{Role, Transform};
use super::{chain, toric};
use crate::budget::Budget;
use crate::cluster::{Direction, Proximity};
use crate::error::{Error, Result};
use crate::field::Element;
use crate::polynomial::{Field, Polynomial};

/// When a search stops to let its caller think again.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    /// The reading of [`Budget::work`] at which to stop.
    pub work: u64,
    /// The number of nested substitutions at which to stop.
    pub depth: usize,
    /// The number of free points in a row after which to look for a chain, which may be endless
    /// unless the search is known to end.
    pub run: usize,
}

impl Bounds {
    pub const NONE: Self = Self {
        work: u64::MAX,
        depth: usize::MAX,
        run: usize::MAX,
    };
}

pub(super) struct Search<'a, F: Field> {
    /// The points fewer substitutions than this away from the origin are located.
    located_depth: usize,
    path: Path<'a, F>,
    /// The last point of the path, if it is not explored yet.
    unexplored: Option<Position<F>>,
    /// Those at the origin, if they are known beforehand.
    pub first_edges: Option<Vec<Edge>>,
    pub record: Record<F>,
}

impl<'a, F: Field> Search<'a, F> {
    /// The search ends only if the `moving` generators, none of them zero, have no common factor
    /// through the origin. The `fixed` factors come with their exponents.
    pub fn new(
        moving: &mut dyn Iterator<Item = &'a Polynomial<F>>,
        fixed: &'a [(Polynomial<F>, i64)],
        field: &F,
        located_depth: usize,
    ) -> Self {
        let mut origin = Frame {
            chart: None,
            transforms: Vec::with_capacity(moving.size_hint().1.unwrap_or(0)),
            monomials: Vec::new(),
            pending: Vec::new(),
            substitutions: 0,
            run: 0,
        };
        for generator in moving {
            let first = &generator.terms()[0];
            match generator.terms().iter().all(|term| term.y >= first.y) {
                true => origin.monomials.push((first.x.into(), first.y.into())),
                false => Transform::add_at_origin(&mut origin.transforms, Role::Moving, generator),
            }
        }
        for &(ref factor, exponent) in fixed {
            Transform::add_at_origin(&mut origin.transforms, Role::Fixed { exponent }, factor);
        }
        Self {
            located_depth,
            path: Path::new(field.clone(), origin),
            unexplored: Some(Position::ORIGIN),
            first_edges: None,
            record: Record::over(field.clone()),
        }
    }

    /// Follows also `factors`, whose product is the reduced product of the generators without the
    /// axes. The search has not begun.
    pub fn with_reduced_factors(mut self, factors: &'a [Polynomial<F>]) -> Self {
        for factor in factors {
            Transform::add_at_origin(&mut self.path.last_mut().transforms, Role::Reduced, factor);
        }
        self
    }

    /// Goes on until every point is found, which it reports, or until it meets one of the `bounds`.
    pub fn run(&mut self, bounds: Bounds, budget: &Budget) -> Result<bool> {
        budget.enter("blowing up");
        budget.tick(64 * self.path.last().transforms.len())?;
        let is_over_work = || budget.work() > bounds.work;
        let give_up =
            |column: u64| is_over_work() || (bounds.work < u64::MAX && column > FARTHEST >> 24);
        loop {
            if let Some(mut position) = self.unexplored.take() {
                let to_locate = (self.located_depth).saturating_sub(self.path.last().substitutions);
                self.record.is_locating = to_locate > 0;
                scan_first_columns(&mut self.path, to_locate > 0, budget)?;
                if self.path.last().run >= bounds.run {
                    self.path.last_mut().run = 0;
                    let most = (to_locate as u64).checked_sub(1).unwrap_or(u64::MAX);
                    chain::pass(
                        &mut self.path,
                        &mut position,
                        most,
                        &mut self.record,
                        budget,
                    )?;
                    self.unexplored = Some(position);
                    continue;
                }
                let edges = match self.first_edges.take() {
                    None => newton_edges(&mut self.path, &give_up, budget)?,
                    known => known,
                };
                let Some(edges) = edges else {
                    self.unexplored = Some(position);
                    return Ok(false);
                };
                budget.tick(64 * self.path.last().transforms.len())?;
                if let Some(certificate) = &mut self.record.certificate {
                    certificate.polygons(&self.path, budget)?;
                }
                for face in toric::walk(position, edges, &mut self.record, budget)? {
                    if self.record.certificate.is_none() && is_bare(self.path.last(), face) {
                        continue;
                    }
                    for point in free_points(&mut self.path, face, &mut self.record, budget)? {
                        self.schedule(point, budget)?;
                    }
                }
            }
            budget.tick(64 * self.path.last().transforms.len())?;
            if !self.path.backtrack() {
                return Ok(true);
            }
            if is_over_work() || self.path.depth() >= bounds.depth {
                return Ok(false);
            }
            self.visit_next(budget)?;
        }
    }

    /// The charts for a free point after the last point.
    fn next_charts(&self) -> Charts {
        if self.path.last().substitutions + 1 < self.located_depth {
            Charts::Standard
        } else {
            Charts::Rational
        }
    }

    /// Where the ideal is `(h, x^k)` with `h` smooth and transversal to x = 0, its base points are
    /// the first `k` points of `h`. That takes no substitution and no field extension.
    fn schedule(&mut self, point: FreePoint<F>, budget: &Budget) -> Result<()> {
        match point {
            FreePoint {
                is_simple: true,
                monomial: Some(length),
                ref transforms,
                ..
            } if transforms.len() == 1 && self.next_charts() == Charts::Rational => self
                .record
                .chains(point.face.point, point.slope.degree(), length, budget),
            _ => {
                self.path.last_mut().pending.push(point);
                Ok(())
            }
        }
    }

    fn visit_next(&mut self, budget: &Budget) -> Result<()> {
        let Some(FreePoint {
            face,
            slope,
            transforms,
            monomial,
            ..
        }) = self.path.last_mut().pending.pop()
        else {
            return Err(Error::internal("no point is left to visit"));
        };
        if transforms
            .iter()
            .map(|transform| transform.1)
            .chain(monomial)
            .any(|order| order >= FARTHEST)
        {
            return Err(Error::overflow("the value of a generator"));
        }
        let base = self.path.field();
        let (field, root) = match slope.leading().is_one() {
            true => base.adjoin_root(&slope, budget)?,
            false => base.adjoin_root(&slope.monic(base, budget)?, budget)?,
        };
        self.unexplored = Some(Position {
            proximity: Proximity::new(Some(face.point), None),
            degree: slope.degree(),
            field: Some(field.clone()),
            direction: Direction::Slope(root.clone()),
        });
        let chart = Chart::new(self.next_charts(), face.cone, field, root, budget)?;
        let sources = &self.path.last().transforms;
        let transforms = (transforms.into_iter())
            .map(|(index, order)| sources[index].through(index, &chart, order))
            .collect();
        let monomials = monomial.map(|power| (power, 0)).into_iter().collect();
        let last = self.path.last();
        let goes_on = chart.weight.x == 1 && slope.degree() == 1;
        self.path.push(Frame {
            substitutions: last.substitutions + 1,
            run: if goes_on { last.run + 1 } else { 0 },
            chart: Some(Box::new(chart)),
            transforms,
            monomials,
            pending: Vec::new(),
        });
        Ok(())
    }
}
