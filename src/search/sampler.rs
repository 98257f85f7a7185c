//! Draws instances uniformly, without listing them.
//!
//! Ranks are drawn below the count. One block search finds the blocks that hold those ranks, and
//! each rank is then [turned into its instance](super::unrank). So a draw costs at most one search
//! more than the count.

use std::collections::BTreeSet;
use std::sync::Arc;

use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use super::block_search::{Block, BlockDetail, BlockSearch, Placement, SearchMode};
use super::cliques::CliqueFinder;
use super::counter::InstanceCounts;
use super::leaves::{LeafCandidate, LeafCounter};
use super::motif_branches::MotifBranches;
use super::unrank::{self, Images};
use crate::decomposed::DecomposedGraph;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::{Count, random};
use crate::prepared::PreparedMotif;
use crate::trees::Shape;

/// Where an instance lies.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum), value(rename_all = "camelCase"))]
#[serde(rename_all = "camelCase")]
pub enum Region {
    /// No vertex is in the 2-core.
    InShell,
    /// Some are, and some are not.
    Boundary,
    /// All are.
    InCore,
}

impl Region {
    /// The region of the instance on these vertices.
    pub(crate) fn of(decomposed: &DecomposedGraph, instance: &[u32]) -> Self {
        match instance.iter().filter(|&&vertex| decomposed.cores.in_core(vertex)).count() {
            0 => Self::InShell,
            all if all == instance.len() => Self::InCore,
            _ => Self::Boundary,
        }
    }
}

/// One drawn instance.
#[derive(Serialize, Deserialize)]
pub(crate) struct DrawnInstance {
    /// The number of the variant that it is a copy of.
    pub variant: usize,
    /// The image of each vertex of the motif.
    pub mapping: Vec<u32>,
}

/// A block that holds some of the drawn ranks. Its `candidates` are numbered as in the ranked core,
/// and all other vertices as in the network.
#[derive(Default)]
struct DrawnBlock {
    variant: usize,
    /// The placed images, each with the shape that hangs there. A block in the 1-shell has only its
    /// top, and no `steps`.
    fixed: Vec<(u32, Shape)>,
    /// The motif's vertex of each step.
    steps: Vec<usize>,
    /// The set of the motif's leaves in each group.
    groups: Vec<u32>,
    batch: Vec<u32>,
    candidates: Vec<LeafCandidate>,
    /// The drawn ranks, counted from the start of the block.
    ranks: Vec<Count>,
}

impl DrawnBlock {
    fn of_clique(clique: &[u32]) -> Self {
        Self {
            fixed: clique.iter().map(|&vertex| (vertex, Shape::LEAF)).collect(),
            // The block search takes the vertices of a clique in this order.
            steps: (0..clique.len()).rev().collect(),
            ranks: vec![Count::ZERO],
            ..Self::default()
        }
    }

    fn new(block: &Block, variant: usize, ranks: Vec<Count>) -> Self {
        match block {
            &Block::Shell { top, shape, .. } => {
                Self { variant, fixed: vec![(top, shape)], ranks, ..Self::default() }
            }
            Block::Placed(Placement { ranked, order, image, batch, candidates, .. }) => {
                let original = |&vertex: &u32| ranked.original[vertex as usize];
                Self {
                    variant,
                    fixed: image
                        .iter()
                        .map(original)
                        .zip(order.steps.iter().map(|it| it.hanging))
                        .collect(),
                    steps: order.steps.iter().map(|step| step.vertex).collect(),
                    groups: order.groups.iter().map(|group| group.leaves).collect(),
                    batch: batch.iter().map(original).collect(),
                    candidates: candidates.to_vec(),
                    ranks,
                }
            }
        }
    }
}

/// Which instances to draw.
#[derive(Clone, Copy)]
pub(crate) struct Draw {
    pub region: Option<Region>,
    pub root: Option<u32>,
    pub limit: u32,
    pub seed: u32,
}

impl Draw {
    fn takes(self, region: Region) -> bool {
        self.region.is_none_or(|wanted| wanted == region)
    }

