//! Counts one motif, by adding up the blocks that the block search finds. It adds constant work to
//! each block.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::block_search::{Block, BlockDetail, BlockSearch, Placement, SearchMode};
use super::order::twin_scale;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::trees::{Shape, SubtreeCounter};

/// The instances that one worker has found, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct InstanceCounts {
    pub in_shell: Count,
    pub boundary: Count,
    pub in_core: Count,
    pub by_variant: Vec<Count>,
    /// The number of candidate vertices that the search looked at.
    pub steps: u64,
    /// The number of them that were turned down for their coreness alone.
    pub coreness_aborts: u64,
    /// The instances by a root and by the shape that hangs there. An instance counts at each of its
    /// roots.
    pub by_root: FxHashMap<(u32, Shape), Count>,
    /// Each vertex of the 1-shell that is the topmost of some instance, with the motif's shape when
    /// rooted there.
    pub shell_tops: Vec<(u32, Shape)>,
    /// This numbers the shapes above. Every worker meets the same shapes in the same order, so the
    /// numbers agree.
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
        for (sum, more) in self.by_variant.iter_mut().zip(&other.by_variant) {
            *sum += more;
        }
        self.steps += other.steps;
        self.coreness_aborts += other.coreness_aborts;
        for (place, instances) in other.by_root {
            *self.by_root.entry(place).or_default() += &instances;
        }
        self.shell_tops.extend(other.shell_tops);
        self.subtrees = other.subtrees;
    }

    /// The search over twins meets each instance of a motif of `size` vertices many times. This
    /// divides that factor out.
    pub fn correct_for_twins(&mut self, size: usize) {
        let scale = twin_scale(size);
        let regions = [&mut self.in_shell, &mut self.boundary, &mut self.in_core].into_iter();
        for count in regions.chain(&mut self.by_variant).chain(self.by_root.values_mut()) {
            *count = &*count / &scale;
        }
    }

    /// Adds a placement of a split. Its instances are on the boundary if any tree hangs from it.
    fn add_with_trees(&mut self, placement: &Placement) {
        let mut region = &mut self.in_core;
        for place in placement.hanging() {
            *self.by_root.entry(place).or_default() += &placement.instances;
            region = &mut self.boundary;
        }
        *region += &placement.instances;
    }

    /// Adds a placement of the plain search. That has no splits, so the region of each instance
    /// follows from its vertices.
    fn add_listed(&mut self, placement: &Placement) {
        let in_core = |&&vertex: &&u32| placement.ranked.coreness[vertex as usize] >= 2;
        let count_in_core = |vertices: &[u32]| vertices.iter().filter(in_core).count();
        let image = placement.image;
        let batch = placement.batch;
        // If the placed vertices lie in one region, the last vertex decides whether an instance
        // stays in it.
        let (region, leaving) = match count_in_core(image) {
            0 => (&mut self.in_shell, count_in_core(batch)),
            all if all == image.len() => (&mut self.in_core, batch.len() - count_in_core(batch)),
            _ => {
                self.boundary += &placement.instances;
                return;
            }
        };
        let leaving = Count::from(leaving as u64);
        *region += &(&placement.instances - &leaving);
        self.boundary += &leaving;
    }
}

/// The job of counting one motif.
pub(crate) struct CountSearch {
    block_search: BlockSearch,
    mode: SearchMode,
    found: InstanceCounts,
    /// The number of instances of the variants that are done.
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
        let found = &mut self.found;
        let mode = self.mode;
        let deadline = self.block_search.effort() + effort;
        let mut status = Status::Working;
        while status == Status::Working && self.block_search.effort() <= deadline {
            let left = deadline - self.block_search.effort();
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

    /// This may be called only once the job is done.
    fn take(&mut self) -> Option<InstanceCounts> {
        Some(InstanceCounts {
            steps: self.block_search.search.steps,
            coreness_aborts: self.block_search.search.coreness_aborts,
            subtrees: std::mem::take(&mut self.block_search.subtrees),
            ..std::mem::take(&mut self.found)
        })
    }
}
