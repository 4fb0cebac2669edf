//! The names that a text may use, and how a word splits into them: `x2y3`, `x_{1}x_{2}`.

use super::literal::digit_count;
use super::place::quoted;

pub(super) const FIELD_ADVICE: &str = "give the field by a minimal polynomial such as `a^2 - 2`";
const SUBSCRIPT_DIGITS: std::ops::RangeInclusive<char> = '₀'..='₉';

/// The two variables, of which an absent one is empty, and the roots that generate the field.
#[derive(Clone, Copy, Default)]
pub(super) struct Names<'a> {
    pub variables: [&'a str; 2],
    pub roots: &'a [&'a str],
}

/// A name at the start of a text.
#[derive(Clone, Copy)]
pub(super) struct Mention {
    /// 0 and 1 are the variables; the roots follow.
    pub index: usize,
    pub length: usize,
    /// The digits of an exponent in Singular's short form, which follow the name.
    pub exponent_length: usize,
}

impl<'a> Names<'a> {
    fn all(&self) -> impl Iterator<Item = &'a str> {
        self.variables.into_iter().chain(self.roots.iter().copied())
    }

    /// The name that `text` starts with, if there is one and no doubt about it.
    pub fn mention(&self, text: &str) -> Option<Mention> {
        let (mut found, mut count) = (None, 0);
        for (index, name) in self.all().enumerate() {
            let Some(length) = spelling_length(name, text) else {
                continue;
            };
            let mention = Mention {
                index,
                length,
                exponent_length: 0,
            };
            let rest = &text[length..];
            if index_length(rest) > 0 {
                continue;
            } else if !rest.starts_with(is_word_character) {
                return Some(mention);
            }
            (found, count) = (Some((mention, name)), count + 1);
        }
        let (mut mention, name) = found.filter(|_| count == 1)?;
        let rest = &text[mention.length..];
        mention.exponent_length = digit_count(rest.as_bytes());
        // Beside a name such as x1, `x2` is a wrong name and not a square.
        let plain = |name: &str| !name.contains(char::is_numeric);
        if mention.exponent_length > 0 && !(name.chars().count() == 1 && self.all().all(plain)) {
            return None;
        }
        let rest = &rest[mention.exponent_length..];
        let stray = |c: char| is_word_character(c) && !c.is_alphabetic();
        (!rest.starts_with(stray)).then_some(mention)
    }

    /// Whether `word` is a product of names.
    pub fn spell(&self, mut word: &str) -> bool {
        while let Some(mention) = self.mention(word) {
            word = &word[mention.length + mention.exponent_length..];
        }
        word.is_empty()
    }

    /// Whether `line` has a word of `shortest` letters or more that no polynomial has.
    pub fn is_prose(&self, line: &str, shortest: usize) -> bool {
        let letters = |word: &str| word.chars().filter(|c| c.is_alphabetic()).count();
        line.split(|c| !is_word_character(c) && c != '\\')
            .map(|word| word.trim_start_matches(char::is_numeric))
            .any(|word| !word.contains('\\') && letters(word) >= shortest && !self.spell(word))
    }

    /// Why `word` means nothing, and what to write instead.
    #[cold]
    pub fn complaint(&self, word: &str) -> String {
        let shown = quoted(word);
        let bare = word.trim_start_matches('\\');
        let stem = bare.split(['(', '[']).next().unwrap_or(bare);
        let known: Vec<_> = self.all().filter(|name| !name.is_empty()).collect();
        let all = known.join(", ");
        match stem {
            "sqrt" | "Sqrt" | "RootOf" | "Root" | "I" | "i" | "im" => {
                format!("{shown} is not a variable; for an algebraic number, {FIELD_ADVICE}")
            }
            "Mod" => format!("{shown} is not read; apply gp's lift, and {FIELD_ADVICE}"),
            "O" | "exp" | "log" | "ln" | "sin" | "cos" | "tan" | "Exp" | "Log" | "Sin" | "Cos" => {
                format!("{shown} is not polynomial; truncate the series to a polynomial")
            }
            "ring" | "QQ" => format!("{shown} declares a ring, which must come first in the text"),
            _ if word.starts_with('\\') => format!("the LaTeX command {shown} is not read"),
            _ if known.is_empty() => format!("expected a number, found {shown}"),
            _ if self.variables[1].is_empty() => {
                format!("{shown} is not known here; the names are {all}")
            }
            _ if known.iter().any(|name| word.starts_with(name)) => format!(
                "{shown} is a third variable, or an unclear product of the names {all}; \
                 write products with `*` and powers with `^`"
            ),
            _ if stem.chars().filter(|c| c.is_alphabetic()).count() > 2 => format!(
                "{shown} is no statement or function that is read, no name defined before, and no \
                 variable: the ring has only {all}"
            ),
            _ => format!(
                "{shown} is a third variable: the ring has only {} and {}. Name the two variables \
                 if they are others; if it is a parameter, give the field as `QQ({word:.40})`; if it is an \
                 algebraic number, {FIELD_ADVICE}",
                self.variables[0], self.variables[1]
            ),
        }
    }
}

