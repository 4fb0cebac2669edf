//! The grammar of the command line.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use basepoints::operations::{Argument, EXTRAS, Operation, TOPICS, Type, natural_number};
use basepoints::{Condense, Diagram, Limit, Limits, PictureFormat, PictureLabel};
use clap::builder::{PossibleValuesParser, Str};
use clap::{Arg, ArgAction, ArgGroup, Command, value_parser};

use crate::request::{takes_cluster, takes_topology};
use crate::shell;
use crate::single::Single;

const EXAMPLES: &str = "Examples:
  basepoints resolve 'y^2 - x^3, x^5'
  basepoints resolve --field 'a^2 - 2' 'y^2 - a*x^3, x^5' --picture graph.svg
  basepoints jumping-numbers --below 2 --file ideal.txt
  basepoints batch < requests.jsonl";

pub enum Call {
    Batch { jobs: usize, limits: Limits },
    Single(Single),
    Completions(clap_complete::Shell),
    ManPages(PathBuf),
}

fn option(name: impl Into<Str>, value: &'static str, help: &'static str) -> Arg {
    let name = name.into();
    Arg::new(&name)
        .long(name)
        .value_name(value)
        .help(help)
        .allow_hyphen_values(true)
}

fn path(name: impl Into<Str>, help: &'static str) -> Arg {
    option(name, "FILE", help).value_parser(value_parser!(PathBuf))
}

fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .help(help)
        .action(ArgAction::SetTrue)
}

fn limit_option() -> Arg {
    let parse = |text: &str| {
        let (name, value) = text
            .split_once('=')
            .ok_or("write NAME=N, such as points=10000000")?;
        let limit = Limit::from_name(name).map_err(|error| error.to_string())?;
        let value = value
            .parse()
            .map_err(|_| format!("`{value}` is not a whole number"))?;
        Limits::default()
            .set(limit, value)
            .map(|()| (limit, value))
            .map_err(|error| error.to_string())
    };
    option(
        "limit",
        "NAME=N",
        "Change a limit, such as points, memory or deadline-ms",
    )
    .action(ArgAction::Append)
    .value_parser(parse)
}

fn picture_options() -> [Arg; 6] {
    let choice = |name, value, help, names: Vec<&'static str>| {
        let parser = PossibleValuesParser::new(names);
        (option(name, value, help).value_parser(parser)).requires("picture")
    };
    let formats = PictureFormat::ALL.iter().map(|f| f.name()).collect();
    let diagrams = Diagram::ALL.iter().map(|d| d.name()).collect();
    let labels = PictureLabel::ALL.iter().map(|l| l.name()).collect();
    let parts = Condense::ALL.iter().map(|c| c.name()).collect();
    [
        path(
            "picture",
            "Draw the cluster: .svg, .tikz, .tex, .dot, .txt, or - for the terminal",
        ),
        choice(
            "picture-format",
            "FORMAT",
            "The format, whatever the file's name",
            formats,
        ),
        choice("diagram", "KIND", "What to draw", diagrams),
        choice("label", "LABEL", "What to write at each point", labels),
        choice(
            "condense",
            "WHAT",
            "What to leave out; by default all, in a large picture",
            parts,
        ),
        option("title", "TEXT", "The picture's title").requires("picture"),
    ]
}

/// Adds the ways to give one argument, of which a call uses one.
fn with_argument(command: Command, argument: &Argument, is_from_topology: bool) -> Command {
    let (name, help) = (argument.name, argument.help());
    let mut ways = match argument.kind.plain() {
        _ if is_from_topology && argument.is_subject() => vec![
            Arg::new("topology-file")
                .value_name("FILE")
                .help("Branch data as JSON; - is standard input")
                .value_parser(value_parser!(PathBuf)),
            path("topology", "The same, as an option").long("file"),
        ],
        _ if argument.is_subject() => vec![
            Arg::new("ideal")
                .value_name("IDEAL")
                .help("The generators, such as 'y^2 - x^3, x^5'")
                .value_parser(value_parser!(OsString)),
            path(
                "file",
                "Read the generators from a file; - is standard input",
            ),
        ],
        Type::Choice(names) => vec![option(name, "NAME", help).value_parser(names.to_vec())],
        Type::SmallInteger | Type::Index => {
            let checked = |text: &str| natural_number(text).map(|_| text.to_owned());
            vec![option(name, "N", help).value_parser(checked)]
        }
        Type::Point => vec![option(name, "A,B", help)],
        Type::List(_) => vec![option(name, "IDEAL at POINT; ...", help)],
        Type::Rational => vec![option(name, "RATIONAL", help)],
        Type::Integers => vec![option(name, "INTEGERS", help)],
        _ => vec![option(name, "POLYNOMIALS", help)],
    };
    match (
        takes_cluster(argument) && !is_from_topology,
        argument.is_subject(),
    ) {
        (true, true) => ways.push(path("cluster", "Work on a saved cluster")),
        (true, false) => ways.push(path(
            format!("{name}-cluster"),
            "A saved cluster in its place",
        )),
        _ => {}
    }
    if takes_topology(argument) && !is_from_topology {
        ways.push(path("topology", "Work on branch data"));
    }
    if let [only] = &ways[..] {
        let only = only.clone().required(argument.is_required());
        return command.arg(only.default_value(argument.default));
    }
    let group = ArgGroup::new(format!("source of {name}")).args(ways.iter().map(Arg::get_id));
    command
        .args(ways)
        .group(group.required(argument.is_required()))
}

