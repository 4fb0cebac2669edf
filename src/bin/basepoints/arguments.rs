//! The grammar of the command line.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use basepoints::{Diagram, Limit, Limits, PictureFormat, PictureLabel};
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgGroup, value_parser};

use crate::commands::{COMMANDS, Command, EXTRAS, Subject};
use crate::single::Single;

const EXAMPLES: &str = "Examples:
  basepoints resolve 'y^2 - x^3, x^5'
  basepoints resolve --field 'a^2 - 2' 'y^2 - a*x^3, x^5' --picture graph.svg
  basepoints jumping-numbers --below 2 --file ideal.txt
  basepoints batch < requests.jsonl";

pub enum Call {
    Batch { jobs: usize, limits: Limits },
    Single(Single),
}

fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name(value)
        .help(help)
        .allow_hyphen_values(true)
}

fn path(name: &'static str, help: &'static str) -> Arg {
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

fn picture_options() -> [Arg; 5] {
    let choice = |arg: Arg, names: Vec<&'static str>| {
        arg.value_parser(PossibleValuesParser::new(names))
            .requires("picture")
    };
    [
        path(
            "picture",
            "Draw the cluster: .svg, .tikz, .tex, .dot, .txt, or - for the terminal",
        ),
        choice(
            option(
                "picture-format",
                "FORMAT",
                "The format, whatever the file's name",
            ),
            PictureFormat::ALL.iter().map(|f| f.name()).collect(),
        ),
        choice(
            option("diagram", "KIND", "What to draw"),
            Diagram::ALL.iter().map(|d| d.name()).collect(),
        ),
        choice(
            option("label", "LABEL", "What to write at each point"),
            PictureLabel::ALL.iter().map(|l| l.name()).collect(),
        ),
        option("title", "TEXT", "The picture's title").requires("picture"),
    ]
}

fn with_option(command: clap::Command, name: &'static str) -> clap::Command {
    let polynomials = |name, help| option(name, "POLYNOMIALS", help);
    match name {
        "method" => command.arg(
            option(name, "METHOD", "The route; both give the same cluster")
                .value_parser(["blow-up", "puiseux"]),
        ),
        "steps" => command.args([
            flag(name, "Show the four stages of the paper's algorithm"),
            option(
                "stage",
                "N",
                "Give the cluster of stage 0, 1, 2 or 3 instead",
            )
            .value_parser(value_parser!(usize)),
        ]),
        "order" => command.arg(
            option(name, "N", "Give the series up to t^N, excluded")
                .value_parser(value_parser!(u64)),
        ),
        "below" => command.arg(option(name, "RATIONAL", "The bound, excluded").default_value("1")),
        "at" => command.arg(option(name, "RATIONAL", "The exponent").required(true)),
        "with" | "of" | "element" => command.arg(
            polynomials(name, "The other polynomials")
                .id("second")
                .required(true),
        ),
        "partner" => command
            .args([
                polynomials("with", "The other ideal").id("second"),
                path("with-cluster", "The other cluster, as saved"),
            ])
            .group(
                ArgGroup::new("partner")
                    .args(["second", "with-cluster"])
                    .required(true),
            ),
        _ => command
            .arg(
                option("include", "PARTS", "Add to the answer")
                    .value_delimiter(',')
                    .action(ArgAction::Append)
                    .value_parser(EXTRAS),
            )
            .arg(path("save", "Save the cluster as JSON"))
            .args(picture_options()),
    }
}

fn subcommand(command: &Command) -> clap::Command {
    let mut sources = match command.subject {
        Subject::Topology => vec![
            Arg::new("topology")
                .value_name("FILE")
                .help("Branch data as JSON; - is standard input")
                .value_parser(value_parser!(PathBuf)),
            path("file", "The same, as an option"),
        ],
        _ => vec![
            Arg::new("ideal")
                .value_name("IDEAL")
                .help("The generators, such as 'y^2 - x^3, x^5'")
                .value_parser(value_parser!(OsString)),
            path(
                "file",
                "Read the generators from a file; - is standard input",
            ),
        ],
    };
    if command.subject == Subject::Cluster {
        sources.extend([
            path("cluster", "Work on a saved cluster"),
            path("topology", "Work on the base points of branch data"),
        ]);
    }
    let group = ArgGroup::new("source")
        .args(sources.iter().map(Arg::get_id))
        .required(true);
    let mut built = clap::Command::new(command.name)
        .about(command.about)
        .args(sources)
        .group(group);
    if command.subject != Subject::Topology {
        built = built
            .arg(option(
                "field",
                "POLYNOMIAL",
                "The minimal polynomial of the coefficients' generator, such as 'a^2 - 2'",
            ))
            .arg(option(
                "variables",
                "X,Y",
                "The two variables, if the text does not make them plain",
            ));
    }
    command
        .options
        .iter()
        .fold(built, |built, name| with_option(built, name))
        .arg(flag("json", "Answer in JSON"))
        .arg(limit_option())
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
    let batch = clap::Command::new("batch")
        .about("Answer a JSON request on each line of standard input, in order")
        .arg(
            option("jobs", "N", "Threads; by default, one for each core")
                .value_parser(value_parser!(NonZeroUsize)),
        )
        .arg(limit_option());
    let program = clap::Command::new("basepoints")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Exact base points of ideals of C{x, y}, and what follows from them")
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true);
    let parsed = program
        .subcommands(COMMANDS.iter().map(subcommand))
        .subcommand(batch)
        .get_matches_from(arguments)
        .remove_subcommand();
    let (command, matches) = parsed.expect("a subcommand is required");
    let mut limits = Limits::default();
    for &(limit, value) in matches.get_many("limit").into_iter().flatten() {
        limits
            .set(limit, value)
            .expect("the value was checked as it was read");
    }
    if command != "batch" {
        return Call::Single(Single {
            command,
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
