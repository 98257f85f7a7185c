//! Exact arithmetic, and seeded random numbers.

mod count;
mod polynomial;
pub(crate) mod random;
mod ring;

pub use count::Count;
pub(crate) use polynomial::{Polynomial, Terms};
pub(crate) use ring::Ring;
