//! The arithmetic of a text, with one account of memory and work for the whole of it.

use super::cost::{self, Cost};
use super::forms::Grading;
use super::short::ShortReader;
use super::word_terms::{WordTerm, WordTerms};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Term};

/// Expansion may do this much work for each term that the limit on terms allows.
const WORK_PER_ALLOWED_TERM: u64 = 800;
/// Work that does not count: so much at the start, and so much for each byte of text.
const FREE_WORK: u64 = 1 << 20;
const FREE_WORK_PER_BYTE: u64 = 32;
/// The work of moving a term into a sum and sorting it.
const WORK_PER_SUMMAND: usize = 32;
/// A sum collects like terms once it has this many, and again as it grows.
const LEAST_BATCH: usize = 1 << 14;

/// Terms of a word are counted so many at a time.
const RUN: usize = 256;

/// What a generator holds beside its terms.
pub(super) const GENERATOR_BYTES: u64 = 128;
/// A term beside its coefficient, with room for its list to grow.
const TERM_BYTES: u64 = 32;

/// A single term is kept apart, since it needs no allocation.
pub(super) enum Value<F: Field> {
    Term(Term<F>),
    /// Two terms or more.
    Polynomial(Polynomial<F>),
}

impl<F: Field> Value<F> {
    pub fn constant(coefficient: F::Element) -> Self {
        Self::Term(Term {
            x: 0,
            y: 0,
            coefficient,
        })
    }

    pub fn as_constant(&self) -> Option<&F::Element> {
        match self {
            Self::Term(term) if (term.x, term.y) == (0, 0) || term.coefficient.is_zero() => {
                Some(&term.coefficient)
            }
            _ => None,
        }
    }

    pub fn bytes(&self) -> u64 {
        match self {
            Self::Term(term) => term_bytes(&term.coefficient),
            Self::Polynomial(polynomial) => total_bytes(polynomial.terms()),
        }
    }

    pub fn into_polynomial(self) -> Polynomial<F> {
        match self {
            Self::Term(term) => Polynomial::from_distinct_terms(vec![term]),
            Self::Polynomial(polynomial) => polynomial,
        }
    }
}

impl<F: Field> From<Polynomial<F>> for Value<F> {
    fn from(polynomial: Polynomial<F>) -> Self {
        if polynomial.terms().len() > 1 {
            return Self::Polynomial(polynomial);
        }
        (polynomial.into_terms().pop()).map_or(Self::constant(F::ZERO), Self::Term)
    }
}

#[inline]
pub(super) fn term_bytes(coefficient: &impl Element) -> u64 {
    TERM_BYTES + coefficient.bytes()
}

pub(super) fn total_bytes<F: Field>(terms: &[Term<F>]) -> u64 {
    terms.iter().map(|term| term_bytes(&term.coefficient)).sum()
}

/// Terms in the order they came, like ones not yet all collected.
pub(super) struct Sum<F: Field> {
    terms: Vec<Term<F>>,
    /// More of them, once the sum is long and has shown no like terms.
    words: Option<WordTerms>,
    next_collection: usize,
    bytes: u64,
}

impl<F: Field> Default for Sum<F> {
    fn default() -> Self {
        Self {
            terms: Vec::new(),
            next_collection: 0,
            words: None,
            bytes: 0,
        }
    }
}

impl<F: Field> Sum<F> {
    pub fn is_untouched(&self) -> bool {
        self.terms.capacity() == 0
    }

    /// Makes room for as many terms as `text` is likely to have, up to a batch.
    pub fn expect(&mut self, text: &str) {
        if self.is_untouched() {
            self.terms
                .reserve_exact((text.len() / 10 + 2).min(LEAST_BATCH + RUN));
        }
    }

    fn len(&self) -> usize {
        self.terms.len() + self.words.as_ref().map_or(0, WordTerms::len)
    }
}

pub(super) struct Evaluator<'a, 'b, F: Field> {
    pub field: &'a F,
    pub budget: &'a Budget<'b>,
    pub grading: Grading,
    /// The bytes of the finished generators, the open sums and the operands that wait.
    held: u64,
    /// The budget's count of work up to which nothing is charged.
    free_until: u64,
}

