//! The moving part of a linear system, on the surface blown up at its base points.

use super::base_locus::BaseLocus;
use super::delta::delta_of;
use super::linear_system::through;
use super::surface::{Degree, Surface};
use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;
use crate::error::{Error, ErrorKind, Result};
use crate::field::{gcd_u64, with_field};

/// The generators over their gcd, as a system without base points on the blown-up surface.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MovingSystem {
    /// Its coefficients in the basis of [`BlownUpSurface`]: the degree or the bidegree, and then
    /// each multiplicity with a minus sign.
    pub class: Vec<i64>,
    /// The number of points that two general members share outside the base points.
    pub self_intersection: i64,
    /// The number of components of a general member. `None` in positive characteristic, where
    /// Bertini's theorem fails, and if nothing moves.
    pub components: Option<i64>,
    /// The geometric genus of each of those components.
    pub genus: Option<i64>,
}

/// The divisor classes on the surface blown up at every point of a base locus.
///
/// The basis is a line, or on P¹ × P¹ the fibres of x and of y, and then the total transform of each
/// point: by place, by conjugate, and in the order of its cluster. Matrices are given row by row.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BlownUpSurface {
    /// The class of the moving system.
    pub class: Vec<i64>,
    /// The canonical class.
    pub canonical_class: Vec<i64>,
    /// The intersection numbers of the basis.
    pub intersection_form: Vec<i64>,
    /// For each point, the class of its exceptional curve once all are blown up.
    pub exceptional_curves: Vec<i64>,
}

impl BaseLocus {
    /// The number of classes that the surface itself has.
    fn rank(&self) -> usize {
        1 + usize::from(self.surface() == Surface::P1xP1)
    }

    /// `None` on the affine plane, and for homogeneous generators of different degrees.
    pub fn moving_system(&self, budget: &Budget) -> Result<Option<MovingSystem>> {
        let Some(degree) = self.moving_degree else {
            return Ok(None);
        };
        let [d, e] = degree.map(i64::from);
        let mut class = [d, e][..self.rank()].to_vec();
        let mut self_intersection = if self.rank() == 1 { d * d } else { 2 * d * e };
        let mut arithmetic_genus = self.surface().arithmetic_genus(degree);
        for place in &self.places {
            let moving = place.shape().moving_part(budget)?;
            let points = class.len() + place.conjugates() * moving.len();
            budget.admit(Limit::Points, (points - self.rank()) as u64)?;
            for _ in 0..place.conjugates() {
                budget.spend(moving.len())?;
                class.extend(moving.multiplicities().iter().map(|e| -e));
            }
            budget.tick(moving.len())?;
            self_intersection -= place.conjugates() as i64 * moving.self_intersection()?;
            arithmetic_genus -= place.conjugates() as i64 * delta_of(&moving)?;
            budget.tick(moving.len())?;
        }
        let components = match self_intersection {
            _ if degree == [0, 0] || self.ambient.ring.characteristic() > 0 => None,
            0 => Some(self.fibres(degree, &class, budget)?),
            _ => Some(1),
        };
        Ok(Some(MovingSystem {
            class,
            self_intersection,
            components,
            // A general member is smooth, and its components are alike.
            genus: components.map(|count| 1 - (1 - arithmetic_genus) / count),
        }))
    }

    /// A system of self-intersection 0 is composed with a pencil. Its members consist of c fibres,
    /// for the greatest c such that the class over c still moves.
    fn fibres(&self, degree: Degree, class: &[i64], budget: &Budget) -> Result<i64> {
        let common = (class.iter()).fold(0, |common, n| gcd_u64(common, n.unsigned_abs())) as i64;
        for count in (2..=common).rev().filter(|count| common % count == 0) {
            let mut clusters = Vec::<Cluster>::new();
            for place in &self.places {
                let moving = place.shape().moving_part(budget)?;
                let weights: Vec<_> = moving.multiplicities().iter().map(|e| e / count).collect();
                clusters.push(place.weighted(&weights, budget)?);
            }
            let (ambient, degree) = (&self.ambient, degree.map(|d| i64::from(d) / count));
            let system = with_field!(ambient.ring, |field| through(
                ambient, &clusters, degree, field, budget
            ))?;
            if system.dimension() > 0 {
                return Ok(count);
            }
        }
        Ok(1)
    }

    /// Whether the generators are three forms of one degree on the projective plane.
    pub fn is_plane_map(&self) -> bool {
        self.surface() == Surface::Projective
            && self.generator_count == 3
            && self.moving_degree.is_some()
    }

    /// The degree and the descending multiplicities of the base points, if the generators are a
    /// birational map of the projective plane.
    pub fn homaloidal_type(&self, budget: &Budget) -> Result<Option<Vec<i64>>> {
        if !self.is_plane_map() {
            return Ok(None);
        }
        // The self-intersection is the degree of the map, or 0 if its image is no surface.
        let birational = (self.moving_system(budget)?).filter(|net| net.self_intersection == 1);
        Ok(birational.map(|net| {
            let mut weights: Vec<_> = net.class.iter().map(|n| n.abs()).collect();
            weights.retain(|&weight| weight > 0);
            weights[1..].sort_unstable_by(|a, b| b.cmp(a));
            weights
        }))
    }

    /// Fails on the affine plane, and for homogeneous generators of different degrees.
    pub fn blown_up_surface(&self, budget: &Budget) -> Result<BlownUpSurface> {
        let points = (self.places.iter()).map(|place| place.conjugates() * place.shape().len());
        let (rank, size) = (self.rank(), self.rank() + points.sum::<usize>());
        if self.moving_degree.is_some() {
            budget.admit(
                Limit::MatrixEntries,
                (size as u64).saturating_mul(2 * size as u64),
            )?;
        }
        let Some(MovingSystem { class, .. }) = self.moving_system(budget)? else {
            let message = match self.surface() {
                Surface::Affine => "the affine plane has no classes; choose projective or p1xp1",
                _ => "generators of different degrees are no linear system, and have no class",
            };
            return Err(Error::new(ErrorKind::Undefined, message));
        };
        let mut canonical_class = vec![rank as i64 - 4; rank];
        canonical_class.resize(size, 1);
        let mut intersection_form = vec![0; size * size];
        (0..rank).for_each(|k| intersection_form[k * size + rank - 1 - k] = 1);
        (rank..size).for_each(|k| intersection_form[k * size + k] = -1);
        let (mut exceptional_curves, mut first) = (vec![0; (size - rank) * size], 0);
        for place in &self.places {
            let cluster = place.shape();
            for _ in 0..place.conjugates() {
                for point in cluster.points() {
                    let column = rank + first + point.index();
                    exceptional_curves[(first + point.index()) * size + column] = 1;
                    for earlier in cluster.proximate_to(point) {
                        exceptional_curves[(first + earlier.index()) * size + column] = -1;
                    }
                }
                first += cluster.len();
            }
        }
        Ok(BlownUpSurface {
            class,
            canonical_class,
            intersection_form,
            exceptional_curves,
        })
    }
}
