//! A branch given as `x = t^2, y = t^3` or `(x, y) = (t^2, t^3)`.

use std::ops::Range;

use super::census::{Census, Word, for_each_word};
use super::evaluate::Evaluator;
use super::expression::Parser;
use super::lexer::{Kind, Lexer};
use super::names::{Names, word_length};
use super::pasted::Pasted;
use super::place::syntax_error;
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::{Ideal, Ring};

/// A text that gives two names a polynomial each, and does nothing else.
pub(super) struct TwoAssignments<'a> {
    pub names: [&'a str; 2],
    pub polynomials: [Range<usize>; 2],
}

impl<'a> TwoAssignments<'a> {
    pub fn of(text: &'a str, budget: &Budget) -> Result<Option<Self>> {
        if !text.contains('=') {
            return Ok(None);
        }
        match Lexer::new(text, Names::default()).and_then(|lexer| Self::read(lexer, budget)) {
            Err(error) if error.kind() == ErrorKind::Syntax => Ok(None),
            other => other,
        }
    }

    /// The one variable of the two polynomials, if they have one and it is neither of the names.
    pub fn parameter(&self, text: &str, names: Names, budget: &Budget) -> Result<Option<String>> {
        let mut census = Census::default();
        for range in &self.polynomials {
            for_each_word(&text[range.clone()], names, budget, |word| {
                if let Word::Unknown(word, after) = word {
                    census.count(word, after, &names);
                }
            })?;
        }
        Ok(match census.names().as_deref() {
            Ok([only]) if !self.names.contains(only) => Some((*only).into()),
            _ => None,
        })
    }

    fn read(mut lexer: Lexer<'a>, budget: &Budget) -> Result<Option<Self>> {
        let (mut names, mut polynomials) = (Vec::new(), Vec::new());
        let is_open = |lexer: &Lexer| matches!(lexer.token.kind, Kind::Open(_));
        let is_enclosed = is_open(&lexer);
        if is_enclosed {
            lexer.advance()?;
        }
        let is_pair = is_enclosed && lexer.heading().is_none();
        for k in 0..if is_pair { 2 } else { 0 } {
            let name = &lexer.rest()[..word_length(lexer.rest())];
            names.push(name);
            lexer.skip(name.len(), Kind::Word)?;
            if (lexer.token.kind == Kind::Comma) != (k == 0) {
                return Ok(None);
            }
            lexer.advance()?;
        }
        if is_pair {
            if lexer.spelling() != "=" {
                return Ok(None);
            }
            lexer.advance()?;
            if !is_open(&lexer) {
                return Ok(None);
            }
            lexer.advance()?;
        }
        for _ in 0..2 {
            if !is_pair {
                let Some(label) = lexer.heading().filter(|label| label.kind.is_none()) else {
                    return Ok(None);
                };
                names.push(label.name);
                lexer.skip(label.length, Kind::Other)?;
            }
            polynomials.push(past_polynomial(&mut lexer, budget)?);
            let _ = lexer.accept(Kind::Comma)? || lexer.accept(Kind::Semicolon)?;
        }
        if is_enclosed && matches!(lexer.token.kind, Kind::Close(_)) {
            lexer.advance()?;
        }
        while matches!(lexer.spelling(), ";" | ":" | ".") {
            budget.spend(8)?;
            lexer.advance()?;
        }
        let is_whole = lexer.token.kind == Kind::End && names[0] != names[1];
        Ok(is_whole.then(|| Self {
            names: [names[0], names[1]],
            polynomials: [polynomials[0].clone(), polynomials[1].clone()],
        }))
    }
}

/// The parameter, and the polynomials that the text gives the ring's variables, in their order.
fn recognised(
    ring: &Ring,
    text: &str,
    budget: &Budget,
) -> Result<Option<(String, [Range<usize>; 2])>> {
    let Some(mut pair) = TwoAssignments::of(text, budget)? else {
        return Ok(None);
    };
    let (constants, [x, y]) = (ring.constant_names(), ring.variables());
    let names = Names {
        variables: ["", ""],
        roots: &constants,
    };
    let parameter = pair.parameter(text, names, budget)?;
    match pair.names.map(|name| name.trim_start_matches('\\')) {
        own if own == [x, y] => {}
        own if own == [y, x] => pair.polynomials.reverse(),
        _ => return Ok(None),
    }
    Ok(parameter.map(|parameter| (parameter, pair.polynomials)))
}

/// Refuses a parametrisation where an ideal is expected.
pub(super) fn refuse(ring: &Ring, text: &str, budget: &Budget) -> Result<()> {
    let Some((t, [first, _])) = recognised(ring, text, budget)? else {
        return Ok(());
    };
    let message = format!(
        "this may be a curve with the parameter {t}, or two named generators of an ideal; `branches` reads the curve, and for the ideal leave out the names"
    );
    Err(syntax_error(text, first.start, message))
}

/// The two polynomials of a text such as `x = t^2, y = t^3`, in the ring's first variable.
pub(crate) fn parse_parametrisation(
    ring: &Ring,
    text: &str,
    budget: &Budget,
) -> Result<Option<Ideal>> {
    if !text.contains('=') {
        return Ok(None);
    }
    let pasted = Pasted::of(text, budget)?;
    let Some((parameter, ranges)) = recognised(ring, &pasted.text, budget)? else {
        return Ok(None);
    };
    pasted.declarations.require_agreement(ring, budget)?;
    let constants = ring.constant_names();
    let names = Names {
        variables: [&parameter, ""],
        roots: &constants,
    };
    with_field!(ring, |field| {
        let root = ring.constant_values(field);
        let mut evaluator = Evaluator::new(field, text.len(), budget)?;
        let mut polynomials = Vec::new();
        for range in ranges {
            let lexer = Lexer::within(&pasted.text, range, names, Vec::new())?;
            polynomials.push(Parser::new(lexer, &root, &mut evaluator).whole_polynomial()?);
        }
        Ideal::new(ring.at_origin(), polynomials)
            .moved_into(ring, budget)
            .map(Some)
    })
}

fn past_polynomial(lexer: &mut Lexer, budget: &Budget) -> Result<Range<usize>> {
    let (start, mut end, mut depth) = (lexer.token.start, lexer.token.start, 0_usize);
    loop {
        budget.spend(16)?;
        match lexer.token.kind {
            Kind::End | Kind::Other => return Ok(start..end),
            Kind::Comma | Kind::Semicolon | Kind::Close(_) if depth == 0 => return Ok(start..end),
            _ if depth == 0 && lexer.token.broken && lexer.heading().is_some() => {
                return Ok(start..end);
            }
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        end = lexer.token.end;
        lexer.advance()?;
    }
}
