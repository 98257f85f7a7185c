//! Finds every instance of a motif exactly once, in blocks that are counted and not listed. This is
//! the paper's Algorithm 2.
//!
//! It replaces `paper::count_subgraphs`, and has the same two loops: over the vertices of the
//! 1-shell, and over the splits and their placements. Here they run once for each variant, can
//! pause, and can be shared among workers. They pass each block to a callback, so that counts,
//! roles, draws, listings and traces all use the one search.

mod block;
mod probes;
mod variant;

use std::cell::Cell;
use std::sync::Arc;

use rustc_hash::FxHashMap;

pub(crate) use block::{Block, BlockDetail, Placement, TailBlock};
use variant::Variant;
pub(crate) use variant::{SearchMode, rootings};

use super::backtrack::{Backtracker, Stop};
use super::events::Event;
use super::hub_tail::HubTail;
use super::leaves::{LeafCandidate, LeafCounter};
use super::order::{SearchOrder, twin_scale};
use super::rows::{RowPlan, RowSource};
use crate::decomposed::DecomposedGraph;
use crate::job::{Status, Tickets, effort};
use crate::labels::{RankedGraph, RelationRows};
use crate::motif::{Items, Motif, members};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::trees::{Shape, SubtreeCounter};

const SHELL_VERTICES_PER_TICKET: usize = 256;

/// A shape's multiplier at each vertex of the ranked core, or `None` if it is zero at all of them.
type Multipliers = Option<Arc<[Count]>>;

/// The split that is being searched for.
struct ActiveSplit {
    order: SearchOrder,
    /// Set if it is searched for on rows of bits.
    rows: Option<Arc<RowPlan>>,
    /// The multipliers of each step's shape. A step with no tree has `None`.
    multipliers: Vec<Multipliers>,
    /// The number of leaves in each group.
    needed: Vec<u32>,
    /// The next vertex to try as the first image.
    next_first: u32,
}

impl ActiveSplit {
    /// Whether the shape that hangs at a step has a copy at the vertex.
    #[inline]
    fn fits(&self, step: usize, vertex: u32) -> bool {
        self.multipliers[step].as_ref().is_none_or(|table| !table[vertex as usize].is_zero())
    }
}

pub(crate) struct BlockSearch {
    pub decomposed: Arc<DecomposedGraph>,
    pub subtrees: SubtreeCounter,
    pub search: Backtracker,
    pub detail: BlockDetail,
    pub variants: Arc<[Motif]>,
    pub variants_done: usize,
    /// The state within the current variant.
    variant: Option<Variant>,
    mode: SearchMode,
    rows: Option<Arc<RelationRows>>,
    multipliers: FxHashMap<Shape, Multipliers>,
    current: Option<ActiveSplit>,
    leaves: LeafCounter,
    candidates: Vec<LeafCandidate>,
    /// The number of first vertices that were met.
    firsts: u64,
    /// How many of them were this worker's.
    own_firsts: u64,
}

/// The graph in which a mode looks for placements.
fn searched(decomposed: &DecomposedGraph, mode: SearchMode) -> &RankedGraph {
    if mode.is_whole() { decomposed.ranked_whole() } else { decomposed.ranked_core() }
}

impl BlockSearch {
    pub fn new(prepared: &PreparedMotif, mode: SearchMode) -> Self {
        let PreparedMotif { decomposed, variants, matcher, rows } = prepared.clone();
        let ranked = searched(&decomposed, mode);
        let mut search =
            Backtracker::new(ranked, variants.first().map_or(0, Motif::len), mode.marks_hubs());
        search.log = (mode == SearchMode::Traced).then(Vec::new);
        Self {
            leaves: LeafCounter::new(ranked.graph.len(), matcher.is_induced()),
            subtrees: SubtreeCounter::new(matcher),
            search,
            detail: BlockDetail::Vertices,
            variants,
            variants_done: 0,
            variant: None,
            mode,
            rows: if mode.takes_shortcuts() { rows } else { None },
            multipliers: FxHashMap::default(),
            current: None,
            candidates: Vec::new(),
            firsts: 0,
            own_firsts: 0,
            decomposed,
        }
    }

