//! A stretch of a chain, laid along the x-axis with its labels and all that branches off it.
//!
//! Nothing overlaps, because each node has a slot of the axis to itself for its label and the edges
//! of its fans, the fans on one side lie beside disjoint stretches, and each fan's boxes keep clear
//! of whatever the row has beside them. The axis stays free beyond both ends, for the edges that
//! lead in and out; a fork lies beyond everything else.

use super::geometry::{Edge, Figure, Frame, Path, Rect, Vertex, Xy, xy};
use super::lettering::{self, LINE_HEIGHT};
use super::options::Diagram;
use super::parallel_chains::{Fan, GAP, Joint, STEP};
use super::tree::{Chain, Mark, SHORT_CHAIN, Station, Tree};
use crate::budget::Budget;
use crate::error::Result;

/// Between a label and its mark.
const LABEL_GAP: f64 = 2.0;

#[derive(Clone, Copy)]
enum LabelPlace {
    Beside(f64),
    /// On that side, in the corner behind the node.
    Behind(f64),
    Ahead,
}

/// A node with all that decides how much room it needs.
struct Stop {
    node: usize,
    /// Each with its side: 1 towards growing y, or -1.
    fans: Vec<(f64, Fan)>,
    fork: Option<Fan>,
    label: LabelPlace,
    /// Along the row and across it.
    label_size: Xy,
    /// The stretch of the row that the label takes, counted from the node.
    label_span: [f64; 2],
    /// The same for the label, the mark and the edges of the fans together.
    slot: [f64; 2],
    at: Xy,
    slope: f64,
}

/// A chain whose branches have their figures.
pub(super) struct Rows<'a> {
    pub tree: &'a Tree,
    pub chain: &'a Chain,
    pub figures: &'a [Figure],
    is_spine: bool,
    /// The least distance between two nodes.
    step: f64,
}

impl<'a> Rows<'a> {
    pub fn new(tree: &'a Tree, index: usize, figures: &'a [Figure]) -> Self {
        let chain = &tree.chains[index];
        let mut step = if chain.stations.len() <= SHORT_CHAIN {
            STEP
        } else {
            0.8 * STEP
        };
        if !chain.upright {
            // Even steps, unless a few long labels would stretch them all.
            let width = |station: &Station| lettering::width(&tree.nodes[station.node].label);
            let widest = chain.stations.iter().map(width).fold(0.0, f64::max);
            step = (widest + GAP).clamp(step, 1.5 * STEP);
        }
        Self {
            tree,
            chain,
            figures,
            is_spine: index == 0,
            step,
        }
    }

    /// The row that starts at station `first` and is at most `limit` long, if two nodes fit in that.
    /// Its first node lies at the origin.
    pub fn row(&self, first: usize, limit: f64, budget: &Budget) -> Result<Figure> {
        let mut stops = self.spaced(first, limit, budget)?;
        let is_last = first + stops.len() == self.chain.stations.len();
        self.curve(&mut stops, first == 0, is_last);
        let mut row = Figure::default();
        // What each node covers with its mark and its label.
        let mut covered = Vec::with_capacity(stops.len());
        for (k, stop) in stops.iter().enumerate() {
            budget.spend(256)?;
            let vertex = self.vertex(&stops, stop);
            let diameter = 2.0 * self.tree.nodes[stop.node].radius();
            covered.push(Rect::around(stop.at, xy(diameter, diameter)).union(vertex.label));
            row.bounds = row.bounds.union(covered[k]);
            row.vertices.push(vertex);
            if k > 0 {
                row.edges.push(self.edge(&stops[k - 1], stop));
            }
        }
        for stop in &stops {
            for (side, fan) in &stop.fans {
                let [from, to] = fan.span.map(|along| stop.at.x + along);
                let near = covered.partition_point(|rect| rect.max.x < from - LABEL_GAP)
                    ..covered.partition_point(|rect| rect.min.x <= to + LABEL_GAP);
                let clearance = covered[near]
                    .iter()
                    .flat_map(|rect| [rect.min.y, rect.max.y])
                    .chain([from, to].map(|x| level(&stops, x)))
                    .map(|y| side * (y - stop.at.y))
                    .fold(0.0, f64::max);
                let frame = Frame {
                    origin: stop.at,
                    x: xy(0.0, *side),
                    y: xy(1.0, 0.0),
                };
                fan.draw(self.tree, stop.node, frame, clearance + GAP, &mut row);
            }
            if let Some(fork) = &stop.fork {
                fork.draw(self.tree, stop.node, Frame::shift(stop.at), GAP, &mut row);
            }
            budget.spend(64)?;
        }
        Ok(row)
    }

    /// The length of the chain if it is not folded.
    pub fn length(&self, budget: &Budget) -> Result<f64> {
        let stops = self.spaced(0, f64::INFINITY, budget)?;
        Ok(stops.last().map_or(0.0, |stop| stop.at.x))
    }

