//! Powers by repeated squaring.

/// `base` to a positive `exponent`, where `mul` multiplies.
#[inline]
pub(crate) fn power<T: Clone, E>(
    base: &T,
    exponent: u64,
    mul: impl Fn(&T, &T) -> Result<T, E>,
) -> Result<T, E> {
    (0..exponent.ilog2())
        .rev()
        .try_fold(base.clone(), |power, bit| {
            let square = mul(&power, &power)?;
            match exponent >> bit & 1 {
                0 => Ok(square),
                _ => mul(&square, base),
            }
        })
}
