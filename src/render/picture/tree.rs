//! A diagram as a tree of labelled nodes, cut into the chains that are drawn in one direction.

use std::ops::Range;

use super::BYTES_PER_NODE;
use super::condense::{Hung, Role};
use super::lettering::printable;
use super::options::{Diagram, PictureLabel, PictureOptions};
use crate::budget::{Budget, Limit};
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
    /// Some points of a chain, which lie on a dotted edge.
    Stretch,
    /// What stands for the empty cluster.
    Blank,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub mark: Mark,
    pub dicritical: bool,
    pub is_origin: bool,
    /// In an Enriques diagram, the second point that a satellite is proximate to.
    other: Option<Point>,
    pub label: String,
}

impl Node {
    pub fn radius(&self) -> f64 {
        if self.dicritical || self.mark == Mark::Arrow {
            RING_RADIUS
        } else if self.is_origin {
            1.5 * DOT_RADIUS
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
    /// The points that are drawn, in their order, and then the arrows.
    pub nodes: Vec<Node>,
    /// The spine is first, and each chain follows the one it branches off.
    pub chains: Vec<Chain>,
}

impl Tree {
    pub fn new(cluster: &Cluster, options: &PictureOptions, budget: &Budget) -> Result<Self> {
        let (nodes, children) = nodes(cluster, options, budget)?;
        let chains = Rooted::new(options.diagram, &nodes, children, budget)?.chains(budget)?;
        Ok(Self {
            diagram: options.diagram,
            nodes,
            chains,
        })
    }

    /// Whether the edge into `node` is a curve, tangent to the edge before it.
    pub fn is_reached_by_curve(&self, node: usize) -> bool {
        self.diagram == Diagram::Enriques && self.nodes[node].other.is_none()
    }

    pub fn is_dotted(&self, ends: [usize; 2]) -> bool {
        ends.iter()
            .any(|&node| self.nodes[node].mark == Mark::Stretch)
    }

    pub fn first_node(&self, chain: usize) -> usize {
        self.chains[chain].stations[0].node
    }
}

/// What is drawn, and the children of each when the diagram hangs from the origin.
fn nodes(
    cluster: &Cluster,
    options: &PictureOptions,
    budget: &Budget,
) -> Result<(Vec<Node>, Vec<Vec<usize>>)> {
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
    let is_dicritical: Vec<_> = moving_excesses.iter().map(|&excess| excess > 0).collect();
    let Hung {
        mut children,
        roles,
    } = Hung::new(cluster, options, &is_dicritical, budget)?;
    let drawn: Vec<_> = (0..)
        .zip(roles)
        .filter_map(|(k, role)| Some((k, role?)))
        .collect();
    let admitted = budget.admit(Limit::Memory, drawn.len() as u64 * BYTES_PER_NODE);
    admitted.map_err(|error| error.within(format!("a picture of {} points", cluster.len())))?;
    let is_enriques = options.diagram == Diagram::Enriques;
    let mut nodes = Vec::new();
    for &(k, role) in &drawn {
        let other = cluster
            .proximities()
            .get(k)
            .and_then(|p| p.other())
            .filter(|_| is_enriques);
        let (mark, mut label) = match (role, k.checked_sub(cluster.len().max(1))) {
            (Role::Stretch(count), _) => (Mark::Stretch, format!("({count} points)")),
            (_, Some(arrow)) => (
                Mark::Arrow,
                format!("({})", cluster.fixed_branches()[arrow].exponent),
            ),
            _ if cluster.is_empty() => (Mark::Blank, "no base points".into()),
            _ if is_enriques && other.is_none() => (Mark::Hollow, label(k)),
            _ => (Mark::Filled, label(k)),
        };
        if let Role::Copies(count @ 2..) = role {
            label = format!("{label} ×{count}").trim_start().into();
        }
        budget.spend(64 + 8 * label.len())?;
        let (dicritical, is_origin) = (
            is_dicritical.get(k) == Some(&true),
            k == 0 && !cluster.is_empty(),
        );
        nodes.push(Node {
            mark,
            dicritical,
            is_origin,
            other,
            label,
        });
    }
    let renumbered = |&(k, _): &(usize, Role)| {
        let own = std::mem::take(&mut children[k]).into_iter();
        own.map(|child| drawn.partition_point(|entry| entry.0 < child))
            .collect()
    };
    Ok((nodes, drawn.iter().map(renumbered).collect()))
}

/// The nodes hung from the origin.
struct Rooted<'a> {
    nodes: &'a [Node],
    diagram: Diagram,
    /// Ascending by weight.
    children: Vec<Vec<usize>>,
    /// The weight of each subtree.
    weights: Vec<usize>,
    /// The least node of each subtree.
    earliest: Vec<usize>,
    /// Whether each subtree has a vertex at which it branches.
    has_rupture: Vec<bool>,
}

impl<'a> Rooted<'a> {
    fn new(
        diagram: Diagram,
        nodes: &'a [Node],
        mut children: Vec<Vec<usize>>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut order = vec![0];
        for next in 0..nodes.len() {
            order.extend(&children[order[next]]);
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
        let mut has_rupture: Vec<_> = children.iter().map(|own| own.len() > 1).collect();
        for &node in order.iter().rev() {
            budget.spend(16)?;
            children[node].sort_by_key(|&child| weights[child]);
            for &child in &children[node] {
                weights[node] += weights[child];
                // A dicritical vertex is one at which a generic curve leaves.
                has_rupture[node] |= has_rupture[child] || nodes[node].dicritical;
                earliest[node] = earliest[node].min(earliest[child]);
            }
        }
        Ok(Self {
            nodes,
            diagram,
            children,
            weights,
            earliest,
            has_rupture,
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
            && self.nodes[arrow].mark == Mark::Arrow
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
        self.nodes[node].other
    }

    /// The chain from `head` on, whose edges are taken out of the tree.
    fn take_path(&mut self, head: usize, budget: &Budget) -> Result<Vec<usize>> {
        let (mut path, mut node, mut has_dead_end) = (vec![head], head, false);
        loop {
            budget.spend(64)?;
            let onward = match self.diagram {
                Diagram::DualGraph => self.onward_in_dual_graph(node, has_dead_end),
                Diagram::Enriques => self.onward_in_enriques_diagram(node),
            };
            let Some(next) = onward else { return Ok(path) };
            self.children[node].retain(|&child| child != next);
            has_dead_end |= self.children[node]
                .iter()
                .any(|&child| self.earliest[child] < node);
            path.push(next);
            node = next;
        }
    }

    /// The spine runs through the rupture vertices, and the dead ends hang from it. A lone bamboo,
    /// which is a free point and its satellites, is kept straight as far as its free point.
    fn onward_in_dual_graph(&self, node: usize, has_dead_end: bool) -> Option<usize> {
        let children = self.children[node].iter().copied();
        let in_bamboo = children.clone().find(|&child| self.earliest[child] < node);
        let ruptures = children.clone().filter(|&child| self.has_rupture[child]);
        match self.children[node][..] {
            [only] => Some(only),
            // The other one goes to the left.
            [_, point]
                if node == 0 && self.nodes[point].mark != Mark::Arrow && self.is_light(point) =>
            {
                Some(point)
            }
            _ if ruptures.clone().next().is_some() => self.heaviest(ruptures),
            _ if has_dead_end && in_bamboo.is_some() => self
                .heaviest(children.filter(|&child| Some(child) != in_bamboo))
                .or(in_bamboo),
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
