//! What is done with the sets that the listing meets.

use super::growing_set::GrowingSet;
use crate::numbers::Ring;

/// Both methods add their cost to the growth's effort. A weight of zero must cost the same and
/// record nothing, since that is how a dive measures them.
pub(crate) trait Recorder {
    type Number: Ring;
    type Record;

    /// Records the set at hand, which is leafless.
    fn add_set(&mut self, growing: &mut GrowingSet, weight: Self::Number);

    /// Records every leafless set that is the base at hand and one or two more vertices. If its
    /// last node has twins to spare, the weights of the base with one and with two more follow.
    fn add_completions(
        &mut self,
        growing: &mut GrowingSet,
        weight: Self::Number,
        with_more_twins: Option<[Self::Number; 2]>,
    );

    /// Whether it has passed a limit, which ends the listing.
    fn is_full(&self) -> bool {
        false
    }

    /// All that was recorded, leaving nothing behind.
    fn take(&mut self) -> Self::Record;
}
