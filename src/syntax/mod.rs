//! Polynomials from and to text. docs/input.md states what is read and what is refused.

mod cost;
mod decode;
mod evaluate;
mod expression;
mod gap;
mod heading;
mod infer;
mod lexer;
mod list;
mod literal;
mod names;
mod parse;
mod place;
mod plain;
mod print;
mod ring;
mod terms;

pub use decode::decode_text;
pub(crate) use parse::{parse_number, parse_univariate};
pub(crate) use print::{format_number, format_univariate};
pub use terms::IdealBuilder;
