//! What a test is asked for, and why it may be refused.

use std::sync::Arc;

use serde::Deserialize;

use super::models::{Model, NullModel, Obstacle, Preserved};
use super::sampling::{
    ChainOptions, DrawnNetwork, Ensemble, Length, NetworkSampler, USUAL_SWITCHES,
};
use crate::data::words::counted;
use crate::decomposed::DecomposedGraph;
use crate::equations::CensusError;
use crate::job::Cancelled;
use crate::labels::TooManyDyads;
use crate::motif::{Motif, MotifError};
use crate::plan::Method;
use crate::{Error, ErrorCode};

/// The most random networks in one run.
pub(super) const MAX_SAMPLES: u32 = 1_000_000;
/// The most motifs in one test. Each keeps a histogram, so far fewer fit in memory than in a
/// census.
pub(super) const MAX_MOTIFS: usize = 200_000;

/// The motifs to test.
#[derive(Debug, Clone)]
pub enum Subject {
    /// All connected motifs of this many vertices, from 1 to 8.
    Size(usize),
    /// This one, of any size.
    Motif(Box<Motif>),
}

/// The options of a test against random networks.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default, from = "GivenOptions")]
#[non_exhaustive]
pub struct SignificanceOptions {
    /// How many random networks; 1,000 by default.
    pub samples: u32,
    /// The same seed gives the same result everywhere; 1 by default.
    pub seed: u32,
    /// What the random networks keep.
    pub model: NullModel,
    /// The switches attempted for each edge. By default 20, or more where that does not mix.
    pub switches: u32,
    /// Whether a `switches` of 20 is meant as it stands. Any other number always is.
    #[serde(skip)]
    pub exact_switches: bool,
    /// With `false`, copies that need not be induced are counted.
    pub induced: bool,
    /// How each network is counted.
    pub method: Method,
}

impl Default for SignificanceOptions {
    fn default() -> Self {
        GivenOptions::default().into()
    }
}

/// The options as a shell gives them, where `switches` may be left out.
#[derive(Default, Deserialize)]
struct GivenOptions {
    samples: Option<u32>,
    seed: Option<u32>,
    model: Option<NullModel>,
    switches: Option<u32>,
    induced: Option<bool>,
    method: Option<Method>,
}

impl From<GivenOptions> for SignificanceOptions {
    fn from(given: GivenOptions) -> Self {
        Self {
            samples: given.samples.unwrap_or(1000),
            seed: given.seed.unwrap_or(1),
            model: given.model.unwrap_or_default(),
            switches: given.switches.unwrap_or(USUAL_SWITCHES),
            exact_switches: given.switches.is_some(),
            induced: given.induced.unwrap_or(true),
            method: given.method.unwrap_or_default(),
        }
    }
}

/// Why there is no test.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SignificanceError {
    /// The model allows only the network itself; the text says why.
    #[error("this network cannot be rewired: {0}")]
    Rigid(&'static str),
    /// The model does not apply to this network; the text says why.
    #[error("{0}")]
    Unfit(&'static str),
    /// The model `triads` found no network with the real counts. The nearest was this many
    /// triangles off.
    #[error(
        "no random network reached this one's counts of size 3: the nearest was {} off; try the \
         model “degree”, or fewer types",
        counted(*.0, "triangle", "triangles")
    )]
    TriadsUnreached(u64),
    /// The networks to test against are none, or unlike this one; the text says how.
    #[error("{0}")]
    Against(String),
    /// The method cannot count these motifs; the text says why.
    #[error("{0}")]
    Method(String),
    /// The number of samples is out of range.
    #[error("the number of samples must be from 1 to {MAX_SAMPLES}, not {0}")]
    Samples(u32),
    /// The network and the random ones have too many motifs among them.
    #[error(
        "the random networks hold more than the limit of {MAX_MOTIFS} motifs; try a smaller size or \
         fewer types"
    )]
    TooManyMotifs,
    /// The motif does not suit the network.
    #[error(transparent)]
    Motif(#[from] MotifError),
    /// The size is out of range, or a census of it passes a limit.
    #[error(transparent)]
    Size(#[from] CensusError),
    /// It was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl From<SignificanceError> for Error {
    fn from(cause: SignificanceError) -> Self {
        match cause {
            SignificanceError::Rigid(_) | SignificanceError::TriadsUnreached(_) => {
                Self::new(ErrorCode::Rewire, cause)
            }
            SignificanceError::Samples(_)
            | SignificanceError::Unfit(_)
            | SignificanceError::Method(_)
            | SignificanceError::Against(_) => Self::new(ErrorCode::Option, cause),
            SignificanceError::TooManyMotifs => Self::new(ErrorCode::Limit, cause),
            SignificanceError::Motif(cause) => cause.into(),
            SignificanceError::Size(cause) => cause.into(),
            SignificanceError::Cancelled(cause) => cause.into(),
        }
    }
}

/// A null model that has been found to apply to one network.
#[derive(Clone)]
pub(super) struct AppliedModel {
    pub model: &'static dyn Model,
    pub ensemble: Arc<Ensemble>,
    pub options: ChainOptions,
}

impl AppliedModel {
    /// Checks the options against a network.
    pub fn new(
        real: &Arc<DecomposedGraph>,
        options: SignificanceOptions,
    ) -> Result<Self, SignificanceError> {
        if !(1..=MAX_SAMPLES).contains(&options.samples) {
            return Err(SignificanceError::Samples(options.samples));
        }
        let Some(model) = options.model.definition() else {
            let cause = "“against” is no model, but the option that takes your networks";
            return Err(SignificanceError::Unfit(cause));
        };
        let ensemble = model.ensemble(real).map_err(|obstacle| match obstacle {
            Obstacle::Unfit(cause) => SignificanceError::Unfit(cause),
            Obstacle::Rigid(cause) => SignificanceError::Rigid(cause),
        })?;
        let is_exact = options.exact_switches || options.switches != USUAL_SWITCHES;
        let length = if is_exact { Length::Exactly(options.switches) } else { Length::Enough };
        let options = ChainOptions { seed: options.seed, length };
        Ok(Self { model, ensemble: Arc::new(ensemble), options })
    }

    pub fn sampler(&self) -> Box<dyn NetworkSampler> {
        self.model.sampler(self.ensemble.clone(), self.options)
    }

    pub fn network(&self, drawn: DrawnNetwork) -> Result<DecomposedGraph, TooManyDyads> {
        self.ensemble.network(drawn, self.model.preserves() == Preserved::Graph)
    }
}
