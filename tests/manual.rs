//! Runs the `console` blocks of the manual. With `BLESS=1` it rewrites their outputs instead.
#![cfg(all(unix, feature = "cli"))]

use std::fs;
use std::path::Path;
use std::process::Command;

fn output_of(line: &str, folder: &Path) -> String {
    let program = Path::new(env!("CARGO_BIN_EXE_basepoints"))
        .parent()
        .unwrap();
    let path = format!("{}:{}", program.display(), std::env::var("PATH").unwrap());
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1; {line}")])
        .env("PATH", path)
        .current_dir(folder)
        .output()
        .unwrap();
    String::from_utf8(output.stdout).unwrap()
}

/// The page with each command followed by what it prints today, and the number of commands.
fn rerun(page: &str, folder: &Path) -> (String, usize) {
    let (mut fresh, mut commands, mut is_inside) = (String::new(), 0, false);
    for line in page.lines() {
        if line.starts_with("```") {
            is_inside = line == "```console";
        } else if is_inside {
            if let Some(command) = line.strip_prefix("$ ") {
                fresh += &format!("{line}\n{}", output_of(command, folder));
                commands += 1;
            }
            continue;
        }
        fresh += &format!("{line}\n");
    }
    (fresh, commands)
}

#[test]
fn every_command_prints_what_the_manual_shows() {
    let (root, mut commands) = (Path::new(env!("CARGO_MANIFEST_DIR")), 0);
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    for path in pages
        .chain([root.join("README.md")])
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
    {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join("manual")
            .join(path.file_stem().unwrap());
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        let page = fs::read_to_string(&path).unwrap();
        let (fresh, count) = rerun(&page, &folder);
        commands += count;
        if std::env::var_os("BLESS").is_some() {
            fs::write(&path, fresh).unwrap();
        } else {
            assert_eq!(fresh, page, "{}", path.display());
        }
        // Code lies between backquotes, and a lambda in it looks like a link.
        let prose: String = page.split('`').step_by(2).collect();
        for target in prose
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
        {
            assert!(
                target.contains("://") || path.with_file_name(target).exists() || target.is_empty(),
                "{} links to {target}",
                path.display()
            );
        }
    }
    assert!(commands > 20);
}
