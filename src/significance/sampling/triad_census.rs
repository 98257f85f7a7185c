//! The census of size 3 for networks in which each vertex has the same numbers of neighbours of
//! each dyad and type.
//!
//! Such networks all have the same paths of two edges, so only their triangles are counted. Each is
//! found at its vertex of least degree, which takes O(m^1.5) time for m edges.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::edges::Edge;
use crate::equations::{CensusClasses, ClassCounts, MotifClass};
use crate::labels::NULL_DYAD;
use crate::motif::DyadMatrix;
use crate::tables::{Numbering, running_sums, sort};

/// Three vertices a, b and c: their types, and the dyads a-b, a-c and b-c.
pub(super) type Triple = [[u8; 3]; 2];

/// Numbers the isomorphism classes of triples as they are met.
pub(crate) struct TriadClasses {
    census_classes: CensusClasses,
    /// Numbers the triples that have been met, and `of_triples` has each one's class.
    triples: Numbering,
    of_triples: Vec<u32>,
    /// Numbers the classes, and `all` has them in that order.
    numbers: Numbering,
    all: Vec<MotifClass>,
    /// For each class of triangles, the classes of the three paths that it contains.
    paths_within: Vec<Option<[u32; 3]>>,
}

impl TriadClasses {
    /// Takes the classes of size 3.
    pub fn new(census_classes: CensusClasses) -> Self {
        Self {
            census_classes,
            triples: Numbering::default(),
            of_triples: Vec::new(),
            numbers: Numbering::default(),
            all: Vec::new(),
            paths_within: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn number(&mut self, triple @ [[a, b, c], [ab, ac, bc]]: Triple) -> usize {
        let known = self.triples.number_inline(0, u64::from_le_bytes([a, b, c, ab, ac, bc, 0, 0]));
        self.of_triples.get(known as usize).copied().unwrap_or_else(|| self.add_triple(triple))
            as usize
    }

    #[inline(never)]
    fn add_triple(&mut self, triple: Triple) -> u32 {
        let number = self.identify(triple);
        self.of_triples.push(number);
        number
    }

    fn identify(&mut self, [types, dyads]: Triple) -> u32 {
        let mut form = DyadMatrix { len: 3, ..DyadMatrix::EMPTY };
        form.types[..3].copy_from_slice(&types);
        for (pair, dyad) in [[0, 1], [0, 2], [1, 2]].into_iter().zip(dyads) {
            self.census_classes.join(&mut form, pair, Some(dyad));
        }
        let class = self.census_classes.class_of(&form).expect("two of its pairs are joined");
        let number =
            self.numbers.number_long(FxBuildHasher.hash_one(&class), |it| self.all[it] == class);
        if (number as usize) < self.all.len() {
            return number;
        }
        self.all.push(class);
        self.paths_within.push(None);
        self.paths_within[number as usize] = (!dyads.contains(&NULL_DYAD)).then(|| {
            [0, 1, 2].map(|side| {
                let mut dyads = dyads;
                dyads[side] = NULL_DYAD;
                self.identify([types, dyads])
            })
        });
        number
    }
}

/// Returns an item of a list, which grows to hold it.
#[inline(always)]
pub(super) fn entry<T: Default + Clone>(list: &mut Vec<T>, place: usize) -> &mut T {
    if place >= list.len() {
        list.resize(place + 1, T::default());
    }
    &mut list[place]
}

pub(crate) struct TriadCounter {
    classes: TriadClasses,
    /// For each class, the paths of two edges, whether or not a third edge closes them.
    paths: Vec<u64>,
    types: Vec<u8>,
    degrees: Vec<u32>,
}

impl TriadCounter {
    pub fn new(census_classes: CensusClasses, vertices: usize, pairs: &[Edge]) -> Self {
        let (mut classes, mut paths) = (TriadClasses::new(census_classes), Vec::new());
        let (mut types, mut degrees) = (vec![0; vertices], vec![0; vertices]);
        let mut ends = Vec::with_capacity(2 * pairs.len());
        for (Edge { ends: vertices, class }, side) in pairs.iter().flat_map(|it| [(it, 0), (it, 1)])
        {
            let vertex = vertices[side] as usize;
            types[vertex] = class.types()[side];
            degrees[vertex] += 1;
            let label = u16::from_le_bytes([class.dyads[side], class.types()[1 - side]]);
            ends.push((vertex as u64) << 16 | u64::from(label));
        }
        // Sorting groups each vertex's neighbours by dyad and type. Every two of them make a path.
        sort(&mut ends, u64::lt);
        for around in ends.chunk_by(|a, b| a >> 16 == b >> 16) {
            let (own, groups) =
                (types[(around[0] >> 16) as usize], Vec::from_iter(around.chunk_by(u64::eq)));
            for (at, first) in groups.iter().enumerate() {
                for second in &groups[at..] {
                    let ([ab, b, ..], [ac, c, ..]) =
                        (first[0].to_le_bytes(), second[0].to_le_bytes());
                    let (m, n) = (first.len() as u64, second.len() as u64);
                    *entry(&mut paths, classes.number([[own, b, c], [ab, ac, NULL_DYAD]])) +=
                        if first[0] == second[0] { n * (n - 1) / 2 } else { m * n };
                }
            }
        }
        Self { classes, paths, types, degrees }
    }

    /// Counts the induced triads in the network with these joined pairs.
    pub fn count(&mut self, pairs: &[Edge]) -> ClassCounts {
        let (starts, later) = self.later_neighbours(pairs);
        let (mut counts, mut dyads) = (self.paths.clone(), vec![NULL_DYAD; self.types.len()]);
        for (vertex, span) in starts.windows(2).enumerate() {
            if span[1] - span[0] > 1 {
                self.add_triangles(vertex, (&starts, &later), &mut dyads, &mut counts);
            }
        }
        counts.resize(self.classes.paths_within.len(), 0);
        for (class, paths_within) in self.classes.paths_within.iter().enumerate() {
            // A path inside a triangle is not induced.
            for &path in paths_within.iter().flatten() {
                counts[path as usize] -= counts[class];
            }
        }
        let all = self.classes.all.iter().zip(counts);
        all.filter(|&(_, count)| count > 0).map(|(it, count)| (it.clone(), count.into())).collect()
    }

    /// Returns each vertex's neighbours of greater degree, with the dyads to them, as offsets and
    /// one list. No vertex has more than O(√m) of them.
    #[inline(never)]
    fn later_neighbours(&self, pairs: &[Edge]) -> (Vec<u32>, Vec<(u32, u8)>) {
        let rank = |vertex: u32| u64::from(self.degrees[vertex as usize]) << 32 | u64::from(vertex);
        let earlier = |edge: &Edge| usize::from(rank(edge.ends[1]) < rank(edge.ends[0]));
        let (mut starts, mut later) =
            (vec![0; self.types.len() + 1], vec![(0, NULL_DYAD); pairs.len()]);
        for edge in pairs {
            starts[edge.ends[earlier(edge)] as usize] += 1;
        }
        running_sums(&mut starts);
        for edge in pairs {
            let side = earlier(edge);
            let start = &mut starts[edge.ends[side] as usize];
            *start -= 1;
            later[*start as usize] = (edge.ends[1 - side], edge.class.dyads[side]);
        }
        (starts, later)
    }

    /// Counts the triangles whose vertex of least degree is `a`. `dyads` is scratch space, which is
    /// left empty.
    #[inline(never)]
    fn add_triangles(
        &mut self,
        a: usize,
        (starts, later): (&[u32], &[(u32, u8)]),
        dyads: &mut [u8],
        counts: &mut Vec<u64>,
    ) {
        let after = |vertex: usize| &later[starts[vertex] as usize..starts[vertex + 1] as usize];
        for &(b, dyad) in after(a) {
            dyads[b as usize] = dyad;
        }
        for &(b, ab) in after(a) {
            for &(c, bc) in after(b as usize) {
                let ac = dyads[c as usize];
                if ac != NULL_DYAD {
                    let types = [self.types[a], self.types[b as usize], self.types[c as usize]];
                    *entry(counts, self.classes.number([types, [ab, ac, bc]])) += 1;
                }
            }
        }
        for &(b, _) in after(a) {
            dyads[b as usize] = NULL_DYAD;
        }
    }
}
