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

impl Lexer<'_> {
    /// The length of a label such as `f =`, `ideal I =`, `I[1]=` or `f(x, y) :=`, if one is here.
    pub fn label(&self) -> Option<usize> {
        if !matches!(
            self.token.kind,
            Kind::Word | Kind::Name { .. } | Kind::Other
        ) {
            return None;
        }
        let text = self.rest();
        let typed = ["ideal ", "poly "]
            .iter()
            .find_map(|word| text.strip_prefix(word));
        let name = typed.map_or(text, past_spaces);
        let bare = name.strip_prefix(['%', '\\']).unwrap_or(name);
        let rest = bare.trim_start_matches(|c| is_word_character(c) || c == '{' || c == '}');
        let word = &name[..name.len() - rest.len()];
        let listed = rest.starts_with('[');
        let argument = |c| is_word_character(c) || c == ',' || c == ' ';
        let rest = match rest.strip_prefix(['(', '[']) {
            Some(arguments) => arguments
                .trim_start_matches(argument)
                .strip_prefix([')', ']'])?,
            None => rest,
        };
        let rest = past_spaces(rest);
        let after = rest.strip_prefix(":=").or(rest.strip_prefix('='))?;
        // `y = x^2` is an equation, which must not be read as `x^2`.
        let whole = past_spaces(&name[..name.len() - rest.len()]).trim_end();
        let equation =
            typed.is_none() && (self.names.spell(whole) || (!listed && self.names.spell(word)));
        (!word.is_empty() && !equation && !after.starts_with('='))
            .then_some(text.len() - after.len())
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