impl<'a, 'b, F: Field> Evaluator<'a, 'b, F> {
    /// An evaluator for `text_size` bytes of text.
    pub fn new(field: &'a F, text_size: usize, budget: &'a Budget<'b>) -> Result<Self> {
        budget.enter("reading polynomials");
        budget.admit(Limit::TextSize, text_size as u64)?;
        let free = FREE_WORK + FREE_WORK_PER_BYTE * text_size as u64;
        Ok(Self {
            field,
            budget,
            grading: Grading::default(),
            held: 0,
            free_until: budget.work().saturating_add(free),
        })
    }

    /// Refuses a step that needs too much beside what has been used.
    pub fn approve(&self, bytes: u64, work: u64) -> Result<()> {
        self.budget
            .admit(Limit::Memory, self.held.saturating_add(bytes))?;
        let work = self
            .budget
            .work()
            .saturating_add(work)
            .saturating_sub(self.free_until);
        let verdict = self
            .budget
            .admit(Limit::Terms, work / WORK_PER_ALLOWED_TERM);
        verdict.map_err(|error| {
            error.within(format_args!(
                "too much work to expand, at {WORK_PER_ALLOWED_TERM} operations for each term allowed"
            ))
        })
    }

    #[inline]
    pub fn hold(&mut self, bytes: u64) -> Result<()> {
        self.held += bytes;
        self.budget.admit(Limit::Memory, self.held)
    }

    pub fn release(&mut self, bytes: u64) {
        self.held -= bytes;
    }

    /// The generator that `text` is, if the `reader` can read it and there is room. Otherwise the general
    /// parser says what is wrong, and where.
    pub fn short_generator(
        &mut self,
        reader: &mut ShortReader,
        text: &str,
    ) -> Result<Option<Polynomial<F>>> {
        let generator = reader.read(text, self.field);
        self.budget.spend(4 * text.len() + 8 * reader.products())?;
        let Some(generator) = generator else {
            return Ok(None);
        };
        let bytes = GENERATOR_BYTES + generator.terms().len() as u64 * term_bytes(&F::ONE);
        if self.approve(bytes, 0).is_err() {
            return Ok(None);
        }
        self.hold(bytes).map(|()| Some(generator))
    }

    pub fn add_term(&mut self, sum: &mut Sum<F>, term: Term<F>) -> Result<()> {
        let bytes = term_bytes(&term.coefficient);
        sum.terms.push(term);
        self.count(sum, 1, bytes)
    }

    /// Adds the terms that `next` gives. They are counted a run at a time.
    #[inline(always)]
    pub fn add_word_terms(
        &mut self,
        sum: &mut Sum<F>,
        mut next: impl FnMut() -> Option<WordTerm>,
    ) -> Result<()> {
        let field = self.field;
        let term = |(x, y, word): WordTerm| Term {
            x,
            y,
            coefficient: field.integer(word.into()),
        };
        loop {
            let before = sum.len();
            for _ in 0..RUN {
                let Some((x, y, word)) = next() else {
                    break;
                };
                match &mut sum.words {
                    Some(words) => words.waiting.push((x, y, word)),
                    None => sum.terms.push(term((x, y, word))),
                }
            }
            if let Some(words) = &mut sum.words {
                words.enter_waiting(|rejected| sum.terms.push(term(rejected)));
            }
            let added = sum.len() - before;
            if added > 0 {
                self.count(sum, added, added as u64 * term_bytes(&F::ONE))?;
            }
            if added < RUN {
                return Ok(());
            }
        }
    }

