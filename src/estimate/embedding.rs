//! The dives for one motif. Its vertices are placed in turn, each drawn among the candidates that
//! fit, as in Knuth's estimate of the size of a search tree (1975).
//!
//! The *importance* of a candidate, to which its chance is proportional, is the square root of the
//! number of walks from it along the rest of a spanning tree of the motif. The walks themselves
//! would favour hubs too much, since most of a hub's walks are no copies. Only a star's centre goes
//! by its walks in full. Finding the walks costs one pass over the edges for each vertex of the
//! motif.

use rand::RngExt;
use rand_chacha::ChaCha8Rng;

use super::job::{Diver, Hit};
use crate::equations::MotifClass;
use crate::graph::Graph;
use crate::job::effort;
use crate::labels::Label;
use crate::motif::{Motif, members};
use crate::prepared::PreparedMotif;
use crate::tables::sort;

/// The mark of a vertex that is in use. Bit `i` of a mark says that the vertex is joined to the one
/// that step `i` placed.
const USED: u32 = 1 << 31;

/// One vertex of the motif, in the order of placing.
struct DiveStep {
    vertex: usize,
    /// The set of the earlier steps that it is joined to.
    adjacent: u32,
    /// The importance of each vertex of the network, or empty where all have the same.
    importances: Vec<f32>,
}

pub(super) struct Embedder {
    prepared: PreparedMotif,
    steps: Vec<DiveStep>,
    /// For each variant, the number of variants over its number of symmetries. A dive draws one
    /// variant, and finds each of its copies once for each symmetry.
    factors: Vec<f64>,
    /// The running sums of the first step's importances.
    first_sums: Vec<f64>,
    marks: Vec<u32>,
    /// The network's vertex for each step so far.
    image: Vec<u32>,
    /// The candidates of the current step, each with the running sum of their importances.
    candidates: Vec<(u32, f64)>,
}

impl Embedder {
    pub fn new(prepared: PreparedMotif) -> Self {
        let graph = &prepared.decomposed.graph;
        let steps =
            prepared.variants.first().map(|motif| steps(&prepared, motif)).unwrap_or_default();
        let importance = |vertex: u32| steps.first().map_or(0.0, |step| step.importance(vertex));
        let first_sums = graph.vertices().scan(0.0, |sum, vertex| {
            *sum += importance(vertex);
            Some(*sum)
        });
        Self {
            factors: prepared
                .variants
                .iter()
                .map(|motif| prepared.variants.len() as f64 / motif.symmetries().to_f64())
                .collect(),
            first_sums: first_sums.collect(),
            marks: vec![0; graph.len()],
            image: Vec::new(),
            candidates: Vec::new(),
            steps,
            prepared,
        }
    }

    /// Sets or clears the marks for placing a vertex at a step, and returns the effort.
    fn toggle_marks(marks: &mut [u32], graph: &Graph, step: usize, vertex: u32) -> u64 {
        for &to in graph.neighbours(vertex) {
            marks[to as usize] ^= 1 << step;
        }
        marks[vertex as usize] ^= USED;
        graph.degree(vertex).into()
    }

    /// Lists the candidates of the next step, and returns the effort.
    fn list_candidates(&mut self, motif: &Motif) -> u64 {
        let PreparedMotif { decomposed, matcher, .. } = &self.prepared;
        let step = &self.steps[self.image.len()];
        let neighbours = members(step.adjacent).map(|earlier| self.image[earlier]);
        let pool = neighbours
            .map(|image| decomposed.graph.neighbours(image))
            .min_by_key(|pool| pool.len())
            .unwrap_or_default();
        let mask = if matcher.is_induced() { u32::MAX } else { step.adjacent | USED };
        let has_label = |vertex: u32| {
            decomposed.labels.as_ref().is_none_or(|labels| {
                members(step.adjacent).all(|earlier| {
                    let dyad = labels.dyad(&decomposed.graph, self.image[earlier], vertex);
                    let found = Label { dyad, vertex_type: labels.types[vertex as usize] };
                    matcher
                        .matches_label(motif.label(self.steps[earlier].vertex, step.vertex), found)
                })
            })
        };
        self.candidates.clear();
        let mut sum = 0.0;
        for &vertex in pool {
            if self.marks[vertex as usize] & mask == step.adjacent && has_label(vertex) {
                sum += step.importance(vertex);
                self.candidates.push((vertex, sum));
            }
        }
        effort::DIVE_STEP + pool.len() as u64 * if decomposed.labels.is_some() { 8 } else { 2 }
    }

    /// Draws a vertex for every step, and returns the inverse of the chance of those draws, or
    /// `None` at a dead end. The caller must clear the marks of `image`.
    fn place(&mut self, motif: &Motif, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<f64> {
        let mut total = *self.first_sums.last()?;
        let drawn = random.random::<f64>() * total;
        let mut vertex =
            self.first_sums.partition_point(|&sum| sum <= drawn).min(self.first_sums.len() - 1)
                as u32;
        if self.prepared.decomposed.vertex_type(vertex) != motif.vertex_type(self.steps[0].vertex) {
            return None;
        }
        let mut weight = 1.0;
        loop {
            let step = self.image.len();
            let importance = self.steps[step].importance(vertex);
            if importance <= 0.0 {
                return None;
            }
            weight *= total / importance;
            if step + 1 == self.steps.len() {
                return Some(weight);
            }
            *spent += 2 * Self::toggle_marks(
                &mut self.marks,
                &self.prepared.decomposed.graph,
                step,
                vertex,
            );
            self.image.push(vertex);
            *spent += self.list_candidates(motif);
            total = self.candidates.last()?.1;
            let drawn = random.random::<f64>() * total;
            vertex =
                self.candidates.get(self.candidates.partition_point(|&(_, sum)| sum <= drawn))?.0;
        }
    }
}

impl Diver for Embedder {
    fn is_hopeless(&self) -> bool {
        self.first_sums.last().is_none_or(|&total| total == 0.0)
    }

