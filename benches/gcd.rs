//! The gcd of dashu, which the library computes with, beside num-bigint's: `cargo bench --bench gcd`.

use std::hint::black_box;
use std::time::{Duration, Instant};

use dashu_base::Gcd;
use dashu_int::UBig;
use num_bigint::BigUint;
use num_integer::Integer;
use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// The best of several runs, since other work only ever adds time.
fn seconds<T>(pairs: &[[T; 2]], gcd: impl Fn(&T, &T) -> T) -> f64 {
    let run = |_| {
        let start = Instant::now();
        pairs.iter().for_each(|[a, b]| drop(black_box(gcd(a, b))));
        start.elapsed()
    };
    (0..15)
        .map(run)
        .min()
        .unwrap_or(Duration::MAX)
        .as_secs_f64()
}

fn main() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for bits in [256, 1024, 4096, 16384] {
        let mut random = |()| {
            let mut bytes = vec![0; bits / 8];
            rng.fill_bytes(&mut bytes);
            bytes
        };
        let pairs: Vec<_> = (0..16384 / bits)
            .map(|_| [(); 2].map(&mut random))
            .collect();
        let ours: Vec<_> = (pairs.iter())
            .map(|pair| pair.each_ref().map(|n| UBig::from_le_bytes(n)))
            .collect();
        let theirs: Vec<_> = (pairs.iter())
            .map(|pair| pair.each_ref().map(|n| BigUint::from_bytes_le(n)))
            .collect();
        let ratio = seconds(&theirs, Integer::gcd) / seconds(&ours, |a, b| Gcd::gcd(a, b));
        println!("{bits:6} bits: dashu's gcd is {ratio:.1} times as fast as num-bigint's");
    }
}
