//! The test against networks that the caller gives.
//!
//! The call `tally` counts each network as it comes, so that none need be kept. The call `against`
//! then takes their tallies.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::counting::Tested;
use super::job::{Sample, SampleJob};
use super::models::NullModel;
use super::notes;
use super::options::{MAX_MOTIFS, SignificanceError, SignificanceOptions, Subject};
use super::query::WrittenSubject;
use super::result::Significance;
use super::summary::{self, Distributions};
use super::texts::Texts;
use crate::data::words::counted;
use crate::decomposed::DecomposedGraph;
use crate::equations::MotifCount;
use crate::labels::Aspects;
use crate::query::Query;
use crate::tables::sort;
use crate::{Control, Count, Error, Motif, Network};

/// There is a note if the networks' mean number of joined pairs is off by more than this share.
const SIZE_TOLERANCE: f64 = 0.1;

impl Network {
    /// Counts this network's part in a test by [`Self::significance_against`]. It costs one census
    /// or count.
    ///
    /// ```
    /// use coremotif::{Network, Subject};
    ///
    /// let (subject, network) = (Subject::Size(3), Network::example());
    /// let tally = |network: Network| network.tally(&subject, Default::default(),
    /// Default::default());
    /// assert_eq!(tally(network.clone())?, tally(network)?);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn tally(
        &self,
        subject: &Subject,
        options: SignificanceOptions,
        control: Control,
    ) -> Result<MotifTally, SignificanceError> {
        TallyQuery::new(self, subject.clone(), options)?.run(control)
    }

    /// Sets the counts of motifs beside those in the caller's own networks, given as their tallies
    /// of the same subject. Of the options only `induced` and `method` matter. It costs one census
    /// or count.
    ///
    /// ```
    /// use coremotif::{Network, Subject};
    ///
    /// let (subject, network, options) = (Subject::Size(3), Network::example(),
    /// Default::default());
    /// let tally = |sample| network.randomized(options, sample)?.tally(&subject, options,
    /// Default::default());
    /// let tallies = (0..50).map(tally).collect::<Result<_, _>>()?;
    /// let test = network.significance_against(&subject, options, tallies, Default::default())?;
    /// assert_eq!((test.samples, test.motifs.len()), (50, 2));
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn significance_against(
        &self,
        subject: &Subject,
        options: SignificanceOptions,
        others: Vec<MotifTally>,
        control: Control,
    ) -> Result<Significance, SignificanceError> {
        AgainstQuery::new(TallyQuery::new(self, subject.clone(), options)?, others)?.run(control)
    }
}

/// What a test needs of one network.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
pub struct MotifTally {
    /// Whether the network has directions, edge types and vertex types.
    aspects: [bool; 3],
    pairs: usize,
    /// Each motif's canonical text and its count in decimal, sorted by the text.
    counts: Vec<(String, String)>,
}

fn aspects(decomposed: &DecomposedGraph) -> [bool; 3] {
    let Aspects { directions, edge_types, vertex_types } = decomposed.aspects();
    [directions, edge_types, vertex_types]
}

pub(crate) struct TallyQuery {
    decomposed: Arc<DecomposedGraph>,
    tested: Tested,
    options: SignificanceOptions,
}

impl TallyQuery {
    fn new(
        network: &Network,
        subject: Subject,
        options: SignificanceOptions,
    ) -> Result<Self, SignificanceError> {
        let tested = Tested::new(&network.decomposed, subject, options)?;
        Ok(Self { decomposed: network.decomposed.clone(), tested, options })
    }
}

impl Query for TallyQuery {
    type Arguments = (WrittenSubject, SignificanceOptions);
    type Job = SampleJob;
    type Sum = Vec<Sample>;
    type Answer = MotifTally;
    type Error = SignificanceError;

    const SHARED: bool = false;

    fn check(network: &Network, (subject, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, subject.try_into()?, options)?)
    }

    fn job(&self) -> SampleJob {
        SampleJob::new(self.decomposed.clone(), self.tested.clone(), self.options, None)
    }

    fn merge(&self, sum: &mut Vec<Sample>, part: Vec<Sample>) {
        sum.extend(part);
    }

    fn finish(&self, mut sum: Vec<Sample>) -> Result<MotifTally, SignificanceError> {
        let (found, _) = sum.remove(0).counts?;
        let mut counts = Vec::new();
        for (key, count) in found {
            counts.push((self.tested.named(&key).motif, count.to_string()));
        }
        sort(&mut counts, |a, b| a.0 < b.0);
        let (aspects, pairs) = (aspects(&self.decomposed), self.decomposed.graph.edge_count());
        Ok(MotifTally { aspects, pairs, counts })
    }
}

