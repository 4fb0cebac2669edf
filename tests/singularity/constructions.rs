//! Equations from branch data, and filtrations.

use basepoints::{BranchType, ErrorKind, Filtration, Ideal, Ring, Topology};

use crate::{budget, common, germ, over, samples};

/// For each branch its type, its multiplicities and its contacts with the others, sorted.
fn data(topology: &Topology) -> Vec<String> {
    let n = topology.branches().len();
    let own = |k: usize| {
        format!(
            "{:?}",
            (&topology.branches()[k], &topology.multiplicities()[k])
        )
    };
    let described = |k: usize| {
        let row = &topology.intersection_matrix()[k * n..][..n];
        let mut contacts: Vec<_> = (0..n).map(|j| (row[j], own(j))).collect();
        contacts.sort();
        format!("{contacts:?}")
    };
    let mut data: Vec<_> = (0..n).map(described).collect();
    data.sort();
    data
}

#[test]
fn each_equation_gives_its_data_back() {
    let ideals = common::seeded(100).map(|mut rng| common::generators(&mut rng).join(", "));
    let special = ["x*y*(x - y), 0, (x + y)^2*x", "1 + x", "x^12 - y^12"].map(String::from);
    for text in ideals
        .chain(samples(100).map(|(text, _)| text))
        .chain(special)
    {
        let curve = common::ideal(&text).branches(&budget()).unwrap();
        for field in ["QQ", "GF(101)", "GF(2)[a]/(a^4 + a + 1)"] {
            let made = match curve.topology().equations(&over(field), &budget()) {
                Err(error) if field.starts_with("GF(2)") && error.message().contains("few") => {
                    continue;
                }
                made => made.unwrap(),
            };
            let back = made.branches(&budget()).unwrap();
            assert_eq!(
                data(back.topology()),
                data(curve.topology()),
                "{text}: {made}"
            );
        }
    }
}

#[test]
fn a_semigroup_gets_its_usual_equation() {
    for (semigroup, equation) in [
        (&[1][..], "y"),
        (&[2, 3], "y^2 - x^3"),
        (&[4, 6, 13], "(y^2 - x^3)^2 - x^5*y"),
        (&[6, 9, 22], "(y^2 - x^3)^3 - x^11"),
    ] {
        let kind = BranchType::from_semigroup(semigroup).unwrap();
        let made = kind.equation(&Ring::default(), &budget()).unwrap();
        assert_eq!(made, common::ideal(equation));
    }
    let kind = BranchType::from_semigroup(&[24, 36, 78, 163]).unwrap();
    let made = kind.equation(&Ring::default(), &budget()).unwrap();
    assert_eq!(
        made.branches(&budget()).unwrap().topology().branches(),
        [kind]
    );
}

#[test]
fn a_small_field_may_have_too_few_directions() {
    let curve = germ("(y^2 - x^3)*(x^2 - y^3)*((x - y)^2 - x^3)*((x + y)^2 - x^3)");
    let error = curve.topology().equations(&over("GF(2)"), &budget());
    assert_eq!(error.unwrap_err().kind(), ErrorKind::Undefined);
    assert!(
        curve
            .topology()
            .equations(&over("GF(3)"), &budget())
            .is_ok()
    );
}

/// The series has the dimensions; the generators have the least value and the colength.
fn check(filtration: &Filtration, up_to: usize, value: impl Fn(&Ideal) -> Option<i64>) {
    let mut series = vec![0; up_to + 1];
    series[0] = 1;
    for &b in &filtration.poincare_denominator {
        (b as usize..=up_to).for_each(|k| series[k] += series[k - b as usize]);
    }
    for &a in &filtration.poincare_numerator {
        ((a as usize..=up_to).rev()).for_each(|k| series[k] -= series[k - a as usize]);
    }
    let steps = filtration
        .steps
        .iter()
        .map(|step| (step.value, step.dimension));
    let expected = (0..).zip(series).filter(|&(_, dimension)| dimension != 0);
    assert_eq!(steps.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    for step in &filtration.steps {
        let ideal = step.generators.as_ref().unwrap();
        let texts = ideal.generator_texts();
        let values = texts.iter().filter_map(|g| value(&common::ideal(g)));
        assert_eq!(values.min(), Some(step.value), "{ideal}");
        let colength = ideal.base_points(&budget()).unwrap().colength(&budget());
        assert_eq!(colength.unwrap(), Some(step.colength), "{ideal}");
        assert!(ideal.is_integrally_closed(&budget()).unwrap(), "{ideal}");
    }
}

#[test]
fn the_filtration_of_a_point_has_its_poincare_series() {
    let cluster = common::resolve("((y - x)^2 - x^3)^2 - x^5*y, x^8");
    for point in cluster.points() {
        let filtration = cluster.filtration(point, 16, &budget()).unwrap();
        check(&filtration, 16, |g| {
            let values = cluster.values_of(g, &budget()).unwrap().remove(0);
            Some(values?[point.index()])
        });
    }
}

#[test]
fn the_filtration_of_a_branch_has_its_poincare_series() {
    for text in ["x - y^2", "(x + y)^2 - y^3 + y^4", "(y^2 - x^3)^2 - x^5*y"] {
        let (f, both) = (
            common::ideal(text),
            germ(&format!("({text})*(y^5 - 2*x^3)")),
        );
        let branches = both.topology().branches();
        let branch = branches
            .iter()
            .position(|b| b.semigroup() != [3, 5])
            .unwrap();
        let up_to = 8 * branches[branch].semigroup()[0];
        let filtration = both.filtration(branch, up_to as u64, &budget()).unwrap();
        check(&filtration, up_to as usize, |g| {
            f.intersection_number(g, &budget()).unwrap()
        });
    }
}

#[test]
fn a_valuation_with_conjugates_has_numbers_and_no_generators() {
    let (budget, cluster) = (budget(), common::resolve("y^2 + x^2, x^3"));
    let of_point = cluster.filtration(cluster.point(1).unwrap(), 3, &budget);
    let of_branch = germ("y^2 + x^2").filtration(0, 3, &budget);
    for (filtration, colength) in [(of_point, 4), (of_branch, 3)] {
        let last = filtration.unwrap().steps.pop().unwrap();
        assert_eq!((last.colength, last.generators), (colength, None));
    }
    assert_eq!(budget.take_warnings().len(), 2);
}
