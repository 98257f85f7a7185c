//! The job of the formulas. It passes over the 2-core twice: once to list the triangles, and once
//! with each vertex as the anchor. Every worker does the first pass, and they share the second.

use super::commons::SKIPPED_HUBS;
use super::core::AnchoredCore;
use crate::job::effort::LOOKUP;
use crate::job::{Status, Tickets, Work};
use crate::labels::RankedGraph;

/// The most entries in the lists of triangles, which then take 400 MB.
const MOST_ENTRIES: usize = 100_000_000;

/// If the estimated effort of a census is at most this, its triangles are sure to fit. The estimate
/// has 12 units for each neighbour of an edge's later end, and each of those makes at most two
/// entries.
pub(crate) const EFFORT_THAT_FITS: f64 = 6.0 * MOST_ENTRIES as f64;

/// What is counted at each anchor: totals or roles. The parts of several workers add up.
pub(crate) trait AnchorCounter {
    type Part;
    /// Its effort, as a multiple of the effort of the totals.
    const COST: f64;

    /// Estimates the effort of one anchor.
    fn estimate(&self, core: &AnchoredCore, anchor: u32) -> f64 {
        Self::COST * effort_by_degrees(core, anchor)
    }

    /// Counts the graphs of one anchor, and returns the effort.
    fn add_anchor(&mut self, core: &AnchoredCore, anchor: u32) -> u64;

    /// Hands over all that was counted. It is called once, at the end.
    fn take(&mut self, core: &AnchoredCore) -> Self::Part;
}

/// The job of counting the leafless graphs of up to five vertices. The counts must fit in 64 bits.
pub(crate) struct FiveFormulas<C> {
    core: AnchoredCore,
    counter: C,
    next_anchor: u32,
    work: Work,
}

impl<C: AnchorCounter> FiveFormulas<C> {
    pub fn new(ranked: &RankedGraph, counter: C) -> Self {
        let core = AnchoredCore::new(ranked);
        let total = core.graph.vertices().map(|anchor| counter.estimate(&core, anchor)).sum();
        Self { core, counter, next_anchor: 0, work: Work { done: 0.0, total } }
    }

    /// Advances as a job does. Returns `None` if the triangles are too many to keep. Every worker
    /// finds that out before it takes a ticket, so another job can take over.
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
                    self.work.done += self.counter.estimate(core, self.next_anchor);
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

/// Estimates the effort of one anchor from degrees alone. It counts the paths of two edges, and for
/// those through a later neighbour also the squares and diamonds that they may close.
pub(super) fn effort_by_degrees(core: &AnchoredCore, anchor: u32) -> f64 {
    let degree = |&vertex: &u32| u64::from(core.graph.degree(vertex));
    let neighbours = core.graph.neighbours(anchor);
    let (earlier, later) = neighbours.split_at(neighbours.partition_point(|&it| it < anchor));
    let mut effort: u64 = later.iter().map(degree).map(|degree| degree * (12 + degree / 4)).sum();
    if anchor < core.end_of_degree_three {
        let (hubs, others) = earlier.split_at(earlier.len().min(SKIPPED_HUBS));
        let reached: u64 = others.iter().chain(later).map(degree).sum();
        effort += others.iter().map(degree).sum::<u64>() / 2;
        effort += hubs.iter().map(|hub| degree(hub).min(LOOKUP as u64 * reached)).sum::<u64>() / 2;
    }
    effort as f64
}
