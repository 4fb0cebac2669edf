//! Writing a cluster.

use super::{format_version, locations, points, serialised};
use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;
use crate::error::Result;
use crate::field::with_field;

fn push_integer(json: &mut String, n: impl itoa::Integer) {
    json.push_str(itoa::Buffer::new().format(n));
}

/// Ends a list or an object whose entries are each followed by a comma.
#[inline(always)]
fn close(json: &mut String, bracket: char) {
    if json.ends_with(',') {
        json.pop();
    }
    json.push(bracket);
}

impl Cluster {
    /// The points and the fixed part, without the equations that tell where the points lie.
    /// [`Cluster::from_json`] reads it as a cluster that is only combinatorial.
    pub fn to_brief_json(&self, budget: &Budget) -> Result<String> {
        let mut json = String::from("{");
        self.write_brief_members(&mut json, budget)?;
        json.push('}');
        Ok(json)
    }

    /// Appends the members of that object.
    pub(crate) fn write_brief_members(&self, json: &mut String, budget: &Budget) -> Result<()> {
        const BYTES_PER_POINT: usize = 80;
        let bytes = 128 + BYTES_PER_POINT * (self.len() + self.fixed_branches().len());
        budget.admit(Limit::Memory, bytes as u64)?;
        json.reserve(bytes);
        json.push_str(r#""format_version":"#);
        let version = format_version(self.ring());
        push_integer(json, version);
        json.push_str(r#","points":["#);
        points::write(self, json, budget)?;
        close(json, ']');
        json.push_str(r#","fixed_part":{"branches":["#);
        for branch in self.fixed_branches() {
            json.push_str(r#"{"meets":"#);
            match branch.meets {
                Some(point) => push_integer(json, point.index()),
                None => json.push_str("null"),
            }
            json.push_str(r#","exponent":"#);
            push_integer(json, branch.exponent);
            json.push_str("},");
        }
        close(json, ']');
        if self.ring().is_some() {
            json.push_str(r#","factors":["#);
            for factor in &self.fixed_part().factors {
                json.push_str(r#"{"polynomial":"#);
                json.push_str(&serialised(&factor.curve.printed(budget)?[0])?);
                json.push_str(r#","exponent":"#);
                push_integer(json, factor.exponent);
                json.push_str("},");
            }
            close(json, ']');
        }
        json.push('}');
        if let Some(ring) = self.ring().filter(|_| version > 1) {
            json.extend([r#","field":"#, &serialised(&ring.field_text())?]);
            if let Some(point) = ring.point() {
                *json += &format!(r#","point":{}"#, serialised(&point.printed(budget)?)?);
            }
            if let Some((base, image)) = ring.base() {
                let (field, image) = (
                    serialised(&base.field_text())?,
                    serialised(&image.text(budget)?)?,
                );
                let variables = serialised(&base.variables())?;
                *json += &format!(
                    r#","base":{{"variables":{variables},"field":{field},"generator":{image}}}"#
                );
            }
        }
        Ok(())
    }

    /// The whole cluster as JSON, which every later release reads. It computes no coordinates.
    pub fn to_json(&self, budget: &Budget) -> Result<String> {
        let mut json = self.to_brief_json(budget)?;
        let Ok(equations) = self.equations() else {
            return Ok(json);
        };
        json.pop();
        json += &format!(
            r#","variables":{},"#,
            serialised(&equations.ring.variables())?
        );
        if format_version(self.ring()) == 1 {
            json += &format!(r#""field":{},"#, serialised(&equations.ring.field_text())?);
        }
        json += &match &equations.ideal {
            Some(ideal) => format!(r#""generators":{}}}"#, serialised(&ideal.printed(budget)?)?),
            None => {
                let written = with_field!(equations.ring, |field| locations::written(
                    self, field, budget
                ))?;
                format!(r#""locations":{}}}"#, serialised(&written)?)
            }
        };
        Ok(json)
    }
}
