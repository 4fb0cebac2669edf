//! Polynomials as plain text that gp, Singular and Macaulay2 read: `y^2 - 3/2*x^2*y`.

use std::fmt;

use crate::budget::{Budget, Never, Pause, Paused};
use crate::error::Result;
use crate::field::{Element, Integer, Multivariate, Univariate, with_field};
use crate::polynomial::{Field, Forms, Ideal, Polynomial, Ring, sort_by_level};

impl Ideal {
    /// Each generator as text such as `y^2 - 3/2*x^2*y`, its terms by ascending degree.
    pub fn generator_texts(&self) -> Vec<String> {
        let Ok(texts) = self.written_at_any_cost().texts(None, &Never).collect();
        texts
    }

    /// As [`Ideal::generator_texts`], and it can be interrupted.
    pub(crate) fn printed(&self, budget: &Budget) -> Result<Vec<String>> {
        self.printed_in_turn(budget)?.collect()
    }

    /// The same one at a time, so that a long answer is not held twice.
    pub(crate) fn printed_in_turn(
        &self,
        budget: &Budget,
    ) -> Result<impl Iterator<Item = Result<String>>> {
        Ok(self.written(budget)?.texts(None, budget))
    }

    /// What it displays as, and it can be interrupted.
    pub(crate) fn text(&self, budget: &Budget) -> Result<String> {
        self.joined(", ", budget)
    }

    /// The generators with a `separator` between them.
    pub(crate) fn joined(&self, separator: &str, budget: &Budget) -> Result<String> {
        let mut all = String::new();
        for (k, text) in self.printed_in_turn(budget)?.enumerate() {
            all.push_str(if k == 0 { "" } else { separator });
            budget.append(&mut all, &text?)?;
        }
        Ok(all)
    }

    fn texts<P: Pause>(
        &self,
        homogeneous: Option<(&str, &[u32])>,
        pause: &P,
    ) -> impl Iterator<Item = Paused<String, P>> {
        (0..self.generator_count()).map(move |k| {
            let third = homogeneous.map(|(name, degrees)| (name, degrees[k]));
            with_field!(self.ring(), |field| {
                printed(&self.generators(field)[k], self.ring(), third, field, pause)
            })
        })
    }
}

/// The generators, with commas between them.
impl fmt::Display for Ideal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.generator_texts().join(", "))
    }
}

impl Forms {
    /// As [`Forms::generator_texts`], and it can be interrupted.
    pub(crate) fn printed(&self, budget: &Budget) -> Result<Vec<String>> {
        (self.affine()).texts(self.homogeneous(), budget).collect()
    }

    /// Each generator as text, in three variables if it is homogeneous.
    pub fn generator_texts(&self) -> Vec<String> {
        let Ok(texts) = self.affine().texts(self.homogeneous(), &Never).collect();
        texts
    }
}

/// The generators, with commas between them.
impl fmt::Display for Forms {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.generator_texts().join(", "))
    }
}

/// `third` is a variable that makes it homogeneous, and the degree.
fn printed<P: Pause, F: Field>(
    polynomial: &Polynomial<F>,
    ring: &Ring,
    third: Option<(&str, u32)>,
    field: &F,
    pause: &P,
) -> Paused<String, P> {
    let mut terms: Vec<_> = polynomial.terms().iter().collect();
    terms.reverse();
    sort_by_level(&mut terms, |term| u64::from(term.x) + u64::from(term.y));
    let ([x, y], generator) = (ring.variables(), ring.field_generator());
    let mut sum = Printer::default();
    for term in terms {
        let last = third.map_or(("", 0), |(z, degree)| {
            (z, (degree - term.x - term.y) as usize)
        });
        let powers = [(x, term.x as usize), (y, term.y as usize), last];
        sum.term(
            &term.coefficient,
            &powers,
            field,
            generator.as_slice(),
            pause,
        )?;
    }
    Ok(sum.finish())
}