    fn spaced(&self, first: usize, limit: f64, budget: &Budget) -> Result<Vec<Stop>> {
        let is_short = self.chain.stations.len() <= SHORT_CHAIN;
        let mut stops: Vec<Stop> = Vec::new();
        // Where the last fan ends, on the side of falling y and on the other.
        let mut taken = [f64::NEG_INFINITY; 2];
        let usual_side = match self.tree.diagram {
            // The rows of a long chain follow on the other side.
            Diagram::DualGraph if self.is_spine || !is_short => -1.0,
            _ => 1.0,
        };
        for station in first..self.chain.stations.len() {
            let branches = self.chain.stations[station].branches.len();
            budget.spend(256 * (1 + branches))?;
            let placed = |side: f64| {
                let mut stop = self.stop(station, side);
                if let Some(before) = stops.last() {
                    let x = before.at.x + self.step.max(before.slot[1] + GAP - stop.slot[0]);
                    let past = |(side, fan): &(f64, Fan)| {
                        taken[usize::from(*side > 0.0)] + GAP - fan.span[0]
                    };
                    stop.at.x = stop.fans.iter().map(past).fold(x, f64::max);
                    if stop.fork.is_some() {
                        stop.at.x = x.max(taken[0].max(taken[1]) + GAP);
                    }
                }
                stop
            };
            let mut stop = placed(usual_side);
            if self.tree.diagram == Diagram::DualGraph && branches > 0 {
                let flipped = placed(-usual_side);
                if flipped.at.x < stop.at.x {
                    stop = flipped;
                }
            }
            if stop.at.x > limit && stops.len() > 1 {
                break;
            }
            for (side, fan) in &stop.fans {
                taken[usize::from(*side > 0.0)] = stop.at.x + fan.span[1];
            }
            stops.push(stop);
        }
        Ok(stops)
    }

    /// What branches off at a station, on `side` as far as it can. One side or one corner is
    /// always left for the label.
    fn fans(&self, station: usize, side: f64) -> Vec<(f64, Fan)> {
        let branches = self.chain.stations[station].branches.clone();
        let (curved, straight): (Vec<_>, Vec<_>) =
            branches.partition(|&chain| self.tree.is_reached_by_curve(self.tree.first_node(chain)));
        let fan =
            |chains: &[usize], joint, side| Some((side, Fan::new(chains, self.figures, joint)?));
        let fans = match (straight.len(), curved.len()) {
            (2, _) => [
                fan(&straight[1..], Joint::Straight, side),
                fan(&straight[..1], Joint::Straight, -side),
            ],
            (0, 2..) if self.is_spine && station == 0 => [fan(&curved, Joint::Spread, side), None],
            (0, _) => [fan(&curved, Joint::Turn, side), None],
            _ => [
                fan(&straight, Joint::Straight, side),
                fan(&curved, Joint::Turn, -side),
            ],
        };
        fans.into_iter().flatten().collect()
    }

    /// The fork at a station, if the chain ends in one there.
    fn fork(&self, station: usize) -> Option<Fan> {
        let Station { node, branches } = &self.chain.stations[station];
        let prongs = branches
            .clone()
            .filter(|&chain| self.tree.chains[chain].is_prong);
        let joint = match self.tree.diagram {
            Diagram::DualGraph => Joint::Straight,
            Diagram::Enriques if *node == 0 => Joint::Spread,
            Diagram::Enriques => Joint::Swerve,
        };
        Fan::new(&prongs.collect::<Vec<_>>(), self.figures, joint)
    }

