//! The points of the cluster on one exceptional curve, away from the axes.

use smallvec::SmallVec;

use super::certificate::Certificate;
use super::path::{Frame, Path};
use super::polygon::Weight;
use super::record::Record;
use super::toric::Face;
use super::transform::Role;
use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Element, Univariate};
use crate::polynomial::{Field, sort_by_level};

/// An orbit of free points, with the polynomials that pass through it.
pub(super) struct FreePoint<F: Field> {
    pub face: Face,
    /// The minimal polynomial of the slope. A linear one need not be monic.
    pub slope: Univariate<F>,
    /// The index of each transform that matters there, and the power of x that divides it.
    pub transforms: SmallVec<[(usize, u64); 2]>,
    /// The least `k` for which a moving generator becomes `x^k` times a unit.
    pub monomial: Option<u64>,
    /// Whether the moving ideal holds a smooth curve that is transversal to the exceptional one.
    pub is_simple: bool,
}

/// A strict transform on the exceptional curve.
struct Trace<F: Field> {
    index: usize,
    /// By how much its value exceeds the ideal's.
    order: u64,
    polynomial: Univariate<F>,
}

/// Whether a generator of least value on `face` has it from one term, and there is no fixed part. Then it
/// has no free point, as most faces do not.
#[inline]
pub(super) fn is_bare<F: Field>(frame: &Frame<F>, face: Face) -> bool {
    let (weight, mut least) = (face.cone.weight(), (u64::MAX, u64::MAX));
    for transform in &frame.transforms {
        if transform.role != Role::Moving {
            return false;
        }
        let (level, rows) = transform.face_extent(weight);
        least = least.min((level.saturating_add(weight.level(transform.monomial)), rows));
    }
    least.1 == 0
}

/// Finds the free points on `face`, and records the fixed branches that need no more points.
pub(super) fn free_points<F: Field>(
    path: &mut Path<F>,
    face: Face,
    record: &mut Record<F>,
    budget: &Budget,
) -> Result<Vec<FreePoint<F>>> {
    let weight = face.cone.weight();
    let mut found = if face.is_moving {
        moving_points(path, face, record.certificate.as_mut(), budget)?
    } else {
        Vec::new()
    };

    if path
        .last()
        .transforms
        .iter()
        .any(|t| matches!(t.role, Role::Fixed { .. }))
    {
        add_fixed_part(path, face, &mut found, record, budget)?;
    }
    if let Some(certificate) = &mut record.certificate {
        certificate.points(path, weight, &found, budget)?;
    }
    add_reduced_factors(path, weight, &mut found, budget)?;
    Ok(found)
}

fn add_fixed_part<F: Field>(
    path: &Path<F>,
    face: Face,
    found: &mut Vec<FreePoint<F>>,
    record: &mut Record<F>,
    budget: &Budget,
) -> Result<()> {
    let (weight, field, mut fixed) = (face.cone.weight(), path.field(), Vec::new());
    let mut reduced = Univariate::one();
    for (index, transform) in path.last().transforms.iter().enumerate() {
        if let Role::Fixed { exponent } = transform.role
            && transform.face_degree(weight) > 0
        {
            let polynomial = transform.face(weight, budget)?;
            reduced = reduced.mul(&polynomial, field, budget)?;
            fixed.push((index, exponent, polynomial));
        }
    }
    // Where the reduced curve meets the exceptional one more than once, it has a singular point.
    if reduced.degree() > 1 {
        for (slope, _) in reduced
            .gcd(&reduced.derivative(field, budget)?, field, budget)?
            .factor(field, budget)?
        {
            let mut is_new = true;
            for point in found.iter().filter(|p| p.slope.degree() == slope.degree()) {
                is_new &= !vanishes_at(&slope, &point.slope, field, budget)?;
            }
            if is_new {
                found.push(FreePoint {
                    face,
                    slope,
                    transforms: SmallVec::new(),
                    monomial: Some(0),
                    is_simple: false,
                });
            }
        }
    }
    for (index, exponent, mut polynomial) in fixed {
        for point in found.iter_mut() {
            let degree = polynomial.degree();
            while vanishes_at(&polynomial, &point.slope, field, budget)? {
                polynomial = polynomial.div_rem(&point.slope, field, budget)?.0;
            }
            if polynomial.degree() < degree {
                point.transforms.push((index, 0));
            }
        }
        record.branches(Some(face.point), exponent, polynomial.degree() as u64);
    }
    Ok(())
}

fn add_reduced_factors<F: Field>(
    path: &mut Path<F>,
    weight: Weight,
    found: &mut [FreePoint<F>],
    budget: &Budget,
) -> Result<()> {
    for index in 0..path.last().transforms.len() {
        if path.last().transforms[index].role == Role::Reduced && !found.is_empty() {
            path.settle_level(index, weight, budget)?;
            let polynomial = path.last().transforms[index].face(weight, budget)?;
            for point in found.iter_mut() {
                if vanishes_at(&polynomial, &point.slope, path.field(), budget)? {
                    point.transforms.push((index, 0));
                }
            }
        }
    }
    Ok(())
}

