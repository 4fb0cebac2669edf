//! Standard bases in the local ring, modulo a power of the maximal ideal.
//!
//! Below a degree there are finitely many monomials, so plain division ends. In two variables the
//! syzygies of the leading monomials come from neighbouring corners alone.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::local_order::Monomial;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial};

/// The terms of a polynomial that are not zero, the leading one first.
#[derive(Clone)]
struct Terms<F: Field>(BTreeMap<Monomial, F::Element>);

impl<F: Field> Terms<F> {
    fn below(f: &Polynomial<F>, degree: u64, budget: &Budget) -> Result<Self> {
        let mut terms = BTreeMap::new();
        for term in f.terms() {
            budget.spend(32)?;
            if Monomial::of(term).degree < degree {
                terms.insert(Monomial::of(term), term.coefficient.clone());
            }
        }
        Ok(Self(terms))
    }

    fn leading(&self) -> Option<Monomial> {
        self.0.keys().next().copied()
    }

    fn bytes(&self) -> u64 {
        self.0.values().map(|c| 32 + c.bytes()).sum()
    }

    fn monic(mut self, field: &F, budget: &Budget) -> Result<Self> {
        if let Some(leading) = self.0.values().next().filter(|c| !c.is_one()) {
            let inverse = field.inverse(leading, budget)?;
            for c in self.0.values_mut() {
                *c = field.mul(c, &inverse, budget)?;
            }
        }
        Ok(self)
    }

    /// Cancels the leading term by `shift` times a monic `divisor`, below `degree`.
    fn cancel(
        &mut self,
        (divisor, shift): (&Self, Monomial),
        degree: u64,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        let Some(factor) = self.0.pop_first().map(|(_, c)| field.negative(&c)) else {
            return Ok(());
        };
        budget.spend(32)?;
        let terms = divisor.0.iter().skip(1).map(|(m, c)| (m.times(shift), c));
        for (monomial, c) in terms.take_while(|term| term.0.degree < degree) {
            budget.spend(32 + 16 * c.words() * factor.words())?;
            let product = field.mul(c, &factor, budget)?;
            budget.admit(Limit::Memory, self.0.len() as u64 * product.bytes())?;
            match self.0.entry(monomial) {
                Entry::Vacant(place) => drop(place.insert(product)),
                Entry::Occupied(mut sum) => {
                    field.add(sum.get_mut(), &product, budget)?;
                    if sum.get().is_zero() {
                        sum.remove();
                    }
                }
            }
        }
        Ok(())
    }
}

