//! Meets every instance of a motif exactly once, in blocks that are counted and not listed.

mod block;
mod dives;
mod variant;

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

pub(super) use block::{Block, Placement};
use variant::Variant;
pub(super) use variant::rootings;

use super::Method;
use super::events::Event;
use super::leaves::{Candidate, LeafCounter};
use super::plan::Plan;
use super::search::{Search, Stop};
use crate::anatomy::Anatomy;
use crate::fitted::Fitted;
use crate::job::{Status, Tickets, effort};
use crate::kinds::Ranked;
use crate::motif::{Motif, members};
use crate::numbers::Count;
use crate::trees::{Copies, Shape};

const SHELL_VERTICES_PER_TICKET: usize = 256;

/// A shape's multiplier at each core vertex, or nothing if it is zero everywhere.
type Multipliers = Option<Rc<[Count]>>;

/// The plan being searched for.
struct Current {
    plan: Plan,
    /// By step; nothing where nothing hangs.
    multipliers: Vec<Multipliers>,
    needed: Vec<u32>,
    next_first: u32,
}

impl Current {
    /// Whether what hangs at a step has a copy at the vertex.
    #[inline]
    fn fits(&self, step: usize, vertex: u32) -> bool {
        self.multipliers[step].as_ref().is_none_or(|table| !table[vertex as usize].is_zero())
    }
}

pub(super) struct Sweep {
    pub anatomy: Arc<Anatomy>,
    pub copies: Copies,
    pub search: Search,
    /// Whether a block need not show its vertices, but for the roots.
    pub only_counts: bool,
    variants: Arc<[Motif]>,
    variants_done: usize,
    variant: Option<Variant>,
    method: Method,
    multipliers: FxHashMap<Shape, Multipliers>,
    current: Option<Current>,
    leaves: LeafCounter,
    candidates: Vec<Candidate>,
    /// How many first vertices were met, and how many of them were ours.
    firsts: [u64; 2],
}

fn searched(anatomy: &Anatomy, method: Method) -> &Ranked {
    if method == Method::Plain { anatomy.ranked_whole() } else { anatomy.ranked_core() }
}

impl Sweep {
    pub fn new(fitted: &Fitted, method: Method) -> Self {
        let Fitted { anatomy, variants, matching } = fitted.clone();
        let vertices = searched(&anatomy, method).graph.len();
        Self {
            leaves: LeafCounter::new(vertices, matching.is_induced()),
            copies: Copies::new(matching),
            search: Search::new(vertices, variants.first().map_or(0, Motif::len)),
            only_counts: false,
            variants,
            variants_done: 0,
            variant: None,
            method,
            multipliers: FxHashMap::default(),
            current: None,
            candidates: Vec::new(),
            firsts: [0, 0],
            anatomy,
        }
    }

    fn effort(&self) -> u64 {
        self.copies.effort + self.search.effort() + self.leaves.effort
    }

    pub fn advance(
        &mut self,
        tickets: &mut Tickets,
        effort: u64,
        visit: &mut impl FnMut(Block),
    ) -> Status {
        let deadline = self.effort() + effort;
        while let Some(motif) = Arc::clone(&self.variants).get(self.variants_done) {
            let started = self.variant.take();
            let mut variant = started.unwrap_or_else(|| Variant::new(motif, self));
            let status = self.sweep_variant(&mut variant, tickets, deadline, visit);
            if status != Status::Done {
                self.variant = Some(variant);
                return status;
            }
            self.variants_done += 1;
        }
        Status::Done
    }

