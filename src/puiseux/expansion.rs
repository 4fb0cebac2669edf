//! The modified Newton-Puiseux algorithm: it expands the square-free factors of a list of
//! polynomials together, until each series is alone.

use std::collections::BTreeMap;

use super::enriques::{AxisPoints, shortened};
use super::resolution::{Resolution, ResolvedBranch};
use super::substitution::{Step, Substitution, Truncated};
use crate::budget::{Budget, Limit};
use crate::cluster::{OrbitTree, Point, Proximity};
use crate::error::{Error, Result};
use crate::field::{Univariate, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, edge_between, newton_vertices};

/// Where a Galois orbit of series comes from.
#[derive(Clone, Debug)]
pub(super) struct Source {
    pub factor: usize,
    /// `None` for x = 0 and y = 0.
    pub last_step: Option<usize>,
}

/// The series of all the generators, pairwise separated.
#[derive(Clone, Debug)]
pub(crate) struct Expansion<F: Field> {
    pub(super) factors: Vec<Polynomial<F>>,
    /// Each step, after the index of the one before it.
    pub(super) steps: Vec<(Option<usize>, Step<F>)>,
    /// One for each of the resolution's branches.
    pub(super) sources: Vec<Source>,
    pub resolution: Resolution,
}

/// The series that share their terms so far.
struct Bundle<F: Field> {
    field: F,
    curves: Vec<(usize, Truncated<F>)>,
    /// The point they have reached, and the step that led there.
    point: Point,
    step: Option<usize>,
}

/// Series that go on from one bundle by one step, with the curves of the bundle that have them.
struct Fork<F: Field> {
    step: Step<F>,
    curves: Vec<usize>,
    /// The point on whose exceptional curve they lie.
    point: Point,
}

struct Builder<F: Field> {
    tree: OrbitTree,
    steps: Vec<(Option<usize>, Step<F>)>,
    branches: Vec<(Source, Point, usize)>,
}

impl<F: Field> Expansion<F> {
    pub fn of(ideal: &Ideal, field: &F, budget: &Budget) -> Result<Self> {
        ideal.require_nonzero()?;
        budget.enter("finding square-free factors");

        let (factors, exponents): (Vec<_>, Vec<_>) =
            Polynomial::coprime_basis(ideal.generators(field), field, budget)?
                .into_iter()
                .unzip();
        budget.enter("expanding Puiseux series");
        let mut builder = Builder {
            tree: OrbitTree::default(),
            steps: Vec::new(),
            branches: Vec::new(),
        };
        if !factors.is_empty() {
            let origin = builder.tree.push(Proximity::ORIGIN, 1, 0, budget)?;
            let curves = factors
                .iter()
                .cloned()
                .map(Truncated::exact)
                .enumerate()
                .collect();
            let whole = Bundle {
                field: field.clone(),
                curves,
                point: origin,
                step: None,
            };
            let forks = builder
                .forks(&whole, budget)?
                .ok_or_else(|| Error::internal("an exact curve lacks precision"))?;
            for fork in forks {
                let (sizes, mut precision) = (
                    (
                        builder.tree.nodes().len(),
                        builder.steps.len(),
                        builder.branches.len(),
                    ),
                    2 * fork.step.height + 4,
                );
                // It ends: the factors are square-free and coprime, so finitely many terms
                // part their series.
                while !builder.separate(&whole, &fork, precision, budget)? {
                    builder.tree.truncate(sizes.0);
                    builder.steps.truncate(sizes.1);
                    builder.branches.truncate(sizes.2);
                    precision *= 2;
                }
            }
        }
        let (sources, branches) = (builder.branches.into_iter())
            .map(|(source, meets, degree)| {
                let exponents = exponents[source.factor]
                    .iter()
                    .map(|&(generator, k)| (generator, k.into()))
                    .collect();
                (
                    source,
                    ResolvedBranch {
                        meets,
                        degree,
                        exponents,
                    },
                )
            })
            .unzip();
        let is_zero = ideal
            .generators(field)
            .iter()
            .map(Polynomial::is_zero)
            .collect();
        Ok(Self {
            factors,
            steps: builder.steps,
            sources,
            resolution: Resolution {
                tree: builder.tree,
                branches,
                is_zero,
            },
        })
    }
}

