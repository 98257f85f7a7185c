//! Goes through the 2-core twice: for its triangles, and then with each vertex as the top.

use super::core::AnchoredCore;
use crate::job::{Status, Tickets, Work};
use crate::labels::RankedGraph;

/// The triangles' lists may take 400 MB.
const MOST_ENTRIES: usize = 100_000_000;

/// A census that is guessed to take no more effort has room. The guess holds 12 for each neighbour of
/// an edge's later end, and each of those makes at most two entries.
pub(crate) const EFFORT_THAT_FITS: f64 = 6.0 * MOST_ENTRIES as f64;

/// What is counted at each top. The parts of several counters add up.
pub(crate) trait AnchorCounter {
    type Part;
    /// Its effort, as a multiple of a census's.
    const COST: f64;

    /// Returns the effort.
    fn add_anchor(&mut self, core: &AnchoredCore, anchor: u32) -> u64;

    /// All that was counted, leaving nothing behind.
    fn take(&mut self, core: &AnchoredCore) -> Self::Part;
}

/// The leafless graphs of up to five vertices, whose numbers must fit 64 bits.
pub(crate) struct FiveFormulas<C> {
    core: AnchoredCore,
    counter: C,
    next_anchor: u32,
    work: Work,
}

impl<C: AnchorCounter> FiveFormulas<C> {
    pub fn new(ranked: &RankedGraph, counter: C) -> Self {
        let core = AnchoredCore::new(ranked);
        let total = C::COST * core.graph.vertices().map(|anchor| guess(&core, anchor)).sum::<f64>();
        Self { core, counter, next_anchor: 0, work: Work { done: 0.0, total } }
    }

    /// Gives nothing if the triangles are too many to keep. All copies of the job find that out,
    /// and before they take a ticket.
    pub fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Option<Status> {
        let (core, mut spent) = (&mut self.core, 0);
        let vertices = core.graph.len() as u32;
        while spent < effort {
            if core.triangles.entries() > MOST_ENTRIES {
                return None;
            } else if core.triangles.vertices < vertices {
                spent += core.triangles.add_vertex(&core.graph);
            } else if self.next_anchor < vertices {
                let Some(ours) = tickets.claim() else { return Some(Status::NeedsTickets) };
                core.make_anchor(self.next_anchor);
                spent += 4 * u64::from(core.graph.degree(self.next_anchor));
                if ours {
                    self.work.done += C::COST * guess(core, self.next_anchor);
                    spent += self.counter.add_anchor(core, self.next_anchor);
                }
                self.next_anchor += 1;
            } else {
                return Some(Status::Done);
            }
        }
        Some(Status::Working)
    }

    pub fn work(&self) -> Work {
        self.work
    }

    pub fn take(&mut self) -> C::Part {
        self.counter.take(&self.core)
    }
}

/// The effort of one top, from degrees alone: the paths through an earlier neighbour, and through a
/// later one also the squares and diamonds that they may close.
fn guess(core: &AnchoredCore, anchor: u32) -> f64 {
    let through = |&middle: &u32| {
        let degree = u64::from(core.graph.degree(middle));
        match middle > anchor {
            true => degree * (12 + degree / 4),
            false => degree * u64::from(anchor < core.end_of_degree_three) / 2,
        }
    };
    core.graph.neighbours(anchor).iter().map(through).sum::<u64>() as f64
}
