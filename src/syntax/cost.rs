//! What expanding will cost, estimated before it starts. A unit of work is about a nanosecond.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::digits;
use crate::field::{Element, gcd_u64};
use crate::polynomial::{Field, Polynomial, Term};

/// The work of a product of two terms beyond that of their digits: in words, and in general.
const WORD_OVERHEAD: u64 = 8;
const OVERHEAD: u64 = 96;
/// The work for each word of a product that is taken as one of long integers.
const SLOT_WORK: u64 = 1024;

pub(super) struct Cost {
    pub terms: u64,
    pub bytes: u64,
    pub work: u64,
}

impl Cost {
    /// That of a dozen products of words.
    pub const SMALL: Self = Self {
        terms: 1,
        bytes: 0,
        work: 12 * OVERHEAD,
    };
}

/// The measures of a list of terms.
struct Sizes {
    terms: u64,
    words: u64,
    /// Of the longest coefficient.
    most_words: u64,
    /// Of the longest integer.
    bits: u64,
    /// At least those of a common denominator, unless that is 1.
    denominator_bits: u64,
    /// How many coordinates a multiple of a coefficient can have.
    coordinates: u64,
}

impl Sizes {
    fn of<F: Field>(terms: &[Term<F>], field: &F, budget: &Budget) -> Result<Self> {
        let mut sizes = Self {
            terms: terms.len() as u64,
            words: 0,
            most_words: 0,
            bits: 0,
            denominator_bits: 0,
            coordinates: 1,
        };
        let mut common = F::ONE;
        for Term { coefficient, .. } in terms {
            let words = coefficient.words();
            budget.tick(4 * words)?;
            sizes.words += words as u64;
            sizes.most_words = sizes.most_words.max(words as u64);
            sizes.bits = sizes.bits.max(coefficient.bits());
            if coefficient.length() > 1 {
                sizes.coordinates = field.degree() as u64;
            }
            let denominator = coefficient.denominator_bits();
            // A long common denominator is not worth its own cost: the longest one stands for it.
            if denominator > 0 && common.bits() + denominator <= 256 * 64 {
                coefficient.extend_denominator(&mut common, budget)?;
            }
            let bits = common.bits().max(denominator);
            if bits > 1 {
                sizes.denominator_bits = sizes.denominator_bits.max(bits);
            }
        }
        Ok(sizes)
    }
}

fn product_of<const N: usize>(factors: [u64; N]) -> u64 {
    factors.into_iter().fold(1, u64::saturating_mul)
}

fn bytes_of(terms: u64, coordinates: u64, bits: u64) -> u64 {
    let each = if bits < 64 { 32 } else { 64 + bits / 8 };
    product_of([terms, coordinates, each])
}

/// The work of one greatest common divisor, which every operation on a fraction takes.
fn gcd_work(bits: u64, denominator_bits: u64) -> u64 {
    match denominator_bits {
        0 => 0,
        _ => product_of([4, bits / 64 + 16, denominator_bits / 64 + 16]),
    }
}

/// The work of bringing a sum or a product of `a` and `b` to lowest terms.
pub(super) fn of_reduction<E: Element>(a: &E, b: &E) -> usize {
    if a.is_integral() && b.is_integral() {
        return 0;
    }
    let denominators = 2 + (a.denominator_bits() + b.denominator_bits()) as usize / 64;
    (2 * denominators).saturating_mul(a.words() + b.words())
}

/// Neither factor is zero.
pub(super) fn of_product<F: Field>(
    [f, g]: [&Polynomial<F>; 2],
    field: &F,
    budget: &Budget,
) -> Result<Cost> {
    let factors = [f.terms(), g.terms()];
    let (a, b) = (
        Sizes::of(f.terms(), field, budget)?,
        Sizes::of(g.terms(), field, budget)?,
    );
    let pairs = a.terms.saturating_mul(b.terms);
    let terms = most_terms(pairs, &factors, 1);
    let (bits, coordinates) = (a.bits + b.bits, a.coordinates.max(b.coordinates));
    let in_words = bits < 64 && coordinates == 1 && terms <= pairs / 8;
    let each = if in_words { WORD_OVERHEAD } else { OVERHEAD }
        + gcd_work(bits, a.denominator_bits + b.denominator_bits);
    let mut work = (pairs.saturating_mul(each)).saturating_add(a.words.saturating_mul(b.words));
    if work > 1 << 24
        && a.denominator_bits + b.denominator_bits == 0
        && field.parameter_count() < 2
        && let Some(length) = f.flat_length_with(g, field, budget)
    {
        // With a parameter, each of its powers has a slot.
        let powers = [1, a.most_words + b.most_words][field.parameter_count()];
        work = work.min(product_of([
            length,
            2 * coordinates - 1,
            powers,
            bits / 64 + 1,
            SLOT_WORK,
        ]));
    }
    Ok(Cost {
        terms,
        bytes: bytes_of(terms, coordinates, bits),
        work,
    })
}

