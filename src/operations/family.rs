//! What an answer gains over a field with parameters: its conditions, and its special values.

use std::borrow::Cow;

use super::parameter::Parameter;
use super::value::{Answer, Polynomial};
use super::{Call, Given, Operation, Report, RingChoice, Type, Value};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::family::{Conditions, Specialisation};
use crate::{Forms, Ideal};

/// What decides an operation's answer, and so which conditions prove it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Decisive {
    /// The base points of its one ideal.
    BasePoints,
    /// The branches of the generators of all its arguments.
    Branches,
    /// Their curves in the whole plane. That takes a discriminant, so it is proved only on request.
    Curves,
}

impl Operation {
    /// `None` for an analytic question, for which no conditions are proved.
    fn decisive(&self) -> Option<Decisive> {
        let kinds: Vec<_> = self
            .arguments
            .iter()
            .map(|argument| argument.kind.plain())
            .filter(|kind| kind.is_geometric())
            .collect();
        match (self.name, &kinds[..]) {
            ("conditions" | "special_values" | "coordinates" | "is_equal", _) => None,
            (
                "base_locus"
                | "blown_up_surface"
                | "singular_places"
                | "curve_genus"
                | "intersection_places",
                _,
            ) => Some(Decisive::Curves),
            (_, [Type::Cluster]) if self.arguments[0].name == "curve" => Some(Decisive::Branches),
            ("integral_closure", _) | (_, [Type::Cluster]) => Some(Decisive::BasePoints),
            ("branches" | "intersection_number" | "mixed_multiplicity" | "is_integral_over", _)
            | (_, [Type::Topology] | [Type::Cluster, _]) => Some(Decisive::Branches),
            _ => None,
        }
    }
}

fn refuse<T>(message: &str) -> Result<T> {
    Err(Error::new(ErrorKind::InvalidArgument, message))
}

/// All the generators of the arguments that have some.
fn sum_of(ideals: &[Option<Ideal>], budget: &Budget) -> Result<Option<Ideal>> {
    let mut given = ideals.iter().flatten();
    let first = given.next().cloned();
    (first.map(|first| given.try_fold(first, |all, next| all.sum(next, budget)))).transpose()
}

impl Value {
    fn has_ideals(kind: Type) -> bool {
        match kind {
            Type::Polynomial | Type::Ideal => true,
            Type::Optional(inner) | Type::List(inner) => Self::has_ideals(*inner),
            Type::Pair(first, second) => Self::has_ideals(*first) || Self::has_ideals(*second),
            Type::Record(record) => record
                .members
                .iter()
                .any(|member| Self::has_ideals(member.kind)),
            _ => false,
        }
    }

    /// It recurses over the declared type only.
    fn keep_ideals(&self, conditions: &mut Conditions, budget: &Budget) -> Result<()> {
        match self {
            Self::Polynomial(ideal) | Self::Ideal(ideal) => {
                conditions.keep_leading_terms(ideal, budget)
            }
            _ => self
                .items()
                .iter()
                .try_for_each(|item| item.keep_ideals(conditions, budget)),
        }
    }
}

pub(super) fn report_special_values(call: &Call, report: &mut Report) -> Result<()> {
    let (special, budget) = (
        call.read::<Ideal>("ideal")?.special_values(call.budget)?,
        call.budget,
    );
    let row = |value: &crate::SpecialValue| {
        Ok((
            value.equation().clone(),
            value.cluster().cloned().into_value(budget)?,
        ))
    };
    report.special_values(
        "cluster",
        &special.iter().map(row).collect::<Result<Vec<_>>>()?,
        &Value::None,
        budget,
    )
}

