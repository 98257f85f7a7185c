//! Counts the walks of typed rooted trees, which step only along the right dyad to the right type.
//!
//! Most typed trees have no walk from a given vertex, so each vertex lists only those that do. Each
//! size takes one pass over the arcs for each distinct dyad at a vertex.

use super::trees::TypedTrees;
use crate::graph::Graph;
use crate::labels::{MAX_DYADS, NetworkLabels};
use crate::numbers::Ring;

/// The most bytes in all lists together.
const MAX_BYTES: usize = 200 << 20;

/// For each vertex, a list of trees or of branches, each with its number of walks.
struct VertexLists<R> {
    starts: Vec<u32>,
    entries: Vec<(u32, R)>,
}

impl<R> VertexLists<R> {
    fn new() -> Self {
        Self { starts: vec![0], entries: Vec::new() }
    }

    #[inline]
    fn at(&self, vertex: u32) -> &[(u32, R)] {
        &self.entries
            [self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    fn end_vertex(&mut self) {
        self.starts.push(self.entries.len() as u32);
    }
}

pub(crate) struct TypedWalks<R> {
    pub(super) trees: TypedTrees,
    /// The lists of the trees of each number of edges. The largest trees are needed only in
    /// `totals`, and have no lists.
    by_edges: Vec<VertexLists<R>>,
    /// Each tree's walks in the whole network.
    pub(super) totals: Vec<R>,
}

impl<R: Ring> TypedWalks<R> {
    /// Counts the walks of the trees of up to `k` vertices. Returns `None` if there are more than
    /// `most_trees` of them, or if they take too much memory.
    pub fn new(graph: &Graph, labels: &NetworkLabels, k: usize, most_trees: usize) -> Option<Self> {
        let trees = TypedTrees::new(labels.label_table.types.len());
        let totals = vec![R::ZERO; trees.list.len()];
        let mut walks = Self { trees, by_edges: Vec::new(), totals };
        walks.add_lone_vertices(&labels.types);
        let mut neighbour_sums =
            NeighbourSums { graph, dyads: &labels.dyads, sums: Vec::new(), met: Vec::new() };
        let mut branches: Vec<VertexLists<R>> = Vec::new();
        let mut room = MAX_BYTES / size_of::<(u32, R)>();
        for edges in 1..k {
            let is_kept = edges + 1 < k;
            let mut grown = VertexLists::new();
            neighbour_sums.sums.resize(walks.trees.list.len(), R::ZERO);
            neighbour_sums.met.resize(walks.trees.list.len() + 1, 0);
            branches.push(VertexLists::new());
            walks.add_size(
                &mut neighbour_sums,
                &mut branches,
                is_kept.then_some(&mut grown),
                [most_trees, room],
            )?;
            room -= grown.entries.len() + branches[edges - 1].entries.len();
            if is_kept {
                walks.by_edges.push(grown);
            }
        }
        Some(walks)
    }

    #[inline(never)]
    fn add_lone_vertices(&mut self, types: &[u8]) {
        for &vertex_type in types {
            self.totals[usize::from(vertex_type)].add(R::ONE);
        }
        let entries = types.iter().map(|&vertex_type| (vertex_type.into(), R::ONE)).collect();
        self.by_edges.push(VertexLists { starts: (0..types.len() as u32 + 1).collect(), entries });
    }

    /// Finds the trees whose number of edges is `branches.len()`, and lists them in `kept`. Returns
    /// `None` past a limit.
    #[inline(never)]
    fn add_size(
        &mut self,
        neighbour_sums: &mut NeighbourSums<R>,
        branches: &mut [VertexLists<R>],
        mut kept: Option<&mut VertexLists<R>>,
        [most_trees, most_entries]: [usize; 2],
    ) -> Option<()> {
        for vertex in neighbour_sums.graph.vertices() {
            let entries = self.add_vertex(vertex, neighbour_sums, branches, kept.as_deref_mut());
            if self.trees.list.len() > most_trees || entries > most_entries {
                return None;
            }
        }
        Some(())
    }

    /// Finds those trees at one vertex. Returns the number of entries that this size has so far.
    #[inline]
    fn add_vertex(
        &mut self,
        vertex: u32,
        neighbour_sums: &mut NeighbourSums<R>,
        branches: &mut [VertexLists<R>],
        mut kept: Option<&mut VertexLists<R>>,
    ) -> usize {
        let edges = branches.len();
        let newest = &mut branches[edges - 1];
        if kept.is_none() {
            newest.entries.clear();
        }
        let from = newest.entries.len();
        neighbour_sums.step(vertex, &self.by_edges[edges - 1], &mut self.trees, newest);
        for (size, lists) in (1..).zip(&*branches) {
            let own = if size == edges { &lists.entries[from..] } else { lists.at(vertex) };
            self.hang(vertex, edges - size, own, kept.as_mut().map(|kept| &mut kept.entries));
        }
        let stored = kept.map_or(0, |kept| {
            kept.end_vertex();
            kept.entries.len()
        });
        stored + branches[edges - 1].entries.len()
    }

    /// Combines each tree of `edges` edges at a vertex with each of these branches that can be its
    /// last. The walks of the result are the product of the two.
    #[inline(never)]
    fn hang(
        &mut self,
        vertex: u32,
        edges: usize,
        branches: &[(u32, R)],
        mut kept: Option<&mut Vec<(u32, R)>>,
    ) {
        for &(rest, walks) in self.by_edges[edges].at(vertex) {
            let least = self.trees.list[rest as usize].last;
            for &(branch, steps) in branches.iter().filter(|&&(branch, _)| branch >= least) {
                let tree = self.trees.intern(rest, branch);
                let product = walks.times(steps);
                if tree as usize == self.totals.len() {
                    self.totals.push(R::ZERO);
                }
                self.totals[tree as usize].add(product);
                if let Some(kept) = &mut kept {
                    kept.push((tree, product));
                }
            }
        }
    }

    /// The trees of this many edges that have a walk from a vertex, each with the number of its
    /// walks.
    #[inline]
    pub fn at(&self, vertex: u32, edges: usize) -> &[(u32, R)] {
        self.by_edges[edges].at(vertex)
    }
}

/// Sums the walks from a vertex's neighbours, one dyad at a time. Those sums are the walks of its
/// branches.
struct NeighbourSums<'a, R> {
    graph: &'a Graph,
    dyads: &'a [u8],
    /// The sum for each tree. All are zero between two dyads.
    sums: Vec<R>,
    /// The trees whose sums are not zero.
    met: Vec<u32>,
}

impl<R: Ring> NeighbourSums<'_, R> {
    /// Appends a vertex's branches to `out`, given the trees `below` at its neighbours.
    #[inline(never)]
    fn step(
        &mut self,
        vertex: u32,
        below: &VertexLists<R>,
        trees: &mut TypedTrees,
        out: &mut VertexLists<R>,
    ) {
        let dyads = &self.dyads[self.graph.span(vertex)];
        let mut next = dyads.iter().copied().min().map(usize::from);
        while let Some(dyad) = next {
            let (met, after) = self.sum(self.graph.neighbours(vertex), dyads, dyad as u8, below);
            for &tree in &self.met[..met] {
                let sum = std::mem::replace(&mut self.sums[tree as usize], R::ZERO);
                out.entries.push((trees.intern_branch((dyad as u8, tree)), sum));
            }
            next = (after <= MAX_DYADS).then_some(after);
        }
        out.end_vertex();
    }

    /// Sums over the neighbours with one dyad. Returns how many trees were met, and the next higher
    /// dyad at the vertex.
    #[inline(never)]
    fn sum(
        &mut self,
        neighbours: &[u32],
        dyads: &[u8],
        dyad: u8,
        below: &VertexLists<R>,
    ) -> (usize, usize) {
        let (mut met, mut after) = (0, usize::MAX);
        for (&to, &own) in neighbours.iter().zip(dyads) {
            after = after.min(if own > dyad { own.into() } else { usize::MAX });
            if own == dyad {
                for &(tree, walks) in below.at(to) {
                    let sum = &mut self.sums[tree as usize];
                    self.met[met] = tree;
                    met += usize::from(*sum == R::ZERO);
                    sum.add(walks);
                }
            }
        }
        (met, after)
    }
}
