//! Square-free factorisation and coprime bases in two variables.

use super::Polynomial;
use crate::algebra::{Field, Number};
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// A factor, with the index of each polynomial that it divides and its exponent there.
pub(crate) type SharedFactor = (Polynomial, Vec<(usize, u32)>);

impl Polynomial {
    /// Coprime square-free factors with their exponents, such that the product is the polynomial
    /// up to a unit at the origin. Each passes through the origin; x and y stand alone.
    pub fn local_factors(&self, field: &Field, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        let (x, y) = self.monomial_content();
        let axes = [
            (Self::monomial(Number::ONE, 1, 0), x),
            (Self::monomial(Number::ONE, 0, 1), y),
        ];
        let mut factors: Vec<_> = axes
            .into_iter()
            .filter(|&(_, exponent)| exponent > 0)
            .collect();
        budget.tick(self.0.len())?;
        let mut rest = self
            .with_exponents(|i, j| (i - x, j - y))
            .primitive(budget)?;
        // Yun's algorithm in y. Factors in x alone, which it loses, are units by now.
        let mut slope = rest.derivative_y();
        for exponent in 0.. {
            if rest.is_zero() || rest.is_local_unit() {
                break;
            }
            let (common, [cofactor, slope_cofactor]) = rest.gcd_with(&slope, field, budget)?;
            budget.tick(cofactor.0.len())?;
            slope = slope_cofactor.sub(&cofactor.derivative_y());
            rest = cofactor;
            if exponent > 0 && !common.is_local_unit() {
                factors.push((common.normalised(field, budget)?, exponent));
            }
        }
        Ok(factors)
    }

    /// Square-free polynomials through the origin, pairwise coprime there, of which each of
    /// `polynomials` is a product up to a unit. Zeros are passed over.
    pub fn coprime_basis(
        polynomials: &[Self],
        field: &Field,
        budget: &Budget,
    ) -> Result<Vec<SharedFactor>> {
        let (mut basis, mut entries) = (Vec::<SharedFactor>::new(), 0);
        for (index, polynomial) in polynomials.iter().enumerate() {
            let earlier = basis.len();
            for (mut factor, exponent) in polynomial.local_factors(field, budget)? {
                for k in 0..earlier {
                    if factor.is_local_unit() {
                        break;
                    }
                    let (common, [old, new]) = basis[k].0.gcd_with(&factor, field, budget)?;
                    if common.is_local_unit() {
                        continue;
                    }
                    if old.is_local_unit() {
                        basis[k].1.push((index, exponent));
                    } else {
                        entries += basis[k].1.len() as u64;
                        budget.admit(Limit::Terms, entries)?;
                        let exponents = basis[k]
                            .1
                            .iter()
                            .copied()
                            .chain([(index, exponent)])
                            .collect();
                        basis.push((common.normalised(field, budget)?, exponents));
                        basis[k].0 = old.normalised(field, budget)?;
                    }
                    factor = new;
                }
                if !factor.is_local_unit() {
                    basis.push((factor.normalised(field, budget)?, vec![(index, exponent)]));
                }
            }
        }
        Ok(basis)
    }
}
