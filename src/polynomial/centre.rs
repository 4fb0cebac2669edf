//! Rings that are local at a point other than the origin.
//!
//! An ideal of such a ring holds its generators moved to the origin, so no algorithm sees the point.
//! They are moved back, once, for whoever reads them.

use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Arithmetic, Element, with_field};
use crate::polynomial::{Column, Field, Ideal, Polynomial, Ring, Term};

/// Where a ring is local. Numbers are kept as constant generators, in the ring at the origin.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Locality {
    centre: Option<Ideal>,
    /// Over the residue field of a place: the ring of the question, and its generator's image.
    base: Option<(Ring, Ideal)>,
}

fn constant<F: Field>(f: &Polynomial<F>) -> F::Element {
    let term = f.terms().first();
    term.map_or(F::ZERO, |term| term.coefficient.clone())
}

impl<F: Field> Polynomial<F> {
    /// `f(x + a, y + b)`.
    pub fn translated(&self, [a, b]: &[F::Element; 2], field: &F, budget: &Budget) -> Result<Self> {
        let across = self.shifted(b, field, budget)?.into_transposed(budget)?;
        across.shifted(a, field, budget)?.into_transposed(budget)
    }

    /// `f(x, y + shift)`.
    fn shifted(&self, shift: &F::Element, field: &F, budget: &Budget) -> Result<Self> {
        if shift.is_zero() {
            return self.copy(budget);
        }
        if let Some(shifted) = self.shifted_by_powers(shift, field, budget)? {
            return Ok(shifted);
        }
        let (mut terms, mut bytes) = (Vec::new(), 0);
        for given in self.terms().chunk_by(|a, b| a.x == b.x) {
            let entry = |term: &Term<F>| (0, term.y.into(), term.coefficient.clone());
            let mut entries: Vec<_> = given.iter().map(entry).collect();
            let mut column = Column::new(&mut entries, shift, field, budget)?;
            budget.admit(Limit::Terms, terms.len() as u64 + column.height)?;
            // The binomial coefficients alone take a bit for each degree.
            let bits = (column.height - 1).saturating_mul(shift.bits()) / 2;
            budget.admit(
                Limit::Memory,
                bytes + column.height.saturating_mul(bits / 8),
            )?;
            for y in 0..column.height {
                let coefficient = column.row(y, shift, field, budget)?.clone();
                bytes += 8 + coefficient.bytes();
                budget.admit(Limit::Memory, bytes)?;
                terms.push(Term {
                    x: given[0].x,
                    y: y as u32,
                    coefficient,
                });
            }
        }
        Ok(Self::from_distinct_terms(terms))
    }
}

impl Ring {
    /// The point at which the ring is local, as two constant generators; `None` for the origin.
    pub fn point(&self) -> Option<&Ideal> {
        self.locality()?.centre.as_ref()
    }

    pub(crate) fn centre<F: Field>(&self, field: &F) -> [F::Element; 2] {
        let coordinate = |k: usize| {
            self.point()
                .map(|point| constant(&point.generators(field)[k]))
        };
        [0, 1].map(|k| coordinate(k).unwrap_or_default())
    }

    fn constants<F: Field>(&self, _: &F, numbers: &[F::Element]) -> Ideal {
        let monomial = |c: &F::Element| Polynomial::<F>::monomial(c.clone(), 0, 0);
        Ideal::new(
            self.with_locality(Locality::default()),
            numbers.iter().map(monomial).collect(),
        )
    }

    /// The same ring, local at `centre`.
    pub(crate) fn centred<F: Field>(&self, centre: &[F::Element; 2], field: &F) -> Self {
        let is_origin = centre.iter().all(Element::is_zero);
        self.with_locality(Locality {
            centre: (!is_origin).then(|| self.constants(field, centre)),
            base: self.locality().and_then(|own| own.base.clone()),
        })
    }

    /// The same ring, local at a `point` that is two constant generators.
    pub(crate) fn at(&self, point: &Ideal) -> Result<Self> {
        self.at_origin().require_same(&point.ring().at_origin())?;
        with_field!(self, |field| Ok(
            self.centred(&point.as_point(field)?, field)
        ))
    }

    /// The same ring, local at the origin.
    pub(crate) fn at_origin(&self) -> Self {
        match self.point() {
            None => self.clone(),
            Some(_) => with_field!(self, |field| self.centred(&Default::default(), field)),
        }
    }

    /// The same ring, whose field extends that of `base`, with `image` for the generator of that.
    pub(crate) fn over_base<F: Field>(&self, base: &Self, image: &F::Element, field: &F) -> Self {
        let image = self.constants(field, std::slice::from_ref(image));
        self.with_locality(Locality {
            centre: self.point().cloned(),
            base: Some((base.clone(), image)),
        })
    }