/// Whether each of `elements` is a combination of `generators` with constant coefficients.
pub(super) fn spans<F: Field>(
    generators: &[Polynomial<F>],
    elements: &[Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<bool> {
    let (mut echelon, mut held) = (BTreeMap::<Monomial, Terms<F>>::new(), 0);
    for (k, f) in generators.iter().chain(elements).enumerate() {
        let mut f = Terms::below(f, u64::MAX, budget)?;
        while let Some(row) = f.leading().and_then(|leading| echelon.get(&leading)) {
            f.cancel((row, Monomial::new(0, 0)), u64::MAX, field, budget)?;
        }
        if let Some(leading) = f.leading() {
            if k >= generators.len() {
                return Ok(false);
            }
            held += f.bytes();
            budget.admit(Limit::Memory, held)?;
            echelon.insert(leading, f.monic(field, budget)?);
        }
    }
    Ok(true)
}

/// A standard basis of an ideal plus the power `degree` of the maximal ideal.
pub(super) struct StandardBasis<'a, F: Field> {
    field: &'a F,
    degree: u64,
    /// Monic elements with their leading monomials, of which none divides another, by the exponent
    /// of y in these.
    elements: BTreeMap<u64, (Monomial, Terms<F>)>,
}

/// Polynomials that wait to be divided, the lowest leading monomial first.
struct Queue<F: Field> {
    waiting: BTreeMap<Monomial, Vec<Terms<F>>>,
    bytes: u64,
}

impl<F: Field> Queue<F> {
    fn push(&mut self, f: Terms<F>, budget: &Budget) -> Result<()> {
        if let Some(leading) = f.leading() {
            budget.spend(32 + f.0.len())?;
            self.bytes += f.bytes();
            self.waiting.entry(leading).or_default().push(f);
        }
        budget.admit(Limit::Memory, self.bytes)
    }

    fn pop(&mut self) -> Option<Terms<F>> {
        let mut first = self.waiting.first_entry()?;
        let f = first.get_mut().pop()?;
        if first.get().is_empty() {
            first.remove();
        }
        self.bytes -= f.bytes();
        Some(f)
    }
}

impl<'a, F: Field> StandardBasis<'a, F> {
    /// The colength is known to be `least_colength` or more, so the work ends if it gets there.
    pub fn new(
        generators: &[Polynomial<F>],
        degree: u64,
        least_colength: i128,
        field: &'a F,
        budget: &Budget,
    ) -> Result<Self> {
        budget.enter("finding a standard basis");
        let mut basis = Self {
            field,
            degree,
            elements: BTreeMap::new(),
        };
        let mut queue = Queue {
            waiting: BTreeMap::new(),
            bytes: 0,
        };
        for f in generators {
            queue.push(Terms::below(f, degree, budget)?, budget)?;
        }
        while let Some(mut f) = queue.pop() {
            // One degree at a time: what is found meanwhile may lower the cut-off.
            let Some(start) = f.leading().filter(|leading| leading.degree < basis.degree) else {
                break;
            };
            basis.divide(&mut f, start.degree + 1, budget)?;
            match f.leading() {
                Some(leading) if leading.degree == start.degree => {
                    basis.insert(leading, f.monic(field, budget)?, &mut queue, budget)?;
                    if basis.colength() == least_colength {
                        break;
                    }
                }
                _ => queue.push(f, budget)?,
            }
        }
        Ok(basis)
    }

    /// Cancels leading terms of degree below `until` for as long as a corner divides them.
    fn divide(&self, f: &mut Terms<F>, until: u64, budget: &Budget) -> Result<()> {
        while let Some(leading) = f.leading().filter(|leading| leading.degree < until) {
            let nearest = self.elements.range(..=leading.y()).next_back();
            let Some(divisor) =
                nearest.and_then(|(_, (corner, g))| Some((g, leading.over(*corner)?)))
            else {
                break;
            };
            f.cancel(divisor, self.degree, self.field, budget)?;
        }
        Ok(())
    }

    /// Adds a monic `f` whose leading monomial no corner divides. No corner has a higher degree.
    fn insert(
        &mut self,
        leading: Monomial,
        f: Terms<F>,
        queue: &mut Queue<F>,
        budget: &Budget,
    ) -> Result<()> {
        let lower = self.elements.range(..leading.y()).next_back();
        let higher = self.elements.range(leading.y()..).next();
        for (_, (corner, g)) in lower.into_iter().chain(higher) {
            let multiple = Monomial::new(leading.x.max(corner.x), leading.y().max(corner.y()));
            let are_coprime = multiple == leading.times(*corner);
            if let (Some(for_f), Some(for_g)) = (multiple.over(leading), multiple.over(*corner))
                && !are_coprime
                && multiple.degree < self.degree
            {
                let shifted = f.0.iter().map(|(m, c)| (m.times(for_f), c.clone()));
                let mut syzygy =
                    Terms(shifted.filter(|term| term.0.degree < self.degree).collect());
                syzygy.cancel((g, for_g), self.degree, self.field, budget)?;
                queue.push(syzygy, budget)?;
            }
        }
        // The queue's count stands for all that is held.
        queue.bytes += f.bytes();
        self.elements.insert(leading.y(), (leading, f));

        // Once every monomial of some degree is a leading one, they all lie in the ideal.
        budget.spend(32 * self.elements.len())?;
        let highest = self
            .rows()
            .map(|(width, _, end)| width.saturating_add(end - 1))
            .max();
        self.degree = self.degree.min(highest.unwrap_or(0));
        Ok(())
    }

    /// The monomials that no corner divides, in blocks: those whose exponent of x is below the first
    /// number, and whose exponent of y runs from the second up to the third. No block is empty.
    fn rows(&self) -> impl Iterator<Item = (u64, u64, u64)> {
        let corners = self
            .elements
            .values()
            .map(|(corner, _)| (corner.x, corner.y()));
        let ends = self.elements.keys().copied().chain([self.degree]);
        let blocks = [(self.degree, 0)].into_iter().chain(corners).zip(ends);
        blocks
            .map(|((width, start), end)| (width, start, end.min(self.degree)))
            .filter(|&(width, start, end)| width > 0 && start < end)
    }

    pub fn colength(&self) -> i128 {
        // The monomials below the cut-off whose exponents are at least x and y.
        let beyond = |x: u64, y: u64| {
            let side = (i128::from(self.degree) - i128::from(x) - i128::from(y)).max(0);
            side * (side + 1) / 2
        };
        let block = |(width, start, end)| {
            beyond(0, start) - beyond(0, end) - (beyond(width, start) - beyond(width, end))
        };
        self.rows().map(block).sum()
    }

    /// The least power of the maximal ideal that is known to lie in the ideal. By Nakayama's lemma,
    /// one below the power that was added lies in the ideal of the generators alone.
    pub fn cut_off(&self) -> u64 {
        self.degree
    }

    pub fn contains(&self, f: &Polynomial<F>, budget: &Budget) -> Result<bool> {
        let mut f = Terms::below(f, self.degree, budget)?;
        self.divide(&mut f, self.degree, budget)?;
        Ok(f.leading().is_none())
    }
}
