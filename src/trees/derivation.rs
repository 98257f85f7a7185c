//! Shows the working of one multiplier: the matrix, the permanent and the binomial of Algorithm 1.
//! It costs as much as the multiplier, and one look at each child.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::shapes::label_text;
use super::subtrees::{Leaves, total};
use super::{Periphery, Shape, Siblings, SubtreeCounter, siblings_of};
use crate::numbers::Count;
use crate::tables::sort;

/// How a multiplier comes about: `multiplier = permanent / symmetry * leaves.ways`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Derivation {
    /// The copies of the shape in the tree below the vertex.
    pub multiplier: Count,
    /// The shape's children that are not leaves. Equal ones share a row.
    pub rows: Vec<DerivationRow>,
    /// The vertex's children. Those with equal cells share a column, and the largest column comes
    /// first.
    pub columns: Vec<DerivationColumn>,
    /// The permanent of the matrix that has a row and a column for every single child.
    pub permanent: Count,
    /// The ways to reorder equal rows.
    pub symmetry: Count,
    /// The choice of the shape's leaves.
    pub leaves: LeafBlock,
    /// For a typed shape, that choice for each kind of leaf. `leaves` then holds their sums, and
    /// the product of their ways.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leaf_kinds: Option<Vec<LeafBlock>>,
}

/// Equal children of the shape.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DerivationRow {
    /// Their shape, in brackets.
    pub shape: String,
    /// How many there are.
    pub times: u32,
    /// In a typed shape, their dyad and type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
}

/// Children of the vertex that hold the same number of copies of every row.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DerivationColumn {
    /// The children, by number.
    pub vertices: Vec<u32>,
    /// The copies of each row in one of them.
    pub cells: Vec<Count>,
}

/// The shape's leaves go to any of the children that the rows leave free.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LeafBlock {
    /// The leaves at the shape's root.
    pub needed: u32,
    /// The children left free.
    pub available: u32,
    /// The binomial of the two.
    pub ways: Count,
    /// For one kind of leaf, its dyad and type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
}

impl Derivation {
    /// Derives the multiplier of `pattern` at a vertex with these `children`.
    pub(crate) fn new(
        periphery: &Periphery,
        children: &[u32],
        mut subtrees: SubtreeCounter,
        pattern: Shape,
    ) -> Self {
        let hosts = &periphery.shapes;
        let offered = siblings_of(children.iter().map(|&child| periphery.branch_at(child)));
        let (leaves, rows) = subtrees.split_leaves(subtrees.patterns.siblings(pattern), &offered);

        let mut folded: FxHashMap<Vec<Count>, Vec<u32>> = FxHashMap::default();
        for &child in children {
            let cells = rows
                .iter()
                .map(|&(row, _)| subtrees.of_branch(hosts, row, periphery.branch_at(child)));
            folded.entry(cells.collect()).or_default().push(child);
        }
        let columns =
            folded.into_iter().map(|(cells, vertices)| DerivationColumn { vertices, cells });
        let mut columns: Vec<_> = columns.collect();
        sort(&mut columns, |a, b| a.cells > b.cells);

        let unordered = subtrees.permanent(hosts, &rows, &offered);
        let symmetry: Count = rows.iter().map(|&(_, times)| Count::factorial(times)).product();
        let label_table = subtrees.matcher.label_table.as_deref();
        let labelled = |label| label_table.map(|_| label_text(label, label_table));
        let row = |&(row, times): &Siblings| DerivationRow {
            shape: subtrees.text(row.shape),
            times,
            label: labelled(row.label),
        };
        let block = |leaves: &Leaves| LeafBlock {
            needed: leaves.needed,
            available: leaves.available,
            ways: leaves.ways(),
            label: labelled(leaves.label),
        };
        let all_leaves = LeafBlock {
            needed: leaves.iter().map(|leaves| leaves.needed).sum(),
            available: match &leaves[..] {
                [] => (children.len() as u32).saturating_sub(total(&rows)),
                labels => labels.iter().map(|leaves| leaves.available).sum(),
            },
            ways: leaves.iter().map(Leaves::ways).product(),
            label: None,
        };
        Self {
            multiplier: &unordered * &all_leaves.ways,
            rows: rows.iter().map(row).collect(),
            columns,
            permanent: unordered * &symmetry,
            symmetry,
            leaves: all_leaves,
            leaf_kinds: label_table.map(|_| leaves.iter().map(block).collect()),
        }
    }
}
