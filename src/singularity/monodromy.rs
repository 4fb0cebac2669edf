//! The monodromy and the Alexander polynomial, from the dual graph (A'Campo; Eisenbud and Neumann).

use std::collections::BTreeMap;

use super::Singularity;
use super::cyclotomic::{Binomials, CyclotomicProduct};
use crate::budget::{Budget, Limit};
use crate::cluster::{DualGraph, values_of};
use crate::error::{Error, Result};
use crate::field::{Integer, gcd_u64};

/// The monodromy on the first homology of the Milnor fibre.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Monodromy {
    /// Its degree is μ. It is also the Alexander polynomial in one variable.
    pub characteristic_polynomial: CyclotomicProduct,
    /// It has one root for each Jordan block of size 2, the eigenvalue. No block is larger.
    pub jordan_blocks: CyclotomicProduct,
    /// `None` if it is infinite.
    pub order: Option<Integer>,
}

/// The Alexander polynomial of the link, with one variable for each branch.
#[derive(Clone, Debug)]
pub struct AlexanderPolynomial {
    variables: usize,
    factors: Vec<(Vec<i64>, CyclotomicProduct)>,
}

fn gcd(a: i64, b: i64) -> i64 {
    gcd_u64(a as u64, b as u64) as i64
}

impl Singularity {
    /// The monodromy: its characteristic polynomial, its Jordan blocks and its order.
    pub fn monodromy(&self, budget: &Budget) -> Result<Monodromy> {
        self.require_characteristic_zero("the monodromy is")?;
        let characteristic_polynomial = self.alexander_polynomial(budget)?;
        let jordan_blocks = self.jordan_blocks(budget)?;
        let mut orders = characteristic_polynomial.factors().iter();
        let order = (jordan_blocks.factors().is_empty())
            .then(|| orders.try_fold(Integer::ONE, |order, &(d, _)| order.lcm(&d.into(), budget)))
            .transpose()?;
        Ok(Monodromy {
            characteristic_polynomial,
            jordan_blocks,
            order,
        })
    }

    /// The Alexander polynomial in one variable: the characteristic polynomial of the monodromy.
    pub fn alexander_polynomial(&self, budget: &Budget) -> Result<CyclotomicProduct> {
        self.require_characteristic_zero("the Alexander polynomial is")?;
        let mut product = Binomials::default();
        product.multiply(1, 1);
        for (p, weight) in self.nodes_and_ends() {
            budget.spend(32)?;
            product.multiply(self.cluster.values()[p], weight);
        }
        product.factored(budget)
    }

    /// The action on the cycles of the dual graph of the semistable reduction. Over a point or a
    /// curve of the resolution lie as many as the gcd of the values around it, permuted cyclically.
    pub(super) fn jordan_blocks(&self, budget: &Budget) -> Result<CyclotomicProduct> {
        let (values, mut product) = (self.cluster.values(), Binomials::default());
        let mut components = budget.collect(values.iter().copied())?;
        for (p, q) in DualGraph::of(&self.cluster, budget)?.edges() {
            budget.spend(64)?;
            let points = gcd(values[p.index()], values[q.index()]);
            product.multiply(points, 1);
            for end in [p.index(), q.index()] {
                components[end] = gcd(components[end], points);
            }
        }
        for p in &self.last_points {
            components[p.index()] = 1;
        }
        for count in components {
            budget.tick(32)?;
            product.multiply(count, -1);
        }
        product.multiply(1, 1);
        product.factored(budget)
    }

    /// The Alexander polynomial with one variable for each branch, in their order.
    pub fn multivariable_alexander_polynomial(
        &self,
        budget: &Budget,
    ) -> Result<AlexanderPolynomial> {
        self.require_characteristic_zero("the Alexander polynomial is")?;
        let (nodes, variables): (Vec<_>, _) =
            (self.nodes_and_ends().collect(), self.last_points.len());
        budget.admit(Limit::MatrixEntries, (nodes.len() * variables) as u64)?;
        let mut monomials = vec![Vec::with_capacity(variables); nodes.len()];
        for alike in self.last_points.chunk_by(|p, q| p == q) {
            budget.spend(16 * self.cluster.len() + nodes.len() * alike.len())?;
            let multiplicities = self.cluster.curvette(alike[0], budget)?;
            let values = values_of(self.cluster.proximities(), &multiplicities, budget)?;
            for (monomial, &(p, _)) in monomials.iter_mut().zip(&nodes) {
                monomial.extend(alike.iter().map(|_| values[p]));
            }
        }
        let mut products = BTreeMap::<Vec<i64>, Binomials>::new();
        if variables == 1 {
            products.entry(vec![1]).or_default().multiply(1, 1);
        }
        for (mut monomial, (_, weight)) in monomials.into_iter().zip(nodes) {
            budget.spend(32 * variables)?;
            let power = monomial.iter().copied().fold(0, gcd);
            monomial.iter_mut().for_each(|exponent| *exponent /= power);
            let product = products.entry(monomial).or_default();
            product.multiply(power, weight);
        }
        let mut factors = Vec::new();
        for (monomial, product) in products {
            factors.push((monomial, product.factored(budget)?));
        }
        factors.retain(|(_, product)| !product.factors().is_empty());
        Ok(AlexanderPolynomial { variables, factors })
    }
}

impl AlexanderPolynomial {
    /// It is the product of these polynomials, each taken at a monomial with coprime exponents.
    pub fn factors(&self) -> &[(Vec<i64>, CyclotomicProduct)] {
        &self.factors
    }

    /// The exponents and the coefficient of each term, in lexicographic order.
    pub fn terms(&self, budget: &Budget) -> Result<Vec<(Vec<i64>, Integer)>> {
        let mut terms = vec![(vec![0i64; self.variables], Integer::ONE)];
        for (monomial, factor) in &self.factors {
            let (mut product, mut words) = (BTreeMap::<_, Integer>::new(), 0);
            let coefficients = factor.coefficients(budget)?;
            let present = (0i64..).zip(&coefficients).filter(|(_, c)| !c.is_zero());
            // There are at least so many sums, and a late refusal would be slow to free them.
            let least = present.clone().count().max(terms.len());
            budget.admit(Limit::Memory, (8 * (16 + self.variables) * least) as u64)?;
            for (power, c) in present {
                for (exponents, d) in &terms {
                    budget.spend(64 + 4 * self.variables + c.words() * d.words())?;
                    let sums = (exponents.iter().zip(monomial))
                        .map(|(&a, &b)| a.checked_add(power.checked_mul(b)?));
                    let sums = (sums.collect::<Option<Vec<_>>>())
                        .ok_or_else(|| Error::overflow("an exponent"))?;
                    product.entry(sums).or_default().add_product(c, d);
                    words = words.max(16 + self.variables + c.words() + d.words());
                    budget.admit(Limit::Terms, product.len() as u64)?;
                    budget.admit(Limit::Memory, (8 * words * product.len()) as u64)?;
                }
            }
            terms = budget.collect(product.into_iter().filter(|(_, c)| !c.is_zero()))?;
        }
        Ok(terms)
    }
}
