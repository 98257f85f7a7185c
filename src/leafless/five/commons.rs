//! Counts the common neighbours of the anchor and each later vertex, by following every path of two
//! edges.

use super::core::AnchoredCore;
use super::triangles::Thirds;
use crate::job::effort::LOOKUP;

/// The formulas need the common neighbours before the anchor only for pairs that have three or
/// more. So this many of them can be left out of the search for such pairs.
pub(super) const SKIPPED_HUBS: usize = 2;

/// Scratch space, which is all zero between two anchors.
pub(super) struct CommonNeighbours {
    /// For each vertex, the number of its common neighbours with the anchor.
    pub common: Vec<u32>,
    /// For each vertex, 1 if it is a later neighbour of the anchor, and otherwise 0.
    pub beside: Vec<u32>,
    reached: Vec<u32>,
    reached_len: usize,
}

impl CommonNeighbours {
    pub fn new(vertices: usize) -> Self {
        let zeros = vec![0; vertices + 1];
        Self { common: zeros.clone(), beside: zeros.clone(), reached: zeros, reached_len: 0 }
    }

    /// The vertices that have a common neighbour with the anchor.
    #[inline]
    pub fn reached(&self) -> &[u32] {
        &self.reached[..self.reached_len]
    }

    /// Counts the common neighbours that come after the anchor. Returns the effort.
    #[inline(never)]
    pub fn add_later(&mut self, core: &AnchoredCore, anchor: u32) -> u64 {
        let mut spent = 0;
        for &middle in core.later(anchor) {
            self.beside[middle as usize] = 1;
            spent += 2 * self.reach(core.later(middle));
        }
        spent
    }

    /// Adds the common neighbours that come before the anchor. Afterwards the count is exact for
    /// each vertex that has three or more, and may be too low for others. Returns the effort.
    ///
    /// Going through a hub's list for each of its neighbours would take quadratic time. So the
    /// anchor's largest neighbours come last, and if the others have reached only a few vertices,
    /// those are looked up in their lists instead.
    #[inline(never)]
    pub fn add_earlier(&mut self, core: &AnchoredCore, anchor: u32) -> u64 {
        let mut spent = 0;
        for (rank, &middle) in core.split(anchor).0.iter().enumerate().rev() {
            let ends = core.later_of_degree_three(middle);
            if rank < SKIPPED_HUBS && self.reached_are_few(ends) {
                for end in &self.reached[..self.reached_len] {
                    self.common[*end as usize] += u32::from(ends.binary_search(end).is_ok());
                }
                spent += (LOOKUP * self.reached_len) as u64;
            } else {
                spent += self.reach(ends);
            }
        }
        spent
    }

    /// Whether looking each reached vertex up in a list is quicker than going through the list.
    #[inline]
    pub fn reached_are_few(&self, list: &[u32]) -> bool {
        LOOKUP * self.reached_len < list.len()
    }

    /// Counts one more common neighbour for each of `ends`, and returns the effort.
    #[inline(always)]
    fn reach(&mut self, ends: &[u32]) -> u64 {
        let reached = &mut self.reached[..];
        let common = &mut self.common[..];
        let mut len = self.reached_len;
        for &end in ends {
            // The end is always written, and kept only if it is new. That avoids a branch that the
            // processor could not predict.
            reached[len] = end;
            len += usize::from(common[end as usize] == 0);
            common[end as usize] += 1;
        }
        self.reached_len = len;
        2 * ends.len() as u64
    }

    /// Calls `visit` with each vertex that was reached and its number of common neighbours, and
    /// resets the scratch space.
    #[inline]
    pub fn clear(&mut self, core: &AnchoredCore, anchor: u32, mut visit: impl FnMut(u32, u32)) {
        for &end in &self.reached[..std::mem::take(&mut self.reached_len)] {
            visit(end, std::mem::take(&mut self.common[end as usize]));
        }
        for &middle in core.later(anchor) {
            self.beside[middle as usize] = 0;
        }
    }
}

/// Finds the diamonds that have the anchor as their earlier tip. A diamond's *spine* is the edge
/// that its two triangles share, and its *tips* are the other two vertices.
///
/// It calls `visit` with each spine among the anchor's neighbours, and with the arcs from the
/// spine's later end to the other tips.
#[inline]
pub(super) fn each_spine(
    core: &AnchoredCore,
    anchor: u32,
    mut visit: impl FnMut([u32; 2], Thirds),
) {
    let ends = core.graph.all_neighbours();
    for &spine in core.graph.neighbours(anchor) {
        let to_anchor = core.arc_to_anchor(spine);
        for &across in
            core.triangles.on(to_anchor).iter().take_while(|&&arc| ends[arc as usize] < spine)
        {
            visit([spine, ends[across as usize]], core.triangles.after(across, to_anchor));
        }
    }
}
