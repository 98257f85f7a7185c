//! A growing set of vertices, and the branching that reaches each leafless set exactly once.
//!
//! If some member has fewer than two neighbours in the set, a leafless superset must hold another
//! neighbour of it, so only those are tried; otherwise every neighbour of the set is. A class that
//! was tried is barred from the later branches beside it.

use std::ops::Range;
use std::rc::Rc;

use super::quotient::Quotient;
use crate::motif::{TINY, members};

/// The most members a set has before its last two vertices.
pub(super) const MAX_MEMBERS: usize = TINY - 2;
/// The ways in which a vertex can be joined to a set.
pub(super) const MASKS: usize = 1 << MAX_MEMBERS;
/// The bits of a class's marks that say which members it is joined to.
const JOINED: u32 = MASKS as u32 - 1;
/// The class's edges were counted for the set at hand.
pub(super) const PASSED: u32 = 1 << 6;
/// The class is in the set, or was tried before.
pub(super) const BARRED: u32 = 1 << 7;
/// Above the marks stands the class's size.
pub(super) const SIZE_SHIFT: u32 = 8;

/// The set after one more class has joined.
#[derive(Clone, Copy, Default)]
pub(super) struct Stage {
    pub size: usize,
    /// The class that joined, and how many of its twins did.
    pub class: u32,
    pub copies: u32,
    /// The lower triangle of the members' adjacency matrix, row by row.
    pub code: usize,
    /// The members with at least one, and with at least two, neighbours in the set.
    once: u32,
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

/// The classes that one branching tries.
#[derive(Clone)]
pub(super) struct Branches {
    /// The member's class whose neighbours they are; without one, they are places in `near`.
    around: Option<u32>,
    pub left: Range<usize>,
    /// How many classes were barred before this branching.
    barred: usize,
}

pub(super) struct Growth {
    pub quotient: Rc<Quotient>,
    pub marks: Vec<u32>,
    /// Where each class's neighbours that are not yet removed start and end among all arcs.
    live: Vec<[u32; 2]>,
    removed: u32,
    pub members: [u32; MAX_MEMBERS],
    stages: [Stage; MAX_MEMBERS + 1],
    depth: usize,
    /// The classes joined to the set, and those joined to it twice; some may be barred.
    near: Vec<u32>,
    close: Vec<u32>,
    barred: Vec<u32>,
    pub effort: u64,
}

impl Growth {
    pub fn new(quotient: Rc<Quotient>) -> Self {
        let graph = &quotient.graph;
        let span = |class| [graph.span(class).start as u32, graph.span(class).end as u32];
        Self {
            marks: quotient.twins.iter().map(|twins| twins.size << SIZE_SHIFT).collect(),
            live: graph.vertices().map(span).collect(),
            removed: 0,
            members: [0; MAX_MEMBERS],
            stages: Default::default(),
            depth: 0,
            near: vec![0; graph.len() + 1],
            close: vec![0; graph.len() + 1],
            barred: Vec::new(),
            effort: 0,
            quotient,
        }
    }

    /// Removes `first` and every class before it from the neighbour lists. The set must be empty.
    pub fn remove_through(&mut self, first: u32) {
        for class in std::mem::replace(&mut self.removed, first + 1)..=first {
            let neighbours = self.quotient.graph.neighbours(class);
            neighbours.iter().for_each(|&to| self.live[to as usize][0] += 1);
        }
    }

    #[inline]
    pub fn stage(&self) -> &Stage {
        &self.stages[self.depth]
    }

    /// Where the class's remaining neighbours stand among all arcs.
    #[inline]
    pub fn live(&self, class: u32) -> Range<usize> {
        let [start, end] = self.live[class as usize];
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

    /// Adds so many twins of a class, which must be barred or removed already.
    #[inline]
    pub fn push(&mut self, class: u32, copies: u32) {
        let before = *self.stage();
        let mut stage = Stage { class, copies, ..before };
        let mut joined = self.marks[class as usize] & JOINED;
        for _ in 0..copies {
            let own = 1 << stage.size;
            stage.code |= (joined as usize) << (stage.size * stage.size.saturating_sub(1) / 2);
            stage.twice |=
                stage.once & joined | if joined & joined.wrapping_sub(1) != 0 { own } else { 0 };
            stage.once |= joined | if joined != 0 { own } else { 0 };
            self.members[stage.size] = class;
            stage.size += 1;
            joined |=
                if copies > 1 && self.quotient.twins[class as usize].joined { own } else { 0 };
        }
        let bits = (1 << stage.size) - (1 << before.size);
        let neighbours = &self.quotient.graph.all_neighbours()[self.live(class)];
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
        self.effort += 8 + 2 * neighbours.len() as u64;
        self.depth += 1;
        self.stages[self.depth] = stage;
    }

    /// Takes back the last [`Self::push`].
    #[inline]
    pub fn pop(&mut self) -> Stage {
        let stage = *self.stage();
        self.depth -= 1;
        let bits = (1 << stage.size) - (1 << self.stage().size);
        let neighbours = &self.quotient.graph.all_neighbours()[self.live(stage.class)];
        neighbours.iter().for_each(|&to| self.marks[to as usize] &= !bits);
        stage
    }

    /// The members that one more twin of the last class to join would be joined to.
    pub fn next_twin_marks(&self) -> u32 {
        let Stage { class, copies, size, .. } = *self.stage();
        let own = (1 << size) - (1 << (size - copies as usize));
        self.marks[class as usize] & JOINED
            | if self.quotient.twins[class as usize].joined { own } else { 0 }
    }

    /// Among the members that still need a neighbour, the one with the fewest to choose from.
    #[inline]
    pub fn neediest(&self) -> Option<usize> {
        members(self.stage().short()).min_by_key(|&member| self.live(self.members[member]).len())
    }

    #[inline]
    pub fn branches(&self) -> Branches {
        let around = self.neediest().map(|member| self.members[member]);
        let left = around.map_or(0..self.stage().near, |class| self.live(class));
        Branches { around, left, barred: self.barred.len() }
    }

    /// The classes that are still to be tried; some may be barred.
    #[inline]
    pub fn untried(&self, branches: &Branches) -> &[u32] {
        let pool = if branches.around.is_some() {
            self.quotient.graph.all_neighbours()
        } else {
            &self.near
        };
        &pool[branches.left.clone()]
    }

    /// The next class to try, now barred.
    #[inline]
    pub fn next_branch(&mut self, branches: &mut Branches) -> Option<u32> {
        let untried = self.untried(branches);
        let skipped = untried.iter().position(|&class| self.marks[class as usize] & BARRED == 0)?;
        let class = untried[skipped];
        branches.left.start += skipped + 1;
        self.marks[class as usize] |= BARRED;
        self.barred.push(class);
        Some(class)
    }

    /// Frees the classes that a branching barred.
    #[inline]
    pub fn release(&mut self, branches: &Branches) {
        self.barred
            .drain(branches.barred..)
            .for_each(|class| self.marks[class as usize] &= !BARRED);
    }
}

/// By a class's marks: whether one more member beside it makes it near (bit 0) or close (bit 1),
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
