//! The one trait that the algorithms are written against: arithmetic, and those operations on
//! polynomials that each kind of field does in its own way.

use super::accumulator::Packing;
use super::gcd::Divided;
use super::{factor, flat, gcd, kronecker, words};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Residue, dense};
use crate::field::{
    Arithmetic, FiniteField, Function, FunctionField, Integer, Number, NumberField, Univariate,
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

    /// The product of two polynomials without denominators, if there is a faster way to it than term
    /// by term. Neither is zero, and `packing` numbers the product's monomials.
    fn dense_product(
        &self,
        factors: [&Polynomial<Self>; 2],
        packing: Packing,
        budget: &Budget,
    ) -> Result<Option<Polynomial<Self>>> {
        flat::product(factors, packing, self, budget)
    }

    /// Likewise the first `length` coefficients of a product of series. Neither is empty or longer.
    fn series_product(
        &self,
        factors: [&[Self::Element]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Self::Element>>>;

    /// Likewise an exact quotient. `None` does not say that there is none.
    fn dense_quotient(
        &self,
        f: &Polynomial<Self>,
        divisor: &Polynomial<Self>,
        budget: &Budget,
    ) -> Result<Option<Polynomial<Self>>> {
        flat::quotient(f, divisor, self, budget)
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
                let gcd = dense::gcd(&p, p.image(&long), p.image(&short), budget)?;
                gcd.map(|gcd| p.residues(&gcd))
            }
            None => dense::gcd(self.residues(), long, short, budget)?,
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

    fn dense_product(
        &self,
        factors: [&Polynomial<Self>; 2],
        packing: Packing,
        budget: &Budget,
    ) -> Result<Option<Polynomial<Self>>> {
        if let Some(product) = flat::product(factors, packing, self, budget)? {
            return Ok(Some(product));
        }
        let word = |c: &Residue| match c {
            Residue::Word(word) => Some(*word as i64),
            Residue::Vector(_) => None,
        };
        words::product(
            factors,
            packing,
            word,
            |sum| Residue::Word(self.residues().modulo(sum as u128)),
            budget,
        )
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

    fn dense_product(
        &self,
        factors: [&Polynomial<Self>; 2],
        packing: Packing,
        budget: &Budget,
    ) -> Result<Option<Polynomial<Self>>> {
        match kronecker::product(factors, packing, budget)? {
            None if is_algebraic(factors) => flat::product(factors, packing, self, budget),
            None => words::product(
                factors,
                packing,
                |c| c.as_integer()?.to_i64(),
                |sum| Integer::from(sum).into(),
                budget,
            ),
            product => Ok(product),
        }
    }

    fn series_product(
        &self,
        factors: [&[Number]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Number>>> {
        self.long_product(factors, length, budget)
    }

    fn dense_quotient(
        &self,
        f: &Polynomial<Self>,
        divisor: &Polynomial<Self>,
        budget: &Budget,
    ) -> Result<Option<Polynomial<Self>>> {
        match is_algebraic([f, divisor]) {
            true => flat::quotient(f, divisor, self, budget),
            false => kronecker::quotient(f, divisor, budget),
        }
    }
}

fn is_algebraic(pair: [&Polynomial<NumberField>; 2]) -> bool {
    let mut terms = pair.into_iter().flat_map(Polynomial::terms);
    terms.any(|term| term.coefficient.coordinates().len() > 1)
}
