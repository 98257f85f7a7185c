//! The images of the last two steps, each with the number of pairs that it is in.

#[derive(Default)]
pub(crate) struct PairShares {
    pub firsts: Vec<(u32, u64)>,
    pub lasts: Vec<(u32, u64)>,
    /// The lasts that are joined to each of the firsts in turn.
    pub joined: Vec<u32>,
    /// By vertex, how often it is among those. All zero between two placements.
    met: Vec<u32>,
}

impl PairShares {
    pub(super) fn clear(&mut self, vertices: usize) {
        self.firsts.clear();
        self.joined.clear();
        self.met.resize(vertices, 0);
    }

    /// Lists the lasts. Where they must be apart from their first, `open` has all that suit.
    #[inline(never)]
    pub(super) fn list_lasts(&mut self, open: Option<&[u32]>, batch: &[u32], follows: bool) {
        self.joined.iter().for_each(|&last| self.met[last as usize] += 1);
        self.lasts.clear();
        let mut before = 0;
        for &last in open.unwrap_or(&self.joined) {
            let mut pairs = std::mem::take(&mut self.met[last as usize]) as usize;
            if open.is_some() {
                before += batch[before..].iter().take_while(|&&first| first < last).count();
                let others = batch.len() - usize::from(batch.get(before) == Some(&last));
                pairs = if follows { before } else { others } - pairs;
            }
            self.lasts.extend((pairs > 0).then_some((last, pairs as u64)));
        }
    }
}
