//! What stands between two tokens: spaces, line breaks and comments.

use super::literal::digit_count;
use super::names::Names;
use super::place::{LINE_ENDS, first_line, last_line, syntax_error};
use crate::error::Result;

const BLOCK_COMMENTS: [(&str, &str); 4] = [("/*", "*/"), ("(*", "*)"), ("-*", "*-"), ("#=", "=#")];

const PROMPTS: [&str; 6] = ["> ", ">>> ", "? ", "gp > ", "sage: ", "julia> "];

/// LaTeX commands that only place or size what follows.
const LATEX_SPACING: [&str; 11] = [
    "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr",
];

/// What the gap follows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Preceding {
    /// A number that is not an exponent.
    Coefficient,
    /// Anything else that could end a polynomial.
    Operand,
    /// An operator, a separator, or the start of a line.
    Other,
}

pub(super) struct Gap {
    pub end: usize,
    /// Whether it holds a line break, or something else that may part two generators.
    pub broken: bool,
}

/// The gap that starts at `start`.
pub(super) fn skip(
    text: &str,
    start: usize,
    mut preceding: Preceding,
    names: &Names,
) -> Result<Gap> {
    let (mut end, mut broken) = (if start == 0 { prompt(text) } else { start }, false);
    loop {
        let rest = &text[end..];
        let (length, breaks) = match rest.as_bytes() {
            [b' ' | b'\t', ..] => (1, false),
            [b'\n' | b'\r', ..] => {
                preceding = Preceding::Other;
                (1, true)
            }
            [b'$', ..] => (1, true),
            [b'/' | b'(' | b'-', b'*', ..] | [b'#', b'=', ..] => {
                let length = block_comment(text, end)?;
                (length, rest[..length].contains(LINE_ENDS))
            }
            [b'#', ..] => (first_line(rest).len(), false),
            [b'/', b'/', ..] => (slashes(text, end, end > start, preceding, names)?, false),
            // gp numbers its results `%1`.
            [b'%', b'0'..=b'9', ..] if preceding == Preceding::Other => (0, false),
            [b'-', b'-', ..] | [b'\\', b'\\', ..] | [b'%', ..] => (
                doubtful_comment(text, end, end > start, preceding, names)?,
                false,
            ),
            [b'\\', ..] => latex_spacing(rest),
            [b'o', ..] => (type_remark(rest), false),
            [0x0b | 0x0c | 0x80.., ..] => match rest.chars().next() {
                Some(c @ ('\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')) => {
                    (c.len_utf8(), true)
                }
                Some(c @ ('\u{feff}' | '\u{200b}' | '\u{2062}')) => (c.len_utf8(), false),
                Some(c) if c.is_whitespace() => (c.len_utf8(), false),
                _ => (0, false),
            },
            _ => (0, false),
        };
        if length == 0 {
            return Ok(Gap { end, broken });
        }
        end += length;
        broken |= breaks;
    }
}

fn block_comment(text: &str, start: usize) -> Result<usize> {
    let rest = &text[start..];
    let pair = BLOCK_COMMENTS.iter().find(|pair| rest.starts_with(pair.0));
    let closer = pair.map_or("", |pair| pair.1);
    let unclosed = || {
        syntax_error(
            text,
            start,
            format!("expected `{closer}` to close this comment"),
        )
    };
    Ok(rest[2..].find(closer).ok_or_else(unclosed)? + 4)
}

/// `//` starts a comment in Singular and Magma, and is a fraction bar in Julia: then the length is 0.
fn slashes(
    text: &str,
    start: usize,
    spaced: bool,
    preceding: Preceding,
    names: &Names,
) -> Result<usize> {
    let rest = &text[start + 2..];
    let numeric = rest
        .trim_start_matches(' ')
        .starts_with(|c: char| c.is_ascii_digit());
    let tight = !spaced && rest.starts_with(|c: char| !c.is_whitespace() && c != '/');
    if preceding != Preceding::Other && (tight || (numeric && preceding == Preceding::Coefficient))
    {
        return Ok(0);
    }
    let line = first_line(rest);
    let remark = line.trim().is_empty() || names.is_prose(line, if numeric { 3 } else { 1 });
    if preceding == Preceding::Other || remark {
        return Ok(2 + line.len());
    }
    let message = "`//` may be a division or a comment here; divide with `/`, or comment with `#`";
    Err(syntax_error(text, start, message))
}

