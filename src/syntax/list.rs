//! A list of generators: what is around it, and what parts them.

use super::expression::Parser;
use super::lexer::Kind;
use super::place::syntax_error;
use crate::budget::Limit;
use crate::error::Result;
use crate::polynomial::{Field, Polynomial};

/// How the generators so far were parted. What a line break means is known only at the end.
#[derive(Default)]
struct Layout {
    commas: bool,
    /// The first line break that parted generators.
    line_break: Option<usize>,
    /// The first line that starts with `-` and was taken to go on with a polynomial.
    leading_minus: Option<usize>,
}

pub(super) const UNCLEAR_MINUS: &str = "this line may start a generator or go on with the one \
    before; put commas between generators, or end the line before with the `-`";
pub(super) const UNCLEAR_BREAK: &str = "this line may start a generator or go on with a product; \
                             end the line before it with a comma or with `*`";

impl<F: Field> Parser<'_, '_, '_, F> {
    /// Reads a text that is one polynomial.
    pub fn single(&mut self) -> Result<Polynomial<F>> {
        self.lexer.accept_label()?;
        self.whole_polynomial()
    }

    /// Reads a text that is one polynomial without a label.
    pub fn whole_polynomial(&mut self) -> Result<Polynomial<F>> {
        let polynomial = self.polynomial()?;
        self.lexer.accept(Kind::Semicolon)?;
        if self.lexer.token.kind != Kind::End {
            return Err(self
                .lexer
                .expected("an operator or the end of this one polynomial"));
        }
        Ok(polynomial)
    }

    /// Reads a text that is a list of polynomials.
    pub fn list(&mut self) -> Result<Vec<Polynomial<F>>> {
        let declares_ideal = |parser: &Self| parser.lexer.rest().starts_with("ideal ");
        let declared = declares_ideal(self);
        let mut labelled = self.lexer.accept_label()?;
        self.open_list()?;
        if self.lexer.token.kind == Kind::End {
            return Err(self.lexer.expected("a polynomial, such as y^2 - x^3"));
        }
        let mut generators = Vec::new();
        let mut layout = Layout::default();
        loop {
            self.evaluator
                .budget
                .admit(Limit::Terms, generators.len() as u64 + 1)?;
            self.may_open_list = generators.is_empty();
            generators.push(self.polynomial()?);
            let enclosed = labelled || !self.wrappers.is_empty();
            if !enclosed {
                layout.leading_minus = layout.leading_minus.or(self.doubtful_minus);
            }
            let comma = self.lexer.accept(Kind::Comma)?;
            let semicolon =
                !comma && self.wrappers.is_empty() && self.lexer.accept(Kind::Semicolon)?;
            let token = self.lexer.token;
            layout.commas |= comma;
            let label = self.lexer.label().is_some();
            let starts = matches!(
                token.kind,
                Kind::Number
                    | Kind::Name { .. }
                    | Kind::Word
                    | Kind::Open(_)
                    | Kind::Frac
                    | Kind::Plus
                    | Kind::Minus
            );
            if comma
                && !label
                && !starts
                && !matches!(token.kind, Kind::End | Kind::Semicolon | Kind::Close(_))
            {
                return Err(self.lexer.expected("a polynomial"));
            }
            if !(label || starts) || !(comma || semicolon || token.broken) {
                break;
            }
            if label && (!labelled || declared || declares_ideal(self)) {
                return Err(self.lexer.error(
                    "expected one list, with a name for the whole of it or for each generator",
                ));
            } else if label {
                self.lexer.accept_label()?;
            } else if comma || semicolon {
                // `I = x, y` names the list and not its first generator.
                (layout.commas, labelled) = (true, false);
            } else if enclosed && token.kind != Kind::Word {
                return Err(self.lexer.error(UNCLEAR_BREAK));
            } else {
                layout.line_break.get_or_insert(token.start);
            }
        }
        self.close_list()?;
        let unclear = if layout.commas {
            layout.line_break.map(|at| (at, UNCLEAR_BREAK))
        } else {
            layout.leading_minus.map(|at| (at, UNCLEAR_MINUS))
        };
        match unclear {
            Some((at, message)) => Err(syntax_error(self.lexer.text, at, message)),
            None => Ok(generators),
        }
    }

    /// Goes past the words and brackets that are certain to be around the whole list.
    fn open_list(&mut self) -> Result<()> {
        let mut announced = false;
        loop {
            self.evaluator.budget.spend(8)?;
            match self.lexer.token.kind {
                Kind::Open(closer) if announced || closer == '>' => {
                    self.wrappers.push(closer);
                    self.evaluator
                        .budget
                        .admit(Limit::Nesting, self.wrappers.len() as u64)?;
                    self.lexer.advance()?;
                    self.lexer.accept_ring()?;
                    announced = false;
                }
                _ => {
                    announced = self.lexer.accept_keyword()?;
                    if !announced {
                        return Ok(());
                    }
                }
            }
        }
    }

    fn close_list(&mut self) -> Result<()> {
        let wrapped = !self.wrappers.is_empty();
        while let Some(closer) = self.wrappers.pop() {
            if !self.lexer.accept(Kind::Close(closer))? {
                return Err(self
                    .lexer
                    .expected(&format!("an operator, a comma or `{closer}`")));
            }
        }
        // gp's column vector, Maple's silent end, and the full stop of a sentence.
        while matches!(self.lexer.spelling(), ";" | "~" | ":" | ".") {
            self.evaluator.budget.spend(8)?;
            self.lexer.advance()?;
        }
        match self.lexer.token.kind {
            Kind::End => Ok(()),
            _ if self.lexer.rest().starts_with("of Multivariate") => Err(self.lexer.error(
                "this ring is not Q[x, y]; give the generators alone, and a number field by its minimal polynomial",
            )),
            _ if wrapped => Err(self.lexer.error("expected the end of the text after the list")),
            _ => Err(self.lexer.expected("an operator, a comma or the end of the text")),
        }
    }
}
