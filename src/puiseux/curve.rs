//! The branches of a list of polynomials, with their parametrisations.

use std::borrow::Cow;
use std::ops::Range;

use super::Topology;
use super::expansion::Expansion;
use super::parametrised::ParametrisedBranch;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Erased, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, Ring};
use crate::syntax::parse_parametrisation;

/// The branches at the origin, over an algebraic closure, of the product of some generators.
#[derive(Clone, Debug)]
pub struct Curve {
    ring: Ring,
    source: Source,
    topology: Topology,
    /// Where each Galois orbit of branches ends.
    orbit_ends: Vec<usize>,
}

#[derive(Clone, Debug)]
enum Source {
    /// The generators, and their [`Expansion`] over the ring's field.
    Equations(Ideal, Erased),
    Parametrised(ParametrisedBranch),
}

/// A curve, or generators whose branches have not been found yet.
pub(crate) enum Germ<'a> {
    Curve(Cow<'a, Curve>),
    Generators(Cow<'a, Ideal>),
}

impl<'a> Germ<'a> {
    /// See [`Curve::parse`].
    pub fn parse(ring: &Ring, text: &str, budget: &Budget) -> Result<Self> {
        if let Some(coordinates) = parse_parametrisation(ring, text, budget)? {
            let curve = Curve::from_parametrisation(&coordinates, budget)?;
            return Ok(Self::Curve(Cow::Owned(curve)));
        }
        let ideal = Ideal::parse(ring, text, budget)?;
        if !["x", "X"].contains(&ring.variables()[0]) && ParametrisedBranch::could_be(&ideal) {
            budget
                .warn("this was read as two curves; write a parametrisation as `x = t^2, y = t^3`");
        }
        Ok(Self::Generators(Cow::Owned(ideal)))
    }

    pub fn into_curve(self, budget: &Budget) -> Result<Cow<'a, Curve>> {
        match self {
            Self::Curve(curve) => Ok(curve),
            Self::Generators(ideal) => ideal.branches(budget).map(Cow::Owned),
        }
    }
}

impl Ideal {
    /// The branches of the product of the generators, which need be neither reduced nor coprime.
    /// Generators that are zero are left out of the product.
    pub fn branches(&self, budget: &Budget) -> Result<Curve> {
        self.warn_if_origin_is_missed(budget);
        let (resolution, expansion) = with_field!(self.ring(), |field| {
            let expansion = Expansion::of(self, field, budget)?;
            let tree = expansion.resolution.tree.copy(budget)?;
            (expansion.resolution.on(tree), Erased::new(expansion))
        });
        let topology = Topology::of(resolution, self.ring().characteristic(), budget)?;
        let nodes = topology.resolution().tree.nodes();
        let sizes = topology
            .resolution()
            .branches
            .iter()
            .map(|branch| nodes[branch.meets.index()].size as usize * branch.degree);
        let orbit_ends = sizes.scan(0, |end, size| {
            *end += size;
            Some(*end)
        });
        Ok(Curve {
            ring: self.ring().clone(),
            orbit_ends: orbit_ends.collect(),
            source: Source::Equations(self.clone(), expansion),
            topology,
        })
    }
}

impl Curve {
    /// Reads a parametrisation such as `x = t^2, y = t^3`, which gives the branch at t = 0, or else
    /// the generators whose [`Ideal::branches`] are meant.
    pub fn parse(ring: &Ring, text: &str, budget: &Budget) -> Result<Self> {
        Germ::parse(ring, text, budget)?
            .into_curve(budget)
            .map(Cow::into_owned)
    }

    /// The branch at t = 0 of `t ↦ (x(t), y(t))`, for two generators in one variable t. It is refused
    /// if the map covers its branch more than once.
    pub fn from_parametrisation(coordinates: &Ideal, budget: &Budget) -> Result<Self> {
        let (branch, kind) = ParametrisedBranch::of(coordinates, budget)?;
        Ok(Self {
            ring: coordinates.ring().clone(),
            source: Source::Parametrised(branch),
            topology: Topology::new(vec![kind], vec![vec![Some(1)]], vec![0], budget)?
                .in_characteristic(coordinates.ring().characteristic()),
            orbit_ends: vec![1],
        })
    }

