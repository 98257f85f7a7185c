//! The roles in squares, pentagons and other graphs that follow from the common neighbours of the
//! anchor and each later vertex.

use super::row::FiveRole::*;
use super::{Paths, RoleSums};
use crate::leafless::five::commons::{CommonNeighbours, each_spine};
use crate::leafless::five::core::AnchoredCore;
use crate::leafless::five::patterns::{pairs, triples};

impl RoleSums {
    /// Credits all those roles for one anchor, and returns the effort.
    pub(super) fn add_cycles(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &mut CommonNeighbours,
        paths: &mut [Paths],
    ) -> u64 {
        let mut spent = 3 * commons.add_later(core, anchor);
        self.sum_paths(core, anchor, paths);
        spent += self.add_pentagons(core, anchor, commons, paths);
        self.add_ends(anchor, commons, paths);
        self.add_middles(core, anchor, commons, paths);
        // The remaining graphs need three common neighbours, so both ends must have degree 3 or
        // more.
        if anchor < core.end_of_degree_three {
            spent += 2 * commons.add_earlier(core, anchor);
            spent += self.add_eared_spines(core, anchor, commons, paths);
            self.add_ears(core, anchor, commons, paths);
        }
        commons.clear(core, anchor, |end, common| {
            let diamonds = std::mem::take(&mut paths[end as usize]).diamonds;
            if common >= 3 {
                for tip in [anchor, end] {
                    let row = &mut self.rows[tip as usize];
                    row[BicliquePair] += triples(common.into());
                    row[EaredTip] += diamonds * u64::from(common - 2);
                }
            }
        });
        spent
    }

    /// Fills `paths` with the sums over the paths of two edges from the anchor.
    #[inline(never)]
    fn sum_paths(&self, core: &AnchoredCore, anchor: u32, paths: &mut [Paths]) {
        for (first_arc, &middle) in core.later_arcs(anchor).zip(core.later(anchor)) {
            let near = core.triangles.count(first_arc);
            let degree = self.degrees[middle as usize];
            for (arc, &end) in core.later_arcs(middle).zip(core.later(middle)) {
                let paths = &mut paths[end as usize];
                paths.near += near;
                paths.far += core.triangles.count(arc);
                paths.degrees += degree;
            }
        }
    }

    /// Credits the anchor and the ends of the edge opposite it, in the pentagons whose earliest
    /// vertex it is. The paths to those two ends may share their middle vertex, which
    /// `add_triangle` corrects. Returns the effort.
    #[inline(never)]
    fn add_pentagons(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &mut [Paths],
    ) -> u64 {
        let common = &commons.common[..];
        let beside = &commons.beside[..];
        let (mut twice, mut spent) = (0, 0);
        for &end in commons.reached() {
            let ways = common[end as usize];
            let own = beside[end as usize];
            let others = core.later(end);
            let mut pentagons = 0;
            let mut ways_back = 0;
            for &other in others {
                let back = u64::from(common[other as usize] - own);
                pentagons += u64::from(ways - beside[other as usize]) * back;
                ways_back += back;
            }
            paths[end as usize].ways_back = ways_back;
            self.rows[end as usize][Pentagon] += pentagons;
            twice += pentagons;
            spent += 16 + others.len() as u64;
        }
        self.rows[anchor as usize][Pentagon] += twice / 2;
        spent
    }

    /// Credits the anchor and the opposite corner, in the squares whose earliest vertex is the
    /// anchor.
    #[inline(never)]
    fn add_ends(&mut self, anchor: u32, commons: &CommonNeighbours, paths: &[Paths]) {
        for &end in commons.reached().iter().filter(|&&end| commons.common[end as usize] > 1) {
            let common = u64::from(commons.common[end as usize]);
            let paths = &paths[end as usize];
            for (corner, across, roofs) in [(anchor, end, paths.far), (end, anchor, paths.near)] {
                let row = &mut self.rows[corner as usize];
                row[Square] += pairs(common);
                row[SquareByBeside] += (common - 1) * paths.degrees;
                row[SquareByAcross] += pairs(common) * self.degrees[across as usize];
                row[HouseFloor] += (common - 1) * roofs;
            }
        }
    }

    /// Credits the anchor's neighbours in those squares and pentagons.
    #[inline(never)]
    fn add_middles(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &[Paths],
    ) {
        for (first_arc, &middle) in core.later_arcs(anchor).zip(core.later(anchor)) {
            let near = core.triangles.count(first_arc);
            let degree = self.degrees[middle as usize];
            let through_middle = commons.common[middle as usize];
            let mut squares = 0;
            let mut beside = 0;
            let mut across = 0;
            let mut roofs = 0;
            let mut pentagons = 0;
            for (arc, &end) in core.later_arcs(middle).zip(core.later(middle)) {
                let others = u64::from(commons.common[end as usize] - 1);
                let paths = &paths[end as usize];
                self.arcs[arc as usize].squares += others;
                squares += others;
                beside += others * self.degrees[end as usize];
                across += paths.degrees - degree;
                roofs += paths.near + paths.far - near - core.triangles.count(arc);
                pentagons +=
                    paths.ways_back - u64::from(through_middle - commons.beside[end as usize]);
            }
            self.arcs[first_arc as usize].squares += squares;
            let row = &mut self.rows[middle as usize];
            row[Square] += squares;
            row[SquareByBeside] += beside + squares * self.degrees[anchor as usize];
            row[SquareByAcross] += across;
            row[HouseFloor] += roofs;
            row[Pentagon] += pentagons;
        }
    }

    /// Credits the spine of each diamond with an ear that has the anchor as its earlier tip.
    /// Returns the effort.
    #[inline(never)]
    fn add_eared_spines(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &mut [Paths],
    ) -> u64 {
        let ends = core.graph.all_neighbours();
        let common = &commons.common[..];
        let mut spent = 0;
        each_spine(core, anchor, |spine, tips| {
            let (mut ears, mut diamonds) = (0, 0);
            for tip in tips {
                let tip = ends[tip as usize] as usize;
                let own = u64::from(common[tip].saturating_sub(2));
                paths[tip].diamonds += u64::from(own > 0);
                ears += own;
                diamonds += u64::from(own > 0);
                spent += 3;
            }
            for end in spine {
                let row = &mut self.rows[end as usize];
                row[EaredSpine] += ears;
                // `add_ears` credits every common neighbour of the tips as an ear, but the spine's
                // ends are no ears.
                row[EaredDiamondEar] -= diamonds;
            }
        });
        spent
    }

    /// Credits each common neighbour of the anchor and a later vertex, where those two have three
    /// or more.
    #[inline(never)]
    fn add_ears(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &[Paths],
    ) {
        for &middle in core.graph.neighbours(anchor) {
            let mut bicliques = 0;
            let mut diamonds = 0;
            let add_pair = |&end: &u32| {
                bicliques += pairs(commons.common[end as usize].saturating_sub(1).into());
                diamonds += paths[end as usize].diamonds;
            };
            // A vertex that was not reached adds nothing, so the shorter of the two lists will do.
            let ends = core.later_of_degree_three(middle);
            if commons.reached_are_few(ends) {
                commons
                    .reached()
                    .iter()
                    .filter(|end| ends.binary_search(end).is_ok())
                    .for_each(add_pair);
            } else {
                ends.iter().for_each(add_pair);
            }
            let row = &mut self.rows[middle as usize];
            row[BicliqueTriple] += bicliques;
            row[EaredDiamondEar] += diamonds;
        }
    }
}