fn subcommand(operation: &Operation) -> Command {
    let paragraphs = [
        operation.details(),
        vec![format!("Example:\n  {}", operation.example_command())],
    ];
    let is_from_topology = operation.name == "from_topology";
    let mut command = Command::new(operation.command_name())
        .about(operation.summary())
        .after_help(paragraphs.concat().join("\n\n"));
    for argument in operation.command_arguments {
        command = with_argument(command, argument, is_from_topology);
        if argument.name == "stage" {
            command = command.arg(flag(
                "steps",
                "Show the four stages of the paper's algorithm",
            ));
        }
    }
    if !is_from_topology {
        command = command.args([
            option(
                "field",
                "FIELD",
                "The coefficients, such as QQ, 'a^2 - 2', 'GF(7)' or 'QQ(s)'",
            ),
            option(
                "variables",
                "X,Y",
                "The two variables, if the text does not make them plain",
            ),
        ]);
    }
    let include = option("include", "PARTS", "Add to the answer").value_delimiter(',');
    command = command.arg(include.action(ArgAction::Append).value_parser(EXTRAS));
    if operation.has_cluster {
        command = command
            .arg(path("save", "Save the cluster as JSON"))
            .args(picture_options());
    }
    command.args([flag("json", "Answer in JSON"), limit_option()])
}

/// The subcommands under their topics, which clap cannot show by itself.
fn overview() -> String {
    let mut text = String::new();
    for topic in TOPICS {
        text += &format!("{}:\n", topic.title);
        for operation in topic.operations {
            text += &format!("  {:29}{}\n", operation.command_name(), operation.summary());
        }
        text.push('\n');
    }
    text += "Tools:\n";
    for tool in tools() {
        let about = tool.get_about().expect("each tool says what it does");
        text += &format!("  {:29}{about}\n", tool.get_name());
    }
    text + "\n" + EXAMPLES
}

/// The subcommands that are not operations.
fn tools() -> impl Iterator<Item = Command> {
    let batch = Command::new("batch")
        .about("Answer a JSON request on each line of standard input, in order")
        .after_help("Example:\n  basepoints batch < requests.jsonl")
        .arg(
            option("jobs", "N", "Threads; by default, one for each core")
                .value_parser(value_parser!(NonZeroUsize)),
        )
        .arg(limit_option());
    [batch].into_iter().chain(shell::subcommands())
}

fn program<'a>(operations: impl IntoIterator<Item = &'a Operation>) -> Command {
    Command::new("basepoints")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Exact base points of ideals of C{x, y}, and what follows from them")
        .term_width(100)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(operations.into_iter().map(subcommand))
        .subcommands(tools())
}

pub fn whole_grammar() -> Command {
    program(Operation::all()).after_help(EXAMPLES)
}

/// No option is a dash and then a polynomial, so `-x^2 + y` is an ideal. A space keeps it from
/// being read as flags.
fn unmistakable(argument: OsString) -> OsString {
    match argument.to_str() {
        Some(text)
            if text.starts_with('-')
                && !text.starts_with("--")
                && !["-", "-h", "-V"].contains(&text) =>
        {
            format!(" {text}").into()
        }
        _ => argument,
    }
}

/// Exits with status 2 if the call is wrong.
pub fn read() -> Call {
    let arguments: Vec<_> = std::env::args_os().map(unmistakable).collect();
    // Building every subcommand would cost more than most answers.
    let first = arguments
        .get(1)
        .and_then(|word| word.to_str())
        .unwrap_or_default();
    let needed = match Operation::of_command(first) {
        Some(operation) => program([operation]),
        None if first == "batch" => program([]),
        None => program(Operation::all()).after_help(overview()),
    };
    let parsed = needed
        .override_usage("basepoints <COMMAND>")
        .mut_subcommands(|command| command.hide(true))
        .get_matches_from(arguments)
        .remove_subcommand();
    let (command, mut matches) = parsed.expect("a subcommand is required");
    if command == shell::COMPLETIONS {
        return Call::Completions(matches.remove_one("shell").expect("it is required"));
    } else if command == shell::MAN_PAGES {
        return Call::ManPages(matches.remove_one("directory").expect("it is required"));
    }
    let mut limits = Limits::default();
    for &(limit, value) in matches.get_many("limit").into_iter().flatten() {
        limits
            .set(limit, value)
            .expect("the value was checked as it was read");
    }
    if let Some(operation) = Operation::of_command(&command) {
        return Call::Single(Single {
            operation,
            matches,
            limits,
        });
    }
    let jobs = matches
        .get_one("jobs")
        .copied()
        .or_else(|| std::thread::available_parallelism().ok());
    Call::Batch {
        jobs: jobs.map_or(1, NonZeroUsize::get),
        limits,
    }
}
