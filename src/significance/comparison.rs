//! Sets the censuses, or the tests, of several networks side by side.

use serde::{Deserialize, Serialize};

use super::models::NullModel;
use super::result::Significance;
use super::texts::Texts;
use crate::equations::MotifCount;
use crate::tables::sort;
use crate::{Census, Count, Error, ErrorCode, Motif};

/// Two profiles of fewer motifs always lie on a line, so they get no correlation.
const MIN_TO_CORRELATE: usize = 3;

/// What [`compare`] reads of a census or a test. Either converts into it, and so does its JSON.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(expecting = "a census or a significance test")]
pub struct Compared {
    k: usize,
    induced: bool,
    /// The null model of a test. A census has none.
    #[serde(default)]
    model: Option<NullModel>,
    /// Whether it is the test of one motif alone, which says nothing of the others.
    #[serde(default)]
    alone: bool,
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
        Self { k, induced, model: None, alone: false, motifs: motifs.collect() }
    }
}

impl From<Significance> for Compared {
    fn from(Significance { k, induced, model, alone, motifs, .. }: Significance) -> Self {
        let motifs = motifs.into_iter().map(|it| ComparedMotif {
            motif: it.motif,
            count: it.count,
            z: it.z,
        });
        Self { k, induced, model: Some(model), alone, motifs: motifs.collect() }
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
    /// There is none for a flat profile, for fewer than 3 motifs, or for two with no motif in
    /// common.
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
    /// Its instances in each network. Where `counted` is false, the 0 here is no count.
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
    /// Whether it was counted in each network. This is given only where some test was of another
    /// motif
    /// alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counted: Option<Vec<bool>>,
}

/// Sets named censuses, or named tests, of one size side by side. Time is linear in their motifs
/// for each two of them.
///
/// ```
/// let network = coremotif::Network::example();
/// let census = |it: &coremotif::Network| it.census(4, Default::default(), Default::default());
/// let (real, random) = (census(&network)?, census(&network.randomized(Default::default(), 0)?)?);
/// let both = coremotif::compare(vec![("real".into(), real.into()), ("random".into(),
/// random.into())])?;
/// assert!(both.correlations[0][1] > Some(0.9));
/// # Ok::<(), coremotif::Error>(())
/// ```
pub fn compare(results: Vec<(String, Compared)>) -> Result<Comparison, Error> {
    check(&results).map_err(|cause| Error::new(ErrorCode::Option, cause))?;
    let (names, results): (Vec<String>, Vec<Compared>) = results.into_iter().unzip();
    let Compared { k, induced, model, .. } = results[0];
    // The table has a row for each motif, and a column for each result.
    let mut texts = Texts::default();
    let mut rows: Vec<Vec<Option<&ComparedMotif>>> = Vec::new();
    for (column, result) in results.iter().enumerate() {
        for entry in &result.motifs {
            let row = texts.number(&entry.motif);
            rows.resize_with(texts.all.len(), || vec![None; names.len()]);
            rows[row][column] = Some(entry);
        }
    }
    let scales = Vec::from_iter(results.iter().map(Compared::scale));
    let mut motifs = Vec::with_capacity(rows.len());
    for (text, row) in texts.all.iter().zip(&rows) {
        let named = MotifCount::of(&text.parse::<Motif>()?, Count::ZERO);
        motifs.push((named.edges, compare_motif(named, row, &results, &scales)));
    }
    sort(&mut motifs, |a, b| a.0 < b.0);
    let motifs = Vec::from_iter(motifs.into_iter().map(|(_, row)| row));

    let columns = Vec::from_iter((0..names.len()).map(|column| centred(&motifs, column)));
    let correlate = |a: usize, b: usize| {
        let share_a_motif = rows.iter().any(|row| row[a].is_some() && row[b].is_some());
        if share_a_motif { correlation(&columns[a], &columns[b]) } else { None }
    };
    let all = 0..names.len();
    let correlations =
        all.clone().map(|a| all.clone().map(|b| correlate(a, b)).collect()).collect();

    let mut notes = Vec::new();
    if results.iter().any(|it| it.model != model) {
        notes.push("The tests used different null models.".into());
    }
    if motifs.iter().any(|motif| motif.counted.is_some()) {
        notes.push("A test of one motif alone did not count the others.".into());
    } else if !rows.iter().any(|row| row.iter().all(Option::is_some)) {
        let note = "No motif is in all of them. Were they read with the same directions and types?";
        notes.push(note.into());
    }
    Ok(Comparison { k, induced, names, motifs, correlations, notes })
}

impl Compared {
    /// Returns a motif's value before scaling: its z-score in a test, and its count in a census.
    fn value(&self, motif: Option<&ComparedMotif>) -> Option<f64> {
        if self.model.is_some() {
            motif?.z
        } else {
            Some(motif.map_or(0.0, |motif| motif.count.to_f64()))
        }
    }

    /// Returns what the values are divided by: the length of a test's z-scores, or a census's
    /// total.
    fn scale(&self) -> f64 {
        let values = self.motifs.iter().filter_map(|motif| self.value(Some(motif)));
        if self.model.is_some() { values.map(|z| z * z).sum::<f64>().sqrt() } else { values.sum() }
    }
}

/// Makes one motif's row from its entry, if any, in each result.
fn compare_motif(
    named: MotifCount,
    entries: &[Option<&ComparedMotif>],
    results: &[Compared],
    scales: &[f64],
) -> MotifComparison {
    let (mut counts, mut z, mut profiles, mut counted) = (vec![], vec![], vec![], vec![]);
    for ((&entry, result), &scale) in entries.iter().zip(results).zip(scales) {
        counts.push(entry.map_or(Count::ZERO, |entry| entry.count.clone()));
        z.push(entry.and_then(|entry| entry.z));
        profiles
            .push(result.value(entry).map(|value| if scale > 0.0 { value / scale } else { 0.0 }));
        counted.push(entry.is_some() || !result.alone);
    }
    let MotifCount { motif, title, graph6, triad, mfinder_id, .. } = named;
    let z = results[0].model.is_some().then_some(z);
    let counted = counted.contains(&false).then_some(counted);
    MotifComparison { motif, title, graph6, triad, mfinder_id, counts, z, profiles, counted }
}

/// Refuses results that are not all of one kind and size.
fn check(results: &[(String, Compared)]) -> Result<(), String> {
    let [(first, own), others @ ..] = results else {
        return Err("there are no results to compare".into());
    };
    let describe = |it: &Compared| {
        let kind = if it.model.is_some() { "a test" } else { "a census" };
        format!("{kind} of size {}{}", it.k, if it.induced { "" } else { ", induced or not" })
    };
    match others.iter().find(|(_, other)| describe(other) != describe(own)) {
        Some((name, other)) => {
            Err(format!("“{name}” is {}, but “{first}” is {}", describe(other), describe(own)))
        }
        None => Ok(()),
    }
}

/// Returns one network's profile, less its mean.
fn centred(motifs: &[MotifComparison], column: usize) -> Vec<f64> {
    let values = motifs.iter().map(|row| row.profiles[column].unwrap_or(0.0));
    let mean = values.clone().sum::<f64>() / motifs.len() as f64;
    values.map(|value| value - mean).collect()
}

fn correlation(a: &[f64], b: &[f64]) -> Option<f64> {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let (own, other) = (dot(a, a), dot(b, b));
    // A flat profile differs from its mean only by rounding.
    (a.len() >= MIN_TO_CORRELATE && own.min(other) > 1e-24)
        .then(|| (dot(a, b) / (own * other).sqrt()).clamp(-1.0, 1.0))
}
