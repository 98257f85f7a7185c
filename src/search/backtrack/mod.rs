//! The Grochow-Kellis search for placements, on a stack of its own so that it can pause.

mod choices;
mod filter;
mod pair_shares;
mod pairs;
mod probe;
mod refusals;

use choices::CandidateList;
use filter::{CandidateFilter, USED};
pub(crate) use pair_shares::PairShares;

use super::events::Event;
use super::leaves::LeafCandidate;
use super::order::{SearchOrder, Step};
use crate::job::effort;
use crate::labels::RankedGraph;
use crate::motif::members;
use crate::trees::Shape;

/// From this degree on, a vertex is marked once and for all, while there are bits to spare.
const HUB_DEGREE: u32 = 32;

/// Why [`Backtracker::resume`] returned.
#[derive(PartialEq, Eq)]
pub(crate) enum Stop {
    /// Every step is placed, or all but the last ones, the first of which comes as a batch.
    Placed,
    Paused,
    Exhausted,
}

pub(crate) struct Backtracker {
    marks: Vec<u32>,
    /// The vertices below this number have a bit of their own in the marks.
    hubs: u32,
    /// The marked steps whose images are hubs.
    hub_steps: u32,
    /// The bits that tell of marked images.
    mask: u32,
    /// Scratch space for picking among neighbours.
    room: Vec<u32>,
    choices: Vec<CandidateList>,
    /// How many entries of `choices` are in use.
    open: usize,
    /// The vertex of each step placed so far.
    pub image: Vec<u32>,
    /// How many of them are marked. The last is so only once that is needed, which is often never.
    marked: usize,
    /// Of the placement at hand, if they were asked for.
    pub shares: PairShares,
    /// Candidate vertices looked at.
    pub steps: u64,
    /// Candidates that were turned down for their coreness alone.
    pub coreness_aborts: u64,
    /// All other effort, which is mostly neighbours marked and unmarked.
    pub other_effort: u64,
    /// What happened, while the search is traced.
    pub log: Option<Vec<Event>>,
}

impl Backtracker {
    pub fn new(ranked: &RankedGraph, motif_vertices: usize, marks_hubs: bool) -> Self {
        let (vertices, spare) = (ranked.graph.len(), 31u32.saturating_sub(motif_vertices as u32));
        let hubs = if marks_hubs { ranked.end_of_degree(HUB_DEGREE).min(spare) } else { 0 };
        let mut marks = vec![0; vertices];
        for hub in 0..hubs {
            ranked.graph.neighbours(hub).iter().for_each(|&to| marks[to as usize] |= hub_bit(hub));
        }
        Self {
            marks,
            hubs,
            hub_steps: 0,
            mask: (0..hubs).fold(u32::MAX, |mask, hub| mask & !hub_bit(hub)),
            room: vec![0; vertices],
            choices: vec![CandidateList::default(); motif_vertices],
            open: 0,
            image: Vec::new(),
            marked: 0,
            shares: PairShares::default(),
            steps: 0,
            coreness_aborts: 0,
            other_effort: 0,
            log: None,
        }
    }

    /// Begins the placements whose first step is at `first`. The search must be exhausted.
    pub fn start(&mut self, ranked: &RankedGraph, order: &SearchOrder, first: u32, fits: bool) {
        self.steps += 1;
        if self.log.is_some() {
            self.log_refusal(ranked, order, first, fits);
        }
        let fits = fits
            && order.is_first_free(first, &[])
            && has_kind(ranked, order, &order.steps[0], &[], first);
        let deep_enough = ranked.coreness[first as usize] >= order.steps[0].coreness;
        self.coreness_aborts += u64::from(fits && !deep_enough);
        if fits && deep_enough {
            self.choices[0].pick(CandidateFilter::ANY, &self.marks, &[first]);
            self.open = 1;
        }
    }

