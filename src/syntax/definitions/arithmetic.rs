//! The value of one argument: a polynomial, an equation, or sums, products and powers of ideals.

use std::ops::Range;

use super::{Argument, Piece, Reader, Sort, Value};
use crate::budget::Limit;
use crate::error::{ErrorKind, Result};
use crate::polynomial::{Field, Polynomial};
use crate::syntax::evaluate::{GENERATOR_BYTES, total_bytes};
use crate::syntax::expression::{Defined, Parser};
use crate::syntax::lexer::{Kind, Lexer, SUPERSCRIPT_DIGITS, Token};
use crate::syntax::place::place;

/// A stretch of an argument with its pieces and operators.
struct Part<'a, F: Field> {
    span: Range<usize>,
    pieces: Vec<Piece<'a, F>>,
    operators: Vec<Token>,
}

impl<F: Field> Argument<'_, F> {
    pub(super) fn is_polynomial(&self) -> bool {
        self.prefixes.is_empty()
            && self
                .pieces
                .iter()
                .all(|piece| piece.value.sort == Sort::Polynomial)
            && self.operators.iter().all(|token| token.kind != Kind::Other)
    }
}

impl<'a, F: Field> Part<'a, F> {
    fn has_ideal(&self) -> bool {
        self.pieces
            .iter()
            .any(|piece| piece.value.sort != Sort::Polynomial)
    }

    /// The parts between the operators of one kind.
    fn split(self, kind: Kind) -> Vec<Self> {
        let (mut pieces, mut start) = (self.pieces.into_iter().peekable(), self.span.start);
        let (mut parts, mut operators) = (Vec::new(), Vec::new());
        let mut cut = |span: Range<usize>, operators| {
            let pieces = std::iter::from_fn(|| pieces.next_if(|piece| piece.span.start < span.end))
                .collect();
            parts.push(Self {
                span,
                pieces,
                operators,
            });
        };
        for token in self.operators {
            if token.kind == kind {
                cut(start..token.start, std::mem::take(&mut operators));
                start = token.end;
            } else {
                operators.push(token);
            }
        }
        cut(start..self.span.end, operators);
        parts
    }
}

impl<'a, F: Field> Reader<'a, '_, '_, F> {
    /// Counts new generators against the limits.
    pub(super) fn hold(&mut self, generators: &[Polynomial<F>]) -> Result<()> {
        let bytes = generators
            .iter()
            .map(|f| GENERATOR_BYTES + total_bytes(f.terms()))
            .sum();
        self.evaluator.budget.spend(bytes as usize / 8)?;
        self.evaluator.hold(bytes)?;
        self.evaluator.approve(0, 0)
    }

