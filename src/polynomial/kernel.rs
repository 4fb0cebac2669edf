//! The solutions of linear equations.

use super::modular_quotient::as_integers;
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::modular::{Lift, Prime, Residues};
use crate::field::{Arithmetic, Element, FiniteField, Integer, Number};
use crate::polynomial::Field;

type Matrix<F> = Vec<Vec<<F as Arithmetic>::Element>>;

/// A basis of the vectors that the `rows`, each of `columns` entries, send to zero. It is in
/// echelon form: the last entry that is not zero of each vector is zero in all the others.
pub(crate) fn kernel<F: Field>(
    mut rows: Matrix<F>,
    columns: usize,
    field: &F,
    budget: &Budget,
) -> Result<Matrix<F>> {
    budget.admit(Limit::MatrixEntries, (columns as u64).pow(2))?;
    for row in &mut rows {
        Element::make_primitive(row, |c| c, budget)?;
    }
    let integers = rows.iter().map(|row| as_integers(row, field));
    let Some(integers) = integers.collect::<Option<Vec<_>>>() else {
        return Ok(by_elimination(rows, columns, field, budget)?.1);
    };
    let back = |vector: Vec<Number>| {
        budget.tick(16 * vector.len())?;
        vector.into_iter().map(|c| field.rational(c)).collect()
    };
    let basis = over_integers(&integers, columns, budget)?;
    basis.into_iter().map(back).collect()
}

/// The columns of the pivots, and the basis, by Gauss's method.
fn by_elimination<F: Field>(
    mut rows: Matrix<F>,
    columns: usize,
    field: &F,
    budget: &Budget,
) -> Result<(Vec<usize>, Matrix<F>)> {
    let (mut pivots, mut basis) = (Vec::<usize>::new(), Vec::new());
    for column in 0..columns {
        budget.spend(rows.len() + columns)?;
        let (done, rest) = rows.split_at_mut(pivots.len());
        let candidates = (0..rest.len()).filter(|&k| !rest[k][column].is_zero());
        let Some(shortest) = candidates.min_by_key(|&k| rest[k][column].words()) else {
            let mut vector = vec![F::ZERO; columns];
            vector[column] = F::ONE;
            for (row, &pivot) in done.iter().zip(&pivots).rev() {
                let mut sum = F::ZERO;
                for (a, b) in row[pivot + 1..=column].iter().zip(&vector[pivot + 1..]) {
                    budget.spend(a.words() * b.words())?;
                    field.add_product(&mut sum, a, b, budget)?;
                }
                vector[pivot] = field.negative(&sum);
            }
            basis.push(vector);
            continue;
        };
        rest.swap(0, shortest);
        let (row, below) = rest.split_at_mut(1);
        let (row, mut present) = (&mut row[0], Vec::new());
        let by_pivot = field.divisor(&row[column], budget)?;
        for (k, c) in row.iter_mut().enumerate().filter(|(_, c)| !c.is_zero()) {
            *c = field.divide(c, &by_pivot, budget)?;
            present.push(k);
        }
        let words: usize = row.iter().map(Element::words).sum();
        budget.admit(Limit::Memory, 8 * (words * below.len()) as u64)?;
        for other in below.iter_mut().filter(|other| !other[column].is_zero()) {
            let factor = field.negative(&other[column]);
            budget.spend(words * factor.words())?;
            for &k in &present {
                field.add_product(&mut other[k], &row[k], &factor, budget)?;
            }
        }
        pivots.push(column);
    }
    Ok((pivots, basis))
}

