//! Counts the copies of one rooted tree in another, by permanents.
//!
//! ```text
//!   pattern     host
//!     o           o        The pattern's deep child fits under a in 2 ways and under b in 1:
//!    / \        / | \      the permanent of [2 1 0] is 3. Its leaf then takes one of the two
//!   o   o      a  b  c     children left over, C(2, 1). So there are 6 copies.
//!   |         / \ |
//!   o        o  o o
//! ```
//!
//! Equal children of the pattern are taken together, and the host's children are passed once, the
//! state being how many of each sort are placed. That takes O(children x product of (equal children
//! plus 1)), and never tells equal children apart, so it needs no division by their symmetries. With
//! types, a child stands only for one of its own kind, and each kind of leaf has its own binomial.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Branch, Shape, Shapes, Siblings};
use crate::job::effort;
use crate::labels::{Label, LabelMatcher};
use crate::numbers::{Count, Terms};

/// Patterns, with the copies of them found so far in one set of host shapes.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct SubtreeCounter {
    pub patterns: Shapes,
    #[serde(skip)]
    pub matcher: LabelMatcher,
    #[serde(skip)]
    known: FxHashMap<(Shape, Shape), Count>,
    /// A measure of the work done, for time slices.
    pub effort: u64,
}

/// Leaves of one kind, which go to any of the children of that kind that the rows leave free.
pub(super) struct Leaves {
    pub label: Label,
    pub needed: u32,
    pub available: u32,
}

impl Leaves {
    pub fn ways(&self) -> Count {
        Count::binomial(self.available.into(), self.needed.into())
    }
}

impl SubtreeCounter {
    pub fn new(matcher: LabelMatcher) -> Self {
        Self { matcher, ..Self::default() }
    }

    /// A pattern in brackets.
    pub fn text(&self, pattern: Shape) -> String {
        self.patterns.text(pattern, self.matcher.label_table.as_deref())
    }

    /// The copies of one child of a pattern in one child of a host.
    pub fn of_branch(&mut self, hosts: &Shapes, wanted: Branch, offered: Branch) -> Count {
        if !self.matcher.matches_label(wanted.label, offered.label) {
            return Count::ZERO;
        }
        self.count(hosts, wanted.shape, offered.shape)
    }

    /// The copies of `pattern` in `host` that share its root. Recursion follows the pattern only.
    pub fn count(&mut self, hosts: &Shapes, pattern: Shape, host: Shape) -> Count {
        self.effort += effort::SHAPE_LOOKUP;
        if pattern == Shape::LEAF {
            return Count::ONE;
        }
        if self.patterns.size(pattern) > hosts.size(host)
            || self.patterns.height(pattern) > hosts.height(host)
        {
            return Count::ZERO;
        }
        let wanted = self.patterns.siblings(pattern);
        if total(wanted) > total(hosts.siblings(host)) {
            return Count::ZERO;
        }
        if let Some(known) = self.known.get(&(pattern, host)) {
            return known.clone();
        }
        let wanted = wanted.to_vec();
        let copies = self.assignments(hosts, &wanted, hosts.siblings(host));
        self.known.insert((pattern, host), copies.clone());
        copies
    }

    /// The ways to place the children `wanted`, each in its own one of the children `offered`.
    pub fn assignments(
        &mut self,
        hosts: &Shapes,
        wanted: &[Siblings],
        offered: &[Siblings],
    ) -> Count {
        let (leaves, rows) = self.split_leaves(wanted, offered);
        let leaf_ways: Count = leaves.iter().map(Leaves::ways).product();
        if rows.is_empty() || leaf_ways.is_zero() {
            return leaf_ways;
        }
        self.permanent(hosts, &rows, offered) * &leaf_ways
    }

    /// The leaves that a binomial counts, and the rows of the permanent. The leaf lemma needs to
    /// know how many children the rows take, so leaves that vie with another kind are rows too.
    pub(super) fn split_leaves(
        &self,
        wanted: &[Siblings],
        offered: &[Siblings],
    ) -> (Vec<Leaves>, Vec<Siblings>) {
        let (mut leaves, mut rows) = (Vec::new(), Vec::new());
        for &(branch @ Branch { shape, label }, needed) in wanted {
            let fitting =
                offered.iter().filter(|(child, _)| self.matcher.matches_label(label, child.label));
            let is_contested = |(child, _): &Siblings| {
                let mut others = wanted.iter().filter(|(other, _)| other.label != label);
                others.any(|(other, _)| self.matcher.matches_label(other.label, child.label))
            };
            if shape != Shape::LEAF || fitting.clone().any(is_contested) {
                rows.push((branch, needed));
            } else {
                let taken = total(wanted.iter().filter(|(other, _)| other.label == label)) - needed;
                leaves.push(Leaves {
                    label,
                    needed,
                    available: total(fitting).saturating_sub(taken),
                });
            }
        }
        (leaves, rows)
    }

    /// The permanent of the matrix of children's counts, over the symmetries of equal rows.
    pub(super) fn permanent(
        &mut self,
        hosts: &Shapes,
        rows: &[Siblings],
        offered: &[Siblings],
    ) -> Count {
        let terms = Terms::new(rows.iter().map(|&(_, times)| times));
        let mut placed = terms.one();
        let has_leaves = rows.iter().any(|(row, _)| row.shape == Shape::LEAF);
        for &(child, times) in
            offered.iter().filter(|(child, _)| has_leaves || child.shape != Shape::LEAF)
        {
            let column: Vec<_> =
                rows.iter().map(|&(row, _)| self.of_branch(hosts, row, child)).collect();
            terms.multiply_by_choices(&mut placed, &column, times);
            self.effort +=
                effort::SMALL_SETUP + effort::POLYNOMIAL_TERM * (placed.len() * rows.len()) as u64;
        }
        placed.pop().unwrap_or_default()
    }
}

pub(super) fn total<'a>(siblings: impl IntoIterator<Item = &'a Siblings>) -> u32 {
    siblings.into_iter().map(|&(_, times)| times).sum()
}
