//! The multiplicities of a curve at the base points of an ideal, without their coordinates.
//!
//! The curve is the fixed part of its product with the ideal, whose search passes a long chain in one
//! step. The ideal's own points are found among the product's by their weights.

use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::{Error, Result};
use crate::polynomial::{Field, Ideal, Polynomial};
use crate::resolve::Method;

impl Cluster {
    /// Those of `f`, which is not zero. `None` unless the points are those of an ideal without a fixed part, and
    /// its weights tell all the orbits apart.
    pub(super) fn multiplicities_as_fixed_part<F: Field>(
        &self,
        f: &Polynomial<F>,
        budget: &Budget,
    ) -> Result<Option<Vec<i64>>> {
        let equations = self.equations()?;
        let Some(ideal) = &equations.ideal else {
            return Ok(None);
        };
        let own = equations.base_points(Method::BlowUp, budget)?;
        let has_points_of = |other: &Self| {
            other.proximities() == self.proximities() && other.orbits().eq(self.orbits())
        };
        if !own.fixed_branches().is_empty()
            || !has_points_of(&own)
            || !own.orbit_tree(budget)?.is_rigid(budget)?
        {
            return Ok(None);
        }
        let curve = Ideal::new(ideal.ring().clone(), vec![f.copy(budget)?]);
        let product = curve.product(ideal, budget)?.quiet_base_points(budget)?;
        let whole = product.orbit_tree(budget)?;
        let moving = product.moving_part(budget)?.orbit_tree(budget)?;
        let kept = budget.collect(moving.nodes().iter().map(|node| node.multiplicity > 0))?;
        let both = whole.nodes().iter().zip(moving.nodes());
        let both = both.filter(|(_, moving)| moving.multiplicity > 0);
        let of_curve =
            budget.collect(both.map(|(whole, moving)| whole.multiplicity - moving.multiplicity))?;

        let tree = moving.restricted(&kept, budget)?.0;
        let order = tree.canonical_order(budget)?;
        let found = tree.expand(&order, budget)?;
        if !has_points_of(&found) || found.multiplicities() != own.multiplicities() {
            return Err(Error::internal("a product has another moving part"));
        }
        let of_point = self
            .points()
            .map(|p| of_curve[order[self.orbit(p)].index()]);
        budget.collect(of_point).map(Some)
    }
}

#[cfg(test)]
mod tests {
    use rand::seq::IndexedRandom;
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::with_field;
    use crate::polynomial::Ring;

    const CURVES: [&str; 9] = [
        "x",
        "y - x - y^2",
        "y + x - y^2",
        "y - x - y^2 + x^4",
        "y^2 - x^3",
        "y^2 - x^3 - x^2*y",
        "x^2 - y^5",
        "y^2 - 3*x^2 - x^3",
        "y^3 - 2*x^3 + y^5",
    ];

    /// By this route, if it serves, and by blowing up at the coordinates.
    fn both_routes(ring: &Ring, ideal: &str, curve: &str) -> (Option<Vec<i64>>, Vec<i64>) {
        let budget = &Budget::default();
        let read = |text| Ideal::parse(ring, text, budget).unwrap();
        let [cluster, empty] = [ideal, "1"].map(|text| read(text).base_points(budget).unwrap());
        let (curve, located) = (read(curve), cluster.add(&empty, budget).unwrap());
        let values = located
            .values_of(&curve, budget)
            .unwrap()
            .remove(0)
            .unwrap();
        let found = with_field!(ring, |field| cluster
            .multiplicities_as_fixed_part(&curve.generators(field)[0], budget));
        (
            found.unwrap(),
            cluster
                .with_values(&values)
                .unwrap()
                .multiplicities()
                .to_vec(),
        )
    }

    #[test]
    fn the_product_gives_what_the_coordinates_give() {
        let (mut rng, mut served) = (ChaCha8Rng::seed_from_u64(5), 0);
        for field in ["QQ", "a^2 - 3", "GF(2)", "GF(5)", "GF(9)"].repeat(40) {
            let ring = Ring::new(["x", "y"], Some(field), &Budget::default()).unwrap();
            let [f, g] = [(); 2].map(|()| {
                let count = rng.random_range(1..4);
                Vec::from_iter(
                    (0..count).map(|_| format!("({})", CURVES.choose(&mut rng).unwrap())),
                )
                .join("*")
            });
            let ideal = format!(
                "{f} + y^{}, x^{}",
                rng.random_range(7..20),
                rng.random_range(5..14)
            );
            if let (Some(found), expected) = both_routes(&ring, &ideal, &g) {
                assert_eq!(found, expected, "{g} on {ideal} over {field}");
                served += 1;
            }
        }
        assert!(served > 150, "{served}");
    }

    #[test]
    fn it_declines_where_the_weights_cannot_find_the_points() {
        let declines = |ideal| both_routes(&Ring::default(), ideal, "y - x").0.is_none();
        assert!(declines("y^2 - x^2, x^6"));
        assert!(!declines("(y - x)^2*(y + x), x^6"));
        let budget = &Budget::default();
        let curve = Ideal::parse(&Ring::default(), "y^2 - x^3", budget).unwrap();
        let cluster = curve.base_points(budget).unwrap();
        let moving = cluster.with_values(cluster.values()).unwrap();
        let found = with_field!(curve.ring(), |field| moving
            .multiplicities_as_fixed_part(&curve.generators(field)[0], budget));
        assert_eq!(found, Ok(None));
    }
}
