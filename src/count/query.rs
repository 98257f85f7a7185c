//! The call `count`, which counts one motif and gives its table of roots.

use std::sync::Arc;

use super::{CountOptions, CountResult, hubs, roots};
use crate::job::AnyJob;
use crate::plan::{CountPart, CountPlan, Detail, Method};
use crate::prepared::PreparedMotif;
use crate::query::Query;
use crate::{Cancelled, Control, Error, Motif, Network};

impl Network {
    /// Counts the vertex sets that induce a motif.
    ///
    /// The trees of the 1-shell cost time linear in their size. The 2-core is searched, in time
    /// exponential in the number of the motif's vertices that are not leaves. By default a
    /// plain motif of up to 8 vertices costs at most about two censuses of its size.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let bulls = network.try_count(&"bull".parse()?, Default::default(), Default::default())?;
    /// assert_eq!(bulls.count, 39.into());
    /// assert_eq!(bulls.roots[0].shapes[0].multiplier, 2.into());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn try_count(
        &self,
        motif: &Motif,
        options: CountOptions,
        control: Control,
    ) -> Result<CountResult, Error> {
        CountQuery::new(self, motif.clone(), options)?.run(control)
    }

    /// [`Self::try_count`], with every error hidden as `Cancelled`.
    #[deprecated(note = "it hides the cause of every error; use `try_count`")]
    pub fn count(
        &self,
        motif: &Motif,
        options: CountOptions,
        control: Control,
    ) -> Result<CountResult, Cancelled> {
        self.try_count(motif, options, control).map_err(|_| Cancelled)
    }
}

pub(crate) struct CountQuery {
    network: Network,
    motif: Motif,
    options: CountOptions,
    plan: Arc<CountPlan>,
}

impl CountQuery {
    fn new(network: &Network, motif: Motif, options: CountOptions) -> Result<Self, Error> {
        let prepared = PreparedMotif::new(&network.decomposed, &motif, options.induced)?;
        let detail = if options.hubs { Detail::Hubs } else { Detail::Roots };
        let plan = CountPlan::new(prepared, options.method, detail)?;
        Ok(Self { network: network.clone(), motif, options, plan })
    }
}

impl Query for CountQuery {
    type Arguments = (String, CountOptions);
    type Job = AnyJob<Vec<CountPart>>;
    type Sum = Vec<CountPart>;
    type Answer = CountResult;
    type Error = Error;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, motif.parse()?, options)
    }

    fn job(&self) -> Self::Job {
        self.plan.job()
    }

    fn merge(&self, sum: &mut Self::Sum, part: Self::Sum) {
        sum.extend(part);
    }

    fn finish(&self, sum: Self::Sum) -> Result<CountResult, Error> {
        let (mut found, method) = self.plan.finish(sum)?;
        let decomposed = &self.plan.prepared.decomposed;
        let names = self.network.names();
        let placements = roots::placements(decomposed, &mut found);
        let wants_hubs = self.options.hubs && self.options.method != Method::Plain;
        Ok(CountResult {
            motif: self.motif.key(),
            title: self.motif.title(),
            method,
            induced: self.options.induced,
            count: found.total(),
            roots: roots::list(decomposed, names, &mut found.subtrees, &placements),
            hubs: wants_hubs.then(|| hubs::list(decomposed, names, &mut found, placements)),
            in_shell: found.in_shell,
            boundary: found.boundary,
            in_core: found.in_core,
            steps: found.steps.into(),
            coreness_aborts: found.coreness_aborts.into(),
        })
    }
}
