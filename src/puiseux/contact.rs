//! The resolution of a curve from its branches' types and intersection numbers, if there is one.

use super::BranchType;
use crate::budget::{Budget, Limit};
use crate::cluster::{OrbitTree, Point, Proximity};
use crate::error::{Error, ErrorKind, Result};

/// The points of a branch: the multiplicity, and the depth of the other point that a satellite is
/// proximate to. After them the branch goes on through simple free points.
struct Way(Vec<(i64, Option<u32>)>);

impl Way {
    fn of(branch: &BranchType, budget: &Budget) -> Result<Self> {
        let mut points: Vec<_> = branch
            .multiplicity_sequence(budget)?
            .into_iter()
            .map(|e| (e, None))
            .collect();
        for depth in 0..points.len() - 1 {
            // The multiplicities of the points proximate to one add up to its own.
            let mut missing = points[depth].0 - points[depth + 1].0;
            for point in &mut points[depth + 2..] {
                if missing == 0 {
                    break;
                }
                (point.1, missing) = (Some(depth as u32), missing - point.0);
            }
        }
        Ok(Self(points))
    }

    fn at(&self, depth: usize) -> (i64, Option<u32>) {
        self.0.get(depth).copied().unwrap_or((1, None))
    }

    /// How many points two branches share if they meet `number` times, by Noether's formula;
    /// otherwise, what is wrong with that number.
    fn shared_points(&self, other: &Self, number: i64) -> std::result::Result<u64, String> {
        let (mut sum, mut possible, number) = (0i128, None, i128::from(number));
        let length = self.0.len().max(other.0.len());
        for depth in 0..=length {
            let ((e, ours), (f, theirs)) = (self.at(depth), other.at(depth));
            // Branches cannot part before the origin, nor before a satellite that both have.
            if depth > 0 && (ours != theirs || ours.is_none()) {
                if sum == number {
                    return Ok(depth as u64);
                }
                if sum > number {
                    let below = possible.map_or("the least is".into(), |below| {
                        format!("the nearest are {below} and")
                    });
                    return Err(format!("by Noether's formula {below} {sum}"));
                }
                possible = Some(sum);
            }
            if ours != theirs {
                return Err(format!(
                    "they cannot share more than {depth} points, so the most is {sum}"
                ));
            }
            if depth < length {
                sum = sum.saturating_add(i128::from(e) * i128::from(f));
            }
        }
        Ok(length as u64 + (number - sum) as u64)
    }
}

fn refusal(message: String) -> Error {
    Error::new(
        ErrorKind::InvalidTopology,
        message + " (branches count from 0)",
    )
}

/// The points of the branches, and for each branch the last of them. `matrix` is square.
pub(super) fn points_of(
    branches: &[BranchType],
    matrix: &[i64],
    budget: &Budget,
) -> Result<(OrbitTree, Vec<Point>)> {
    let (n, mut ways, mut total) = (branches.len(), Vec::new(), 0);
    for branch in branches {
        ways.push(Way::of(branch, budget)?);
        total += 16 * ways[ways.len() - 1].0.len() as u64;
        budget.admit(Limit::Memory, total)?;
    }
    let mut shared = vec![0u64; n * n];
    for i in 0..n {
        if matrix[i * n + i] != 0 {
            return Err(refusal(format!(
                "the intersection matrix must have 0 on its diagonal, also for branch {i}"
            )));
        }
        for j in 0..i {
            let (number, mirrored) = (matrix[j * n + i], matrix[i * n + j]);
            if number != mirrored {
                return Err(refusal(format!(
                    "the intersection matrix must be symmetric, but gives branches {j} and {i} both {number} and {mirrored}"
                )));
            }
            budget.spend(8 * (ways[i].0.len() + ways[j].0.len()))?;
            let count = (ways[i].shared_points(&ways[j], number)).map_err(|rule| {
                refusal(format!(
                    "branches {j} and {i} cannot have intersection number {number}: {rule}"
                ))
            })?;
            (shared[i * n + j], shared[j * n + i]) = (count, count);
        }
    }

    let (mut tree, mut last_points) = (OrbitTree::default(), Vec::<Point>::new());
    for (i, way) in ways.iter().enumerate() {
        let (row, mut path) = (&shared[i * n..][..n], Vec::new());
        if let Some(j) = (0..i).max_by_key(|&j| row[j]) {
            if let Some(k) = (0..i).find(|&k| k != j && row[k] != row[j].min(shared[j * n + k])) {
                return Err(refusal(format!(
                    "branches {k}, {j} and {i} cannot meet like that: in pairs they would share {}, {} and {} points, \
                     but of three such numbers the two least are equal",
                    shared[j * n + k],
                    row[k],
                    row[j]
                )));
            }
            path.extend(std::iter::successors(Some(last_points[j]), |p| {
                tree.nodes()[p.index()].proximity.parent()
            }));
            budget.spend(4 * path.len())?;
            path.reverse();
            path.truncate(row[j] as usize);
        }
        let length = row.iter().copied().fold(way.0.len() as u64, u64::max);
        budget.admit(Limit::Points, length)?;
        for depth in path.len()..length as usize {
            let other = way.at(depth).1.map(|other| path[other as usize]);
            path.push(tree.push(Proximity::new(path.last().copied(), other), 1, 0, budget)?);
        }
        last_points.extend(path.last());
    }
    Ok((tree, last_points))
}
