//! Places as an answer, and the files that the command writes of an answer.

use super::Report;
use crate::budget::Budget;
use crate::error::Result;
use crate::operations::Value;
use crate::{Forms, PictureOptions, Place};

/// The members that every place has come before its own.
const USUAL_MEMBERS: usize = 4;

impl Report {
    /// Adds a record whose first member lists these `places`, which are those of `forms`.
    pub(in crate::operations) fn places(
        &mut self,
        forms: &Forms,
        places: &[Place],
        result: &Value,
        budget: &Budget,
    ) -> Result<()> {
        if self.keeps_cluster {
            self.places = Some(places.into());
        }
        if let Some(options) = &self.picture {
            let picture = Place::picture(places, options, budget)?;
            self.line(&picture);
            self.member("picture", &Value::Text(picture.into()), budget)?;
            if !self.is_json {
                return Ok(());
            }
        }
        let [x, y] = forms.affine().ring().variables();
        let third = forms.homogeneous().map(|(third, _)| third);
        let variables: Vec<_> = [x, y].into_iter().chain(third).collect();
        self.raw_member("variables", &serde_json::json!(variables).to_string());
        self.line(format_args!(
            "variables, in order: {}",
            variables.join(", ")
        ));
        let (Value::Record(record, values), false) = (result, self.is_json) else {
            return self.result("", result, budget);
        };
        if places.is_empty() {
            self.line("no places");
        }
        for (index, (place, value)) in places.iter().zip(values[0].items()).enumerate() {
            budget.spend(1024)?;
            let text = place.text(budget)?;
            match place.conjugates() {
                1 => self.line(format_args!("place {index}: {text}")),
                count => self.line(format_args!("place {index}: {count} points {text}")),
            }
            let weights = Value::Integers(place.shape().multiplicities().into()).text(budget)?;
            self.line(format_args!("  multiplicities of the cluster: {weights}"));
            if let Value::Record(record, values) = value {
                for (member, value) in record.members.iter().zip(values).skip(USUAL_MEMBERS) {
                    self.line(format_args!("  {}: {}", member.name(), value.text(budget)?));
                }
            }
        }
        for (member, value) in record.members.iter().zip(values).skip(1) {
            if !matches!(value, Value::None) {
                self.line(format_args!(
                    "{}: {}",
                    member.name().replace('_', " "),
                    value.text(budget)?
                ));
            }
        }
        Ok(())
    }

    /// The cluster that was kept as JSON, or a list of those of the places.
    pub fn saved(&self, budget: &Budget) -> Result<Option<String>> {
        let Some(places) = &self.places else {
            return self.cluster.as_ref().map(|c| c.to_json(budget)).transpose();
        };
        let clusters = places
            .iter()
            .map(|place| place.cluster(budget)?.to_json(budget));
        let clusters = clusters.collect::<Result<Vec<_>>>()?;
        Ok(Some(format!("[{}]", clusters.join(",\n"))))
    }

    /// A picture of the cluster or the places that were kept.
    pub fn drawn(&self, options: &PictureOptions, budget: &Budget) -> Result<Option<String>> {
        match &self.places {
            Some(places) => Place::picture(places, options, budget).map(Some),
            None => (self.cluster.as_ref().map(|c| c.picture(options, budget))).transpose(),
        }
    }
}
