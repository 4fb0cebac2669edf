//! The table of operations. Each is declared once, in `table/`, and from that come its subcommand,
//! its JSON, its name for `bp_call`, and its function and help in every host.
//!
//! This module serves the command and the generator, and is no part of the released interface.
#![allow(missing_docs)]

#[macro_use]
mod declare;
mod call;
mod family;
mod parameter;
mod report;
mod table;
mod types;
mod value;

pub use crate::budget::pages::append;
use crate::error::{Error, ErrorKind, Result};
pub use call::{Call, Given, RingChoice};
pub use parameter::natural_number;
pub use report::{EXTRAS, Report};
pub use table::TOPICS;
pub use types::{Member, Record, Type};
pub use value::Value;

/// The operations that stand under one heading of the help.
pub struct Topic {
    pub title: &'static str,
    pub operations: &'static [Operation],
}

/// A language in which the generator writes a function for each operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    Cpp,
    Julia,
    Macaulay2,
    Python,
    Singular,
}

pub struct Operation {
    /// In snake case. It is the name for `bp_call`, and the other names follow from it.
    pub name: &'static str,
    /// One line, and then any paragraphs of detail.
    doc: &'static str,
    /// In the order of `bp_call` and the hosts. Those that may be left out come last.
    pub arguments: &'static [Argument],
    /// The arguments, and after them the options that only the subcommand has.
    pub command_arguments: &'static [Argument],
    /// The declared arguments and the point, and the same with the last two swapped.
    orders: [&'static [Argument]; 2],
    is_local: bool,
    has_command_option: bool,
    pub result: Type,
    /// Arguments as text, in a syntax that every host reads: polynomials in x and y, or numbers.
    pub example: &'static [&'static str],
    /// What a host writes between the two arguments, in place of a name.
    pub operator: Option<&'static str>,
    /// False for a subcommand that only gathers what the hosts ask for one by one.
    pub is_in_hosts: bool,
    /// Whether the answer has a cluster to save or draw.
    pub has_cluster: bool,
    /// Whether the answer depends on the order of the variables, and so states it.
    states_variables: bool,
    command: Option<&'static str>,
    member: Option<&'static str>,
    spellings: [Option<&'static str>; 5],
    run: fn(&Call) -> Result<Value>,
    report: Option<fn(&Call, &mut Report) -> Result<()>>,
}

#[derive(Clone, Copy)]
pub struct Argument {
    /// The option of the subcommand and the member of the request, unless it is the subject.
    pub name: &'static str,
    doc: &'static str,
    pub kind: Type,
    /// As text.
    pub default: Option<&'static str>,
}

impl Argument {
    /// What each local operation takes beside the arguments that it declares.
    const POINT: Self = Self {
        name: "point",
        doc: "Where to work, in place of the origin",
        kind: Type::Optional(&Type::Point),
        default: None,
    };

    pub fn help(&self) -> &'static str {
        self.doc.trim()
    }

    /// Whether it is what the subcommand works on, and so has no option of its own.
    pub fn is_subject(&self) -> bool {
        matches!(self.name, "ideal" | "cluster" | "curve" | "topology")
    }

    pub fn is_required(&self) -> bool {
        self.default.is_none() && !matches!(self.kind, Type::Optional(_))
    }
}

impl Operation {
    pub fn all() -> impl Iterator<Item = &'static Self> + Clone {
        TOPICS.iter().flat_map(|topic| topic.operations)
    }

    /// The operation that `bp_call` knows by this name.
    pub fn named(name: &str) -> Result<&'static Self> {
        let found = Self::all().find(|operation| operation.is_in_hosts && operation.name == name);
        found.ok_or_else(|| {
            let message = format!("no operation is named `{name:.80}`; basepoints.h lists them");
            Error::new(ErrorKind::InvalidArgument, message)
        })
    }

    /// The operation of a subcommand.
    pub fn of_command(command: &str) -> Option<&'static Self> {
        let hyphenated = |byte| if byte == b'_' { b'-' } else { byte };
        Self::all().find(|operation| {
            let name = operation.command.unwrap_or(operation.name);
            name.len() == command.len() && name.bytes().map(hyphenated).eq(command.bytes())
        })
    }

    pub fn command_name(&self) -> String {
        self.command.unwrap_or(self.name).replace('_', "-")
    }

    /// The example, as a line for a shell.
    pub fn example_command(&self) -> String {
        let mut words = vec!["basepoints".into(), self.command_name()];
        for (argument, text) in self.command_arguments.iter().zip(self.example) {
            let is_bare = text
                .chars()
                .all(|c| c.is_alphanumeric() || "/.-".contains(c));
            let text = if is_bare {
                (*text).into()
            } else {
                format!("'{text}'")
            };
            match argument.is_subject() {
                true => words.insert(2, text),
                false => words.push(format!("--{} {text}", argument.name)),
            }
        }
        words.join(" ")
    }

    /// The member of a JSON answer that holds a result other than a record, a cluster or branches.
    fn member_name(&self) -> &'static str {
        self.member.unwrap_or(self.name)
    }

    /// That member, if the subcommand's answer has the result in one.
    pub fn member_in_json(&self) -> Option<&'static str> {
        let has_own = matches!(
            self.result,
            Type::Record(_) | Type::Cluster | Type::Curve | Type::Topology
        );
        (!has_own).then(|| self.member_name())
    }

    pub fn name_in(&self, host: Host) -> String {
        if let Some(spelling) = self.spellings[host as usize] {
            return spelling.into();
        }
        if !matches!(host, Host::Macaulay2 | Host::Singular) {
            return self.name.into();
        }
        let mut words = self.name.split('_');
        let first = words.next().unwrap_or_default().to_owned();
        words.fold(first, |name, word| {
            name + &word[..1].to_uppercase() + &word[1..]
        })
    }

    /// The first line of the help, without a full stop.
    pub fn summary(&self) -> &'static str {
        let line = self.doc.lines().next().unwrap_or_default();
        line.trim().trim_end_matches('.')
    }

    /// The rest of the help, each paragraph on one line.
    pub fn details(&self) -> Vec<String> {
        let unwrapped = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        self.doc.split("\n\n").skip(1).map(unwrapped).collect()
    }
}
