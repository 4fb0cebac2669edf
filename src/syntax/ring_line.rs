//! The statements in which Singular, Macaulay2, Sage, Magma, Oscar and SymPy declare a ring.

use std::borrow::Cow;

use super::field::{is_rationals, with_parameters};
use super::gap::{self, Preceding};
use super::infer::generator_name;
use super::names::{Names, is_word_character};
use super::pasted::blank;
use super::place::{place, quoted};
use super::ring::{invalid_ring, is_name};
use crate::budget::Budget;
use crate::error::Result;

const RATIONALS: &str = "QQ";
/// Statements that only load something or choose a ring.
const PASSED_OVER: [&str; 10] = [
    "LIB ",
    "LIB\"",
    "needsPackage",
    "loadPackage",
    "using ",
    "import ",
    "from ",
    "use ",
    "setring ",
    "restart",
];
const RING_CONSTRUCTORS: [&str; 7] = [
    "PolynomialRing",
    "polynomial_ring",
    "LocalPolynomialRing",
    "PowerSeriesRing",
    "AffineSpace",
    "AffinePlane",
    "ring",
];
const FINITE_FIELDS: [&str; 4] = ["GF", "FiniteField", "GaloisField", "finite_field"];
/// Exact coefficients in these lie in Q.
const LARGER_FIELDS: [&str; 7] = [
    "CC",
    "RR",
    "QQbar",
    "C",
    "ℂ",
    "\\mathbb{C}",
    "ComplexField()",
];
/// So many statements and variables are read.
const MOST: usize = 64;

/// What a text says of its ring.
#[derive(Default)]
pub(super) struct Declarations {
    /// Those of a ring line, in its order.
    pub variables: Vec<String>,
    /// Those that are mentioned in an order, and need not be all.
    pub order: Vec<String>,
    /// As `Ring::new` reads it.
    pub field: Option<String>,
    /// The names that were given to rings.
    pub rings: Vec<String>,
    fields: Vec<(String, String)>,
    /// The names in Singular's `(0, a)`, which are parameters unless a `minpoly` comes.
    awaited: Option<String>,
}

/// The characters of `text` with the depth of brackets around each. A bracket is outside itself.
fn with_depths(text: &str) -> impl Iterator<Item = (usize, char, isize)> {
    text.char_indices().scan(0, |depth, (at, c)| {
        *depth -= isize::from(")]}".contains(c));
        let here = *depth;
        *depth += isize::from("([{".contains(c));
        Some((at, c, here))
    })
}

/// The pieces between the commas that no bracket encloses.
pub(super) fn arguments(text: &str) -> Vec<&str> {
    let commas = with_depths(text).filter(|&(_, c, depth)| (c, depth) == (',', 0));
    let ends = commas.map(|(at, ..)| at).take(MOST).chain([text.len()]);
    let pieces = ends.scan(0, |start, end| {
        Some(text[std::mem::replace(start, end + 1)..end].trim())
    });
    pieces.collect()
}

/// `head(inside)`, where the bracket that ends the text is `closer`.
fn applied(text: &str, closer: char) -> Option<(&str, &str)> {
    let rest = text.strip_suffix(closer)?;
    let (open, ..) = with_depths(rest)
        .filter(|&(_, c, depth)| depth == 0 && "([{".contains(c))
        .last()?;
    Some((rest[..open].trim(), &rest[open + 1..]))
}

pub(super) fn unbracketed(mut text: &str) -> &str {
    for _ in 0..MOST {
        match applied(text, ')').or(applied(text, ']')) {
            Some(("", inside)) => text = inside.trim(),
            _ => break,
        }
    }
    text
}