    /// Takes note of so many new `terms` in the sum.
    fn count(&mut self, sum: &mut Sum<F>, terms: usize, bytes: u64) -> Result<()> {
        self.hold(bytes)?;
        (self.budget).spend(WORK_PER_SUMMAND * terms + bytes as usize / 8)?;
        sum.bytes += bytes;
        if sum.len() >= LEAST_BATCH.max(sum.next_collection) {
            let before = sum.len();
            self.collect(sum)?;
            // A sum without like terms is mostly an expanded polynomial, which needs only one sort.
            let room_for = |limit, used: u64| (self.budget.limit(limit) / 4 / used.max(1)) as usize;
            let growth = match sum.terms.len() == before {
                true => {
                    room_for(Limit::Terms, before as u64).min(room_for(Limit::Memory, sum.bytes))
                }
                false => 2,
            };
            sum.next_collection = growth.clamp(2, 64) * sum.terms.len();
            sum.words = (growth > 2).then(WordTerms::default);
        }
        Ok(())
    }

    pub fn add(&mut self, sum: &mut Sum<F>, value: Value<F>, negative: bool) -> Result<()> {
        let value = match value {
            Value::Polynomial(f) if sum.terms.is_empty() && !negative => {
                let count = f.terms().len();
                (sum.bytes, sum.next_collection) = (total_bytes(f.terms()), 2 * count);
                self.hold(sum.bytes)?;
                sum.terms = f.into_terms();
                let work = WORK_PER_SUMMAND * count + sum.bytes as usize / 8;
                return self.budget.spend(work);
            }
            value => value,
        };
        let mut add = |mut term: Term<F>| {
            if negative {
                self.budget
                    .spend(cost::of_reduction(&term.coefficient, &F::ONE))?;
                term.coefficient = self.field.negative(&term.coefficient);
            }
            self.add_term(sum, term)
        };
        match value {
            Value::Term(term) => add(term),
            Value::Polynomial(polynomial) => polynomial.into_terms().into_iter().try_for_each(add),
        }
    }

    /// Adds up like terms. Fractions can grow here, so each addition is counted.
    fn collect(&mut self, sum: &mut Sum<F>) -> Result<()> {
        let key = Term::key;
        let terms = &mut sum.terms;
        if let Some(words) = sum.words.take().filter(|words| words.len() > 0) {
            Term::sort_within(terms, self.budget)?;
            *terms = words.merged(std::mem::take(terms), self.field, self.budget)?;
        }
        let is_collected = |terms: &[Term<F>]| terms.is_sorted_by(|a, b| key(a) < key(b));
        if !is_collected(terms) && {
            Term::sort_within(terms, self.budget)?;
            !is_collected(terms)
        } {
            let mut kept = 0;
            for next in 1..terms.len() {
                if key(&terms[kept]) != key(&terms[next]) {
                    kept += 1;
                    terms.swap(kept, next);
                    continue;
                }
                let summand = std::mem::take(&mut terms[next].coefficient);
                let total = &mut terms[kept].coefficient;
                let work = total.words() + cost::of_reduction(total, &summand);
                self.approve(0, work as u64)?;
                self.budget.spend(work)?;
                self.field.add(total, &summand, self.budget)?;
                self.budget.admit(Limit::CoefficientBits, total.bits())?;
            }
            terms.truncate(kept + 1);
            terms.retain(|term| !term.coefficient.is_zero());
            self.release(sum.bytes);
            sum.bytes = total_bytes(terms);
            self.hold(sum.bytes)?;
        }
        self.budget.admit(Limit::Terms, terms.len() as u64)?;
        self.approve(0, 0)
    }

    /// The value of a sum, and its bytes, which are then no longer held.
    pub fn total(&mut self, mut sum: Sum<F>) -> Result<(Polynomial<F>, u64)> {
        self.collect(&mut sum)?;
        self.release(sum.bytes);
        if sum.terms.capacity() > 3 * sum.terms.len() + 4 {
            sum.terms.shrink_to_fit();
        }
        Ok((Polynomial::from_ascending_terms(sum.terms), sum.bytes))
    }

