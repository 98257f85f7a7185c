//! The Grochow-Kellis search for placements, on a stack of its own so that it can pause.

use super::events::{Event, Refusal};
mod dive;

use super::leaves::Candidate;
use super::plan::{LeafGroup, Plan, Step};
use crate::kinds::{Kind, Ranked};
use crate::motif::members;
use crate::trees::Shape;

/// Marks a vertex as an image. The other bits say which steps' images it is joined to; a 32nd step
/// is always taken in a batch, and so is never marked.
const USED: u32 = 1 << 31;

#[derive(Default, Clone)]
struct Choices {
    vertices: Vec<u32>,
    next: usize,
}

/// Why [`Search::resume`] returned.
#[derive(PartialEq, Eq)]
pub(super) enum Stop {
    /// Every step is placed, or all but a last one that comes as a batch.
    Placed,
    Paused,
    Exhausted,
}

pub(super) struct Search {
    marks: Vec<u32>,
    choices: Vec<Choices>,
    /// How many entries of `choices` are in use.
    open: usize,
    /// The vertex of each step placed so far.
    pub image: Vec<u32>,
    /// Candidate vertices looked at.
    pub steps: u64,
    /// Candidates that were turned down for their coreness alone.
    pub coreness_aborts: u64,
    /// Neighbours marked and unmarked.
    pub upkeep: u64,
    /// What happened, while the search is traced.
    pub log: Option<Vec<Event>>,
}

impl Search {
    pub fn new(vertices: usize, motif_vertices: usize) -> Self {
        Self {
            marks: vec![0; vertices],
            choices: vec![Choices::default(); motif_vertices],
            open: 0,
            image: Vec::new(),
            steps: 0,
            coreness_aborts: 0,
            upkeep: 0,
            log: None,
        }
    }

    /// Begins the placements whose first step is at `first`. The search must be exhausted.
    pub fn start(&mut self, ranked: &Ranked, plan: &Plan, first: u32, fits: bool) {
        self.steps += 1;
        if self.log.is_some() {
            self.log_refusal(ranked, plan, first, fits);
        }
        let fits = fits && has_kind(ranked, plan, &plan.steps[0], &[], first);
        let deep_enough = ranked.coreness[first as usize] >= plan.steps[0].coreness;
        self.coreness_aborts += u64::from(fits && !deep_enough);
        if fits && deep_enough {
            self.choices[0].vertices.clear();
            self.choices[0].vertices.push(first);
            self.choices[0].next = 0;
            self.open = 1;
        }
    }

    /// Runs to the next placement, or until `effort` more is spent. `fits(step, vertex)` says
    /// whether the step's hanging tree has a copy at the vertex.
    pub fn resume(
        &mut self,
        ranked: &Ranked,
        plan: &Plan,
        fits: impl Fn(usize, u32) -> bool,
        effort: u64,
    ) -> Stop {
        let deadline = self.effort() + effort;
        let batched = plan.ends_in_batch();
        while let Some(step) = self.open.checked_sub(1) {
            if self.image.len() > step {
                self.toggle(ranked, step);
                self.image.pop();
            }
            if self.effort() > deadline {
                return Stop::Paused;
            }
            let choices = &mut self.choices[step];
            let Some(&vertex) = choices.vertices.get(choices.next) else {
                self.open -= 1;
                continue;
            };
            choices.next += 1;
            self.image.push(vertex);
            self.toggle(ranked, step);
            if let Some(log) = &mut self.log {
                log.push(Event::place(ranked, plan, &self.image));
            }
            if step + 1 == plan.steps.len() {
                return Stop::Placed;
            }
            let has_choices = self.gather(ranked, plan, step + 1, &fits);
            if self.log.is_some() {
                self.log_refusals(ranked, plan, &fits);
            }
            if has_choices {
                if batched && step + 2 == plan.steps.len() {
                    return Stop::Placed;
                }
                self.open += 1;
            }
        }
        Stop::Exhausted
    }

    #[inline(always)]
    fn toggle(&mut self, ranked: &Ranked, step: usize) {
        let vertex = self.image[step];
        let neighbours = ranked.graph.neighbours(vertex);
        let marks = &mut self.marks[..];
        neighbours.iter().for_each(|&neighbour| marks[neighbour as usize] ^= 1 << step);
        self.marks[vertex as usize] ^= USED;
        self.upkeep += neighbours.len() as u64;
    }

    /// Finds the vertices that `step` can take, and says whether there is one.
    #[inline]
    fn gather(
        &mut self,
        ranked: &Ranked,
        plan: &Plan,
        step: usize,
        fits: impl Fn(usize, u32) -> bool,
    ) -> bool {
        let rule = &plan.steps[step];
        let last_image = |steps| members(steps).map(|earlier| self.image[earlier]).max();
        // The image with the highest number has the lowest degree.
        let mut pool =
            last_image(rule.adjacent).map_or(&[][..], |anchor| ranked.graph.neighbours(anchor));
        if let Some(bound) = last_image(rule.after) {
            pool = &pool[pool.partition_point(|&vertex| vertex <= bound)..];
        }
        let choices = &mut self.choices[step];
        choices.vertices.clear();
        choices.next = 0;
        if pool.last().is_some_and(|&last| last >= rule.before) {
            pool = &pool[..pool.partition_point(|&vertex| vertex < rule.before)];
        }
        self.steps += pool.len() as u64;
        let minded = if plan.matching.is_induced() { u32::MAX } else { rule.adjacent | USED };
        let (marks, adjacent) = (&self.marks[..], rule.adjacent);
        for &vertex in pool {
            push_if(&mut choices.vertices, vertex, marks[vertex as usize] & minded == adjacent);
        }
        // Most steps ask for nothing more, so the rest is kept out of that loop.
        if rule.hanging != Shape::LEAF || ranked.kinds.is_some() {
            let image = &self.image;
            choices.vertices.retain(|&vertex| {
                fits(step, vertex) && has_kind(ranked, plan, rule, image, vertex)
            });
        }
        // A search that minds coreness runs in the 2-core.
        if rule.coreness > 2 {
            let before = choices.vertices.len();
            choices.vertices.retain(|&vertex| ranked.coreness[vertex as usize] >= rule.coreness);
            self.coreness_aborts += (before - choices.vertices.len()) as u64;
        }
        choices.vertices.truncate(choices.vertices.len().saturating_sub(rule.followers));
        !choices.vertices.is_empty()
    }

