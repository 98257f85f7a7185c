//! Says which pieces of a job belong to one copy of it.

use std::ops::Range;

use super::effort;

/// Every copy of a job meets the same pieces in the same order, and does those it was granted.
#[derive(Debug, Default)]
pub(crate) struct Tickets {
    /// The number of the next piece.
    next: u64,
    granted: Range<u64>,
    /// The effort spent since the last grant.
    effort: u64,
}

impl Tickets {
    /// Returns all tickets, for a job that works alone.
    pub fn all() -> Self {
        Self { granted: 0..u64::MAX, ..Self::default() }
    }

    /// Whether the next piece is ours. `None` asks for a new grant, and leaves the piece pending.
    #[inline]
    pub fn claim(&mut self) -> Option<bool> {
        if self.next >= self.granted.end {
            return None;
        }
        let is_ours = self.next >= self.granted.start;
        self.next += 1;
        Some(is_ours)
    }

    /// Returns tickets that skip every piece met so far, and then ask for a grant.
    pub fn passed_over(&self) -> Self {
        Self { granted: self.next..self.next, ..Self::default() }
    }

    /// Takes new tickets. Grants must rise, and follow only once the one before is used up.
    pub fn grant(&mut self, granted: Range<u64>) {
        self.granted = granted;
        self.effort = 0;
    }

    pub(super) fn charge(&mut self, effort: u64) {
        self.effort += effort;
    }

    /// Returns how many tickets to ask for, judged by the effort that the last grant took. The
    /// number grows at most fourfold, since later pieces may be larger.
    pub fn wanted(&self) -> u64 {
        let last = self.granted.end - self.granted.start;
        let fitting = last.saturating_mul(effort::PER_GRANT) / self.effort.max(1);
        fitting.min(last.saturating_mul(4)).max(1)
    }
}
