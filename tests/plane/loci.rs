//! Base loci and intersections.

use basepoints::{Diagram, Limit, Limits, PictureFormat, PictureOptions};

use super::*;

#[test]
fn bezouts_theorem_holds_on_both_complete_surfaces() {
    let (budget, mut cases) = (&Budget::default(), 0);
    for (mut rng, field) in seeded(210).zip(FIELDS.iter().cycle()) {
        let [d, e] = [(); 2].map(|()| rng.random_range(1..=4));
        let [f, g, h] = [d, e, 1].map(|degree| polynomial(field, degree, &mut rng));
        // Products and powers make tangencies, and several points with one abscissa.
        let (text, total) = match rng.random_range(0..3) {
            0 => (format!("({f})*({h})^2, {g}"), (d + 2) * e),
            _ => (format!("{f}, {g}"), d * e),
        };
        let curves = forms_over(field, &text);
        let sum = |surface| {
            let points = curves.intersection_points(surface, budget)?;
            for (place, multiplicity) in &points {
                let germ = place.germ(budget)?.base_points(budget)?;
                assert_same(&germ, place.shape(), &text);
                assert_eq!(
                    germ.hilbert_samuel_multiplicity(budget)?,
                    Some(*multiplicity)
                );
            }
            let each = points
                .iter()
                .map(|(place, n)| place.conjugates() as i64 * n);
            Ok::<i64, basepoints::Error>(each.sum())
        };
        match sum(None) {
            Err(error) => assert_eq!(error.kind(), ErrorKind::Undefined, "{text}: {error}"),
            Ok(found) => {
                assert_eq!(found, i64::from(total), "{text} over {field}");
                let degree = |k, variable: usize| {
                    let terms = curves.affine().terms(k).unwrap();
                    i64::from(terms.iter().map(|term| term.1[variable]).max().unwrap())
                };
                let mixed = degree(0, 0) * degree(1, 1) + degree(0, 1) * degree(1, 0);
                assert_eq!(sum(P1XP1), Ok(mixed), "{text} over {field}");
                cases += 1;
            }
        }
    }
    assert!(cases > 150);
}

#[test]
fn each_surface_has_its_own_points_at_infinity() {
    let places = |text, surface| {
        texts(
            forms(text)
                .base_locus(surface, &Budget::default())
                .unwrap()
                .places(),
        )
    };
    assert_eq!(places("x*y - 1, x - 2", None), ["(2, 1/2)"]);
    assert_eq!(
        places("x*y - 1, x - 2", PROJECTIVE),
        ["(2 : 1/2 : 1)", "(1 : 0 : 0)", "(0 : 1 : 0)"]
    );
    assert_eq!(
        places("x*y - 1, x - 2", P1XP1),
        ["(2, 1/2)", "(0, infinity)"]
    );
    assert_eq!(places("x + y, 1", P1XP1), ["(infinity, infinity)"]);
    assert_eq!(
        places("x^2 + y^2, z^2", None),
        ["(1 : r : 0), where 1 + r^2 = 0"]
    );
}

#[test]
fn a_fixed_curve_brings_its_singular_points() {
    let budget = &Budget::default();
    let locus = forms("z^2*x*(x - z), z^2*x*(y - z)")
        .base_locus(None, budget)
        .unwrap();
    assert_eq!(locus.fixed_curve().to_string(), "x*z^2");
    assert_eq!(texts(locus.places()), ["(1 : 1 : 1)", "(0 : 1 : 0)"]);
    assert_eq!(locus.places()[1].shape().multiplicities(), [3]);
    assert_eq!(
        locus.moving_system(budget).unwrap().unwrap().class,
        [1, -1, 0]
    );
}

#[test]
fn a_general_member_has_its_components_and_genus() {
    let budget = &Budget::default();
    let member = |text, surface| {
        let locus = forms(text).base_locus(surface, budget).unwrap();
        let system = locus.moving_system(budget).unwrap().unwrap();
        (
            system.self_intersection,
            system.components.unwrap(),
            system.genus.unwrap(),
        )
    };
    assert_eq!(member("y^2 - x^3 - x, 1", PROJECTIVE), (0, 1, 1));
    assert_eq!(member("(y^2 - x^3 - x)^2, 1", PROJECTIVE), (0, 2, 1));
    assert_eq!(member("x^3 - y^3, x*y^2", PROJECTIVE), (0, 3, 0));
    assert_eq!(member("y^2 - x^5, 1", P1XP1), (0, 1, 2));
    assert_eq!(member("x^4, y^4, 1", PROJECTIVE), (16, 1, 3));
    let of_two_degrees = forms("x, y^2 - z^2").base_locus(None, budget).unwrap();
    assert_eq!(of_two_degrees.moving_system(budget), Ok(None));
}

