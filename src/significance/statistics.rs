//! The statistics of one motif's counts, from exact sums.

use super::histogram::Histogram;
use crate::numbers::Count;
use crate::tables::by_merging;

/// Running sums of one motif's counts in the random networks. They are exact integers, so the
/// deviation is accurate even where huge counts differ little.
#[derive(Clone)]
pub(super) struct Moments {
    pub real: Count,
    samples: u32,
    sum: Count,
    squares: Count,
    /// How many samples had at least the real count, and how many at most.
    at_least: u32,
    at_most: u32,
    pub histogram: Histogram,
}

impl Moments {
    pub fn new(real: Count) -> Self {
        let (sum, squares, histogram) = (Count::ZERO, Count::ZERO, Histogram::EMPTY);
        Self { real, samples: 0, sum, squares, at_least: 0, at_most: 0, histogram }
    }

    pub fn add(&mut self, count: &Count) {
        self.samples += 1;
        self.sum += count;
        self.squares += &(count * count);
        self.at_least += u32::from(*count >= self.real);
        self.at_most += u32::from(*count <= self.real);
        self.histogram.add(count, 1);
    }

    /// Accounts for the networks in which the motif did not occur, up to `samples` in all.
    pub fn filled_to(mut self, samples: u32) -> Self {
        let zeros = samples - self.samples;
        self.samples = samples;
        self.at_least += if self.real.is_zero() { zeros } else { 0 };
        self.at_most += zeros;
        self.histogram.add(&Count::ZERO, zeros);
        self
    }

    fn size(&self) -> Count {
        u64::from(self.samples).into()
    }

    pub fn mean(&self) -> f64 {
        self.sum.to_f64() / f64::from(self.samples)
    }

    /// Returns the sample standard deviation, which is 0 for one sample.
    pub fn deviation(&self) -> f64 {
        let spread = &self.squares * &self.size() - &(&self.sum * &self.sum);
        let n = f64::from(self.samples);
        (spread.to_f64() / (n * (n - 1.0)).max(1.0)).sqrt()
    }

    pub fn z(&self) -> Option<f64> {
        let scaled = &self.real * &self.size();
        let excess = if scaled >= self.sum {
            (scaled - &self.sum).to_f64()
        } else {
            -(&self.sum - &scaled).to_f64()
        };
        let deviation = self.deviation();
        (deviation > 0.0).then(|| excess / f64::from(self.samples) / deviation)
    }

    /// Whether the real count is above all random ones, or below all.
    pub fn is_outside(&self) -> bool {
        self.at_least.min(self.at_most) == 0
    }

    /// Returns the empirical p-values for being this common, and for being this rare. The real
    /// network counts as one of the samples, so neither is ever 0.
    pub fn p_values(&self) -> [f64; 2] {
        [self.at_least, self.at_most]
            .map(|extreme| f64::from(extreme + 1) / f64::from(self.samples + 1))
    }
}

/// Adjusts p-values by the Benjamini-Hochberg rule, and returns them in their given order.
pub(super) fn q_values(p_values: &[f64]) -> Vec<f64> {
    let order = by_merging(p_values.len(), &|a, b| p_values[a] < p_values[b]);
    let (mut q_values, mut least) = (vec![1.0; order.len()], 1.0);
    for (rank, &test) in order.iter().enumerate().rev() {
        least = f64::min(least, p_values[test] * order.len() as f64 / (rank + 1) as f64);
        q_values[test] = least;
    }
    q_values
}
