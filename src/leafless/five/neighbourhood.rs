//! The graph among the neighbours of one vertex, `anchor`.

use super::core::AnchoredCore;

const NO_ARC: u32 = u32::MAX;

/// Scratch space, which is left as it was found.
pub(super) struct Neighbourhood {
    /// The arc from the top to each vertex.
    from_anchor: Vec<u32>,
    /// By place among the top's arcs: the paths of two edges to it, and the places that have any.
    pub paths: Vec<u32>,
    pub reached: Vec<u32>,
    /// The vertices that make a clique with the triangle at hand, rising.
    pub fourths: Vec<u32>,
    pub is_fourth: Vec<u8>,
}

/// A triangle, earliest corner first.
pub(super) struct Triangle {
    pub corners: [u32; 3],
    /// The arc opposite each corner, and the triangles on it.
    pub arcs: [u32; 3],
    pub opposite: [u64; 3],
}

impl Triangle {
    /// A corner's neighbours that come before the whole triangle. From each, a way round the
    /// triangle passes for a pentagon.
    #[inline]
    pub fn before(&self, core: &AnchoredCore, corner: u32) -> usize {
        core.split(corner).0.len() - usize::from(corner != self.corners[0])
    }
}

impl Neighbourhood {
    pub fn new(vertices: usize) -> Self {
        let zeros = vec![0; vertices + 1];
        let (paths, reached, is_fourth) = (zeros.clone(), zeros.clone(), vec![0; vertices]);
        Self { from_anchor: vec![NO_ARC; vertices], paths, reached, fourths: zeros, is_fourth }
    }

    /// Shows each triangle that starts at the top.
    #[inline]
    pub fn each_triangle(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        mut visit: impl FnMut(&mut Self, &Triangle),
    ) {
        let (triangles, ends) = (&core.triangles, core.graph.all_neighbours());
        let arcs = (core.graph.span(anchor).start as u32..).zip(core.graph.neighbours(anchor));
        arcs.clone().for_each(|(arc, &to)| self.from_anchor[to as usize] = arc);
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
        arcs.for_each(|(_, &to)| self.from_anchor[to as usize] = NO_ARC);
    }

    /// Fills `fourths`. Gives their number, and how many of them come after each corner.
    #[inline]
    pub fn find_fourths(
        &mut self,
        core: &AnchoredCore,
        triangle: &Triangle,
    ) -> (usize, [usize; 3]) {
        let (ends, mut len, mut after) = (core.graph.all_neighbours(), 0, [0; 3]);
        let (from_anchor, fourths) = (&self.from_anchor[..], &mut self.fourths[..]);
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

    /// Fills `paths` from one of the top's arcs, through later ones only. Gives how many places it
    /// reached, the squares that those paths make, and the effort.
    #[inline]
    pub fn find_paths(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        corner: u32,
    ) -> (usize, u64, u64) {
        let (triangles, start) = (&core.triangles, core.graph.span(anchor).start as u32);
        let (paths, places) = (&mut self.paths[..], &mut self.reached[..]);
        let (mut reached, mut squares, mut spent) = (0, 0, 0);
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
