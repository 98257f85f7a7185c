//! The call `count`.

use super::{CountOptions, CountResult, Counter, Found, Method, hubs, roots};
use crate::fitted::Fitted;
use crate::query::Query;
use crate::{Cancelled, Control, Error, Motif, Network};

impl Network {
    /// Counts the vertex sets that induce a motif.
    ///
    /// The trees of the 1-shell cost time linear in their size. The 2-core is searched, in time
    /// exponential in the number of the motif's vertices that are not leaves.
    ///
    /// Its error cannot say why a motif with arrows or types does not suit the network, so for
    /// those use [`Self::try_count`].
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let bulls = network.count(&"bull".parse()?, Default::default(), Default::default())?;
    /// assert_eq!(bulls.count, 39.into());
    /// assert_eq!(bulls.roots[0].shapes[0].multiplier, 2.into());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn count(
        &self,
        motif: &Motif,
        options: CountOptions,
        control: Control,
    ) -> Result<CountResult, Cancelled> {
        self.try_count(motif, options, control).map_err(|_| Cancelled)
    }

    /// [`Self::count`], with an error that names its cause.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let refusal = network.try_count(&"ffl".parse()?, Default::default(), Default::default());
    /// assert!(refusal.unwrap_err().message.contains("undirected"));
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
}

pub(crate) struct CountQuery {
    network: Network,
    motif: Motif,
    fitted: Fitted,
    options: CountOptions,
}

impl CountQuery {
    fn new(network: &Network, motif: Motif, options: CountOptions) -> Result<Self, Error> {
        let fitted = Fitted::new(&network.anatomy, &motif, options.induced)?;
        Ok(Self { network: network.clone(), motif, fitted, options })
    }
}

impl Query for CountQuery {
    type Arguments = (String, CountOptions);
    type Job = Counter;
    type Sum = Found;
    type Answer = CountResult;
    type Error = Error;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, motif.parse()?, options)
    }

    fn job(&self) -> Counter {
        Counter::new(&self.fitted, self.options.method)
    }

    fn merge(&self, sum: &mut Found, part: Found) {
        sum.merge(part);
    }

    fn finish(&self, mut found: Found) -> Result<CountResult, Error> {
        found.copies.matching = self.fitted.matching.clone();
        let (anatomy, names) = (&self.fitted.anatomy, self.network.names());
        let placements = roots::placements(anatomy, &mut found);
        let wants_hubs = self.options.hubs && self.options.method != Method::Plain;
        Ok(CountResult {
            motif: if self.motif.labels.is_some() {
                self.motif.text()
            } else {
                self.motif.graph6()
            },
            induced: self.options.induced,
            count: found.total(),
            roots: roots::list(anatomy, names, &mut found.copies, &placements),
            hubs: wants_hubs.then(|| hubs::list(anatomy, names, &mut found, placements)),
            in_shell: found.in_shell,
            boundary: found.boundary,
            in_core: found.in_core,
            steps: found.steps.into(),
            coreness_aborts: found.coreness_aborts.into(),
        })
    }
}