    /// What [`Ring::over_base`] was given, with the image as a constant generator.
    pub(crate) fn base(&self) -> Option<&(Self, Ideal)> {
        self.locality()?.base.as_ref()
    }
}

impl Ideal {
    /// The same polynomials, as an ideal of the local ring at `point`, which is two constants of the
    /// same field. Every answer about it is about that point, and is written in the same coordinates.
    ///
    /// ```
    /// use basepoints::{Budget, Ideal, Ring};
    ///
    /// let (ring, budget) = (Ring::default(), Budget::default());
    /// let point = Ideal::parse(&ring, "1, 0", &budget)?;
    /// let cusp = Ideal::parse(&ring, "y^2 - (x - 1)^3", &budget)?.at(&point, &budget)?;
    /// assert_eq!(cusp.base_points(&budget)?.multiplicities(), [2, 1, 1]);
    /// # Ok::<(), basepoints::Error>(())
    /// ```
    pub fn at(&self, point: &Self, budget: &Budget) -> Result<Self> {
        self.moved_into(&self.ring().at(point)?, budget)
    }

    /// The constants of an ideal that stands for a point.
    pub(crate) fn as_point<F: Field>(&self, field: &F) -> Result<[F::Element; 2]> {
        match self.generators(field) {
            [a, b] if a.degrees() == (0, 0) && b.degrees() == (0, 0) => Ok([a, b].map(constant)),
            _ => Err(Error::new(
                ErrorKind::InvalidArgument,
                "a point is two elements of the field, such as 1, -2/3",
            )),
        }
    }

    pub(crate) fn moved_to<F: Field>(
        &self,
        centre: &[F::Element; 2],
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        if self.ring().centre(field) == *centre {
            return Ok(self.clone());
        }
        budget.enter("moving to the point");
        let written = self.written(budget)?;
        let moved =
            written.translated(centre, self.ring().centred(centre, field), field, budget)?;
        moved
            .moved_back()
            .map(|cell| cell.set(written.clone().into()));
        Ok(moved)
    }

    /// The same polynomials in `ring`, which differs from their own in its point at most.
    pub(crate) fn moved_into(&self, ring: &Ring, budget: &Budget) -> Result<Self> {
        if self.ring().point() == ring.point() {
            return Ok(self.clone());
        }
        self.ring().at_origin().require_same(&ring.at_origin())?;
        with_field!(ring, |field| self.moved_to(
            &ring.centre(field),
            field,
            budget
        ))
    }

    fn translated<F: Field>(
        &self,
        by: &[F::Element; 2],
        ring: Ring,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let (mut generators, mut bytes) = (Vec::new(), 0);
        for f in self.generators(field) {
            generators.push(f.translated(by, field, budget)?);
            bytes += generators[generators.len() - 1].bytes();
            budget.admit(Limit::Memory, bytes)?;
        }
        Ok(Self::new(ring, generators))
    }

    /// The polynomials as the user reads them, which is as an ideal at the origin.
    pub(crate) fn written(&self, budget: &Budget) -> Result<&Self> {
        let Some(cell) = self.moved_back() else {
            return Ok(self);
        };
        cell.get_or_try_init(|| {
            with_field!(self.ring(), |field| {
                let back = self.ring().centre(field).map(|c| field.negative(&c));
                self.translated(&back, self.ring().at_origin(), field, budget)
                    .map(Box::new)
            })
        })
    }

    /// As [`Ideal::written`], for a function that has no budget.
    pub(crate) fn written_at_any_cost(&self) -> &Self {
        if self.moved_back().is_none() {
            return self;
        }
        let written = self.written(&Budget::unlimited());
        written.expect("memory ends before the greatest limits do")
    }
}

#[cfg(test)]
mod tests {
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(a_translation_is_a_substitution, translations, 20);

    fn translations<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let (f, by) = (
            Polynomial::random(field, 4, 5, rng),
            [(); 2].map(|()| element(field, rng)),
        );
        let line = |c: &F::Element, x, y| {
            Polynomial::monomial(c.clone(), 0, 0)
                .add(&Polynomial::monomial(F::ONE, x, y), field, budget)
                .unwrap()
        };
        let mut sum = Polynomial::default();
        for term in f.terms() {
            let across = line(&by[0], 1, 0).pow(term.x.into(), field, budget)?;
            let product = across.mul(
                &line(&by[1], 0, 1).pow(term.y.into(), field, budget)?,
                field,
                budget,
            )?;
            sum = sum.add(
                &product.scaled(&term.coefficient, field, budget)?,
                field,
                budget,
            )?;
        }
        assert_eq!(f.translated(&by, field, budget)?, sum);
        Ok(())
    }
}
