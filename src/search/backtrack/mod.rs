//! The backtracking search for the placements of one split (Grochow and Kellis, 2007).
//!
//! This replaces `paper::isomorphic_extensions`, which tries every vertex at every step. Here a
//! step's candidates are the neighbours of one image, and each is tested against all images at
//! once, by one word of [marks](filter). In a dense network they are [rows of bits](tails)
//! instead. The search keeps a stack of its own, so that it can pause.

mod choices;
mod filter;
mod pair_shares;
mod pairs;
mod probe;
mod refusals;
mod tails;

use choices::CandidateList;
use filter::{CandidateFilter, USED};
pub(crate) use pair_shares::PairShares;

use super::events::Event;
use super::hub_tail::HubTail;
use super::leaves::LeafCandidate;
use super::order::{SearchOrder, Step};
use super::rows::CandidateRows;
use crate::job::effort;
use crate::labels::RankedGraph;
use crate::motif::members;
use crate::trees::Shape;

/// A vertex of at least this degree has its neighbours marked once and for all, as long as the
/// marks have bits to spare.
const HUB_DEGREE: u32 = 32;

/// Why [`Backtracker::resume`] returned.
#[derive(PartialEq, Eq)]
pub(crate) enum Stop {
    /// It has reached a placement. Any steps that are not placed have yet to be counted.
    Placed,
    /// Its effort is used up.
    Paused,
    /// There are no more placements with the current first vertex.
    Exhausted,
}

pub(crate) struct Backtracker {
    /// The marks of each vertex.
    marks: Vec<u32>,
    /// The vertices below this number are hubs, each with a bit of its own in the marks.
    hubs: u32,
    /// The set of the marked steps whose images are hubs.
    hub_steps: u32,
    /// The bits of the marks that speak of images. The bit of a hub is among them only while that
    /// hub is an image.
    mask: u32,
    /// Scratch space for filtered neighbours.
    buffer: Vec<u32>,
    /// The candidates of each step.
    choices: Vec<CandidateList>,
    /// The number of steps whose candidates are being tried, which is the depth of the stack.
    open: usize,
    /// The image of each step that is placed so far.
    pub image: Vec<u32>,
    /// How many of the images are marked. The last one is marked only when that is needed, which is
    /// often never.
    marked: usize,
    /// The shares of the last two steps in the current placement, if they were asked for.
    pub shares: PairShares,
    /// The candidates as rows of bits. Where there are any, the marks are not used.
    pub rows: Option<CandidateRows>,
    /// Set on lists, if the network has huge hubs.
    pub hub_tail: Option<Box<HubTail>>,
    /// The number of steps before the tail, if the current placement ends in one.
    tail_start: Option<usize>,
    /// The number of candidate vertices, or of rows, looked at.
    pub steps: u64,
    /// The number of candidates that were turned down for their coreness alone.
    pub coreness_aborts: u64,
    /// All other effort, which is mostly the setting and clearing of marks.
    pub other_effort: u64,
    /// The events so far, if the search is traced.
    pub log: Option<Vec<Event>>,
}

impl Backtracker {
    pub fn new(ranked: &RankedGraph, motif_vertices: usize, marks_hubs: bool) -> Self {
        let vertices = ranked.graph.len();
        let spare = 31u32.saturating_sub(motif_vertices as u32);
        let hubs = if marks_hubs { ranked.end_of_degree(HUB_DEGREE).min(spare) } else { 0 };
        let mut marks = vec![0; vertices];
        for hub in 0..hubs {
            for &to in ranked.graph.neighbours(hub) {
                marks[to as usize] |= hub_bit(hub);
            }
        }
        Self {
            marks,
            hubs,
            hub_steps: 0,
            mask: (0..hubs).fold(u32::MAX, |mask, hub| mask & !hub_bit(hub)),
            buffer: vec![0; vertices],
            choices: vec![CandidateList::default(); motif_vertices],
            open: 0,
            image: Vec::new(),
            marked: 0,
            shares: PairShares::default(),
            rows: None,
            hub_tail: None,
            tail_start: None,
            steps: 0,
            coreness_aborts: 0,
            other_effort: 0,
            log: None,
        }
    }

