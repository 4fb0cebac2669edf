//! The words of a text, and the names of variables that they are made of.

use std::borrow::Cow;

use super::definitions::is_function;
use super::heading::Label;
use super::lexer::{Kind, Lexer};
use super::literal::digit_count;
use super::names::{Names, index_length, is_word_character, subscript, word_length};
use super::place::quoted;
use super::ring::invalid_ring;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};

/// The only names of several letters that are inferred; any other word is a product of letters.
const GREEK: [&str; 23] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    "varphi",
];

/// So many names of one word are looked at.
const LONGEST_PRODUCT: usize = 64;

/// Letters that stand for numbers in some system.
const CONSTANTS: [&str; 5] = ["i", "I", "ⅈ", "π", "ℯ"];

pub(super) enum Word<'a> {
    Label(Label<'a>),
    /// A word that is made of the given names.
    Known(&'a str),
    /// Any other, with the text after it.
    Unknown(&'a str, &'a str),
}

pub(super) fn is_greek(name: &str) -> bool {
    GREEK.contains(&name) || name.starts_with(|c| ('α'..='ω').contains(&c))
}

/// Shows `visit` each word that is not a keyword or a function. It stops quietly at a syntax error,
/// which parsing will report.
pub(super) fn for_each_word<'a>(
    text: &'a str,
    names: Names<'a>,
    budget: &Budget,
    mut visit: impl FnMut(Word<'a>),
) -> Result<()> {
    let mut scan = || {
        let mut lexer = Lexer::new(text, names)?;
        while lexer.token.kind != Kind::End {
            budget.spend(16)?;
            let (kind, rest) = (lexer.token.kind, lexer.rest());
            if let Some(label) = lexer.is_at_start().then(|| lexer.heading()).flatten() {
                visit(Word::Label(label));
                lexer.skip(label.length, Kind::Other)?;
                continue;
            }
            // A keyword follows a space or a separator; looking elsewhere costs time.
            let may_head = lexer.token.spaced || lexer.is_at_start();
            if may_head && (lexer.accept_keyword()? || lexer.accept_ring()?) {
                continue;
            }
            if !matches!(kind, Kind::Word | Kind::Name { .. }) {
                lexer.advance()?;
                continue;
            }
            let (word, after) = rest.split_at(word_length(rest));
            budget.spend(16 * word.len())?;
            let stem = word.trim_end_matches(|c| !is_word_character(c) || c.is_ascii_digit());
            let is_curve_name =
                lexer.is_at_start() && after.trim_start_matches(' ').starts_with(": ");
            if kind != Kind::Word && names.spell(word) {
                visit(Word::Known(word));
            } else if !(is_curve_name || (stem.len() > 1 && is_function(stem))) {
                visit(Word::Unknown(word, after));
            }
            lexer.skip(word.len().max(lexer.spelling().len()), Kind::Word)?;
        }
        Ok(())
    };
    scan().or_else(|error: Error| match error.kind() {
        ErrorKind::Syntax => Ok(()),
        _ => Err(error),
    })
}

/// Whether a letter with these digits, before this text, cannot be Singular's short power.
pub(super) fn digits_are_an_index(digits: &str, after: &str) -> bool {
    let raised = ["^", "**", "²", "³"]
        .iter()
        .any(|sign| after.trim_start().starts_with(sign));
    digits == "1" || digits.starts_with('0') || raised
}

/// The first few names that a text uses, under each of the two readings of `x2`.
#[derive(Clone, Default)]
pub(super) struct Census {
    /// With the digits as an exponent.
    short: Vec<String>,
    /// With the digits as part of the name.
    indexed: Vec<String>,
    /// Whether some word can only be a name with an index.
    has_index: bool,
    /// Whether some word has digits between letters, as `x2y` has.
    has_monomial: bool,
}

impl Census {
    pub fn count(&mut self, word: &str, after: &str, names: &Names) {
        let word = word.strip_prefix('\\').unwrap_or(word);
        // A word with three names is no product of two variables, but an unknown statement.
        let has_three_names = || {
            let mut own = Self::default();
            own.count_letters(word, after, names);
            own.short.len() > 2
        };
        if word.len() < 3 || !has_three_names() {
            self.count_letters(word, after, names);
        }
    }

    fn count_letters(&mut self, word: &str, after: &str, names: &Names) {
        let mut rest = word;
        for _ in 0..LONGEST_PRODUCT {
            let Some(letter) = rest.chars().next().filter(|c| c.is_alphabetic()) else {
                return;
            };
            if let Some(mention) = names.mention(rest) {
                rest = &rest[mention.length + mention.exponent_length..];
                continue;
            }
            let long = rest.as_bytes().get(1).is_some_and(u8::is_ascii_lowercase);
            let greek = GREEK.iter().find(|name| long && rest.starts_with(*name));
            let (stem, tail) = rest.split_at(greek.map_or(letter.len_utf8(), |name| name.len()));
            let digits = &tail[..digit_count(tail.as_bytes())];
            let (name, length) = match (subscript(tail), index_length(tail)) {
                (Some((content, length)), _) => (Cow::from(format!("{stem}_{content}")), length),
                (None, length) => (Cow::from(&rest[..stem.len() + length]), length),
            };
            let whole = stem.len() + digits.len() == word.len();
            rest = &tail[length + digits.len()..];
            if !digits.is_empty() {
                self.has_index |= greek.is_some() || (whole && digits_are_an_index(digits, after));
                self.has_monomial |= !whole;
            }
            // A letter that is only ever seen before a bracket may be a function, as in O(x^5).
            let called =
                rest.is_empty() && after.starts_with(['(', '[']) && !matches!(stem, "x" | "y");
            if !called && !CONSTANTS.contains(&&*name) {
                note(&mut self.indexed, &name, digits);
                note(&mut self.short, &name, "");
            }
        }
    }

    pub fn names(&self) -> Result<Vec<&str>> {
        if let ([stem], [first, second], false) = (
            &self.short[..],
            &self.indexed[..],
            self.has_index || self.has_monomial,
        ) && first != stem
            && second != stem
        {
            return Err(invalid_ring(format!(
                "{} and {} may be two variables or powers of one; name the variables, or write `^`",
                quoted(first),
                quoted(second)
            )));
        }
        let indexed = self.has_index && (self.indexed.len() <= 2 || !self.has_monomial);
        let names = if indexed { &self.indexed } else { &self.short };
        Ok(names.iter().map(String::as_str).collect())
    }
}

fn note(names: &mut Vec<String>, stem: &str, digits: &str) {
    if names.len() < 8
        && !names
            .iter()
            .any(|name| name.strip_prefix(stem) == Some(digits))
    {
        names.push([stem, digits].concat());
    }
}
