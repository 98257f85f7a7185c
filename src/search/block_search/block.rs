//! The blocks that the search finds: sets of instances that are counted and not listed.

use std::cell::Cell;

use crate::labels::RankedGraph;
use crate::motif::Items;
use crate::numbers::Count;
use crate::search::backtrack::{Backtracker, PairShares};
use crate::search::leaves::LeafCandidate;
use crate::search::order::SearchOrder;
use crate::trees::Shape;

/// How much a block must tell about the vertices that are not placed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BlockDetail {
    /// Only the number of instances is needed.
    Number,
    /// Each vertex, or each edge, is needed with the number of its instances.
    Shares(Items),
    /// The number is needed, and the vertices of the few blocks that the caller [opens](TailBlock).
    VerticesOnRequest,
    /// The vertices are needed in enough detail to list the instances.
    Vertices,
}

/// A set of instances.
pub(crate) enum Block<'a> {
    /// The instances in the 1-shell whose topmost vertex is `top`, and in which the motif is rooted
    /// as `shape`.
    Shell {
        top: u32,
        shape: Shape,
        instances: Count,
    },
    Placed(Placement<'a>),
}

/// The instances that extend one placement in the 2-core. Vertices are numbered as in `ranked`.
pub(crate) struct Placement<'a> {
    pub ranked: &'a RankedGraph,
    pub order: &'a SearchOrder,
    /// The image of each step that is placed.
    pub image: &'a [u32],
    /// The candidates of the first step that is not placed. That is the last step, unless the order
    /// ends in pairs.
    pub batch: &'a [u32],
    /// The shares of those pairs, if the detail is [`BlockDetail::Shares`].
    pub pairs: &'a PairShares,
    /// The vertices that the order's groups of leaves choose from.
    pub candidates: &'a [LeafCandidate],
    /// Set if the rest is a tail. There is then no batch, and there are no `candidates`.
    pub tail: Option<TailBlock<'a>>,
    pub instances: Count,
}

/// The last vertices of a placement, where they were counted on rows or beside a hub.
#[derive(Clone, Copy)]
pub(crate) struct TailBlock<'a> {
    /// Its `rows` or its `hub_tail` have the shares.
    pub search: &'a Backtracker,
    /// If the caller sets this, the same instances follow as the blocks that lists would give.
    pub is_opened: &'a Cell<bool>,
}

impl Placement<'_> {
    /// The roots, by their numbers in the network, with the shapes that hang there.
    pub fn hanging(&self) -> impl Iterator<Item = (u32, Shape)> {
        let steps = self
            .image
            .iter()
            .zip(&self.order.steps)
            .filter(|(_, step)| step.hanging != Shape::LEAF);
        steps.map(|(&vertex, step)| (self.ranked.original[vertex as usize], step.hanging))
    }
}
