//! An operation with the arguments that it was given.

use std::borrow::Cow;

use once_cell::unsync::OnceCell;

use super::parameter::Parameter;
use super::{Argument, Operation, Report, Value};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::{Cluster, Curve, Ideal, Rational, Ring, Topology};

/// An argument as it comes, before it is read as the type that the operation declares.
#[derive(Default)]
pub enum Given<'a> {
    #[default]
    Absent,
    /// Polynomials, numbers or a choice.
    Text(Cow<'a, str>),
    /// One polynomial or number each.
    Texts(Vec<Cow<'a, str>>),
    Numbers(Vec<Rational>),
    Ideal(&'a Ideal),
    Cluster(Cow<'a, Cluster>),
    Curve(&'a Curve),
    Topology(Cow<'a, Topology>),
}

/// The ring in which text is read, unless another argument has one.
pub enum RingChoice<'a> {
    Given(Ring),
    /// The one that the texts use, over this field.
    Inferred(Option<&'a str>),
}

pub struct Call<'a, 'b> {
    operation: &'static Operation,
    given: &'a [Given<'a>],
    choice: RingChoice<'a>,
    ring: OnceCell<Ring>,
    pub(super) budget: &'a Budget<'b>,
}

impl Given<'_> {
    pub(super) fn texts(&self) -> &[Cow<'_, str>] {
        match self {
            Self::Text(text) => std::slice::from_ref(text),
            Self::Texts(texts) => texts,
            _ => &[],
        }
    }

    fn ring(&self) -> Option<&Ring> {
        match self {
            Self::Ideal(ideal) => Some(ideal.ring()),
            Self::Cluster(cluster) => cluster.ring(),
            Self::Curve(curve) => Some(curve.ring()),
            _ => None,
        }
    }
}

impl<'a, 'b> Call<'a, 'b> {
    /// `given` is in the order of the operation's arguments, and may leave out the last ones.
    pub fn new(
        operation: &'static Operation,
        given: &'a [Given<'a>],
        choice: RingChoice<'a>,
        budget: &'a Budget<'b>,
    ) -> Self {
        Self {
            operation,
            given,
            choice,
            ring: OnceCell::new(),
            budget,
        }
    }

    pub fn run(&self) -> Result<Value> {
        (self.operation.run)(self)
    }

    /// Runs the operation as a subcommand.
    pub fn report(&self, report: &mut Report) -> Result<()> {
        match self.operation.report {
            Some(own) => own(self, report)?,
            None => report.result(self.operation.member_name(), &self.run()?, self.budget)?,
        }
        if self.operation.states_variables {
            report.variables(self.ring()?);
        }
        Ok(())
    }

    pub(super) fn ring(&self) -> Result<&Ring> {
        if let Some(ring) = self.given.iter().find_map(Given::ring) {
            return Ok(ring);
        }
        let field = match &self.choice {
            RingChoice::Given(ring) => return Ok(ring),
            RingChoice::Inferred(field) => *field,
        };
        self.ring.get_or_try_init(|| {
            let mut texts = Vec::new();
            for (argument, given) in self.operation.command_arguments.iter().zip(self.given) {
                let own = given.texts().iter().map(AsRef::as_ref);
                if argument.is_subject() {
                    texts.splice(0..0, own);
                } else if argument.kind.is_geometric() {
                    texts.extend(own);
                }
            }
            Ring::infer(&texts, field, self.budget)
        })
    }

    pub(super) fn has_topology(&self) -> bool {
        (self.given.iter()).any(|given| matches!(given, Given::Topology(_)))
    }

    /// The argument `name`, as a `P`.
    pub(super) fn read<P: Parameter>(&self, name: &str) -> Result<P::Read<'a>> {
        let arguments = self.operation.command_arguments;
        let k = (arguments.iter().position(|argument| argument.name == name))
            .ok_or_else(|| Error::internal(format_args!("there is no argument `{name}`")))?;
        let argument = &arguments[k];
        let read = match self.given.get(k) {
            None | Some(Given::Absent) => P::absent(argument.default)
                .unwrap_or_else(|| Err(Error::new(ErrorKind::InvalidArgument, "it is missing"))),
            Some(given) => P::read(given, self),
        };
        read.map_err(|error| placed(error, argument))
    }
}

/// An error of the subject, or of the computation as a whole, needs no place.
fn placed(error: Error, argument: &Argument) -> Error {
    match error.kind() {
        ErrorKind::Interrupted => error,
        ErrorKind::InvalidArgument => error.within(format_args!("`{}`", argument.name)),
        _ if argument.is_subject() => error,
        _ => error.within(format_args!("`{}`", argument.name)),
    }
}
