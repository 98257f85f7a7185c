//! Fixed-width arithmetic that wraps.
//!
//! Sums, differences and products are all right modulo 2^width, so a result that is known to fit is
//! exact, however far the values on the way to it overflowed.

use ethnum::U256;

use super::Count;

/// The integers modulo 2^64, 2^128 or 2^256.
pub(crate) trait Ring: Copy + PartialEq + Send + From<u64> + 'static {
    const ZERO: Self;
    const ONE: Self;
    /// The width in 64-bit words.
    const WORDS: usize;

    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    /// Returns the words, lowest first.
    fn words(self) -> impl Iterator<Item = u64>;
    fn from_words(words: &[u64]) -> Self;

    #[inline]
    fn add(&mut self, other: Self) {
        *self = self.plus(other);
    }

    /// Returns the words of all the values, one value after another.
    fn into_words(values: Vec<Self>) -> Vec<u64> {
        if Self::WORDS == 1 {
            // Collecting a vector's own iterator reuses its memory.
            return values.into_iter().map(|value| value.words().sum()).collect();
        }
        let mut words = Vec::with_capacity(values.len() * Self::WORDS);
        for value in values {
            words.extend(value.words());
        }
        words
    }

    fn from_count(count: &Count) -> Self {
        count.to_u64().map_or_else(|| Self::from_words(&count.to_words()), Self::from)
    }

    fn to_count(self) -> Count {
        if Self::WORDS == 1 {
            return self.words().sum::<u64>().into();
        }
        let mut words = [0; 4];
        for (slot, word) in words.iter_mut().zip(self.words()) {
            *slot = word;
        }
        Count::from_words(&words[..Self::WORDS])
    }
}

macro_rules! ring {
    ($type:ty, $zero:expr, $one:expr, $words:expr) => {
        impl Ring for $type {
            const ZERO: Self = $zero;
            const ONE: Self = $one;
            const WORDS: usize = $words;

            #[inline]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            #[inline]
            fn times(self, other: Self) -> Self {
                self.wrapping_mul(other)
            }

            fn words(self) -> impl Iterator<Item = u64> {
                let bytes = self.to_le_bytes();
                (0..$words).map(move |word| u64::from_le_bytes(bytes.as_chunks().0[word]))
            }

            fn from_words(words: &[u64]) -> Self {
                let mut bytes = [0; 8 * $words];
                for (chunk, word) in bytes.as_chunks_mut().0.iter_mut().zip(words) {
                    *chunk = word.to_le_bytes();
                }
                Self::from_le_bytes(bytes)
            }
        }
    };
}

ring!(u64, 0, 1, 1);
ring!(u128, 0, 1, 2);
ring!(U256, U256::ZERO, U256::ONE, 4);