impl<F: Field> Bundle<F> {
    fn bytes(&self) -> u64 {
        self.curves
            .iter()
            .map(|(_, curve)| curve.polynomial.bytes())
            .sum()
    }
}

impl<F: Field> Builder<F> {
    /// Follows `fork` until all its series are apart; false if `precision` is too little.
    fn separate(
        &mut self,
        whole: &Bundle<F>,
        fork: &Fork<F>,
        precision: u64,
        budget: &Budget,
    ) -> Result<bool> {
        let Some(first) = self.follow(whole, fork, precision, budget)? else {
            return Ok(false);
        };
        let (mut bytes, mut waiting) = (first.bytes(), vec![first]);
        while let Some(bundle) = waiting.pop() {
            let Some(forks) = self.forks(&bundle, budget)? else {
                return Ok(false);
            };
            for fork in forks {
                let Some(next) = self.follow(&bundle, &fork, u64::MAX, budget)? else {
                    return Ok(false);
                };
                bytes += next.bytes();
                budget.admit(Limit::Memory, bytes)?;
                waiting.push(next);
            }
            bytes -= bundle.bytes();
        }
        Ok(true)
    }

    fn follow(
        &mut self,
        bundle: &Bundle<F>,
        fork: &Fork<F>,
        cap: u64,
        budget: &Budget,
    ) -> Result<Option<Bundle<F>>> {
        let substitution = Substitution::new(&fork.step, &bundle.field, budget)?;
        let mut curves = Vec::new();
        for (factor, curve) in fork.curves.iter().map(|&k| &bundle.curves[k]) {
            let Some(transform) = substitution.apply(curve, cap, budget)? else {
                return Ok(None);
            };
            curves.push((*factor, transform));
        }
        let point = self.tree.push(
            Proximity::new(Some(fork.point), None),
            fork.step.irreducible.degree(),
            0,
            budget,
        )?;
        self.steps.push((bundle.step, fork.step.clone()));
        Ok(Some(Bundle {
            field: substitution.field,
            curves,
            point,
            step: Some(self.steps.len() - 1),
        }))
    }

