//! The images of the last two steps of a placement, each with the number of pairs that it is in.
//! Roles need these.

#[derive(Default)]
pub(crate) struct PairShares {
    /// The images of the penultimate step, each with its number of pairs.
    pub firsts: Vec<(u32, u64)>,
    /// The images of the last step, each with its number of pairs.
    pub lasts: Vec<(u32, u64)>,
    /// The last images that are joined to each first image, one list after another.
    pub joined: Vec<u32>,
    /// For each vertex, how often it is in `joined`. All are zero between two placements.
    met: Vec<u32>,
}

impl PairShares {
    pub(super) fn clear(&mut self, vertices: usize) {
        self.firsts.clear();
        self.joined.clear();
        self.met.resize(vertices, 0);
    }

    /// Fills `lasts`. If the two steps must not be joined, `open` has all candidates of the last
    /// one, and `joined` the pairs to take away. `batch` has the candidates of the penultimate
    /// step, and `follows` says whether the last image must be the higher one.
    #[inline(never)]
    pub(super) fn list_lasts(&mut self, open: Option<&[u32]>, batch: &[u32], follows: bool) {
        for &last in &self.joined {
            self.met[last as usize] += 1;
        }
        self.lasts.clear();
        let mut before = 0;
        for &last in open.unwrap_or(&self.joined) {
            let mut pairs = std::mem::take(&mut self.met[last as usize]) as usize;
            if open.is_some() {
                before += batch[before..].iter().take_while(|&&first| first < last).count();
                let others = batch.len() - usize::from(batch.get(before) == Some(&last));
                pairs = if follows { before } else { others } - pairs;
            }
            if pairs > 0 {
                self.lasts.push((last, pairs as u64));
            }
        }
    }
}
