//! The depth-first search for base points, which can be paused.

use super::chart::{Chart, Charts};
use super::direction::{Departure, departures};
use super::path::{FARTHEST, Frame, Path};
use super::record::{Arrival, Record};
use super::survey::survey;
use super::toric;
use super::transform::{Role, Transform};
use crate::algebra::{Field, Polynomial};
use crate::budget::Budget;
use crate::cluster::{Direction, FixedFactor, Proximity};
use crate::error::{Error, Result};

/// When a search stops to let its caller think again.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    /// The reading of [`Budget::work`] at which to stop.
    pub work: u64,
    /// The number of nested substitutions at which to stop.
    pub depth: usize,
}

impl Patience {
    pub const ENDLESS: Self = Self {
        work: u64::MAX,
        depth: usize::MAX,
    };
}

pub(super) struct Search<'a> {
    /// The points fewer substitutions than this away from the origin are located.
    reach: usize,
    path: Path<'a>,
    /// The last point of the path, if it is not explored yet.
    unexplored: Option<Arrival>,
    pub record: Record,
}

impl<'a> Search<'a> {
    /// The search ends only if the `moving` generators, none of them zero, have no common factor
    /// through the origin.
    pub fn new(
        moving: impl Iterator<Item = &'a Polynomial>,
        fixed: &'a [FixedFactor],
        field: &Field,
        reach: usize,
    ) -> Self {
        let mut origin = Frame {
            chart: None,
            transforms: Vec::new(),
            monomials: Vec::new(),
            departures: Vec::new(),
        };
        for transform in moving.map(|generator| Transform::at_origin(Role::Moving, generator)) {
            match transform.last_corner() {
                Some((0, 0)) => origin.monomials.push(transform.monomial),
                _ => origin.transforms.push(transform),
            }
        }
        for FixedFactor {
            polynomial,
            exponent,
        } in fixed
        {
            origin.transforms.push(Transform::at_origin(
                Role::Fixed {
                    exponent: *exponent,
                },
                polynomial,
            ));
        }
        let arrival = Arrival {
            proximity: Proximity::ORIGIN,
            degree: 1,
            field: Some(field.clone()),
            direction: Direction::Origin,
        };
        Self {
            reach,
            path: Path::new(field.clone(), origin),
            unexplored: Some(arrival),
            record: Record::default(),
        }
    }

    /// Follows also `factors`, whose product is the reduced product of the generators without the
    /// axes. The search has not begun.
    pub fn with_witnesses(mut self, factors: &'a [Polynomial]) -> Self {
        let witnesses = factors
            .iter()
            .map(|factor| Transform::at_origin(Role::Witness, factor));
        self.path.last_mut().transforms.extend(witnesses);
        self
    }

    /// Goes on until every point is found, which it reports, or until `patience` runs out.
    pub fn run(&mut self, patience: Patience, budget: &Budget) -> Result<bool> {
        budget.enter("blowing up");
        let is_tired = || budget.work() > patience.work;
        let give_up =
            |column: u64| is_tired() || (patience.work < u64::MAX && column > FARTHEST >> 24);
        loop {
            if let Some(arrival) = self.unexplored.take() {
                let is_located = self.path.depth() < self.reach;
                self.record.is_locating = is_located;
                let Some(edges) = survey(&mut self.path, is_located, &give_up, budget)? else {
                    self.unexplored = Some(arrival);
                    return Ok(false);
                };
                for face in toric::walk(arrival, edges, &mut self.record, budget)? {
                    for departure in departures(&mut self.path, face, &mut self.record, budget)? {
                        self.schedule(departure, budget)?;
                    }
                }
            }
            if !self.path.backtrack() {
                return Ok(true);
            }
            if is_tired() || self.path.depth() >= patience.depth {
                return Ok(false);
            }
            self.depart(budget)?;
        }
    }

    /// The charts for a departure from the last point.
    fn next_charts(&self) -> Charts {
        if self.path.depth() + 1 < self.reach {
            Charts::Standard
        } else {
            Charts::Rational
        }
    }

    /// Where the ideal is `(h, x^k)` with `h` smooth and transversal to x = 0, its base points are
    /// the first `k` points of `h`. That takes no substitution and no field extension.
    fn schedule(&mut self, departure: Departure, budget: &Budget) -> Result<()> {
        match departure {
            Departure {
                is_simple: true,
                monomial: Some(length),
                ref transforms,
                ..
            } if transforms.len() == 1 && self.next_charts() == Charts::Rational => {
                self.record.chains(
                    departure.face.point,
                    departure.slope.degree(),
                    length,
                    budget,
                )
            }
            _ => {
                self.path.last_mut().departures.push(departure);
                Ok(())
            }
        }
    }

    fn depart(&mut self, budget: &Budget) -> Result<()> {
        let Some(Departure {
            face,
            slope,
            transforms,
            monomial,
            ..
        }) = self.path.last_mut().departures.pop()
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
        self.unexplored = Some(Arrival {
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
            departures: Vec::new(),
        });
        Ok(())
    }
}
