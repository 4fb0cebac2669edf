//! What systems write before generators: `ideal I =`, `_[1]=`, `R.ideal(`, `ideal<R |`.

use super::lexer::{Kind, Lexer};
use super::names::{is_word_character, word_length};
use crate::error::Result;

const KEYWORDS: [&str; 10] = [
    "ideal",
    "Ideal",
    "monomialIdeal",
    "PolynomialIdeal",
    "matrix",
    "Matrix",
    "\\texttt{ideal}{}",
    "\\text{ideal}",
    "\\mathrm{ideal}",
    "\\operatorname{ideal}",
];

/// How Magma starts to print an ideal; the generators follow the word `basis:`.
const MAGMA_PREAMBLE: &str = "Ideal of Polynomial ring of rank 2 over Rational Field";

fn past_spaces(text: &str) -> &str {
    text.trim_start_matches([' ', '\t'])
}

/// Singular's types, of which a plain list has the first two.
const TYPES: [&str; 6] = ["ideal ", "poly ", "int ", "bigint ", "number ", "def "];

/// What stands before `=` or `:=`, if it could be a name.
#[derive(Clone, Copy)]
pub(super) struct Label<'a> {
    /// With its index, as in `I[1]`.
    pub name: &'a str,
    /// The variables in `f(x, y)`.
    pub arguments: Option<&'a str>,
    /// One of [`TYPES`].
    pub kind: Option<&'static str>,
    /// Whether `:=` or a type says that this defines the name.
    pub is_definition: bool,
    /// Whether it is made of the ring's names, as in `y = x^2`, which must not be read as `x^2`.
    pub is_equation: bool,
    pub length: usize,
}

impl<'a> Lexer<'a> {
    /// A label such as `f =`, `ideal I =`, `I[1]=` or `f(x, y) :=`, or the same before an equation.
    pub fn heading(&self) -> Option<Label<'a>> {
        if !matches!(
            self.token.kind,
            Kind::Word | Kind::Name { .. } | Kind::Other
        ) {
            return None;
        }
        let text = self.rest();
        if let [b'x' | b'y', b'^' | b'*', ..] = text.as_bytes() {
            return None;
        }
        let kind = TYPES.into_iter().find(|word| text.starts_with(word));
        let name = past_spaces(&text[kind.map_or(0, str::len)..]);
        let bare = name.strip_prefix(['%', '\\']).unwrap_or(name);
        let rest = bare.trim_start_matches(|c| is_word_character(c) || c == '{' || c == '}');
        let word = &name[..name.len() - rest.len()];
        let listed = rest.starts_with('[');
        let argument = |c| is_word_character(c) || c == ',' || c == ' ';
        let (arguments, rest) = match rest.strip_prefix(['(', '[']) {
            Some(inside) => {
                let after = inside.trim_start_matches(argument);
                let arguments = Some(&inside[..inside.len() - after.len()]);
                (
                    arguments.filter(|names| names.contains(char::is_alphabetic)),
                    after.strip_prefix([')', ']'])?,
                )
            }
            None => (None, rest),
        };
        let whole = &name[..name.len() - rest.len()];
        let rest = past_spaces(rest);
        let after = rest.strip_prefix(":=").or(rest.strip_prefix('='))?;
        (!word.is_empty() && !after.starts_with('=')).then(|| Label {
            name: if arguments.is_some() { word } else { whole },
            arguments,
            kind,
            is_definition: kind.is_some() || rest.starts_with(':'),
            is_equation: kind.is_none()
                && (self.names.spell(whole) || (!listed && self.names.spell(word))),
            length: text.len() - after.len(),
        })
    }

    /// The length of a label that a plain list may have, if one is here.
    pub fn label(&self) -> Option<usize> {
        let is_plain = |label: &Label| label.kind.is_none_or(|kind| TYPES[..2].contains(&kind));
        let label = self
            .heading()
            .filter(|label| !label.is_equation && is_plain(label));
        label.map(|label| label.length)
    }

    /// Goes past a label, if one is here.
    pub fn accept_label(&mut self) -> Result<bool> {
        let Some(length) = self.label() else {
            return Ok(false);
        };
        self.skip(length, Kind::Other)?;
        Ok(true)
    }

    /// Goes past a word such as `ideal` or `R.ideal`, if one is here.
    pub fn accept_keyword(&mut self) -> Result<bool> {
        if !matches!(self.token.kind, Kind::Word | Kind::Name { .. }) {
            return Ok(false);
        }
        let text = self.rest();
        let method = text[word_length(text)..].strip_prefix('.').unwrap_or(text);
        let rest = match text.strip_prefix(MAGMA_PREAMBLE) {
            Some(rest) => {
                let mut colons = rest.char_indices().take(200).filter(|(_, c)| *c == ':');
                let colon = colons.find(|(at, _)| rest[..*at].ends_with("asis"));
                colon.map(|(at, _)| &rest[at + 1..])
            }
            None => KEYWORDS.iter().find_map(|keyword| {
                let rest = method.strip_prefix(keyword)?;
                let whole = keyword.ends_with('}') || !rest.starts_with(is_word_character);
                let operand = past_spaces(rest).starts_with(['^', '*', '/', '+', '-']);
                (whole && !operand && !self.names.spell(keyword)).then_some(rest)
            }),
        };
        if let Some(rest) = rest {
            self.skip(text.len() - rest.len(), Kind::Other)?;
        }
        Ok(rest.is_some())
    }

    /// Goes past the ring in Magma's `ideal<R | x, y>` and Oscar's `ideal(R, [x, y])`.
    pub fn accept_ring(&mut self) -> Result<bool> {
        let rest = past_spaces(&self.text[self.token.end..]);
        let oscar = rest
            .strip_prefix(',')
            .filter(|list| list.trim_start().starts_with('['));
        let rest = rest
            .strip_prefix('|')
            .or(oscar)
            .filter(|_| self.token.kind == Kind::Word);
        if let Some(rest) = rest {
            self.skip(self.rest().len() - rest.len(), Kind::Other)?;
        }
        Ok(rest.is_some())
    }
}
