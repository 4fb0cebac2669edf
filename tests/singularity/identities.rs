//! The topological invariants against one another, and against actual polars.

use std::collections::BTreeMap;

use basepoints::{Cluster, Rational, Singularity};

use crate::{budget, common, derivatives, germ, milnor, parts, samples, terms};

fn characteristic(germ: &Singularity) -> Vec<i64> {
    let polynomial = germ.alexander_polynomial(&budget()).unwrap();
    let coefficients = polynomial.coefficients(&budget()).unwrap();
    coefficients.iter().map(|c| c.to_i64().unwrap()).collect()
}

#[test]
fn the_spectrum_has_the_eigenvalues_of_the_monodromy() {
    for (text, germ) in samples(120) {
        let mut by_order = BTreeMap::<i64, i64>::new();
        let spectrum = germ.spectrum(&budget()).unwrap();
        for (number, multiplicity) in &spectrum {
            *by_order.entry(parts(number).1).or_default() += multiplicity;
        }
        let polynomial = germ.alexander_polynomial(&budget()).unwrap();
        let totient = |d| {
            (0..d)
                .filter(|&k| parts(&Rational::new(k, d).unwrap()).1 == d)
                .count()
        };
        let counts = (polynomial.factors().iter()).map(|&(d, e)| (d, e * totient(d) as i64));
        assert_eq!(by_order, counts.collect(), "{text}");
        assert_eq!(by_order.values().sum::<i64>(), milnor(&germ), "{text}");
        let pairs = germ.spectral_pairs(&budget()).unwrap();
        let weights = pairs.iter().map(|pair| pair.weight * pair.multiplicity);
        assert_eq!(weights.sum::<i64>(), milnor(&germ), "{text}");
        let first = spectrum.first().map_or(1.into(), |entry| entry.0.clone());
        assert_eq!(germ.log_canonical_threshold(&budget()).unwrap(), first);
    }
}

/// Setting the last variable to 1 leaves the polynomial of the other branches, times the binomial
/// of their linking numbers with the last (Torres). It ties the variables to the branches.
#[test]
fn the_alexander_polynomials_obey_milnor_and_torres() {
    for (text, germ) in samples(120).filter(|(_, germ)| milnor(germ) < 150) {
        let (topology, whole) = (germ.topology(), characteristic(&germ));
        let n = topology.branches().len();
        let polynomial = germ.multivariable_alexander_polynomial(&budget()).unwrap();
        let terms = polynomial.terms(&budget()).unwrap();
        let mut diagonal = vec![0; whole.len()];
        for (monomial, c) in &terms {
            let (degree, c) = (monomial.iter().sum::<i64>() as usize, c.to_i64().unwrap());
            diagonal[degree + usize::from(n > 1)] += c;
            diagonal[degree] -= if n > 1 { c } else { 0 };
        }
        assert_eq!(diagonal, whole, "{text}");
        for (k, branch) in topology.branches().iter().enumerate() {
            let linking: i64 = topology.intersection_matrix()[k * n..][..n].iter().sum();
            let degree = terms.iter().map(|(monomial, _)| monomial[k]).max();
            let expected = branch.conductor() + linking - i64::from(n > 1);
            assert_eq!(degree, Some(expected), "{text}");
        }
    }
}

#[test]
fn polar_quotients_are_those_of_the_branches_of_a_polar() {
    let small = |germ: &Singularity| (1..100).contains(&milnor(germ));
    for (text, germ) in samples(80).filter(|(_, germ)| small(germ)) {
        let [by_x, by_y] = derivatives(&text);
        let both = common::ideal(&format!("{text}, 101*{by_x} + 37*{by_y}"));
        let both = both.branches(&budget()).unwrap();
        let (both, mut quotients) = (both.topology(), BTreeMap::<Rational, i64>::new());
        let (rows, n) = (both.multiplicities(), both.branches().len());
        for (k, branch) in both.branches().iter().enumerate() {
            let meetings = both.intersection_matrix()[k * n..][..n].iter().zip(rows);
            let contact: i64 = meetings.map(|(number, row)| number * row[0].unwrap()).sum();
            if let (times @ 1.., order) = (rows[k][1].unwrap(), branch.semigroup()[0]) {
                let quotient = Rational::new(contact, order).unwrap();
                *quotients.entry(quotient).or_default() += times * order;
            }
        }
        let ours = germ.polar_quotients(&budget()).unwrap();
        assert_eq!(ours, Vec::from_iter(quotients), "{text}");

        // Kuiper, Kuo, Bochnak and Łojasiewicz: the degree is read off the gradient.
        let gradient = common::resolve(&format!("{by_x}, {by_y}"));
        let (top, bottom) = parts(&gradient.lojasiewicz_exponent(&budget()).unwrap().unwrap());
        let degree = germ.sufficiency_degree(&budget()).unwrap();
        assert_eq!(degree, top / bottom + 1, "{text}");
        let low = terms(&common::ideal(&text)).into_iter();
        let low = low.filter(|(i, j, _)| i64::from(i + j) <= degree);
        let jet: String = low.map(|(i, j, c)| format!("{c}*x^{i}*y^{j} + ")).collect();
        let other = common::resolve(&format!("{jet}(x + 3*y)^{}", degree + 1));
        let is_same = other.is_isomorphic_to(&common::resolve(&text), &budget());
        assert!(is_same.unwrap(), "{text}");
    }
}

#[test]
fn branch_data_and_saved_clusters_give_what_the_equation_gives() {
    let summary = |germ: &Singularity| {
        let budget = budget();
        (
            germ.spectral_pairs(&budget).unwrap(),
            germ.polar_quotients(&budget).unwrap(),
            germ.arnold_class(&budget).unwrap(),
        )
    };
    for (text, germ) in samples(40) {
        let saved = common::resolve(&text).to_json(&budget()).unwrap();
        let saved = Cluster::from_json(&saved, &budget()).unwrap();
        let bare = germ.topology().singular_points(&budget()).unwrap();
        for other in [
            germ.topology().singularity(&budget()),
            saved.singularity(&budget()),
            bare.singularity(&budget()),
        ] {
            assert_eq!(summary(&other.unwrap()), summary(&germ), "{text}");
        }
    }
    let generic = common::resolve("y^3, x^7").singularity(&budget()).unwrap();
    assert_eq!(summary(&generic), summary(&germ("y^3 - x^7")));
    let own = common::resolve("y^3 - x^7 + x^5*y").singularity(&budget());
    assert_eq!(own.unwrap().tjurina_number(&budget()).unwrap(), 11);
}
