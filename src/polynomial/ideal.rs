//! Lists of generators.

use std::sync::Arc;

use once_cell::race::OnceBox;

use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Erased, with_field};
use crate::polynomial::{Field, Polynomial, Ring};

/// A list of polynomials, which generates an ideal of the local ring at the origin, or
/// [at another point](Ideal::at).
///
/// Zero and repeated generators keep their index. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Ideal {
    ring: Ring,
    /// A `Vec<Polynomial<F>>`, for the ring's kind of field.
    generators: Erased,
    count: usize,
    /// In a ring with a centre: the generators in the user's coordinates, once they are asked for.
    moved_back: Option<Arc<OnceBox<Ideal>>>,
}

impl PartialEq for Ideal {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring
            && with_field!(self.ring, |field| self.generators(field)
                == other.generators(field))
    }
}

impl Eq for Ideal {}

impl Ideal {
    pub(crate) fn new<F: Field>(ring: Ring, generators: Vec<Polynomial<F>>) -> Self {
        Self {
            moved_back: ring.point().map(|_| Arc::default()),
            ring,
            count: generators.len(),
            generators: Erased::new(generators),
        }
    }

    pub(super) fn moved_back(&self) -> Option<&OnceBox<Self>> {
        self.moved_back.as_deref()
    }

    /// The ring of the generators.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The number of generators.
    pub fn generator_count(&self) -> usize {
        self.count
    }

    /// Each generator as an ideal of its own.
    pub(crate) fn each_generator(&self) -> impl Iterator<Item = Self> {
        (0..self.count).map(|k| {
            with_field!(self.ring, |field| {
                Self::new(self.ring.clone(), vec![self.generators(field)[k].clone()])
            })
        })
    }

    /// The argument is the ring's field, which `with_field!` gives; it only names their type.
    pub(crate) fn generators<F: Field>(&self, _: &F) -> &[Polynomial<F>] {
        self.generators.get::<Vec<_>>()
    }

    /// The order of each generator at the origin; `None` for one that is zero.
    pub(crate) fn orders(&self) -> Vec<Option<u64>> {
        with_field!(self.ring, |field| self
            .generators(field)
            .iter()
            .map(Polynomial::order)
            .collect())
    }

    /// The generators of both, which are in one ring.
    pub(crate) fn sum(&self, other: &Self, budget: &Budget) -> Result<Self> {
        with_field!(self.ring, |field| {
            let both = self.generators(field).iter().chain(other.generators(field));
            let generators = both.map(|f| f.copy(budget)).collect::<Result<_>>()?;
            Ok(Self::new(self.ring.clone(), generators))
        })
    }

    /// The list of no generators in `ring`, whose field is given.
    pub(crate) fn empty<F: Field>(ring: &Ring, _: &F) -> Self {
        Self::new::<F>(ring.clone(), Vec::new())
    }

    /// The product of the generators that are not zero, as the only generator.
    pub(crate) fn whole_curve(&self, budget: &Budget) -> Result<Self> {
        with_field!(self.ring, |field| {
            let mut factors = self.generators(field).iter().filter(|f| !f.is_zero());
            let product = factors.try_fold(Polynomial::one(), |product, f| {
                product.mul(f, field, budget)
            })?;
            Ok(Self::new(self.ring.clone(), vec![product]))
        })
    }

    /// The products of a generator of each. Both are in one ring.
    pub(crate) fn product(&self, other: &Self, budget: &Budget) -> Result<Self> {
        with_field!(self.ring, |field| self.product_over(field, other, budget))
    }

    fn product_over<F: Field>(&self, field: &F, other: &Self, budget: &Budget) -> Result<Self> {
        let (mut products, mut bytes) = (Vec::new(), 0);
        for f in self.generators(field) {
            for g in other.generators(field) {
                let product = f.mul(g, field, budget)?;
                bytes += 64 + product.bytes();
                budget.admit(Limit::Memory, bytes)?;
                products.push(product);
            }
        }
        Ok(Self::new(self.ring.clone(), products))
    }

    /// Warns that a generator is a unit, and not a constant, so that it vanishes only elsewhere.
    pub(crate) fn warn_if_origin_is_missed(&self, budget: &Budget) {
        let unit = with_field!(self.ring, |field| {
            self.generators(field)
                .iter()
                .position(|f| f.is_local_unit() && f.terms().len() > 1)
        });
        let Some(unit) = unit else {
            return;
        };
        let subject = match self.count {
            1 => "the curve does not pass through".into(),
            _ => format!("generator {} does not vanish at", unit + 1),
        };
        budget.warn(format!(
            "{subject} {}, and the answer is about that point alone; `singular-points` and \
             `base-locus` find the others, and `point` goes to one",
            if self.ring.point().is_some() {
                "the point"
            } else {
                "the origin"
            }
        ));
    }

    /// Refuses the zero ideal.
    pub(crate) fn require_nonzero(&self) -> Result<()> {
        if with_field!(self.ring, |field| {
            self.generators(field).iter().all(Polynomial::is_zero)
        }) {
            return Err(Error::new(
                ErrorKind::ZeroIdeal,
                "the zero ideal has no base points or branches: give a generator that is not 0",
            ));
        }
        Ok(())
    }
}
