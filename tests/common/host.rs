//! Running the outside programs that tests compare with.

use std::io::{ErrorKind, Write};
use std::process::{Command, Stdio};

/// What `program` prints for `script`; `None`, with a notice, if it is not installed.
pub fn run_host(program: &str, arguments: &[&str], script: &str) -> Option<String> {
    let mut command = Command::new(program);
    let mut child = match command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
    {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            assert!(
                std::env::var_os("BASEPOINTS_REQUIRE_HOSTS").is_none(),
                "{program} is not installed"
            );
            // Written directly, because the test harness hides what `eprintln!` prints.
            let notice = format!("skipped: {program} is not installed\n");
            std::io::stderr().write_all(notice.as_bytes()).unwrap();
            return None;
        }
        child => child.unwrap(),
    };
    let mut input = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || input.write_all(script.as_bytes()));
        child.wait_with_output().unwrap()
    });
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{program} failed after: {printed}");
    Some(printed)
}
