//! Comparisons with Macaulay2 and Singular.

use rand::SeedableRng;

use super::*;

/// The lines that `program` prints for `script`; `None` if it is not installed.
fn run(program: &str, arguments: &[&str], script: String) -> Option<Vec<String>> {
    let printed = crate::host::run_host(program, arguments, &script)?;
    Some(printed.lines().map(|line| line.trim().to_owned()).collect())
}

/// These ideals vanish only at the origin, so the answers agree in the polynomial ring.
#[test]
fn macaulay2_finds_the_same_closures_and_multiplier_ideals() {
    let mut checks = Vec::new();
    for text in [
        "x^3, y^4",
        "y^2 - x^3, x^2*y",
        "x^2 + y^2, x^4",
        "x^2 - y^3, y^5",
        "(y - x)^2, x^5",
        "(y - x^2)*(x - y^2), x^4, y^4",
        "y^2 - 2*x^4, x^6",
    ] {
        let ours = closure(&ideal(text));
        checks.push(format!("integralClosure ideal({text}) == ideal({ours})"));
    }
    for (text, numerator, denominator) in [
        ("x^2, y^3", 5, 6),
        ("x^2, y^3", 4, 3),
        ("(x + y)^2, y^3", 7, 6),
        ("y - x^2, x^3", 5, 3),
        ("x^2 + y^2, x*y", 3, 2),
        ("y^2 - x^5", 9, 10),
    ] {
        let ours = multiplier_ideal(&ideal(text), numerator, denominator);
        let theirs = format!("multiplierIdeal(ideal({text}), {numerator}/{denominator})");
        checks.push(format!("{theirs} == sub(ideal({ours}), R)"));
    }
    let prints: String = checks
        .iter()
        .map(|check| format!("use R; print({check});\n"))
        .collect();
    let script = format!("needsPackage \"Dmodules\"; R = QQ[x, y];\n{prints}exit 0\n");
    let arguments = ["--silent", "--no-prompts", "--no-readline", "--stop", "-q"];
    if let Some(mut lines) = run("M2", &arguments, script) {
        // Macaulay2 echoes its input.
        lines.retain(|line| line == "true" || line == "false");
        assert_eq!(lines, vec!["true"; checks.len()], "{checks:#?}");
    }
}

/// The colength in the polynomial ring counts every zero, so the origin is the only one.
#[test]
fn singular_finds_the_colength_of_hoskin_and_deligne() {
    let mut rng = ChaCha8Rng::seed_from_u64(11);
    let (mut script, mut expected) = ("ring r = 32749, (x, y), dp; ideal J;\n".to_owned(), vec![]);
    for _ in 0..60 {
        let given = random_primary(&mut rng, None);
        let cluster = base_points(&given);
        let colength: i64 = cluster
            .multiplicities()
            .iter()
            .map(|e| e * (e + 1) / 2)
            .sum();
        script += &format!("J = {}; J = std(J);\n", closure(&given));
        script += &format!("vdim(J); size(reduce(ideal({given}), J));\n");
        expected.extend([colength.to_string(), "0".to_owned()]);
    }
    if let Some(lines) = run("Singular", &["-q", "--no-rc", "-t"], script + "quit;\n") {
        assert_eq!(lines, expected);
    }
}

#[test]
fn singular_agrees_on_local_containment() {
    let mut rng = ChaCha8Rng::seed_from_u64(12);
    let (mut script, mut expected) = ("ring r = 32749, (x, y), ds; ideal J;\n".to_owned(), vec![]);
    let ideals = std::iter::repeat_with(|| random_primary(&mut rng, None));
    let small = ideals.filter(|a| base_points(a).multiplicities()[0] <= 5);
    for (k, given) in small.take(40).enumerate() {
        // The element is in the closure, and in every other case in m times the closure.
        let texts = closure(&given).generator_texts();
        let element = format!(
            "({})*{}",
            texts[k % texts.len()],
            ["(1 + y)", "(x - 2*y)"][k % 2]
        );
        let larger = ideal(&format!("{given}, {element}"));
        script += &format!("J = {given}, maxideal(60); reduce({element}, std(J)) == 0;\n");
        expected.push(u8::from(is_reduction(&larger, &given)).to_string());
    }
    assert!(expected.contains(&"0".to_owned()) && expected.contains(&"1".to_owned()));
    if let Some(lines) = run("Singular", &["-q", "--no-rc", "-t"], script + "quit;\n") {
        assert_eq!(lines, expected);
    }
}
