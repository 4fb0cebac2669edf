//! The names of the variables and of the field's generator, taken from a text.

use std::borrow::Cow;

use super::lexer::{Kind, Lexer};
use super::literal::digit_count;
use super::names::{Names, index_length, subscript, word_length};
use super::place::quoted;
use super::ring::{invalid_ring, not_a_minimal_polynomial};
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::Ring;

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

impl Ring {
    /// The ring of the variables that `texts` use, which are x and y whenever those fit.
    ///
    /// An inferred name is a letter or the name of a Greek one, with or without an index. Texts
    /// that use more than two names get a ring too, so that parsing them reports the third.
    pub fn infer(
        texts: &[&str],
        minimal_polynomial: Option<&str>,
        budget: &Budget,
    ) -> Result<Self> {
        let size = texts
            .iter()
            .fold(0, |size, text| text.len().saturating_add(size));
        budget.admit(Limit::TextSize, size as u64)?;
        let generator = minimal_polynomial
            .map(|text| generator_name(text, budget))
            .transpose()?;
        let generator = generator.as_deref();
        let mut census = Census::default();
        let plain = texts
            .iter()
            .all(|text| is_plainly_in_x_and_y(text, generator));
        for text in texts.iter().filter(|_| !plain) {
            let names = Names {
                variables: ["", ""],
                roots: generator.as_slice(),
            };
            for_each_word(text, names, budget, |word, after| {
                census.count(word, after, &names)
            })?;
        }
        let mut found = census.names()?;
        // With three names or more, x and y are the ones to keep.
        found.sort_by_key(|name| !matches!(*name, "x" | "y"));
        found.truncate(2);
        let stem = |name: &str| {
            name.trim_end_matches(|c: char| !c.is_alphabetic())
                .to_owned()
        };
        found.sort_by_key(|name| (*name != "x", stem(name), name.len(), *name));
        let variables = match found[..] {
            [first, second] => [first, second],
            [only] if only != "x" && only != "y" => [only, "y"],
            _ => ["x", "y"],
        };
        Self::new(variables, minimal_polynomial, budget)
    }
}

/// Whether the only names are x, y and the generator. The loops have no branch, to be vectorised.
fn is_plainly_in_x_and_y(text: &str, generator: Option<&str>) -> bool {
    let bytes = text.as_bytes();
    let root = generator
        .filter(|name| name.len() == 1)
        .map_or(b'x', |name| name.as_bytes()[0]);
    let foreign = |byte: u8| (byte >= b'A') & (byte != b'^') & (byte != root) & (byte & !1 != b'x');
    let indexed =
        |(&byte, &next): (&u8, &u8)| (byte >= b'x') & (next.is_ascii_digit() | (next == b'('));
    let pairs = bytes.iter().zip(bytes.get(1..).unwrap_or(&[]));
    !bytes
        .iter()
        .fold(false, |found, &byte| found | foreign(byte))
        && !pairs.fold(false, |found, pair| found | indexed(pair))
}

/// Shows `visit` each word that is not a label, a keyword or in `names`, and the text after it.
/// It stops quietly at a syntax error, which parsing will report.
fn for_each_word(
    text: &str,
    names: Names,
    budget: &Budget,
    mut visit: impl FnMut(&str, &str),
) -> Result<()> {
    let mut scan = || {
        let mut lexer = Lexer::new(text, names)?;
        while lexer.token.kind != Kind::End {
            budget.spend(16)?;
            let (kind, rest) = (lexer.token.kind, lexer.rest());
            // A heading starts its line or follows a separator; looking elsewhere costs time.
            let before = text[..lexer.token.start]
                .bytes()
                .next_back()
                .unwrap_or(b' ');
            let may_head = lexer.token.spaced || b" ,;=(<".contains(&before);
            if may_head
                && (lexer.accept_label()? || lexer.accept_keyword()? || lexer.accept_ring()?)
            {
                continue;
            }
            if kind == Kind::Word {
                let (word, after) = rest.split_at(word_length(rest));
                budget.spend(16 * word.len())?;
                visit(word, after);
            }
            lexer.advance()?;
        }
        Ok(())
    };
    scan().or_else(|error: Error| match error.kind() {
        ErrorKind::Syntax => Ok(()),
        _ => Err(error),
    })
}

/// Whether a letter with these digits, before this text, cannot be Singular's short power.
fn digits_are_an_index(digits: &str, after: &str) -> bool {
    let raised = ["^", "**", "²", "³"]
        .iter()
        .any(|sign| after.trim_start().starts_with(sign));
    digits == "1" || digits.starts_with('0') || raised
}

/// The first few names that a text uses, under each of the two readings of `x2`.
#[derive(Default)]
struct Census {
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
    fn count(&mut self, word: &str, after: &str, names: &Names) {
        let word = word.strip_prefix('\\').unwrap_or(word);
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

    fn names(&self) -> Result<Vec<&str>> {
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

pub(super) fn in_minimal_polynomial(error: Error) -> Error {
    error.within("in the minimal polynomial")
}

/// The name in which a minimal polynomial is written: its first word, less a short exponent.
pub(super) fn generator_name(text: &str, budget: &Budget) -> Result<String> {
    budget.admit(Limit::TextSize, text.len() as u64)?;
    let mut name = None;
    for_each_word(text, Names::default(), budget, |word, after| {
        name.get_or_insert_with(|| {
            let word = word.strip_prefix('\\').unwrap_or(word);
            let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
            if stem.chars().count() == 1 && !digits_are_an_index(&word[stem.len()..], after) {
                return stem.to_owned();
            }
            word.replace(['{', '}'], "")
        });
    })?;
    name.ok_or_else(|| not_a_minimal_polynomial(text))
}
