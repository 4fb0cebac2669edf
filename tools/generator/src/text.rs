//! Pieces of text that several files have.

use basepoints::operations::{Argument, Operation};

/// `text` as lines of at most `width` characters, each after `prefix` and ending in a newline.
pub fn wrapped(text: &str, prefix: &str, width: usize) -> String {
    let options = textwrap::Options::new(width)
        .initial_indent(prefix)
        .subsequent_indent(prefix)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(text, options) + "\n"
}

/// The summary as a sentence, and the details after it.
pub fn description(operation: &Operation) -> String {
    let sentences = [
        vec![format!("{}.", operation.summary())],
        operation.details(),
    ];
    sentences.concat().join(" ")
}

/// The arguments with their types, and in brackets if they may be left out.
pub fn signature(operation: &Operation) -> String {
    let declared = |argument: &Argument| {
        let (name, kind) = (argument.name, argument.kind.plain().to_string());
        let typed = if name == kind {
            kind
        } else {
            format!("{name}: {kind}")
        };
        match argument.default {
            _ if argument.is_required() => typed,
            Some(default) => format!("[{typed} = {default}]"),
            None => format!("[{typed}]"),
        }
    };
    let arguments: Vec<_> = operation.arguments.iter().map(declared).collect();
    format!("({}) -> {}", arguments.join(", "), operation.result)
}
