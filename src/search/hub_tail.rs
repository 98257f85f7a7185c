//! Counts the last two vertices of a search where one of them hangs from huge hubs alone.
//!
//! The search would pass over such a hub's neighbours for each placement, which takes quadratic
//! time. Here the neighbours that suit the huge images are listed once. Each placement then takes
//! that list without the few vertices that its small images rule out. What is left is a few *runs*
//! of the list, which are counted by their lengths and never gone through.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::order::SearchOrder;
use super::slots::{Slot, Slots};
use crate::job::effort;
use crate::labels::{LabelMatcher, RankedGraph};
use crate::motif::{Motif, members};

/// A vertex is huge from this degree on. Below it, a pass over its neighbours is quick enough.
const HUGE_DEGREE: u32 = 1024;
/// The lists are forgotten when they hold this many vertices together.
pub(super) const MOST_LISTED: usize = 1 << 21;

/// A slot with its image.
type Image = (usize, u32);

/// The vertices that suit a slot, as far as some images can tell.
pub(crate) struct SlotCandidates {
    pub slot: usize,
    /// The images that they are all joined to.
    pub joined_to: Vec<Image>,
    /// In rising order.
    pub vertices: Vec<u32>,
}

/// The candidates that complete the placement, with one image of the other slot.
pub(crate) struct Run {
    pub candidates: Arc<SlotCandidates>,
    pub range: Range<usize>,
}

pub(crate) struct HubTail {
    motif: Motif,
    matcher: LabelMatcher,
    pub slots: Vec<Slot>,
    /// The number of steps before the tail.
    pub start: usize,
    /// The vertices below this number are huge.
    huge: u32,
    /// By the slot and the huge images.
    lists: FxHashMap<(usize, Vec<Image>), Arc<SlotCandidates>>,
    listed: usize,
    /// The slot whose few candidates are gone through. The other is that of the runs.
    pub outer_slot: usize,
    /// For the current placement: the images of that slot, each with its number of instances.
    pub outer_shares: Vec<(u32, u64)>,
    pub runs: Vec<Run>,
    pub effort: u64,
}

impl HubTail {
    /// Returns `None` if the network has no huge vertex, or the order no tail.
    pub fn new(motif: &Motif, ranked: &RankedGraph, order: &SearchOrder) -> Option<Self> {
        let huge = ranked.end_of_degree(HUGE_DEGREE);
        if huge == 0 {
            return None;
        }
        let Slots { slots, tail_start, .. } = Slots::new(&order.steps, &order.groups, 2);
        Some(Self {
            start: tail_start?,
            motif: motif.clone(),
            matcher: order.matcher.clone(),
            slots,
            huge,
            lists: FxHashMap::default(),
            listed: 0,
            outer_slot: 0,
            outer_shares: Vec::new(),
            runs: Vec::new(),
            effort: 0,
        })
    }

    /// The image of lowest degree that a slot is joined to, if it is joined to any.
    fn anchor(&self, slot: usize, image: &[u32]) -> Option<u32> {
        members(self.slots[slot].adjacent).filter_map(|step| image.get(step).copied()).max()
    }

    /// Whether this placement is counted far sooner by runs. If so, it chooses the outer slot.
    pub fn pays(&mut self, ranked: &RankedGraph, image: &[u32]) -> bool {
        let [first, second] = [0, 1].map(|at| self.anchor(self.start + at, image));
        let (Some(first), Some(second)) = (first, second) else { return false };
        let (hub, small) = (first.min(second), first.max(second));
        if hub >= self.huge {
            return false;
        }
        self.outer_slot = self.start + usize::from(second > first);
        let degree = |vertex: u32| ranked.graph.degree(vertex) as usize;
        let small_images = image.iter().filter(|&&vertex| vertex >= self.huge);
        let ruled_out: usize = small_images.map(|&vertex| degree(vertex)).sum();
        effort::LOOKUP * degree(small) * (1 + ruled_out) < degree(hub)
    }

    /// The number of ways to end a placement for which [`Self::pays`] holds. It fills the shares and
    /// the runs.
    pub fn count(&mut self, ranked: &RankedGraph, image: &[u32]) -> u64 {
        self.outer_shares.clear();
        self.runs.clear();
        let outer = self.outer_slot;
        let inner = 2 * self.start + 1 - outer;
        let mut images = Vec::from_iter(image.iter().copied().enumerate());
        let candidates = self.list(ranked, outer, &images);
        let mut total = 0;
        for &vertex in &candidates.vertices[self.range_in_order(&candidates, &images)] {
            images.push((outer, vertex));
            let own = self.add_runs(ranked, inner, &images);
            images.pop();
            if own > 0 {
                self.outer_shares.push((vertex, own));
                total += own;
            }
        }
        total
    }

