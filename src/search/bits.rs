//! The adjacency matrix of a small, dense graph as rows of bits, for counting cliques and
//! independent sets. A set of its vertices is a slice of words too.

#[derive(Default)]
pub(super) struct BitRows {
    /// The number of words in a row, and in any set of the vertices.
    pub words: usize,
    rows: Vec<u64>,
}

impl BitRows {
    /// Resets it to a graph with this many vertices and no edge.
    pub fn clear(&mut self, vertices: usize) {
        self.words = vertices.div_ceil(64);
        self.rows.clear();
        self.rows.resize(vertices * self.words, 0);
    }

    /// Adds an edge, which must not be there yet.
    #[inline]
    pub fn join(&mut self, a: usize, b: usize) {
        flip(&mut self.rows[a * self.words..], b);
        flip(&mut self.rows[b * self.words..], a);
    }

    #[inline]
    pub fn row(&self, vertex: usize) -> &[u64] {
        &self.rows[vertex * self.words..][..self.words]
    }

    /// The number of a vertex's neighbours in a set.
    #[inline]
    pub fn degree(&self, vertex: usize, set: &[u64]) -> u32 {
        self.row(vertex).iter().zip(set).map(|(row, set)| (row & set).count_ones()).sum()
    }

    /// Fills `degrees` with each member of a set and its number of neighbours there.
    #[inline(never)]
    pub fn degrees(&self, set: &[u64], degrees: &mut Vec<(usize, u32)>) {
        degrees.clear();
        places(set).for_each(|place| degrees.push((place, self.degree(place, set))));
    }

    /// Counts the triangles in a set, and leaves the set empty. `beside` is scratch space.
    #[inline(never)]
    pub fn triangles(&self, set: &mut [u64], beside: &mut Vec<u64>) -> u64 {
        let mut twice = 0;
        while let Some(first) = { places(set).next() } {
            flip(set, first);
            beside.clear();
            beside.extend(self.row(first).iter().zip(&*set).map(|(row, set)| row & set));
            places(beside).for_each(|second| twice += u64::from(self.degree(second, beside)));
        }
        twice / 2
    }
}

#[inline]
pub(super) fn flip(set: &mut [u64], place: usize) {
    set[place / 64] ^= 1 << (place % 64);
}

#[inline]
pub(super) fn holds(set: &[u64], place: usize) -> bool {
    set[place / 64] >> (place % 64) & 1 == 1
}

/// The members of a set, in rising order.
#[inline]
pub(super) fn places(set: &[u64]) -> impl Iterator<Item = usize> {
    set.iter().enumerate().flat_map(|(word, &bits)| {
        let rest = std::iter::successors(Some(bits), |bits| Some(bits & bits.wrapping_sub(1)));
        rest.take_while(|&bits| bits != 0)
            .map(move |bits| 64 * word + bits.trailing_zeros() as usize)
    })
}
