//! The public [`Network`]: a graph with named vertices. Each call adds its method to it from the
//! call's own module.

use std::sync::Arc;

use crate::data::{Attribute, DataError, NetworkData};
use crate::decomposed::DecomposedGraph;
use crate::error::{Error, ErrorCode};
use crate::graph::{Graph, Info, TypeCount};
use crate::labels::NetworkLabels;

/// Why names and edges make no network.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NetworkError {
    /// An edge's end is not the number of a vertex.
    #[error("edge {edge} ends at vertex {end}, but there are only {vertices} names")]
    UnknownEnd {
        /// The edge's place in the list, from 0.
        edge: usize,
        /// The end.
        end: u32,
        /// The number of vertices.
        vertices: usize,
    },
    /// Two vertices have this name.
    #[error("two vertices are named “{0}”")]
    RepeatedName(String),
    /// The types are at fault.
    #[error(transparent)]
    Data(#[from] DataError),
}

impl From<NetworkError> for Error {
    fn from(cause: NetworkError) -> Self {
        match cause {
            NetworkError::Data(cause) => cause.into(),
            _ => Self::new(ErrorCode::Read, cause),
        }
    }
}

/// A network without loops. Its edges may have directions and types, and its vertices may have
/// types. Vertices are numbered by their place in [`Self::names`]. A clone shares all its memory.
#[derive(Debug, Clone)]
pub struct Network {
    names: Arc<[String]>,
    warnings: Arc<[String]>,
    pub(crate) decomposed: Arc<DecomposedGraph>,
}

