//! Credits the blocks of a sweep to the network's vertices or edges, by the role that each plays.
//!
//! No block is listed. A placement credits its own vertices, its counted leaves get their
//! [shares](super::shares), and what hangs into the 1-shell is handed down each tree at the end. An
//! edge has the credit of its later end.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::block_search::{Block, BlockDetail, BlockSearch, Placement, SearchMode};
use super::leaves::LeafCounter;
use super::motif_branches::MotifBranches;
use super::role_counts::{RoleAccumulator, RoleCounts};
use super::shares::Shares;
use crate::decomposed::DecomposedGraph;
use crate::job::{Job, Status, Tickets, Work, effort};
use crate::motif::{Items, Motif, members};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::trees::{Shape, SubtreeCounter, without_one};

/// The crediting of one variant.
struct VariantCredits {
    branching: MotifBranches,
    /// The instances in which a shape hangs at a vertex of the network, from one of the motif.
    hanging: FxHashMap<u32, BTreeMap<(usize, Shape), Count>>,
    /// Placements whose leaves are yet to get their shares.
    waiting: Vec<Shares>,
    /// How many vertices, in the order of peeling, have yet to hand down.
    next_parent: usize,
    is_searched: bool,
}

impl VariantCredits {
    #[inline]
    fn hang(&mut self, (vertex, playing): (u32, usize), shape: Shape, instances: &Count) {
        if shape != Shape::LEAF {
            *self.hanging.entry(vertex).or_default().entry((playing, shape)).or_default() +=
                instances;
        }
    }

    /// Returns the number of vertices and edges that got a share of their own.
    fn add_placed(&mut self, placement: &Placement, accumulator: &mut RoleAccumulator) -> usize {
        let Placement { ranked, order, image, batch, pairs, instances, .. } = placement;
        let at =
            |step: usize, vertex: u32| (ranked.original[vertex as usize], order.steps[step].vertex);
        let (next, placed) = (image.len(), u32::MAX >> (32 - image.len()));
        let earlier =
            |step: usize| members(order.steps[step].adjacent & placed).map(|it| at(it, image[it]));
        accumulator.role_counts.instances += instances;
        for (step, &vertex) in image.iter().enumerate() {
            accumulator.credit(at(step, vertex), earlier(step), instances);
            self.hang(at(step, vertex), order.steps[step].hanging, instances);
        }
        let playing = |step: usize| (*ranked, order.steps[step].vertex);
        if batch.is_empty() {
            return 0;
        } else if !order.ends_in_pairs() {
            let each = instances / &(batch.len() as u64).into();
            accumulator.credit_all(
                playing(next),
                batch.iter().map(|&it| (it, 1)),
                earlier(next),
                &each,
            );
            return batch.len();
        }
        let each = instances / &pairs.firsts.iter().map(|&(_, own)| own).sum::<u64>().into();
        for (step, shares) in (next..).zip([&pairs.firsts, &pairs.lasts]) {
            accumulator.credit_all(playing(step), shares.iter().copied(), earlier(step), &each);
        }
        if accumulator.items == Items::Edges && order.steps[next + 1].adjacent & !placed != 0 {
            let mut joined = &pairs.joined[..];
            for &(first, own) in &pairs.firsts {
                let lasts =
                    joined.split_off(..own as usize).unwrap_or_default().iter().map(|&it| (it, 1));
                accumulator.credit_all(playing(next + 1), lasts, [at(next, first)], &each);
            }
        }
        pairs.firsts.len() + pairs.lasts.len() + pairs.joined.len()
    }

    /// Each child takes one branch of what hangs at `parent`, and its siblings take the others.
    fn hand_down(
        &mut self,
        decomposed: &DecomposedGraph,
        parent: u32,
        subtrees: &mut SubtreeCounter,
        accumulator: &mut RoleAccumulator,
    ) {
        let Some(here) = self.hanging.remove(&parent) else { return };
        let (periphery, hosts) = (decomposed.periphery(), &decomposed.periphery().shapes);
        let children = hosts.siblings(periphery.shape_at[parent as usize]);
        let mut handed = vec![Vec::new(); children.len()];
        for ((playing, shape), instances) in here {
            let ways = instances / &decomposed.multiplier(subtrees, shape, parent);
            let wanted = subtrees.patterns.siblings(shape).to_vec();
            for &(branch, _) in &wanted {
                let next = self.branching.child(playing, branch, 0);
                for (&(child, _), handed) in children.iter().zip(&mut handed) {
                    let own = subtrees.of_branch(hosts, branch, child);
                    if !own.is_zero() {
                        let (rest, siblings) =
                            (without_one(&wanted, branch), without_one(children, child));
                        let instances =
                            subtrees.assignments(hosts, &rest, &siblings) * &own * &ways;
                        handed.extend((!instances.is_zero()).then_some((
                            playing,
                            next,
                            branch.shape,
                            instances,
                        )));
                    }
                }
            }
        }
        for child in decomposed.forest().children(&decomposed.graph, parent) {
            let sort = children.partition_point(|&(sort, _)| sort < periphery.branch_at(child));
            for &(above, playing, shape, ref instances) in &handed[sort] {
                accumulator.credit((child, playing), [(parent, above)], instances);
                self.hang((child, playing), shape, instances);
            }
            subtrees.effort += 1 + handed[sort].len() as u64;
        }
    }
}

