//! A small graph with labels, as a matrix of dyads and a list of vertex types.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::tiny::nonzero;
use super::{MAX_TINY, Permutation, TinyGraph, members};
use crate::labels::{Label, LabelTable, NULL_DYAD};
use crate::tables::hash_of;

/// A graph of up to `N` vertices, whose types and dyads are numbers in some [`LabelTable`]. `N` is
/// a multiple of 8, and the entries beyond `len` are 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct DyadMatrix<const N: usize> {
    pub len: usize,
    pub types: [u8; N],
    /// The dyad from the row's vertex to the column's.
    pub dyads: [[u8; N]; N],
}

impl<const N: usize> Hash for DyadMatrix<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(&self.types);
        state.write(self.dyads[..self.len].as_flattened());
    }
}

impl<const N: usize> Ord for DyadMatrix<N> {
    #[inline(never)]
    fn cmp(&self, other: &Self) -> Ordering {
        let order = |a: &[u8], b: &[u8]| {
            let word = |bytes: &[u8; 8]| u64::from_be_bytes(*bytes);
            a.as_chunks().0.iter().map(word).cmp(b.as_chunks().0.iter().map(word))
        };
        (self.len.cmp(&other.len))
            .then_with(|| order(&self.types, &other.types))
            .then_with(|| order(self.dyads.as_flattened(), other.dyads.as_flattened()))
    }
}

impl<const N: usize> PartialOrd for DyadMatrix<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const N: usize> DyadMatrix<N> {
    pub const EMPTY: Self = Self { len: 0, types: [0; N], dyads: [[NULL_DYAD; N]; N] };

    /// Sets the dyad from one vertex to another, and its reverse.
    #[inline]
    pub fn join(&mut self, from: usize, to: usize, dyad: u8, label_table: &LabelTable) {
        self.dyads[from][to] = dyad;
        self.dyads[to][from] = label_table.reverse(dyad);
    }

    /// The label of the vertex `to` as seen from `from`.
    #[inline]
    pub fn label(&self, from: usize, to: usize) -> Label {
        Label { dyad: self.dyads[from][to], vertex_type: self.types[to] }
    }

    /// The neighbours of a vertex, as a bit mask.
    #[inline]
    pub fn neighbours(&self, vertex: usize) -> u32 {
        let eights = self.dyads[vertex].as_chunks().0.iter().rev();
        eights.fold(0, |set, &dyads| set << 8 | u32::from(nonzero(u64::from_le_bytes(dyads))))
    }

    /// The joined pairs, each with its smaller number first.
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> + Clone {
        let later = |a| members(self.neighbours(a)).filter(move |&b| a < b).map(move |b| [a, b]);
        (0..self.len).flat_map(later)
    }

    /// Whether swapping the two vertices is a symmetry.
    #[inline]
    pub fn twins(&self, a: usize, b: usize) -> bool {
        let alike =
            |other: usize| other == a || other == b || self.dyads[a][other] == self.dyads[b][other];
        self.types[a] == self.types[b]
            && self.dyads[a][b] == self.dyads[b][a]
            && (0..self.len).all(alike)
    }

    /// The subgraph whose vertex `i` is `order[i]`.
    #[inline]
    pub fn on<const M: usize>(&self, order: &[u8]) -> DyadMatrix<M> {
        let mut matrix = DyadMatrix { len: order.len(), ..DyadMatrix::EMPTY };
        for ((row, vertex_type), &old) in matrix.dyads.iter_mut().zip(&mut matrix.types).zip(order)
        {
            let dyads = &self.dyads[usize::from(old) % N];
            *vertex_type = self.types[usize::from(old) % N];
            for (dyad, &to) in row.iter_mut().zip(order) {
                *dyad = dyads[usize::from(to) % N];
            }
        }
        matrix
    }
}

/// In a graph of a census's size, each row is one machine word.
impl DyadMatrix<MAX_TINY> {
    /// The graph without its labels.
    #[inline]
    pub fn plain(&self) -> TinyGraph {
        TinyGraph(std::array::from_fn(|vertex| nonzero(u64::from_le_bytes(self.dyads[vertex]))))
    }

    /// The subgraph whose vertex `i` is `order.of(i)`, for each `i` below `len`.
    #[inline(never)]
    pub fn on_first(&self, len: usize, order: Permutation) -> Self {
        let kept = u64::MAX >> (64 - 8 * len);
        let picked = |bytes| (order.pick(u64::from_le_bytes(bytes)) & kept).to_le_bytes();
        let row = |new| {
            if new < len {
                picked(self.dyads[order.of(new) % MAX_TINY])
            } else {
                [NULL_DYAD; MAX_TINY]
            }
        };
        Self { len, types: picked(self.types), dyads: std::array::from_fn(row) }
    }

    #[inline]
    fn words(&self) -> impl Iterator<Item = u64> {
        self.dyads.iter().map(|&row| u64::from_le_bytes(row))
    }

    #[inline]
    pub fn quick_hash(&self) -> u64 {
        hash_of(u64::from_le_bytes(self.types), self.words()).wrapping_add(self.len as u64)
    }

    /// The same as `==`, but word by word. In wasm, `==` compares byte by byte.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        let types = u64::from_le_bytes(self.types) ^ u64::from_le_bytes(other.types);
        let differences = self.words().zip(other.words()).fold(types, |all, (a, b)| all | a ^ b);
        differences == 0 && self.len == other.len
    }
}

/// Workers send a matrix to each other as its types and then its rows.
impl<const N: usize> Serialize for DyadMatrix<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows = [&self.types].into_iter().chain(&self.dyads[..self.len]);
        serializer.serialize_bytes(&Vec::from_iter(rows.flatten().copied()))
    }
}

impl<'de, const N: usize> Deserialize<'de> for DyadMatrix<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match <&[u8]>::deserialize(deserializer)?.as_chunks() {
            ([types, rows @ ..], []) if rows.len() <= N => {
                let mut matrix = Self { len: rows.len(), types: *types, ..Self::EMPTY };
                matrix.dyads[..rows.len()].copy_from_slice(rows);
                Ok(matrix)
            }
            _ => Err(serde::de::Error::custom("the bytes are not those of a form")),
        }
    }
}
