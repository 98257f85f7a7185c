//! The censuses, or the tests, of several networks side by side.

use serde::{Deserialize, Serialize};

use super::models::NullModel;
use super::result::Significance;
use super::texts::Texts;
use crate::equations::MotifCount;
use crate::tables::sort;
use crate::{Census, Count, Error, ErrorCode, Motif};

/// Two profiles of fewer motifs always lie on a line.
const LEAST_TO_CORRELATE: usize = 3;

/// What [`compare`] reads of a census or a test. Either converts into it, and so does its JSON.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(expecting = "a census or a significance test")]
pub struct Compared {
    k: usize,
    induced: bool,
    /// Nothing for a census.
    #[serde(default)]
    model: Option<NullModel>,
    motifs: Vec<ComparedMotif>,
}

/// One motif of a [`Compared`].
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
pub struct ComparedMotif {
    motif: String,
    #[cfg_attr(feature = "wasm-engine", tsify(type = "string"))]
    count: Count,
    #[serde(default)]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "number | null"))]
    z: Option<f64>,
}

impl From<Census> for Compared {
    fn from(Census { k, induced, motifs, .. }: Census) -> Self {
        let motifs = motifs.into_iter().map(|it| ComparedMotif {
            motif: it.motif,
            count: it.count,
            z: None,
        });
        Self { k, induced, model: None, motifs: motifs.collect() }
    }
}

impl From<Significance> for Compared {
    fn from(Significance { k, induced, model, motifs, .. }: Significance) -> Self {
        let motifs = motifs.into_iter().map(|it| ComparedMotif {
            motif: it.motif,
            count: it.count,
            z: it.z,
        });
        Self { k, induced, model: Some(model), motifs: motifs.collect() }
    }
}

/// Several networks' motifs of one size. Each list has an entry for each of `names`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Comparison {
    /// The number of vertices in each motif.
    pub k: usize,
    /// Whether induced copies were counted.
    pub induced: bool,
    /// The networks, in the given order.
    pub names: Vec<String>,
    /// Every motif that any of them has, the sparsest first.
    pub motifs: Vec<MotifComparison>,
    /// Pearson's correlation between each two profiles, in which what is undefined counts as 0.
    /// There is none for a flat profile, or for fewer than 3 motifs.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "(number | null)[][]"))]
    pub correlations: Vec<Vec<Option<f64>>>,
    /// What to know before drawing a conclusion, in sentences.
    pub notes: Vec<String>,
}

/// One motif in several networks.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MotifComparison {
    /// The motif as canonical text.
    pub motif: String,
    /// The motif without arrows and types.
    pub graph6: String,
    /// Holland and Leinhardt's name for the arrows of three vertices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triad: Option<String>,
    /// mfinder's number for its arrows, in decimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mfinder_id: Option<String>,
    /// Its instances in each network.
    pub counts: Vec<Count>,
    /// Of tests, its z-score in each.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm-engine", tsify(type = "(number | null)[]"))]
    pub z: Option<Vec<Option<f64>>>,
    /// Of tests, its place in each significance profile. Of censuses, its share of each total.
    #[cfg_attr(feature = "wasm-engine", tsify(type = "(number | null)[]"))]
    pub profiles: Vec<Option<f64>>,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}

