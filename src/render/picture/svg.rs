//! A drawing as SVG.

use super::geometry::{Anchor, Path, Xy, rounded};
use super::layout::Drawing;
use super::lettering::{BASELINE, FONT_SIZE, is_negative_number};
use super::options::Diagram;
use super::tree::{DOT_RADIUS, Mark, RING_RADIUS};
use crate::budget::Budget;
use crate::error::Result;

/// Print size is too small for a screen.
const PIXELS_PER_POINT: f64 = 1.75;

/// The image brings its own white ground, since it cannot know the colour of the page it is on.
/// It has no style sheet and no ids, which would leak into a notebook that inlines it.
pub(super) fn image(drawing: &Drawing, budget: &Budget) -> Result<String> {
    let (width, height) = (rounded(drawing.size.x), rounded(drawing.size.y));
    let name = match drawing.tree.diagram {
        Diagram::DualGraph => "Dual graph",
        Diagram::Enriques => "Enriques diagram",
    };
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{name}\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"4\" fill=\"white\"/>\n\
         <g fill=\"none\" stroke=\"black\" stroke-width=\"0.5\" stroke-linejoin=\"round\">\n",
        (width * PIXELS_PER_POINT).ceil(),
        (height * PIXELS_PER_POINT).ceil(),
    );
    for edge in &drawing.edges {
        budget.spend(1024)?;
        let dashes = if drawing.tree.is_dotted(edge.nodes) {
            " stroke-dasharray=\"0.1 2.4\" stroke-width=\"1\" stroke-linecap=\"round\""
        } else if edge.dashed {
            " stroke-dasharray=\"2 2\""
        } else {
            ""
        };
        svg += &format!("<path d=\"{}\"{dashes}/>\n", path(&edge.path));
    }
    for (node, vertex) in drawing.nodes() {
        budget.spend(1024)?;
        if node.dicritical {
            svg += &circle(vertex.at, RING_RADIUS, "white");
        }
        let dot = if node.is_origin { square } else { circle };
        match node.mark {
            Mark::Filled => svg += &dot(vertex.at, DOT_RADIUS, "black"),
            Mark::Hollow => svg += &dot(vertex.at, DOT_RADIUS, "white"),
            Mark::Arrow => {
                let [a, b, c] = vertex.arrowhead();
                svg += &format!("<polygon points=\"{a} {b} {c}\" fill=\"black\"/>\n");
            }
            Mark::Blank | Mark::Stretch => {}
        }
    }
    svg += &format!(
        "</g>\n<g fill=\"black\" font-size=\"{FONT_SIZE}\" \
         font-family=\"'Latin Modern Roman', 'Times New Roman', Times, serif\">\n"
    );
    let titles = drawing.title.iter();
    let titles = titles.map(|&(line, centre)| (line, (centre, Anchor::Middle)));
    let labels = drawing.nodes();
    let labels = labels.map(|(node, vertex)| (&node.label[..], vertex.label_anchor()));
    for (words, (at, anchor)) in titles.chain(labels).filter(|(words, _)| !words.is_empty()) {
        budget.spend(512 + 16 * words.len())?;
        let anchor = match anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        svg += &format!(
            "<text x=\"{}\" y=\"{}\" text-anchor=\"{anchor}\">{}</text>\n",
            rounded(at.x),
            rounded(at.y + BASELINE),
            escaped(words)
        );
    }
    Ok(svg + "</g>\n</svg>\n")
}

fn path(path: &Path) -> String {
    let mut data = format!("M{}", path.start);
    for stroke in &path.strokes {
        data += &match stroke.controls {
            Some([a, b]) => format!(" C{a} {b} {}", stroke.end),
            None => format!(" L{}", stroke.end),
        };
    }
    data
}

fn circle(centre: Xy, radius: f64, fill: &str) -> String {
    let (x, y) = (rounded(centre.x), rounded(centre.y));
    format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{fill}\"/>\n")
}

fn square(centre: Xy, radius: f64, fill: &str) -> String {
    let (x, y, side) = (
        rounded(centre.x - radius),
        rounded(centre.y - radius),
        2.0 * radius,
    );
    format!("<rect x=\"{x}\" y=\"{y}\" width=\"{side}\" height=\"{side}\" fill=\"{fill}\"/>\n")
}

fn escaped(text: &str) -> String {
    if is_negative_number(text) {
        return text.replace('-', "&#8722;");
    }
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
