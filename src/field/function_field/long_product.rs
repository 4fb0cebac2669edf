//! Products of long polynomials over Z[s, t, ...], as one product of integers.

use std::collections::BTreeMap;

use super::{Function, FunctionField, Multivariate};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Integer, gcd_u64, slots};

/// A slot costs about as much as this many products of terms.
const PRODUCTS_PER_SLOT: usize = 8;
static ZERO: Multivariate = Multivariate::ZERO;

impl FunctionField {
    /// The first `length` coefficients of the product; `None` unless that is short for its terms, and
    /// they are polynomials in the parameters. Neither factor is empty or longer than that.
    pub fn long_product(
        factors: [&[Function]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Function>>> {
        let polynomials = factors.map(|f| f.iter().map(Function::as_polynomial).collect());
        let [Some(a), Some(b)]: [Option<Vec<_>>; 2] = polynomials else {
            return Ok(None);
        };
        let terms = |f: &[&Multivariate]| f.iter().map(|c| c.term_count()).sum::<usize>();
        let most = (terms(&a).saturating_mul(terms(&b)) / PRODUCTS_PER_SLOT)
            .min((budget.limit(Limit::Memory) / 128) as usize);
        let product = in_slots([&a, &b], length, most, budget)?;
        Ok(product.map(|product| product.into_iter().map(Function::Integral).collect()))
    }
}

/// Gives the greatest parameter room for its powers in a product, in `most` slots at the end. It
/// recurses once for each parameter.
fn in_slots(
    factors: [&[&Multivariate]; 2],
    length: usize,
    most: usize,
    budget: &Budget,
) -> Result<Option<Vec<Multivariate>>> {
    budget.spend(16 * length)?;
    let all = factors.into_iter().flatten();
    let Some(variable) = all.filter_map(|c| c.variable()).max() else {
        let [a, b] = factors.map(|f| Vec::from_iter(f.iter().filter_map(|c| c.as_integer())));
        let product = slots::product_of_integers([&a, &b], length, budget)?;
        return Ok(product.map(|all| all.into_iter().map(Multivariate::Constant).collect()));
    };
    let stride = slots::stride(factors, |c| c.coefficients(variable).len());
    if let Some(diagonals) = Diagonals::of(factors, variable, stride / 4, budget)? {
        return diagonals.product(length, most, budget);
    } else if length.saturating_mul(stride) > most {
        return Ok(None);
    }
    let [a, b] = slots::spread(factors, stride, &ZERO, |c| c.coefficients(variable), budget)?;
    let joined = |powers: &mut [Multivariate]| match powers[1..].iter().all(Multivariate::is_zero) {
        true => std::mem::take(&mut powers[0]),
        false => Multivariate::new(variable, powers.iter_mut().map(std::mem::take).collect()),
    };
    let product = in_slots([&a, &b], length * stride, most, budget)?;
    Ok(product.map(|mut product| product.chunks_mut(stride).map(joined).collect()))
}

/// Two series whose terms `s^e x^k` lie on a few parallel lines `run * e = rise * k + offset`, as they
/// do where the parameter s is a change of scale. Each line is a series without it.
struct Diagonals<'a> {
    variable: u8,
    rise: i64,
    run: i64,
    by_offset: [BTreeMap<i64, Vec<&'a Multivariate>>; 2],
}

impl<'a> Diagonals<'a> {
    /// `None` if there would be more than `most` pairs of lines.
    fn of(
        factors: [&[&'a Multivariate]; 2],
        variable: u8,
        most: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        const MOST_LINES: usize = 12;
        let longer = factors[usize::from(factors[1].len() > factors[0].len())];
        let tops = longer.iter().enumerate().filter(|(_, c)| !c.is_zero());
        let mut tops = tops.map(|(k, c)| (k as i64, c.coefficients(variable).len() as i64));
        let (Some(first), Some(last), 1..) = (tops.next(), tops.next_back(), most) else {
            return Ok(None);
        };
        let (rise, run) = (last.1 - first.1, last.0 - first.0);
        let common = gcd_u64(rise.unsigned_abs(), run.unsigned_abs()) as i64;
        let (rise, run) = (rise / common, run / common);
        let mut by_offset = [BTreeMap::new(), BTreeMap::new()];
        for (f, lines) in factors.into_iter().zip(&mut by_offset) {
            for (k, c) in f.iter().enumerate() {
                let powers = c.coefficients(variable);
                budget.spend(8 + powers.len())?;
                for (c, e) in powers.iter().zip(0..).filter(|(c, _)| !c.is_zero()) {
                    let line = lines.entry(run * e - rise * k as i64);
                    line.or_insert_with(|| vec![&ZERO; f.len()])[k] = c;
                    if lines.len() > MOST_LINES {
                        return Ok(None);
                    }
                }
            }
        }
        let are_few = by_offset[0].len() * by_offset[1].len() <= most;
        Ok(are_few.then_some(Self {
            variable,
            rise,
            run,
            by_offset,
        }))
    }

    fn product(
        &self,
        length: usize,
        most: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Multivariate>>> {
        let (mut sums, mut bytes) = (vec![Vec::<Multivariate>::new(); length], 0);
        for (a_offset, a) in &self.by_offset[0] {
            for (b_offset, b) in &self.by_offset[1] {
                let Some(product) = in_slots([a, b], length, most, budget)? else {
                    return Ok(None);
                };
                for (k, c) in product.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                    let e = ((self.rise * k as i64 + a_offset + b_offset) / self.run) as usize;
                    let added = (e + 1).saturating_sub(sums[k].len());
                    bytes += (added * size_of::<Multivariate>()) as u64;
                    budget.admit(Limit::Memory, bytes)?;
                    budget.spend(4 * added + c.words())?;
                    sums[k].extend(std::iter::repeat_n(Multivariate::ZERO, added));
                    sums[k][e].add_multiple(c, &Integer::ONE);
                }
            }
        }
        let joined = |powers| Multivariate::new(self.variable, powers);
        Ok(Some(sums.into_iter().map(joined).collect()))
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;

    #[test]
    fn series_on_a_few_lines_multiply_as_their_terms_do() -> Result<()> {
        let (mut rng, budget) = (
            rand_chacha::ChaCha8Rng::seed_from_u64(0),
            &Budget::default(),
        );
        let lesser = Multivariate::new(0, vec![Multivariate::ONE; 2]);
        for (rise, run, offset) in [(1, 1, 0), (3, 2, 1), (-1, 1, 45), (-2, 3, 90), (0, 1, 30)] {
            let mut term = |k: i64| {
                let mut powers = Vec::new();
                for level in [0, 7 * run].map(|above| rise * k + offset + above) {
                    if level % run == 0 {
                        powers.resize((level / run) as usize, Multivariate::ZERO);
                        powers.push(lesser.times(&rng.random_range(1..1i64 << 40).into()));
                    }
                }
                Multivariate::new(1, powers)
            };
            let [a, b] = [40, 25].map(|length| Vec::from_iter((0..length).map(&mut term)));
            let mut expected = vec![Multivariate::ZERO; 50];
            for (i, j) in (0..40).flat_map(|i| (0..25).map(move |j| (i, j))) {
                if let Some(sum) = expected.get_mut(i + j) {
                    sum.add_product(&a[i], &b[j], budget)?;
                }
            }
            let [a, b] = [&a, &b].map(Vec::from_iter);
            let diagonals = Diagonals::of([&a, &b], 1, 4, budget)?.unwrap();
            assert_eq!(diagonals.product(50, usize::MAX, budget)?, Some(expected));
        }
        Ok(())
    }
}
