//! Dives for one motif: its vertices are placed in turn, each among the candidates that fit.
//!
//! A candidate's chance goes by the square root of its walks for the rest of a spanning tree. The
//! walks themselves would favour hubs too much, since most of a hub's walks are no copies. Only a
//! star's centre goes by its walks in full.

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

/// Marks an image. The other bits say which steps' images a vertex is joined to.
const USED: u32 = 1 << 31;

struct GuidedStep {
    vertex: usize,
    /// The earlier steps that it is joined to.
    adjacent: u32,
    /// By network vertex, in proportion to its chance; empty where all have the same.
    guide: Vec<f32>,
}

pub(super) struct Embedder {
    prepared: PreparedMotif,
    steps: Vec<GuidedStep>,
    /// By variant: the number of variants over its number of symmetries.
    factors: Vec<f64>,
    /// The running sums of the first step's guide.
    firsts: Vec<f64>,
    marks: Vec<u32>,
    image: Vec<u32>,
    /// Each with the running sum of their guides.
    candidates: Vec<(u32, f64)>,
}

impl Embedder {
    pub fn new(prepared: PreparedMotif) -> Self {
        let graph = &prepared.decomposed.graph;
        let steps =
            prepared.variants.first().map(|motif| steps(&prepared, motif)).unwrap_or_default();
        let chance = |vertex: u32| steps.first().map_or(0.0, |step| step.chance(vertex));
        let firsts = graph.vertices().scan(0.0, |sum, vertex| {
            *sum += chance(vertex);
            Some(*sum)
        });
        Self {
            factors: prepared
                .variants
                .iter()
                .map(|motif| prepared.variants.len() as f64 / motif.symmetries().to_f64())
                .collect(),
            firsts: firsts.collect(),
            marks: vec![0; graph.len()],
            image: Vec::new(),
            candidates: Vec::new(),
            steps,
            prepared,
        }
    }

    fn toggle(marks: &mut [u32], graph: &Graph, step: usize, vertex: u32) -> u64 {
        graph.neighbours(vertex).iter().for_each(|&to| marks[to as usize] ^= 1 << step);
        marks[vertex as usize] ^= USED;
        graph.degree(vertex).into()
    }

    /// Lists the candidates of the next step, and gives the effort.
    fn gather(&mut self, motif: &Motif) -> u64 {
        let (decomposed, matching, step) =
            (&self.prepared.decomposed, &self.prepared.matcher, &self.steps[self.image.len()]);
        let beside = members(step.adjacent).map(|earlier| self.image[earlier]);
        let pool = beside
            .map(|image| decomposed.graph.neighbours(image))
            .min_by_key(|pool| pool.len())
            .unwrap_or_default();
        let minded = if matching.is_induced() { u32::MAX } else { step.adjacent | USED };
        let has_kind = |vertex: u32| {
            decomposed.labels.as_ref().is_none_or(|labels| {
                members(step.adjacent).all(|earlier| {
                    let dyad = labels.dyad(&decomposed.graph, self.image[earlier], vertex);
                    let found = Label { dyad, vertex_type: labels.types[vertex as usize] };
                    matching
                        .matches_label(motif.label(self.steps[earlier].vertex, step.vertex), found)
                })
            })
        };
        self.candidates.clear();
        let mut sum = 0.0;
        for &vertex in pool {
            if self.marks[vertex as usize] & minded == step.adjacent && has_kind(vertex) {
                sum += step.chance(vertex);
                self.candidates.push((vertex, sum));
            }
        }
        effort::DIVE_STEP + pool.len() as u64 * if decomposed.labels.is_some() { 8 } else { 2 }
    }

