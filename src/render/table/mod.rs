//! Tables for the terminal.

mod cluster;
mod topology;

use std::fmt::Display;

use crate::budget::Budget;
use crate::error::Result;

/// Columns that are as wide as their widest cell.
struct Table {
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A longer table shows only its ends.
    const MOST_ROWS: usize = 100;
    const END_ROWS: usize = 30;

    /// `row(k)` makes row `k` of `count`, unless it is left out.
    fn new(headings: Vec<String>, count: usize, row: impl Fn(usize) -> Vec<String>) -> Self {
        let mut rows = vec![headings];
        if count <= Self::MOST_ROWS {
            rows.extend((0..count).map(row));
        } else {
            rows.extend((0..Self::END_ROWS).map(&row));
            rows.push(vec!["...".into()]);
            rows.extend((count - Self::END_ROWS..count).map(row));
        }
        Self { rows }
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let text = columns(self.rows.clone(), &Budget::unlimited());
        f.write_str(&text.map_err(|_| std::fmt::Error)?)
    }
}

/// Right-aligned columns under the first of `rows`, with none left out.
pub(crate) fn columns(rows: Vec<Vec<String>>, budget: &Budget) -> Result<String> {
    let (mut widths, mut text) = (vec![0; rows[0].len()], String::new());
    for row in &rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            budget.tick(16 + cell.len())?;
            *width = cell.chars().count().max(*width);
        }
    }
    for row in rows {
        let padded = (row.iter().zip(&widths))
            .map(|(cell, width)| " ".repeat(width - cell.chars().count()) + cell);
        let line = joined(padded, "  ");
        budget.tick(256 + line.len())?;
        text.extend([line.trim_end(), "\n"]);
    }
    Ok(text)
}

fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(separator)
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
