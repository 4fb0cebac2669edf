//! A cluster with one node for each Galois orbit, and its expansion into points.

use smallvec::SmallVec;

use super::proximities::{Point, Proximity, value_at};
use super::{Cluster, FixedBranch, FixedPart, Skeleton};
use crate::budget::{Budget, Limit, pages};
use crate::error::Result;

/// An orbit of points. `proximity` refers to nodes of the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OrbitNode {
    pub proximity: Proximity,
    /// The number of points: a multiple of the parent's.
    pub size: u32,
    pub multiplicity: i64,
}

/// `count` fixed branches that meet the exceptional curve of each point of the node `meets`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct BranchOrbit {
    pub meets: Option<Point>,
    pub exponent: i64,
    pub count: u64,
}

/// Parents come before their children.
#[derive(Debug, Default)]
pub(crate) struct OrbitTree {
    nodes: Vec<OrbitNode>,
    points: u64,
    pub branches: Vec<BranchOrbit>,
}

impl OrbitTree {
    pub fn nodes(&self) -> &[OrbitNode] {
        &self.nodes
    }

    /// As [`Clone::clone`], and it can be interrupted.
    pub fn copy(&self, budget: &Budget) -> Result<Self> {
        Ok(Self {
            nodes: budget.copy(&self.nodes)?,
            points: self.points,
            branches: self.branches.clone(),
        })
    }

    /// Adds an orbit with `degree` points over each point of its parent.
    #[inline(always)]
    pub fn push(
        &mut self,
        proximity: Proximity,
        degree: usize,
        multiplicity: i64,
        budget: &Budget,
    ) -> Result<Point> {
        let below = proximity
            .parent()
            .map_or(1, |parent| self.nodes[parent.index()].size);
        let size = u64::from(below).saturating_mul(degree as u64);
        self.points = self.points.saturating_add(size);
        budget.admit(Limit::Points, self.points)?;
        budget.spend(16)?;
        if self.nodes.len() == self.nodes.capacity() {
            self.nodes = budget.with_room(&self.nodes, self.nodes.len().max(32))?;
        }
        self.nodes.push(OrbitNode {
            proximity,
            size: size as u32,
            multiplicity,
        });
        Ok(Point::at(self.nodes.len() - 1))
    }

    pub fn proximities(&self, budget: &Budget) -> Result<Vec<Proximity>> {
        budget.collect(self.nodes.iter().map(|node| node.proximity))
    }

    pub fn set_multiplicities(&mut self, multiplicities: &[i64]) {
        self.nodes
            .iter_mut()
            .zip(multiplicities)
            .for_each(|(node, &e)| node.multiplicity = e);
    }

    /// Forgets all but the first `nodes` nodes.
    pub fn truncate(&mut self, nodes: usize) {
        self.points -= self
            .nodes
            .drain(nodes..)
            .map(|node| u64::from(node.size))
            .sum::<u64>();
    }

    /// The tree of the nodes that are `kept`, as their ancestors are, and for each old node its
    /// last kept ancestor there. Branches move to those ancestors.
    pub fn restricted(&self, kept: &[bool], budget: &Budget) -> Result<(Self, Vec<Option<Point>>)> {
        let (mut tree, mut image) = (
            Self::default(),
            Vec::<Option<Point>>::with_capacity(kept.len()),
        );
        tree.nodes = pages::list(kept.iter().filter(|&&is_kept| is_kept).count());
        for (node, &is_kept) in self.nodes.iter().zip(kept) {
            budget.spend(8)?;
            let [parent, other] =
                [node.proximity.parent(), node.proximity.other()].map(|p| image[p?.index()]);
            image.push(if is_kept {
                Some(Point::at(tree.nodes.len()))
            } else {
                parent
            });
            if is_kept {
                tree.nodes.push(OrbitNode {
                    proximity: Proximity::new(parent, other),
                    ..*node
                });
                tree.points += u64::from(node.size);
            }
        }
        let size = |tree: &Self, node: Option<Point>| {
            node.map_or(1, |node| u64::from(tree.nodes[node.index()].size))
        };
        for branch in &self.branches {
            let meets = branch.meets.and_then(|node| image[node.index()]);
            let count = branch.count * (size(self, branch.meets) / size(&tree, meets));
            tree.branches.push(BranchOrbit {
                meets,
                count,
                ..*branch
            });
        }
        Ok((tree, image))
    }

