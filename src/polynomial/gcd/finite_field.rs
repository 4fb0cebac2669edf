//! The gcd in two variables over a finite field, or over an extension that has enough points.

use super::brown::Images;
use super::{Divided, if_common_divisor, if_one_divides};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Algebra, Residue};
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
        let ring = &match (least_bits + 2 * attempt).div_ceil(bits) {
            degree @ 2.. if attempt > 0 => base.extended(irreducible(base, degree, budget)?),
            _ => base.clone(),
        };
        let images = Images::new(ring, [f, g], Residue::clone, attempt as u64, budget)?;
        attempt += 1;
        let Some(mut images) = images else { continue };
        let Some(first) = images.next_gcd(budget)? else {
            continue;
        };
        let height = first.1.len() - 1;
        if height == 0 {
            return Ok(None);
        }
        if std::mem::take(&mut is_first)
            && let Some(found) = if_one_divides([f, g], height, field, budget)?
        {
            return Ok(Some(found));
        }
        let Some(rows) = images.interpolate(first, budget)? else {
            continue;
        };
        if rows.len() == 1 {
            return Ok(None);
        }
        // A monic gcd is its own conjugate, so it lies over the field.
        if rows.iter().flatten().any(|c| c.length() > base.degree()) {
            continue;
        }
        let terms = rows.into_iter().zip(0..).flat_map(|(row, y)| {
            row.into_iter()
                .zip(0..)
                .map(move |(coefficient, x)| Term { x, y, coefficient })
        });
        let guess = Polynomial::from_distinct_terms(terms.collect());
        if let Some(found) = if_common_divisor(guess, [f, g], field, budget)? {
            return Ok(Some(found));
        }
    }
}
