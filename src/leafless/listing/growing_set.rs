//! The growing set of the listing, and the branching that reaches each leafless set exactly once.
//!
//! If some member has fewer than two neighbours in the set, a leafless superset must hold another
//! of its neighbours, so only those are tried. Otherwise every neighbour of the set is tried. A
//! node that was tried is barred from the later branches at the same level, so that no set is found
//! twice.
//!
//! Each node has a word of *marks*: a bit for each member that it is joined to, two flags, and its
//! number of twins. Adding or removing a member takes one pass over that member's neighbours.

use std::ops::Range;
use std::rc::Rc;

use super::shortcuts::Shortcuts;
use super::{TwinQuotient, effort};
use crate::motif::{MAX_TINY, Permutation, members};

/// The most members that a base can have.
pub(super) const MAX_MEMBERS: usize = MAX_TINY - 2;
/// The number of masks, which are the ways in which a vertex can be joined to a base.
pub(super) const MASKS: usize = 1 << MAX_MEMBERS;
/// The bits of a node's marks that say which members it is joined to.
pub(super) const JOINED: u32 = MASKS as u32 - 1;
pub(super) const FIRST_MEMBER: u32 = 1;
/// This mark says that the node's edges have been counted for the current base.
const PASSED: u32 = 1 << 6;
/// This mark says that the node is in the set, or was tried in an earlier branch.
pub(super) const BARRED: u32 = 1 << 7;
/// A node's number of twins is kept in its marks from this bit up.
pub(super) const SIZE_SHIFT: u32 = 8;

/// The state of the set after one more node has joined it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stage {
    pub size: usize,
    /// The node that joined.
    pub node: u32,
    /// How many of its twins joined.
    pub copies: u32,
    /// The lower triangle of the members' adjacency matrix, row by row, as bits.
    pub code: usize,
    /// The members that have at least one neighbour in the set.
    pub once: u32,
    /// The members that have at least two.
    twice: u32,
    /// The length of the list `near` at this stage.
    near: usize,
    /// The length of the list `close` at this stage.
    close: usize,
}

impl Stage {
    /// The members that have fewer than two neighbours in the set, as a mask.
    #[inline]
    pub fn short(&self) -> u32 {
        ((1 << self.size) - 1) & !self.twice
    }
}

/// The nodes that are tried as the next member at one level of the search.
#[derive(Clone)]
pub(crate) struct Branches {
    /// The member whose neighbours they are. If it is `None`, they are all the near nodes.
    around: Option<u32>,
    /// The ones that are left, as arcs of that member or as places in the list `near`.
    pub left: Range<usize>,
    /// The number of nodes that were barred before this level.
    barred: usize,
}

/// The edges from one near node to other nodes outside the set.
pub(crate) struct Edges<'a> {
    pub node: u32,
    /// The node's marks.
    pub own: u32,
    /// The other ends. An end has the mask 0 if it is barred, or if its own edges were counted
    /// before.
    pub ends: &'a [u32],
    /// The marks of all nodes.
    pub marks: &'a [u32],
    /// Whether there are also edges among the node's own twins.
    pub joined_twins: bool,
}

pub(crate) struct GrowingSet {
    pub quotient: Rc<TwinQuotient>,
    pub marks: Vec<u32>,
    /// For each node, the range of its arcs to the nodes that have not been removed.
    live: Vec<[u32; 2]>,
    /// The number of nodes that have been removed, because all their sets have been listed.
    removed: u32,
    /// The node of each member. Twins repeat their node.
    pub members: [u32; MAX_MEMBERS],
    stages: [Stage; MAX_MEMBERS + 1],
    depth: usize,
    /// The nodes that are joined to the set. Some may be barred.
    near: Vec<u32>,
    /// The nodes that are joined to it at least twice. Some may be barred.
    close: Vec<u32>,
    barred: Vec<u32>,
    pub(super) shortcuts: Shortcuts,
    pub effort: u64,
}

