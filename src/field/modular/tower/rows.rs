//! Lists of a tower's elements as bare coordinates, whose combinations are those over GF(p).

use super::{Residue, Residues, Tower};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::modular::prime;

pub(crate) struct Rows {
    /// The coordinates of each entry.
    width: usize,
    rows: Vec<Vec<u64>>,
}

fn most_coordinates<'a>(elements: impl IntoIterator<Item = &'a Residue>) -> usize {
    (elements.into_iter()).fold(1, |most, c| c.coordinates().len().max(most))
}

impl Rows {
    pub(super) fn new(rows: Vec<Vec<Residue>>, budget: &Budget) -> Result<Self> {
        let (mut width, mut entries) = (1, 0);
        for row in &rows {
            budget.tick(row.len())?;
            (width, entries) = (width.max(most_coordinates(row)), entries + row.len());
        }
        budget.admit(Limit::Memory, (8 * width * entries) as u64)?;
        let flat = |row: Vec<Residue>| {
            budget.spend((8 + width) * row.len())?;
            let mut all = vec![0; width * row.len()];
            for (block, c) in all.chunks_mut(width).zip(&row) {
                block[..c.coordinates().len()].copy_from_slice(c.coordinates());
            }
            Ok(all)
        };
        let rows = rows.into_iter().map(flat).collect::<Result<_>>()?;
        Ok(Self { width, rows })
    }

    /// See [`Algebra::combination`](super::Algebra::combination).
    pub(super) fn combination(
        &self,
        ring: &Tower,
        factors: &[Residue],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<Residue>> {
        let by_coordinate = |j: usize| {
            let coordinate = |c: &Residue| c.coordinates().get(j).copied().unwrap_or(0);
            let factors = Vec::from_iter(factors.iter().map(coordinate));
            let (length, reduce) = (length * self.width, |sum| ring.modulo(sum));
            prime::combination(&self.rows, &factors, length, ring.p, reduce, budget)
        };
        let count = most_coordinates(factors);
        if count == 1 {
            return budget.collect(by_coordinate(0)?.chunks(self.width).map(Residue::new));
        }
        let home = ring.least_holding(count.max(self.width));
        budget.admit(Limit::Memory, (8 * length * home.degree) as u64)?;
        let mut sums = vec![0; length * home.degree];
        let mut add_multiple = |row: &[u64], factor: &[u64]| {
            let mut pairs = sums.chunks_mut(home.degree).zip(row.chunks(self.width));
            pairs.try_for_each(|(sum, c)| {
                home.add_coordinate_product(sum, c, factor);
                budget.spend(home.cost())
            })
        };
        if factors.len() < 2 * count {
            for (row, factor) in self.rows.iter().zip(factors) {
                add_multiple(row, factor.coordinates())?;
            }
        } else {
            for j in 0..count {
                let basis = Vec::from_iter((0..=j).map(|i| u64::from(i == j)));
                add_multiple(&by_coordinate(j)?, &basis)?;
            }
        }
        budget.collect(sums.chunks(home.degree).map(Residue::new))
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;
    use rand_chacha::ChaCha8Rng;

    use super::super::tests::{elements, towers};
    use super::*;
    use crate::field::modular::dense;

    #[test]
    fn a_combination_is_the_sum_of_single_products() -> Result<()> {
        let (rng, budget) = (&mut ChaCha8Rng::seed_from_u64(1), &Budget::default());
        for ring in towers(rng) {
            let rings = [1, 2, ring.degree].map(|length| ring.least_holding(length));
            for (of_rows, of_factors) in rings.iter().flat_map(|a| rings.map(|b| (a, b))) {
                let rows = Vec::from_iter((0..40).map(|k| elements(of_rows, (k + 7) % 9, rng)));
                let flat = Rows::new(rows.clone(), budget)?;
                for count in [0, 3, 40] {
                    let factors = elements(of_factors, count, rng);
                    let mut expected = vec![ring.zero(); 8];
                    for (row, factor) in rows.iter().zip(&factors) {
                        dense::add_multiple(&ring, &mut expected, row, factor, budget)?;
                    }
                    assert_eq!(flat.combination(&ring, &factors, 8, budget)?, expected);
                }
            }
        }
        Ok(())
    }
}