/// `roots` names the root of each extension in `field`, from the bottom up.
pub(crate) fn format_number<F: Field>(
    a: &F::Element,
    field: &F,
    roots: &[impl AsRef<str>],
    budget: &Budget,
) -> Result<String> {
    let mut sum = Printer::default();
    sum.term(a, &[], field, roots, budget)?;
    Ok(sum.finish())
}

/// By descending degree. `roots` names the root of each extension in `field`, from the bottom up.
pub(crate) fn format_univariate<P: Pause, F: Field>(
    polynomial: &Univariate<F>,
    variable: &str,
    field: &F,
    roots: &[impl AsRef<str>],
    pause: &P,
) -> Paused<String, P> {
    let mut sum = Printer::default();
    for (degree, c) in polynomial.coefficients().iter().enumerate().rev() {
        sum.term(c, &[(variable, degree)], field, roots, pause)?;
    }
    Ok(sum.finish())
}

/// A name and its exponent.
type Power<'a> = (&'a str, usize);

/// A sum being written.
#[derive(Default)]
struct Printer(String);

impl Printer {
    fn finish(self) -> String {
        if self.0.is_empty() {
            "0".into()
        } else {
            self.0
        }
    }

    /// Adds `c` times `powers`. It recurses once for each extension, so at most 31 times.
    fn term<P: Pause, F: Field>(
        &mut self,
        c: &F::Element,
        powers: &[Power],
        field: &F,
        roots: &[impl AsRef<str>],
        pause: &P,
    ) -> Paused<(), P> {
        pause.pause(64 + c.words().pow(2))?;
        if let Some(integer) = field.as_integer(c) {
            self.rational_term(integer, &Integer::ONE, powers, pause)?;
        } else if let Some([numerator, denominator]) = field.as_fraction(c) {
            self.rational_term(&numerator, &denominator, powers, pause)?;
        } else if let Some(parts) = field.as_rational_function(c) {
            let names = field.parameters().into_iter().map(|(name, _)| name);
            self.function(parts, &Vec::from_iter(names), powers, pause)?;
        } else if c.coordinate_bits().count() > 1 && powers.iter().any(|power| power.1 > 0) {
            let mut sum = Self::default();
            sum.term(c, &[], field, roots, pause)?;
            self.sign(false);
            self.0.extend(["(", &sum.0, ")"]);
            self.powers(powers, true);
        } else if let (Some(top), Some((root, lower))) = (field.extension(), roots.split_last()) {
            let in_root = field.coefficients_in_root(c, pause)?;
            for (degree, c) in in_root.iter().enumerate().rev() {
                let powers = [&[(root.as_ref(), degree)], powers].concat();
                self.term(c, &powers, &top.base, lower, pause)?;
            }
        }
        Ok(())
    }

    /// Adds a quotient of polynomials in the parameters with these `names`, times `powers`.
    fn function<P: Pause>(
        &mut self,
        [numerator, denominator]: [&Multivariate; 2],
        names: &[&str],
        powers: &[Power],
        pause: &P,
    ) -> Paused<(), P> {
        let is_bare = numerator.terms().len() == 1 || powers.iter().all(|power| power.1 == 0);
        if let (Some(denominator), true) = (denominator.as_integer(), is_bare) {
            return self.polynomial(numerator, denominator, names, powers, pause);
        }
        let text = |f: &Multivariate, denominator: &Integer| {
            let mut sum = Self::default();
            sum.polynomial(f, denominator, names, &[], pause)?;
            Ok(match sum.0.contains([' ', '*']) {
                true => format!("({})", sum.0),
                false => sum.0,
            })
        };
        self.sign(numerator.is_negative());
        let numerator = numerator.clone().abs();
        self.0 += &match denominator.as_integer() {
            Some(denominator) => text(&numerator, denominator)?,
            None => format!(
                "{}/{}",
                text(&numerator, &Integer::ONE)?,
                text(denominator, &Integer::ONE)?
            ),
        };
        self.powers(powers, true);
        Ok(())
    }

