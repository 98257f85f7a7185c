//! The roles in the graphs that are made of triangles.

use super::RoleSums;
use super::row::FiveRole::*;
use crate::leafless::five::core::AnchoredCore;
use crate::leafless::five::neighbourhood::{Neighbourhood, Triangle};
use crate::leafless::five::patterns::{pairs, triples};

impl RoleSums {
    /// Credits the bowties, gems, diamonds and books in which the anchor is joined to every other
    /// vertex. Returns the effort.
    #[inline(never)]
    pub fn add_fans(&mut self, core: &AnchoredCore, anchor: u32, onward: &mut [u64]) -> u64 {
        let triangles = &core.triangles;
        let span = core.graph.span(anchor);
        // `onward` counts, for each neighbour of the anchor, the paths of two edges from it among
        // those neighbours.
        for (paths, arc) in onward.iter_mut().zip(span.clone()) {
            *paths = triangles.on(arc as u32).iter().map(|&next| triangles.count(next) - 1).sum();
        }
        let at_anchor = triangles.at(&core.graph, anchor);
        let mut gems = 0;
        for ((arc, &to), &paths) in span.clone().zip(core.graph.neighbours(anchor)).zip(&*onward) {
            let thirds = triangles.on(arc as u32);
            let count = triangles.count(arc as u32);
            if count > 0 {
                let longer: u64 =
                    thirds.iter().map(|&next| onward[next as usize - span.start]).sum();
                let row = &mut self.rows[to as usize];
                row[BowtieWing] += count * (at_anchor - count) - paths;
                row[GemEnd] += longer - count * (count - 1);
                row[GemInner] += (count - 1) * paths;
                gems += (count - 1) * paths;
            }
            if count > 1 && to > anchor {
                self.add_diamonds(core, [anchor, to], thirds);
            }
        }
        self.rows[anchor as usize][GemHub] += gems / 2;
        self.rows[anchor as usize][BowtieCentre] += pairs(at_anchor);
        16 * at_anchor
    }

    /// Credits the diamonds and books on one spine. `thirds` are the arcs to the common neighbours
    /// of its ends.
    #[inline(never)]
    fn add_diamonds(&mut self, core: &AnchoredCore, spine: [u32; 2], thirds: &[u32]) {
        let tips = thirds.iter().map(|&arc| core.graph.all_neighbours()[arc as usize] as usize);
        let count = thirds.len() as u64;
        let [a, b] = spine.map(|end| self.degrees[end as usize]);
        let degrees: u64 = tips.clone().map(|tip| self.degrees[tip]).sum();
        for tip in tips {
            let row = &mut self.rows[tip];
            row[Tip] += count - 1;
            row[TipBySpines] += (count - 1) * (a + b);
            row[TipByTip] += degrees - self.degrees[tip];
            row[BookPage] += pairs(count - 1);
        }
        for (end, other) in [(spine[0], b), (spine[1], a)] {
            let row = &mut self.rows[end as usize];
            row[Spine] += pairs(count);
            row[SpineBySpine] += pairs(count) * other;
            row[SpineByTips] += (count - 1) * degrees;
            row[BookSpine] += triples(count);
        }
    }

    /// Credits the wheels whose hub is the anchor. Their rims are the squares among its neighbours,
    /// and each is found from its earliest corner. Returns the effort.
    #[inline(never)]
    pub fn add_wheels(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        neighbourhood: &mut Neighbourhood,
    ) -> u64 {
        let triangles = &core.triangles;
        let ends = core.graph.all_neighbours();
        let start = core.graph.span(anchor).start;
        let mut spent = 0;
        for corner in core.graph.span(anchor).map(|arc| arc as u32) {
            let (reached, wheels, effort) = neighbourhood.find_paths(core, anchor, corner);
            let paths = &mut neighbourhood.paths[..];
            for beside in triangles.after(corner, corner) {
                let others = |across: u32| u64::from(paths[across as usize - start] - 1);
                self.rows[ends[beside as usize] as usize][WheelRim] +=
                    triangles.after(beside, corner).map(others).sum::<u64>();
            }
            for &place in &neighbourhood.reached[..reached] {
                let ways = std::mem::take(&mut paths[place as usize]);
                self.rows[ends[start + place as usize] as usize][WheelRim] += pairs(ways.into());
            }
            self.rows[ends[corner as usize] as usize][WheelRim] += wheels;
            self.rows[anchor as usize][WheelHub] += wheels;
            spent += 2 * effort;
        }
        spent
    }

