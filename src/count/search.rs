//! The Grochow-Kellis search for induced placements, on a stack of its own so that it can pause.

use super::plan::Plan;
use crate::graph::Ranked;
use crate::motif::members;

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
        }
    }

    /// Begins the placements whose first step is at `first`. The search must be exhausted.
    pub fn start(&mut self, ranked: &Ranked, plan: &Plan, first: u32, fits: bool) {
        self.steps += 1;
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
            if step + 1 == plan.steps.len() {
                return Stop::Placed;
            }
            if self.gather(ranked, plan, step + 1, &fits) {
                if batched && step + 2 == plan.steps.len() {
                    return Stop::Placed;
                }
                self.open += 1;
            }
        }
        Stop::Exhausted
    }

    #[inline]
    fn toggle(&mut self, ranked: &Ranked, step: usize) {
        let vertex = self.image[step];
        let neighbours = ranked.graph.neighbours(vertex);
        neighbours.iter().for_each(|&neighbour| self.marks[neighbour as usize] ^= 1 << step);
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
        let mut steps = 0;
        for &vertex in pool.iter().take_while(|&&vertex| vertex < rule.before) {
            steps += 1;
            if self.marks[vertex as usize] == rule.adjacent && fits(step, vertex) {
                if ranked.coreness[vertex as usize] >= rule.coreness {
                    choices.vertices.push(vertex);
                } else {
                    self.coreness_aborts += 1;
                }
            }
        }
        self.steps += steps;
        choices.vertices.truncate(choices.vertices.len().saturating_sub(rule.followers));
        !choices.vertices.is_empty()
    }

    /// The images of the last step, if it comes as a batch.
    pub fn batch(&self, plan: &Plan) -> &[u32] {
        if self.image.len() < plan.steps.len() {
            &self.choices[self.image.len()].vertices
        } else {
            &[]
        }
    }

    /// The free vertices that are joined to the image of `step` and to no other.
    pub fn private_neighbours(&self, ranked: &Ranked, step: usize) -> impl Iterator<Item = u32> {
        let neighbours = ranked.graph.neighbours(self.image[step]).iter().copied();
        neighbours.filter(move |&vertex| self.marks[vertex as usize] == 1 << step)
    }

    pub fn effort(&self) -> u64 {
        self.steps + self.upkeep
    }

    /// A rough share of the search from the current first vertex that is still to do. A step with
    /// followers has the most below its first choices, as they leave the followers the most room.
    pub fn share_left(&self, plan: &Plan) -> f64 {
        let open = self.choices[..self.open].iter().zip(&plan.steps).rev();
        open.fold(0.0, |below, (choices, step)| {
            let from = |choice: usize| {
                (1.0 - choice as f64 / choices.vertices.len() as f64)
                    .powi(step.followers as i32 + 1)
            };
            let later = from(choices.next);
            later + below * (from(choices.next.saturating_sub(1)) - later)
        })
    }
}
