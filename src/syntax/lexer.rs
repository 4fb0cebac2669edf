//! Tokens.

use std::ops::Range;

use super::gap::{self, Preceding};
use super::literal;
use super::names::{Names, is_word_character, word_length};
use super::place::{last_line, quoted, syntax_error};
use crate::error::{Error, Result};

pub(super) const SUPERSCRIPT_DIGITS: [char; 10] =
    ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    /// The token ends with `exponent_length` digits, as in `x2`.
    Name {
        index: usize,
        exponent_length: usize,
    },
    /// A word that is not a name of the ring.
    Word,
    /// A stretch of text whose value is known, by its position in [`Lexer::within`].
    Defined(usize),
    Superscript,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    /// A bracket of either side is known by the character that closes it.
    Open(char),
    Close(char),
    Frac,
    Comma,
    Semicolon,
    Other,
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
    /// Whether anything parts it from the token before.
    pub spaced: bool,
    /// Whether a line break does.
    pub broken: bool,
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub names: Names<'a>,
    pub token: Token,
    previous: Kind,
    /// The stretches that are one token each, and how many have been passed.
    defined: Vec<Range<usize>>,
    passed: usize,
}

impl<'a> Lexer<'a> {
    /// A lexer at the first token.
    pub fn new(text: &'a str, names: Names<'a>) -> Result<Self> {
        Self::within(text, 0..text.len(), names, Vec::new())
    }

    /// A lexer for a part of `text`, in which the `defined` stretches ascend.
    #[inline]
    pub fn within(
        text: &'a str,
        part: Range<usize>,
        names: Names<'a>,
        defined: Vec<Range<usize>>,
    ) -> Result<Self> {
        let mut lexer = Self {
            text: &text[..part.end],
            names,
            token: Token {
                kind: Kind::End,
                start: part.start,
                end: part.start,
                spaced: false,
                broken: false,
            },
            previous: Kind::End,
            defined,
            passed: 0,
        };
        lexer.advance()?;
        Ok(lexer)
    }

