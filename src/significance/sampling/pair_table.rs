//! A table with a number for each pair of vertices, in the quickest of three forms that fits into
//! memory.

use rustc_hash::FxHashMap;

/// Up to this many vertices, a word for each pair stays in the cache.
const FEW_VERTICES: usize = 400;
/// A word or a bit for each pair is used while that takes no more bytes for each edge than this.
const MAX_BYTES_PER_EDGE: usize = 1024;
const MAX_BYTES: usize = 32 << 20;

/// What the table holds for a vertex with itself, so that a loop looks like a joined pair.
pub(super) const LOOP: u32 = 2;

/// A pair holds a number above [`LOOP`], or 0 if it is not joined.
pub(super) trait PairTable {
    /// Whether [`Self::get`] returns the number that was set. Otherwise it returns 1 for any.
    #[inline(always)]
    fn has_numbers(&self) -> bool {
        true
    }

    fn get(&self, pair: [u32; 2]) -> u32;

    fn set(&mut self, pair: [u32; 2], number: u32);

    #[inline(always)]
    fn clear(&mut self, pair: [u32; 2]) {
        self.set(pair, 0);
    }
}

/// A word for each pair.
pub(super) struct WordMatrix {
    width: u32,
    words: Box<[u32]>,
}

impl PairTable for WordMatrix {
    #[inline(always)]
    fn get(&self, [a, b]: [u32; 2]) -> u32 {
        self.words[(a * self.width + b) as usize]
    }

    #[inline(always)]
    fn set(&mut self, [a, b]: [u32; 2], number: u32) {
        self.words[(a * self.width + b) as usize] = number;
    }
}

/// A bit for each pair.
pub(super) struct PairBits {
    width: u32,
    words: Box<[u32]>,
}

impl PairTable for PairBits {
    #[inline(always)]
    fn has_numbers(&self) -> bool {
        false
    }

    #[inline(always)]
    fn get(&self, [a, b]: [u32; 2]) -> u32 {
        let bit = a * self.width + b;
        self.words[bit as usize / 32] >> (bit % 32) & 1
    }

    #[inline(always)]
    fn set(&mut self, [a, b]: [u32; 2], _: u32) {
        let bit = a * self.width + b;
        self.words[bit as usize / 32] |= 1 << (bit % 32);
    }

    #[inline(always)]
    fn clear(&mut self, [a, b]: [u32; 2]) {
        let bit = a * self.width + b;
        self.words[bit as usize / 32] &= !(1 << (bit % 32));
    }
}

/// A hash map of the joined pairs.
pub(super) struct Hashed(FxHashMap<u64, u32>);

impl PairTable for Hashed {
    #[inline]
    fn get(&self, [a, b]: [u32; 2]) -> u32 {
        let known = self.0.get(&(u64::from(a) << 32 | u64::from(b)));
        known.copied().unwrap_or(if a == b { LOOP } else { 0 })
    }

    #[inline]
    fn set(&mut self, [a, b]: [u32; 2], number: u32) {
        self.0.insert(u64::from(a) << 32 | u64::from(b), number);
    }

    #[inline]
    fn clear(&mut self, [a, b]: [u32; 2]) {
        self.0.remove(&(u64::from(a) << 32 | u64::from(b)));
    }
}

pub(super) enum AnyPairTable {
    Words(WordMatrix),
    Bits(PairBits),
    Hashed(Hashed),
}

/// Evaluates an expression with whichever table it is, so that a loop is compiled for each.
macro_rules! with_table {
    ($any:expr, $table:ident => $work:expr) => {
        match $any {
            AnyPairTable::Words($table) => $work,
            AnyPairTable::Bits($table) => $work,
            AnyPairTable::Hashed($table) => $work,
        }
    };
}

pub(super) use with_table;

impl AnyPairTable {
    pub fn new(vertices: usize, edges: usize, needs_numbers: bool) -> Self {
        let (pairs, width) = (vertices.saturating_mul(vertices), vertices as u32);
        let room = edges.saturating_mul(MAX_BYTES_PER_EDGE).min(MAX_BYTES);
        let mut any = if vertices <= FEW_VERTICES || needs_numbers && pairs <= room / 4 {
            Self::Words(WordMatrix { width, words: vec![0; pairs].into() })
        } else if !needs_numbers && pairs / 8 <= room {
            Self::Bits(PairBits { width, words: vec![0; pairs.div_ceil(32)].into() })
        } else {
            let map = FxHashMap::with_capacity_and_hasher(3 * edges, Default::default());
            return Self::Hashed(Hashed(map));
        };
        for vertex in 0..width {
            any.set([vertex; 2], LOOP);
        }
        any
    }
}

impl PairTable for AnyPairTable {
    fn has_numbers(&self) -> bool {
        with_table!(self, table => table.has_numbers())
    }

    #[inline]
    fn get(&self, pair: [u32; 2]) -> u32 {
        with_table!(self, table => table.get(pair))
    }

    #[inline]
    fn set(&mut self, pair: [u32; 2], number: u32) {
        with_table!(self, table => table.set(pair, number));
    }

    #[inline]
    fn clear(&mut self, pair: [u32; 2]) {
        with_table!(self, table => table.clear(pair));
    }
}
