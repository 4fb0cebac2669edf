//! Polynomials with given branch data, from MacLane's key polynomials.
//!
//! Each free point has a key: a curve of the least multiplicity through it. Let φ be the key of the
//! last free point up to a point p. A power φ^n has at p the value of one monomial M in the earlier
//! keys, and the curves φ^n - c M go through distinct free points of the exceptional curve of p.

use std::rc::Rc;

use super::undefined;
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Point};
use crate::error::{Error, Result};
use crate::field::{Element, gcd_u64, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, Ring};
use crate::puiseux::{BranchType, Topology};

impl Topology {
    /// Generators in `ring` that have this branch data, up to the order of the branches.
    ///
    /// Each branch is a binomial in simpler ones. Fails in a finite field with too few elements to
    /// keep the branches apart in that way.
    pub fn equations(&self, ring: &Ring, budget: &Budget) -> Result<Ideal> {
        budget.enter("building an equation");
        let is_one_reduced_curve = self.multiplicities().iter().all(|row| row == &[Some(1)]);
        let degree = match (
            self.branches(),
            ring.characteristic(),
            self.characteristic(),
        ) {
            ([_, ..], 0, 0) if is_one_reduced_curve => {
                self.singularity(budget)?.sufficiency_degree(budget)? as u64
            }
            _ => u64::MAX - 1,
        };
        with_field!(ring, |field| {
            let generators = self.generators(field, budget)?;
            let jets = generators
                .iter()
                .map(|f| f.below_degree(degree + 1, budget));
            Ok(Ideal::new(ring.clone(), jets.collect::<Result<_>>()?))
        })
    }

    fn generators<F: Field>(&self, field: &F, budget: &Budget) -> Result<Vec<Polynomial<F>>> {
        let resolution = self.resolution();
        let start = |&is_zero: &bool| match is_zero {
            true => Polynomial::default(),
            false => Polynomial::one(),
        };
        let mut generators: Vec<_> = resolution.is_zero.iter().map(start).collect();
        let nodes: Vec<_> = (0..resolution.tree.nodes().len()).map(Point::at).collect();
        let cluster = resolution.tree.expand(&nodes, budget)?;
        let mut leaving = budget.filled(Vec::new(), cluster.len())?;
        for branch in &resolution.branches {
            for p in cluster.orbit_members(branch.meets.index()) {
                leaving[p].extend(std::iter::repeat_n(&branch.exponents[..], branch.degree));
            }
        }
        walk(&cluster, leaving, field, budget, |curve, exponents| {
            for &(k, exponent) in exponents {
                let power = curve.pow(exponent as u64, field, budget)?;
                generators[k] = generators[k].mul(&power, field, budget)?;
            }
            budget.admit(
                Limit::Memory,
                generators.iter().map(Polynomial::bytes).sum(),
            )
        })?;
        Ok(generators)
    }
}

impl BranchType {
    /// A polynomial in `ring` with one branch, of this type.
    pub fn equation(&self, ring: &Ring, budget: &Budget) -> Result<Ideal> {
        Topology::new(vec![self.clone()], vec![vec![Some(1)]], vec![0], budget)?
            .equations(ring, budget)
    }
}

/// The generators that hold a branch, each with its exponent.
type Exponents<'a> = &'a [(usize, i64)];

/// A key that a later one of higher multiplicity has replaced.
#[derive(Clone)]
struct Finished<F: Field> {
    key: Rc<Polynomial<F>>,
    /// Its value and that of the maximal ideal, at the point where it was replaced. Their ratio stays.
    value: i128,
    order: i128,
}

/// The key of a free point.
struct Key<F: Field> {
    polynomial: Rc<Polynomial<F>>,
    /// The first is a variable.
    earlier: Rc<Vec<Finished<F>>>,
    point: Point,
    multiplicity: i128,
    value_at_parent: i128,
}