/// The names in `x, y`, `'x y'`, `[:x, :y]`, `x(1..2)` or `x_1..x_2`. Options are left out.
fn names_in(text: &str) -> Vec<String> {
    let mut names = Vec::new();
    for argument in arguments(unbracketed(text.trim()))
        .into_iter()
        .filter(|a| !a.contains('='))
    {
        for word in argument.replace(" .. ", "..").split_whitespace().take(MOST) {
            let word = word.trim_matches(['\'', '"', ':']);
            let Some((first, last)) = word.split_once("..") else {
                names.push(word.into());
                continue;
            };
            let stem = first.trim_end_matches(|c: char| c.is_ascii_digit());
            let (last, tail) = last
                .strip_suffix(')')
                .map_or((last, ""), |last| (last, ")"));
            match (
                first[stem.len()..].parse::<u32>(),
                last.trim_start_matches(stem).parse::<u32>(),
            ) {
                (Ok(first), Ok(last)) => names.extend(
                    (first..=last)
                        .take(MOST)
                        .map(|k| format!("{stem}{k}{tail}")),
                ),
                _ => names.extend(
                    (first.chars().next().unwrap_or('z')..=last.chars().next().unwrap_or('a'))
                        .take(MOST)
                        .map(String::from),
                ),
            }
        }
    }
    names.retain(|name| is_name(name));
    names
}

/// The two sides of `=` or `:=`; the left one is empty if there is none.
fn sides(statement: &str) -> (&str, &str) {
    match with_depths(statement).find(|&(_, c, depth)| (c, depth) == ('=', 0)) {
        Some((at, ..)) => (
            statement[..at].trim_end_matches([':', ' ']),
            statement[at + 1..].trim(),
        ),
        None => ("", statement),
    }
}

/// The name and the generators in `R`, `R.<x, y>`, `R<x, y>` and `R, (x, y)`.
fn declared_names(left: &str) -> (&str, Vec<String>) {
    match left.split_once('<').or(left.split_once(',')) {
        Some((name, rest)) => (
            name.trim_end_matches(['.', ' ']),
            names_in(rest.trim_end_matches('>')),
        ),
        None => (left, Vec::new()),
    }
}

/// The statement that `text` starts with, without its end and its comment.
fn statement(text: &str) -> &str {
    let spans_lines = text.starts_with("ring ") && text.contains(';');
    let is_end = |&(at, c, depth): &(usize, char, isize)| {
        let is_comment = || {
            c == '#'
                || [" //", " --"]
                    .iter()
                    .any(|mark| text[at..].starts_with(mark))
        };
        c == ';' || (depth <= 0 && !spans_lines && (matches!(c, '\n' | '\r') || is_comment()))
    };
    text[..with_depths(text)
        .find(is_end)
        .map_or(text.len(), |(at, ..)| at)]
        .trim_end()
}

impl Declarations {
    /// Reads and blanks the statements that lead the text, and the options of SymPy's `Poly`.
    pub fn take(text: &mut Cow<str>, budget: &Budget) -> Result<Self> {
        let (mut all, mut end, mut is_complete) = (Self::default(), 0, false);
        for _ in 0..MOST {
            let Ok(gap) = gap::skip(text, end, Preceding::Other, &Names::default()) else {
                break;
            };
            let rest = text[gap.end..].trim_start_matches(';');
            let start = text.len() - rest.len();
            if start > gap.end {
                end = start;
                continue;
            }
            if !rest.starts_with(|c: char| c.is_alphabetic() || "(\\".contains(c))
                || !may_declare(rest)
            {
                break;
            }
            let statement = statement(rest);
            budget.spend(MOST * statement.len())?;
            let read = all
                .read(statement, budget)
                .map_err(|error| error.within(place(text, start)))?;
            if !read {
                break;
            }
            end = start + statement.len();
            is_complete = all.fields.is_empty() || !all.variables.is_empty();
        }
        if let (Some(parameters), Some(field)) = (&all.awaited, &mut all.field) {
            *field = format!("{field}({parameters})");
        }
        if !is_complete && !all.fields.is_empty() {
            return Err(invalid_ring(
                "the text declares a field but no ring over it".into(),
            ));
        }
        if is_complete {
            blank(text, 0..end);
        }
        all.take_poly_options(text, budget)?;
        Ok(all)
    }

