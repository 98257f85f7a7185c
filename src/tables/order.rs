//! Sorting by counting.

/// Turns each count into the sum of those up to it.
#[inline(never)]
pub(crate) fn running_sums(counts: &mut [u32]) {
    let mut sum = 0;
    for count in counts {
        sum += *count;
        *count = sum;
    }
}

/// The places of some small keys, by falling key. Those of equal keys keep their order.
#[inline(never)]
pub(crate) fn by_falling(keys: &[u32]) -> Vec<u32> {
    let largest = keys.iter().fold(0, |largest, &key| largest.max(key));
    let (mut starts, mut order) = (vec![0; largest as usize + 2], vec![0; keys.len()]);
    for &key in keys {
        starts[(largest - key) as usize + 1] += 1;
    }
    running_sums(&mut starts);
    for (place, &key) in keys.iter().enumerate() {
        let start = &mut starts[(largest - key) as usize];
        order[*start as usize] = place as u32;
        *start += 1;
    }
    order
}

#[cfg(test)]
mod tests {
    #[test]
    fn equal_keys_keep_their_order() {
        assert_eq!(super::by_falling(&[2, 0, 5, 2, 5]), [2, 4, 0, 3, 1]);
        assert!(super::by_falling(&[]).is_empty());
    }
}
