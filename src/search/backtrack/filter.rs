//! Tests a candidate against all images of a partial placement at once.
//!
//! Each vertex has a word of *marks*. Bit i is set if the vertex is joined to the image of step i.
//! The bits below the top one say which hubs it is joined to, and the top bit is [`USED`]. A 32nd
//! step is never placed, so it needs no bit.

/// The mark of a vertex that is itself an image.
pub(super) const USED: u32 = 1 << 31;

/// A vertex passes if its marks have the `expected` bits within `mask`, and its number is at least
/// `least`.
#[derive(Clone, Copy)]
pub(super) struct CandidateFilter {
    pub mask: u32,
    pub expected: u32,
    /// Symmetry breaking rules out the vertices below this number.
    pub least: u32,
}

impl CandidateFilter {
    pub const ANY: Self = Self { mask: 0, expected: 0, least: 0 };

    /// Whether a vertex's marks pass. It does not test `least`.
    #[inline(always)]
    pub fn accepts(self, marks: &[u32], vertex: u32) -> bool {
        marks[vertex as usize] & self.mask == self.expected
    }

    /// The part of a sorted list from `least` on.
    #[inline(always)]
    pub fn within(self, vertices: &[u32]) -> &[u32] {
        match self.least {
            0 => vertices,
            least => &vertices[vertices.partition_point(|&vertex| vertex < least)..],
        }
    }

    /// Writes the vertices of `pool` whose marks pass into `buffer`, and returns them.
    #[inline(never)]
    pub fn pick<'a>(self, marks: &[u32], pool: &[u32], buffer: &'a mut [u32]) -> &'a [u32] {
        let mut len = 0;
        // Each vertex is always written, and kept only if it passes. That avoids a branch that the
        // processor could not predict.
        let mut keep = |&vertex: &u32| {
            buffer[len] = vertex;
            len += usize::from(self.accepts(marks, vertex));
        };
        let (fours, rest) = pool.as_chunks::<4>();
        fours.iter().for_each(|four| four.iter().for_each(&mut keep));
        rest.iter().for_each(keep);
        &buffer[..len]
    }
}
