//! A diagram as a tree of labelled nodes, cut into the chains that are drawn in one direction.

use std::ops::Range;

use super::lettering::printable;
use super::options::{Diagram, PictureLabel, PictureOptions};
use crate::budget::Budget;
use crate::cluster::{Cluster, Point};
use crate::error::Result;

pub(super) const DOT_RADIUS: f64 = 2.0;
pub(super) const RING_RADIUS: f64 = 4.0;
/// Chains of more nodes are set closer, and may fold.
pub(super) const SHORT_CHAIN: usize = 16;
/// What a point weighs, where an arrow weighs 1.
const POINT_WEIGHT: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    /// A vertex of a dual graph, or a satellite point.
    Filled,
    /// A free point.
    Hollow,
    /// A branch of the fixed part.
    Arrow,
    /// What stands for the empty cluster.
    Blank,
}

#[derive(Debug)]
pub(super) struct Node {
    pub mark: Mark,
    pub dicritical: bool,
    pub label: String,
}

impl Node {
    pub fn radius(&self) -> f64 {
        if self.dicritical || self.mark == Mark::Arrow {
            RING_RADIUS
        } else {
            DOT_RADIUS
        }
    }
}

/// A node on its chain.
#[derive(Debug)]
pub(super) struct Station {
    pub node: usize,
    /// The chains that branch off here, lightest first.
    pub branches: Range<usize>,
}

#[derive(Debug)]
pub(super) struct Chain {
    pub stations: Vec<Station>,
    /// Whether it runs up or down the page.
    pub upright: bool,
    /// Whether it is a prong of a fork at the end of a chain, and keeps that chain's direction.
    /// Other chains branch off at right angles.
    pub is_prong: bool,
}

#[derive(Debug)]
pub(super) struct Tree {
    pub diagram: Diagram,
    /// The points in their order, then the arrows.
    pub nodes: Vec<Node>,
    /// The spine is first, and each chain follows the one it branches off.
    pub chains: Vec<Chain>,
}

impl Tree {
    pub fn new(cluster: &Cluster, options: &PictureOptions, budget: &Budget) -> Result<Self> {
        let nodes = nodes(cluster, options, budget)?;
        let chains = Rooted::new(cluster, options.diagram, &nodes, budget)?.chains(budget)?;
        Ok(Self {
            diagram: options.diagram,
            nodes,
            chains,
        })
    }

    /// Whether the edge into `node` is a curve, tangent to the edge before it.
    pub fn is_reached_by_curve(&self, node: usize) -> bool {
        self.diagram == Diagram::Enriques && self.nodes[node].mark != Mark::Filled
    }

    pub fn first_node(&self, chain: usize) -> usize {
        self.chains[chain].stations[0].node
    }
}

fn nodes(cluster: &Cluster, options: &PictureOptions, budget: &Budget) -> Result<Vec<Node>> {
    let mut moving_excesses: Vec<i128> = cluster.excesses().iter().map(|&e| e.into()).collect();
    for branch in cluster.fixed_branches() {
        if let Some(point) = branch.meets {
            moving_excesses[point.index()] -= i128::from(branch.exponent);
        }
    }
    let self_intersections = cluster.self_intersections();
    let label = |p: usize| match (&options.custom_labels, options.label) {
        (Some(labels), _) => printable(&labels[p]),
        (None, PictureLabel::Value) => cluster.values()[p].to_string(),
        (None, PictureLabel::Multiplicity) => cluster.multiplicities()[p].to_string(),
        (None, PictureLabel::SelfIntersection) => self_intersections[p].to_string(),
        (None, PictureLabel::Index) => (p + options.first_index as usize).to_string(),
        (None, PictureLabel::None) => String::new(),
    };
    let mut nodes = Vec::new();
    for point in cluster.points() {
        let hollow = options.diagram == Diagram::Enriques && !cluster.is_satellite(point);
        let label = label(point.index());
        budget.spend(64 + 8 * label.len())?;
        nodes.push(Node {
            mark: if hollow { Mark::Hollow } else { Mark::Filled },
            dicritical: moving_excesses[point.index()] > 0,
            label,
        });
    }
    if cluster.is_empty() {
        nodes.push(Node {
            mark: Mark::Blank,
            dicritical: false,
            label: "no base points".into(),
        });
    }
    nodes.extend(cluster.fixed_branches().iter().map(|branch| Node {
        mark: Mark::Arrow,
        dicritical: false,
        label: format!("({})", branch.exponent),
    }));
    Ok(nodes)
}

/// The diagram hung from the origin.
struct Rooted<'a> {
    cluster: &'a Cluster,
    diagram: Diagram,
    /// Ascending by weight.
    children: Vec<Vec<usize>>,
    /// The weight of each subtree.
    weights: Vec<usize>,
    /// The least node of each subtree.
    earliest: Vec<usize>,
}

