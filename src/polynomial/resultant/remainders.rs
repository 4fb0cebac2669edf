//! The resultant over any field, by Collins's sequence of subresultants.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::Univariate;
use crate::polynomial::{Field, Polynomial, Term};

/// The leading coefficient with respect to y, times `y^shift`.
fn leading<F: Field>(f: &Polynomial<F>, shift: u32) -> Polynomial<F> {
    let height = f.degrees().1;
    let top = f.terms().iter().filter(|term| term.y == height);
    let moved = |term: &Term<F>| Term {
        y: shift,
        ..term.clone()
    };
    Polynomial::from_distinct_terms(top.map(moved).collect())
}

/// Up to a constant. Both have y.
pub(super) fn resultant<F: Field>(
    f: &Polynomial<F>,
    g: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Univariate<F>> {
    let height = |f: &Polynomial<F>| f.degrees().1;
    let times = |f: &Polynomial<F>, g: &Polynomial<F>| f.mul(g, field, budget);
    let power = |f: &Polynomial<F>, k: u32| f.pow(k.into(), field, budget);
    let (mut f, mut g) = (f.primitive(budget)?, g.primitive(budget)?);
    if height(&f) < height(&g) {
        std::mem::swap(&mut f, &mut g);
    }
    // The leading coefficients of f, and of the subresultant of its degree.
    let (mut lead, mut principal) = (Polynomial::one(), Polynomial::one());
    while !g.is_zero() {
        let (gap, next_lead) = (height(&f) - height(&g), leading(&g, 0));
        let next_principal = match gap {
            0 => principal.clone(),
            _ => power(&next_lead, gap)?.divided_by(&power(&principal, gap - 1)?, field, budget)?,
        };
        if height(&g) == 0 {
            return next_principal.transposed(budget)?.at_zero(budget);
        }
        for shift in (0..=gap).rev() {
            let multiple = match height(&f) == height(&g) + shift {
                true => times(&leading(&f, shift), &g)?,
                false => Polynomial::default(),
            };
            f = times(&f, &next_lead)?.sub(&multiple, field, budget)?;
        }
        let remainder = f.divided_by(&times(&lead, &power(&principal, gap)?)?, field, budget)?;
        (f, g, lead, principal) = (g, remainder, next_lead, next_principal);
    }
    Ok(Univariate::default())
}
