//! Graphs of up to 8 vertices, and permutations of their vertices, each in one machine word. Most
//! operations take a few instructions, since they treat all eight bytes at once.

use super::members;

/// The most vertices of a [`TinyGraph`], and so of a motif in a census.
pub(crate) const MAX_TINY: usize = 8;

/// The set of each vertex's neighbours, in one byte. The caller must know the number of vertices.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) struct TinyGraph(pub [u8; MAX_TINY]);

/// A renumbering of up to 8 vertices, as the image of each.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Permutation(pub [u8; MAX_TINY]);

impl Permutation {
    pub const IDENTITY: Self = Self([0, 1, 2, 3, 4, 5, 6, 7]);

    #[inline]
    pub fn of(self, vertex: usize) -> usize {
        self.0[vertex].into()
    }

    #[inline]
    pub fn of_set(self, set: usize) -> usize {
        members(set as u32).fold(0, |image, vertex| image | 1 << self.0[vertex % MAX_TINY])
    }

    /// The image of each of the 64 sets of the first six vertices.
    pub fn of_all_sets(self) -> [u8; 64] {
        let mut images = [0; 64];
        for vertex in 0..6 {
            let (without, with) = images.split_at_mut(1 << vertex);
            for (with, without) in with.iter_mut().zip(without) {
                *with = *without | 1 << self.0[vertex];
            }
        }
        images
    }

    /// This permutation followed by `next`.
    #[inline]
    pub fn then(self, next: Self) -> Self {
        Self(self.pick(u64::from_le_bytes(next.0)).to_le_bytes())
    }

    /// Permutes the bytes of a word: byte `i` of the result is byte `self.of(i)` of `bytes`.
    #[inline(always)]
    pub fn pick(self, bytes: u64) -> u64 {
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        {
            use std::arch::wasm32::{u8x16_swizzle, u64x2_extract_lane, u64x2_splat};
            let numbers = u64x2_splat(u64::from_le_bytes(self.0));
            u64x2_extract_lane::<0>(u8x16_swizzle(u64x2_splat(bytes), numbers))
        }
        #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
        (0..MAX_TINY)
            .fold(0, |picked, at| picked | (bytes >> (8 * (self.0[at] % 8)) & 0xff) << (8 * at))
    }

    /// The list of all vertices in their order, except that `vertex` is moved to the end.
    #[inline]
    pub fn with_last(vertex: usize) -> Self {
        let all = u64::from_le_bytes(Self::IDENTITY.0);
        let lower = (1 << (8 * vertex)) - 1;
        Self((all & lower | all >> 8 & !lower | (vertex as u64) << 56).to_le_bytes())
    }

    pub fn inverse(self) -> Self {
        let mut inverse = [0; MAX_TINY];
        for vertex in 0..MAX_TINY {
            inverse[self.of(vertex)] = vertex as u8;
        }
        Self(inverse)
    }
}

/// The lowest bit of each byte.
pub(super) const LANES: u64 = 0x0101_0101_0101_0101;