/// `--`, `%` and `\\` each start a comment in one system and mean something in another. They are
/// taken for a comment where what follows could not go on with the polynomial.
fn doubtful_comment(
    text: &str,
    start: usize,
    spaced: bool,
    preceding: Preceding,
    names: &Names,
) -> Result<usize> {
    let line = first_line(&text[start..]);
    let remark = line.trim_start_matches(char::from(line.as_bytes()[0]));
    let blank = remark.trim().is_empty();
    let own_line = preceding == Preceding::Other;
    let (certain, meaning) = match line.as_bytes()[0] {
        b'-' if blank && own_line && cuts_a_polynomial(text, start, line.len()) => {
            let message = "a line of dashes is a fraction bar, or Macaulay2's mark of a wrapped \
                           line; print the polynomial on one line, with `print toString`";
            return Err(syntax_error(text, start, message));
        }
        b'-' => (
            own_line && remark.starts_with(' '),
            "two minus signs; write `+` or `- -`",
        ),
        b'%' => (own_line, "a remainder, which is not read"),
        _ => (false, "LaTeX's new line; put a comma between generators"),
    };
    if certain || blank || ((spaced || own_line) && names.is_prose(remark, 3)) {
        return Ok(line.len());
    }
    let marker = &line[..line.len() - remark.len()];
    let marker = &marker[..marker.len().min(2)];
    let message = format!("`{marker}` may be a comment or {meaning}, or comment with `#`");
    Err(syntax_error(text, start, message))
}

/// Whether the lines just above and below the one at `start` both hold parts of polynomials.
fn cuts_a_polynomial(text: &str, start: usize, length: usize) -> bool {
    let before = text[..start].trim_end_matches([' ', '\t']);
    let Some(before) = before
        .strip_suffix("\r\n")
        .or(before.strip_suffix(LINE_ENDS))
    else {
        return false;
    };
    let after = &text[start + length..];
    let after = after.strip_prefix("\r\n").or(after.get(1..)).unwrap_or("");
    let is_content = |line: &str| {
        let comment = ["--", "#", "//", "%"]
            .iter()
            .any(|marker| line.starts_with(marker));
        !line.is_empty() && !comment
    };
    let (above, below) = (last_line(before).trim(), first_line(after).trim());
    is_content(above) && is_content(below) && !above.ends_with([',', ';'])
}

/// The length of a command that is only layout, and whether it may part two generators.
fn latex_spacing(text: &str) -> (usize, bool) {
    let letters = text[1..]
        .bytes()
        .take_while(u8::is_ascii_alphabetic)
        .count();
    match (&text.as_bytes()[1..], &text[1..=letters]) {
        ([b'\r', b'\n', ..], _) => (3, false),
        ([b',' | b';' | b':' | b'!' | b' ' | b'\n', ..], _) => (2, false),
        ([b'(' | b')' | b'[' | b']', ..], _) => (2, true),
        (_, "quad" | "qquad") => (1 + letters, true),
        (_, command) if LATEX_SPACING.contains(&command) => (1 + letters, false),
        _ => (0, false),
    }
}

/// The length of a system's prompt that was copied with the text, or 0.
pub(super) fn prompt(text: &str) -> usize {
    let rest = text.trim_ascii_start();
    let after = match rest.as_bytes() {
        [b'i', b'0'..=b'9', ..] => {
            rest[1 + digit_count(&rest.as_bytes()[1..])..].strip_prefix(" : ")
        }
        _ => PROMPTS.iter().find_map(|prompt| rest.strip_prefix(prompt)),
    };
    after.map_or(0, |after| text.len() - after.len())
}

/// The length of what Macaulay2 and Sage print after an ideal to name its ring, or 0.
fn type_remark(text: &str) -> usize {
    let digits = digit_count(&text.as_bytes()[1..]);
    let macaulay2 = digits > 0 && text[1 + digits..].starts_with(" : ");
    if macaulay2 {
        return first_line(text).len();
    }
    // Only over Q: the same generators mean something else over another field.
    const FIELD: &str = " over Rational Field";
    let Some(rest) = text.strip_prefix("of Multivariate Polynomial Ring in ") else {
        return 0;
    };
    let variables = rest.splitn(3, ' ').take(2).map(str::len).sum::<usize>() + 1;
    let rest = rest
        .get(variables..)
        .and_then(|rest| rest.strip_prefix(FIELD));
    rest.map_or(0, |rest| text.len() - rest.len())
}
