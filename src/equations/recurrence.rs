//! The peeling recurrence, which removes one leaf from a decorated graph.
//!
//! W(F, d) is the sum, over the induced embeddings of a connected graph F, of the ways to walk the
//! trees d from the images of its vertices. Let F have a leaf u that is joined to v, and let R be F
//! without u. Embed R, step from v's image to any neighbour, and walk u's tree from there. The step
//! either gives an embedding of F, or ends inside R's image, or ends at a new vertex that is joined
//! to more of R's image than v's. So:
//!
//! ```text
//! W(F, d) = W(R, d with u's tree hung under v's)                          all steps
//!         - sum over x next to v in R of W(R, d with u's tree joined to x's)   steps into R
//!         - sum over larger sets M that hold v of W(R with u joined to M, d)   denser graphs
//! ```
//!
//! Each term has fewer vertices or more edges than F, so the recurrence ends at single vertices and
//! at leafless graphs. An equation on n vertices has about 2^(n - 2) terms.
//!
//! The [plain](super::plain) and the [marked](super::marked) equations take their terms from here.
//! The [typed](super::typed) ones cannot list the denser graphs, which are too many, and so run the
//! same recurrence backwards from the graphs that occur.

use super::decorations::Decoration;
use super::rooted::{LONE_VERTEX, RootedTrees};
use crate::motif::{TinyGraph, members};

/// A decorated graph F whose last vertex is the leaf u.
#[derive(Clone, Copy)]
pub(crate) struct Recurrence {
    /// The graph R.
    pub rest: TinyGraph,
    /// The number of u, which is also the size of R.
    pub leaf: usize,
    /// The vertex v.
    pub at: usize,
    pub decoration: Decoration,
}

impl Recurrence {
    /// The decoration of R alone.
    pub fn without_leaf(&self) -> Decoration {
        let mut decoration = self.decoration;
        decoration[self.leaf] = LONE_VERTEX;
        decoration
    }

    /// The decoration of R that counts all steps from v's image.
    pub fn all_steps(&self) -> Decoration {
        let mut decoration = self.without_leaf();
        decoration[self.at] =
            RootedTrees::get().hung(decoration[self.at], self.decoration[self.leaf]);
        decoration
    }

    /// Each neighbour x of v in R, with the decoration of R that counts the steps to x's image.
    pub fn steps_into_rest(&self) -> impl Iterator<Item = (usize, Decoration)> {
        members(self.rest.0[self.at].into()).map(|x| {
            let mut decoration = self.without_leaf();
            decoration[x] = RootedTrees::get().joined(decoration[x], self.decoration[self.leaf]);
            (x, decoration)
        })
    }

    /// Each set M of R's vertices that holds v and at least one more, as a bit mask.
    pub fn denser_neighbourhoods(&self) -> impl Iterator<Item = usize> {
        // `others` runs over the nonempty sets of the other vertices, and v's bit is put between.
        let (at, lower) = (self.at, (1 << self.at) - 1);
        (1..1 << (self.leaf - 1))
            .map(move |others| (others & !lower) << 1 | 1 << at | others & lower)
    }
}
