//! The tables of how often each vertex, or each edge, of a network plays each role of a motif. They
//! take memory linear in the network for each role.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::order::twin_scale;
use crate::decomposed::DecomposedGraph;
use crate::job::effort;
use crate::labels::RankedGraph;
use crate::motif::{Items, MAX_VERTICES, Motif};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;

/// The counts that one worker has found, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct RoleCounts {
    pub instances: Count,
    pub rows: Vec<OrbitRow>,
}

/// The counts of the items that can play exactly one set of roles.
#[derive(Serialize, Deserialize)]
pub(crate) struct OrbitRow {
    pub roles: Vec<usize>,
    /// The dyad that the instances use along each arc, which may be a part of the network's. It is
    /// `None` if they use every edge of a pair.
    pub dyad: Option<u8>,
    /// The count of each vertex, or of each arc. An instance counts at only one of the two arcs of
    /// each pair that it uses, until [`RoleCounts::mirror`] is called.
    pub counts: Vec<Count>,
}

impl RoleCounts {
    /// Adds another worker's counts. All workers create the same rows in the same order.
    pub fn merge(&mut self, other: Self) {
        self.instances += &other.instances;
        if self.rows.is_empty() {
            self.rows = other.rows;
            return;
        }
        for (row, more) in self.rows.iter_mut().zip(&other.rows) {
            for (count, more) in row.counts.iter_mut().zip(&more.counts) {
                *count += more;
            }
        }
    }

    /// Makes every instance count at both arcs of each pair that it uses.
    pub fn mirror(&mut self, prepared: &PreparedMotif) {
        let graph = &prepared.decomposed.graph;
        let reverse_arcs = Vec::from_iter(graph.arcs().map(|[a, b]| graph.arc(b, a)));
        let mirrored = self.rows.iter().map(|row| {
            let dyad = row.dyad.zip(prepared.matcher.label_table.as_ref());
            let dyad = dyad.map(|(dyad, label_table)| label_table.reverse(dyad));
            let mut rows = self.rows.iter();
            let reverse = rows.find(|other| other.roles == row.roles && other.dyad == dyad);
            let reverse = &reverse.expect("a row is created together with its reverse").counts;
            let counts = row.counts.iter().zip(&reverse_arcs);
            let counts = counts.map(|(own, &arc)| own + &reverse[arc]).collect();
            OrbitRow { roles: row.roles.clone(), dyad: row.dyad, counts }
        });
        self.rows = mirrored.collect();
    }

    /// Corrects the counts of a search over twins, which meets each instance many times and
    /// credits mostly the first twin. Each class of twins shares its total equally.
    pub fn correct_for_twins(&mut self, decomposed: &DecomposedGraph, size: usize, items: Items) {
        let first = &decomposed.twin_index().first;
        let scale = twin_scale(size);
        let ends: Vec<[u32; 2]> = match items {
            Items::Vertices => decomposed.graph.vertices().map(|vertex| [vertex; 2]).collect(),
            Items::Edges => decomposed.graph.arcs().collect(),
        };
        let mut numbers = FxHashMap::default();
        let class_of = |ends: [u32; 2]| {
            let next = numbers.len();
            *numbers.entry(ends.map(|end| first[end as usize])).or_insert(next)
        };
        let classes = Vec::from_iter(ends.into_iter().map(class_of));
        for OrbitRow { counts, .. } in &mut self.rows {
            let mut sums = vec![(Count::ZERO, 0u64); numbers.len()];
            for (count, &class) in counts.iter().zip(&classes) {
                sums[class] = (count + &sums[class].0, sums[class].1 + 1);
            }
            let shares =
                Vec::from_iter(sums.into_iter().map(|(sum, size)| sum / &(&scale * &size.into())));
            *counts = classes.iter().map(|&class| shares[class].clone()).collect();
        }
        self.instances = &self.instances / &scale;
    }

    /// Each vertex's count in one role.
    pub fn of_vertices(&self, vertices: usize, role: usize) -> Vec<Count> {
        let mut rows = self.rows.iter().filter(|row| row.roles.contains(&role));
        let mut sums =
            rows.next().map_or_else(|| vec![Count::ZERO; vertices], |row| row.counts.clone());
        for row in rows {
            for (sum, more) in sums.iter_mut().zip(&row.counts) {
                *sum += more;
            }
        }
        sums
    }
}

