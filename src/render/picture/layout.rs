//! Folds each chain into rows, and puts the chains together on a page.

use super::geometry::{Edge, Figure, Frame, Path, Vertex, Xy, xy};
use super::lettering::{self, LINE_HEIGHT};
use super::options::Diagram;
use super::parallel_chains::{GAP, STEP};
use super::row::Rows;
use super::tree::{Node, SHORT_CHAIN, Tree};
use crate::budget::Budget;
use crate::error::Result;

/// The text on a printed page. Chains that fit in it never fold.
const PAGE: Xy = xy(480.0, 600.0);
const TITLE_LEADING: f64 = LINE_HEIGHT + 2.0;

/// A diagram on a page whose top left corner is the origin.
pub(super) struct Drawing<'a> {
    pub tree: &'a Tree,
    pub size: Xy,
    /// In the order of the nodes.
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    /// The lines of the title, each with its centre.
    pub title: Vec<(&'a str, Xy)>,
}

impl<'a> Drawing<'a> {
    pub fn new(tree: &'a Tree, title: &'a str, budget: &Budget) -> Result<Self> {
        let mut figures = Vec::new();
        figures.resize_with(tree.chains.len(), Figure::default);
        for chain in (0..tree.chains.len()).rev() {
            figures[chain] = folded(&Rows::new(tree, chain, &figures), budget)?;
        }

        let bounds = figures[0].bounds;
        let lines = lettering::wrapped(title, bounds.size().x.clamp(PAGE.x, 2.0 * PAGE.x));
        let widths = lines.iter().map(|line| lettering::width(line));
        let middle = widths.fold(bounds.size().x, f64::max) / 2.0 + GAP;
        let line_top = |line: usize| GAP + TITLE_LEADING * line as f64;
        let top = line_top(lines.len()) + if lines.is_empty() { 0.0 } else { GAP };
        let centres = (0..).map(|line| xy(middle, line_top(line) + LINE_HEIGHT / 2.0));

        let mut page = Figure::default();
        let shift = xy(middle - bounds.centre().x, top - bounds.min.y);
        page.branches.push((0, Frame::shift(shift)));
        while let Some((chain, frame)) = page.branches.pop() {
            budget.spend(64 * figures[chain].vertices.len())?;
            page.absorb(std::mem::take(&mut figures[chain]), frame);
        }
        page.vertices.sort_unstable_by_key(|vertex| vertex.node);
        Ok(Self {
            tree,
            size: xy(2.0 * middle, top + bounds.size().y + GAP),
            vertices: page.vertices,
            edges: page.edges,
            title: lines.into_iter().zip(centres).collect(),
        })
    }

    pub fn nodes(&self) -> impl Iterator<Item = (&Node, &Vertex)> {
        self.tree.nodes.iter().zip(&self.vertices)
    }
}

/// How long a row may be: about a page, or more if that keeps a large figure square.
fn row_limit(rows: &Rows, budget: &Budget) -> Result<f64> {
    let stations = &rows.chain.stations;
    if stations.len() <= SHORT_CHAIN {
        return Ok(f64::INFINITY);
    }
    let length = rows.length(budget)?;
    let branches = stations.iter().flat_map(|station| station.branches.clone());
    let sizes = branches.map(|chain| rows.figures[chain].bounds.size());
    let area = length * STEP + sizes.map(|size| size.x * size.y).sum::<f64>();
    let page = if rows.chain.upright { PAGE.y } else { PAGE.x };
    let count = (length / area.sqrt().max(page)).ceil();
    Ok(length / count + STEP / 2.0)
}

/// The chain in rows that run to and fro, each in a band of its own.
fn folded(rows: &Rows, budget: &Budget) -> Result<Figure> {
    let limit = row_limit(rows, budget)?;
    let mut figure = rows.row(0, limit, budget)?;
    let (mut before, mut forward) = (figure.bounds, 1.0);
    while figure.vertices.len() < rows.chain.stations.len() {
        let last = figure.vertices[figure.vertices.len() - 1];
        let row = rows.row(figure.vertices.len(), limit, budget)?;
        let next = row.vertices[0].node;
        let y = (before.max.y + 1.5 * GAP - row.bounds.min.y).max(last.at.y + 0.8 * STEP);
        let frame = Frame {
            origin: xy(last.at.x, y),
            x: xy(-forward, 0.0),
            y: xy(0.0, 1.0),
        };
        let bounds = frame.rect(row.bounds);
        // The edge between two rows turns outside both.
        let both = before.union(bounds);
        let x = if forward > 0.0 {
            both.max.x
        } else {
            both.min.x
        };
        let radius = ((y - last.at.y) / 2.0).min(STEP / 2.0);
        let outer = x + forward * radius;
        let path = Path::from(last.at)
            .line(xy(x, last.at.y))
            .bend(xy(outer, last.at.y), xy(outer, last.at.y + radius))
            .line(xy(outer, y - radius))
            .bend(xy(outer, y), xy(x, y))
            .line(frame.origin);
        figure.edges.push(Edge {
            nodes: [last.node, next],
            path,
            dashed: rows.tree.diagram == Diagram::Enriques && !rows.tree.is_reached_by_curve(next),
        });
        figure.bounds = figure.bounds.including(xy(outer, y));
        figure.absorb(row, frame);
        (before, forward) = (bounds, -forward);
    }
    Ok(figure)
}
