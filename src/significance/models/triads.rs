//! The model `triads`: as `degree`, and then annealed until every motif of 3 vertices has its real
//! count, after Milo et al., Science 298 (2002). A try that gets stuck starts over.

use std::sync::Arc;

use super::degree::Degree;
use super::model::{Model, Obstacle, Preserved};
use super::motif_facts::MotifFacts;
use crate::decomposed::DecomposedGraph;
use crate::job::effort;
use crate::significance::sampling::{
    Annealer, ChainOptions, ChainSampler, DrawnNetwork, Ensemble, Mixing, NetworkSampler,
    TriadClasses, Unreached, round_length,
};

/// The first sample gets as many tries as have this many attempts in one round of each. That is 40
/// tries up to 200 edges, where they are cheap.
const ATTEMPTS_FOR_TRIES: u64 = 80_000;
const MIN_TRIES: u64 = 3;
/// A later sample gets this many times the tries of the first. So a network that seldom reaches its
/// counts is refused at once, and not late in a long run.
const LATER_FACTOR: u64 = 15;

pub(super) struct Triads;

impl Model for Triads {
    fn name(&self) -> &'static str {
        "triads"
    }

    fn ensemble(&self, real: &Arc<DecomposedGraph>) -> Result<Ensemble, Obstacle> {
        Degree.ensemble(real)
    }

    fn preserves(&self) -> Preserved {
        Preserved::Triads
    }

    fn fixes(&self, motif: &MotifFacts) -> bool {
        motif.size == 3 || Degree.fixes(motif)
    }

    fn sampler(&self, ensemble: Arc<Ensemble>, options: ChainOptions) -> Box<dyn NetworkSampler> {
        Box::new(TriadSampler {
            chain: ChainSampler::new(ensemble.clone(), options),
            ensemble,
            annealer: None,
            is_annealing: false,
            failures: 0,
            nearest: u64::MAX,
        })
    }

    fn description(&self, real: &DecomposedGraph) -> String {
        format!("the same count of every motif of 3 vertices and {}", Degree.description(real))
    }
}

struct TriadSampler {
    ensemble: Arc<Ensemble>,
    chain: ChainSampler,
    /// It is made when first needed, and then serves every sample.
    annealer: Option<Annealer>,
    /// Whether the current try is past its run of the plain chain.
    is_annealing: bool,
    /// The current sample's failed tries, and the least distance from the real counts among them.
    failures: u64,
    nearest: u64,
}

impl TriadSampler {
    fn allowed_tries(&self, sample: u32) -> u64 {
        let first = (ATTEMPTS_FOR_TRIES / round_length(self.ensemble.moving.len())).max(MIN_TRIES);
        if sample == 0 { first } else { LATER_FACTOR * first }
    }
}

impl NetworkSampler for TriadSampler {
    fn advance(&mut self, sample: u32, effort: u64) -> Option<Result<DrawnNetwork, Unreached>> {
        let ensemble = &*self.ensemble;
        if !self.is_annealing {
            let edges = self.chain.advance_run(sample, effort)?;
            let annealer = self.annealer.get_or_insert_with(|| {
                let classes = TriadClasses::new(ensemble.triad_classes());
                Annealer::new(classes, ensemble.real.graph.len(), &ensemble.moving)
            });
            annealer.restart(&edges);
            self.is_annealing = true;
        }
        let annealer = self.annealer.as_mut()?;
        let attempts = (effort / effort::ANNEALED_SWITCH).clamp(1, u32::MAX.into()) as u32;
        let distance = annealer.advance(attempts, self.chain.random())?;
        self.is_annealing = false;
        let outcome = if distance == 0 {
            Ok(DrawnNetwork { edges: annealer.edges(&ensemble.moving), types: None })
        } else {
            self.failures += 1;
            self.nearest = self.nearest.min(distance);
            if self.failures < self.allowed_tries(sample) {
                return None;
            }
            Err(Unreached(self.nearest))
        };
        self.failures = 0;
        self.nearest = u64::MAX;
        Some(outcome)
    }

    fn mixing(&self) -> Option<Mixing> {
        self.chain.mixing()
    }
}
