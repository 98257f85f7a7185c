//! A buffer of the random words in a seed's ChaCha8 stream.
//!
//! An attempt to switch takes two words. In wasm the library makes them without SIMD, which takes
//! as long as the switch itself, so there four blocks are made side by side. The words are the same
//! on every platform.

use rand_chacha::ChaCha8Rng;

const WORDS: usize = 256;

pub(crate) struct RandomWords {
    source: ChaCha8Rng,
    words: [u32; WORDS],
    used: usize,
    /// The number of ChaCha blocks made so far, each of 16 words.
    blocks: u64,
}

impl RandomWords {
    /// Takes a stream from which nothing has been drawn.
    pub fn new(source: ChaCha8Rng) -> Self {
        Self { source, words: [0; WORDS], used: WORDS, blocks: 0 }
    }

    #[inline(always)]
    pub fn word(&mut self) -> u32 {
        if self.used >= WORDS {
            self.refill();
        }
        self.used += 1;
        self.words[(self.used - 1) % WORDS]
    }

    /// RandomWords a number below `bound`, by Canon's method. Seeded results depend on exactly
    /// these
    /// steps.
    #[inline(always)]
    pub fn below(&mut self, bound: u32) -> u32 {
        let mut scaled = u64::from(self.word()) * u64::from(bound);
        if scaled as u32 > bound.wrapping_neg() {
            scaled += (u64::from(self.word()) * u64::from(bound)) >> 32;
        }
        (scaled >> 32) as u32
    }

    /// Returns the unused words in the buffer, in pairs. [`Self::skip`] marks them as used.
    #[inline(always)]
    pub fn ahead(&self) -> &[[u32; 2]] {
        self.words[self.used..].as_chunks().0
    }

    #[inline(always)]
    pub fn skip(&mut self, pairs: usize) {
        self.used += 2 * pairs;
    }

    #[inline(never)]
    fn refill(&mut self) {
        for words in self.words.as_chunks_mut().0 {
            four_blocks(&mut self.source, self.blocks, words);
            self.blocks += 4;
        }
        self.used = 0;
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
fn four_blocks(source: &mut ChaCha8Rng, _: u64, words: &mut [u32; 64]) {
    rand::RngExt::fill(source, &mut words[..]);
}

/// Bernstein's ChaCha with 8 rounds. Lane i of each vector belongs to block `first + i`.
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[inline(never)]
fn four_blocks(source: &mut ChaCha8Rng, first: u64, words: &mut [u32; 64]) {
    use core::arch::wasm32::*;

    let (key, stream, low) = (source.get_seed(), source.get_stream(), first as u32);
    let mut start = [u32x4(low, low + 1, low + 2, low + 3); 16];
    let bytes = b"expand 32-byte k".as_chunks().0.iter().chain(key.as_chunks().0);
    for (vector, &word) in start.iter_mut().zip(bytes) {
        *vector = u32x4_splat(u32::from_le_bytes(word));
    }
    [start[13], start[14], start[15]] =
        [first >> 32, stream, stream >> 32].map(|it| u32x4_splat(it as u32));

    let mut x = start;
    macro_rules! step {
        ($sum:literal, $add:literal, $mixed:literal, $bits:literal) => {
            x[$sum] = u32x4_add(x[$sum], x[$add]);
            let it = v128_xor(x[$mixed], x[$sum]);
            x[$mixed] = match $bits {
                16 => u16x8_shuffle::<1, 0, 3, 2, 5, 4, 7, 6>(it, it),
                bits => v128_or(u32x4_shl(it, bits), u32x4_shr(it, 32 - bits)),
            };
        };
    }
    macro_rules! quarters {
        ($([$a:literal, $b:literal, $c:literal, $d:literal]),*) => {$(
            step!($a, $b, $d, 16);
            step!($c, $d, $b, 12);
            step!($a, $b, $d, 8);
            step!($c, $d, $b, 7);
        )*};
    }
    for _ in 0..4 {
        quarters!([0, 4, 8, 12], [1, 5, 9, 13], [2, 6, 10, 14], [3, 7, 11, 15]);
        quarters!([0, 5, 10, 15], [1, 6, 11, 12], [2, 7, 8, 13], [3, 4, 9, 14]);
    }
    for at in 0..16 {
        let sum = u32x4_add(x[at], start[at]);
        words[at] = u32x4_extract_lane::<0>(sum);
        words[at + 16] = u32x4_extract_lane::<1>(sum);
        words[at + 32] = u32x4_extract_lane::<2>(sum);
        words[at + 48] = u32x4_extract_lane::<3>(sum);
    }
}
