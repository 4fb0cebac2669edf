//! A dual graph as lines for a terminal: each chain on a line, with its branches hanging below.

use std::ops::Range;

use super::tree::{Mark, Node, Tree};
use crate::budget::{Budget, Limit};
use crate::error::Result;

const COLUMNS: usize = 80;
/// The room that a chain gets however far it is indented.
const LEAST_COLUMNS: usize = 32;
const EDGE: &str = " ── ";
const FOLD: &str = " ── …";

/// What is still to be written, from some column on.
enum Pending {
    /// The chains that hang from one vertex.
    Branches(Range<usize>),
    /// A chain, from this station on.
    Rest(usize, usize),
}

pub(super) fn lines(tree: &Tree, title: &str, budget: &Budget) -> Result<String> {
    let mut text = String::new();
    if !title.is_empty() {
        text = format!("{title}\n\n");
    }
    // Columns ascend. The rightmost branch is written first, so no line crosses another.
    let mut pending = vec![(0, Pending::Rest(0, 0))];
    while let Some((indent, next)) = pending.pop() {
        budget.spend(256 + 4 * indent)?;
        budget.admit(Limit::Memory, 2 * (text.len() + 3 * indent) as u64)?;
        let mut margin = vec![' '; indent];
        for (column, waiting) in &pending {
            if matches!(waiting, Pending::Branches(_)) && *column < indent {
                margin[*column] = '│';
            }
        }
        text.extend(margin);
        let (chain, first, lead) = match next {
            Pending::Rest(chain, 0) => (chain, 0, ""),
            Pending::Rest(chain, first) => (chain, first, "… ── "),
            Pending::Branches(chains) if chains.len() == 1 => (chains.start, 0, "└── "),
            Pending::Branches(chains) => {
                pending.push((indent, Pending::Branches(chains.start + 1..chains.end)));
                (chains.start, 0, "├── ")
            }
        };
        text += lead;
        let mut column = indent + columns(lead);
        let rest_column = if first == 0 { column } else { indent };
        let last_column = COLUMNS.max(rest_column + LEAST_COLUMNS) - columns(FOLD);
        let below = pending.len();
        for (k, station) in tree.chains[chain].stations.iter().enumerate().skip(first) {
            let node = &tree.nodes[station.node];
            let word = word(node);
            budget.spend(64 + word.len())?;
            if k > first {
                if column + columns(EDGE) + columns(&word) > last_column {
                    text += FOLD;
                    pending.insert(below, (rest_column, Pending::Rest(chain, k)));
                    break;
                }
                text += EDGE;
                column += columns(EDGE);
            }
            if node.mark == Mark::Arrow && text.ends_with("─ ") {
                // The head joins its shaft.
                text.pop();
            }
            if !station.branches.is_empty() {
                let under = column + (columns(&word) - 1) / 2;
                pending.push((under, Pending::Branches(station.branches.clone())));
            }
            text += &word;
            column += columns(&word);
        }
        text.push('\n');
    }
    Ok(text)
}

fn word(node: &Node) -> String {
    let label = if node.label.is_empty() {
        "o"
    } else {
        &node.label
    };
    match node.mark {
        Mark::Arrow => format!("> {label}"),
        Mark::Stretch => format!("┄{label}┄"),
        _ if node.dicritical => format!("[{label}]"),
        _ => label.into(),
    }
}

/// East Asian letters and emoji take two columns.
fn columns(text: &str) -> usize {
    let is_wide = |c| matches!(c, '\u{2e80}'..='\u{d7a3}' | '\u{1f300}'..='\u{3ffff}');
    text.chars().map(|c| 1 + usize::from(is_wide(c))).sum()
}