    /// Whether the instances with this top and shape are wanted.
    fn takes_top(self, decomposed: &DecomposedGraph, top: u32, shape: Shape) -> bool {
        let below = |root| {
            decomposed.forest().root[top as usize] == root && (top, shape) != (root, Shape::LEAF)
        };
        self.takes(Region::InShell) && self.root.is_none_or(below)
    }

    /// The number of instances that are wanted, given the count of all.
    fn total(self, decomposed: &DecomposedGraph, mut found: InstanceCounts) -> Count {
        let Some(root) = self.root else {
            let regions = [
                (Region::InShell, found.in_shell),
                (Region::Boundary, found.boundary),
                (Region::InCore, found.in_core),
            ];
            return regions.into_iter().filter(|it| self.takes(it.0)).map(|(_, count)| count).sum();
        };
        let by_root = found
            .by_root
            .into_iter()
            .filter(|((at, _), _)| *at == root && self.takes(Region::Boundary));
        let shell_tops =
            found.shell_tops.iter().filter(|&&(top, shape)| self.takes_top(decomposed, top, shape));
        let shell_tops =
            shell_tops.map(|&(top, shape)| decomposed.multiplier(&mut found.subtrees, shape, top));
        shell_tops.chain(by_root.map(|(_, count)| count)).sum()
    }

    /// The number of instances in a block, or `None` if they are not wanted.
    fn size<'a>(self, decomposed: &DecomposedGraph, block: &'a Block) -> Option<&'a Count> {
        match block {
            Block::Shell { top, shape, instances } => {
                self.takes_top(decomposed, *top, *shape).then_some(instances)
            }
            Block::Placed(placement) => {
                let region =
                    placement.hanging().next().map_or(Region::InCore, |_| Region::Boundary);
                let hangs_at = |root| placement.hanging().any(|(vertex, _)| vertex == root);
                (self.takes(region) && self.root.is_none_or(hangs_at))
                    .then_some(&placement.instances)
            }
        }
    }
}

#[derive(PartialEq, Eq)]
enum Phase {
    Finding,
    Unranking,
    Done,
}

/// The job of drawing instances. One worker does it alone, whatever tickets it is given.
pub(crate) struct Sampler {
    block_search: BlockSearch,
    /// For a clique, this finds the ranks in place of the block search.
    cliques: Option<CliqueFinder>,
    draw: Draw,
    random: ChaCha8Rng,
    phase: Phase,
    total: Count,
    /// The number of wanted instances in the blocks so far.
    passed: Count,
    /// The ranks whose blocks have yet to be found.
    ranks: BTreeSet<Count>,
    hits: Vec<DrawnBlock>,
    leaves: LeafCounter,
    found: Vec<DrawnInstance>,
}

impl Sampler {
    /// `counted` is the motif's count. `pivots` may be set for a plain clique, and does not change
    /// the draw.
    pub fn new(
        prepared: &PreparedMotif,
        draw: Draw,
        counted: InstanceCounts,
        pivots: bool,
    ) -> Self {
        let decomposed = &prepared.decomposed;
        let induced = prepared.matcher.is_induced();
        let total = draw.total(decomposed, counted);
        let mut random = random::stream(draw.seed, 0);
        let mut ranks = BTreeSet::new();
        while Count::from(ranks.len() as u64) < total.clone().min(u64::from(draw.limit).into()) {
            ranks.insert(random::below(&mut random, &total));
        }
        let mut block_search = BlockSearch::new(prepared, SearchMode::Splits);
        block_search.detail = BlockDetail::VerticesOnRequest;
        Self {
            leaves: LeafCounter::new(decomposed.ranked_core().graph.len(), induced),
            block_search,
            cliques: pivots
                .then(|| CliqueFinder::new(decomposed, prepared.variants[0].len()))
                .flatten(),
            phase: Phase::Finding,
            passed: Count::ZERO,
            hits: Vec::new(),
            found: Vec::new(),
            draw,
            random,
            total,
            ranks,
        }
    }

