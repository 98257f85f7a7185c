//! Gathers the edges of each pair into its dyad, with one binary search for each end of an edge.

use super::{NULL_DYAD, TooManyDyads};
use crate::graph::Graph;
use crate::tables::Numbering;

/// The edges on each arc, as a list of codes. An edge's code is twice the number of its type, plus
/// 1 if it is an arrow that points against the arc. Arcs with equal lists share one *chain*, so
/// that each distinct list is turned into a dyad only once.
pub(super) struct ArcEdges {
    /// The number of each arc's chain.
    of_arcs: Vec<u32>,
    /// Chain 0 is empty. Every other is the number of a shorter chain, and one more code.
    chains: Vec<[u32; 2]>,
    numbers: Numbering,
}

/// Gives the number of the dyad whose edges have these codes.
type Intern<'a> = &'a mut dyn FnMut(&[u32]) -> Result<u8, TooManyDyads>;

impl ArcEdges {
    #[inline(never)]
    pub fn new(graph: &Graph, edges: &[[u32; 2]], types: &[u32], directed: bool) -> Self {
        let of_arcs = vec![0; graph.all_neighbours().len()];
        let mut gathered = Self { of_arcs, chains: vec![[0; 2]], numbers: Numbering::default() };
        for (&[a, b], &code) in edges.iter().zip(types).filter(|([a, b], _)| a != b) {
            gathered.add(graph, [a, b], 2 * code);
            gathered.add(graph, [b, a], 2 * code + u32::from(directed));
        }
        gathered
    }

    #[inline(never)]
    fn add(&mut self, graph: &Graph, [from, to]: [u32; 2], code: u32) {
        let chain = &mut self.of_arcs[graph.arc(from, to)];
        let before = *chain;
        *chain = self.numbers.number(before, code.into()) + 1;
        if *chain as usize == self.chains.len() {
            self.chains.push([before, code]);
        }
    }

    /// The number of each arc's dyad.
    #[inline(never)]
    pub fn dyads(&self, intern: Intern) -> Result<Vec<u8>, TooManyDyads> {
        let mut of_chains = vec![NULL_DYAD; self.chains.len()];
        let mut dyads = vec![NULL_DYAD; self.of_arcs.len()];
        for (dyad, &chain) in dyads.iter_mut().zip(&self.of_arcs) {
            let known = &mut of_chains[chain as usize];
            if *known == NULL_DYAD {
                *known = intern(&self.codes(chain))?;
            }
            *dyad = *known;
        }
        Ok(dyads)
    }

    #[inline(never)]
    fn codes(&self, mut chain: u32) -> Vec<u32> {
        let mut codes = Vec::new();
        while chain != 0 {
            let [before, code] = self.chains[chain as usize];
            codes.push(code);
            chain = before;
        }
        codes
    }
}
