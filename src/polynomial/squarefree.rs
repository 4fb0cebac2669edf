//! Square-free factorisation and coprime bases.

use std::borrow::Cow;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Univariate, with_field};
use crate::polynomial::{Field, Ideal, Polynomial};

/// A factor, with the index of each polynomial that it divides and its exponent there.
pub(crate) type SharedFactor<F> = (Polynomial<F>, Vec<(usize, u32)>);

/// Multiplies coprime square-free `factors` by a power of one more, and keeps them coprime. `gcd`
/// also gives the cofactors.
fn add_factor<P>(
    factors: &mut Vec<(P, u32)>,
    (mut new, exponent): (P, u32),
    gcd: impl Fn(&P, &P) -> Result<(P, [P; 2])>,
    is_constant: impl Fn(&P) -> bool,
) -> Result<()> {
    for k in 0..factors.len() {
        let common;
        (common, [factors[k].0, new]) = gcd(&factors[k].0, &new)?;
        factors.push((common, factors[k].1 + exponent));
    }
    factors.push((new, exponent));
    factors.retain(|(factor, _)| !is_constant(factor));
    Ok(())
}

impl<F: Field> Univariate<F> {
    /// Coprime square-free factors with their exponents.
    pub fn squarefree(&self, field: &F, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        if field.can_divide_up_to(self.degree() as u64) {
            return match self.linear_root(field, budget)? {
                Some(linear) => Ok(vec![(linear, self.degree() as u32)]),
                None => self.yun(field, budget),
            };
        }
        let p = field.characteristic() as usize;
        let (mut rest, mut scale, mut factors) = (self.clone(), 1, Vec::new());
        let gcd = |a: &Self, b: &Self| {
            let common = a.gcd(b, field, budget)?;
            let [a, b] = [a, b].map(|f| f.div_rem(&common, field, budget));
            Ok((common, [a?.0, b?.0]))
        };
        // Each round finds one digit of the exponents in base p, and leaves a p-th power.
        while rest.degree() > 0 {
            for (factor, digit) in rest.yun(field, budget)? {
                for _ in 0..digit {
                    rest = rest.div_rem(&factor, field, budget)?.0;
                }
                add_factor(&mut factors, (factor, digit * scale as u32), gcd, |f| {
                    f.degree() == 0
                })?;
            }
            let roots = rest
                .coefficients()
                .iter()
                .step_by(p)
                .map(|c| field.pth_root(c, budget));
            (rest, scale) = (Self::new(roots.collect::<Result<_>>()?), scale * p);
        }
        Ok(factors)
    }

    /// Yun's algorithm. In characteristic p it sees each exponent modulo p.
    fn yun(&self, field: &F, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        let mut rest = self.primitive(budget)?;
        let (mut slope, mut factors) = (rest.derivative(field, budget)?, Vec::new());
        for exponent in 0.. {
            if rest.degree() == 0 {
                break;
            }
            let common = rest.gcd(&slope, field, budget)?;
            if common.degree() > 0 {
                rest = rest.div_rem(&common, field, budget)?.0;
                slope = slope.div_rem(&common, field, budget)?.0;
                if exponent > 0 {
                    factors.push((common, exponent));
                }
            }
            let derivative = rest.derivative(field, budget)?;
            slope = slope.sub(&derivative, field, budget)?;
            // Most often all roots have one exponent, which the degrees then give.
            if exponent == 0 && rest.degree() > 0 && field.can_divide_up_to(self.degree() as u64) {
                let exponent = self.degree() / rest.degree();
                let more = field.integer((exponent - 1).into());
                if slope == derivative.scaled(&more, field, budget)? {
                    return Ok(vec![(rest, exponent as u32)]);
                }
            }
        }
        Ok(factors)
    }

    /// The linear polynomial of which this one is a power, as most faces of polygons are.
    fn linear_root(&self, field: &F, budget: &Budget) -> Result<Option<Self>> {
        let [.., below, top] = self.coefficients() else {
            return Ok(None);
        };
        let n = self.degree();
        let top = field.times(top, &n.into());
        // Neighbouring coefficients of a power of `top t + below` are in these proportions.
        for k in (0..n - 1).rev() {
            let left = field.mul(&self.coefficients()[k], &top, budget)?;
            let right = field.mul(&self.coefficients()[k + 1], below, budget)?;
            if field.times(&left, &(n - k).into()) != field.times(&right, &(k + 1).into()) {
                return Ok(None);
            }
        }
        Ok(Some(Self::new(vec![below.clone(), top])))
    }
}

