//! A motif, and what can be said of it alone.

use serde::Serialize;

use super::{Coloured, Level, SmallGraph, TINY, Tiny, members, names};
use crate::graph::Cores;
use crate::trees::{Shape, ShapeError, Shapes};

/// A connected graph of 1 to 32 vertices, to be counted in a network.
///
/// ```
/// let motif: coremotif::Motif = "a-b,b-c,c-a,c-d".parse()?;
/// assert_eq!(motif.info().name.as_deref(), Some("paw"));
/// # Ok::<(), coremotif::MotifError>(())
/// ```
#[derive(Debug, Clone)]
pub struct Motif {
    pub(crate) graph: SmallGraph,
    pub(crate) coreness: Vec<u32>,
}

/// A motif's structure. Vertices are numbered from 0, as they first appear in its text.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MotifInfo {
    /// The number of vertices.
    pub vertices: usize,
    /// The edges.
    pub edges: Vec<[u32; 2]>,
    /// Each vertex's coreness within the motif.
    pub coreness: Vec<u32>,
    /// Its name, or its family and size, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Up to 8 vertices, the string that a census uses for it; above that, in its own numbering.
    pub graph6: String,
}

/// A place in a motif where a shape hangs.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hanging {
    /// The vertex at the shape's root.
    pub at: usize,
    /// The vertices below it.
    pub vertices: Vec<usize>,
}

impl Motif {
    pub(super) fn new(graph: SmallGraph) -> Self {
        Self { graph, coreness: Cores::new(&graph.to_graph()).coreness }
    }

    /// Its edges, corenesses, name and graph6 string.
    pub fn info(&self) -> MotifInfo {
        let plain = |graph| Coloured::new(graph, |_| 0);
        let own = plain(self.graph);
        let known = names::of_size(self.len()).find(|&(_, graph)| plain(graph).isomorphic(&own));
        MotifInfo {
            vertices: self.len(),
            edges: self.graph.edges().collect(),
            coreness: self.coreness.clone(),
            name: known.map(|(name, _)| name),
            graph6: self.graph6(),
        }
    }

    /// One place where `shape` can hang, so that the rest of the motif is connected.
    pub fn hanging(&self, shape: &str) -> Result<Option<Hanging>, ShapeError> {
        let mut shapes = Shapes::default();
        let shape = shapes.parse(shape)?;
        Ok(members(self.graph.vertices).find_map(|at| {
            let below = self.hanging_at(&mut shapes, shape, at)?;
            Some(Hanging { at, vertices: members(below).collect() })
        }))
    }

    fn hanging_at(&self, shapes: &mut Shapes, shape: Shape, at: usize) -> Option<u32> {
        let others = self.graph.within(self.graph.vertices & !(1 << at));
        let mut wanted: Vec<Shape> = shapes.children(shape).collect();
        let mut below = 0;
        for child in members(self.graph.rows[at]) {
            let branch = others.reached_from(child);
            if branch & self.core() == 0 {
                let found = others.hanging_shape(shapes, child, 0);
                if let Some(position) = wanted.iter().position(|&shape| shape == found) {
                    wanted.swap_remove(position);
                    below |= branch;
                }
            }
        }
        wanted.is_empty().then_some(below)
    }

    pub(crate) fn len(&self) -> usize {
        self.graph.len()
    }

    /// The motif's own 2-core, which is empty for a tree.
    pub(crate) fn core(&self) -> u32 {
        let core = members(self.graph.vertices).filter(|&vertex| self.coreness[vertex] >= 2);
        core.fold(0, |core, vertex| core | 1 << vertex)
    }

    /// The motif's class in the catalogue, if it is small enough to have one.
    pub(crate) fn class(&self) -> Option<usize> {
        let rows = std::array::from_fn(|vertex| self.graph.rows[vertex] as u8);
        (self.len() <= TINY).then(|| Level::of(self.len()).class_of(Tiny(rows)))
    }

    pub(crate) fn graph6(&self) -> String {
        let listed = self.class().map(|class| Level::of(self.len()).graph6(class));
        listed.unwrap_or_else(|| self.graph.graph6())
    }
}
