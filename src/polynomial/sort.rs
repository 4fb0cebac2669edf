//! Sorting by an exponent or a level, of which there are seldom many more than there are terms.

use std::cmp::Ordering;

use smallvec::SmallVec;

/// The indices of the `keys` in the order in which these ascend. Equal keys keep their order.
pub(crate) fn ascending_order(keys: &[u64]) -> Vec<u32> {
    if keys.is_sorted() {
        return (0..keys.len() as u32).collect();
    }
    let bounds = |(least, greatest): (u64, u64), &key: &u64| (least.min(key), greatest.max(key));
    let (least, greatest) = keys.iter().fold((u64::MAX, 0), bounds);
    if greatest.wrapping_sub(least) > 8 * keys.len() as u64 {
        let mut pairs: Vec<_> = keys.iter().copied().zip(0..).collect();
        pairs.sort_unstable();
        return pairs.into_iter().map(|(_, index)| index).collect();
    }
    // The place at which each key goes on.
    let mut places =
        SmallVec::<[u32; 128]>::from_elem(0, greatest.wrapping_sub(least) as usize + 1);
    let (mut order, places) = (Vec::from_iter(0..keys.len() as u32), &mut places[..]);
    for key in keys {
        let count = &mut places[key.wrapping_sub(least) as usize];
        *count = count.wrapping_add(1);
    }
    (places.iter_mut()).fold(0u32, |start, place| {
        start.wrapping_add(std::mem::replace(place, start))
    });
    for (index, key) in keys.iter().enumerate() {
        let place = &mut places[key.wrapping_sub(least) as usize];
        order[*place as usize] = index as u32;
        *place = place.wrapping_add(1);
    }
    order
}

/// A stable sort.
pub(crate) fn sort_by_level<T>(items: &mut [T], level: impl Fn(&T) -> u64) {
    if items.len() <= 12 {
        for mut k in 1..items.len() {
            let own = level(&items[k]);
            while k > 0 && level(&items[k - 1]) > own {
                items.swap(k - 1, k);
                k -= 1;
            }
        }
    } else if !items.is_sorted_by_key(&level) {
        let levels: Vec<_> = items.iter().map(level).collect();
        permute(items, ascending_order(&levels));
    }
}

/// A stable sort for short lists. The standard one would be compiled again for each kind of field.
pub(crate) fn sort_with<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    fn order_by(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<u32> {
        let mut order: Vec<_> = (0..count as u32).collect();
        order.sort_by(|&a, &b| compare(a as usize, b as usize));
        order
    }
    if items.len() > 1 {
        let order = order_by(items.len(), &|a, b| compare(&items[a], &items[b]));
        permute(items, order);
    }
}

/// Brings the item `order[k]` to the place k, one cycle at a time.
fn permute<T>(items: &mut [T], mut order: Vec<u32>) {
    for start in 0..items.len() {
        let mut place = start;
        while let source = std::mem::replace(&mut order[place], place as u32) as usize
            && source != start
        {
            items.swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    #[test]
    fn it_agrees_with_the_standard_sort() {
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for length in 0..60 {
            for range in [0..1, 5..40, 0..u64::MAX, u64::MAX - 9..u64::MAX] {
                let item = |index| (rng.random_range(range.clone()), index);
                let mut items: Vec<_> = (0..length).map(item).collect();
                let mut expected = items.clone();
                expected.sort_unstable();
                let mut compared = items.clone();
                super::sort_by_level(&mut items, |item| item.0);
                super::sort_with(&mut compared, |a, b| a.0.cmp(&b.0));
                assert_eq!([&items, &compared], [&expected; 2]);
            }
        }
    }
}