/// Calls `take` with equations for all the branches that are `leaving` each point.
fn walk<F: Field>(
    cluster: &Cluster,
    mut leaving: Vec<Vec<Exponents>>,
    field: &F,
    budget: &Budget,
    mut take: impl FnMut(&Polynomial<F>, Exponents) -> Result<()>,
) -> Result<()> {
    let (orders, mut bytes) = (cluster.values_of_maximal_ideal(budget)?, 0);
    let mut free_children = budget.filled(Vec::new(), cluster.len())?;
    for p in cluster.points().filter(|&p| !cluster.is_satellite(p)) {
        budget.tick(32)?;
        if let Some(parent) = cluster.parent(p) {
            free_children[parent.index()].push(p);
        }
    }
    let [x, y] = [(1, 0), (0, 1)].map(|(i, j)| Rc::new(Polynomial::monomial(F::ONE, i, j)));
    let on_axis = |key: &Rc<_>, other: &Rc<_>, point, value_at_parent| Key {
        polynomial: Rc::clone(key),
        earlier: Rc::new(vec![Finished {
            key: Rc::clone(other),
            value: 1,
            order: 1,
        }]),
        point,
        multiplicity: 1,
        value_at_parent,
    };
    let mut keys: Vec<Option<Rc<Key<F>>>> = budget.filled(None, cluster.len())?;
    // The value at each point of its key.
    let mut values = Vec::<i128>::with_capacity(cluster.len());
    for p in cluster.points() {
        budget.spend(256)?;
        let key = (cluster.way_back(p).find_map(|q| keys[q.index()].clone()))
            .unwrap_or_else(|| Rc::new(on_axis(&y, &x, p, 0)));
        keys[p.index()] = Some(key.clone());
        let inherited = cluster.proximate_to(p).map(|q| match q < key.point {
            true => key.value_at_parent,
            false => values[q.index()],
        });
        let value = inherited.sum::<i128>() + i128::from(key.point == p);
        values.push(value);

        let mut children = &free_children[p.index()][..];
        let mut branches = std::mem::take(&mut leaving[p.index()]);
        branches.sort_unstable();
        // The tangent x = 0 is the one free point that no finite c gives.
        if let (0, [earlier @ .., _, last]) = (p.index(), children) {
            keys[last.index()] = Some(Rc::new(on_axis(&x, &y, *last, 1)));
            children = &children[..=earlier.len()];
        } else if p.index() == 0 && !children.is_empty() && !branches.is_empty() {
            take(&x, branches.remove(0))?;
        }
        if children.is_empty() && branches.is_empty() {
            continue;
        }
        let mut pencil = Pencil::new(&key, value, orders[p.index()].into(), field, budget)?;
        for &child in children {
            let polynomial = pencil.member(1)?;
            if !Rc::ptr_eq(&polynomial, &key.polynomial) {
                bytes += polynomial.bytes();
                budget.admit(Limit::Memory, bytes)?;
            }
            keys[child.index()] = Some(Rc::new(Key {
                polynomial,
                earlier: pencil.earlier.clone(),
                point: child,
                multiplicity: pencil.order,
                value_at_parent: pencil.value,
            }));
        }
        for alike in branches.chunk_by(|a, b| a == b) {
            // The roots of T^k - c are distinct unless the characteristic divides k.
            let apart = u64::from((alike.len() as u64).is_multiple_of(field.characteristic()));
            for count in [apart, alike.len() as u64 - apart] {
                if count > 0 {
                    take(&*pencil.member(count)?, alike[0])?;
                }
            }
        }
    }
    budget.release(free_children)?;
    budget.release(keys)
}

/// The curves φ^n - c M at one point.
struct Pencil<'a, 'b, F: Field> {
    key: &'a Key<F>,
    power: Rc<Polynomial<F>>,
    /// The keys before those of its members.
    earlier: Rc<Vec<Finished<F>>>,
    /// The value of its members, and their multiplicity.
    value: i128,
    order: i128,
    /// Whether the key itself is a member that is still to be had.
    has_key: bool,
    /// Each `(k, c)` whose k-th roots of c are taken.
    taken: Vec<(u64, F::Element)>,
    field: &'a F,
    budget: &'a Budget<'b>,
}