    /// Begins the placements whose first image is `first`. `fits` says whether the first step's
    /// tree has a copy there. The search must be exhausted.
    pub fn start(&mut self, ranked: &RankedGraph, order: &SearchOrder, first: u32, fits: bool) {
        self.steps += 1;
        if self.log.is_some() {
            self.log_refusal(ranked, order, first, fits);
        }
        let fits = fits
            && order.is_first_free(first, &[])
            && has_labels(ranked, order, &order.steps[0], &[], first);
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
                self.unplace_last(ranked);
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
            let goes_on = self.prepare_next_step(ranked, order, &fits);
            if self.log.is_some() && step + 1 < order.steps.len() {
                self.mark(ranked);
                self.log_refusals(ranked, order, &fits);
            }
            if goes_on && (step + 1 == order.placed || self.is_at_tail()) {
                return Stop::Placed;
            }
            if goes_on {
                self.open += 1;
            }
        }
        Stop::Exhausted
    }

    /// Finds the next step's candidates, after an image was added. Returns whether the partial
    /// placement can go on.
    #[inline]
    fn prepare_next_step(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        fits: impl Fn(usize, u32) -> bool,
    ) -> bool {
        if self.rows.is_some() {
            return self.narrow_rows(order);
        }
        self.stops_beside_hub(ranked) || self.prepare_on_lists(ranked, order, fits)
    }

    #[inline]
    fn prepare_on_lists(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        fits: impl Fn(usize, u32) -> bool,
    ) -> bool {
        let next = self.image.len();
        let goes_on = next == order.steps.len() || self.find_candidates(ranked, order, next, fits);
        if goes_on && (next + 1 < order.steps.len() || !order.groups.is_empty()) {
            self.mark(ranked);
        }
        // A trace shows every refusal, so it does not look ahead.
        let looks_ahead = order.looks_ahead && next < order.placed && self.log.is_none();
        goes_on && (!looks_ahead || self.later_steps_have_candidates(ranked, order))
    }

    /// Whether each step after the next one still has a candidate, as far as the images so far can
    /// tell.
    #[inline(never)]
    fn later_steps_have_candidates(&mut self, ranked: &RankedGraph, order: &SearchOrder) -> bool {
        let placed = self.image.len();
        for step in placed + 1..order.steps.len() {
            if let Some(anchor) =
                self.highest_image(order.steps[step].adjacent & ((1 << placed) - 1))
            {
                let filter = self.filter(order, step);
                let pool = filter.within(ranked.graph.neighbours(anchor));
                let found = pool.iter().position(|&vertex| filter.accepts(&self.marks, vertex));
                self.other_effort += effort::LOOK_AHEAD + found.unwrap_or(pool.len()) as u64;
                if found.is_none() {
                    return false;
                }
            }
        }
        true
    }

    /// Marks the latest image, unless it is marked already.
    #[inline]
    fn mark(&mut self, ranked: &RankedGraph) {
        if self.marked < self.image.len() {
            self.toggle_marks(ranked, self.marked);
            self.marked += 1;
        }
    }

    #[inline]
    fn unplace_last(&mut self, ranked: &RankedGraph) {
        if self.marked == self.image.len() {
            self.marked -= 1;
            self.toggle_marks(ranked, self.marked);
        }
        self.image.pop();
    }

    /// Sets the marks of a step's image, or clears them again.
    #[inline(never)]
    fn toggle_marks(&mut self, ranked: &RankedGraph, step: usize) {
        let vertex = self.image[step];
        let neighbours = ranked.graph.neighbours(vertex);
        let marks = &mut self.marks[..];
        marks[vertex as usize] ^= USED;
        if vertex < self.hubs {
            self.hub_steps ^= 1 << step;
            self.mask ^= hub_bit(vertex);
            return;
        }
        // This loop is unrolled by hand, since the wasm build tells the compiler not to unroll.
        let (fours, rest) = neighbours.as_chunks::<4>();
        fours.iter().for_each(|four| four.iter().for_each(|&to| marks[to as usize] ^= 1 << step));
        for &to in rest {
            marks[to as usize] ^= 1 << step;
        }
        self.other_effort += neighbours.len() as u64;
    }

    /// Finds the vertices that `step` can take, and returns whether there is one.
    #[inline]
    fn find_candidates(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        step: usize,
        fits: impl Fn(usize, u32) -> bool,
    ) -> bool {
        let rule = &order.steps[step];
        let latest = 1 << (step - 1);
        // The candidates are the neighbours of one image, the anchor. If that is the latest image,
        // it need not be marked. But a hub is marked for free, and an image of lower degree is then
        // the better anchor.
        let anchor = if rule.adjacent & latest != 0 && self.image[step - 1] >= self.hubs {
            self.image[step - 1]
        } else {
            self.mark(ranked);
            self.highest_image(rule.adjacent).expect("each step is joined to an earlier one")
        };
        let filter = self.filter(order, step);
        let mut pool = filter.within(ranked.graph.neighbours(anchor));
        if pool.last().is_some_and(|&last| last >= rule.before) {
            pool = &pool[..pool.partition_point(|&vertex| vertex < rule.before)];
        }
        self.steps += pool.len() as u64;
        self.choices[step].pick(filter, &self.marks, pool);
        if rule.hanging != Shape::LEAF || order.has_more_conditions {
            self.apply_other_conditions(ranked, order, step, fits);
        }
        let choices = &mut self.choices[step];
        choices.len = choices.len.saturating_sub(rule.followers);
        choices.len > 0
    }

    /// Drops the candidates that fail on trees, types, twins or coreness. Most steps have no such
    /// condition, so this is kept out of the inner loop.
    #[inline(never)]
    fn apply_other_conditions(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        step: usize,
        fits: impl Fn(usize, u32) -> bool,
    ) {
        let rule = &order.steps[step];
        let choices = &mut self.choices[step];
        let image = &self.image;
        if rule.hanging != Shape::LEAF || ranked.labels.is_some() {
            choices.retain(|vertex| {
                fits(step, vertex) && has_labels(ranked, order, rule, image, vertex)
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

    /// The filter for a step's candidates. It tests adjacency to the images that are marked, and
    /// the symmetry-breaking order against all images.
    #[inline(always)]
    fn filter(&self, order: &SearchOrder, step: usize) -> CandidateFilter {
        let rule = &order.steps[step];
        let first = |steps: usize| (1 << steps) - 1;
        let least =
            self.highest_image(rule.after & first(self.image.len())).map_or(0, |last| last + 1);
        CandidateFilter { least, ..self.joined_to(rule.adjacent & first(self.marked), order) }
    }

    /// The marks of a vertex that is joined to the images of these steps, some of which are hubs.
    #[inline(never)]
    fn with_hubs(&self, steps: u32) -> u32 {
        let hubs = members(steps & self.hub_steps).map(|step| hub_bit(self.image[step]));
        hubs.fold(steps & !self.hub_steps, |marks, bit| marks | bit)
    }

    /// The filter for the unused vertices that are joined to the images of these steps. In an
    /// induced copy they must be joined to no other marked image.
    #[inline(always)]
    fn joined_to(&self, steps: u32, order: &SearchOrder) -> CandidateFilter {
        let marks = if steps & self.hub_steps == 0 { steps } else { self.with_hubs(steps) };
        let mask = if order.matcher.is_induced() { self.mask } else { marks | USED };
        CandidateFilter { mask, expected: marks, least: 0 }
    }

    /// The highest image of these steps, which is the one of lowest degree.
    #[inline]
    fn highest_image(&self, steps: u32) -> Option<u32> {
        members(steps).map(|step| self.image[step]).max()
    }

    /// The candidates of the first step that is not placed. It is empty if all are placed.
    pub fn batch(&self, order: &SearchOrder) -> &[u32] {
        if self.image.len() < order.steps.len() {
            self.choices[self.image.len()].vertices()
        } else {
            &[]
        }
    }

    /// Fills `candidates` with those of every group of counted leaves. In an induced copy, a leaf
    /// is joined to no image but its hub.
    #[inline]
    pub fn all_leaf_candidates(
        &mut self,
        ranked: &RankedGraph,
        order: &SearchOrder,
        candidates: &mut Vec<LeafCandidate>,
    ) {
        candidates.clear();
        if let Some(rows) = &mut self.rows {
            rows.add_leaf_candidates(candidates);
            return;
        }
        for (group, leaves) in order.groups.iter().enumerate() {
            let hub = self.image[leaves.step];
            let filter = self.joined_to(1 << leaves.step, order);
            self.other_effort += u64::from(ranked.graph.degree(hub));
            let candidate = |vertex| LeafCandidate { vertex, group };
            if let Some(labels) = &ranked.labels {
                let free = labels.around(&ranked.graph, hub).filter(|&(vertex, label)| {
                    filter.accepts(&self.marks, vertex)
                        && order.matcher.matches_label(leaves.label, label)
                });
                candidates.extend(free.map(|(vertex, _)| candidate(vertex)));
            } else {
                let free = filter.pick(&self.marks, ranked.graph.neighbours(hub), &mut self.buffer);
                candidates.extend(free.iter().copied().map(candidate));
            }
        }
    }

    pub fn effort(&self) -> u64 {
        self.steps + self.other_effort
    }
}

/// The mark of a vertex that is joined to this hub.
#[inline]
fn hub_bit(hub: u32) -> u32 {
    USED >> (hub + 1)
}

/// Whether a vertex has the step's type and dyads. It must already be joined to the right images.
#[inline]
fn has_labels(
    ranked: &RankedGraph,
    order: &SearchOrder,
    rule: &Step,
    image: &[u32],
    vertex: u32,
) -> bool {
    ranked.labels.as_ref().is_none_or(|labels| {
        labels.types[vertex as usize] == rule.vertex_type
            && rule.dyads.iter().all(|&(earlier, dyad)| {
                order.matcher.matches_dyad(dyad, labels.dyad(&ranked.graph, vertex, image[earlier]))
            })
    })
}