/// The job of a motif's roles, by its sweep.
pub(crate) struct RoleSearch {
    motif: Motif,
    block_search: BlockSearch,
    accumulator: RoleAccumulator,
    leaves: LeafCounter,
    credits_of_variant: Option<VariantCredits>,
}

impl RoleSearch {
    pub fn new(prepared: &PreparedMotif, motif: &Motif, mode: SearchMode, items: Items) -> Self {
        let (decomposed, mut block_search) =
            (&prepared.decomposed, BlockSearch::new(prepared, mode));
        block_search.detail = BlockDetail::Shares;
        Self {
            motif: motif.clone(),
            block_search,
            accumulator: RoleAccumulator::new(decomposed, items, prepared.matcher.is_induced()),
            leaves: LeafCounter::new(
                decomposed.ranked_core().graph.len(),
                prepared.matcher.is_induced(),
            ),
            credits_of_variant: None,
        }
    }

    fn effort(&self) -> u64 {
        self.block_search.effort() + self.leaves.effort
    }

    /// Does the next piece of whichever stage a variant is in.
    fn step(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let Self { motif, block_search, accumulator, leaves, credits_of_variant } = self;
        let decomposed = Arc::clone(&block_search.decomposed);
        let Some(now) = credits_of_variant else {
            let Some(variant) = block_search.variants.get(block_search.variants_done) else {
                return Status::Done;
            };
            accumulator.start_variant(motif, variant);
            let (branching, next_parent) = (
                MotifBranches::new(variant, &mut block_search.subtrees.patterns),
                decomposed.graph.len(),
            );
            let (hanging, waiting, is_searched) = Default::default();
            *credits_of_variant =
                Some(VariantCredits { branching, hanging, waiting, next_parent, is_searched });
            return Status::Working;
        };
        if let Some(shares) = now.waiting.last_mut() {
            let is_done = shares.advance(
                decomposed.ranked_core(),
                leaves,
                leaves.effort + effort,
                accumulator,
            );
            now.waiting.truncate(now.waiting.len() - usize::from(is_done));
        } else if !now.is_searched {
            let before = block_search.variants_done;
            let status = block_search.advance(tickets, effort, &mut |block| match block {
                Block::Shell { top, shape, instances } => {
                    let top = (top, now.branching.top(shape, decomposed.vertex_type(top)));
                    accumulator.role_counts.instances += &instances;
                    accumulator.credit(top, [], &instances);
                    now.hang(top, shape, &instances);
                }
                Block::Placed(placement) => {
                    let credits = now.add_placed(&placement, accumulator);
                    now.waiting.extend(Shares::start(&placement, leaves, accumulator));
                    leaves.effort += effort::CREDIT * (credits + placement.candidates.len()) as u64;
                }
            });
            now.is_searched = block_search.variants_done > before;
            return if now.is_searched { Status::Working } else { status };
        } else if now.hanging.is_empty() {
            *credits_of_variant = None;
        } else {
            let deadline = block_search.subtrees.effort + effort;
            while !now.hanging.is_empty() && block_search.subtrees.effort <= deadline {
                now.next_parent -= 1;
                now.hand_down(
                    &decomposed,
                    decomposed.cores.order[now.next_parent],
                    &mut block_search.subtrees,
                    accumulator,
                );
            }
        }
        Status::Working
    }
}

impl Job for RoleSearch {
    type Part = RoleCounts;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let (deadline, mut status) = (self.effort() + effort, Status::Working);
        while let Some(left) =
            deadline.checked_sub(self.effort()).filter(|_| status == Status::Working)
        {
            status = self.step(tickets, left);
        }
        status
    }

    /// The credits are taken to cost the same part of the work to come as they have so far.
    fn work(&mut self) -> Work {
        let block_search = self.block_search.work();
        let scale = 1.0 + self.leaves.effort as f64 / block_search.done.max(1.0);
        Work { done: block_search.done * scale, total: block_search.total * scale }
    }

    /// Only once it is done.
    fn take(&mut self) -> Option<RoleCounts> {
        Some(std::mem::take(&mut self.accumulator.role_counts))
    }
}
