//! The query that the calls `roles` and `edgeRoles` share. They differ only in their result.

use std::marker::PhantomData;
use std::sync::Arc;

use serde::Deserialize;

use crate::job::AnyJob;
use crate::motif::Items;
use crate::plan::{Method, RolePart, RolePlan};
use crate::prepared::PreparedMotif;
use crate::query::Query;
use crate::search::RoleCounts;
use crate::{Error, Motif, Network};

/// The options of [`Network::roles`].
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct RoleOptions {
    /// With `false`, the instances are the sets of edges that form the motif.
    pub induced: bool,
    /// The method; all give the same counts. `plain` is taken as `subtrees`.
    pub method: Method,
}

impl Default for RoleOptions {
    fn default() -> Self {
        Self { induced: true, method: Method::Auto }
    }
}

/// A result that is made from the orbit counts of one motif.
pub(crate) trait RoleResult: 'static {
    /// Whether it counts at vertices or at edges.
    const ITEMS: Items;

    fn new(network: &Network, plan: &RolePlan, role_counts: RoleCounts, method: Method) -> Self;
}

pub(crate) struct RolesQuery<R> {
    network: Network,
    plan: Arc<RolePlan>,
    result: PhantomData<fn() -> R>,
}

impl<R: RoleResult> RolesQuery<R> {
    pub(super) fn new(
        network: &Network,
        motif: Motif,
        options: RoleOptions,
    ) -> Result<Self, Error> {
        let prepared = PreparedMotif::new(&network.decomposed, &motif, options.induced)?;
        let plan = RolePlan::new(prepared, motif, R::ITEMS, options.method)?;
        Ok(Self { network: network.clone(), plan, result: PhantomData })
    }
}

impl<R: RoleResult> Query for RolesQuery<R> {
    type Arguments = (String, RoleOptions);
    type Job = AnyJob<RolePart>;
    type Sum = RolePart;
    type Answer = R;
    type Error = Error;

    fn check(network: &Network, (motif, options): Self::Arguments) -> Result<Self, Error> {
        Self::new(network, motif.parse()?, options)
    }

    fn job(&self) -> Self::Job {
        self.plan.job()
    }

    fn merge(&self, sum: &mut RolePart, part: RolePart) {
        sum.merge(part);
    }

    fn finish(&self, sum: RolePart) -> Result<R, Error> {
        let (role_counts, method) = self.plan.finish(sum);
        Ok(R::new(&self.network, &self.plan, role_counts, method))
    }
}
