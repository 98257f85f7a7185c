//! Gathers the samples in their order, so that a run stopped early equals a shorter run.

use std::collections::BTreeMap;

use super::counting::{MotifCounts, MotifKey, Tested};
use super::job::{Failure, Sample};
use super::models::NullModel;
use super::options::{MAX_MOTIFS, SignificanceOptions};
use super::result::{MotifSignificance, Q_LIMIT, Significance};
use super::sampling::Mixing;
use super::statistics::{Moments, q_values};
use crate::decomposed::DecomposedGraph;
use crate::equations::{ClassCounts, MotifClass, MotifCount};
use crate::numbers::Count;
use crate::plan::Method;
use crate::tables::sort;

/// Each motif's counts in the real network and in the random ones. `Key` identifies a motif.
pub(crate) struct Distributions<Key> {
    motifs: BTreeMap<Key, Moments>,
    networks: u32,
}

impl<Key> Default for Distributions<Key> {
    fn default() -> Self {
        Self { motifs: BTreeMap::new(), networks: 0 }
    }
}

impl<Key: Ord> Distributions<Key> {
    /// Adds the counts in one network. The real network must come first.
    pub fn add(&mut self, counts: Vec<(Key, Count)>) {
        for (class, count) in counts {
            if self.networks == 0 {
                self.motifs.insert(class, Moments::new(count));
            } else {
                self.motifs.entry(class).or_insert_with(|| Moments::new(Count::ZERO)).add(&count);
            }
        }
        self.networks += 1;
    }

    /// Returns the number of random networks so far.
    pub fn samples(&self) -> u32 {
        self.networks.saturating_sub(1)
    }

    /// Returns the statistics of each motif. There must be at least one sample, or no motif.
    pub fn entries(&self, named: impl Fn(&Key) -> MotifCount) -> Vec<MotifSignificance> {
        let filled = |moments: &Moments| moments.clone().filled_to(self.samples());
        entries(self.motifs.iter().map(|(class, it)| (named(class), filled(it))).collect())
    }
}

fn entries(mut classes: Vec<(MotifCount, Moments)>) -> Vec<MotifSignificance> {
    sort(&mut classes, |a, b| a.0.edges < b.0.edges);
    let two_sided = |[over, under]: [f64; 2]| f64::min(1.0, 2.0 * over.min(under));
    let p_values = Vec::from_iter(classes.iter().map(|(_, it)| two_sided(it.p_values())));
    let length = classes.iter().filter_map(|(_, it)| it.z()).map(|z| z * z).sum::<f64>().sqrt();
    let motifs = classes.into_iter().zip(q_values(&p_values)).map(|((named, moments), q)| {
        let ([p_over, p_under], z) = (moments.p_values(), moments.z());
        MotifSignificance {
            motif: named.motif,
            title: named.title,
            graph6: named.graph6,
            triad: named.triad,
            mfinder_id: named.mfinder_id,
            mean: moments.mean(),
            sd: moments.deviation(),
            z,
            p_over,
            p_under,
            q,
            profile: z.map(|z| if length > 0.0 { z / length } else { 0.0 }),
            fixed: false,
            undecided: moments.is_outside() && q > Q_LIMIT,
            suggested_model: None,
            count: moments.real,
            histogram: moments.histogram,
        }
    });
    motifs.collect()
}

/// Makes a result that still lacks the pilot's finding, the suggestions and the notes.
pub(super) fn result(
    decomposed: &DecomposedGraph,
    tested: &Tested,
    samples: u32,
    SignificanceOptions { model, seed, switches, induced, .. }: SignificanceOptions,
    motifs: Vec<MotifSignificance>,
) -> Significance {
    let sides = if decomposed.sides.is_some() { ", on the same two sides" } else { "" };
    Significance {
        k: tested.size(),
        induced,
        model,
        keeps: model.definition().map(|model| model.description(decomposed) + sides),
        two_mode: decomposed.sides.is_some() && model != NullModel::Against,
        seed,
        samples,
        // `gnm` runs no chain, but has always echoed this option.
        switches: if model == NullModel::Gnm { switches } else { 0 },
        exchanges: false,
        mixed: true,
        samples_needed: None,
        notes: Vec::new(),
        motifs,
        method: None,
        alone: tested.is_one_motif(),
    }
}

/// All that the samples so far have shown.
#[derive(Default)]
pub(crate) struct Summary {
    /// The counts and the triads of the samples that arrived before their turn.
    waiting: BTreeMap<u32, (MotifCounts, Option<ClassCounts>)>,
    pub motifs: Distributions<MotifKey>,
    pub triads: Distributions<MotifClass>,
    pub mixing: Option<Mixing>,
    pub method: Option<Method>,
    pub failure: Option<Failure>,
}

impl Summary {
    pub fn add(&mut self, samples: Vec<Sample>) {
        for Sample { number, counts, triads, mixing } in samples {
            self.mixing = self.mixing.or(mixing);
            match counts {
                _ if self.failure.is_some() => {}
                Err(failure) => self.failure = Some(failure),
                Ok(_) if self.motifs.motifs.len() > MAX_MOTIFS => {
                    self.failure = Some(Failure::TooManyMotifs)
                }
                Ok((counts, method)) => {
                    if number == 1 {
                        self.method = Some(method);
                    }
                    self.waiting.insert(number, (counts, triads));
                }
            }
        }
        while let Some((counts, triads)) = self.waiting.remove(&self.motifs.networks) {
            self.motifs.add(counts);
            if let Some(triads) = triads {
                self.triads.add(triads);
            }
        }
    }
}