impl Call<'_, '_> {
    /// Adds the conditions, and the special values if they are asked for.
    pub(super) fn report_family(&self, report: &mut Report) -> Result<()> {
        let wants_values = report.includes("special-values");
        let Some(ring) = self.known_ring().filter(|ring| ring.has_parameters()) else {
            return if wants_values {
                refuse("special values need a field with one parameter, such as QQ(s)")
            } else {
                Ok(())
            };
        };
        let (Some(decisive), Some(ideals)) = (self.operation.decisive(), self.ideals()?) else {
            if wants_values || report.includes("conditions") {
                return refuse(
                    "no conditions are proved for this question, or for arguments without generators",
                );
            }
            if !["conditions", "special_values"].contains(&self.operation.name) {
                self.budget.warn(
                    "this is the answer for generic parameters; no conditions are proved for it",
                );
            }
            return Ok(());
        };
        if decisive == Decisive::Curves && !wants_values && !report.includes("conditions") {
            self.budget.warn(
                "this is the answer for generic parameters; include `conditions` to learn where it holds",
            );
            return Ok(());
        }
        let (budget, mut conditions) = (self.budget, Conditions::in_ring(ring));
        let Some(all) = sum_of(&ideals, budget)? else {
            return Ok(());
        };
        match decisive {
            Decisive::BasePoints => {
                conditions.keep_base_points(&self.equations_of(&all), budget)?
            }
            Decisive::Branches => conditions.keep_branches(&all, budget)?,
            Decisive::Curves => {
                let is_product = |text: &Cow<str>| text.eq_ignore_ascii_case("p1xp1");
                conditions.keep_curves(
                    &all,
                    self.given.iter().flat_map(Given::texts).any(is_product),
                    budget,
                )?;
            }
        }
        let zeros = wants_values.then(|| conditions.zeros(budget)).transpose()?;
        if decisive == Decisive::BasePoints && Value::has_ideals(self.operation.result) {
            self.run()?.keep_ideals(&mut conditions, budget)?;
        }
        let polynomials: Vec<_> = conditions
            .polynomials()
            .each_generator()
            .map(Polynomial)
            .collect();
        let polynomials = polynomials.into_value(budget)?;
        report.member("conditions", &polynomials, budget)?;
        report.line(format_args!("\nconditions: {}", polynomials.text(budget)?));
        if report.includes("analytic") {
            budget.warn("the conditions prove the topological invariants only");
        }
        zeros.map_or(Ok(()), |zeros| {
            self.report_changes(decisive, &ideals, zeros, report)
        })
    }

    /// For each argument its generators, if it is geometric; `None` if such a one has none.
    fn ideals(&self) -> Result<Option<Vec<Option<Ideal>>>> {
        let mut ideals = Vec::new();
        for (argument, given) in self.operation.command_arguments.iter().zip(self.given) {
            let ideal = match given {
                _ if !argument.kind.is_geometric() || matches!(given, Given::Absent) => {
                    ideals.push(None);
                    continue;
                }
                Given::Cluster(cluster) => cluster
                    .equations()
                    .ok()
                    .and_then(|equations| equations.ideal.clone()),
                Given::Curve(curve) => curve.ideal().cloned(),
                _ if argument.kind == Type::Forms => {
                    Some(Forms::read(given, self)?.affine().clone())
                }
                _ => match Ideal::read(given, self) {
                    Err(error)
                        if matches!(
                            error.kind(),
                            ErrorKind::Syntax | ErrorKind::InvalidArgument
                        ) =>
                    {
                        None
                    }
                    read => Some(read?.into_owned()),
                },
            };
            let Some(ideal) = ideal else {
                return Ok(None);
            };
            ideals.push(Some(ideal));
        }
        Ok(Some(ideals))
    }