impl GrowingSet {
    pub fn new(quotient: Rc<TwinQuotient>) -> Self {
        let graph = &quotient.graph;
        let span = |node| [graph.span(node).start as u32, graph.span(node).end as u32];
        Self {
            marks: quotient.twins.iter().map(|twins| twins.size << SIZE_SHIFT).collect(),
            live: graph.vertices().map(span).collect(),
            removed: 0,
            members: [0; MAX_MEMBERS],
            // Where sets may have leaves, every member starts as if it had two neighbours, so none
            // is ever short.
            stages: [Stage {
                twice: if quotient.leafless { 0 } else { u32::MAX },
                ..Stage::default()
            }; MAX_MEMBERS + 1],
            depth: 0,
            near: vec![0; graph.len() + 1],
            close: vec![0; graph.len() + 1],
            barred: Vec::new(),
            shortcuts: Shortcuts::new(graph),
            effort: 0,
            quotient,
        }
    }

    /// Removes `first` and every node before it from the neighbour lists. The set must be empty.
    pub fn remove_through(&mut self, first: u32) {
        for node in std::mem::replace(&mut self.removed, first + 1)..=first {
            let neighbours = self.quotient.graph.neighbours(node);
            for &to in neighbours {
                self.live[to as usize][0] += 1;
            }
        }
    }

    #[inline]
    pub fn stage(&self) -> &Stage {
        &self.stages[self.depth]
    }

    /// The node's arcs to the nodes that have not been removed.
    #[inline]
    pub fn live(&self, node: u32) -> Range<usize> {
        let [start, end] = self.live[node as usize];
        start as usize..end as usize
    }

    #[inline]
    pub fn near(&self) -> &[u32] {
        &self.near[..self.stage().near]
    }

    #[inline]
    pub fn close(&self) -> &[u32] {
        &self.close[..self.stage().close]
    }

    /// Adds `copies` twins of a node to the set. The node must already be barred or removed.
    #[inline]
    pub fn push(&mut self, node: u32, copies: u32) {
        let before = *self.stage();
        let mut stage = Stage { node, copies, ..before };
        let mut joined = self.marks[node as usize] & JOINED;
        for _ in 0..copies {
            let own = 1 << stage.size;
            stage.code |= (joined as usize) << (stage.size * stage.size.saturating_sub(1) / 2);
            stage.twice |=
                stage.once & joined | if joined & joined.wrapping_sub(1) != 0 { own } else { 0 };
            stage.once |= joined | if joined != 0 { own } else { 0 };
            self.members[stage.size] = node;
            stage.size += 1;
            joined |= if copies > 1 && self.quotient.twins[node as usize].joined { own } else { 0 };
        }
        let bits = (1 << stage.size) - (1 << before.size);
        let neighbours = &self.quotient.graph.all_neighbours()[self.live(node)];
        for &to in neighbours {
            let marks = self.marks[to as usize];
            self.marks[to as usize] = marks | bits;
            // The neighbour is always written to both lists, and kept only where it is new. That
            // avoids branches that the processor could not predict.
            let change = CHANGES[usize::from(marks as u8)] >> (2 * u8::from(copies > 1));
            self.near[stage.near] = to;
            stage.near += usize::from(change & 1);
            self.close[stage.close] = to;
            stage.close += usize::from(change >> 1 & 1);
        }
        self.effort += effort::JOIN + effort::JOIN_PER_NEIGHBOUR * neighbours.len() as u64;
        self.depth += 1;
        self.stages[self.depth] = stage;
    }

    /// Takes back the last [`Self::push`].
    #[inline]
    pub fn pop(&mut self) -> Stage {
        let stage = *self.stage();
        self.depth -= 1;
        let bits = (1 << stage.size) - (1 << self.stage().size);
        let neighbours = &self.quotient.graph.all_neighbours()[self.live(stage.node)];
        for &to in neighbours {
            self.marks[to as usize] &= !bits;
        }
        stage
    }

    /// The mask that one more twin of the node that joined last would have.
    pub fn next_twin_marks(&self) -> u32 {
        let Stage { node, copies, size, .. } = *self.stage();
        let own = (1 << size) - (1 << (size - copies as usize));
        self.marks[node as usize] & JOINED
            | if self.quotient.twins[node as usize].joined { own } else { 0 }
    }

    /// The short member with the fewest neighbours left to choose from, if any member is short.
    #[inline]
    pub fn most_constrained(&self) -> Option<usize> {
        members(self.stage().short()).min_by_key(|&member| self.live(self.members[member]).len())
    }

    /// Starts a level of the search.
    #[inline]
    pub fn branches(&self) -> Branches {
        let around = self.most_constrained().map(|member| self.members[member]);
        let left = around.map_or(0..self.stage().near, |node| self.live(node));
        Branches { around, left, barred: self.barred.len() }
    }

