//! The elements of the standard basis, each written as briefly as possible.
//!
//! Any elements of the ideal that lead with the corners are a minimal basis. So a corner may be
//! taken by its bare monomial or by an element that is already known, and every other term that
//! lies in the ideal may be dropped.

use std::collections::{BTreeMap, BTreeSet};

use super::corners::{Corner, corners};
use super::curvettes::curvettes;
use super::local_order::{Monomial, area_under, leading_term, normalised};
use super::monomials::{self, Monomials};
use crate::algebra::{Field, Polynomial, Term};
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Point};
use crate::error::{Error, Result};

/// Up to this many orbits, curvettes are cheap enough to be tried even beside a known element.
const FEW_ORBITS: usize = 64;

/// Generators for a consistent cluster with no fixed part. `known` is empty, or generates an ideal
/// whose base points are the cluster's.
pub(super) fn generators(
    cluster: &Cluster,
    known: &[Polynomial],
    budget: &Budget,
) -> Result<Vec<Polynomial>> {
    if cluster.order_at_origin() == 0 {
        return Ok(vec![Polynomial::one()]);
    }
    let count = cluster.order_at_origin() as u64 + 1;
    budget.admit(Limit::Terms, count)?;
    budget.admit(Limit::Memory, count * 128)?;
    let field = cluster.site()?.ring.field();
    let is_long = cluster.orbits().len() > FEW_ORBITS;
    if is_long && let Some(generators) = without_coordinates(cluster, known, budget)? {
        return Ok(generators);
    }
    let monomials = Monomials::of(cluster, budget)?;
    if monomials::is_monomial(cluster, budget)? {
        return monomials.generators(budget);
    }
    budget.enter("finding generators");
    let corners = certified_corners(cluster, vertical_point(cluster, budget)?, budget)?;
    let mut at_hand = at_hand(&corners, known, &monomials, field, budget)?;
    let is_built = |element: &Option<Polynomial>| {
        (element.as_ref()).is_none_or(|f| !is_long && f.terms().len() > 1)
    };
    let built = corners.iter().zip(&at_hand).filter(|(_, f)| is_built(f));
    let wanted: BTreeSet<_> = built
        .flat_map(|(corner, _)| corner.curvettes.iter().map(|&(point, _)| point))
        .collect();
    let curvettes = curvettes(cluster, wanted, budget)?;

    // The products grow from both ends towards the last corner of the least degree.
    let turn = corners
        .iter()
        .rposition(|corner| corner.leading.degree == count - 1);
    let turn = turn.map_or(0, |k| k + 1);
    let (mut running, mut held) = (RunningProduct::new(), 0);
    for k in (0..turn).chain((turn..corners.len()).rev()) {
        let (corner, element) = (&corners[k], &mut at_hand[k]);
        if is_built(element) {
            let product = running.expand(corner, &curvettes, &monomials, field, budget)?;
            // A second term on an axis gives a zero away from the origin, and costs a generator.
            let cost = |f: &Polynomial| (corner.leading.x == 0 && !is_pure_on(f, 1), height(f));
            if element.as_ref().is_none_or(|f| cost(&product) <= cost(f)) {
                *element = Some(product);
            }
        }
        held += element.as_ref().map_or(0, bytes);
        budget.admit(Limit::Memory, held)?;
    }
    with_no_other_zero(at_hand.into_iter().flatten().collect(), &monomials, budget)
}

/// The generators, if known elements and a power of the maximal ideal take all the corners. Along a
/// long chain that spares coordinates which are far larger than the answer.
fn without_coordinates(
    cluster: &Cluster,
    known: &[Polynomial],
    budget: &Budget,
) -> Result<Option<Vec<Polynomial>>> {
    if known.iter().all(|f| f.terms().len() == 1) {
        return Ok(None);
    }
    // An element of the least order with a pure power of y shows that no base point is vertical.
    let order = cluster.order_at_origin() as u64;
    let has_term = |monomial| {
        let mut terms = known.iter().flat_map(Polynomial::terms);
        terms.any(|term| Monomial::of(term) == monomial)
    };
    let transposed = !has_term(Monomial::new(0, order));
    if transposed && !has_term(Monomial::new(order, 0)) {
        return Ok(None);
    }
    let turned = |f: &Polynomial| {
        if transposed {
            f.transposed()
        } else {
            f.clone()
        }
    };
    let known: Vec<_> = known.iter().map(turned).collect();
    let field = cluster.site()?.ring.field();
    let monomials = Monomials::power_of_maximal_ideal(cluster)?;
    let corners = certified_corners(cluster, None, budget)?;
    let elements = at_hand(&corners, &known, &monomials, field, budget)?;
    let Some(generators) = elements.into_iter().collect() else {
        return Ok(None);
    };
    let generators = with_no_other_zero(generators, &monomials, budget)?;
    Ok(Some(generators.iter().map(turned).collect()))
}

fn vertical_point(cluster: &Cluster, budget: &Budget) -> Result<Option<Point>> {
    let orbits = cluster.orbits().zip(cluster.locations(budget)?);
    Ok(orbits
        .filter(|(_, location)| location.direction == Direction::Vertical)
        .map(|(orbit, _)| Point::at(orbit.start))
        .find(|&point| cluster.parent(point) == Some(Point::at(0))))
}

