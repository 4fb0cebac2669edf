//! Tables for the terminal.

mod cluster;
mod topology;

use std::fmt::Display;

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
        let width = |k: usize| {
            self.rows
                .iter()
                .filter_map(|row| row.get(k))
                .map(|cell| cell.chars().count())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<_> = (0..self.rows[0].len()).map(width).collect();
        for row in &self.rows {
            let padded = row
                .iter()
                .zip(&widths)
                .map(|(cell, width)| " ".repeat(width - cell.chars().count()) + cell);
            writeln!(f, "{}", joined(padded, "  ").trim_end())?;
        }
        Ok(())
    }
}

/// Right-aligned columns under the first of `rows`, with none left out.
pub(crate) fn columns(rows: Vec<Vec<String>>) -> impl Display {
    Table { rows }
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
