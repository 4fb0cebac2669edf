//! The numbers that measure an ideal whose only zero is the origin.

use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Element, Rational, with_field};
use crate::polynomial::{Ideal, Polynomial};
use crate::resolve::without_shared_start;

impl Cluster {
    /// The unloaded cluster, unless there is a fixed part.
    fn primary(&self, budget: &Budget) -> Result<Option<Self>> {
        self.fixed_branches()
            .is_empty()
            .then(|| self.unloaded(budget))
            .transpose()
    }

    /// The order of the ideal: the least multiplicity at the origin of one of its curves.
    pub fn order(&self, budget: &Budget) -> Result<i64> {
        // A smooth fixed curve by itself has no point to carry its weight.
        let smooth = self.fixed_branches().first().map_or(0, |b| b.exponent);
        let unloaded = self.unloaded(budget)?;
        Ok(unloaded.values().first().copied().unwrap_or(smooth))
    }

    /// The Hilbert-Samuel multiplicity, `Σ e_p²`; `None` (infinite) with a fixed part.
    pub fn hilbert_samuel_multiplicity(&self, budget: &Budget) -> Result<Option<i64>> {
        self.primary(budget)?
            .map(|cluster| cluster.self_intersection())
            .transpose()
    }

    /// The colength of the complete ideal, `Σ e_p (e_p + 1) / 2`; `None` (infinite) with a fixed part.
    pub fn colength(&self, budget: &Budget) -> Result<Option<i64>> {
        let colength = |cluster: Self| {
            let sum = cluster
                .multiplicities()
                .iter()
                .map(|&e| i128::from(e) * (i128::from(e) + 1) / 2);
            i64::try_from(sum.fold(0, i128::saturating_add))
                .map_err(|_| Error::overflow("the colength"))
        };
        self.primary(budget)?.map(colength).transpose()
    }

    /// The least θ for which the ideal's generators are at least `|(x, y)|^θ` near the origin, up
    /// to a constant; `None` (infinite) with a fixed part.
    pub fn lojasiewicz_exponent(&self, budget: &Budget) -> Result<Option<Rational>> {
        let Some(cluster) = self.primary(budget)? else {
            return Ok(None);
        };
        let orders = cluster.values_of_maximal_ideal(budget)?;
        let ratios = cluster
            .rees_valuations(budget)?
            .into_iter()
            .map(|p| Rational::ratio(cluster.values()[p.index()], orders[p.index()]));
        Ok(Some(ratios.max().unwrap_or_default()))
    }
}

impl Ideal {
    /// The mixed multiplicity: the intersection number of a generic element of each ideal.
    /// It is not defined if either has a fixed part.
    pub fn mixed_multiplicity(&self, other: &Ideal, budget: &Budget) -> Result<i64> {
        self.ring().require_same(other.ring())?;
        let of_cluster = |cluster: &Cluster, name: &str| {
            cluster.hilbert_samuel_multiplicity(budget)?.ok_or_else(|| {
                let message = format!(
                    "the mixed multiplicity is not defined: the {name} ideal vanishes along a curve"
                );
                Error::new(ErrorKind::Undefined, message)
            })
        };
        let multiplicity = |ideal: &Ideal, name| of_cluster(&ideal.base_points(budget)?, name);
        let (first, second) = (multiplicity(self, "first")?, multiplicity(other, "second")?);
        // It is at least that of the sum, and at most the geometric mean (Teissier).
        let sum = self.sum(other, budget)?.base_points(budget)?;
        let least = of_cluster(&sum, "sum")?;
        if (i128::from(least) + 1).pow(2) > i128::from(first) * i128::from(second) {
            return Ok(least);
        }
        // Any element of each meet at least as often as generic ones.
        if let Some(pair) = self.pair_with(other, &sum, budget)?
            && of_cluster(&pair.quiet_base_points(budget)?, "sum")? == least
        {
            return Ok(least);
        }
        // The product needs no coordinates, which along a chain can be far larger than the cluster.
        let product = (self.with_short_contact(budget)?)
            .product(&other.with_short_contact(budget)?, budget)?;
        Ok((multiplicity(&product, "product")? - first - second) / 2)
    }

    /// An element of each, and powers of the variables that keep them from following each other far. Those
    /// lie in the maximal ideal times the closure of the `sum`, so no reduction of that needs them.
    fn pair_with(&self, other: &Self, sum: &Cluster, budget: &Budget) -> Result<Option<Self>> {
        let orders = sum.values_of_maximal_ideal(budget)?;
        let ratios = (sum.values().iter().zip(orders)).map(|(value, order)| value / order);
        let power = ratios.max().unwrap_or(0).unsigned_abs() + 2;
        if power > budget.limit(Limit::Exponent) {
            return Ok(None);
        }
        with_field!(self.ring(), |field| {
            let powers = [(power as u32, 0), (0, power as u32)];
            let mut generators =
                Vec::from(powers.map(|(x, y)| Polynomial::monomial(Element::ONE, x, y)));
            for ideal in [self, other] {
                let terms = ideal.generators(field).iter().flat_map(Polynomial::terms);
                generators.push(Polynomial::from_terms(
                    budget.collect(terms.cloned())?,
                    field,
                    budget,
                )?);
            }
            Ok(Some(Self::new(self.ring().clone(), generators)))
        })
    }

    /// The same ideal, by generators that follow each other no further than need be.
    fn with_short_contact(&self, budget: &Budget) -> Result<Self> {
        with_field!(self.ring(), |field| {
            let changed = without_shared_start(self.generators(field), field, budget)?;
            Ok(changed.map_or(self.clone(), |list| Self::new(self.ring().clone(), list)))
        })
    }
}
