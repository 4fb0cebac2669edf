//! A few lines of someone's work: definitions, equations, and functions that make ideals.
//!
//! One pass over the tokens keeps a stack of the open brackets. Whatever has a value of its own,
//! such as a defined name or a call, becomes a piece, and the text around the pieces goes to the
//! parser of polynomials.

mod arithmetic;
mod functions;
mod statements;

use std::collections::HashMap;
use std::ops::Range;

use super::evaluate::Evaluator;
use super::heading::Label;
use super::lexer::{Kind, Lexer, Token};
use super::names::{Names, is_word_character, word_length};
use super::pasted::Pasted;
use super::place::{place, quoted, syntax_error};
use crate::budget::Limit;
use crate::error::{Error, Result};
use crate::polynomial::{Field, Polynomial};
use functions::Function;
pub(super) use functions::is_function;
use statements::Statement;

/// What an open bracket holds beside its values.
const GROUP_BYTES: u64 = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sort {
    Polynomial,
    Ideal,
    /// Generators on which systems do not agree what `+` and `*` do: a list, or a variety.
    List,
    /// The name of a ring, which has no generators.
    Ring,
}

#[derive(Clone)]
struct Value<'a, F: Field> {
    sort: Sort,
    generators: Vec<Polynomial<F>>,
    /// The digits of a natural number, which in an exponent is no element of the field.
    digits: Option<&'a str>,
}

struct Piece<'a, F: Field> {
    span: Range<usize>,
    value: Value<'a, F>,
}

/// What stands between two commas, so far.
struct Argument<'a, F: Field> {
    span: Option<Range<usize>>,
    pieces: Vec<Piece<'a, F>>,
    /// The operators outside any bracket. `Kind::Other` is `=`.
    operators: Vec<Token>,
    /// Macaulay2's `ideal jacobian f`, which has no brackets.
    prefixes: Vec<(Function, usize)>,
}

/// An open bracket, or the statement itself.
struct Group<'a, F: Field> {
    start: usize,
    closer: char,
    function: Option<Function>,
    finished: Vec<Value<'a, F>>,
    argument: Argument<'a, F>,
}

pub(super) struct Reader<'a, 'b, 'c, F: Field> {
    lexer: Lexer<'a>,
    pasted: &'a Pasted<'a>,
    roots: &'a [F::Element],
    evaluator: &'c mut Evaluator<'a, 'b, F>,
    statements: Vec<Statement<'a, F>>,
    /// The last statement to define each name.
    definitions: HashMap<&'a str, usize>,
    label: Option<Label<'a>>,
    group: Group<'a, F>,
    outer: Vec<Group<'a, F>>,
    /// Where the last operand starts, if the last token ended one.
    operand: Option<usize>,
    /// Whether the text has anything that a plain list cannot have.
    pub is_more_than_a_list: bool,
}

impl<F: Field> Value<'_, F> {
    fn new(sort: Sort, generators: Vec<Polynomial<F>>) -> Self {
        Self {
            sort,
            generators,
            digits: None,
        }
    }
}

impl<F: Field> Default for Argument<'_, F> {
    fn default() -> Self {
        Self {
            span: None,
            pieces: Vec::new(),
            operators: Vec::new(),
            prefixes: Vec::new(),
        }
    }
}

impl<F: Field> Argument<'_, F> {
    fn cover(&mut self, span: Range<usize>) {
        self.span = Some(self.span.as_ref().map_or(span.start, |known| known.start)..span.end);
    }
}

impl<F: Field> Group<'_, F> {
    fn at(start: usize, closer: char, function: Option<Function>) -> Self {
        Self {
            start,
            closer,
            function,
            finished: Vec::new(),
            argument: Argument::default(),
        }
    }

    fn is_empty(&self) -> bool {
        self.finished.is_empty()
            && self.argument.span.is_none()
            && self.argument.prefixes.is_empty()
    }
}

impl<'a, 'b, 'c, F: Field> Reader<'a, 'b, 'c, F> {
    pub fn new(
        pasted: &'a Pasted<'a>,
        names: Names<'a>,
        roots: &'a [F::Element],
        evaluator: &'c mut Evaluator<'a, 'b, F>,
    ) -> Result<Self> {
        let lexer = Lexer::new(&pasted.text, names)?;
        Ok(Self {
            group: Group::at(lexer.token.start, ';', None),
            lexer,
            pasted,
            roots,
            evaluator,
            statements: Vec::new(),
            definitions: HashMap::new(),
            label: None,
            outer: Vec::new(),
            operand: None,
            is_more_than_a_list: false,
        })
    }

    pub fn read(&mut self) -> Result<Vec<Polynomial<F>>> {
        self.begin_statement()?;
        while self.lexer.token.kind != Kind::End {
            self.evaluator.budget.spend(32)?;
            if self.outer.is_empty() && self.end_statement_here()? {
                self.begin_statement()?;
            } else {
                self.step()?;
            }
        }
        if !self.outer.is_empty() {
            return Err(self.unclosed());
        }
        self.end_statement()?;
        self.generators()
    }

