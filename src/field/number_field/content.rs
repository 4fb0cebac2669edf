//! Clearing denominators and common integer factors.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Integer, Number};

/// Scales the numbers in `items` by the positive rational that makes their coordinates coprime
/// integers.
pub(super) fn make_primitive<T>(
    items: &mut [T],
    number: impl Fn(&mut T) -> &mut Number,
    budget: &Budget,
) -> Result<()> {
    let (mut content, mut denominator, count) = (Integer::ZERO, Integer::ONE, items.len() as u64);
    for n in items.iter_mut().map(&number) {
        budget.spend(n.words() * (content.words() + denominator.words()))?;
        if !n.denominator().is_one() {
            denominator = denominator.lcm(n.denominator(), budget)?;
            budget.admit(Limit::CoefficientBits, denominator.bits())?;
            budget.admit(Limit::Memory, denominator.bits() / 8 * count)?;
        }
        for c in n.coordinates() {
            if !content.is_one() {
                content = content.gcd_within(c, budget)?;
            }
        }
    }
    if content.is_zero() || (content.is_one() && denominator.is_one()) {
        return Ok(());
    }
    for n in items.iter_mut().map(&number) {
        budget.spend(n.words() * (content.words() + denominator.words()))?;
        *n = n.scaled(&denominator, &content, budget)?;
    }
    Ok(())
}
