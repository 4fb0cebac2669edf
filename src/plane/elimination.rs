//! Two curves seen from the x-axis: their resultant, and what lies over each of its roots.

use once_cell::unsync::OnceCell;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Arithmetic, Element, FiniteField, Univariate};
use crate::polynomial::{Field, Polynomial, Term, primes_for_degree};

/// Over a root of lower degree, Euclid's algorithm costs less than the subresultant.
const LARGE_ORBIT: usize = 4;
/// A resultant of higher degree takes seconds even modulo one prime.
const MOST_ROOTS_TO_TRY: u64 = 1 << 15;

/// A Galois orbit of points, as one of them over the least field that holds it.
#[derive(Clone)]
pub(super) struct Zero<F: Field> {
    pub field: F,
    pub point: [F::Element; 2],
    /// The intersection number of two curves that the finder names, where it came for free.
    pub contact: Option<u32>,
}

/// A vertical line, and the points on it where some polynomials all vanish.
pub(super) struct Fibre<F: Field> {
    pub field: F,
    pub abscissa: F::Element,
    /// The gcd of their restrictions.
    pub ordinates: Univariate<F>,
}

impl<F: Field> Fibre<F> {
    /// The whole line over a root of a monic irreducible polynomial.
    pub fn over(irreducible: &Univariate<F>, field: &F, budget: &Budget) -> Result<Self> {
        let (field, abscissa) = field.adjoin_root(irreducible, budget)?;
        Ok(Self {
            field,
            abscissa,
            ordinates: Univariate::default(),
        })
    }

    /// Keeps the points where `f` vanishes, and returns its restriction if that was needed.
    pub fn meet(&mut self, f: &Polynomial<F>, budget: &Budget) -> Result<Univariate<F>> {
        if self.ordinates.coefficients().len() == 1 {
            return Ok(Univariate::default());
        }
        let restricted = f.at_abscissa(&self.abscissa, &self.field, budget)?;
        if let [constant, leading] = self.ordinates.coefficients()
            && leading.is_one()
        {
            let ordinate = self.field.negative(constant);
            if !restricted
                .evaluate(&ordinate, &self.field, budget)?
                .is_zero()
            {
                self.ordinates = Univariate::one();
            }
        } else {
            self.ordinates = self.ordinates.gcd(&restricted, &self.field, budget)?;
        }
        Ok(restricted)
    }

    /// The points, which are finitely many.
    pub fn zeros(&self, contact: Option<u32>, budget: &Budget) -> Result<Vec<Zero<F>>> {
        let factors = match self.ordinates.degree() {
            0 => Vec::new(),
            1 => vec![(self.ordinates.monic(&self.field, budget)?, 1)],
            _ => self.ordinates.factor(&self.field, budget)?,
        };
        let zero = |(factor, _): &(Univariate<F>, u32)| {
            let (field, ordinate) = self.field.adjoin_root(factor, budget)?;
            Ok(Zero {
                field,
                point: [self.abscissa.clone(), ordinate],
                contact,
            })
        };
        factors.iter().map(zero).collect()
    }
}

/// Two polynomials that have y, and a resultant that is not zero.
pub(super) struct Elimination<'a, F: Field> {
    pair: [&'a Polynomial<F>; 2],
    field: &'a F,
    /// The square-free parts of the resultant, with their exponents.
    pub parts: Vec<(Univariate<F>, u32)>,
    subresultant: OnceCell<Option<[Univariate<F>; 2]>>,
}