    #[cold]
    fn error(&self, at: usize, message: impl Into<String>) -> Error {
        syntax_error(self.lexer.text, at, message)
    }

    fn unclosed(&self) -> Error {
        let (closer, opened) = (self.group.closer, place(self.lexer.text, self.group.start));
        self.lexer
            .expected(&format!("`{closer}` to close the bracket at {opened}"))
    }

    /// Goes past one token, or past a name or a call that is made of several.
    fn step(&mut self) -> Result<()> {
        let mut token = self.lexer.token;
        match token.kind {
            Kind::Word | Kind::Name { .. } if self.word()? => return Ok(()),
            Kind::Open(closer) => return self.open(token.start, closer, None),
            Kind::Close(closer) if closer == self.group.closer => return self.close(),
            Kind::Close(_) | Kind::Semicolon if !self.outer.is_empty() => {
                return Err(self.unclosed());
            }
            Kind::Comma => return self.comma(),
            Kind::Other if self.lexer.spelling() == "." && self.method()? => return Ok(()),
            Kind::Other if self.lexer.spelling() == "=" => {
                self.is_more_than_a_list = true;
                token.end += usize::from(self.lexer.rest().starts_with("=="));
                self.lexer.token = token;
            }
            Kind::Other | Kind::Close(_) => {
                return Err(self.lexer.expected("a polynomial or an operator"));
            }
            _ => {}
        }
        let is_operand = matches!(token.kind, Kind::Number | Kind::Name { .. } | Kind::Word);
        if !is_operand {
            self.evaluator.hold(2 * size_of::<Token>() as u64)?;
            self.group.argument.operators.push(token);
        }
        self.operand = (is_operand || token.kind == Kind::Superscript).then_some(token.start);
        self.group.argument.cover(token.start..token.end);
        self.lexer.advance()
    }

    /// Reads a defined name or the name of a function. False for any other word.
    fn word(&mut self) -> Result<bool> {
        let (start, rest) = (self.lexer.token.start, self.lexer.rest());
        let is_inside_word =
            self.operand.is_some() && self.lexer.text[..start].ends_with(char::is_alphabetic);
        if is_inside_word {
            return Ok(false);
        }
        let word = &rest[..word_length(rest)];
        self.evaluator.budget.spend(word.len())?;
        if self.lexer.token.kind != Kind::Word && self.lexer.names.spell(word) {
            return Ok(false);
        }
        if let Some(&statement) = self.definitions.get(word) {
            return self.reference(statement, word).map(|()| true);
        }
        let stem = &rest[..rest.len() - rest.trim_start_matches(is_word_character).len()];
        let method = rest[stem.len()..].strip_prefix('.');
        if let Some((function, length)) = method.and_then(Function::of_ring) {
            return self.call(function, stem.len() + 1 + length).map(|()| true);
        }
        if self
            .pasted
            .declarations
            .rings
            .iter()
            .any(|ring| ring == word)
        {
            return self
                .piece(
                    start..start + word.len(),
                    Value::new(Sort::Ring, Vec::new()),
                )
                .map(|()| true);
        }
        match Function::named(stem).filter(|_| !self.lexer.names.spell(stem)) {
            Some(function) => self.call(function, stem.len()).map(|()| true),
            // The first unknown word is the one to name, whatever follows it.
            None if self.lexer.token.kind == Kind::Word => Err(self.lexer.expected("a polynomial")),
            None => Ok(false),
        }
    }

    /// Takes the text up to the end of `span` as one operand with this value.
    fn piece(&mut self, span: Range<usize>, value: Value<'a, F>) -> Result<()> {
        self.operand = Some(span.start);
        self.group.argument.cover(span.clone());
        let length = span.end - self.lexer.token.start;
        self.group.argument.pieces.push(Piece { span, value });
        self.lexer.skip(length, Kind::Word)
    }

    fn reference(&mut self, statement: usize, word: &str) -> Result<()> {
        self.is_more_than_a_list = true;
        let (start, after) = (self.lexer.token.start, &self.lexer.rest()[word.len()..]);
        let mut end = start + word.len();
        if let Some(inside) = after.strip_prefix(['(', '[']) {
            let given = inside.split_once([')', ']']).map(|(inside, _)| inside);
            let are_declared = |given: &&str| {
                let declared = self.statements[statement]
                    .label
                    .and_then(|label| label.arguments);
                let own = self.lexer.names.variables.join(",");
                let bare = |names: &str| names.replace([' ', '_'], "");
                bare(given) == bare(declared.unwrap_or(&own))
            };
            let Some(given) = given.filter(are_declared) else {
                return Err(self.error(start, format!(
                    "{} before a bracket may be a product or a substitution, which is not read; write `*` for a product",
                    quoted(word)
                )));
            };
            end += given.len() + 2;
        }
        self.statements[statement].is_used = true;
        let value = self.statements[statement].value.clone();
        self.hold(&value.generators)?;
        self.piece(start..end, value)
    }

