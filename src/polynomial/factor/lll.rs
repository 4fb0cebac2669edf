//! Lattice reduction in integers alone, after de Weger.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::Integer;

/// Reduces the independent `rows`, and then drops last rows that no lattice vector of squared
/// length at most `bound` can involve.
pub(super) fn reduce(rows: &mut Vec<Vec<Integer>>, bound: &Integer, budget: &Budget) -> Result<()> {
    // `volume[k]` is the Gram determinant of the first k rows, and `mu[k][j] / volume[j + 1]` a
    // Gram-Schmidt coefficient.
    let (mut volume, mut mu) = (vec![Integer::ONE], Vec::<Vec<Integer>>::new());
    let mut k = 0;
    while k < rows.len() {
        if k == mu.len() {
            let mut line = Vec::with_capacity(k + 1);
            for j in 0..=k {
                budget.spend(16 * (rows[k].len() + j) * volume[j].words().pow(2))?;
                let mut entry = Integer::ZERO;
                rows[k]
                    .iter()
                    .zip(&rows[j])
                    .for_each(|(a, b)| entry.add_product(a, b));
                for i in 0..j {
                    let other = if j == k { &line[i] } else { &mu[j][i] };
                    entry = (&(&entry * &volume[i + 1]) - &(&line[i] * other)).quotient(&volume[i]);
                }
                line.push(entry);
            }
            volume.extend(line.pop());
            mu.push(line);
        }
        if k == 0 {
            k = 1;
            continue;
        }
        budget.spend(64 * rows.len() * volume[k].words().pow(2))?;
        shorten(rows, &mut mu, &volume, k, k - 1);
        let lambda = mu[k][k - 1].clone();
        let swapped = &(&volume[k + 1] * &volume[k - 1]) + &(&lambda * &lambda);
        if &swapped * &4.into() >= &(&volume[k] * &volume[k]) * &3.into() {
            (0..k - 1)
                .rev()
                .for_each(|j| shorten(rows, &mut mu, &volume, k, j));
            k += 1;
            continue;
        }
        rows.swap(k, k - 1);
        mu[k].pop();
        mu.swap(k, k - 1);
        mu[k].push(lambda.clone());
        let new_volume = swapped.quotient(&volume[k]);
        for line in &mut mu[k + 1..] {
            let old = line[k].clone();
            line[k] = (&(&volume[k + 1] * &line[k - 1]) - &(&lambda * &old)).quotient(&volume[k]);
            line[k - 1] = (&(&new_volume * &old) + &(&lambda * &line[k])).quotient(&volume[k + 1]);
        }
        volume[k] = new_volume;
        k -= 1;
    }
    while rows.len() > 1 && volume[rows.len()] > bound * &volume[rows.len() - 1] {
        rows.pop();
    }
    Ok(())
}

/// Subtracts from row `k` the multiple of row `j` that makes their coefficient least.
fn shorten(
    rows: &mut [Vec<Integer>],
    mu: &mut [Vec<Integer>],
    volume: &[Integer],
    k: usize,
    j: usize,
) {
    let remainder = mu[k][j].centred(&volume[j + 1]);
    if remainder == mu[k][j] {
        return;
    }
    let multiple = (&remainder - &mu[k][j]).quotient(&volume[j + 1]);
    mu[k][j] = remainder;
    for table in [rows, mu] {
        let (before, from_k) = table.split_at_mut(k);
        from_k[0]
            .iter_mut()
            .zip(&before[j])
            .for_each(|(a, b)| a.add_product(b, &multiple));
    }
}
