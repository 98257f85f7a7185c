//! A graph renumbered by falling degree, which takes linear time.

use crate::graph::{Cores, Graph};
use crate::labels::NetworkLabels;
use crate::tables::by_falling;

/// With the hubs numbered first, the neighbours of degree at least d are a prefix of every sorted
/// list, and the neighbours after a given vertex are a suffix. A search finds both by binary
/// search.
#[derive(Debug)]
pub(crate) struct RankedGraph {
    pub graph: Graph,
    /// Each vertex's number in the whole network.
    pub original: Vec<u32>,
    pub coreness: Vec<u32>,
    pub labels: Option<NetworkLabels>,
}

impl RankedGraph {
    /// The part of `graph` whose coreness is at least `least_coreness`.
    pub fn new(
        graph: &Graph,
        cores: &Cores,
        labels: Option<&NetworkLabels>,
        least_coreness: u32,
    ) -> Self {
        let kept = |&vertex: &u32| cores.coreness[vertex as usize] >= least_coreness;
        let vertices: Vec<u32> = graph.vertices().filter(kept).collect();
        let degree = |&vertex: &u32| graph.neighbours(vertex).iter().copied().filter(kept).count();
        let mut original = by_falling(&Vec::from_iter(vertices.iter().map(|it| degree(it) as u32)));
        for place in original.iter_mut() {
            *place = vertices[*place as usize];
        }
        let coreness = original.iter().map(|&vertex| cores.coreness[vertex as usize]).collect();
        let part = graph.induced(&original);
        let labels =
            labels.map(|labels| labels.of_part(graph, &part, |vertex| original[vertex as usize]));
        Self { graph: part, original, coreness, labels }
    }

    /// The number of vertices whose degree is at least `degree`. They are the first ones.
    pub fn end_of_degree(&self, degree: u32) -> u32 {
        let mut low = 0;
        let mut high = self.graph.len() as u32;
        while low < high {
            let middle = low.midpoint(high);
            if self.graph.degree(middle) >= degree { low = middle + 1 } else { high = middle }
        }
        low
    }
}