impl<F: Field> Polynomial<F> {
    /// Coprime square-free factors with their exponents, such that the product is the polynomial
    /// up to a unit at the origin. Each passes through the origin; x and y stand alone.
    pub fn local_factors(&self, field: &F, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        let (mut factors, rest) = self.without_axes(budget)?;
        // Factors in x alone, which Yun's algorithm loses, are units by now.
        let found = if field.can_divide_up_to(rest.degrees().1.into()) || rest.is_local_unit() {
            let found = rest.yun(Self::is_local_unit, field, budget)?;
            rest.release(budget)?;
            found
        } else {
            rest.factors_by_digits(field, budget)?
        };
        for (factor, exponent) in found
            .into_iter()
            .filter(|(factor, _)| !factor.is_local_unit())
        {
            factors.push((factor.into_normalised(field, budget)?, exponent));
        }
        Ok(factors)
    }

    /// The product of the distinct irreducible factors, through the origin or not. It is not zero.
    pub fn radical(&self, field: &F, budget: &Budget) -> Result<Self> {
        let (axes, rest) = self.without_axes(budget)?;
        let mut factors = axes
            .into_iter()
            .chain(rest.factors_by_digits(field, budget)?);
        factors.try_fold(Self::one(), |product, (factor, _)| {
            product.mul(&factor, field, budget)
        })
    }

    /// The variables that divide the polynomial with their exponents, and the primitive rest.
    fn without_axes(&self, budget: &Budget) -> Result<(Vec<(Self, u32)>, Self)> {
        let (x, y) = self.monomial_content();
        let axes = [
            (Self::monomial(F::ONE, 1, 0), x),
            (Self::monomial(F::ONE, 0, 1), y),
        ];
        let axes = axes.into_iter().filter(|&(_, exponent)| exponent > 0);
        budget.tick(self.0.len())?;
        Ok((
            axes.collect(),
            self.copy(budget)?
                .with_exponents(|i, j| (i - x, j - y))
                .into_primitive(budget)?,
        ))
    }

    fn is_constant(&self) -> bool {
        self.degrees() == (0, 0)
    }

    /// Yun's algorithm in y, until what is left is a unit. It misses the factors whose derivative in y
    /// is zero, and in characteristic p it sees each exponent modulo p.
    fn yun(
        &self,
        is_unit: fn(&Self) -> bool,
        field: &F,
        budget: &Budget,
    ) -> Result<Vec<(Self, u32)>> {
        let (mut rest, mut slope, mut factors) = (
            Cow::Borrowed(self),
            self.derivative_y(field, budget)?,
            Vec::new(),
        );
        for exponent in 0.. {
            if rest.is_zero() || is_unit(&rest) {
                break;
            }
            let (common, [cofactor, slope_cofactor]) = rest.gcd_with(&slope, field, budget)?;
            let derivative = cofactor.derivative_y(field, budget)?;
            let next = slope_cofactor.sub(&derivative, field, budget)?;
            for spent in [
                derivative,
                slope_cofactor,
                std::mem::replace(&mut slope, next),
            ] {
                spent.release(budget)?;
            }
            if let Cow::Owned(spent) = std::mem::replace(&mut rest, Cow::Owned(cofactor)) {
                spent.release(budget)?;
            }
            if exponent > 0 && !is_unit(&common) {
                factors.push((common, exponent));
            }
        }
        slope.release(budget)?;
        Ok(factors)
    }

