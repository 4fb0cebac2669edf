//! An operation with the arguments that it was given.

use std::borrow::Cow;
use std::cell::RefCell;
use std::sync::Arc;

use once_cell::unsync::OnceCell;
use smallvec::SmallVec;

use super::parameter::Parameter;
use super::{Argument, Operation, Report, Type, Value};
use crate::budget::Budget;
use crate::cluster::Equations;
use crate::error::{Error, ErrorKind, Result};
use crate::syntax::{infer_for_forms, parse_point};
use crate::{Cluster, Curve, Forms, Ideal, Rational, Ring, Topology};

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
    Forms(&'a Forms),
    // Boxed, since every argument of every call is moved several times.
    Cluster(Box<Cow<'a, Cluster>>),
    Clusters(Vec<Cow<'a, Cluster>>),
    Curve(&'a Curve),
    Topology(Box<Cow<'a, Topology>>),
}

/// The ring in which text is read, unless another argument has one.
pub enum RingChoice<'a> {
    Given(Ring),
    /// The variables, with commas between them, and the field.
    Named(&'a str, Option<&'a str>),
    /// The one that the texts use, over this field.
    Inferred(Option<&'a str>),
}

pub struct Call<'a, 'b> {
    pub(super) operation: &'static Operation,
    pub(super) given: &'a [Given<'a>],
    choice: RingChoice<'a>,
    /// The ring at the call's point, and any third variable.
    ring: OnceCell<(Ring, Option<String>)>,
    /// With parameters, the conditions need the arguments again: each ideal that has been read, by the
    /// index of its argument, and the last equations whose fixed part has been found.
    ideals_read: RefCell<Vec<(usize, Ideal)>>,
    split: RefCell<Option<Arc<Equations>>>,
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
            Self::Forms(forms) => Some(forms.affine().ring()),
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
            ideals_read: RefCell::default(),
            split: RefCell::default(),
            budget,
        }
    }

    pub fn run(&self) -> Result<Value> {
        let value = (self.operation.run)(self)?;
        if let Value::Cluster(cluster) = &value {
            self.note(cluster);
        }
        Ok(value)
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
        self.report_family(report)
    }

    /// The ring, if reading the arguments has needed one.
    pub(super) fn known_ring(&self) -> Option<&Ring> {
        (self.ring.get().map(|(ring, _)| ring)).or_else(|| self.given.iter().find_map(Given::ring))
    }

    /// The ring of the arguments, local at the call's point.
    pub(super) fn ring(&self) -> Result<&Ring> {
        Ok(&self.ring_and_third()?.0)
    }

    pub(super) fn ring_and_third(&self) -> Result<&(Ring, Option<String>)> {
        self.ring.get_or_try_init(|| {
            let (ring, third) = self.ring_of_arguments()?;
            let point = match self.point() {
                None => return Ok((ring, third)),
                Some(Given::Ideal(point)) => Ok((*point).clone()),
                Some(Given::Text(text)) => parse_point(&ring, text, self.budget),
                Some(Given::Numbers(numbers)) => {
                    let texts: Vec<_> = numbers.iter().map(Rational::to_string).collect();
                    parse_point(&ring, &texts.join(", "), self.budget)
                }
                Some(_) => Err(Error::new(
                    ErrorKind::InvalidArgument,
                    "expected two elements of the field",
                )),
            };
            let centred = point.and_then(|point| ring.at(&point));
            Ok((
                centred.map_err(|error| placed(error, &Argument::POINT))?,
                third,
            ))
        })
    }

    fn ring_of_arguments(&self) -> Result<(Ring, Option<String>)> {
        let pairs = || self.operation.command_arguments.iter().zip(self.given);
        let rings = || {
            pairs().filter_map(|(argument, given)| {
                given.ring().filter(|_| argument.kind.is_geometric())
            })
        };
        let takes_forms = pairs().any(|(argument, _)| matches!(argument.kind.plain(), Type::Forms));
        // A cluster or a curve cannot be moved, so its point goes before an ideal's.
        let fixed = self
            .given
            .iter()
            .find(|given| matches!(given, Given::Cluster(_) | Given::Curve(_)));
        let centred = fixed
            .and_then(Given::ring)
            .or(rings().find(|ring| ring.point().is_some()));
        if let Some(ring) = centred.or(rings().next()) {
            let third = self.given.iter().find_map(|given| match given {
                Given::Forms(forms) => Some(forms.homogeneous()?.0.into()),
                _ => None,
            });
            return Ok((ring.clone(), third));
        }
        let field = match &self.choice {
            RingChoice::Given(ring) => return Ok((ring.clone(), None)),
            RingChoice::Named(names, field) => {
                return match Ring::with_named_variables(names, *field, self.budget)? {
                    (_, Some(_)) if !takes_forms => Err(Error::new(
                        ErrorKind::InvalidRing,
                        "`variables` must be two, not 3",
                    )),
                    named => Ok(named),
                };
            }
            RingChoice::Inferred(field) => *field,
        };
        let mut texts = SmallVec::<[&str; 8]>::new();
        for (argument, given) in pairs().filter(|(_, given)| !given.texts().is_empty()) {
            let (earlier, is_subject) = (texts.len(), argument.is_subject());
            if is_subject || argument.kind.is_geometric() {
                texts.extend(given.texts().iter().map(AsRef::as_ref));
            }
            if is_subject && earlier > 0 {
                texts.rotate_left(earlier);
            }
        }
        match takes_forms {
            true => infer_for_forms(&texts, field, self.budget),
            false => Ok((Ring::infer(&texts, field, self.budget)?, None)),
        }
    }

    fn point(&self) -> Option<&Given<'a>> {
        let mut pairs = self.operation.command_arguments.iter().zip(self.given);
        let (_, point) =
            pairs.find(|(argument, _)| matches!(argument.kind.plain(), Type::Point))?;
        Some(point).filter(|point| !matches!(point, Given::Absent))
    }

    /// Refuses a `point` for what cannot be moved there.
    pub(super) fn require_at_point(&self, given: &Given) -> Result<()> {
        let is_fixed = matches!(
            given,
            Given::Cluster(_) | Given::Curve(_) | Given::Topology(_)
        );
        if !is_fixed || self.point().is_none() {
            return Ok(());
        }
        let cause = match given.ring() {
            None => "it has no coordinates, so no `point` applies to it".into(),
            Some(own) if own.point() == self.ring()?.point() => return Ok(()),
            Some(own) => format!(
                "it lies at ({}), which is not the `point`",
                own.point().map_or("0, 0".into(), Ideal::to_string)
            ),
        };
        Err(Error::new(ErrorKind::InvalidArgument, cause))
    }

    /// The ideal that `parse` reads from the text `given`, in the call's ring.
    pub(super) fn parsed(
        &self,
        given: &Given,
        parse: impl FnOnce(&Ring) -> Result<Ideal>,
    ) -> Result<Ideal> {
        let ring = self.ring()?;
        let index = (self.given.iter()).position(|own| std::ptr::addr_eq(own, given));
        let Some(index) = index.filter(|_| ring.has_parameters()) else {
            return parse(ring);
        };
        if let Some((_, ideal)) = self
            .ideals_read
            .borrow()
            .iter()
            .find(|read| read.0 == index)
        {
            return Ok(ideal.clone());
        }
        parse(ring).inspect(|ideal| self.ideals_read.borrow_mut().push((index, ideal.clone())))
    }

    /// Keeps the equations of `cluster`, if the conditions may want their fixed part.
    pub(super) fn note(&self, cluster: &Cluster) {
        if cluster.ring().is_some_and(|ring| ring.has_parameters())
            && let Ok(equations) = cluster.equations()
            && equations.split.get().is_some()
        {
            self.split.replace(Some(equations.clone()));
        }
    }

    /// The equations of `ideal`, with its fixed part if the call has found that.
    pub(super) fn equations_of(&self, ideal: &Ideal) -> Arc<Equations> {
        let known = (self.split.take()).filter(|known| known.ideal.as_ref() == Some(ideal));
        known.unwrap_or_else(|| Arc::new(Equations::of_ideal(ideal)))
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
        _ if error.message().starts_with("`point`") => error,
        ErrorKind::InvalidArgument => error.within(format_args!("`{}`", argument.name)),
        _ if argument.is_subject() => error,
        _ => error.within(format_args!("`{}`", argument.name)),
    }
}
