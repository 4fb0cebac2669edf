//! One call from the command line.

use crate::{encodings, run, values};

#[test]
fn the_exit_status_tells_a_refusal_from_a_wrong_call() {
    assert_eq!(
        values(&run(&["resolve", "-y^2, x^3", "--json"], b"").out),
        [2, 3, 6]
    );
    let refused = run(&["resolve", "x^2 + "], b"");
    assert!(
        refused.status == 1 && refused.out.is_empty() && refused.err.contains("column 7"),
        "{}",
        refused.err
    );
    assert!(
        run(&["resolve", "0", "--json"], b"")
            .out
            .starts_with(r#"{"error":{"kind":"zero-ideal""#)
    );
    assert_eq!(run(&["resolve", "--file", "no such file"], b"").status, 1);
    let wrong: [&[&str]; 5] = [
        &["resolve"],
        &["resolv", "x"],
        &["resolve", "x", "--file", "f"],
        &["resolve", "x", "--limit", "size=1"],
        &["batch", "--jobs", "0"],
    ];
    assert!(wrong.iter().all(|call| run(call, b"").status == 2));
}

#[test]
fn a_file_may_come_in_any_common_encoding() {
    for bytes in encodings("y^2\nx^3\n") {
        assert_eq!(
            values(&run(&["resolve", "--json", "--file", "-"], &bytes).out),
            [2, 3, 6]
        );
    }
}

#[test]
fn hostile_input_is_refused_with_a_message() {
    let nested = "(".repeat(100_000) + "x" + &")".repeat(100_000);
    let texts = [
        "(x+y+1)^1000000000, y",
        &nested,
        "x^99999999999999999999, y",
        "2^2^2^2^2^2^2*x, y",
        "x^2000000000, y",
        "x^90000000, y",
        "1/0*x",
        "",
    ];
    for bytes in texts
        .iter()
        .map(|text| text.as_bytes())
        .chain([&b"x\xff"[..]])
    {
        let refused = run(&["resolve", "--file", "-"], bytes);
        assert!(
            refused.status == 1 && !refused.err.contains("internal") && refused.err.len() < 400,
            "{}",
            refused.err
        );
    }
}

#[test]
fn limits_and_the_deadline_can_be_set() {
    assert!(
        run(&["resolve", "y^2, x^3", "--limit", "points=2"], b"")
            .err
            .contains("`points` is 2")
    );
    let late = run(
        &[
            "resolve",
            "(y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002",
            "--limit",
            "deadline-ms=30",
        ],
        b"",
    );
    assert!(late.err.contains("`deadline-ms` is 30"), "{}", late.err);
}

#[test]
fn answers_feed_other_commands() {
    let ideal = "x*(y^2 - 2*x^4), x^7";
    let (cluster, branches) = (
        run(&["resolve", "--json", ideal], b"").out,
        run(&["branches", "--json", ideal], b"").out,
    );
    assert_eq!(
        values(&run(&["from-topology", "-", "--json"], branches.as_bytes()).out),
        values(&cluster)
    );
    assert_eq!(
        run(&["complete-ideal", "--cluster", "-"], cluster.as_bytes()).out,
        run(&["closure", ideal], b"").out
    );
    assert_eq!(
        run(&["zeta", "--topology", "-"], branches.as_bytes()).out,
        run(&["zeta", ideal], b"").out
    );
}
