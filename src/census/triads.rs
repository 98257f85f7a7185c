//! The triad census of Holland and Leinhardt. It adds the three classes that are not connected to
//! the census of size 3, in one pass over the arcs.

use serde::Serialize;

use crate::decomposed::DecomposedGraph;
use crate::equations::MotifCount;
use crate::labels::Direction;
use crate::numbers::Count;

/// The 16 classes in their usual order. A name's digits are the numbers of mutual, asymmetric and
/// null dyads.
const NAMES: &str = "003 012 102 021D 021U 021C 111D 111U 030T 030C 201 120D 120U 120C 210 300";

/// One class of the triad census.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TriadCount {
    /// Its name, from `003` to `300`.
    pub triad: String,
    /// The sets of three vertices that induce it.
    pub count: Count,
}

/// All 16 counts, given the `motifs` of size 3 of a directed network.
pub(super) fn all(decomposed: &DecomposedGraph, motifs: &[MotifCount]) -> Vec<TriadCount> {
    let named = NAMES.split(' ').map(|triad| {
        let alike = motifs.iter().filter(|motif| motif.triad.as_deref() == Some(triad));
        TriadCount { triad: triad.into(), count: alike.map(|motif| motif.count.clone()).sum() }
    });
    let mut triads = Vec::from_iter(named);
    let labels = decomposed.typed();
    let vertices = decomposed.graph.len() as u64;
    let runs = |dyad: u8, way| {
        labels.label_table.dyad(dyad).edges.iter().any(|edge| edge.direction == way)
    };
    let mutual = labels
        .dyads
        .iter()
        .filter(|&&dyad| runs(dyad, Direction::Out) && runs(dyad, Direction::In))
        .count()
        / 2;
    // Each mutual pair lies in a triad with every other vertex, and those that are not connected
    // are of class 102. The same holds for the asymmetric pairs and class 012.
    for (place, digit, pairs) in [(2, 0, mutual), (1, 1, decomposed.graph.edge_count() - mutual)] {
        let held =
            |it: &TriadCount| &it.count * &u64::from(it.triad.as_bytes()[digit] - b'0').into();
        let connected: Count = triads[3..].iter().map(held).sum();
        triads[place].count = Count::from(pairs as u64 * vertices.saturating_sub(2)) - &connected;
    }
    triads[0].count =
        Count::binomial(vertices, 3) - &triads.iter().map(|it| it.count.clone()).sum();
    triads
}