    /// Runs to the next placement, or until `effort` more is spent. `fits(step, vertex)` says
    /// whether the step's hanging tree has a copy at the vertex.
    pub fn resume(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        fits: impl Fn(usize, u32) -> bool,
        effort: u64,
    ) -> Stop {
        let deadline = self.effort() + effort;
        while let Some(step) = self.open.checked_sub(1) {
            if self.image.len() > step {
                self.take_back(ranked);
            }
            if self.effort() > deadline {
                return Stop::Paused;
            }
            let choices = &mut self.choices[step];
            let Some(&vertex) = choices.vertices().get(choices.next) else {
                self.open -= 1;
                continue;
            };
            choices.next += 1;
            self.image.push(vertex);
            if let Some(log) = &mut self.log {
                log.push(Event::place(ranked, order, &self.image));
            }
            let goes_on = self.look_ahead(ranked, order, &fits);
            if self.log.is_some() && step + 1 < order.steps.len() {
                self.mark(ranked);
                self.log_refusals(ranked, order, &fits);
            }
            if goes_on && step + 1 == order.placed {
                return Stop::Placed;
            }
            self.open += usize::from(goes_on);
        }
        Stop::Exhausted
    }

    /// Readies what follows the latest image, and says whether anything does.
    #[inline]
    fn look_ahead(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        fits: impl Fn(usize, u32) -> bool,
    ) -> bool {
        let next = self.image.len();
        let goes_on = next == order.steps.len() || self.gather(ranked, order, next, fits);
        if goes_on && (next + 1 < order.steps.len() || !order.groups.is_empty()) {
            self.mark(ranked);
        }
        let asks = order.looks_ahead && next < order.placed && self.log.is_none();
        goes_on && (!asks || self.can_end(ranked, order))
    }

    /// Whether the steps after the next, where they are joined to an image, have any candidate.
    #[inline(never)]
    fn can_end(&mut self, ranked: &RankedGraph, order: &SearchOrder) -> bool {
        let placed = self.image.len();
        for step in placed + 1..order.steps.len() {
            if let Some(anchor) = self.last_image(order.steps[step].adjacent & ((1 << placed) - 1))
            {
                let (filter, pool) = (self.filter(order, step), ranked.graph.neighbours(anchor));
                let pool = filter.within(pool);
                let found = pool.iter().position(|&vertex| filter.accepts(&self.marks, vertex));
                self.other_effort += effort::LOOK_AHEAD + found.unwrap_or(pool.len()) as u64;
                if found.is_none() {
                    return false;
                }
            }
        }
        true
    }

    #[inline]
    fn mark(&mut self, ranked: &RankedGraph) {
        if self.marked < self.image.len() {
            self.toggle(ranked, self.marked);
            self.marked += 1;
        }
    }

    #[inline]
    fn take_back(&mut self, ranked: &RankedGraph) {
        if self.marked == self.image.len() {
            self.marked -= 1;
            self.toggle(ranked, self.marked);
        }
        self.image.pop();
    }

    #[inline(never)]
    fn toggle(&mut self, ranked: &RankedGraph, step: usize) {
        let vertex = self.image[step];
        let (neighbours, marks) = (ranked.graph.neighbours(vertex), &mut self.marks[..]);
        marks[vertex as usize] ^= USED;
        if vertex < self.hubs {
            (self.hub_steps, self.mask) = (self.hub_steps ^ 1 << step, self.mask ^ hub_bit(vertex));
            return;
        }
        let (fours, rest) = neighbours.as_chunks::<4>();
        fours.iter().for_each(|four| four.iter().for_each(|&to| marks[to as usize] ^= 1 << step));
        rest.iter().for_each(|&to| marks[to as usize] ^= 1 << step);
        self.other_effort += neighbours.len() as u64;
    }

    /// Finds the vertices that `step` can take, and says whether there is one.
    #[inline]
    fn gather(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        step: usize,
        fits: impl Fn(usize, u32) -> bool,
    ) -> bool {
        let (rule, latest) = (&order.steps[step], 1 << (step - 1));
        // Among the latest image's own neighbours its marks tell nothing, but a hub's cost nothing.
        let anchor = if rule.adjacent & latest != 0 && self.image[step - 1] >= self.hubs {
            self.image[step - 1]
        } else {
            self.mark(ranked);
            self.last_image(rule.adjacent).expect("each step is joined to an earlier one")
        };
        let filter = self.filter(order, step);
        let mut pool = filter.within(ranked.graph.neighbours(anchor));
        if pool.last().is_some_and(|&last| last >= rule.before) {
            pool = &pool[..pool.partition_point(|&vertex| vertex < rule.before)];
        }
        self.steps += pool.len() as u64;
        self.choices[step].pick(filter, &self.marks, pool);
        if rule.hanging != Shape::LEAF || order.has_more_conditions {
            self.sift(ranked, order, step, fits);
        }
        let choices = &mut self.choices[step];
        choices.len = choices.len.saturating_sub(rule.followers);
        choices.len > 0
    }

