//! A dense network as rows of bits, one matrix for each relation that a search asks of two images.
//!
//! Row `v` of a relation's matrix holds the vertices that are in that relation to `v`. So whatever
//! one image demands of a later one is a single intersection. A matrix is made when it is first
//! needed, in time linear in its size and the edges, and all threads of a call share it.

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use super::{LabelMatcher, RankedGraph};
use crate::graph::bit_rows::{BitRows, flip, padded_words};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Relation {
    /// The two are joined by what can stand for this dyad of the motif.
    Joined(u8),
    /// The two can be images of vertices that the motif does not join. They differ, and in an
    /// induced copy they have no edge.
    Apart,
    /// The opposite of `Apart`.
    Conflict,
}

/// Each relation comes as it is, with only higher vertices, and with only lower ones.
const ORDERINGS: usize = 3;

#[derive(Debug)]
pub(crate) struct RelationRows {
    matrices: Vec<OnceLock<Arc<BitRows>>>,
}

fn matrix_count(matcher: &LabelMatcher) -> usize {
    let dyads = matcher.label_table.as_ref().map_or(1, |table| table.dyads.len());
    ORDERINGS * (2 + dyads)
}

impl RelationRows {
    pub fn new(matcher: &LabelMatcher) -> Self {
        Self { matrices: vec![OnceLock::new(); matrix_count(matcher)] }
    }

    /// The memory that they take if all are made.
    pub fn most_bytes(vertices: usize, matcher: &LabelMatcher) -> usize {
        matrix_count(matcher) * vertices * padded_words(vertices) * size_of::<u64>()
    }

    /// With an `ordering`, row `v` keeps only the vertices that compare so with `v`. Every call must
    /// be given the same graph and matcher.
    pub fn matrix(
        &self,
        ranked: &RankedGraph,
        matcher: &LabelMatcher,
        relation: Relation,
        ordering: Option<Ordering>,
    ) -> Arc<BitRows> {
        let number = match relation {
            Relation::Apart => 0,
            Relation::Conflict => 1,
            Relation::Joined(dyad) => 2 + usize::from(dyad),
        };
        let index = ORDERINGS * number + ordering.map_or(1, |it| (1 + it as isize) as usize);
        let make = || Arc::new(make_matrix(ranked, matcher, relation, ordering));
        self.matrices[index].get_or_init(make).clone()
    }
}

#[inline(never)]
fn make_matrix(
    ranked: &RankedGraph,
    matcher: &LabelMatcher,
    relation: Relation,
    ordering: Option<Ordering>,
) -> BitRows {
    let graph = &ranked.graph;
    let mut matrix = BitRows::padded(graph.len());
    for vertex in graph.vertices() {
        let row = matrix.row_mut(vertex as usize);
        for (arc, &to) in graph.span(vertex).zip(graph.neighbours(vertex)) {
            let counts = match (relation, &ranked.labels) {
                (Relation::Joined(dyad), Some(labels)) => {
                    matcher.matches_dyad(dyad, labels.dyads[arc])
                }
                (Relation::Joined(_), None) => true,
                _ => matcher.is_induced(),
            };
            row[to as usize / 64] |= u64::from(counts) << (to % 64);
        }
        if !matches!(relation, Relation::Joined(_)) {
            flip(row, vertex as usize);
        }
        let inversion = if relation == Relation::Apart { u64::MAX } else { 0 };
        let (start, end) = match ordering {
            Some(Ordering::Greater) => (vertex as usize + 1, graph.len()),
            Some(_) => (0, vertex as usize),
            None => (0, graph.len()),
        };
        for (word, bits) in row.iter_mut().enumerate() {
            *bits = (*bits ^ inversion) & bits_below(end, word) & !bits_below(start, word);
        }
    }
    matrix
}

/// One word of the set of the vertices below `end`.
fn bits_below(end: usize, word: usize) -> u64 {
    match end.saturating_sub(64 * word) {
        64.. => u64::MAX,
        bits => (1 << bits) - 1,
    }
}
