//! Seeded random numbers that are the same on every platform.

use num_bigint::BigUint;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::Count;

/// Returns one of the independent streams of a seed.
pub(crate) fn stream(seed: u32, index: u32) -> ChaCha8Rng {
    let mut random = ChaCha8Rng::seed_from_u64(seed.into());
    random.set_stream(index.into());
    random
}

/// Draws a number uniformly below `bound`, by rejection. The bound must not be zero.
pub(crate) fn below(random: &mut ChaCha8Rng, bound: &Count) -> Count {
    let bound = bound.to_big();
    let words = bound.bits().div_ceil(32);
    loop {
        let digits = (0..words).map(|_| random.next_u32()).collect();
        let drawn = BigUint::new(digits) >> (32 * words - bound.bits());
        if drawn < bound {
            return Count::from_big(drawn);
        }
    }
}

/// Hashes a word. The canonical texts of motifs depend on it, so it must never change.
#[inline]
pub(crate) fn mix(value: u64) -> u64 {
    let value = (value ^ value >> 31).wrapping_add(0x9e37_79b9).wrapping_mul(0xd6e8_feb8_6659_fd93);
    (value ^ value >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93)
}
