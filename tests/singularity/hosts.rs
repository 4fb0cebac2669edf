//! Comparisons with Singular's gmssing.lib and alexpoly.lib. Singular gets the normal form, since
//! it stalls on most others, and the library gets it in other coordinates.

use std::collections::BTreeMap;

use basepoints::{CyclotomicProduct, Rational};

use crate::names::normal_forms;
use crate::{budget, common, disguised, germ, parts, singular};

const BEYOND_THE_LIST: [&str; 6] = [
    "x^5 + y^5 + x^3*y^3",
    "(y^2 - x^3)*(x^2 - y^3)",
    "x^8 + x^3*y^3 + y^8",
    "x^9 + x^3*y^3 + y^6",
    "x^10 + x^4*y^2 + x^2*y^4 + y^10",
    "x*y*(x + y)*(y^2 - x^3)",
];

fn forms() -> Vec<String> {
    let listed = normal_forms().into_iter().map(|(_, _, form)| form);
    listed.chain(BEYOND_THE_LIST.map(Into::into)).collect()
}

/// The three columns that gmssing.lib returns, as rows.
fn rows(printed: &str) -> Vec<(Rational, i64, i64)> {
    let entries: Vec<_> = printed.split(',').collect();
    let n = entries.len() / 3;
    let whole = |k: usize| entries[k].parse().unwrap();
    let row = |k: usize| (entries[k].parse().unwrap(), whole(n + k), whole(2 * n + k));
    (0..n).map(row).collect()
}

/// How often each root of unity is a root, by its argument in lowest terms.
fn roots(product: &CyclotomicProduct) -> BTreeMap<(i64, i64), i64> {
    let primitive = |&(d, e): &(i64, i64)| {
        let fractions = (0..d).map(move |k| parts(&Rational::new(k, d).unwrap()));
        fractions.filter(move |q| q.1 == d).map(move |q| (q, e))
    };
    product.factors().iter().flat_map(primitive).collect()
}

#[test]
fn spectral_pairs_and_monodromy_are_those_of_gmssing_lib() {
    let forms = forms();
    let call = |f: &String| {
        format!("\"result\"; string(sppairs({f})); \"result\"; string(monodromy({f}));\n")
    };
    let script: String = forms.iter().map(call).collect();
    let Some(results) = singular("0", &["gmssing.lib"], &script) else {
        return;
    };
    assert_eq!(results.len(), 2 * forms.len());
    for ((form, printed), mut rng) in forms.iter().zip(results.chunks(2)).zip(common::seeded(99)) {
        let germ = germ(&disguised(form, &mut rng));
        let pairs = germ.spectral_pairs(&budget()).unwrap().into_iter();
        let pairs = pairs.map(|p| (&p.number - &1.into(), p.weight, p.multiplicity));
        assert_eq!(pairs.collect::<Vec<_>>(), rows(&printed[0]), "{form}");

        let (mut eigenvalues, mut blocks) = (BTreeMap::new(), BTreeMap::new());
        for (exponent, size, count) in rows(&printed[1]) {
            let (top, bottom) = parts(&exponent);
            let argument = (top.rem_euclid(bottom), bottom);
            *eigenvalues.entry(argument).or_default() += size * count;
            if size > 1 {
                *blocks.entry(argument).or_default() += count;
            }
        }
        let ours = germ.monodromy(&budget()).unwrap();
        assert_eq!(
            roots(&ours.characteristic_polynomial),
            eigenvalues,
            "{form}"
        );
        assert_eq!(roots(&ours.jordan_blocks), blocks, "{form}");
        let order = (1..).find(|n| eigenvalues.keys().all(|(_, d)| n % d == 0));
        let order = order.filter(|_| blocks.is_empty());
        assert_eq!(ours.order.map(|n| n.to_i64().unwrap()), order, "{form}");
    }
}

/// Whether the terms agree up to sign, for some order of the variables. The constants come first.
fn matches_in_some_order(ours: &[(Vec<i64>, i64)], theirs: &[(Vec<i64>, i64)]) -> bool {
    let n = ours[0].0.len();
    let orders = (0..n.pow(n as u32)).map(|code| (0..n as u32).map(move |k| code / n.pow(k) % n));
    orders.map(Vec::from_iter).any(|order| {
        let moved = |(m, c): &(Vec<i64>, i64)| {
            (
                order.iter().map(|&k| m[k]).collect(),
                c * theirs[0].1 * ours[0].1,
            )
        };
        let mut moved: Vec<(Vec<_>, _)> = theirs.iter().map(moved).collect();
        moved.sort();
        (0..n).all(|k| order.contains(&k)) && moved == ours
    })
}

#[test]
fn alexander_polynomials_are_those_of_alexpoly_lib() {
    let forms = forms();
    let call = |f: &String| {
        format!(
            "setring r; list a = alexanderpolynomial({f}); def s = a[1]; setring s; \"result\";
            while (alexpoly != 0) {{ string(leadexp(alexpoly), \",\", leadcoef(alexpoly));
            alexpoly = alexpoly - lead(alexpoly); }} setring r; kill a, s;\n"
        )
    };
    let script: String = forms.iter().map(call).collect();
    let Some(results) = singular("0", &["alexpoly.lib"], &script) else {
        return;
    };
    assert_eq!(results.len(), forms.len());
    for ((form, printed), mut rng) in forms.iter().zip(&results).zip(common::seeded(99)) {
        let germ = germ(&disguised(form, &mut rng));
        let branches = germ.topology().branches().len();
        let lines = printed
            .lines()
            .filter(|line| line.starts_with(char::is_numeric));
        let term = |line: &str| {
            let mut numbers: Vec<i64> = line.split(',').map(|n| n.parse().unwrap()).collect();
            let coefficient = numbers.pop().unwrap();
            // The first variable is that of the zeta function.
            let monomial = match branches {
                1 => vec![numbers.iter().sum()],
                _ => numbers.split_off(1),
            };
            (monomial, coefficient)
        };
        let mut theirs: Vec<_> = lines.map(term).collect();
        theirs.sort();
        let polynomial = germ.multivariable_alexander_polynomial(&budget()).unwrap();
        let ours = polynomial.terms(&budget()).unwrap().into_iter();
        let ours: Vec<_> = ours.map(|(m, c)| (m, c.to_i64().unwrap())).collect();
        assert!(
            matches_in_some_order(&ours, &theirs),
            "{form}: {ours:?}, {theirs:?}"
        );
    }
}

#[test]
fn yanos_exponents_give_the_bernstein_sato_roots_of_generic_branches() {
    let generic = [
        "y^2 + x^7",
        "y^3 + x^7 + x^5*y",
        "y^4 + x^5 + x^3*y^2",
        "y^4 + x^7 + x^4*y^2 + 2*x^5*y^2",
        "(y^2 - x^3)^2 + x^5*y",
    ];
    let script = generic.map(|f| format!("\"result\"; string(bernstein({f})[1]);\n"));
    let Some(results) = singular("0", &["gmssing.lib"], &script.concat()) else {
        return;
    };
    assert_eq!(results.len(), generic.len());
    for (text, printed) in generic.iter().zip(results) {
        let roots = printed.rsplit(',').filter(|root| *root != "-1");
        let roots: Vec<Rational> = roots.map(|root| root[1..].parse().unwrap()).collect();
        let exponents = germ(text).generic_b_exponents(&budget()).unwrap();
        let exponents: Vec<_> = exponents.into_iter().map(|(number, _)| number).collect();
        assert_eq!(exponents, roots, "{text}");
    }
}
