//! Small graphs with types and links.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::tiny::nonzero;
use super::{Relabelling, TINY, Tiny, members};
use crate::kinds::{APART, Kind, Palette};
use crate::tables::hash_of;

/// A graph of up to `N` vertices, in the numbers of some palette.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Form<const N: usize> {
    pub len: usize,
    pub types: [u8; N],
    /// From the row's vertex to the column's.
    pub links: [[u8; N]; N],
}

impl<const N: usize> Hash for Form<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(&self.types);
        state.write(self.links[..self.len].as_flattened());
    }
}

impl<const N: usize> Ord for Form<N> {
    #[inline(never)]
    fn cmp(&self, other: &Self) -> Ordering {
        let order = |a: &[u8], b: &[u8]| {
            let word = |bytes: &[u8; 8]| u64::from_be_bytes(*bytes);
            a.as_chunks().0.iter().map(word).cmp(b.as_chunks().0.iter().map(word))
        };
        (self.len.cmp(&other.len))
            .then_with(|| order(&self.types, &other.types))
            .then_with(|| order(self.links.as_flattened(), other.links.as_flattened()))
    }
}

impl<const N: usize> PartialOrd for Form<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const N: usize> Form<N> {
    pub const EMPTY: Self = Self { len: 0, types: [0; N], links: [[APART; N]; N] };

    #[inline]
    pub fn join(&mut self, from: usize, to: usize, link: u8, palette: &Palette) {
        (self.links[from][to], self.links[to][from]) = (link, palette.reverse(link));
    }

    /// The vertex `to` as seen from `from`.
    #[inline]
    pub fn kind(&self, from: usize, to: usize) -> Kind {
        Kind { link: self.links[from][to], vertex: self.types[to] }
    }

    #[inline]
    pub fn neighbours(&self, vertex: usize) -> u32 {
        let eights = self.links[vertex].as_chunks().0.iter().rev();
        eights.fold(0, |set, &links| set << 8 | u32::from(nonzero(u64::from_le_bytes(links))))
    }

    /// The joined pairs, the smaller number first.
    pub fn pairs(&self) -> impl Iterator<Item = [usize; 2]> + Clone {
        let later = |a| members(self.neighbours(a)).filter(move |&b| a < b).map(move |b| [a, b]);
        (0..self.len).flat_map(later)
    }

    /// Whether swapping the two is a symmetry.
    #[inline]
    pub fn twins(&self, a: usize, b: usize) -> bool {
        let alike =
            |other: usize| other == a || other == b || self.links[a][other] == self.links[b][other];
        self.types[a] == self.types[b]
            && self.links[a][b] == self.links[b][a]
            && (0..self.len).all(alike)
    }

    /// The graph on these vertices, in this order.
    #[inline]
    pub fn on<const M: usize>(&self, order: &[u8]) -> Form<M> {
        let mut form = Form { len: order.len(), ..Form::EMPTY };
        for ((row, kind), &old) in form.links.iter_mut().zip(&mut form.types).zip(order) {
            let links = &self.links[usize::from(old) % N];
            *kind = self.types[usize::from(old) % N];
            row.iter_mut().zip(order).for_each(|(link, &to)| *link = links[usize::from(to) % N]);
        }
        form
    }
}

/// A form of a census has a word for each row.
impl Form<TINY> {
    #[inline]
    pub fn plain(&self) -> Tiny {
        Tiny(std::array::from_fn(|vertex| nonzero(u64::from_le_bytes(self.links[vertex]))))
    }

    /// The graph on the first `len` vertices of an order.
    #[inline(never)]
    pub fn on_first(&self, len: usize, order: Relabelling) -> Self {
        let kept = u64::MAX >> (64 - 8 * len);
        let picked = |bytes| (order.pick(u64::from_le_bytes(bytes)) & kept).to_le_bytes();
        let row =
            |new| if new < len { picked(self.links[order.of(new) % TINY]) } else { [APART; TINY] };
        Self { len, types: picked(self.types), links: std::array::from_fn(row) }
    }

    #[inline]
    fn words(&self) -> impl Iterator<Item = u64> {
        self.links.iter().map(|&row| u64::from_le_bytes(row))
    }

    #[inline]
    pub fn quick_hash(&self) -> u64 {
        hash_of(u64::from_le_bytes(self.types), self.words()).wrapping_add(self.len as u64)
    }

    /// As `==`, which in wasm goes byte by byte.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        let types = u64::from_le_bytes(self.types) ^ u64::from_le_bytes(other.types);
        let differences = self.words().zip(other.words()).fold(types, |all, (a, b)| all | a ^ b);
        differences == 0 && self.len == other.len
    }
}

/// Between workers, as its types and then its rows.
impl<const N: usize> Serialize for Form<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows = [&self.types].into_iter().chain(&self.links[..self.len]);
        serializer.serialize_bytes(&Vec::from_iter(rows.flatten().copied()))
    }
}

impl<'de, const N: usize> Deserialize<'de> for Form<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match <&[u8]>::deserialize(deserializer)?.as_chunks() {
            ([types, rows @ ..], []) if rows.len() <= N => {
                let mut form = Self { len: rows.len(), types: *types, ..Self::EMPTY };
                form.links[..rows.len()].copy_from_slice(rows);
                Ok(form)
            }
            _ => Err(serde::de::Error::custom("the bytes are not those of a form")),
        }
    }
}
