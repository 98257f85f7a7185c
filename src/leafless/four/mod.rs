//! The census of size 4 by formulas, where there is one type and up to three dyads, as in a
//! directed network.
//!
//! A *code* has two bits for the dyad of each pair of four vertices. The copies of each code, induced
//! or not, are counted edge by edge. The induced ones follow by inclusion and exclusion.

mod copies;
mod induce;

pub(crate) use copies::{CodeCopies, FourFormulas};

const CODES: usize = 1 << 12;

/// The place of a pair in a code, which has the dyad from `a` to the later vertex `b`.
#[inline(always)]
const fn shift(a: usize, b: usize) -> usize {
    b * (b - 1) + 2 * a
}