    fn sweep_variant(
        &mut self,
        variant: &mut Variant,
        tickets: &mut Tickets,
        deadline: u64,
        visit: &mut impl FnMut(Block),
    ) -> Status {
        let anatomy = Arc::clone(&self.anatomy);
        let ranked = searched(&anatomy, self.method);
        let (shell, _) = anatomy.cores.shell_and_core();
        while self.effort() <= deadline {
            if !variant.rootings.is_empty() && variant.next_in_shell < shell.len() {
                let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
                let tops = shell[variant.next_in_shell..].iter().take(SHELL_VERTICES_PER_TICKET);
                tops.filter(|_| ours).for_each(|&top| self.visit_shell(variant, top, visit));
                variant.next_in_shell += SHELL_VERTICES_PER_TICKET;
            } else if !variant.is_split {
                variant.splits.expand(
                    &variant.motif,
                    &mut self.copies,
                    &anatomy.periphery().shapes,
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
                variant.next_split += 1;
            } else {
                return Status::Done;
            }
        }
        Status::Working
    }

    fn visit_shell(&mut self, variant: &Variant, top: u32, visit: &mut impl FnMut(Block)) {
        let periphery = self.anatomy.periphery();
        let own_type = self.anatomy.vertex_type(top);
        for &(shape, _) in variant.rootings.iter().filter(|&&(_, kind)| kind == own_type) {
            let instances =
                self.copies.count(&periphery.shapes, shape, periphery.shape_at[top as usize]);
            if !instances.is_zero() {
                visit(Block::Shell { top, shape, instances });
            }
        }
    }

    /// Plans a split, unless it is larger than the core or one of its shapes hangs at no root.
    fn prepare(&mut self, variant: &Variant, split: usize, ranked: &Ranked) -> Option<Current> {
        let split = variant.splits.found[split].clone();
        let mut shapes = members(split.kept).map(|vertex| split.hanging[vertex]);
        self.copies.effort += effort::SMALL_SETUP;
        let fits = split.kept.count_ones() as usize <= ranked.graph.len();
        if !fits || !shapes.all(|shape| shape == Shape::LEAF || self.multipliers(shape).is_some()) {
            return None;
        }
        self.search.log.iter_mut().for_each(|log| log.push(Event::split(&split)));
        let matching = self.copies.matching.clone();
        let plan = match self.method {
            Method::Plain => Plan::plain(&variant.motif, ranked, matching),
            _ => {
                let plan = Plan::for_split(&variant.motif, &split, ranked, matching);
                if self.only_counts { plan.counting_pairs(ranked) } else { plan }
            }
        };
        self.copies.effort += effort::SYMMETRIES;
        Some(Current {
            multipliers: plan.steps.iter().map(|step| self.multipliers(step.hanging)).collect(),
            needed: plan.groups.iter().map(|group| group.size).collect(),
            plan,
            next_first: 0,
        })
    }

    fn multipliers(&mut self, shape: Shape) -> Multipliers {
        if shape == Shape::LEAF {
            return None;
        }
        let periphery = self.anatomy.periphery();
        let table = self.multipliers.entry(shape).or_insert_with(|| {
            let hosts = self
                .anatomy
                .ranked_core()
                .original
                .iter()
                .map(|&root| periphery.shape_at[root as usize]);
            let table: Rc<[Count]> =
                hosts.map(|host| self.copies.count(&periphery.shapes, shape, host)).collect();
            table.iter().any(|multiplier| !multiplier.is_zero()).then_some(table)
        });
        table.clone()
    }

    fn search_for(
        &mut self,
        current: &mut Current,
        ranked: &Ranked,
        tickets: &mut Tickets,
        deadline: u64,
        visit: &mut impl FnMut(Block),
    ) -> Status {
        let plan = &current.plan;
        while let Some(effort) = deadline.checked_sub(self.effort()) {
            if self.leaves.is_unfinished() {
                let endings = self.leaves.resume(effort);
                self.visit_placement(current, ranked, endings, visit);
                continue;
            }
            match self.search.resume(
                ranked,
                plan,
                |step, vertex| current.fits(step, vertex),
                effort,
            ) {
                Stop::Paused => break,
                Stop::Placed => {
                    let endings = self.endings(current, ranked);
                    self.visit_placement(current, ranked, endings, visit);
                }
                Stop::Exhausted => {
                    let (first, end) = (current.next_first, plan.steps[0].before);
                    if first == end {
                        if self.search.log.is_some() {
                            for small in end..ranked.graph.len() as u32 {
                                self.search.log_refusal(ranked, plan, small, true);
                            }
                        }
                        return Status::Done;
                    }
                    let Some(ours) = tickets.claim() else { return Status::NeedsTickets };
                    current.next_first += 1;
                    self.firsts[0] += 1;
                    if ours {
                        self.firsts[1] += 1;
                        self.search.start(ranked, plan, first, current.fits(0, first));
                    }
                }
            }
        }
        Status::Working
    }

    /// The ways to end the placement at hand, unless its leaves need more time.
    #[inline]
    fn endings(&mut self, current: &Current, ranked: &Ranked) -> Option<Count> {
        let plan = &current.plan;
        self.search.all_leaf_candidates(ranked, plan, &mut self.candidates);
        if plan.ends_in_pairs() {
            return Some(self.search.count_pairs(&ranked.graph, plan).into());
        }
        if plan.groups.is_empty() {
            return Some((self.search.batch(plan).len().max(1) as u64).into());
        }
        self.leaves.start(&ranked.graph, &self.candidates, &current.needed)
    }

    #[inline]
    fn visit_placement(
        &self,
        current: &Current,
        ranked: &Ranked,
        endings: Option<Count>,
        visit: &mut impl FnMut(Block),
    ) {
        let Some(mut instances) = endings.filter(|endings| !endings.is_zero()) else { return };
        let (plan, batch) = (&current.plan, self.search.batch(&current.plan));
        let image = &self.search.image;
        for (table, &vertex) in current.multipliers.iter().zip(image) {
            if let Some(table) = table {
                instances *= &table[vertex as usize];
            }
        }
        let candidates = &self.candidates;
        visit(Block::Placed(Placement { ranked, plan, image, batch, candidates, instances }));
    }
}