    /// Goes past the `length` bytes of a function's name, and its bracket if it has one.
    fn call(&mut self, function: Function, length: usize) -> Result<()> {
        let start = self.lexer.token.start;
        self.is_more_than_a_list |= !matches!(function, Function::Ideal | Function::Matrix);
        self.lexer.skip(length, Kind::Other)?;
        if let Kind::Open(closer) = self.lexer.token.kind {
            self.open(start, closer, Some(function))?;
            return self.lexer.accept_ring().map(drop);
        }
        if self.group.argument.span.is_some() {
            return Err(self.error(start, "put this function's argument in brackets"));
        }
        self.evaluator.hold(GROUP_BYTES)?;
        self.group.argument.prefixes.push((function, start));
        self.operand = None;
        Ok(())
    }

    /// Sage's `f.diff(x)`, after a piece.
    fn method(&mut self) -> Result<bool> {
        let (dot, rest) = (self.lexer.token.start, &self.lexer.rest()[1..]);
        let length = rest.len() - rest.trim_start_matches(is_word_character).len();
        if length == 0 {
            return Ok(false);
        }
        self.is_more_than_a_list = true;
        let function = Function::named(&rest[..length]).filter(|_| rest[length..].starts_with('('));
        let Some(function) = function else {
            return Err(self.error(
                dot + 1,
                format!("the method {} is not read", quoted(&rest[..length])),
            ));
        };
        let Some(receiver) = self
            .group
            .argument
            .pieces
            .pop_if(|piece| piece.span.end == dot)
        else {
            return Err(self.error(dot, "a method is read after a defined name or a bracket"));
        };
        self.lexer.skip(1 + length, Kind::Other)?;
        self.open(receiver.span.start, ')', Some(function))?;
        self.group.finished.push(receiver.value);
        Ok(true)
    }

    fn open(&mut self, start: usize, closer: char, function: Option<Function>) -> Result<()> {
        self.evaluator
            .budget
            .admit(Limit::Nesting, self.outer.len() as u64 + 1)?;
        self.evaluator.hold(GROUP_BYTES)?;
        let inner = Group::at(start, closer, function);
        self.outer.push(std::mem::replace(&mut self.group, inner));
        self.operand = None;
        self.lexer.advance()
    }

    fn comma(&mut self) -> Result<()> {
        let (token, text) = (self.lexer.token, self.lexer.text);
        let is_digit = |c: char| c.is_ascii_digit();
        let before = text[..token.start].trim_end_matches(is_digit);
        let is_coefficient = before.len() < token.start
            && !before.ends_with(|c| is_word_character(c) || c == '^')
            && !before.ends_with("**");
        if is_coefficient && text[token.end..].starts_with(is_digit) {
            return Err(self.lexer.error(super::expression::DECIMAL_COMMA));
        }
        self.finish_argument()?;
        self.lexer.advance()
    }

    fn finish_argument(&mut self) -> Result<()> {
        let argument = std::mem::take(&mut self.group.argument);
        let value = self.evaluate(argument)?;
        self.evaluator
            .budget
            .admit(Limit::Terms, self.group.finished.len() as u64 + 1)?;
        self.group.finished.push(value);
        self.operand = None;
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        let (token, argument) = (self.lexer.token, &self.group.argument);
        let is_polynomial = self.group.function.is_none()
            && self.group.closer != '>'
            && self.group.finished.is_empty()
            && argument.is_polynomial()
            && !self.lexer.text[token.end..]
                .strip_prefix('.')
                .is_some_and(|after| after.starts_with(char::is_alphabetic));
        if !is_polynomial
            && (self.group.finished.is_empty()
                || argument.span.is_some()
                || !argument.prefixes.is_empty())
        {
            self.finish_argument()?;
        }
        let Some(outer) = self.outer.pop() else {
            return Err(self.lexer.expected("a polynomial or an operator"));
        };
        let group = std::mem::replace(&mut self.group, outer);
        self.evaluator.release(GROUP_BYTES);
        if is_polynomial {
            // The parser of polynomials reads these brackets itself.
            self.evaluator.budget.spend(group.argument.pieces.len())?;
            self.group.argument.pieces.extend(group.argument.pieces);
            self.group.argument.cover(group.start..token.end);
            self.operand = Some(group.start);
            return self.lexer.advance();
        }
        let value = match group.function {
            Some(function) => self.apply(function, group.finished, group.start)?,
            None if group.closer == '>' => self.joined(group.finished, Sort::Ideal, group.start)?,
            None => self.tuple(
                group.finished,
                if group.closer == ')' {
                    Sort::Ideal
                } else {
                    Sort::List
                },
                group.start,
            )?,
        };
        self.piece(group.start..token.end, value)
    }
}
