//! What every drawing must satisfy, measured on random clusters without the layout's own boxes.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::geometry::{Edge, Path, Rect, Xy, xy};
use super::tree::Mark;
use super::*;
use crate::cluster::{FixedBranch, FixedPart};

/// Mixes bushes, conjugate chains, long free chains, long satellite runs and staircases.
fn random_cluster(rng: &mut ChaCha8Rng, size: usize) -> Cluster {
    let mut rows: Vec<Vec<usize>> = vec![vec![]];
    let longest = [1, 1, 3, 8, 60][rng.random_range(0..5)];
    let satellites = rng.random_range(0.0..0.8);
    while rows.len() < size {
        let among = if rng.random_bool(0.2) { 3 } else { rows.len() };
        let root = rng.random_range(0..among.min(rows.len()));
        let (length, style) = (rng.random_range(1..=longest), rng.random_range(0..3));
        for _ in 0..[1, 1, 1, 1, 1, 2, 3, 7][rng.random_range(0..8)] {
            let mut parent = root;
            for _ in 0..length {
                let other = match style {
                    0 => None,
                    1 => rows[parent].last(),
                    _ => rows[parent].get(rng.random_range(0..2)),
                };
                let satellite = other.map(|&other| vec![parent, other]);
                let wanted = style == 1 || rng.random_bool(satellites);
                let satellite = satellite.filter(|row| wanted && !rows.contains(row));
                rows.push(satellite.unwrap_or(vec![parent]));
                parent = rows.len() - 1;
            }
        }
    }
    rows.truncate(size);
    // Earlier weights would grow exponentially along a staircase.
    let weight = |p: usize| {
        if p + 40 < size {
            0
        } else {
            rng.random_range(-2..9)
        }
    };
    let weights: Vec<i64> = (0..size).map(weight).collect();
    let cluster = Cluster::from_multiplicities(&rows, &weights, &Budget::default()).unwrap();
    let arrows = [0, 0, 2, size.min(30)][rng.random_range(0..4)];
    let branch = |_| FixedBranch {
        meets: cluster.point(rng.random_range(0..size)).ok(),
        exponent: 10_i64.pow(rng.random_range(0..4)),
    };
    let mut branches: Vec<_> = (0..arrows).map(branch).collect();
    branches.sort();
    let factors = Vec::new();
    cluster.with_fixed_part(FixedPart { branches, factors })
}

fn for_random_drawings(diagram: Diagram, condense: Condense, check: impl Fn(&Cluster, &Drawing)) {
    let budget = Budget::default();
    for seed in 0..400 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let size = rng.random_range(1..[6, 15, 40, 200][seed as usize % 4]);
        let cluster = random_cluster(&mut rng, size);
        let widest = [0, 0, 4, 12, 60][rng.random_range(0..5)];
        let label = |_| "W".repeat(rng.random_range(0..=widest));
        let options = PictureOptions {
            diagram,
            condense,
            label: PictureLabel::ALL[seed as usize % PictureLabel::ALL.len()],
            custom_labels: (widest > 0).then(|| (0..size).map(label).collect()),
            ..PictureOptions::default()
        };
        let tree = Tree::new(&cluster, &options, &budget).unwrap();
        let title = "a long title ".repeat(seed as usize % 3 * 8);
        // Shown if the check fails.
        println!("seed {seed}");
        check(
            &cluster,
            &Drawing::new(&tree, title.trim(), &budget).unwrap(),
        );
    }
}

fn dot(a: Xy, b: Xy) -> f64 {
    a.x * b.x + a.y * b.y
}

fn cross(a: Xy, b: Xy) -> f64 {
    a.x * b.y - a.y * b.x
}

fn polyline(path: &Path) -> Vec<Xy> {
    let mut points = vec![path.start];
    for stroke in &path.strokes {
        let start = points[points.len() - 1];
        if let Some([a, b]) = stroke.controls {
            points.extend((1..12).map(|k| f64::from(k) / 12.0).map(|t| {
                let s = 1.0 - t;
                (start * s + a * (3.0 * t)) * (s * s) + (b * (3.0 * s) + stroke.end * t) * (t * t)
            }));
        }
        points.push(stroke.end);
    }
    points
}

