//! Requests on standard input.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::{PROGRAM, encodings, run, values};

fn request(id: usize, length: usize) -> String {
    format!("{{\"id\":{id},\"command\":\"resolve\",\"generators\":[\"y\",\"x^{length}\"]}}\n")
}

#[test]
fn threads_keep_the_order() {
    let input: String = (0..3000)
        .map(|k| request(k, if k % 500 == 7 { 20_000 } else { 1 + k % 9 }))
        .collect();
    let (one, several) = (
        run(&["batch", "--jobs", "1"], input.as_bytes()),
        run(&["batch", "--jobs", "5"], input.as_bytes()),
    );
    assert!(one.status == 0 && one.out == several.out && one.out.lines().count() == 3000);
    assert!(
        one.out
            .lines()
            .enumerate()
            .all(|(k, line)| line.starts_with(&format!("{{\"id\":{k},")))
    );
}

#[test]
fn a_bad_line_gets_its_error_and_the_rest_go_on() {
    let long = format!("{{\"id\":\"{}\"}}", "x".repeat(300));
    let bad: [(&[u8], &str); 7] = [
        (b"{", r#"{"error":{"kind":"syntax","message":"line 1:"#),
        (b"{\"id\":\"\xff\"}", r#"{"error":{"kind":"syntax""#),
        (
            br#"{"id":[1.50],"generators":3}"#,
            r#"{"id":[1.50],"error":{"kind":"syntax""#,
        ),
        (
            br#"{"id":1,"command":"solve"}"#,
            r#"{"id":1,"error":{"kind":"invalid-argument""#,
        ),
        (
            br#"{"command":"resolve","generators":["0"]}"#,
            r#"{"error":{"kind":"zero-ideal""#,
        ),
        (
            br#"{"command":"resolve","generators":["x^9000","y"],"include":["matrices"]}"#,
            r#"{"error":{"kind":"limit""#,
        ),
        (long.as_bytes(), r#"{"error":{"kind":"limit""#),
    ];
    let input: Vec<u8> = bad
        .iter()
        .flat_map(|(line, _)| [line, &b"\n"[..], request(0, 2).as_bytes()].concat())
        .collect();
    let finished = run(&["batch", "--limit", "text-size=200"], &input);
    let lines: Vec<_> = finished.out.lines().collect();
    assert_eq!((finished.status, lines.len()), (1, 2 * bad.len()));
    for (pair, (_, start)) in lines.chunks(2).zip(bad) {
        assert!(pair[0].starts_with(start), "{}", pair[0]);
        assert_eq!(values(pair[1]), [1, 2]);
    }
}

/// A tab after the first brace leaves a line to the general reader of JSON.
#[test]
fn flat_and_general_json_are_read_alike() {
    let line = r#""id": 10,"command":"add", "generators": ["y^2", "x^3"],"with":"x, y","include":["divisor"],"é":0}"#;
    let mut lines = Vec::new();
    for (k, own) in line.char_indices() {
        let (before, after) = (&line[..k], &line[k + own.len_utf8()..]);
        lines.push(format!("{before}{after}"));
        lines.extend((r#" ",:[]}0.-"#.chars()).map(|stray| format!("{before}{stray}{own}{after}")));
    }
    // Each place in a long string, where the reader goes by words and then by blocks.
    for (k, stray) in
        (0..200).flat_map(|k| ["\"", "\\\"", "\\n", "\u{1}", "é"].map(|stray| (k, stray)))
    {
        let (before, after) = (" ".repeat(k), " ".repeat(200 - k));
        lines.push(format!(
            r#""command":"order","generators":"{before}{stray}{after}x"}}"#
        ));
    }
    let [flat, general] = ["{ ", "{\t"].map(|start| {
        let input: String = lines.iter().flat_map(|line| [start, line, "\n"]).collect();
        run(&["batch"], input.as_bytes()).out
    });
    assert_eq!(flat, general);
    let answered = flat.lines().filter(|line| !line.contains(r#""error""#));
    assert!((100..lines.len() / 2).contains(&answered.count()));
}

#[test]
fn every_common_encoding_gives_the_clean_answers() {
    let input = request(1, 2) + &request(2, 3);
    let clean = run(&["batch"], input.as_bytes()).out;
    assert_eq!(clean.lines().count(), 2);
    encodings(&input)
        .iter()
        .for_each(|bytes| assert_eq!(run(&["batch"], bytes).out, clean));
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let mut child = Command::new(PROGRAM)
        .args(["batch", "--jobs", "3"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, mut answers) = (
        child.stdin.take().unwrap(),
        BufReader::new(child.stdout.take().unwrap()).lines(),
    );
    for length in 1..20 {
        stdin.write_all(request(0, length).as_bytes()).unwrap();
        assert_eq!(values(&answers.next().unwrap().unwrap()).len(), length);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}