    fn stop(&self, station: usize, side: f64) -> Stop {
        let index = self.chain.stations[station].node;
        let node = &self.tree.nodes[index];
        let fork = self.fork(station);
        let fans = if fork.is_some() {
            Vec::new()
        } else {
            self.fans(station, side)
        };
        let is_last = station + 1 == self.chain.stations.len();
        let is_enriques = self.tree.diagram == Diagram::Enriques;
        let usual = if is_enriques { -1.0 } else { 1.0 };
        let is_tip = node.mark == Mark::Arrow
            || (station == 0 && (self.chain.upright || self.chain.is_prong));
        let label = match &fans[..] {
            [] if fork.is_some() => LabelPlace::Behind(usual),
            [] if is_last && is_tip => LabelPlace::Ahead,
            _ if is_enriques && index == 0 && !is_last => LabelPlace::Behind(usual),
            [] => LabelPlace::Beside(usual),
            [(side, _)] => LabelPlace::Beside(-side),
            _ => LabelPlace::Behind(usual),
        };
        let label_size = match lettering::width(&node.label) {
            0.0 => xy(0.0, 0.0),
            width if self.chain.upright => xy(LINE_HEIGHT, width),
            width => xy(width, LINE_HEIGHT),
        };
        let (radius, length) = (node.radius(), label_size.x);
        let label_span = match label {
            LabelPlace::Beside(_) => [-length / 2.0, length / 2.0],
            LabelPlace::Behind(_) => [-length - 1.5 * LABEL_GAP, -1.5 * LABEL_GAP],
            LabelPlace::Ahead => [radius + LABEL_GAP, radius + LABEL_GAP + length],
        };
        let widths = fans.iter().map(|(_, fan)| fan.across).chain([label_span]);
        let slot = widths.fold([-radius, radius], |a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        Stop {
            node: index,
            fans,
            fork,
            label,
            label_size,
            label_span,
            slot,
            at: Xy::default(),
            slope: 0.0,
        }
    }

    /// Lifts each run of free points onto one monotone curve. The curve is level wherever something
    /// else meets it, which makes the tangents agree and the right angles right.
    fn curve(&self, stops: &mut [Stop], is_first: bool, is_last: bool) {
        let is_curved = |stop: &Stop| self.tree.is_reached_by_curve(stop.node);
        let mut start = 0;
        while start + 1 < stops.len() {
            let from = stops[start].at;
            let mut end = start + 1;
            if !is_curved(&stops[end]) {
                stops[end].at.y = from.y;
                start = end;
                continue;
            }
            while stops[end].fans.is_empty() && stops.get(end + 1).is_some_and(is_curved) {
                end += 1;
            }
            let loose_start = self.is_spine && is_first && start == 0;
            let loose_end = is_last
                && end + 1 == stops.len()
                && stops[end].fans.is_empty()
                && stops[end].fork.is_none();
            let is_folded = !(is_first && is_last);
            let curved_fan = stops[start]
                .fans
                .iter()
                .find(|(_, fan)| fan.joint != Joint::Straight);
            let side = match curved_fan {
                Some((side, _)) => -side,
                None if !loose_start && (is_folded || from.y < -STEP) => 1.0,
                None => -1.0,
            };
            let length = stops[end].at.x - from.x;
            let most = if is_folded || self.chain.is_prong {
                0.5 * STEP
            } else {
                1.2 * STEP
            };
            let rise = side * (0.4 * length).min(most);
            for stop in &mut stops[start..=end] {
                let t = (stop.at.x - from.x) / length;
                let (height, slope) = match (loose_start, loose_end) {
                    (true, _) => (t * (2.0 - t), 2.0 * (1.0 - t)),
                    (false, true) => (t * t, 2.0 * t),
                    (false, false) => (t * t * (3.0 - 2.0 * t), 6.0 * t * (1.0 - t)),
                };
                stop.at.y = from.y + rise * height;
                stop.slope = rise * slope / length;
            }
            start = end;
        }
    }

    fn edge(&self, from: &Stop, to: &Stop) -> Edge {
        let path = Path::from(from.at);
        Edge {
            nodes: [from.node, to.node],
            path: if self.tree.is_reached_by_curve(to.node) {
                path.curve(controls(from, to), to.at)
            } else {
                path.line(to.at)
            },
            dashed: false,
        }
    }

    fn vertex(&self, stops: &[Stop], stop: &Stop) -> Vertex {
        let [from, to] = stop.label_span.map(|along| stop.at.x + along);
        let radius = self.tree.nodes[stop.node].radius();
        let beyond_row = |side: f64, distance: f64| {
            let rise = |x: f64| side * (level(stops, x) - stop.at.y) + LABEL_GAP;
            let distance = distance.max(rise(from)).max(rise(to));
            side * (distance + stop.label_size.y / 2.0)
        };
        let across = match stop.label {
            LabelPlace::Beside(side) => beyond_row(side, radius + LABEL_GAP),
            LabelPlace::Behind(side) => beyond_row(side, radius + LABEL_GAP / 2.0),
            LabelPlace::Ahead => stop.slope * (radius + LABEL_GAP),
        };
        let tangent = xy(1.0, stop.slope);
        Vertex {
            node: stop.node,
            at: stop.at,
            heading: tangent * (1.0 / tangent.length()),
            label: Rect::around(xy((from + to) / 2.0, stop.at.y + across), stop.label_size),
        }
    }
}

/// The control points of the graph of the cubic with these values and slopes.
fn controls(from: &Stop, to: &Stop) -> [Xy; 2] {
    let third = (to.at.x - from.at.x) / 3.0;
    [
        from.at + xy(1.0, from.slope) * third,
        to.at - xy(1.0, to.slope) * third,
    ]
}

/// The y of the row at `x`. Beyond its ends the row is level.
fn level(stops: &[Stop], x: f64) -> f64 {
    let next = stops.partition_point(|stop| stop.at.x < x);
    if next == 0 || next == stops.len() {
        return stops[next.saturating_sub(1)].at.y;
    }
    let (from, to) = (&stops[next - 1], &stops[next]);
    let [a, b] = controls(from, to);
    let t = (x - from.at.x) / (to.at.x - from.at.x);
    let s = 1.0 - t;
    s * s * (s * from.at.y + 3.0 * t * a.y) + t * t * (3.0 * s * b.y + t * to.at.y)
}