    /// Notes why each vertex that [`Self::gather`] could have taken is not among its choices.
    #[cold]
    fn log_refusals(&mut self, ranked: &Ranked, plan: &Plan, fits: &dyn Fn(usize, u32) -> bool) {
        let step = self.image.len();
        let anchor = members(plan.steps[step].adjacent).map(|earlier| self.image[earlier]).max();
        for &vertex in anchor.map_or(&[][..], |anchor| ranked.graph.neighbours(anchor)) {
            let is_open = !self.image.contains(&vertex)
                && self.choices[step].vertices.binary_search(&vertex).is_err();
            if is_open && !self.log_refusal(ranked, plan, vertex, fits(step, vertex)) {
                // It leaves too few candidates after it for the steps that must follow.
                let event = Event::refuse(ranked, plan, &self.image, vertex, Refusal::Symmetry);
                self.log.get_or_insert_default().push(event);
            }
        }
    }

    /// Notes the first condition of the next step that a vertex fails, if it fails one.
    #[cold]
    pub fn log_refusal(&mut self, ranked: &Ranked, plan: &Plan, vertex: u32, fits: bool) -> bool {
        let (rule, marks) = (&plan.steps[self.image.len()], self.marks[vertex as usize]);
        let reason = if members(rule.after).any(|earlier| vertex <= self.image[earlier]) {
            Refusal::Symmetry
        } else if vertex >= rule.before {
            Refusal::Degree
        } else if marks & rule.adjacent != rule.adjacent {
            Refusal::Edge
        } else if marks != rule.adjacent && plan.matching.is_induced() {
            Refusal::Induced
        } else if !fits {
            Refusal::Multiplier
        } else if !has_kind(ranked, plan, rule, &self.image, vertex) {
            Refusal::Type
        } else if ranked.coreness[vertex as usize] < rule.coreness {
            Refusal::Coreness
        } else {
            return false;
        };
        self.log.get_or_insert_default().push(Event::refuse(
            ranked,
            plan,
            &self.image,
            vertex,
            reason,
        ));
        true
    }

    /// The images of the last step, if it comes as a batch.
    pub fn batch(&self, plan: &Plan) -> &[u32] {
        if self.image.len() < plan.steps.len() {
            &self.choices[self.image.len()].vertices
        } else {
            &[]
        }
    }

    /// The neighbours of a group's hub, and whether each is free to be one of its leaves. In an
    /// induced copy it must be joined to no other image.
    #[inline]
    fn around_hub(
        &self,
        ranked: &Ranked,
        plan: &Plan,
        group: &LeafGroup,
    ) -> impl Iterator<Item = (u32, bool)> {
        let (hub, own, marks) = (self.image[group.step], 1 << group.step, &self.marks[..]);
        let minded = if plan.matching.is_induced() { u32::MAX } else { own | USED };
        let (kinds, start) = (ranked.kinds.as_ref(), ranked.graph.span(hub).start);
        ranked.graph.neighbours(hub).iter().enumerate().map(move |(place, &vertex)| {
            let is_free = marks[vertex as usize] & minded == own;
            let Some(kinds) = kinds else { return (vertex, is_free) };
            let found =
                Kind { link: kinds.links[start + place], vertex: kinds.types[vertex as usize] };
            (vertex, is_free && plan.matching.kinds(group.kind, found))
        })
    }

    /// Fills `candidates` with those of every group.
    #[inline]
    pub fn all_leaf_candidates(
        &self,
        ranked: &Ranked,
        plan: &Plan,
        candidates: &mut Vec<Candidate>,
    ) {
        candidates.clear();
        for (group, leaves) in plan.groups.iter().enumerate() {
            for (vertex, is_free) in self.around_hub(ranked, plan, leaves) {
                push_if(candidates, Candidate { vertex, group }, is_free);
            }
        }
    }

    pub fn effort(&self) -> u64 {
        self.steps + self.upkeep
    }
}

/// Written always and kept sometimes, since a branch would be a coin toss.
#[inline(always)]
fn push_if<T: Copy>(items: &mut Vec<T>, item: T, is_kept: bool) {
    let len = items.len();
    items.push(item);
    items.truncate(len + usize::from(is_kept));
}

/// Whether a vertex that is joined to the right images has the step's type and links.
#[inline]
fn has_kind(ranked: &Ranked, plan: &Plan, rule: &Step, image: &[u32], vertex: u32) -> bool {
    ranked.kinds.as_ref().is_none_or(|kinds| {
        kinds.types[vertex as usize] == rule.vertex_type
            && rule.links.iter().all(|&(earlier, wanted)| {
                plan.matching.links(wanted, kinds.link(&ranked.graph, vertex, image[earlier]))
            })
    })
}
