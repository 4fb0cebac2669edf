//! Reading and printing polynomials, through the public interface.

mod definitions;
mod forms;
#[path = "../common/host.rs"]
mod host;
mod limits;
mod notation;
mod rings;
mod round_trip;

use basepoints::{Budget, Error, ErrorKind, Ideal, Result, Ring};

fn ring(variables: [&str; 2], field: Option<&str>) -> Ring {
    Ring::new(variables, field, &Budget::default()).unwrap()
}

fn parse(ring: &Ring, text: &str) -> Result<Ideal> {
    Ideal::parse(ring, text, &Budget::default())
}

fn infer_and_parse(text: &str) -> Result<Ideal> {
    parse(&Ring::infer(&[text], None, &Budget::default())?, text)
}

/// Fails once, listing every text that `read` does not print as expected.
#[track_caller]
fn assert_read(read: impl Fn(&str) -> Result<Ideal>, cases: &[(&str, &str)]) {
    let results = cases
        .iter()
        .map(|&(text, expected)| (text, expected, read(text).map(|ideal| ideal.to_string())));
    let wrong: Vec<_> = results
        .filter(|(_, expected, got)| got.as_deref() != Ok(expected))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// Fails once, listing every text that is not refused with the expected words.
#[track_caller]
fn assert_refused(read: impl Fn(&str) -> Result<Ideal>, kind: ErrorKind, cases: &[(&str, &str)]) {
    let is_right = |error: &Error, words| error.kind() == kind && error.message().contains(words);
    let results = cases.iter().map(|&(text, words)| {
        let start: String = text.chars().take(80).collect();
        (start, words, read(text).map(|ideal| ideal.to_string()))
    });
    let wrong: Vec<_> = results
        .filter(|(_, words, got)| !got.as_ref().is_err_and(|error| is_right(error, *words)))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn in_x_and_y(text: &str) -> Result<Ideal> {
    parse(&Ring::default(), text)
}
