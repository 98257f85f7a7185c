//! Links and vertex types, each stored once under a number.

use super::{Aspects, Direction, Name, Tie, text};
use crate::numbers::random::mix;

/// The link of a pair that is not joined.
pub(crate) const APART: u8 = 0;
/// A link and its reverse count as two, unless they are equal.
pub(crate) const MAX_LINKS: usize = 255;

/// There are more than [`MAX_LINKS`] links.
#[derive(Debug)]
pub(crate) struct TooManyLinks;

#[derive(Debug, Clone, Default)]
pub(crate) struct Link {
    /// Sorted, without repeats.
    pub ties: Vec<Tie>,
    pub reverse: u8,
    /// As a motif's text has them.
    pub arrows: Vec<String>,
    /// Its outgoing edges less its incoming ones.
    pub lean: i32,
    /// Whether an edge runs out; nothing if one has no direction.
    pub runs_out: Option<bool>,
}

impl Link {
    /// Whether `other` has every edge that this link asks for, and no edge beyond those.
    pub fn admits(&self, other: &Self) -> bool {
        self.ties.iter().all(|asked| other.ties.iter().any(|tie| asked.admits(tie)))
            && other.ties.iter().all(|tie| self.ties.iter().any(|asked| asked.admits(tie)))
    }
}

#[derive(Debug, Clone)]
pub(crate) struct VertexType {
    pub name: Name,
    /// What follows a vertex's name in a motif's text.
    pub suffix: String,
    pub weight: u64,
}

/// Weights are hashes of the text and not of the number, so that a canonical form which goes by
/// them is the same in every network.
#[derive(Debug, Clone)]
pub(crate) struct Palette {
    pub links: Vec<Link>,
    pub types: Vec<VertexType>,
    /// By link: a hash of its text, so that no canonical form depends on a palette's numbers.
    pub link_weights: Box<[u64; MAX_LINKS + 1]>,
}

impl Default for Palette {
    fn default() -> Self {
        Self {
            links: vec![Link { runs_out: Some(false), ..Link::default() }],
            types: Vec::new(),
            link_weights: Box::new([0; MAX_LINKS + 1]),
        }
    }
}

fn weight(text: &str) -> u64 {
    text.bytes().fold(1, |hash, byte| mix(hash ^ u64::from(byte))) | 1
}

impl Palette {
    #[inline]
    pub fn link(&self, number: u8) -> &Link {
        &self.links[usize::from(number)]
    }

    #[inline]
    pub fn reverse(&self, link: u8) -> u8 {
        self.link(link).reverse
    }

    #[inline]
    pub fn vertex_type(&self, number: u8) -> &VertexType {
        &self.types[usize::from(number)]
    }

    /// Whether there is one type and a link's number takes two bits, as in a directed network.
    pub fn fits_two_bits(&self) -> bool {
        self.types.len() == 1 && self.links.len() <= 4
    }

    /// The numbers of all links but [`APART`].
    pub fn link_numbers(&self) -> impl Iterator<Item = u8> + Clone + use<> {
        (1..self.links.len()).map(|number| number as u8)
    }

    /// The number of the link with these edges. A new one comes with its reverse.
    pub fn intern_link(&mut self, ties: impl IntoIterator<Item = Tie>) -> Result<u8, TooManyLinks> {
        let ties = sorted(ties);
        if let Some(known) = self.links.iter().position(|link| link.ties == ties) {
            return Ok(known as u8);
        }
        let back = sorted(ties.iter().map(Tie::reversed));
        let (number, reverse) = (self.links.len(), self.links.len() + usize::from(back != ties));
        if reverse > MAX_LINKS {
            return Err(TooManyLinks);
        }
        self.push_link(ties, reverse as u8);
        if reverse > number {
            self.push_link(back, number as u8);
        }
        Ok(number as u8)
    }

    fn push_link(&mut self, ties: Vec<Tie>, reverse: u8) {
        let arrows = text::arrows(&ties);
        let running = |way| ties.iter().filter(|tie| tie.direction == way).count() as i32;
        let lean = running(Direction::Out) - running(Direction::In);
        let runs_out = (running(Direction::Unsaid) == 0).then(|| running(Direction::Out) > 0);
        self.link_weights[self.links.len()] = weight(&arrows.join(","));
        self.links.push(Link { arrows, lean, runs_out, ties, reverse });
    }

    /// The number of a vertex type. No caller has more than 256.
    pub fn intern_type(&mut self, name: Name) -> u8 {
        let known = self.types.iter().position(|known| known.name == name);
        known.unwrap_or_else(|| {
            let suffix =
                name.as_ref().map_or_else(String::new, |name| format!(":{}", text::quoted(name)));
            self.types.push(VertexType { weight: weight(&suffix), suffix, name });
            self.types.len() - 1
        }) as u8
    }

    pub fn ties(&self) -> impl Iterator<Item = &Tie> + Clone {
        self.links.iter().flat_map(|link| &link.ties)
    }

    /// What some link or type says.
    pub fn aspects(&self) -> Aspects {
        Aspects {
            directions: self.ties().any(|tie| tie.direction != Direction::Unsaid),
            edge_types: self.ties().any(|tie| tie.name.is_some()),
            vertex_types: self.types.iter().any(|known| known.name.is_some()),
        }
    }

    /// The links that are left when one edge of `link` is taken away; the last leaves [`APART`].
    pub fn lessened(&mut self, link: u8) -> Result<Vec<u8>, TooManyLinks> {
        let ties = self.link(link).ties.clone();
        let without = |gone| ties.iter().filter(move |&tie| tie != gone).cloned();
        ties.iter().map(|gone| self.intern_link(without(gone))).collect()
    }
}

fn sorted(ties: impl IntoIterator<Item = Tie>) -> Vec<Tie> {
    let mut sorted = Vec::new();
    for tie in ties {
        if let Err(place) = sorted.binary_search(&tie) {
            sorted.insert(place, tie);
        }
    }
    sorted
}
