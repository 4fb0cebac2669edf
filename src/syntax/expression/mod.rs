//! One polynomial: sums, products, powers and brackets, with a stack of its own.

mod operand;

use super::evaluate::{Evaluator, GENERATOR_BYTES, Sum, Value};
use super::lexer::{Kind, Lexer};
use super::place::{LINE_ENDS, last_line, place, quoted, syntax_error};
use crate::budget::Limit;
use crate::error::{Error, ErrorKind, Result};
use crate::field::Element;
use crate::polynomial::{Field, Polynomial};

pub(super) const DECIMAL_COMMA: &str = "a comma between digits may be a decimal comma; write a \
                                        point, or put a space after a comma that parts generators";

/// The value of a [`Kind::Defined`] token.
pub(super) struct Defined<'a, F: Field> {
    pub polynomial: Polynomial<F>,
    /// Its digits, if it is a natural number.
    pub digits: Option<&'a str>,
}

/// What becomes of the sum in a bracket.
enum Purpose<F: Field> {
    Group,
    Exponent {
        base: Value<F>,
        negative: bool,
    },
    /// An exponent that another parser waits for.
    Integer,
    Numerator,
    Denominator {
        numerator: Value<F>,
    },
}

/// A sum being read: the whole polynomial, or what stands in a bracket.
struct Frame<F: Field> {
    purpose: Purpose<F>,
    closer: char,
    start: usize,
    /// The bytes of the operands that wait for this bracket to close.
    waiting: u64,
    sum: Sum<F>,
    /// The factors so far of the current term, and its sign.
    product: Option<Value<F>>,
    negative: bool,
    /// Whether the next factor divides, and whether the last one was a literal that multiplied.
    dividing: bool,
    after_literal: bool,
    /// Where a space first stood for a product.
    spaced_product: Option<usize>,
}

impl<F: Field> Default for Frame<F> {
    fn default() -> Self {
        Self {
            purpose: Purpose::Group,
            closer: '\0',
            start: 0,
            waiting: 0,
            sum: Sum::default(),
            product: None,
            negative: false,
            dividing: false,
            after_literal: false,
            spaced_product: None,
        }
    }
}

impl<F: Field> Frame<F> {
    fn is_untouched(&self) -> bool {
        self.sum.is_untouched() && self.product.is_none() && !self.negative
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Literal,
    /// It has an exponent, or cannot take one.
    Raised,
    Other,
}

/// What the parser has in hand.
enum State<F: Field> {
    Nothing,
    Operand(Value<F>, Shape),
    Done(Polynomial<F>),
}

pub(super) struct Parser<'a, 'b, 'c, F: Field> {
    pub lexer: Lexer<'a>,
    pub evaluator: &'c mut Evaluator<'a, 'b, F>,
    /// The closers of the brackets around the whole list, outermost first.
    pub wrappers: Vec<char>,
    /// Whether brackets that open the next polynomial may turn out to be around a list.
    pub may_open_list: bool,
    /// The first line of the last polynomial whose `-` might as well start a generator.
    pub doubtful_minus: Option<usize>,
    /// Each is used once.
    pub defined: Vec<Defined<'a, F>>,
    /// The values of the names after the variables.
    roots: &'a [F::Element],
    frame: Frame<F>,
    outer: Vec<Frame<F>>,
    /// Where the last operand starts, and so where a failed operation is reported.
    mark: usize,
    /// The column in which the polynomial starts, once it is needed.
    indent: Option<usize>,
}

impl<'a, 'b, 'c, F: Field> Parser<'a, 'b, 'c, F> {
    #[inline(always)]
    pub fn new(
        lexer: Lexer<'a>,
        roots: &'a [F::Element],
        evaluator: &'c mut Evaluator<'a, 'b, F>,
    ) -> Self {
        Self {
            lexer,
            evaluator,
            wrappers: Vec::new(),
            may_open_list: false,
            doubtful_minus: None,
            defined: Vec::new(),
            roots,
            frame: Frame::default(),
            outer: Vec::new(),
            mark: 0,
            indent: None,
        }
    }

    /// Reads a polynomial, up to the first token that cannot go on with it.
    pub fn polynomial(&mut self) -> Result<Polynomial<F>> {
        let start = self.lexer.token.start;
        self.frame.start = start;
        (self.doubtful_minus, self.indent) = (None, None);
        let polynomial = self.run().map_err(|error| match error.kind() {
            ErrorKind::Limit => error.within(place(self.lexer.text, self.mark)),
            _ => error,
        })?;
        if let (true, p @ 1..) = (polynomial.is_zero(), self.evaluator.field.characteristic()) {
            let text = self.lexer.text[start..self.lexer.token.start].trim();
            if text.contains(|c: char| c.is_alphanumeric() && c != '0') {
                self.evaluator
                    .budget
                    .warn(format!("{} is 0 in characteristic {p}", quoted(text)));
            }
        }
        Ok(polynomial)
    }

