//! The chains that leave one node in one direction, and the edges that lead to them.

use super::geometry::{Edge, Figure, Frame, Path, Rect, Xy, xy};
use super::tree::Tree;

/// The usual length of an edge: a centimetre, nearly.
pub(super) const STEP: f64 = 28.0;
/// The least room between things that have nothing to do with each other.
pub(super) const GAP: f64 = 6.0;
const BEND_RADIUS: f64 = 20.0;
/// The least distance between two chains of a fan.
const PITCH: f64 = 26.0;
/// Between the boxes and the strip of the edges, which in a wide fan run nearly along it.
const MARGIN: f64 = 2.0;

/// The shape of the edges from the node to the chains.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joint {
    /// Segments.
    Straight,
    /// Quarter turns that set out along the row.
    Turn,
    /// Curves that set out in the chains' direction and come back to it.
    Swerve,
    /// Curves that set out each in its own direction, as they may at the origin.
    Spread,
}

/// Parallel chains, each in its own box. Their places across the fan count from the node.
pub(super) struct Fan {
    pub joint: Joint,
    /// Each chain, its place, and its bounds in its own coordinates.
    members: Vec<(usize, f64, Rect)>,
    /// The places that the edges cover.
    pub across: [f64; 2],
    /// The places that the edges or the boxes cover.
    pub span: [f64; 2],
}

impl Fan {
    /// `None` if there are no chains.
    pub fn new(chains: &[usize], figures: &[Figure], joint: Joint) -> Option<Self> {
        let mut members: Vec<(usize, f64, Rect)> = Vec::with_capacity(chains.len());
        for &chain in chains {
            let bounds = figures[chain].bounds;
            let place = members.last().map_or(0.0, |(_, place, before)| {
                place + (before.max.y + GAP - bounds.min.y).max(PITCH)
            });
            members.push((chain, place, bounds));
        }
        let (last, middle) = (chains.len().checked_sub(1)?, chains.len() / 2);
        let between = |a: usize, b: usize| (members[a].1 + members[b].1) / 2.0;
        let node = match joint {
            Joint::Straight => between(last / 2, middle),
            Joint::Turn => -BEND_RADIUS,
            // Off every chain's axis, or that edge would be straight.
            Joint::Swerve | Joint::Spread => between(middle.saturating_sub(1), middle),
        };
        members.iter_mut().for_each(|member| member.1 -= node);
        let ((_, low, lowest), (_, high, highest)) = (members[0], members[last]);
        Some(Self {
            joint,
            members,
            across: [low.min(0.0), high],
            span: [(low + lowest.min.y).min(0.0), high + highest.max.y],
        })
    }

    /// Draws the fan with `node` at the origin of `frame` and the chains along its x-axis. The boxes
    /// keep `clearance` away, so that the edges have a strip to themselves, in which they are
    /// stretched copies of one curve and cannot cross.
    pub fn draw(&self, tree: &Tree, node: usize, frame: Frame, clearance: f64, row: &mut Figure) {
        let overhangs = self.members.iter().map(|(_, _, bounds)| -bounds.min.x);
        let least_overhang = overhangs.fold(f64::INFINITY, f64::min);
        let widest = self.across[1].max(-self.across[0]);
        let opening = (0.4 * widest).min(STEP + 8.0 * self.members.len() as f64);
        let mut depth = clearance.max(opening).max(STEP - MARGIN - least_overhang);
        if widest > 0.0 {
            depth = depth.max(BEND_RADIUS);
        }
        for &(chain, place, bounds) in &self.members {
            let (gate, head) = (xy(depth, place), xy(depth + MARGIN - bounds.min.x, place));
            let path = Path::from(Xy::default());
            let arrival = xy(0.5 * depth, place);
            let path = match self.joint {
                Joint::Straight if place == 0.0 => path,
                Joint::Straight => path.line(gate),
                Joint::Turn => path.bend(xy(0.0, place), gate),
                Joint::Swerve => path.curve([xy(0.6 * depth, 0.0), arrival], gate),
                Joint::Spread => path.curve([xy(0.2 * depth, 0.5 * place), arrival], gate),
            };
            row.edges.push(Edge {
                nodes: [node, tree.first_node(chain)],
                path: path.line(head).moved(frame),
                dashed: false,
            });
            let frame = frame.frame(Frame::shift(head));
            row.branches.push((chain, frame));
            row.bounds = row.bounds.union(frame.rect(bounds));
        }
    }
}
