//! Branches as an answer.

use serde_json::json;

use super::Report;
use super::cluster::orbit_line;
use crate::budget::Budget;
use crate::error::Result;
use crate::{Curve, Topology};

impl Report {
    pub(super) fn topology(&mut self, topology: &Topology, budget: &Budget) -> Result<()> {
        match self.is_json {
            true => self.members(&topology.to_json(budget)?, budget)?,
            false => self.line(topology.table()?),
        }
        Ok(())
    }

    /// Without an `order`, each series goes as far as tells it from the others.
    pub(in crate::operations) fn curve(
        &mut self,
        curve: &Curve,
        order: Option<u64>,
        budget: &Budget,
    ) -> Result<()> {
        let singular_points = || curve.topology().singular_points(budget);
        if (self.keeps_cluster || self.picture.is_some())
            && self.draw(&singular_points()?, budget)?
        {
            return Ok(());
        }
        match self.is_json {
            true => self.members(&curve.to_json(budget)?, budget)?,
            false => self.line(curve.table(budget)?),
        }
        if self.includes("divisor") {
            let cluster = singular_points()?;
            match self.is_json {
                true => {
                    self.long_member("singular_points", &cluster.to_brief_json(budget)?, budget)?
                }
                false => self.line(format!("\nsingular points: {}", cluster.table(0, budget)?)),
            }
        }
        if !self.is_json || self.includes("equations") || order.is_some() {
            self.series(curve, order, budget)?;
        }
        Ok(())
    }

    /// One parametrisation for each Galois orbit of branches.
    fn series(&mut self, curve: &Curve, order: Option<u64>, budget: &Budget) -> Result<()> {
        let (mut all, mut first) = (Vec::new(), 0);
        while first < curve.topology().branches().len() {
            if first == 0 {
                self.line("");
                self.variables(curve.ring());
            }
            let conjugates = curve.conjugates(first)?;
            let order = order.map_or_else(|| curve.separating_order(first), Ok)?;
            let series = curve.parametrisation(first, order, budget)?;
            let (texts, t) = (series.printed(budget)?, series.ring().variables()[0]);
            let root = (conjugates.len() > 1).then_some(texts[2].as_str());
            let rest = format!(" + O({t}^{order})");
            let rest_of_x = if curve.is_wild(first)? { &rest } else { "" };
            let shown = format!("({}{rest_of_x}, {}{rest})", texts[0], texts[1]);
            self.line(orbit_line(&conjugates, &shown, root));
            first = conjugates.end;
            all.push(json!({
                "branches": conjugates.collect::<Vec<_>>(),
                "x": texts[0],
                "y": texts[1],
                "order": order,
                "minimal_polynomial": root,
            }));
        }
        self.raw_member("parametrisations", &json!(all).to_string());
        Ok(())
    }
}