    pub fn effort(&self) -> u64 {
        self.subtrees.effort + self.search.effort() + self.leaves.effort
    }

    /// Works for about `effort`, and calls `visit` with each block. It also returns at the end of
    /// each variant, so all blocks of one call belong to the same variant.
    pub fn advance(
        &mut self,
        tickets: &mut Tickets,
        effort: u64,
        visit: &mut impl FnMut(Block),
    ) -> Status {
        let deadline = self.effort() + effort;
        if let Some(motif) = Arc::clone(&self.variants).get(self.variants_done) {
            let before = self.effort();
            let mut variant = self.variant.take().unwrap_or_else(|| {
                Variant::new(motif, &self.decomposed, self.mode, &mut self.subtrees, before)
            });
            let status = self.search_variant(&mut variant, tickets, deadline, visit);
            if status != Status::Done {
                self.variant = Some(variant);
                return status;
            }
            self.variants_done += 1;
        }
        if self.variants_done == self.variants.len() { Status::Done } else { Status::Working }
    }

    /// Goes on with one variant: first the 1-shell, then the listing of its splits, then the search
    /// for each split.
    fn search_variant(
        &mut self,
        variant: &mut Variant,
        tickets: &mut Tickets,
        deadline: u64,
        visit: &mut impl FnMut(Block),
    ) -> Status {
        let decomposed = Arc::clone(&self.decomposed);
        let ranked = searched(&decomposed, self.mode);
        let (shell, _) = decomposed.cores.shell_and_core();
        while self.effort() <= deadline {
            if !variant.rootings.is_empty() && variant.next_in_shell < shell.len() {
                let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
                if ours {
                    for &top in
                        shell[variant.next_in_shell..].iter().take(SHELL_VERTICES_PER_TICKET)
                    {
                        self.visit_shell(variant, top, visit);
                    }
                }
                variant.next_in_shell += SHELL_VERTICES_PER_TICKET;
            } else if !variant.is_split {
                variant.splits.expand(
                    &variant.motif,
                    &mut self.subtrees,
                    &decomposed.periphery().shapes,
                );
                variant.is_split = variant.splits.is_complete();
            } else if let Some(mut current) = self.current.take() {
                let status = self.search_for(&mut current, ranked, tickets, deadline, visit);
                self.current = (status != Status::Done).then_some(current);
                if status == Status::NeedsTickets {
                    return status;
                }
            } else if variant.next_split < variant.splits.found.len() {
                self.current = self.prepare(variant, variant.next_split, ranked);
                if let Some(current) = &self.current {
                    let hub_tail = self.hub_tail(variant, current, ranked);
                    self.search.start_split(current.rows.as_ref(), hub_tail);
                }
                variant.next_split += 1;
            } else {
                return Status::Done;
            }
        }
        Status::Working
    }

    /// Visits the instances in the 1-shell whose topmost vertex is `top`.
    fn visit_shell(&mut self, variant: &Variant, top: u32, visit: &mut impl FnMut(Block)) {
        let own_type = self.decomposed.vertex_type(top);
        for &(shape, _) in
            variant.rootings.iter().filter(|&&(_, vertex_type)| vertex_type == own_type)
        {
            let mut instances = self.decomposed.multiplier(&mut self.subtrees, shape, top);
            if !instances.is_zero() {
                if self.mode == SearchMode::Twins {
                    instances *= &twin_scale(variant.motif.len());
                }
                visit(Block::Shell { top, shape, instances });
            }
        }
    }

