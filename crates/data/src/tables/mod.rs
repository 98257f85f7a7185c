//! A hash table and sorts whose code is small, and is compiled only once.
//!
//! The library's maps and sorts are compiled anew for each type, at some kilobytes each. V8 takes a
//! millisecond to optimise a kilobyte, so on the way to a first answer compiling them takes longer than
//! running them.

mod numbering;
mod order;

pub use numbering::{Numbering, hash_of};
pub use order::{by_falling, by_merging, running_sums, sort};
