//! Makes a large diagram small: conjugate subtrees once, and long chains by their ends.

use super::options::{Condense, Diagram, PictureOptions};
use crate::budget::Budget;
use crate::cluster::{Cluster, Point};
use crate::error::Result;

/// A diagram of more points and arrows is condensed unless that is declined.
const MOST_UNCONDENSED: usize = 60;
/// So many points of a chain stay at its start, and one stays at its end.
const KEPT_AT_START: usize = 2;
const LEAST_LEFT_OUT: usize = 3;

/// What a point or an arrow is drawn as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Itself, for so many conjugates that leave the same vertex.
    Copies(usize),
    /// So many points of a chain.
    Stretch(usize),
}

/// The diagram hung from the origin. The points come first, and then the arrows.
pub(super) struct Hung {
    pub children: Vec<Vec<usize>>,
    /// `None` for what is left out.
    pub roles: Vec<Option<Role>>,
}

impl Hung {
    /// `is_dicritical` has an entry for each point.
    pub fn new(
        cluster: &Cluster,
        options: &PictureOptions,
        is_dicritical: &[bool],
        budget: &Budget,
    ) -> Result<Self> {
        let (points, arrows) = (cluster.len().max(1), cluster.fixed_branches());
        let mut hung = Self {
            children: neighbours(cluster, options.diagram, budget)?,
            roles: vec![None; points + arrows.len()],
        };
        let is_large = hung.roles.len() > MOST_UNCONDENSED && options.custom_labels.is_none();
        let condenses = |what| {
            options.condense == what
                || options.condense == Condense::All
                || (options.condense == Condense::Auto && is_large)
        };
        // Arrows that nothing tells apart count as conjugate.
        let class = |node: usize| match node.checked_sub(points) {
            None => (false, cluster.orbit(Point::at(node)) as i64),
            Some(arrow) => (true, arrows[arrow].exponent),
        };
        hung.roles[0] = Some(Role::Copies(1));
        let mut order = vec![0];
        for next in 0.. {
            let Some(&node) = order.get(next) else { break };
            let all = std::mem::take(&mut hung.children[node]);
            budget.spend(32 * all.len())?;
            for alike in
                all.chunk_by(|&a, &b| condenses(Condense::Conjugates) && class(a) == class(b))
            {
                hung.children[alike[0]].retain(|&neighbour| neighbour != node);
                hung.roles[alike[0]] = Some(Role::Copies(alike.len()));
                hung.children[node].push(alike[0]);
                order.push(alike[0]);
            }
        }
        if condenses(Condense::Chains) {
            let other = |node: usize| {
                cluster
                    .proximities()
                    .get(node)
                    .map(|p| p.other().filter(|_| options.diagram == Diagram::Enriques))
            };
            hung.shorten(
                &order,
                |node, child| {
                    other(node) == other(child) && is_dicritical.get(node) == Some(&false)
                },
                budget,
            )?;
        }
        Ok(hung)
    }

    /// `goes_straight` tells whether a point may be left out on the way to its only child.
    fn shorten(
        &mut self,
        order: &[usize],
        goes_straight: impl Fn(usize, usize) -> bool,
        budget: &Budget,
    ) -> Result<()> {
        let mut is_seen = vec![false; self.roles.len()];
        for &head in order {
            let (mut run, mut node) = (Vec::new(), head);
            while !std::mem::replace(&mut is_seen[node], true) {
                budget.spend(16)?;
                run.push(node);
                match self.children[node][..] {
                    [child]
                        if self.roles[child] == Some(Role::Copies(1))
                            && goes_straight(node, child) =>
                    {
                        node = child
                    }
                    _ => break,
                }
            }
            if let Some([first, middle @ .., last]) = run
                .get(KEPT_AT_START..)
                .filter(|rest| rest.len() > LEAST_LEFT_OUT)
            {
                middle.iter().for_each(|&node| self.roles[node] = None);
                self.roles[*first] = Some(Role::Stretch(middle.len() + 1));
                self.children[*first] = vec![*last];
            }
        }
        Ok(())
    }
}

/// Those of each point and arrow, ascending.
fn neighbours(cluster: &Cluster, diagram: Diagram, budget: &Budget) -> Result<Vec<Vec<usize>>> {
    let edges = match diagram {
        Diagram::DualGraph => {
            budget.collect(crate::cluster::DualGraph::of(cluster, budget)?.edges())?
        }
        Diagram::Enriques => {
            let edge = |point| Some((cluster.parent(point)?, point));
            budget.collect(cluster.points().filter_map(edge))?
        }
    };
    let points = cluster.len().max(1);
    let mut neighbours =
        budget.collect((0..points + cluster.fixed_branches().len()).map(|_| Vec::new()))?;
    for (p, q) in edges {
        budget.spend(64)?;
        neighbours[p.index()].push(q.index());
        neighbours[q.index()].push(p.index());
    }
    for (arrow, branch) in (points..).zip(cluster.fixed_branches()) {
        neighbours[branch.meets.map_or(0, Point::index)].push(arrow);
    }
    Ok(neighbours)
}
