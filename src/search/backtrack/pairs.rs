//! Counts the images of the last two steps as pairs, without placing either.
//!
//! For each candidate of the penultimate step, one pass over its neighbours counts the last step's
//! candidates that are joined to it. If the motif wants the two apart, those are subtracted from
//! all. Neither vertex is ever marked.

use super::Backtracker;
use super::filter::CandidateFilter;
use crate::graph::Graph;
use crate::job::effort;
use crate::search::order::SearchOrder;

impl Backtracker {
    /// The number of ways to end the current placement with a vertex of its batch and one more.
    pub fn count_pairs(&mut self, graph: &Graph, order: &SearchOrder) -> u64 {
        self.visit_pairs::<false>(graph, order)
    }

    /// Does the same as [`Self::count_pairs`], and fills [`Self::shares`].
    pub fn share_pairs(&mut self, graph: &Graph, order: &SearchOrder) -> u64 {
        self.shares.clear(graph.len());
        self.visit_pairs::<true>(graph, order)
    }

    #[inline(never)]
    fn visit_pairs<const SHARES: bool>(&mut self, graph: &Graph, order: &SearchOrder) -> u64 {
        let step = self.image.len();
        let is_induced = order.matcher.is_induced();
        let rule = &order.steps[step + 1];
        let own = 1 << step;
        let mut filter = self.filter(order, step + 1);
        let anchor = self.highest_image(rule.adjacent & !own);
        let is_joined = rule.adjacent & own != 0;
        let follows = rule.after & own != 0;
        let mut buffer = std::mem::take(&mut self.buffer);
        let mut open = &[][..];
        // `open` lists the last step's candidates. If the two steps are joined, that list is
        // optional, and beside a hub it is quicker to do without.
        let reach = || self.batch(order).iter().map(|&vertex| graph.degree(vertex)).sum::<u32>();
        let anchor = anchor.filter(|&anchor| !is_joined || 2 * graph.degree(anchor) < reach());
        if let Some(anchor) = anchor {
            let pool = filter.within(graph.neighbours(anchor));
            open = filter.pick(&self.marks, pool, &mut buffer);
            self.other_effort += pool.len() as u64;
        }
        let (mut pairs, all_open) = (0, open);
        for place in 0..self.choices[step].len {
            let vertex = self.choices[step].vertices()[place];
            filter.least = filter.least.max(if follows { vertex + 1 } else { 0 });
            while open.first().is_some_and(|&last| last < filter.least) {
                open = &open[1..];
            }
            if open.is_empty() && anchor.is_some() {
                break;
            }
            let joined = if is_joined || is_induced {
                self.count_among::<SHARES>(graph.neighbours(vertex), filter, open)
            } else {
                0
            };
            let is_open = vertex >= filter.least && filter.accepts(&self.marks, vertex);
            let own = if is_joined {
                joined
            } else {
                (open.len() - usize::from(is_open)) as u64 - joined
            };
            if SHARES && own > 0 {
                self.shares.firsts.push((vertex, own));
            }
            pairs += own;
            self.other_effort += effort::VERTEX_OF_A_PAIR;
        }
        if SHARES {
            self.shares.list_lasts(
                (!is_joined).then_some(all_open),
                self.choices[step].vertices(),
                follows,
            );
        }
        self.buffer = buffer;
        pairs
    }

    /// Counts the `neighbours` that pass the filter. Unless `open` is empty, it has every vertex
    /// that passes, and a short one is looked up in the neighbours instead.
    #[inline(always)]
    fn count_among<const SHARES: bool>(
        &mut self,
        neighbours: &[u32],
        filter: CandidateFilter,
        open: &[u32],
    ) -> u64 {
        if !open.is_empty() && effort::LOOKUP * open.len() < neighbours.len() {
            self.steps += open.len() as u64;
            self.other_effort += ((effort::LOOKUP - 1) * open.len()) as u64;
            return self
                .count_where::<SHARES>(open, |_, last| neighbours.binary_search(&last).is_ok());
        }
        let neighbours = filter.within(neighbours);
        self.steps += neighbours.len() as u64;
        self.count_where::<SHARES>(neighbours, |marks, last| filter.accepts(marks, last))
    }

    /// Counts the vertices of `pool` for which `holds` is true. With `SHARES`, it also appends them
    /// to the shares' `joined`.
    #[inline(always)]
    fn count_where<const SHARES: bool>(
        &mut self,
        pool: &[u32],
        holds: impl Fn(&[u32], u32) -> bool,
    ) -> u64 {
        if !SHARES {
            return pool.iter().map(|&last| u64::from(holds(&self.marks, last))).sum();
        }
        let joined = &mut self.shares.joined;
        let mut len = 0;
        let start = joined.len();
        joined.resize(start + pool.len(), 0);
        for &last in pool {
            joined[start + len] = last;
            len += usize::from(holds(&self.marks, last));
        }
        joined.truncate(start + len);
        len as u64
    }
}