impl<'a, 'b, F: Field> Pencil<'a, 'b, F> {
    /// `value` and `order` are the values at the point of the key and of the maximal ideal.
    fn new(
        key: &'a Key<F>,
        value: i128,
        order: i128,
        field: &'a F,
        budget: &'a Budget<'b>,
    ) -> Result<Self> {
        let n = order / key.multiplicity;
        let (mut power, mut earlier) = (key.polynomial.clone(), key.earlier.clone());
        if n > 1 {
            let key = key.polynomial.clone();
            power = Rc::new(key.pow(n as u64, field, budget)?);
            Rc::make_mut(&mut earlier).push(Finished { key, value, order });
        }
        Ok(Self {
            key,
            power,
            earlier,
            value: n * value,
            order,
            has_key: n == 1,
            taken: Vec::new(),
            field,
            budget,
        })
    }

    /// The monomial M. Each exponent is the least that leaves a value which the keys before can make.
    fn monomial(&self) -> Result<Polynomial<F>> {
        let (field, budget, earlier) = (self.field, self.budget, &self.key.earlier);
        let (mut rest, mut monomial) = (self.value, Polynomial::one());
        for (k, finished) in earlier.iter().enumerate().rev() {
            let value = finished.value * (self.order / finished.order);
            let exponent = match k.checked_sub(1) {
                None => Some(rest / value),
                Some(before) => {
                    let step = self.order / earlier[before].order;
                    let bound = finished.order / earlier[before].order;
                    budget.spend(bound as usize)?;
                    (0..bound).find(|e| (rest - e * value) % step == 0)
                }
            };
            let exponent = (exponent.and_then(|e| u64::try_from(e).ok()))
                .ok_or_else(|| Error::internal("a value is not in the semigroup"))?;
            rest -= i128::from(exponent) * value;
            monomial = monomial.mul(&finished.key.pow(exponent, field, budget)?, field, budget)?;
        }
        Ok(monomial)
    }

    /// A product of `count` members that have not been taken: φ^(n count) - c M^count.
    fn member(&mut self, count: u64) -> Result<Rc<Polynomial<F>>> {
        if count == 1 && std::mem::take(&mut self.has_key) {
            return Ok(self.power.clone());
        }
        let (field, budget, c) = (self.field, self.budget, self.fresh_constant(count)?);
        let second = self.monomial()?.pow(count, field, budget)?;
        let second = second.scaled(&c, field, budget)?;
        self.taken.push((count, c));
        let first = self.power.pow(count, field, budget)?;
        Ok(Rc::new(first.sub(&second, field, budget)?))
    }

    /// The first c of which no root of order `count` is taken. Each entry of `taken` rules out
    /// finitely many, so the search ends.
    fn fresh_constant(&self, count: u64) -> Result<F::Element> {
        let (field, budget) = (self.field, self.budget);
        'constants: for index in 1.. {
            let c = nonzero_element(index, field, budget)?;
            for (k, d) in &self.taken {
                budget.spend(64)?;
                let gcd = gcd_u64(*k, count);
                if field.pow(&c, k / gcd, budget)? == field.pow(d, count / gcd, budget)? {
                    continue 'constants;
                }
            }
            return Ok(c);
        }
        Err(Error::internal("the constants ran out"))
    }
}

/// For `index` from 1 on: 1, -1, 2, -2 and so on, or the elements of a finite field by their digits.
fn nonzero_element<F: Field>(index: u64, field: &F, budget: &Budget) -> Result<F::Element> {
    let p = field.characteristic();
    if p == 0 {
        let size = index.div_ceil(2) as i64;
        return Ok(field.integer((if index % 2 == 1 { size } else { -size }).into()));
    }
    let digits = field
        .extension()
        .map_or(1, |top| top.minimal_polynomial.degree());
    let (mut rest, mut element, mut power) = (index, F::ZERO, F::ONE);
    for _ in 0..digits {
        field.add(
            &mut element,
            &field.times(&power, &(rest % p).into()),
            budget,
        )?;
        (rest, power) = (rest / p, field.mul(&power, &field.root(), budget)?);
    }
    if rest > 0 || element.is_zero() {
        return Err(undefined(
            "this field has too few elements to keep the branches apart; take a larger one",
        ));
    }
    Ok(element)
}
