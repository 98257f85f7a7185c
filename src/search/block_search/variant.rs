//! The state of a sweep within one variant of its motif.

use crate::decomposed::DecomposedGraph;
use crate::motif::{Motif, members};
use crate::search::splits::Splits;
use crate::tables::sort;
use crate::trees::{Shape, SubtreeCounter};

/// Which instances a sweep meets, and where it searches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SearchMode {
    /// All, by a search of the 2-core for each split.
    Splits,
    /// The same, less those that lie wholly in the 2-core.
    Periphery,
    /// The same as `Splits`, with twins as one. Each instance is met many times over.
    Twins,
    /// The same as `Splits`, with every step noted down.
    Traced,
    /// All, by plain Grochow-Kellis: a search of the whole network for the whole motif.
    Whole,
    /// The same with every abort.
    Listing,
}

impl SearchMode {
    pub(super) fn is_whole(self) -> bool {
        matches!(self, Self::Whole | Self::Listing)
    }

    pub(super) fn marks_hubs(self) -> bool {
        !matches!(self, Self::Whole | Self::Traced)
    }
}

/// The dives into one variant of the motif.
#[derive(Default)]
pub(super) struct Probes {
    pub sum: f64,
    pub rounds: u32,
    pub effort: u64,
}

/// How far the sweep of one variant of the motif has come.
pub(super) struct Variant {
    pub motif: Motif,
    /// If it is a tree: the motif rooted at each vertex, with that vertex's type.
    pub rootings: Vec<(Shape, u8)>,
    pub next_in_shell: usize,
    pub splits: Splits,
    /// Whether all its splits are found.
    pub is_split: bool,
    pub next_split: usize,
    /// That of the variants before it.
    pub effort_before: u64,
    pub probes: Probes,
}

/// If the motif is a tree: its distinct rootings, each with the type of its root.
pub(crate) fn rootings(motif: &Motif, subtrees: &mut SubtreeCounter) -> Vec<(Shape, u8)> {
    let rooted =
        |top| (motif.hanging_shape(&mut subtrees.patterns, top, 0), motif.vertex_type(top));
    let tops = members(motif.graph.vertices).filter(|_| motif.core() == 0);
    let mut rootings = Vec::from_iter(tops.map(rooted));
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
            next_split: usize::from(mode == SearchMode::Periphery),
            effort_before,
            probes: Probes::default(),
        }
    }
}