    /// All the coprime square-free factors, in any characteristic. Over a perfect field an irreducible
    /// polynomial has a partial derivative that is not zero. So Yun's algorithm in both variables finds
    /// one digit of the exponents in base p, and leaves a p-th power.
    fn factors_by_digits(mut self, field: &F, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        let (p, mut scale, mut factors) = (field.characteristic() as u32, 1, Vec::new());
        let gcd = |a: &Self, b: &Self| a.gcd_with(b, field, budget);
        loop {
            for is_transposed in [false, true] {
                for (factor, digit) in self.yun(Self::is_constant, field, budget)? {
                    self =
                        self.divided_by(&factor.pow(digit.into(), field, budget)?, field, budget)?;
                    let factor = if is_transposed {
                        factor.transposed(budget)?
                    } else {
                        factor
                    };
                    add_factor(
                        &mut factors,
                        (factor, digit * scale),
                        gcd,
                        Self::is_constant,
                    )?;
                }
                self = self.into_transposed(budget)?;
            }
            if self.is_constant() {
                return Ok(factors);
            }
            for term in &mut self.0 {
                (term.x, term.y) = (term.x / p, term.y / p);
                term.coefficient = field.pth_root(&term.coefficient, budget)?;
            }
            scale *= p;
        }
    }

    /// Square-free polynomials through the origin, pairwise coprime there, of which each of
    /// `polynomials` is a product up to a unit. Zeros are passed over.
    pub fn coprime_basis(
        polynomials: &[Self],
        field: &F,
        budget: &Budget,
    ) -> Result<Vec<SharedFactor<F>>> {
        let (mut basis, mut entries) = (Vec::<SharedFactor<F>>::new(), 0);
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
                        basis.push((common.into_normalised(field, budget)?, exponents));
                        basis[k].0 = old.into_normalised(field, budget)?;
                    }
                    factor = new;
                }
                if !factor.is_local_unit() {
                    basis.push((
                        factor.into_normalised(field, budget)?,
                        vec![(index, exponent)],
                    ));
                }
            }
        }
        Ok(basis)
    }
}

impl Ideal {
    /// Whether the product of the generators that are not zero is reduced at the origin.
    pub(crate) fn is_reduced(&self, budget: &Budget) -> Result<bool> {
        with_field!(self.ring(), |field| {
            let basis = Polynomial::coprime_basis(self.generators(field), field, budget)?;
            Ok(basis
                .iter()
                .all(|(_, exponents)| matches!(exponents[..], [(_, 1)])))
        })
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand::SeedableRng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;
    use crate::field::{Element, Number, NumberField};

    test_in_every_field!(the_exponents_of_smooth_curves_are_found, exponents, 40);

    fn exponents<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        // In characteristics 2 and 3, each of the curves has a partial derivative that is zero.
        let (mut product, mut expected) = (Polynomial::one(), Vec::new());
        for (x, y) in [(1, 6), (2, 1), (3, 1)] {
            let (curve, exponent) = (
                Polynomial::monomial(element(field, rng), x, 0).add(
                    &Polynomial::monomial(F::ONE, 0, y),
                    field,
                    budget,
                )?,
                3 * rng.random_range(0..2) * u32::from(field.parameters().is_empty()) + x,
            );
            product = product.mul(&curve.pow(exponent.into(), field, budget)?, field, budget)?;
            expected.push((curve.normalised(field, budget)?, exponent));
        }
        let mut found = product.local_factors(field, budget)?;
        found.sort();
        expected.sort();
        assert_eq!(found, expected);
        Ok(())
    }

    #[test]
    fn square_free_factors_are_found_at_degree_150() {
        let (q, mut rng, budget) = (
            &NumberField::RATIONALS,
            ChaCha8Rng::seed_from_u64(4),
            &Budget::default(),
        );
        let [a, b] = [(); 2].map(|()| {
            Polynomial::random(q, 40, 25, &mut rng)
                .mul(&Polynomial::monomial(Number::ONE, 1, 0), q, budget)
                .unwrap()
        });
        let [a, b] = [a, b].map(|f| {
            f.add(&Polynomial::monomial(Number::ONE, 0, 2), q, budget)
                .unwrap()
                .add(&Polynomial::monomial(Number::ONE, 1, 0), q, budget)
                .unwrap()
                .normalised(q, budget)
                .unwrap()
        });
        let product = a.mul(&b.pow(2, q, budget).unwrap(), q, budget).unwrap();
        assert_eq!(product.local_factors(q, budget).unwrap(), [(a, 1), (b, 2)]);
    }
}