    /// The cluster, in the canonical order and with no equations.
    pub fn to_cluster(&self, budget: &Budget) -> Result<Cluster> {
        self.expand(&self.canonical_order(budget)?, budget)
    }

    /// The cluster whose `k`-th orbit is the node `order[k]`. `order` puts parents first; it may
    /// leave out a node together with its descendants and their branches.
    pub fn expand(&self, order: &[Point], budget: &Budget) -> Result<Cluster> {
        let mut first_point = SmallVec::<[u32; 32]>::from_elem(0, self.nodes.len());
        let first_point = &mut first_point[..];
        let mut proximities = pages::list(self.points as usize);
        let mut multiplicities = pages::list(self.points as usize);
        let mut values = pages::list(self.points as usize);
        let mut orbit_starts = pages::list(order.len() + 1);
        for &orbit in order {
            let node = self.nodes[orbit.index()];
            budget.spend(8 * node.size as usize)?;
            first_point[orbit.index()] = proximities.len() as u32;
            orbit_starts.push(proximities.len() as u32);
            for member in 0..node.size {
                let below = |ancestor: Point| {
                    let size = self.nodes[ancestor.index()].size;
                    let offset = if size == node.size {
                        member
                    } else {
                        member / (node.size / size)
                    };
                    Point::at((first_point[ancestor.index()] + offset) as usize)
                };
                let (parent, other) = (node.proximity.parent(), node.proximity.other());
                let proximity = match node.size {
                    1 => node.proximity.renumbered(first_point),
                    _ => Proximity::new(parent.map(below), other.map(below)),
                };
                proximities.push(proximity);
                multiplicities.push(node.multiplicity);
                values.push(value_at(proximity, node.multiplicity, &values)?);
            }
        }
        orbit_starts.push(proximities.len() as u32);

        let mut branches = Vec::new();
        for &BranchOrbit {
            meets,
            exponent,
            count,
        } in &self.branches
        {
            for member in 0..meets.map_or(1, |orbit| self.nodes[orbit.index()].size) {
                let meets =
                    meets.map(|orbit| Point::at((first_point[orbit.index()] + member) as usize));
                budget.admit(Limit::Points, count.saturating_add(branches.len() as u64))?;
                branches.extend((0..count).map(|_| FixedBranch { meets, exponent }));
            }
        }
        branches.sort_unstable();
        let skeleton = Skeleton {
            proximities,
            orbit_starts,
        };
        let cluster = Cluster::on_values(skeleton.into(), multiplicities, values, budget)?;
        budget.spend(cluster.len())?;
        Ok(cluster.with_fixed_part(FixedPart {
            branches,
            factors: Vec::new(),
        }))
    }
}

impl Cluster {
    /// For each orbit, those in the first neighbourhoods of its points. They ascend.
    pub(crate) fn orbit_children(&self, budget: &Budget) -> Result<Vec<SmallVec<[usize; 2]>>> {
        let mut children = budget.collect(self.orbits().map(|_| SmallVec::new()))?;
        for (orbit, members) in self.orbits().enumerate() {
            budget.spend(64)?;
            if let Some(parent) = self.parent(Point::at(members.start)) {
                children[self.orbit(parent)].push(orbit);
            }
        }
        Ok(children)
    }

    /// One node for each orbit, in the cluster's order. The weights are constant on orbits.
    pub(crate) fn orbit_tree(&self, budget: &Budget) -> Result<OrbitTree> {
        let mut orbit_of = pages::list(self.len());
        let mut nodes = pages::list(self.orbits().len());
        for members in self.orbits() {
            budget.spend(8 * members.len())?;
            orbit_of.resize(members.end, Point::at(nodes.len()));
            let proximity = self.proximities()[members.start];
            let [parent, other] =
                [proximity.parent(), proximity.other()].map(|p| Some(orbit_of[p?.index()]));
            nodes.push(OrbitNode {
                proximity: Proximity::new(parent, other),
                size: members.len() as u32,
                multiplicity: self.multiplicities()[members.start],
            });
        }
        let leads_its_orbit =
            |point: Point| self.orbit_members(self.orbit(point)).start == point.index();
        let branches = (self.fixed_branches().iter())
            .filter(|branch| branch.meets.is_none_or(leads_its_orbit))
            .map(|branch| BranchOrbit {
                meets: branch.meets.map(|p| orbit_of[p.index()]),
                exponent: branch.exponent,
                count: 1,
            });
        Ok(OrbitTree {
            nodes,
            points: self.len() as u64,
            branches: branches.collect(),
        })
    }
}
