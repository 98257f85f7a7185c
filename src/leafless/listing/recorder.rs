//! The interface between the listing and whatever adds up the sets that it finds.

use super::growing_set::GrowingSet;
use crate::numbers::Ring;

/// Both methods that record sets add their cost to the growing set's effort. A weight of zero must
/// cost the same and record nothing, since that is how a probe measures the cost.
pub(crate) trait Recorder {
    type Number: Ring;
    type Record;

    /// Records the current set, which is leafless.
    fn add_set(&mut self, growing: &mut GrowingSet, weight: Self::Number);

    /// Records every leafless set that consists of the current base and one or two more vertices.
    /// If the node that joined last has unused twins, `with_more_twins` has the weights of the base
    /// with one and with two more of them.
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

    /// Hands over all that was recorded. It is called once, at the end.
    fn take(&mut self) -> Self::Record;
}
