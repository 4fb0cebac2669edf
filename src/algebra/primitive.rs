//! One generator for several storeys of a tower, found with traces.

use super::{Field, Integer, Number, Univariate};
use crate::budget::Budget;
use crate::error::Result;

/// The trace from a field down to one of its storeys.
struct Trace<'a> {
    /// From the top down, each field with the power sums of its root's conjugates.
    storeys: Vec<(&'a Field, Vec<Number>)>,
}

impl<'a> Trace<'a> {
    fn new(mut field: &'a Field, base: &Field, budget: &Budget) -> Result<Self> {
        let mut storeys = Vec::new();
        while let Some(top) = field.extension().filter(|_| field.degree() > base.degree()) {
            // Newton's identities.
            let (f, n) = (top.minimal_polynomial.coefficients(), top.top_power.len());
            let mut sums = vec![Number::from(Integer::from(n))];
            for k in 1..n {
                let sum = dot(
                    &top.base,
                    &f[n - k + 1..n],
                    &sums[1..],
                    f[n - k].times(&k.into()),
                    budget,
                )?;
                sums.push(-&sum);
            }
            storeys.push((field, sums));
            field = &top.base;
        }
        Ok(Self { storeys })
    }

    fn of(&self, a: &Number, budget: &Budget) -> Result<Number> {
        self.storeys.iter().try_fold(a.clone(), |a, (field, sums)| {
            dot(
                field,
                field.in_powers_of_root(&a).coefficients(),
                sums,
                Number::ZERO,
                budget,
            )
        })
    }

    /// The traces of `start` times the first `count` powers of `element`.
    fn of_powers(
        &self,
        start: &Number,
        element: &Number,
        count: usize,
        budget: &Budget,
    ) -> Result<Vec<Number>> {
        let (mut power, mut traces) = (start.clone(), Vec::with_capacity(count));
        for _ in 0..count {
            traces.push(self.of(&power, budget)?);
            power = self.storeys[0].0.checked_mul(&power, element, budget)?;
        }
        Ok(traces)
    }
}

fn dot(
    field: &Field,
    a: &[Number],
    b: &[Number],
    mut sum: Number,
    budget: &Budget,
) -> Result<Number> {
    for (a, b) in a.iter().zip(b) {
        budget.spend(a.words() * b.words())?;
        field.add_product(&mut sum, a, b, budget)?;
    }
    Ok(sum)
}

/// A combination of the roots above `base` whose conjugates over it are distinct, with its monic
/// characteristic polynomial. `field` is larger than `base`.
pub(super) fn separating_element(
    field: &Field,
    base: &Field,
    budget: &Budget,
) -> Result<(Number, Univariate)> {
    let (trace, n) = (
        Trace::new(field, base, budget)?,
        field.degree() / base.degree(),
    );
    // It ends: two conjugates agree for fewer values of `step` than there are storeys.
    let mut step = Integer::ZERO;
    loop {
        let mut element = Number::ZERO;
        for (storey, _) in trace.storeys.iter().rev() {
            element = element.times(&step);
            element += &storey.root();
        }
        let sums = trace.of_powers(&element, &element, n, budget)?;
        let mut ascending = vec![Number::ONE];
        for k in 1..=n {
            let sum = dot(base, &ascending, &sums, Number::ZERO, budget)?;
            ascending.insert(0, sum.scaled(&Integer::from(-1), &k.into()));
        }
        let polynomial = Univariate::new(ascending);
        if polynomial
            .gcd(&polynomial.derivative(), base, budget)?
            .degree()
            == 0
        {
            return Ok((element, polynomial));
        }
        step += &Integer::ONE;
    }
}

/// A field as a simple extension of one of its storeys.
pub(crate) struct PrimitiveElement<'a> {
    field: &'a Field,
    base: &'a Field,
    minimal_polynomial: Univariate,
    /// For more than one storey: the element, the simple extension, and there the inverse of the
    /// derivative of the minimal polynomial at its root.
    merged: Option<(Number, Field, Number)>,
}

impl<'a> PrimitiveElement<'a> {
    pub fn new(field: &'a Field, base: &'a Field, budget: &Budget) -> Result<Self> {
        let (minimal_polynomial, merged) =
            match field.extension().filter(|_| field.degree() > base.degree()) {
                None => (Univariate::new(vec![Number::ZERO, Number::ONE]), None),
                Some(top) if top.base.degree() == base.degree() => {
                    (top.minimal_polynomial.clone(), None)
                }
                Some(_) => {
                    let (element, polynomial) = separating_element(field, base, budget)?;
                    let simple = base.extend(&polynomial, budget)?;
                    let slope =
                        polynomial
                            .derivative()
                            .evaluate(&simple.root(), &simple, budget)?;
                    let unit = simple.inverse(&slope, budget)?;
                    (polynomial, Some((element, simple, unit)))
                }
            };
        Ok(Self {
            field,
            base,
            minimal_polynomial,
            merged,
        })
    }

    /// Over the base; the variable itself if the two fields are equal.
    pub fn minimal_polynomial(&self) -> &Univariate {
        &self.minimal_polynomial
    }

    /// `a` as a polynomial in the element, over the base.
    pub fn express(&self, a: &Number, budget: &Budget) -> Result<Univariate> {
        if a.coordinates().len() <= self.base.degree() {
            return Ok(Univariate::new(vec![a.clone()]));
        }
        let Some((element, simple, unit)) = &self.merged else {
            return Ok(self.field.in_powers_of_root(a));
        };
        // With f the minimal polynomial of θ, the trace of a f(t) / (t - θ) is a f'(θ) at t = θ.
        let f = self.minimal_polynomial.coefficients();
        let traces = Trace::new(self.field, self.base, budget)?.of_powers(
            a,
            element,
            f.len() - 1,
            budget,
        )?;
        let coefficients =
            (1..f.len()).map(|k| dot(self.base, &f[k..], &traces, Number::ZERO, budget));
        let scaled = Univariate::new(coefficients.collect::<Result<_>>()?).evaluate(
            &simple.root(),
            simple,
            budget,
        )?;
        Ok(simple.in_powers_of_root(&simple.checked_mul(&scaled, unit, budget)?))
    }
}
