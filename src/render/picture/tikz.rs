//! A drawing as TikZ.

use super::geometry::{Anchor, Xy, rounded, xy};
use super::layout::Drawing;
use super::lettering::{BASELINE, FONT_SIZE, LINE_HEIGHT, is_negative_number};
use super::tree::{DOT_RADIUS, Mark, RING_RADIUS};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};

/// TeX's lengths end at 16384 points and a PDF page at 14400. Larger drawings are scaled to this.
const LONGEST_SIDE: f64 = 14000.0;
const LEAST_SCALE: f64 = 0.1;
/// An Enriques diagram of this many points takes 3.8 of the 5 million words of pdfTeX's memory.
const MOST_NODES: usize = 2000;
const MOST_LETTERS: usize = 30_000;

pub(super) fn document(drawing: &Drawing, budget: &Budget) -> Result<String> {
    Ok(format!(
        "\\documentclass[tikz,border=2pt]{{standalone}}\n\\begin{{document}}\n{}\\end{{document}}\n",
        fragment(drawing, budget)?
    ))
}

/// The scale at which TeX can set the drawing.
fn scale(drawing: &Drawing) -> Result<f64> {
    let nodes = &drawing.tree.nodes;
    let titles = drawing.title.iter().map(|(line, _)| line.len());
    let letters: usize = nodes.iter().map(|n| n.label.len()).chain(titles).sum();
    let side = drawing.size.x.max(drawing.size.y);
    let scale = (100.0 * LONGEST_SIDE / side).floor().min(100.0) / 100.0;
    let excess = if nodes.len() > MOST_NODES {
        format!(
            "{MOST_NODES} points and arrows, and this has {}",
            nodes.len()
        )
    } else if letters > MOST_LETTERS {
        format!("{MOST_LETTERS} bytes of text, and this has {letters}")
    } else if scale < LEAST_SCALE {
        let most = LONGEST_SIDE / LEAST_SCALE;
        format!("{most} pt a side before scaling, and this has {side:.0}")
    } else {
        return Ok(scale);
    };
    Err(Error::new(
        ErrorKind::Limit,
        format!("TeX limits a picture to {excess}; draw it as svg"),
    ))
}

pub(super) fn fragment(drawing: &Drawing, budget: &Budget) -> Result<String> {
    let scale = scale(drawing)?;
    let at = |point: Xy| xy(point.x, drawing.size.y - point.y) * scale;
    let mut tikz = format!(
        "\\begin{{tikzpicture}}[x=1pt, y=1pt, line width={line}pt, line join=round,\n  \
         point/.style={{circle, draw, fill, inner sep=0pt, minimum size={dot}pt}},\n  \
         free/.style={{point, fill=white}},\n  \
         dicritical/.style={{free, minimum size={ring}pt}},\n  \
         fold/.style={{dash pattern=on {dash}pt off {dash}pt}},\n  \
         weight/.style={{inner sep=0pt, outer sep=0pt, scale={scale}, \
         font=\\fontsize{{{FONT_SIZE}}}{{{LINE_HEIGHT}}}\\selectfont}}]\n",
        line = rounded(0.5 * scale),
        dot = rounded(2.0 * DOT_RADIUS * scale),
        ring = rounded(2.0 * RING_RADIUS * scale),
        dash = rounded(2.0 * scale),
    );
    for edge in &drawing.edges {
        budget.spend(1024)?;
        let style = match (drawing.tree.is_dotted(edge.nodes), edge.dashed) {
            (true, _) => "[dotted, thick]",
            (_, true) => "[fold]",
            _ => "",
        };
        tikz += &format!("  \\draw{style} ({})", at(edge.path.start));
        for stroke in &edge.path.strokes {
            tikz += &match stroke.controls {
                Some([a, b]) => format!(" .. controls ({}) and ({}) ..", at(a), at(b)),
                None => " --".into(),
            };
            tikz += &format!(" ({})", at(stroke.end));
        }
        tikz += ";\n";
    }
    let words = |text: &str, (point, anchor): (Xy, Anchor)| {
        let anchor = match anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        let (point, text) = (at(point + xy(0.0, BASELINE)), escaped(text));
        format!("  \\node[weight, anchor={anchor}] at ({point}) {{{text}}};\n")
    };
    for (node, vertex) in drawing.nodes() {
        budget.spend(1024 + 64 * node.label.len())?;
        let mark = |style: &str| format!("  \\node[{style}] at ({}) {{}};\n", at(vertex.at));
        if node.dicritical {
            tikz += &mark("dicritical");
        }
        match node.mark {
            Mark::Filled if node.is_origin => tikz += &mark("point, rectangle"),
            Mark::Hollow if node.is_origin => tikz += &mark("free, rectangle"),
            Mark::Filled => tikz += &mark("point"),
            Mark::Hollow => tikz += &mark("free"),
            Mark::Arrow => {
                let [a, b, c] = vertex.arrowhead().map(at);
                tikz += &format!("  \\filldraw ({a}) -- ({b}) -- ({c}) -- cycle;\n");
            }
            Mark::Blank | Mark::Stretch => {}
        }
        if !node.label.is_empty() {
            tikz += &words(&node.label, vertex.label_anchor());
        }
    }
    for &(line, centre) in &drawing.title {
        tikz += &words(line, (centre, Anchor::Middle));
    }
    Ok(tikz + "\\end{tikzpicture}\n")
}

/// Letters that LaTeX has only in mathematics, each followed by its code.
const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota
    κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi
    ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega
    ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9
    −- ×\times ·\cdot ±\pm ≤\leq ≥\geq ≠\neq ∞\infty →\to ∈\in ⊂\subset ∪\cup ∩\cap ∅\emptyset
    √\surd ′' ″'' << >> || \\backslash";
/// The letters up to U+017F that LaTeX's default font encoding lacks.
const MISSING_LATIN: &str = "ÐÞðþ÷ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

fn escaped(text: &str) -> String {
    if is_negative_number(text) {
        return format!("${text}$");
    }
    let mut tex = String::new();
    for letter in text.chars() {
        let symbol = || {
            let mut entries = SYMBOLS.split_ascii_whitespace();
            entries.find_map(|entry| entry.strip_prefix(letter))
        };
        match letter {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => tex.extend(['\\', letter]),
            '^' | '~' => tex.extend(['\\', letter, '{', '}']),
            '"' => tex += "\\texttt{\\char34}",
            // These would start ligatures.
            '-' | '`' | '\'' | '!' | '?' => tex.extend([letter, '{', '}']),
            '–' => tex += "--{}",
            '—' => tex += "---{}",
            ' ' | '0'..='9' | 'a'..='z' | 'A'..='Z' => tex.push(letter),
            _ => match (symbol(), letter) {
                (Some(code), _) => tex += &format!("${code}$"),
                (None, ' '..='~' | 'À'..='ſ') if !MISSING_LATIN.contains(letter) => {
                    tex.push(letter)
                }
                // pdfTeX would stop at it.
                _ => tex += &format!("\\ifdefined\\Umathcode {letter}\\else?\\fi{{}}"),
            },
        }
    }
    tex
}
