//! The histogram of the masks of the vertices that are close to a base.

use super::class_cache::MaskTable;
use super::growing_set::{GrowingSet, MASKS, SIZE_SHIFT};
use crate::leafless::node_walks::NodeWalks;

/// For each mask, the set of the masks that include it, as 64 bits.
pub(super) static SUPERSETS: [u64; MASKS] = {
    let mut supersets = [0; MASKS];
    let mut pair = 0;
    while pair < MASKS * MASKS {
        let mask = pair / MASKS;
        let superset = pair % MASKS;
        supersets[mask] |= ((mask & superset == mask) as u64) << superset;
        pair += 1;
    }
    supersets
};

/// The masks in such a set, in rising order.
#[inline]
pub(super) fn masks_in(mut present: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let mask = (present != 0).then(|| present.trailing_zeros() as usize % MASKS);
        present &= present.wrapping_sub(1);
        mask
    })
}

/// For each mask, the number of close vertices that have it, and the sum of their degrees in each
/// region.
pub(super) struct MaskCounts {
    pub counts: [u64; MASKS],
    pub degrees: [[u64; MASKS]; 2],
    /// The set of the masks that occur. It never holds the mask 0.
    pub present: u64,
}

impl MaskCounts {
    pub const EMPTY: Self = Self { counts: [0; MASKS], degrees: [[0; MASKS]; 2], present: 0 };

    #[inline]
    pub fn fill<R>(&mut self, growing: &GrowingSet, table: &MaskTable, regions: &[NodeWalks<R>]) {
        for mask in masks_in(self.present) {
            self.counts[mask] = 0;
            self.degrees[0][mask] = 0;
            self.degrees[1][mask] = 0;
        }
        let mut present = 0u64;
        for &node in growing.close() {
            let marks = growing.marks[node as usize];
            let mask = table.mask(marks);
            let size = u64::from(marks >> SIZE_SHIFT);
            present |= 1 << mask;
            self.counts[mask] += size;
            for (degrees, region) in self.degrees.iter_mut().zip(regions) {
                degrees[mask] += size * region.degrees[node as usize];
            }
        }
        self.present = present & !1;
    }
}