/// The base points of the moving ideal are the common roots of the faces of least value.
fn moving_points<F: Field>(
    path: &mut Path<F>,
    face: Face,
    mut certificate: Option<&mut Certificate<F>>,
    budget: &Budget,
) -> Result<Vec<FreePoint<F>>> {
    let (weight, frame) = (face.cone.weight(), path.last());
    let monomial_value = frame.monomials.iter().map(|&m| weight.level(m)).min();
    let (mut least, mut leading) = (u64::MAX, SmallVec::<[_; 4]>::new());
    for (k, t) in (frame.transforms.iter().enumerate()).filter(|(_, t)| t.role == Role::Moving) {
        let value = (t.known_level(weight)).saturating_add(weight.level(t.monomial));
        if value < least {
            least = value;
            leading.clear();
        }
        if value == least {
            leading.push((0, k));
        }
    }
    if monomial_value.is_some_and(|value| value <= least) {
        return Ok(Vec::new());
    }
    let leading = &mut leading[..];
    for (degree, k) in leading.iter_mut() {
        *degree = frame.transforms[*k].face_degree(weight);
    }
    sort_by_level(leading, |&(degree, _)| degree);
    if leading[0].0 == 0 && certificate.is_none() {
        return Ok(Vec::new());
    }
    let mut common = frame.transforms[leading[0].1].face(weight, budget)?;
    for &(_, index) in &leading[1..] {
        let polynomial = frame.transforms[index].face(weight, budget)?;
        common = common.gcd(&polynomial, path.field(), budget)?;
        if common.degree() == 0 {
            break;
        }
    }
    // The two coefficients of such a face are those of vertices, which the certificate has.
    let is_lone_line = leading.len() == 1 && common.degree() == 1;
    if let Some(certificate) = certificate.as_mut().filter(|_| !is_lone_line) {
        let faces = leading
            .iter()
            .map(|&(_, index)| frame.transforms[index].face(weight, budget));
        certificate.no_other_root(
            &faces.collect::<Result<Vec<_>>>()?,
            &common,
            path.field(),
            budget,
        )?;
    }
    if common.degree() == 0 {
        return Ok(Vec::new());
    }

    let mut monomial = monomial_value.map(|value| value - least);
    let traces = later_traces(
        path,
        weight,
        least,
        &mut monomial,
        certificate.as_deref_mut(),
        budget,
    )?;
    let mut found = Vec::new();
    // In a large field an inverse costs more than all the rest, and a last point needs none.
    let slopes = match is_lone_line || (common.degree() == 1 && certificate.is_none()) {
        true => SmallVec::from_buf([(common, 1)]),
        false => common.factor(path.field(), budget)?.into(),
    };
    for (slope, exponent) in slopes {
        let mut transforms = SmallVec::with_capacity(leading.len() + traces.len());
        for &(_, index) in leading.iter() {
            transforms.push((index, 0));
        }
        let mut monomial = monomial;
        for Trace {
            index,
            order,
            polynomial,
        } in &traces
        {
            if monomial.is_some_and(|power| power <= *order) {
                break;
            }
            if vanishes_at(polynomial, &slope, path.field(), budget)? {
                transforms.push((*index, *order));
            } else {
                if let Some(certificate) = &mut certificate {
                    certificate.coprime(&slope, polynomial, path.field(), budget)?;
                }
                monomial = Some(*order);
            }
        }
        transforms.retain(|&mut (_, order)| monomial.is_none_or(|power| order < power));
        found.push(FreePoint {
            face,
            slope,
            transforms,
            monomial,
            is_simple: exponent == 1,
        });
    }
    Ok(found)
}

/// The moving generators whose value is above `least`, ascending. Those that meet the curve only
/// on the axes lower `monomial` instead, and those that `x^monomial` divides are left out.
fn later_traces<F: Field>(
    path: &mut Path<F>,
    weight: Weight,
    least: u64,
    monomial: &mut Option<u64>,
    mut certificate: Option<&mut Certificate<F>>,
    budget: &Budget,
) -> Result<Vec<Trace<F>>> {
    let mut traces = Vec::new();
    for index in 0..path.last().transforms.len() {
        let transform = &path.last().transforms[index];
        let offset = weight.level(transform.monomial);
        let order_at = |level: u64| level.saturating_add(offset).saturating_sub(least);
        let is_divisible = |order: u64| monomial.is_some_and(|power| power <= order);
        if transform.role != Role::Moving || is_divisible(order_at(transform.level_bound(weight))) {
            continue;
        }
        let order = order_at(path.settle_level(index, weight, budget)?);
        let transform = &path.last().transforms[index];
        if order == 0 || is_divisible(order) {
            continue;
        }
        if transform.face_degree(weight) == 0 {
            if let Some(certificate) = &mut certificate {
                certificate.any_unit(
                    [transform.face(weight, budget)?.leading()],
                    path.field(),
                    budget,
                )?;
            }
            *monomial = Some(order);
        } else {
            traces.push(Trace {
                index,
                order,
                polynomial: transform.face(weight, budget)?,
            });
        }
    }
    sort_by_level(&mut traces, |trace| trace.order);
    Ok(traces)
}

/// Whether `irreducible` divides `polynomial`, which is not zero.
fn vanishes_at<F: Field>(
    polynomial: &Univariate<F>,
    irreducible: &Univariate<F>,
    field: &F,
    budget: &Budget,
) -> Result<bool> {
    let [constant, leading] = irreducible.coefficients() else {
        return Ok(polynomial.div_rem(irreducible, field, budget)?.1.is_zero());
    };
    // Horner's rule on the homogeneous form needs no fractions.
    let (numerator, denominator) = match leading.is_one() {
        true => constant.fraction(budget)?,
        false => (constant.clone(), leading.clone()),
    };
    let (root, mut scale) = (field.negative(&numerator), F::ONE);
    let mut value = F::ZERO;
    for coefficient in polynomial.coefficients().iter().rev() {
        if !root.is_one() {
            value = field.mul(&value, &root, budget)?;
        }
        field.add_product(&mut value, coefficient, &scale, budget)?;
        budget.spend(scale.words() * coefficient.words())?;
        if !denominator.is_one() {
            scale = field.mul(&scale, &denominator, budget)?;
        }
    }
    Ok(value.is_zero())
}
