//! The totals of the graphs that are made of triangles. They follow from the number of triangles on
//! each edge.

use super::{TotalSums, add_degrees};
use crate::graph::bit_rows::edges_among;
use crate::job::effort;
use crate::leafless::five::core::AnchoredCore;
use crate::leafless::five::neighbourhood::{Neighbourhood, Triangle};
use crate::leafless::five::patterns::{pairs, triples};

impl TotalSums {
    /// Counts the bowties and wheels around the anchor, and the diamonds and books on its later
    /// edges. Returns the effort.
    pub fn add_fans(
        &mut self,
        core: &AnchoredCore,
        anchor: u32,
        neighbourhood: &mut Neighbourhood,
    ) -> u64 {
        let Self { found, degrees, .. } = self;
        let triangles = &core.triangles;
        found.bowties += pairs(triangles.at(&core.graph, anchor));
        for (arc, &second) in core.later_arcs(anchor).zip(core.later(anchor)) {
            let diamonds = pairs(triangles.count(arc));
            found.books += triples(triangles.count(arc));
            found.diamonds += diamonds;
            for spine in [anchor, second] {
                add_degrees(&mut found.diamond_spines, diamonds, degrees[spine as usize]);
            }
            // Each diamond is wrongly counted as a bowtie at two of its vertices, and as a house on
            // four of its edges.
            found.bowties -= 2 * diamonds;
            found.houses -= 4 * diamonds;
        }
        let mut spent = 0;
        for corner in core.graph.span(anchor) {
            let (reached, wheels, paths) = neighbourhood.find_paths(core, anchor, corner as u32);
            for &place in &neighbourhood.reached[..reached] {
                neighbourhood.paths[place as usize] = 0;
            }
            found.wheels += wheels;
            spent += paths;
        }
        spent
    }

    /// Counts the gems and cliques on a triangle, and takes back its false pentagons. Returns the
    /// effort.
    pub fn add_triangle(
        &mut self,
        core: &AnchoredCore,
        triangle: &Triangle,
        neighbourhood: &mut Neighbourhood,
    ) -> u64 {
        let Self { found, degrees, .. } = self;
        let [a, b, c] = triangle.opposite.map(|triangles| triangles - 1);
        found.gems += a * b + b * c + c * a;
        for (corner, others) in triangle.corners.into_iter().zip([a, b, c]) {
            add_degrees(&mut found.diamond_tips, others, degrees[corner as usize]);
            found.pentagons -= triangle.before(core, corner) as u64;
        }
        60 + if a.min(b).min(c) > 0 { self.add_cliques(core, triangle, neighbourhood) } else { 0 }
    }

    /// Counts the graphs that have a 4-clique on this triangle. Returns the effort.
    fn add_cliques(
        &mut self,
        core: &AnchoredCore,
        triangle: &Triangle,
        neighbourhood: &mut Neighbourhood,
    ) -> u64 {
        let Self { found, degrees, rows } = self;
        let (len, after) = neighbourhood.find_fourths(core, triangle);
        let mut spent = 2 * triangle.opposite[0];
        let later = &neighbourhood.fourths[len - after[2]..len];
        let is_fourth = &mut neighbourhood.is_fourth[..];
        found.double_cliques += pairs(len as u64);
        // Each edge of a 4-clique lies in two of its triangles. It is counted in the one whose
        // third corner is earlier.
        for (cliques, opposite) in after.into_iter().zip(triangle.opposite) {
            found.eared_cliques += cliques as u64 * (opposite - 2);
        }
        let cliques = later.len() as u64;
        found.cliques += cliques;
        found.gems -= 12 * cliques;
        for corner in triangle.corners {
            add_degrees(&mut found.clique_corners, cliques, degrees[corner as usize]);
        }
        for &fourth in later {
            add_degrees(&mut found.clique_corners, 1, degrees[fourth as usize]);
        }
        // Each edge between two of the later fourths completes a 5-clique.
        if let Some((rows, set)) = rows {
            found.five_cliques += edges_among(rows, later, set);
            return spent + 2 * effort::of_row(core.graph.len()) * cliques;
        }
        for (before, &fourth) in later.iter().enumerate() {
            is_fourth[fourth as usize] = 1;
            if before > 0 {
                let others = core.between(fourth);
                let joined = others.iter().map(|&other| u32::from(is_fourth[other as usize]));
                found.five_cliques += u64::from(joined.sum::<u32>());
                spent += others.len() as u64;
            }
        }
        for &fourth in later {
            is_fourth[fourth as usize] = 0;
        }
        spent
    }
}