/// Elements of the ideal generate it if their corners leave just its colength under them.
fn certified_corners(
    cluster: &Cluster,
    vertical: Option<Point>,
    budget: &Budget,
) -> Result<Vec<Corner>> {
    let corners = corners(cluster, vertical, budget)?;
    if area_under(corners.iter().map(|corner| corner.leading)) != cluster.conditions(budget)? {
        return Err(Error::internal("a complete ideal has the wrong colength"));
    }
    Ok(corners)
}

/// For each corner its monomial, or else the shortest known element that leads with it.
fn at_hand(
    corners: &[Corner],
    known: &[Polynomial],
    monomials: &Monomials,
    field: &Field,
    budget: &Budget,
) -> Result<Vec<Option<Polynomial>>> {
    let mut by_leading = BTreeMap::<Monomial, Vec<&Polynomial>>::new();
    for f in known {
        budget.spend(4 * f.terms().len())?;
        if let Some(term) = leading_term(f) {
            by_leading.entry(Monomial::of(term)).or_default().push(f);
        }
    }
    let element = |corner: &Corner| {
        if monomials.contains(corner.leading) {
            return monomials::polynomial(corner.leading, budget).map(Some);
        }
        let mut shortened = Vec::new();
        for &f in by_leading.get(&corner.leading).into_iter().flatten() {
            let reduced = monomials.reduce(f.clone(), corner.leading, budget)?;
            shortened.push(normalised(&reduced, field, budget)?);
        }
        Ok(shortened.into_iter().min_by_key(height))
    };
    corners.iter().map(element).collect()
}

/// A product of curvettes, kept because the next corner's is often a multiple of it.
struct RunningProduct {
    exponents: BTreeMap<Point, u64>,
    product: Polynomial,
}

impl RunningProduct {
    fn new() -> Self {
        Self {
            exponents: BTreeMap::new(),
            product: Polynomial::one(),
        }
    }

    /// The product that `corner` stands for, without the other terms that lie in the ideal.
    fn expand(
        &mut self,
        corner: &Corner,
        curvettes: &BTreeMap<Point, Polynomial>,
        monomials: &Monomials,
        field: &Field,
        budget: &Budget,
    ) -> Result<Polynomial> {
        let wanted = BTreeMap::from_iter(corner.curvettes.iter().copied());
        if (self.exponents.iter()).any(|(point, reached)| wanted.get(point) < Some(reached)) {
            *self = Self::new();
        }
        for (point, &exponent) in &wanted {
            for _ in self.exponents.get(point).copied().unwrap_or(0)..exponent {
                let product = self.product.mul(&curvettes[point], field, budget)?;
                self.product = monomials.reduce(product, corner.leading, budget)?;
            }
        }
        self.exponents = wanted;
        let monomial = monomials::polynomial(corner.monomial, budget)?;
        let product = self.product.mul(&monomial, field, budget)?;
        if leading_term(&product).map(Monomial::of) != Some(corner.leading) {
            return Err(Error::internal("a product of curvettes misses its corner"));
        }
        normalised(
            &monomials.reduce(product, corner.leading, budget)?,
            field,
            budget,
        )
    }
}

/// Whether `f` restricted to the axis of `variable` (0 for x) is one term.
fn is_pure_on(f: &Polynomial, variable: usize) -> bool {
    let on_axis = |term: &&Term| [term.y, term.x][variable] == 0;
    f.terms().iter().filter(on_axis).count() == 1
}

/// Adds pure powers until the generators visibly have no common zero but the origin: one of them is
/// a power of a variable, and another is a single term where that variable vanishes.
fn with_no_other_zero(
    mut generators: Vec<Polynomial>,
    monomials: &Monomials,
    budget: &Budget,
) -> Result<Vec<Polynomial>> {
    let is_pure = |variable| generators.iter().any(|f| is_pure_on(f, variable));
    let has_power =
        |variable| (generators.iter()).any(|f| f.terms().len() == 1 && is_pure_on(f, variable));
    let lacking = |variable: usize| {
        let powers = [
            (variable, has_power(variable)),
            (1 - variable, is_pure(1 - variable)),
        ];
        Vec::from_iter(
            powers
                .into_iter()
                .filter(|power| !power.1)
                .map(|power| power.0),
        )
    };
    for variable in std::cmp::min_by_key(lacking(0), lacking(1), Vec::len) {
        let mut exponents = [0; 2];
        exponents[variable] = monomials.least_exponent(variable, 0);
        let power = Monomial::new(exponents[0], exponents[1]);
        generators.push(monomials::polynomial(power, budget)?);
    }
    Ok(generators)
}

/// About the length of `f` in print, in bits.
fn height(f: &Polynomial) -> u64 {
    let coordinates = f
        .terms()
        .iter()
        .flat_map(|term| term.coefficient.coordinates());
    coordinates
        .filter(|c| !c.is_zero())
        .map(|c| 16 + c.bits())
        .sum()
}

/// The memory that `f` holds.
pub(super) fn bytes(f: &Polynomial) -> u64 {
    f.terms()
        .iter()
        .map(|term| 8 + term.coefficient.bytes())
        .sum()
}
