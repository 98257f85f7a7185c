//! A plain motif's table of roots, from the marked equations.
//!
//! Let `copies(r; H, v)` be the instances of H with its vertex v at the root r, and let
//! `outside(r; H, v)` be those of them that avoid r's tree. An instance hangs some whole branches
//! at v into that tree. Over the distinct shapes T of such branches, the empty one included:
//!
//! ```text
//! copies(r; H, v) = sum over T of multiplier(T, r) * outside(r; H without T, v)
//! ```
//!
//! The marked equations give `copies`, and the system is triangular, so `outside` follows from the
//! smallest graph up. The table of roots needs it only for a *remainder*: the motif without a shape
//! that is not empty. Those are smaller than the motif, so they cost less than its census.

use std::sync::Arc;

use super::marked::{MarkedPart, MarkedPlan};
use super::method::CensusMethod;
use crate::decomposed::DecomposedGraph;
use crate::equations::marked::MarkedGraph;
use crate::motif::{Motif, members};
use crate::numbers::Count;
use crate::search::InstanceCounts;
use crate::trees::{Shape, Shapes};

/// One way to cut whole branches off a vertex.
struct Cut {
    /// The branches that are cut off.
    shape: Shape,
    /// The number of the remainder that is left.
    remainder: usize,
}

/// A part of the motif, with the vertex that lies at the root.
struct Remainder {
    kept: u32,
    at: usize,
    /// The ways to cut more off that vertex. They lead only to remainders with lower numbers.
    cuts: Vec<Cut>,
}

/// The remainders of one motif, and the shapes that are cut off to leave them.
#[derive(Default)]
struct Remainders {
    shapes: Shapes,
    all: Vec<Remainder>,
}

impl Remainders {
    /// The distinct ways to cut branches off the vertex `at`, within the vertices `kept`.
    fn cuts(&mut self, motif: &Motif, kept: u32, at: usize) -> Vec<Cut> {
        let others = motif.graph.within(kept & !(1 << at));
        // Each entry is a shape with the vertices that it leaves. The first cuts nothing.
        let mut ways = vec![(Shape::LEAF, kept)];
        for child in members(motif.graph.rows[at] & kept) {
            let branch = others.reached_from(child);
            if branch & motif.core() != 0 {
                continue;
            }
            for way in 0..ways.len() {
                let left = ways[way].1 & !branch;
                let shape = motif.hanging_shape(&mut self.shapes, at, !kept | left & !(1 << at));
                if ways.iter().all(|&(known, _)| known != shape) {
                    ways.push((shape, left));
                }
            }
        }
        let cut = |&(shape, left)| Cut { shape, remainder: self.number(motif, left, at) };
        ways[1..].iter().map(cut).collect()
    }

    /// The number of a remainder, which is added after its own remainders if it is new.
    fn number(&mut self, motif: &Motif, kept: u32, at: usize) -> usize {
        if let Some(known) = self.all.iter().position(|it| (it.kept, it.at) == (kept, at)) {
            return known;
        }
        let cuts = self.cuts(motif, kept, at);
        self.all.push(Remainder { kept, at, cuts });
        self.all.len() - 1
    }
}

pub(super) struct RootsPlan {
    remainders: Remainders,
    /// The cuts of the whole motif, at one vertex of each role.
    cuts: Vec<Cut>,
    /// It has one role for each remainder, in their order.
    pub plan: MarkedPlan,
}

impl RootsPlan {
    /// Returns `None` if the equations would not fit in memory.
    pub fn new(
        decomposed: &Arc<DecomposedGraph>,
        motif: &Motif,
        induced: bool,
        forced: Option<CensusMethod>,
    ) -> Option<Self> {
        let mut remainders = Remainders::default();
        let mut cuts = Vec::new();
        if roots(decomposed).next().is_some() {
            for role in motif.roles() {
                let at = role.trailing_zeros() as usize;
                cuts.extend(remainders.cuts(motif, motif.graph.vertices, at));
            }
        }
        let marked = |it: &Remainder| MarkedGraph::within(&motif.graph, it.kept, it.at);
        let roles = Vec::from_iter(remainders.all.iter().map(marked));
        let plan = MarkedPlan::new(decomposed, &roles, induced, forced)?;
        Some(Self { remainders, cuts, plan })
    }

    /// Adds the instances that reach into each root's tree, as a search would have found them.
    pub fn add_roots(
        &self,
        decomposed: &DecomposedGraph,
        part: MarkedPart,
        found: &mut InstanceCounts,
    ) {
        let copies = self.plan.finish(part);
        found.subtrees.patterns = self.remainders.shapes.clone();
        for root in roots(decomposed) {
            let mut instances_with = |cut: &Cut, outside: &[Count]| {
                decomposed.multiplier(&mut found.subtrees, cut.shape, root)
                    * &outside[cut.remainder]
            };
            let mut outside: Vec<Count> = Vec::with_capacity(self.remainders.all.len());
            for (number, Remainder { cuts, .. }) in self.remainders.all.iter().enumerate() {
                let reaching_in: Count = cuts.iter().map(|cut| instances_with(cut, &outside)).sum();
                outside.push(copies.count(number, root as usize) - &reaching_in);
            }
            for cut in &self.cuts {
                let instances = instances_with(cut, &outside);
                if !instances.is_zero() {
                    *found.by_root.entry((root, cut.shape)).or_default() += &instances;
                }
            }
        }
    }
}

/// The vertices of the 2-core that have a tree below them.
fn roots(decomposed: &DecomposedGraph) -> impl Iterator<Item = u32> {
    let (_, core) = decomposed.cores.shell_and_core();
    core.iter().copied().filter(|&vertex| decomposed.forest().heads_tree(vertex))
}
