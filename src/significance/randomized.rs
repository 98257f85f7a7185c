//! The call `randomized`, which returns one of the random networks of a test.

use super::job::Failure;
use super::options::{AppliedModel, SignificanceError, SignificanceOptions};
use super::sampling::{DrawnNetwork, NetworkSampler, Unreached};
use crate::job::{Job, Status, Tickets, Work};
use crate::query::Query;
use crate::{Error, Network, NetworkData};

impl Network {
    /// Returns the random network that [`Self::significance`] draws as its sample `sample`, from 0.
    /// Time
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

type Outcome = Result<DrawnNetwork, Unreached>;

pub(crate) struct RandomizedQuery {
    network: Network,
    applied: AppliedModel,
    sample: u32,
}

impl RandomizedQuery {
    fn new(
        network: &Network,
        options: SignificanceOptions,
        sample: u32,
    ) -> Result<Self, SignificanceError> {
        let applied = AppliedModel::new(&network.decomposed, options)?;
        Ok(Self { network: network.clone(), applied, sample })
    }

    fn network(&self, outcome: Option<Outcome>) -> Result<Network, SignificanceError> {
        let drawn = outcome.expect("a finished job has its part").map_err(Failure::Triads)?;
        let random = self.applied.network(drawn).map_err(Failure::from)?;
        Ok(self.network.rewired(random))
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
        DrawJob { sampler: Some(self.applied.sampler()), sample: self.sample, drawn: None }
    }

    fn merge(&self, sum: &mut Option<Outcome>, part: Outcome) {
        *sum = Some(part);
    }

    fn finish(&self, sum: Option<Outcome>) -> Result<NetworkData, SignificanceError> {
        Ok(self.network(sum)?.to_data())
    }
}

pub(crate) struct DrawJob {
    /// This is `None` once the network is drawn.
    sampler: Option<Box<dyn NetworkSampler>>,
    sample: u32,
    drawn: Option<Outcome>,
}

impl Job for DrawJob {
    type Part = Outcome;

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        let Some(sampler) = &mut self.sampler else { return Status::Done };
        self.drawn = sampler.advance(self.sample, effort);
        if self.drawn.is_none() {
            return Status::Working;
        }
        self.sampler = None;
        Status::Done
    }

    fn work(&mut self) -> Work {
        Work::default()
    }

    fn take(&mut self) -> Option<Outcome> {
        self.drawn.take()
    }
}
