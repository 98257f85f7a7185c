//! The measure of work by which jobs pause, share and foretell their time.
//!
//! One unit of effort is a look at one neighbour of one vertex: a nanosecond or a few. Jobs count
//! effort and not time, so that their pieces are the same on every machine.

/// Between two looks at the clock: a few hundred microseconds.
pub(crate) const PER_STRIDE: u64 = 100_000;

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

/// One term of a typed equation is made canonical and looked up.
pub(crate) const TYPED_TERM: u64 = 40;

/// One attempt to switch two edges; and the same with a count of the triangles that it changes.
pub(crate) const SWITCH: u64 = 5;
pub(crate) const ANNEALED_SWITCH: u64 = 100;

/// One vertex of an estimate's dive is drawn; one subset of a drawn set gets its chance.
pub(crate) const DIVE_STEP: u64 = 40;
pub(crate) const DIVE_SUBSET: u64 = 6;
/// What an estimate may spend for each second that it is given. Most machines need half of that time.
pub(crate) const DIVING_PER_SECOND: f64 = 2.5e8;

/// The pool of a later step is found, before it is looked through.
pub(crate) const LOOK_AHEAD: u64 = 8;

/// The neighbours of a vertex before last are found, and the first that may follow it.
pub(crate) const VERTEX_OF_A_PAIR: u64 = 16;

/// A last vertex or a leaf gets its share of a placement.
pub(crate) const CREDIT: u64 = 3;
/// A binary search among a hub's neighbours.
pub(crate) const LOOKUP: usize = 16;

/// The neighbours of a candidate for a leaf are found, before each is looked at.
pub(crate) const LEAF_NEIGHBOURS: u64 = 3;

/// One candidate for a leaf is sorted into its component, besides two looks at each conflict.
pub(crate) const LEAF_CANDIDATE: u64 = 16;

/// A dive counts the leaves of one placement for so long, and then guesses.
pub(crate) const LEAVES_IN_A_PROBE: u64 = 20_000;

/// A round of dives is set up, besides its passes over the arcs.
pub(crate) const ROUND_OF_PROBES: u64 = 1000;
/// A round of dives into a search ends early past this.
pub(crate) const MOST_IN_A_ROUND: u64 = 4_000_000;
/// Dives into a search get this much at the start.
pub(crate) const FIRST_SEARCH_PROBES: u64 = 250_000;
/// Dives into a listing get this much at the start.
pub(crate) const FIRST_LISTING_PROBES: u64 = 400_000;
/// After that, so much work earns them one more.
pub(crate) const WORK_PER_PROBING: u64 = 60;

/// The acts of the listing of leafless sets.
pub(crate) mod listing {
    /// A node joins the set and leaves it again, besides marking and unmarking each neighbour.
    pub const JOIN: u64 = 8;
    pub const JOIN_PER_NEIGHBOUR: u64 = 2;
    /// One decoration of a leafless set is multiplied out and added to its unknown.
    pub const DECORATION: u64 = 3;
    /// A base's class is looked up, and its close nodes are sorted into a histogram.
    pub const BASE: u64 = 24;
    pub const BASE_PER_CLOSE_NODE: u64 = 3;
    /// One mask of a histogram is taken, as a single last vertex or as the first of a pair.
    pub const MASK: u64 = 6;
    /// The members' degrees are fetched, for the single last vertices.
    pub const DEGREES: u64 = 10;
    /// A node's neighbours are found, before each is looked at.
    pub const NEIGHBOUR_LIST: u64 = 8;
    /// A base is completed with further twins of its last node.
    pub const MORE_TWINS: u64 = 30;
    /// A typed set, or one of its decorations, is looked up and added to.
    pub const TYPED_SET: u64 = 10;
    /// One column of one node is credited.
    pub const CREDIT: u64 = 2;
    /// An edge between two last vertices is credited to both.
    pub const CREDITED_EDGE: u64 = 5;
}
