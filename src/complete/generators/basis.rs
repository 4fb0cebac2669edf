//! The elements of the standard basis, each written as briefly as possible.
//!
//! Any elements of the ideal that lead with the corners are a minimal basis. So a corner may be
//! taken by its bare monomial or by an element that is already known, and every other term that
//! lies in the ideal may be dropped. The proof that a list generates is always the same: the area
//! under its corners is the colength that Hoskin and Deligne's formula gives.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::corners::{Corner, corners};
use super::curvettes::curvettes;
use super::local_order::{Monomial, area_under, leading_term, normalised};
use super::monomials::{self, Monomials};
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Point};
use crate::error::{Error, Result};
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Term};

/// Up to this many points, curvettes are cheap enough to be tried even beside a known element.
const FEW_POINTS: usize = 64;

/// Generators for a consistent cluster with no fixed part. `known` lists elements of its ideal.
pub(super) fn generators<F: Field>(
    cluster: &Cluster,
    known: &[Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    if cluster.order_at_origin() == 0 {
        return Ok(vec![Polynomial::one()]);
    }
    let count = cluster.order_at_origin() as u64 + 1;
    budget.admit(Limit::Terms, count)?;
    budget.admit(Limit::Memory, count * 128)?;
    let is_large = cluster.len() > FEW_POINTS;
    if is_large {
        // Along a long chain the coordinates can be far larger than the answer.
        let monomials = Monomials::power_of_maximal_ideal(cluster, budget)?;
        if let Some(generators) = without_curvettes(cluster, known, &monomials, field, budget)? {
            return Ok(generators);
        }
    }
    let monomials = Monomials::of(cluster, field, budget)?;
    let preferred = if is_large { known } else { &[] };
    match without_curvettes(cluster, preferred, &monomials, field, budget)? {
        Some(generators) => Ok(generators),
        None => with_curvettes(cluster, known, &monomials, field, budget),
    }
}

fn with_curvettes<F: Field>(
    cluster: &Cluster,
    known: &[Polynomial<F>],
    monomials: &Monomials,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    budget.enter("finding generators");
    let corners = corners(cluster, vertical_point(cluster, field, budget)?, budget)?;
    let leading: Vec<_> = corners.iter().map(|corner| corner.leading).collect();
    if area_under(&leading) != cluster.conditions(budget)? {
        return Err(Error::internal("a complete ideal has the wrong colength"));
    }
    let mut at_hand = at_hand(&leading, known, monomials, field, budget)?;
    let (mut is_built, mut wanted) = (Vec::new(), BTreeSet::new());
    for (corner, element) in corners.iter().zip(&at_hand) {
        let builds = match element {
            Some(f) => may_be_shortened(f, corner, cluster, field, budget)?,
            None => true,
        };
        is_built.push(builds);
        if builds {
            wanted.extend(corner.curvettes.iter().map(|&(point, _)| point));
        }
    }
    let curvettes = curvettes(cluster, wanted, field, budget)?;

    // The products grow from both ends towards the last corner of the least degree.
    let turn = corners
        .iter()
        .rposition(|corner| corner.leading.degree == cluster.order_at_origin() as u64);
    let turn = turn.map_or(0, |k| k + 1);
    let (mut running, mut held) = (RunningProduct::new(), 0);
    for k in (0..turn).chain((turn..corners.len()).rev()) {
        let (corner, element) = (&corners[k], &mut at_hand[k]);
        if is_built[k] {
            let product = running.expand(corner, &curvettes, monomials, field, budget)?;
            budget.tick(16 * product.terms().len())?;
            // A second term on an axis gives a zero away from the origin, and costs a generator.
            let cost = |f: &Polynomial<F>| (corner.leading.x == 0 && !is_pure_on(f, 1), height(f));
            if element.as_ref().is_none_or(|f| cost(&product) <= cost(f)) {
                *element = Some(product);
            }
        }
        held += element.as_ref().map_or(0, Polynomial::bytes);
        budget.admit(Limit::Memory, held)?;
    }
    let products = running.kept.into_iter().map(|(_, product)| product);
    for spent in products.chain(curvettes.into_values()) {
        spent.release(budget)?;
    }
    with_no_other_zero(at_hand.into_iter().flatten().collect(), monomials, budget)
}

/// Whether the product at `corner` is worth comparing with the known element `f`. Slopes that are
/// far longer than `f` give a longer product, and slowly.
fn may_be_shortened<F: Field>(
    f: &Polynomial<F>,
    corner: &Corner,
    cluster: &Cluster,
    field: &F,
    budget: &Budget,
) -> Result<bool> {
    if cluster.len() > FEW_POINTS || f.terms().len() == 1 {
        return Ok(false);
    }
    let ends = || corner.curvettes.iter().map(|&(point, _)| point);
    let (locations, mut bits) = (cluster.locations_through(field, ends(), budget)?, 0);
    for p in ends().flat_map(|end| cluster.way_back(end)) {
        if let Direction::Slope(slope) = &locations.of(cluster.orbit(p))?.direction {
            bits += slope.bits();
        }
    }
    Ok(bits <= 16 * height(f))
}

/// The generators, if `monomials` and `known` leave just the ideal's colength under their corners.
fn without_curvettes<F: Field>(
    cluster: &Cluster,
    known: &[Polynomial<F>],
    monomials: &Monomials,
    field: &F,
    budget: &Budget,
) -> Result<Option<Vec<Polynomial<F>>>> {
    budget.spend(known.iter().map(|f| f.terms().len()).sum())?;
    let leading = known.iter().filter_map(leading_term).map(Monomial::of);
    let most = cluster.order_at_origin() as usize + 1;
    let Some(corners) = monomials.corners_with(leading, most, budget)? else {
        return Ok(None);
    };
    if area_under(&corners) != cluster.conditions(budget)? {
        return Ok(None);
    }
    let elements = at_hand(&corners, known, monomials, field, budget)?;
    with_no_other_zero(elements.into_iter().flatten().collect(), monomials, budget).map(Some)
}

fn vertical_point<F: Field>(
    cluster: &Cluster,
    field: &F,
    budget: &Budget,
) -> Result<Option<Point>> {
    let locations = cluster.locations_on_axes(field, budget)?;
    Ok((cluster.orbits().enumerate())
        .filter(|&(k, _)| locations.lies(k, &Direction::Vertical))
        .map(|(_, orbit)| Point::at(orbit.start))
        .find(|&point| cluster.parent(point) == Some(Point::at(0))))
}

/// For each corner its monomial, or else the shortest known element that leads with it.
fn at_hand<F: Field>(
    corners: &[Monomial],
    known: &[Polynomial<F>],
    monomials: &Monomials,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Option<Polynomial<F>>>> {
    let mut by_leading = BTreeMap::<Monomial, Vec<&Polynomial<F>>>::new();
    for f in known {
        budget.spend(4 * f.terms().len())?;
        if let Some(term) = leading_term(f) {
            by_leading.entry(Monomial::of(term)).or_default().push(f);
        }
    }
    let element = |&corner: &Monomial| {
        budget.spend(64)?;
        if monomials.contains(corner, budget)? {
            return monomials::polynomial(corner, budget).map(Some);
        }
        let mut shortened = Vec::new();
        for &f in by_leading.get(&corner).into_iter().flatten() {
            let reduced = monomials.reduce(f.clone(), corner, budget)?;
            // A unit times the monomial is as good as the monomial.
            if (reduced.terms().iter()).all(|term| Monomial::of(term).over(corner).is_some()) {
                return monomials::polynomial(corner, budget).map(Some);
            }
            shortened.push(normalised(reduced, field, budget)?);
        }
        Ok(shortened.into_iter().min_by_key(height))
    };
    corners.iter().map(element).collect()
}

/// The last few products of curvettes, since the next corner's is most often a multiple of one.
struct RunningProduct<F: Field> {
    /// Each with its exponents. It divides the next.
    kept: VecDeque<(BTreeMap<Point, u64>, Polynomial<F>)>,
}

impl<F: Field> RunningProduct<F> {
    const MOST_KEPT: usize = 6;

    fn new() -> Self {
        Self {
            kept: VecDeque::new(),
        }
    }

    /// The product that `corner` stands for, without the other terms that lie in the ideal.
    fn expand(
        &mut self,
        corner: &Corner,
        curvettes: &BTreeMap<Point, Polynomial<F>>,
        monomials: &Monomials,
        field: &F,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let wanted = BTreeMap::from_iter(corner.curvettes.iter().copied());
        budget.spend(64 * wanted.len())?;
        while let Some((exponents, _)) = self.kept.back()
            && (exponents.iter()).any(|(point, reached)| wanted.get(point) < Some(reached))
        {
            self.kept.pop_back();
        }
        let (mut exponents, one) = (BTreeMap::new(), Polynomial::one());
        exponents.extend(self.kept.back().into_iter().flat_map(|last| &last.0));
        // The deepest points come first, since their exponents change the least often.
        for (&point, &exponent) in wanted.iter().rev() {
            let mut power = None;
            for _ in exponents.insert(point, exponent).unwrap_or(0)..exponent {
                let so_far = (power.as_ref()).or(self.kept.back().map(|last| &last.1));
                let product = (so_far.unwrap_or(&one)).mul(&curvettes[&point], field, budget)?;
                power = Some(monomials.reduce(product, corner.leading, budget)?);
            }
            if let Some(power) = power {
                budget.spend(16 * exponents.len())?;
                if self.kept.len() == Self::MOST_KEPT {
                    self.kept.pop_front();
                }
                self.kept.push_back((exponents.clone(), power));
            }
        }
        let product = self.kept.back().map_or(&one, |last| &last.1);
        let ((x, y), shift) = (product.degrees(), corner.monomial);
        budget.admit(
            Limit::Exponent,
            (u64::from(x) + shift.x).max(u64::from(y) + shift.y()),
        )?;
        let product = product
            .copy(budget)?
            .times_monomial(shift.x as u32, shift.y() as u32);
        if leading_term(&product).map(Monomial::of) != Some(corner.leading) {
            return Err(Error::internal("a product of curvettes misses its corner"));
        }
        normalised(
            monomials.reduce(product, corner.leading, budget)?,
            field,
            budget,
        )
    }
}

/// Whether `f` restricted to the axis of `variable` (0 for x) is one term.
fn is_pure_on<F: Field>(f: &Polynomial<F>, variable: usize) -> bool {
    let on_axis = |term: &&Term<F>| [term.y, term.x][variable] == 0;
    f.terms().iter().filter(on_axis).count() == 1
}

/// Adds pure powers until the generators visibly have no common zero but the origin: one of them is
/// a power of a variable, and another is a single term where that variable vanishes.
fn with_no_other_zero<F: Field>(
    mut generators: Vec<Polynomial<F>>,
    monomials: &Monomials,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    budget.spend(16 * generators.len())?;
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
fn height<F: Field>(f: &Polynomial<F>) -> u64 {
    let coordinates = f
        .terms()
        .iter()
        .flat_map(|term| term.coefficient.coordinate_bits());
    coordinates.map(|bits| 16 + bits).sum()
}
