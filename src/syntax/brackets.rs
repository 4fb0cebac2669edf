//! Taking a statement apart at its brackets, commas and `=`, without reading its polynomials.

/// So many statements, arguments and variables are read.
pub(super) const MOST: usize = 64;

/// The characters of `text` with the depth of brackets around each. A bracket is outside itself.
pub(super) fn with_depths(text: &str) -> impl Iterator<Item = (usize, char, isize)> {
    text.char_indices().scan(0, |depth, (at, c)| {
        *depth -= isize::from(")]}".contains(c));
        let here = *depth;
        *depth += isize::from("([{".contains(c));
        Some((at, c, here))
    })
}

/// The pieces between the commas that no bracket encloses.
pub(super) fn arguments(text: &str) -> Vec<&str> {
    let commas = with_depths(text).filter(|&(_, c, depth)| (c, depth) == (',', 0));
    let ends = commas.map(|(at, ..)| at).take(MOST).chain([text.len()]);
    let pieces = ends.scan(0, |start, end| {
        Some(text[std::mem::replace(start, end + 1)..end].trim())
    });
    pieces.collect()
}

/// `head(inside)`, where the bracket that ends the text is `closer`.
pub(super) fn applied(text: &str, closer: char) -> Option<(&str, &str)> {
    let rest = text.strip_suffix(closer)?;
    let (open, ..) = with_depths(rest)
        .filter(|&(_, c, depth)| depth == 0 && "([{".contains(c))
        .last()?;
    Some((rest[..open].trim(), &rest[open + 1..]))
}

pub(super) fn unbracketed(mut text: &str) -> &str {
    for _ in 0..MOST {
        match applied(text, ')').or(applied(text, ']')) {
            Some(("", inside)) => text = inside.trim(),
            _ => break,
        }
    }
    text
}

/// The two sides of `=` or `:=`; the left one is empty if there is none.
pub(super) fn sides(statement: &str) -> (&str, &str) {
    match with_depths(statement).find(|&(_, c, depth)| (c, depth) == ('=', 0)) {
        Some((at, ..)) => (
            statement[..at].trim_end_matches([':', ' ']),
            statement[at + 1..].trim(),
        ),
        None => ("", statement),
    }
}
