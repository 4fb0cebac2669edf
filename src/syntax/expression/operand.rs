//! Operands and their exponents.

use super::{Defined, Parser, Purpose, Shape, State};
use crate::budget::Limit;
use crate::error::Result;
use crate::field::{Integer, NumberField};
use crate::polynomial::{Field, Polynomial, Term};
use crate::syntax::evaluate::{Evaluator, Value};
use crate::syntax::lexer::{Kind, SUPERSCRIPT_DIGITS};
use crate::syntax::literal;
use crate::syntax::plain::PlainTerms;

const NAMED_EXPONENT: &str = "a name in an exponent must be defined as a number, as in n = 5";

impl<'a, F: Field> Parser<'a, '_, '_, F> {
    /// Reads an operand, or a sign or an opening bracket before one.
    pub(super) fn operand(&mut self) -> Result<State<F>> {
        self.mark = self.lexer.token.start;
        if self.frame.product.is_none()
            && !self.frame.negative
            && self.lexer.token.kind != Kind::Open(')')
            && self.evaluator.grading.variable_count() == 2
            && let Some(last) = self.plain_terms()?
        {
            return Ok(State::Operand(Value::Term(last), Shape::Raised));
        }
        if self.lexer.token.kind == Kind::Open(')')
            && self.evaluator.grading.variable_count() == 2
            && let Some(sum) = self.plain_bracket()?
        {
            return Ok(State::Operand(sum, Shape::Other));
        }
        let state = match self.lexer.token.kind {
            Kind::Plus => State::Nothing,
            Kind::Minus => {
                self.frame.negative ^= true;
                State::Nothing
            }
            Kind::Number => State::Operand(self.literal(self.lexer.spelling())?, Shape::Literal),
            Kind::Name {
                index,
                exponent_length,
            } => self.name(index, exponent_length)?,
            Kind::Defined(index) => State::Operand(self.defined(index)?, Shape::Other),
            Kind::Open(closer) if closer != '>' => return self.open(closer, Purpose::Group),
            Kind::Frac => return self.fraction(),
            _ => return Err(self.lexer.expected("a number, a variable or `(`")),
        };
        self.lexer.advance()?;
        Ok(state)
    }

    /// Adds a run of plain terms to the sum, but for the last, which it returns.
    fn plain_terms(&mut self) -> Result<Option<Term<F>>> {
        let plain = PlainTerms::new(
            &self.lexer,
            self.evaluator.field.characteristic(),
            self.evaluator.budget,
        );
        let start = self.lexer.token.start;
        let Some(mut last) = plain.scan(start) else {
            return Ok(None);
        };
        let (sum, field, budget) = (
            &mut self.frame.sum,
            self.evaluator.field,
            self.evaluator.budget,
        );
        if last.is_followed(self.lexer.text) && self.outer.is_empty() {
            sum.expect(&self.lexer.text[start..]);
        }
        // Each term is added once the next is known to be plain.
        while last.is_followed(self.lexer.text) {
            let added = self.evaluator.add_word_terms(sum, || {
                let term = (last.x, last.y, last.word?);
                last = plain.scan_next(last.end)?;
                Some(term)
            });
            self.mark = last.start;
            added?;
            let Some(next) = last.word.map_or_else(|| plain.scan(last.end), |_| None) else {
                break;
            };
            (self.evaluator).add_term(sum, plain.value(last, field, budget)?)?;
            (last, self.mark) = (next, next.start);
        }
        let term = plain.value(last, field, budget)?;
        let length = self.lexer.text[start..last.end].trim_end_matches(' ').len();
        self.lexer.skip(length, Kind::Word)?;
        Ok(Some(term))
    }

    /// Reads the bracket at the current token, if it holds a few plain terms and nothing else.
    fn plain_bracket(&mut self) -> Result<Option<Value<F>>> {
        let (field, budget, token) = (
            self.evaluator.field,
            self.evaluator.budget,
            self.lexer.token,
        );
        let plain = PlainTerms::new(&self.lexer, field.characteristic(), budget);
        let (mut terms, mut end) = (Vec::with_capacity(4), token.end);
        while self.lexer.text.as_bytes().get(end) != Some(&b')') || terms.is_empty() {
            let Some(term) = plain
                .scan(end)
                .filter(|t| t.word.is_some() && terms.len() < 8)
            else {
                return Ok(None);
            };
            terms.push(plain.value(term, field, budget)?);
            end = term.end;
        }
        budget.admit(Limit::Nesting, self.outer.len() as u64 + 1)?;
        budget.spend(32 * terms.len())?;
        let sum = Polynomial::from_terms(terms, field, budget)?;
        budget.admit(Limit::Terms, sum.terms().len() as u64)?;
        self.lexer.skip(end + 1 - token.start, Kind::Close(')'))?;
        Ok(Some(sum.into()))
    }

    fn literal(&self, spelling: &str) -> Result<Value<F>> {
        self.evaluator.approve(0, 0)?;
        let number = literal::value(spelling, self.evaluator.budget)?;
        let element = self.evaluator.field.rational(number);
        element
            .map(Value::constant)
            .map_err(|error| self.error_at_mark(error.message()))
    }

    /// A literal in an exponent, which is no element of the field.
    fn integer_literal(&self, spelling: &str) -> Result<Option<Integer>> {
        self.evaluator.approve(0, 0)?;
        Ok(literal::value(spelling, self.evaluator.budget)?
            .as_integer()
            .cloned())
    }

    /// The integer that `value` is, in characteristic 0.
    pub(super) fn integer(&self, value: &Value<F>) -> Option<Integer> {
        let [numerator, denominator] = self.evaluator.field.as_fraction(value.as_constant()?)?;
        denominator.is_one().then_some(numerator)
    }