    fn run(&mut self) -> Result<Polynomial<F>> {
        let mut state = State::Nothing;
        loop {
            let State::Done(polynomial) = state else {
                state = self.step(state)?;
                continue;
            };
            return Ok(polynomial);
        }
    }

    #[inline]
    fn step(&mut self, state: State<F>) -> Result<State<F>> {
        self.evaluator.budget.spend(8)?;
        match state {
            State::Nothing => self.operand(),
            State::Operand(value, shape) => match self.lexer.token.kind {
                Kind::Caret | Kind::Superscript => self.exponent(value, shape),
                _ => self.after_factor(value, shape),
            },
            State::Done(_) => Ok(state),
        }
    }

    /// Reads only the bracket at the current token, which is an exponent.
    fn exponent_bracket(&mut self, closer: char) -> Result<Value<F>> {
        let mut state = self.open(closer, Purpose::Integer)?;
        loop {
            match self.step(state)? {
                State::Operand(value, _) if self.outer.is_empty() => return Ok(value),
                next => state = next,
            }
        }
    }

    #[cold]
    fn error_at_mark(&self, message: &str) -> Error {
        syntax_error(self.lexer.text, self.mark, message)
    }

    fn reciprocal(&self, divisor: &Value<F>) -> Result<Value<F>> {
        match divisor.as_constant() {
            Some(constant) if constant.is_zero() => {
                Err(match self.evaluator.field.characteristic() {
                    0 => self.error_at_mark("division by zero"),
                    p => self.error_at_mark(&format!(
                        "division by zero: this denominator is divisible by the characteristic {p}"
                    )),
                })
            }
            Some(constant) => self.evaluator.inverse(constant),
            None => Err(self.error_at_mark(
                "division by a polynomial: only a number can divide; clear the denominator",
            )),
        }
    }

    /// Takes a factor into the current term, and reads what follows it.
    fn after_factor(&mut self, mut factor: Value<F>, shape: Shape) -> Result<State<F>> {
        let divided = std::mem::take(&mut self.frame.dividing);
        if divided {
            factor = self.reciprocal(&factor)?;
        }
        // As in Singular's `2/3x2`, a quotient of two literals is one coefficient.
        let open_division = divided && !(self.frame.after_literal && shape == Shape::Literal);
        self.frame.after_literal = shape == Shape::Literal && !divided;
        let product = match self.frame.product.take() {
            Some(product) => self.evaluator.mul(product, factor)?,
            None => factor,
        };
        let token = self.lexer.token;
        match token.kind {
            Kind::Times | Kind::Divide => {
                self.frame.dividing = token.kind == Kind::Divide;
                self.lexer.advance()?;
            }
            Kind::Number
            | Kind::Name { .. }
            | Kind::Word
            | Kind::Defined(_)
            | Kind::Open(_)
            | Kind::Frac
                if !token.broken =>
            {
                self.check_juxtaposition(open_division)?;
            }
            _ => return self.after_term(product),
        }
        self.frame.product = Some(product);
        Ok(State::Nothing)
    }

    fn check_juxtaposition(&mut self, open_division: bool) -> Result<()> {
        let token = self.lexer.token;
        let numerator = self.lexer.text[token.end..].strip_prefix('{');
        let numerator = numerator.unwrap_or(&self.lexer.text[token.end..]);
        let message = match token.kind {
            Kind::Number => {
                "expected an operator before this number: `*` for a product, `^` for a power, \
                 or a comma between generators"
            }
            Kind::Frac if self.frame.after_literal && numerator.starts_with(char::is_numeric) => {
                "a number before a fraction may be a sum or a product; write `+` or `\\cdot`"
            }
            Kind::Name { .. } | Kind::Defined(_) | Kind::Open(_) | Kind::Frac if open_division => {
                "this factor may belong to the denominator or not; write `*` before it, \
                 or put the denominator in brackets"
            }
            _ => {
                if token.spaced {
                    self.frame.spaced_product.get_or_insert(token.start);
                }
                return Ok(());
            }
        };
        Err(self.lexer.error(message))
    }

