//! The list of a cluster's points, which is most of most answers. Its pieces are copied at fixed
//! lengths, which takes no call.

use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::{Error, Result};

const BATCH: usize = 1 << 10;

/// The digits of the numbers below 1000, and in the last byte how many they are.
static SHORT: [[u8; 4]; 1000] = {
    let (mut table, mut n) = ([[0; 4]; 1000], 0);
    while n < 1000 {
        let [a, b, c] = [n / 100, n / 10 % 10, n % 10];
        let [a, b, c] = [b'0' + a as u8, b'0' + b as u8, b'0' + c as u8];
        table[n] = match n {
            ..10 => [c, 0, 0, 1],
            10..100 => [b, c, 0, 2],
            _ => [a, b, c, 3],
        };
        n += 1;
    }
    table
};

/// The room for one point. It takes fewer than 256 bytes, so no place needs a check.
struct Entry<'a> {
    bytes: &'a mut [u8; ROOM],
    length: u8,
}

const ROOM: usize = 256 + 32;

impl Entry<'_> {
    #[inline(always)]
    fn put(&mut self, bytes: &[u8], kept: usize) {
        self.bytes[self.length.into()..][..bytes.len()].copy_from_slice(bytes);
        self.length = self.length.wrapping_add(kept as u8);
    }

    #[inline(always)]
    fn text(&mut self, text: &[u8]) {
        self.put(text, text.len());
    }

    #[inline(always)]
    fn integer(&mut self, n: i64) {
        let short = |n: i64| &SHORT[n as usize];
        match n {
            0..1000 => self.put(short(n), short(n)[3].into()),
            1000..1_000_000 => {
                self.put(short(n / 1000), short(n / 1000)[3].into());
                self.text(&[n / 100 % 10, n / 10 % 10, n % 10].map(|digit| b'0' | digit as u8));
            }
            _ => self.text(itoa::Buffer::new().format(n).as_bytes()),
        }
    }
}

/// Appends each point and a comma.
pub(super) fn write(cluster: &Cluster, json: &mut String, budget: &Budget) -> Result<()> {
    let (mut batch, mut length) = ([0; BATCH + ROOM], 0);
    let mut append = |bytes: &[u8]| {
        json.push_str(simdutf8::basic::from_utf8(bytes).map_err(Error::internal)?);
        budget.spend(BATCH / 2)
    };
    let weights = cluster.multiplicities().iter().zip(cluster.values());
    let (mut orbits, mut orbit, mut orbit_end) = (cluster.orbits(), -1, 0);
    for (p, (proximity, (&multiplicity, &value))) in
        cluster.proximities().iter().zip(weights).enumerate()
    {
        if p == orbit_end {
            (orbit, orbit_end) = (orbit + 1, orbits.next().map_or(0, |members| members.end));
        }
        let Some(bytes) = batch[length..].first_chunk_mut() else {
            return Err(Error::internal("a point has no room"));
        };
        let mut entry = Entry { bytes, length: 0 };
        entry.text(br#"{"proximate_to":["#);
        if let Some(parent) = proximity.parent() {
            entry.integer(parent.index() as i64);
        }
        if let Some(other) = proximity.other() {
            entry.text(b",");
            entry.integer(other.index() as i64);
        }
        entry.text(br#"],"multiplicity":"#);
        entry.integer(multiplicity);
        entry.text(br#","value":"#);
        entry.integer(value);
        entry.text(br#","orbit":"#);
        entry.integer(orbit);
        entry.text(b"},");
        length += usize::from(entry.length);
        if length > BATCH {
            append(&batch[..std::mem::take(&mut length)])?;
        }
    }
    append(&batch[..length])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_are_written_as_the_standard_library_writes_them() {
        let powers = (0..19).flat_map(|k| [-1, 0, 1].map(|step| 10i64.pow(k) + step));
        for n in powers.chain(0..12_000).chain([-1, i64::MIN, i64::MAX]) {
            let bytes = &mut [0; ROOM];
            let mut entry = Entry { bytes, length: 0 };
            entry.integer(n);
            assert_eq!(
                &entry.bytes[..entry.length.into()],
                n.to_string().as_bytes()
            );
        }
    }
}
