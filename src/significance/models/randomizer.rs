//! Draws one random network after another, in slices.

use std::sync::{Arc, Mutex, Weak};

use serde::{Deserialize, Serialize};

use super::annealing::Annealer;
use super::draws::Draws;
use super::edges::Rewired;
use super::ensemble::Ensemble;
use super::null_model::NullModel;
use super::pilot::{Length, Mixing, Pilot, attempts};
use super::switching::Switcher;
use super::triads::TriadClasses;
use crate::decomposed::DecomposedGraph;
use crate::job::effort;
use crate::numbers::random;

/// How often the first sample starts afresh to reach the triad counts, and a later one. So a
/// network that seldom reaches them is refused at once, and not late in a long run.
const TRIES: [u32; 2] = [3, 40];

/// The latest finding of a pilot, which spares a loop over samples one for each.
static LATEST: Mutex<Option<Finding>> = Mutex::new(None);

type Finding = (Weak<DecomposedGraph>, (NullModel, Length), Mixing);

/// No network with the real triad counts was found. The nearest was so many triangles off.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Unreached(pub u64);

/// Sample i of a seed is drawn from stream i, and starts afresh from the real network. So samples
/// are independent, and any worker can draw any of them.
pub(crate) struct Randomizer {
    pub ensemble: Arc<Ensemble>,
    /// The network as it was given.
    origin: Weak<DecomposedGraph>,
    length: Length,
    seed: u32,
    pilot: Option<Pilot>,
    /// Once the pilot is done.
    chain: Option<(Mixing, Switcher)>,
    annealer: Option<Annealer>,
    drawing: Option<Drawing>,
}

struct Drawing {
    random: Draws,
    /// Plain switches; annealing follows them.
    left: u64,
    tries: u32,
    nearest: u64,
}

impl Randomizer {
    pub fn new(
        origin: &Arc<DecomposedGraph>,
        ensemble: Arc<Ensemble>,
        length: Length,
        seed: u32,
    ) -> Self {
        let (origin, (pilot, chain, annealer, drawing)) =
            (Arc::downgrade(origin), Default::default());
        Self { ensemble, origin, length, seed, pilot, chain, annealer, drawing }
    }

    /// Nothing for a model without a chain, or before its first sample.
    pub fn mixing(&self) -> Option<Mixing> {
        self.chain.as_ref().map(|&(mixing, _)| mixing)
    }

    fn advance_pilot(&mut self, most: u32) -> Option<Mixing> {
        let Ensemble { model, decomposed, moving, .. } = &*self.ensemble;
        let asked = (*model, self.length);
        if let Ok(Some((origin, known, mixing))) = LATEST.lock().as_deref()
            && origin.ptr_eq(&self.origin)
            && *known == asked
        {
            return Some(*mixing);
        }
        let start =
            || Pilot::new(decomposed.graph.len(), moving, asked.0 == NullModel::Arcs, asked.1);
        let mixing = self.pilot.get_or_insert_with(start).advance(moving, most)?;
        if let Ok(mut latest) = LATEST.lock() {
            *latest = Some((self.origin.clone(), asked, mixing));
        }
        Some(mixing)
    }

    /// To be called with the same `sample` until it gives that.
    pub fn advance(&mut self, sample: u32, effort: u64) -> Option<Result<Rewired, Unreached>> {
        if !self.ensemble.model.switches_edges() {
            return Some(Ok(self.ensemble.dealt(&mut random::stream(self.seed, sample))));
        }
        let most = (effort / effort::SWITCH).clamp(1, u32::MAX.into()) as u32;
        if self.chain.is_none() {
            let mixing = self.advance_pilot(most)?;
            (self.pilot, self.chain) =
                (None, Some((mixing, self.ensemble.switcher(mixing.exchanges))));
        }
        let (ensemble, (mixing, switcher)) = (&*self.ensemble, self.chain.as_mut()?);
        let (real, length) = (&ensemble.moving, attempts(mixing.switches, ensemble.moving.len()));
        let drawing = self.drawing.get_or_insert_with(|| {
            switcher.restart(real);
            let (random, tries) =
                (Draws::new(random::stream(self.seed, sample)), TRIES[usize::from(sample > 0)]);
            Drawing { random, left: length, tries, nearest: u64::MAX }
        });
        let now = drawing.left.min(most.into());
        switcher.run(now as u32, &mut drawing.random);
        drawing.left -= now;
        if drawing.left > 0 {
            return None;
        }
        let mut edges = if ensemble.model == NullModel::Triads {
            let vertices = ensemble.decomposed.graph.len();
            let start =
                || Annealer::new(TriadClasses::new(ensemble.triad_family()), vertices, real);
            let annealer = self.annealer.get_or_insert_with(start);
            if now > 0 {
                annealer.restart(&switcher.edges(real));
            }
            let slowness = (effort::ANNEALED_SWITCH / effort::SWITCH) as u32;
            let distance = annealer.advance(most.div_ceil(slowness), &mut drawing.random)?;
            if distance > 0 {
                switcher.restart(real);
                (drawing.left, drawing.tries) = (length, drawing.tries - 1);
                drawing.nearest = drawing.nearest.min(distance);
                return self
                    .drawing
                    .take_if(|it| it.tries == 0)
                    .map(|it| Err(Unreached(it.nearest)));
            }
            annealer.edges(real)
        } else {
            switcher.edges(real)
        };
        edges.extend(&ensemble.kept);
        self.drawing = None;
        Some(Ok(Rewired { edges, types: None }))
    }
}
