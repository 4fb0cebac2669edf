//! Completions and man pages, from the same grammar as the help.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Arg, Command, value_parser};
use clap_complete::Shell;

pub const COMPLETIONS: &str = "completions";
pub const MAN_PAGES: &str = "man-pages";

pub fn subcommands() -> [Command; 2] {
    let shell = Arg::new("shell").value_name("SHELL").required(true);
    let directory = Arg::new("directory").value_name("DIRECTORY").required(true);
    [
        Command::new(COMPLETIONS)
            .about("Print the script with which a shell completes commands and options")
            .after_help("Example:\n  basepoints completions bash")
            .arg(shell.value_parser(value_parser!(Shell))),
        Command::new(MAN_PAGES)
            .about("Write a man page for each command")
            .after_help("Example:\n  basepoints man-pages man1")
            .arg(directory.value_parser(value_parser!(PathBuf))),
    ]
}

pub fn print_completions(shell: Shell, mut program: Command) -> io::Result<()> {
    // clap_complete panics if a write fails.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "basepoints", &mut script);
    io::stdout().write_all(&script)
}

pub fn write_man_pages(directory: &Path, program: Command) -> io::Result<()> {
    std::fs::create_dir_all(directory)
        .and_then(|()| clap_mangen::generate_to(program, directory))
        .map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", directory.display())))
}
