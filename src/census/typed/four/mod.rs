//! The census of size 4 by formulas, where there is one type and up to three links, as in a
//! directed network.
//!
//! A *code* has two bits for the link of each pair of four vertices. The copies of each code, induced
//! or not, are counted edge by edge. The induced ones follow by inclusion and exclusion.

mod copies;
mod induce;

pub(super) use copies::{Copies, Counter};

use crate::anatomy::Anatomy;
use crate::kinds::Kinds;

const CODES: usize = 1 << 12;

/// In a denser core the cliques of four take most of the time, and the listing knows their twins.
const MOST_CORENESS: u32 = 64;

/// The place of a pair in a code, which has the link from `a` to the later vertex `b`.
#[inline(always)]
const fn shift(a: usize, b: usize) -> usize {
    b * (b - 1) + 2 * a
}

/// Whether the formulas serve a network whose counts fit 64 bits.
pub(super) fn serve(anatomy: &Anatomy, kinds: &Kinds) -> bool {
    let densest = anatomy.cores.order.last().map(|&last| anatomy.cores.coreness[last as usize]);
    kinds.palette.fits_two_bits() && densest.is_none_or(|densest| densest <= MOST_CORENESS)
}
