//! The command, run as a user runs it.
#![cfg(feature = "cli")]

mod allocator;
mod batch;
mod pasted;
mod point;
mod shell;
mod single;
mod table;

use std::io::Write;
use std::process::{Command, Stdio};

const PROGRAM: &str = env!("CARGO_BIN_EXE_basepoints");

struct Finished {
    status: i32,
    out: String,
    err: String,
}

fn run(arguments: &[&str], input: &[u8]) -> Finished {
    let mut command = Command::new(PROGRAM);
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Finished {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

/// The answer of `batch` to one request.
fn answer(request: &serde_json::Value) -> serde_json::Value {
    serde_json::from_str(&run(&["batch"], request.to_string().as_bytes()).out).unwrap()
}

fn values(answer: &str) -> Vec<i64> {
    let answer: serde_json::Value = serde_json::from_str(answer).unwrap();
    answer["points"]
        .as_array()
        .unwrap()
        .iter()
        .map(|point| point["value"].as_i64().unwrap())
        .collect()
}

/// The same text as other programs save it.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n\r\n"));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    vec![
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        text.trim_end().into(),
        format!("# a comment\n{text}").replace('\n', "\r").into(),
    ]
}