/// The rank modulo a prime is at most the true one, so lifted solutions that hold are all there are.
fn over_integers(
    rows: &[Vec<Integer>],
    columns: usize,
    budget: &Budget,
) -> Result<Vec<Vec<Number>>> {
    let (mut lift, mut best) = (Lift::default(), None);
    // It ends: all but finitely many primes have the true pivots, which are the most and earliest.
    for p in Prime::large() {
        let field = FiniteField::prime_field(p.value);
        let mut images = Vec::with_capacity(rows.len());
        for row in rows {
            budget.spend(row.iter().map(|n| 4 * n.words()).sum())?;
            images.push(row.iter().map(|n| field.integer(n.clone())).collect());
        }
        let (pivots, basis) = by_elimination(images, columns, &field, budget)?;
        if basis.is_empty() {
            return Ok(Vec::new());
        }
        let shape = (basis.len(), pivots);
        match &best {
            Some(best) if shape > *best => continue,
            Some(best) if shape == *best => {}
            _ => (lift, best) = (Lift::default(), Some(shape)),
        }
        let residue = |c| {
            field
                .as_fraction(c)
                .map_or(p.zero(), |[n, _]| p.integer(&n))
        };
        let residues = budget.collect(basis.iter().flatten().map(residue))?;
        let Some((entries, _)) = lift.guess(&p, &residues, budget)? else {
            continue;
        };
        let guess = entries.chunks(columns).map(|vector| budget.copy(vector));
        let guess = guess.collect::<Result<Vec<_>>>()?;
        budget.release(entries)?;
        // Each has its own free entry, so they are independent unless that is zero.
        let last = |vector: &[Number]| vector.iter().rposition(|c| !c.is_zero());
        let is_free = |(ours, image): (&Vec<Number>, &Vec<_>)| {
            last(ours) == image.iter().rposition(|c| !Element::is_zero(c))
        };
        let are_free = guess.iter().zip(&basis).all(is_free);
        budget.release(basis)?;
        if are_free && are_solutions(&guess, rows, budget)? {
            return Ok(guess);
        }
    }
    Err(Error::internal("no prime is left"))
}

fn are_solutions(vectors: &[Vec<Number>], rows: &[Vec<Integer>], budget: &Budget) -> Result<bool> {
    for vector in vectors {
        for row in rows {
            let mut sum = Number::ZERO;
            for (c, n) in vector.iter().zip(row) {
                budget.spend(c.words() * n.words())?;
                sum.add_multiple(c, n, budget)?;
            }
            if !sum.is_zero() {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::NumberField;
    use crate::field::samples::*;

    test_in_every_field!(the_solutions_hold_and_are_enough, solutions, 60);

    fn solutions<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let (rank, columns) = (rng.random_range(0..4), rng.random_range(4..7));
        let mut entry = |row: usize, column: usize| match column < row {
            true => F::ZERO,
            false => element(field, rng),
        };
        let mut rows: Matrix<F> = (0..rank)
            .map(|row| {
                (0..columns)
                    .rev()
                    .map(|column| entry(row, column))
                    .collect()
            })
            .collect();
        rows.extend(rows.first().cloned());
        let basis = kernel(rows.clone(), columns, field, budget)?;
        assert_eq!(basis.len(), columns - rank);
        for (vector, row) in basis.iter().flat_map(|v| rows.iter().map(move |r| (v, r))) {
            let mut sum = F::ZERO;
            for (a, b) in vector.iter().zip(row) {
                field.add_product(&mut sum, a, b, budget)?;
            }
            assert!(sum.is_zero());
        }
        assert_eq!(kernel(basis, columns, field, budget)?.len(), rank);
        Ok(())
    }

    #[test]
    fn a_rank_that_the_first_primes_lower_is_found() {
        let gap = (Prime::large().take(3)).fold(Integer::ONE, |all, p| &all * &p.value.into());
        let next = Number::from(&gap + &Integer::ONE);
        let rows = vec![vec![Number::ONE; 3], vec![Number::ONE, next, Number::ONE]];
        let basis = kernel(rows, 3, &NumberField::RATIONALS, &Budget::default());
        assert_eq!(basis.unwrap(), [[-1, 0, 1].map(Number::from)]);
    }
}
