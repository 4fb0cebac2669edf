//! Singular: basepoints.lib, the module's table, the manual's tables and a check of each example.

mod procedure;
mod shape;

use std::fs;

use basepoints::operations::TOPICS;

use crate::text::wrapped;
use crate::{File, NOTICE, operations};
use procedure::Procedure;

const TEMPLATE: &str = "bindings/singular/src/basepoints.lib.in";
const MANUAL: &str = "docs/singular.md";

fn read(path: &str) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("cannot read {path}: {error}"))
}

/// Text inside a string of Singular.
fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}

/// `label`, and beside it `text` in lines that start at `column`.
fn beside(label: &str, text: &str, column: usize) -> String {
    let lines = wrapped(text, &" ".repeat(column), 79);
    match label.len() < column {
        true => format!("{label}{}", &lines[label.len()..]),
        false => format!("{label}\n{lines}"),
    }
}

/// The procedures and operators under each heading.
fn topics() -> impl Iterator<Item = (&'static str, Vec<Procedure>)> {
    TOPICS.iter().map(|topic| {
        let in_hosts = topic.operations.iter().filter(|o| o.is_in_hosts);
        (topic.title, in_hosts.map(Procedure::new).collect())
    })
}

fn library() -> String {
    let (mut operators, mut summaries, mut procedures) = <(String, String, String)>::default();
    let rule = "/".repeat(79);
    for (title, all) in topics() {
        procedures += &format!("\n{rule}\n// {title}\n{rule}\n");
        for procedure in all {
            let usage = format!(" {};", procedure.usage());
            if procedure.operation.operator.is_some() {
                let help = crate::text::description(procedure.operation);
                operators += &beside(&usage, &help, 10);
            } else {
                summaries += &format!("{usage:37} {}\n", procedure.summary());
                procedures += &procedure.definition();
            }
        }
    }
    let text = read(TEMPLATE)
        .replace("@OPERATORS@", &escaped(&operators))
        .replace("@SUMMARIES@\n", &escaped(&summaries))
        .replace("@PROCEDURES@\n", &procedures);
    format!("// {NOTICE}\n// What is not an operation comes from src/basepoints.lib.in.\n{text}")
}

fn table() -> String {
    let entries: String = operations().map(|o| Procedure::new(o).entry()).collect();
    format!(
        "// {NOTICE}\n#include \"operations.hpp\"\n\nnamespace basepoints {{\n\n\
         // Each has its name for bp_call, its parameters, how many are required, and its result:\n\
         // a shape or an adapter, and whether it needs a ring.\n\
         const std::map<std::string, Operation> &operations() {{\n  \
         static const std::map<std::string, Operation> all = {{\n{entries}  }};\n  \
         return all;\n}}\n\n}} // namespace basepoints\n"
    )
}

fn checks() -> String {
    let all: String = operations().map(|o| Procedure::new(o).check()).collect();
    format!(
        "// {NOTICE}\n// The example of each operation has a type that its help names.\n\
         ring R = 0,(x,y),ds;\n{all}"
    )
}

/// The page as it is, with the tables after the notice written anew.
fn manual() -> String {
    let (page, notice) = (read(MANUAL), format!("<!-- From here on: {NOTICE} -->\n"));
    let mut text = page.split(&notice).next().unwrap_or_default().to_owned() + &notice;
    for (title, all) in topics() {
        text += &format!("\n| {title} | Returns | |\n|---|---|---|\n");
        for p in all {
            let summary = p.summary().replace('|', "\\|");
            text += &format!("| `{}` | {} | {summary} |\n", p.usage(), p.shape.types[0]);
        }
    }
    text
}

pub fn files() -> Vec<File> {
    vec![
        ("bindings/singular/basepoints.lib".into(), library()),
        ("bindings/singular/src/table.cpp".into(), table()),
        ("bindings/singular/tests/examples.sing".into(), checks()),
        (MANUAL.into(), manual()),
    ]
}
