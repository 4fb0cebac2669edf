//! The inner loops modulo a short prime, compiled also for the vector instructions that the
//! processor may turn out to have. Sums are reduced by the caller, once.

use multiversion::multiversion;

/// The primes that these loops serve are below this.
pub(super) const SHORT: u64 = 1 << 24;
/// So many products can be added up.
pub(super) const MOST_TERMS: usize = 1 << 16;
const LANES: usize = 8;

#[inline(always)]
fn times(a: u64, b: u64) -> u64 {
    u64::from(a as u32).wrapping_mul(u64::from(b as u32))
}

/// Appends the coefficients of `a * b` from `first` on, until `sums` has `count` or a few more.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn convolve(a: &[u64], b: &[u64], first: usize, count: usize, sums: &mut Vec<u64>) {
    let mut padded = Vec::with_capacity(b.len() + 2 * LANES);
    padded.extend([0; LANES]);
    padded.extend_from_slice(b);
    padded.extend([0; LANES]);
    for start in (first..first + count).step_by(LANES) {
        let (low, high) = ((start + 1).saturating_sub(b.len()), start + LANES);
        let mut lanes = [0u64; LANES];
        if let Some(factors) = a.get(low..high.min(a.len())) {
            let windows = padded[..high + LANES - low].windows(LANES).rev();
            for (&factor, window) in factors.iter().zip(windows) {
                for j in 0..LANES {
                    lanes[j] = lanes[j].wrapping_add(times(factor, window[j]));
                }
                // It keeps the compiler from vectorising across the factors.
                std::hint::black_box(());
            }
        }
        sums.extend(lanes);
    }
}

/// `sums += Σ factor * row`.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn combine(rows: &[Vec<u64>], factors: &[u64], sums: &mut [u64]) {
    for (row, &factor) in rows.iter().zip(factors) {
        for (sum, &c) in sums.iter_mut().zip(row) {
            *sum = sum.wrapping_add(times(c, factor));
        }
    }
}

/// `sum / 2^32` modulo `p`, whose `inverse` is that modulo 2^32. The sum is below `p * 2^32`.
#[inline(always)]
fn shrunk(sum: u64, p: u64, inverse: u64) -> u64 {
    let difference = (sum.wrapping_sub(times(times(sum, inverse), p)) >> 32) as u32;
    difference.min(difference.wrapping_add(p as u32)).into()
}

/// `a[k] = (u a[k] + v b[k + 1] + w b[k]) / 2^32`.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn eliminate(a: &mut [u64], b: &[u64], factors: [u64; 3], p: u64, inverse: u64) {
    let [u, v, w] = factors;
    for ((a, &below), &level) in a.iter_mut().zip(b).zip(&b[1..]) {
        let sum = (times(u, *a).wrapping_add(times(v, level))).wrapping_add(times(w, below));
        *a = shrunk(sum, p, inverse);
    }
}

/// The same on short vectors, where the factors are matrices by columns.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn eliminate_by_matrices<const N: usize>(
    a: &mut [[u64; N]],
    b: &[[u64; N]],
    matrices: &[[[u64; N]; N]; 3],
    p: u64,
    inverse: u64,
) {
    let [u, v, w] = *matrices;
    for ((a, below), level) in a.iter_mut().zip(b).zip(&b[1..]) {
        let mut sums = [0u64; N];
        for j in 0..N {
            for i in 0..N {
                let sum = times(u[j][i], a[j]).wrapping_add(times(v[j][i], level[j]));
                sums[i] = (sums[i].wrapping_add(sum)).wrapping_add(times(w[j][i], below[j]));
            }
        }
        for i in 0..N {
            a[i] = shrunk(sums[i], p, inverse);
        }
    }
}
