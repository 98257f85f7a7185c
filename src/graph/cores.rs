//! The k-core decomposition, and the onion decomposition that refines it (Hébert-Dufresne, Grochow
//! and Allard, 2016). Both take linear time.
//!
//! This replaces `paper::k_core_decompose`, which finds only the 2-core, in quadratic time or
//! worse.

use std::ops::Range;

use super::Graph;

/// The result of peeling a graph.
///
/// One onion layer is every vertex whose remaining degree is at most the current k, removed at
/// once. When no such vertex is left, k rises. A vertex is looked at once for each value of k up to
/// its coreness, which is at most its degree, so the time is linear.
#[derive(Debug, Clone)]
pub(crate) struct Cores {
    pub coreness: Vec<u32>,
    /// Each vertex's onion layer, from 1. It is 0 while the vertex has not been peeled.
    pub layer: Vec<u32>,
    /// The vertices in the order they were peeled.
    pub order: Vec<u32>,
}

impl Cores {
    pub fn new(graph: &Graph) -> Self {
        let mut degree = Vec::from_iter(graph.degrees());
        let coreness = vec![0; graph.len()];
        let layer = vec![0; graph.len()];
        let mut cores = Self { coreness, layer, order: Vec::with_capacity(graph.len()) };
        let mut remaining: Vec<u32> = graph.vertices().collect();
        let (mut peeled, mut layers) = (0, 0);
        while let Some(k) = cores.start_shell(&mut remaining, &degree) {
            while peeled < cores.order.len() {
                layers += 1;
                let layer = peeled..cores.order.len();
                peeled = layer.end;
                cores.peel(graph, layer, [k, layers], &mut degree);
            }
        }
        cores
    }

    /// Starts the next shell, by queuing the remaining vertices of least degree in `order`. Returns
    /// that degree, or `None` if no vertex remains.
    #[inline(never)]
    fn start_shell(&mut self, remaining: &mut Vec<u32>, degree: &[u32]) -> Option<u32> {
        let (mut kept, mut least) = (0, u32::MAX);
        for at in 0..remaining.len() {
            let vertex = remaining[at];
            if self.layer[vertex as usize] == 0 {
                remaining[kept] = vertex;
                least = least.min(degree[vertex as usize]);
                kept += 1;
            }
        }
        remaining.truncate(kept);
        for &vertex in remaining.iter().filter(|&&vertex| degree[vertex as usize] == least) {
            self.order.push(vertex);
        }
        (kept > 0).then_some(least)
    }

    /// Removes the vertices at these places of `order`, and queues each neighbour whose degree
    /// falls to k. No degree falls below k, so no vertex is queued twice.
    #[inline(never)]
    fn peel(
        &mut self,
        graph: &Graph,
        places: Range<usize>,
        [k, layer]: [u32; 2],
        degree: &mut [u32],
    ) {
        for at in places {
            let vertex = self.order[at];
            self.coreness[vertex as usize] = k;
            self.layer[vertex as usize] = layer;
            for &neighbour in graph.neighbours(vertex) {
                let degree = &mut degree[neighbour as usize];
                if *degree == k + 1 {
                    self.order.push(neighbour);
                }
                *degree -= u32::from(*degree > k);
            }
        }
    }

    /// Whether the vertex is in the 2-core.
    #[inline]
    pub fn in_core(&self, vertex: u32) -> bool {
        self.coreness[vertex as usize] >= 2
    }

    /// The vertices of the 1-shell, and those of the 2-core. The first list includes the isolated
    /// vertices, and has children before their parents.
    pub fn shell_and_core(&self) -> (&[u32], &[u32]) {
        self.order.split_at(self.order.partition_point(|&vertex| !self.in_core(vertex)))
    }
}
