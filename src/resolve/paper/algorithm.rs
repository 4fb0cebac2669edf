//! Algorithm 4.6, on one node for each Galois orbit.

use std::collections::HashSet;

use crate::budget::{Budget, Limit};
use crate::cluster::{OrbitTree, Point, Proximity, multiplicities_of, values_of};
use crate::error::{Error, Result};
use crate::puiseux::Resolution;

/// The values at each node are those of the generators themselves. The fixed part adds the same
/// to each of them, so it changes none of the comparisons.
pub(super) struct Algorithm {
    /// Each branch meets its last point so far, which lies on no other branch.
    curve: Resolution,
    /// The indices of the generators that are not zero.
    generators: Vec<usize>,
    /// For each of those, its value at each node.
    values: Vec<Vec<i64>>,
    /// For each branch, its exponent in the fixed part.
    fixed: Vec<i64>,
}

fn exponent_in(exponents: &[(usize, i64)], generator: usize) -> i64 {
    exponents
        .binary_search_by_key(&generator, |entry| entry.0)
        .map_or(0, |k| exponents[k].1)
}

fn sum(a: i64, b: i64) -> Result<i64> {
    a.checked_add(b)
        .ok_or_else(|| Error::overflow("the value of a generator"))
}

impl Algorithm {
    /// Step ii: the singular points of the reduced product, and the first other point of each branch.
    pub fn start(resolution: &Resolution, budget: &Budget) -> Result<Self> {
        budget.enter("adding free and satellite points");
        let singular = resolution.singular(std::iter::repeat(true), budget)?;
        let (tree, renumbered) = resolution.tree.restricted(&singular, budget)?;
        let mut curve = resolution.on(tree);
        for branch in &mut curve.branches {
            // Conjugate branches part at a singular point, so the later points have their number.
            let count = resolution.tree.nodes()[branch.meets.index()].size as usize * branch.degree;
            let last = renumbered[branch.meets.index()];
            let degree =
                count / last.map_or(1, |last| curve.tree.nodes()[last.index()].size as usize);
            (branch.meets, branch.degree) = (
                curve
                    .tree
                    .push(Proximity::new(last, None), degree, 0, budget)?,
                1,
            );
        }
        let generators: Vec<_> = (0..curve.is_zero.len())
            .filter(|&k| !curve.is_zero[k])
            .collect();
        budget.admit(
            Limit::Memory,
            8 * generators.len() as u64 * curve.tree.nodes().len() as u64,
        )?;
        let proximities = curve.tree.proximities(budget)?;
        let values_of_generator = |&generator: &usize| {
            let exponents = curve
                .branches
                .iter()
                .map(|branch| exponent_in(&branch.exponents, generator));
            values_of(
                &proximities,
                &curve.multiplicities(exponents, budget)?,
                budget,
            )
        };
        let values = generators
            .iter()
            .map(values_of_generator)
            .collect::<Result<_>>()?;
        let least = |exponents: &[(usize, i64)]| {
            exponents
                .iter()
                .map(|entry| entry.1)
                .min()
                .filter(|_| exponents.len() == generators.len())
        };
        let fixed = curve
            .branches
            .iter()
            .map(|branch| least(&branch.exponents).unwrap_or(0))
            .collect();
        Ok(Self {
            curve,
            generators,
            values,
            fixed,
        })
    }

    fn ideal_value(&self, node: Point) -> i64 {
        self.values
            .iter()
            .map(|values| values[node.index()])
            .min()
            .unwrap_or(0)
    }

    /// Adds the point if the ideal's value there, of which `values` are the generators', exceeds
    /// `inherited`.
    fn add_if_above(
        &mut self,
        proximity: Proximity,
        values: &[i64],
        inherited: i64,
        budget: &Budget,
    ) -> Result<Option<Point>> {
        budget.spend(8 * values.len())?;
        if values.iter().any(|&value| value <= inherited) {
            return Ok(None);
        }
        budget.admit(
            Limit::Memory,
            16 * values.len() as u64 * self.curve.tree.nodes().len() as u64,
        )?;
        self.values
            .iter_mut()
            .zip(values)
            .for_each(|(all, &value)| all.push(value));
        self.curve.tree.push(proximity, 1, 0, budget).map(Some)
    }

