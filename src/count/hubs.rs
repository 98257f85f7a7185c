//! Finds each hub's share of a count, which is the number of instances that use a vertex below it.
//!
//! A root's placements are known from the count. They are handed down its tree, with one permanent
//! for each distinct child and each branch of a shape.

use std::collections::BTreeMap;

use super::roots::{Placements, instances_of, shape_counts};
use super::{Hub, HubKind};
use crate::decomposed::DecomposedGraph;
use crate::numbers::Count;
use crate::search::InstanceCounts;
use crate::tables::sort;
use crate::trees::{Branch, Shape, SubtreeCounter, without_one};

/// What sort of hub a vertex is, or `None` if it is no hub.
fn kind(decomposed: &DecomposedGraph, vertex: u32) -> Option<HubKind> {
    let forest = decomposed.forest();
    match (forest.heads_tree(vertex), decomposed.cores.in_core(vertex)) {
        (true, true) => Some(HubKind::Root),
        (true, false) => Some(HubKind::Top),
        (false, _) => (forest.child_count[vertex as usize] >= 2).then_some(HubKind::Inner),
    }
}

/// The hubs, by falling peripheral degree. `placements` has those of the roots.
pub(super) fn list(
    decomposed: &DecomposedGraph,
    names: &[String],
    found: &mut InstanceCounts,
    mut placements: Placements,
) -> Vec<Hub> {
    let forest = decomposed.forest();
    let order = &decomposed.cores.order;
    let total = found.total();
    // The instances in the 1-shell are counted by their topmost vertex, and summed up each tree.
    let mut topped_at = vec![Count::ZERO; order.len()];
    for &(top, shape) in &found.shell_tops {
        topped_at[top as usize] += &decomposed.multiplier(&mut found.subtrees, shape, top);
    }
    let mut topped_below = vec![Count::ZERO; order.len()];
    let mut leads_to_hub = vec![false; order.len()];
    for vertex in order.iter().map(|&vertex| vertex as usize) {
        leads_to_hub[vertex] |= kind(decomposed, vertex as u32).is_some();
        if let Some(parent) = forest.parent[vertex].map(|parent| parent as usize) {
            let within = &topped_at[vertex] + &topped_below[vertex];
            topped_below[parent] += &within;
            leads_to_hub[parent] |= leads_to_hub[vertex];
        }
    }
    // Such an instance is also a shape that hangs at its topmost vertex, with one placement.
    for &(top, shape) in &found.shell_tops {
        if leads_to_hub[top as usize] && shape != Shape::LEAF {
            placements.entry(top).or_default().insert(shape, Count::ONE);
        }
    }

    let mut hubs = Vec::new();
    // Parents come before their children, so a vertex has all its placements when its turn comes.
    for &vertex in order.iter().rev().filter(|&&vertex| leads_to_hub[vertex as usize]) {
        let here = placements.remove(&vertex).unwrap_or_default();
        let mut by_shape = BTreeMap::new();
        for child in
            forest.children(&decomposed.graph, vertex).filter(|&c| leads_to_hub[c as usize])
        {
            let host = decomposed.periphery().branch_at(child);
            let handed = by_shape
                .entry(host)
                .or_insert_with(|| hand_down(decomposed, &mut found.subtrees, vertex, &here, host));
            for (&shape, ways) in handed.iter() {
                *placements.entry(child).or_default().entry(shape).or_default() += ways;
            }
        }
        let Some(kind) = kind(decomposed, vertex) else { continue };
        let shapes = shape_counts(decomposed, &mut found.subtrees, vertex, &here);
        let instances = instances_of(&shapes) + &topped_below[vertex as usize];
        hubs.push(Hub {
            hub: names[vertex as usize].clone(),
            vertex,
            kind,
            peripheral_degree: forest.peripheral_degree(vertex),
            tree_size: forest.below[vertex as usize],
            depth: forest.height[vertex as usize],
            without: &total - &instances,
            instances,
            shapes,
        });
    }
    sort(&mut hubs, |a, b| (b.peripheral_degree, a.vertex) < (a.peripheral_degree, b.vertex));
    hubs
}

/// The placements of each shape at a child whose branch is `child`. It takes one branch of a shape
/// that hangs at `parent`, and its siblings take the others.
fn hand_down(
    decomposed: &DecomposedGraph,
    subtrees: &mut SubtreeCounter,
    parent: u32,
    placements: &BTreeMap<Shape, Count>,
    child: Branch,
) -> BTreeMap<Shape, Count> {
    let periphery = decomposed.periphery();
    let hosts = &periphery.shapes;
    let siblings = without_one(hosts.siblings(periphery.shape_at[parent as usize]), child);
    let mut handed: BTreeMap<Shape, Count> = BTreeMap::new();
    for (&shape, ways) in placements {
        let branches = subtrees.patterns.siblings(shape).to_vec();
        for &(branch, _) in &branches {
            if branch.shape != Shape::LEAF && !subtrees.of_branch(hosts, branch, child).is_zero() {
                let others =
                    subtrees.assignments(hosts, &without_one(&branches, branch), &siblings);
                *handed.entry(branch.shape).or_default() += &(others * ways);
            }
        }
    }
    handed.retain(|_, ways| !ways.is_zero());
    handed
}
