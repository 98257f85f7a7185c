//! Adds up the blocks of a sweep.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Method;
use super::sweep::{Block, Placement, Sweep};
use crate::fitted::Fitted;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::Count;
use crate::trees::{Copies, Shape};

/// The instances found by one copy of the job, or by several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Found {
    pub(super) in_shell: Count,
    pub(super) boundary: Count,
    pub(super) in_core: Count,
    pub(super) steps: u64,
    pub(super) coreness_aborts: u64,
    /// Instances by a root and the shape that hangs there.
    pub(super) through: FxHashMap<(u32, Shape), Count>,
    /// Each vertex of the 1-shell that tops an instance, with the motif as it is rooted there.
    pub(super) topped: Vec<(u32, Shape)>,
    /// Every copy of the job meets the same shapes in the same order, so any one's numbers serve.
    pub(super) copies: Copies,
}

impl Found {
    pub fn total(&self) -> Count {
        &self.in_shell + &self.boundary + &self.in_core
    }

    pub fn merge(&mut self, other: Self) {
        self.in_shell += &other.in_shell;
        self.boundary += &other.boundary;
        self.in_core += &other.in_core;
        self.steps += other.steps;
        self.coreness_aborts += other.coreness_aborts;
        for (place, instances) in other.through {
            *self.through.entry(place).or_default() += &instances;
        }
        self.topped.extend(other.topped);
        self.copies = other.copies;
    }

    fn add_with_trees(&mut self, placement: &Placement) {
        let mut region = &mut self.in_core;
        for place in placement.hanging() {
            *self.through.entry(place).or_default() += &placement.instances;
            region = &mut self.boundary;
        }
        *region += &placement.instances;
    }

    /// A plain search has no splits, so each instance's vertices tell its region.
    fn add_listed(&mut self, placement: &Placement) {
        let in_core = |&&vertex: &&u32| placement.ranked.coreness[vertex as usize] >= 2;
        let count_in_core = |vertices: &[u32]| vertices.iter().filter(in_core).count();
        let (image, batch) = (placement.image, placement.batch);
        let (whole, others) = match count_in_core(image) {
            0 => (&mut self.in_shell, count_in_core(batch)),
            all if all == image.len() => (&mut self.in_core, batch.len() - count_in_core(batch)),
            _ => return self.boundary += &placement.instances,
        };
        let others = Count::from(others as u64);
        *whole += &(&placement.instances - &others);
        self.boundary += &others;
    }
}

/// The job of counting one motif.
pub(crate) struct Counter {
    sweep: Sweep,
    method: Method,
    found: Found,
    done: bool,
}

impl Counter {
    pub fn new(fitted: &Fitted, method: Method) -> Self {
        let mut sweep = Sweep::new(fitted, method);
        sweep.only_counts = true;
        Self { sweep, method, found: Found::default(), done: false }
    }
}

impl Job for Counter {
    type Part = Found;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let (found, method) = (&mut self.found, self.method);
        let status = self.sweep.advance(tickets, effort, &mut |block| match (block, method) {
            (Block::Shell { top, shape, instances }, _) => {
                found.in_shell += &instances;
                found.topped.push((top, shape));
            }
            (Block::Placed(placement), Method::Plain) => found.add_listed(&placement),
            (Block::Placed(placement), _) => found.add_with_trees(&placement),
        });
        self.done = status == Status::Done;
        status
    }

    fn work(&mut self) -> Work {
        self.sweep.work()
    }

    fn steps(&self) -> Option<u64> {
        Some(self.sweep.search.steps)
    }

    fn take(&mut self) -> Option<Found> {
        std::mem::take(&mut self.done).then(|| Found {
            steps: self.sweep.search.steps,
            coreness_aborts: self.sweep.search.coreness_aborts,
            copies: std::mem::take(&mut self.sweep.copies),
            ..std::mem::take(&mut self.found)
        })
    }
}
