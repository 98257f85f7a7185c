//! Dyads and vertex types, each stored once under a number.

use super::{Aspects, Direction, DyadEdge, Name, text};
use crate::numbers::random::mix;

/// The dyad of a pair that is not joined.
pub(crate) const NULL_DYAD: u8 = 0;
/// A dyad and its reverse count as two, unless they are equal.
pub(crate) const MAX_DYADS: usize = 255;

/// There are more than [`MAX_DYADS`] dyads.
#[derive(Debug)]
pub(crate) struct TooManyDyads;

#[derive(Debug, Clone, Default)]
pub(crate) struct Dyad {
    /// Sorted, without repeats.
    pub edges: Vec<DyadEdge>,
    pub reverse: u8,
    /// As a motif's text has them.
    pub arrows: Vec<String>,
    /// Its outgoing edges less its incoming ones.
    pub net_outgoing: i32,
    /// Whether an edge runs out; nothing if one has no direction.
    pub runs_out: Option<bool>,
}

impl Dyad {
    /// Whether `other` has every edge that this dyad asks for, and no edge beyond those.
    pub fn admits(&self, other: &Self) -> bool {
        self.edges.iter().all(|asked| other.edges.iter().any(|edge| asked.admits(edge)))
            && other.edges.iter().all(|edge| self.edges.iter().any(|asked| asked.admits(edge)))
    }
}

#[derive(Debug, Clone)]
pub(crate) struct VertexType {
    pub name: Name,
    /// What follows a vertex's name in a motif's text.
    pub suffix: String,
    pub hash: u64,
}

/// Weights are hashes of the text and not of the number, so that a canonical form which goes by
/// them is the same in every network.
#[derive(Debug, Clone)]
pub(crate) struct LabelTable {
    pub dyads: Vec<Dyad>,
    pub types: Vec<VertexType>,
    /// By dyad: a hash of its text, so that no canonical form depends on a label table's numbers.
    pub dyad_hashes: Box<[u64; MAX_DYADS + 1]>,
}

impl Default for LabelTable {
    fn default() -> Self {
        Self {
            dyads: vec![Dyad { runs_out: Some(false), ..Dyad::default() }],
            types: Vec::new(),
            dyad_hashes: Box::new([0; MAX_DYADS + 1]),
        }
    }
}

fn hash(text: &str) -> u64 {
    text.bytes().fold(1, |hash, byte| mix(hash ^ u64::from(byte))) | 1
}

impl LabelTable {
    #[inline]
    pub fn dyad(&self, number: u8) -> &Dyad {
        &self.dyads[usize::from(number)]
    }

    #[inline]
    pub fn reverse(&self, dyad: u8) -> u8 {
        self.dyad(dyad).reverse
    }

    #[inline]
    pub fn vertex_type(&self, number: u8) -> &VertexType {
        &self.types[usize::from(number)]
    }

    /// Whether there is one type and a dyad's number takes two bits, as in a directed network.
    pub fn fits_two_bits(&self) -> bool {
        self.types.len() == 1 && self.dyads.len() <= 4
    }

    /// The numbers of all dyads but [`NULL_DYAD`].
    pub fn dyad_numbers(&self) -> impl Iterator<Item = u8> + Clone + use<> {
        (1..self.dyads.len()).map(|number| number as u8)
    }

    /// The number of the dyad with these edges. A new one comes with its reverse.
    pub fn intern_dyad(
        &mut self,
        edges: impl IntoIterator<Item = DyadEdge>,
    ) -> Result<u8, TooManyDyads> {
        let edges = sorted(edges);
        if let Some(known) = self.dyads.iter().position(|dyad| dyad.edges == edges) {
            return Ok(known as u8);
        }
        let back = sorted(edges.iter().map(DyadEdge::reversed));
        let (number, reverse) = (self.dyads.len(), self.dyads.len() + usize::from(back != edges));
        if reverse > MAX_DYADS {
            return Err(TooManyDyads);
        }
        self.push_dyad(edges, reverse as u8);
        if reverse > number {
            self.push_dyad(back, number as u8);
        }
        Ok(number as u8)
    }

    fn push_dyad(&mut self, edges: Vec<DyadEdge>, reverse: u8) {
        let arrows = text::arrows(&edges);
        let running = |way| edges.iter().filter(|edge| edge.direction == way).count() as i32;
        let net_outgoing = running(Direction::Out) - running(Direction::In);
        let runs_out = (running(Direction::Unsaid) == 0).then(|| running(Direction::Out) > 0);
        self.dyad_hashes[self.dyads.len()] = hash(&arrows.join(","));
        self.dyads.push(Dyad { arrows, net_outgoing, runs_out, edges, reverse });
    }

    /// The number of a vertex type. No caller has more than 256.
    pub fn intern_type(&mut self, name: Name) -> u8 {
        let known = self.types.iter().position(|known| known.name == name);
        known.unwrap_or_else(|| {
            let suffix =
                name.as_ref().map_or_else(String::new, |name| format!(":{}", text::quoted(name)));
            self.types.push(VertexType { hash: hash(&suffix), suffix, name });
            self.types.len() - 1
        }) as u8
    }

    pub fn edges(&self) -> impl Iterator<Item = &DyadEdge> + Clone {
        self.dyads.iter().flat_map(|dyad| &dyad.edges)
    }

    /// What some dyad or type says.
    pub fn aspects(&self) -> Aspects {
        Aspects {
            directions: self.edges().any(|edge| edge.direction != Direction::Unsaid),
            edge_types: self.edges().any(|edge| edge.name.is_some()),
            vertex_types: self.types.iter().any(|known| known.name.is_some()),
        }
    }

    /// The dyads that are left when one edge of `dyad` is taken away; the last leaves [`NULL_DYAD`].
    pub fn lessened(&mut self, dyad: u8) -> Result<Vec<u8>, TooManyDyads> {
        let edges = self.dyad(dyad).edges.clone();
        let without = |gone| edges.iter().filter(move |&edge| edge != gone).cloned();
        edges.iter().map(|gone| self.intern_dyad(without(gone))).collect()
    }
}

fn sorted(edges: impl IntoIterator<Item = DyadEdge>) -> Vec<DyadEdge> {
    let mut sorted = Vec::new();
    for edge in edges {
        if let Err(place) = sorted.binary_search(&edge) {
            sorted.insert(place, edge);
        }
    }
    sorted
}
