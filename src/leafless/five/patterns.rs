//! The graphs that the formulas count, and the way from all their copies to the induced ones.

use std::num::Wrapping;

use crate::equations::decorations::Decoration;
use crate::equations::rooted::{EDGE, LONE_VERTEX};
use crate::motif::{Catalogue, MAX_TINY, Permutation, TinyGraph};

/// Corrections make the copies of one worker negative at times; only the sum over all is a count.
pub(super) type Number = Wrapping<u64>;

/// Stands for no vertex. No relabelling of five vertices moves it.
pub(super) const NONE: usize = MAX_TINY - 1;

pub(super) const CLIQUE: &str = "01 02 03 12 13 23";
/// Its spine is 01.
pub(super) const DIAMOND: &str = "01 02 03 12 13";
pub(super) const SQUARE: &str = "01 12 23 30";
pub(super) const FIVE_CLIQUE: &str = "01 02 12 03 13 23 04 14 24 34";
/// Two cliques of four that share a triangle.
pub(super) const DOUBLE_CLIQUE: &str = "01 02 12 03 13 23 04 14 24";
/// A clique of four with a triangle on one edge.
pub(super) const EARED_CLIQUE: &str = "01 02 12 03 13 23 04 14";
pub(super) const WHEEL: &str = "01 12 23 30 04 14 24 34";
/// A path of four vertices, all joined to a fifth.
pub(super) const GEM: &str = "01 12 23 04 14 24 34";
/// A diamond whose tips have a further common neighbour.
pub(super) const EARED_DIAMOND: &str = "02 03 04 12 13 14 23";
/// Three triangles on one edge.
pub(super) const BOOK: &str = "02 03 04 12 13 14 01";
/// Two vertices with three common neighbours.
pub(super) const BICLIQUE: &str = "02 03 04 12 13 14";
pub(super) const BOWTIE: &str = "01 12 20 03 34 40";
pub(super) const HOUSE: &str = "01 12 23 30 04 14";
pub(super) const PENTAGON: &str = "01 12 23 34 40";

/// A graph's edges, its marked vertex, and its vertex whose degree is summed.
pub(super) type WrittenPattern = (&'static str, usize, usize);

#[inline]
pub(super) fn pairs(of: u64) -> u64 {
    of * of.saturating_sub(1) / 2
}

#[inline]
pub(super) fn triples(of: u64) -> u64 {
    pairs(of) * of.saturating_sub(2) / 3
}

pub(super) fn triangle_class() -> usize {
    Catalogue::of(3).grown(Catalogue::of(2).grown(0, 0b1), 0b11)
}

/// One of them, in the numbering of its class.
pub(super) struct Pattern {
    pub size: usize,
    pub class: usize,
    pub marked: usize,
    pub decoration: Decoration,
    /// A bit for each pair of places that symmetries give its two vertices.
    images: u64,
}

impl Pattern {
    fn new(&(edges, marked, decorated): &WrittenPattern) -> Self {
        let (graph, size) = TinyGraph::of_edges(edges);
        let ((class, permutation), mut images) = (Catalogue::identify(graph, size), 0);
        graph.isomorphisms(Catalogue::of(size).graphs[class], size, &mut |map| {
            images |= image(map, marked, decorated);
            true
        });
        let mut decoration = [LONE_VERTEX; MAX_TINY];
        if decorated != NONE {
            decoration[permutation.of(decorated)] = EDGE;
        }
        Self { size, class, marked: permutation.of(marked), decoration, images }
    }

    fn symmetries(&self) -> u32 {
        Catalogue::of(self.size).symmetries[self.class] / self.images.count_ones()
    }
}

fn image(map: Permutation, marked: usize, decorated: usize) -> u64 {
    1 << (MAX_TINY * map.of(marked) + map.of(decorated))
}

pub(super) struct Patterns {
    pub all: Vec<Pattern>,
    /// A pattern, a denser one, and how many copies of the first that holds.
    held: Vec<(usize, usize, u64)>,
}

impl Patterns {
    /// With any pattern, all the denser ones must be written, and before it.
    pub fn new(written: &[WrittenPattern]) -> Self {
        let (all, mut held) = (Vec::from_iter(written.iter().map(Pattern::new)), Vec::new());
        for (own, &(edges, marked, decorated)) in written.iter().enumerate() {
            let ((graph, size), mut ways) = (TinyGraph::of_edges(edges), vec![0; own]);
            for &denser in &graph.with_any_more_edges(size)[1..] {
                let (class, map) = Catalogue::identify(denser, size);
                let image = image(map, marked, decorated);
                let is_it =
                    |it: &Pattern| (it.size, it.class) == (size, class) && it.images & image != 0;
                ways[all.iter().position(is_it).expect("every denser pattern is written")] += 1;
            }
            for (denser, ways) in ways.into_iter().enumerate().filter(|&(_, ways)| ways > 0) {
                held.push((
                    own,
                    denser,
                    (ways * all[denser].symmetries() / all[own].symmetries()).into(),
                ));
            }
        }
        Self { all, held }
    }

    /// Leaves only the induced copies of each pattern.
    #[inline(never)]
    pub fn induce(&self, copies: &mut [Number]) {
        for &(own, denser, times) in &self.held {
            copies[own] -= copies[denser] * Wrapping(times);
        }
    }
}
