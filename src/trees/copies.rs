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
//! Equal children of the pattern form classes, and the host's children are passed once, the state
//! being how many of each class are placed. That takes O(children x product of (class size + 1)),
//! and never tells equal children apart, so it needs no division by their symmetries.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Class, Shape, Shapes};
use crate::job::effort;
use crate::numbers::{Count, Terms};

/// Patterns, with the copies of them found so far in one set of host shapes.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Copies {
    pub patterns: Shapes,
    #[serde(skip)]
    known: FxHashMap<(Shape, Shape), Count>,
    /// A measure of the work done, for time slices.
    pub effort: u64,
}

impl Copies {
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
        let wanted = self.patterns.classes(pattern);
        if total(wanted) > total(hosts.classes(host)) {
            return Count::ZERO;
        }
        if let Some(known) = self.known.get(&(pattern, host)) {
            return known.clone();
        }
        let wanted = wanted.to_vec();
        let copies = self.assignments(hosts, &wanted, hosts.classes(host));
        self.known.insert((pattern, host), copies.clone());
        copies
    }

    /// The ways to place the children `wanted`, each in its own one of the children `offered`.
    pub fn assignments(&mut self, hosts: &Shapes, wanted: &[Class], offered: &[Class]) -> Count {
        let (leaves, deep) = split_leaves(wanted);
        // The leaf lemma: a leaf fits any child that the deep ones leave free.
        let Some(free) = total(offered).checked_sub(total(deep)) else { return Count::ZERO };
        let leaf_ways = Count::binomial(free.into(), leaves.into());
        if deep.is_empty() || leaf_ways.is_zero() {
            return leaf_ways;
        }
        self.deep_assignments(hosts, deep, offered) * &leaf_ways
    }

    /// The permanent of the matrix of children's counts, over the symmetries of equal rows.
    pub fn deep_assignments(&mut self, hosts: &Shapes, deep: &[Class], offered: &[Class]) -> Count {
        let terms = Terms::new(deep.iter().map(|&(_, times)| times));
        let mut placed = terms.one();
        for &(child, times) in split_leaves(offered).1 {
            let column: Vec<_> =
                deep.iter().map(|&(row, _)| self.count(hosts, row, child)).collect();
            terms.multiply_by_choices(&mut placed, &column, times);
            self.effort +=
                effort::SMALL_SETUP + effort::POLYNOMIAL_TERM * (placed.len() * deep.len()) as u64;
        }
        placed.pop().unwrap_or_default()
    }
}

pub(super) fn total(classes: &[Class]) -> u32 {
    classes.iter().map(|&(_, times)| times).sum()
}

/// The number of leaves, and the other classes.
pub(super) fn split_leaves(classes: &[Class]) -> (u32, &[Class]) {
    match classes {
        [(Shape::LEAF, leaves), deep @ ..] => (*leaves, deep),
        deep => (0, deep),
    }
}