impl Network {
    /// Loops are dropped and repeated edges merged, with a warning in [`Self::info`]. This and the
    /// decomposition into cores take linear time.
    ///
    /// ```
    /// let names = ["a", "b", "c"].map(String::from).to_vec();
    /// let network = coremotif::Network::new(names, &[[0, 1], [1, 0], [2, 1]])?;
    /// assert_eq!(Vec::from_iter(network.edges()), [[0, 1], [1, 2]]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn new(names: Vec<String>, edges: &[[u32; 2]]) -> Result<Self, NetworkError> {
        Self::from_data(NetworkData::new(names, edges.to_vec()))
    }

    /// The network with the directions, types and modes that the data names, in linear time.
    ///
    /// ```
    /// use coremotif::{Network, NetworkData};
    ///
    /// let names = ["x", "y", "z"].map(String::from).to_vec();
    /// let mut data = NetworkData::new(names, vec![[0, 1], [1, 2], [0, 2]]);
    /// data.directed = true;
    /// let network = Network::from_data(data)?;
    /// let loops = network.try_count(&"ffl".parse()?, Default::default(), Default::default())?;
    /// assert_eq!(loops.count, 1.into());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn from_data(data: NetworkData) -> Result<Self, NetworkError> {
        data.check().map_err(|cause| match cause {
            DataError::UnknownEnd { edge, end, vertices } => {
                NetworkError::UnknownEnd { edge, end, vertices }
            }
            DataError::RepeatedName(name) => NetworkError::RepeatedName(name),
            cause => cause.into(),
        })?;
        let decomposed = decompose(&data)?;
        let kept = decomposed.labels.as_ref().map(NetworkLabels::edge_count);
        let dropped = data.edges.len() - kept.unwrap_or(decomposed.graph.edge_count());
        let warning =
            (dropped > 0).then(|| format!("Loops and repeated edges were dropped: {dropped}."));
        Ok(Self { names: data.names.into(), warnings: warning.into_iter().collect(), decomposed })
    }

    /// The vertices and edges, with the attributes `type` and `mode` where it has them, in linear
    /// time.
    ///
    /// ```
    /// let data = coremotif::Network::example().to_data();
    /// assert_eq!((data.names.len(), data.edges.len(), data.directed), (16, 19, false));
    /// ```
    pub fn to_data(&self) -> NetworkData {
        let DecomposedGraph { graph, labels, sides, .. } = &*self.decomposed;
        let mut data = NetworkData::new(self.names.to_vec(), graph.edges().collect());
        if let Some(labels) = labels {
            data.edges = labels.edges(graph).map(|(ends, _)| ends).collect();
            data.directed = labels.aspects.directions;
            if labels.aspects.edge_types {
                data.edge_attributes.push(Attribute::new(
                    "type",
                    labels.edges(graph).filter_map(|(_, edge)| edge.name.as_deref()),
                ));
                data.edge_type = Some("type".into());
            }
            if labels.aspects.vertex_types {
                data.vertex_attributes.push(Attribute::new("type", labels.type_names()));
                data.vertex_type = Some("type".into());
            }
        }
        if let Some(sides) = sides {
            let names = sides.iter().map(|&side| ["1", "2"][usize::from(side)]);
            data.vertex_attributes.push(Attribute::new("mode", names));
            data.modes = Some("mode".into());
        }
        data
    }

    /// The network of Figure 1 in the paper, on which the examples of these docs run.
    ///
    /// ```text
    ///   a1 a2       c       b1 b2 b3      a, b, c and d are a clique, and e is joined to
    ///     \|      / | \      \ | /        a and d. The rest is the 1-shell.
    ///      a ----+--+--+------ b
    ///      | \      |        /
    ///      e ------ d ------+
    ///    / | \      |
    ///  e1  e2 e3    d1
    ///      |
    ///      e5 - e6
    /// ```
    pub fn example() -> Self {
        let names = "a b c d e e1 e2 e3 b1 b2 b3 d1 e5 e6 a1 a2".split(' ').map(String::from);
        let core = [[0, 1], [0, 2], [0, 3], [1, 2], [2, 3], [0, 4], [3, 4], [1, 3]];
        let parents = [4, 4, 4, 1, 1, 1, 3, 6, 12, 0, 0].into_iter().zip(5..);
        let edges = Vec::from_iter(core.into_iter().chain(parents.map(<[u32; 2]>::from)));
        Self::new(names.collect(), &edges).expect("the names differ, and the ends are among them")
    }

    /// A network for a worker that only helps with [`crate::Task`]s, and so needs no names.
    /// It takes linear time.
    ///
    /// ```
    /// use coremotif::{Network, NetworkData};
    ///
    /// let network = Network::unnamed(3, NetworkData::new(Vec::new(), vec![[0, 1]]))?;
    /// assert_eq!(network.info().isolated, 1);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    ///
    /// # Panics
    /// If the edges are not those of a network with this many vertices.
    pub fn unnamed(vertices: usize, mut data: NetworkData) -> Result<Self, NetworkError> {
        data.names = vec![String::new(); vertices];
        Ok(Self {
            decomposed: decompose(&data)?,
            names: data.names.into(),
            warnings: Arc::default(),
        })
    }

    /// A network on the same vertices with other edges.
    pub(crate) fn rewired(&self, decomposed: DecomposedGraph) -> Self {
        Self {
            names: self.names.clone(),
            warnings: Arc::default(),
            decomposed: Arc::new(decomposed),
        }
    }

    /// The vertices' names, in constant time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().names()[..3], ["a", "b", "c"]);
    /// ```
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Each joined pair once, the smaller number first, in rising order and linear time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().edges().count(), 19);
    /// ```
    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> {
        self.decomposed.graph.edges()
    }

    /// Each vertex's coreness, in constant time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().coreness()[..6], [3, 3, 3, 3, 2, 1]);
    /// ```
    pub fn coreness(&self) -> &[u32] {
        &self.decomposed.cores.coreness
    }

    /// Each vertex's onion layer, from 1, in constant time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().layers()[..6], [5, 5, 5, 5, 4, 1]);
    /// ```
    pub fn layers(&self) -> &[u32] {
        &self.decomposed.cores.layer
    }

    /// Each vertex's parent: its neighbour on the way to the root or top of its tree. The 2-core
    /// and the tops have `None`. The first call takes linear time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().parents()[4..6], [None, Some(4)]);
    /// ```
    pub fn parents(&self) -> &[Option<u32>] {
        &self.decomposed.forest().parent
    }

    /// The root or top of each vertex's tree, which may be the vertex itself. The rest of the
    /// 2-core has `None`. It takes linear time.
    ///
    /// ```
    /// let roots = Vec::from_iter(coremotif::Network::example().roots());
    /// assert_eq!([roots[2], roots[4], roots[13]], [None, Some(4), Some(4)]);
    /// ```
    pub fn roots(&self) -> impl Iterator<Item = Option<u32>> {
        let cores = &self.decomposed.cores;
        let forest = self.decomposed.forest();
        self.decomposed.graph.vertices().map(|vertex| {
            let in_tree = !cores.in_core(vertex) || forest.heads_tree(vertex);
            in_tree.then(|| forest.root[vertex as usize])
        })
    }

    /// The size and the core-periphery profile, in linear time.
    ///
    /// ```
    /// let info = coremotif::Network::example().info();
    /// assert_eq!((info.vertices, info.shell_size, info.roots), (16, 11, 4));
    /// ```
    pub fn info(&self) -> Info {
        let DecomposedGraph { graph, cores, labels, sides, .. } = &*self.decomposed;
        let aspects = self.decomposed.aspects();
        let mut vertex_types = None;
        let mut edge_types = None;
        if let Some(labels) = labels {
            if aspects.vertex_types {
                vertex_types = Some(TypeCount::of(labels.type_names()));
            }
            if aspects.edge_types {
                let names = labels.edges(graph).filter_map(|(_, edge)| edge.name.as_deref());
                edge_types = Some(TypeCount::of(names));
            }
        }
        Info {
            directed: aspects.directions,
            two_mode: sides.is_some(),
            vertex_types,
            edge_types,
            ..Info::new(graph, cores, self.decomposed.forest(), &self.warnings)
        }
    }
}

fn decompose(data: &NetworkData) -> Result<Arc<DecomposedGraph>, DataError> {
    let graph = Graph::of_edges(data.names.len(), &data.edges);
    let labels = NetworkLabels::from_data(&graph, data)?;
    let sides = data.sides().map(|sides| sides.codes.iter().map(|&side| side as u8).collect());
    Ok(Arc::new(DecomposedGraph::new(graph).with_labels(labels, sides)))
}

#[cfg(feature = "formats")]
impl TryFrom<crate::formats::Import> for Network {
    type Error = NetworkError;

    fn try_from(import: crate::formats::Import) -> Result<Self, NetworkError> {
        let warnings = import.report.warnings.clone().into();
        Ok(Self { warnings, ..Self::from_data(import.into())? })
    }
}
