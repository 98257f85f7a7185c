//! The call `variants`: one motif's count, split by all of the network's directions and types.

use serde::{Deserialize, Serialize};

use super::{Counter, Method};
use crate::census::MotifCount;
use crate::fitted::Fitted;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::Count;
use crate::query::Query;
use crate::{Control, Error, Motif, Network};

/// The options of [`Network::variants`].
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct VariantOptions {
    /// With `false`, sets of edges are counted.
    pub induced: bool,
}

impl Default for VariantOptions {
    fn default() -> Self {
        Self { induced: true }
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
}

impl Network {
    /// Fills in whatever a motif leaves unsaid, in every way that occurs, and counts each result.
    /// It costs one count for each way that the network's links allow, and refuses past 4,096.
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

pub(crate) struct VariantsQuery(Fitted);

impl VariantsQuery {
    fn new(network: &Network, motif: &Motif, options: VariantOptions) -> Result<Self, Error> {
        let anatomy = &network.anatomy;
        Ok(Self(Fitted::with_aspects(anatomy, motif, anatomy.aspects(), options.induced)?))
    }
}

impl Query for VariantsQuery {
    type Arguments = (String, VariantOptions);
    type Job = EachVariant;
    type Sum = Vec<Count>;
    type Answer = Variants;
    type Error = Error;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, &motif.parse()?, options)
    }

    fn job(&self) -> EachVariant {
        EachVariant { fitted: self.0.clone(), running: None, counts: Vec::new(), handed: 0 }
    }

    fn merge(&self, sum: &mut Vec<Count>, part: Vec<(usize, Count)>) {
        sum.resize(self.0.variants.len(), Count::ZERO);
        part.iter().for_each(|(variant, count)| sum[*variant] += count);
    }

    fn finish(&self, sum: Vec<Count>) -> Result<Variants, Error> {
        let found = self.0.variants.iter().zip(&sum).filter(|(_, count)| !count.is_zero());
        let mut motifs =
            Vec::from_iter(found.map(|(motif, count)| MotifCount::of(motif, count.clone())));
        motifs.sort_by(|a, b| (&b.count, &a.motif).cmp(&(&a.count, &b.motif)));
        Ok(Variants { induced: self.0.matching.is_induced(), total: sum.into_iter().sum(), motifs })
    }
}

pub(crate) struct EachVariant {
    fitted: Fitted,
    running: Option<Counter>,
    counts: Vec<Count>,
    /// How many of them were handed over.
    handed: usize,
}

impl Job for EachVariant {
    type Part = Vec<(usize, Count)>;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let Some(variant) = self.fitted.variants.get(self.counts.len()) else {
            return Status::Done;
        };
        let alone = || Fitted { variants: [variant.clone()].into(), ..self.fitted.clone() };
        let counter = self.running.get_or_insert_with(|| Counter::new(&alone(), Method::Subtrees));
        let status = counter.advance(tickets, effort);
        let Some(found) = counter.take() else { return status };
        self.counts.push(found.total());
        self.running = None;
        Status::Working
    }

    fn work(&mut self) -> Work {
        let running = self.running.as_mut().map_or(0.0, |counter| counter.work().fraction());
        Work { done: self.counts.len() as f64 + running, total: self.fitted.variants.len() as f64 }
    }

    fn take(&mut self) -> Option<Self::Part> {
        let first = std::mem::replace(&mut self.handed, self.counts.len());
        (first < self.handed).then(|| (first..).zip(self.counts[first..].iter().cloned()).collect())
    }
}
