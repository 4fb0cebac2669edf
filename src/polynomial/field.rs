//! The one trait that the algorithms are written against: arithmetic, and those operations on
//! polynomials that each kind of field does in its own way.

use super::gcd::Divided;
use super::{factor, gcd, resultant};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Residue, Residues, dense};
use crate::field::{
    Arithmetic, FiniteField, Function, FunctionField, Number, NumberField, Univariate,
};
use crate::polynomial::Polynomial;

/// A field over which polynomials can be factored. Callers use the methods of [`Univariate`] and
/// [`Polynomial`], which deal with the trivial cases and then come here.
pub(crate) trait Field: Arithmetic {
    /// The gcd, up to a constant and without denominators. Neither is constant, both are primitive,
    /// and `short` has at most the degree of `long`.
    fn univariate_gcd(
        &self,
        short: Univariate<Self>,
        long: Univariate<Self>,
        budget: &Budget,
    ) -> Result<Univariate<Self>>;

    /// A common divisor of the greatest degree in y, with its cofactors; `None` if that degree is 0.
    /// Neither variable divides `f` or `g`.
    fn gcd_in_y(
        &self,
        f: &Polynomial<Self>,
        g: &Polynomial<Self>,
        budget: &Budget,
    ) -> Result<Option<Divided<Self>>>;

    /// The monic irreducible factors of a square-free polynomial of positive degree.
    fn irreducible_factors(
        &self,
        squarefree: &Univariate<Self>,
        budget: &Budget,
    ) -> Result<Vec<Univariate<Self>>>;

    /// The first `length` coefficients of a product of series without denominators, if there is a
    /// faster way to them than term by term. Neither is empty or longer.
    fn series_product(
        &self,
        factors: [&[Self::Element]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Self::Element>>>;

    /// [`Univariate::product_at_roots`]. With parameters it may be off by a rational factor.
    fn product_at_roots(
        &self,
        f: &Univariate<Self>,
        other: &Univariate<Self>,
        budget: &Budget,
    ) -> Result<Self::Element> {
        f.product_at_roots(other, self, budget)
    }

    /// The norm to the ground field, with the same freedom.
    fn norm(&self, a: &Self::Element, budget: &Budget) -> Result<Self::Element> {
        let mut norm = a.clone();
        for field in self.tower() {
            if let Some(top) = field.extension() {
                let in_root = field.in_powers_of_root(&norm, budget)?;
                norm = (top.base).product_at_roots(&top.minimal_polynomial, &in_root, budget)?;
            }
        }
        Ok(norm)
    }
}

impl Field for FiniteField {
    fn univariate_gcd(
        &self,
        short: Univariate<Self>,
        long: Univariate<Self>,
        budget: &Budget,
    ) -> Result<Univariate<Self>> {
        let [short, long] = [short, long].map(Univariate::into_coefficients);
        let gcd = match self.montgomery_for(short.iter().chain(&long)) {
            Some(p) => {
                let gcd = p.gcd(p.image(&long), p.image(&short), budget)?;
                gcd.map(|gcd| p.residues(&gcd))
            }
            None => self.residues().gcd(long, short, budget)?,
        };
        Ok(Univariate::new(gcd.unwrap_or_default()))
    }

    fn series_product(
        &self,
        [a, b]: [&[Residue]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Residue>>> {
        dense::partial_product(self.residues(), a, b, 0..length, budget).map(Some)
    }

    fn gcd_in_y(
        &self,
        f: &Polynomial<Self>,
        g: &Polynomial<Self>,
        budget: &Budget,
    ) -> Result<Option<Divided<Self>>> {
        gcd::finite_field::in_y(f, g, self, budget)
    }

    fn irreducible_factors(
        &self,
        squarefree: &Univariate<Self>,
        budget: &Budget,
    ) -> Result<Vec<Univariate<Self>>> {
        factor::over_finite_field(squarefree, self, budget)
    }
}

impl Field for FunctionField {
    fn univariate_gcd(
        &self,
        short: Univariate<Self>,
        long: Univariate<Self>,
        budget: &Budget,
    ) -> Result<Univariate<Self>> {
        gcd::function_field::in_one_variable(short, long, self, budget)
    }

    fn gcd_in_y(
        &self,
        f: &Polynomial<Self>,
        g: &Polynomial<Self>,
        budget: &Budget,
    ) -> Result<Option<Divided<Self>>> {
        gcd::function_field::in_y(f, g, self, budget)
    }

    fn irreducible_factors(
        &self,
        squarefree: &Univariate<Self>,
        budget: &Budget,
    ) -> Result<Vec<Univariate<Self>>> {
        factor::over_function_field(squarefree, self, budget)
    }

    fn series_product(
        &self,
        factors: [&[Function]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Function>>> {
        Self::long_product(factors, length, budget)
    }

    fn product_at_roots(
        &self,
        f: &Univariate<Self>,
        other: &Univariate<Self>,
        budget: &Budget,
    ) -> Result<Function> {
        match resultant::in_one_parameter(f, other, self, budget)? {
            Some(product) => Ok(product),
            None => f.product_at_roots(other, self, budget),
        }
    }
}

impl Field for NumberField {
    fn univariate_gcd(
        &self,
        short: Univariate<Self>,
        long: Univariate<Self>,
        budget: &Budget,
    ) -> Result<Univariate<Self>> {
        gcd::number_field::in_one_variable(short, long, self, budget)
    }

    fn gcd_in_y(
        &self,
        f: &Polynomial<Self>,
        g: &Polynomial<Self>,
        budget: &Budget,
    ) -> Result<Option<Divided<Self>>> {
        gcd::number_field::in_y(f, g, self, budget)
    }

    fn irreducible_factors(
        &self,
        squarefree: &Univariate<Self>,
        budget: &Budget,
    ) -> Result<Vec<Univariate<Self>>> {
        factor::over_number_field(squarefree, self, budget)
    }

    fn series_product(
        &self,
        factors: [&[Number]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Number>>> {
        self.long_product(factors, length, budget)
    }
}
