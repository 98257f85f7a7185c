//! The call `variants`, which splits one motif's count by all of the network's directions and
//! types.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::equations::MotifCount;
use crate::job::AnyJob;
use crate::numbers::Count;
use crate::plan::{CountPart, CountPlan, Detail, Method};
use crate::prepared::PreparedMotif;
use crate::query::Query;
use crate::tables::sort;
use crate::{Control, Error, Motif, Network};

/// The options of [`Network::variants`].
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct VariantOptions {
    /// With `false`, sets of edges are counted.
    pub induced: bool,
    /// The method; all give the same counts.
    pub method: Method,
}

impl Default for VariantOptions {
    fn default() -> Self {
        Self { induced: true, method: Method::Auto }
    }
}

/// The full motifs that fit a motif.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Variants {
    /// Whether induced copies were counted.
    pub induced: bool,
    /// The sum of their counts. For induced copies, that is the count of the motif.
    pub total: Count,
    /// Those that occur, the commonest first.
    pub motifs: Vec<MotifCount>,
    /// The method that ran.
    pub method: Method,
}

impl Network {
    /// Fills in whatever a motif leaves unsaid, in every way that occurs, and counts each result.
    /// It costs one count for each way that the network's dyads allow, or one census, and refuses
    /// past 4,096.
    ///
    /// ```
    /// use coremotif::{Network, NetworkData};
    ///
    /// let names = ["a", "b", "c", "d"].map(String::from).to_vec();
    /// let mut data = NetworkData::new(names, vec![[0, 1], [0, 2], [3, 0]]);
    /// data.directed = true;
    /// let network = Network::from_data(data)?;
    /// let paths = network.variants(&"path:3".parse()?, Default::default(), Default::default())?;
    /// let rows = paths.motifs.iter().map(|it| format!("{} {}", it.motif, it.count));
    /// assert_eq!(Vec::from_iter(rows), ["a->b,b->c 2", "a->b,a->c 1"]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn variants(
        &self,
        motif: &Motif,
        options: VariantOptions,
        control: Control,
    ) -> Result<Variants, Error> {
        VariantsQuery::new(self, motif, options)?.run(control)
    }
}

pub(crate) struct VariantsQuery(Arc<CountPlan>);

impl VariantsQuery {
    fn new(network: &Network, motif: &Motif, options: VariantOptions) -> Result<Self, Error> {
        let decomposed = &network.decomposed;
        let prepared =
            PreparedMotif::with_aspects(decomposed, motif, decomposed.aspects(), options.induced)?;
        CountPlan::new(prepared, options.method, Detail::Total).map(Self)
    }
}

impl Query for VariantsQuery {
    type Arguments = (String, VariantOptions);
    type Job = AnyJob<Vec<CountPart>>;
    type Sum = Vec<CountPart>;
    type Answer = Variants;
    type Error = Error;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, &motif.parse()?, options)
    }

    fn job(&self) -> Self::Job {
        self.0.job()
    }

    fn merge(&self, sum: &mut Self::Sum, part: Self::Sum) {
        sum.extend(part);
    }

    fn finish(&self, sum: Self::Sum) -> Result<Variants, Error> {
        let prepared = &self.0.prepared;
        let (all, method) = self.0.finish(sum)?;
        let found =
            prepared.variants.iter().zip(&all.by_variant).filter(|(_, count)| !count.is_zero());
        let mut motifs =
            Vec::from_iter(found.map(|(motif, count)| MotifCount::of(motif, count.clone())));
        sort(&mut motifs, |a, b| (&b.count, &a.motif) < (&a.count, &b.motif));
        Ok(Variants { induced: prepared.matcher.is_induced(), method, total: all.total(), motifs })
    }
}