impl<'a> Rooted<'a> {
    fn new(
        cluster: &'a Cluster,
        diagram: Diagram,
        nodes: &[Node],
        budget: &Budget,
    ) -> Result<Self> {
        let edges = match diagram {
            Diagram::DualGraph => cluster.dual_graph(),
            Diagram::Enriques => {
                let edge = |point| Some((cluster.parent(point)?, point));
                cluster.points().filter_map(edge).collect()
            }
        };
        let mut children = vec![Vec::new(); nodes.len()];
        for (p, q) in edges {
            budget.spend(64)?;
            children[p.index()].push(q.index());
            children[q.index()].push(p.index());
        }
        for (arrow, branch) in (cluster.len().max(1)..).zip(cluster.fixed_branches()) {
            children[branch.meets.map_or(0, Point::index)].push(arrow);
        }
        let mut order = vec![0];
        for next in 0..nodes.len() {
            let node = order[next];
            for k in 0..children[node].len() {
                budget.spend(16)?;
                let child = children[node][k];
                children[child].retain(|&neighbour| neighbour != node);
                order.push(child);
            }
        }
        let own_weight = |node: &Node| {
            if node.mark == Mark::Arrow {
                1
            } else {
                POINT_WEIGHT
            }
        };
        let mut weights: Vec<usize> = nodes.iter().map(own_weight).collect();
        let mut earliest: Vec<usize> = (0..nodes.len()).collect();
        for &node in order.iter().rev() {
            budget.spend(16)?;
            children[node].sort_by_key(|&child| weights[child]);
            for &child in &children[node] {
                weights[node] += weights[child];
                earliest[node] = earliest[node].min(earliest[child]);
            }
        }
        Ok(Self {
            cluster,
            diagram,
            children,
            weights,
            earliest,
        })
    }

    fn chains(mut self, budget: &Budget) -> Result<Vec<Chain>> {
        let mut heads = vec![(0, false, false)];
        let mut chains = Vec::new();
        while let Some(&(head, upright, is_prong)) = heads.get(chains.len()) {
            let mut path = self.take_path(head, budget)?;
            if head == 0 && self.diagram == Diagram::DualGraph {
                path.splice(..1, self.take_left_of_spine(budget)?.into_iter().rev());
            }
            let last = path[path.len() - 1];
            let station = |node: usize| {
                let (children, first) = (&self.children[node], heads.len());
                let turns = |&child: &usize| {
                    self.diagram == Diagram::Enriques && self.other(child).is_some()
                };
                let forks = node == last && children.len() > 1 && !children.iter().any(turns);
                heads.extend(
                    children
                        .iter()
                        .map(|&child| (child, upright == forks, forks)),
                );
                let branches = first..heads.len();
                Station { node, branches }
            };
            let stations = path.into_iter().map(station).collect();
            chains.push(Chain {
                stations,
                upright,
                is_prong,
            });
        }
        Ok(chains)
    }

    /// A second chain from the origin lengthens the spine, if it is short.
    fn take_left_of_spine(&mut self, budget: &Budget) -> Result<Vec<usize>> {
        if !self.children[0].iter().all(|&child| self.is_light(child)) {
            return Ok(vec![0]);
        }
        let mut path = self.take_path(0, budget)?;
        // An arrow at the start of a chain would face backwards.
        if let [.., point, arrow] = path[..]
            && arrow >= self.cluster.len()
        {
            self.children[point].insert(0, arrow);
            path.pop();
        }
        Ok(path)
    }

    fn is_light(&self, node: usize) -> bool {
        self.weights[node] <= POINT_WEIGHT * SHORT_CHAIN / 2
    }

    /// The point, besides its parent, that a satellite is proximate to.
    fn other(&self, node: usize) -> Option<Point> {
        self.cluster.proximities().get(node)?.other()
    }

    /// The chain from `head` on, whose edges are taken out of the tree.
    fn take_path(&mut self, head: usize, budget: &Budget) -> Result<Vec<usize>> {
        let (mut path, mut node) = (vec![head], head);
        loop {
            budget.spend(64)?;
            let onward = match self.diagram {
                Diagram::DualGraph => self.onward_in_dual_graph(node),
                Diagram::Enriques => self.onward_in_enriques_diagram(node),
            };
            let Some(next) = onward else { return Ok(path) };
            self.children[node].retain(|&child| child != next);
            path.push(next);
            node = next;
        }
    }

    /// A free point and its satellites make a bamboo, which is kept straight: it goes on towards
    /// its free point, the earliest.
    fn onward_in_dual_graph(&self, node: usize) -> Option<usize> {
        let children = self.children[node].iter().copied();
        let in_bamboo = children.clone().find(|&child| self.earliest[child] < node);
        match self.children[node][..] {
            // The other one goes to the left.
            [_, point] if node == 0 && point < self.cluster.len() && self.is_light(point) => {
                Some(point)
            }
            _ => in_bamboo.or_else(|| self.heaviest(children)),
        }
    }

    /// Satellites proximate to one point keep straight on. Where they end, a free point may.
    fn onward_in_enriques_diagram(&self, node: usize) -> Option<usize> {
        let children = self.children[node].iter().copied();
        let is_satellite = |node: usize| self.other(node).is_some();
        let free = children.clone().filter(|&child| !is_satellite(child));
        if !is_satellite(node) {
            return self.heaviest(free);
        }
        let straight = children
            .clone()
            .find(|&child| self.other(child) == self.other(node));
        // A new staircase looks best after a quarter turn, if no satellite has taken that side.
        let starts_stairs = |child: usize| self.children[child].iter().any(|&q| is_satellite(q));
        let turns = children.clone().any(is_satellite);
        straight.or_else(|| {
            self.heaviest(free)
                .filter(|&child| turns || !starts_stairs(child))
        })
    }

    /// The last of `nodes`, unless another weighs the same: conjugates are drawn alike.
    fn heaviest(&self, mut nodes: impl DoubleEndedIterator<Item = usize>) -> Option<usize> {
        let last = nodes.next_back()?;
        let is_lighter = |rival: usize| self.weights[rival] < self.weights[last];
        nodes.next_back().is_none_or(is_lighter).then_some(last)
    }
}
