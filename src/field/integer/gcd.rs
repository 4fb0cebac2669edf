//! Greatest common divisors. `dashu`'s takes quadratic time in one piece, so long integers are first
//! shortened by halves (Knuth and Schönhage), with pauses.

use dashu_base::{BitTest, DivRem, Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{Integer, Small};
use crate::budget::{Never, Pause, Paused};

/// `dashu` takes a few milliseconds for so many bits.
const SHORT_BITS: usize = 1 << 16;
/// The most bits that steps in machine words remove.
const WORD_BITS: usize = 60;
const GUARD_BITS: usize = 6;

/// The greatest common divisor of two words.
pub(crate) fn gcd_u64(a: u64, b: u64) -> u64 {
    if a == 0 || b == 0 { a | b } else { a.gcd(b) }
}

impl Integer {
    /// The greatest common divisor, never negative.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let Ok(gcd) = self.gcd_within(other, &Never);
        gcd
    }

    #[inline]
    pub(crate) fn gcd_within<P: Pause>(&self, other: &Self, pause: &P) -> Paused<Self, P> {
        if let (Small(a), Small(b)) = (&self.0, &other.0) {
            return Ok(gcd_u64(a.unsigned_abs(), b.unsigned_abs()).into());
        }
        let gcd = match self.bits().min(other.bits()) as usize {
            ..=SHORT_BITS => (&*self.big()).gcd(&*other.big()),
            _ => by_halves(
                [self, other].map(|n| (&*n.big()).unsigned_abs()),
                SHORT_BITS,
                pause,
            )?,
        };
        Ok(Self::from_big(gcd.into()))
    }

    pub(crate) fn lcm<P: Pause>(&self, other: &Self, pause: &P) -> Paused<Self, P> {
        if self.is_one() {
            return Ok(other.abs());
        }
        Ok((&self.quotient(&self.gcd_within(other, pause)?) * other).abs())
    }
}

/// Every step has determinant ±1, so the gcd is right however well the steps are guessed.
fn by_halves<P: Pause>([mut a, mut b]: [UBig; 2], short: usize, pause: &P) -> Paused<UBig, P> {
    // It ends: the division lowers `b`, and no other step is taken that raises it.
    while b.bit_len() > short {
        pause.pause(a.bit_len())?;
        (b, a) = (a % &b, b);
        let bits = a.bit_len() / 4;
        let mut steps = Steps::towards([&a, &b], bits, pause)?;
        let [c, d] = steps.apply([&a, &b], pause)?;
        if d <= b {
            (a, b) = (c, d);
        }
    }
    Ok(a.gcd(b))
}

/// Some steps of Euclid's algorithm, as a matrix by rows.
struct Steps([[IBig; 2]; 2]);

impl Steps {
    /// About those that make `b`, the lesser, so many `bits` shorter than `a` is. They depend on twice as
    /// many leading bits. Each call has at most 3/4 of its caller's, so the depth is logarithmic.
    fn towards<P: Pause>([a, b]: [&UBig; 2], bits: usize, pause: &P) -> Paused<Self, P> {
        let dropped = a.bit_len().saturating_sub(2 * bits + GUARD_BITS);
        let [a, b] = [a >> dropped, b >> dropped];
        let goal = a.bit_len().saturating_sub(bits);
        if bits <= WORD_BITS || b.bit_len() <= goal {
            let words = [a, b].map(|n| u128::try_from(n).unwrap_or(0));
            return Ok(Self::in_words(words, goal));
        }
        let mut first = Self::towards([&a, &b], bits / 2, pause)?;
        let [a, b] = first.apply([&a, &b], pause)?;
        if b.bit_len() <= goal {
            return Ok(first);
        }
        let (quotient, rest) = a.div_rem(&b);
        let [upper, lower] = &mut first.0;
        for (upper, lower) in upper.iter_mut().zip(lower) {
            *upper -= &*lower * &quotient;
        }
        first.0.reverse();
        let left = (b.bit_len() - goal).min(bits / 4 * 3);
        let Self(second) = Self::towards([&b, &rest], left, pause)?;
        let entry = |[u, v]: &[IBig; 2], k: usize| {
            pause.pause(u.bit_len())?;
            Ok(u * &first.0[0][k] + v * &first.0[1][k])
        };
        let row = |row| Ok([entry(row, 0)?, entry(row, 1)?]);
        Ok(Self([row(&second[0])?, row(&second[1])?]))
    }

    /// Until `b` has at most `goal` bits, which is at most [`WORD_BITS`] fewer than `a` has.
    fn in_words([mut a, mut b]: [u128; 2], goal: usize) -> Self {
        let (mut upper, mut lower) = ([1i64, 0], [0i64, 1]);
        while b.bit_len() > goal && a >= b {
            let quotient = a / b;
            let next = [0, 1].map(|k| upper[k] - quotient as i64 * lower[k]);
            (a, b, upper, lower) = (b, a - quotient * b, lower, next);
        }
        Self([upper, lower].map(|row| row.map(IBig::from)))
    }

    /// The pair after the steps. Their rows are negated and exchanged so that it descends and has no sign.
    fn apply<P: Pause>(&mut self, [a, b]: [&UBig; 2], pause: &P) -> Paused<[UBig; 2], P> {
        let mut pair = [UBig::ZERO, UBig::ZERO];
        for (row, image) in self.0.iter_mut().zip(&mut pair) {
            pause.pause(a.bit_len())?;
            let sign;
            (sign, *image) = (&row[0] * a + &row[1] * b).into_parts();
            if sign == Sign::Negative {
                row.iter_mut().for_each(|entry| *entry *= sign);
            }
        }
        if pair[0] < pair[1] {
            pair.reverse();
            self.0.reverse();
        }
        Ok(pair)
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::budget::can_be_stopped;

    #[test]
    fn the_gcd_is_found_whatever_the_quotients_are() {
        let mut rng = ChaCha8Rng::seed_from_u64(0);
        for case in 0..300 {
            let mut random = |most: usize| {
                let words = Vec::from_iter((0..most.div_ceil(64)).map(|_| rng.random::<u64>()));
                (UBig::from_words(&words) >> (64 * words.len() - rng.random_range(0..=most))) + 1u8
            };
            let common = random(500);
            let mut pair = [common.clone(), UBig::ZERO];
            for step in 0..[3, 40, 900][case % 3] {
                let most = [0, 4, if step % 37 == 1 { 3000 } else { 2 }, 70][case % 4];
                pair = [&pair[0] * random(most) + &pair[1], pair[0].clone()];
            }
            pair.rotate_left(case % 5 % 2);
            assert_eq!(by_halves(pair, [0, 200][case % 7 % 2], &Never), Ok(common));
        }
    }

    #[test]
    fn a_long_gcd_can_be_stopped() {
        let [a, b, common] =
            [(3, 50_000), (-5, 33_001), (7, 999)].map(|(n, k)| Integer::from(n).pow(k));
        let (a, b) = (&a * &common, &b * &common);
        assert_eq!(a.gcd(&b), common);
        assert!(can_be_stopped(|budget| a.gcd_within(&b, budget)));
    }
}
