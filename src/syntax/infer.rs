//! The variables and the field that a text is written in.

use std::collections::HashMap;

use super::census::{Census, Word, digits_are_an_index, for_each_word, is_greek};
use super::field::FieldText;
use super::heading::Label;
use super::names::Names;
use super::parametrisation::TwoAssignments;
use super::pasted::Pasted;
use super::place::quoted;
use super::ring::{invalid_ring, is_name, not_a_minimal_polynomial};
use super::ring_line::Declarations;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::{Forms, Ideal, Ring, sort_by_level};

/// The letters that stand for coordinates, and those that by habit name polynomials and ideals.
const COORDINATES: &str = "xyzuvwst";
const HABITUAL_LABELS: &str = "fghpqFGHPQIJKLCD";
/// How Sage and Magma name the variables when they print an ideal.
const PRINTED_VARIABLES: [&str; 2] = ["Multivariate Polynomial Ring in ", "Variables: "];

impl Ring {
    /// The ring that `texts` declare, or that of the variables they use, which are x and y whenever
    /// those fit.
    ///
    /// An inferred name is a letter or the name of a Greek one, with or without an index. Texts
    /// that use more than two names get a ring too, so that parsing them reports the third.
    pub fn infer(
        texts: &[&str],
        minimal_polynomial: Option<&str>,
        budget: &Budget,
    ) -> Result<Self> {
        Ok(Self::infer_among(2, texts, minimal_polynomial, budget)?.0)
    }

    /// The ring of the first two among at `most` three variables, and any third.
    fn infer_among(
        most: usize,
        texts: &[&str],
        minimal_polynomial: Option<&str>,
        budget: &Budget,
    ) -> Result<(Self, Option<String>)> {
        let size = (texts.iter()).fold(0, |size, text| text.len().saturating_add(size));
        budget.admit(Limit::TextSize, size as u64)?;
        let given = FieldText::of(minimal_polynomial, budget)?;
        let generator = minimal_polynomial.and_then(|_| given.names().first().copied());
        if (texts.iter()).all(|text| is_plainly_in_x_and_y(text, generator)) {
            let ring = match minimal_polynomial {
                None => Self::default(),
                Some(_) => Self::over_text(["x", "y"], given, budget)?,
            };
            return Ok((ring, None));
        }
        let pasted = texts
            .iter()
            .map(|text| Pasted::of(text, budget))
            .collect::<Result<Vec<_>>>()?;
        let mut declared = pasted.iter().map(|text| &text.declarations);
        let field = minimal_polynomial.or(declared.clone().find_map(|all| all.field.as_deref()));
        let text = FieldText::of(field, budget)?;
        let names = Names {
            variables: ["", ""],
            roots: &text.names(),
        };
        let variables = match declared.find(|all| !all.variables.is_empty()) {
            Some(all) => used_variables(most, &all.variables, &pasted, names, budget)?,
            None => inferred_variables(most, &pasted, names, budget)?,
        };
        let third = variables.get(2).cloned();
        let variables = match &variables[..] {
            [first, second, ..] => [first.as_str(), second],
            [only] if only != "x" && only != "y" => [only, "y"],
            _ => ["x", "y"],
        };
        Ok((Self::new(variables, field, budget)?, third))
    }
}

/// As [`Ring::infer`], with the third variable if the texts are to be read as forms in three.
pub(crate) fn infer_for_forms(
    texts: &[&str],
    field: Option<&str>,
    budget: &Budget,
) -> Result<(Ring, Option<String>)> {
    let (ring, third) = Ring::infer_among(3, texts, field, budget)?;
    let is_wrong = |read: Result<()>| read.is_err_and(|error| error.kind() == ErrorKind::Syntax);
    // A ring line may have a spare variable, beside which an affine curve is written.
    if texts.iter().any(|text| {
        Pasted::of(text, budget).is_ok_and(|text| text.declarations.variables.len() == 3)
    }) && texts
        .iter()
        .any(|text| is_wrong(Forms::parse(&ring, third.as_deref(), text, budget).map(drop)))
    {
        let plane = Ring::infer(texts, field, budget)?;
        if !texts
            .iter()
            .any(|text| is_wrong(Ideal::parse(&plane, text, budget).map(drop)))
        {
            return Ok((plane, None));
        }
    }
    Ok((ring, third))
}