pub(super) fn is_word_character(c: char) -> bool {
    c.is_ascii_digit()
        || c.is_alphabetic()
        || c == '_'
        || c == '\''
        || SUBSCRIPT_DIGITS.contains(&c)
}

/// The length of an index such as `(1)` or `[1,2]` at the start of `text`, or 0.
pub(super) fn index_length(text: &str) -> usize {
    let closer = match text.as_bytes() {
        [b'(', b'0'..=b'9', ..] => b')',
        [b'[', b'0'..=b'9', ..] => b']',
        _ => return 0,
    };
    let inside = |byte: &u8| byte.is_ascii_digit() || *byte == b',';
    let end = 1 + text.bytes().skip(1).take_while(inside).count();
    if text.as_bytes().get(end) == Some(&closer) {
        end + 1
    } else {
        0
    }
}

/// What follows the indices at the start of `text`.
pub(super) fn after_indices(mut text: &str) -> &str {
    while let length @ 1.. = index_length(text) {
        text = &text[length..];
    }
    text
}

/// A subscript `_1`, `_{1}` or `₁` at the start of `text`: its content and its length.
pub(super) fn subscript(text: &str) -> Option<(String, usize)> {
    let (content, length): (String, _) = if let Some(rest) = text.strip_prefix("_{") {
        let content: String = rest.chars().take_while(|c| c.is_alphanumeric()).collect();
        let length = content.len();
        (
            content,
            rest[length..].starts_with('}').then_some(length + 3)?,
        )
    } else if let Some(rest) = text.strip_prefix('_') {
        let letter = rest.chars().next().filter(|c| c.is_alphabetic());
        let length = letter.map_or(digit_count(rest.as_bytes()), char::len_utf8);
        (rest[..length].into(), length + 1)
    } else {
        let lowered = text.chars().take_while(|c| SUBSCRIPT_DIGITS.contains(c));
        let digits: String = lowered
            .map(|c| char::from(b'0' + (c as u32 - '₀' as u32) as u8))
            .collect();
        let length = digits.len() * '₀'.len_utf8();
        (digits, length)
    };
    (!content.is_empty()).then_some((content, length))
}

/// The length of the word at the start of `text`, with its backslash, subscripts and indices.
pub(super) fn word_length(text: &str) -> usize {
    let mut rest = text.strip_prefix('\\').unwrap_or(text);
    while let Some(c) = rest.chars().next() {
        let length = match c {
            '_' => subscript(rest).map_or(1, |(_, length)| length),
            _ if is_word_character(c) => c.len_utf8(),
            _ => index_length(rest),
        };
        if length == 0 {
            break;
        }
        rest = &rest[length..];
    }
    text.len() - rest.len()
}

/// The length of `name` at the start of `text`, where `alpha_1` may be written `\alpha_{1}`.
fn spelling_length(name: &str, text: &str) -> Option<usize> {
    let bare = text
        .strip_prefix('\\')
        .filter(|_| name.len() > 1)
        .unwrap_or(text);
    if name.as_bytes().first()? != bare.as_bytes().first()? {
        return None;
    }
    let rest = bare.strip_prefix(name).or_else(|| {
        let (stem, wanted) = name.split_once('_')?;
        let rest = bare.strip_prefix(stem)?;
        let (_, length) = subscript(rest).filter(|(content, _)| content == wanted)?;
        Some(&rest[length..])
    })?;
    Some(text.len() - rest.len())
}