    /// Most steps ask for nothing but the marks, so the rest is kept out of their way.
    #[inline(never)]
    fn sift(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        step: usize,
        fits: impl Fn(usize, u32) -> bool,
    ) {
        let (rule, choices, image) = (&order.steps[step], &mut self.choices[step], &self.image);
        if rule.hanging != Shape::LEAF || ranked.labels.is_some() {
            choices.retain(|vertex| {
                fits(step, vertex) && has_kind(ranked, order, rule, image, vertex)
            });
        }
        if order.twins.is_some() && step < order.placed {
            choices.retain(|vertex| order.is_first_free(vertex, image));
        }
        if rule.coreness > order.given_coreness {
            let before = choices.len;
            choices.retain(|vertex| ranked.coreness[vertex as usize] >= rule.coreness);
            self.coreness_aborts += (before - choices.len) as u64;
        }
    }

    /// It minds the marks of the images that are marked, and the order of all.
    #[inline(always)]
    fn filter(&self, order: &SearchOrder, step: usize) -> CandidateFilter {
        let (rule, first) = (&order.steps[step], |steps: usize| (1 << steps) - 1);
        let least =
            self.last_image(rule.after & first(self.image.len())).map_or(0, |last| last + 1);
        CandidateFilter { least, ..self.joined_to(rule.adjacent & first(self.marked), order) }
    }

    /// The marks of a vertex that is joined to these steps, some of whose images are hubs.
    #[inline(never)]
    fn with_hubs(&self, steps: u32) -> u32 {
        let hubs = members(steps & self.hub_steps).map(|step| hub_bit(self.image[step]));
        hubs.fold(steps & !self.hub_steps, |marks, bit| marks | bit)
    }

    #[inline(always)]
    fn joined_to(&self, steps: u32, order: &SearchOrder) -> CandidateFilter {
        let marks = if steps & self.hub_steps == 0 { steps } else { self.with_hubs(steps) };
        let mask = if order.matcher.is_induced() { self.mask } else { marks | USED };
        CandidateFilter { mask, expected: marks, least: 0 }
    }

    /// Of some steps' images, the one with the highest number, and so the lowest degree.
    #[inline]
    fn last_image(&self, steps: u32) -> Option<u32> {
        members(steps).map(|step| self.image[step]).max()
    }

    /// The images of the first step that is not placed, if there is one.
    pub fn batch(&self, order: &SearchOrder) -> &[u32] {
        if self.image.len() < order.steps.len() {
            self.choices[self.image.len()].vertices()
        } else {
            &[]
        }
    }

    /// Fills `candidates` with those of every group. In an induced copy, a leaf is joined to no image
    /// but its hub.
    #[inline]
    pub fn all_leaf_candidates(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        candidates: &mut Vec<LeafCandidate>,
    ) {
        candidates.clear();
        for (group, leaves) in order.groups.iter().enumerate() {
            let (hub, filter) = (self.image[leaves.step], self.joined_to(1 << leaves.step, order));
            self.other_effort += u64::from(ranked.graph.degree(hub));
            let candidate = |vertex| LeafCandidate { vertex, group };
            if let Some(labels) = &ranked.labels {
                let free = labels.around(&ranked.graph, hub).filter(|&(vertex, label)| {
                    filter.accepts(&self.marks, vertex)
                        && order.matcher.matches_label(leaves.label, label)
                });
                candidates.extend(free.map(|(vertex, _)| candidate(vertex)));
            } else {
                let free = filter.pick(&self.marks, ranked.graph.neighbours(hub), &mut self.room);
                candidates.extend(free.iter().copied().map(candidate));
            }
        }
    }

    pub fn effort(&self) -> u64 {
        self.steps + self.other_effort
    }
}

#[inline]
fn hub_bit(hub: u32) -> u32 {
    USED >> (hub + 1)
}

/// Whether a vertex that is joined to the right images has the step's type and dyads.
#[inline]
fn has_kind(
    ranked: &RankedGraph,
    order: &SearchOrder,
    rule: &Step,
    image: &[u32],
    vertex: u32,
) -> bool {
    ranked.labels.as_ref().is_none_or(|labels| {
        labels.types[vertex as usize] == rule.vertex_type
            && rule.dyads.iter().all(|&(earlier, filter)| {
                order
                    .matcher
                    .matches_dyad(filter, labels.dyad(&ranked.graph, vertex, image[earlier]))
            })
    })
}
