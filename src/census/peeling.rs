//! The call `peel`, which shows one equation of a census with its numbers filled in.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::equations::plain::Solution;
use crate::equations::rooted::LONE_VERTEX;
use crate::equations::{CensusClasses, CensusError};
use crate::job::AnyJob;
use crate::motif::{Catalogue, MAX_TINY};
use crate::numbers::Count;
use crate::plan::{CensusPart, CensusPlan, Method};
use crate::query::Query;
use crate::{Control, Error, Motif, Network};

/// How the count of a motif with a leaf follows from the motif without it:
/// `count * symmetries = extensions - inside - (sum of times * count over denser)`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Peeling {
    /// The motif without one leaf, in graph6.
    pub rest: String,
    /// The vertex of the rest that the leaf was joined to.
    pub at: usize,
    /// The ways to embed the rest and then step to any neighbour of that vertex.
    pub extensions: Count,
    /// Those in which the step stays within the rest.
    pub inside: Count,
    /// The motifs that arise when the new vertex is joined to more of the rest, if they occur.
    pub denser: Vec<DenserMotif>,
    /// The symmetries of the motif.
    pub symmetries: u32,
    /// The instances of the motif.
    pub count: Count,
}

/// A motif that the extensions count as well.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DenserMotif {
    /// The motif.
    pub graph6: String,
    /// Its instances.
    pub count: Count,
    /// How many extensions each instance accounts for.
    pub times: u32,
}

impl Peeling {
    /// Returns `None` if the motif of this class has no leaf.
    fn new(solution: &Solution, class: usize) -> Option<Self> {
        let equations = solution.equations;
        let k = solution.equations.k;
        let catalogue = Catalogue::of(k);
        let leaf = equations.layer(k).leaves[class]?;
        let peeled = equations.peeled(k, leaf, [LONE_VERTEX; MAX_TINY]);
        let mut times: BTreeMap<usize, u32> = BTreeMap::new();
        for (denser, _) in peeled.denser_terms() {
            *times.entry(denser).or_default() += catalogue.symmetries[denser];
        }
        let denser = times.into_iter().map(|(class, times)| DenserMotif {
            graph6: catalogue.graph6(class),
            count: solution.count(k, class),
            times,
        });
        Some(Self {
            rest: Catalogue::of(k - 1).graph6(leaf.rest),
            at: leaf.at,
            extensions: solution.value(peeled.first_term()).clone(),
            inside: peeled.inside_terms().map(|term| solution.value(term).clone()).sum(),
            denser: denser.filter(|motif| !motif.count.is_zero()).collect(),
            symmetries: catalogue.symmetries[class],
            count: solution.count(k, class),
        })
    }
}

impl Network {
    /// Shows how a census finds the count of a motif with a leaf. A motif without one gives `None`.
    /// It costs a census of the motif's size.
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

pub(crate) struct PeelQuery {
    plan: CensusPlan,
    /// The motif's class in the catalogue.
    class: Option<usize>,
}

impl PeelQuery {
    fn new(network: &Network, motif: &Motif) -> Result<Self, CensusError> {
        let plain = network.decomposed.restricted_to(Default::default());
        let classes = CensusClasses::new(&plain, motif.len(), true)?;
        if motif.labels.is_some() {
            return Err(CensusError::TypedMotif);
        }
        let plan = CensusPlan::new(&plain, classes, false, Method::Auto)?;
        Ok(Self { plan, class: motif.class() })
    }
}

impl Query for PeelQuery {
    type Arguments = (String,);
    type Job = AnyJob<Vec<CensusPart>>;
    type Sum = Vec<Vec<CensusPart>>;
    type Answer = Option<Peeling>;
    type Error = CensusError;

    fn check(network: &Network, (motif,): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, &motif.parse()?)?)
    }

    fn job(&self) -> Self::Job {
        self.plan.job()
    }

    fn merge(&self, sum: &mut Self::Sum, part: Vec<CensusPart>) {
        sum.push(part);
    }

    fn finish(&self, sum: Self::Sum) -> Result<Option<Peeling>, CensusError> {
        let solution = self.plan.finish(sum)?.solution;
        Ok(solution.zip(self.class).and_then(|(solution, class)| Peeling::new(&solution, class)))
    }
}
