//! A growing set of vertices, and the branching that reaches each leafless set exactly once.
//!
//! If some member has fewer than two neighbours in the set, a leafless superset must hold another
//! neighbour of it, so only those are tried; otherwise every neighbour of the set is. A node that
//! was tried is barred from the later branches beside it.

use std::ops::Range;
use std::rc::Rc;

use super::shortcuts::Shortcuts;
use super::{TwinQuotient, effort};
use crate::motif::{MAX_TINY, Permutation, members};

/// The most members a set has before its last two vertices.
pub(super) const MAX_MEMBERS: usize = MAX_TINY - 2;
/// The ways in which a vertex can be joined to a set.
pub(super) const MASKS: usize = 1 << MAX_MEMBERS;
/// The bits of a node's marks that say which members it is joined to.
pub(super) const JOINED: u32 = MASKS as u32 - 1;
pub(super) const FIRST_MEMBER: u32 = 1;
/// The node's edges were counted for the set at hand.
const PASSED: u32 = 1 << 6;
/// The node is in the set, or was tried before.
pub(super) const BARRED: u32 = 1 << 7;
/// Above the marks stands the node's size.
pub(super) const SIZE_SHIFT: u32 = 8;

/// The set after one more node has joined.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stage {
    pub size: usize,
    /// The node that joined, and how many of its twins did.
    pub node: u32,
    pub copies: u32,
    /// The lower triangle of the members' adjacency matrix, row by row.
    pub code: usize,
    /// The members with at least one, and with at least two, neighbours in the set.
    pub once: u32,
    twice: u32,
    near: usize,
    close: usize,
}

impl Stage {
    /// The members that still need a neighbour.
    #[inline]
    pub fn short(&self) -> u32 {
        ((1 << self.size) - 1) & !self.twice
    }
}

/// The nodes that one branching tries.
#[derive(Clone)]
pub(crate) struct Branches {
    /// The member's node whose neighbours they are; without one, they are places in `near`.
    around: Option<u32>,
    pub left: Range<usize>,
    /// How many nodes were barred before this branching.
    barred: usize,
}

/// The edges that leave one node outside the set.
pub(crate) struct Edges<'a> {
    pub node: u32,
    /// The node's marks.
    pub own: u32,
    /// The other ends. Those that are barred, or whose edges were met before, have the mask 0.
    pub ends: &'a [u32],
    /// The marks of all nodes.
    pub marks: &'a [u32],
    /// Whether there are also edges among the node's own twins.
    pub joined_twins: bool,
}

pub(crate) struct GrowingSet {
    pub quotient: Rc<TwinQuotient>,
    pub marks: Vec<u32>,
    /// Where each node's neighbours that are not yet removed start and end among all arcs.
    live: Vec<[u32; 2]>,
    removed: u32,
    pub members: [u32; MAX_MEMBERS],
    stages: [Stage; MAX_MEMBERS + 1],
    depth: usize,
    /// The nodes joined to the set, and those joined to it twice; some may be barred.
    near: Vec<u32>,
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
            // Where sets may have leaves, no member is ever short.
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
            neighbours.iter().for_each(|&to| self.live[to as usize][0] += 1);
        }
    }

    #[inline]
    pub fn stage(&self) -> &Stage {
        &self.stages[self.depth]
    }

    /// Where the node's remaining neighbours stand among all arcs.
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

    /// Adds so many twins of a node, which must be barred or removed already.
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
            // Written always and kept sometimes, since a branch here would be a coin toss.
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
        neighbours.iter().for_each(|&to| self.marks[to as usize] &= !bits);
        stage
    }

    /// The members that one more twin of the last node to join would be joined to.
    pub fn next_twin_marks(&self) -> u32 {
        let Stage { node, copies, size, .. } = *self.stage();
        let own = (1 << size) - (1 << (size - copies as usize));
        self.marks[node as usize] & JOINED
            | if self.quotient.twins[node as usize].joined { own } else { 0 }
    }

    /// Among the members that still need a neighbour, the one with the fewest to choose from.
    #[inline]
    pub fn most_constrained(&self) -> Option<usize> {
        members(self.stage().short()).min_by_key(|&member| self.live(self.members[member]).len())
    }

    #[inline]
    pub fn branches(&self) -> Branches {
        let around = self.most_constrained().map(|member| self.members[member]);
        let left = around.map_or(0..self.stage().near, |node| self.live(node));
        Branches { around, left, barred: self.barred.len() }
    }

    /// The nodes that are still to be tried; some may be barred.
    #[inline]
    pub fn untried(&self, branches: &Branches) -> &[u32] {
        let pool = if branches.around.is_some() {
            self.quotient.graph.all_neighbours()
        } else {
            &self.near
        };
        &pool[branches.left.clone()]
    }

    /// The next node to try, now barred.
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

    /// The members' nodes, numbered as the vertices of their class.
    #[inline]
    pub fn relabelled(&self, permutation: Permutation) -> [u32; MAX_TINY] {
        let mut nodes = [0; MAX_TINY];
        for (member, &node) in self.members[..self.stage().size].iter().enumerate() {
            nodes[permutation.of(member) % MAX_TINY] = node;
        }
        nodes
    }

    /// Makes the shortcuts if they can serve the base at hand. They take no longer than the first
    /// member's branches did, and so count as no effort.
    #[inline]
    pub fn make_shortcuts(&mut self, back: &[u8]) {
        if self.stage().size > 1 && self.stage().short() & FIRST_MEMBER != 0 {
            self.shortcuts.make(self.members[0], &self.quotient.graph, &self.live, back);
        }
    }

    /// Whether a node has them, if the first member is short.
    #[inline]
    pub fn has_shortcuts(&self, node: u32) -> bool {
        (self.stage().size > 1) & (node != self.members[0])
    }

    /// Meets once each edge between near nodes that could make the set leafless: from a neighbour
    /// of the neediest member, or else from its later end.
    #[inline]
    pub fn edges_outside(&mut self, mut visit: impl FnMut(Edges)) {
        self.make_shortcuts(&[]);
        let (mut marks, short) = (std::mem::take(&mut self.marks), self.stage().short());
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
        constrained.unwrap_or_default().iter().for_each(|&node| marks[node as usize] &= !PASSED);
        self.marks = marks;
        self.effort += spent;
    }

    /// Frees the nodes that a branching barred.
    #[inline]
    pub fn release(&mut self, branches: &Branches) {
        self.barred.drain(branches.barred..).for_each(|node| self.marks[node as usize] &= !BARRED);
    }
}

/// By a node's marks: whether one more member beside it makes it near (bit 0) or close (bit 1),
/// and the same for several members at once (bits 2 and 3).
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
