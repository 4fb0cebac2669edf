//! Completions and man pages.

use std::path::Path;
use std::process::Command;

use basepoints::operations::Operation;

use crate::run;

/// What bash offers for the last word.
fn offered(words: &str) -> Vec<String> {
    let script = Path::new(env!("CARGO_TARGET_TMPDIR")).join("completions.bash");
    std::fs::write(&script, run(&["completions", "bash"], b"").out).unwrap();
    let program = format!(
        r#"source "$0"; COMP_WORDS=(basepoints {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
        _basepoints basepoints "${{COMP_WORDS[COMP_CWORD]}}" "${{COMP_WORDS[COMP_CWORD - 1]}}"
        echo "${{COMPREPLY[@]}}""#
    );
    let mut bash = Command::new("bash");
    let output = bash.args(["-c", &program]).arg(script).output().unwrap();
    let words = String::from_utf8(output.stdout).unwrap();
    words.split_whitespace().map(String::from).collect()
}

#[test]
fn bash_completes_commands_options_and_choices() {
    assert_eq!(offered("jumping-n"), ["jumping-numbers"]);
    assert_eq!(offered("jumping-numbers --be"), ["--below"]);
    assert_eq!(offered("resolve --diagram en"), ["enriques"]);
}

#[test]
fn every_command_has_a_man_page_with_its_example() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("man1");
    let _ = std::fs::remove_dir_all(&folder);
    assert_eq!(run(&["man-pages", folder.to_str().unwrap()], b"").status, 0);
    let page = |name: &str| {
        let roff = std::fs::read_to_string(folder.join(format!("{name}.1"))).unwrap();
        roff.replace("\\-", "-")
    };
    for operation in Operation::all() {
        let command = operation.command_name();
        let name = format!("basepoints-{command}");
        assert!(page("basepoints").contains(&format!("{name}(1)")), "{name}");
        let example = format!("Example:\n  basepoints {command} ");
        assert!(page(&name).contains(&example), "{name}");
    }

    let inside_a_file = folder.join("basepoints.1/pages");
    let refused = run(&["man-pages", inside_a_file.to_str().unwrap()], b"");
    assert!(refused.status == 1 && refused.err.contains("basepoints.1/pages"));
}
