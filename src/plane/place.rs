//! Galois orbits of points, and the germs at them.

use std::sync::{Arc, OnceLock};

use super::delta::{delta_of, resolved_curve};
use super::elimination::Zero;
use super::surface::{Ambient, Chart, Section, Surface, unused_name};
use super::zeros::special_points;
use crate::budget::Budget;
use crate::cluster::{Cluster, Direction, Equations, Location};
use crate::error::Result;
use crate::field::{Univariate, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, PrimitiveElement, Ring, Term};
use crate::resolve::Method;

/// The cluster of a simple point with more conjugates does without the generators, which would be
/// long there, and only knows where it lies.
const MANY_CONJUGATES: usize = 24;

/// A Galois orbit of points on a surface, with the base points infinitely near to one of them.
///
/// Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Place(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    neighbourhood: Neighbourhood,
    conjugates: usize,
    /// The cluster without its equations.
    shape: Cluster,
    /// Moving polynomials to a point of a large orbit costs far more than the rest, so it waits.
    cluster: OnceLock<Cluster>,
}

/// Where a place lies, and what vanishes there.
#[derive(Debug)]
struct Neighbourhood {
    surface: Surface,
    chart: Chart,
    /// The ring of the question.
    base: Ring,
    /// In the chart's variables, over the field of the question.
    generators: Ideal,
    is_reduced_curve: bool,
    /// In the chart, and then the minimal polynomial. They are polynomials in r.
    numbers: Ideal,
}