    /// False if the statement declares nothing.
    fn read(&mut self, statement: &str, budget: &Budget) -> Result<bool> {
        if PASSED_OVER.iter().any(|start| statement.starts_with(start)) {
            return Ok(true);
        }
        let (left, right) = sides(statement);
        if let Some(name) = (if left.is_empty() { right } else { left }).strip_prefix("ring ") {
            return self.read_singular(
                name.trim(),
                if left.is_empty() {
                    "32003, (x, y, z)"
                } else {
                    right
                },
                budget,
            );
        }
        if let ("minpoly", Some(field)) = (left, &mut self.field) {
            let generator = self.awaited.take().unwrap_or_default();
            if generator.contains(',') {
                return Err(invalid_ring("a `minpoly` beside further parameters is not served; write the field as `QQ[a]/(a^2 - 2)(s)`".into()));
            }
            *field = extension(field, &generator, right, budget)?;
            return Ok(true);
        }
        let (name, generators) = declared_names(left);
        match applied(right, ')') {
            Some(("var" | "symbols" | "sympy.symbols" | "sp.symbols", inside)) => {
                self.order.extend(names_in(inside));
                return Ok(true);
            }
            Some((method, ""))
                if method.ends_with(".gens") || method.ends_with(".inject_variables") =>
            {
                return self.read_aliases(left);
            }
            Some(("gens", _)) if !self.variables.is_empty() => return self.read_aliases(left),
            _ => {}
        }
        if let Some(field) = self
            .field_of(right, generators.first(), budget)?
            .filter(|_| !name.is_empty())
        {
            self.fields.push((name.into(), field));
            return Ok(true);
        }
        self.read_ring(name, generators, right, budget)
    }

    /// `x, y = R.gens()` is passed over only if it gives the variables their own names.
    fn read_aliases(&self, left: &str) -> Result<bool> {
        if left.is_empty() || names_in(left) == self.variables {
            return Ok(true);
        }
        Err(invalid_ring(format!(
            "{} gives the ring's variables other names; use their own",
            quoted(left)
        )))
    }

    fn read_ring(
        &mut self,
        name: &str,
        generators: Vec<String>,
        right: &str,
        budget: &Budget,
    ) -> Result<bool> {
        let (field, named) = match (
            applied(right, ')'),
            applied(right, ']').or(applied(right, '}')),
        ) {
            (Some((head, inside)), _) if RING_CONSTRUCTORS.contains(&head) => {
                let (mut field, mut named) = (None, Vec::new());
                for argument in arguments(inside) {
                    let value = argument.strip_prefix("names=").unwrap_or(argument);
                    if value.starts_with(['\'', '"', ':', '[', '(']) {
                        named.extend(names_in(value));
                    } else if field.is_none()
                        && !value.contains('=')
                        && value.parse::<u32>().is_err()
                    {
                        field = Some(self.required_field(value, budget)?);
                    } else if is_name(value.trim_end_matches('\'')) {
                        // The quotes of 'x, y' enclose a comma.
                        named.extend(names_in(value));
                    }
                }
                (field, named)
            }
            (_, Some((head, inside))) => match self.field_of(head, None, budget)? {
                None if with_parameters(head).is_some() => (Some(head.into()), names_in(inside)),
                None if self.rings.iter().any(|ring| ring == head) => {
                    (Some(self.required_field(head, budget)?), Vec::new())
                }
                None => return Ok(false),
                field => (field, names_in(inside)),
            },
            _ => return Ok(false),
        };
        self.variables = if generators.is_empty() {
            named
        } else {
            generators
        };
        if field.is_none() || self.variables.is_empty() {
            return Err(invalid_ring(format!(
                "{} does not name both its field and its variables",
                quoted(right)
            )));
        }
        self.field = field;
        self.rings.push(name.into());
        Ok(true)
    }