fn segment_distance(first: &[Xy], second: &[Xy]) -> f64 {
    let parts = |s: &[Xy], t: &[Xy]| {
        cross(s[1] - s[0], t[0] - s[0]) * cross(s[1] - s[0], t[1] - s[0]) < -1e-9
    };
    if parts(first, second) && parts(second, first) {
        return 0.0;
    }
    let to_segment = |point: Xy, s: &[Xy]| {
        let along = s[1] - s[0];
        let t = dot(point - s[0], along) / dot(along, along).max(1e-12);
        (s[0] + along * t.clamp(0.0, 1.0) - point).length()
    };
    let distances = [0, 1].map(|k| to_segment(first[k], second).min(to_segment(second[k], first)));
    distances[0].min(distances[1])
}

#[derive(Clone, Copy, Debug)]
enum Owner {
    Edge([usize; 2]),
    Mark(usize),
    Text,
}

struct Ink {
    owner: Owner,
    outline: Vec<Xy>,
    bounds: Rect,
}

fn inks(drawing: &Drawing) -> Vec<Ink> {
    let ink = |owner, outline: Vec<Xy>| {
        let start = Rect::between(outline[0], outline[0]);
        let bounds = outline.iter().fold(start, |rect, &p| rect.including(p));
        Ink {
            owner,
            outline,
            bounds,
        }
    };
    let text = |words: &str, centre: Xy| {
        let size = xy(lettering::width(words), lettering::LINE_HEIGHT);
        let Rect { min, max } = Rect::around(centre, size);
        let corners = vec![min, xy(min.x, max.y), max, xy(max.x, min.y), min];
        ink(Owner::Text, corners)
    };
    let edge = |edge: &Edge| ink(Owner::Edge(edge.nodes), polyline(&edge.path));
    let mut inks: Vec<_> = drawing.edges.iter().map(edge).collect();
    inks.extend(drawing.title.iter().map(|&(line, at)| text(line, at)));
    for (node, vertex) in drawing.nodes() {
        let angles = (0..=12).map(|k| f64::from(k) * std::f64::consts::PI / 6.0);
        let circle = angles.map(|a| vertex.at + xy(a.cos(), a.sin()) * node.radius());
        inks.push(ink(Owner::Mark(vertex.node), circle.collect()));
        if !node.label.is_empty() {
            inks.push(text(&node.label, vertex.label.centre()));
        }
    }
    inks
}

fn assert_nothing_overlaps(_: &Cluster, drawing: &Drawing) {
    const ROOM: f64 = 1.0;
    let mut inks = inks(drawing);
    inks.sort_by(|a, b| a.bounds.min.x.total_cmp(&b.bounds.min.x));
    let holds = |rect: Rect, p: Xy| rect.including(p).size() == rect.size();
    let page = Rect::between(xy(0.0, 0.0), drawing.size);
    for (k, a) in inks.iter().enumerate() {
        assert!(holds(page, a.bounds.min) && holds(page, a.bounds.max));
        let near = inks[k + 1..]
            .iter()
            .take_while(|b| b.bounds.min.x < a.bounds.max.x + ROOM)
            .filter(|b| b.bounds.min.y < a.bounds.max.y + ROOM)
            .filter(|b| a.bounds.min.y < b.bounds.max.y + ROOM);
        for b in near {
            let shared = match (a.owner, b.owner) {
                (Owner::Edge(ends), Owner::Mark(node)) | (Owner::Mark(node), Owner::Edge(ends))
                    if ends.contains(&node) =>
                {
                    continue;
                }
                (Owner::Edge(these), Owner::Edge(those)) => {
                    these.into_iter().find(|node| those.contains(node))
                }
                _ => None,
            };
            for (solid, other) in [(a, b), (b, a)] {
                let is_solid = !matches!(solid.owner, Owner::Edge(_));
                assert!(!(is_solid && holds(solid.bounds, other.outline[0])));
            }
            for s in a.outline.windows(2) {
                for t in b.outline.windows(2) {
                    let apart = match shared.map(|node| drawing.vertices[node].at) {
                        None => segment_distance(s, t) >= ROOM,
                        Some(at) => {
                            // Edges with an end in common may be tangent there, and meet nowhere else.
                            let ends_there = |s: &[Xy]| s.iter().any(|&p| (p - at).length() < 1e-6);
                            (ends_there(s) && ends_there(t)) || segment_distance(s, t) > 1e-6
                        }
                    };
                    assert!(apart, "{:?} meets {:?} near {}", a.owner, b.owner, s[0]);
                }
            }
        }
    }
}

