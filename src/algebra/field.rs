//! Number fields as towers of simple extensions of Q.
//!
//! A storey adjoins a root `r` of an irreducible polynomial. It works with an integral multiple
//! `g = scale * r`, whose minimal polynomial has integer coordinates, so that a product of numbers
//! without denominators has none. Coordinate `k * base.degree() + j` of a number belongs to `g^k`
//! times element `j` of the base's basis.

use std::sync::Arc;

use super::{Integer, Number, Rational, Univariate};
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// Q, or a finite extension of it. Cloning is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Field(Option<Arc<Extension>>);

/// The top storey of a tower.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Extension {
    pub base: Field,
    /// The monic minimal polynomial of the root over the base, of degree 2 or more.
    pub minimal_polynomial: Univariate,
    /// The generator is `scale` times the root.
    pub scale: Integer,
    /// The generator's `n`-th power as a combination of the `n` lower ones, without denominators.
    pub top_power: Vec<Number>,
    absolute_degree: usize,
}

impl Field {
    pub const RATIONALS: Self = Self(None);

    /// Adjoins a root of a monic irreducible polynomial of degree 2 or more.
    pub fn extend(&self, minimal_polynomial: &Univariate, budget: &Budget) -> Result<Self> {
        let degree = minimal_polynomial.degree();
        let absolute_degree = degree.saturating_mul(self.degree());
        budget.admit(Limit::FieldDegree, absolute_degree as u64)?;
        let lower = &minimal_polynomial.coefficients()[..degree];
        let mut scale = Integer::ONE;
        // From the top down, each coefficient adds only what the scale's power still lacks.
        for (c, gap) in lower.iter().rev().zip(1u32..) {
            budget.admit(Limit::CoefficientBits, (scale.bits() - 1) * u64::from(gap))?;
            budget.spend(c.words() * c.words())?;
            scale *= c.times(&scale.pow(gap)).denominator();
        }
        budget.admit(Limit::CoefficientBits, (scale.bits() - 1) * degree as u64)?;
        let top_power = (lower.iter().zip((1..=degree as u32).rev()))
            .map(|(c, gap)| c.times(&-&scale.pow(gap)))
            .collect();
        Ok(Self(Some(Arc::new(Extension {
            base: self.clone(),
            minimal_polynomial: minimal_polynomial.clone(),
            scale,
            top_power,
            absolute_degree,
        }))))
    }

    /// A root of a monic irreducible polynomial, with the least field that holds it.
    pub fn adjoin_root(&self, irreducible: &Univariate, budget: &Budget) -> Result<(Self, Number)> {
        if irreducible.degree() == 1 {
            return Ok((self.clone(), -&irreducible.coefficients()[0]));
        }
        let field = self.extend(irreducible, budget)?;
        let root = field.root();
        Ok((field, root))
    }

    /// The top storey, or `None` for Q.
    #[inline]
    pub fn extension(&self) -> Option<&Extension> {
        self.0.as_deref()
    }

    /// The degree over Q.
    #[inline]
    pub fn degree(&self) -> usize {
        self.extension().map_or(1, |top| top.absolute_degree)
    }

    /// The root that the top storey adjoined; 1 for Q.
    pub fn root(&self) -> Number {
        let Some(top) = self.extension() else {
            return Number::ONE;
        };
        let mut coordinates = vec![Integer::ZERO; top.base.degree()];
        coordinates.push(Integer::ONE);
        Number::new(coordinates, top.scale.clone())
    }

    /// `a` as a polynomial in [`Field::root`] over the base field.
    pub fn in_powers_of_root(&self, a: &Number) -> Univariate {
        let Some(top) = self.extension() else {
            return Univariate::new(vec![a.clone()]);
        };
        let blocks = a.coordinates().chunks(top.base.degree()).zip(0..);
        let coefficient = |(block, k): (&[Integer], u32)| {
            Number::new(block.to_vec(), a.denominator().clone()).times(&top.scale.pow(k))
        };
        Univariate::new(blocks.map(coefficient).collect())
    }

    /// The rational coefficients of `a` in the powers of the root of a field with one storey.
    pub fn rational_coordinates(&self, a: &Number) -> Vec<Rational> {
        let powers = self.in_powers_of_root(a);
        powers
            .coefficients()
            .iter()
            .filter_map(Number::to_rational)
            .collect()
    }

    #[inline]
    fn mul(&self, a: &Number, b: &Number, budget: &Budget) -> Result<Number> {
        Ok(match (a.as_integer(), b.as_integer()) {
            (_, Some(n)) => a.times(n),
            (Some(n), _) => b.times(n),
            _ => {
                let (x, y) = (a.coordinates(), b.coordinates());
                let home = self.least_holding(x.len().max(y.len()));
                let mut product = vec![Integer::ZERO; home.degree()];
                home.add_coordinate_product(&mut product, x, y, budget)?;
                Number::new(product, a.denominator() * b.denominator())
            }
        })
    }

