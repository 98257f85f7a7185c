//! A plain motif's table of roots, from the marked equations.
//!
//! Let `copies(r; H, v)` be the instances of H with v at the root r, and `outside(r; H, v)` those
//! that avoid r's tree. Over the distinct shapes T made of whole branches at v, the empty one too:
//!
//! ```text
//! copies(r; H, v) = sum over T of multiplier(T, r) * outside(r; H without T, v)
//! ```
//!
//! A shape's placements are a sum of `outside`, of graphs that are smaller than the motif.

use std::sync::Arc;

use super::Method;
use super::marked::{MarkedPart, MarkedPlan};
use crate::decomposed::DecomposedGraph;
use crate::equations::marked::MarkedGraph;
use crate::motif::{Motif, members};
use crate::numbers::Count;
use crate::search::InstanceCounts;
use crate::trees::{Shape, Shapes};

/// The shapes that can hang at a vertex, each with the rest that is left without it.
type Hangings = Vec<(Shape, usize)>;

/// The parts of the motif that stay outside some root's tree, each with its vertex at the root.
pub(super) struct RootsPlan {
    patterns: Shapes,
    /// Each comes after the rests of its own cuts.
    rests: Vec<Hangings>,
    /// The cuts of the whole motif, at one vertex of each role.
    cuts: Hangings,
    pub plan: MarkedPlan,
}

struct Cutter<'a> {
    motif: &'a Motif,
    patterns: Shapes,
    /// The vertices kept, and the one at the root.
    known: Vec<(u32, usize)>,
    rests: Vec<Hangings>,
}

impl Cutter<'_> {
    fn cuts(&mut self, kept: u32, at: usize) -> Hangings {
        let (motif, others) = (self.motif, self.motif.graph.within(kept & !(1 << at)));
        let mut ways = vec![(Shape::LEAF, kept)];
        for child in members(motif.graph.rows[at] & kept) {
            let branch = others.reached_from(child);
            if branch & motif.core() == 0 {
                for way in 0..ways.len() {
                    let left = ways[way].1 & !branch;
                    let barred = !kept | left & !(1 << at);
                    let shape = motif.hanging_shape(&mut self.patterns, at, barred);
                    if ways.iter().all(|&(known, _)| known != shape) {
                        ways.push((shape, left));
                    }
                }
            }
        }
        ways[1..].iter().map(|&(shape, left)| (shape, self.rest(left, at))).collect()
    }

    fn rest(&mut self, kept: u32, at: usize) -> usize {
        self.known.iter().position(|&known| known == (kept, at)).unwrap_or_else(|| {
            let cuts = self.cuts(kept, at);
            self.rests.push(cuts);
            self.known.push((kept, at));
            self.rests.len() - 1
        })
    }
}

impl RootsPlan {
    /// Nothing if the equations would not fit in memory.
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        motif: &Motif,
        induced: bool,
        method: Method,
    ) -> Option<Self> {
        let (patterns, known, rests) = Default::default();
        let mut cutter = Cutter { motif, patterns, known, rests };
        let has_roots =
            decomposed.cores.shell_and_core().1.iter().any(|&v| decomposed.forest().heads_tree(v));
        let places = motif.roles().into_iter().filter(|_| has_roots);
        let cuts = places
            .flat_map(|role| cutter.cuts(motif.graph.vertices, role.trailing_zeros() as usize));
        let cuts = cuts.collect();
        let roles =
            cutter.known.iter().map(|&(kept, at)| MarkedGraph::within(&motif.graph, kept, at));
        let plan = MarkedPlan::new(decomposed, &Vec::from_iter(roles), induced, method)?;
        Some(Self { patterns: cutter.patterns, rests: cutter.rests, cuts, plan })
    }

    /// Adds the instances through each root, as a sweep would have found them.
    pub fn add_roots(
        &self,
        decomposed: &DecomposedGraph,
        credited: MarkedPart,
        found: &mut InstanceCounts,
    ) {
        let (table, core) = (self.plan.finish(credited), decomposed.cores.shell_and_core().1);
        found.subtrees.patterns = self.patterns.clone();
        for &root in core.iter().filter(|&&root| decomposed.forest().heads_tree(root)) {
            let mut outside: Vec<Count> = Vec::with_capacity(self.rests.len());
            let mut instances = |&(shape, rest): &(Shape, usize), outside: &[Count]| {
                decomposed.multiplier(&mut found.subtrees, shape, root) * &outside[rest]
            };
            for (rest, cuts) in self.rests.iter().enumerate() {
                let reaching_in: Count = cuts.iter().map(|cut| instances(cut, &outside)).sum();
                outside.push(table.count(rest, root as usize) - &reaching_in);
            }
            for cut in &self.cuts {
                let instances = instances(cut, &outside);
                if !instances.is_zero() {
                    *found.by_root.entry((root, cut.0)).or_default() += &instances;
                }
            }
        }
    }
}
