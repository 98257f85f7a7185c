//! The modes of the block search, and its state within one variant of the motif.

use crate::decomposed::DecomposedGraph;
use crate::motif::{Motif, members};
use crate::probes::Probes;
use crate::search::splits::Splits;
use crate::tables::sort;
use crate::trees::{Shape, SubtreeCounter};

/// Which instances the block search finds, and how.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SearchMode {
    /// It finds all, by a search of the 2-core for each split. This is the paper's method.
    Splits,
    /// It works as `Splits` does, but skips the instances that lie wholly in the 2-core.
    Periphery,
    /// It works as `Splits` does, but places only one of each class of twins. Each instance is
    /// counted many times.
    Twins,
    /// It works as `Splits` does, and records every step.
    Traced,
    /// It finds all, by searching the whole network for the whole motif. This is plain
    /// Grochow-Kellis.
    Whole,
    /// It works as `Whole` does, but with all pruning.
    Listing,
}

impl SearchMode {
    /// Whether it may use rows and tails. The plain method and a trace stay as the paper has them,
    /// and twins must be tested one by one.
    pub(super) fn takes_shortcuts(self) -> bool {
        matches!(self, Self::Splits | Self::Periphery | Self::Listing)
    }

    pub(super) fn is_whole(self) -> bool {
        matches!(self, Self::Whole | Self::Listing)
    }

    /// Whether hubs get bits of their own in the marks. The plain method goes without, and a trace
    /// reads the marks step by step.
    pub(super) fn marks_hubs(self) -> bool {
        !matches!(self, Self::Whole | Self::Traced)
    }
    /// The number of the first split to search for. Split 0 is the whole motif in the 2-core.
    pub(super) fn first_split(self) -> usize {
        if self == Self::Periphery { 1 } else { 0 }
    }
}

/// How far the search for one variant has come.
pub(super) struct Variant {
    pub motif: Motif,
    /// The result of [`rootings`], or an empty list if the 1-shell is not counted apart.
    pub rootings: Vec<(Shape, u8)>,
    /// The place of the next vertex of the 1-shell.
    pub next_in_shell: usize,
    pub splits: Splits,
    /// Whether all its splits have been found.
    pub is_split: bool,
    pub next_split: usize,
    /// The effort that the earlier variants took.
    pub effort_before: u64,
    pub probes: Probes,
}

/// The distinct shapes of the motif when it is rooted at each vertex, each with the type of its
/// root. There are none unless the motif is a tree.
pub(crate) fn rootings(motif: &Motif, subtrees: &mut SubtreeCounter) -> Vec<(Shape, u8)> {
    if motif.core() != 0 {
        return Vec::new();
    }
    let rooted =
        |top| (motif.hanging_shape(&mut subtrees.patterns, top, 0), motif.vertex_type(top));
    let mut rootings = Vec::from_iter(members(motif.graph.vertices).map(rooted));
    sort(&mut rootings, PartialOrd::lt);
    rootings.dedup();
    rootings
}

impl Variant {
    pub fn new(
        motif: &Motif,
        decomposed: &DecomposedGraph,
        mode: SearchMode,
        subtrees: &mut SubtreeCounter,
        effort_before: u64,
    ) -> Self {
        let is_plain = mode.is_whole();
        Self {
            motif: motif.clone(),
            rootings: if is_plain { Vec::new() } else { rootings(motif, subtrees) },
            next_in_shell: 0,
            splits: Splits::new(motif),
            is_split: is_plain || decomposed.ranked_core().graph.len() == 0,
            next_split: mode.first_split(),
            effort_before,
            probes: Probes::default(),
        }
    }
}
