//! Adds up the blocks of a sweep.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::block_search::{Block, BlockDetail, BlockSearch, Placement, SearchMode};
use super::order::twin_scale;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::trees::{Shape, SubtreeCounter};

/// The instances found by one copy of the job, or by several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct InstanceCounts {
    pub in_shell: Count,
    pub boundary: Count,
    pub in_core: Count,
    pub by_variant: Vec<Count>,
    pub steps: u64,
    pub coreness_aborts: u64,
    /// Instances by a root and the shape that hangs there.
    pub by_root: FxHashMap<(u32, Shape), Count>,
    /// Each vertex of the 1-shell that tops an instance, with the motif as it is rooted there.
    pub shell_tops: Vec<(u32, Shape)>,
    /// Every copy of the job meets the same shapes in the same order, so any one's numbers serve.
    pub subtrees: SubtreeCounter,
}

impl InstanceCounts {
    pub fn total(&self) -> Count {
        &self.in_shell + &self.boundary + &self.in_core
    }

    pub fn merge(&mut self, other: Self) {
        self.in_shell += &other.in_shell;
        self.boundary += &other.boundary;
        self.in_core += &other.in_core;
        self.by_variant.resize(other.by_variant.len(), Count::ZERO);
        self.by_variant.iter_mut().zip(&other.by_variant).for_each(|(sum, more)| *sum += more);
        self.steps += other.steps;
        self.coreness_aborts += other.coreness_aborts;
        for (place, instances) in other.by_root {
            *self.by_root.entry(place).or_default() += &instances;
        }
        self.shell_tops.extend(other.shell_tops);
        self.subtrees = other.subtrees;
    }

    /// From what a sweep over twins has met to the instances of a motif of this size.
    pub fn correct_for_twins(&mut self, size: usize) {
        let regions = [&mut self.in_shell, &mut self.boundary, &mut self.in_core].into_iter();
        let (counts, scale) = (
            regions.chain(&mut self.by_variant).chain(self.by_root.values_mut()),
            twin_scale(size),
        );
        counts.for_each(|count| *count = &*count / &scale);
    }

    fn add_with_trees(&mut self, placement: &Placement) {
        let mut region = &mut self.in_core;
        for place in placement.hanging() {
            *self.by_root.entry(place).or_default() += &placement.instances;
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
pub(crate) struct CountSearch {
    block_search: BlockSearch,
    mode: SearchMode,
    found: InstanceCounts,
    /// The instances of the variants that are done.
    before: Count,
}

impl CountSearch {
    pub fn new(prepared: &PreparedMotif, mode: SearchMode) -> Self {
        let mut block_search = BlockSearch::new(prepared, mode);
        block_search.detail = BlockDetail::Number;
        Self { block_search, mode, found: InstanceCounts::default(), before: Count::ZERO }
    }
}

impl Job for CountSearch {
    type Part = InstanceCounts;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let (found, mode, deadline) =
            (&mut self.found, self.mode, self.block_search.effort() + effort);
        let mut status = Status::Working;
        while let Some(left) =
            deadline.checked_sub(self.block_search.effort()).filter(|_| status == Status::Working)
        {
            status = self.block_search.advance(tickets, left, &mut |block| match (block, mode) {
                (Block::Shell { top, shape, instances }, _) => {
                    found.in_shell += &instances;
                    found.shell_tops.push((top, shape));
                }
                (Block::Placed(placement), SearchMode::Whole) => found.add_listed(&placement),
                (Block::Placed(placement), _) => found.add_with_trees(&placement),
            });
            if found.by_variant.len() < self.block_search.variants_done {
                found.by_variant.push(found.total() - &self.before);
                self.before = found.total();
            }
        }
        status
    }

    fn work(&mut self) -> Work {
        self.block_search.work()
    }

    fn steps(&self) -> Option<u64> {
        Some(self.block_search.search.steps)
    }

    /// Only once it is done.
    fn take(&mut self) -> Option<InstanceCounts> {
        Some(InstanceCounts {
            steps: self.block_search.search.steps,
            coreness_aborts: self.block_search.search.coreness_aborts,
            subtrees: std::mem::take(&mut self.block_search.subtrees),
            ..std::mem::take(&mut self.found)
        })
    }
}
