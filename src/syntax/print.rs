//! Polynomials as plain text that gp, Singular and Macaulay2 read: `y^2 - 3/2*x^2*y`.

use std::convert::Infallible;
use std::fmt;

use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Element, Integer, Multivariate, Univariate, with_field};
use crate::polynomial::{Field, Forms, Ideal, Polynomial, Ring, sort_by_level};

impl Ideal {
    /// Each generator as text such as `y^2 - 3/2*x^2*y`, its terms by ascending degree.
    pub fn generator_texts(&self) -> Vec<String> {
        let Ok(texts) = self.written_at_any_cost().texts(None, unstoppable);
        texts
    }

    /// As [`Ideal::generator_texts`], and it can be interrupted.
    pub(crate) fn printed(&self, budget: &Budget) -> Result<Vec<String>> {
        self.written(budget)?
            .texts(None, |words| budget.spend(64 + words.pow(2)))
    }

    fn texts<E>(
        &self,
        homogeneous: Option<(&str, &[u32])>,
        before: impl Fn(usize) -> std::result::Result<(), E>,
    ) -> std::result::Result<Vec<String>, E> {
        with_field!(self.ring(), |field| {
            let third = |k: usize| homogeneous.map(|(name, degrees)| (name, degrees[k]));
            let generators = self.generators(field).iter().enumerate();
            generators
                .map(|(k, f)| printed(f, self.ring(), third(k), field, &before))
                .collect()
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
        (self.affine()).texts(self.homogeneous(), |words| budget.spend(64 + words.pow(2)))
    }

    /// Each generator as text, in three variables if it is homogeneous.
    pub fn generator_texts(&self) -> Vec<String> {
        let Ok(texts) = self.affine().texts(self.homogeneous(), unstoppable);
        texts
    }
}

/// The generators, with commas between them.
impl fmt::Display for Forms {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.generator_texts().join(", "))
    }
}

/// `third` is a variable that makes it homogeneous, and the degree. `before` is told the size of each coefficient, and may stop the printing.
fn printed<E, F: Field>(
    polynomial: &Polynomial<F>,
    ring: &Ring,
    third: Option<(&str, u32)>,
    field: &F,
    before: impl Fn(usize) -> std::result::Result<(), E>,
) -> std::result::Result<String, E> {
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
            &before,
        )?;
    }
    Ok(sum.finish())
}

/// `roots` names the root of each extension in `field`, from the bottom up.
pub(crate) fn format_number<F: Field>(
    a: &F::Element,
    field: &F,
    roots: &[impl AsRef<str>],
) -> String {
    let mut sum = Printer::default();
    let Ok(()) = sum.term(a, &[], field, roots, &unstoppable);
    sum.finish()
}

fn unstoppable(_: usize) -> std::result::Result<(), Infallible> {
    Ok(())
}

/// By descending degree. `roots` names the root of each extension in `field`, from the bottom up.
pub(crate) fn format_univariate<F: Field>(
    polynomial: &Univariate<F>,
    variable: &str,
    field: &F,
    roots: &[impl AsRef<str>],
) -> String {
    let mut sum = Printer::default();
    for (degree, c) in polynomial.coefficients().iter().enumerate().rev() {
        let Ok(()) = sum.term(c, &[(variable, degree)], field, roots, &unstoppable);
    }
    sum.finish()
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
    fn term<E, F: Field>(
        &mut self,
        c: &F::Element,
        powers: &[Power],
        field: &F,
        roots: &[impl AsRef<str>],
        before: &dyn Fn(usize) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        before(c.words())?;
        if let Some(integer) = field.as_integer(c) {
            self.rational_term(integer, &Integer::ONE, powers);
        } else if let Some([numerator, denominator]) = field.as_fraction(c) {
            self.rational_term(&numerator, &denominator, powers);
        } else if let Some(parts) = field.as_rational_function(c) {
            let names = field.parameters().into_iter().map(|(name, _)| name);
            self.function(parts, &Vec::from_iter(names), powers);
        } else if c.coordinate_bits().count() > 1 && powers.iter().any(|power| power.1 > 0) {
            let mut sum = Self::default();
            sum.term(c, &[], field, roots, before)?;
            self.sign(false);
            self.0.extend(["(", &sum.0, ")"]);
            self.powers(powers, true);
        } else if let (Some(top), Some((root, lower))) = (field.extension(), roots.split_last()) {
            let paid = |c: F::Element| before(c.words()).map(|()| c);
            let in_root: std::result::Result<Vec<_>, E> =
                field.coefficients_in_root(c).map(paid).collect();
            for (degree, c) in in_root?.iter().enumerate().rev() {
                let powers = [&[(root.as_ref(), degree)], powers].concat();
                self.term(c, &powers, &top.base, lower, before)?;
            }
        }
        Ok(())
    }

    /// Adds a quotient of polynomials in the parameters with these `names`, times `powers`.
    fn function(
        &mut self,
        [numerator, denominator]: [&Multivariate; 2],
        names: &[&str],
        powers: &[Power],
    ) {
        let is_bare = numerator.terms().len() == 1 || powers.iter().all(|power| power.1 == 0);
        if let (Some(denominator), true) = (denominator.as_integer(), is_bare) {
            return self.polynomial(numerator, denominator, names, powers);
        }
        let text = |f: &Multivariate, denominator: &Integer| {
            let mut sum = Self::default();
            sum.polynomial(f, denominator, names, &[]);
            match sum.0.contains([' ', '*']) {
                true => format!("({})", sum.0),
                false => sum.0,
            }
        };
        self.sign(numerator.is_negative());
        let numerator = numerator.clone().abs();
        self.0 += &match denominator.as_integer() {
            Some(denominator) => text(&numerator, denominator),
            None => format!(
                "{}/{}",
                text(&numerator, &Integer::ONE),
                text(denominator, &Integer::ONE)
            ),
        };
        self.powers(powers, true);
    }

    fn polynomial(
        &mut self,
        f: &Multivariate,
        denominator: &Integer,
        names: &[&str],
        powers: &[Power],
    ) {
        for (c, own) in f.terms() {
            let own = own
                .into_iter()
                .map(|(k, exponent)| (names[usize::from(k)], exponent));
            let (common, all) = (
                c.gcd(denominator),
                Vec::from_iter(own.chain(powers.iter().copied())),
            );
            self.rational_term(&c.quotient(&common), &denominator.quotient(&common), &all);
        }
    }

    fn rational_term(&mut self, numerator: &Integer, denominator: &Integer, powers: &[Power]) {
        if numerator.is_zero() {
            return;
        }
        self.sign(numerator.is_negative());
        let constant = powers.iter().all(|power| power.1 == 0);
        let shown = constant || numerator.bits() > 1 || !denominator.is_one();
        if shown {
            numerator.write_magnitude(&mut self.0);
        }
        if !denominator.is_one() {
            self.0.push('/');
            denominator.write_magnitude(&mut self.0);
        }
        self.powers(powers, shown);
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
