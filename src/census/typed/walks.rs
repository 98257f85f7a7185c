//! The walks of typed trees. Each vertex lists only the trees that have any there.

use super::trees::Trees;
use crate::graph::Graph;
use crate::kinds::Kinds;
use crate::numbers::Ring;

/// The most bytes in all lists together.
const MAX_BYTES: usize = 200 << 20;

/// For each vertex, some numbered things with a value.
struct Lists<R> {
    starts: Vec<u32>,
    entries: Vec<(u32, R)>,
}

impl<R> Lists<R> {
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

pub(in crate::census) struct Walks<R> {
    pub(super) trees: Trees,
    /// By the trees' number of edges. Those of the largest trees are only summed.
    by_edges: Vec<Lists<R>>,
    /// Each tree's walks in the whole network.
    pub(super) totals: Vec<R>,
}

impl<R: Ring> Walks<R> {
    /// For trees of up to `k` vertices. It gives up past so many trees, or past its memory.
    pub fn new(graph: &Graph, kinds: &Kinds, k: usize, most_trees: usize) -> Option<Self> {
        let trees = Trees::new(kinds.palette.types.len());
        let (mut points, mut totals) = (Lists::new(), vec![R::ZERO; trees.list.len()]);
        for &kind in &kinds.types {
            totals[usize::from(kind)].add(R::ONE);
            points.entries.push((kind.into(), R::ONE));
            points.end_vertex();
        }
        let mut walks = Self { trees, by_edges: vec![points], totals };
        let mut branches: Vec<Lists<R>> = Vec::new();
        let mut room = MAX_BYTES / size_of::<(u32, R)>();
        for edges in 1..k {
            let is_kept = edges + 1 < k;
            let (mut grown, mut stepper) = (Lists::new(), Stepper::new(walks.trees.list.len()));
            branches.push(Lists::new());
            for vertex in graph.vertices() {
                let newest = &mut branches[edges - 1];
                if !is_kept {
                    newest.entries.clear();
                }
                let from = newest.entries.len();
                stepper.step(
                    graph,
                    kinds,
                    vertex,
                    &walks.by_edges[edges - 1],
                    &mut walks.trees,
                    newest,
                );
                for (size, lists) in (1..).zip(&branches) {
                    let own = if size == edges { &lists.entries[from..] } else { lists.at(vertex) };
                    walks.hang(vertex, edges - size, own, is_kept.then_some(&mut grown.entries));
                }
                grown.end_vertex();
                let stored = grown.entries.len() + branches[edges - 1].entries.len();
                if walks.trees.list.len() > most_trees || stored > room {
                    return None;
                }
            }
            room -= grown.entries.len() + branches[edges - 1].entries.len();
            walks.by_edges.extend(is_kept.then_some(grown));
        }
        Some(walks)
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

/// Sums the walks of a vertex's neighbours, link by link.
struct Stepper<R> {
    sums: Vec<R>,
    met: Vec<u32>,
    arcs: Vec<(u8, u32)>,
}

impl<R: Ring> Stepper<R> {
    fn new(trees: usize) -> Self {
        Self { sums: vec![R::ZERO; trees], met: Vec::new(), arcs: Vec::new() }
    }

    #[inline(never)]
    fn step(
        &mut self,
        graph: &Graph,
        kinds: &Kinds,
        vertex: u32,
        below: &Lists<R>,
        trees: &mut Trees,
        out: &mut Lists<R>,
    ) {
        self.arcs.clear();
        self.arcs.extend(kinds.around(graph, vertex).map(|(to, kind)| (kind.link, to)));
        self.arcs.sort_unstable();
        for alike in self.arcs.chunk_by(|a, b| a.0 == b.0) {
            for &(tree, walks) in alike.iter().flat_map(|&(_, to)| below.at(to)) {
                let sum = &mut self.sums[tree as usize];
                if *sum == R::ZERO {
                    self.met.push(tree);
                }
                sum.add(walks);
            }
            for tree in self.met.drain(..) {
                let sum = std::mem::replace(&mut self.sums[tree as usize], R::ZERO);
                out.entries.push((trees.intern_branch((alike[0].0, tree)), sum));
            }
        }
        out.end_vertex();
    }
}
