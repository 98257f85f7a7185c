//! The measure of work by which jobs pause, share and foretell their time.
//!
//! One unit of effort is a look at one neighbour of one vertex: a nanosecond or a few. Jobs count
//! effort and not time, so that their pieces are the same on every machine.

/// Between two looks at the clock: a few hundred microseconds.
pub(super) const PER_STRIDE: u64 = 100_000;

/// What one grant of tickets should last: long beside a message, short beside a whole job.
pub(super) const PER_GRANT: u64 = 3_000_000;

/// Looking up the copies of one shape in another.
pub(crate) const SHAPE_LOOKUP: u64 = 4;

/// Setting up one column of a permanent, or one split that may yet be dropped.
pub(crate) const SMALL_SETUP: u64 = 100;

/// One product of two counts in a polynomial.
pub(crate) const POLYNOMIAL_TERM: u64 = 10;

/// Finding the symmetries of a motif or of a split.
pub(crate) const SYMMETRIES: u64 = 2000;
