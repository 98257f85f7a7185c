//! The calls `significance` and `randomized`.

use std::sync::Arc;

use serde::Deserialize;

use super::{
    Sample, SampleJob, Significance, SignificanceError, SignificanceOptions, Subject, Summary,
    Tested,
};
use crate::anatomy::Anatomy;
use crate::query::Query;
use crate::{Control, Error, Network};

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

    /// The random network that [`Self::significance`] draws as its sample `sample`, from 0. Time
    /// is linear in the number of switches.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let random = network.randomized(Default::default(), 0)?;
    /// assert_eq!(random.info().max_degree, network.info().max_degree);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn randomized(
        &self,
        options: SignificanceOptions,
        sample: u32,
    ) -> Result<Self, SignificanceError> {
        options.check(&self.anatomy)?;
        Ok(self.rewired(options.model.draw(&self.anatomy, options.seed, sample, options.switches)))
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
    anatomy: Arc<Anatomy>,
    tested: Tested,
    options: SignificanceOptions,
}

impl SignificanceQuery {
    fn new(
        network: &Network,
        subject: Subject,
        options: SignificanceOptions,
    ) -> Result<Self, SignificanceError> {
        let tested = Tested::new(&network.anatomy, subject, options.induced)?;
        options.check(&network.anatomy)?;
        Ok(Self { anatomy: network.anatomy.clone(), tested, options })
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
        SampleJob::new(self.anatomy.clone(), self.tested.clone(), self.options)
    }

    fn merge(&self, sum: &mut Summary, part: Vec<Sample>) {
        sum.add(part);
    }

    fn refusal(&self, sum: &Summary) -> Option<SignificanceError> {
        sum.is_refused.then_some(SignificanceError::TooManyMotifs)
    }

    fn finish(&self, sum: Summary) -> Result<Significance, SignificanceError> {
        Ok(sum.result(&self.anatomy, &self.tested, self.options))
    }

    fn so_far(&self, sum: &Summary) -> Option<Significance> {
        (sum.samples() > 0).then(|| sum.result(&self.anatomy, &self.tested, self.options))
    }
}