    /// The ring of the polynomials.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The types, multiplicities and intersection numbers of the branches, in their order.
    pub fn topology(&self) -> &Topology {
        &self.topology
    }

    fn orbit(&self, branch: usize) -> Result<usize> {
        match self.topology.branches().len() {
            count if branch < count => Ok(self.orbit_ends.partition_point(|&end| end <= branch)),
            count => Err(Error::new(
                ErrorKind::InvalidArgument,
                format!(
                    "there is no branch {branch} (counting from 0) on a curve with {count} branches"
                ),
            )),
        }
    }

    /// The branches that are conjugate to `branch` over the coefficient field, itself included.
    pub fn conjugates(&self, branch: usize) -> Result<Range<usize>> {
        let orbit = self.orbit(branch)?;
        Ok(orbit
            .checked_sub(1)
            .map_or(0, |before| self.orbit_ends[before])..self.orbit_ends[orbit])
    }

    /// Whether `x(t)` is cut short like `y(t)` in the parametrisation of `branch`. That is so where the
    /// characteristic divides its order, and a Puiseux series need not exist.
    pub(crate) fn is_wild(&self, branch: usize) -> Result<bool> {
        let orbit = self.orbit(branch)?;
        let Source::Equations(_, expansion) = &self.source else {
            return Ok(false);
        };
        Ok(!with_field!(self.ring, |field| expansion_over(
            field, expansion
        )
        .is_tame(orbit, field)))
    }

    /// The generators, unless the curve was given by a parametrisation.
    pub(crate) fn ideal(&self) -> Option<&Ideal> {
        match &self.source {
            Source::Equations(ideal, _) => Some(ideal),
            Source::Parametrised(_) => None,
        }
    }

    /// An order at which the parametrisation of `branch` tells it from every other branch, and
    /// shows all its characteristic exponents.
    pub fn separating_order(&self, branch: usize) -> Result<u64> {
        let orbit = self.orbit(branch)?;
        Ok(match &self.source {
            Source::Equations(_, expansion) => {
                with_field!(self.ring, |field| expansion_over(field, expansion)
                    .separating_order(orbit, field))
            }
            Source::Parametrised(branch) => branch.separating_order(),
        })
    }

    /// `x(t)`, `y(t)` and the minimal polynomial of `r`, as polynomials in `t` and `r`.
    ///
    /// `y(t)` has every term of degree below `order`. So has `x(t)`, which is exact unless the
    /// characteristic divides its order. The root `r` generates
    /// the field of definition over the coefficient field; each conjugate branch belongs to one of
    /// its conjugates.
    pub fn parametrisation(&self, branch: usize, order: u64, budget: &Budget) -> Result<Ideal> {
        budget.enter("expanding a Puiseux series");
        budget.admit(Limit::Terms, order)?;
        let orbit = self.orbit(branch)?;
        let expansion = match &self.source {
            Source::Equations(_, expansion) => expansion,
            Source::Parametrised(branch) => return Ok(branch.up_to(order)),
        };
        with_field!(self.ring, |field| {
            let local = expansion_over(field, expansion)
                .parametrisation(orbit, order, &self.ring, field, budget)?;
            let mut series = local.generators(field).to_vec();
            for (series, c) in series.iter_mut().zip(self.ring.centre(field)) {
                *series = series.add(&Polynomial::monomial(c, 0, 0), field, budget)?;
            }
            Ok(Ideal::new(local.ring().clone(), series))
        })
    }
}

fn expansion_over<'a, F: Field>(_: &F, expansion: &'a Erased) -> &'a Expansion<F> {
    expansion.get()
}
