//! Numbers the orbits of the small graphs. Up to five vertices the order is Pržulj's, as ORCA has
//! it. The graphs of six vertices follow by their number of edges, and their orbits by degree.

use crate::equations::marked::MarkedGraph;
use crate::motif::{Catalogue, TinyGraph};
use crate::tables::sort;

/// The graphlets G0 to G29, each with the numbers of its orbits. Within a graphlet, the orbits are
/// in the order of their lowest vertices.
const GRAPHLETS: [&str; 30] = [
    "01",                            // 0
    "02 12",                         // 1 to 2
    "01 02 12",                      // 3
    "03 12 23",                      // 4 to 5
    "03 13 23",                      // 6 to 7
    "02 03 12 13",                   // 8
    "03 12 13 23",                   // 9 to 11
    "02 03 12 13 23",                // 12 to 13
    "01 02 03 12 13 23",             // 14
    "02 13 24 34",                   // 15 to 17
    "03 14 24 34",                   // 18 to 21
    "04 14 24 34",                   // 22 to 23
    "03 14 23 24 34",                // 24 to 26
    "01 14 23 24 34",                // 27 to 30
    "04 14 23 24 34",                // 31 to 33
    "02 03 13 14 24",                // 34
    "04 12 13 24 34",                // 35 to 38
    "04 13 14 23 24 34",             // 39 to 42
    "02 04 13 14 24 34",             // 43 to 44
    "02 13 14 23 24 34",             // 45 to 48
    "03 04 13 14 23 24",             // 49 to 50
    "01 04 13 23 24 34",             // 51 to 53
    "03 04 13 14 23 24 34",          // 54 to 55
    "04 12 13 14 23 24 34",          // 56 to 58
    "03 04 12 14 23 24 34",          // 59 to 61
    "01 02 13 14 23 24 34",          // 62 to 64
    "03 04 12 13 14 23 24 34",       // 65 to 67
    "02 03 04 12 13 14 24 34",       // 68 to 69
    "02 03 04 12 13 14 23 24 34",    // 70 to 71
    "01 02 03 04 12 13 14 23 24 34", // 72
];

/// The orbits of the connected graphs of 2 to `k` vertices. Each comes as the catalogue's graph
/// with one vertex of the orbit marked, and as the list of all its vertices.
pub(super) fn orbits(k: usize) -> Vec<(MarkedGraph, Vec<usize>)> {
    let numbered = GRAPHLETS.iter().map(|edges| TinyGraph::of_edges(edges));
    let numbered = numbered.filter(|&(_, size)| size <= k).map(|(graph, size)| {
        let (class, permutation) = Catalogue::identify(graph, size);
        (
            Catalogue::of(size).graphs[class],
            (0..size).map(|vertex| permutation.of(vertex)).collect(),
        )
    });
    let larger = (6..=k).flat_map(|size| {
        let mut graphs = Catalogue::of(size).graphs.clone();
        graphs.retain(|graph| graph.is_connected(size));
        sort(&mut graphs, |a, b| a.edge_count() < b.edge_count());
        graphs.into_iter().map(move |graph| {
            let mut order: Vec<usize> = (0..size).collect();
            sort(&mut order, |&a, &b| graph.degree(a) < graph.degree(b));
            (graph, order)
        })
    });
    numbered.chain(larger).flat_map(|(graph, order)| in_order(graph, order)).collect()
}

/// A graph's orbits, in the order in which `order` first meets them.
fn in_order(graph: TinyGraph, order: Vec<usize>) -> Vec<(MarkedGraph, Vec<usize>)> {
    let size = order.len();
    let mut orbits = Vec::<(MarkedGraph, Vec<usize>)>::new();
    let lowest = graph.orbit_representatives(size);
    for vertex in order {
        if !orbits.iter().any(|(_, vertices)| vertices.contains(&vertex)) {
            let alike = (0..size).filter(|&other| lowest[other] == lowest[vertex]);
            orbits.push((MarkedGraph { graph, size, vertex }, alike.collect()));
        }
    }
    orbits
}
