//! The graphs that the formulas count, and the step from all their copies to the induced ones.

use std::num::Wrapping;

use crate::equations::decorations::Decoration;
use crate::equations::rooted::{EDGE, LONE_VERTEX};
use crate::motif::{Catalogue, MAX_TINY, Permutation, TinyGraph};

/// A count in wrapping arithmetic. Corrections can make one worker's count negative, and only the
/// sum over all workers is a true count.
pub(super) type Number = Wrapping<u64>;

/// Stands for "no vertex". No permutation of five vertices moves it.
pub(super) const NONE: usize = MAX_TINY - 1;

pub(super) const CLIQUE: &str = "01 02 03 12 13 23";
/// Its spine, the edge in both triangles, is 01.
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

/// A graph's edges, its marked vertex, and the vertex whose degree is summed over the copies.
/// Either vertex may be [`NONE`].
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

/// A [`WrittenPattern`] in the numbering of its class in the catalogue.
pub(super) struct Pattern {
    pub size: usize,
    pub class: usize,
    pub marked: usize,
    pub decoration: Decoration,
    /// A bit for each pair of vertices that a symmetry takes the marked and the decorated vertex
    /// to.
    images: u64,
}

impl Pattern {
    fn new(&(edges, marked, decorated): &WrittenPattern) -> Self {
        let (graph, size) = TinyGraph::of_edges(edges);
        let (class, permutation) = Catalogue::identify(graph, size);
        let mut images = 0;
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

    /// The number of symmetries that fix both of those vertices.
    fn symmetries(&self) -> u32 {
        Catalogue::of(self.size).symmetries[self.class] / self.images.count_ones()
    }
}

fn image(map: Permutation, marked: usize, decorated: usize) -> u64 {
    1 << (MAX_TINY * map.of(marked) + map.of(decorated))
}

pub(super) struct Patterns {
    pub all: Vec<Pattern>,
    /// Each entry is a pattern, a denser pattern, and the number of copies of the first in the
    /// second.
    held: Vec<(usize, usize, u64)>,
}

impl Patterns {
    /// Every pattern that results from adding edges to one of `written` must be written too, and
    /// earlier.
    pub fn new(written: &[WrittenPattern]) -> Self {
        let all = Vec::from_iter(written.iter().map(Pattern::new));
        let mut held = Vec::new();
        for (own, &(edges, marked, decorated)) in written.iter().enumerate() {
            let (graph, size) = TinyGraph::of_edges(edges);
            let mut ways = vec![0; own];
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

    /// Turns each pattern's number of copies into its number of induced copies, from the densest
    /// down.
    #[inline(never)]
    pub fn induce(&self, copies: &mut [Number]) {
        for &(own, denser, times) in &self.held {
            copies[own] -= copies[denser] * Wrapping(times);
        }
    }
}