/// The places where the `moving` sections vanish or the reduced `curve` is singular. The
/// `generators` are the former times a power of the latter.
pub(super) fn places<F: Field>(
    ambient: &Ambient,
    generators: &[Section<F>],
    moving: &[Section<F>],
    curve: &Section<F>,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Place>> {
    let mut places = Vec::new();
    for &chart in ambient.surface.charts() {
        let in_chart = |sections: &[Section<F>]| -> Vec<_> {
            sections.iter().map(|f| f.in_chart(chart)).collect()
        };
        let (generators, curve) = (in_chart(generators), curve.in_chart(chart));
        let zeros = special_points(chart, &in_chart(moving), &curve, field, budget)?;
        let ideal = Ideal::new(chart.ring(ambient), generators.clone());
        for zero in zeros {
            let neighbourhood = Neighbourhood {
                surface: ambient.surface,
                chart,
                base: ambient.ring.clone(),
                generators: ideal.clone(),
                is_reduced_curve: matches!(&generators[..], [f] if f.degrees() == curve.degrees()),
                numbers: numbers(&zero, &ambient.ring, field, budget)?,
            };
            let model = zero
                .contact
                .and_then(|k| model(k, &generators, &curve, field));
            let cluster = OnceLock::new();
            let shape = match model {
                Some(model) => &resolved(&Ideal::new(ideal.ring().clone(), model), budget)?,
                None => {
                    let found = neighbourhood.cluster(budget)?;
                    cluster.get_or_init(|| found)
                }
            };
            let shape = shape.orbit_tree(budget)?.to_cluster(budget)?;
            places.push(Place(Arc::new(Parts {
                neighbourhood,
                conjugates: zero.field.degree() / field.degree(),
                shape,
                cluster,
            })));
        }
    }
    Ok(places)
}

/// Generators that are analytically equivalent to the given ones at a point with this contact.
fn model<F: Field>(
    contact: u32,
    generators: &[Polynomial<F>],
    curve: &Polynomial<F>,
    field: &F,
) -> Option<Vec<Polynomial<F>>> {
    let monomial = |x, y| Polynomial::<F>::monomial(F::ONE, x, y);
    if curve.degrees() == (0, 0) {
        return (contact == 1 || generators.len() == 2)
            .then(|| vec![monomial(contact, 0), monomial(0, 1)]);
    }
    let is_reduced = generators.iter().any(|f| f.degrees() == curve.degrees());
    let term = |x, y, coefficient| Term { x, y, coefficient };
    let terms = vec![
        term(0, 2, F::ONE),
        term(contact, 0, field.negative(&F::ONE)),
    ];
    is_reduced.then(|| vec![Polynomial::from_distinct_terms(terms)])
}

fn resolved(germ: &Ideal, budget: &Budget) -> Result<Cluster> {
    Arc::new(Equations::of_ideal(germ)).base_points(Method::BlowUp, budget)
}

fn numbers<F: Field>(zero: &Zero<F>, ring: &Ring, field: &F, budget: &Budget) -> Result<Ideal> {
    let root = PrimitiveElement::new(&zero.field, field, budget)?;
    let [x, y] = zero.point.each_ref().map(|c| root.express(c, budget));
    let numbers = [&x?, &y?, root.minimal_polynomial()].map(|f| Polynomial::in_y(f));
    Ok(Ideal::new(ring.with_root(), numbers.into()))
}

/// The residue field of a place as one extension of the ground field, which a ring needs.
struct Residues<F: Field> {
    ring: Ring,
    field: F,
    /// The image of the generator of the question's field, if that is not the generator itself.
    image: Option<F::Element>,
    point: [F::Element; 2],
}

impl Neighbourhood {
    fn residues<F: Field>(&self, base: &F, budget: &Budget) -> Result<Residues<F>> {
        let number = |k: usize| self.numbers.generators(base)[k].at_zero(budget);
        let (mut field, root) = base.adjoin_root(&number(2)?, budget)?;
        let value = |k: usize| number(k)?.evaluate(&root, &field, budget);
        let (mut point, mut image) = ([value(0)?, value(1)?], None);
        let mut ring = self.generators.ring().clone();
        if field.degree() > base.degree() {
            let mut name = self.numbers.ring().variables()[1];
            if let Some(top) = base.extension() {
                let one_root = PrimitiveElement::new(&field, &top.base, budget)?;
                let simple = top.base.extend(one_root.minimal_polynomial(), budget)?;
                let converted = |a: &F::Element| {
                    (one_root.express(a, budget)?).evaluate(&simple.root(), &simple, budget)
                };
                point = [converted(&point[0])?, converted(&point[1])?];
                image = Some(converted(&base.root())?);
                (field, name) = (simple, "w");
            }
            let variables = ring.variables();
            let name = unused_name(name, &self.base, &variables);
            ring = Ring::from_parts(variables.map(Into::into), field.clone().into(), Some(name));
        }
        if ring != self.base {
            let generator = self.base.generator_value(base);
            ring = ring.over_base(&self.base, image.as_ref().unwrap_or(&generator), &field);
        }
        Ok(Residues {
            ring,
            field,
            image,
            point,
        })
    }

    /// The generators at one of the points.
    fn germ(&self, budget: &Budget) -> Result<Ideal> {
        with_field!(self.base, |base| self.germ_over(base, budget))
    }

    fn germ_over<F: Field>(&self, base: &F, budget: &Budget) -> Result<Ideal> {
        let Residues {
            ring,
            field,
            image,
            point,
        } = self.residues(base, budget)?;
        let mut generators = self.generators.generators(base).to_vec();
        if let Some(image) = &image {
            for f in &mut generators {
                let mut terms = std::mem::take(f).into_terms();
                for term in &mut terms {
                    let in_root: Univariate<F> =
                        base.in_powers_of_root(&term.coefficient, budget)?;
                    term.coefficient = in_root.evaluate(image, &field, budget)?;
                }
                *f = Polynomial::from_distinct_terms(terms);
            }
        }
        Ideal::new(ring, generators).moved_to(&point, &field, budget)
    }

    fn cluster(&self, budget: &Budget) -> Result<Cluster> {
        match self.is_reduced_curve {
            true => resolved_curve(&self.germ(budget)?, budget),
            false => resolved(&self.germ(budget)?, budget),
        }
    }

    /// The point alone, with multiplicity 1.
    fn simple_point(&self, budget: &Budget) -> Result<Cluster> {
        with_field!(self.base, |base| self.simple_point_over(base, budget))
    }

    fn simple_point_over<F: Field>(&self, base: &F, budget: &Budget) -> Result<Cluster> {
        let Residues {
            ring, field, point, ..
        } = self.residues(base, budget)?;
        let ring = ring.centred(&point, &field);
        let direction = Direction::Origin;
        let equations = Equations::of_locations(ring, [Location { field, direction }]);
        let cluster = Cluster::from_multiplicities(&[[0; 0]], &[1], budget)?;
        Ok(cluster.with_equations(equations, Vec::new()))
    }
}

impl Place {
    /// The number of points in the orbit.
    pub fn conjugates(&self) -> usize {
        self.0.conjugates
    }

    /// The minimal polynomial of r over the coefficient field, as the only generator of an ideal in
    /// t and r. Each root gives one of the points. `None` for a rational point.
    pub fn minimal_polynomial(&self) -> Option<Ideal> {
        let numbers = &self.0.neighbourhood.numbers;
        numbers
            .each_generator()
            .nth(2)
            .filter(|_| self.conjugates() > 1)
    }

    /// The coordinates as polynomials in r, each the only generator of an ideal in t and r. There
    /// are three on the projective plane, and on P¹ × P¹ `None` is ∞.
    pub fn coordinates(&self) -> Vec<Option<Ideal>> {
        let (numbers, infinite) = self.numbers();
        let each = numbers.each_generator().take(numbers.generator_count() - 1);
        let finite = |(k, c)| (!infinite.contains(&k)).then_some(c);
        each.enumerate().map(finite).collect()
    }

    /// The coordinates and then the minimal polynomial, with the indices of those that stand for ∞.
    pub(crate) fn numbers(&self) -> (Ideal, Vec<usize>) {
        let Neighbourhood {
            surface,
            chart,
            numbers,
            ..
        } = &self.0.neighbourhood;
        let (unit, infinite) = match chart {
            Chart::Affine => ((*surface == Surface::Projective).then_some(2), vec![]),
            Chart::UnitX => (Some(0), vec![]),
            Chart::UnitY => (Some(1), vec![]),
            Chart::InverseX => (None, vec![0]),
            Chart::InverseY => (None, vec![1]),
            Chart::InverseBoth => (None, vec![0, 1]),
        };
        with_field!(numbers.ring(), |field| {
            let mut all = numbers.generators(field).to_vec();
            unit.inspect(|&k| all.insert(k, Polynomial::one()));
            (Ideal::new(numbers.ring().clone(), all), infinite)
        })
    }

    /// The base points at one of the conjugates, with their equations.
    ///
    /// Its ring is that of [`Place::germ`].
    pub fn cluster(&self, budget: &Budget) -> Result<&Cluster> {
        let Parts {
            neighbourhood,
            shape,
            cluster,
            ..
        } = &*self.0;
        if let Some(known) = cluster.get() {
            return Ok(known);
        }
        let found = match shape.multiplicities() {
            [1] if self.conjugates() > MANY_CONJUGATES => neighbourhood.simple_point(budget)?,
            _ => neighbourhood.cluster(budget)?,
        };
        Ok(cluster.get_or_init(|| found))
    }

    /// The same points and weights as [`Place::cluster`], at no cost, and without equations.
    pub fn shape(&self) -> &Cluster {
        &self.0.shape
    }

    /// The generators as an ideal at one of the conjugates, for any local operation.
    ///
    /// Its field is the residue field. At infinity its variables are those of a chart: (y, z) at
    /// x = 1 or (x, z) at y = 1, and on P¹ × P¹ `xinv` for 1/x and `yinv` for 1/y.
    pub fn germ(&self, budget: &Budget) -> Result<Ideal> {
        self.0.neighbourhood.germ(budget)
    }

    /// The sum of e (e - 1) / 2 over the multiplicities of the cluster: for a reduced curve, δ at one
    /// of the points.
    pub fn delta(&self) -> Result<i64> {
        delta_of(self.shape())
    }

    /// The number of branches that the fixed curve has at one of the points.
    pub fn branches(&self) -> usize {
        self.shape().fixed_branches().len()
    }

    /// What it displays as, and it can be interrupted.
    pub(crate) fn text(&self, budget: &Budget) -> Result<String> {
        let shown =
            |c: &Option<Ideal>| c.as_ref().map_or(Ok("infinity".into()), |c| c.text(budget));
        let texts: Vec<_> = self
            .coordinates()
            .iter()
            .map(shown)
            .collect::<Result<_>>()?;
        let point = texts.join(if texts.len() == 3 { " : " } else { ", " });
        Ok(match self.minimal_polynomial() {
            Some(root) => format!("({point}), where {} = 0", root.text(budget)?),
            None => format!("({point})"),
        })
    }

    /// A cluster for the conditions that these multiplicities at the points of the place impose.
    pub(super) fn weighted(&self, multiplicities: &[i64], budget: &Budget) -> Result<Cluster> {
        match multiplicities {
            [first, rest @ ..] if rest.iter().all(|&e| e == 0) => {
                (self.0.neighbourhood.simple_point(budget)?).with_multiplicities(&[*first])
            }
            _ => self.cluster(budget)?.with_multiplicities(multiplicities),
        }
    }
}

/// As `(1 : r : 0), where r^2 + 1 = 0`.
impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(
            &self
                .text(&Budget::unlimited())
                .map_err(|_| std::fmt::Error)?,
        )
    }
}
