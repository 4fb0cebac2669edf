//! The depth-first search for base points, which can be paused.

use super::chart::{Chart, Charts};
use super::edges::newton_edges;
use super::free_points::{FreePoint, free_points};
use super::path::{FARTHEST, Frame, Path};
use super::record::{Position, Record};
use super::toric;
use super::transform::{Role, Transform};
use crate::budget::Budget;
use crate::cluster::{Direction, FixedFactor, Proximity};
use crate::error::{Error, Result};
use crate::polynomial::{Field, Polynomial};

/// When a search stops to let its caller think again.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    /// The reading of [`Budget::work`] at which to stop.
    pub work: u64,
    /// The number of nested substitutions at which to stop.
    pub depth: usize,
}

impl Bounds {
    pub const NONE: Self = Self {
        work: u64::MAX,
        depth: usize::MAX,
    };
}

pub(super) struct Search<'a, F: Field> {
    /// The points fewer substitutions than this away from the origin are located.
    located_depth: usize,
    path: Path<'a, F>,
    /// The last point of the path, if it is not explored yet.
    unexplored: Option<Position<F>>,
    pub record: Record<F>,
}

impl<'a, F: Field> Search<'a, F> {
    /// The search ends only if the `moving` generators, none of them zero, have no common factor
    /// through the origin.
    pub fn new(
        moving: impl Iterator<Item = &'a Polynomial<F>>,
        fixed: &'a [FixedFactor],
        field: &F,
        located_depth: usize,
    ) -> Self {
        let mut origin = Frame {
            chart: None,
            transforms: Vec::new(),
            monomials: Vec::new(),
            pending: Vec::new(),
        };
        for transform in moving.map(|generator| Transform::at_origin(Role::Moving, generator)) {
            match transform.last_corner() {
                Some((0, 0)) => origin.monomials.push(transform.monomial),
                _ => origin.transforms.push(transform),
            }
        }
        for factor in fixed {
            let role = Role::Fixed {
                exponent: factor.exponent,
            };
            origin
                .transforms
                .push(Transform::at_origin(role, factor.polynomial(field)));
        }
        let position = Position {
            proximity: Proximity::ORIGIN,
            degree: 1,
            field: None,
            direction: Direction::Origin,
        };
        Self {
            located_depth,
            path: Path::new(field.clone(), origin),
            unexplored: Some(position),
            record: Record::over(field.clone()),
        }
    }

    /// Follows also `factors`, whose product is the reduced product of the generators without the
    /// axes. The search has not begun.
    pub fn with_reduced_factors(mut self, factors: &'a [Polynomial<F>]) -> Self {
        let reduced = factors
            .iter()
            .map(|factor| Transform::at_origin(Role::Reduced, factor));
        self.path.last_mut().transforms.extend(reduced);
        self
    }

    /// Goes on until every point is found, which it reports, or until it meets one of the `bounds`.
    pub fn run(&mut self, bounds: Bounds, budget: &Budget) -> Result<bool> {
        budget.enter("blowing up");
        let is_over_work = || budget.work() > bounds.work;
        let give_up =
            |column: u64| is_over_work() || (bounds.work < u64::MAX && column > FARTHEST >> 24);
        loop {
            if let Some(position) = self.unexplored.take() {
                let is_located = self.path.depth() < self.located_depth;
                self.record.is_locating = is_located;
                let Some(edges) = newton_edges(&mut self.path, is_located, &give_up, budget)?
                else {
                    self.unexplored = Some(position);
                    return Ok(false);
                };
                if let Some(certificate) = &mut self.record.certificate {
                    certificate.polygons(&self.path, budget)?;
                }
                for face in toric::walk(position, edges, &mut self.record, budget)? {
                    for point in free_points(&mut self.path, face, &mut self.record, budget)? {
                        self.schedule(point, budget)?;
                    }
                }
            }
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
        if self.path.depth() + 1 < self.located_depth {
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
        let (field, root) = self.path.field().adjoin_root(&slope, budget)?;
        self.unexplored = Some(Position {
            proximity: Proximity::new(Some(face.point), None),
            degree: slope.degree(),
            field: Some(field.clone()),
            direction: Direction::Slope(root.clone()),
        });
        let chart = Chart::new(self.next_charts(), face.cone, field, root);
        let sources = &self.path.last().transforms;
        let transforms = (transforms.into_iter())
            .map(|(index, order)| sources[index].through(index, &chart, order))
            .collect();
        let monomials = monomial.map(|power| (power, 0)).into_iter().collect();
        self.path.push(Frame {
            chart: Some(chart),
            transforms,
            monomials,
            pending: Vec::new(),
        });
        Ok(())
    }
}