    /// `0, (x, y), ds` or `(7, a), (x, y), dp`.
    fn read_singular(&mut self, name: &str, right: &str, budget: &Budget) -> Result<bool> {
        let [coefficients, variables, ..] = arguments(right)[..] else {
            return self.read_ring(name, Vec::new(), right, budget);
        };
        let parts = arguments(unbracketed(coefficients));
        let field = match parts[0] {
            "0" | "integer" => RATIONALS.into(),
            size if size.starts_with(|c: char| c.is_ascii_digit()) => format!("GF({size})"),
            other => self.required_field(other, budget)?,
        };
        // `(9, a)` is a field by itself, whose generator only Singular's tables define.
        let is_prime_power = |q: u32| (2..q.min(1 << 16)).any(|p| q.is_multiple_of(p));
        match parts[1..] {
            [] => {}
            [_] if parts[0].parse().is_ok_and(is_prime_power) => {}
            _ if parts[0] != "integer" => self.awaited = Some(parts[1..].join(", ")),
            _ => {
                return Err(invalid_ring(format!(
                    "the coefficients {} are not served",
                    quoted(coefficients)
                )));
            }
        }
        (self.variables, self.field) = (names_in(variables), Some(field));
        self.rings.push(name.into());
        Ok(true)
    }

    fn required_field(&self, text: &str, budget: &Budget) -> Result<String> {
        self.field_of(text, None, budget)?
            .or_else(|| with_parameters(text).map(|_| text.into()))
            .ok_or_else(|| {
                invalid_ring(format!(
                    "{} is not a field that is served, nor the name of one",
                    quoted(text)
                ))
            })
    }

    /// The field that an expression stands for, whose generator may have been named already.
    fn field_of(
        &self,
        text: &str,
        generator: Option<&String>,
        budget: &Budget,
    ) -> Result<Option<String>> {
        let text = text.strip_prefix("toField").unwrap_or(text).trim();
        let text = applied(text, ')')
            .filter(|(head, _)| head.is_empty())
            .map_or(text, |(_, inside)| inside.trim());
        if text.to_lowercase().starts_with("frac") && with_parameters(text).is_some() {
            return Ok(Some(text.into()));
        }
        if let Some((ring, modulus)) = text.split_once("]/").or(text.split_once("] /")) {
            let Some((base, generator)) = ring.split_once('[') else {
                return Ok(None);
            };
            let modulus = modulus.trim().trim_start_matches("ideal");
            let base = self.simple_field(base.trim(), budget);
            return base
                .map(|base| extension(&base, generator.trim(), modulus, budget))
                .transpose();
        }
        let Some((head, inside)) = applied(text, ')').filter(|(_, inside)| !inside.is_empty())
        else {
            return Ok(self.simple_field(text, budget));
        };
        let parts = arguments(inside);
        let named = parts.get(1).and_then(|name| names_in(name).pop());
        let generator = generator.cloned().or(named).unwrap_or_else(|| "a".into());
        Ok(match head {
            "NumberField" | "number_field" => {
                Some(extension(RATIONALS, &generator, parts[0], budget)?)
            }
            "QuadraticField" | "quadratic_field" => Some(format!("{generator}^2 - ({})", parts[0])),
            _ => self.simple_field(text, budget),
        })
    }

    /// A field without a minimal polynomial of its own.
    fn simple_field(&self, text: &str, budget: &Budget) -> Option<String> {
        if let Some((_, field)) = self.fields.iter().rfind(|(name, _)| name == text) {
            return Some(field.clone());
        }
        if LARGER_FIELDS.contains(&text) {
            budget.warn(format!(
                "the field {text} was read as Q: coefficients are exact, and orbits are over Q"
            ));
        }
        if LARGER_FIELDS.contains(&text) || (is_rationals(text) && text != "0") {
            return Some(RATIONALS.into());
        }
        if let Some(size) = text
            .strip_prefix("ZZ/")
            .or(text.strip_prefix("GF "))
            .filter(|size| !size.contains('['))
        {
            return Some(format!("GF({})", size.trim()));
        }
        let (_, inside) = applied(text, ')').filter(|(head, _)| FINITE_FIELDS.contains(head))?;
        Some(match arguments(inside)[..] {
            [p, n, ..] if n.parse::<u32>().is_ok() => format!("GF({p}^{n})"),
            [size, ..] => format!("GF({})", size.replace("**", "^")),
            [] => return None,
        })
    }

