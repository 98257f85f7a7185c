//! The choice between neighbour lists and rows of bits, from a graph's size alone.

use std::sync::Arc;

use super::costs;
use crate::decomposed::DecomposedGraph;
use crate::labels::RelationRows;
use crate::prepared::PreparedMotif;

/// The rows of one search never take more than this, whatever the network.
const MOST_BYTES: usize = 64 << 20;

/// For a search of the 2-core.
pub(super) fn for_search(prepared: PreparedMotif) -> PreparedMotif {
    let (vertices, edges) = size_of_core(&prepared.decomposed);
    with_rows_if_dense(prepared, vertices, edges)
}

/// For a listing, which searches the whole network.
pub(crate) fn for_listing(prepared: PreparedMotif) -> PreparedMotif {
    let graph = &prepared.decomposed.graph;
    let (vertices, edges) = (graph.len(), graph.edge_count());
    with_rows_if_dense(prepared, vertices, edges)
}

/// Whether a census is to count its last edges on rows.
pub(super) fn suit_census(decomposed: &DecomposedGraph) -> bool {
    let (vertices, edges) = size_of_core(decomposed);
    costs::is_dense(vertices, edges) && 2 * edges >= costs::CENSUS_ON_ROWS_DEGREE * vertices
}

fn with_rows_if_dense(prepared: PreparedMotif, vertices: usize, edges: usize) -> PreparedMotif {
    let matcher = &prepared.matcher;
    if !costs::is_dense(vertices, edges) || RelationRows::most_bytes(vertices, matcher) > MOST_BYTES
    {
        return prepared;
    }
    PreparedMotif { rows: Some(Arc::new(RelationRows::new(matcher))), ..prepared }
}

/// The numbers of vertices and of edges of the 2-core, in time linear in the 1-shell.
pub(super) fn size_of_core(decomposed: &DecomposedGraph) -> (usize, usize) {
    let DecomposedGraph { graph, cores, .. } = decomposed;
    let (shell, core) = cores.shell_and_core();
    let mut arcs_outside = 0;
    for &vertex in shell {
        for &neighbour in graph.neighbours(vertex) {
            // An arc to the core also stands for its reverse, which this loop never meets.
            arcs_outside += if cores.in_core(neighbour) { 2 } else { 1 };
        }
    }
    (core.len(), graph.edge_count() - arcs_outside / 2)
}