    fn after_term(&mut self, term: Value<F>) -> Result<State<F>> {
        let negative = std::mem::take(&mut self.frame.negative);
        let token = self.lexer.token;
        let decimal = self.frame.after_literal && token.kind == Kind::Comma && !token.spaced;
        if decimal && self.lexer.rest()[1..].starts_with(|c: char| c.is_ascii_digit()) {
            return Err(self.lexer.error(DECIMAL_COMMA));
        }
        self.evaluator.add(&mut self.frame.sum, term, negative)?;
        match token.kind {
            Kind::Plus | Kind::Minus => {
                if token.kind == Kind::Minus && token.broken && self.outer.is_empty() {
                    self.note_leading_minus();
                }
                return Ok(State::Nothing);
            }
            _ if self.outer.is_empty() => {}
            Kind::Close(closer) if closer == self.frame.closer => return self.close(),
            Kind::Comma if self.may_open_list && self.brackets_lead() => {
                let frames = self.outer.iter().chain([&self.frame]).skip(1);
                self.wrappers.extend(frames.map(|frame| frame.closer));
                self.outer.clear();
            }
            _ => return Err(self.unclosed()),
        }
        let sum = std::mem::take(&mut self.frame.sum);
        self.frame = Frame::default();
        let (total, bytes) = self.evaluator.total(sum)?;
        self.evaluator.hold(GENERATOR_BYTES + bytes)?;
        Ok(State::Done(total))
    }

    /// A line that starts with `- ` goes on with the polynomial if it is indented under it.
    fn note_leading_minus(&mut self) {
        let (text, token) = (self.lexer.text, self.lexer.token);
        if self.doubtful_minus.is_some() {
            return;
        }
        let before = text[..token.start].trim_end_matches([' ', '\t']);
        let indented = before.ends_with(LINE_ENDS) && {
            let column = || last_line(&text[..self.frame.start]).len();
            token.start - before.len() > *self.indent.get_or_insert_with(column)
        };
        if !indented || !text[token.end..].starts_with(' ') {
            self.doubtful_minus = Some(token.start);
        }
    }

    /// Whether nothing but the open brackets comes before the current sum.
    fn brackets_lead(&self) -> bool {
        let mut frames = self.outer.iter().chain([&self.frame]);
        self.outer.iter().all(Frame::is_untouched)
            && frames.all(|frame| matches!(frame.purpose, Purpose::Group))
    }

    #[cold]
    fn unclosed(&self) -> Error {
        let opened = place(self.lexer.text, self.frame.start);
        let closer = self.frame.closer;
        self.lexer.expected(&format!(
            "an operator, or `{closer}` to close the bracket at {opened}"
        ))
    }

    /// Enters the bracket that is the current token.
    fn open(&mut self, closer: char, purpose: Purpose<F>) -> Result<State<F>> {
        self.evaluator
            .budget
            .admit(Limit::Nesting, self.outer.len() as u64 + 1)?;
        let carried = match &purpose {
            Purpose::Exponent { base: value, .. } | Purpose::Denominator { numerator: value } => {
                value.bytes()
            }
            Purpose::Group | Purpose::Integer | Purpose::Numerator => 0,
        };
        let product = self.frame.product.as_ref().map_or(0, Value::bytes);
        let waiting = carried + product + 2 * size_of::<Frame<F>>() as u64;
        self.evaluator.hold(waiting)?;
        let frame = Frame {
            purpose,
            closer,
            start: self.lexer.token.start,
            waiting,
            ..Frame::default()
        };
        self.outer.push(std::mem::replace(&mut self.frame, frame));
        self.lexer.advance()?;
        Ok(State::Nothing)
    }

    fn close(&mut self) -> Result<State<F>> {
        let frame = std::mem::replace(&mut self.frame, self.outer.pop().unwrap_or_default());
        let value = Value::from(self.evaluator.total(frame.sum)?.0);
        self.evaluator.release(frame.waiting);
        self.mark = frame.start;
        self.lexer.advance()?;
        match frame.purpose {
            Purpose::Group => {
                let last = matches!(
                    self.lexer.token.kind,
                    Kind::End | Kind::Semicolon | Kind::Close(_)
                );
                if let (']', true, Some(space)) = (frame.closer, last, frame.spaced_product)
                    && self.may_open_list
                    && self.outer.is_empty()
                    && self.frame.is_untouched()
                {
                    let message = "in square brackets a space may part the entries of a row; \
                                   write a comma or `*`";
                    return Err(syntax_error(self.lexer.text, space, message));
                }
                Ok(State::Operand(value, Shape::Other))
            }
            Purpose::Exponent { base, negative } => {
                self.raise(base, self.integer(&value), negative)
            }
            Purpose::Integer => Ok(State::Operand(value, Shape::Other)),
            Purpose::Numerator => self.open_brace(Purpose::Denominator { numerator: value }),
            Purpose::Denominator { numerator } => {
                let quotient = self.evaluator.mul(numerator, self.reciprocal(&value)?)?;
                Ok(State::Operand(quotient, Shape::Other))
            }
        }
    }

    fn open_brace(&mut self, purpose: Purpose<F>) -> Result<State<F>> {
        if self.lexer.token.kind != Kind::Open('}') {
            return Err(self.lexer.expected("`{`, as in \\frac{1}{2}"));
        }
        self.open('}', purpose)
    }
}
