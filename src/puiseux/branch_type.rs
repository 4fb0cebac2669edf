//! The equisingularity class of one branch.

use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::gcd_u64;

/// The equisingularity class of a branch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BranchType {
    exponents: Vec<i64>,
    /// The gcd of the exponents up to each one.
    divisors: Vec<i64>,
    semigroup: Vec<i64>,
    conductor: i64,
}

fn refuse<T>(name: &str, numbers: &[i64], rule: impl std::fmt::Display) -> Result<T> {
    let shown = &numbers[..numbers.len().min(64)];
    Err(Error::new(
        ErrorKind::InvalidTopology,
        format!("no branch has the {name} {shown:?}: {rule}"),
    ))
}

/// The running gcds, after the rules that exponents and semigroup generators share.
fn divisors(name: &str, numbers: &[i64]) -> Result<Vec<i64>> {
    let Some(&first @ 1..) = numbers.first() else {
        return refuse(
            name,
            numbers,
            "the list starts with the multiplicity, which is positive; a smooth branch has [1]",
        );
    };
    let mut divisors = vec![first];
    for pair in numbers.windows(2) {
        let (previous, next) = (divisors[divisors.len() - 1], pair[1]);
        if next <= pair[0] {
            return refuse(
                name,
                numbers,
                format!("they must increase, and {next} does not"),
            );
        }
        if next % previous == 0 {
            return refuse(
                name,
                numbers,
                format!(
                    "each must lower the gcd of those before it, and {next} is a multiple of {previous}"
                ),
            );
        }
        divisors.push(gcd_u64(previous as u64, next as u64) as i64);
    }
    match divisors[divisors.len() - 1] {
        1 => Ok(divisors),
        gcd => refuse(name, numbers, format!("their gcd must be 1, not {gcd}")),
    }
}

impl BranchType {
    /// From `[n, β_1, …, β_g]`, such as `[4, 6, 7]`; `[1]` is a smooth branch.
    pub fn from_characteristic_exponents(exponents: &[i64]) -> Result<Self> {
        let divisors = divisors("characteristic exponents", exponents)?;
        let narrowed =
            |n: i128| i64::try_from(n).map_err(|_| Error::overflow("the conductor of a branch"));
        let (mut semigroup, mut conductor) = (
            exponents[..exponents.len().min(2)].to_vec(),
            1 - exponents[0],
        );
        for k in 1..exponents.len() {
            let (generator, ratio) = (
                i128::from(semigroup[k]),
                i128::from(divisors[k - 1] / divisors[k]),
            );
            conductor = narrowed(i128::from(conductor) + (ratio - 1) * generator)?;
            if let Some(next) = exponents.get(k + 1) {
                semigroup.push(narrowed(
                    ratio * generator + i128::from(next - exponents[k]),
                )?);
            }
        }
        Ok(Self {
            exponents: exponents.to_vec(),
            divisors,
            semigroup,
            conductor,
        })
    }

    /// From the minimal generators of the semigroup of values, such as `[4, 6, 13]`.
    pub fn from_semigroup(generators: &[i64]) -> Result<Self> {
        const NAME: &str = "minimal semigroup generators";
        let divisors = divisors(NAME, generators)?;
        let mut exponents = generators[..generators.len().min(2)].to_vec();
        for k in 2..generators.len() {
            let bound =
                i128::from(divisors[k - 2] / divisors[k - 1]) * i128::from(generators[k - 1]);
            if i128::from(generators[k]) <= bound {
                return refuse(
                    NAME,
                    generators,
                    format!(
                        "on a plane branch, the one after {} exceeds {bound}",
                        generators[k - 1]
                    ),
                );
            }
            exponents.push(generators[k] - bound as i64 + exponents[k - 1]);
        }
        Self::from_characteristic_exponents(&exponents)
    }

    /// The multiplicity, then the exponents at which the gcd falls.
    pub fn characteristic_exponents(&self) -> &[i64] {
        &self.exponents
    }

    /// The minimal generators of the semigroup of values.
    pub fn semigroup(&self) -> &[i64] {
        &self.semigroup
    }

    /// The least number from which on the semigroup has no gap. It is also the Milnor number.
    pub fn conductor(&self) -> i64 {
        self.conductor
    }

    /// The pairs `(m_k, n_k)` with `β_k / n = m_k / (n_1 ⋯ n_k)`. The cusp has `(3, 2)`.
    pub fn puiseux_pairs(&self) -> Vec<(i64, i64)> {
        let pair = |k: usize| {
            (
                self.exponents[k] / self.divisors[k],
                self.divisors[k - 1] / self.divisors[k],
            )
        };
        (1..self.exponents.len()).map(pair).collect()
    }

    /// The multiplicities up to the last satellite point: `[2, 1, 1]` for the cusp, `[1]` if smooth.
    pub fn multiplicity_sequence(&self, budget: &Budget) -> Result<Vec<i64>> {
        let (mut sequence, mut previous) = (Vec::new(), 0);
        for (&exponent, &divisor) in self.exponents[1..].iter().zip(&self.divisors) {
            let (mut a, mut b) = (exponent - previous, divisor);
            while b > 0 {
                budget.admit(Limit::Points, sequence.len() as u64 + (a / b) as u64)?;
                sequence.extend(std::iter::repeat_n(b, (a / b) as usize));
                (a, b) = (b, a % b);
            }
            previous = exponent;
        }
        sequence.resize(sequence.len().max(1), 1);
        Ok(sequence)
    }

    /// From the points of a branch: each one's multiplicity, and whether it is a satellite.
    pub(super) fn along(points: &[(i64, bool)]) -> Result<Self> {
        let first = points.first().map_or(1, |point| point.0);
        let (mut exponents, mut sum) = (vec![first], -first);
        for (k, &(multiplicity, is_satellite)) in points.iter().enumerate() {
            sum += multiplicity;
            // Euclid's algorithm on a and b has remainders that add up to a + b - gcd(a, b).
            if is_satellite && points.get(k + 1).is_none_or(|next| !next.1) {
                exponents.push(sum + multiplicity);
            }
        }
        Self::from_characteristic_exponents(&exponents)
    }
}