    /// Takes back the false pentagons of a triangle, and credits the cliques on it. Returns the
    /// effort.
    #[inline(never)]
    pub fn add_triangle(
        &mut self,
        core: &AnchoredCore,
        triangle: &Triangle,
        neighbourhood: &mut Neighbourhood,
    ) -> u64 {
        let before = triangle.corners.map(|corner| triangle.before(core, corner));
        for (corner, own) in triangle.corners.into_iter().zip(before) {
            self.rows[corner as usize][Pentagon] -= (own + before.iter().sum::<usize>()) as u64;
            self.arcs[core.graph.span(corner).start + own].false_pentagons += 1;
        }
        let [a, b, c] = triangle.opposite;
        60 + if a.min(b).min(c) > 1 { self.add_cliques(core, triangle, neighbourhood) } else { 0 }
    }

    /// Credits the graphs that have a 4-clique on this triangle. Returns the effort.
    #[inline(never)]
    fn add_cliques(
        &mut self,
        core: &AnchoredCore,
        triangle: &Triangle,
        neighbourhood: &mut Neighbourhood,
    ) -> u64 {
        let (len, after) = neighbourhood.find_fourths(core, triangle);
        let degrees: u64 =
            triangle.corners.iter().map(|&corner| self.degrees[corner as usize]).sum();
        let ears = triangle.opposite.iter().sum::<u64>() - 6;
        for &fourth in &neighbourhood.fourths[..len] {
            let row = &mut self.rows[fourth as usize];
            row[Clique] += 1;
            row[CliqueByOthers] += degrees;
            row[DoubleApex] += len as u64 - 1;
            row[EaredCliqueFar] += ears;
        }
        let later = &neighbourhood.fourths[len - after[2]..len];
        let (five_cliques, spent) =
            self.add_five_cliques(core, later, &mut neighbourhood.is_fourth);
        // Each edge of a 4-clique lies in two of its triangles. It is counted in the one whose
        // third corner is earlier.
        for ((corner, arc), cliques) in triangle.corners.into_iter().zip(triangle.arcs).zip(after) {
            self.arcs[arc as usize].cliques += cliques as u64;
            self.rows[corner as usize][DoubleShared] += pairs(len as u64);
            self.five_cliques[corner as usize] += five_cliques;
        }
        2 * triangle.opposite[0] + 4 * len as u64 + spent
    }

    /// Each edge among the `fourths` of a triangle makes a 5-clique. This credits the edge's ends,
    /// and returns the number of such edges and the effort.
    #[inline(never)]
    fn add_five_cliques(
        &mut self,
        core: &AnchoredCore,
        fourths: &[u32],
        is_fourth: &mut [u8],
    ) -> (u64, u64) {
        let (mut edges, mut spent) = (0, 0);
        for &fourth in fourths {
            is_fourth[fourth as usize] = 1;
            let mut own = 0;
            for &other in
                core.between(fourth).iter().rev().take_while(|&&other| other >= fourths[0])
            {
                let joined = u64::from(is_fourth[other as usize]);
                self.five_cliques[other as usize] += joined;
                own += joined;
                spent += 2;
            }
            self.five_cliques[fourth as usize] += own;
            edges += own;
        }
        for &fourth in fourths {
            is_fourth[fourth as usize] = 0;
        }
        (edges, spent)
    }
}
