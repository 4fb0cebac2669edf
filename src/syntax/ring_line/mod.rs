//! The statements in which Singular, Macaulay2, Sage, Magma, Oscar and SymPy declare a ring.

mod coefficients;
mod sympy;

use std::borrow::Cow;

use self::coefficients::extension;
use super::brackets::{MOST, applied, arguments, sides, unbracketed, with_depths};
use super::field::with_parameters;
use super::gap::{self, Preceding};
use super::names::Names;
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
            // Only with a generator is that number an order. Alone, Singular takes a prime below it.
            size if size.starts_with(|c: char| c.is_ascii_digit()) => match parts.len() {
                1 => self.required_field(&format!("ZZ/{size}"), budget)?,
                _ => format!("GF({size})"),
            },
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
}

/// Whether the start of a statement has what each declaration has and few polynomials do.
fn may_declare(text: &str) -> bool {
    let start = &text.as_bytes()[..text.len().min(200)];
    let is_mark =
        |pair: &[u8]| pair.iter().all(u8::is_ascii_alphabetic) || b"=[{".contains(&pair[1]);
    start.windows(2).any(is_mark)
}
