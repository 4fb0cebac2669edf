//! Sums of integers times words, without an allocation for each product.

use dashu_int::{IBig, UBig};

use super::Integer;
use super::Repr::{Big, Small};

/// `sum += digits * factor`. The sum has two words more than any of its summands' `digits`.
#[inline]
fn add_multiple(sum: &mut Vec<u64>, digits: &[u64], factor: u64) {
    sum.resize(sum.len().max(digits.len() + 2), 0);
    let ((low, high), mut carry) = (sum.split_at_mut(digits.len()), 0u64);
    for (word, &digit) in low.iter_mut().zip(digits) {
        let product = u128::from(digit) * u128::from(factor);
        let total = product
            .wrapping_add((*word).into())
            .wrapping_add(carry.into());
        (*word, carry) = (total as u64, (total >> 64) as u64);
    }
    for word in high {
        let overflows;
        (*word, overflows) = word.overflowing_add(carry);
        if !overflows {
            break;
        }
        carry = 1;
    }
}

impl Integer {
    pub(crate) fn combination<'a>(terms: impl Iterator<Item = (&'a Self, i64)>) -> Self {
        // The positive products, and the negative ones.
        let mut sums = [Vec::new(), Vec::new()];
        for (n, factor) in terms {
            let sum = &mut sums[usize::from(n.is_negative() != (factor < 0))];
            match &n.0 {
                Small(n) => add_multiple(sum, &[n.unsigned_abs()], factor.unsigned_abs()),
                Big(n) => add_multiple(sum, n.as_sign_words().1, factor.unsigned_abs()),
            }
        }
        let [positive, negative] = sums.map(|words| IBig::from(UBig::from_words(&words)));
        Self::from_big(positive - negative)
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;

    #[test]
    fn carries_run_through_full_words() {
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for count in 0..300 {
            let term = |_| {
                let power =
                    Integer::from(-2).pow(64 * rng.random_range(0..4) + rng.random_range(0..2));
                let factors = [i64::MIN, i64::MAX, i64::MAX, 1, -1, 0, rng.random()];
                (&power - &Integer::ONE, factors[rng.random_range(0..7)])
            };
            let (terms, mut expected) = (Vec::from_iter((0..count % 40).map(term)), Integer::ZERO);
            terms
                .iter()
                .for_each(|(n, factor)| expected.add_product(n, &(*factor).into()));
            assert_eq!(
                Integer::combination(terms.iter().map(|(n, factor)| (n, *factor))),
                expected
            );
        }
    }
}