    fn dive(&mut self, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<Hit> {
        let variants = self.prepared.variants.clone();
        let variant = random.random_range(0..self.factors.len() as u32) as usize;
        *spent += effort::DIVE_STEP;
        let weight = self.place(&variants[variant], random, spent);
        for (step, vertex) in self.image.drain(..).enumerate() {
            Self::toggle_marks(&mut self.marks, &self.prepared.decomposed.graph, step, vertex);
        }
        Some((MotifClass::Plain(0), weight? * self.factors[variant]))
    }
}

impl DiveStep {
    #[inline]
    fn importance(&self, vertex: u32) -> f64 {
        self.importances.get(vertex as usize).map_or(1.0, |&importance| importance.into())
    }
}

/// Orders the motif's vertices, the most constrained first, and gives each step its importances.
fn steps(prepared: &PreparedMotif, motif: &Motif) -> Vec<DiveStep> {
    let order = motif
        .graph
        .most_constrained_first(|vertex| (motif.coreness[vertex], motif.graph.degree(vertex)));
    let adjacent = |step: usize| {
        (0..step).fold(0u32, |set, earlier| {
            set | u32::from(motif.graph.adjacent(order[step], order[earlier])) << earlier
        })
    };
    let mut steps = Vec::from_iter((0..order.len()).map(|step| DiveStep {
        vertex: order[step],
        adjacent: adjacent(step),
        importances: Vec::new(),
    }));
    // A step's parent in the spanning tree is the first step that it is joined to.
    for step in (0..steps.len()).rev() {
        let is_child = |child: &&DiveStep| child.adjacent.trailing_zeros() as usize == step;
        let children = Vec::from_iter(steps.iter().filter(is_child));
        if step == 0 || !children.is_empty() {
            let walks = count_walks(prepared, motif, order[step], &children);
            let is_centre = motif.graph.edges().all(|ends| ends.contains(&(order[step] as u32)));
            steps[step].importances = importances(&walks, is_centre);
        }
    }
    steps
}

/// For each vertex of the network in the place of the motif's `vertex`, counts the walks along
/// the spanning tree below it, up to a common factor.
fn count_walks(
    prepared: &PreparedMotif,
    motif: &Motif,
    vertex: usize,
    children: &[&DiveStep],
) -> Vec<f64> {
    let (decomposed, graph) = (&prepared.decomposed, &prepared.decomposed.graph);
    let mut types =
        Vec::from_iter(prepared.variants.iter().map(|variant| variant.vertex_type(vertex)));
    sort(&mut types, PartialOrd::lt);
    types.dedup();
    let fits = |at: u32| {
        graph.degree(at) >= motif.graph.degree(vertex)
            && decomposed.cores.coreness[at as usize] >= motif.coreness[vertex]
            && types.contains(&decomposed.vertex_type(at))
    };
    let mut walks = Vec::from_iter(graph.vertices().map(|at| f64::from(u8::from(fits(at)))));
    for child in children {
        let mut wanted = Vec::from_iter(
            prepared.variants.iter().map(|variant| variant.label(vertex, child.vertex)),
        );
        sort(&mut wanted, PartialOrd::lt);
        wanted.dedup();
        let has_label = |arc: usize, to: u32| {
            decomposed.labels.as_ref().is_none_or(|labels| {
                let found =
                    Label { dyad: labels.dyads[arc], vertex_type: labels.types[to as usize] };
                wanted.iter().any(|&label| prepared.matcher.matches_label(label, found))
            })
        };
        for (at, walks) in graph.vertices().zip(&mut walks).filter(|(_, walks)| **walks > 0.0) {
            let arcs = graph.span(at).zip(graph.neighbours(at));
            let arcs = arcs.filter(|&(arc, &to)| has_label(arc, to));
            let onward: f64 =
                arcs.map(|(_, &to)| child.importance(to) * child.importance(to)).sum();
            // Whatever can happen must keep some chance, or the estimate would be biased.
            *walks = if onward > 0.0 { (*walks * onward).max(f64::MIN_POSITIVE) } else { 0.0 };
        }
    }
    walks
}

/// Turns numbers of walks into importances of at most 1. None that is above 0 is rounded to 0.
fn importances(walks: &[f64], is_star_centre: bool) -> Vec<f32> {
    let most = walks.iter().copied().fold(0.0, f64::max);
    let scaled = |&walks: &f64| {
        if walks <= 0.0 {
            return 0.0;
        }
        let share = if is_star_centre { walks / most } else { (walks / most).sqrt() };
        (share as f32).max(1e-18)
    };
    walks.iter().map(scaled).collect()
}