    /// Step iii, by Proposition 4.3: a branch gains points while it lies on every generator of
    /// least value.
    pub fn add_free_points(&mut self, budget: &Budget) -> Result<()> {
        for k in 0..self.curve.branches.len() {
            let (branch, fixed) = (&self.curve.branches[k], self.fixed[k]);
            let exponents: Vec<_> = self
                .generators
                .iter()
                .map(|&generator| exponent_in(&branch.exponents, generator))
                .collect();
            let mut last = branch.meets;
            let mut values: Vec<_> = self
                .values
                .iter()
                .map(|values| values[last.index()])
                .collect();
            loop {
                for (value, &exponent) in values.iter_mut().zip(&exponents) {
                    *value = sum(*value, exponent)?;
                }
                let inherited = sum(self.ideal_value(last), fixed)?;
                match self.add_if_above(
                    Proximity::new(Some(last), None),
                    &values,
                    inherited,
                    budget,
                )? {
                    Some(next) => last = next,
                    None => break,
                }
            }
            self.curve.branches[k].meets = last;
        }
        Ok(())
    }

    /// Step iv, by Proposition 4.5. These points lie on no generator, so no free point follows.
    pub fn add_satellite_points(&mut self, budget: &Budget) -> Result<()> {
        let satellites: HashSet<_> = self
            .curve
            .tree
            .proximities(budget)?
            .into_iter()
            .filter(|p| p.other().is_some())
            .collect();
        let (given, mut next, mut values) = (self.curve.tree.nodes().len(), 0, Vec::new());
        while let Some(node) = self.curve.tree.nodes().get(next) {
            let parent = Point::at(next);
            budget.spend(16)?;
            for other in node.proximity.points() {
                let proximity = Proximity::new(Some(parent), Some(other));
                if next >= given || !satellites.contains(&proximity) {
                    values.clear();
                    for all in &self.values {
                        values.push(sum(all[parent.index()], all[other.index()])?);
                    }
                    self.add_if_above(
                        proximity,
                        &values,
                        sum(self.ideal_value(parent), self.ideal_value(other))?,
                        budget,
                    )?;
                }
            }
            next += 1;
        }
        Ok(())
    }

    /// The points so far, weighted by the least value of a generator.
    pub fn weighted(&self, budget: &Budget) -> Result<OrbitTree> {
        budget.spend(self.values.len() * self.curve.tree.nodes().len())?;
        let nodes = 0..self.curve.tree.nodes().len();
        let values = budget.collect(nodes.map(|k| self.ideal_value(Point::at(k))))?;
        budget.spend(values.len())?;
        let multiplicities =
            multiplicities_of(&self.curve.tree.proximities(budget)?, &values, budget)?;
        budget.spend(values.len())?;
        self.curve
            .weighted(&multiplicities, self.fixed.iter().copied(), budget)
    }

    /// Steps v to viii: which nodes are base points of the moving part or singular on the fixed one.
    pub fn base_points(&self, budget: &Budget) -> Result<Vec<bool>> {
        let of_fixed_part = self
            .curve
            .multiplicities(self.fixed.iter().copied(), budget)?;
        let mut kept = self
            .curve
            .singular(self.fixed.iter().map(|&exponent| exponent > 0), budget)?;
        for ((kept, node), fixed) in kept
            .iter_mut()
            .zip(self.weighted(budget)?.nodes())
            .zip(of_fixed_part)
        {
            *kept |= node.multiplicity > fixed;
        }
        Ok(kept)
    }

    /// The values of every generator at `nodes`; `None` for one that is zero.
    pub fn generator_values(
        &self,
        nodes: &[Point],
        budget: &Budget,
    ) -> Result<Vec<Option<Vec<i64>>>> {
        let mut all = vec![None; self.curve.is_zero.len()];
        for (&generator, values) in self.generators.iter().zip(&self.values) {
            all[generator] = Some(budget.collect(nodes.iter().map(|node| values[node.index()]))?);
        }
        Ok(all)
    }
}
