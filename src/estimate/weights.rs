//! Turns the weights of dives into an estimate with a 95% interval, in constant memory.

use serde::{Deserialize, Serialize};

/// The normal quantile of a 95% interval, raised by a tenth because the weights are skewed.
const Z: f64 = 1.1 * 1.96;
/// Below this effective sample size there is no interval.
const MIN_EFFECTIVE_SIZE: f64 = 30.0;

/// The weights of the dives that hit one motif. Their squares could overflow, so they are kept as
/// multiples of the largest.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Weights {
    pub hits: u32,
    largest: f64,
    sum: f64,
    squares: f64,
}

impl Weights {
    #[inline]
    pub fn add(&mut self, weight: f64) {
        if weight > self.largest {
            let shrink = self.largest / weight;
            self.sum *= shrink;
            self.squares = self.squares * shrink * shrink;
            self.largest = weight;
        }
        let share = weight / self.largest;
        self.hits += 1;
        self.sum += share;
        self.squares += share * share;
    }

    pub fn mean(&self, dives: u32) -> f64 {
        self.largest * (self.sum / f64::from(dives.max(1)))
    }

    /// Returns the interval, or `None` where a few heavy weights dominate the sum, since the spread
    /// that was seen is then no guide.
    ///
    /// The normal interval is widened in three ways against heavy tails: as if the largest weight
    /// had come once more, by a factor that fades as the hits grow, and further up than down.
    pub fn interval(&self, dives: u32) -> Option<[f64; 2]> {
        let effective = self.sum * self.sum / self.squares;
        (effective >= MIN_EFFECTIVE_SIZE).then(|| {
            let variance = (self.squares - self.sum * self.sum / f64::from(dives)).max(0.0) + 1.0;
            let spread = Z * (1.0 + 5.0 / effective) * variance.sqrt() / self.sum;
            let factor = 1.0 + spread + spread * spread / 2.0;
            [self.mean(dives) / factor, self.mean(dives) * factor]
        })
    }
}
