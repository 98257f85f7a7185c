//! The calls `census` and `peel`.

use std::sync::Arc;

use super::job::Sums;
use super::{Census, CensusError, CensusJob, CensusOptions, Peeling, Solver};
use crate::anatomy::Anatomy;
use crate::query::Query;
use crate::{Control, Error, Motif, Network};

impl Network {
    /// Counts every connected motif of `k` vertices, for `k` from 1 to 8.
    ///
    /// Time grows with the connected sets of fewer than `k` vertices that have no leaf, so with
    /// the density of the core and not with hubs or trees.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let census = network.census(3, Default::default(), Default::default())?;
    /// let counts: Vec<_> = census.motifs.iter().map(|motif| motif.count.to_string()).collect();
    /// assert_eq!(counts, ["40", "5"]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn census(
        &self,
        k: usize,
        options: CensusOptions,
        control: Control,
    ) -> Result<Census, CensusError> {
        CensusQuery::new(self, k, options)?.run(control)
    }

    /// Shows how a census finds the count of a motif with a leaf; nothing for one without. It
    /// costs a census of the motif's size.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let peeling = network.peel(&"path:3".parse()?, Default::default())?.unwrap();
    /// // 2 x 40 = 148 - 38 - 6 x 5
    /// assert_eq!([peeling.extensions, peeling.inside], [148.into(), 38.into()]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn peel(&self, motif: &Motif, control: Control) -> Result<Option<Peeling>, CensusError> {
        PeelQuery::new(self, motif)?.run(control)
    }
}

pub(crate) struct CensusQuery {
    anatomy: Arc<Anatomy>,
    k: usize,
    options: CensusOptions,
}

impl CensusQuery {
    fn new(network: &Network, k: usize, options: CensusOptions) -> Result<Self, CensusError> {
        CensusError::check_size(k)?;
        Ok(Self { anatomy: network.anatomy.clone(), k, options })
    }

    fn solver(&self, parts: Vec<Sums>) -> Solver {
        let mut solver = Solver::new(&self.anatomy.graph, self.k);
        parts.into_iter().for_each(|part| solver.add(part));
        solver
    }
}

impl Query for CensusQuery {
    type Arguments = (usize, CensusOptions);
    type Job = CensusJob;
    type Sum = Vec<Sums>;
    type Answer = Census;
    type Error = CensusError;

    fn check(network: &Network, (k, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, k, options)?)
    }

    fn job(&self) -> CensusJob {
        CensusJob::new(&self.anatomy, self.k, self.options.regions)
    }

    fn merge(&self, sum: &mut Vec<Sums>, part: Sums) {
        sum.push(part);
    }

    fn finish(&self, sum: Vec<Sums>) -> Result<Census, CensusError> {
        Ok(Census::new(&self.solver(sum)))
    }
}

pub(crate) struct PeelQuery {
    census: CensusQuery,
    class: Option<usize>,
}

impl PeelQuery {
    fn new(network: &Network, motif: &Motif) -> Result<Self, CensusError> {
        let census = CensusQuery::new(network, motif.len(), CensusOptions::default())?;
        Ok(Self { census, class: motif.class() })
    }
}

impl Query for PeelQuery {
    type Arguments = (String,);
    type Job = CensusJob;
    type Sum = Vec<Sums>;
    type Answer = Option<Peeling>;
    type Error = CensusError;

    fn check(network: &Network, (motif,): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, &motif.parse()?)?)
    }

    fn job(&self) -> CensusJob {
        self.census.job()
    }

    fn merge(&self, sum: &mut Vec<Sums>, part: Sums) {
        sum.push(part);
    }

    fn finish(&self, sum: Vec<Sums>) -> Result<Option<Peeling>, CensusError> {
        Ok(self.class.and_then(|class| Peeling::new(&self.census.solver(sum), class)))
    }
}
