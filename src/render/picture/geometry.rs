//! Points, boxes and curves of the page. The unit is the printer's point, and y grows downwards.

use std::fmt;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Xy {
    pub x: f64,
    pub y: f64,
}

pub(super) const fn xy(x: f64, y: f64) -> Xy {
    Xy { x, y }
}

impl Xy {
    pub fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }
}

impl Add for Xy {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        xy(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        xy(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Xy {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        xy(self.x * factor, self.y * factor)
    }
}

/// Writes `x,y`, which SVG, TikZ and Graphviz all read.
impl fmt::Display for Xy {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{},{}", rounded(self.x), rounded(self.y))
    }
}

/// To two decimals, and never -0.
pub(super) fn rounded(length: f64) -> f64 {
    (length * 100.0).round() / 100.0 + 0.0
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rect {
    pub min: Xy,
    pub max: Xy,
}

impl Rect {
    pub fn between(a: Xy, b: Xy) -> Self {
        Self { min: a, max: a }.including(b)
    }

    pub fn around(centre: Xy, size: Xy) -> Self {
        Self::between(centre - size * 0.5, centre + size * 0.5)
    }

    pub fn including(self, point: Xy) -> Self {
        Self {
            min: xy(self.min.x.min(point.x), self.min.y.min(point.y)),
            max: xy(self.max.x.max(point.x), self.max.y.max(point.y)),
        }
    }

    pub fn union(self, other: Self) -> Self {
        self.including(other.min).including(other.max)
    }

    pub fn size(self) -> Xy {
        self.max - self.min
    }

    pub fn centre(self) -> Xy {
        (self.min + self.max) * 0.5
    }
}

/// A motion that takes axes to axes, given by the images of the origin and the unit vectors.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub origin: Xy,
    pub x: Xy,
    pub y: Xy,
}

impl Frame {
    pub const fn shift(origin: Xy) -> Self {
        Self {
            origin,
            x: xy(1.0, 0.0),
            y: xy(0.0, 1.0),
        }
    }

    pub fn vector(self, vector: Xy) -> Xy {
        self.x * vector.x + self.y * vector.y
    }

    pub fn point(self, point: Xy) -> Xy {
        self.origin + self.vector(point)
    }

    pub fn rect(self, rect: Rect) -> Rect {
        Rect::between(self.point(rect.min), self.point(rect.max))
    }

    pub fn frame(self, inner: Self) -> Self {
        Self {
            origin: self.point(inner.origin),
            x: self.vector(inner.x),
            y: self.vector(inner.y),
        }
    }
}

/// A segment, or a cubic Bézier curve if it has control points.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stroke {
    pub controls: Option<[Xy; 2]>,
    pub end: Xy,
}

#[derive(Clone, Debug)]
pub(super) struct Path {
    pub start: Xy,
    pub strokes: Vec<Stroke>,
}

impl Path {
    pub fn from(start: Xy) -> Self {
        let strokes = Vec::with_capacity(1);
        Self { start, strokes }
    }

    pub fn end(&self) -> Xy {
        self.strokes.last().map_or(self.start, |stroke| stroke.end)
    }

    pub fn line(mut self, end: Xy) -> Self {
        if (end - self.end()).length() > 0.01 {
            let controls = None;
            self.strokes.push(Stroke { controls, end });
        }
        self
    }

    pub fn curve(mut self, controls: [Xy; 2], end: Xy) -> Self {
        let controls = Some(controls);
        self.strokes.push(Stroke { controls, end });
        self
    }

    /// A quarter of an ellipse that sets out towards `corner` and arrives from it.
    pub fn bend(self, corner: Xy, end: Xy) -> Self {
        // 4(√2 - 1)/3 puts the middle of the cubic on the ellipse.
        let control = |from: Xy| from + (corner - from) * 0.5523;
        let controls = [control(self.end()), control(end)];
        self.curve(controls, end)
    }

    pub fn moved(mut self, frame: Frame) -> Self {
        self.start = frame.point(self.start);
        for stroke in &mut self.strokes {
            stroke.controls = stroke.controls.map(|pair| pair.map(|p| frame.point(p)));
            stroke.end = frame.point(stroke.end);
        }
        self
    }
}

/// Where a node and its label lie.
#[derive(Clone, Copy, Debug)]
pub(super) struct Vertex {
    pub node: usize,
    pub at: Xy,
    /// The unit tangent of the node's chain.
    pub heading: Xy,
    pub label: Rect,
}

/// Which part of a line of text is pinned, so that it stays near its vertex in a narrow font too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

impl Vertex {
    /// The pinned point of the label, halfway up.
    pub fn label_anchor(&self) -> (Xy, Anchor) {
        let (label, centre) = (self.label, self.label.centre());
        if label.min.x > self.at.x {
            (xy(label.min.x, centre.y), Anchor::Start)
        } else if label.max.x < self.at.x {
            (xy(label.max.x, centre.y), Anchor::End)
        } else {
            (centre, Anchor::Middle)
        }
    }

    pub fn arrowhead(&self) -> [Xy; 3] {
        let base = self.at - self.heading * 3.5;
        let barb = xy(-self.heading.y, self.heading.x) * 2.0;
        [self.at + self.heading * 2.5, base + barb, base - barb]
    }
}

#[derive(Clone, Debug)]
pub(super) struct Edge {
    pub nodes: [usize; 2],
    pub path: Path,
    /// The edge stands for a straight one, which a fold has bent.
    pub dashed: bool,
}

/// Some chains in coordinates of their own.
#[derive(Debug, Default)]
pub(super) struct Figure {
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    /// Chains that branch off, by reference, so that deep trees are not copied again and again.
    pub branches: Vec<(usize, Frame)>,
    /// Holds the branches too, and the origin of the coordinates.
    pub bounds: Rect,
}

impl Figure {
    pub fn absorb(&mut self, other: Self, frame: Frame) {
        let vertices = other.vertices.into_iter().map(|vertex| Vertex {
            node: vertex.node,
            at: frame.point(vertex.at),
            heading: frame.vector(vertex.heading),
            label: frame.rect(vertex.label),
        });
        self.vertices.extend(vertices);
        self.edges.extend(other.edges.into_iter().map(|edge| Edge {
            path: edge.path.moved(frame),
            ..edge
        }));
        let branches = other.branches.into_iter();
        self.branches
            .extend(branches.map(|(chain, inner)| (chain, frame.frame(inner))));
        self.bounds = self.bounds.union(frame.rect(other.bounds));
    }
}