    pub(super) fn evaluate(&mut self, argument: Argument<'a, F>) -> Result<Value<'a, F>> {
        let Argument {
            span,
            pieces,
            operators,
            prefixes,
        } = argument;
        let span = span.ok_or_else(|| self.lexer.expected("a polynomial"))?;
        if let (Some(&(_, start)), false) = (prefixes.last(), operators.is_empty()) {
            return Err(self.error(start, "put this function's argument in brackets"));
        }
        self.evaluator
            .release((2 * size_of::<Token>() * operators.len()) as u64);
        let start = span.start;
        let mut sides = Part {
            span,
            pieces,
            operators,
        }
        .split(Kind::Other);
        let value = match sides.len() {
            1 => self.sum(sides.remove(0)),
            _ => self.equation(sides),
        };
        let mut value = value.map_err(|error| match error.kind() {
            ErrorKind::Limit if !error.message().starts_with("line ") => {
                error.within(place(self.lexer.text, start))
            }
            _ => error,
        })?;
        for (function, start) in prefixes.into_iter().rev() {
            value = self.apply(function, vec![value], start)?;
        }
        Ok(value)
    }

    /// `f = g` is f - g, and `f = g = 0` is two equations.
    fn equation(&mut self, sides: Vec<Part<'a, F>>) -> Result<Value<'a, F>> {
        let mut sides =
            (sides.into_iter().map(|side| self.polynomial(side))).collect::<Result<Vec<_>>>()?;
        let last = sides.pop().unwrap_or_default();
        let mut differences = Vec::new();
        for side in sides {
            differences.push(side.sub(&last, self.evaluator.field, self.evaluator.budget)?);
            self.hold(&differences[differences.len() - 1..])?;
        }
        let sort = if differences.len() == 1 {
            Sort::Polynomial
        } else {
            Sort::List
        };
        Ok(Value::new(sort, differences))
    }

    fn polynomial(&mut self, part: Part<'a, F>) -> Result<Polynomial<F>> {
        let (mut spans, mut defined) = (Vec::new(), Vec::new());
        for Piece { span, mut value } in part.pieces {
            if value.sort != Sort::Polynomial {
                return Err(self.error(
                    span.start,
                    "expected a polynomial, found a list, an ideal or a ring",
                ));
            }
            spans.push(span);
            let polynomial = value.generators.pop().unwrap_or_default();
            defined.push(Defined {
                polynomial,
                digits: value.digits,
            });
        }
        let lexer = Lexer::within(self.lexer.text, part.span, self.lexer.names, spans)?;
        let mut parser = Parser::new(lexer, self.roots, self.evaluator);
        parser.defined = defined;
        parser.whole_polynomial()
    }

    /// The piece that `part` starts with, and the text after it.
    fn leading_piece(&self, part: &mut Part<'a, F>) -> Option<(Piece<'a, F>, &'a str)> {
        let text = self.lexer.text;
        let is_first = |piece: &Piece<F>| text[part.span.start..piece.span.start].trim().is_empty();
        let piece = part
            .pieces
            .first()
            .is_some_and(is_first)
            .then(|| part.pieces.remove(0))?;
        let after = text[piece.span.end..part.span.end].trim();
        Some((piece, after))
    }

    fn sum(&mut self, mut part: Part<'a, F>) -> Result<Value<'a, F>> {
        let text = self.lexer.text[part.span.clone()].trim();
        if matches!(&part.pieces[..], [only] if only.span.len() == text.len()) {
            return Ok(part.pieces.remove(0).value);
        }
        if !part.has_ideal() {
            let digits = Some(text).filter(|text| text.bytes().all(|byte| byte.is_ascii_digit()));
            return Ok(Value {
                digits,
                ..Value::new(Sort::Polynomial, vec![self.polynomial(part)?])
            });
        }
        self.is_more_than_a_list = true;
        if let Some(piece) = part
            .pieces
            .iter()
            .find(|piece| matches!(piece.value.sort, Sort::List | Sort::Ring))
        {
            let message = "systems differ on sums, products and powers of lists and varieties; write `ideal(...)`";
            return Err(self.error(piece.span.start, message));
        }
        if let Some(token) = part
            .operators
            .iter()
            .find(|token| matches!(token.kind, Kind::Minus | Kind::Divide))
        {
            return Err(self.error(token.start, "ideals have sums, products and powers only"));
        }
        let mut generators = Vec::new();
        for summand in part.split(Kind::Plus) {
            let text = self.lexer.text[summand.span.clone()].trim();
            let is_enclosed = summand.operators.is_empty()
                && (text.starts_with('(') || summand.pieces.len() == 1);
            if !summand.has_ideal() && !is_enclosed {
                let message = "this may be a generator or a term of one; put each polynomial that is added to an ideal in `ideal(...)`";
                return Err(self.error(summand.span.start, message));
            }
            let mut product = vec![Polynomial::one()];
            for factor in summand.split(Kind::Times) {
                let factor = self.power(factor)?;
                product = self.product(&product, |_| &factor)?;
            }
            generators.extend(product);
            self.evaluator
                .budget
                .admit(Limit::Terms, generators.len() as u64)?;
        }
        Ok(Value::new(Sort::Ideal, generators))
    }

    /// Each of `left` times each of its own `partners`.
    fn product<'p>(
        &mut self,
        left: &[Polynomial<F>],
        partners: impl Fn(usize) -> &'p [Polynomial<F>],
    ) -> Result<Vec<Polynomial<F>>> {
        let count = (0..left.len())
            .map(|k| partners(k).len() as u64)
            .sum::<u64>();
        self.evaluator.budget.admit(Limit::Terms, count)?;
        self.evaluator
            .approve(count.saturating_mul(GENERATOR_BYTES), 0)?;
        let mut products = Vec::new();
        for (k, f) in left.iter().enumerate() {
            for g in partners(k) {
                products.push(
                    self.evaluator
                        .mul(f.clone().into(), g.clone().into())?
                        .into_polynomial(),
                );
                self.hold(&products[products.len() - 1..])?;
            }
        }
        Ok(products)
    }

    fn power(&mut self, mut part: Part<'a, F>) -> Result<Vec<Polynomial<F>>> {
        if !part.has_ideal() {
            return Ok(vec![self.polynomial(part)?]);
        }
        let Some((base, after)) = self
            .leading_piece(&mut part)
            .filter(|(base, _)| base.value.sort == Sort::Ideal)
        else {
            return Err(self.error(part.span.start, "write `*` between the factors of an ideal"));
        };
        if after.is_empty() {
            return Ok(base.value.generators);
        }
        let lower = |c| {
            ('0'..='9')
                .zip(SUPERSCRIPT_DIGITS)
                .find(|pair| pair.1 == c)
                .map(|pair| pair.0)
        };
        let written = after
            .strip_prefix('^')
            .or(after.strip_prefix("**"))
            .map(|n| n.trim_matches([' ', '(', ')', '{', '}']));
        let digits = match (written, &part.pieces[..]) {
            (Some(name), [only]) if only.span.len() == name.len() => {
                only.value.digits.map(String::from)
            }
            (Some(digits), _) => Some(digits.into()),
            _ => after.chars().map(lower).collect(),
        };
        let Some(digits) =
            digits.filter(|d| !d.is_empty() && d.bytes().all(|byte| byte.is_ascii_digit()))
        else {
            return Err(self.error(
                base.span.end,
                "expected `*`, `+`, or `^` and a natural number after an ideal",
            ));
        };
        let (exponent, base) = (digits.parse().unwrap_or(u64::MAX), base.value.generators);
        self.evaluator.budget.admit(Limit::Exponent, exponent)?;
        if let [only] = &base[..] {
            let power = vec![
                self.evaluator
                    .pow(only.clone().into(), exponent)?
                    .into_polynomial(),
            ];
            return self.hold(&power).map(|()| power);
        }
        // Each monomial in the generators is made once: `lasts` has the index of its last factor.
        let (mut power, mut lasts) = (vec![Polynomial::one()], vec![0]);
        for step in 0..exponent {
            let next = self.product(&power, |k| &base[lasts[k]..])?;
            lasts = lasts.iter().flat_map(|&last| last..base.len()).collect();
            if step > 0 {
                self.evaluator.release(
                    power
                        .iter()
                        .map(|f| GENERATOR_BYTES + total_bytes(f.terms()))
                        .sum(),
                );
            }
            power = next;
        }
        Ok(power)
    }

    /// The generators of all the values. The name of a ring among them says nothing new.
    pub(super) fn joined(
        &mut self,
        values: Vec<Value<'a, F>>,
        sort: Sort,
        start: usize,
    ) -> Result<Value<'a, F>> {
        let generators: Vec<_> = values
            .into_iter()
            .flat_map(|value| value.generators)
            .collect();
        self.evaluator.budget.spend(generators.len())?;
        self.evaluator
            .budget
            .admit(Limit::Terms, generators.len() as u64)?;
        if generators.is_empty() {
            return Err(self.error(start, "expected a generator here"));
        }
        Ok(Value::new(sort, generators))
    }

    /// As [`Reader::joined`], but brackets around one value leave it as it is.
    pub(super) fn tuple(
        &mut self,
        mut values: Vec<Value<'a, F>>,
        sort: Sort,
        start: usize,
    ) -> Result<Value<'a, F>> {
        match values.len() {
            1 => Ok(values.remove(0)),
            _ => self.joined(values, sort, start),
        }
    }
}