#[test]
fn nothing_overlaps_in_a_dual_graph() {
    for_random_drawings(Diagram::DualGraph, Condense::None, assert_nothing_overlaps);
}

#[test]
fn nothing_overlaps_in_an_enriques_diagram() {
    for_random_drawings(Diagram::Enriques, Condense::None, assert_nothing_overlaps);
}

#[test]
fn a_condensed_diagram_accounts_for_every_point() {
    for &diagram in Diagram::ALL {
        for_random_drawings(diagram, Condense::Chains, |cluster, drawing| {
            assert_nothing_overlaps(cluster, drawing);
            let points = drawing.nodes().map(|(node, _)| match node.mark {
                Mark::Stretch => node
                    .label
                    .trim_matches(|c: char| !c.is_ascii_digit())
                    .parse()
                    .unwrap(),
                mark => usize::from(mark != Mark::Arrow),
            });
            assert_eq!(points.sum::<usize>(), cluster.len());
        });
    }
}

/// The edges that the paths really join, and that each arrow points away from its point.
fn assert_edges(cluster: &Cluster, drawing: &Drawing, mut expected: Vec<[usize; 2]>) {
    for (arrow, branch) in (cluster.len()..).zip(cluster.fixed_branches()) {
        expected.push([branch.meets.unwrap().index(), arrow]);
    }
    let mut drawn = Vec::new();
    for edge in &drawing.edges {
        let [from, to] = edge.nodes;
        assert!((edge.path.start - drawing.vertices[from].at).length() < 0.02);
        assert!((edge.path.end() - drawing.vertices[to].at).length() < 0.02);
        assert_ne!(drawing.tree.nodes[from].mark, Mark::Arrow);
        assert!(dot(tangents(&edge.path)[1], drawing.vertices[to].heading) > 0.9999);
        drawn.push([from.min(to), from.max(to)]);
    }
    drawn.sort_unstable();
    expected.sort_unstable();
    assert_eq!(drawn, expected);
}

/// The unit tangents at the start and at the end.
fn tangents(path: &Path) -> [Xy; 2] {
    let mut points = vec![path.start];
    for stroke in &path.strokes {
        points.extend(stroke.controls.into_iter().flatten().chain([stroke.end]));
    }
    [0, points.len() - 2]
        .map(|k| points[k + 1] - points[k])
        .map(|vector| vector * (1.0 / vector.length()))
}

#[test]
fn a_dual_graph_joins_the_curves_that_meet() {
    for_random_drawings(Diagram::DualGraph, Condense::None, |cluster, drawing| {
        let edges = cluster.dual_graph().into_iter();
        let edges = edges.map(|(p, q)| [p.index(), q.index()]);
        assert_edges(cluster, drawing, edges.collect());
    });
}

#[test]
fn an_enriques_diagram_keeps_the_rules() {
    for_random_drawings(Diagram::Enriques, Condense::None, |cluster, drawing| {
        let edge = |p| Some([cluster.parent(p)?.index(), p.index()]);
        let edges = cluster.points().filter_map(edge);
        assert_edges(cluster, drawing, edges.collect());
        let into = |node: usize| drawing.edges.iter().find(|edge| edge.nodes[1] == node);
        for point in cluster.points().skip(1) {
            let (edge, parent) = (into(point.index()).unwrap(), cluster.parent(point).unwrap());
            let other = cluster.proximate_to(point).nth(1);
            let is_segment = matches!(edge.path.strokes[..], [one] if one.controls.is_none());
            assert_eq!(is_segment || edge.dashed, other.is_some());
            let mark = drawing.tree.nodes[point.index()].mark;
            assert_eq!(mark == Mark::Filled, other.is_some());
            if let Some(before) = into(parent.index()) {
                let cosine = dot(tangents(&before.path)[1], tangents(&edge.path)[0]);
                let expected = if other == cluster.parent(parent) {
                    0.0
                } else {
                    1.0
                };
                assert!((cosine - expected).abs() < 1e-6, "at point {point}");
            }
        }
    });
}
