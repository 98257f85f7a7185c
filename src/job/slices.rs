//! What a job is, and how far it has come.

use serde::{Deserialize, Serialize};

use super::Tickets;

/// Effort between two looks at the clock: a few hundred microseconds.
const EFFORT_PER_STRIDE: u64 = 100_000;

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
pub(crate) struct Work {
    pub done: f64,
    pub total: f64,
}

pub(crate) trait Job {
    /// What one copy of the job contributes.
    type Part;

    /// Works for about `effort`, whose unit is a look at one neighbour of one vertex.
    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status;

    fn work(&mut self) -> Work;

    /// Hands over whatever is finished and was not handed over before.
    fn take(&mut self) -> Option<Self::Part>;

    /// Advances until the job stops by itself or time is up.
    fn run_slice(&mut self, tickets: &mut Tickets, time_is_up: &dyn Fn() -> bool) -> Status {
        loop {
            let status = self.advance(tickets, EFFORT_PER_STRIDE);
            if status != Status::Working || time_is_up() {
                return status;
            }
            tickets.charge(EFFORT_PER_STRIDE);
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
    pub(crate) fn of(copies: &[Work], seconds: f64) -> Self {
        let done: f64 = copies.iter().map(|work| work.done).sum();
        let estimates = copies.iter().map(|work| work.total).filter(|&total| total > 0.0);
        let total = estimates.clone().sum::<f64>() / estimates.count() as f64;
        let fraction = if total > 0.0 { (done / total).min(0.99) } else { 0.0 };
        let seconds_left = (fraction > 0.0).then(|| seconds * (1.0 - fraction) / fraction);
        Self { fraction, seconds, seconds_left }
    }
}
