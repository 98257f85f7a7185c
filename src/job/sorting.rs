//! A merge sort that can pause, for lists too long to sort within one slice.

/// Sorts the indices of a list, bottom up and stably, in O(n log n) comparisons.
pub(crate) struct PausableSort {
    /// The indices in sorted runs of `width`.
    order: Vec<u32>,
    width: usize,
    /// The runs of twice that width, as far as they are merged.
    merged: Vec<u32>,
    /// The next index in `order` of each of the two runs that are being merged.
    left: usize,
    right: usize,
}

impl PausableSort {
    pub fn new(len: usize) -> Self {
        let order = (0..len as u32).collect();
        Self { order, width: 1, merged: Vec::with_capacity(len), left: 0, right: 1 }
    }

    /// Makes up to this many moves, and returns the sorted indices once there are none left.
    pub fn advance(
        &mut self,
        moves: usize,
        is_before: &dyn Fn(usize, usize) -> bool,
    ) -> Option<&[u32]> {
        let len = self.order.len();
        let mut budget = moves;
        while self.width < len {
            if budget == 0 {
                return None;
            }
            // The width is a power of two, so this rounds down to the start of the two runs.
            let start = self.merged.len() & !(2 * self.width - 1);
            let (middle, end) = (len.min(start + self.width), len.min(start + 2 * self.width));
            let count = budget.min(end - self.merged.len());
            budget -= count;
            for _ in 0..count {
                let item = |at: usize| self.order[at] as usize;
                let takes_right = self.left >= middle
                    || self.right < end && is_before(item(self.right), item(self.left));
                let next = if takes_right { &mut self.right } else { &mut self.left };
                self.merged.push(self.order[*next]);
                *next += 1;
            }
            if self.merged.len() < end {
                continue;
            }
            if end == len {
                std::mem::swap(&mut self.order, &mut self.merged);
                self.merged.clear();
                self.width *= 2;
            }
            self.left = self.merged.len();
            self.right = self.left + self.width;
        }
        Some(&self.order)
    }
}

#[test]
fn it_equals_a_stable_sort_wherever_it_pauses() {
    for len in 0..70 {
        let keys = Vec::from_iter((0..len).map(|at| at * at % 11));
        let mut wanted = Vec::from_iter(0..len as u32);
        wanted.sort_by_key(|&at| keys[at as usize]);
        for moves in [1, 3, 1000] {
            let mut sort = PausableSort::new(len);
            while sort.advance(moves, &|a, b| keys[a] < keys[b]).is_none() {}
            assert_eq!(sort.advance(0, &|_, _| unreachable!()), Some(&wanted[..]));
        }
    }
}
