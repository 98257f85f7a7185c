//! Counts the images of the last two steps without placing either.

use super::Backtracker;
use super::filter::CandidateFilter;
use crate::graph::Graph;
use crate::job::effort;
use crate::search::order::SearchOrder;

impl Backtracker {
    /// The ways to end the placement at hand with a vertex of its batch and one more.
    pub fn count_pairs(&mut self, graph: &Graph, order: &SearchOrder) -> u64 {
        self.meet_pairs::<false>(graph, order)
    }

    /// The same, and it fills [`Self::shares`].
    pub fn share_pairs(&mut self, graph: &Graph, order: &SearchOrder) -> u64 {
        self.shares.clear(graph.len());
        self.meet_pairs::<true>(graph, order)
    }

    #[inline(never)]
    fn meet_pairs<const SHARES: bool>(&mut self, graph: &Graph, order: &SearchOrder) -> u64 {
        let (step, is_induced) = (self.image.len(), order.matcher.is_induced());
        let (rule, own) = (&order.steps[step + 1], 1 << step);
        let (mut filter, anchor) =
            (self.filter(order, step + 1), self.last_image(rule.adjacent & !own));
        let (is_joined, follows) = (rule.adjacent & own != 0, rule.after & own != 0);
        let (mut room, mut open) = (std::mem::take(&mut self.room), &[][..]);
        // Lasts that are joined to the batch can be found from there, which beside a hub is quicker.
        let reach = || self.batch(order).iter().map(|&vertex| graph.degree(vertex)).sum::<u32>();
        let anchor = anchor.filter(|&anchor| !is_joined || 2 * graph.degree(anchor) < reach());
        if let Some(anchor) = anchor {
            let pool = filter.within(graph.neighbours(anchor));
            open = filter.pick(&self.marks, pool, &mut room);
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
            let joined = match is_joined || is_induced {
                true => self.count_among::<SHARES>(graph.neighbours(vertex), filter, open),
                false => 0,
            };
            let is_open = vertex >= filter.least && filter.accepts(&self.marks, vertex);
            let own = if is_joined {
                joined
            } else {
                (open.len() - usize::from(is_open)) as u64 - joined
            };
            self.shares.firsts.extend((SHARES && own > 0).then_some((vertex, own)));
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
        self.room = room;
        pairs
    }

    /// The neighbours that suit. All that do are in `open`, unless that is empty.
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

    #[inline(always)]
    fn count_where<const SHARES: bool>(
        &mut self,
        pool: &[u32],
        holds: impl Fn(&[u32], u32) -> bool,
    ) -> u64 {
        if !SHARES {
            return pool.iter().map(|&last| u64::from(holds(&self.marks, last))).sum();
        }
        let (joined, mut len) = (&mut self.shares.joined, 0);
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