pub(crate) struct AgainstQuery {
    real: TallyQuery,
    others: Vec<MotifTally>,
}

impl AgainstQuery {
    fn new(real: TallyQuery, others: Vec<MotifTally>) -> Result<Self, SignificanceError> {
        let refusal = |cause: String| Err(SignificanceError::Against(cause));
        if others.is_empty() {
            return refusal("there are no networks to test against".into());
        }
        for (other, place) in others.iter().zip(1..) {
            let names = ["directions", "edge types", "vertex types"];
            let mut each = aspects(&real.decomposed).into_iter().zip(other.aspects).zip(names);
            if let Some(((own, _), name)) = each.find(|((own, other), _)| own != other) {
                let [other, own] = if own { ["without", "with"] } else { ["with", "without"] };
                return refusal(format!(
                    "network {place} of those to test against was read {other} {name}, and this \
                     one {own} them"
                ));
            }
        }
        Ok(Self { real, others })
    }

    fn notes(&self, real: &MotifTally) -> Vec<String> {
        let (others, mut notes) = (&self.others, Vec::new());
        let pairs = others.iter().map(|it| it.pairs as f64).sum::<f64>() / others.len() as f64;
        if (pairs - real.pairs as f64).abs() > SIZE_TOLERANCE * real.pairs as f64 {
            notes.push(format!(
                "The given networks have {} on average and this one has {}, which alone can make \
                 motifs stand out.",
                counted(pairs.round() as u64, "joined pair", "joined pairs"),
                counted(real.pairs, "pair", "pairs"),
            ));
        }
        if others.len() > 1 && others.iter().all(|other| *other == others[0]) {
            let note = "All the given networks have the same counts. If they are copies of one, the \
                        p-values mean nothing.";
            notes.push(note.into());
        }
        notes
    }
}

impl Query for AgainstQuery {
    type Arguments = (WrittenSubject, Vec<MotifTally>, SignificanceOptions);
    type Job = SampleJob;
    type Sum = Vec<Sample>;
    type Answer = Significance;
    type Error = SignificanceError;

    const SHARED: bool = false;

    fn check(
        network: &Network,
        (subject, others, options): Self::Arguments,
    ) -> Result<Self, Error> {
        Ok(Self::new(TallyQuery::check(network, (subject, options))?, others)?)
    }

    fn job(&self) -> SampleJob {
        self.real.job()
    }

    fn merge(&self, sum: &mut Vec<Sample>, part: Vec<Sample>) {
        sum.extend(part);
    }

    fn finish(&self, sum: Vec<Sample>) -> Result<Significance, SignificanceError> {
        let (real, k) = (self.real.finish(sum)?, self.real.tested.size());
        let unlike = || SignificanceError::Against("the tallies are of other motifs".into());
        // The networks share no label table, so a motif goes by the number of its text.
        let (mut texts, mut distributions) = (Texts::default(), Distributions::default());
        for tally in [&real].into_iter().chain(&self.others) {
            let mut counts = Vec::new();
            for (text, count) in &tally.counts {
                let count = Count::from_big(count.parse().map_err(|_| unlike())?);
                counts.push((texts.number(text), count));
            }
            if texts.all.len() > MAX_MOTIFS {
                return Err(SignificanceError::TooManyMotifs);
            }
            distributions.add(counts);
        }
        let motifs =
            texts.all.iter().map(|text| text.parse()).collect::<Result<Vec<Motif>, _>>()?;
        let is_lone = self.real.tested.is_one_motif();
        if motifs.iter().any(|motif| motif.len() != k) || is_lone && motifs.len() > 1 {
            return Err(unlike());
        }
        let entries = distributions.entries(|&number| MotifCount::of(&motifs[number], Count::ZERO));
        let options =
            SignificanceOptions { model: NullModel::Against, seed: 0, ..self.real.options };
        let mut result = summary::result(
            &self.real.decomposed,
            &self.real.tested,
            distributions.samples(),
            options,
            entries,
        );
        result.notes.extend(self.notes(&real));
        notes::add_motif_notes(&mut result);
        Ok(result)
    }
}
