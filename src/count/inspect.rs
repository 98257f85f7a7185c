//! The calls that look into a count: `derive` and `instances`.

use super::instances::{MAX_INSTANCES, Sampler};
use super::{InstanceOptions, Instances};
use crate::job::Job;
use crate::query::Query;
use crate::trees::{Derivation, ShapeError};
use crate::{Cancelled, Control, Error, ErrorCode, Motif, Network};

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

impl From<InspectError> for Error {
    fn from(cause: InspectError) -> Self {
        match cause {
            InspectError::Cancelled(cause) => cause.into(),
            _ => Self::new(ErrorCode::Option, cause),
        }
    }
}

impl Network {
    /// Shows how the multiplier of a shape, given in brackets, comes about at a vertex. Time is
    /// linear in the vertex's tree and exponential in the shape alone.
    ///
    /// ```
    /// let derivation = coremotif::Network::example().derive("e", "(()())")?;
    /// assert_eq!((derivation.leaves.needed, derivation.leaves.available), (2, 3));
    /// assert_eq!(derivation.multiplier, 3.into());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn derive(&self, vertex: &str, shape: &str) -> Result<Derivation, InspectError> {
        let children = self.anatomy.children(self.vertex(vertex)?);
        Ok(Derivation::new(self.anatomy.periphery(), &children, shape)?)
    }

    /// Draws instances of a motif uniformly, without listing them all. It takes as long as two
    /// counts, on one thread.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let drawn = network.instances(&"clique:4".parse()?, &Default::default(), Default::default())?;
    /// assert_eq!(drawn.instances, [["a", "b", "c", "d"]]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn instances(
        &self,
        motif: &Motif,
        options: &InstanceOptions,
        control: Control,
    ) -> Result<Instances, InspectError> {
        InstancesQuery::new(self, motif.clone(), options.clone())?.run(control)
    }

    fn vertex(&self, name: &str) -> Result<u32, InspectError> {
        let number = self.names().iter().position(|known| known == name);
        number
            .map(|number| number as u32)
            .ok_or_else(|| InspectError::UnknownVertex(name.to_owned()))
    }

    fn root(&self, name: &str) -> Result<u32, InspectError> {
        let root = self.vertex(name)?;
        let heads_tree = self.anatomy.forest().heads_tree(root);
        heads_tree.then_some(root).ok_or_else(|| InspectError::NotARoot(name.to_owned()))
    }
}

pub(crate) struct InstancesQuery {
    network: Network,
    motif: Motif,
    options: InstanceOptions,
    root: Option<u32>,
}

impl InstancesQuery {
    fn new(
        network: &Network,
        motif: Motif,
        options: InstanceOptions,
    ) -> Result<Self, InspectError> {
        if options.limit > MAX_INSTANCES {
            return Err(InspectError::Limit(options.limit));
        }
        let root = options.root.as_deref().map(|name| network.root(name)).transpose()?;
        Ok(Self { network: network.clone(), motif, options, root })
    }
}

impl Query for InstancesQuery {
    type Arguments = (String, InstanceOptions);
    type Job = Sampler;
    type Sum = <Sampler as Job>::Part;
    type Answer = Instances;
    type Error = InspectError;

    const SHARED: bool = false;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, motif.parse()?, options)?)
    }

    fn job(&self) -> Sampler {
        Sampler::new(self.network.anatomy.clone(), self.motif.clone(), &self.options, self.root)
    }

    fn merge(&self, sum: &mut Self::Sum, part: Self::Sum) {
        *sum = part;
    }

    fn finish(&self, sum: Self::Sum) -> Result<Instances, InspectError> {
        Ok(Instances::new(self.network.names(), sum))
    }
}