impl Declarations {
    /// Refuses a text that declares another ring than the one it is read in.
    pub fn require_agreement(&self, ring: &Ring, budget: &Budget) -> Result<()> {
        let variables = ring.variables();
        let differs = |what: String| {
            Err(invalid_ring(format!(
                "the text declares {what}, but is being read in another ring; give the ring once"
            )))
        };
        if let Some(field) = &self.field
            && Ring::new(variables, Some(field), budget)?
                .require_same(ring)
                .is_err()
        {
            return differs(format!("the field {}", quoted(field)));
        }
        let position = |name: &str| self.variables.iter().position(|own| own == name);
        match variables.map(position) {
            _ if self.variables.is_empty() => {}
            [Some(first), Some(second)] if first > second => {
                budget.warn(format!(
                    "the variables are taken in the order {}, not the text's",
                    variables.join(", ")
                ));
            }
            [Some(_), Some(_)] => {}
            [Some(_), _] | [_, Some(_)] if self.variables.len() == 1 => {}
            _ => return differs(format!("the variables {}", self.variables.join(", "))),
        }
        Ok(())
    }
}

/// At `most` so many of the `declared` variables, in their order: those that the texts use, and then the first.
fn used_variables(
    most: usize,
    declared: &[String],
    texts: &[Pasted],
    names: Names,
    budget: &Budget,
) -> Result<Vec<String>> {
    if declared.len() <= most {
        return Ok(declared.to_vec());
    }
    let roots: Vec<_> = declared
        .iter()
        .map(String::as_str)
        .chain(names.roots.iter().copied())
        .collect();
    let (names, mut is_used) = (
        Names {
            roots: &roots,
            ..names
        },
        vec![false; 2 + roots.len()],
    );
    for pasted in texts {
        for_each_word(&pasted.text, names, budget, |word| {
            let (Word::Known(mut word)
            | Word::Label(Label {
                name: mut word,
                is_equation: true,
                ..
            })) = word
            else {
                return;
            };
            while let Some(mention) = names.mention(word) {
                is_used[mention.index] = true;
                word = &word[mention.length + mention.exponent_length..];
            }
        })?;
    }
    let mut kept: Vec<_> = (0..declared.len()).collect();
    sort_by_level(&mut kept, |&k| (!is_used[2 + k]).into());
    kept.truncate(if kept.get(2).is_some_and(|k| is_used[2 + k]) {
        most
    } else {
        2
    });
    kept.sort_unstable();
    let kept: Vec<_> = kept.iter().map(|&k| declared[k].clone()).collect();
    budget.warn(format!(
        "the ring has {} variables, and the answer is about the plane of {}",
        declared.len(),
        kept.join(", ")
    ));
    Ok(kept)
}

/// The words of some texts, but for the names that they define.
#[derive(Default)]
struct Words<'a> {
    census: Census,
    /// Each label, and whether a later word is its name.
    is_used: HashMap<&'a str, bool>,
    /// The first few labels without a type.
    labels: Vec<Label<'a>>,
    /// The variables in an order that a text gives them.
    order: Vec<&'a str>,
}