    /// Places all steps but the last, which is counted. It leaves the image marked.
    fn place(&mut self, motif: &Motif, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<f64> {
        let mut total = *self.firsts.last()?;
        let drawn = random.random::<f64>() * total;
        let mut vertex =
            self.firsts.partition_point(|&sum| sum <= drawn).min(self.firsts.len() - 1) as u32;
        if self.prepared.decomposed.vertex_type(vertex) != motif.vertex_type(self.steps[0].vertex) {
            return None;
        }
        let mut weight = 1.0;
        loop {
            let step = self.image.len();
            let chance = Some(self.steps[step].chance(vertex)).filter(|&chance| chance > 0.0)?;
            weight *= total / chance;
            if step + 1 == self.steps.len() {
                return Some(weight);
            }
            *spent +=
                2 * Self::toggle(&mut self.marks, &self.prepared.decomposed.graph, step, vertex);
            self.image.push(vertex);
            *spent += self.gather(motif);
            total = self.candidates.last()?.1;
            let drawn = random.random::<f64>() * total;
            vertex =
                self.candidates.get(self.candidates.partition_point(|&(_, sum)| sum <= drawn))?.0;
        }
    }
}

impl Diver for Embedder {
    fn is_hopeless(&self) -> bool {
        self.firsts.last().is_none_or(|&total| total == 0.0)
    }

    fn dive(&mut self, random: &mut ChaCha8Rng, spent: &mut u64) -> Option<Hit> {
        let (variants, variant) = (
            self.prepared.variants.clone(),
            random.random_range(0..self.factors.len() as u32) as usize,
        );
        *spent += effort::DIVE_STEP;
        let weight = self.place(&variants[variant], random, spent);
        for (step, vertex) in self.image.drain(..).enumerate() {
            Self::toggle(&mut self.marks, &self.prepared.decomposed.graph, step, vertex);
        }
        Some((MotifClass::Plain(0), weight? * self.factors[variant]))
    }
}

impl GuidedStep {
    #[inline]
    fn chance(&self, vertex: u32) -> f64 {
        self.guide.get(vertex as usize).map_or(1.0, |&chance| chance.into())
    }
}

/// The most constrained vertex goes first, and leaves last.
fn steps(prepared: &PreparedMotif, motif: &Motif) -> Vec<GuidedStep> {
    let order = motif
        .graph
        .most_constrained_first(|vertex| (motif.coreness[vertex], motif.graph.degree(vertex)));
    let adjacent = |step: usize| {
        (0..step).fold(0u32, |set, earlier| {
            set | u32::from(motif.graph.adjacent(order[step], order[earlier])) << earlier
        })
    };
    let mut steps = Vec::from_iter((0..order.len()).map(|step| GuidedStep {
        vertex: order[step],
        adjacent: adjacent(step),
        guide: Vec::new(),
    }));
    let (decomposed, graph) = (&prepared.decomposed, &prepared.decomposed.graph);
    for step in (0..steps.len()).rev() {
        let vertex = order[step];
        let children = Vec::from_iter(
            steps.iter().filter(|child| child.adjacent.trailing_zeros() as usize == step),
        );
        if children.is_empty() && step > 0 {
            continue;
        }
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
            let serves = |arc: usize, to: u32| {
                decomposed.labels.as_ref().is_none_or(|labels| {
                    let found =
                        Label { dyad: labels.dyads[arc], vertex_type: labels.types[to as usize] };
                    wanted.iter().any(|&kind| prepared.matcher.matches_label(kind, found))
                })
            };
            for (at, walks) in graph.vertices().zip(&mut walks).filter(|(_, walks)| **walks > 0.0) {
                let arcs =
                    graph.span(at).zip(graph.neighbours(at)).filter(|&(arc, &to)| serves(arc, to));
                let onward: f64 = arcs.map(|(_, &to)| child.chance(to) * child.chance(to)).sum();
                // Whatever can happen must keep some chance, or the estimate would be biased.
                *walks = if onward > 0.0 { (*walks * onward).max(f64::MIN_POSITIVE) } else { 0.0 };
            }
        }
        let power = if motif.graph.edges().all(|ends| ends.contains(&(vertex as u32))) {
            |x| x
        } else {
            f64::sqrt
        };
        let most = walks.iter().copied().fold(0.0, f64::max);
        let scaled = |&walks: &f64| {
            if walks > 0.0 { (power(walks / most) as f32).max(1e-18) } else { 0.0 }
        };
        steps[step].guide = walks.iter().map(scaled).collect();
    }
    steps
}
