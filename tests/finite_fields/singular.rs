//! Comparisons with Singular: resultants, Milnor numbers, colengths and `hnexpansion`.

use std::collections::BTreeMap;

use basepoints::Budget;
use rand::Rng;

use crate::common::{generators, host::run_host, seeded};
use crate::{ideal, weierstrass};

/// What follows `case N` in each line that has it. A case at which Singular fails has none.
fn singular(script: &str) -> Option<BTreeMap<usize, String>> {
    let printed = run_host(
        "Singular",
        &["-q", "--no-rc", "-t"],
        &format!("{script}\nquit;\n"),
    )?;
    let answer = |line: &str| {
        let (number, rest) = line.strip_prefix("case ")?.split_once(' ')?;
        Some((number.parse().ok()?, rest.trim().into()))
    };
    Some(printed.lines().filter_map(answer).collect())
}

/// Each case is a characteristic, statements that end in a value named `answer`, and ours.
fn assert_agreement(order: &str, cases: &[(u32, String, String)]) {
    let script = cases.iter().enumerate().map(|(k, (p, statements, _))| {
  format!("ring r{k} = {p}, (x, y), {order}; {statements}; print(\"case {k} \" + string(answer)); kill answer;\n")
 });
    let Some(answers) = singular(&script.collect::<String>()) else {
        return;
    };
    for (k, (p, statements, ours)) in cases.iter().enumerate() {
        assert_eq!(
            answers.get(&k),
            Some(ours),
            "{statements} in characteristic {p}"
        );
    }
}

/// The curves meet x = 0 at the origin alone, so their resultant has just that order.
#[test]
fn noethers_formula_gives_the_order_of_the_resultant() {
    let (budget, mut cases) = (Budget::default(), Vec::new());
    for p in [2, 3, 5, 32003] {
        for mut rng in seeded(50) {
            let (field, f) = (
                format!("GF({p})"),
                weierstrass(rng.random_range(2..7), &mut rng),
            );
            let g = match rng.random() {
                true => weierstrass(rng.random_range(2..7), &mut rng),
                false => format!("({f})^2 + x^{}*y", rng.random_range(5..40)),
            };
            let number = ideal(&field, &f)
                .intersection_number(&ideal(&field, &g), &budget)
                .unwrap();
            cases.push((
                p,
                format!("int answer = ord(resultant({f}, {g}, y))"),
                number.unwrap_or(-1).to_string(),
            ));
        }
    }
    assert_agreement("ds", &cases);
}

#[test]
fn the_milnor_number_is_the_colength_of_the_jacobian_ideal() {
    let (budget, mut cases, mut by_formula, mut above) = (Budget::default(), Vec::new(), 0, 0);
    for p in [2, 3, 5, 7, 11] {
        for mut rng in seeded(60) {
            let f = format!(
                "(1 + {}*y)*({})",
                rng.random_range(0..2),
                weierstrass(rng.random_range(2..7), &mut rng)
            );
            let curve = ideal(&format!("GF({p})"), &f).branches(&budget).unwrap();
            let (topology, number) = (curve.topology(), curve.milnor_number(&budget).unwrap());
            if topology
                .multiplicities()
                .iter()
                .all(|row| row == &[Some(1)])
            {
                by_formula += usize::from(topology.milnor_number().is_ok());
                above += usize::from(
                    number
                        != Some(
                            2 * topology.delta().unwrap() + 1 - topology.branches().len() as i64,
                        ),
                );
                cases.push((
                    p,
                    format!("int answer = vdim(std(jacob({f})))"),
                    number.unwrap_or(-1).to_string(),
                ));
            }
        }
    }
    assert!(by_formula > 50 && above > 50, "{by_formula} {above}");
    assert_agreement("ds", &cases);
}

