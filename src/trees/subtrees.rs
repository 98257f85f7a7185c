//! Counts the copies of one rooted tree, the *pattern*, in another, the *host*. This is the paper's
//! Algorithm 1.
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
//! It replaces `paper::count_rooted_subtrees`, whose permanent tries every assignment of rows to
//! columns, which is too slow at a hub. Here equal children of the pattern form one group, and one
//! pass over the host's children keeps track of how many of each group are placed. That takes
//! O(host's children × product of (group's size + 1)) steps. It never tells equal children apart,
//! so it need not divide by their symmetries. Results are remembered for each pair of shapes.
//!
//! With types, a child stands only for a child with a matching label, and the leaves of each label
//! have a binomial of their own.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Branch, Shape, Shapes, Siblings};
use crate::job::effort;
use crate::labels::{Label, LabelMatcher};
use crate::numbers::{Count, Terms};

/// Counts copies of its patterns, and remembers the results. All calls must pass the same host
/// shapes.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct SubtreeCounter {
    pub patterns: Shapes,
    #[serde(skip)]
    pub matcher: LabelMatcher,
    #[serde(skip)]
    known: FxHashMap<(Shape, Shape), Count>,
    /// The effort spent so far, by which a job knows when to pause.
    pub effort: u64,
}

/// The pattern's leaves of one label. They go to any of the matching children that the other
/// children of the pattern leave free.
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

    /// A pattern's text, as nested brackets.
    pub fn text(&self, pattern: Shape) -> String {
        self.patterns.text(pattern, self.matcher.label_table.as_deref())
    }

    /// The copies of one child of a pattern in one child of a host. There are none unless their
    /// labels match.
    pub fn of_branch(&mut self, hosts: &Shapes, wanted: Branch, offered: Branch) -> Count {
        if !self.matcher.matches_label(wanted.label, offered.label) {
            return Count::ZERO;
        }
        self.count(hosts, wanted.shape, offered.shape)
    }

    /// The copies of `pattern` in `host` that share its root. The recursion is only as deep as the
    /// pattern.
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

    /// The ways to place the children `wanted`, each in a different one of the children `offered`.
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

    /// Divides the children `wanted` into leaves that a binomial counts, and rows of the permanent.
    ///
    /// The binomial needs the number of children that the rows leave free. That number is not fixed
    /// if a child with another label could take the same children, so such leaves become rows too.
    pub(super) fn split_leaves(
        &self,
        wanted: &[Siblings],
        offered: &[Siblings],
    ) -> (Vec<Leaves>, Vec<Siblings>) {
        let mut leaves = Vec::new();
        let mut rows = Vec::new();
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

    /// The permanent of the matrix of the children's counts, divided by the permutations of equal
    /// rows.
    ///
    /// It is the last coefficient of a polynomial with one variable for each group of rows. Each
    /// child of the host multiplies that by its choices: to stay unused, or to hold one of the
    /// rows.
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

/// The number of children in these groups of siblings.
pub(super) fn total<'a>(siblings: impl IntoIterator<Item = &'a Siblings>) -> u32 {
    siblings.into_iter().map(|&(_, times)| times).sum()
}
