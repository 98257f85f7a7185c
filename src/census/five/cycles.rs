//! The graphs that follow from the common neighbours of one vertex, `top`, and each later one.

use std::num::Wrapping;

use super::copies::{Subgraphs, add_degrees, pairs, triples};
use super::job::Core;

/// Scratch space, all zero between two vertices.
pub(super) struct Cycles {
    common: Vec<u32>,
    /// 1 for the later neighbours of the top.
    beside: Vec<u32>,
    /// The vertices that have a common neighbour with the top.
    reached: Vec<u32>,
    reached_len: usize,
}

impl Cycles {
    pub fn new(vertices: usize) -> Self {
        let zeros = vec![0; vertices + 1];
        Self { common: zeros.clone(), beside: zeros.clone(), reached: zeros, reached_len: 0 }
    }

    /// Adds what is counted at `top`, and returns the effort.
    pub fn add(&mut self, core: &Core, top: u32, found: &mut Subgraphs) -> u64 {
        let (earlier, later) = core.split(top);
        let mut spent = 0;
        for &middle in later {
            self.beside[middle as usize] = 1;
            spent += 2 * self.reach(core.later(middle));
        }
        self.add_squares(core, top, found);
        spent += self.add_pentagons(core, found);
        // What is left needs three common neighbours, so both ends need a degree of three.
        if top < core.end_of_degree_three {
            for &middle in earlier {
                let ends = core.later(middle);
                spent += self
                    .reach(&ends[..ends.partition_point(|&end| end < core.end_of_degree_three)]);
            }
            spent += self.add_eared_diamonds(core, top, found);
        }
        for &end in &self.reached[..std::mem::take(&mut self.reached_len)] {
            let common = std::mem::take(&mut self.common[end as usize]);
            if common >= 3 {
                found.bicliques += triples(common.into());
            }
        }
        later.iter().for_each(|&middle| self.beside[middle as usize] = 0);
        spent
    }

    #[inline]
    fn reach(&mut self, ends: &[u32]) -> u64 {
        let mut len = self.reached_len;
        for &end in ends {
            // Written always and kept sometimes, since a branch here would be a coin toss.
            self.reached[len] = end;
            len += usize::from(self.common[end as usize] == 0);
            self.common[end as usize] += 1;
        }
        self.reached_len = len;
        2 * ends.len() as u64
    }

    /// The squares whose earliest vertex is the top, and a house for each triangle on their edges.
    fn add_squares(&self, core: &Core, top: u32, found: &mut Subgraphs) {
        for &end in &self.reached[..self.reached_len] {
            let squares = pairs(self.common[end as usize].into());
            if squares > 0 {
                found.squares += squares;
                add_degrees(&mut found.square_corners, squares, core.degrees[top as usize]);
                add_degrees(&mut found.square_corners, squares, core.degrees[end as usize]);
            }
        }
        for (first_arc, &middle) in core.later_arcs(top).zip(core.later(top)) {
            let (mut squares, mut roofs) = (0, 0);
            for (arc, &end) in core.later_arcs(middle).zip(core.later(middle)) {
                let others = u64::from(self.common[end as usize] - 1);
                squares += others;
                roofs += others * core.triangles.count(arc);
            }
            add_degrees(&mut found.square_corners, squares, core.degrees[middle as usize]);
            found.houses += roofs + squares * core.triangles.count(first_arc);
        }
    }

    /// Each edge opposite the top, with a way to it at either end. That the two ways may pass
    /// through one vertex is put right where triangles are met.
    fn add_pentagons(&self, core: &Core, found: &mut Subgraphs) -> u64 {
        let mut spent = 0;
        for &end in &self.reached[..self.reached_len] {
            let (ways, beside) = (self.common[end as usize], self.beside[end as usize]);
            let others = core.between(end);
            let mut pentagons = Wrapping(0);
            for &other in others {
                pentagons += u64::from(ways - self.beside[other as usize])
                    * u64::from(self.common[other as usize] - beside);
            }
            found.pentagons += pentagons;
            spent += 8 + others.len() as u64;
        }
        spent
    }

    /// Each diamond that has the top as its earlier tip, with the tips' other common neighbours.
    fn add_eared_diamonds(&self, core: &Core, top: u32, found: &mut Subgraphs) -> u64 {
        let (ends, mut spent, mut ears) = (core.graph.all_neighbours(), 0, 0);
        for &spine in core.graph.neighbours(top) {
            let to_top = core.arc_to_top(spine);
            for &across in
                core.triangles.on(to_top).iter().take_while(|&&arc| ends[arc as usize] < spine)
            {
                for tip in core.triangles.after(across, to_top) {
                    ears += u64::from(self.common[ends[tip as usize] as usize].saturating_sub(2));
                    spent += 2;
                }
            }
        }
        found.eared_diamonds += ears;
        spent
    }
}
