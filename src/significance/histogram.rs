//! A histogram of counts, built as they arrive, in bounded memory.

use serde::Serialize;

use crate::numbers::Count;

const MAX_BINS: u64 = 40;

/// How the counts in the random networks are spread. Bin `i` holds those from `from + i * width`
/// up to the next bin.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Histogram {
    /// Where the first bin starts: a multiple of `width`.
    pub from: Count,
    /// The smallest power of two that needs at most 40 bins.
    pub width: Count,
    /// The number of random networks in each bin.
    pub bins: Vec<u32>,
}

impl Histogram {
    pub(super) const EMPTY: Self = Self { from: Count::ZERO, width: Count::ONE, bins: Vec::new() };

    /// Adds a value `times` times, and doubles the width until all values fit.
    pub(super) fn add(&mut self, value: &Count, times: u32) {
        if times == 0 {
            return;
        }
        if self.bins.is_empty() {
            self.from = value.clone();
        }
        loop {
            let (first, bin) = (&self.from / &self.width, value / &self.width);
            let distance = |from: &Count, to: &Count| {
                (to - from).to_u64().unwrap_or(u64::MAX).min(MAX_BINS) as usize
            };
            let (before, after) =
                if bin < first { (distance(&bin, &first), 0) } else { (0, distance(&first, &bin)) };
            let len = (before + self.bins.len()).max(after + 1);
            if len <= MAX_BINS as usize {
                self.bins.splice(0..0, std::iter::repeat_n(0, before));
                self.bins.resize(len, 0);
                self.bins[after] += times;
                self.from = first.min(bin) * &self.width;
                return;
            }
            self.double_width();
        }
    }

    /// Merges the bins in twos, so that the first still starts at a multiple of the width.
    fn double_width(&mut self) {
        self.width = &self.width + &self.width;
        let from = &self.from / &self.width * &self.width;
        if from != self.from {
            self.bins.insert(0, 0);
        }
        self.from = from;
        self.bins = self.bins.chunks(2).map(|pair| pair.iter().sum()).collect();
    }
}
