//! Ideals made of the library's own primes, evaluation points and word boundaries, which are the
//! inputs that a modular algorithm is most likely to get wrong or to loop on.
//!
//! `BASEPOINTS_CASES` sets the number of ideals.

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::polynomial::first_choices;
use crate::{Budget, Cluster, ErrorKind, Ideal, Limit, Limits, Method, Ring};

/// Thousands of times what a case takes.
const DEADLINE_MS: u64 = 60_000;

fn resolve(ring: &Ring, text: &str, method: Method) -> Option<Cluster> {
    let mut limits = Limits::default();
    limits.set(Limit::Deadline, DEADLINE_MS).unwrap();
    let budget = Budget::new(limits);
    match Ideal::parse(ring, text, &budget).and_then(|ideal| ideal.base_points_by(method, &budget))
    {
        Err(error) if error.kind() == ErrorKind::ZeroIdeal => None,
        Err(error) => panic!("{text} in {ring:?} by {method:?}: {error}"),
        Ok(cluster) => Some(cluster),
    }
}

struct Draw<'a> {
    rng: ChaCha8Rng,
    primes: &'a [u64],
    points: &'a [u64],
    has_generator: bool,
    has_long_contact: bool,
}

impl Draw<'_> {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        *choices.choose(&mut self.rng).unwrap()
    }

    fn ring(&mut self) -> Ring {
        let (p, q) = (self.primes[0], self.pick(self.primes));
        // Ramified at a prime, not maximal there, or with a zero divisor that is easy to meet.
        let field = match self.rng.random_range(0..14) {
            0 => format!("a^2 - {q}"),
            1 => format!("a^3 - {p}*{q}"),
            2 => format!("a^2 + {q}^2"),
            3 => format!("a^2 - a + {q}"),
            4 => format!("{q}*a^2 - 2"),
            5 => self
                .pick(&[
                    "GF(2)[a]/(a^2 + a + 1)",
                    "GF(3)[a]/(a^2 + 1)",
                    "GF(9223372036854775783)[a]/(a^2 + 1)",
                ])
                .into(),
            6 => format!(
                "GF({})[a]/(a - 1)",
                self.pick(&[2, 3, 5, 4_294_967_291, 4_294_967_311u64])
            ),
            _ => return Ring::default(),
        };
        self.has_generator = true;
        Ring::new(["x", "y"], Some(&field), &Budget::default()).unwrap()
    }

    fn number(&mut self) -> String {
        let near = self.pick(&[0, 0, 0, 1, -1]);
        let centre = match self.rng.random_range(0..14) {
            0 | 1 => self.pick(self.primes).to_string(),
            2 => format!("{}*{}", self.primes[0], self.pick(self.primes)),
            3 => format!("1/{}", self.pick(self.primes)),
            4 | 5 => self.pick(self.points).to_string(),
            6 => format!("2^{}", self.pick(&[31, 32, 62, 63, 64, 127, 128])),
            7 => "3*5*7*11*13*17*19*23".into(),
            8..=10 if self.has_generator => "a".into(),
            _ => self.pick(&[1, 1, 2, 3]).to_string(),
        };
        format!("({}{centre} + ({near}))", self.pick(&["", "-"]))
    }

    /// Mostly short; otherwise beside the lengths at which the routes change their ways.
    fn contact(&mut self) -> u32 {
        match self.rng.random_range(0..24) {
            0 => {
                self.has_long_contact = true;
                self.pick(&[12, 13, 32, 33, 64, 65])
            }
            _ => self.rng.random_range(1..5),
        }
    }

    fn curve(&mut self) -> String {
        let (b, c, k) = (self.number(), self.number(), self.contact());
        let [s, t] = [(); 2].map(|()| self.pick(self.points));
        let text = match self.rng.random_range(0..10) {
            0 => "x".into(),
            1 => format!("(y - {c})"),
            2 => format!("(y - {c}*x)"),
            3 => format!("(y - {b}*x - {c}*x^{k})"),
            4 => format!("(y - x*(x - {s})*(x - {t}))"),
            5 => format!("((x - {s})*y + {c}*x)"),
            6 => format!("(y^2 + x*y + {c})"),
            7 => format!("(y^2 - {c}*x^{k})"),
            8 => format!("((y - {b}*x)^2 - {c}*x^{k})"),
            _ => format!("(y^3 + {b}*x^2*y + {c}*x^3)"),
        };
        match self.rng.random_range(0..4) {
            0 => text.replace('x', "Y").replace('y', "x").to_lowercase(),
            _ => text,
        }
    }

    fn generators(&mut self) -> String {
        let curves = [(); 4].map(|()| self.curve());
        let curves = curves.each_ref().map(String::as_str);
        let mut generators = Vec::new();
        for _ in 0..self.pick(&[1, 2, 2, 2, 3]) {
            let factors: Vec<_> = (0..self.pick(&[1, 2, 2, 3]))
                .map(|_| self.pick(&curves))
                .collect();
            generators.push(factors.join("*"));
        }
        generators.join(", ")
    }
}

