//! Polynomials in the parameters, off whose zeros something is proved to stay as it is.

use std::collections::BTreeSet;

use super::{Specialisation, discriminant};
use crate::budget::Budget;
use crate::cluster::Equations;
use crate::error::{Error, ErrorKind, Result};
use crate::field::{AnyField, Element, Function, FunctionField, Multivariate, with_field};
use crate::polynomial::{Ideal, Polynomial, Ring, sort_by_level};
use crate::resolve::{Certificate, certificate};

/// Every ideal that it is given lies in its ring. Without parameters it stays empty.
pub(crate) struct Conditions {
    ring: Ring,
    /// Irreducible over Q, each after its degree.
    factors: BTreeSet<(usize, Multivariate)>,
}

impl Conditions {
    pub fn in_ring(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            factors: BTreeSet::new(),
        }
    }

    /// Adds the conditions of the certificate that `make` gives over the ring's field.
    fn keep(
        &mut self,
        make: impl FnOnce(&FunctionField) -> Result<Certificate<FunctionField>>,
        budget: &Budget,
    ) -> Result<()> {
        let AnyField::FunctionField(field) = self.ring.field() else {
            return Ok(());
        };
        let (mut lists, is_line) = (make(field)?.0, self.ring.parameters().len() == 1);
        budget.enter("finding conditions");
        sort_by_level(&mut lists, |list| list.len() as u64);
        for list in lists {
            let mut rests = Vec::new();
            for [numerator, denominator] in list.iter().map(Function::parts) {
                self.add(self.without_known_factors(denominator, budget)?, budget)?;
                rests.push(self.without_known_factors(numerator, budget)?);
            }
            // On a line, polynomials vanish together only where their gcd does.
            let least = match is_line {
                true => (rests.iter()).try_fold(Multivariate::ZERO, |gcd, f| gcd.gcd(f, budget))?,
                false => (rests
                    .into_iter()
                    .min_by_key(|f| (f.total_degree(), f.words())))
                .unwrap_or_default(),
            };
            self.add(least, budget)?;
        }
        Ok(())
    }

    fn without_known_factors(&self, f: &Multivariate, budget: &Budget) -> Result<Multivariate> {
        let mut rest = f.clone();
        for (_, factor) in &self.factors {
            budget.spend(rest.words())?;
            while let Some(quotient) = rest
                .div_exact(factor, budget)?
                .filter(|quotient| !quotient.is_zero())
            {
                rest = quotient;
            }
        }
        Ok(rest)
    }

    fn add(&mut self, f: Multivariate, budget: &Budget) -> Result<()> {
        let factors = f.irreducible_factors(budget)?.into_iter();
        self.factors
            .extend(factors.map(|factor| (factor.total_degree(), factor)));
        Ok(())
    }

    /// The base points of the equations' ideal, which is not zero, with their weights and fixed branches.
    pub fn keep_base_points(&mut self, equations: &Equations, budget: &Budget) -> Result<()> {
        self.keep(|field| certificate(equations, field, budget), budget)
    }

    /// The branches of the generators. By the paper's Corollary 4.8 they decide the base points of every
    /// ideal that is made of these generators.
    pub fn keep_branches(&mut self, generators: &Ideal, budget: &Budget) -> Result<()> {
        self.keep(
            |field| {
                let mut certificate = certificate(
                    &Equations::of_ideal(&generators.whole_curve(budget)?),
                    field,
                    budget,
                )?;
                let terms = generators.generators(field).iter().flat_map(|f| f.terms());
                certificate.defined(terms.map(|term| &term.coefficient), budget)?;
                Ok(certificate)
            },
            budget,
        )
    }

    /// The curves of the generators in the projective plane, and how they meet. `with_axes` also keeps
    /// the two points at infinity that P¹×P¹ blows up.
    pub fn keep_curves(
        &mut self,
        generators: &Ideal,
        with_axes: bool,
        budget: &Budget,
    ) -> Result<()> {
        self.keep(
            |field| {
                let mut curves = generators.generators(field).to_vec();
                curves.extend(with_axes.then(|| Polynomial::monomial(Function::ONE, 1, 1)));
                discriminant::certificate(&curves, field, budget)
            },
            budget,
        )
    }

    /// The generators of `ideal`, and their leading terms in the local order. Those of a complete ideal
    /// with constant base points then still lie in it and have its colength, so they generate it.
    pub fn keep_leading_terms(&mut self, ideal: &Ideal, budget: &Budget) -> Result<()> {
        self.keep(
            |field| {
                let mut certificate = Certificate(Vec::new());
                for f in ideal.generators(field) {
                    certificate.defined(f.terms().iter().map(|term| &term.coefficient), budget)?;
                    if let Some(leading) = f
                        .terms()
                        .iter()
                        .min_by_key(|term| (term.x + term.y, term.x))
                    {
                        certificate.any_unit([&leading.coefficient], field, budget)?;
                    }
                }
                Ok(certificate)
            },
            budget,
        )
    }

    /// As constant generators, by ascending degree.
    pub fn polynomials(&self) -> Ideal {
        let ring = self.ring.at_origin();
        if self.factors.is_empty() {
            return with_field!(ring, |field| Ideal::empty(&ring, field));
        }
        let constant = |(_, f): &(usize, Multivariate)| {
            Polynomial::<FunctionField>::monomial(Function::Integral(f.clone()), 0, 0)
        };
        Ideal::new(ring, self.factors.iter().map(constant).collect())
    }

    /// Their zeros, one for each Galois orbit over the constants. There may be one parameter at most.
    pub fn zeros(&self, budget: &Budget) -> Result<Vec<Specialisation>> {
        let AnyField::FunctionField(field) = self.ring.field() else {
            return Ok(Vec::new());
        };
        if let count @ 2.. = self.ring.parameters().len() {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!(
                    "special values need one parameter, and the field has {count}; `conditions` serves several"
                ),
            ));
        }
        let mut zeros = Vec::new();
        for (_, factor) in &self.factors {
            zeros.extend(Specialisation::at_zeros_of(
                factor, &self.ring, field, budget,
            )?);
        }
        Ok(zeros)
    }
}
