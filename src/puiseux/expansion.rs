//! The modified Newton-Puiseux algorithm: it expands the square-free factors of a list of
//! polynomials together, until each series is alone.

use super::enriques::{AxisPoints, shortened};
use super::precision::Precision;
use super::resolution::{Resolution, ResolvedBranch};
use super::substitution::{Step, Substitution, Truncated};
use crate::budget::{Budget, Limit};
use crate::cluster::{OrbitTree, Point, Proximity};
use crate::error::{Error, Result};
use crate::field::{Univariate, with_field};
use crate::polynomial::{
    Chain, Field, Ideal, Polynomial, edge_between, height, run_before_chain, sort_with,
};

/// Where a Galois orbit of series comes from.
#[derive(Clone, Debug)]
pub(super) struct Source {
    pub factor: usize,
    /// `None` for x = 0 and y = 0.
    pub last_step: Option<usize>,
}

/// The series of all the generators, pairwise separated.
#[derive(Debug)]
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
    /// The last steps that neither ramified nor extended the field, since a chain was looked for.
    run: usize,
    /// Whether a chain lies behind, after which the window bounds the precision.
    follows_chain: bool,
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
    /// The run after which a chain is looked for.
    long_run: usize,
}

impl<F: Field> Expansion<F> {
    pub fn of(ideal: &Ideal, field: &F, budget: &Budget) -> Result<Self> {
        ideal.require_nonzero()?;
        budget.enter("finding square-free factors");

        let (mut factors, mut exponents) = (Vec::new(), Vec::new());
        for (factor, own) in Polynomial::coprime_basis(ideal.generators(field), field, budget)? {
            factors.extend(factor.factors_at_gaps(field, budget)?);
            exponents.resize(factors.len(), own);
        }
        budget.enter("expanding Puiseux series");
        let mut builder = Builder {
            tree: OrbitTree::default(),
            steps: Vec::new(),
            branches: Vec::new(),
            long_run: run_before_chain(factors.iter()),
        };
        if !factors.is_empty() {
            let origin = builder.tree.push(Proximity::ORIGIN, 1, 0, budget)?;
            let mut curves = Vec::with_capacity(factors.len());
            for factor in &factors {
                curves.push((curves.len(), Truncated::exact(factor.copy(budget)?)));
            }
            let whole = Bundle {
                field: field.clone(),
                curves,
                point: origin,
                step: None,
                run: 0,
                follows_chain: false,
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
                    Precision::for_height(fork.step.height),
                );
                // It ends: the factors are square-free and coprime, so finitely many terms
                // part their series.
                while !builder.separate(&whole, &fork, &mut precision, budget)? {
                    builder.tree.truncate(sizes.0);
                    builder.steps.truncate(sizes.1);
                    builder.branches.truncate(sizes.2);
                    let curves = fork.curves.iter().map(|&k| &whole.curves[k].1.polynomial);
                    precision.raise_columns(curves, &fork.step);
                }
            }
            for (_, curve) in whole.curves {
                curve.polynomial.release(budget)?;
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

    fn has(&self, factor: usize) -> bool {
        self.curves.iter().any(|curve| curve.0 == factor)
    }

    fn heights(&self) -> impl Iterator<Item = u64> {
        (self.curves.iter()).map(|(_, curve)| height(&curve.polynomial))
    }

    /// The chain that starts here, and the greatest length that the precision could show.
    fn chain(&self, budget: &Budget) -> Result<(Option<Chain<F>>, u64)> {
        let heights: Vec<_> = self.heights().collect();
        let lengths = self.curves.iter().zip(&heights);
        let lengths = lengths.map(|((_, curve), height)| (curve.precision - 2) / height);
        let most = lengths.min().unwrap_or(0);
        let mut columns = |k: usize, end: u64| {
            let terms = self.curves[k].1.polynomial.terms().iter();
            let terms = terms.take_while(|term| u64::from(term.x) < end);
            Ok((
                Polynomial::from_distinct_terms(terms.cloned().collect()),
                end,
            ))
        };
        let chain = Chain::longest(&heights, &mut columns, most, &self.field, budget)?;
        Ok((chain, most))
    }
}

impl<F: Field> Builder<F> {
    /// Follows `fork` until all its series are apart; false if `precision` is too little.
    fn separate(
        &mut self,
        whole: &Bundle<F>,
        fork: &Fork<F>,
        precision: &mut Precision,
        budget: &Budget,
    ) -> Result<bool> {
        let Some(first) = self.follow(
            whole,
            fork,
            &mut |factor, _| precision.columns(factor),
            budget,
        )?
        else {
            precision.release(|_| true);
            precision.fail(false);
            return Ok(false);
        };
        let (mut bytes, mut waiting) = (first.bytes(), vec![first]);
        while let Some(mut bundle) = waiting.pop() {
            let before = waiting.len();
            if !self.advance(&mut bundle, precision, &mut waiting, budget)? {
                precision.fail(bundle.follows_chain);
                return Ok(false);
            }
            bytes += waiting[before..].iter().map(Bundle::bytes).sum::<u64>();
            budget.admit(Limit::Memory, bytes)?;
            bytes -= bundle.bytes();
        }
        Ok(true)
    }

    /// Adds the bundles after this one to `waiting`; false if its precision is too little. Only the
    /// curves that lack some are then left to gain it.
    fn advance(
        &mut self,
        bundle: &mut Bundle<F>,
        precision: &mut Precision,
        waiting: &mut Vec<Bundle<F>>,
        budget: &Budget,
    ) -> Result<bool> {
        let mut forks = None;
        if bundle.run >= self.long_run {
            bundle.run = 0;
            let (chain, most) = bundle.chain(budget)?;
            if let Some(chain) = chain {
                if chain.length == most {
                    precision.release(|factor| bundle.has(factor));
                    return Ok(false);
                }
                forks = Some(vec![self.over(chain, bundle, budget)?]);
            }
        }
        if forks.is_none() {
            forks = self.forks(bundle, budget)?;
        }
        let (Some(forks), mut bytes) = (forks, 0) else {
            for (factor, curve) in &bundle.curves {
                match bundle.follows_chain && curve.polynomial.monomial_content().1 == 0 {
                    true => precision.hold(*factor),
                    false => precision.release(|other| other == *factor),
                }
            }
            return Ok(false);
        };
        for fork in forks {
            let chain = fork.step.chain.as_ref();
            let mut cap = |factor, curve: &Truncated<F>| {
                chain.map_or(u64::MAX, |chain| precision.window(factor, curve, chain))
            };
            let Some(next) = self.follow(bundle, &fork, &mut cap, budget)? else {
                precision.release(|factor| bundle.has(factor));
                return Ok(false);
            };
            bytes += next.bytes();
            budget.admit(Limit::Memory, bytes)?;
            waiting.push(next);
        }
        Ok(true)
    }

    /// Records the points of a chain that starts at the bundle, and gives the step over them.
    fn over(
        &mut self,
        mut chain: Chain<F>,
        bundle: &Bundle<F>,
        budget: &Budget,
    ) -> Result<Fork<F>> {
        // A wild series needs each slope, and in a finite field they cost little.
        if bundle.field.characteristic() > 0 {
            chain.make_explicit(&bundle.field, budget)?;
        }
        let mut point = bundle.point;
        for _ in 1..chain.length {
            point = (self.tree).push(Proximity::new(Some(point), None), 1, 0, budget)?;
        }
        let step = Step::along_axis(chain.length, bundle.heights().max().unwrap_or(0));
        Ok(Fork {
            step: Step {
                chain: Some(chain.into()),
                ..step
            },
            curves: (0..bundle.curves.len()).collect(),
            point,
        })
    }

    /// `cap` gives the most columns that are kept of each factor.
    fn follow(
        &mut self,
        bundle: &Bundle<F>,
        fork: &Fork<F>,
        cap: &mut dyn FnMut(usize, &Truncated<F>) -> u64,
        budget: &Budget,
    ) -> Result<Option<Bundle<F>>> {
        let substitution = Substitution::new(&fork.step, &bundle.field, budget)?;
        let mut curves = Vec::new();
        for (factor, curve) in fork.curves.iter().map(|&k| &bundle.curves[k]) {
            let Some(transform) = substitution.apply(curve, cap(*factor, curve), budget)? else {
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
        let (step, is_chain) = (&fork.step, fork.step.chain.is_some());
        let goes_on = step.p == 1 && step.irreducible.degree() == 1 && !is_chain;
        Ok(Some(Bundle {
            run: if goes_on { bundle.run + 1 } else { 0 },
            follows_chain: bundle.follows_chain || is_chain,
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
        let mut roots = Vec::new();
        let (mut edges, mut open, mut vertical) = (Vec::new(), Vec::new(), None);
        for (k, (_, curve)) in bundle.curves.iter().enumerate() {
            let vertices = curve.polynomial.newton_vertices();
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
                let root = (edge_between(left, right).0, irreducible);
                roots.push((root, vec![(k, multiplicity)]));
            }
        }
        sort_with(&mut roots, |a, b| a.0.cmp(&b.0));
        roots.dedup_by(|next, kept| {
            let alike = next.0 == kept.0;
            if alike {
                kept.1.append(&mut next.1);
            }
            alike
        });

        let mut axes = AxisPoints::at(bundle.point, &self.tree);
        let mut forks = Vec::new();
        let normals: Vec<_> = roots.iter().map(|&((normal, _), _)| normal).collect();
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
                chain: None,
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
            let zero = Step::along_axis(steepest, 1);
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
    let mut coefficients = budget.filled(F::ZERO, length as usize + 1)?;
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