#[test]
fn exceptional_curves_meet_as_in_each_cluster_and_obey_adjunction() {
    let budget = &Budget::default();
    for surface in [PROJECTIVE, P1XP1] {
        let locus = forms("(y^2 - 2)^2 - x^3, x^2*y")
            .base_locus(surface, budget)
            .unwrap();
        let found = locus.blown_up_surface(budget).unwrap();
        let rank = found.class.len();
        let product = |a: &[i64], b: &[i64]| -> i64 {
            let entries = found.intersection_form.iter().enumerate();
            entries
                .map(|(k, entry)| a[k / rank] * entry * b[k % rank])
                .sum()
        };
        let canonical = &found.canonical_class;
        assert_eq!(product(canonical, canonical), 10 - rank as i64);
        let system = locus.moving_system(budget).unwrap().unwrap();
        assert_eq!(
            product(&found.class, &found.class),
            system.self_intersection
        );
        assert_eq!(
            product(&found.class, canonical),
            2 * system.genus.unwrap() - 2
        );
        let mut curves = found.exceptional_curves.chunks(rank);
        for place in locus
            .places()
            .iter()
            .flat_map(|place| vec![place; place.conjugates()])
        {
            let own: Vec<_> = curves.by_ref().take(place.shape().len()).collect();
            let products = own.iter().flat_map(|a| own.iter().map(|b| product(a, b)));
            assert!(products.eq(place.shape().intersection_matrix(budget).unwrap()));
            assert!(
                own.iter()
                    .all(|e| product(e, e) + product(e, canonical) == -2)
            );
        }
        assert_eq!(curves.next(), None);
    }
}

#[test]
fn a_local_operation_can_be_asked_of_a_place() {
    let budget = &Budget::default();
    for field in ["QQ", "a^2 + 1", "GF(3)[a]/(a^2 + 1)"] {
        let locus = forms_over(field, "(x^3 - x - 1)^3, (y^2 - x)^2")
            .base_locus(None, budget)
            .unwrap();
        assert_eq!(
            locus.places().iter().map(Place::conjugates).sum::<usize>(),
            6
        );
        for place in locus.places() {
            let cluster = place.cluster(budget).unwrap();
            assert_eq!(
                cluster
                    .log_canonical_threshold(budget)
                    .unwrap()
                    .unwrap()
                    .to_string(),
                "5/6"
            );
            let closure = place
                .germ(budget)
                .unwrap()
                .integral_closure(budget)
                .unwrap();
            assert_same(&closure.base_points(budget).unwrap(), cluster, field);
            let saved = Cluster::from_json(&cluster.to_json(budget).unwrap(), budget).unwrap();
            assert_same(&saved, cluster, field);
        }
    }
}

#[test]
fn a_large_orbit_of_simple_points_still_imposes_its_conditions() {
    let budget = &Budget::default();
    let locus = forms("x^5 + x*y + 2*y^4 - 1, y^5 + x^3*y - 3*x + 2")
        .base_locus(None, budget)
        .unwrap();
    assert_eq!(
        locus
            .places()
            .iter()
            .map(Place::conjugates)
            .collect::<Vec<_>>(),
        [25]
    );
    let saved = locus.places()[0]
        .cluster(budget)
        .unwrap()
        .to_json(budget)
        .unwrap();
    let cluster = Cluster::from_json(&saved, budget).unwrap();
    let pencil = LinearSystem::through(&[&cluster], &[5], budget).unwrap();
    assert_eq!((pencil.dimension(), pencil.superabundance()), (1, 6));
}

#[test]
fn one_picture_has_every_place() {
    let budget = &Budget::default();
    let locus = forms("y^2 - x^3, x^2*y - x*y")
        .base_locus(PROJECTIVE, budget)
        .unwrap();
    let points: usize = locus.places().iter().map(|place| place.shape().len()).sum();
    let mut options = PictureOptions::default();
    options.custom_labels = Some((0..points).map(|k| format!("label{k}.")).collect());
    for &format in PictureFormat::ALL {
        options.format = format;
        let picture = Place::picture(locus.places(), &options, budget).unwrap();
        let mut words = options.custom_labels.clone().unwrap();
        words.extend(["(0 : 0 : 1)".into(), "(0 : 1 : 0)".into()]);
        assert!(
            words.iter().all(|word| picture.matches(word).count() == 1),
            "{picture}"
        );
    }
    assert!(Place::picture(&locus.places()[1..], &options, budget).is_err());
    (options.custom_labels, options.diagram) = (None, Diagram::Enriques);
    options.format = PictureFormat::Svg;
    assert!(
        Place::picture(&[], &options, budget)
            .unwrap()
            .contains("no base points")
    );
}

#[test]
fn what_has_no_answer_is_refused_with_the_reason() {
    let budget = &Budget::default();
    let said = |error: basepoints::Error| error.message().to_owned();
    let meeting = |text| said(forms(text).intersection_points(None, budget).unwrap_err());
    assert!(meeting("x*(y - 1), x^2").ends_with("both contain x"));
    assert!(meeting("x*z, y*z").ends_with("both contain z"));
    assert!(meeting("x, y, x + y").contains("not 3"));
    assert!(meeting("x, 0").contains("generator 2"));
    assert_eq!(
        forms("0").base_locus(None, budget).unwrap_err().kind(),
        ErrorKind::ZeroIdeal
    );
    assert!(said(forms("x, y, z").base_locus(P1XP1, budget).unwrap_err()).contains("p1xp1"));
    let mut limits = Limits::default();
    limits.set(Limit::Degree, 6).unwrap();
    let refusal = forms("x^7, y")
        .base_locus(None, &Budget::new(limits))
        .unwrap_err();
    assert!(said(refusal).contains("`degree`"));
}

#[test]
fn a_long_elimination_reports_its_stage_and_stops() {
    let pencil = forms("(x + y + 1)^200 + y, (x - y + 2)^200 + x");
    let budget =
        Budget::default().observed_by(|progress| progress.stage != "eliminating a variable");
    assert_eq!(
        pencil.base_locus(None, &budget).unwrap_err().kind(),
        ErrorKind::Interrupted
    );
}
