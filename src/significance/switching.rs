//! A Markov chain that switches edges, and keeps each vertex's neighbours of each link and type.

use std::ops::Range;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;

use crate::anatomy::Anatomy;

/// After so many pairs of edges without a switch, a network is taken to have one somewhere.
const MAX_PAIRS_TRIED: usize = 20_000_000;

/// What two edges must share to be switched.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Sort {
    /// The [`colour`] of each end.
    pub colours: [u16; 2],
    /// The link from each end.
    pub links: [u8; 2],
}

impl Sort {
    pub fn has_like_ends(self) -> bool {
        self.colours[0] == self.colours[1]
    }

    /// Whether such an edge is the same from either end.
    pub fn is_symmetric(self) -> bool {
        self.has_like_ends() && self.links[0] == self.links[1]
    }
}

/// A joined pair, turned so that its sort is the lesser.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub ends: [u32; 2],
    pub sort: Sort,
}

/// A vertex's type and side, which random networks keep.
pub(super) fn colour(anatomy: &Anatomy, vertex: u32) -> u16 {
    let side = anatomy.sides.as_ref().map_or(0, |sides| sides[vertex as usize]);
    u16::from_be_bytes([side, anatomy.vertex_type(vertex)])
}

impl Edge {
    pub fn all(anatomy: &Anatomy) -> impl Iterator<Item = Self> {
        let link =
            |a, b| anatomy.kinds.as_ref().map_or(0, |kinds| kinds.link(&anatomy.graph, a, b));
        let from = move |a, b| {
            let colours = [colour(anatomy, a), colour(anatomy, b)];
            Self { ends: [a, b], sort: Sort { colours, links: [link(a, b), link(b, a)] } }
        };
        anatomy
            .graph
            .edges()
            .map(move |[a, b]| std::cmp::min_by_key(from(a, b), from(b, a), |edge| edge.sort))
    }
}

pub(super) struct Switcher {
    /// By sort.
    edges: Vec<Edge>,
    /// For each edge, the places of those of its sort.
    alike: Vec<Range<u32>>,
    present: FxHashSet<u64>,
}

fn key(a: u32, b: u32) -> u64 {
    u64::from(a.min(b)) << 32 | u64::from(a.max(b))
}

impl Switcher {
    pub fn new(mut edges: Vec<Edge>) -> Self {
        edges.sort_by_key(|edge| edge.sort);
        let mut alike = Vec::with_capacity(edges.len());
        for sort in edges.chunk_by(|a, b| a.sort == b.sort) {
            let start = alike.len() as u32;
            alike.resize(alike.len() + sort.len(), start..start + sort.len() as u32);
        }
        let mut present = FxHashSet::with_capacity_and_hasher(4 * edges.len(), Default::default());
        present.extend(edges.iter().map(|edge| key(edge.ends[0], edge.ends[1])));
        Self { edges, alike, present }
    }

    /// Whether a-b and c-d can become a-d and c-b without a loop or a pair that is joined already.
    #[inline]
    fn can_switch(&self, [a, b]: [u32; 2], [c, d]: [u32; 2]) -> bool {
        a != d && c != b && !self.present.contains(&key(a, d)) && !self.present.contains(&key(c, b))
    }

    /// The edge that closes a directed cycle with these two, which no switch could turn round.
    fn closing(&self, first: usize, second: usize) -> Option<usize> {
        let (Edge { ends: [a, b], sort }, [c, d]) = (self.edges[first], self.edges[second].ends);
        let may_close = b == c && !sort.is_symmetric() && self.present.contains(&key(d, a));
        let mut alike = self.alike[first].clone().map(|third| third as usize);
        may_close.then(|| alike.find(|&third| self.edges[third].ends == [d, a])).flatten()
    }

    /// A move that is rejected still counts as a step: only then is the chain symmetric, and its
    /// limit uniform.
    pub fn switch(mut self, attempts: u64, random: &mut ChaCha8Rng) -> Vec<Edge> {
        for _ in 0..attempts {
            let first = random.random_range(0..self.edges.len() as u32) as usize;
            let (Edge { ends: [a, b], sort }, alike) = (self.edges[first], &self.alike[first]);
            let end = random.random_range(0..2 * (alike.end - alike.start)) as usize;
            let (second, turned) =
                (alike.start as usize + end / 2, end % 2 * usize::from(sort.is_symmetric()));
            let (c, d) = (self.edges[second].ends[turned], self.edges[second].ends[1 - turned]);
            if self.can_switch([a, b], [c, d]) {
                self.present.remove(&key(a, b));
                self.present.remove(&key(c, d));
                self.present.extend([key(a, d), key(c, b)]);
                (self.edges[first].ends, self.edges[second].ends) = ([a, d], [c, b]);
            } else if let Some(third) = self.closing(first, second) {
                [first, second, third].iter().for_each(|&edge| self.edges[edge].ends.reverse());
            }
        }
        self.edges
    }

    /// Whether no move can be made.
    pub fn is_rigid(&self) -> bool {
        let firsts = 0..self.edges.len();
        let pairs = firsts.flat_map(|first| {
            self.alike[first].clone().map(move |second| (first, second as usize))
        });
        pairs.enumerate().all(|(tried, (first, second))| {
            let (Edge { ends, sort }, [c, d]) = (self.edges[first], self.edges[second].ends);
            tried < MAX_PAIRS_TRIED
                && !self.can_switch(ends, [c, d])
                && !(sort.is_symmetric() && self.can_switch(ends, [d, c]))
                && self.closing(first, second).is_none()
        })
    }
}
