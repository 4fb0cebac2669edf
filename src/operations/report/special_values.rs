//! The table of what changes where in a family.

use super::Report;
use crate::budget::Budget;
use crate::error::Result;
use crate::operations::Value;
use crate::{Cluster, Ideal};

impl Value {
    pub(in crate::operations) fn json(&self, budget: &Budget) -> Result<String> {
        let mut json = String::new();
        self.write_json(&mut json, Cluster::to_brief_json, budget)?;
        Ok(json)
    }

    /// In a line: what differs from the `generic` value.
    fn change(&self, generic: &Self, budget: &Budget) -> Result<String> {
        Ok(match self {
            Self::Cluster(cluster) => described(cluster),
            Self::Curve(curve) => format!(
                "{self}, delta {}",
                curve.topology().delta().unwrap_or_default()
            ),
            Self::Record(record, values) => {
                let members = record.members.iter().zip(values).zip(generic.items());
                let mut changed = Vec::new();
                for ((member, own), generic) in
                    members.filter(|((_, own), _)| own.items().is_empty())
                {
                    let own = own.text(budget)?;
                    if own != generic.text(budget)? {
                        changed.push(format!("{} {own}", member.name().replace('_', " ")));
                    }
                }
                changed.join("; ")
            }
            _ => self.text(budget)?,
        })
    }
}

fn described(cluster: &Cluster) -> String {
    const SHOWN: usize = 12;
    let list = |numbers: &mut dyn Iterator<Item = i64>, count: usize| {
        let shown: Vec<_> = numbers.take(SHOWN).map(|n| n.to_string()).collect();
        shown.join(" ") + if count > SHOWN { " ..." } else { "" }
    };
    let mut text = match cluster.len() {
        0 => "no points".into(),
        1 => format!("1 point of value {}", cluster.values()[0]),
        count => format!(
            "{count} points of values {}",
            list(&mut cluster.values().iter().copied(), count)
        ),
    };
    if let branches @ [_, ..] = cluster.fixed_branches() {
        text += &format!(
            "; fixed exponents {}",
            list(
                &mut branches.iter().map(|branch| branch.exponent),
                branches.len()
            )
        );
    }
    text
}

impl Report {
    /// Each row is an equation, and the answer at its roots if there is one, which JSON calls `name`.
    pub(in crate::operations) fn special_values(
        &mut self,
        name: &str,
        rows: &[(Ideal, Value)],
        generic: &Value,
        budget: &Budget,
    ) -> Result<()> {
        let (mut objects, mut lines) = (Vec::new(), Vec::new());
        for (equation, answer) in rows {
            let equation = equation.text(budget)?;
            objects.push(format!(
                r#"{{"equation":{},"{name}":{}}}"#,
                serde_json::json!(equation),
                answer.json(budget)?
            ));
            let change = match answer {
                Value::None => "no answer".into(),
                _ => answer.change(generic, budget)?,
            };
            lines.push((format!("{equation} = 0"), change));
        }
        self.raw_member("special_values", &format!("[{}]", objects.join(",")));
        self.line(if rows.is_empty() {
            "special values: none"
        } else {
            "special values:"
        });
        let width = lines
            .iter()
            .map(|line| line.0.chars().count())
            .max()
            .unwrap_or(0)
            .min(40);
        lines.iter().for_each(|(equation, change)| {
            self.line(format_args!("  {equation:width$}  {change}"))
        });
        Ok(())
    }
}
