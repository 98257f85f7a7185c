//! Gathers the samples in their order, so that a run stopped early equals a shorter run.

use std::collections::BTreeMap;

use super::job::{Failure, Sample};
use super::models::{Mixing, NullModel, keeps};
use super::options::{MAX_MOTIFS, SignificanceOptions};
use super::result::{MotifSignificance, Q_LIMIT, Significance};
use super::statistics::{Moments, q_values};
use crate::decomposed::DecomposedGraph;
use crate::equations::{ClassCounts, MotifClass, MotifCount};
use crate::numbers::Count;
use crate::plan::Method;
use crate::tables::sort;

/// Each motif's counts in the real network and in the random ones.
#[derive(Default)]
pub(crate) struct Spreads {
    motifs: BTreeMap<MotifClass, Moments>,
    networks: u32,
}

impl Spreads {
    /// The real network comes first.
    pub fn add(&mut self, counts: ClassCounts) {
        for (class, count) in counts {
            if self.networks == 0 {
                self.motifs.insert(class, Moments::new(count));
            } else {
                self.motifs.entry(class).or_insert_with(|| Moments::new(Count::ZERO)).add(&count);
            }
        }
        self.networks += 1;
    }

    /// The random networks taken in so far.
    pub fn samples(&self) -> u32 {
        self.networks.saturating_sub(1)
    }

    /// There must be at least one sample, or no motif.
    pub fn entries(&self, named: impl Fn(&MotifClass) -> MotifCount) -> Vec<MotifSignificance> {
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

/// A result as yet without what the pilot found, and without advice.
pub(super) fn result(
    decomposed: &DecomposedGraph,
    k: usize,
    samples: u32,
    SignificanceOptions { model, seed, switches, induced, .. }: SignificanceOptions,
    motifs: Vec<MotifSignificance>,
) -> Significance {
    Significance {
        k,
        induced,
        model,
        keeps: keeps(model, decomposed),
        two_mode: decomposed.sides.is_some() && model != NullModel::Against,
        seed,
        samples,
        switches: if model == NullModel::Gnm { switches } else { 0 },
        exchanges: false,
        mixed: true,
        samples_needed: None,
        notes: Vec::new(),
        motifs,
        method: None,
    }
}

#[derive(Default)]
pub(crate) struct Summary {
    /// Samples that came before their turn, with their triads.
    waiting: BTreeMap<u32, (ClassCounts, Option<ClassCounts>)>,
    pub motifs: Spreads,
    pub triads: Spreads,
    pub mixing: Option<Mixing>,
    pub method: Option<Method>,
    pub failure: Option<Failure>,
}

impl Summary {
    pub fn add(&mut self, samples: Vec<Sample>) {
        for Sample { number, counts, triads, mixing } in samples {
            let is_full = self.motifs.motifs.len() > MAX_MOTIFS;
            let failure = counts.as_ref().err().copied().or(is_full.then_some(Failure::Limit));
            (self.failure, self.mixing) = (self.failure.or(failure), self.mixing.or(mixing));
            if let (Ok((counts, method)), None) = (counts, self.failure) {
                self.method = self.method.or((number == 1).then_some(method));
                self.waiting.insert(number, (counts, triads));
            }
        }
        while let Some((counts, triads)) = self.waiting.remove(&self.motifs.networks) {
            self.motifs.add(counts);
            triads.into_iter().for_each(|triads| self.triads.add(triads));
        }
    }
}
