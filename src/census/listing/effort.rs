//! What each act of the listing costs, in looks at one neighbour of one vertex.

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
/// A round of dives is set up, besides two passes over the arcs.
pub const ROUND_OF_DIVES: u64 = 1000;
/// Dives get this much at the start.
pub const FIRST_DIVES: u64 = 1_500_000;
/// After that, so much work earns them one more.
pub const WORK_PER_DIVING: u64 = 60;