    /// Leaves `(f)` of `Poly(f, x, y, domain='QQ')`.
    fn take_poly_options(&mut self, text: &mut Cow<str>, budget: &Budget) -> Result<()> {
        const HEAD: &str = "Poly(";
        let mut from = 0;
        while let Some(start) = text[from..].find(HEAD).map(|at| from + at) {
            from = start + HEAD.len();
            let close = with_depths(&text[from..]).find(|&(.., depth)| depth < 0);
            budget.spend(4 * close.map_or(text.len(), |(at, ..)| at))?;
            let (Some((length, ..)), false) = (close, text[..start].ends_with(is_word_character))
            else {
                continue;
            };
            let inside = &text[from..from + length];
            let comma = with_depths(inside).find(|&(_, c, depth)| (c, depth) == (',', 0));
            let comma = comma.map_or(length, |(at, ..)| at);
            let read = self.read_poly(inside[..comma].trim(), &inside[comma..], budget);
            read.map_err(|error| error.within(place(text, start)))?;
            blank(text, from + comma..from + length);
            blank(text, start..from - 1);
        }
        Ok(())
    }

    fn read_poly(&mut self, expression: &str, options: &str, budget: &Budget) -> Result<()> {
        if expression.starts_with(['[', '{']) || arguments(unbracketed(expression)).len() > 1 {
            return Err(invalid_ring(
                "`Poly` is read with an expression, not a list of coefficients".into(),
            ));
        }
        let (mut field, mut variables) = (RATIONALS.to_owned(), Vec::new());
        for option in arguments(options) {
            match sides(option) {
                ("", names) => variables.extend(names_in(names)),
                ("modulus", p) => field = format!("GF({p})"),
                ("domain", domain) => {
                    let domain = domain.trim_matches(['\'', '"']);
                    let (ground, further) = applied(domain, ']').unwrap_or((domain, ""));
                    field = self.required_field(&ground.replace("FF(", "GF("), budget)?;
                    variables.extend(names_in(further));
                }
                (other, _) => {
                    return Err(invalid_ring(format!(
                        "the option {} of `Poly` is not read",
                        quoted(other)
                    )));
                }
            }
        }
        if self.order.len() < 2 {
            variables.retain(|name| !self.order.contains(name));
            self.order.extend(variables);
        }
        match &self.field {
            Some(other) if *other != field => Err(invalid_ring(format!(
                "the text has two fields, {other} and {field}"
            ))),
            // A `Poly` over Q may be meant in a larger field.
            _ if field == RATIONALS => Ok(()),
            _ => {
                self.field = Some(field);
                Ok(())
            }
        }
    }
}

/// Whether the start of a statement has what each declaration has and few polynomials do.
fn may_declare(text: &str) -> bool {
    let start = &text.as_bytes()[..text.len().min(200)];
    let is_mark =
        |pair: &[u8]| pair.iter().all(u8::is_ascii_alphabetic) || b"=[{".contains(&pair[1]);
    start.windows(2).any(is_mark)
}

/// The text of `base` extended by a root, named `generator`, of a polynomial in any one name.
fn extension(base: &str, generator: &str, polynomial: &str, budget: &Budget) -> Result<String> {
    let polynomial = polynomial.replace(&generator_name(polynomial, budget)?, generator);
    match base {
        RATIONALS => Ok(polynomial),
        _ if base.starts_with("GF(") => Ok(format!("{base}[{generator}]/({polynomial})")),
        _ => Err(invalid_ring(
            "a field is given by one minimal polynomial, not by a tower".into(),
        )),
    }
}
