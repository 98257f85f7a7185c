//! The roles that follow from the common neighbours of the top and each later vertex.

use super::row::FiveRole::*;
use super::{Paths, RoleSums};
use crate::leafless::five::commons::{CommonNeighbours, each_spine};
use crate::leafless::five::core::AnchoredCore;
use crate::leafless::five::patterns::{pairs, triples};

impl RoleSums {
    /// Returns the effort.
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
        // What is left needs three common neighbours, so both ends need a degree of three.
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

    #[inline(never)]
    fn sum_paths(&self, core: &AnchoredCore, anchor: u32, paths: &mut [Paths]) {
        for (first_arc, &middle) in core.later_arcs(anchor).zip(core.later(anchor)) {
            let (near, degree) = (core.triangles.count(first_arc), self.degrees[middle as usize]);
            for (arc, &end) in core.later_arcs(middle).zip(core.later(middle)) {
                let paths = &mut paths[end as usize];
                paths.near += near;
                paths.far += core.triangles.count(arc);
                paths.degrees += degree;
            }
        }
    }

    /// Each edge opposite the top, from both ends. That the ways to its ends may pass through one
    /// vertex is put right where triangles are met.
    #[inline(never)]
    fn add_pentagons(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &mut [Paths],
    ) -> u64 {
        let (common, beside) = (&commons.common[..], &commons.beside[..]);
        let (mut twice, mut spent) = (0, 0);
        for &end in commons.reached() {
            let (ways, own, others) = (common[end as usize], beside[end as usize], core.later(end));
            let (mut pentagons, mut ways_back) = (0, 0);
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

    /// The top and the vertex across from it, in the squares whose earliest vertex it is.
    #[inline(never)]
    fn add_ends(&mut self, anchor: u32, commons: &CommonNeighbours, paths: &[Paths]) {
        for &end in commons.reached().iter().filter(|&&end| commons.common[end as usize] > 1) {
            let (common, paths) = (u64::from(commons.common[end as usize]), &paths[end as usize]);
            for (corner, across, roofs) in [(anchor, end, paths.far), (end, anchor, paths.near)] {
                let row = &mut self.rows[corner as usize];
                row[Square] += pairs(common);
                row[SquareByBeside] += (common - 1) * paths.degrees;
                row[SquareByAcross] += pairs(common) * self.degrees[across as usize];
                row[HouseFloor] += (common - 1) * roofs;
            }
        }
    }

    /// The top's neighbours in those squares and pentagons.
    #[inline(never)]
    fn add_middles(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &[Paths],
    ) {
        for (first_arc, &middle) in core.later_arcs(anchor).zip(core.later(anchor)) {
            let (near, degree) = (core.triangles.count(first_arc), self.degrees[middle as usize]);
            let through_middle = commons.common[middle as usize];
            let (mut squares, mut beside, mut across, mut roofs, mut pentagons) = (0, 0, 0, 0, 0);
            for (arc, &end) in core.later_arcs(middle).zip(core.later(middle)) {
                let (others, paths) =
                    (u64::from(commons.common[end as usize] - 1), &paths[end as usize]);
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

    /// The spine of each diamond that has the top as its earlier tip.
    #[inline(never)]
    fn add_eared_spines(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &mut [Paths],
    ) -> u64 {
        let (ends, common, mut spent) = (core.graph.all_neighbours(), &commons.common[..], 0);
        each_spine(core, anchor, |spine, tips| {
            let (mut ears, mut diamonds) = (0, 0);
            for tip in tips {
                let tip = ends[tip as usize] as usize;
                let own = u64::from(common[tip].saturating_sub(2));
                paths[tip].diamonds += u64::from(own > 0);
                (ears, diamonds, spent) = (ears + own, diamonds + u64::from(own > 0), spent + 3);
            }
            for end in spine {
                let row = &mut self.rows[end as usize];
                row[EaredSpine] += ears;
                // Every common neighbour is credited as an ear, and these two are none.
                row[EaredDiamondEar] -= diamonds;
            }
        });
        spent
    }

    /// Each common neighbour, as one of three or more.
    #[inline(never)]
    fn add_ears(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        commons: &CommonNeighbours,
        paths: &[Paths],
    ) {
        for &middle in core.graph.neighbours(anchor) {
            let (mut bicliques, mut diamonds) = (0, 0);
            for &end in core.later_of_degree_three(middle) {
                bicliques += pairs(u64::from(commons.common[end as usize] - 1));
                diamonds += paths[end as usize].diamonds;
            }
            let row = &mut self.rows[middle as usize];
            row[BicliqueTriple] += bicliques;
            row[EaredDiamondEar] += diamonds;
        }
    }
}
