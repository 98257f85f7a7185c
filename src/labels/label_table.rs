//! The table that gives each distinct dyad and vertex type a number of one byte.

use super::{Aspects, Direction, DyadEdge, Name, text};
use crate::numbers::random::mix;

/// The dyad of a pair that is not joined.
pub(crate) const NULL_DYAD: u8 = 0;
/// The most dyads in one table. A dyad and its reverse count as two, unless they are equal.
pub(crate) const MAX_DYADS: usize = 255;

/// The error of a table that would have more than [`MAX_DYADS`] dyads.
#[derive(Debug)]
pub(crate) struct TooManyDyads;

/// The edges of one pair of vertices, as seen from one of them.
#[derive(Debug, Clone, Default)]
pub(crate) struct Dyad {
    /// They are sorted and distinct.
    pub edges: Vec<DyadEdge>,
    /// The number of the same dyad as seen from the other vertex.
    pub reverse: u8,
    /// The edges as a motif's text writes them, such as `->` or `-[gap]-`.
    pub arrows: Vec<String>,
    /// The number of outgoing edges minus the number of incoming ones.
    pub net_outgoing: i32,
    /// Whether some edge is outgoing, or `None` if some edge has no direction.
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
    /// The text that follows a vertex's name in a motif, such as `:tf`.
    pub suffix: String,
    /// A hash of that text.
    pub hash: u64,
}

/// The distinct dyads and vertex types of a network or a motif.
///
/// Their numbers depend on the order in which they were met, but their hashes depend only on their
/// text. Canonical forms use the hashes, and so are the same in every network.
#[derive(Debug, Clone)]
pub(crate) struct LabelTable {
    pub dyads: Vec<Dyad>,
    pub types: Vec<VertexType>,
    /// A hash of each dyad's text. It is 0 for [`NULL_DYAD`].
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

/// The hash is odd, so that multiplying a colour by it loses no bits.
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

    /// Whether there is one vertex type and each dyad's number fits in two bits, as in a directed
    /// network.
    pub fn fits_two_bits(&self) -> bool {
        self.types.len() == 1 && self.dyads.len() <= 4
    }

    /// The numbers of all dyads but [`NULL_DYAD`].
    pub fn dyad_numbers(&self) -> impl Iterator<Item = u8> + Clone + use<> {
        (1..self.dyads.len()).map(|number| number as u8)
    }

    /// The number of the dyad with these edges. A new dyad is added together with its reverse.
    pub fn intern_dyad(
        &mut self,
        edges: impl IntoIterator<Item = DyadEdge>,
    ) -> Result<u8, TooManyDyads> {
        let edges = sorted(edges);
        if let Some(known) = self.dyads.iter().position(|dyad| dyad.edges == edges) {
            return Ok(known as u8);
        }
        let back = sorted(edges.iter().map(DyadEdge::reversed));
        let number = self.dyads.len();
        let reverse = self.dyads.len() + usize::from(back != edges);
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

    /// The number of a vertex type, which is added if it is new. The caller must keep to 256 types.
    pub fn intern_type(&mut self, name: Name) -> u8 {
        if let Some(known) = self.types.iter().position(|known| known.name == name) {
            return known as u8;
        }
        let suffix = match &name {
            Some(name) => format!(":{}", text::quoted(name)),
            None => String::new(),
        };
        self.types.push(VertexType { hash: hash(&suffix), suffix, name });
        (self.types.len() - 1) as u8
    }

    /// The edges of all dyads.
    pub fn edges(&self) -> impl Iterator<Item = &DyadEdge> + Clone {
        self.dyads.iter().flat_map(|dyad| &dyad.edges)
    }

    /// The aspects that at least one dyad or type specifies.
    pub fn aspects(&self) -> Aspects {
        Aspects {
            directions: self.edges().any(|edge| edge.direction != Direction::Unsaid),
            edge_types: self.edges().any(|edge| edge.name.is_some()),
            vertex_types: self.types.iter().any(|known| known.name.is_some()),
        }
    }

    /// For each edge of a dyad, the dyad that is left without it. Removing the only edge leaves
    /// [`NULL_DYAD`].
    pub fn with_one_edge_less(&mut self, dyad: u8) -> Result<Vec<u8>, TooManyDyads> {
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
