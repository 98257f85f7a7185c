//! Counts one motif's roles, by crediting each block to the network's vertices or edges. It costs a
//! small multiple of the count.
//!
//! No block is listed. A placement credits its own vertices, and its counted leaves get their
//! [shares](super::shares). What hangs into the 1-shell is summed by root, and at the end handed
//! down each tree. An edge gets the credit of whichever of its ends is placed later.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::block_search::{Block, BlockDetail, BlockSearch, Placement, SearchMode, TailBlock};
use super::hub_tail::HubTail;
use super::leaves::LeafCounter;
use super::motif_branches::MotifBranches;
use super::role_counts::{RoleAccumulator, RoleCounts};
use super::rows::CandidateRows;
use super::run_credits::RunCredits;
use super::shares::{Shares, estimate_shares};
use crate::decomposed::DecomposedGraph;
use crate::job::{Job, Status, Tickets, Work, effort};
use crate::motif::{Items, Motif, members};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::trees::{Shape, SubtreeCounter, without_one};

/// The state of the crediting within one variant.
struct VariantCredits {
    branches: MotifBranches,
    /// For each vertex of the network, the instances that hang a shape below it, by the motif's
    /// vertex that it plays and by that shape.
    hanging: FxHashMap<u32, BTreeMap<(usize, Shape), Count>>,
    /// The placements whose leaves have yet to get their shares.
    waiting: Vec<Shares>,
    runs: RunCredits,
    /// Shapes are handed down in the reverse order of peeling. This many vertices have not had
    /// their turn.
    next_parent: usize,
    is_searched: bool,
}

impl VariantCredits {
    /// Notes that `instances` hang a shape below `vertex`, which is the image of the motif's vertex
    /// `playing`.
    #[inline]
    fn hang(&mut self, (vertex, playing): (u32, usize), shape: Shape, instances: &Count) {
        if shape != Shape::LEAF {
            *self.hanging.entry(vertex).or_default().entry((playing, shape)).or_default() +=
                instances;
        }
    }

