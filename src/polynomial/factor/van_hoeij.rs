//! Which p-adic factors make a true factor, found by lattice reduction.
//!
//! For a true factor g of f, the coefficients of f g'/g are small integers, and they are the sums
//! of those of its p-adic factors. The lattice always keeps the vectors of the true factors, so
//! once it splits f into as many factors as its rank, they are irreducible.

use super::hensel::{self, PrimePower};
use super::lll;
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::modular::{Prime, dense};
use crate::field::{Integer, Number, NumberField, Univariate};

/// The irreducible factors of the primitive `f`, given its distinct monic factors modulo `p`.
pub(super) fn factors(
    f: &Univariate<NumberField>,
    p: Prime,
    images: &[Vec<u64>],
    budget: &Budget,
) -> Result<Vec<Univariate<NumberField>>> {
    let coefficients: Vec<_> = f
        .coefficients()
        .iter()
        .filter_map(Number::as_integer)
        .cloned()
        .collect();
    let (n, r) = (f.degree(), images.len());
    // By Mignotte, this bounds both f g'/g and a factor scaled to f's leading coefficient.
    let small_bits = n as u64
        + 2 * u64::from(n.ilog2() + 1)
        + coefficients.iter().map(Integer::bits).max().unwrap_or(0);
    let small = Integer::from(2).pow(small_bits as u32);
    let scale = Integer::from(r);
    let unit_row = |k| {
        (0..r)
            .map(|j| if j == k { scale.clone() } else { Integer::ZERO })
            .collect()
    };
    let mut rows: Vec<Vec<Integer>> = (0..r).map(unit_row).collect();

    let mut spare_bits = 20 + 2 * r as u64;
    // It ends: beyond a precision that depends on f alone, only the true factors' vectors are short
    // (Belabas, van Hoeij, Klüners and Steel).
    loop {
        budget.admit(Limit::CoefficientBits, small_bits + spare_bits)?;
        let exponent = (8 * (small_bits + spare_bits))
            .div_ceil(Integer::from(p.value).pow(8).bits() - 1) as u32;
        let ring = &PrimePower(Integer::from(p.value).pow(exponent));
        let reduced = ring.reduce(&coefficients, budget)?;
        let monic = dense::monic(ring, reduced.clone(), budget)?
            .ok_or_else(|| Error::internal("a leading coefficient vanished"))?;
        let lifted = hensel::lift(monic, &p, exponent, images, budget)?;
        if let Some(found) = split(f, ring, &lifted, &rows, budget)? {
            return Ok(found);
        }
        let logarithmic = |g: &Vec<Integer>| {
            let cofactor = dense::div_rem(ring, reduced.clone(), g, budget)?.0;
            dense::mul(
                ring,
                &cofactor,
                &dense::derivative(ring, g, budget)?,
                budget,
            )
        };
        let derivatives = lifted.iter().map(logarithmic).collect::<Result<Vec<_>>>()?;
        // The coefficients near the two ends tell the most.
        for k in (0..n - 1).map(|step| {
            if step % 2 == 0 {
                n - 2 - step / 2
            } else {
                step / 2
            }
        }) {
            let entry = |derivative: &Vec<Integer>| {
                derivative
                    .get(k)
                    .map_or(Integer::ZERO, |c| c.centred(&ring.0).quotient(&small))
            };
            let column: Vec<_> = derivatives.iter().map(entry).collect();
            if column.iter().all(Integer::is_zero) {
                continue;
            }
            add_column(&mut rows, &column, &scale, ring.0.quotient(&small));
            // Rounding leaves a true factor's new entry below 2r + 2.
            let bound = Integer::from(r.pow(3) + (rows[0].len() - r) * (2 * r + 2).pow(2));
            lll::reduce(&mut rows, &bound, budget)?;
            if let Some(found) = split(f, ring, &lifted, &rows, budget)? {
                return Ok(found);
            }
        }
        spare_bits *= 2;
    }
}

fn add_column(rows: &mut Vec<Vec<Integer>>, column: &[Integer], scale: &Integer, modulus: Integer) {
    for row in rows.iter_mut() {
        let mut entry = Integer::ZERO;
        row.iter()
            .zip(column)
            .for_each(|(a, b)| entry.add_product(a, b));
        row.push(entry.quotient(scale));
    }
    let mut wrap = vec![Integer::ZERO; rows[0].len() - 1];
    wrap.push(modulus);
    rows.insert(0, wrap);
}

/// The factors that `rows` describe, if they describe a partition and its products divide `f`.
fn split(
    f: &Univariate<NumberField>,
    ring: &PrimePower,
    lifted: &[Vec<Integer>],
    rows: &[Vec<Integer>],
    budget: &Budget,
) -> Result<Option<Vec<Univariate<NumberField>>>> {
    let mut classes = Vec::<Vec<usize>>::new();
    for k in 0..lifted.len() {
        match classes
            .iter_mut()
            .find(|class| rows.iter().all(|row| row[class[0]] == row[k]))
        {
            Some(class) => class.push(k),
            None => classes.push(vec![k]),
        }
    }
    if classes.len() > rows.len() {
        return Ok(None);
    }
    let (mut rest, mut found) = (f.clone(), Vec::new());
    for class in classes {
        let mut product = vec![f.leading().coordinates()[0].modulo(&ring.0)];
        for k in class {
            product = dense::mul(ring, &product, &lifted[k], budget)?;
        }
        let factor = Univariate::new(product.iter().map(|c| c.centred(&ring.0).into()).collect())
            .primitive(budget)?;
        // A wrong product has coefficients as long as the modulus, and is slow to divide by.
        let constant = |g: &Univariate<NumberField>| g.coefficients()[0].coordinates()[0].abs();
        if constant(&rest).gcd_within(&constant(&factor), budget)? != constant(&factor) {
            return Ok(None);
        }
        let (quotient, remainder) = rest.div_rem(&factor, &NumberField::RATIONALS, budget)?;
        if !remainder.is_zero() {
            return Ok(None);
        }
        rest = quotient;
        found.push(factor);
    }
    Ok(Some(found))
}
