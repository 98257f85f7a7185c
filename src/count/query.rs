//! The call `count`.

use std::sync::Arc;

use super::peeled::{Peeled, PeeledJob};
use super::{CountOptions, CountResult, Counter, Found, Method, hubs, roots};
use crate::census::{CensusPart, Credits};
use crate::fitted::Fitted;
use crate::job::{Choice, Chosen};
use crate::query::{Part, Query};
use crate::{Cancelled, Control, Error, ErrorCode, Motif, Network};

impl Network {
    /// Counts the vertex sets that induce a motif.
    ///
    /// The trees of the 1-shell cost time linear in their size. The 2-core is searched, in time
    /// exponential in the number of the motif's vertices that are not leaves. By default a plain
    /// motif of up to 8 vertices costs at most about two censuses of its size.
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
    /// If the equations are to be used, or may be.
    peeled: Option<Arc<Peeled>>,
}

impl CountQuery {
    fn new(network: &Network, motif: Motif, options: CountOptions) -> Result<Self, Error> {
        let fitted = Fitted::new(&network.anatomy, &motif, options.induced)?;
        let peeled = match options.method {
            Method::Auto => Peeled::new(&fitted.anatomy, &motif, options.induced).ok(),
            Method::Equations => Some(Peeled::new(&fitted.anatomy, &motif, options.induced)?),
            Method::Subtrees | Method::Plain => None,
        };
        if options.method == Method::Equations && !peeled.as_ref().is_some_and(Peeled::fits) {
            let cause = "the equations of this motif would not fit in memory; use the method auto or subtrees";
            return Err(Error::new(ErrorCode::Limit, cause));
        }
        Ok(Self { network: network.clone(), motif, fitted, options, peeled: peeled.map(Arc::new) })
    }
}

/// The parts of whichever method ran.
#[derive(Default)]
pub(crate) struct CountSum {
    found: Found,
    census: Vec<CensusPart>,
    credits: Credits,
}

impl Query for CountQuery {
    type Arguments = (String, CountOptions);
    type Job = Choice<Counter, PeeledJob>;
    type Sum = CountSum;
    type Answer = CountResult;
    type Error = Error;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, motif.parse()?, options)
    }

    fn job(&self) -> Self::Job {
        let (fitted, method) = (self.fitted.clone(), self.options.method);
        let search = move || Counter::new(&fitted, method);
        match self.peeled.clone() {
            None => Choice::search(search()),
            Some(peeled) if method == Method::Equations => {
                Choice::other(peeled.job(f64::INFINITY).expect("the check found that they fit"))
            }
            Some(peeled) => {
                let (size, edges) = (self.motif.len(), self.fitted.anatomy.graph.edge_count());
                Choice::after_trial(size, edges, search, Box::new(move |most| peeled.job(most)))
            }
        }
    }

    fn merge(&self, sum: &mut CountSum, part: Part<Self>) {
        match part {
            Chosen::Search(found) => sum.found.merge(found),
            Chosen::Other((census, credits)) => {
                sum.census.extend(census);
                credits.into_iter().for_each(|credits| sum.credits.merge(credits));
            }
        }
    }

    fn finish(&self, sum: CountSum) -> Result<CountResult, Error> {
        let (mut found, method) = match (&self.peeled, self.options.method) {
            (Some(peeled), _) if !sum.census.is_empty() => {
                (peeled.found(sum.census, sum.credits, self.options.hubs)?, Method::Equations)
            }
            (_, Method::Plain) => (sum.found, Method::Plain),
            _ => (sum.found, Method::Subtrees),
        };
        found.copies.matching = self.fitted.matching.clone();
        let (anatomy, names) = (&self.fitted.anatomy, self.network.names());
        let placements = roots::placements(anatomy, &mut found);
        let wants_hubs = self.options.hubs && self.options.method != Method::Plain;
        Ok(CountResult {
            motif: self.motif.key(),
            method,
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
