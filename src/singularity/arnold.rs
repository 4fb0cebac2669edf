//! Arnold's names. Each class of modality at most 2 is one topological type, so the points decide.

use super::Singularity;
use crate::budget::Budget;
use crate::cluster::Point;
use crate::error::Result;

/// A class of Arnold's list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ArnoldClass {
    /// Such as `A_2`, `J_10`, `J_{3,1}`, `Y^1_{1,2}` or `W^#_{1,3}`. A smooth germ is `A_0`.
    pub name: String,
    /// The modality under right equivalence: 0, 1 or 2.
    pub modality: i64,
}

impl Singularity {
    /// The class in Arnold's list; `None` if the modality is 3 or more.
    ///
    /// In characteristic p only the types A, D and E_6 to E_8 have names, and the index is
    /// 2δ - r + 1.
    pub fn arnold_class(&self, budget: &Budget) -> Result<Option<ArnoldClass>> {
        budget.spend(8 * self.cluster.len())?;
        let class = self.name_and_modality(self.topology().least_milnor_number()?);
        if !matches!(class, Some((_, 0))) {
            self.require_characteristic_zero("Arnold's names beyond A, D and E_6 to E_8 are")?;
        }
        Ok(class.map(|(name, modality)| ArnoldClass { name, modality }))
    }

    fn name_and_modality(&self, milnor: i64) -> Option<(String, i64)> {
        let (origin, multiplicities) = (Point::at(0), self.cluster.multiplicities());
        let with_multiplicity = |e: i64| {
            let points = self.cluster.points();
            points.filter(move |p| multiplicities[p.index()] == e)
        };
        // The triple points form a chain. The series J are those that fork at its end.
        let triple = with_multiplicity(3).count();
        let forks = (with_multiplicity(3).next_back()).is_some_and(|p| self.tangents(p) > 1);
        let plain = |letter: &str, modality| Some((format!("{letter}_{milnor}"), modality));
        let series = |letter: &str, k: i64, first: i64, modality| {
            Some((format!("{letter}_{{{k},{}}}", milnor - first), modality))
        };
        match self.multiplicity() {
            1 | 2 => plain("A", 0),
            3 => match (triple, forks) {
                (1, true) => plain("D", 0),
                (2, true) if milnor == 10 => plain("J", 1),
                (2, true) => series("J", 2, 10, 1),
                (3, true) => series("J", 3, 16, 2),
                (1..=3, false) => plain("E", triple as i64 - 1),
                _ => None,
            },
            4 => match (self.tangents(origin), &self.transforms()[..]) {
                (4, _) => plain("X", 1),
                (3, _) => series("X", 1, 9, 1),
                (2, &[r, s]) => Some((format!("Y^1_{{{},{}}}", r.min(s) + 1, r.max(s) + 1), 1)),
                (2, _) => match (triple, forks) {
                    (0, _) => plain("Z", 1),
                    (1, true) => series("Z", 1, 15, 2),
                    (1, false) => plain("Z", 2),
                    _ => None,
                },
                _ => match (multiplicities[1], milnor) {
                    (4, _) => None,
                    (_, 12 | 13) => plain("W", 1),
                    (2, 16..) => series("W^#", 1, 15, 2),
                    // W_{1,p} is a cusp and a second double germ, which part at the next point.
                    (3, 17 | 18) if !self.has_cusp_apart() => plain("W", 2),
                    _ => series("W", 1, 15, 2),
                },
            },
            _ => None,
        }
    }

    fn children(&self, p: Point) -> impl Iterator<Item = Point> {
        let points = self.cluster.points();
        points.filter(move |&q| self.cluster.parent(q) == Some(p))
    }

    /// The number of points of the germ in the first neighbourhood of `p`.
    fn tangents(&self, p: Point) -> usize {
        self.children(p).count() + self.cluster.fixed_branches_at(p).len()
    }

    /// Whether a branch of type A_2 is among the branches.
    fn has_cusp_apart(&self) -> bool {
        let mut branches = self.topology().branches().iter();
        branches.any(|branch| branch.semigroup() == [2, 3])
    }

    /// The Milnor number of the strict transform at each multiple tangent.
    fn transforms(&self) -> Vec<i64> {
        let (mut numbers, mut tangent_of) = (Vec::new(), vec![0; self.cluster.len()]);
        for p in self.cluster.points().skip(1) {
            tangent_of[p.index()] = match self.cluster.parent(p).map(Point::index) {
                Some(parent @ 1..) => tangent_of[parent],
                _ => {
                    numbers.push(1);
                    numbers.len() - 1
                }
            };
            let e = self.cluster.multiplicities()[p.index()];
            let branches = self.cluster.fixed_branches_at(p).len() as i64;
            numbers[tangent_of[p.index()]] += e * (e - 1) - branches;
        }
        numbers
    }
}