    /// Reads the bracket at the current token over Q, since an exponent is not reduced modulo p.
    fn integer_in_bracket(&mut self, closer: char) -> Result<Option<Integer>> {
        let mut evaluator =
            Evaluator::new(const { &NumberField::RATIONALS }, 0, self.evaluator.budget)?;
        let mut parser = Parser::new(self.lexer.clone(), &[], &mut evaluator);
        self.evaluator.budget.spend(self.defined.len())?;
        let number = |defined: &Defined<'a, F>| Defined {
            polynomial: Polynomial::default(),
            digits: defined.digits,
        };
        parser.defined = self.defined.iter().map(number).collect();
        let value = parser.exponent_bracket(closer)?;
        let integer = parser.integer(&value);
        (self.lexer, self.mark) = (parser.lexer, parser.mark);
        Ok(integer)
    }

    fn defined(&mut self, index: usize) -> Result<Value<F>> {
        if let Some(digits) = self.defined[index].digits {
            return self.literal(digits);
        }
        // In characteristic p it would be known modulo p only.
        self.evaluator.budget.spend(self.outer.len())?;
        let mut frames = self.outer.iter().chain([&self.frame]);
        if frames.any(|frame| matches!(frame.purpose, Purpose::Exponent { .. } | Purpose::Integer))
        {
            return Err(self.lexer.error(NAMED_EXPONENT));
        }
        let polynomial = std::mem::take(&mut self.defined[index].polynomial);
        Ok(polynomial.into())
    }

    fn name(&self, index: usize, exponent_length: usize) -> Result<State<F>> {
        let value = match index.checked_sub(self.evaluator.grading.variable_count()) {
            Some(root) => match self.roots.get(root) {
                Some(value) => Value::constant(value.clone()),
                None => return Err(self.lexer.error("expected an integer as the exponent")),
            },
            None => {
                self.evaluator.budget.admit(Limit::Exponent, 1)?;
                let (x, y) = self.evaluator.grading.variable(index);
                Value::Term(Term {
                    x,
                    y,
                    coefficient: F::ONE,
                })
            }
        };
        if exponent_length == 0 {
            return Ok(State::Operand(value, Shape::Other));
        }
        let spelling = self.lexer.spelling();
        let exponent = self.integer_literal(&spelling[spelling.len() - exponent_length..])?;
        self.raise(value, exponent, false)
    }

    fn fraction(&mut self) -> Result<State<F>> {
        self.lexer.advance()?;
        let rest = self.lexer.rest();
        // In `\frac12`, each digit is an argument.
        if literal::digit_count(rest.as_bytes()) < 2 {
            return self.open_brace(Purpose::Numerator);
        }
        let reciprocal = self.reciprocal(&self.literal(&rest[1..2])?)?;
        let quotient = self.evaluator.mul(self.literal(&rest[..1])?, reciprocal)?;
        self.lexer.skip(2, Kind::Word)?;
        Ok(State::Operand(quotient, Shape::Other))
    }

    /// Reads the exponent that the current token starts.
    pub(super) fn exponent(&mut self, base: Value<F>, shape: Shape) -> Result<State<F>> {
        if shape == Shape::Raised {
            return Err(self.lexer.error(
                "a power of a power is (a^b)^c in some systems and a^(b^c) in others; \
                 write the brackets",
            ));
        }
        self.mark = self.lexer.token.start;
        let (exponent, negative);
        if self.lexer.accept(Kind::Caret)? {
            negative = self.lexer.accept(Kind::Minus)?;
            exponent = match self.lexer.token.kind {
                Kind::Number => self.integer_literal(self.lexer.spelling())?,
                Kind::Open(closer @ (')' | '}')) => {
                    if self.evaluator.field.characteristic() > 0 {
                        let exponent = self.integer_in_bracket(closer)?;
                        return self.raise(base, exponent, negative);
                    }
                    return self.open(closer, Purpose::Exponent { base, negative });
                }
                Kind::Defined(index) => match self.defined[index].digits {
                    Some(digits) => self.integer_literal(digits)?,
                    None => return Err(self.lexer.error(NAMED_EXPONENT)),
                },
                Kind::Word => return Err(self.lexer.error("expected an integer as the exponent")),
                _ => return Err(self.lexer.expected("an integer as the exponent")),
            };
        } else {
            let spelling = self.lexer.spelling();
            let lower = |c| ('0'..='9').zip(SUPERSCRIPT_DIGITS).find(|pair| pair.1 == c);
            let digits: String = spelling.chars().filter_map(|c| Some(lower(c)?.0)).collect();
            if digits.is_empty() {
                return Err(self.lexer.expected("an integer as the exponent"));
            }
            (exponent, negative) = (self.integer_literal(&digits)?, spelling.starts_with('⁻'));
        }
        self.lexer.advance()?;
        self.raise(base, exponent, negative)
    }

    /// `base` to the power `exponent`, or to its opposite if `negative`.
    pub(super) fn raise(
        &self,
        mut base: Value<F>,
        exponent: Option<Integer>,
        negative: bool,
    ) -> Result<State<F>> {
        let Some(exponent) = exponent else {
            return Err(self.error_at_mark("expected an integer as the exponent"));
        };
        if !exponent.is_zero() && negative != exponent.is_negative() {
            if base.as_constant().is_none() {
                return Err(self.error_at_mark(
                    "a negative exponent is a division by a polynomial; clear the denominator",
                ));
            }
            base = self.reciprocal(&base)?;
        }
        let size = exponent.to_i64().map_or(u64::MAX, i64::unsigned_abs);
        self.evaluator.budget.admit(Limit::Exponent, size)?;
        Ok(State::Operand(
            self.evaluator.pow(base, size)?,
            Shape::Raised,
        ))
    }
}
