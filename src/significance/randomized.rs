//! The call `randomized`.

use std::sync::Arc;

use super::job::Failure;
use super::models::{Ensemble, Randomizer, Rewired, Unreached};
use super::options::{SignificanceError, SignificanceOptions};
use crate::job::{Job, Status, Tickets, Work};
use crate::query::Query;
use crate::{Error, Network, NetworkData};

impl Network {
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
        let query = RandomizedQuery::new(self, options, sample)?;
        let mut job = query.job();
        while job.advance(&mut Tickets::all(), u64::MAX) != Status::Done {}
        query.network(job.take())
    }
}

type Outcome = Result<Rewired, Unreached>;

pub(crate) struct RandomizedQuery {
    network: Network,
    ensemble: Arc<Ensemble>,
    options: SignificanceOptions,
    sample: u32,
}

impl RandomizedQuery {
    fn new(
        network: &Network,
        options: SignificanceOptions,
        sample: u32,
    ) -> Result<Self, SignificanceError> {
        let ensemble = options.check(&network.decomposed)?;
        Ok(Self { network: network.clone(), ensemble, options, sample })
    }

    fn network(&self, outcome: Option<Outcome>) -> Result<Network, SignificanceError> {
        let drawn = outcome.expect("a finished job has its part").map_err(Failure::Triads)?;
        Ok(self.network.rewired(self.ensemble.network(drawn)))
    }
}

impl Query for RandomizedQuery {
    type Arguments = (u32, SignificanceOptions);
    type Job = DrawJob;
    type Sum = Option<Outcome>;
    type Answer = NetworkData;
    type Error = SignificanceError;

    const SHARED: bool = false;

    fn check(network: &Network, (sample, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, options, sample)?)
    }

    fn job(&self) -> DrawJob {
        let Self { network, ensemble, options, sample } = self;
        let randomizer =
            Randomizer::new(&network.decomposed, ensemble.clone(), options.length(), options.seed);
        DrawJob { randomizer: Some(randomizer), sample: *sample, drawn: None }
    }

    fn merge(&self, sum: &mut Option<Outcome>, part: Outcome) {
        *sum = Some(part);
    }

    fn finish(&self, sum: Option<Outcome>) -> Result<NetworkData, SignificanceError> {
        Ok(self.network(sum)?.to_data())
    }
}

pub(crate) struct DrawJob {
    /// Nothing once it is done.
    randomizer: Option<Randomizer>,
    sample: u32,
    drawn: Option<Outcome>,
}

impl Job for DrawJob {
    type Part = Outcome;

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        if let Some(drawn) = self.randomizer.as_mut().and_then(|it| it.advance(self.sample, effort))
        {
            (self.randomizer, self.drawn) = (None, Some(drawn));
        }
        if self.randomizer.is_some() { Status::Working } else { Status::Done }
    }

    fn work(&mut self) -> Work {
        Work::default()
    }

    fn take(&mut self) -> Option<Outcome> {
        self.drawn.take()
    }
}
