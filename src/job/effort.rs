//! The measure of work by which jobs pause, share their work and estimate their time.
//!
//! One unit of effort is a look at one neighbour of one vertex: a nanosecond or a few. Jobs count
//! effort and not time, so that their pieces are the same on every machine. Most constants
//! here give the effort of one operation, in that unit.

/// The effort of one stride, between two looks at the clock. It takes a few hundred microseconds.
pub(crate) const PER_STRIDE: u64 = 100_000;

/// The effort that one grant of tickets should last: long beside a message, and short beside a job.
pub(super) const PER_GRANT: u64 = 3_000_000;

/// Looking up the copies of one shape in another.
pub(crate) const SHAPE_LOOKUP: u64 = 4;

/// Setting up one column of a permanent, or one split that may yet be dropped.
pub(crate) const SMALL_SETUP: u64 = 100;

/// One product of two counts in a polynomial.
pub(crate) const POLYNOMIAL_TERM: u64 = 10;

/// Finding the symmetries of a motif or of a split.
pub(crate) const SYMMETRIES: u64 = 2000;

/// Making one term of a typed equation canonical, and looking it up.
pub(crate) const TYPED_TERM: u64 = 40;

/// One attempt to switch two edges.
pub(crate) const SWITCH: u64 = 5;
/// One such attempt, with a count of the triangles that it changes.
pub(crate) const ANNEALED_SWITCH: u64 = 100;

/// Drawing one vertex in a dive of an estimate.
pub(crate) const DIVE_STEP: u64 = 40;
/// Finding the chance of one subset of the set that a dive drew.
pub(crate) const DIVE_SUBSET: u64 = 6;
/// The effort that an estimate may spend for each second that it is given. Most machines need half
/// of that time.
pub(crate) const DIVING_PER_SECOND: f64 = 2.5e8;

/// Finding the candidates of a later step of a search, before they are looked through.
pub(crate) const LOOK_AHEAD: u64 = 8;

/// Finding the neighbours of a search's last vertex but one, and the first that may follow it.
pub(crate) const VERTEX_OF_A_PAIR: u64 = 16;

/// Intersecting a row of bits over this many vertices with a set, and counting the result.
pub(crate) fn of_row(vertices: usize) -> u64 {
    2 + vertices as u64 / 256
}
/// Placing a vertex in a search on rows, besides the rows that this reads.
pub(crate) const PLACEMENT_ON_ROWS: u64 = 20;

/// Giving a last vertex or a leaf its share of a placement.
pub(crate) const CREDIT: u64 = 3;
/// A binary search among a hub's neighbours.
pub(crate) const LOOKUP: usize = 16;

/// Finding the neighbours of a candidate for a leaf, before each is looked at.
pub(crate) const LEAF_NEIGHBOURS: u64 = 3;

/// Sorting one candidate for a leaf into its component, besides two looks at each conflict.
pub(crate) const LEAF_CANDIDATE: u64 = 16;

/// A probe counts the leaves of one placement for at most this effort, and then extrapolates.
pub(crate) const LEAVES_IN_A_PROBE: u64 = 20_000;

/// Setting up a round of random probes, besides its passes over the arcs.
pub(crate) const ROUND_OF_PROBES: u64 = 1000;
/// A round of probes into a search ends early past this effort.
pub(crate) const MOST_IN_A_ROUND: u64 = 4_000_000;
/// The effort that the probes into a search get at the start.
pub(crate) const FIRST_SEARCH_PROBES: u64 = 250_000;
/// The effort that the probes into a listing get at the start.
pub(crate) const FIRST_LISTING_PROBES: u64 = 400_000;
/// After that, the probes get one unit for each this many of the work itself.
pub(crate) const WORK_PER_PROBING: u64 = 60;

/// The operations of the listing of leafless sets.
pub(crate) mod listing {
    /// Putting a near node into the set of its mask.
    pub const SORTED_BY_MASK: u64 = 3;
    /// Counting the edges between two such sets, besides the rows that this reads.
    pub const PAIR_OF_MASKS: u64 = 10;
    /// Adding a node to the set and removing it again.
    pub const JOIN: u64 = 8;
    /// Marking and unmarking one of that node's neighbours.
    pub const JOIN_PER_NEIGHBOUR: u64 = 2;
    /// Multiplying out one decoration of a leafless set, and adding it to its unknown.
    pub const DECORATION: u64 = 3;
    /// Looking up the class of a base.
    pub const BASE: u64 = 24;
    /// Sorting one node that is close to a base into its histogram.
    pub const BASE_PER_CLOSE_NODE: u64 = 3;
    /// Taking one mask of a histogram, as a single last vertex or as the first of a pair.
    pub const MASK: u64 = 6;
    /// Fetching the members' degrees, for the single last vertices.
    pub const DEGREES: u64 = 10;
    /// Finding a node's neighbours, before each is looked at.
    pub const NEIGHBOUR_LIST: u64 = 8;
    /// Completing a base with further twins of its last node.
    pub const MORE_TWINS: u64 = 30;
    /// Looking up a typed set, or one of its decorations, and adding to it.
    pub const TYPED_SET: u64 = 10;
    /// Crediting one column of one node.
    pub const CREDIT: u64 = 2;
    /// Crediting an edge between two last vertices to both of them.
    pub const CREDITED_EDGE: u64 = 5;
}
