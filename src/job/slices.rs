//! The trait of a job, and the measure of its progress.

use serde::{Deserialize, Serialize};

use super::{Tickets, effort};

/// Why a job handed control back.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Working,
    NeedsTickets,
    Done,
}

/// The work that one copy of a job has done, and its estimate of the work of all copies.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
pub struct Work {
    /// The work done, in a unit of the job's own.
    pub done: f64,
    /// The whole work in the same unit, or 0 while there is no estimate.
    pub total: f64,
}

impl Work {
    /// The share that is done, or 0 while there is no estimate.
    pub(crate) fn fraction(self) -> f64 {
        if self.total > 0.0 { (self.done / self.total).min(1.0) } else { 0.0 }
    }
}

pub(crate) trait Job {
    /// What one copy of the job contributes.
    type Part;

    /// Works for about this much [`effort`].
    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status;

    /// Returns how far this copy has come.
    fn work(&mut self) -> Work;

    /// Hands over whatever is finished and was not handed over before.
    fn take(&mut self) -> Option<Self::Part>;

    /// Returns the number of candidates that a search has looked at.
    fn steps(&self) -> Option<u64> {
        None
    }

    /// Tells a job with a time limit how long it has run.
    fn set_elapsed(&mut self, _seconds: f64) {}

    /// Makes one stride of a job that works alone, and returns its part if that stride was the
    /// last.
    fn stride(&mut self) -> Option<Self::Part> {
        let status = self.advance(&mut Tickets::all(), effort::PER_STRIDE);
        if status == Status::Done { self.take() } else { None }
    }

    /// Advances until the job stops by itself, or the seconds that it has `spent` reach `until`.
    fn run_slice(&mut self, tickets: &mut Tickets, spent: &dyn Fn() -> f64, until: f64) -> Status {
        loop {
            let status = self.advance(tickets, effort::PER_STRIDE);
            if status != Status::Working {
                return status;
            }
            let seconds = spent();
            self.set_elapsed(seconds);
            if seconds >= until {
                return status;
            }
            tickets.charge(effort::PER_STRIDE);
        }
    }
}

/// How far a long computation has come.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Progress {
    /// The estimated share of the work that is done. It is 1 only at the end.
    pub fraction: f64,
    /// Time spent so far.
    pub seconds: f64,
    /// The estimated time to go, once there is an estimate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seconds_left: Option<f64>,
}

impl Progress {
    /// The progress of an unfinished job, from the work of each of its copies.
    ///
    /// ```
    /// use coremotif::{Progress, Work};
    ///
    /// let progress = Progress::of(&[Work { done: 1.0, total: 8.0 }; 2], 10.0);
    /// assert_eq!((progress.fraction, progress.seconds_left), (0.25, Some(30.0)));
    /// ```
    pub fn of(copies: &[Work], seconds: f64) -> Self {
        let done: f64 = copies.iter().map(|work| work.done).sum();
        let estimates = copies.iter().map(|work| work.total).filter(|&total| total > 0.0);
        let total = estimates.clone().sum::<f64>() / estimates.count() as f64;
        let fraction = if total > 0.0 { (done / total).min(0.99) } else { 0.0 };
        let seconds_left = (fraction > 0.0).then(|| seconds * (1.0 - fraction) / fraction);
        Self { fraction, seconds, seconds_left }
    }
}
