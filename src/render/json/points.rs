//! The list of a cluster's points, which is most of most answers. Its pieces are copied at fixed
//! lengths, which takes no call.

use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::{Error, Result};

/// No point takes more room, with what is copied beyond its end.
const ROOM: usize = 160;
const BATCH: usize = 1 << 10;

struct Batch {
    bytes: [u8; BATCH + ROOM],
    length: usize,
}

impl Batch {
    #[inline(always)]
    fn text(&mut self, text: &[u8]) {
        self.bytes[self.length..][..text.len()].copy_from_slice(text);
        self.length += text.len();
    }

    #[inline(always)]
    fn integer(&mut self, n: i64) {
        let Ok(n @ ..100_000_000) = u64::try_from(n) else {
            return self.text(itoa::Buffer::new().format(n).as_bytes());
        };
        // The eight digits side by side in a word, by halving the groups of digits twice.
        let fours = (n / 10_000) | ((n % 10_000) << 32);
        let high = (fours.wrapping_mul(10_486) >> 20) & 0x7f_0000_007f;
        let twos = high | (fours.wrapping_sub(high.wrapping_mul(100)) << 16);
        let high = (twos.wrapping_mul(103) >> 10) & 0x000f_000f_000f_000f;
        let digits = high | (twos.wrapping_sub(high.wrapping_mul(10)) << 8);
        let zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
        self.text(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes());
        self.length -= zeros;
    }

    fn empty_into(&mut self, json: &mut String) -> Result<()> {
        let bytes = &self.bytes[..std::mem::take(&mut self.length)];
        json.push_str(std::str::from_utf8(bytes).map_err(Error::internal)?);
        Ok(())
    }
}

/// Appends each point and a comma.
pub(super) fn write(cluster: &Cluster, json: &mut String, budget: &Budget) -> Result<()> {
    let mut batch = Batch {
        bytes: [0; BATCH + ROOM],
        length: 0,
    };
    let (multiplicities, values) = (cluster.multiplicities(), cluster.values());
    for (members, orbit) in cluster.orbits().zip(0..) {
        for p in members {
            let proximity = cluster.proximities()[p];
            batch.text(br#"{"proximate_to":["#);
            if let Some(parent) = proximity.parent() {
                batch.integer(parent.index() as i64);
            }
            if let Some(other) = proximity.other() {
                batch.text(b",");
                batch.integer(other.index() as i64);
            }
            batch.text(br#"],"multiplicity":"#);
            batch.integer(multiplicities[p]);
            batch.text(br#","value":"#);
            batch.integer(values[p]);
            batch.text(br#","orbit":"#);
            batch.integer(orbit);
            batch.text(b"},");
            if batch.length > BATCH {
                budget.spend(BATCH / 2)?;
                batch.empty_into(json)?;
            }
        }
    }
    batch.empty_into(json)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_are_written_as_the_standard_library_writes_them() {
        let powers = (0..19).flat_map(|k| [-1, 0, 1].map(|step| 10i64.pow(k) + step));
        let groups = (0..10_000).map(|n| 10_001 * n);
        for n in powers.chain(groups).chain([-1, i64::MIN, i64::MAX]) {
            let (bytes, mut json) = ([0; BATCH + ROOM], String::new());
            let mut batch = Batch { bytes, length: 0 };
            batch.integer(n);
            batch.empty_into(&mut json).unwrap();
            assert_eq!(json, n.to_string());
        }
    }
}
