//! The list of the vertices that one step can take.

use super::filter::CandidateFilter;

/// The buffer never shrinks, so that vertices can be written straight into it.
#[derive(Default, Clone)]
pub(super) struct CandidateList {
    buffer: Vec<u32>,
    pub len: usize,
    /// The place of the vertex to try next.
    pub next: usize,
}

impl CandidateList {
    #[inline]
    pub fn vertices(&self) -> &[u32] {
        &self.buffer[..self.len]
    }

    /// Replaces the list by the vertices of `pool` that pass the filter.
    #[inline]
    pub fn pick(&mut self, filter: CandidateFilter, marks: &[u32], pool: &[u32]) {
        if self.buffer.len() < pool.len() {
            self.buffer.resize(pool.len(), 0);
        }
        self.len = filter.pick(marks, pool, &mut self.buffer).len();
        self.next = 0;
    }

    pub fn replace(&mut self, vertices: &[u32]) {
        if self.buffer.len() < vertices.len() {
            self.buffer.resize(vertices.len(), 0);
        }
        self.buffer[..vertices.len()].copy_from_slice(vertices);
        self.len = vertices.len();
        self.next = 0;
    }

    #[inline]
    pub fn retain(&mut self, keeps: impl Fn(u32) -> bool) {
        for place in 0..std::mem::take(&mut self.len) {
            let vertex = self.buffer[place];
            self.buffer[self.len] = vertex;
            self.len += usize::from(keeps(vertex));
        }
    }
}
