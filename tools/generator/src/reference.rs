//! docs/operations.md: every operation, with its name in each host.

use basepoints::operations::{Host, Operation, TOPICS};

use crate::text::{description, signature, wrapped};
use crate::{File, NOTICE};

const HOSTS: [(Host, &str); 5] = [
    (Host::Python, "Python"),
    (Host::Singular, "Singular"),
    (Host::Macaulay2, "Macaulay2"),
    (Host::Julia, "Julia"),
    (Host::Cpp, "C++"),
];

const INTRODUCTION: &str = "Each operation has a subcommand, which is also the `command` of a \
    [JSON request](json.md), a name for C's [`bp_call`](c-interface.md), and a function in each \
    host. An ideal serves wherever a cluster, a curve or a topology is expected. Brackets mark an \
    argument that may be left out, and braces the members of a record. A host's own help gives the \
    result in its types.";

/// The hosts that spell it alike stand together.
fn names(operation: &Operation) -> String {
    let mut groups = vec![(operation.name.to_owned(), vec!["C"])];
    for (host, title) in HOSTS {
        let name = operation
            .operator
            .map_or_else(|| operation.name_in(host), Into::into);
        match groups.iter_mut().find(|group| group.0 == name) {
            Some(group) => group.1.push(title),
            None => groups.push((name, vec![title])),
        }
    }
    let groups = groups
        .iter()
        .map(|(name, hosts)| format!("`{name}` in {}", hosts.join(", ")));
    groups.collect::<Vec<_>>().join("; ")
}

fn section(operation: &Operation) -> String {
    let mut text = format!("\n### {}\n\n", operation.command_name());
    text += &wrapped(&description(operation), "", 100);
    text += &format!("\n- Example: `{}`\n", operation.example_command());
    if !operation.is_in_hosts {
        return text + "- In the command and JSON only.\n";
    }
    text += &format!(
        "- Type: `{}`\n- Name: {}\n",
        signature(operation),
        names(operation)
    );
    if let Some(member) = operation.member_in_json() {
        text += &format!("- In JSON: `{member}`\n");
    }
    for record in operation.result.records().iter().rev() {
        for member in record.members {
            text += &format!("- `{}`: {}\n", member.name(), member.help());
        }
    }
    text
}

pub fn file() -> File {
    let mut text = format!(
        "<!-- {NOTICE} -->\n# Operations\n\n{}",
        wrapped(INTRODUCTION, "", 100)
    );
    for topic in TOPICS {
        text += &format!("\n## {}\n", topic.title);
        text.extend(topic.operations.iter().map(section));
    }
    ("docs/operations.md".into(), text)
}
