//! Infinitely near points and the proximity relation among them.

use std::collections::HashMap;
use std::fmt;

use crate::budget::{Budget, Limit, pages};
use crate::error::{Error, ErrorKind, Result};

/// A point of a cluster. Indices start at 0, the origin, and a point follows those it is
/// infinitely near to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point(u32);

impl Point {
    /// The limit on points keeps every index below 2^31.
    #[inline]
    pub(crate) fn at(index: usize) -> Self {
        Self(index as u32)
    }

    /// The point's place in the cluster's lists of values and multiplicities.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The points that one point is proximate to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Proximity([u32; 2]);

impl Proximity {
    const NONE: u32 = u32::MAX;
    pub const ORIGIN: Self = Self([Self::NONE; 2]);

    #[inline]
    pub fn new(parent: Option<Point>, other: Option<Point>) -> Self {
        Self([parent, other].map(|point| point.map_or(Self::NONE, |point| point.0)))
    }

    /// The point in whose first neighbourhood this one lies.
    #[inline]
    pub fn parent(self) -> Option<Point> {
        (self.0[0] != Self::NONE).then_some(Point(self.0[0]))
    }

    /// The earlier point that a satellite is also proximate to.
    #[inline]
    pub fn other(self) -> Option<Point> {
        (self.0[1] != Self::NONE).then_some(Point(self.0[1]))
    }

    /// The indices of both. One that is missing is beyond any list of points.
    #[inline]
    fn indices(self) -> [usize; 2] {
        self.0.map(|index| index as usize)
    }

    /// With the entry of `images` in place of each point.
    #[inline]
    pub(super) fn renumbered(self, images: &[u32]) -> Self {
        Self(
            self.indices()
                .map(|q| images.get(q).copied().unwrap_or(Self::NONE)),
        )
    }

    /// The parent, then the other point.
    #[inline]
    pub fn points(self) -> impl Iterator<Item = Point> {
        self.parent().into_iter().chain(self.other())
    }
}

/// Checks that blow-ups can give these proximities. Row `p` lists what `p` is proximate to.
pub(crate) fn validated<Row: AsRef<[usize]>>(
    rows: &[Row],
    budget: &Budget,
) -> Result<Vec<Proximity>> {
    budget.admit(Limit::Points, rows.len() as u64)?;
    let mut proximities = Vec::<Proximity>::with_capacity(rows.len());
    let mut satellites = HashMap::new();
    for (p, row) in rows.iter().map(AsRef::as_ref).enumerate() {
        budget.spend(16)?;
        let refuse = |rule: String| {
            Err(Error::new(
                ErrorKind::InvalidCluster,
                format!("point {p} (counting from 0) {rule}"),
            ))
        };
        if let Some(q) = row.iter().find(|&&q| q >= p) {
            return refuse(format!(
                "is proximate to point {q}, which does not come before it"
            ));
        }
        proximities.push(match *row {
            [] if p == 0 => Proximity::ORIGIN,
            [] => return refuse("is proximate to no point, but only point 0 is the origin".into()),
            [parent] => Proximity::new(Some(Point::at(parent)), None),
            [a, b] if a == b => return refuse(format!("is proximate to point {a} twice")),
            [a, b] => {
                let (parent, other) = (Point::at(a.max(b)), Point::at(a.min(b)));
                if !proximities[parent.index()].points().any(|q| q == other) {
                    return refuse(format!(
                        "is proximate to points {parent} and {other}, whose exceptional curves \
                         do not meet: point {parent} is not proximate to point {other}"
                    ));
                }
                if let Some(twin) = satellites.insert((parent, other), p) {
                    return refuse(format!(
                        "and point {twin} are both proximate to points {parent} and {other}, \
                         but two exceptional curves meet only once"
                    ));
                }
                Proximity::new(Some(parent), Some(other))
            }
            _ => return refuse("is proximate to more than two points".into()),
        });
    }
    Ok(proximities)
}

/// Values from multiplicities: `v_p = e_p + Σ v_q` over the `q` that `p` is proximate to.
pub(crate) fn values_of(
    proximities: &[Proximity],
    multiplicities: &[i64],
    budget: &Budget,
) -> Result<Vec<i64>> {
    let mut values = pages::list(proximities.len());
    for (&proximity, &multiplicity) in proximities.iter().zip(multiplicities) {
        budget.tick_at(values.len())?;
        values.push(value_at(proximity, multiplicity, &values)?);
    }
    Ok(values)
}

/// That of the point after those that have the `values`.
#[inline]
pub(super) fn value_at(proximity: Proximity, multiplicity: i64, values: &[i64]) -> Result<i64> {
    let [a, b] = proximity
        .indices()
        .map(|q| values.get(q).copied().unwrap_or(0));
    match multiplicity
        .checked_add(a)
        .and_then(|sum| sum.checked_add(b))
    {
        Some(sum) => Ok(sum),
        None => narrowed(
            [multiplicity, a, b].map(i128::from).iter().sum(),
            "value",
            values.len(),
        ),
    }
}

/// Multiplicities from values.
pub(crate) fn multiplicities_of(
    proximities: &[Proximity],
    values: &[i64],
    budget: &Budget,
) -> Result<Vec<i64>> {
    let multiplicity = |(p, proximity): (usize, &Proximity)| {
        let inherited: i128 = proximity
            .points()
            .map(|q| i128::from(values[q.index()]))
            .sum();
        narrowed(i128::from(values[p]) - inherited, "multiplicity", p)
    };
    let mut multiplicities = pages::list(proximities.len());
    for point in proximities.iter().enumerate() {
        budget.tick_at(point.0)?;
        multiplicities.push(multiplicity(point)?);
    }
    Ok(multiplicities)
}

/// Excesses from multiplicities: `ρ_p = e_p - Σ e_q` over the `q` proximate to `p`.
pub(crate) fn excesses_of(
    proximities: &[Proximity],
    multiplicities: &[i64],
    budget: &Budget,
) -> Result<Vec<i64>> {
    let mut excesses = budget.copy(multiplicities)?;
    for (p, (proximity, &multiplicity)) in proximities.iter().zip(multiplicities).enumerate() {
        budget.tick_at(p)?;
        for q in proximity.indices() {
            if let Some(excess) = excesses.get_mut(q) {
                *excess =
                    (excess.checked_sub(multiplicity)).ok_or_else(|| overflow("excess", q))?;
            }
        }
    }
    Ok(excesses)
}

#[inline]
fn narrowed(weight: i128, name: &str, point: usize) -> Result<i64> {
    i64::try_from(weight).map_err(|_| overflow(name, point))
}

#[cold]
fn overflow(name: &str, point: usize) -> Error {
    Error::overflow(format!("the {name} at point {point}"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::can_be_stopped;

    #[test]
    fn each_change_of_weights_can_be_stopped() {
        let free = |p: usize| Proximity::new(p.checked_sub(1).map(Point::at), None);
        let (chain, ones) = (Vec::from_iter((0..1 << 13).map(free)), vec![1; 1 << 13]);
        for change in [values_of, multiplicities_of, excesses_of] {
            assert!(can_be_stopped(|budget| change(&chain, &ones, budget)));
        }
    }
}