    /// Plans the search for a split. Returns `None` if its part is larger than the core, or if one
    /// of its shapes has a copy at no root.
    fn prepare(
        &mut self,
        variant: &Variant,
        split: usize,
        ranked: &RankedGraph,
    ) -> Option<ActiveSplit> {
        let split = variant.splits.found[split].clone();
        let mut shapes = members(split.kept).map(|vertex| split.hanging[vertex]);
        self.subtrees.effort += effort::SMALL_SETUP;
        let fits = split.kept.count_ones() as usize <= ranked.graph.len();
        if !fits || !shapes.all(|shape| shape == Shape::LEAF || self.multipliers(shape).is_some()) {
            return None;
        }
        if let Some(log) = &mut self.search.log {
            log.push(Event::split(&split));
        }
        let matcher = self.subtrees.matcher.clone();
        let order = match self.mode {
            SearchMode::Whole => SearchOrder::plain(&variant.motif, ranked, matcher),
            SearchMode::Listing => SearchOrder::listing(&variant.motif, ranked, matcher),
            _ => {
                let mut order = SearchOrder::for_split(&variant.motif, &split, ranked, matcher);
                if self.mode == SearchMode::Twins {
                    order =
                        order.over_twins(self.decomposed.twin_index().clone(), variant.motif.len());
                }
                match self.detail {
                    BlockDetail::Number | BlockDetail::Shares(_) if self.rows.is_none() => {
                        order.counting_pairs(ranked)
                    }
                    _ => order,
                }
            }
        };
        self.subtrees.effort += effort::SYMMETRIES;
        let mut active = ActiveSplit {
            multipliers: order.steps.iter().map(|step| self.multipliers(step.hanging)).collect(),
            needed: order.groups.iter().map(|group| group.size).collect(),
            order,
            rows: None,
            next_first: 0,
        };
        if let Some(rows) = &self.rows {
            let SearchOrder { steps, groups, matcher, .. } = &active.order;
            let source = RowSource { motif: &variant.motif, ranked, matcher, rows };
            let fits = |step, vertex| active.fits(step, vertex);
            let has_tail = self.detail != BlockDetail::Vertices;
            active.rows = Some(Arc::new(RowPlan::new(&source, steps, groups, &fits, has_tail)));
            self.subtrees.effort += (ranked.graph.len() * variant.motif.len()) as u64;
        }
        Some(active)
    }

    /// The way to count a split's tail beside huge hubs, where that applies.
    fn hub_tail(
        &self,
        variant: &Variant,
        split: &ActiveSplit,
        ranked: &RankedGraph,
    ) -> Option<HubTail> {
        if !self.mode.takes_shortcuts()
            || split.rows.is_some()
            || self.detail == BlockDetail::Vertices
        {
            return None;
        }
        HubTail::new(&variant.motif, ranked, &split.order)
    }

    /// The multipliers of a shape, which are computed once.
    fn multipliers(&mut self, shape: Shape) -> Multipliers {
        if shape == Shape::LEAF {
            return None;
        }
        let periphery = self.decomposed.periphery();
        let table = self.multipliers.entry(shape).or_insert_with(|| {
            let hosts = self
                .decomposed
                .ranked_core()
                .original
                .iter()
                .map(|&root| periphery.shape_at[root as usize]);
            let table: Arc<[Count]> =
                hosts.map(|host| self.subtrees.count(&periphery.shapes, shape, host)).collect();
            table.iter().any(|multiplier| !multiplier.is_zero()).then_some(table)
        });
        table.clone()
    }

