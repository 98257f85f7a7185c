//! Builds a count's table of roots: the shapes that hang at each, with their multipliers and
//! placements.

use std::collections::BTreeMap;

use super::{RootCount, ShapeCount};
use crate::decomposed::DecomposedGraph;
use crate::numbers::Count;
use crate::search::InstanceCounts;
use crate::tables::sort;
use crate::trees::{Shape, SubtreeCounter};

/// For some vertices, the number of placements of each shape that hangs there.
pub(super) type Placements = BTreeMap<u32, BTreeMap<Shape, Count>>;

/// The placements at each root, which are its instances divided by the multiplier.
pub(super) fn placements(decomposed: &DecomposedGraph, found: &mut InstanceCounts) -> Placements {
    let mut placements = Placements::new();
    for (&(root, shape), instances) in &found.by_root {
        let multiplier = decomposed.multiplier(&mut found.subtrees, shape, root);
        placements.entry(root).or_default().insert(shape, instances / &multiplier);
    }
    placements
}

/// The rows of the table, with the most instances first.
pub(super) fn list(
    decomposed: &DecomposedGraph,
    names: &[String],
    subtrees: &mut SubtreeCounter,
    placements: &Placements,
) -> Vec<RootCount> {
    let roots = placements.iter().map(|(&vertex, shapes)| {
        let shapes = shape_counts(decomposed, subtrees, vertex, shapes);
        let root = names[vertex as usize].clone();
        RootCount { root, vertex, instances: instances_of(&shapes), shapes }
    });
    let mut roots: Vec<_> = roots.collect();
    sort(&mut roots, |a, b| a.instances > b.instances);
    roots
}

/// The rows of the shapes at one vertex, with the smallest shape first.
pub(super) fn shape_counts(
    decomposed: &DecomposedGraph,
    subtrees: &mut SubtreeCounter,
    vertex: u32,
    placements: &BTreeMap<Shape, Count>,
) -> Vec<ShapeCount> {
    let shapes = placements.iter().map(|(&shape, placements)| {
        (
            subtrees.patterns.size(shape),
            ShapeCount {
                shape: subtrees.text(shape),
                multiplier: decomposed.multiplier(subtrees, shape, vertex),
                placements: placements.clone(),
            },
        )
    });
    let mut shapes: Vec<_> = shapes.collect();
    sort(&mut shapes, |(m, a), (n, b)| (m, &b.shape) < (n, &a.shape));
    shapes.into_iter().map(|(_, shape)| shape).collect()
}

pub(super) fn instances_of(shapes: &[ShapeCount]) -> Count {
    shapes.iter().map(|shape| &shape.multiplier * &shape.placements).sum()
}
