//! Zariski's discriminant criterion, for a family of curves in the whole plane.
//!
//! Project a reduced curve from a point at infinity that is not on it. As long as the roots of the
//! discriminant keep their multiplicities, the one at infinity too, the curve together with the line
//! at infinity is equisingular. So the base points of its components, and their genera, stay the same.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Univariate};
use crate::polynomial::{Field, Polynomial, Term};
use crate::resolve::Certificate;

fn degree<F: Field>(term: &Term<F>) -> u64 {
    u64::from(term.x) + u64::from(term.y)
}

/// The terms of the greatest degree.
fn top_form<F: Field>(f: &Polynomial<F>) -> impl Iterator<Item = &Term<F>> {
    let greatest = f.terms().iter().map(degree).max();
    f.terms()
        .iter()
        .filter(move |term| Some(degree(term)) == greatest)
}

/// What keeps the `curves`, their degrees and the way they meet as they are.
pub(super) fn certificate<F: Field>(
    curves: &[Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<Certificate<F>> {
    let (mut certificate, mut product) = (Certificate(Vec::new()), Polynomial::one());
    for f in curves.iter().filter(|f| !f.is_zero()) {
        certificate.defined(f.terms().iter().map(|term| &term.coefficient), budget)?;
        certificate.any_unit(top_form(f).map(|term| &term.coefficient), field, budget)?;
        product = product.mul(f, field, budget)?;
    }
    let curve = product.radical(field, budget)?;
    let n = curve.terms().iter().map(degree).max().unwrap_or(0);
    budget.admit(Limit::Terms, n * n)?;
    certificate.defined(curve.terms().iter().map(|term| &term.coefficient), budget)?;

    // The curve on the line x = u + slope * y.
    let restricted = |u: u64, slope: u64| {
        let line = Univariate::new([u, slope].map(|c| field.integer(c.into())).into());
        let (mut sum, mut terms) = (Univariate::default(), curve.terms().iter().rev().peekable());
        for x in (0..=curve.degrees().0).rev() {
            let mut coefficients = sum.mul(&line, field, budget)?.into_coefficients();
            coefficients.resize(n as usize + 1, F::ZERO);
            while let Some(term) = terms.next_if(|term| term.x == x) {
                field.add(
                    &mut coefficients[term.y as usize],
                    &term.coefficient,
                    budget,
                )?;
            }
            sum = Univariate::new(coefficients);
        }
        Ok(sum)
    };
    // The top form has at most n zeros. The shortest of its other values makes the least condition.
    let mut slopes = Vec::new();
    for slope in 0..=n {
        let on_line: Univariate<F> = restricted(0, slope)?;
        if on_line.degree() as u64 == n {
            slopes.push((on_line.leading().words(), slope, on_line.leading().clone()));
        }
    }
    let Some((_, slope, leading)) = slopes.into_iter().min().filter(|_| n > 0) else {
        return Ok(certificate);
    };
    certificate.any_unit([&leading], field, budget)?;

    // Newton's interpolation, of a polynomial of degree at most n(n - 1).
    let (mut discriminant, mut vanishing) = (Univariate::default(), Univariate::one());
    for u in 0..=n * (n - 1) {
        let (on_line, point) = (restricted(u, slope)?, field.integer(u.into()));
        let mut error = discriminant.evaluate(&point, field, budget)?;
        let value = on_line.product_at_roots(&on_line.derivative(field, budget)?, field, budget)?;
        field.subtract(
            &mut error,
            &field.mul(&value, &field.pow(&leading, n - 1, budget)?, budget)?,
            budget,
        )?;
        let factor = field.quotient(&error, &vanishing.evaluate(&point, field, budget)?, budget)?;
        discriminant =
            discriminant.sub(&vanishing.scaled(&factor, field, budget)?, field, budget)?;
        vanishing = vanishing.mul(
            &Univariate::new(vec![field.negative(&point), F::ONE]),
            field,
            budget,
        )?;
    }
    certificate.any_unit([discriminant.leading()], field, budget)?;
    certificate.distinct_roots(&discriminant, field, budget)?;
    Ok(certificate)
}