    /// Goes on with the search for one split. Each first vertex is one piece of work, with a
    /// ticket.
    fn search_for(
        &mut self,
        current: &mut ActiveSplit,
        ranked: &RankedGraph,
        tickets: &mut Tickets,
        deadline: u64,
        visit: &mut impl FnMut(Block),
    ) -> Status {
        let order = &current.order;
        while let Some(effort) = deadline.checked_sub(self.effort()) {
            if self.leaves.is_unfinished() {
                let endings = self.leaves.resume(effort);
                self.visit_placement(current, ranked, endings, None, visit);
                continue;
            }
            match self.search.resume(
                ranked,
                order,
                |step, vertex| current.fits(step, vertex),
                effort,
            ) {
                Stop::Paused => break,
                Stop::Placed => {
                    if self.search.is_at_tail() {
                        let is_opened = self.visit_tail(current, ranked, visit);
                        if !is_opened || self.search.enter_tail(ranked, order) {
                            continue;
                        }
                    }
                    let endings = self.endings(current, ranked);
                    self.visit_placement(current, ranked, endings, None, visit);
                }
                Stop::Exhausted => {
                    let first = current.next_first;
                    let end = order.steps[0].before;
                    if first == end {
                        if self.search.log.is_some() {
                            for small in end..ranked.graph.len() as u32 {
                                self.search.log_refusal(ranked, order, small, true);
                            }
                        }
                        return Status::Done;
                    }
                    let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
                    current.next_first += 1;
                    self.firsts += 1;
                    if ours {
                        self.own_firsts += 1;
                        self.search.start(ranked, order, first, current.fits(0, first));
                    }
                }
            }
        }
        Status::Working
    }

    /// Visits the instances that end in the current tail as one block. Returns whether the caller
    /// opened it.
    #[inline(never)]
    fn visit_tail(
        &mut self,
        current: &ActiveSplit,
        ranked: &RankedGraph,
        visit: &mut impl FnMut(Block),
    ) -> bool {
        let endings = match self.detail {
            BlockDetail::Shares(items) => self.search.share_tail(ranked, items == Items::Edges),
            _ => self.search.count_tail(ranked),
        };
        let is_opened = &Cell::new(false);
        let tail = Some(TailBlock { search: &self.search, is_opened });
        self.visit_placement(current, ranked, Some(endings.into()), tail, visit);
        is_opened.get()
    }

    /// The number of ways to choose the vertices of the current placement that are not placed.
    /// Returns `None` if its leaves need more time.
    #[inline]
    fn endings(&mut self, current: &ActiveSplit, ranked: &RankedGraph) -> Option<Count> {
        let order = &current.order;
        self.search.all_leaf_candidates(ranked, order, &mut self.candidates);
        if order.ends_in_pairs() {
            let pairs = match self.detail {
                BlockDetail::Shares(_) => self.search.share_pairs(&ranked.graph, order),
                _ => self.search.count_pairs(&ranked.graph, order),
            };
            return Some(pairs.into());
        }
        if order.groups.is_empty() {
            return Some((self.search.batch(order).len().max(1) as u64).into());
        }
        self.leaves.start(&ranked.graph, &self.candidates, &current.needed)
    }

    /// Multiplies a placement's `endings` by the copies of its trees, and visits the block unless
    /// it is empty.
    #[inline]
    fn visit_placement(
        &self,
        current: &ActiveSplit,
        ranked: &RankedGraph,
        endings: Option<Count>,
        tail: Option<TailBlock>,
        visit: &mut impl FnMut(Block),
    ) {
        let Some(mut instances) = endings.filter(|endings| !endings.is_zero()) else { return };
        let order = &current.order;
        let (batch, candidates) = match tail {
            Some(_) => (&[][..], &[][..]),
            None => (self.search.batch(order), &self.candidates[..]),
        };
        let image = &self.search.image;
        for (table, &vertex) in current.multipliers.iter().zip(image) {
            if let Some(table) = table {
                instances *= &table[vertex as usize];
            }
        }
        if let Some((twins, scale)) = &order.twins {
            // Each image stands for all its twins that were still free.
            instances *= scale;
            for &vertex in image {
                instances *= &u64::from(twins.left[vertex as usize]).into();
            }
        }
        let pairs = &self.search.shares;
        visit(Block::Placed(Placement {
            ranked,
            order,
            image,
            batch,
            pairs,
            candidates,
            tail,
            instances,
        }));
    }

    /// If the current placement's leaves are still being counted, the number of their candidates
    /// and of the conflicts among those.
    pub fn unfinished_leaves(&self) -> Option<(usize, usize)> {
        self.leaves.is_unfinished().then(|| (self.candidates.len(), self.leaves.conflicts().len()))
    }
}
