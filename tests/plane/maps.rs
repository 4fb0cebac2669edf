//! Birational maps of the plane.

use super::*;

#[test]
fn compositions_of_quadratic_maps_obey_noether_and_are_recovered_from_their_base_points() {
    let (budget, mut infinitely_near) = (&Budget::default(), 0);
    for (mut rng, field) in seeded(56).zip(FIELDS.iter().cycle()) {
        let mut map = quadratic_map(field, &mut rng);
        for _ in 0..rng.random_range(1..=2) {
            let next = quadratic_map(field, &mut rng);
            let composed: Vec<_> = next.iter().map(|f| substituted(f, &map)).collect();
            map = cancelled(field, &composed);
        }
        let net = forms_over(field, &map.join(", "));
        let locus = net.base_locus(None, budget).unwrap();
        let weights = locus
            .homaloidal_type(budget)
            .unwrap()
            .expect("it is birational");
        let (d, multiplicities) = (weights[0], &weights[1..]);
        assert_eq!(multiplicities.iter().sum::<i64>(), 3 * d - 3, "{net}");
        assert_eq!(multiplicities.iter().map(|e| e * e).sum::<i64>(), d * d - 1);
        infinitely_near += usize::from(multiplicities.len() > locus.places().len());
        if d == 1 {
            continue;
        }
        let found = LinearSystem::through(&clusters(locus.places()), &[d as u64], budget).unwrap();
        assert_eq!((found.dimension(), found.superabundance()), (2, 0), "{net}");
        // Two nets span a system of self-intersection 1 only if they are the same.
        let both = forms_over(field, &format!("{}, {}", net.affine(), found.basis()));
        let together = both.base_locus(PROJECTIVE, budget).unwrap();
        let system = together.moving_system(budget).unwrap().unwrap();
        assert_eq!(
            (system.class[0], system.self_intersection),
            (d, 1),
            "{net} over {field}"
        );
    }
    assert!(infinitely_near > 10);
}

#[test]
fn the_iterates_of_a_map_with_confined_singularities_are_birational() {
    let budget = &Budget::default();
    let mut map: Vec<String> = ["x", "y", "z"].map(Into::into).into();
    for degree in [3, 9, 27] {
        let next = ["y^3", "y^3 - x*y^2 + z^3", "y^2*z"].map(|f| substituted(f, &map));
        map = cancelled("QQ", &next);
        let locus = forms(&map.join(", ")).base_locus(None, budget).unwrap();
        assert_eq!(locus.homaloidal_type(budget).unwrap().unwrap()[0], degree);
    }
}

#[test]
fn other_nets_are_not_birational() {
    let budget = &Budget::default();
    for (field, text, degree) in [
        ("QQ", "x^2, y^2, z^2", 4),
        ("QQ", "x^2, y^2, x*z", 2),
        ("QQ", "x*z, y*z, x*z + y*z", 0),
        ("GF(2)", "x^2, y*z, z^2", 2),
    ] {
        let locus = forms_over(field, text).base_locus(None, budget).unwrap();
        assert!(locus.is_plane_map());
        assert_eq!(locus.homaloidal_type(budget), Ok(None));
        assert_eq!(
            locus
                .moving_system(budget)
                .unwrap()
                .unwrap()
                .self_intersection,
            degree
        );
    }
}