    /// The nodes that are still to be tried at a level. Some may be barred.
    #[inline]
    pub fn untried(&self, branches: &Branches) -> &[u32] {
        let pool = if branches.around.is_some() {
            self.quotient.graph.all_neighbours()
        } else {
            &self.near
        };
        &pool[branches.left.clone()]
    }

    /// Bars the next node that is to be tried, and returns it.
    #[inline(always)]
    pub fn next_branch(&mut self, branches: &mut Branches) -> Option<u32> {
        let untried = self.untried(branches);
        let skipped = untried.iter().position(|&node| self.marks[node as usize] & BARRED == 0)?;
        let node = untried[skipped];
        branches.left.start += skipped + 1;
        self.marks[node as usize] |= BARRED;
        self.barred.push(node);
        Some(node)
    }

    /// The members' nodes, in the order of the vertices of their class.
    #[inline]
    pub fn relabelled(&self, permutation: Permutation) -> [u32; MAX_TINY] {
        let mut nodes = [0; MAX_TINY];
        for (member, &node) in self.members[..self.stage().size].iter().enumerate() {
            nodes[permutation.of(member) % MAX_TINY] = node;
        }
        nodes
    }

    /// Makes the [`Shortcuts`] of the first member, if that is short. They take no longer than its
    /// own branches did, and so count as no effort.
    #[inline]
    pub fn make_shortcuts(&mut self, back: &[u8]) {
        if self.stage().size > 1 && self.stage().short() & FIRST_MEMBER != 0 {
            self.shortcuts.make(self.members[0], &self.quotient.graph, &self.live, back);
        }
    }

    /// Whether a node's shortcuts are ready, given that the first member is short.
    #[inline]
    pub fn has_shortcuts(&self, node: u32) -> bool {
        (self.stage().size > 1) & (node != self.members[0])
    }

    /// Calls `visit` with the edges between near nodes that could make the base leafless, each edge
    /// once. If a member is short, the edges start at the neighbours of the most constrained one.
    /// Otherwise they start at their later end.
    #[inline]
    pub fn edges_outside(&mut self, mut visit: impl FnMut(Edges)) {
        self.make_shortcuts(&[]);
        let mut marks = std::mem::take(&mut self.marks);
        let short = self.stage().short();
        let quotient = &*self.quotient;
        let arcs = quotient.graph.all_neighbours();
        let constrained =
            self.most_constrained().map(|member| &arcs[self.live(self.members[member])]);
        let passed = if constrained.is_some() { PASSED } else { 0 };
        let mut spent = 0;
        for &node in constrained.unwrap_or(self.near()) {
            let own = marks[node as usize];
            if own & BARRED != 0 {
                continue;
            }
            marks[node as usize] = own | passed;
            // If the first member is still short after this node, the other end must be its
            // neighbour.
            let ends = if short & !own & FIRST_MEMBER != 0 {
                &self.shortcuts.ends[self.shortcuts.span(node)]
            } else if constrained.is_some() {
                &arcs[self.live(node)]
            } else {
                let earlier = quotient.earlier[node as usize] as usize;
                &arcs[self.live(node).start..quotient.graph.span(node).start + earlier]
            };
            spent += effort::NEIGHBOUR_LIST + ends.len() as u64;
            let joined_twins = own >> SIZE_SHIFT > 1 && quotient.twins[node as usize].joined;
            visit(Edges { node, own, ends, marks: &marks, joined_twins });
        }
        for &node in constrained.unwrap_or_default() {
            marks[node as usize] &= !PASSED;
        }
        self.marks = marks;
        self.effort += spent;
    }

    /// Ends a level of the search, and frees the nodes that it barred.
    #[inline]
    pub fn release(&mut self, branches: &Branches) {
        for node in self.barred.drain(branches.barred..) {
            self.marks[node as usize] &= !BARRED;
        }
    }
}

/// What happens to a node when it gains a neighbour in the set, by the low byte of its marks. Bit 0
/// says that it becomes near, and bit 1 that it becomes close. Bits 2 and 3 say the same for
/// several new neighbours at once.
static CHANGES: [u8; 256] = {
    let mut changes = [0; 256];
    changes[0] = 0b1101;
    let mut member = 0;
    while member < MAX_MEMBERS {
        changes[1 << member] = 0b1010;
        member += 1;
    }
    changes
};
