//! What is copied along with the polynomials: code fences, prompts, output, and the ring.
//!
//! All of it is overwritten with spaces, so that the rest keeps its lines and columns.

use std::borrow::Cow;
use std::ops::Range;

use super::gap::{self, Preceding};
use super::names::Names;
use super::place::{LINE_ENDS, first_line};
use super::ring_line::Declarations;
use crate::budget::{Budget, Limit};
use crate::error::Result;

const FENCES: [&str; 2] = ["```", "~~~"];
/// What Sage, Python and Singular print where a statement goes on.
const CONTINUATIONS: [&str; 3] = ["....: ", "... ", ". "];

pub(super) struct Pasted<'a> {
    pub text: Cow<'a, str>,
    pub declarations: Declarations,
    /// In a session, the lines without a prompt. They may be output.
    pub unprompted: Vec<Range<usize>>,
}

/// Overwrites all but the line ends.
pub(super) fn blank(text: &mut Cow<str>, range: Range<usize>) {
    let kept = |byte: u8| {
        if matches!(byte, b'\n' | b'\r') {
            char::from(byte)
        } else {
            ' '
        }
    };
    let spaces: String = text[range.clone()].bytes().map(kept).collect();
    text.to_mut().replace_range(range, &spaces);
}

/// The lines without their ends, each with its place.
fn lines(text: &str) -> impl Iterator<Item = (Range<usize>, &str)> {
    text.split(LINE_ENDS).scan(0, |start, line| {
        let range = *start..*start + line.len();
        *start = range.end + 1;
        Some((range, line))
    })
}

fn is_language(tag: &str) -> bool {
    let is_word = tag.len() >= 3
        && tag
            .chars()
            .all(|c| c.is_ascii_alphabetic() && !"xy".contains(c));
    is_word
        || [
            "c",
            "gp",
            "jl",
            "m2",
            "macaulay2",
            "py",
            "python",
            "sh",
            "sympy",
            "tex",
            "latex",
            "text",
            "txt",
            "plaintext",
        ]
        .contains(&&*tag.to_lowercase())
}

/// What stands inside Markdown's code fences, or between its backquotes.
fn unfenced<'a>(original: &'a str, budget: &Budget) -> Result<Cow<'a, str>> {
    let mut text = Cow::from(original);
    if !original.contains('`') && !original.contains("~~~") {
        return Ok(text);
    }
    let is_padding = |c: char| c.is_whitespace() || c == '\u{feff}';
    let is_fence = |line: &str| {
        let line = line.trim_start_matches(is_padding);
        FENCES.iter().any(|fence| {
            line.strip_prefix(fence)
                .is_some_and(|tag| !tag.trim_start_matches('`').contains('`'))
        })
    };
    if !lines(original).any(|(_, line)| is_fence(line)) {
        let inner = original.trim_matches(|c| c == '`' || is_padding(c));
        let start = original.len()
            - original
                .trim_start_matches(|c| c == '`' || is_padding(c))
                .len();
        if original[..start].contains('`') {
            blank(&mut text, 0..start);
            blank(&mut text, start + inner.len()..original.len());
        }
        return Ok(text);
    }
    let (mut is_inside, mut has_prose) = (false, false);
    for (mut range, line) in lines(original) {
        budget.spend(8 + line.len())?;
        if is_fence(line) {
            is_inside = !is_inside;
            // What follows the fence may be the first generator, and not a language.
            let tag = line.trim_start_matches(|c| "`~".contains(c) || is_padding(c));
            if !is_language(tag.trim_end()) {
                range.end -= tag.len();
            }
        } else if is_inside {
            continue;
        } else {
            has_prose |= !line.trim_matches(is_padding).is_empty();
        }
        blank(&mut text, range);
    }
    if has_prose {
        budget.warn("only what stands inside the code fence was read");
    }
    Ok(text)
}

/// JSON without the fence around it and the comments above and below it.
pub(crate) fn bare_json<'a>(original: &'a str, budget: &Budget) -> Result<Cow<'a, str>> {
    if original.starts_with('{') && original.trim_end().ends_with('}') {
        return Ok(original.into());
    }
    let mut text = unfenced(original, budget)?;
    let gap =
        |start| gap::skip(&text, start, Preceding::Other, &Names::default()).map(|gap| gap.end);
    let (start, end) = (gap(0)?, text.rfind('}').map_or(text.len(), |last| last + 1));
    if gap(end).is_ok_and(|after| after == text.len()) {
        blank(&mut text, end..original.len());
    }
    blank(&mut text, 0..start);
    Ok(text)
}

/// Web pages and typeset papers part the words of a statement with spaces of other kinds.
/// Indentation and the space after a sign stay, since they tell whether a line goes on.
fn with_plain_spaces(text: &str) -> String {
    let mut previous = ' ';
    let plain = |c| match c {
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => {
            let stays = previous.is_whitespace() || "+-".contains(previous);
            if stays { c } else { ' ' }
        }
        _ => {
            previous = c;
            c
        }
    };
    text.chars().map(plain).collect()
}

impl<'a> Pasted<'a> {
    pub fn of(original: &'a str, budget: &Budget) -> Result<Self> {
        budget.admit(Limit::TextSize, original.len() as u64)?;
        let mut pasted = Self {
            text: unfenced(original, budget)?,
            declarations: Declarations::default(),
            unprompted: Vec::new(),
        };
        if !original.is_ascii() {
            budget.spend(original.len())?;
            pasted.text = with_plain_spaces(&pasted.text).into();
        }
        pasted.remove_prompts(budget)?;
        pasted.declarations = Declarations::take(&mut pasted.text, budget)?;
        Ok(pasted)
    }

    /// A session is a text of several lines with prompts, the first among them.
    fn remove_prompts(&mut self, budget: &Budget) -> Result<()> {
        let first = gap::prompt(&self.text);
        if first == 0
            || !lines(&self.text[first..])
                .skip(1)
                .any(|(_, line)| gap::prompt(line) > 0)
        {
            return Ok(());
        }
        // Macaulay2 leaves a line empty between what is typed and what it prints.
        let is_macaulay2 = first_line(self.text.trim_ascii_start()).starts_with('i');
        let (original, mut is_output) = (self.text.clone(), false);
        for (range, line) in lines(&original) {
            budget.spend(8 + line.len())?;
            let continuation = CONTINUATIONS.iter().find(|mark| line.starts_with(*mark));
            match gap::prompt(line).max(continuation.map_or(0, |mark| mark.len())) {
                0 if line.trim().is_empty() => {
                    is_output |= !original[..range.start].ends_with('\r')
                        || !original[range.end..].starts_with('\n')
                }
                0 if is_macaulay2 && is_output => blank(&mut self.text, range),
                0 if is_macaulay2 => {}
                0 => self.unprompted.push(range),
                length => {
                    blank(&mut self.text, range.start..range.start + length);
                    is_output = false;
                }
            }
        }
        Ok(())
    }
}