    /// Searches on for about `effort`, and keeps each block that holds a drawn rank.
    fn find(&mut self, effort: u64) {
        let decomposed = Arc::clone(&self.block_search.decomposed);
        let variant = self.block_search.variants_done;
        self.block_search.advance(&mut Tickets::all(), effort, &mut |block| {
            let Some(size) = self.draw.size(&decomposed, &block) else { return };
            let end = &self.passed + size;
            if self.ranks.first().is_some_and(|rank| *rank < end) {
                if let Block::Placed(Placement { tail: Some(tail), .. }) = block {
                    tail.is_opened.set(true);
                    return;
                }
                let later = self.ranks.split_off(&end);
                let within = std::mem::replace(&mut self.ranks, later).into_iter();
                self.hits.push(DrawnBlock::new(
                    &block,
                    variant,
                    within.map(|rank| rank - &self.passed).collect(),
                ));
            }
            self.passed = end;
        });
    }

    /// Turns one rank into its instance. The rank is a number in mixed radix, with a digit for each
    /// hanging tree, and what is left chooses the last vertex or the leaves.
    fn unrank_one(&mut self) {
        let Some(hit) = self.hits.last_mut() else {
            self.found.shuffle(&mut self.random);
            self.phase = Phase::Done;
            return;
        };
        let Some(mut rank) = hit.ranks.pop() else {
            self.hits.pop();
            return;
        };
        let BlockSearch { decomposed, subtrees, variants, .. } = &mut self.block_search;
        let motif = &variants[hit.variant];
        let (top, shape) = hit.fixed[0];
        let branches = MotifBranches::new(motif, &mut subtrees.patterns);
        if hit.steps.is_empty() {
            hit.steps.push(branches.top(shape, decomposed.vertex_type(top)));
        }
        let taken = hit.steps.iter().fold(hit.groups.iter().sum(), |taken, step| taken | 1 << step);
        let mut images = Images { vertices: vec![0; motif.len()], taken };
        for (&(root, shape), &at) in hit.fixed.iter().zip(&hit.steps) {
            images.vertices[at] = root;
            let copy = rank.take_digit(&decomposed.multiplier(subtrees, shape, root));
            unrank::subtree(decomposed, subtrees, &branches, (root, at, shape), copy, &mut images);
        }
        if let Some(&last) = rank.to_u64().and_then(|last| hit.batch.get(last as usize)) {
            images.vertices[hit.steps[hit.fixed.len()]] = last;
        }
        unrank::leaves(
            decomposed,
            &mut self.leaves,
            hit.candidates.clone(),
            hit.groups.clone(),
            rank,
            &mut images,
        );
        self.found.push(DrawnInstance { variant: hit.variant, mapping: images.vertices });
    }
}

impl Job for Sampler {
    /// The total, and the instances drawn.
    type Part = (Count, Vec<DrawnInstance>);

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        match self.phase {
            Phase::Finding if self.ranks.is_empty() => self.phase = Phase::Unranking,
            Phase::Finding => match &mut self.cliques {
                Some(cliques) => cliques.advance(&mut self.ranks, effort, |clique| {
                    self.hits.push(DrawnBlock::of_clique(clique))
                }),
                None => self.find(effort),
            },
            Phase::Unranking => self.unrank_one(),
            Phase::Done => return Status::Done,
        }
        Status::Working
    }

    /// The search counts as one unit of work, and the unranking as an eighth.
    fn work(&mut self) -> Work {
        let done = match self.phase {
            Phase::Finding if self.cliques.is_some() => {
                self.hits.len() as f64 / (self.hits.len() + self.ranks.len()).max(1) as f64
            }
            Phase::Finding => self.block_search.work().fraction(),
            _ => 1.0 + self.found.len() as f64 / f64::from(self.draw.limit.max(1)) / 8.0,
        };
        Work { done, total: 1.125 }
    }

    /// This may be called only once the job is done.
    fn take(&mut self) -> Option<Self::Part> {
        Some((self.total.clone(), std::mem::take(&mut self.found)))
    }
}