/// Adds instances to the counts. A search reports each vertex together with its edges, and this
/// keeps whichever of the two is being counted.
pub(super) struct RoleAccumulator {
    pub role_counts: RoleCounts,
    pub items: Items,
    decomposed: Arc<DecomposedGraph>,
    /// Whether an instance can use only some of the edges of a pair.
    uses_parts: bool,
    /// For each vertex of the motif, a recent image and a table of that image's arc to each
    /// neighbour.
    arcs_from: Vec<(Option<u32>, Vec<u32>)>,
    /// For the current variant, the row of each arc of the motif. The diagonal has the row of each
    /// vertex.
    rows: Box<[[u16; MAX_VERTICES]; MAX_VERTICES]>,
}

impl RoleAccumulator {
    pub fn new(decomposed: &Arc<DecomposedGraph>, items: Items, induced: bool) -> Self {
        let has_parallel_edges = decomposed
            .labels
            .as_ref()
            .is_some_and(|labels| labels.label_table.dyads.iter().any(|dyad| dyad.edges.len() > 1));
        Self {
            role_counts: RoleCounts::default(),
            items,
            decomposed: decomposed.clone(),
            uses_parts: items == Items::Edges && !induced && has_parallel_edges,
            arcs_from: vec![(None, Vec::new()); MAX_VERTICES],
            rows: Box::new([[0; MAX_VERTICES]; MAX_VERTICES]),
        }
    }

    /// Prepares the rows for one variant of the motif.
    pub fn start_variant(&mut self, motif: &Motif, variant: &Motif) {
        for (orbit, roles) in motif.roles_in(variant, self.items) {
            for [from, to] in orbit.into_iter().flat_map(|[a, b]| [[a, b], [b, a]]) {
                let dyad = self.uses_parts.then(|| variant.label(from, to).dyad);
                self.rows[from][to] = self.row(&roles, dyad) as u16;
            }
        }
    }

    /// The number of the row for these roles and this dyad, which is created if it is new.
    fn row(&mut self, roles: &[usize], dyad: Option<u8>) -> usize {
        let graph = &self.decomposed.graph;
        let rows = &mut self.role_counts.rows;
        if let Some(known) = rows.iter().position(|row| row.roles == roles && row.dyad == dyad) {
            return known;
        }
        let len =
            if self.items == Items::Edges { graph.all_neighbours().len() } else { graph.len() };
        rows.push(OrbitRow { roles: roles.to_vec(), dyad, counts: vec![Count::ZERO; len] });
        rows.len() - 1
    }

    #[inline]
    fn counts(&mut self, from: usize, to: usize) -> &mut [Count] {
        let row = self.rows[from % MAX_VERTICES][to % MAX_VERTICES];
        &mut self.role_counts.rows[usize::from(row)].counts
    }

    /// Credits a `vertex` as the image of the motif's vertex `playing`. If edges are counted, it
    /// credits the edges to the `earlier` images instead, which come in the same form.
    #[inline]
    pub fn credit(
        &mut self,
        (vertex, playing): (u32, usize),
        earlier: impl IntoIterator<Item = (u32, usize)>,
        instances: &Count,
    ) {
        if self.items == Items::Vertices {
            self.counts(playing, playing)[vertex as usize] += instances;
            return;
        }
        for (other, beside) in earlier {
            let arc = self.decomposed.graph.arc(other, vertex);
            self.counts(beside, playing)[arc] += instances;
        }
    }

    /// Does the same for many vertices of the ranked graph. Each gets its share times `each`.
    #[inline(never)]
    pub fn credit_all(
        &mut self,
        (ranked, playing): (&RankedGraph, usize),
        shares: impl ExactSizeIterator<Item = (u32, u64)> + Clone,
        earlier: impl IntoIterator<Item = (u32, usize)>,
        each: &Count,
    ) {
        let shares = shares.map(|(vertex, share)| (ranked.original[vertex as usize], share));
        if self.items == Items::Vertices {
            let counts = self.counts(playing, playing);
            for (vertex, share) in shares {
                counts[vertex as usize].add_times(each, share);
            }
            return;
        }
        let graph = &self.decomposed.graph;
        for (other, beside) in earlier {
            // A table of the image's arcs is worth making once it saves enough binary searches.
            let (image, arcs) = &mut self.arcs_from[beside];
            if *image != Some(other) && effort::LOOKUP * shares.len() > graph.degree(other) as usize
            {
                *image = Some(other);
                arcs.resize(graph.len(), 0);
                for (&to, arc) in graph.neighbours(other).iter().zip(graph.span(other)) {
                    arcs[to as usize] = arc as u32;
                }
            }
            let has_table = *image == Some(other);
            let counts =
                &mut self.role_counts.rows[usize::from(self.rows[beside][playing])].counts[..];
            for (vertex, share) in shares.clone() {
                let arc = if has_table {
                    arcs[vertex as usize] as usize
                } else {
                    graph.arc(other, vertex)
                };
                counts[arc].add_times(each, share);
            }
        }
    }
}
