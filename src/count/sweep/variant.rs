//! The state of a sweep within one variant of its motif.

use super::Sweep;
use super::dives::Dives;
use crate::count::Method;
use crate::count::splits::Splits;
use crate::motif::{Motif, members};
use crate::trees::{Copies, Shape};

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
    pub dives: Dives,
}

/// If the motif is a tree: its distinct rootings, each with the type of its root.
pub(in crate::count) fn rootings(motif: &Motif, copies: &mut Copies) -> Vec<(Shape, u8)> {
    let rooted = |top| (motif.hanging_shape(&mut copies.patterns, top, 0), motif.vertex_type(top));
    let tops = members(motif.graph.vertices).filter(|_| motif.core() == 0);
    let mut rootings = Vec::from_iter(tops.map(rooted));
    rootings.sort_unstable();
    rootings.dedup();
    rootings
}

impl Variant {
    pub fn new(motif: &Motif, sweep: &mut Sweep) -> Self {
        let is_plain = sweep.method == Method::Plain;
        Self {
            motif: motif.clone(),
            rootings: if is_plain { Vec::new() } else { rootings(motif, &mut sweep.copies) },
            next_in_shell: 0,
            splits: Splits::new(motif),
            is_split: is_plain || sweep.anatomy.ranked_core().graph.len() == 0,
            next_split: 0,
            effort_before: sweep.effort(),
            dives: Dives::default(),
        }
    }
}
