//! The totals of squares, pentagons and other graphs that follow from the common neighbours of the
//! anchor and each later vertex.

use std::num::Wrapping;

use super::{TotalSums, add_degrees};
use crate::leafless::five::commons::{CommonNeighbours, each_spine};
use crate::leafless::five::core::AnchoredCore;
use crate::leafless::five::patterns::{pairs, triples};

impl TotalSums {
    /// Counts all those graphs for one anchor, and returns the effort.
    pub fn add_cycles(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &mut CommonNeighbours,
    ) -> u64 {
        let mut spent = commons.add_later(core, anchor);
        self.add_squares(core, anchor, commons);
        spent += self.add_pentagons(core, commons);
        // The remaining graphs need three common neighbours, so both ends must have degree 3 or
        // more.
        if anchor < core.end_of_degree_three {
            spent +=
                commons.add_earlier(core, anchor) + self.add_eared_diamonds(core, anchor, commons);
        }
        commons.clear(core, anchor, |_, common| {
            if common >= 3 {
                self.found.bicliques += triples(common.into());
            }
        });
        spent
    }

    /// Counts the squares whose earliest vertex is the anchor, and a house for each triangle on one
    /// of their edges.
    fn add_squares(&mut self, core: &AnchoredCore, anchor: u32, commons: &CommonNeighbours) {
        let Self { found, degrees, .. } = self;
        for &end in commons.reached() {
            let squares = pairs(commons.common[end as usize].into());
            if squares > 0 {
                found.squares += squares;
                add_degrees(&mut found.square_corners, squares, degrees[anchor as usize]);
                add_degrees(&mut found.square_corners, squares, degrees[end as usize]);
            }
        }
        for (first_arc, &middle) in core.later_arcs(anchor).zip(core.later(anchor)) {
            let (mut squares, mut roofs) = (0, 0);
            for (arc, &end) in core.later_arcs(middle).zip(core.later(middle)) {
                let others = u64::from(commons.common[end as usize] - 1);
                squares += others;
                roofs += others * core.triangles.count(arc);
            }
            add_degrees(&mut found.square_corners, squares, degrees[middle as usize]);
            found.houses += roofs + squares * core.triangles.count(first_arc);
        }
    }

    /// Counts the pentagons whose earliest vertex is the anchor. Each is an edge with a path of two
    /// edges from the anchor to either end. The two paths may share their middle vertex, which
    /// `add_triangle` corrects. Returns the effort.
    fn add_pentagons(&mut self, core: &AnchoredCore, commons: &CommonNeighbours) -> u64 {
        let common = &commons.common[..];
        let beside = &commons.beside[..];
        let mut pentagons = Wrapping(0);
        let mut spent = 0;
        for &end in commons.reached() {
            let ways = common[end as usize];
            let own = beside[end as usize];
            let others = core.between(end);
            for &other in others {
                pentagons += u64::from(ways - beside[other as usize])
                    * u64::from(common[other as usize] - own);
            }
            spent += 8 + others.len() as u64;
        }
        self.found.pentagons += pentagons;
        spent
    }

    /// Counts the diamonds that have the anchor as their earlier tip, once for each further common
    /// neighbour of the tips. Returns the effort.
    fn add_eared_diamonds(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
    ) -> u64 {
        let ends = core.graph.all_neighbours();
        let mut spent = 0;
        let mut ears = 0;
        each_spine(core, anchor, |_, tips| {
            for tip in tips {
                ears += u64::from(commons.common[ends[tip as usize] as usize].saturating_sub(2));
                spent += 2;
            }
        });
        self.found.eared_diamonds += ears;
        spent
    }
}
