//! What a search found not to be zero. Wherever the parameters keep all of it so, the same search
//! gives the same points.
//!
//! Each field on the way is a finite algebra over the parameters. Where its polynomial stays
//! separable it becomes a product of fields, and an element whose norm is not zero a unit. Every
//! identity then carries over, and so does each decision that rests on a unit: the vertices of the
//! Newton polygons, that faces have no further common root, and that distinct roots stay so.

use super::free_points::FreePoint;
use super::path::Path;
use super::polygon::{Exponents, Weight};
use super::transform::{Role, Transform};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Univariate};
use crate::polynomial::{Field, Polynomial, Term, newton_vertices};

/// Lists of elements of the ground field. In each list at least one must stay defined and not zero.
pub(crate) struct Certificate<F: Field>(pub Vec<Vec<F::Element>>);

impl<F: Field> Certificate<F> {
    /// One of the `elements` of `field`, none of which is zero, must stay a unit.
    pub fn any_unit<'a>(
        &mut self,
        elements: impl IntoIterator<Item = &'a F::Element>,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        let norm = |a| field.least_subfield(a).norm(a, budget);
        let norms: Vec<_> = elements.into_iter().map(norm).collect::<Result<_>>()?;
        if norms.iter().all(|norm| field.as_fraction(norm).is_none()) {
            self.0.push(norms);
        }
        Ok(())
    }

    /// All the `elements` must stay defined.
    pub fn defined<'a>(
        &mut self,
        elements: impl IntoIterator<Item = &'a F::Element>,
        budget: &Budget,
    ) -> Result<()> {
        for a in elements.into_iter().filter(|a| !a.is_integral()) {
            self.0.push(vec![a.fraction(budget)?.1]);
        }
        Ok(())
    }

    /// The smooth `curve` must stay a coordinate beside x, and keep its Newton polygon.
    pub(super) fn coordinate(
        &mut self,
        curve: &Polynomial<F>,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        self.defined(curve.terms().iter().map(|term| &term.coefficient), budget)?;
        let vertices = curve.newton_vertices();
        let is_vertex = |term: &&Term<F>| vertices.contains(&(term.x.into(), term.y.into()));
        (curve.terms().iter().filter(is_vertex))
            .try_for_each(|term| self.any_unit([&term.coefficient], field, budget))
    }

    /// The monic `roots` must stay prime to `other`.
    pub fn coprime(
        &mut self,
        roots: &Univariate<F>,
        other: &Univariate<F>,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        self.any_unit(
            [&field.product_at_roots(roots, other, budget)?],
            field,
            budget,
        )
    }

    /// The distinct roots of `f`, which is not zero, must stay distinct and finite.
    pub fn distinct_roots(&mut self, f: &Univariate<F>, field: &F, budget: &Budget) -> Result<()> {
        if f.degree() == 0 {
            return Ok(());
        }
        let repeated = f.gcd(&f.derivative(field, budget)?, field, budget)?;
        let simple = f
            .div_rem(&repeated, field, budget)?
            .0
            .monic(field, budget)?;
        self.defined(simple.coefficients(), budget)?;
        self.coprime(&simple, &simple.derivative(field, budget)?, field, budget)
    }

    /// The vertices of the polygons at the last point.
    pub(super) fn polygons(&mut self, path: &Path<F>, budget: &Budget) -> Result<()> {
        let (frame, mut moving) = (path.last(), Vec::new());
        let mut vertices = |terms: &[(Exponents, &F::Element)], known: &[Exponents]| {
            let points = terms.iter().map(|term| term.0).chain(known.iter().copied());
            for vertex in newton_vertices(points.collect())
                .iter()
                .filter(|vertex| !known.contains(vertex))
            {
                budget.spend(terms.len())?;
                let there = terms.iter().filter(|term| term.0 == *vertex);
                self.any_unit(there.map(|term| term.1), path.field(), budget)?;
            }
            Ok(())
        };
        let firsts = frame
            .transforms
            .iter()
            .map(|t| first_corner(path, t, budget));
        let firsts = firsts.collect::<Result<Vec<_>>>()?;
        for (transform, first) in frame.transforms.iter().zip(&firsts) {
            let mut terms: Vec<_> = transform.corner_terms().collect();
            if let Some(first) = first {
                terms[0].1 = first;
            }
            match transform.role {
                Role::Moving => moving.extend(terms),
                _ => vertices(&terms, &[])?,
            }
        }
        vertices(&moving, &frame.monomials)
    }

    /// The `faces` must have no common root but those of their gcd, `common`.
    pub(super) fn no_other_root(
        &mut self,
        faces: &[Univariate<F>],
        common: &Univariate<F>,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        let common = common.monic(field, budget)?;
        self.defined(common.coefficients(), budget)?;
        let cofactors = faces
            .iter()
            .map(|face| Ok(face.div_rem(&common, field, budget)?.0));
        let cofactors = cofactors.collect::<Result<Vec<_>>>()?;
        let (first, others) = (&cofactors[0], &cofactors[1..]);
        if first.degree() == 0 {
            return self.any_unit(
                cofactors
                    .iter()
                    .filter(|f| f.degree() == 0)
                    .map(Univariate::leading),
                field,
                budget,
            );
        }
        let (mut resultants, mut factor) = (Vec::new(), 0u64);
        // It ends: a root of the first is one of fewer combinations than there are cofactors.
        while resultants.len() < others.len().min(2) {
            let mut sum = Univariate::default();
            for other in others.iter().rev() {
                sum = other.sub(
                    &sum.scaled(&field.integer(factor.into()), field, budget)?,
                    field,
                    budget,
                )?;
            }
            let scale = field.pow(first.leading(), sum.degree() as u64, budget)?;
            let resultant = field.mul(
                &scale,
                &field.product_at_roots(first, &sum, budget)?,
                budget,
            )?;
            resultants.extend((!resultant.is_zero()).then_some(resultant));
            factor += 1;
        }
        self.any_unit(&resultants, field, budget)
    }

    /// The `points` on the curve of `weight`, and those where the fixed part meets it, must stay apart
    /// and off the axes.
    pub(super) fn points(
        &mut self,
        path: &Path<F>,
        weight: Weight,
        points: &[FreePoint<F>],
        budget: &Budget,
    ) -> Result<()> {
        let (field, mut parts) = (path.field(), Vec::new());
        for point in points {
            // The coefficients of any other are those of vertices.
            if point.slope.leading().is_one() {
                self.defined(point.slope.coefficients(), budget)?;
                self.any_unit([&point.slope.coefficients()[0]], field, budget)?;
            }
            parts.push(point.slope.clone());
        }
        for transform in &path.last().transforms {
            if transform.role != Role::Moving && transform.face_degree(weight) > 0 {
                parts.push(transform.face(weight, budget)?);
            }
        }
        // The slopes are coprime, and the discriminant of their product is far longer than its factors.
        if points.len() > 2 && parts.len() == points.len() {
            return self.pairwise_apart(&parts, field, budget);
        }
        let product =
            (parts.iter()).try_fold(Univariate::one(), |all, f| all.mul(f, field, budget))?;
        match product.degree() {
            0 | 1 => Ok(()),
            _ => self.distinct_roots(&product, field, budget),
        }
    }

    /// As [`Certificate::distinct_roots`], for the product of distinct monic irreducible `parts`.
    fn pairwise_apart(
        &mut self,
        parts: &[Univariate<F>],
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        for (k, f) in parts.iter().enumerate() {
            if f.degree() > 1 {
                self.distinct_roots(f, field, budget)?;
            }
            for other in &parts[..k] {
                self.coprime(other, f, field, budget)?;
            }
            budget.admit(Limit::Terms, self.0.len() as u64)?;
        }
        Ok(())
    }
}

/// Where the last step adjoined a root r of m, a shorter stand-in for the corner in column 0. If the face
/// before is `m^h c`, the corner is `c(r)` times powers of r and `m'(r)`, which [`Certificate::points`]
/// has kept units.
fn first_corner<F: Field>(
    path: &Path<F>,
    transform: &Transform<F>,
    budget: &Budget,
) -> Result<Option<F::Element>> {
    let field = path.field();
    let (Some(before), Some(chart), Some(top)) =
        (path.before_last(), &path.last().chart, field.extension())
    else {
        return Ok(None);
    };
    if path.field_of(before).degree() == field.degree() {
        return Ok(None);
    }
    let mut cofactor = before.transforms[transform.source].face(chart.weight, budget)?;
    for _ in 0..transform.height() {
        (cofactor, _) = cofactor.div_rem(&top.minimal_polynomial, &top.base, budget)?;
    }
    cofactor.evaluate(&field.root(), field, budget).map(Some)
}
