//! The paper's reduction from counting perfect matchings to counting rooted subtrees, which shows
//! that the latter is #P-complete. `docs/methods.md` has the corrected construction.

use serde::Serialize;

use super::{Shape, Shapes, SubtreeCounter};
use crate::numbers::Count;

const MAX_SIDE: usize = 6;

/// The matrix is not one of a small bipartite graph with equal sides.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the bipartite graph must be a square matrix of 1 to {MAX_SIDE} rows")]
pub struct ReductionError;

/// The two trees that stand for a bipartite graph. All trees are written in brackets.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Reduction {
    /// The tree T, which depends only on the size.
    pub pattern: String,
    /// The tree S.
    pub host: String,
    /// T's children, one for each left vertex.
    pub pattern_children: Vec<String>,
    /// S's children, one for each right vertex.
    pub host_children: Vec<String>,
    /// The copies of each child of T in each child of S: 1 for an edge and 0 for none.
    pub copies: Vec<Vec<Count>>,
    /// The copies of T in S.
    pub subtrees: Count,
    /// The perfect matchings, counted directly.
    pub matchings: Count,
}

/// Builds trees T and S such that S holds one copy of T for each perfect matching.
///
/// `adjacent[i][j]` joins left vertex `i` to right vertex `j`.
///
/// ```
/// let reduction = coremotif::matchings_as_subtrees(&vec![vec![true; 3]; 3])?;
/// assert_eq!(reduction.subtrees, 6.into());
/// # Ok::<(), coremotif::ReductionError>(())
/// ```
pub fn matchings_as_subtrees(adjacent: &[Vec<bool>]) -> Result<Reduction, ReductionError> {
    let n = adjacent.len();
    if !(1..=MAX_SIDE).contains(&n) || adjacent.iter().any(|row| row.len() != n) {
        return Err(ReductionError);
    }
    let mut subtrees = SubtreeCounter::default();
    let mut hosts = Shapes::default();
    let left: Vec<_> = (1..=n).map(|i| branch(&mut subtrees.patterns, n, i, &[i])).collect();
    let right = (0..n).map(|j| {
        let neighbours: Vec<_> = (1..=n).filter(|i| adjacent[i - 1][j]).collect();
        branch(&mut hosts, n, n, &neighbours)
    });
    let right: Vec<_> = right.collect();
    let pattern = subtrees.patterns.with_children(left.iter().copied());
    let host = hosts.with_children(right.iter().copied());
    let mut row = |t| right.iter().map(|&s| subtrees.count(&hosts, t, s)).collect();
    Ok(Reduction {
        copies: left.iter().map(|&t| row(t)).collect(),
        subtrees: subtrees.count(&hosts, pattern, host),
        matchings: matchings(adjacent, 0).into(),
        pattern: subtrees.text(pattern),
        host: hosts.text(host, None),
        pattern_children: left.iter().map(|&t| subtrees.text(t)).collect(),
        host_children: right.iter().map(|&s| hosts.text(s, None)).collect(),
    })
}

/// A child of T or of S, which has `children` children itself. It is the union, over the left
/// vertices `i` in `holds`, of the tree with `i` children that each have `n - i + 1` chains of `i`
/// vertices below them.
fn branch(shapes: &mut Shapes, n: usize, children: usize, holds: &[usize]) -> Shape {
    let mut child = |a: usize| {
        let longest = |b: usize| holds.iter().copied().filter(|&i| i >= a && n - i + 1 >= b).max();
        let chain = |length| (1..length).fold(Shape::LEAF, |end, _| shapes.with_children([end]));
        let chains: Vec<_> = (1..=n).filter_map(longest).map(chain).collect();
        shapes.with_children(chains)
    };
    let children: Vec<_> = (1..=children).map(&mut child).collect();
    shapes.with_children(children)
}

/// Counts the perfect matchings of these rows that avoid the columns in the bit mask `taken`.
fn matchings(rows: &[Vec<bool>], taken: u32) -> u64 {
    let [row, rest @ ..] = rows else { return 1 };
    let free = (0..row.len()).filter(|&j| row[j] && taken >> j & 1 == 0);
    free.map(|j| matchings(rest, taken | 1 << j)).sum()
}