#[test]
fn a_closure_holds_its_ideal_and_has_the_colength_of_hoskin_and_deligne() {
    let (budget, mut cases) = (Budget::default(), Vec::new());
    for p in [2, 3, 5, 32003] {
        for mut rng in seeded(25) {
            let text = format!("{}, x^9, y^11", generators(&mut rng).join(", "));
            let ideal = ideal(&format!("GF({p})"), &text);
            let (closure, colength) = (
                ideal.integral_closure(&budget).unwrap(),
                ideal
                    .base_points(&budget)
                    .unwrap()
                    .colength(&budget)
                    .unwrap(),
            );
            let statements = format!(
                "ideal J = std(ideal({closure})); intvec answer = vdim(J), size(reduce(ideal({text}), J))"
            );
            cases.push((p, statements, format!("{},0", colength.unwrap())));
        }
    }
    assert_agreement("dp", &cases);
}

/// For each branch, the generators of its semigroup and its intersection numbers with the others.
const BRANCHES: &str = r#"LIB "hnoether.lib"; printlevel = -1;
proc describe(int k, poly f) {
  list found = hnexpansion(f);
  if (typeof(found[1]) == "ring") { def extension = found[1]; setring extension; list all = hne; }
  else { list all = found; }
  string line = "case " + string(k) + " "; int i, j;
  for (i = 1; i <= size(all); i++) {
    line = line + string(invariants(all[i])[2]) + ":";
    for (j = 1; j <= size(all); j++) {
      if (i == j) { line = line + " 0"; } else { line = line + " " + string(intersection(all[i], all[j])); }
    }
    line = line + ";";
  }
  print(line);
}
"#;

#[test]
fn branches_agree_with_the_hamburger_noether_expansions() {
    let (budget, mut script, mut ours) = (Budget::default(), BRANCHES.to_owned(), Vec::new());
    for (mut rng, p) in seeded(200).zip([2, 3, 2, 5, 3, 2, 3, 2, 32003].into_iter().cycle()) {
        let degree = if p < 7 && rng.random_ratio(9, 10) {
            p * rng.random_range(1..3)
        } else {
            rng.random_range(2..6)
        };
        let f = match (weierstrass(degree, &mut rng), rng.random_range(0..3)) {
            (f, 0) => format!("({f})*({})", weierstrass(2, &mut rng)),
            (f, 1) if degree < 4 => format!("({f})^2 + x^{}*y", rng.random_range(5..16)),
            (f, _) => f,
        };
        let curve = ideal(&format!("GF({p})"), &f).branches(&budget).unwrap();
        let topology = curve.topology();
        if topology
            .multiplicities()
            .iter()
            .all(|row| row == &[Some(1)])
        {
            let rows = topology
                .intersection_matrix()
                .chunks(topology.branches().len());
            let branches = topology
                .branches()
                .iter()
                .zip(rows)
                .map(|(branch, row)| (branch.semigroup().to_vec(), row.to_vec()));
            let is_wild = topology
                .branches()
                .iter()
                .any(|branch| branch.semigroup()[0] % i64::from(p) == 0);
            script += &format!(
                "ring r{0} = {p}, (x, y), ls; describe({0}, {f});\n",
                ours.len()
            );
            ours.push((sorted(branches), is_wild, format!("{f} over GF({p})")));
        }
    }
    let Some(answers) = singular(&script) else {
        return;
    };
    for (&k, line) in &answers {
        let numbers = |text: &str| {
            text.split([',', ' '])
                .filter_map(|n| n.parse().ok())
                .collect()
        };
        let branches = line.split(';').filter_map(|branch| branch.split_once(':'));
        assert_eq!(
            ours[k].0,
            sorted(branches.map(|(semigroup, row)| (numbers(semigroup), numbers(row)))),
            "{}",
            ours[k].2
        );
    }
    let wild = answers.keys().filter(|&&k| ours[k].1).count();
    println!("{} curves, {wild} of them wild", answers.len());
    assert!(
        answers.len() >= 100 && 2 * wild >= answers.len(),
        "{} {wild}",
        answers.len()
    );
}

fn sorted(branches: impl Iterator<Item = (Vec<i64>, Vec<i64>)>) -> Vec<(Vec<i64>, Vec<i64>)> {
    let mut branches: Vec<_> = branches.collect();
    branches
        .iter_mut()
        .for_each(|branch| branch.1.sort_unstable());
    branches.sort_unstable();
    branches
}
