//! What a count is asked for, and what it gives.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Tally, hubs};
use crate::anatomy::Anatomy;
use crate::motif::Motif;
use crate::numbers::Count;
use crate::trees::{Copies, Shape};

/// How to count one motif.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Method {
    /// Search the 2-core alone, and count the trees of the 1-shell.
    #[default]
    Subtrees,
    /// Plain Grochow-Kellis: list every instance. It knows no multipliers, so it reports no roots.
    Plain,
}

/// The options of a count.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct CountOptions {
    /// The method; both give the same counts.
    pub method: Method,
    /// Whether to work out `hubs` too. The plain method never does.
    pub hubs: bool,
}

/// The instances of one motif.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CountResult {
    /// The motif in graph6.
    pub motif: String,
    /// The vertex sets that induce the motif.
    pub count: Count,
    /// Those with no vertex in the 2-core.
    pub in_shell: Count,
    /// Those with vertices both in the 2-core and outside it.
    pub boundary: Count,
    /// Those wholly in the 2-core.
    pub in_core: Count,
    /// The candidate vertices that the search looked at.
    pub steps: Count,
    /// The candidates that it turned down for their coreness alone.
    pub coreness_aborts: Count,
    /// The roots whose trees some instance reaches into, most instances first.
    pub roots: Vec<RootCount>,
    /// On request, the hubs of the 1-shell, by falling peripheral degree.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hubs: Option<Vec<Hub>>,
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
    /// What hangs there in those instances, smallest first.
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
    /// The longest way down from it, in edges.
    pub depth: u32,
    /// The instances that use a vertex below it.
    pub instances: Count,
    /// The count of the motif if those vertices were cut off.
    pub without: Count,
    /// What hangs at it, in the instances that use both it and a vertex below it.
    pub shapes: Vec<ShapeCount>,
}

/// For some vertices, the placements of each shape that hangs there.
pub(super) type Placements = BTreeMap<u32, BTreeMap<Shape, Count>>;

impl CountResult {
    pub(crate) fn new(
        anatomy: &Anatomy,
        names: &[String],
        motif: &Motif,
        options: CountOptions,
        mut tally: Tally,
    ) -> Self {
        let count = tally.total();
        let mut placements = Placements::new();
        for (&(root, shape), instances) in &tally.through {
            let multiplier = multiplier(anatomy, &mut tally.copies, shape, root);
            placements.entry(root).or_default().insert(shape, instances / &multiplier);
        }
        let roots = placements.iter().map(|(&vertex, shapes)| {
            let shapes = shape_counts(anatomy, &mut tally.copies, vertex, shapes);
            let root = names[vertex as usize].clone();
            RootCount { root, vertex, instances: instances_of(&shapes), shapes }
        });
        let mut roots: Vec<_> = roots.collect();
        roots.sort_by(|a, b| b.instances.cmp(&a.instances));
        let wants_hubs = options.hubs && options.method == Method::Subtrees;
        Self {
            motif: motif.graph6(),
            hubs: wants_hubs.then(|| hubs::list(anatomy, names, &mut tally, placements)),
            count,
            in_shell: tally.in_shell,
            boundary: tally.boundary,
            in_core: tally.in_core,
            steps: tally.steps.into(),
            coreness_aborts: tally.coreness_aborts.into(),
            roots,
        }
    }
}

pub(super) fn multiplier(
    anatomy: &Anatomy,
    copies: &mut Copies,
    shape: Shape,
    vertex: u32,
) -> Count {
    let periphery = anatomy.periphery();
    copies.count(&periphery.shapes, shape, periphery.shape_at[vertex as usize])
}

pub(super) fn shape_counts(
    anatomy: &Anatomy,
    copies: &mut Copies,
    vertex: u32,
    placements: &BTreeMap<Shape, Count>,
) -> Vec<ShapeCount> {
    let shapes = placements.iter().map(|(&shape, placements)| ShapeCount {
        shape: copies.patterns.text(shape),
        multiplier: multiplier(anatomy, copies, shape, vertex),
        placements: placements.clone(),
    });
    let mut shapes: Vec<_> = shapes.collect();
    shapes.sort_by(|a, b| (a.shape.len(), &b.shape).cmp(&(b.shape.len(), &a.shape)));
    shapes
}

pub(super) fn instances_of(shapes: &[ShapeCount]) -> Count {
    shapes.iter().map(|shape| &shape.multiplier * &shape.placements).sum()
}
