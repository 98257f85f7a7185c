//! The call `roles` for a size, which makes a census and then counts the roles of each motif that
//! occurs.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Role, witnesses};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, CensusError};
use crate::job::{AnyJob, and_then, ready, then};
use crate::plan::{CensusCounts, CensusPlan, Method, RolePlan};
use crate::query::Query;
use crate::search::RoleCounts;
use crate::tables::sort;
use crate::{Control, Count, Error, ErrorCode, Motif, Network};

/// The most counts in one table.
const MAX_CELLS: usize = 20_000_000;
/// Where a table has room for fewer motifs than this, a sample may show at once that it is too large.
const FEW_MOTIFS: usize = 500;

/// The options of [`Network::positions`].
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct PositionOptions {
    /// With `false`, the instances are the sets of edges that form each motif.
    pub induced: bool,
}

impl Default for PositionOptions {
    fn default() -> Self {
        Self { induced: true }
    }
}

/// The roles of every motif of one size that occurs, with all of the network's directions and
/// types.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Positions {
    /// The number of vertices in each motif.
    pub k: usize,
    /// Whether induced copies were counted.
    pub induced: bool,
    /// By motif, the sparsest first, and then by their lowest vertex.
    pub roles: Vec<Position>,
}

/// One role of one motif.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Position {
    /// The motif as canonical text.
    pub motif: String,
    /// The motif's vertices that play the role, numbered as they first appear in that text.
    pub vertices: Vec<usize>,
    /// For each vertex of the network, the instances in which it plays the role.
    pub counts: Vec<Count>,
    /// Those vertices as the text calls them, such as `b,c`.
    pub name: String,
    /// What people call the motif, if it has a title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
}

impl Network {
    /// Counts how often each vertex plays each role of each motif of `k` vertices that occurs. It
    /// costs a census, and then the roles of each motif. Plain motifs of up to 7 vertices share
    /// theirs.
    ///
    /// ```
    /// let positions = coremotif::Network::example().positions(3, Default::default(), Default::default())?;
    /// // The end and the middle of a path, and the corner of a triangle.
    /// assert_eq!(positions.roles.len(), 3);
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn positions(
        &self,
        k: usize,
        options: PositionOptions,
        control: Control,
    ) -> Result<Positions, Error> {
        PositionsQuery::check(self, (k, options))?.run(control)
    }
}

pub(crate) struct PositionsQuery {
    census: Arc<CensusPlan>,
    decomposed: Arc<DecomposedGraph>,
}

/// Each motif's text with its roles, or the message of the limit that was passed.
type Table = Result<Vec<(String, RoleCounts)>, String>;

/// Refuses a table for this many motifs, if it would be too large.
fn check_size(motifs: usize, are_all: bool, k: usize, vertices: usize) -> Result<(), Error> {
    if motifs.saturating_mul(k * vertices) <= MAX_CELLS {
        return Ok(());
    }
    let or_more = if are_all { "" } else { " or more" };
    let cause = format_args!(
        "the roles of {motifs}{or_more} motifs at {vertices} vertices would pass the limit of \
         {MAX_CELLS} counts; choose a smaller size, or the roles of one motif"
    );
    Err(Error::new(ErrorCode::Limit, cause))
}

/// Returns the job of the roles of a census's motifs.
fn roles_after(
    plan: &CensusPlan,
    decomposed: &Arc<DecomposedGraph>,
    census: Result<CensusCounts, CensusError>,
) -> Result<AnyJob<Table>, Error> {
    let counts = census?.motifs;
    check_size(counts.len(), true, plan.classes.k, decomposed.graph.len())?;
    let mut entries =
        Vec::from_iter(counts.into_iter().map(|(class, count)| plan.classes.entry(&class, count)));
    sort(&mut entries, |a, b| (a.edges, &a.motif) < (b.edges, &b.motif));
    let motifs: Vec<Motif> = entries.iter().map(|it| it.motif.parse()).collect::<Result<_, _>>()?;
    let job = RolePlan::job_for_each(decomposed, &motifs, plan.classes.induced)?;
    Ok(then(job, |role_counts| {
        Ok(entries.into_iter().map(|it| it.motif).zip(role_counts).collect())
    }))
}

impl Query for PositionsQuery {
    type Arguments = (usize, PositionOptions);
    type Job = AnyJob<Table>;
    type Sum = Option<Table>;
    type Answer = Positions;
    type Error = Error;

    const SHARED: bool = false;

    fn check(
        Network { decomposed, .. }: &Network,
        (k, options): Self::Arguments,
    ) -> Result<Self, Error> {
        let classes = CensusClasses::new(decomposed, k, options.induced)?;
        // Only a large network allows so few motifs, and there the census takes long.
        let allowed = MAX_CELLS / (k * decomposed.graph.len()).max(1);
        if allowed < FEW_MOTIFS {
            let seen = witnesses::count_motifs(decomposed, &classes, allowed + 1);
            check_size(seen, false, k, decomposed.graph.len())?;
        }
        let census = CensusPlan::new(decomposed, classes, false, Method::Auto)?;
        Ok(Self { census: census.into(), decomposed: decomposed.clone() })
    }

    fn job(&self) -> Self::Job {
        let plan = self.census.clone();
        let decomposed = self.decomposed.clone();
        let solver = plan.clone();
        let census = and_then(plan.job(), move |part| solver.solving(vec![part]));
        and_then(census, move |census| {
            roles_after(&plan, &decomposed, census)
                .unwrap_or_else(|limit| ready(Err(limit.message)))
        })
    }

    fn merge(&self, sum: &mut Self::Sum, part: Table) {
        *sum = Some(part);
    }

    fn finish(&self, sum: Self::Sum) -> Result<Positions, Error> {
        let mut roles = Vec::new();
        let table = sum.transpose().map_err(|message| Error::new(ErrorCode::Limit, message))?;
        for (motif, role_counts) in table.unwrap_or_default() {
            let parsed: Motif = motif.parse()?;
            let title = parsed.title();
            let own = Role::all(&parsed, &role_counts, self.decomposed.graph.len()).into_iter();
            roles.extend(own.map(|Role { vertices, counts, name }| Position {
                motif: motif.clone(),
                title: title.clone(),
                vertices,
                counts,
                name,
            }));
        }
        let CensusClasses { k, induced, .. } = self.census.classes;
        Ok(Positions { k, induced, roles })
    }
}
