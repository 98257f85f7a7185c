//! A named network, and everything that can be asked of it.

use std::sync::Arc;

use crate::anatomy::Anatomy;
use crate::census::{Census, CensusError, CensusJob, CensusOptions, Peeling, Solver};
use crate::count::{
    CountOptions, CountResult, Counter, InstanceOptions, Instances, MAX_INSTANCES, Sampler, Tally,
};
use crate::graph::{Graph, Info};
use crate::job::{Cancelled, Control};
use crate::motif::Motif;
use crate::significance::{
    SampleJob, Significance, SignificanceError, SignificanceOptions, Subject, Summary,
};
use crate::trees::{Derivation, ShapeError};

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

/// Why a question about some vertex or instances has no answer.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InspectError {
    /// No vertex has this name.
    #[error("the network has no vertex named “{0}”")]
    UnknownVertex(String),
    /// This vertex heads no tree.
    #[error("“{0}” is neither a root nor the top of a tree component")]
    NotARoot(String),
    /// Too many instances were asked for.
    #[error("at most {MAX_INSTANCES} instances can be drawn at once, not {0}")]
    Limit(u32),
    /// The shape is malformed.
    #[error(transparent)]
    Shape(#[from] ShapeError),
    /// It was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// A simple undirected network. Its vertices are numbered by their place in [`Self::names`].
#[derive(Debug, Clone)]
pub struct Network {
    names: Arc<[String]>,
    warnings: Vec<String>,
    pub(crate) anatomy: Arc<Anatomy>,
}

impl Network {
    /// Loops are dropped and repeated edges merged, with a warning in [`Self::info`].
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
            warnings: Vec::from_iter(warning),
            anatomy: Arc::new(Anatomy::new(graph)),
        })
    }

    /// For a worker that only counts, and so needs no names.
    #[cfg(feature = "wasm-engine")]
    pub(crate) fn unnamed(graph: Graph) -> Self {
        Self { names: Arc::default(), warnings: Vec::new(), anatomy: Arc::new(Anatomy::new(graph)) }
    }

    /// The vertices' names.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Each edge once, the smaller number first, in rising order.
    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> {
        self.anatomy.graph.edges()
    }

    /// Each vertex's coreness.
    pub fn coreness(&self) -> &[u32] {
        &self.anatomy.cores.coreness
    }

    /// Each vertex's onion layer, from 1.
    pub fn layers(&self) -> &[u32] {
        &self.anatomy.cores.layer
    }

    /// The next vertex towards the root, for each vertex of the 1-shell but the tops of trees.
    pub fn parents(&self) -> &[Option<u32>] {
        &self.anatomy.forest().parent
    }

    /// The size and the core-periphery profile.
    pub fn info(&self) -> Info {
        Info::new(&self.anatomy.graph, &self.anatomy.cores, self.anatomy.forest(), &self.warnings)
    }

    /// Counts the vertex sets that induce a motif.
    pub fn count(
        &self,
        motif: &Motif,
        options: CountOptions,
        control: Control,
    ) -> Result<CountResult, Cancelled> {
        let mut tally = Tally::default();
        control.run(|| self.counter(motif, options), |part| tally.merge(part))?;
        Ok(CountResult::new(&self.anatomy, &self.names, motif, options, tally))
    }

    pub(crate) fn counter(&self, motif: &Motif, options: CountOptions) -> Counter {
        Counter::new(Arc::clone(&self.anatomy), motif.clone(), options.method)
    }

    /// Shows how the multiplier of a shape, given in brackets, comes about at a vertex.
    pub fn derive(&self, vertex: &str, shape: &str) -> Result<Derivation, InspectError> {
        let children = self.anatomy.children(self.vertex(vertex)?);
        Ok(Derivation::new(self.anatomy.periphery(), &children, shape)?)
    }

    /// Draws instances of a motif uniformly, without listing them all. It uses one thread.
    pub fn instances(
        &self,
        motif: &Motif,
        options: &InstanceOptions,
        control: Control,
    ) -> Result<Instances, InspectError> {
        let root = self.checked_root(options)?;
        let mut drawn = Default::default();
        let start = || Sampler::new(Arc::clone(&self.anatomy), motif.clone(), options, root);
        control.threads(1).run(start, |part| drawn = part)?;
        Ok(Instances::new(&self.names, drawn))
    }

    pub(crate) fn checked_root(
        &self,
        options: &InstanceOptions,
    ) -> Result<Option<u32>, InspectError> {
        if options.limit > MAX_INSTANCES {
            return Err(InspectError::Limit(options.limit));
        }
        let Some(name) = &options.root else { return Ok(None) };
        let root = self.vertex(name)?;
        let heads_tree = self.anatomy.forest().heads_tree(root);
        heads_tree.then_some(Some(root)).ok_or_else(|| InspectError::NotARoot(name.clone()))
    }

    fn vertex(&self, name: &str) -> Result<u32, InspectError> {
        let number = self.names.iter().position(|known| known == name);
        number
            .map(|number| number as u32)
            .ok_or_else(|| InspectError::UnknownVertex(name.to_owned()))
    }

    /// Counts every connected motif of `k` vertices, for `k` from 1 to 8.
    pub fn census(
        &self,
        k: usize,
        options: CensusOptions,
        control: Control,
    ) -> Result<Census, CensusError> {
        Ok(Census::new(&self.gather(k, options, control)?))
    }

    /// Shows how a census finds the count of a motif with a leaf; nothing for one without.
    pub fn peel(&self, motif: &Motif, control: Control) -> Result<Option<Peeling>, CensusError> {
        let solver = self.gather(motif.len(), CensusOptions::default(), control)?;
        Ok(motif.class().and_then(|class| Peeling::new(&solver, class)))
    }

    fn gather(
        &self,
        k: usize,
        options: CensusOptions,
        control: Control,
    ) -> Result<Solver, CensusError> {
        CensusError::check_size(k)?;
        let mut solver = Solver::new(&self.anatomy.graph, k);
        control
            .run(|| CensusJob::new(&self.anatomy, k, options.regions), |part| solver.add(part))?;
        Ok(solver)
    }

    /// Sets the counts of motifs beside their counts in random networks.
    pub fn significance(
        &self,
        subject: &Subject,
        options: SignificanceOptions,
        control: Control,
    ) -> Result<Significance, SignificanceError> {
        options.check(&self.anatomy, Some(subject))?;
        let mut summary = Summary::new(subject.clone(), options);
        let start = || SampleJob::new(Arc::clone(&self.anatomy), subject.clone(), options);
        control.run(start, |samples| summary.add(samples))?;
        Ok(summary.result())
    }

    /// The random network that [`Self::significance`] draws as its sample `sample`, from 0.
    pub fn randomized(
        &self,
        options: SignificanceOptions,
        sample: u32,
    ) -> Result<Self, SignificanceError> {
        options.check(&self.anatomy, None)?;
        let graph = options.model.draw(&self.anatomy, options.seed, sample, options.switches);
        Ok(Self {
            names: Arc::clone(&self.names),
            warnings: Vec::new(),
            anatomy: Arc::new(Anatomy::new(graph)),
        })
    }
}

#[cfg(feature = "formats")]
impl TryFrom<crate::formats::Import> for Network {
    type Error = NetworkError;

    fn try_from(import: crate::formats::Import) -> Result<Self, NetworkError> {
        Ok(Self { warnings: import.report.warnings, ..Self::new(import.names, &import.edges)? })
    }
}
