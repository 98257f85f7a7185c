//! What a sweep meets: sets of instances that are counted and not listed.

use crate::labels::RankedGraph;
use crate::numbers::Count;
use crate::search::backtrack::PairShares;
use crate::search::leaves::LeafCandidate;
use crate::search::order::SearchOrder;
use crate::trees::Shape;

/// What a block must show of the vertices that are not placed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BlockDetail {
    Number,
    /// Each with the number of its instances.
    Shares,
    /// Enough to list the instances.
    Vertices,
}

/// A set of instances.
pub(crate) enum Block<'a> {
    /// The copies of the whole motif, rooted as `shape`, whose topmost vertex is `top`.
    Shell {
        top: u32,
        shape: Shape,
        instances: Count,
    },
    Placed(Placement<'a>),
}

/// The instances that extend one placement of an order. Vertices are numbered as in `ranked`.
pub(crate) struct Placement<'a> {
    pub ranked: &'a RankedGraph,
    pub order: &'a SearchOrder,
    pub image: &'a [u32],
    /// The images of the first step that is not placed, which is the last unless the order ends in pairs.
    pub batch: &'a [u32],
    /// Those pairs, where the sweep shows [`BlockDetail::Shares`].
    pub pairs: &'a PairShares,
    /// The vertices that the order's leaf groups choose from.
    pub candidates: &'a [LeafCandidate],
    pub instances: Count,
}

impl Placement<'_> {
    /// The roots, by their number in the network, with the shapes that hang there.
    pub fn hanging(&self) -> impl Iterator<Item = (u32, Shape)> {
        let steps = self
            .image
            .iter()
            .zip(&self.order.steps)
            .filter(|(_, step)| step.hanging != Shape::LEAF);
        steps.map(|(&vertex, step)| (self.ranked.original[vertex as usize], step.hanging))
    }
}
