//! The number of components of a reduced projective curve, over the algebraic closure.

use super::surface::{Ambient, Section, Surface};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::trial_digits;
use crate::field::{Univariate, gcd_u64};
use crate::polynomial::{Field, Ring};

/// So many lines are tried before the adjoints decide.
const LINES: u64 = 32;
const VERTICAL_LINES: u64 = 6;

/// `delta` is the sum over the whole projective plane.
pub(super) fn components<F: Field>(
    ring: &Ring,
    curve: &Section<F>,
    delta: i64,
    field: &F,
    budget: &Budget,
) -> Result<i64> {
    budget.enter("counting the components");
    let degree = curve.degree[0];
    // By Bézout's theorem, two parts of a curve meet at least this often.
    if degree == 1 || delta < i64::from(degree) - 1 {
        return Ok(1);
    }
    let f = &curve.polynomial;
    if field.characteristic() > 0 && f.total_degree() == degree {
        // Vertical lines may meet the curve in far fewer points, but do not see vertical components.
        let height = f.degrees().1;
        let vertical = |[abscissa, _]: [F::Element; 2]| f.at_abscissa(&abscissa, field, budget);
        let slanted = |line| f.on_line(line, field, budget);
        if (height < degree
            && f.vertical_lines(field, budget)? == 0
            && prove_irreducible(height, VERTICAL_LINES, vertical, field, budget)?)
            || prove_irreducible(degree, LINES, slanted, field, budget)?
        {
            return Ok(1);
        }
    }
    // The adjoints of degree d - 3 are as many as the genera of the components add up to.
    let ambient = Ambient::on(Surface::Projective, ring.clone());
    let adjoints = ambient.adjoints(curve, i64::from(degree) - 3, field, budget)?;
    let expected = Surface::Projective.arithmetic_genus(curve.degree) - delta;
    Ok(adjoints.dimension() + 1 - expected + 1)
}

/// True proves that a curve over a finite field is irreducible over the closure. `on_line` restricts
/// it to one of a family of lines, which meet each component, and the curve `degree` times.
///
/// The degree of a factor is a sum of degrees of factors on each line. And if the curve is
/// irreducible over its field, the number of components divides the degree of each smooth point.
fn prove_irreducible<F: Field>(
    degree: u32,
    lines: u64,
    on_line: impl Fn([F::Element; 2]) -> Result<Univariate<F>>,
    field: &F,
    budget: &Budget,
) -> Result<bool> {
    let degree = degree as usize;
    let (mut possible, mut common) = (vec![true; degree + 1], degree as u64);
    for trial in 0..lines {
        let mut digits = trial_digits(trial, field.characteristic());
        let mut element = || {
            let digits = digits.by_ref().take(field.degree());
            let digits = digits.map(|digit| field.integer(digit.into())).collect();
            Univariate::new(digits).evaluate(&field.root(), field, budget)
        };
        let section = on_line([element()?, element()?])?;
        if section.degree() == 0 {
            continue;
        }
        let factors = section.factor(field, budget)?;
        let factors = factors
            .iter()
            .map(|(factor, k)| (factor.degree(), *k as usize));
        let mut sums = vec![false; degree + 1];
        sums[0] = true;
        for (size, exponent) in factors.chain([(1, degree - section.degree())]) {
            if exponent == 1 {
                common = gcd_u64(common, size as u64);
            }
            budget.spend(exponent * degree)?;
            for sum in (0..exponent).flat_map(|_| (size..=degree).rev()) {
                sums[sum] |= sums[sum - size];
            }
        }
        (possible.iter_mut().zip(sums)).for_each(|(possible, is_sum)| *possible &= is_sum);
        if common == 1 && !possible[1..degree].contains(&true) {
            return Ok(true);
        }
    }
    Ok(false)
}
