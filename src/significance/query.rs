//! The call `significance`.

use std::sync::Arc;

use serde::Deserialize;

use super::advice;
use super::job::{Sample, SampleJob, Tested};
use super::models::{Ensemble, Randomizer};
use super::options::{SignificanceError, SignificanceOptions, Subject};
use super::result::Significance;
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
    ensemble: Arc<Ensemble>,
    tested: Tested,
    options: SignificanceOptions,
}

impl SignificanceQuery {
    fn new(
        network: &Network,
        subject: Subject,
        options: SignificanceOptions,
    ) -> Result<Self, SignificanceError> {
        // A fault of the motif is told before one of the model.
        let ensemble = options.check(&network.decomposed);
        let decomposed = ensemble.as_ref().map_or(&network.decomposed, |it| &it.decomposed);
        let tested = Tested::new(decomposed, subject, options)?;
        Ok(Self { decomposed: network.decomposed.clone(), ensemble: ensemble?, tested, options })
    }

    fn result(&self, sum: &Summary) -> Significance {
        let motifs = sum.motifs.entries(|class| self.tested.named(class));
        let (k, samples) = (self.tested.size(), sum.motifs.samples());
        let mut result = summary::result(&self.decomposed, k, samples, self.options, motifs);
        if let Some(mixing) = sum.mixing {
            (result.switches, result.exchanges, result.mixed) =
                (mixing.switches, mixing.exchanges, mixing.is_mixed);
        }
        result.method = sum.method;
        let classes = self.ensemble.triad_family();
        let triads = sum.triads.entries(|class| classes.entry(class, Count::ZERO));
        advice::add(&mut result, &self.decomposed, &triads, self.options.length());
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
        let Self { decomposed, ensemble, tested, options } = self;
        let randomizer =
            Randomizer::new(decomposed, ensemble.clone(), options.length(), options.seed);
        let randomizer = Some((randomizer, options.samples));
        SampleJob::new(ensemble.decomposed.clone(), tested.clone(), *options, randomizer)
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
