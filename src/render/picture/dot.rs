//! A drawing as a Graphviz graph.

use super::geometry::{Xy, rounded, xy};
use super::layout::Drawing;
use super::lettering::FONT_SIZE;
use super::tree::{DOT_RADIUS, Mark};
use crate::budget::Budget;
use crate::error::Result;

/// Graphviz's type and arrows are made for a larger scale than print.
const SCALE: f64 = 1.5;

/// The engine `nop2` keeps the positions that it is given. Without that line, Graphviz finds its own.
pub(super) fn graph(drawing: &Drawing, budget: &Budget) -> Result<String> {
    let at = |point: Xy| xy(point.x, drawing.size.y - point.y) * SCALE;
    let font = FONT_SIZE * SCALE;
    let mut dot = format!(
        "graph dual {{\n  layout=nop2;\n  node [shape=point, width={}, fontsize={font}];\n",
        rounded(2.0 * DOT_RADIUS * SCALE / 72.0)
    );
    for (k, &(line, centre)) in drawing.title.iter().enumerate() {
        budget.spend(512 + 16 * line.len())?;
        dot += &format!(
            "  title{k} [shape=plain, label=\"{}\", pos=\"{}\"];\n",
            escaped(line),
            at(centre)
        );
    }
    for (node, vertex) in drawing.nodes() {
        budget.spend(1024 + 16 * node.label.len())?;
        dot += &format!("  {} [pos=\"{}\"", vertex.node, at(vertex.at));
        if !node.label.is_empty() {
            let (label, centre) = (escaped(&node.label), at(vertex.label.centre()));
            dot += &format!(", xlabel=\"{label}\", xlp=\"{centre}\"");
        }
        if node.is_origin {
            dot += ", shape=square, style=filled, fillcolor=black, fixedsize=true, label=\"\"";
        }
        dot += match node.mark {
            Mark::Arrow | Mark::Blank | Mark::Stretch => ", color=transparent];\n",
            _ if node.dicritical => ", peripheries=2];\n",
            _ => "];\n",
        };
    }
    for edge in &drawing.edges {
        budget.spend(1024)?;
        let mut spline = vec![edge.path.start];
        for stroke in &edge.path.strokes {
            let ends = [spline[spline.len() - 1], stroke.end];
            spline.extend(stroke.controls.unwrap_or(ends));
            spline.push(stroke.end);
        }
        let [from, to] = edge.nodes;
        dot += &format!("  {from} -- {to} [");
        if drawing.tree.is_dotted(edge.nodes) {
            dot += "style=dotted, ";
        }
        if drawing.tree.nodes[to].mark == Mark::Arrow {
            let tip = drawing.vertices[to].arrowhead()[0];
            dot += &format!("dir=forward, arrowsize=0.7, pos=\"e,{} ", at(tip));
        } else {
            dot += "pos=\"";
        }
        let spline: Vec<_> = spline.iter().map(|&point| at(point).to_string()).collect();
        dot += &format!("{}\"];\n", spline.join(" "));
    }
    Ok(dot + "}\n")
}

fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}