    /// Records the series that are alone after one more step, and returns the others. `None` if
    /// the Newton polygons are not known well enough.
    fn forks(&mut self, bundle: &Bundle<F>, budget: &Budget) -> Result<Option<Vec<Fork<F>>>> {
        // For each edge and root, the curves that have it, with its multiplicity.
        let mut roots = BTreeMap::<((u64, u64), Univariate<F>), Vec<(usize, u32)>>::new();
        let (mut edges, mut open, mut vertical) = (Vec::new(), Vec::new(), None);
        for (k, (_, curve)) in bundle.curves.iter().enumerate() {
            let terms = curve.polynomial.terms();
            let vertices = newton_vertices(
                terms
                    .iter()
                    .map(|term| (term.x.into(), term.y.into()))
                    .collect(),
            );
            edges.extend(vertices.windows(2).map(|edge| (k, edge[0], edge[1])));
            match (vertices[0], vertices[vertices.len() - 1]) {
                ((1.., _), _) => vertical = Some(k),
                (_, (_, 0)) => {}
                (_, (column, 1)) => open.push((k, curve.precision - column)),
                _ => return Ok(None),
            }
        }
        let normals = || {
            edges
                .iter()
                .map(|&(_, left, right)| edge_between(left, right).0)
        };
        let steepest = normals().map(|(p, q)| q.div_ceil(p)).max().unwrap_or(0);
        let flattest = normals().map(|(p, q)| p.div_ceil(q)).max().unwrap_or(0);
        // One series may go on as y = 0 beyond every edge, where it is alone.
        if open.len() > 1 || open.iter().any(|&(_, slope)| slope <= steepest) {
            return Ok(None);
        }
        for &(k, left, right) in &edges {
            let face = face(&bundle.curves[k].1.polynomial, left, right, budget)?;
            for (irreducible, multiplicity) in face.factor(&bundle.field, budget)? {
                roots
                    .entry((edge_between(left, right).0, irreducible))
                    .or_default()
                    .push((k, multiplicity));
            }
        }

        let mut axes = AxisPoints::at(bundle.point, &self.tree);
        let mut forks = Vec::new();
        let normals: Vec<_> = roots.keys().map(|&(normal, _)| normal).collect();
        for (((p, q), irreducible), curves) in roots {
            let (degree, height) = (
                irreducible.degree(),
                curves.iter().map(|&(_, m)| m.into()).max().unwrap_or(0),
            );
            let step = Step {
                p,
                q,
                irreducible,
                height,
            };
            if let [(k, 1)] = curves[..] {
                // After the origin x = 0 is exceptional, and contact with it always counts.
                let has_axis = [
                    vertical.is_some() || bundle.step.is_some(),
                    !open.is_empty(),
                ];
                let normal = if degree == 1 {
                    shortened((p, q), &normals, has_axis)
                } else {
                    (p, q)
                };
                let meets = axes.last_point(normal, &mut self.tree, budget)?;
                self.record(bundle, k, Some(step), meets, degree);
            } else {
                let point = axes.last_point((p, q), &mut self.tree, budget)?;
                forks.push(Fork {
                    step,
                    curves: curves.into_iter().map(|(k, _)| k).collect(),
                    point,
                });
            }
        }
        if let Some(k) = vertical {
            let meets = axes.last_point((flattest + 1, 1), &mut self.tree, budget)?;
            self.record(bundle, k, None, meets, 1);
        }
        if let Some(&(k, _)) = open.first() {
            let meets = axes.last_point((1, steepest + 1), &mut self.tree, budget)?;
            let zero = Step {
                p: 1,
                q: steepest,
                irreducible: Univariate::new(vec![F::ZERO, F::ONE]),
                height: 1,
            };
            self.record(bundle, k, bundle.step.map(|_| zero), meets, 1);
        }
        Ok(Some(forks))
    }

    fn record(
        &mut self,
        bundle: &Bundle<F>,
        curve: usize,
        step: Option<Step<F>>,
        meets: Point,
        degree: usize,
    ) {
        let last_step = step.map(|step| {
            self.steps.push((bundle.step, step));
            self.steps.len() - 1
        });
        self.branches.push((
            Source {
                factor: bundle.curves[curve].0,
                last_step,
            },
            meets,
            degree,
        ));
    }
}

/// The polynomial in `y^p / x^q` that the terms on an edge form.
fn face<F: Field>(
    f: &Polynomial<F>,
    left: (u64, u64),
    right: (u64, u64),
    budget: &Budget,
) -> Result<Univariate<F>> {
    let ((p, q), length) = edge_between(left, right);
    budget.admit(Limit::Terms, length)?;
    budget.spend(f.terms().len())?;
    let mut coefficients = vec![F::ZERO; length as usize + 1];
    for term in f.terms() {
        let (x, y) = (u64::from(term.x), u64::from(term.y));
        if p * x + q * y == p * left.0 + q * left.1 {
            coefficients[((y - right.1) / p) as usize] = term.coefficient.clone();
        }
    }
    Ok(Univariate::new(coefficients))
}

impl Resolution {
    /// That of the product of the generators of `ideal`.
    pub fn of(ideal: &Ideal, budget: &Budget) -> Result<Self> {
        with_field!(ideal.ring(), |field| Ok(Expansion::of(
            ideal, field, budget
        )?
        .resolution))
    }
}
