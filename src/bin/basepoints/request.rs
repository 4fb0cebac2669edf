//! A request, from a line of a batch or from the command line, and its answer.

use std::borrow::Cow;

use basepoints::operations::{Argument, Call, Given, Operation, Report, RingChoice, Type};
use basepoints::{Budget, Cluster, ErrorKind, Topology};

use crate::failure::{Failure, Outcome};

pub struct Request<'a> {
    pub operation: &'static Operation,
    /// In the order of the subcommand's arguments. The last ones may be left out.
    pub given: Vec<Given<'a>>,
    pub field: Option<Cow<'a, str>>,
    pub variables: Option<String>,
}

pub fn invalid(message: impl Into<String>) -> Failure {
    Failure::new(ErrorKind::InvalidArgument, message)
}

/// Whether a saved cluster may stand for the argument.
pub fn takes_cluster(argument: &Argument) -> bool {
    let kind = argument.kind.plain();
    matches!(kind, Type::Cluster | Type::List(Type::Cluster))
        || (argument.is_subject() && kind.is_local())
}

/// Whether branch data may stand for the argument.
pub fn takes_topology(argument: &Argument) -> bool {
    argument.is_subject() && matches!(argument.kind, Type::Cluster | Type::Topology)
}

pub fn cluster(json: &str, argument: &Argument, budget: &Budget) -> Outcome<Given<'static>> {
    if matches!(argument.kind.plain(), Type::List(_)) {
        return clusters(json, budget)
            .map_err(|failure| failure.within(format!("`{}`", argument.name)));
    }
    let cluster = Cluster::from_json(json, budget).map_err(|error| match argument.is_subject() {
        true => Failure::from(error),
        false => Failure::from(error).within("the second cluster"),
    });
    Ok(Given::Cluster(Box::new(Cow::Owned(cluster?))))
}

/// One cluster or place, a list of them, or an answer that has `places`.
fn clusters(json: &str, budget: &Budget) -> Outcome<Given<'static>> {
    let malformed = |error: serde_json::Error| Failure::new(ErrorKind::Syntax, error.to_string());
    let whole: serde_json::Value = serde_json::from_str(json).map_err(malformed)?;
    let list = whole.get("places").unwrap_or(&whole);
    let entries = list
        .as_array()
        .map_or(std::slice::from_ref(list), Vec::as_slice)
        .iter();
    let read = |entry: &serde_json::Value| {
        let json = entry.get("cluster").unwrap_or(entry).to_string();
        Ok(Cow::Owned(Cluster::from_json(&json, budget)?))
    };
    Ok(Given::Clusters(entries.map(read).collect::<Outcome<_>>()?))
}

pub fn topology(json: &str, budget: &Budget) -> Outcome<Given<'static>> {
    let topology = Topology::from_json(json, budget)?;
    Ok(Given::Topology(Box::new(Cow::Owned(topology))))
}

impl Request<'_> {
    pub fn answer(&self, report: &mut Report, budget: &Budget) -> Outcome<()> {
        let field = self.field.as_deref();
        let ring = match &self.variables {
            None => RingChoice::Inferred(field),
            Some(variables) => RingChoice::Named(variables, field),
        };
        Ok(Call::new(self.operation, &self.given, ring, budget).report(report)?)
    }
}

/// Ends an answer with its warnings.
pub fn finish(mut report: Report, warnings: &[String]) -> String {
    if !warnings.is_empty() {
        report.raw_member("warnings", &serde_json::json!(warnings).to_string());
    }
    report.finish()
}
