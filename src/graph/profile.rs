//! The statistics by which the paper describes a network. They take linear time.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Cores, Forest, Graph};

/// A network's size and core-periphery profile. The largest or mean value of an empty set is given
/// as 0.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Info {
    /// The number of vertices.
    pub vertices: usize,
    /// The number of joined pairs.
    pub edges: usize,
    /// What reading the file changed or assumed.
    pub warnings: Vec<String>,
    /// The number of connected components.
    pub components: usize,
    /// Vertices with no edge.
    pub isolated: usize,
    /// The largest degree.
    pub max_degree: u32,
    /// Vertices outside the 2-core, the isolated ones included.
    pub shell_size: usize,
    /// Vertices of the 2-core with a neighbour in the 1-shell.
    pub roots: usize,
    /// The largest degree within the trees of the 1-shell, their roots included.
    pub max_peripheral_degree: u32,
    /// The mean of that degree over the roots and the 1-shell's vertices that are not leaves.
    pub mean_peripheral_degree: f64,
    /// The largest coreness in the 2-core.
    pub max_coreness: u32,
    /// The mean coreness in the 2-core.
    pub mean_coreness: f64,
    /// The depth of the deepest tree. A component that is a tree is measured from its centre.
    pub max_tree_depth: u32,
    /// The mean depth of the trees.
    pub mean_tree_depth: f64,
    /// The onion spectrum, from the outside in.
    pub onion: Vec<OnionLayer>,
    /// Set if the edges have directions.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub directed: bool,
    /// Set if the vertices fall into two sides, which random networks keep.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub two_mode: bool,
    /// The vertices' types, if they have any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertex_types: Option<Vec<TypeCount>>,
    /// The edges' types, if they have any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edge_types: Option<Vec<TypeCount>>,
}

/// How many vertices or edges have one type.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TypeCount {
    /// The type.
    pub name: String,
    /// How many have it. In a directed network each direction is an edge.
    pub count: usize,
}

/// The vertices that one round of peeling takes off.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OnionLayer {
    /// The round, from 1.
    pub layer: u32,
    /// The shell that the layer belongs to.
    pub coreness: u32,
    /// How many vertices it has.
    pub vertices: usize,
}

impl Info {
    pub(crate) fn new(graph: &Graph, cores: &Cores, forest: &Forest, warnings: &[String]) -> Self {
        let (shell, core) = cores.shell_and_core();
        let heads = graph.vertices().filter(|&vertex| forest.heads_tree(vertex));
        let peripheral = |vertex| forest.peripheral_degree(vertex);
        let non_leaves = graph.vertices().filter(|&v| graph.degree(v) > 1 && peripheral(v) > 0);
        let (max_coreness, mean_coreness) =
            max_and_mean(core.iter().map(|&vertex| cores.coreness[vertex as usize]));
        let (max_tree_depth, mean_tree_depth) =
            max_and_mean(heads.clone().map(|vertex| forest.height[vertex as usize]));
        let layers =
            cores.order.chunk_by(|&a, &b| cores.layer[a as usize] == cores.layer[b as usize]);
        let onion = layers.map(|members| OnionLayer {
            layer: cores.layer[members[0] as usize],
            coreness: cores.coreness[members[0] as usize],
            vertices: members.len(),
        });
        Self {
            vertices: graph.len(),
            edges: graph.edge_count(),
            warnings: warnings.to_vec(),
            components: graph.component_count(),
            isolated: graph.vertices().filter(|&vertex| graph.degree(vertex) == 0).count(),
            max_degree: graph.vertices().map(|vertex| graph.degree(vertex)).max().unwrap_or(0),
            shell_size: shell.len(),
            roots: heads.filter(|&vertex| cores.in_core(vertex)).count(),
            max_peripheral_degree: graph.vertices().map(peripheral).max().unwrap_or(0),
            mean_peripheral_degree: max_and_mean(non_leaves.map(peripheral)).1,
            max_coreness,
            mean_coreness,
            max_tree_depth,
            mean_tree_depth,
            onion: onion.collect(),
            directed: false,
            two_mode: false,
            vertex_types: None,
            edge_types: None,
        }
    }
}

fn max_and_mean(values: impl Iterator<Item = u32>) -> (u32, f64) {
    let (max, sum, len) = values.fold((0, 0.0, 0.0), |(max, sum, len), value| {
        (value.max(max), sum + f64::from(value), len + 1.0)
    });
    (max, sum / f64::max(len, 1.0))
}

impl TypeCount {
    /// Counts how often each name occurs, and sorts the result by name.
    pub(crate) fn of<'a>(names: impl Iterator<Item = &'a str>) -> Vec<Self> {
        let mut counts = BTreeMap::new();
        for name in names {
            *counts.entry(name).or_default() += 1;
        }
        counts.into_iter().map(|(name, count)| Self { name: name.into(), count }).collect()
    }
}
