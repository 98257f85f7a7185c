//! Lists the ways to split a motif into a part for the 2-core and trees that hang into the 1-shell.
//!
//! This replaces `paper::splits`, which tries every set of vertices against every symmetry. Each
//! split here costs an isomorphism test. An irregular tree of 30 vertices can have millions of
//! splits.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::job::effort;
use crate::motif::{ColouredGraph, Motif, members};
use crate::trees::{Branch, Shape, Shapes, SubtreeCounter};

/// A connected set of the motif's vertices that includes its 2-core, with the shape that hangs at
/// each of them.
#[derive(Debug, Clone)]
pub(crate) struct Split {
    pub kept: u32,
    pub hanging: [Shape; 32],
}

impl Split {
    /// The split with nothing hanging.
    pub fn whole(motif: &Motif) -> Self {
        Self { kept: motif.graph.vertices, hanging: [Shape::LEAF; 32] }
    }

    fn coloured(&self, motif: &Motif) -> ColouredGraph {
        motif.coloured(self.kept, |vertex| self.hanging[vertex].0.into())
    }
}

/// Finds each split once up to symmetry, by letting one more vertex hang at a time. A split is
/// dropped if one of its shapes occurs nowhere in the network, since every split that follows from
/// it would contain that shape too.
pub(crate) struct Splits {
    pub found: Vec<Split>,
    /// The number of splits in `found` that have been expanded.
    expanded: usize,
    /// The sets of kept vertices that were tried. Most are reached in many orders, and are tested
    /// only once.
    reached: FxHashSet<u32>,
    by_fingerprint: FxHashMap<u64, Vec<usize>>,
    /// For each shape that was met, whether it has a copy anywhere in the network.
    occurs: FxHashMap<Shape, bool>,
}

impl Splits {
    pub fn new(motif: &Motif) -> Self {
        Self {
            found: vec![Split::whole(motif)],
            expanded: 0,
            reached: FxHashSet::default(),
            by_fingerprint: FxHashMap::default(),
            occurs: FxHashMap::default(),
        }
    }

    pub fn is_complete(&self) -> bool {
        self.expanded == self.found.len()
    }

    /// Adds the splits that follow from the next one. `hosts` are the shapes of the network's
    /// trees.
    pub fn expand(&mut self, motif: &Motif, subtrees: &mut SubtreeCounter, hosts: &Shapes) {
        let split = self.found[self.expanded].clone();
        self.expanded += 1;
        subtrees.effort += 2 * effort::SMALL_SETUP;
        let part = motif.graph.within(split.kept);
        let ends = members(split.kept).filter(|&vertex| part.degree(vertex) == 1);
        let place = |end: usize| {
            let parent = part.rows[end].trailing_zeros() as usize;
            (parent, Branch { shape: split.hanging[end], label: motif.label(parent, end) })
        };
        for end in ends.clone() {
            let has_twin =
                ends.clone().any(|earlier| earlier < end && place(earlier) == place(end));
            if has_twin || !self.reached.insert(split.kept & !(1 << end)) {
                continue;
            }
            let (parent, branch) = place(end);
            let children = subtrees.patterns.children(split.hanging[parent]);
            let children: Vec<_> = children.chain([branch]).collect();
            let shape = subtrees.patterns.with_children(children);
            let occurs = self.occurs.entry(shape).or_insert_with(|| {
                let mut all = (0..hosts.len() as u32).rev();
                all.any(|host| !subtrees.count(hosts, shape, Shape(host)).is_zero())
            });
            if *occurs {
                let mut next = Split { kept: split.kept & !(1 << end), ..split };
                next.hanging[parent] = shape;
                self.insert(motif, next);
                subtrees.effort += effort::SYMMETRIES;
            }
        }
    }

    /// Adds a split, unless it is symmetric to a known one.
    fn insert(&mut self, motif: &Motif, split: Split) {
        let coloured = split.coloured(motif);
        let alike = self.by_fingerprint.entry(coloured.fingerprint()).or_default();
        if !alike.iter().any(|&known| self.found[known].coloured(motif).isomorphic(&coloured)) {
            alike.push(self.found.len());
            self.found.push(split);
        }
    }
}
