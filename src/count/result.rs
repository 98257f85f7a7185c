//! The options and the result of the call `count`.

use serde::{Deserialize, Serialize};

use crate::numbers::Count;
use crate::plan::Method;

/// The options of a count.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct CountOptions {
    /// The method; all give the same counts.
    pub method: Method,
    /// Whether to work out `hubs` too. The plain method never does.
    pub hubs: bool,
    /// With `false`, it counts the sets of edges that form the motif, whatever else joins their
    /// ends.
    pub induced: bool,
}

impl Default for CountOptions {
    fn default() -> Self {
        Self { method: Method::default(), hubs: false, induced: true }
    }
}

/// The instances of one motif.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CountResult {
    /// A plain motif in graph6, and one with arrows or types as its canonical text.
    pub motif: String,
    /// Whether induced copies were counted.
    pub induced: bool,
    /// The instances: the vertex sets that induce the motif, or else the sets of edges that form
    /// it.
    pub count: Count,
    /// Those with no vertex in the 2-core.
    pub in_shell: Count,
    /// Those with vertices both in the 2-core and outside it.
    pub boundary: Count,
    /// Those wholly in the 2-core.
    pub in_core: Count,
    /// The method that ran, which is never `auto`.
    pub method: Method,
    /// The candidate vertices that the search looked at; 0 for the equations.
    pub steps: Count,
    /// The candidates that it turned down for their coreness alone.
    pub coreness_aborts: Count,
    /// The roots whose trees some instance reaches into, most instances first.
    pub roots: Vec<RootCount>,
    /// On request, the hubs of the 1-shell, by falling peripheral degree.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hubs: Option<Vec<Hub>>,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}

/// The instances that reach into one root's tree. An instance may do so at several roots.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RootCount {
    /// The root's name.
    pub root: String,
    /// Its number.
    pub vertex: u32,
    /// The sum of `multiplier * placements` over the shapes.
    pub instances: Count,
    /// The shapes that those instances hang there, the smallest first.
    pub shapes: Vec<ShapeCount>,
}

/// The instances in which one shape hangs at one vertex.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ShapeCount {
    /// Nested brackets, the vertex outermost.
    pub shape: String,
    /// The copies of the shape in the tree below the vertex.
    pub multiplier: Count,
    /// The ways to complete an instance once one such copy is fixed.
    pub placements: Count,
}

/// Where a hub stands in its tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum HubKind {
    /// In the 2-core.
    Root,
    /// In the 1-shell, with a parent and at least two children.
    Inner,
    /// The centre of a component that is a tree.
    Top,
}

/// A vertex with a tree of the 1-shell below it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Hub {
    /// Its name.
    pub hub: String,
    /// Its number.
    pub vertex: u32,
    /// Where it stands.
    pub kind: HubKind,
    /// Its degree within the trees of the 1-shell.
    pub peripheral_degree: u32,
    /// The number of vertices below it.
    pub tree_size: u32,
    /// The length of the longest path down from it, in edges.
    pub depth: u32,
    /// The instances that use a vertex below it.
    pub instances: Count,
    /// The count of the motif if those vertices were cut off.
    pub without: Count,
    /// What hangs at it, in the instances that use both it and a vertex below it.
    pub shapes: Vec<ShapeCount>,
}
