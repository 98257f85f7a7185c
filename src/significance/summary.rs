//! Gathers the samples in their order, so that a run stopped early equals a shorter run.

use std::collections::BTreeMap;

use serde::Serialize;

use super::statistics::{Moments, q_values};
use super::{Histogram, NullModel, Sample, SignificanceOptions, Subject};
use crate::motif::Level;
use crate::numbers::Count;

/// Motif counts beside those of random networks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Significance {
    /// The number of vertices in each motif.
    pub k: usize,
    /// What the random networks kept.
    pub model: NullModel,
    /// Their seed.
    pub seed: u32,
    /// How many there were.
    pub samples: u32,
    /// The switches attempted for each edge.
    pub switches: u32,
    /// The motifs that occur in the network or in any random one, the sparsest first.
    pub motifs: Vec<MotifSignificance>,
}

/// One motif's count beside its counts in random networks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MotifSignificance {
    /// The motif.
    pub graph6: String,
    /// Its instances in the network.
    pub count: Count,
    /// The mean in the random networks.
    pub mean: f64,
    /// Their sample standard deviation.
    pub sd: f64,
    /// `(count - mean) / sd`, undefined where `sd` is 0.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number | null"))]
    pub z: Option<f64>,
    /// `(r + 1) / (n + 1)`, where `r` of the `n` random networks have at least `count`.
    pub p_over: f64,
    /// The same for at most `count`.
    pub p_under: f64,
    /// Twice the smaller p-value, adjusted over all motifs listed by Benjamini and Hochberg's rule.
    pub q: f64,
    /// The significance profile: `z` over the length of the vector of all defined `z`.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number | null"))]
    pub profile: Option<f64>,
    /// The counts in the random networks.
    pub histogram: Histogram,
}

#[derive(Default)]
pub(crate) struct Summary {
    /// Samples that came before their turn.
    waiting: BTreeMap<u32, Vec<(usize, Count)>>,
    next: u32,
    motifs: BTreeMap<usize, Moments>,
}

impl Summary {
    pub fn add(&mut self, samples: Vec<Sample>) {
        self.waiting.extend(samples.into_iter().map(|sample| (sample.number, sample.counts)));
        while let Some(counts) = self.waiting.remove(&self.next) {
            for (class, count) in counts {
                if self.next == 0 {
                    self.motifs.insert(class, Moments::new(count));
                } else {
                    self.motifs
                        .entry(class)
                        .or_insert_with(|| Moments::new(Count::ZERO))
                        .add(&count);
                }
            }
            self.next += 1;
        }
    }

    /// The random networks taken in so far.
    pub fn samples(&self) -> u32 {
        self.next.saturating_sub(1)
    }

    /// There must be at least one sample.
    pub fn result(&self, subject: &Subject, options: SignificanceOptions) -> Significance {
        let samples = self.samples();
        let mut classes: Vec<_> = self
            .motifs
            .iter()
            .map(|(&class, moments)| (class, moments.clone().filled_to(samples)))
            .collect();
        if let Subject::Size(k) = *subject {
            classes.sort_by_key(|&(class, _)| Level::of(k).graphs[class].edge_count());
        }
        let two_sided = |[over, under]: [f64; 2]| f64::min(1.0, 2.0 * over.min(under));
        let p_values: Vec<_> =
            classes.iter().map(|(_, moments)| two_sided(moments.p_values())).collect();
        let length = classes
            .iter()
            .filter_map(|(_, moments)| moments.z())
            .map(|z| z * z)
            .sum::<f64>()
            .sqrt();
        let motifs = classes.into_iter().zip(q_values(&p_values)).map(|((class, moments), q)| {
            let ([p_over, p_under], z) = (moments.p_values(), moments.z());
            MotifSignificance {
                graph6: match subject {
                    &Subject::Size(k) => Level::of(k).graph6(class),
                    Subject::Motif(motif) => motif.graph6(),
                },
                mean: moments.mean(),
                sd: moments.deviation(),
                z,
                p_over,
                p_under,
                q,
                profile: z.map(|z| if length > 0.0 { z / length } else { 0.0 }),
                count: moments.real,
                histogram: moments.histogram,
            }
        });
        let k = match subject {
            &Subject::Size(k) => k,
            Subject::Motif(motif) => motif.len(),
        };
        let SignificanceOptions { model, seed, switches, .. } = options;
        Significance { k, model, seed, samples, switches, motifs: motifs.collect() }
    }
}
