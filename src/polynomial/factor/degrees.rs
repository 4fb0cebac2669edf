//! Irreducibility from the degrees of the factors modulo several primes.

use super::finite_field::{DistinctDegrees, root, separable};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Prime, Residues, dense, trial_digits};
use crate::field::{Arithmetic, Element, Function, FunctionField, Number, NumberField, Univariate};

/// Which degrees a factor can still have.
pub(super) struct Possible(Vec<bool>);

impl Possible {
    pub fn all(degree: usize) -> Self {
        Self(vec![true; degree + 1])
    }

    /// Keeps the sums of degrees of `image`'s factors, and says whether only trivial ones are left.
    pub fn narrow(&mut self, image: &DistinctDegrees<Prime>) -> bool {
        let mut sums = vec![false; self.0.len()];
        sums[0] = true;
        for degree in image.degrees() {
            for sum in (degree..sums.len()).rev() {
                sums[sum] |= sums[sum - degree];
            }
        }
        self.0
            .iter_mut()
            .zip(sums)
            .for_each(|(possible, is_sum)| *possible &= is_sum);
        self.0.iter().filter(|&&possible| possible).count() == 2
    }
}

/// A map from some of a field's elements onto GF(p), under which each extension has a simple root.
/// Its local ring is then regular and so integrally closed, and factorisations carry over.
struct ResidueMap {
    p: Prime,
    /// The images of the parameters, and of the basis over the ground field.
    point: Vec<u64>,
    basis: Vec<u64>,
}

/// A field of characteristic 0.
pub(super) trait Specialises: Arithmetic {
    /// The coefficients of the monic polynomial of the last root in the basis.
    fn modulus(&self) -> Vec<Self::Element>;
    /// `None` if a denominator vanishes. Over Q there is none.
    fn image(a: &Self::Element, p: &Prime, point: &[u64], basis: &[u64]) -> Option<u64>;
}

impl Specialises for NumberField {
    fn modulus(&self) -> Vec<Number> {
        self.integral_modulus()
    }

    fn image(a: &Number, p: &Prime, _: &[u64], basis: &[u64]) -> Option<u64> {
        let terms = a.coordinates().iter().zip(basis);
        Some(terms.fold(0, |sum, (c, b)| p.add(&sum, &p.mul(&p.integer(c), b))))
    }
}

impl Specialises for FunctionField {
    fn modulus(&self) -> Vec<Function> {
        let minimal_polynomial = self.extension().map(|top| &top.minimal_polynomial);
        minimal_polynomial.map_or(Vec::new(), |f| f.coefficients().to_vec())
    }

    fn image(a: &Function, p: &Prime, point: &[u64], basis: &[u64]) -> Option<u64> {
        let mut terms = a.coordinates().iter().zip(basis);
        terms.try_fold(0, |sum, (c, b)| {
            let [top, bottom] = (c.parts()).map(|f| f.residue(p, &|k| point[usize::from(k)]));
            Some(p.add(&sum, &p.mul(&p.mul(&top, &p.inverse(&bottom)?), b)))
        })
    }
}

impl ResidueMap {
    /// `None` if some extension has no such root. It recurses once for each, so at most 31 times.
    fn of<F: Specialises>(field: &F, p: Prime, budget: &Budget) -> Result<Option<Self>> {
        let Some(top) = field.extension() else {
            let digits = trial_digits(p.value % 4096, p.value).take(field.parameter_count());
            return Ok(Some(Self {
                p,
                point: digits.collect(),
                basis: vec![p.word(1)],
            }));
        };
        let Some(mut map) = Self::of(&top.base, p, budget)? else {
            return Ok(None);
        };
        let Some(image) = map.separable_image::<F>(&field.modulus(), budget)? else {
            return Ok(None);
        };
        let Some(generator) = root(&p, &image, budget)? else {
            return Ok(None);
        };
        for k in 0..field.degree() - map.basis.len() {
            map.basis.push(p.mul(&map.basis[k], &generator));
        }
        Ok(Some(map))
    }

    /// The monic image of a polynomial, if it has as many distinct roots as the degree says.
    fn separable_image<F: Specialises>(
        &self,
        coefficients: &[F::Element],
        budget: &Budget,
    ) -> Result<Option<Vec<u64>>> {
        let mut image = Vec::with_capacity(coefficients.len());
        for c in coefficients {
            budget.spend(8 * c.words())?;
            match F::image(c, &self.p, &self.point, &self.basis) {
                Some(residue) => image.push(residue),
                None => return Ok(None),
            }
        }
        let image = dense::trimmed(&self.p, image);
        separable(&self.p, image, coefficients.len() - 1, budget)
    }
}

/// True proves that the square-free `f` is irreducible over `field`; false proves nothing.
pub(super) fn prove_irreducible<F: Specialises>(
    f: &Univariate<F>,
    field: &F,
    budget: &Budget,
) -> Result<bool> {
    const IMAGES: usize = 10;
    let (f, mut possible, mut images) = (f.primitive(budget)?, Possible::all(f.degree()), 0);
    // Primes of degree 1 may be rare, so only so many are tried.
    for p in Prime::small().take(4 * IMAGES * field.degree()) {
        let Some(map) = ResidueMap::of(field, p, budget)? else {
            continue;
        };
        let Some(image) = map.separable_image::<F>(f.coefficients(), budget)? else {
            continue;
        };
        if possible.narrow(&DistinctDegrees::of(p, &image, budget)?) {
            return Ok(true);
        }
        images += 1;
        if images == IMAGES {
            break;
        }
    }
    Ok(false)
}
