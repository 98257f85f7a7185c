//! The call `significance`, which tests motifs against the random networks of a null model.

use std::sync::Arc;

use serde::Deserialize;

use super::counting::Tested;
use super::job::{Sample, SampleJob};
use super::notes;
use super::options::{AppliedModel, SignificanceError, SignificanceOptions, Subject};
use super::result::Significance;
use super::suggestions::Suggester;
use super::summary::{self, Summary};
use crate::decomposed::DecomposedGraph;
use crate::query::Query;
use crate::{Control, Count, Error, Network};

impl Network {
    /// Sets the counts of motifs beside their counts in random networks. Each sample costs its
    /// switches and one census or count.
    ///
    /// ```
    /// use coremotif::{Network, SignificanceOptions, Subject};
    ///
    /// let mut options = SignificanceOptions::default();
    /// options.samples = 200;
    /// let triangle = Subject::Motif(Box::new("triangle".parse()?));
    /// let test = Network::example().significance(&triangle, options, Default::default())?;
    /// assert_eq!(test.motifs[0].count, 5.into());
    /// assert!((3.5..4.5).contains(&test.motifs[0].mean));
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn significance(
        &self,
        subject: &Subject,
        options: SignificanceOptions,
        control: Control,
    ) -> Result<Significance, SignificanceError> {
        SignificanceQuery::new(self, subject.clone(), options)?.run(control)
    }
}

/// A size, or a motif as text.
#[derive(Deserialize)]
#[serde(untagged, expecting = "a size or a motif")]
pub(crate) enum WrittenSubject {
    Size(usize),
    Motif(String),
}

impl TryFrom<WrittenSubject> for Subject {
    type Error = Error;

    fn try_from(written: WrittenSubject) -> Result<Self, Error> {
        Ok(match written {
            WrittenSubject::Size(k) => Self::Size(k),
            WrittenSubject::Motif(text) => Self::Motif(Box::new(text.parse()?)),
        })
    }
}

pub(crate) struct SignificanceQuery {
    decomposed: Arc<DecomposedGraph>,
    applied: AppliedModel,
    suggester: Suggester,
    tested: Tested,
    options: SignificanceOptions,
}

impl SignificanceQuery {
    fn new(
        network: &Network,
        subject: Subject,
        options: SignificanceOptions,
    ) -> Result<Self, SignificanceError> {
        // An error in the motif is reported before one in the model.
        let decomposed = network.decomposed.clone();
        let applied = AppliedModel::new(&decomposed, options);
        let real = applied.as_ref().map_or(&decomposed, |applied| &applied.ensemble.real);
        let tested = Tested::new(real, subject, options)?;
        let suggester = Suggester::new(decomposed.clone());
        Ok(Self { decomposed, applied: applied?, suggester, tested, options })
    }

    fn result(&self, sum: &Summary) -> Significance {
        let motifs = sum.motifs.entries(|key| self.tested.named(key));
        let samples = sum.motifs.samples();
        let mut result =
            summary::result(&self.decomposed, &self.tested, samples, self.options, motifs);
        result.method = sum.method;
        if let Some(mixing) = sum.mixing {
            result.switches = mixing.switches;
            result.exchanges = mixing.exchanges;
            result.mixed = mixing.is_mixed;
            if !mixing.is_mixed {
                result.notes.push(notes::mixing_note(mixing.switches, self.applied.options.length));
            }
        }
        let classes = self.applied.ensemble.triad_classes();
        let triads = sum.triads.entries(|class| classes.entry(class, Count::ZERO));
        self.suggester.annotate(&mut result, self.applied.model, &triads);
        notes::add_motif_notes(&mut result);
        if sum.mixing.is_some_and(|mixing| mixing.may_miss_networks) {
            result.notes.push(notes::MAY_MISS_NETWORKS.into());
        }
        result
    }
}

impl Query for SignificanceQuery {
    type Arguments = (WrittenSubject, SignificanceOptions);
    type Job = SampleJob;
    type Sum = Summary;
    type Answer = Significance;
    type Error = SignificanceError;

    fn check(network: &Network, (subject, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, subject.try_into()?, options)?)
    }

    fn job(&self) -> SampleJob {
        let real = self.applied.ensemble.real.clone();
        SampleJob::new(real, self.tested.clone(), self.options, Some(self.applied.clone()))
    }

    fn merge(&self, sum: &mut Summary, part: Vec<Sample>) {
        sum.add(part);
    }

    fn refusal(&self, sum: &Summary) -> Option<SignificanceError> {
        sum.failure.map(Into::into)
    }

    fn finish(&self, sum: Summary) -> Result<Significance, SignificanceError> {
        Ok(self.result(&sum))
    }

    fn so_far(&self, sum: &Summary) -> Option<Significance> {
        (sum.motifs.samples() > 0).then(|| self.result(sum))
    }
}
