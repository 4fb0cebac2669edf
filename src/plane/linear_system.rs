//! The curves of a given degree through weighted clusters.

use super::conditions::conditions;
use super::invalid;
use super::surface::{Ambient, Chart, Section, Surface};
use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;
use crate::error::{Error, Result};
use crate::field::{Element, with_field};
use crate::polynomial::{Field, Forms, Polynomial, Ring, Term, kernel};

/// A complete linear system with assigned base points. Dimensions are projective: an empty system
/// has dimension -1, and a pencil 1.
#[derive(Clone, Debug)]
pub struct LinearSystem {
    basis: Forms,
    virtual_dimension: i64,
}

impl LinearSystem {
    /// The curves that go through all the `clusters` and their conjugates.
    ///
    /// `degree` is one number for the projective plane, or two for P¹ × P¹. A cluster is that of a
    /// [`Place`](crate::Place) or of an ideal at a point, with any weights, and no two lie at one
    /// place. Only its weights count, not a fixed part. Without clusters the ring is Q\[x, y\].
    pub fn through(clusters: &[&Cluster], degree: &[u64], budget: &Budget) -> Result<Self> {
        let (surface, degree) = match *degree {
            [d] => (Surface::Projective, [d, 0]),
            [d, e] => (Surface::P1xP1, [d, e]),
            _ => return Err(invalid("a degree is one number, or two on p1xp1")),
        };
        budget.admit(Limit::Degree, degree[0].max(degree[1]))?;
        let mut rings = Vec::<&Ring>::new();
        for (k, cluster) in clusters.iter().enumerate() {
            let within = |error: Error| error.within(format_args!("cluster {}", k + 1));
            let ring = &cluster.equations().map_err(within)?.ring;
            budget.spend(16 * rings.len())?;
            let first = rings.first().unwrap_or(&ring);
            base_of(first)
                .require_same(&base_of(ring))
                .map_err(within)?;
            let is_same_place = |other: &&Ring| {
                other.require_same(ring).is_ok()
                    && other.base() == ring.base()
                    && other.point() == ring.point()
            };
            if let Some(earlier) = rings.iter().position(is_same_place) {
                return Err(invalid(format!(
                    "clusters {} and {} lie at one place; give each place one cluster",
                    earlier + 1,
                    k + 1
                )));
            }
            rings.push(ring);
        }
        let ambient = Ambient::on(
            surface,
            rings.first().map(|ring| base_of(ring)).unwrap_or_default(),
        );
        let weighted = clusters
            .iter()
            .map(|c| c.with_multiplicities(c.multiplicities()));
        let clusters = weighted.collect::<Result<Vec<_>>>()?;
        with_field!(ambient.ring, |field| {
            through(&ambient, &clusters, degree.map(|d| d as i64), field, budget)
        })
    }

    /// A basis, in echelon form and without denominators.
    pub fn basis(&self) -> &Forms {
        &self.basis
    }

    /// The number of curves in the basis, less 1.
    pub fn dimension(&self) -> i64 {
        self.basis.affine().generator_count() as i64 - 1
    }

    /// The dimension of all curves of the degree, less the number of conditions.
    pub fn virtual_dimension(&self) -> i64 {
        self.virtual_dimension
    }

    /// The virtual dimension, or -1 if that is less.
    pub fn expected_dimension(&self) -> i64 {
        self.virtual_dimension.max(-1)
    }

    /// The number of conditions that depend on the others: the dimension less the virtual one.
    pub fn superabundance(&self) -> i64 {
        self.dimension() - self.virtual_dimension
    }
}

/// The ring of the affine plane that a local ring belongs to.
fn base_of(ring: &Ring) -> Ring {
    ring.base().map_or(ring, |base| &base.0).at_origin()
}

/// The number of monomials of a degree, if a basis of its curves is within the limits.
pub(super) fn admitted_columns(surface: Surface, [d, e]: [i64; 2], budget: &Budget) -> Result<u64> {
    let columns = match surface {
        _ if d < 0 => 0,
        Surface::P1xP1 => (d + 1) * (e + 1).max(1),
        _ => (d + 1) * (d + 2) / 2,
    } as u64;
    budget.admit(Limit::MatrixEntries, columns.saturating_mul(columns))?;
    Ok(columns)
}

/// The clusters have no fixed parts. No curve has a negative degree.
pub(super) fn through<F: Field>(
    ambient: &Ambient,
    clusters: &[Cluster],
    degree: [i64; 2],
    field: &F,
    budget: &Budget,
) -> Result<LinearSystem> {
    budget.enter("imposing the conditions");
    let is_empty = degree[0] < 0;
    let columns = admitted_columns(ambient.surface, degree, budget)?;
    let degree @ [d, e] = degree.map(|d| d.max(0) as u32);
    let monomials: Vec<_> = match ambient.surface {
        _ if is_empty => Vec::new(),
        Surface::P1xP1 => (0..=e).flat_map(|j| (0..=d).map(move |i| (i, j))).collect(),
        _ => (0..=d)
            .flat_map(|n| (0..=n).map(move |j| (n - j, j)))
            .collect(),
    };
    let (mut rows, mut count) = (Vec::new(), 0u64);
    for (k, cluster) in clusters.iter().enumerate() {
        let (cluster, ring) = (cluster.unloaded(budget)?, &cluster.equations()?.ring);
        let chart =
            Chart::named(ring.variables(), ambient.surface, &ambient.ring).ok_or_else(|| {
                invalid(format!(
                    "cluster {} lies at infinity on another surface than {}",
                    k + 1,
                    ambient.surface.name()
                ))
            })?;
        let colength = cluster.colength(budget)?.unwrap_or(0) as u64;
        let conjugates = (ring.field_degree() / field.degree()) as u64;
        count = count.saturating_add(colength.saturating_mul(conjugates));
        budget.admit(Limit::MatrixEntries, count.saturating_mul(columns.max(1)))?;
        if colength > 0 && !is_empty {
            let in_chart: Vec<_> = monomials
                .iter()
                .map(|&m| chart.exponents(m, degree))
                .collect();
            rows.extend(conditions(&cluster, &in_chart, field, budget)?);
        }
    }
    budget.enter("solving the conditions");
    let curve = |vector: Vec<F::Element>| {
        budget.tick(vector.len())?;
        let terms = monomials.iter().zip(vector).filter(|(_, c)| !c.is_zero());
        let terms = terms.map(|(&(x, y), coefficient)| Term { x, y, coefficient });
        let polynomial = Polynomial::<F>::from_distinct_terms(terms.collect()).primitive(budget)?;
        Ok(Section { polynomial, degree })
    };
    let basis = kernel(rows, monomials.len(), field, budget)?.into_iter();
    Ok(LinearSystem {
        basis: ambient.forms(basis.map(curve).collect::<Result<_>>()?, budget)?,
        virtual_dimension: columns as i64 - 1 - count as i64,
    })
}