    fn polynomial<P: Pause>(
        &mut self,
        f: &Multivariate,
        denominator: &Integer,
        names: &[&str],
        powers: &[Power],
        pause: &P,
    ) -> Paused<(), P> {
        for (c, own) in f.terms() {
            pause.pause(64 + (c.words() + denominator.words()).pow(2))?;
            let own = own
                .into_iter()
                .map(|(k, exponent)| (names[usize::from(k)], exponent));
            let (common, all) = (
                c.gcd_within(denominator, pause)?,
                Vec::from_iter(own.chain(powers.iter().copied())),
            );
            self.rational_term(
                &c.quotient(&common),
                &denominator.quotient(&common),
                &all,
                pause,
            )?;
        }
        Ok(())
    }

    fn rational_term<P: Pause>(
        &mut self,
        numerator: &Integer,
        denominator: &Integer,
        powers: &[Power],
        pause: &P,
    ) -> Paused<(), P> {
        if numerator.is_zero() {
            return Ok(());
        }
        self.sign(numerator.is_negative());
        let constant = powers.iter().all(|power| power.1 == 0);
        let shown = constant || numerator.bits() > 1 || !denominator.is_one();
        if shown {
            numerator.write_magnitude(&mut self.0);
        }
        if !denominator.is_one() {
            pause.pause(denominator.words().pow(2))?;
            self.0.push('/');
            denominator.write_magnitude(&mut self.0);
        }
        self.powers(powers, shown);
        Ok(())
    }

    fn sign(&mut self, negative: bool) {
        let sign = match (self.0.is_empty(), negative) {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        self.0.push_str(sign);
    }

    fn powers(&mut self, powers: &[Power], mut after_factor: bool) {
        for &(name, exponent) in powers.iter().filter(|power| power.1 > 0) {
            if std::mem::replace(&mut after_factor, true) {
                self.0.push('*');
            }
            self.0.push_str(name);
            if exponent > 1 {
                self.0.push('^');
                self.0.push_str(itoa::Buffer::new().format(exponent));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::field::{Arithmetic, FunctionField, Number, NumberField, samples::univariate};

    struct Count(Cell<usize>);

    impl Pause for Count {
        type Stop = ();

        fn pause(&self, _: usize) -> Paused<(), Self> {
            self.0.set(self.0.get() + 1);
            Ok(())
        }
    }

    /// The text of `(top*root + 1)/bottom`, and how often it paused.
    fn written<F: Field>(
        root: &F::Element,
        [top, bottom]: &[Integer; 2],
        field: &F,
    ) -> (String, usize) {
        let budget = &Budget::default();
        let mut a = field.times(root, top);
        field.add(&mut a, &F::ONE, budget).unwrap();
        let scale = Number::in_lowest_terms(Integer::ONE, bottom.clone());
        let a = field
            .mul(&a, &field.rational(scale).unwrap(), budget)
            .unwrap();
        let (mut sum, count) = (Printer::default(), Count(Cell::new(0)));
        sum.term(&a, &[], field, &["s"], &count).unwrap();
        (sum.finish(), count.0.get())
    }

    #[test]
    fn the_gcds_that_reduce_the_parts_of_a_number_pause() {
        let q = &NumberField::RATIONALS;
        let algebraic = q
            .extend(&univariate(&[-2, 0, 1], q), &Budget::default())
            .unwrap();
        let functions = FunctionField::rational_functions(vec!["s".into()]);
        let [top, bottom] = [(3, 50_000), (5, 35_000)].map(|(n, k)| Integer::from(n).pow(k));
        let parts = [&top * &7.into(), &bottom * &7.into()];
        for (text, pauses) in [
            written(&algebraic.root(), &parts, &algebraic),
            written(&functions.parameters()[0].1, &parts, &functions),
        ] {
            assert!(text == format!("{top}/{bottom}*s + 1/{}", parts[1]));
            assert!(pauses > 20, "{pauses}");
        }
    }
}
