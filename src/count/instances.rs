//! The call `instances`, which draws a uniform sample of a motif's instances.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::columns::Columns;
use super::inspect::{InspectError, MAX_INSTANCES};
use crate::equations::CensusError;
use crate::job::AnyJob;
use crate::plan::{CountPlan, Detail, Drawn, Method, drawing};
use crate::prepared::PreparedMotif;
use crate::query::Query;
use crate::search::{Draw, DrawnInstance, Region};
use crate::{Control, Count, Error, Motif, Network};

/// Which instances to draw.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct InstanceOptions {
    /// How many, at most; 1 by default.
    pub limit: u32,
    /// The same seed gives the same instances.
    pub seed: u32,
    /// Only those in this region.
    pub region: Option<Region>,
    /// Only those that use a vertex below this root, or below the top of a tree component.
    pub root: Option<String>,
    /// Only those that hold this vertex.
    pub vertex: Option<String>,
    /// With `false`, copies that need not be induced are drawn, so a vertex set may come again.
    pub induced: bool,
    /// How the instances are counted. The draw does not depend on it.
    pub method: Method,
    /// Whether to give `columns` and `rows` too, with the directions and types that the motif
    /// leaves free.
    pub types: bool,
}

impl Default for InstanceOptions {
    fn default() -> Self {
        Self {
            limit: 1,
            seed: 1,
            region: None,
            root: None,
            vertex: None,
            induced: true,
            method: Method::Auto,
            types: false,
        }
    }
}

/// A uniform sample of instances, without repeats and in random order.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Instances {
    /// Whether they are induced copies.
    pub induced: bool,
    /// How many instances there were to draw from.
    pub total: Count,
    /// Each instance's vertices, by name.
    pub instances: Vec<Vec<String>>,
    /// The method that counted them.
    pub method: Method,
    /// The same instances, each with its vertices in the order of the motif's text.
    pub mappings: Vec<Vec<String>>,
    /// On request, the motif's vertices and then whatever it leaves free, as a listing has them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Vec<String>>,
    /// On request, the same instances as rows under those columns.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rows: Option<Vec<Vec<String>>>,
}

impl Network {
    /// Draws instances of a motif uniformly, without listing them all. It takes a count and then
    /// up to one search, on one thread.
    ///
    /// ```
    /// let network = coremotif::Network::example();
    /// let drawn = network.instances(&"clique:4".parse()?, &Default::default(), Default::default())?;
    /// assert_eq!(drawn.instances, [["a", "b", "c", "d"]]);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn instances(
        &self,
        motif: &Motif,
        options: &InstanceOptions,
        control: Control,
    ) -> Result<Instances, InspectError> {
        InstancesQuery::new(self, motif, options)?.run(control)
    }
}

pub(crate) struct InstancesQuery {
    network: Network,
    plan: Arc<CountPlan>,
    draw: Draw,
    columns: Option<Columns>,
}

impl InstancesQuery {
    fn new(
        network: &Network,
        motif: &Motif,
        options: &InstanceOptions,
    ) -> Result<Self, InspectError> {
        let &InstanceOptions { limit, seed, region, induced, method, .. } = options;
        if limit > MAX_INSTANCES {
            return Err(InspectError::Limit(limit));
        }
        let root = options.root.as_deref().map(|name| network.root(name)).transpose()?;
        let mut prepared = PreparedMotif::new(&network.decomposed, motif, induced)?;
        if let Some(name) = &options.vertex {
            prepared = prepared.containing(network.vertex(name)?);
        }
        let method = method.with_multipliers();
        let detail = if root.is_some() { Detail::Hubs } else { Detail::Regions };
        let columns =
            options.types.then(|| Columns::new(&network.decomposed, motif, &prepared, true));
        let plan = CountPlan::new(prepared, method, detail).map_err(InspectError::Method)?;
        Ok(Self {
            network: network.clone(),
            plan,
            columns,
            draw: Draw { region, root, limit, seed },
        })
    }
}

impl Query for InstancesQuery {
    type Arguments = (String, InstanceOptions);
    type Job = AnyJob<Option<Drawn>>;
    type Sum = Option<Drawn>;
    type Answer = Instances;
    type Error = InspectError;

    const SHARED: bool = false;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Ok(Self::new(network, &motif.parse()?, &options)?)
    }

    fn job(&self) -> Self::Job {
        drawing(self.plan.clone(), self.draw)
    }

    fn merge(&self, sum: &mut Self::Sum, part: Self::Sum) {
        *sum = part;
    }

    fn finish(&self, sum: Self::Sum) -> Result<Instances, InspectError> {
        let Drawn { method, total, instances } =
            sum.ok_or_else(|| InspectError::Method(CensusError::TooManyMotifs.into()))?;
        let names = self.network.names();
        let words = self.columns.as_ref().map_or(&[][..], |columns| &columns.words);
        let text = |&cell: &u32| match (cell as usize).checked_sub(names.len()) {
            None => names[cell as usize].clone(),
            Some(word) => words[word].clone(),
        };
        let mut result = Instances {
            induced: self.plan.prepared.matcher.is_induced(),
            method,
            total,
            instances: Vec::new(),
            mappings: Vec::new(),
            columns: self.columns.as_ref().map(|columns| columns.names.clone()),
            rows: self.columns.as_ref().map(|_| Vec::new()),
        };
        for DrawnInstance { variant, mut mapping } in instances {
            if let (Some(columns), Some(rows)) = (&self.columns, &mut result.rows) {
                let mut cells = Vec::new();
                columns.push_row(variant, &mapping, &mut cells);
                rows.push(cells.iter().map(text).collect());
            }
            result.mappings.push(mapping.iter().map(text).collect());
            mapping.sort_unstable();
            result.instances.push(mapping.iter().map(text).collect());
        }
        Ok(result)
    }
}
