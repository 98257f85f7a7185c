//! Keeps the sums of a typed listing in plain arrays, where the signatures are so few that they
//! need no hash table.
//!
//! That is so with one vertex type and up to three dyads, as in a directed network, up to size 5.
//! There is a row for each class with one vertex less than the census's size. Without the rows, the
//! directed censuses of size 5 in `docs/benchmarks.md` take a quarter to a third longer.

use crate::labels::LabelTable;
use crate::numbers::Ring;

/// The number of a dyad fits in two bits, and so does that of a tree with one edge.
const DYAD_BITS: usize = 2;
const MOST_VERTICES: usize = 4;
const SIGNATURES: usize = 1 << (DYAD_BITS * MOST_VERTICES);

pub(super) struct Row<R> {
    pub class: u32,
    /// The sets with one more vertex, by its packed signature.
    lasts: [R; SIGNATURES],
    /// The sums of the decorations with one edge, by the decorated vertex and then by the tree.
    pub decorated: [[R; 1 << DYAD_BITS]; MOST_VERTICES],
}

impl<R: Ring> Row<R> {
    /// Adds sets that consist of this class and one more vertex with this signature.
    #[inline(always)]
    pub fn add_last(&mut self, signature: u64, sets: R) {
        // The product packs the two low bits of each of four bytes into the top byte.
        self.lasts[((signature as u32).wrapping_mul(0x0104_1040) >> 24) as usize].add(sets);
    }

    /// Each signature that has sets, with their number.
    pub fn lasts(&self) -> impl Iterator<Item = (u64, R)> {
        let signature = |place: u64| (place | place << 6 | place << 12 | place << 18) & 0x0303_0303;
        let met = (0..).zip(&self.lasts).filter(|&(_, &sets)| sets != R::ZERO);
        met.map(move |(place, &sets)| (signature(place), sets))
    }
}

pub(super) struct Rows<R> {
    pub all: Vec<Row<R>>,
    /// For each class, its place in `all` plus 1, or 0 if it has no row.
    places: Vec<usize>,
}

impl<R: Ring> Rows<R> {
    /// Returns `None` if the signatures are too many for rows.
    pub fn new(label_table: &LabelTable, k: usize) -> Option<Self> {
        let fits = label_table.fits_two_bits() && k - 1 <= MOST_VERTICES;
        fits.then_some(Self { all: Vec::new(), places: Vec::new() })
    }

    #[inline]
    pub fn of(&mut self, class: u32) -> &mut Row<R> {
        let place = self.places.get(class as usize).and_then(|place| place.checked_sub(1));
        let place = place.unwrap_or_else(|| self.add(class));
        &mut self.all[place]
    }

    #[inline(never)]
    fn add(&mut self, class: u32) -> usize {
        self.all.push(Row {
            class,
            lasts: [R::ZERO; SIGNATURES],
            decorated: [[R::ZERO; 1 << DYAD_BITS]; MOST_VERTICES],
        });
        self.places.resize(self.places.len().max(class as usize + 1), 0);
        self.places[class as usize] = self.all.len();
        self.all.len() - 1
    }
}
