//! Draws one random network after another, in slices.
//!
//! Sample `i` of a seed is drawn from stream `i` of the generator, and starts from the real
//! network.
//! So the samples are independent, and any worker can draw any of them.

use std::sync::{Arc, Mutex, Weak};

use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use super::edges::Edge;
use super::ensemble::{DrawnNetwork, Ensemble};
use super::pilot::{Length, Mixing, Pilot, attempts};
use super::random_words::RandomWords;
use super::switching::Switcher;
use crate::decomposed::DecomposedGraph;
use crate::job::effort;
use crate::numbers::random;

/// No network with the real triad counts was found. The nearest was this many triangles off.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Unreached(pub u64);

pub(crate) trait NetworkSampler {
    /// Works on a sample for about this much effort, and returns it once it is complete. Until
    /// then, each call must ask for the same sample.
    fn advance(&mut self, sample: u32, effort: u64) -> Option<Result<DrawnNetwork, Unreached>>;

    /// Returns what the pilot found, if the sampler runs a chain and has begun a sample.
    fn mixing(&self) -> Option<Mixing> {
        None
    }
}

/// What the caller chooses for a sampler. One without a chain needs only the seed.
#[derive(Clone, Copy)]
pub(crate) struct ChainOptions {
    pub seed: u32,
    pub length: Length,
}

/// The sampler of a model that can draw a network in one go.
pub(crate) struct DirectSampler {
    pub ensemble: Arc<Ensemble>,
    pub seed: u32,
    pub draw: fn(&Ensemble, &mut ChaCha8Rng) -> DrawnNetwork,
}

impl NetworkSampler for DirectSampler {
    fn advance(&mut self, sample: u32, _: u64) -> Option<Result<DrawnNetwork, Unreached>> {
        Some(Ok((self.draw)(&self.ensemble, &mut random::stream(self.seed, sample))))
    }
}

/// All that a pilot's finding depends on.
struct PilotKey {
    network: Weak<DecomposedGraph>,
    /// Within one network, these two tell the ensembles apart.
    moving_edges: usize,
    are_arcs: bool,
    length: Length,
}

impl PartialEq for PilotKey {
    fn eq(&self, other: &Self) -> bool {
        self.network.ptr_eq(&other.network)
            && (self.moving_edges, self.are_arcs) == (other.moving_edges, other.are_arcs)
            && self.length == other.length
    }
}

/// The latest pilot's finding, so that a loop over `randomized` needs only one pilot.
static LATEST_FINDING: Mutex<Option<(PilotKey, Mixing)>> = Mutex::new(None);

/// The sampler that switches the moving edges. It runs the pilot before its first sample.
pub(crate) struct ChainSampler {
    ensemble: Arc<Ensemble>,
    options: ChainOptions,
    pilot: Option<Pilot>,
    /// The chain that the pilot chose, once it is done.
    chain: Option<(Mixing, Switcher)>,
    /// The number of the latest sample, and what is left of its stream.
    stream: Option<(u32, RandomWords)>,
    /// The attempts that remain in the current run of the chain, or 0 between runs.
    left: u64,
}

impl ChainSampler {
    pub fn new(ensemble: Arc<Ensemble>, options: ChainOptions) -> Self {
        Self { ensemble, options, pilot: None, chain: None, stream: None, left: 0 }
    }

    fn advance_pilot(&mut self, budget: u32) -> Option<Mixing> {
        let (ensemble, length) = (&*self.ensemble, self.options.length);
        let are_arcs = ensemble.moves_single_arcs();
        let key = PilotKey {
            network: ensemble.origin.clone(),
            moving_edges: ensemble.moving.len(),
            are_arcs,
            length,
        };
        if let Ok(Some((known, mixing))) = LATEST_FINDING.lock().as_deref()
            && *known == key
        {
            return Some(*mixing);
        }
        let start = || Pilot::new(ensemble.real.graph.len(), &ensemble.moving, are_arcs, length);
        let mixing = self.pilot.get_or_insert_with(start).advance(&ensemble.moving, budget)?;
        if let Ok(mut latest) = LATEST_FINDING.lock() {
            *latest = Some((key, mixing));
        }
        Some(mixing)
    }

    /// Works on one run of the chain from the real network, and returns the moving edges at its
    /// end. A further run for the same sample goes on in that sample's stream.
    pub fn advance_run(&mut self, sample: u32, effort: u64) -> Option<Vec<Edge>> {
        let budget = (effort / effort::SWITCH).clamp(1, u32::MAX.into()) as u32;
        if self.chain.is_none() {
            let mixing = self.advance_pilot(budget)?;
            let Ensemble { real, moving, .. } = &*self.ensemble;
            let are_arcs = self.ensemble.moves_single_arcs();
            self.pilot = None;
            self.chain =
                Some((mixing, Switcher::new(real.graph.len(), moving, are_arcs, mixing.exchanges)));
        }
        if self.stream.as_ref().is_none_or(|&(latest, _)| latest != sample) {
            let random = RandomWords::new(random::stream(self.options.seed, sample));
            self.stream = Some((sample, random));
        }
        let ((mixing, switcher), (_, random)) = (self.chain.as_mut()?, self.stream.as_mut()?);
        let real = &self.ensemble.moving;
        if self.left == 0 {
            switcher.restart(real);
            self.left = attempts(mixing.switches, real.len());
        }
        let now = self.left.min(budget.into());
        switcher.run(now as u32, random);
        self.left -= now;
        (self.left == 0).then(|| switcher.edges(real))
    }

    /// Returns the stream of the sample that was last run, for a model that goes on from there.
    pub fn random(&mut self) -> &mut RandomWords {
        &mut self.stream.as_mut().expect("a run has been made").1
    }
}

impl NetworkSampler for ChainSampler {
    fn advance(&mut self, sample: u32, effort: u64) -> Option<Result<DrawnNetwork, Unreached>> {
        let mut edges = self.advance_run(sample, effort)?;
        edges.extend(&self.ensemble.kept);
        Some(Ok(DrawnNetwork { edges, types: None }))
    }

    fn mixing(&self) -> Option<Mixing> {
        self.chain.as_ref().map(|&(mixing, _)| mixing)
    }
}
