//! A named network. Each call adds its method from its own module.

use std::sync::Arc;

use crate::anatomy::Anatomy;
use crate::error::coded;
use crate::graph::{Graph, Info};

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
}

coded!(NetworkError => Read);

/// A simple undirected network. Its vertices are numbered by their place in [`Self::names`].
#[derive(Debug, Clone)]
pub struct Network {
    names: Arc<[String]>,
    warnings: Arc<[String]>,
    pub(crate) anatomy: Arc<Anatomy>,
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
        let vertices = names.len();
        if let Some(at) = edges.as_flattened().iter().position(|&end| end as usize >= vertices) {
            return Err(NetworkError::UnknownEnd {
                edge: at / 2,
                end: edges[at / 2][at % 2],
                vertices,
            });
        }
        let mut seen = std::collections::HashSet::with_capacity(vertices);
        if let Some(name) = names.iter().find(|&name| !seen.insert(name)) {
            return Err(NetworkError::RepeatedName(name.clone()));
        }
        let graph = Graph::new(vertices, edges.iter().copied());
        let dropped = edges.len() - graph.edge_count();
        let warning =
            (dropped > 0).then(|| format!("Loops and repeated edges were dropped: {dropped}."));
        Ok(Self {
            names: names.into(),
            warnings: warning.into_iter().collect(),
            anatomy: Arc::new(Anatomy::new(graph)),
        })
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
    ///
    /// # Panics
    /// If the edges are not those of a network with so many vertices.
    pub fn unnamed(vertices: usize, edges: &[[u32; 2]]) -> Self {
        let anatomy = Arc::new(Anatomy::new(Graph::new(vertices, edges.iter().copied())));
        Self { names: Arc::default(), warnings: Arc::default(), anatomy }
    }

    /// The same vertices with other edges.
    pub(crate) fn rewired(&self, anatomy: Anatomy) -> Self {
        Self { names: self.names.clone(), warnings: Arc::default(), anatomy: Arc::new(anatomy) }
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
        self.anatomy.graph.edges()
    }

    /// Each vertex's coreness, in constant time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().coreness()[..6], [3, 3, 3, 3, 2, 1]);
    /// ```
    pub fn coreness(&self) -> &[u32] {
        &self.anatomy.cores.coreness
    }

    /// Each vertex's onion layer, from 1, in constant time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().layers()[..6], [5, 5, 5, 5, 4, 1]);
    /// ```
    pub fn layers(&self) -> &[u32] {
        &self.anatomy.cores.layer
    }

    /// The next vertex towards the root, for each vertex of the 1-shell but the tops of trees. The
    /// first call takes linear time.
    ///
    /// ```
    /// assert_eq!(coremotif::Network::example().parents()[4..6], [None, Some(4)]);
    /// ```
    pub fn parents(&self) -> &[Option<u32>] {
        &self.anatomy.forest().parent
    }

    /// The root or top of each vertex's tree, which may be the vertex itself; nothing for the rest
    /// of the 2-core. It takes linear time.
    ///
    /// ```
    /// let roots = Vec::from_iter(coremotif::Network::example().roots());
    /// assert_eq!([roots[2], roots[4], roots[13]], [None, Some(4), Some(4)]);
    /// ```
    pub fn roots(&self) -> impl Iterator<Item = Option<u32>> {
        let (cores, forest) = (&self.anatomy.cores, self.anatomy.forest());
        self.anatomy.graph.vertices().map(|vertex| {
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
        Info::new(&self.anatomy.graph, &self.anatomy.cores, self.anatomy.forest(), &self.warnings)
    }
}

#[cfg(feature = "formats")]
impl TryFrom<crate::formats::Import> for Network {
    type Error = NetworkError;

    fn try_from(import: crate::formats::Import) -> Result<Self, NetworkError> {
        Ok(Self {
            warnings: import.report.warnings.into(),
            ..Self::new(import.names, &import.edges)?
        })
    }
}
