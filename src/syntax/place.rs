//! Lines and columns, for messages.

use crate::error::{Error, ErrorKind};

pub(super) const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// The line that `text` starts with, without its end.
pub(super) fn first_line(text: &str) -> &str {
    text.split(LINE_ENDS).next().unwrap_or("")
}

/// The line that `text` ends with.
pub(super) fn last_line(text: &str) -> &str {
    let line = text.rsplit(LINE_ENDS).next().unwrap_or("");
    line.trim_start_matches('\u{feff}')
}

/// "line 2, column 5" for a byte offset. Both count from 1, and columns count characters.
#[cold]
pub(super) fn place(text: &str, offset: usize) -> String {
    let before = &text[..offset];
    let line = 1 + before.matches(LINE_ENDS).count() - before.matches("\r\n").count();
    let column = 1 + last_line(before).chars().count();
    format!("line {line}, column {column}")
}

#[cold]
pub(super) fn syntax_error(text: &str, offset: usize, message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Syntax, message).within(place(text, offset))
}

/// A piece of the user's text, short and printable, between backquotes.
#[cold]
pub(super) fn quoted(piece: &str) -> String {
    const LONGEST: usize = 40;
    let mut shown = String::from("`");
    for c in piece.chars().take(LONGEST) {
        if c.is_control() {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    let cut = piece.chars().nth(LONGEST).is_some();
    shown + if cut { "...`" } else { "`" }
}