#[test]
fn unlucky_ideals_agree_by_both_routes_and_in_other_coordinates() {
    let cases = std::env::var("BASEPOINTS_CASES").map_or(400, |cases| cases.parse().unwrap());
    let ([primes, points], mut with_points, mut with_fixed_part) = (first_choices(), 0, 0);
    for seed in 0..cases {
        let rng = ChaCha8Rng::seed_from_u64(seed);
        let mut draw = Draw {
            rng,
            primes: &primes,
            points: &points,
            has_generator: false,
            has_long_contact: false,
        };
        let (ring, text) = (draw.ring(), draw.generators());
        // A long contact would make the other changes dense, and the test slow.

        let [x, y] = match draw
            .rng
            .random_range(0..if draw.has_long_contact { 1 } else { 3 })
        {
            0 => ["Y".into(), format!("({}*X)", draw.pick(&primes))],
            1 => ["X".into(), format!("(Y + {}*X)", draw.number())],
            _ => ["(Y + X)".into(), format!("(X + {}*Y^2)", draw.number())],
        };
        let changed = text.replace('x', &x).replace('y', &y).to_lowercase();
        let found = [
            (&text, Method::BlowUp),
            (&text, Method::Puiseux),
            (&changed, Method::BlowUp),
        ]
        .map(|(text, method)| {
            let cluster = resolve(&ring, text, method)?;
            Some((
                cluster.proximities().to_vec(),
                cluster.values().to_vec(),
                cluster.orbits().collect::<Vec<_>>(),
                cluster.fixed_branches().to_vec(),
            ))
        });
        assert_eq!(found[0], found[1], "seed {seed}: {text}");
        assert_eq!(found[0], found[2], "seed {seed}: {changed}");
        if let Some((points, .., branches)) = &found[0] {
            with_points += u64::from(!points.is_empty());
            with_fixed_part += u64::from(!branches.is_empty());
        }
    }
    assert!(with_points > cases / 3 && with_fixed_part > cases / 5);
}

#[test]
fn a_ramified_prime_and_an_unlucky_point_are_left_behind() {
    let [primes, points] = first_choices();
    let is_one_smooth_branch = |ring: &Ring, text: &str, factor: &str| {
        for method in [Method::BlowUp, Method::Puiseux] {
            let cluster = resolve(ring, text, method).unwrap();
            assert_eq!((cluster.len(), cluster.fixed_branches().len()), (0, 1));
            assert!(
                cluster
                    .fixed_factors()
                    .unwrap()
                    .0
                    .to_string()
                    .starts_with(factor)
            );
        }
    };
    for p in primes {
        let ring = Ring::new(["x", "y"], Some(&format!("a^2 - {p}")), &Budget::default());
        is_one_smooth_branch(&ring.unwrap(), "(y+x)*(y^2+x*y+a)", "");
    }
    for t in points.into_iter().chain([11_400_714_819_323_198_485]) {
        is_one_smooth_branch(&Ring::default(), &format!("x*(y-x), x*(y-{t})"), "x");
    }
}