/// A mask in which bit `i` is set if byte `i` is not zero.
#[inline(always)]
pub(super) fn nonzero(bytes: u64) -> u8 {
    // The sum sets the top bit of each byte that has a lower bit set, and the product gathers those
    // flags.
    let lower = LANES * 0x7f;
    let flags = (((bytes & lower) + lower) | bytes) >> 7 & LANES;
    (flags.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
}

impl TinyGraph {
    /// The graph with a further vertex, numbered `vertex`, joined to `neighbours`.
    #[inline]
    pub fn with_vertex(self, vertex: usize, neighbours: usize) -> Self {
        // Byte i keeps only bit i of the neighbours. The sum carries that bit to the top of its
        // byte, which gives the new column.
        let own_bits = (neighbours as u64 * LANES) & 0x8040_2010_0804_0201;
        let column = (own_bits + 0x7f * LANES) >> 7 & LANES;
        let mut rows = (u64::from_le_bytes(self.0) | column << vertex).to_le_bytes();
        rows[vertex] = neighbours as u8;
        Self(rows)
    }

    /// The graph of edges written as `01 12`, and its number of vertices.
    pub fn of_edges(edges: &str) -> (Self, usize) {
        let ends = |edge: &str| [0, 1].map(|end| usize::from(edge.as_bytes()[end] - b'0'));
        let graph = edges.split(' ').map(ends).fold(Self::default(), Self::with_edge);
        (graph, graph.0.iter().filter(|&&row| row != 0).count())
    }

    pub fn with_edge(mut self, [a, b]: [usize; 2]) -> Self {
        self.0[a] |= 1 << b;
        self.0[b] |= 1 << a;
        self
    }

    /// Every graph on the same `len` vertices that includes these edges. This graph comes first.
    pub fn with_any_more_edges(self, len: usize) -> Vec<Self> {
        let pairs = (0..len).flat_map(|a| (0..a).map(move |b| [a, b]));
        let mut graphs = vec![self];
        for pair in pairs.filter(|&[a, b]| !self.adjacent(a, b)) {
            for graph in 0..graphs.len() {
                graphs.push(graphs[graph].with_edge(pair));
            }
        }
        graphs
    }

    /// The graph without a vertex. The vertices after it are numbered one lower.
    pub fn without_vertex(self, vertex: usize) -> Self {
        let rows = u64::from_le_bytes(self.0);
        let lower = (1 << (8 * vertex)) - 1;
        let rows = rows & lower | rows >> 8 & !lower;
        let lower = LANES * ((1 << vertex) - 1);
        Self((rows & lower | rows >> 1 & !lower & !(LANES << 7)).to_le_bytes())
    }

    #[inline]
    pub fn without_edges_of(self, vertex: usize) -> Self {
        Self((u64::from_le_bytes(self.0) & !(LANES << vertex | 0xff << (8 * vertex))).to_le_bytes())
    }

    /// The set of the vertices that have exactly one neighbour.
    #[inline]
    pub fn leaves(self) -> u32 {
        let (mut once, mut twice) = (0, 0);
        for row in self.0 {
            (once, twice) = (once | row, twice | once & row);
        }
        (once & !twice).into()
    }

    /// The set of the vertex's neighbours that have lower numbers.
    #[inline]
    pub fn earlier(self, vertex: usize) -> usize {
        usize::from(self.0[vertex]) & ((1 << vertex) - 1)
    }

    pub fn degree(self, vertex: usize) -> u32 {
        self.0[vertex].count_ones()
    }

    pub fn edge_count(self) -> u32 {
        u64::from_le_bytes(self.0).count_ones() / 2
    }

    pub fn adjacent(self, a: usize, b: usize) -> bool {
        self.0[a] >> b & 1 == 1
    }

    pub fn is_connected(self, len: usize) -> bool {
        let (mut reached, mut expanded) = (1u8, 0u8);
        while let Some(vertex) = members((reached & !expanded).into()).next() {
            expanded |= 1 << vertex;
            reached |= self.0[vertex];
        }
        reached.count_ones() as usize == len
    }

    /// The largest coreness of a vertex.
    pub fn degeneracy(self) -> u32 {
        let (mut left, mut k) = (u8::MAX, 0);
        while left != 0 {
            let peeled = (0..MAX_TINY).fold(0, |peeled, vertex| {
                peeled | u8::from((self.0[vertex] & left).count_ones() <= k) << vertex
            });
            k += u32::from(peeled & left == 0);
            left &= !peeled;
        }
        k
    }

    /// A colour for each vertex that every isomorphism keeps: a weighted sum over its neighbours'
    /// degrees.
    #[inline]
    fn colours(self) -> [u8; MAX_TINY] {
        // Each sum stays within its byte, so all eight vertices are added at once.
        const BY_DEGREE: [u64; MAX_TINY] = [0, 1, 7, 12, 21, 29, 34, 36];
        let rows = u64::from_le_bytes(self.0);
        let received = (0..MAX_TINY).map(|other| {
            (rows >> other & LANES) * BY_DEGREE[self.degree(other) as usize % MAX_TINY]
        });
        received.sum::<u64>().to_le_bytes()
    }

    /// For each vertex, the lowest vertex of its orbit.
    pub fn orbit_representatives(self, len: usize) -> [u8; MAX_TINY] {
        let mut lowest = Permutation::IDENTITY.0;
        self.isomorphisms(self, len, &mut |symmetry| {
            for (lowest, image) in lowest.iter_mut().zip(symmetry.0) {
                *lowest = image.min(*lowest);
            }
            true
        });
        lowest
    }

    /// Calls `visit` with each isomorphism onto `target`, until it returns `false`.
    pub fn isomorphisms(
        self,
        target: Self,
        len: usize,
        visit: &mut dyn FnMut(Permutation) -> bool,
    ) {
        let own = self.colours();
        let theirs = target.colours();
        let mut search = IsomorphismSearch { source: self, target, len, images: [0; MAX_TINY] };
        for (images, colour) in search.images[..len].iter_mut().zip(own) {
            let unlike = nonzero(u64::from_le_bytes(theirs) ^ (LANES * u64::from(colour)));
            *images = u32::from(!unlike) & ((1 << len) - 1);
        }
        search.extend(Permutation::IDENTITY, 0, 0, visit);
    }
}

/// A backtracking search for the isomorphisms from one graph to another.
struct IsomorphismSearch {
    source: TinyGraph,
    target: TinyGraph,
    len: usize,
    /// For each vertex of the source, the set of the target's vertices with the same colour.
    images: [u32; MAX_TINY],
}

impl IsomorphismSearch {
    /// Maps `vertex` and all later ones in every way, where `used` has the images so far. Returns
    /// `false` once `visit` has.
    fn extend(
        &self,
        mut map: Permutation,
        vertex: usize,
        used: u32,
        visit: &mut dyn FnMut(Permutation) -> bool,
    ) -> bool {
        if vertex == self.len {
            return visit(map);
        }
        let earlier = map.of_set(self.source.earlier(vertex));
        for image in members(self.images[vertex] & !used) {
            map.0[vertex] = image as u8;
            let keeps_edges = u32::from(self.target.0[image]) & used == earlier as u32;
            if keeps_edges && !self.extend(map, vertex + 1, used | 1 << image, visit) {
                return false;
            }
        }
        true
    }
}