    pub fn mul(&self, a: Value<F>, b: Value<F>) -> Result<Value<F>> {
        if let (Value::Term(a), Value::Term(b)) = (&a, &b) {
            let (x, y) = (a.x + b.x, a.y + b.y);
            self.budget.admit(Limit::Exponent, x.max(y).into())?;
            let reduction = cost::of_reduction(&a.coefficient, &b.coefficient);
            self.approve(0, reduction as u64)?;
            self.budget.spend(reduction)?;
            let coefficient = self
                .field
                .mul(&a.coefficient, &b.coefficient, self.budget)?;
            return Ok(Value::Term(Term { x, y, coefficient }));
        }
        let (a, b) = match (a, b) {
            (Value::Term(term), Value::Polynomial(f))
            | (Value::Polynomial(f), Value::Term(term))
                if term.coefficient.is_one() =>
            {
                let (x, y) = f.degrees();
                (self.budget).admit(Limit::Exponent, (x + term.x).max(y + term.y).into())?;
                self.approve(0, 0)?;
                self.budget.spend(WORK_PER_SUMMAND * f.terms().len())?;
                return Ok(Value::Polynomial(f.times_monomial(term.x, term.y)));
            }
            operands => operands,
        };
        let operands = a.bytes() + b.bytes();
        self.budget.spend(operands as usize / 2)?;
        let (a, b) = (a.into_polynomial(), b.into_polynomial());
        if a.is_zero() || b.is_zero() {
            return Ok(Value::constant(F::ZERO));
        }
        if a.is_small_with(&b) {
            return self.expand(&Cost::SMALL, || a.mul(&b, self.field, self.budget));
        }
        let mut cost = cost::of_product([&a, &b], self.field, self.budget)?;
        cost.bytes = cost.bytes.saturating_add(operands);
        let product = self.expand(&cost, || a.mul(&b, self.field, self.budget))?;
        a.release(self.budget)?;
        b.release(self.budget).map(|()| product)
    }

    /// Runs `expansion` if its cost is approved, and charges no less than that cost.
    fn expand(
        &self,
        cost: &Cost,
        expansion: impl FnOnce() -> Result<Polynomial<F>>,
    ) -> Result<Value<F>> {
        self.budget.admit(Limit::Terms, cost.terms)?;
        self.approve(cost.bytes, cost.work)?;
        let expected = self.budget.work().saturating_add(cost.work);
        let value = expansion()?.into();
        self.budget
            .spend(expected.saturating_sub(self.budget.work()) as usize)?;
        Ok(value)
    }

    /// `a` is not zero.
    pub fn inverse(&self, a: &F::Element) -> Result<Value<F>> {
        if a.length() > 1 {
            // Euclid's algorithm: degree² steps on numbers as long as the norm.
            let degree = self.field.degree() as u64;
            let words = degree.saturating_mul(a.bits()) / 64 + 1;
            self.approve(
                0,
                (degree * degree).saturating_mul(words.saturating_mul(words)),
            )?;
        }
        self.budget.spend(cost::of_reduction(a, &F::ONE))?;
        Ok(Value::constant(self.field.inverse(a, self.budget)?))
    }

    pub fn pow(&self, base: Value<F>, exponent: u64) -> Result<Value<F>> {
        match base {
            Value::Term(Term {
                x,
                y,
                mut coefficient,
            }) => {
                let degree = u64::from(x.max(y)).saturating_mul(exponent);
                self.budget.admit(Limit::Exponent, degree)?;
                if !coefficient.is_one() {
                    self.approve(0, 0)?;
                    coefficient = self.field.pow(&coefficient, exponent, self.budget)?;
                }
                let [x, y] = [x, y].map(|degree| (u64::from(degree) * exponent) as u32);
                Ok(Value::Term(Term { x, y, coefficient }))
            }
            Value::Polynomial(base) => {
                let (x, y) = base.degrees();
                self.budget.admit(
                    Limit::Exponent,
                    u64::from(x.max(y)).saturating_mul(exponent),
                )?;
                let cost = match exponent == 2 && base.is_small_with(&base) {
                    true => Cost::SMALL,
                    false => cost::of_power(&base, exponent, self.field, self.budget)?,
                };
                self.expand(&cost, || base.pow(exponent, self.field, self.budget))
            }
        }
    }
}
