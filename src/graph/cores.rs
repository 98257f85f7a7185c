//! The k-core and onion decompositions.

use super::Graph;

/// The result of peeling a graph.
///
/// One onion layer is every vertex whose remaining degree is at most the current k, taken off at
/// once; k rises when no such vertex is left. Time is linear: a vertex is looked at once for each
/// value of k up to its coreness, which is at most its degree.
#[derive(Debug, Clone)]
pub(crate) struct Cores {
    pub coreness: Vec<u32>,
    /// From 1.
    pub layer: Vec<u32>,
    /// The vertices in the order they were peeled.
    pub order: Vec<u32>,
}

impl Cores {
    pub fn new(graph: &Graph) -> Self {
        let mut degree: Vec<u32> = graph.vertices().map(|vertex| graph.degree(vertex)).collect();
        let mut coreness = vec![0; graph.len()];
        let mut layer = vec![0; graph.len()];
        let mut order = Vec::with_capacity(graph.len());
        let mut remaining: Vec<u32> = graph.vertices().collect();
        let (mut peeled, mut layers) = (0, 0);
        while let Some(k) = remaining.iter().map(|&vertex| degree[vertex as usize]).min() {
            order.extend(remaining.iter().filter(|&&vertex| degree[vertex as usize] == k));
            while peeled < order.len() {
                layers += 1;
                for at in std::mem::replace(&mut peeled, order.len())..order.len() {
                    let vertex: u32 = order[at];
                    (coreness[vertex as usize], layer[vertex as usize]) = (k, layers);
                    for &neighbour in graph.neighbours(vertex) {
                        let degree = &mut degree[neighbour as usize];
                        if *degree > k {
                            *degree -= 1;
                            order.extend((*degree == k).then_some(neighbour));
                        }
                    }
                }
            }
            remaining.retain(|&vertex| layer[vertex as usize] == 0);
        }
        Self { coreness, layer, order }
    }

    #[inline]
    pub fn in_core(&self, vertex: u32) -> bool {
        self.coreness[vertex as usize] >= 2
    }

    /// The 1-shell with the isolated vertices, children before parents; and the 2-core.
    pub fn shell_and_core(&self) -> (&[u32], &[u32]) {
        self.order.split_at(self.order.partition_point(|&vertex| !self.in_core(vertex)))
    }
}