    /// Asks the question again at each of the `zeros`, and reports those where the answer changes.
    fn report_changes(
        &self,
        decisive: Decisive,
        ideals: &[Option<Ideal>],
        zeros: Vec<Specialisation>,
        report: &mut Report,
    ) -> Result<()> {
        if self
            .given
            .iter()
            .any(|given| matches!(given, Given::Cluster(_)))
        {
            return refuse(
                "special values need the generators themselves, since a saved cluster may have other weights",
            );
        }
        if decisive == Decisive::Curves && self.operation.name != "curve_genus" {
            return refuse(
                "on the whole plane, special values are found for `genus`; ask this question for its `conditions`",
            );
        }
        let (budget, generic, mut rows) = (self.budget, self.run()?, Vec::new());
        let points = |ideals: &[Option<Ideal>]| {
            let all = sum_of(ideals, budget)?;
            match all.ok_or_else(|| Error::internal("a question has no generators"))? {
                all if decisive == Decisive::BasePoints => all.quiet_base_points(budget),
                all => all.whole_curve(budget)?.quiet_base_points(budget),
            }
        };
        let (generic_points, generic_json, warnings) = (
            points(ideals)?,
            generic.json(budget)?,
            budget.take_warnings(),
        );
        for zero in zeros {
            let members = ideals.iter().map(|ideal| match ideal {
                Some(ideal) => Ok(zero.of(ideal, budget)?.map(Some)),
                None => Ok(Some(None)),
            });
            let Some(members) = members.collect::<Result<Option<Vec<_>>>>()? else {
                rows.push((zero.equation, Value::None));
                continue;
            };
            let has_no_answer = |error: &Error| {
                matches!(
                    error.kind(),
                    ErrorKind::ZeroIdeal | ErrorKind::Undefined | ErrorKind::InvalidArgument
                )
            };
            let answer = match self.run_with(&members, &zero) {
                Err(error) if has_no_answer(&error) => Value::None,
                answer => answer?,
            };
            let zeros = |ideals: &[Option<Ideal>]| {
                ideals
                    .iter()
                    .flatten()
                    .flat_map(Ideal::orders)
                    .filter(Option::is_none)
                    .count()
            };
            let is_generic = match &answer {
                Value::None if !matches!(generic, Value::None) => false,
                _ if decisive == Decisive::Curves
                    || (decisive == Decisive::Branches && zeros(&members) > zeros(ideals)) =>
                {
                    answer.json(budget)? == generic_json
                }
                Value::Cluster(_) | Value::Curve(_) => {
                    points(&members)?.is_isomorphic_to(&generic_points, budget)?
                }
                _ => {
                    answer.json(budget)? == generic_json
                        || points(&members)?.is_isomorphic_to(&generic_points, budget)?
                }
            };
            if !is_generic {
                rows.push((zero.equation, answer));
            }
        }
        // What is said of one member is not about the family.
        budget.take_warnings();
        warnings
            .into_iter()
            .for_each(|warning| budget.warn(warning));
        let name = if self.operation.result == Type::Cluster {
            "cluster"
        } else {
            "answer"
        };
        report.special_values(name, &rows, &generic, budget)
    }

    /// The same call with other generators, which are at the origin.
    fn run_with(&self, members: &[Option<Ideal>], zero: &Specialisation) -> Result<Value> {
        // A form keeps its degree, even where z comes to divide it.
        let forms = match (&members[0], self.operation.arguments[0].kind) {
            (Some(member), Type::Forms) => Forms::read(&self.given[0], self)?
                .homogeneous()
                .map(|(third, degrees)| Forms::new(member, third, degrees, self.budget))
                .transpose()?,
            _ => None,
        };
        let arguments = self
            .operation
            .command_arguments
            .iter()
            .zip(self.given)
            .zip(members);
        let given = arguments.map(|((argument, given), member)| match (member, given) {
            (Some(member), _) => forms.as_ref().map_or(Given::Ideal(member), Given::Forms),
            _ if argument.kind.plain() == Type::Point => Given::Absent,
            (_, Given::Text(text)) => Given::Text(text.clone()),
            (_, Given::Texts(texts)) => Given::Texts(texts.clone()),
            (_, Given::Numbers(numbers)) => Given::Numbers(numbers.clone()),
            _ => Given::Absent,
        });
        let given: Vec<_> = given.collect();
        Call::new(
            self.operation,
            &given,
            RingChoice::Given(zero.ring.clone()),
            self.budget,
        )
        .run()
    }
}
