//! The common neighbours of one vertex, `anchor`, and each later one.

use super::core::AnchoredCore;
use super::triangles::Thirds;

/// Scratch space, all zero between two vertices.
pub(super) struct CommonNeighbours {
    pub common: Vec<u32>,
    /// 1 for the later neighbours of the top.
    pub beside: Vec<u32>,
    reached: Vec<u32>,
    reached_len: usize,
}

impl CommonNeighbours {
    pub fn new(vertices: usize) -> Self {
        let zeros = vec![0; vertices + 1];
        Self { common: zeros.clone(), beside: zeros.clone(), reached: zeros, reached_len: 0 }
    }

    /// The vertices that have a common neighbour with the top.
    #[inline]
    pub fn reached(&self) -> &[u32] {
        &self.reached[..self.reached_len]
    }

    /// Counts the common neighbours that come after the top, and returns the effort.
    #[inline(never)]
    pub fn add_later(&mut self, core: &AnchoredCore, anchor: u32) -> u64 {
        let mut spent = 0;
        for &middle in core.later(anchor) {
            self.beside[middle as usize] = 1;
            spent += 2 * self.reach(core.later(middle));
        }
        spent
    }

    /// Counts the others too, for the vertices that could have three.
    #[inline(never)]
    pub fn add_earlier(&mut self, core: &AnchoredCore, anchor: u32) -> u64 {
        core.split(anchor)
            .0
            .iter()
            .map(|&middle| self.reach(core.later_of_degree_three(middle)))
            .sum()
    }

    #[inline(always)]
    fn reach(&mut self, ends: &[u32]) -> u64 {
        let (reached, common, mut len) =
            (&mut self.reached[..], &mut self.common[..], self.reached_len);
        for &end in ends {
            // Written always and kept sometimes, since a branch here would be a coin toss.
            reached[len] = end;
            len += usize::from(common[end as usize] == 0);
            common[end as usize] += 1;
        }
        self.reached_len = len;
        2 * ends.len() as u64
    }

    /// Shows each vertex that was reached, with its number, and forgets it.
    #[inline]
    pub fn clear(&mut self, core: &AnchoredCore, anchor: u32, mut visit: impl FnMut(u32, u32)) {
        for &end in &self.reached[..std::mem::take(&mut self.reached_len)] {
            visit(end, std::mem::take(&mut self.common[end as usize]));
        }
        core.later(anchor).iter().for_each(|&middle| self.beside[middle as usize] = 0);
    }
}

/// Shows each edge among the top's neighbours, with the arcs from its later end to the later
/// vertices that make a diamond of it and the top.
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
