//! The vertices that one step can take.

use super::filter::CandidateFilter;

/// Its room only grows, so that vertices are picked straight into it.
#[derive(Default, Clone)]
pub(super) struct CandidateList {
    room: Vec<u32>,
    pub len: usize,
    /// The place of the one to try next.
    pub next: usize,
}

impl CandidateList {
    #[inline]
    pub fn vertices(&self) -> &[u32] {
        &self.room[..self.len]
    }

    #[inline]
    pub fn pick(&mut self, filter: CandidateFilter, marks: &[u32], pool: &[u32]) {
        if self.room.len() < pool.len() {
            self.room.resize(pool.len(), 0);
        }
        (self.len, self.next) = (filter.pick(marks, pool, &mut self.room).len(), 0);
    }

    #[inline]
    pub fn retain(&mut self, keeps: impl Fn(u32) -> bool) {
        for place in 0..std::mem::take(&mut self.len) {
            let vertex = self.room[place];
            self.room[self.len] = vertex;
            self.len += usize::from(keeps(vertex));
        }
    }
}
