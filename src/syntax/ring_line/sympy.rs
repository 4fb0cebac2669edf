//! The variables and the field among the options of SymPy's `Poly`.

use std::borrow::Cow;

use super::{Declarations, RATIONALS, names_in};
use crate::budget::Budget;
use crate::error::Result;
use crate::syntax::brackets::{applied, arguments, sides, unbracketed, with_depths};
use crate::syntax::names::is_word_character;
use crate::syntax::pasted::blank;
use crate::syntax::place::{place, quoted};
use crate::syntax::ring::invalid_ring;

impl Declarations {
    /// Leaves `(f)` of `Poly(f, x, y, domain='QQ')`.
    pub(super) fn take_poly_options(&mut self, text: &mut Cow<str>, budget: &Budget) -> Result<()> {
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
                ("modulus", p) => field = self.required_field(&format!("ZZ/{p}"), budget)?,
                ("domain", domain) => {
                    let domain = domain.trim_matches(['\'', '"']);
                    let (ground, further) = applied(domain, ']').unwrap_or((domain, ""));
                    // SymPy's GF(n) are the integers modulo n.
                    let ground = ground.replace("FF(", "ZZ/(").replace("GF(", "ZZ/(");
                    field = self.required_field(&ground, budget)?;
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