impl<'a, F: Field> Elimination<'a, F> {
    /// `None` if one of the two has no y, or they share a factor that has.
    pub fn of(pair: [&'a Polynomial<F>; 2], field: &'a F, budget: &Budget) -> Result<Option<Self>> {
        if pair.iter().any(|f| f.degrees().1 == 0) {
            return Ok(None);
        }
        budget.enter("eliminating a variable");
        let resultant = pair[0].resultant(pair[1], field, budget)?;
        if resultant.is_zero() {
            return Ok(None);
        }
        Ok(Some(Self {
            pair,
            field,
            parts: resultant.parts_by_multiplicity(field, budget)?,
            subresultant: OnceCell::new(),
        }))
    }

    pub fn subresultant(&self, budget: &Budget) -> Result<Option<&[Univariate<F>; 2]>> {
        let [f, g] = self.pair;
        let find = || f.first_subresultant(g, self.field, budget);
        Ok(self.subresultant.get_or_try_init(find)?.as_ref())
    }

    /// The common zeros over a root of an irreducible factor of the resultant. With them comes
    /// whether the gcd is linear and no zero is at y = ∞. Then the factor's exponent is the
    /// intersection number at the one point.
    pub fn fibre(&self, irreducible: &Univariate<F>, budget: &Budget) -> Result<(Fibre<F>, bool)> {
        let mut fibre = Fibre::over(irreducible, self.field, budget)?;
        if irreducible.degree() >= LARGE_ORBIT
            && let Some([constant, slope]) = self.subresultant(budget)?
        {
            let value = |s: &Univariate<F>| s.evaluate(&fibre.abscissa, &fibre.field, budget);
            let quotient = match constant.quotient_modulo(slope, irreducible, self.field, budget)? {
                Some(quotient) => Some(value(&quotient)?),
                None => (Some(value(slope)?).filter(|slope| !slope.is_zero()))
                    .map(|slope| fibre.field.quotient(&value(constant)?, &slope, budget))
                    .transpose()?,
            };
            if let Some(quotient) = quotient {
                fibre.ordinates = Univariate::new(vec![quotient, F::ONE]);
                return Ok((fibre, true));
            }
        }
        let mut keeps_degree = false;
        for f in self.pair {
            keeps_degree |= fibre.meet(f, budget)?.degree() == f.degrees().1 as usize;
        }
        let is_single = keeps_degree && fibre.ordinates.degree() == 1;
        Ok((fibre, is_single))
    }
}

/// Refuses two curves over Q whose resultant has too many simple roots to be factored. Modulo a prime
/// it costs far less, and each simple root there comes from one.
pub(super) fn admit_simple_roots<F: Field>(
    pair: [&Polynomial<F>; 2],
    field: &F,
    budget: &Budget,
) -> Result<()> {
    let bezout = u64::from(pair[0].total_degree()) * u64::from(pair[1].total_degree());
    let is_worth_trying =
        (budget.limit(Limit::FieldDegree) + 1..=MOST_ROOTS_TO_TRY).contains(&bezout);
    if field.characteristic() > 0 || !is_worth_trying {
        return Ok(());
    }
    let Some(p) = primes_for_degree(bezout, 0).next() else {
        return Ok(());
    };
    let residues = &FiniteField::prime_field(p);
    let image = |f: &Polynomial<F>| {
        let term = |term: &Term<F>| {
            let [numerator, denominator] = field.as_fraction(&term.coefficient)?;
            denominator.is_one().then(|| Term {
                x: term.x,
                y: term.y,
                coefficient: residues.integer(numerator),
            })
        };
        let terms = f.terms().iter().map(term).collect::<Option<_>>()?;
        Some(Polynomial::from_ascending_terms(terms)).filter(|image| image.degrees() == f.degrees())
    };
    let [Some(f), Some(g)] = pair.map(image) else {
        return Ok(());
    };
    let parts = Elimination::of([&f, &g], residues, budget)?.map_or(Vec::new(), |e| e.parts);
    let simple = parts.iter().filter(|part| part.1 == 1);
    let roots = simple.map(|part| part.0.degree()).max().unwrap_or(0);
    budget.admit(Limit::FieldDegree, roots as u64)
}

/// The monic irreducible factors of a square-free polynomial, which may be constant.
pub(super) fn irreducible_factors<F: Field>(
    squarefree: &Univariate<F>,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Univariate<F>>> {
    budget.enter("factoring the eliminant");
    match squarefree.degree() {
        0 => Ok(Vec::new()),
        _ => field.irreducible_factors(squarefree, budget),
    }
}
