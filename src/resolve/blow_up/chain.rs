//! The step over a chain of free points through which all the transforms go on together.

use super::chart::Chart;
use super::path::{FARTHEST, Frame, Path};
use super::record::{Position, Record};
use super::transform::{Role, Transform};
use crate::budget::Budget;
use crate::cluster::{Direction, Proximity};
use crate::error::{Error, Result};
use crate::field::Element;
use crate::polynomial::{Chain, Field, Solving};

/// If a chain starts at the last point, whose column 0 is scanned, records up to `most` of its points,
/// and moves the path and the `position` to the next.
pub(super) fn pass<F: Field>(
    path: &mut Path<F>,
    position: &mut Position<F>,
    most: u64,
    record: &mut Record<F>,
    budget: &Budget,
) -> Result<()> {
    let frame = path.last();
    let heights: Vec<_> = frame.transforms.iter().map(Transform::height).collect();
    if heights.contains(&0) {
        return Ok(());
    }
    let moving = frame.transforms.iter().filter(|t| t.role == Role::Moving);
    let corners = || {
        let corners = moving.clone().map(|t| (t.monomial.0, t.height()));
        corners.chain(frame.monomials.iter().copied())
    };
    // The moving ideal keeps this multiplicity while the other corners stay above its level.
    let lowest = corners()
        .filter(|c| c.0 == 0)
        .map(|c| c.1)
        .min()
        .unwrap_or(0);
    let lower = corners().filter(|&(_, row)| row < lowest);
    let most = lower.fold(most, |most, (column, row)| {
        most.min((column - 1) / (lowest - row))
    });
    let fixed = frame.transforms.iter().map(|t| match t.role {
        Role::Fixed { exponent } => i128::from(exponent) * i128::from(t.height()),
        _ => 0,
    });
    let multiplicity = i64::try_from(fixed.fold(lowest.into(), i128::saturating_add))
        .map_err(|_| Error::overflow("a multiplicity"))?;

    let field = path.field().clone();
    let mut columns = |index, end| path.columns(index, end, budget);
    let Some(mut chain) = Chain::longest(&heights, &mut columns, most, &field, budget)? else {
        return Ok(());
    };
    // Columns that are made at different times must belong to one multiple of the transform.
    chain.solving = Solving::Always;
    if let Some(certificate) = &mut record.certificate {
        certificate.polygons(path, budget)?;
        certificate.any_unit([&chain.unit], &field, budget)?;
        // The first coefficient of a moving generator need not be a vertex, and may vanish unnoticed.
        let moving = (path.last().transforms.iter()).filter(|t| t.role == Role::Moving);
        let mut firsts = moving.filter_map(|t| t.corner_terms().next());
        if firsts.any(|(_, c)| field.as_fraction(c).is_none()) {
            chain.solving = Solving::Never;
        }
    }
    let length = chain.length;
    let slopes = match record.is_locating {
        true => chain.make_explicit(&field, budget)?,
        false => &[],
    };
    let substitutions = slopes.iter().filter(|slope| !slope.is_zero()).count();
    for k in 0..length as usize {
        let point = record.point(position.clone(), multiplicity, budget)?;
        *position = Position {
            proximity: Proximity::new(Some(point), None),
            degree: 1,
            field: None,
            direction: Direction::Slope(slopes.get(k).cloned().unwrap_or_default()),
        };
    }

    let (frame, chart) = (path.last(), Chart::after(chain, field, budget)?);
    let order = |(column, row): (u64, u64)| {
        let level = chart.weight.level((column, row));
        match level < FARTHEST {
            true => Ok(level - length * lowest),
            false => Err(Error::overflow("the value of a generator")),
        }
    };
    let transform = |(index, source): (usize, &Transform<F>)| {
        let order = match source.role {
            Role::Moving => order((source.monomial.0, source.height()))?,
            _ => 0,
        };
        Ok(source.after_chain(index, length, order))
    };
    let monomials = frame.monomials.iter().map(|&m| Ok((order(m)?, 0)));
    let frame = Frame {
        transforms: (frame.transforms.iter().enumerate())
            .map(transform)
            .collect::<Result<_>>()?,
        monomials: monomials.collect::<Result<_>>()?,
        pending: Vec::new(),
        substitutions: frame.substitutions + substitutions,
        run: 0,
        chart: Some(Box::new(chart)),
    };
    path.push(frame);
    Ok(())
}
