//! Solves the marked equations: from the sums over the leafless sets to each vertex's count in each
//! role.
//!
//! Each unknown is one vector over the network. It is dropped after its last use, so memory is
//! linear in the network.

use std::ops::Div;

use super::role_sums::LeaflessRoles;
use super::system::{MarkedEquations, MarkedUnknown, Source, Term};
use crate::equations::IntegerWidth;
use crate::equations::rooted::{LONE_VERTEX, RootedTrees};
use crate::graph::Graph;
use crate::numbers::{Count, Ring};

/// The most bytes that the vectors may take. A 32-bit wasm module can hold the first figure with
/// room to spare.
const MEMORY: f64 = if cfg!(target_pointer_width = "32") { 2e9 } else { 16e9 };

/// For each role that was asked for, each vertex's count.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct RoleTable {
    /// The counts by role and then by vertex, as 64-bit words. A role that no vertex plays has an
    /// empty list.
    pub roles: Vec<Vec<u64>>,
    /// The number of words in one count.
    pub width: usize,
}

impl RoleTable {
    /// The words of a count, lowest first. There are none if no vertex plays the role.
    fn words(&self, role: usize, vertex: usize) -> &[u64] {
        self.roles[role].get(vertex * self.width..(vertex + 1) * self.width).unwrap_or_default()
    }

    pub fn count(&self, role: usize, vertex: usize) -> Count {
        Count::from_words(self.words(role, vertex))
    }
}

impl MarkedEquations {
    /// An upper bound on the memory that solving takes on this network, in bytes.
    pub fn bytes(&self, graph: &Graph) -> f64 {
        let bytes = match IntegerWidth::needed(graph, self.k) {
            IntegerWidth::Bits64 => 8.0,
            IntegerWidth::Bits128 => 16.0,
            // This width needs a vertex with millions of neighbours, and is not supported.
            IntegerWidth::Bits256 => f64::INFINITY,
        };
        bytes * graph.len() as f64 * (self.unknowns.len() + self.columns) as f64
    }

    pub fn fits(&self, graph: &Graph) -> bool {
        self.bytes(graph) <= MEMORY
    }

    /// An upper bound on the effort of solving. An entry of a vector counts as half a unit, since
    /// whole vectors are quick to add.
    pub fn effort(&self, graph: &Graph) -> f64 {
        let terms = self.unknowns.iter().map(|unknown| 1 + unknown.source.terms().count().max(1));
        terms.sum::<usize>() as f64 * graph.len() as f64 / 2.0
    }

    pub fn solve(&self, graph: &Graph, credits: LeaflessRoles) -> RoleTable {
        match IntegerWidth::needed(graph, self.k) {
            IntegerWidth::Bits64 => self.solve_in::<u64>(graph, credits),
            _ => self.solve_in::<u128>(graph, credits),
        }
    }

    fn solve_in<R: Ring + Div<Output = R>>(
        &self,
        graph: &Graph,
        credits: LeaflessRoles,
    ) -> RoleTable {
        let mut listed = self.by_vertex::<R>(graph.len(), credits);
        let mut vectors = Vectors { walks: walks(graph, self.k - 1), values: Vec::new() };
        let last_uses = self.last_uses();
        for (number, unknown) in self.unknowns.iter().enumerate() {
            let value = vectors.of(unknown, graph, &mut listed);
            let is_zero = value.iter().all(|&entry| entry == R::ZERO);
            vectors.values.push(if is_zero { Vec::new() } else { value });
            for term in unknown.source.terms().filter(|term| last_uses[term.unknown] == number) {
                vectors.values[term.unknown] = Vec::new();
            }
        }
        // An unknown counts embeddings, and each instance has as many as there are symmetries that
        // fix the mark.
        let roles = self.wanted.iter().enumerate().map(|(role, &unknown)| {
            let value = &mut vectors.values[unknown];
            let again = self.wanted[role + 1..].contains(&unknown);
            let mut value = if again { value.clone() } else { std::mem::take(value) };
            let symmetries = u64::from(self.unknowns[unknown].symmetries);
            divide(&mut value, symmetries.into());
            R::into_words(value)
        });
        RoleTable { roles: roles.collect(), width: R::WORDS }
    }

    /// For each unknown, the last unknown whose equation uses it. The unknown of a wanted role has
    /// `usize::MAX`, so that it is kept.
    fn last_uses(&self) -> Vec<usize> {
        let mut last_uses = vec![0; self.unknowns.len()];
        for (number, unknown) in self.unknowns.iter().enumerate() {
            for term in unknown.source.terms() {
                last_uses[term.unknown] = number;
            }
        }
        for &unknown in &self.wanted {
            last_uses[unknown] = usize::MAX;
        }
        last_uses
    }

