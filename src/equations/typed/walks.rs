//! The walks of typed trees. Each vertex lists only the trees that have any there.

use super::trees::TypedTrees;
use crate::graph::Graph;
use crate::labels::{MAX_DYADS, NetworkLabels};
use crate::numbers::Ring;

/// The most bytes in all lists together.
const MAX_BYTES: usize = 200 << 20;

/// For each vertex, some numbered things with a value.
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
    /// By the trees' number of edges. Those of the largest trees are only summed.
    by_edges: Vec<VertexLists<R>>,
    /// Each tree's walks in the whole network.
    pub(super) totals: Vec<R>,
}

impl<R: Ring> TypedWalks<R> {
    /// For trees of up to `k` vertices. It gives up past so many trees, or past its memory.
    pub fn new(graph: &Graph, labels: &NetworkLabels, k: usize, most_trees: usize) -> Option<Self> {
        let trees = TypedTrees::new(labels.label_table.types.len());
        let totals = vec![R::ZERO; trees.list.len()];
        let mut walks = Self { trees, by_edges: Vec::new(), totals };
        walks.add_points(&labels.types);
        let mut neighbour_sums =
            NeighbourSums { graph, dyads: &labels.dyads, sums: Vec::new(), met: Vec::new() };
        let mut branches: Vec<VertexLists<R>> = Vec::new();
        let mut room = MAX_BYTES / size_of::<(u32, R)>();
        for edges in 1..k {
            let (is_kept, mut grown) = (edges + 1 < k, VertexLists::new());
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
            walks.by_edges.extend(is_kept.then_some(grown));
        }
        Some(walks)
    }

    #[inline(never)]
    fn add_points(&mut self, types: &[u8]) {
        types.iter().for_each(|&vertex_type| self.totals[usize::from(vertex_type)].add(R::ONE));
        let entries = types.iter().map(|&vertex_type| (vertex_type.into(), R::ONE)).collect();
        self.by_edges.push(VertexLists { starts: (0..types.len() as u32 + 1).collect(), entries });
    }

    /// Finds the trees of as many edges as there are lists of `branches`, unless they pass a limit.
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

    /// Gives the entries that this size has so far.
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

    /// Gives each tree of so many edges at a vertex each of these branches as its last.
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
                let (tree, product) = (self.trees.intern(rest, branch), walks.times(steps));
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

    /// The trees of so many edges that have walks from a vertex.
    #[inline]
    pub fn at(&self, vertex: u32, edges: usize) -> &[(u32, R)] {
        self.by_edges[edges].at(vertex)
    }
}

/// Sums the walks of a vertex's neighbours, dyad by dyad.
struct NeighbourSums<'a, R> {
    graph: &'a Graph,
    dyads: &'a [u8],
    /// By tree; all zero between steps.
    sums: Vec<R>,
    met: Vec<u32>,
}

impl<R: Ring> NeighbourSums<'_, R> {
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

    /// Gives how many trees were met by one dyad, and the next higher dyad.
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
