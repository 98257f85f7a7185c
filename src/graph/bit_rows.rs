//! A dense graph as an adjacency matrix of bits, and sets of its vertices as rows of bits.
//!
//! A set is a slice of words, in which vertex `v` is bit `v % 64` of word `v / 64`. Intersecting two
//! sets, or counting one, takes one pass over the words. That beats a neighbour list where a vertex
//! has more neighbours than a row has words.

use super::adjacency::Graph;

/// The words that one vector instruction takes.
const LANES: usize = if cfg!(target_arch = "wasm32") { 2 } else { 4 };

/// Compiles a function once more for each set of vector instructions that pays, and lets the
/// processor choose. What it calls must be inlined to gain. Wasm is always built with its vectors.
macro_rules! vectorised {
    ($function:item) => {
        #[cfg_attr(
            target_arch = "x86_64",
            rustversion::attr(
                since(1.89),
                multiversion::multiversion(targets(
                    "x86_64+avx512vl+avx512vpopcntdq+avx2+bmi1+popcnt",
                    "x86_64+avx2+bmi1+popcnt"
                ))
            )
        )]
        #[cfg_attr(not(target_arch = "x86_64"), inline(never))]
        $function
    };
}

pub(crate) use vectorised;

#[derive(Debug, Default)]
pub(crate) struct BitRows {
    /// The number of words in a row, and in any set of the vertices.
    pub words: usize,
    rows: Vec<u64>,
}

impl BitRows {
    /// A graph without edges, whose rows fill whole vectors, as [`Self::arcs_between`] needs.
    pub fn padded(vertices: usize) -> Self {
        let words = padded_words(vertices);
        Self { words, rows: vec![0; vertices * words] }
    }

    /// A graph's own edges, in padded rows.
    pub fn of_graph(graph: &Graph) -> Self {
        let mut rows = Self::padded(graph.len());
        for [a, b] in graph.edges() {
            rows.join(a as usize, b as usize);
        }
        rows
    }

    /// Makes it a graph of so many vertices and no edge, with rows as short as can be.
    pub fn clear(&mut self, vertices: usize) {
        self.words = vertices.div_ceil(64);
        self.rows.clear();
        self.rows.resize(vertices * self.words, 0);
    }

    /// Adds an edge that is not there yet.
    #[inline]
    pub fn join(&mut self, a: usize, b: usize) {
        flip(self.row_mut(a), b);
        flip(self.row_mut(b), a);
    }

    #[inline(always)]
    pub fn row(&self, vertex: usize) -> &[u64] {
        &self.rows[vertex * self.words..][..self.words]
    }

    #[inline]
    pub fn row_mut(&mut self, vertex: usize) -> &mut [u64] {
        &mut self.rows[vertex * self.words..][..self.words]
    }

    /// The number of a vertex's neighbours in a set.
    #[inline(always)]
    pub fn degree(&self, vertex: usize, set: &[u64]) -> u32 {
        self.row(vertex).iter().zip(set).map(|(row, set)| (row & set).count_ones()).sum()
    }

    /// The same for padded rows, a vector at a time.
    #[inline(always)]
    pub fn padded_degree(&self, vertex: u32, set: &[u64]) -> u64 {
        self.arcs_between(&[vertex], set)
    }

    /// The number of arcs from some vertices into a set. The rows must be padded.
    ///
    /// It goes through the set one vector at a time. So that vector stays in a register, and an
    /// empty one costs nothing, as most are where the set holds only hubs.
    #[inline(always)]
    pub fn arcs_between(&self, from: &[u32], to: &[u64]) -> u64 {
        let rows = self.rows.as_chunks::<LANES>().0;
        let vectors_in_a_row = self.words / LANES;
        let mut sums = [0; LANES];
        for (column, to) in to.as_chunks::<LANES>().0.iter().enumerate() {
            if *to == [0; LANES] {
                continue;
            }
            for &vertex in from {
                let row = &rows[vertex as usize * vectors_in_a_row + column];
                for lane in 0..LANES {
                    sums[lane] += u64::from((row[lane] & to[lane]).count_ones());
                }
            }
        }
        add_lanes(sums)
    }
}