    /// The text from the current token on.
    pub fn rest(&self) -> &'a str {
        &self.text[self.token.start..]
    }

    /// The text of the current token.
    pub fn spelling(&self) -> &'a str {
        &self.text[self.token.start..self.token.end]
    }

    /// Takes `length` bytes from the current token on as one token of `kind`, and goes past them.
    pub fn skip(&mut self, length: usize, kind: Kind) -> Result<()> {
        self.token.kind = kind;
        self.token.end = self.token.start + length;
        self.advance()
    }

    /// Goes past the current token if it is of this kind.
    pub fn accept(&mut self, kind: Kind) -> Result<bool> {
        let found = self.token.kind == kind;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    #[inline]
    pub fn advance(&mut self) -> Result<()> {
        let start = self.token.end;
        let Some(kind) = self.plain_token(start) else {
            return self.advance_over_gap();
        };
        self.previous = self.token.kind;
        self.token = Token {
            kind,
            start,
            end: start + usize::from(kind != Kind::End),
            spaced: false,
            broken: false,
        };
        Ok(())
    }

    /// The token at `start`, if it is the end or one character that the next leaves in no doubt.
    fn plain_token(&self, start: usize) -> Option<Kind> {
        if self.passed < self.defined.len() {
            return None;
        }
        Some(match self.text.as_bytes()[start..] {
            [] => Kind::End,
            [b'(' | b'*', b'*', ..] => return None,
            [b'(', ..] => Kind::Open(')'),
            [b')', ..] => Kind::Close(')'),
            [b'*', ..] => Kind::Times,
            [b'^', ..] => Kind::Caret,
            [letter @ (b'x' | b'y'), b'^' | b'*', ..] => {
                let mut names = self.names.variables.iter();
                let index = names.position(|name| name.as_bytes() == [letter])?;
                Kind::Name {
                    index,
                    exponent_length: 0,
                }
            }
            _ => return None,
        })
    }

    fn advance_over_gap(&mut self) -> Result<()> {
        let preceding = match self.token.kind {
            Kind::Number if self.previous != Kind::Caret => Preceding::Coefficient,
            Kind::Number
            | Kind::Name { .. }
            | Kind::Word
            | Kind::Defined(_)
            | Kind::Superscript
            | Kind::Close(_) => Preceding::Operand,
            _ => Preceding::Other,
        };
        let from = self.token.end;
        let gap = gap::skip(self.text, from, preceding, &self.names)?;
        let (kind, length) = match self.defined.get(self.passed) {
            Some(span) if span.start == gap.end => {
                self.passed += 1;
                (Kind::Defined(self.passed - 1), span.len())
            }
            _ => self.classify(gap.end)?,
        };
        self.previous = self.token.kind;
        self.token = Token {
            kind,
            start: gap.end,
            end: gap.end + length,
            spaced: gap.end > from,
            broken: gap.broken,
        };
        if kind == Kind::Number && (gap.broken || from == 0) && self.is_raised_line(preceding) {
            return Err(self.error(
                "a line of bare numbers looks like the exponents or indices of a display in two \
                 dimensions; print on one line (toString in Macaulay2, lprint in Maple, InputForm \
                 in Mathematica), or put commas between generators",
            ));
        }
        Ok(())
    }

    /// Whether the current token may start a statement or an entry of a list.
    pub fn is_at_start(&self) -> bool {
        match self.previous {
            Kind::End | Kind::Comma | Kind::Semicolon | Kind::Open(_) | Kind::Other => true,
            Kind::Plus | Kind::Minus | Kind::Times | Kind::Divide | Kind::Caret => false,
            _ => self.token.broken,
        }
    }

    fn classify(&self, start: usize) -> Result<(Kind, usize)> {
        let rest = &self.text[start..];
        let Some(first) = rest.chars().next() else {
            return Ok((Kind::End, 0));
        };
        let second = rest.as_bytes().get(1).copied().unwrap_or(0);
        let kind = match first {
            '0'..='9' => return self.number(start),
            '.' if second.is_ascii_digit() => return self.number(start),
            '*' if second == b'*' => return Ok((Kind::Caret, 2)),
            '/' if second == b'/' => return Ok((Kind::Divide, 2)),
            '\\' => return Ok(self.command(start)),
            '+' => Kind::Plus,
            '-' | '−' | '–' => Kind::Minus,
            '*' | '·' | '⋅' | '×' | '∗' => Kind::Times,
            '/' => Kind::Divide,
            '^' => Kind::Caret,
            ',' => Kind::Comma,
            ';' => Kind::Semicolon,
            '(' => Kind::Open(')'),
            '[' => Kind::Open(']'),
            '{' => Kind::Open('}'),
            '<' | '⟨' | '\u{2329}' | '\u{3008}' => Kind::Open('>'),
            ')' | ']' | '}' => Kind::Close(first),
            '>' | '⟩' | '\u{232a}' | '\u{3009}' => Kind::Close('>'),
            _ if first.is_alphabetic() => return Ok(self.word(start)),
            _ if first == '⁻' || SUPERSCRIPT_DIGITS.contains(&first) => {
                let after = rest[first.len_utf8()..].trim_start_matches(SUPERSCRIPT_DIGITS);
                return Ok((Kind::Superscript, rest.len() - after.len()));
            }
            _ => Kind::Other,
        };
        Ok((kind, first.len_utf8()))
    }

    fn number(&self, start: usize) -> Result<(Kind, usize)> {
        let rest = &self.text[start..];
        let (mantissa, length) = literal::lengths(rest.as_bytes());
        if mantissa < length && self.names.mention(&rest[mantissa..]).is_some() {
            let message = format!(
                "{} may be a power of ten or hold a name of the ring; write `*` and `^`",
                quoted(&rest[..length])
            );
            return Err(syntax_error(self.text, start, message));
        }
        Ok((Kind::Number, length))
    }

    fn word(&self, start: usize) -> (Kind, usize) {
        let rest = &self.text[start..];
        let mention = self.names.mention(rest).filter(|mention| {
            // Singular never prints `x1` or `x0`: alone, they are names.
            let (digits, after) = rest[mention.length..].split_at(mention.exponent_length);
            !matches!(digits, "0" | "1")
                || after.starts_with(char::is_alphabetic)
                || self.continues_word(start)
        });
        match mention {
            Some(mention) => (
                Kind::Name {
                    index: mention.index,
                    exponent_length: mention.exponent_length,
                },
                mention.length + mention.exponent_length,
            ),
            None => (Kind::Word, word_length(rest)),
        }
    }

    fn continues_word(&self, start: usize) -> bool {
        matches!(self.token.kind, Kind::Name { .. }) && self.token.end == start
    }

    fn command(&self, start: usize) -> (Kind, usize) {
        let rest = &self.text[start + 1..];
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let kind = match (&rest[..letters], rest.as_bytes().first()) {
            ("", Some(b'{')) => return (Kind::Open('}'), 2),
            ("", Some(b'}')) => return (Kind::Close('}'), 2),
            ("", Some(b'*')) => return (Kind::Times, 2),
            ("", _) => Kind::Other,
            ("cdot" | "times", _) => Kind::Times,
            ("frac" | "dfrac" | "tfrac", _) => Kind::Frac,
            ("langle", _) => Kind::Open('>'),
            ("rangle", _) => Kind::Close('>'),
            _ => return self.word(start),
        };
        (kind, 1 + letters)
    }

    /// Whether the current token starts a line of bare numbers that nothing ties to its neighbours.
    fn is_raised_line(&self, preceding: Preceding) -> bool {
        let after = self
            .rest()
            .trim_start_matches(|c| matches!(c, '0'..='9' | ' ' | '\t'));
        if !after.is_empty() && !after.starts_with(['\n', '\r']) {
            return false;
        }
        let line = self.rest()[..self.rest().len() - after.len()].trim_end();
        if matches!(line, "0" | "1") && last_line(&self.text[..self.token.start]).is_empty() {
            return false;
        }
        let opens = |c: char| c.is_alphanumeric() || "+-([{<|".contains(c);
        preceding != Preceding::Other || after.trim_start().starts_with(opens)
    }

    /// An error at the current token.
    #[cold]
    pub fn error(&self, message: impl Into<String>) -> Error {
        syntax_error(self.text, self.token.start, message)
    }

    /// The error for a token that cannot stand where `wanted` should.
    #[cold]
    pub fn expected(&self, wanted: &str) -> Error {
        let hint = match (self.token.kind, self.spelling()) {
            (Kind::End, _) => {
                return self.error(format!("expected {wanted}, found the end of the text"));
            }
            (Kind::Word, _) => return self.unknown_word(),
            (_, "=") => "; here, write an equation f = g as f - (g)",
            (_, "|") => "; for a Macaulay2 matrix, print `toString` of it",
            (_, "\"" | "'") => "; leave out the quotes",
            _ => "",
        };
        let found = quoted(self.spelling());
        self.error(format!("expected {wanted}, found {found}{hint}"))
    }

    fn unknown_word(&self) -> Error {
        let mut start = self.token.start;
        if matches!(self.previous, Kind::Name { .. }) && !self.token.spaced {
            let word =
                &self.text[self.text[..start].trim_end_matches(is_word_character).len()..start];
            start -= word.trim_start_matches(|c: char| !c.is_alphabetic()).len();
        }
        let complaint = self.names.complaint(&self.text[start..self.token.end]);
        syntax_error(self.text, start, complaint)
    }
}