/// Miller's recurrence takes a product for each term of the base and of the power.
pub(super) fn of_power<F: Field>(
    base: &Polynomial<F>,
    exponent: u64,
    field: &F,
    budget: &Budget,
) -> Result<Cost> {
    if exponent == 2 {
        return of_product([base, base], field, budget);
    }
    let base = base.terms();
    let sizes = Sizes::of(base, field, budget)?;
    let degree = base
        .iter()
        .map(|term| term.x.max(term.y))
        .max()
        .unwrap_or(0);
    let (mut choices, mut rounds) = (multisets(sizes.terms, exponent), 1);
    if !field.can_divide_up_to(u64::from(degree) * exponent) {
        // Each digit in base p takes that many products, and a p-th power has no more terms than its base.
        let p = field.characteristic();
        let digits = || digits(exponent, p).take(exponent.ilog(p) as usize + 1);
        choices = digits().fold(1u64, |all, digit| {
            all.saturating_mul(multisets(sizes.terms, digit))
        });
        rounds += digits().max().unwrap_or(0) / 8;
    }
    let terms = most_terms(choices, &[base], exponent);
    let carries = u64::from(sizes.terms.next_power_of_two().ilog2());
    let growth = sizes.bits.checked_sub(1).map_or(0, |bits| bits + carries);
    let bits = growth.saturating_mul(exponent);
    let reduction = gcd_work(bits, sizes.denominator_bits.saturating_mul(exponent));
    let steps = product_of([sizes.terms, reduction.saturating_add(OVERHEAD)]);
    let digits = product_of([2, sizes.words, bits / 64 + 1]);
    Ok(Cost {
        terms,
        bytes: bytes_of(terms, sizes.coordinates, bits),
        work: product_of([
            rounds,
            terms,
            sizes.coordinates,
            steps.saturating_add(digits),
        ]),
    })
}

/// The number of ways to choose `size` of `kinds` things with repetition, saturating.
fn multisets(kinds: u64, size: u64) -> u64 {
    let (few, many) = (size.min(kinds - 1), size.max(kinds - 1));
    let count = (1..=few).try_fold(1u64, |count, k| Some(count.checked_mul(many + k)? / k));
    count.unwrap_or(u64::MAX)
}

/// Improves a `bound` on the terms of the product of `factors`, each raised to `exponent`.
///
/// Two independent linear forms tell monomials apart, and each takes its values in an arithmetic
/// progression. Beside x and y, a third form is constant on a quasi-homogeneous first factor.
fn most_terms<F: Field>(bound: u64, factors: &[&[Term<F>]], exponent: u64) -> u64 {
    if bound <= 1024 {
        return bound;
    }
    let levels = |u: i64, v: i64| {
        let form = |term: &Term<F>| u * i64::from(term.x) + v * i64::from(term.y);
        let (mut range, mut step) = (0u64, 0);
        for terms in factors {
            let first = form(&terms[0]);
            let (mut low, mut high) = (first, first);
            for value in terms.iter().map(form) {
                (low, high) = (low.min(value), high.max(value));
                if step != 1 {
                    step = gcd_u64(step, value.abs_diff(first));
                }
            }
            range = range.saturating_add(high.abs_diff(low));
        }
        (range / step.max(1))
            .saturating_mul(exponent)
            .saturating_add(1)
    };
    let (columns, rows) = (levels(1, 0), levels(0, 1));
    let (first, last) = (&factors[0][0], &factors[0][factors[0].len() - 1]);
    let across = i64::from(last.x) - i64::from(first.x);
    let down = i64::from(first.y) - i64::from(last.y);
    let bound = bound.min(columns.saturating_mul(rows));
    if across == 0 || down == 0 {
        return bound;
    }
    bound.min(levels(down, across).saturating_mul(columns.min(rows)))
}