impl<'a> Words<'a> {
    fn count(&mut self, text: &'a str, names: Names<'a>, budget: &Budget) -> Result<()> {
        let listed = |names: &'a str| {
            names
                .split([',', ' '])
                .map(|name| name.trim_end_matches('_'))
                .filter(|name| is_name(name))
        };
        for heading in PRINTED_VARIABLES {
            if let Some((_, after)) = text.split_once(heading).filter(|_| self.order.is_empty()) {
                self.order
                    .extend(after.split_whitespace().take(2).flat_map(listed));
            }
        }
        for_each_word(text, names, budget, |word| match word {
            Word::Label(label) => {
                if self.order.len() < 2 {
                    self.order = label
                        .arguments
                        .into_iter()
                        .flat_map(listed)
                        .take(64)
                        .collect();
                }
                let is_new = self.is_used.insert(label.name, false).is_none();
                if is_new && label.kind.is_none() && !label.is_equation && self.labels.len() < 16 {
                    self.labels.push(label);
                }
            }
            Word::Unknown(word, after) => match self.is_used.get_mut(word) {
                Some(is_used) => *is_used = true,
                None => self.census.count(word, after, &names),
            },
            Word::Known(_) => {}
        })
    }

    /// The variables, with the labels that are in truth the left sides of equations.
    fn variables(&self, names: Names, budget: &Budget) -> Result<Vec<String>> {
        let owned = |names: Vec<&str>| names.into_iter().map(String::from).collect();
        let others = self.census.names()?;
        let other = others.first().copied().filter(|_| others.len() == 1);
        let labels = self
            .labels
            .iter()
            .filter(|label| !others.contains(&label.name));
        let (coordinates, rest): (Vec<&Label>, Vec<_>) =
            labels.partition(|label| is_coordinate(label.name, other));
        let is_product = |name: &str| matches!(others[..], [x, y] if Names { variables: [x, y], ..names }.spell(name));
        let is_idle = |label: &&&Label| {
            !label.is_definition && !self.is_used[label.name] && !is_product(label.name)
        };
        let mut equations = self.census.clone();
        for label in coordinates
            .iter()
            .filter(|label| others.len() <= 1 && !label.is_definition)
        {
            equations.count(label.name, "", &names);
        }
        let all = equations.names()?;
        if others.len() <= 1
            && (all.len() > 2 || coordinates.len() > 1 + usize::from(others.is_empty()))
        {
            return match &coordinates[..] {
                // A parametrisation.
                [x, y] => Ok(owned(vec![x.name, y.name])),
                _ => Err(invalid_ring(format!(
                    "{} may name polynomials, or be coordinates beside {}, which makes more than two; call polynomials f, g, h",
                    coordinates
                        .iter()
                        .map(|label| quoted(label.name))
                        .collect::<Vec<_>>()
                        .join(", "),
                    other.unwrap_or("each other")
                ))),
            };
        }
        if all.len() > others.len() {
            let label = coordinates.first().map_or("", |label| label.name);
            if !matches!(label, "x" | "y") {
                budget.warn(format!(
                    "`{label} =` was read as an equation, and not as the name of a polynomial"
                ));
            }
        } else {
            let unusual = rest.iter().filter(|label| {
                others.len() <= 1
                    && label.name.chars().count() == 1
                    && label.name.starts_with(char::is_alphabetic)
                    && !HABITUAL_LABELS.contains(label.name)
            });
            for label in coordinates.iter().chain(unusual).filter(is_idle) {
                budget.warn(format!(
                    "`{} =` was read as the name of a polynomial, and not as an equation",
                    label.name
                ));
            }
        }
        Ok(owned(all))
    }
}

fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| !c.is_alphabetic())
}

/// Whether a label looks like a second coordinate beside the `only` variable of a text, if any.
fn is_coordinate(label: &str, only: Option<&str>) -> bool {
    let label = label.trim_start_matches('\\');
    let (letters, other) = (stem(label), only.map_or("", stem));
    let is_upper = |name: &str| name.starts_with(char::is_uppercase);
    let is_usual = |c: char| {
        COORDINATES.contains(c)
            || "XY".contains(c)
            || ((only.is_none() || is_upper(other) || other == "t")
                && COORDINATES.contains(c.to_ascii_lowercase()))
    };
    let are_neighbours =
        matches!((letters.as_bytes(), other.as_bytes()), ([a], [b]) if a.abs_diff(*b) == 1);
    is_name(label)
        && !label.contains('[')
        && ((letters.chars().count() <= 2 && letters.chars().all(is_usual))
            || letters == other
            || are_neighbours
            || (is_greek(letters) && is_greek(other)))
}

