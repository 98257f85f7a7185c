//! What the images so far ask of a step's candidates.

use super::{Search, USED};
use crate::count::plan::Plan;

#[derive(Clone, Copy)]
pub(super) struct Wanted {
    minded: u32,
    marks: u32,
    /// Symmetry bars the vertices before this.
    pub least: u32,
}

impl Search {
    /// It minds the marks of the images that are marked, and the order of all.
    #[inline]
    pub(super) fn wanted(&self, plan: &Plan, step: usize) -> Wanted {
        let (rule, first) = (&plan.steps[step], |steps: usize| (1 << steps) - 1);
        let least =
            self.last_image(rule.after & first(self.image.len())).map_or(0, |last| last + 1);
        Wanted { least, ..Wanted::joined_to(rule.adjacent & first(self.marked), plan) }
    }
}

impl Wanted {
    pub const ANY: Self = Self { minded: 0, marks: 0, least: 0 };

    #[inline]
    pub fn joined_to(steps: u32, plan: &Plan) -> Self {
        let minded = if plan.matching.is_induced() { u32::MAX } else { steps | USED };
        Self { minded, marks: steps, least: 0 }
    }

    #[inline(always)]
    pub fn suits(self, marks: &[u32], vertex: u32) -> bool {
        marks[vertex as usize] & self.minded == self.marks
    }

    #[inline(always)]
    pub fn within(self, vertices: &[u32]) -> &[u32] {
        match self.least {
            0 => vertices,
            least => &vertices[vertices.partition_point(|&vertex| vertex < least)..],
        }
    }

    /// Those of a pool whose marks suit.
    #[inline(never)]
    pub fn pick<'a>(self, marks: &[u32], pool: &[u32], room: &'a mut [u32]) -> &'a [u32] {
        let mut len = 0;
        // Each is written always and kept sometimes, since a branch would be a coin toss.
        let mut keep = |&vertex: &u32| {
            room[len] = vertex;
            len += usize::from(self.suits(marks, vertex));
        };
        let (fours, rest) = pool.as_chunks::<4>();
        fours.iter().for_each(|four| four.iter().for_each(&mut keep));
        rest.iter().for_each(keep);
        &room[..len]
    }
}
