//! Stable sorts that return a permutation: the indices of the items, in sorted order.

/// Turns each count into the sum of those up to it.
#[inline(never)]
pub fn running_sums(counts: &mut [u32]) {
    let mut sum = 0;
    for count in counts {
        sum += *count;
        *count = sum;
    }
}

/// The indices of some small keys, the largest key first. It is a counting sort, so its time is
/// linear in the number of keys and in the largest.
#[inline(never)]
pub fn by_falling(keys: &[u32]) -> Vec<u32> {
    let largest = keys.iter().fold(0, |largest, &key| largest.max(key));
    let (mut starts, mut order) = (vec![0; largest as usize + 2], vec![0; keys.len()]);
    for &key in keys {
        starts[(largest - key) as usize + 1] += 1;
    }
    running_sums(&mut starts);
    for (index, &key) in keys.iter().enumerate() {
        let start = &mut starts[(largest - key) as usize];
        order[*start as usize] = index as u32;
        *start += 1;
    }
    order
}

/// The indices `0..len` in the order of a comparison, by a bottom-up merge sort.
#[inline(never)]
pub fn by_merging(len: usize, is_before: &dyn Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut order = Vec::from_iter(0..len);
    let mut merged = vec![0; len];
    // Each pass merges pairs of sorted runs of this length.
    let mut run = 1;
    while run < len {
        for (runs, merged) in order.chunks(2 * run).zip(merged.chunks_mut(2 * run)) {
            let middle = run.min(runs.len());
            let (mut left, mut right) = (0, middle);
            for index in merged {
                let is_right =
                    left == middle || right < runs.len() && is_before(runs[right], runs[left]);
                *index = runs[if is_right { right } else { left }];
                (left, right) = (left + usize::from(!is_right), right + usize::from(is_right));
            }
        }
        std::mem::swap(&mut order, &mut merged);
        run *= 2;
    }
    order
}

/// A stable sort by [`by_merging`], which adds next to no code for each type.
pub fn sort<T>(items: &mut [T], is_before: impl Fn(&T, &T) -> bool) {
    let mut order = by_merging(items.len(), &|a, b| is_before(&items[a], &items[b]));
    // The permutation is applied cycle by cycle. An index that is done points to itself.
    for start in 0..items.len() {
        let mut at = start;
        while order[at] != start {
            let from = std::mem::replace(&mut order[at], at);
            items.swap(at, from);
            at = from;
        }
        order[at] = at;
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng, rngs::SmallRng};

    use super::*;

    #[test]
    fn all_orders_are_those_of_a_stable_sort() {
        let random = &mut SmallRng::seed_from_u64(1);
        for len in 0..70 {
            let keys = Vec::from_iter((0..len).map(|_| random.random_range(0..9)));
            let mut sorted = Vec::from_iter(0..len);
            sorted.sort_by_key(|&index| std::cmp::Reverse(keys[index]));
            assert_eq!(by_merging(len, &|a, b| keys[a] > keys[b]), sorted);
            let mut indices = Vec::from_iter(0..len);
            sort(&mut indices, |&a, &b| keys[a] > keys[b]);
            assert_eq!(indices, sorted);
            assert!(by_falling(&keys).into_iter().map(|index| index as usize).eq(sorted));
        }
    }
}