#[inline(always)]
fn add_lanes(lanes: [u64; LANES]) -> u64 {
    let mut sum = 0;
    for lane in lanes {
        sum += lane;
    }
    sum
}

/// The number of words in a padded set of so many vertices.
pub(crate) fn padded_words(vertices: usize) -> usize {
    vertices.div_ceil(64 * LANES) * LANES
}

/// Writes the intersection of two padded sets, and returns its size.
#[inline(always)]
pub(crate) fn intersect(both: &mut [u64], a: &[u64], b: &[u64]) -> usize {
    let mut sizes = [0; LANES];
    let vectors = a.as_chunks::<LANES>().0.iter().zip(b.as_chunks::<LANES>().0);
    for (both, (a, b)) in both.as_chunks_mut::<LANES>().0.iter_mut().zip(vectors) {
        *both = std::array::from_fn(|lane| a[lane] & b[lane]);
        for lane in 0..LANES {
            sizes[lane] += u64::from(both[lane].count_ones());
        }
    }
    add_lanes(sizes) as usize
}

/// [`list`] may write this many entries past the members.
pub(crate) const LIST_SLACK: usize = 4;

/// The members of a set in rising order. `room` must hold them, and [`LIST_SLACK`] more.
#[inline(always)]
pub(crate) fn list<'a>(set: &[u64], room: &'a mut [u32]) -> &'a [u32] {
    let mut len = 0;
    for (word, &bits) in (0..).zip(set) {
        if bits == 0 {
            continue;
        }
        let end = len + bits.count_ones() as usize;
        let mut rest = bits;
        // Members are taken several at a time, whether or not so many are left. That spares most
        // of the branches that the processor could not predict.
        loop {
            for entry in &mut room[len..len + LIST_SLACK] {
                *entry = 64 * word + rest.trailing_zeros();
                rest &= rest.wrapping_sub(1);
            }
            if rest == 0 {
                break;
            }
            len += LIST_SLACK;
        }
        len = end;
    }
    &room[..len]
}

/// Adds a vertex to a set, or removes it if it is there.
#[inline]
pub(crate) fn flip(set: &mut [u64], vertex: usize) {
    set[vertex / 64] ^= 1 << (vertex % 64);
}

#[inline]
pub(crate) fn holds(set: &[u64], vertex: usize) -> bool {
    set[vertex / 64] >> (vertex % 64) & 1 == 1
}

/// The members of a set in rising order. `for_each` goes through them quicker than a loop does.
#[inline(always)]
pub(crate) fn places(set: &[u64]) -> impl Iterator<Item = usize> {
    set.iter().enumerate().flat_map(|(word, &bits)| {
        let rest = std::iter::successors(Some(bits), |bits| Some(bits & bits.wrapping_sub(1)));
        rest.take_while(|&bits| bits != 0)
            .map(move |bits| 64 * word + bits.trailing_zeros() as usize)
    })
}

vectorised! {
    /// Fills `degrees` with each member of a set and its number of neighbours there.
    pub(crate) fn degrees_within(rows: &BitRows, set: &[u64], degrees: &mut Vec<(usize, u32)>) {
        degrees.clear();
        places(set).for_each(|vertex| degrees.push((vertex, rows.degree(vertex, set))));
    }
}

vectorised! {
    /// Counts the triangles in a set, and leaves the set empty. `beside` is scratch space.
    pub(crate) fn triangles_within(rows: &BitRows, set: &mut [u64], beside: &mut Vec<u64>) -> u64 {
        let mut twice = 0;
        while let Some(first) = { places(set).next() } {
            flip(set, first);
            beside.clear();
            beside.extend(rows.row(first).iter().zip(&*set).map(|(row, set)| row & set));
            places(beside).for_each(|second| twice += u64::from(rows.degree(second, beside)));
        }
        twice / 2
    }
}

vectorised! {
    /// Counts the edges among some vertices. The rows must be padded, and `set` is scratch space
    /// that is empty before and after.
    pub(crate) fn edges_among(rows: &BitRows, vertices: &[u32], set: &mut [u64]) -> u64 {
        for &vertex in vertices {
            flip(set, vertex as usize);
        }
        let arcs = rows.arcs_between(vertices, set);
        set.fill(0);
        arcs / 2
    }
}
