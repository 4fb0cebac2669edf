//! A request, from a line of a batch or from the command line, and its answer.

use std::borrow::Cow;

use basepoints::operations::{Argument, Call, Given, Operation, Report, RingChoice, Type};
use basepoints::{Budget, Cluster, ErrorKind, Ring, Topology};

use crate::failure::{Failure, Outcome};

pub struct Request<'a> {
    pub operation: &'static Operation,
    /// One for each of the subcommand's arguments.
    pub given: Vec<Given<'a>>,
    pub field: Option<Cow<'a, str>>,
    pub variables: Option<String>,
}

pub fn invalid(message: impl Into<String>) -> Failure {
    Failure::new(ErrorKind::InvalidArgument, message)
}

/// Whether a saved cluster may stand for the argument.
pub fn takes_cluster(argument: &Argument) -> bool {
    argument.kind == Type::Cluster
}

/// Whether branch data may stand for the argument.
pub fn takes_topology(argument: &Argument) -> bool {
    argument.is_subject() && matches!(argument.kind, Type::Cluster | Type::Topology)
}

pub fn cluster(json: &str, argument: &Argument, budget: &Budget) -> Outcome<Given<'static>> {
    let cluster = Cluster::from_json(json, budget).map_err(|error| match argument.is_subject() {
        true => Failure::from(error),
        false => Failure::from(error).within("the second cluster"),
    });
    Ok(Given::Cluster(Cow::Owned(cluster?)))
}

pub fn topology(json: &str, budget: &Budget) -> Outcome<Given<'static>> {
    let topology = Topology::from_json(json, budget)?;
    Ok(Given::Topology(Cow::Owned(topology)))
}

impl Request<'_> {
    pub fn answer(&self, report: &mut Report, budget: &Budget) -> Outcome<()> {
        let field = self.field.as_deref();
        let ring = match &self.variables {
            None => RingChoice::Inferred(field),
            Some(variables) => {
                let names = variables.split([',', ' ']).filter(|name| !name.is_empty());
                let names = <[&str; 2]>::try_from(names.collect::<Vec<_>>()).map_err(|names| {
                    let message = format!("`variables` must be two, not {}", names.len());
                    Failure::new(ErrorKind::InvalidRing, message)
                })?;
                RingChoice::Given(Ring::new(names, field, budget)?)
            }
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
