//! The graph among the neighbours of the anchor, in which the formulas find triangles, 4-cliques
//! and wheels.

use super::core::AnchoredCore;

const NO_ARC: u32 = u32::MAX;

/// Scratch space for one anchor at a time. Callers must leave `paths` and `is_fourth` all zero.
pub(super) struct Neighbourhood {
    /// The arc from the anchor to each vertex, or [`NO_ARC`].
    from_anchor: Vec<u32>,
    /// For each neighbour, by its place among the anchor's arcs, the number of paths of two edges
    /// to it.
    pub paths: Vec<u32>,
    /// The places whose `paths` are not zero.
    pub reached: Vec<u32>,
    /// The vertices that make a 4-clique with the current triangle, in rising order.
    pub fourths: Vec<u32>,
    pub is_fourth: Vec<u8>,
}

/// A triangle, with its corners in rising order.
pub(super) struct Triangle {
    pub corners: [u32; 3],
    /// An arc of the edge opposite each corner.
    pub arcs: [u32; 3],
    /// The number of triangles on each of those edges.
    pub opposite: [u64; 3],
}

impl Triangle {
    /// The number of a corner's neighbours that come before the anchor. From each, a walk around
    /// the triangle and back has five edges, and is wrongly counted as a pentagon.
    #[inline]
    pub fn before(&self, core: &AnchoredCore, corner: u32) -> usize {
        core.split(corner).0.len() - usize::from(corner != self.corners[0])
    }
}

impl Neighbourhood {
    pub fn new(vertices: usize) -> Self {
        let zeros = vec![0; vertices + 1];
        let paths = zeros.clone();
        let reached = zeros.clone();
        let is_fourth = vec![0; vertices];
        Self { from_anchor: vec![NO_ARC; vertices], paths, reached, fourths: zeros, is_fourth }
    }

    /// Calls `visit` with each triangle whose earliest corner is the anchor.
    #[inline]
    pub fn each_triangle(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        mut visit: impl FnMut(&mut Self, &Triangle),
    ) {
        let triangles = &core.triangles;
        let ends = core.graph.all_neighbours();
        let arcs = (core.graph.span(anchor).start as u32..).zip(core.graph.neighbours(anchor));
        for (arc, &to) in arcs.clone() {
            self.from_anchor[to as usize] = arc;
        }
        for (arc, &second) in core.later_arcs(anchor).zip(core.later(anchor)) {
            let thirds = triangles.on(core.arc_to_anchor(second)).iter().rev();
            for &last_arc in thirds.take_while(|&&arc| ends[arc as usize] > second) {
                let corners = [anchor, second, ends[last_arc as usize]];
                let arcs = [last_arc, self.from_anchor[corners[2] as usize], arc];
                visit(
                    self,
                    &Triangle { corners, arcs, opposite: arcs.map(|arc| triangles.count(arc)) },
                );
            }
        }
        for (_, &to) in arcs {
            self.from_anchor[to as usize] = NO_ARC;
        }
    }

    /// Fills `fourths`. Returns their number, and how many of them come after each corner.
    #[inline]
    pub fn find_fourths(
        &mut self,
        core: &AnchoredCore,
        triangle: &Triangle,
    ) -> (usize, [usize; 3]) {
        let ends = core.graph.all_neighbours();
        let mut len = 0;
        let mut after = [0; 3];
        let from_anchor = &self.from_anchor[..];
        let fourths = &mut self.fourths[..];
        for &arc in core.triangles.on(triangle.arcs[0]) {
            let fourth = ends[arc as usize];
            let is_fourth = from_anchor[fourth as usize] != NO_ARC;
            fourths[len] = fourth;
            len += usize::from(is_fourth);
            for (after, corner) in after.iter_mut().zip(triangle.corners) {
                *after += usize::from(is_fourth & (fourth > corner));
            }
        }
        (len, after)
    }

    /// Fills `paths` with the paths of two edges among the anchor's neighbours that start at the
    /// target of the arc `corner` and stay after it. Returns how many places they reach, the number
    /// of squares that they make, and the effort.
    #[inline]
    pub fn find_paths(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        corner: u32,
    ) -> (usize, u64, u64) {
        let triangles = &core.triangles;
        let start = core.graph.span(anchor).start as u32;
        let paths = &mut self.paths[..];
        let places = &mut self.reached[..];
        let mut reached = 0;
        let mut squares = 0;
        let mut spent = 0;
        for beside in triangles.after(corner, corner) {
            for across in triangles.after(beside, corner) {
                let known = &mut paths[(across - start) as usize];
                places[reached] = across - start;
                reached += usize::from(*known == 0);
                squares += u64::from(*known);
                *known += 1;
                spent += 2;
            }
        }
        (reached, squares, spent)
    }
}
