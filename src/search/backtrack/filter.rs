//! What the images so far ask of a step's candidates.

/// Marks a vertex as an image. The low bits say which steps' images it is joined to, and those
/// above them which hubs; a 32nd step
/// is always taken in a batch, and so is never marked.
pub(super) const USED: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub(super) struct CandidateFilter {
    pub mask: u32,
    pub expected: u32,
    /// Symmetry bars the vertices before this.
    pub least: u32,
}

impl CandidateFilter {
    pub const ANY: Self = Self { mask: 0, expected: 0, least: 0 };

    #[inline(always)]
    pub fn accepts(self, marks: &[u32], vertex: u32) -> bool {
        marks[vertex as usize] & self.mask == self.expected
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
            len += usize::from(self.accepts(marks, vertex));
        };
        let (fours, rest) = pool.as_chunks::<4>();
        fours.iter().for_each(|four| four.iter().for_each(&mut keep));
        rest.iter().for_each(keep);
        &room[..len]
    }
}
