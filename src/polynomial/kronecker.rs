//! Dense products and exact quotients over Z, as one operation on long integers (Kronecker).
//!
//! A polynomial is evaluated at `y = 2^bits` and `x = y^rows`. That is a ring homomorphism, and it
//! is injective on polynomials with fewer rows whose coefficients are below `2^(bits - 1)`.

use dashu_base::{DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::accumulator::Packing;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::NumberField;
use crate::field::slots::{Slots, signed_product};
use crate::polynomial::Polynomial;

/// No divisor is longer than this, in words, so that each division takes well under 100 ms.
const BLOCK: usize = 1 << 16;

/// About the nanoseconds that a product takes for each of its words.
const WORK_PER_WORD: u64 = 160;

/// The places of the coefficients in a long integer.
#[derive(Clone, Copy)]
struct Layout {
    packing: Packing,
    slots: Slots,
}

/// The longest coefficient in bits; `None` unless all are integers.
fn height(f: &Polynomial<NumberField>) -> Option<u64> {
    (f.0.iter()).try_fold(0, |bits, term| {
        Some(term.coefficient.as_integer()?.bits().max(bits))
    })
}

/// A bound in bits on the sums of `terms` products of numbers of these heights, with their sign.
fn bits_of_sums(heights: [u64; 2], terms: usize) -> u64 {
    heights[0] + heights[1] + u64::from(terms.ilog2()) + 2
}

impl Layout {
    /// `None` if `span` slots would cost more than `products` products of terms, or too much memory.
    fn if_cheaper(
        packing: Packing,
        bits: u64,
        span: u64,
        products: u64,
        budget: &Budget,
    ) -> Option<Self> {
        let words = span.saturating_mul(bits) / 64;
        // Both in about nanoseconds.
        let work_by_terms = products.saturating_mul(if bits < 64 { 3 } else { 24 + bits / 16 });
        let work = (words.saturating_add(span / 8)).saturating_mul(WORK_PER_WORD);
        let slots = Slots(bits as usize);
        let fits = span <= budget.limit(Limit::Terms) && slots.fit(span as usize + 1, budget);
        (fits && work < work_by_terms).then_some(Self { packing, slots })
    }

    /// The value of `f` over its first monomial.
    fn pack(self, f: &Polynomial<NumberField>, budget: &Budget) -> Result<IBig> {
        let (first, last) = self.packing.range(f);
        let terms = f.terms().iter().map(|term| {
            let slot = (self.packing.key(term) - first) as usize;
            (slot, &term.coefficient.coordinates()[0])
        });
        self.slots.pack(terms, (last - first + 1) as usize, budget)
    }

    /// The polynomial with the least coefficients that has this value over the monomial `first`.
    fn unpack(self, value: &IBig, first: u64, budget: &Budget) -> Result<Polynomial<NumberField>> {
        let count = 64 * value.as_sign_words().1.len() / self.slots.0 + 2;
        let mut terms = Vec::new();
        for (coefficient, key) in self.slots.unpack(value).take(count).zip(first..) {
            budget.spend(16 + self.slots.0 / 4)?;
            if !coefficient.is_zero() {
                terms.push(self.packing.term(key, coefficient.into()));
            }
        }
        Ok(Polynomial(terms))
    }
}

/// Long division, in which `divisor` is at most one block.
fn exact_quotient_in_blocks(a: &IBig, divisor: &IBig, budget: &Budget) -> Result<Option<IBig>> {
    const STEP: usize = BLOCK / 2;
    let ((sign, words), magnitude) = (a.as_sign_words(), divisor.unsigned_abs());
    let (mut quotient, mut rest) = (UBig::ZERO, UBig::ZERO);
    for block in words.chunks(STEP).rev() {
        budget.spend(512 * block.len())?;
        let digit;
        (digit, rest) = ((rest << (64 * STEP)) + UBig::from_words(block)).div_rem(&magnitude);
        quotient = (quotient << (64 * STEP)) + digit;
    }
    Ok(rest
        .is_zero()
        .then(|| IBig::from_parts(sign * divisor.sign(), quotient)))
}

/// The product of two polynomials that are not zero; `None` if it is better taken term by term.
pub(super) fn product(
    [a, b]: [&Polynomial<NumberField>; 2],
    packing: Packing,
    budget: &Budget,
) -> Result<Option<Polynomial<NumberField>>> {
    let (Some(a_height), Some(b_height)) = (height(a), height(b)) else {
        return Ok(None);
    };
    let bits = bits_of_sums([a_height, b_height], a.0.len().min(b.0.len()));
    let ((a_first, a_last), (b_first, b_last)) = (packing.range(a), packing.range(b));
    let span = a_last - a_first + b_last - b_first + 1;
    // Short coefficients compete with products in machine words.
    let in_words = a_height.max(b_height) < 64 && (64..128).contains(&bits);
    let products = a.0.len() as u64 * b.0.len() as u64 / if in_words { 8 } else { 1 };
    let Some(slots) = Layout::if_cheaper(packing, bits, span, products, budget) else {
        return Ok(None);
    };
    let value = signed_product(&slots.pack(a, budget)?, &slots.pack(b, budget)?, budget)?;
    slots.unpack(&value, a_first + b_first, budget).map(Some)
}

/// `f / divisor`, if this way is the cheaper one and proves it. The divisor is not zero, and
/// neither of its degrees exceeds that of `f`.
pub(super) fn quotient(
    f: &Polynomial<NumberField>,
    divisor: &Polynomial<NumberField>,
    budget: &Budget,
) -> Result<Option<Polynomial<NumberField>>> {
    let (Some(f_height), Some(divisor_height)) = (height(f), height(divisor)) else {
        return Ok(None);
    };
    let ((x, y), (divisor_x, divisor_y)) = (f.degrees(), divisor.degrees());
    let packing = Packing(u64::from(y) + 1);
    let ((first, last), (divisor_first, divisor_last)) = (packing.range(f), packing.range(divisor));
    // A quotient is seldom much longer than this, nor has it many more terms.
    let likely_height = f_height.saturating_sub(divisor_height) + 16;
    let likely_terms = (u64::from(x - divisor_x) + 1) * (u64::from(y - divisor_y) + 1) / 2;
    let bits = bits_of_sums([likely_height, divisor_height], divisor.0.len());
    let products = likely_terms.min(f.0.len() as u64) * divisor.0.len() as u64 / 2;
    let is_one_block = (divisor_last - divisor_first).saturating_mul(bits) < 64 * BLOCK as u64;
    let slots = Layout::if_cheaper(packing, bits, last - first + 1, products, budget);
    let (Some(slots), Some(lowest), true) = (slots, first.checked_sub(divisor_first), is_one_block)
    else {
        return Ok(None);
    };
    let (dividend, by) = (slots.pack(f, budget)?, slots.pack(divisor, budget)?);
    let Some(value) = exact_quotient_in_blocks(&dividend, &by, budget)? else {
        return Ok(None);
    };
    // Its product with the divisor has the value of `f`, so it is `f` if it fits the slots.
    let quotient = slots.unpack(&value, lowest, budget)?;
    let fits = quotient.degrees().1 <= y - divisor_y && height(&quotient) <= Some(likely_height);
    Ok(fits.then_some(quotient))
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::super::Term;
    use super::*;
    use crate::field::Integer;

    /// Every coefficient has either sign and is near a power of 2, where the carries are.
    fn dense(degree: u32, bits: u32, rng: &mut ChaCha8Rng) -> Polynomial<NumberField> {
        let monomials = (1..=degree).flat_map(|x| (2..=degree).map(move |y| (x, y)));
        let term = |(x, y)| {
            let size = Integer::from(2).pow(bits * rng.random_range(0..4).min(1));
            let coefficient =
                &(&size * &rng.random_range(-1..=1).into()) - &rng.random_range(-1..=1).into();
            Term {
                x,
                y,
                coefficient: coefficient.into(),
            }
        };
        Polynomial::from_distinct_terms(monomials.map(term).collect())
    }

    #[test]
    fn products_and_quotients_agree_with_those_taken_term_by_term() {
        let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(1), &Budget::default());
        for bits in [63, 64, 90, 123] {
            let [a, b] = [(); 2].map(|()| dense(24, bits, &mut rng));
            let rows = a.0.iter().flat_map(|term| {
                let row = b.mul(
                    &Polynomial(vec![term.clone()]),
                    &NumberField::RATIONALS,
                    budget,
                );
                row.unwrap().0
            });
            let expected = Polynomial::from_terms(rows.collect(), &NumberField::RATIONALS);
            let found = product([&a, &b], Packing(49), budget).unwrap();
            assert_eq!(found.as_ref(), Some(&expected));
            assert_eq!(quotient(&expected, &b, budget).unwrap(), Some(a));
            let near = expected.add(
                &Polynomial::monomial(1.into(), 9, 9),
                &NumberField::RATIONALS,
            );
            assert_eq!(quotient(&near, &b, budget).unwrap(), None);
        }
    }

    #[test]
    fn a_quotient_of_the_values_alone_is_not_accepted() {
        let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(2), &Budget::default());
        let [a, b] = [(); 2].map(|()| dense(24, 90, &mut rng));
        // The highest row of the product wraps around into the next column.
        let whole = a.mul(&b, &NumberField::RATIONALS, budget).unwrap();
        let wrapped = whole.terms().iter().map(|term| Term {
            x: term.x + term.y / 48,
            y: term.y % 48,
            coefficient: term.coefficient.clone(),
        });
        assert_eq!(
            quotient(
                &Polynomial::from_terms(wrapped.collect(), &NumberField::RATIONALS),
                &b,
                budget
            )
            .unwrap(),
            None
        );
    }

    #[test]
    fn blocks_make_up_the_whole_operation() {
        let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(3), &Budget::default());
        let [a, c] = [2 * BLOCK + 5, 40].map(|length| {
            let words: Vec<u64> = (0..length).map(|_| rng.random()).collect();
            -IBig::from(UBig::from_words(&words))
        });
        let multiple = -(&a * &c);
        assert_eq!(
            exact_quotient_in_blocks(&multiple, &c, budget),
            Ok(Some(-a))
        );
        assert_eq!(
            exact_quotient_in_blocks(&(multiple + 1), &c, budget),
            Ok(None)
        );
    }
}