    /// Turns the sums by node into one vector over the vertices for each column. Twins share their
    /// node's sum equally.
    fn by_vertex<R: Ring + Div<Output = R>>(
        &self,
        vertices: usize,
        credits: LeaflessRoles,
    ) -> Vec<Vec<R>> {
        let mut twins = vec![0u64; vertices];
        for &[_, node] in &credits.nodes {
            twins[node as usize] += 1;
        }
        let mut columns = vec![Vec::new(); self.columns];
        let row_len = self.columns * R::WORDS;
        for &[vertex, node] in &credits.nodes {
            let row = credits.words[node as usize * row_len..][..row_len].chunks_exact(R::WORDS);
            let credited = columns.iter_mut().zip(row.map(R::from_words)).skip(1);
            for (column, credit) in credited.filter(|&(_, credit)| credit != R::ZERO) {
                if column.is_empty() {
                    *column = vec![R::ZERO; vertices];
                }
                let twins = twins[node as usize];
                column[vertex as usize] = if twins == 1 { credit } else { credit / twins.into() };
            }
        }
        columns
    }
}

/// The vectors that the equations work on. An empty vector stands for all zeros.
struct Vectors<R> {
    /// The walks of each tree, from each vertex.
    walks: Vec<Vec<R>>,
    /// The value of each unknown that is solved so far.
    values: Vec<Vec<R>>,
}

impl<R: Ring> Vectors<R> {
    /// Evaluates an unknown. If it is leafless, its column is moved out of `listed`.
    #[inline(never)]
    fn of(&self, unknown: &MarkedUnknown, graph: &Graph, listed: &mut [Vec<R>]) -> Vec<R> {
        let zeros = || vec![R::ZERO; graph.len()];
        match &unknown.source {
            Source::Point => vec![R::ONE; graph.len()],
            Source::Listed(column) => {
                let mut value = std::mem::take(&mut listed[usize::from(*column)]);
                let symmetries = u64::from(unknown.symmetries).into();
                for sets in value.iter_mut() {
                    *sets = sets.times(symmetries);
                }
                value
            }
            Source::Spanning(terms) => {
                let mut value = zeros();
                for &(term, times) in terms.iter() {
                    self.add(&mut value, term, times.into());
                }
                value
            }
            // The first term is an upper bound on the result.
            Source::Peeled { first, .. } if self.values[first.unknown].is_empty() => Vec::new(),
            Source::Peeled { first, from_neighbours, others } => {
                let mut value = zeros();
                self.add(&mut value, *first, R::ONE);
                if *from_neighbours {
                    value = over_neighbours(graph, &value);
                }
                for &(term, times) in others {
                    self.add(&mut value, term, R::ZERO.minus(times.into()));
                }
                value
            }
        }
    }

    /// Adds a multiple of a term to `sum`.
    #[inline(never)]
    fn add(&self, sum: &mut [R], term: Term, times: R) {
        let entries = sum.iter_mut().zip(&self.values[term.unknown]);
        if term.tree == LONE_VERTEX {
            for (sum, value) in entries {
                sum.add(value.times(times));
            }
        } else {
            let entries = entries.zip(&self.walks[usize::from(term.tree)]);
            for ((sum, value), &walks) in entries {
                sum.add(value.times(walks).times(times));
            }
        }
    }
}

/// Divides each entry. Zeros are skipped, since most entries are zero and division is slow.
#[inline(never)]
fn divide<R: Ring + Div<Output = R>>(value: &mut [R], by: R) {
    if by != R::ONE {
        for entry in value.iter_mut().filter(|entry| **entry != R::ZERO) {
            *entry = *entry / by;
        }
    }
}

/// For each vertex, the sum of `value` over its neighbours.
#[inline(never)]
fn over_neighbours<R: Ring>(graph: &Graph, value: &[R]) -> Vec<R> {
    let around = |vertex| graph.neighbours(vertex).iter().map(|&to| value[to as usize]);
    graph.vertices().map(|vertex| around(vertex).fold(R::ZERO, R::plus)).collect()
}

/// For each rooted tree of up to `edges` edges, its walks from each vertex.
fn walks<R: Ring>(graph: &Graph, edges: usize) -> Vec<Vec<R>> {
    let trees = RootedTrees::get();
    let mut walks = vec![vec![R::ONE; graph.len()]];
    for tree in 1..trees.up_to(edges) {
        let (trunk, child) = trees.split(tree);
        walks.push(if trunk == LONE_VERTEX {
            over_neighbours(graph, &walks[usize::from(child)])
        } else {
            let branch = &walks[usize::from(trees.hung(LONE_VERTEX, child))];
            walks[usize::from(trunk)].iter().zip(branch).map(|(a, &b)| a.times(b)).collect()
        });
    }
    walks
}
