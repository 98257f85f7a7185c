//! Lists the triangles on each edge. Each takes six entries, and finding them takes one pass over
//! the paths of two edges that end at an earlier vertex.

use crate::graph::Graph;

const NO_ARC: u32 = u32::MAX;

/// For each arc from a to b, the arcs from a to the common neighbours of a and b, in rising order.
/// So the lists of a's arcs are the adjacency lists of the graph among a's neighbours.
pub(super) struct Triangles {
    starts: Vec<u32>,
    thirds: Vec<u32>,
    /// The number of vertices whose lists have been made.
    pub vertices: u32,
    /// Scratch space: the arc from the current vertex to each other vertex, or [`NO_ARC`].
    arc_to: Vec<u32>,
    /// Scratch space: the two arcs from the current vertex in each of its triangles.
    found: Vec<[u32; 2]>,
}

/// The entries of a list that are above a bound, from the last one down.
pub(super) struct Thirds<'a> {
    left: &'a [u32],
    bound: u32,
}

impl Iterator for Thirds<'_> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        self.left.split_off_last().copied().filter(|&third| third > self.bound)
    }
}

impl Triangles {
    pub fn new(graph: &Graph) -> Self {
        Self {
            starts: vec![0; graph.all_neighbours().len() + 1],
            thirds: Vec::new(),
            vertices: 0,
            arc_to: vec![NO_ARC; graph.len()],
            found: Vec::new(),
        }
    }

    /// The length of all lists together, which is six for each triangle.
    pub fn entries(&self) -> usize {
        self.thirds.len()
    }

    /// The list of an arc.
    #[inline]
    pub fn on(&self, arc: u32) -> &[u32] {
        &self.thirds[self.starts[arc as usize] as usize..self.starts[arc as usize + 1] as usize]
    }

    /// The number of triangles on an arc.
    #[inline]
    pub fn count(&self, arc: u32) -> u64 {
        u64::from(self.starts[arc as usize + 1] - self.starts[arc as usize])
    }

    /// The entries of an arc's list that come after the arc `bound`.
    #[inline]
    pub fn after(&self, arc: u32, bound: u32) -> Thirds<'_> {
        Thirds { left: self.on(arc), bound }
    }

    /// The number of triangles at a vertex.
    #[inline]
    pub fn at(&self, graph: &Graph, vertex: u32) -> u64 {
        let span = graph.span(vertex);
        u64::from(self.starts[span.end] - self.starts[span.start]) / 2
    }

    /// Makes the lists of the next vertex, and returns the effort.
    pub fn add_vertex(&mut self, graph: &Graph) -> u64 {
        let span = graph.span(self.vertices);
        let neighbours = graph.neighbours(self.vertices);
        let arcs = (span.start as u32..).zip(neighbours);
        let mut spent = 4 * neighbours.len();
        self.found.clear();
        for (arc, &to) in arcs {
            self.arc_to[to as usize] = arc;
            for &earlier in graph.neighbours(to).iter().take_while(|&&other| other < to) {
                spent += 1;
                let other = self.arc_to[earlier as usize];
                if other != NO_ARC {
                    self.found.push([arc, other]);
                }
            }
        }
        for &to in neighbours {
            self.arc_to[to as usize] = NO_ARC;
        }
        // This is a counting sort. Each list's start is stored one place further on, where filling
        // the list turns it into the list's end.
        for &arc in self.found.as_flattened() {
            self.starts[arc as usize + 1] += 1;
        }
        let mut end = self.thirds.len() as u32;
        for start in &mut self.starts[span.start + 1..=span.end] {
            end += std::mem::replace(start, end);
        }
        self.thirds.resize(end as usize, 0);
        for &[a, b] in &self.found {
            for [arc, third] in [[a, b], [b, a]] {
                self.thirds[self.starts[arc as usize + 1] as usize] = third;
                self.starts[arc as usize + 1] += 1;
            }
        }
        self.vertices += 1;
        (spent + 4 * self.found.len()) as u64
    }
}
