//! The k-core and onion decompositions.

use std::ops::Range;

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
        let mut degree = Vec::from_iter(graph.degrees());
        let (coreness, layer) = (vec![0; graph.len()], vec![0; graph.len()]);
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

    /// Puts the remaining vertices of least degree into the order, and gives that degree.
    #[inline(never)]
    fn start_shell(&mut self, remaining: &mut Vec<u32>, degree: &[u32]) -> Option<u32> {
        let (mut kept, mut least) = (0, u32::MAX);
        for at in 0..remaining.len() {
            let vertex = remaining[at];
            if self.layer[vertex as usize] == 0 {
                (remaining[kept], least) = (vertex, least.min(degree[vertex as usize]));
                kept += 1;
            }
        }
        remaining.truncate(kept);
        for &vertex in remaining.iter().filter(|&&vertex| degree[vertex as usize] == least) {
            self.order.push(vertex);
        }
        (kept > 0).then_some(least)
    }

    /// Takes off the vertices at these places of the order.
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
            (self.coreness[vertex as usize], self.layer[vertex as usize]) = (k, layer);
            for &neighbour in graph.neighbours(vertex) {
                let degree = &mut degree[neighbour as usize];
                if *degree == k + 1 {
                    self.order.push(neighbour);
                }
                *degree -= u32::from(*degree > k);
            }
        }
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