    /// Credits a placement's vertices, and its batch, its pairs or its tail. Returns the number of
    /// those that got a share of their own.
    fn add_placed(&mut self, placement: &Placement, accumulator: &mut RoleAccumulator) -> usize {
        let Placement { ranked, order, image, batch, pairs, instances, .. } = placement;
        // The accumulator takes a vertex of the network together with the motif's vertex that it
        // plays.
        let at =
            |step: usize, vertex: u32| (ranked.original[vertex as usize], order.steps[step].vertex);
        let next = image.len();
        let placed = u32::MAX >> (32 - image.len());
        let earlier =
            |step: usize| members(order.steps[step].adjacent & placed).map(|it| at(it, image[it]));
        accumulator.role_counts.instances += instances;
        for (step, &vertex) in image.iter().enumerate() {
            accumulator.credit(at(step, vertex), earlier(step), instances);
            self.hang(at(step, vertex), order.steps[step].hanging, instances);
        }
        let playing = |step: usize| (*ranked, order.steps[step].vertex);
        if let Some(TailBlock { search, .. }) = placement.tail {
            return match (&search.rows, &search.hub_tail) {
                (Some(rows), _) => credit_rows(placement, rows, accumulator),
                (None, Some(tail)) => self.credit_beside_hub(placement, tail, accumulator),
                (None, None) => unreachable!("a tail is counted in one of the two ways"),
            };
        }
        if batch.is_empty() {
            return 0;
        }
        // The instances are divided equally among the vertices of a batch, or among the pairs.
        if !order.ends_in_pairs() {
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

    /// Credits the few images of a tail beside a hub, and notes the credits of its runs. Returns how
    /// many credits that took.
    fn credit_beside_hub(
        &mut self,
        Placement { ranked, image, instances, .. }: &Placement,
        tail: &HubTail,
        accumulator: &mut RoleAccumulator,
    ) -> usize {
        let each = instances / &tail.outer_shares.iter().map(|&(_, own)| own).sum::<u64>().into();
        let outer = tail.slots[tail.outer_slot];
        let at = |step: usize| (ranked.original[image[step] as usize], tail.slots[step].vertex);
        let earlier = members(outer.adjacent).filter(|&step| step < image.len()).map(at);
        let shares = tail.outer_shares.iter().copied();
        accumulator.credit_all((ranked, outer.vertex), shares, earlier, &each);
        self.runs.add(ranked, tail, &each);
        if self.runs.are_many() {
            self.runs.flush(ranked, accumulator);
        }
        tail.outer_shares.len() + tail.runs.len()
    }

    /// Credits the children of `parent` with the shapes that hang there. A child takes one branch
    /// of a shape, and its siblings take the others.
    fn hand_down(
        &mut self,
        decomposed: &DecomposedGraph,
        parent: u32,
        subtrees: &mut SubtreeCounter,
        accumulator: &mut RoleAccumulator,
    ) {
        let Some(here) = self.hanging.remove(&parent) else { return };
        let periphery = decomposed.periphery();
        let hosts = &periphery.shapes;
        let children = hosts.siblings(periphery.shape_at[parent as usize]);
        // Children with the same branch get the same credits, so those are worked out once for each
        // group.
        let mut handed = vec![Vec::new(); children.len()];
        for ((playing, shape), instances) in here {
            let ways = instances / &decomposed.multiplier(subtrees, shape, parent);
            let wanted = subtrees.patterns.siblings(shape).to_vec();
            for &(branch, _) in &wanted {
                let next = self.branches.child(playing, branch, 0);
                for (&(child, _), handed) in children.iter().zip(&mut handed) {
                    let own = subtrees.of_branch(hosts, branch, child);
                    if !own.is_zero() {
                        let rest = without_one(&wanted, branch);
                        let siblings = without_one(children, child);
                        let instances =
                            subtrees.assignments(hosts, &rest, &siblings) * &own * &ways;
                        if !instances.is_zero() {
                            handed.push((playing, next, branch.shape, instances));
                        }
                    }
                }
            }
        }
        for child in decomposed.forest().children(&decomposed.graph, parent) {
            let group =
                children.partition_point(|&(branch, _)| branch < periphery.branch_at(child));
            for &(above, playing, shape, ref instances) in &handed[group] {
                accumulator.credit((child, playing), [(parent, above)], instances);
                self.hang((child, playing), shape, instances);
            }
            subtrees.effort += 1 + handed[group].len() as u64;
        }
    }
}

/// Credits the candidates of a tail on rows, and returns how many credits that took.
fn credit_rows(
    placement: &Placement,
    CandidateRows { plan, shares, .. }: &CandidateRows,
    accumulator: &mut RoleAccumulator,
) -> usize {
    let Placement { ranked, image, instances, .. } = placement;
    let at = |slot: usize, vertex: u32| (ranked.original[vertex as usize], plan.slots[slot].vertex);
    let start = image.len();
    let each = instances / &shares.total.into();
    let mut credits = shares.edge_ends.len();
    for (slot, vertices) in plan.slots[start..].iter().zip(&shares.by_vertex) {
        let earlier = members(slot.adjacent & ((1 << start) - 1)).map(|it| at(it, image[it]));
        accumulator.credit_all((ranked, slot.vertex), vertices.iter().copied(), earlier, &each);
        credits += vertices.len();
    }
    let mut ends = &shares.edge_ends[..];
    for edges in &shares.by_edge {
        let [from, to] = edges.between.map(|place| start + place);
        let own = ends.split_off(..edges.len).unwrap_or_default().iter().copied();
        accumulator.credit_all((ranked, plan.slots[to].vertex), own, [at(from, edges.from)], &each);
    }
    credits
}

/// The job of counting one motif's roles by the search.
pub(crate) struct RoleSearch {
    motif: Motif,
    block_search: BlockSearch,
    accumulator: RoleAccumulator,
    leaves: LeafCounter,
    variant_credits: Option<VariantCredits>,
}

impl RoleSearch {
    pub fn new(prepared: &PreparedMotif, motif: &Motif, mode: SearchMode, items: Items) -> Self {
        let decomposed = &prepared.decomposed;
        let mut block_search = BlockSearch::new(prepared, mode);
        block_search.detail = BlockDetail::Shares(items);
        Self {
            motif: motif.clone(),
            block_search,
            accumulator: RoleAccumulator::new(decomposed, items, prepared.matcher.is_induced()),
            leaves: LeafCounter::new(
                decomposed.ranked_core().graph.len(),
                prepared.matcher.is_induced(),
            ),
            variant_credits: None,
        }
    }

    fn effort(&self) -> u64 {
        self.block_search.effort() + self.leaves.effort
    }

    /// Does the next piece of work. Each variant is searched, with pauses to share out leaves, and
    /// its shapes are then handed down the trees.
    fn step(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let Self { motif, block_search, accumulator, leaves, variant_credits } = self;
        let decomposed = Arc::clone(&block_search.decomposed);
        let Some(current) = variant_credits else {
            let Some(variant) = block_search.variants.get(block_search.variants_done) else {
                return Status::Done;
            };
            accumulator.start_variant(motif, variant);
            *variant_credits = Some(VariantCredits {
                branches: MotifBranches::new(variant, &mut block_search.subtrees.patterns),
                hanging: FxHashMap::default(),
                waiting: Vec::new(),
                runs: RunCredits::default(),
                next_parent: decomposed.graph.len(),
                is_searched: false,
            });
            return Status::Working;
        };
        if let Some(shares) = current.waiting.last_mut() {
            if shares.advance(decomposed.ranked_core(), leaves, leaves.effort + effort, accumulator)
            {
                current.waiting.pop();
            }
        } else if !current.is_searched {
            let before = block_search.variants_done;
            let status = block_search.advance(tickets, effort, &mut |block| match block {
                Block::Shell { top, shape, instances } => {
                    let top = (top, current.branches.top(shape, decomposed.vertex_type(top)));
                    accumulator.role_counts.instances += &instances;
                    accumulator.credit(top, [], &instances);
                    current.hang(top, shape, &instances);
                }
                Block::Placed(placement) => {
                    let credits = current.add_placed(&placement, accumulator);
                    current.waiting.extend(Shares::start(&placement, leaves, accumulator));
                    leaves.effort += effort::CREDIT * (credits + placement.candidates.len()) as u64;
                }
            });
            current.is_searched = block_search.variants_done > before;
            if current.is_searched {
                current.runs.flush(decomposed.ranked_core(), accumulator);
            }
            return if current.is_searched { Status::Working } else { status };
        } else if current.hanging.is_empty() {
            *variant_credits = None;
        } else {
            let deadline = block_search.subtrees.effort + effort;
            while !current.hanging.is_empty() && block_search.subtrees.effort <= deadline {
                current.next_parent -= 1;
                current.hand_down(
                    &decomposed,
                    decomposed.cores.order[current.next_parent],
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
        let deadline = self.effort() + effort;
        let mut status = Status::Working;
        while status == Status::Working && self.effort() <= deadline {
            status = self.step(tickets, deadline - self.effort());
        }
        status
    }

    /// Crediting is assumed to take the same share of the remaining work as it has taken so far.
    /// That misses the shares of a large hub's leaves, which can take far longer than all else, so
    /// they are added as soon as the search meets the hub.
    fn work(&mut self) -> Work {
        let Work { done, total } = self.block_search.work();
        let scale = 1.0 + self.leaves.effort as f64 / done.max(1.0);
        let mut work = Work { done: done * scale, total: total * scale };
        let waiting = self.variant_credits.iter().flat_map(|credits| &credits.waiting);
        let mut for_shares: f64 = waiting.map(Shares::effort_left).sum();
        if let Some((candidates, conflicts)) = self.block_search.unfinished_leaves() {
            for_shares += estimate_shares(candidates, candidates, conflicts);
        }
        if for_shares > 0.0 {
            work.total = work.total.max(work.done + for_shares);
        }
        work
    }

    /// This may be called only once the job is done.
    fn take(&mut self) -> Option<RoleCounts> {
        Some(std::mem::take(&mut self.accumulator.role_counts))
    }
}
