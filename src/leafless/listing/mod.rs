//! Counts the connected induced subgraphs that have no leaf, up to the size `k` of a census.
//!
//! A set grows one vertex at a time until it is a *base*, with two vertices less than `k`. The last
//! two are then counted by how they are joined to the base, and never placed. So the time grows
//! with the number of bases, which depends on the density of the core and not on hubs or trees.
//!
//! ```text
//!     c       With k = 5, a base has three members. Every leafless set holds a, the first vertex
//!    / \      of highest degree, since the rest peels away without it.
//!   a---b
//!   |   |     a          needs neighbours: try b, then c, then d
//!   d---e     a b        b has the fewest left to choose from: try c, then e
//!             a b c      is leafless: the TRIANGLE. d has the mask {a} and e has {b}, and the
//!                        edge between them completes the HOUSE.
//!             a b e      c is barred. The mask {a, e} of d gives both a and e their second
//!                        neighbour, which completes the SQUARE.
//!             a c, a d   b is barred, so nothing is found twice.
//! ```
//!
//! | word | meaning |
//! |---|---|
//! | node | Twins of the 2-core, taken as one. Most nodes are a single vertex. |
//! | member | A vertex of the growing set. It is *short* while it has under two neighbours there. |
//! | mask | The members that an outside node is joined to, as bits. |
//! | near, close | Joined to at least one member; to at least two. |
//! | barred | In the set, or tried in an earlier branch. |
//! | class | An isomorphism class of small graphs, by its number in the catalogue. |
//! | signature | In a typed network, the dyads from the members to an outside node, and its type. |
//! | weight | How many sets of vertices a set of nodes stands for. |
//!
//! [`Lister`] walks the branches that the growing set offers, and passes each leafless set and each
//! base to a [`Recorder`]. A census uses [`SumRecorder`], or [`TypedRecorder`] in a typed network.
//! Roles use [`RoleRecorder`].

mod class_cache;
mod columns;
mod completions;
mod edge_rows;
mod forecast;
mod growing_set;
mod lister;
mod mask_counts;
mod quotient;
mod recorder;
mod roles;
mod shortcuts;
mod sums;

mod typed;

pub(crate) use lister::Lister;
pub(crate) use quotient::TwinQuotient;
use recorder::Recorder;
pub(crate) use roles::RoleRecorder;
pub(crate) use sums::SumRecorder;
pub(crate) use typed::TypedRecorder;

use crate::job::effort::listing as effort;
