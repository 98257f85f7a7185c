//! What a sweep meets: sets of instances that are counted and not listed.

use crate::count::leaves::Candidate;
use crate::count::plan::Plan;
use crate::kinds::Ranked;
use crate::numbers::Count;
use crate::trees::Shape;

/// A set of instances.
pub(in crate::count) enum Block<'a> {
    /// The copies of the whole motif, rooted as `shape`, whose topmost vertex is `top`.
    Shell {
        top: u32,
        shape: Shape,
        instances: Count,
    },
    Placed(Placement<'a>),
}

/// The instances that extend one placement of a plan. Vertices are numbered as in `ranked`.
pub(in crate::count) struct Placement<'a> {
    pub ranked: &'a Ranked,
    pub plan: &'a Plan,
    pub image: &'a [u32],
    /// The images of the first step that is not placed. Unless the sweep only counts, it is the last.
    pub batch: &'a [u32],
    /// The vertices that the plan's leaf groups choose from.
    pub candidates: &'a [Candidate],
    pub instances: Count,
}

impl Placement<'_> {
    /// The roots, by their number in the network, with the shapes that hang there.
    pub fn hanging(&self) -> impl Iterator<Item = (u32, Shape)> {
        let steps =
            self.image.iter().zip(&self.plan.steps).filter(|(_, step)| step.hanging != Shape::LEAF);
        steps.map(|(&vertex, step)| (self.ranked.original[vertex as usize], step.hanging))
    }
}