/// Sets named censuses, or named tests, of one size side by side. Time is linear in their motifs
/// for each two of them.
///
/// ```
/// let network = coremotif::Network::example();
/// let census = |it: &coremotif::Network| it.census(4, Default::default(), Default::default());
/// let (real, random) = (census(&network)?, census(&network.randomized(Default::default(), 0)?)?);
/// let both = coremotif::compare(vec![("real".into(), real.into()), ("random".into(), random.into())])?;
/// assert!(both.correlations[0][1] > Some(0.9));
/// # Ok::<(), coremotif::Error>(())
/// ```
pub fn compare(results: Vec<(String, Compared)>) -> Result<Comparison, Error> {
    check(&results).map_err(|cause| Error::new(ErrorCode::Option, cause))?;
    let (names, results): (Vec<String>, Vec<Compared>) = results.into_iter().unzip();
    let Compared { k, induced, model, .. } = results[0];
    let (mut texts, mut rows) = (Texts::default(), Vec::<Vec<Option<&ComparedMotif>>>::new());
    for (column, result) in results.iter().enumerate() {
        for entry in &result.motifs {
            let row = texts.number(&entry.motif);
            rows.resize_with(texts.all.len(), || vec![None; names.len()]);
            rows[row][column] = Some(entry);
        }
    }
    let value = |it: &ComparedMotif| if model.is_some() { it.z } else { Some(it.count.to_f64()) };
    let scales = Vec::from_iter(results.iter().map(|result| {
        let values = result.motifs.iter().filter_map(value);
        if model.is_some() { values.map(|z| z * z).sum::<f64>().sqrt() } else { values.sum() }
    }));
    let is_shared = rows.iter().any(|row| row.iter().all(Option::is_some));
    let mut motifs = Vec::with_capacity(rows.len());
    for (text, row) in texts.all.iter().zip(rows) {
        let MotifCount { motif, title, graph6, triad, mfinder_id, edges, .. } =
            MotifCount::of(&text.parse::<Motif>()?, Count::ZERO);
        let profiles = row.iter().zip(&scales).map(|(entry, &scale)| {
            let value = entry.map_or(model.is_none().then_some(0.0), value)?;
            Some(if scale > 0.0 { value / scale } else { 0.0 })
        });
        let counts = row.iter().map(|it| it.map_or(Count::ZERO, |it| it.count.clone())).collect();
        let z = model.map(|_| row.iter().map(|it| it.and_then(|it| it.z)).collect());
        let profiles = profiles.collect();
        motifs.push((
            edges,
            MotifComparison { motif, title, graph6, triad, mfinder_id, counts, z, profiles },
        ));
    }
    sort(&mut motifs, |a, b| a.0 < b.0);
    let motifs = Vec::from_iter(motifs.into_iter().map(|(_, row)| row));
    let columns = Vec::from_iter((0..names.len()).map(|column| centred(&motifs, column)));
    let correlations = columns.iter().map(|a| columns.iter().map(|b| correlation(a, b)).collect());
    let notes = [
        (results.iter().any(|it| it.model != model), "The tests used different null models."),
        (
            !is_shared,
            "No motif is in all of them. Were they read with the same directions and types?",
        ),
    ];
    let notes =
        notes.into_iter().filter(|&(holds, _)| holds).map(|(_, note)| note.into()).collect();
    Ok(Comparison { k, induced, names, motifs, correlations: correlations.collect(), notes })
}

fn check(results: &[(String, Compared)]) -> Result<(), String> {
    let [(first, own), others @ ..] = results else {
        return Err("there are no results to compare".into());
    };
    let told = |it: &Compared| {
        let kind = if it.model.is_some() { "a test" } else { "a census" };
        format!("{kind} of size {}{}", it.k, if it.induced { "" } else { ", induced or not" })
    };
    match others.iter().find(|(_, other)| told(other) != told(own)) {
        Some((name, other)) => {
            Err(format!("“{name}” is {}, but “{first}” is {}", told(other), told(own)))
        }
        None => Ok(()),
    }
}

/// One network's profile, less its mean.
fn centred(motifs: &[MotifComparison], column: usize) -> Vec<f64> {
    let values = motifs.iter().map(|row| row.profiles[column].unwrap_or(0.0));
    let mean = values.clone().sum::<f64>() / motifs.len() as f64;
    values.map(|value| value - mean).collect()
}

fn correlation(a: &[f64], b: &[f64]) -> Option<f64> {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let (own, other) = (dot(a, a), dot(b, b));
    // A flat profile is off its mean by rounding alone.
    (a.len() >= LEAST_TO_CORRELATE && own.min(other) > 1e-24)
        .then(|| (dot(a, b) / (own * other).sqrt()).clamp(-1.0, 1.0))
}
