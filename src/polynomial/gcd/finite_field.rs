//! The gcd in two variables over a finite field, or over an extension that has enough points.

use std::ops::ControlFlow::{self, Break, Continue};

use super::brown::Images;
use super::{Divided, if_common_divisor, if_one_divides};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Algebra, Residue, Residues};
use crate::field::{Element, FiniteField};
use crate::polynomial::{Polynomial, Term, irreducible};

pub(crate) fn in_y(
    f: &Polynomial<FiniteField>,
    g: &Polynomial<FiniteField>,
    field: &FiniteField,
    budget: &Budget,
) -> Result<Option<Divided<FiniteField>>> {
    let base = field.residues();
    let bits = base.characteristic().ilog2() as usize * base.degree();
    let least_bits = 3 + (f.degrees().0.min(g.degrees().0) + 1).ilog2() as usize;
    let (mut is_first, mut attempt) = (true, 0);
    // It ends: the unlucky points are finitely many, the fields outgrow their number, and late
    // attempts interpolate rightly. The field itself comes first, since one point often decides.
    loop {
        let pair = Pair {
            polynomials: [f, g],
            field,
            attempt: attempt as u64,
        };
        let degree = if attempt > 0 {
            (least_bits + 2 * attempt).div_ceil(bits)
        } else {
            1
        };
        let outcome = match (degree, field.montgomery()) {
            (1, Some(p)) => pair.gcd(
                &p,
                |c| p.word(c.coordinates()[0]),
                |c| Residue::Word(p.plain(c)),
                &mut is_first,
                budget,
            )?,
            _ => {
                let ring = match degree {
                    1 => base.clone(),
                    _ => base.extended(irreducible(base, degree, budget)?),
                };
                pair.gcd(&ring, Residue::clone, |c| c, &mut is_first, budget)?
            }
        };
        match outcome {
            Break(found) => return Ok(found),
            Continue(()) => attempt += 1,
        }
    }
}

struct Pair<'a> {
    polynomials: [&'a Polynomial<FiniteField>; 2],
    field: &'a FiniteField,
    attempt: u64,
}

impl Pair<'_> {
    /// One attempt, in a `ring` that holds the field; `image` and `back` go there and back.
    fn gcd<R: Algebra>(
        &self,
        ring: &R,
        image: impl Fn(&Residue) -> R::Element,
        back: impl Fn(R::Element) -> Residue,
        is_first: &mut bool,
        budget: &Budget,
    ) -> Result<ControlFlow<Option<Divided<FiniteField>>>> {
        let Self {
            polynomials,
            field,
            attempt,
        } = *self;
        let Some(mut images) = Images::new(ring, polynomials, image, attempt, budget)? else {
            return Ok(Continue(()));
        };
        let Some(first) = images.next_gcd(budget)? else {
            return Ok(Continue(()));
        };
        let height = first.1.len() - 1;
        if height == 0 {
            return Ok(Break(None));
        }
        if std::mem::take(is_first)
            && let Some(found) = if_one_divides(polynomials, height, field, budget)?
        {
            return Ok(Break(Some(found)));
        }
        let rows = match images.interpolate(first, budget)? {
            Some(rows) if rows.len() > 1 => rows,
            Some(_) => return Ok(Break(None)),
            None => return Ok(Continue(())),
        };
        let mut terms = Vec::new();
        for (row, y) in rows.into_iter().zip(0..) {
            let row = row.into_iter().zip(0..).filter(|(c, _)| !ring.is_zero(c));
            terms.extend(row.map(|(c, x)| Term {
                x,
                y,
                coefficient: back(c),
            }));
        }
        // A monic gcd is its own conjugate, so it lies over the field.
        if terms
            .iter()
            .any(|term: &Term<FiniteField>| term.coefficient.length() > field.residues().degree())
        {
            return Ok(Continue(()));
        }
        let found = if_common_divisor(
            Polynomial::from_distinct_terms(terms),
            polynomials,
            field,
            budget,
        )?;
        Ok(found.map_or(Continue(()), |found| Break(Some(found))))
    }
}
