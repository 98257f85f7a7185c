//! One multiplier with its working shown.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::copies::{split_leaves, total};
use super::{Copies, Periphery, ShapeError, classes_of};
use crate::numbers::Count;

/// How a multiplier comes about: `multiplier = permanent / symmetry * leaves.ways`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Derivation {
    /// The copies of the shape in the tree below the vertex.
    pub multiplier: Count,
    /// The shape's children that are not leaves, equal ones folded.
    pub rows: Vec<DerivationRow>,
    /// The vertex's children, equal columns folded, the largest column first.
    pub columns: Vec<DerivationColumn>,
    /// The permanent of the unfolded matrix.
    pub permanent: Count,
    /// The ways to reorder equal rows.
    pub symmetry: Count,
    /// The choice of the shape's leaves.
    pub leaves: LeafBlock,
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
}

impl Derivation {
    pub(crate) fn new(
        periphery: &Periphery,
        children: &[u32],
        shape: &str,
    ) -> Result<Self, ShapeError> {
        let hosts = &periphery.shapes;
        let shape_at = |&child: &u32| periphery.shape_at[child as usize];
        let mut copies = Copies::default();
        let pattern = copies.patterns.parse(shape)?;
        let classes = copies.patterns.classes(pattern).to_vec();
        let (needed, deep) = split_leaves(&classes);

        let mut folded: FxHashMap<Vec<Count>, Vec<u32>> = FxHashMap::default();
        for child in children {
            let cells = deep.iter().map(|&(row, _)| copies.count(hosts, row, shape_at(child)));
            folded.entry(cells.collect()).or_default().push(*child);
        }
        let columns =
            folded.into_iter().map(|(cells, vertices)| DerivationColumn { vertices, cells });
        let mut columns: Vec<_> = columns.collect();
        columns.sort_unstable_by(|a, b| b.cells.cmp(&a.cells));

        let unordered =
            copies.deep_assignments(hosts, deep, &classes_of(children.iter().map(shape_at)));
        let symmetry: Count = deep.iter().map(|&(_, times)| Count::factorial(times)).product();
        let available = (children.len() as u32).saturating_sub(total(deep));
        let ways = Count::binomial(available.into(), needed.into());
        let row = |&(row, times)| DerivationRow { shape: copies.patterns.text(row), times };
        Ok(Self {
            multiplier: &unordered * &ways,
            rows: deep.iter().map(row).collect(),
            columns,
            permanent: unordered * &symmetry,
            symmetry,
            leaves: LeafBlock { needed, available, ways },
        })
    }
}
