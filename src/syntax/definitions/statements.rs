//! Where a statement ends, and which statements give the generators.

use super::{Group, Reader, Sort, Value};
use crate::error::Result;
use crate::polynomial::{Field, Polynomial};
use crate::syntax::heading::Label;
use crate::syntax::lexer::Kind;
use crate::syntax::list::{UNCLEAR_BREAK, UNCLEAR_MINUS};
use crate::syntax::place::{place, quoted};

pub(super) struct Statement<'a, F: Field> {
    start: usize,
    pub label: Option<Label<'a>>,
    pub value: Value<'a, F>,
    /// Whether a later statement has its name.
    pub is_used: bool,
    is_redefined: bool,
}

impl<'a, F: Field> Reader<'a, '_, '_, F> {
    /// The label that is here, unless it is the left side of an equation.
    fn label_here(&mut self) -> Result<Option<Label<'a>>> {
        let Some(label) = self.lexer.heading() else {
            return Ok(None);
        };
        let (name, value) = (
            quoted(label.name),
            self.lexer.rest()[label.length..].trim_start(),
        );
        let is_variable = self.lexer.token.kind != Kind::Word
            && (label.is_equation || self.lexer.names.spell(label.name));
        let is_zero = value.strip_prefix('0').is_some_and(|after| {
            after
                .trim_start_matches([' ', '\t'])
                .chars()
                .next()
                .is_none_or(|c| ",;\n\r".contains(c))
        });
        self.is_more_than_a_list |= is_variable;
        match (is_variable, label.is_definition, label.arguments) {
            (true, true, _) => Err(self.lexer.error(format!("{name} is a variable of the ring, and cannot be defined"))),
            (true, _, Some(_)) => Err(self.lexer.error(format!(
                "{name} before a bracket may be a product in an equation, or the name of a function; write `*`, or leave out the bracket"
            ))),
            (true, ..) => Ok(None),
            // `f = 0`, after f has been defined.
            (_, false, _) if is_zero && self.definitions.contains_key(label.name) => Ok(None),
            _ => Ok(Some(label)),
        }
    }

    pub(super) fn begin_statement(&mut self) -> Result<()> {
        while self.lexer.accept(Kind::Semicolon)? {
            self.evaluator.budget.spend(8)?;
        }
        let (start, unprompted) = (self.lexer.token.start, &self.pasted.unprompted);
        let line = unprompted.get(unprompted.partition_point(|line| line.end <= start));
        if line.is_some_and(|line| line.contains(&start)) {
            self.is_more_than_a_list = true;
            return Err(self.lexer.error(
                "this line has no prompt, so it may be input or output; leave out the output",
            ));
        }
        (self.group, self.operand) = (Group::at(start, ';', None), None);
        // The curve `C: y^2 = x^3`.
        let (name, after) = self.lexer.rest().split_at(self.lexer.spelling().len());
        if self.lexer.token.kind == Kind::Word
            && after.trim_start_matches(' ').starts_with(": ")
            && !self.definitions.contains_key(name)
        {
            self.is_more_than_a_list = true;
            self.lexer.advance()?;
            self.lexer.advance()?;
        }
        self.label = self.label_here()?;
        self.label
            .map_or(Ok(()), |label| self.lexer.skip(label.length, Kind::Other))
    }

    /// Ends the statement if the current token is past it. No bracket is open.
    pub(super) fn end_statement_here(&mut self) -> Result<bool> {
        let (token, after) = (self.lexer.token, &self.lexer.text[self.lexer.token.end..]);
        let is_complete = self.operand.is_some();
        let ends_line = || {
            after
                .trim_start_matches([' ', '\t'])
                .chars()
                .next()
                .is_none_or(|c| "\n\r".contains(c))
        };
        let is_mark = match self.lexer.spelling() {
            ";" => true,
            // Maple's silent end, and the full stop of a sentence.
            ":" | "." => is_complete && ends_line(),
            _ => false,
        };
        let ends = match token.kind {
            _ if is_mark => true,
            // After a comma.
            _ if self.group.argument.span.is_none() => {
                !self.group.finished.is_empty() && self.label_here()?.is_some()
            }
            Kind::Minus
                if token.broken
                    && is_complete
                    && self.label.is_none()
                    && self.group.finished.is_empty() =>
            {
                return Err(self.lexer.error(UNCLEAR_MINUS));
            }
            Kind::Number | Kind::Name { .. } | Kind::Word | Kind::Open(_) | Kind::Frac
                if token.broken && is_complete =>
            {
                if self.label.is_none() && !self.group.finished.is_empty() {
                    return Err(self.lexer.error(UNCLEAR_BREAK));
                }
                true
            }
            _ => false,
        };
        if ends {
            self.end_statement()?;
        }
        if is_mark {
            self.lexer.advance()?;
        }
        Ok(ends)
    }

    pub(super) fn end_statement(&mut self) -> Result<()> {
        if self.group.is_empty() && self.label.is_none() {
            return Ok(());
        }
        if self.group.finished.is_empty()
            || self.group.argument.span.is_some()
            || !self.group.argument.prefixes.is_empty()
        {
            self.finish_argument()?;
        }
        let (start, label) = (self.group.start, self.label.take());
        let values = std::mem::take(&mut self.group.finished);
        let value = match label.and_then(|label| label.kind) {
            Some("ideal ") => self.joined(values, Sort::Ideal, start)?,
            _ => self.tuple(values, Sort::Ideal, start)?,
        };
        if let Some(earlier) =
            label.and_then(|l| self.definitions.insert(l.name, self.statements.len()))
        {
            self.statements[earlier].is_redefined = true;
        }
        self.evaluator.hold(2 * size_of::<Statement<F>>() as u64)?;
        self.statements.push(Statement {
            start,
            label,
            value,
            is_used: false,
            is_redefined: false,
        });
        Ok(())
    }

    /// The values of the statements that no other uses: one list, or polynomials of one kind.
    pub(super) fn generators(&mut self) -> Result<Vec<Polynomial<F>>> {
        let statements = std::mem::take(&mut self.statements);
        let left: Vec<_> = statements
            .into_iter()
            .filter(|s| !s.is_used && s.value.sort != Sort::Ring)
            .collect();
        let Some(last) = left.last() else {
            return Err(self.lexer.expected("a polynomial, such as y^2 - x^3"));
        };
        let are_named_polynomials = left
            .iter()
            .all(|s| s.label.is_some() && s.value.sort == Sort::Polynomial);
        let is_doubtful = |statement: &&Statement<F>| {
            let is_unit = statement.value.digits.is_some_and(|digits| digits != "0");
            statement.label.is_some()
                && (!are_named_polynomials || is_unit || statement.is_redefined)
        };
        if let Some(doubtful) = left.iter().find(is_doubtful).filter(|_| left.len() > 1) {
            let other = if last.start == doubtful.start {
                &left[0]
            } else {
                last
            };
            return Err(self.error(doubtful.start, format!(
                "expected one list, but nothing uses {}: it may be left over, or give generators \
                 beside those at {}; remove it, or list all the generators in one statement",
                quoted(doubtful.label.map_or("", |label| label.name)),
                place(self.lexer.text, other.start)
            )));
        }
        Ok(left
            .into_iter()
            .flat_map(|statement| statement.value.generators)
            .collect())
    }
}
