//! Polynomials from and to text. docs/input.md states what is read and what is refused.

mod brackets;
mod census;
mod cost;
mod decode;
mod definitions;
mod evaluate;
mod expression;
mod field;
mod forms;
mod gap;
mod heading;
mod infer;
mod lexer;
mod list;
mod literal;
mod names;
mod parametrisation;
mod parse;
mod pasted;
mod place;
mod plain;
mod print;
mod ring;
mod ring_line;
mod short;
mod single;
mod terms;
mod word_terms;

pub use decode::decode_text;
pub(crate) use infer::infer_for_forms;
pub(crate) use parametrisation::parse_parametrisation;
pub(crate) use parse::{parse_number, parse_point, parse_univariate};
pub(crate) use pasted::bare_json;
pub(crate) use print::{format_number, format_univariate};
pub use single::Polynomial;
pub use terms::IdealBuilder;
