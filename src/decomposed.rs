//! A network's graph and labels, with the decompositions that the methods work on.
//!
//! The cores are found at once. Everything else is computed when first needed, in about linear
//! time, and kept for later calls.

use std::sync::{Arc, OnceLock};

use crate::graph::{Cores, Forest, Graph};
use crate::labels::{Aspects, NetworkLabels, RankedGraph, TwinIndex};
use crate::numbers::Count;
use crate::trees::{Periphery, Shape, SubtreeCounter};

#[derive(Debug)]
pub(crate) struct DecomposedGraph {
    pub graph: Graph,
    pub cores: Cores,
    /// The directions and types, or `None` for a plain network.
    pub labels: Option<NetworkLabels>,
    /// Each vertex's side, 0 or 1, in a two-mode network.
    pub sides: Option<Arc<[u8]>>,
    /// The same network with fewer aspects, indexed by [`Aspects::index`].
    restrictions: [OnceLock<Arc<DecomposedGraph>>; Aspects::ALL],
    forest: OnceLock<Forest>,
    periphery: OnceLock<Periphery>,
    ranked_core: OnceLock<RankedGraph>,
    ranked_whole: OnceLock<RankedGraph>,
    twin_index: OnceLock<Arc<TwinIndex>>,
}

impl DecomposedGraph {
    pub fn new(graph: Graph) -> Self {
        Self::with_cores(Cores::new(&graph), graph)
    }

    /// The same graph with these directions, types and sides.
    pub fn with_labels(self, labels: Option<NetworkLabels>, sides: Option<Arc<[u8]>>) -> Self {
        Self { labels, sides, ..Self::with_cores(self.cores, self.graph) }
    }

    /// The same graph and sides with other labels. The cores are copied, not computed again.
    pub fn with_other_labels(&self, labels: Option<NetworkLabels>) -> Self {
        let plain = Self::with_cores(self.cores.clone(), self.graph.clone());
        Self { labels, sides: self.sides.clone(), ..plain }
    }

    fn with_cores(cores: Cores, graph: Graph) -> Self {
        Self {
            cores,
            graph,
            labels: None,
            sides: None,
            restrictions: Default::default(),
            forest: OnceLock::new(),
            periphery: OnceLock::new(),
            ranked_core: OnceLock::new(),
            ranked_whole: OnceLock::new(),
            twin_index: OnceLock::new(),
        }
    }

    pub fn aspects(&self) -> Aspects {
        self.labels.as_ref().map(|labels| labels.aspects).unwrap_or_default()
    }

    /// The network as a motif sees it that mentions only these aspects.
    pub fn restricted_to(self: &Arc<Self>, aspects: Aspects) -> Arc<Self> {
        match &self.labels {
            Some(labels) if labels.aspects != aspects => {
                let restriction =
                    || Arc::new(self.with_other_labels(labels.restricted_to(aspects)));
                self.restrictions[aspects.index()].get_or_init(restriction).clone()
            }
            _ => self.clone(),
        }
    }

    /// The subnetwork induced by `vertices`, in which vertex `i` is `vertices[i]`.
    pub fn region(&self, vertices: &[u32]) -> Arc<Self> {
        let part = self.graph.induced(vertices);
        let of_part =
            |labels: &NetworkLabels| labels.of_part(&self.graph, &part, |at| vertices[at as usize]);
        let labels = self.labels.as_ref().map(of_part);
        Arc::new(Self::new(part).with_labels(labels, None))
    }

    /// The labels of a network that is known to have some.
    ///
    /// # Panics
    /// If the network is plain.
    #[inline]
    pub fn typed(&self) -> &NetworkLabels {
        self.labels.as_ref().expect("only a typed network has a typed census")
    }

    /// The number of a vertex's type, which is 0 in a plain network.
    pub fn vertex_type(&self, vertex: u32) -> u8 {
        self.labels.as_ref().map_or(0, |labels| labels.types[vertex as usize])
    }

    pub fn forest(&self) -> &Forest {
        self.forest.get_or_init(|| Forest::new(&self.graph, &self.cores))
    }

    pub fn periphery(&self) -> &Periphery {
        self.periphery.get_or_init(|| {
            Periphery::new(&self.graph, &self.cores, self.forest(), self.labels.as_ref())
        })
    }

    /// The 2-core, renumbered by falling degree.
    pub fn ranked_core(&self) -> &RankedGraph {
        self.ranked_core
            .get_or_init(|| RankedGraph::new(&self.graph, &self.cores, self.labels.as_ref(), 2))
    }

    /// The whole network, renumbered by falling degree.
    pub fn ranked_whole(&self) -> &RankedGraph {
        self.ranked_whole
            .get_or_init(|| RankedGraph::new(&self.graph, &self.cores, self.labels.as_ref(), 0))
    }

    /// The twins among the vertices of [`Self::ranked_core`].
    pub fn twin_index(&self) -> &Arc<TwinIndex> {
        self.twin_index.get_or_init(|| {
            TwinIndex::new(&self.graph, self.labels.as_ref(), self.ranked_core()).into()
        })
    }

    /// The number of copies of a shape in the tree below a vertex, with the shape's root at that
    /// vertex.
    pub fn multiplier(&self, subtrees: &mut SubtreeCounter, shape: Shape, vertex: u32) -> Count {
        let periphery = self.periphery();
        subtrees.count(&periphery.shapes, shape, periphery.shape_at[vertex as usize])
    }

    /// The 1-shell vertices directly below `vertex`.
    pub fn children(&self, vertex: u32) -> Vec<u32> {
        self.forest().children(&self.graph, vertex).collect()
    }
}