fn inferred_variables(
    most: usize,
    texts: &[Pasted],
    names: Names,
    budget: &Budget,
) -> Result<Vec<String>> {
    let mut words = Words::default();
    words.order.extend(
        texts
            .iter()
            .flat_map(|text| &text.declarations.order)
            .map(String::as_str),
    );
    let mut found = None;
    for pasted in texts {
        match TwoAssignments::of(&pasted.text, budget)? {
            Some(pair)
                if pair.names.iter().all(|name| is_coordinate(name, None))
                    && pair.parameter(&pasted.text, names, budget)?.is_some() =>
            {
                found = Some(
                    pair.names
                        .map(|name| name.trim_start_matches('\\').to_owned())
                        .to_vec(),
                );
            }
            _ => words.count(&pasted.text, names, budget)?,
        }
    }
    if let ([x, y], None) = (&words.order[..], &found) {
        let mut strangers = Words::default();
        for pasted in texts {
            strangers.count(
                &pasted.text,
                Names {
                    variables: [x, y],
                    ..names
                },
                budget,
            )?;
        }
        if x != y
            && !names.roots.iter().any(|root| [x, y].contains(&root))
            && strangers.census.names().is_ok_and(|names| names.is_empty())
        {
            return Ok(vec![x.to_string(), y.to_string()]);
        }
    }
    let mut found = found.map_or_else(|| words.variables(names, budget), Ok)?;
    // With three names or more, x and y are the ones to keep.
    sort_by_level(&mut found, |name| (name != "x" && name != "y").into());
    found.truncate(most);
    let has_x = found.iter().any(|name| name == "x");
    found.sort_by_key(|name| {
        (
            name != "x",
            name != "y" && has_x,
            stem(name).to_owned(),
            name.len(),
            name.clone(),
        )
    });
    if found
        .iter()
        .all(|name| words.order.contains(&name.as_str()))
    {
        found.sort_by_key(|name| words.order.iter().position(|own| own == name));
    }
    Ok(found)
}

/// Whether the only names are x, y and the generator. The loops have no branch, to be vectorised.
fn is_plainly_in_x_and_y(text: &str, generator: Option<&str>) -> bool {
    const BLOCK: usize = 32;
    let root = generator
        .filter(|name| name.len() == 1)
        .map_or(b'x', |name| name.as_bytes()[0]);
    // Each byte is judged with the next.
    let is_plain = |block: &[u8; BLOCK + 1]| {
        let mut found = 0;
        for k in 0..BLOCK {
            let (byte, next) = (block[k], block[k + 1]);
            let foreign = (byte >= b'A') & (byte != b'^') & (byte != root) & (byte & !1 != b'x');
            let indexed = (byte >= b'x') & (next.is_ascii_digit() | (next == b'('));
            found |= u8::from(foreign | indexed);
        }
        found == 0
    };
    let mut rest = text.as_bytes();
    while let Some(block) = rest.first_chunk() {
        if !is_plain(block) {
            return false;
        }
        rest = &rest[BLOCK..];
    }
    let mut last = [b' '; BLOCK + 1];
    last[..rest.len()].copy_from_slice(rest);
    is_plain(&last)
}

pub(super) fn in_minimal_polynomial(error: Error) -> Error {
    error.within("in the minimal polynomial")
}

/// The name in which a minimal polynomial is written: its first word, less a short exponent.
pub(super) fn generator_name(text: &str, budget: &Budget) -> Result<String> {
    budget.admit(Limit::TextSize, text.len() as u64)?;
    let mut name = None;
    for_each_word(text, Names::default(), budget, |word| {
        let Word::Unknown(word, after) = word else {
            return;
        };
        name.get_or_insert_with(|| {
            let word = word.strip_prefix('\\').unwrap_or(word);
            let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
            if stem.chars().count() == 1 && !digits_are_an_index(&word[stem.len()..], after) {
                return stem.to_owned();
            }
            word.replace(['{', '}'], "")
        });
    })?;
    name.ok_or_else(|| not_a_minimal_polynomial(text))
}