    /// `sum += a * b`. The caller counts the work. After an error `sum` has no meaning.
    #[inline]
    pub fn add_product(
        &self,
        sum: &mut Number,
        a: &Number,
        b: &Number,
        budget: &Budget,
    ) -> Result<()> {
        match (sum.as_integer_mut(), a.as_integer(), b.as_integer()) {
            (Some(sum), Some(a), Some(b)) => sum.add_product(a, b),
            _ => self.add_general_product(sum, a, b, budget)?,
        }
        Ok(())
    }

    fn add_general_product(
        &self,
        sum: &mut Number,
        a: &Number,
        b: &Number,
        budget: &Budget,
    ) -> Result<()> {
        if a.is_zero() || b.is_zero() {
            return Ok(());
        }
        if let Some(n) = b.as_integer() {
            sum.add_multiple(a, n);
        } else if let Some(n) = a.as_integer() {
            sum.add_multiple(b, n);
        } else if [&*sum, a, b].iter().all(|n| n.denominator().is_one()) {
            let (x, y) = (a.coordinates(), b.coordinates());
            let home = self.least_holding(x.len().max(y.len()));
            sum.update_integral(home.degree(), |sum| {
                home.add_coordinate_product(sum, x, y, budget)
            })?;
        } else {
            *sum += &self.mul(a, b, budget)?;
        }
        Ok(())
    }

    /// The lowest storey whose numbers have `length` coordinates.
    fn least_holding(&self, length: usize) -> &Self {
        let mut field = self;
        while let Some(top) = field.extension().filter(|top| top.base.degree() >= length) {
            field = &top.base;
        }
        field
    }

    /// `sum += a * b` on coordinates. It recurses once for each storey, so at most 31 times.
    fn add_coordinate_product(
        &self,
        sum: &mut [Integer],
        a: &[Integer],
        b: &[Integer],
        budget: &Budget,
    ) -> Result<()> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let top = match (short, self.least_holding(long.len()).extension()) {
            ([scalar], _) => {
                // In a large field one product of numbers is a million products of integers.
                for (s, c) in sum.iter_mut().zip(long) {
                    budget.tick(c.words() * scalar.words())?;
                    s.add_product(c, scalar);
                }
                return Ok(());
            }
            ([], _) | (_, None) => return Ok(()),
            (_, Some(top)) => top,
        };
        let (base, width) = (&top.base, top.base.degree());
        let accumulate = |target: &mut [Integer]| {
            for (i, x) in short.chunks(width).map(trimmed).enumerate() {
                if !x.is_empty() {
                    for (j, y) in long.chunks(width).map(trimmed).enumerate() {
                        base.add_coordinate_product(&mut target[(i + j) * width..], x, y, budget)?;
                    }
                }
            }
            Ok(())
        };
        let blocks = short.len().div_ceil(width) + long.len().div_ceil(width) - 1;
        let degree = top.top_power.len();
        if blocks <= degree {
            return accumulate(sum);
        }
        let mut product = vec![Integer::ZERO; blocks * width];
        accumulate(&mut product)?;
        for k in (degree..blocks).rev() {
            let (low, high) = product.split_at_mut(k * width);
            let excess = trimmed(&high[..width]);
            // Each step of the reduction can lengthen the numbers by a coefficient of the modulus.
            let longest = excess.iter().map(Integer::bits).max();
            budget.admit(Limit::CoefficientBits, longest.unwrap_or(0))?;
            for (j, c) in top.top_power.iter().enumerate() {
                let target = &mut low[(k - degree + j) * width..];
                base.add_coordinate_product(target, excess, trimmed(c.coordinates()), budget)?;
            }
        }
        for (s, c) in sum.iter_mut().zip(&product[..degree * width]) {
            *s += c;
        }
        Ok(())
    }

    /// `a * b`, counted as work and refused if it is too long.
    pub fn checked_mul(&self, a: &Number, b: &Number, budget: &Budget) -> Result<Number> {
        budget.admit(
            Limit::CoefficientBits,
            (a.bits() + b.bits()).saturating_sub(1),
        )?;
        budget.spend(a.words().saturating_mul(b.words()))?;
        self.mul(a, b, budget)
    }

    pub fn pow(&self, a: &Number, exponent: u64, budget: &Budget) -> Result<Number> {
        if a.is_rational() {
            let bits = a.bits().saturating_sub(1);
            budget.admit(Limit::CoefficientBits, bits.saturating_mul(exponent))?;
        }
        let mut power = Number::ONE;
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.checked_mul(&power, &power, budget)?;
            if exponent >> bit & 1 == 1 {
                power = self.checked_mul(&power, a, budget)?;
            }
        }
        Ok(power)
    }

    /// The smallest storey of the tower that holds `a`.
    pub fn home_of(&self, a: &Number) -> &Self {
        self.least_holding(a.coordinates().len())
    }
}

fn trimmed(coordinates: &[Integer]) -> &[Integer] {
    &coordinates[..coordinates
        .iter()
        .rposition(|c| !c.is_zero())
        .map_or(0, |k| k + 1)]
}