    /// Adds the runs of a slot's candidates, and returns their total length.
    fn add_runs(&mut self, ranked: &RankedGraph, slot: usize, images: &[Image]) -> u64 {
        let (huge, small): (Vec<Image>, Vec<Image>) =
            images.iter().partition(|&&(_, vertex)| vertex < self.huge);
        // A small image that the slot is joined to has all its few candidates as neighbours.
        let (candidates, unchecked) = if small.iter().any(|&(other, _)| self.joins(slot, other)) {
            (Arc::new(self.list(ranked, slot, images)), Vec::new())
        } else {
            (self.remembered_list(ranked, slot, huge), small)
        };
        let Range { mut start, end } = self.range_in_order(&candidates, images);
        let mut gaps = vec![end];
        for (_, vertex) in unchecked {
            let beside =
                if self.matcher.is_induced() { ranked.graph.neighbours(vertex) } else { &[] };
            for barred in beside.iter().chain([&vertex]) {
                gaps.extend(candidates.vertices.binary_search(barred));
            }
            self.effort += (effort::LOOKUP * (1 + beside.len())) as u64;
        }
        gaps.sort_unstable();
        let mut length = 0;
        for gap in gaps.into_iter().filter(|&gap| gap <= end) {
            if gap > start {
                length += gap - start;
                self.runs.push(Run { candidates: Arc::clone(&candidates), range: start..gap });
            }
            start = start.max(gap + 1);
        }
        self.effort += effort::SMALL_SETUP;
        length as u64
    }

    fn remembered_list(
        &mut self,
        ranked: &RankedGraph,
        slot: usize,
        images: Vec<Image>,
    ) -> Arc<SlotCandidates> {
        let key = (slot, images);
        if let Some(known) = self.lists.get(&key) {
            return Arc::clone(known);
        }
        if self.listed > MOST_LISTED {
            self.lists.clear();
            self.listed = 0;
        }
        let list = Arc::new(self.list(ranked, slot, &key.1));
        self.listed += 1 + list.vertices.len();
        self.lists.insert(key, Arc::clone(&list));
        list
    }

    /// The vertices that suit a slot beside these images, in any order of their numbers. The slot
    /// must be joined to one of them.
    fn list(&mut self, ranked: &RankedGraph, slot: usize, images: &[Image]) -> SlotCandidates {
        let joined_to = Vec::from_iter(images.iter().copied().filter(|it| self.joins(slot, it.0)));
        let anchor = joined_to.iter().map(|&(_, vertex)| vertex).max();
        let mut vertices =
            ranked.graph.neighbours(anchor.expect("the slot has an anchor")).to_vec();
        self.effort += (effort::LOOKUP * vertices.len()) as u64;
        vertices.retain(|&vertex| {
            self.slots[slot].admits(&self.motif, ranked, vertex)
                && images.iter().all(|&other| self.go_together(ranked, (slot, vertex), other))
        });
        SlotCandidates { slot, joined_to, vertices }
    }

    /// The part of a list that meets the conditions that break symmetry.
    fn range_in_order(&self, list: &SlotCandidates, images: &[Image]) -> Range<usize> {
        let (mut start, mut end) = (0, list.vertices.len());
        for &(other, vertex) in images {
            if self.slots[list.slot].after >> other & 1 == 1 {
                start = start.max(list.vertices.partition_point(|&it| it <= vertex));
            } else if self.slots[other].after >> list.slot & 1 == 1 {
                end = end.min(list.vertices.partition_point(|&it| it < vertex));
            }
        }
        start.min(end)..end
    }

    fn joins(&self, a: usize, b: usize) -> bool {
        self.motif.graph.adjacent(self.slots[a].vertex, self.slots[b].vertex)
    }

    /// Whether two images are joined as their slots are.
    fn go_together(&self, ranked: &RankedGraph, (a, x): Image, (b, y): Image) -> bool {
        let RankedGraph { graph, labels, .. } = ranked;
        let are_joined = graph.neighbours(x.max(y)).binary_search(&x.min(y)).is_ok();
        if !self.joins(a, b) {
            return x != y && !(are_joined && self.matcher.is_induced());
        }
        let dyad = self.motif.label(self.slots[a].vertex, self.slots[b].vertex).dyad;
        are_joined
            && labels
                .as_ref()
                .is_none_or(|it| self.matcher.matches_dyad(dyad, it.dyad(graph, x, y)))
    }
}
