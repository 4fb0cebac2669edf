//! How an operation and a record are declared.

use super::{Argument, Call, Host, Operation, Report, Type, Value};
use crate::error::Result;

/// Declares the `OPERATIONS` of a file. Each is a documented function that takes the budget and its
/// arguments, and is followed by calls of the methods below. An argument's type implements
/// `Parameter`, and the result's `Answer`.
macro_rules! operations {
    ($(
        $(#[doc = $doc:literal])+
        fn $name:ident(
            $budget:pat
            $(, $(#[doc = $help:literal])* $argument:ident: $kind:ty $(= $default:literal)?)+ $(,)?
        ) -> $result:ty $body:block
        $(.$setting:ident($($value:expr),*))+;
    )+) => {
        pub const OPERATIONS: &[$crate::operations::Operation] = &[$(
            $crate::operations::Operation::new(
                stringify!($name),
                concat!($($doc, "\n"),+),
                {
                    const DECLARED: [$crate::operations::Argument; 1 $(+ [stringify!($argument)].len())+] = [
                        $($crate::operations::Argument {
                            name: stringify!($argument),
                            doc: concat!($($help),*),
                            kind: <$kind as $crate::operations::parameter::Parameter>::TYPE,
                            default: [$(Some($default),)? None][0],
                        },)+
                        $crate::operations::Argument::POINT,
                    ];
                    [&DECLARED, &const { $crate::operations::declare::last_two_swapped(DECLARED) }]
                },
                <$result as $crate::operations::value::Answer>::TYPE,
                |call| {
                    let $budget = call.budget;
                    $(let $argument = call.read::<$kind>(stringify!($argument))?;)+
                    let result: $result = $body;
                    $crate::operations::value::Answer::into_value(result, call.budget)
                },
            )$(.$setting($($value),*))+
        ),+];
    };
}

/// Declares a result with named members. They have these names in JSON and in every host.
macro_rules! record {
    (
        $(#[doc = $doc:literal])+
        struct $name:ident { $($(#[doc = $help:literal])+ $member:ident: $kind:ty,)+ }
    ) => {
        $(#[doc = $doc])+
        struct $name { $($member: $kind),+ }

        impl $name {
            const RECORD: &$crate::operations::Record = &$crate::operations::Record {
                name: stringify!($name),
                doc: concat!($($doc),+),
                members: &[$($crate::operations::Member {
                    terminated_name: concat!(stringify!($member), "\0"),
                    doc: concat!($($help),+),
                    kind: <$kind as $crate::operations::value::Answer>::TYPE,
                }),+],
            };
        }

        impl $crate::operations::value::Answer for $name {
            const TYPE: $crate::operations::Type = $crate::operations::Type::Record(Self::RECORD);

            fn into_value(
                self,
                budget: &$crate::budget::Budget,
            ) -> $crate::error::Result<$crate::operations::Value> {
                let members = [$(self.$member.into_value(budget)?),+];
                Ok($crate::operations::Value::Record(Self::RECORD, members.into()))
            }
        }
    };
}

pub(super) const fn last_two_swapped<const N: usize>(mut all: [Argument; N]) -> [Argument; N] {
    all.swap(N - 2, N - 1);
    all
}

impl Operation {
    pub(super) const fn new(
        name: &'static str,
        doc: &'static str,
        orders: [&'static [Argument]; 2],
        result: Type,
        run: fn(&Call) -> Result<Value>,
    ) -> Self {
        let (mut is_local, mut rest) = (false, orders[0]);
        while let [argument, after @ ..] = rest {
            (is_local, rest) = (is_local || argument.kind.is_local(), after);
        }
        Self {
            name,
            doc,
            arguments: &[],
            command_arguments: &[],
            orders,
            is_local,
            has_command_option: false,
            result,
            example: &[],
            operator: None,
            is_in_hosts: true,
            has_cluster: matches!(result, Type::Cluster | Type::Curve),
            states_variables: false,
            command: None,
            member: None,
            spellings: [None; 5],
            run,
            report: None,
        }
        .arranged()
    }

    /// The point comes after the arguments of the hosts, and before the subcommand's own.
    const fn arranged(mut self) -> Self {
        let (count, own) = (self.orders[0].len(), self.has_command_option as usize);
        self.command_arguments = match self.is_local {
            true => self.orders[own],
            false => self.orders[0].split_at(count - 1).0,
        };
        self.arguments = self
            .command_arguments
            .split_at(self.command_arguments.len() - own)
            .0;
        self
    }

    /// Takes no `point`, though it has an argument that could lie at one.
    pub(super) const fn global(mut self) -> Self {
        self.is_local = false;
        self.arranged()
    }

    pub(super) const fn example(self, example: &'static [&'static str]) -> Self {
        Self { example, ..self }
    }

    /// The subcommand, where it is not the name.
    pub(super) const fn command(self, command: &'static str) -> Self {
        let command = Some(command);
        Self { command, ..self }
    }

    /// The member of the JSON answer, where it is not the name.
    pub(super) const fn member(self, member: &'static str) -> Self {
        let member = Some(member);
        Self { member, ..self }
    }

    /// The name in some hosts, where the usual one is taken or another is released.
    pub(super) const fn spelled(mut self, mut hosts: &[Host], name: &'static str) -> Self {
        while let [host, rest @ ..] = hosts {
            self.spellings[*host as usize] = Some(name);
            hosts = rest;
        }
        self
    }

    pub(super) const fn operator(self, symbol: &'static str) -> Self {
        let operator = Some(symbol);
        Self { operator, ..self }
    }

    pub(super) const fn command_only(mut self) -> Self {
        self.is_in_hosts = false;
        self
    }

    /// Keeps the last argument, which shapes the subcommand's answer, from the hosts.
    pub(super) const fn last_argument_is_for_the_command(mut self) -> Self {
        self.has_command_option = true;
        self.arranged()
    }

    pub(super) const fn with_cluster(mut self) -> Self {
        self.has_cluster = true;
        self
    }

    pub(super) const fn stating_variables(mut self) -> Self {
        self.states_variables = true;
        self
    }

    /// What answers the subcommand, where the result's usual form does not serve.
    pub(super) const fn reported_by(self, report: fn(&Call, &mut Report) -> Result<()>) -> Self {
        let report = Some(report);
        Self { report, ..self }
    }
}
