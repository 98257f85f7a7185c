//! The graphs that are made of triangles, counted from the triangles on each edge.

use std::num::Wrapping;

use super::copies::{Subgraphs, add_degrees, pairs, triples};
use super::job::Core;

const NO_ARC: u32 = u32::MAX;

/// Scratch space, which is left as it was found.
pub(super) struct Fans {
    /// The arc from the top to each vertex.
    from_top: Vec<u32>,
    /// By arc of the top: the paths of two edges to it, among the top's neighbours.
    paths: Vec<u32>,
    /// The vertices that make a clique with the triangle at hand, rising.
    fourths: Vec<u32>,
    is_fourth: Vec<u8>,
}

/// A triangle, earliest corner first, and the number of triangles on the edge opposite each.
struct Triangle {
    corners: [u32; 3],
    opposite: [u64; 3],
    /// From the second corner to the third.
    last_arc: u32,
}

impl Fans {
    pub fn new(vertices: usize) -> Self {
        Self {
            from_top: vec![NO_ARC; vertices],
            paths: vec![0; vertices],
            fourths: vec![0; vertices + 1],
            is_fourth: vec![0; vertices],
        }
    }

    /// Adds what is counted at `top`, shows each triangle that starts there, and returns the effort.
    pub fn add(
        &mut self,
        core: &Core,
        top: u32,
        found: &mut Subgraphs,
        mut visit: impl FnMut([u32; 3]),
    ) -> u64 {
        let (triangles, ends) = (&core.triangles, core.graph.all_neighbours());
        let arcs = (core.graph.span(top).start as u32..).zip(core.graph.neighbours(top));
        let at_top = arcs.clone().map(|(arc, _)| triangles.count(arc)).sum::<u64>() / 2;
        if at_top == 0 {
            return 0;
        }
        found.bowties += pairs(at_top);
        let mut spent = self.add_wheels(core, top, found);
        arcs.clone().for_each(|(arc, &to)| self.from_top[to as usize] = arc);
        for (arc, &second) in core.later_arcs(top).zip(core.later(top)) {
            let diamonds = pairs(triangles.count(arc));
            found.books += triples(triangles.count(arc));
            found.diamonds += diamonds;
            for spine in [top, second] {
                add_degrees(&mut found.diamond_spines, diamonds, core.degrees[spine as usize]);
            }
            // A diamond passes for a bowtie at two of its vertices, and for a house on four edges.
            found.bowties -= 2 * diamonds;
            found.houses -= 4 * diamonds;
            let thirds = triangles.on(core.arc_to_top(second)).iter().rev();
            for &last_arc in thirds.take_while(|&&arc| ends[arc as usize] > second) {
                let corners = [top, second, ends[last_arc as usize]];
                let opposite = [last_arc, self.from_top[corners[2] as usize], arc];
                let triangle = Triangle {
                    corners,
                    opposite: opposite.map(|arc| triangles.count(arc)),
                    last_arc,
                };
                triangle.add(core, found);
                spent += 60 + self.add_cliques(core, &triangle, found);
                visit(corners);
            }
        }
        arcs.for_each(|(_, &to)| self.from_top[to as usize] = NO_ARC);
        spent
    }

    /// The squares among the top's neighbours, each from its earliest corner.
    fn add_wheels(&mut self, core: &Core, top: u32, found: &mut Subgraphs) -> u64 {
        let (triangles, span) = (&core.triangles, core.graph.span(top));
        let mut spent = 0;
        for corner in span.start as u32..span.end as u32 {
            let (mut wheels, mut reached) = (0, 0);
            for beside in triangles.after(corner, corner) {
                for across in triangles.after(beside, corner) {
                    let place = across - span.start as u32;
                    let paths = self.paths[place as usize];
                    self.fourths[reached] = place;
                    reached += usize::from(paths == 0);
                    wheels += u64::from(paths);
                    self.paths[place as usize] = paths + 1;
                    spent += 2;
                }
            }
            self.fourths[..reached].iter().for_each(|&place| self.paths[place as usize] = 0);
            found.wheels += wheels;
        }
        spent
    }

    fn add_cliques(&mut self, core: &Core, triangle: &Triangle, found: &mut Subgraphs) -> u64 {
        let (ends, thirds) = (core.graph.all_neighbours(), core.triangles.on(triangle.last_arc));
        if triangle.opposite.contains(&1) {
            return 0;
        }
        // How many fourths there are, and how many of them come after each corner.
        let (mut len, mut after) = (0, [0; 3]);
        for &arc in thirds {
            let fourth = ends[arc as usize];
            let is_fourth = self.from_top[fourth as usize] != NO_ARC;
            self.fourths[len] = fourth;
            len += usize::from(is_fourth);
            for (after, corner) in after.iter_mut().zip(triangle.corners) {
                *after += usize::from(is_fourth & (fourth > corner));
            }
        }
        let mut spent = 2 * thirds.len() as u64;
        let later = &self.fourths[len - after[2]..len];
        found.double_cliques += pairs(len as u64);
        // An edge of a clique is opposite a corner in two triangles: the earlier corner counts.
        for (cliques, opposite) in after.into_iter().zip(triangle.opposite) {
            found.eared_cliques += cliques as u64 * (opposite - 2);
        }
        let cliques = later.len() as u64;
        found.cliques += cliques;
        found.gems -= 12 * cliques;
        for corner in triangle.corners {
            add_degrees(&mut found.clique_corners, cliques, core.degrees[corner as usize]);
        }
        for (before, &fourth) in later.iter().enumerate() {
            add_degrees(&mut found.clique_corners, 1, core.degrees[fourth as usize]);
            self.is_fourth[fourth as usize] = 1;
            if before > 0 {
                let others = core.between(fourth);
                let joined = others.iter().map(|&other| u32::from(self.is_fourth[other as usize]));
                found.five_cliques += u64::from(joined.sum::<u32>());
                spent += others.len() as u64;
            }
        }
        later.iter().for_each(|&fourth| self.is_fourth[fourth as usize] = 0);
        spent
    }
}

impl Triangle {
    fn add(&self, core: &Core, found: &mut Subgraphs) {
        let [a, b, c] = self.opposite.map(|triangles| triangles - 1);
        found.gems += a * b + b * c + c * a;
        for (corner, others) in self.corners.into_iter().zip([a, b, c]) {
            add_degrees(&mut found.diamond_tips, others, core.degrees[corner as usize]);
            // From a neighbour before the whole triangle, a way round it passes for a pentagon.
            let before_top = core.split(corner).0.len() - usize::from(corner != self.corners[0]);
            found.pentagons -= Wrapping(before_top as u64);
        }
    }
}
