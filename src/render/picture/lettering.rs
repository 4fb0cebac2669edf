//! The room that text takes, without knowing the reader's font.

/// In points, as `\footnotesize` is in a 10-point paper.
pub(super) const FONT_SIZE: f64 = 8.0;
pub(super) const LINE_HEIGHT: f64 = 9.0;
/// From the middle of a line down to its baseline.
pub(super) const BASELINE: f64 = 2.6;

/// The text on one line, without what XML forbids or a terminal would obey.
pub(super) fn printable(text: &str) -> String {
    let unprintable = |c: char| c.is_control() || "\u{2028}\u{2029}\u{fffe}\u{ffff}".contains(c);
    text.replace(unprintable, " ").trim().to_owned()
}

/// A bound on the width in Computer Modern, Times and DejaVu Serif, the widest usual fallback.
fn letter_width(letter: char) -> f64 {
    let ems = match letter {
        ' ' | '(' | ')' | ',' | '.' | ':' | ';' | 'i' | 'j' | 'l' => 0.42,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 1.1,
        '0'..='9' | 'a'..='z' => 0.65,
        ' '..='~' => 0.9,
        _ => 1.1,
    };
    ems * FONT_SIZE
}

pub(super) fn width(text: &str) -> f64 {
    text.chars().map(letter_width).sum()
}

/// Cuts text into lines no wider than `limit`, at spaces where it can.
pub(super) fn wrapped(text: &str, limit: f64) -> Vec<&str> {
    let (mut lines, mut rest) = (Vec::new(), text);
    while !rest.is_empty() {
        let mut used = 0.0;
        let overflow = rest.char_indices().find(|&(at, letter)| {
            used += letter_width(letter);
            used > limit && at > 0
        });
        let end = overflow.map_or(rest.len(), |(at, _)| rest[..at].rfind(' ').unwrap_or(at));
        lines.push(rest[..end].trim_end());
        rest = rest[end..].trim_start();
    }
    lines
}

/// Whether a label is a negative integer, whose hyphen is to be set as a minus sign.
pub(super) fn is_negative_number(text: &str) -> bool {
    text.strip_prefix('-')
        .is_some_and(|digits| !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit()))
}
