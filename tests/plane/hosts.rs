//! Comparisons with Singular.

use super::*;

#[test]
fn the_adjoints_are_those_of_singular() {
    const CURVES: usize = 20;
    let budget = &Budget::default();
    let mut script =
        String::from("LIB \"paraplanecurves.lib\"; ring r = 0, (x, y, z), dp; ideal A;\n");
    let mut expected = Vec::new();
    for mut rng in seeded(200) {
        let affine = forms(&curves::singular_curve("QQ", &mut rng));
        let terms = affine.affine().terms(0).unwrap();
        let d = terms
            .iter()
            .map(|term| term.1[0] + term.1[1])
            .max()
            .unwrap();
        let curve = Forms::new(affine.affine(), "z", &[d], budget).unwrap();
        if !curve
            .genus(None, budget)
            .is_ok_and(|found| found.components == 1 && found.delta > 0)
        {
            continue;
        }
        script += &format!("A = std(adjointIdeal({curve}));\n");
        for degree in [d - 3, d - 2, d] {
            let adjoints = curve.adjoint_curves(Some(degree.into()), budget).unwrap();
            let basis = adjoints.basis().generator_texts().join(", ");
            let basis = if basis.is_empty() { "0" } else { &basis };
            script += &format!(
                "string(size(kbase(A, {degree})), \" \", size(reduce(ideal({basis}), A)));\n"
            );
            let all = i64::from((degree + 1) * (degree + 2) / 2);
            expected.push(format!("{} 0", all - adjoints.dimension() - 1));
        }
        if expected.len() == 3 * CURVES {
            break;
        }
    }
    assert_eq!(expected.len(), 3 * CURVES);
    if let Some(printed) = host::run_host("Singular", &["-q", "--no-rc", "-t"], &(script + "quit;"))
    {
        let lines: Vec<_> = printed
            .lines()
            .filter(|line| !line.starts_with("//"))
            .collect();
        assert_eq!(lines, expected);
    }
}
