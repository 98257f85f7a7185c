//! The call `roles` for a size, which makes a census and then counts the roles of each motif that
//! occurs.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Role, witnesses};
use crate::decomposed::DecomposedGraph;
use crate::equations::{CensusClasses, CensusError};
use crate::job::{AnyJob, and_then, in_turn, ready, then};
use crate::plan::{CensusCounts, CensusPlan, Method, RolePlan};
use crate::query::Query;
use crate::search::RoleCounts;
use crate::tables::sort;
use crate::{Control, Count, Error, ErrorCode, Motif, Network};

/// The most counts in one table.
const MAX_CELLS: usize = 20_000_000;
/// Where a table has room for fewer motifs than this, a sample may show at once that it is too large.
const FEW_MOTIFS: usize = 500;
/// Typed motifs can be many thousands, so their searches are prepared this many at a time.
const MOTIFS_PER_BATCH: usize = 100;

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
    let texts = Vec::from_iter(entries.into_iter().map(|entry| entry.motif));
    // Plain motifs share their work, and so must stay together.
    let batch = if decomposed.labels.is_some() { MOTIFS_PER_BATCH } else { texts.len().max(1) };
    let induced = plan.classes.induced;
    let batches = texts.chunks(batch).map(|texts| {
        let (texts, decomposed) = (texts.to_vec(), decomposed.clone());
        and_then(ready(()), move |()| or_limit(roles_of(texts, &decomposed, induced)))
    });
    Ok(then(in_turn(batches.collect()), |tables| {
        let mut whole = Vec::new();
        for table in tables {
            whole.extend(table?);
        }
        Ok(whole)
    }))
}

fn roles_of(
    texts: Vec<String>,
    decomposed: &Arc<DecomposedGraph>,
    induced: bool,
) -> Result<AnyJob<Table>, Error> {
    let motifs: Vec<Motif> = texts.iter().map(|text| text.parse()).collect::<Result<_, _>>()?;
    let job = RolePlan::job_for_each(decomposed, &motifs, induced)?;
    Ok(then(job, |role_counts| Ok(texts.into_iter().zip(role_counts).collect())))
}

/// Turns a job that could not be made into one whose part is the error.
fn or_limit(job: Result<AnyJob<Table>, Error>) -> AnyJob<Table> {
    job.unwrap_or_else(|limit| ready(Err(limit.message)))
}

/// The job's table, while it is turned into the result one motif at a time.
#[derive(Default)]
pub(crate) struct PositionsSum {
    waiting: std::vec::IntoIter<(String, RoleCounts)>,
    roles: Vec<Position>,
    limit: Option<String>,
}

impl Query for PositionsQuery {
    type Arguments = (usize, PositionOptions);
    type Job = AnyJob<Table>;
    type Sum = PositionsSum;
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
        and_then(census, move |census| or_limit(roles_after(&plan, &decomposed, census)))
    }

    fn merge(&self, sum: &mut PositionsSum, part: Table) {
        match part {
            Ok(table) => sum.waiting = table.into_iter(),
            Err(message) => sum.limit = Some(message),
        }
    }

    fn refusal(&self, sum: &PositionsSum) -> Option<Error> {
        sum.limit.as_ref().map(|message| Error::new(ErrorCode::Limit, message))
    }

    fn settle(&self, sum: &mut PositionsSum) -> bool {
        let Some((motif, role_counts)) = sum.waiting.next() else { return false };
        let parsed: Motif = motif.parse().expect("the job has parsed it");
        let title = parsed.title();
        for Role { vertices, counts, name } in
            Role::all(&parsed, &role_counts, self.decomposed.graph.len())
        {
            sum.roles.push(Position {
                motif: motif.clone(),
                title: title.clone(),
                vertices,
                counts,
                name,
            });
        }
        true
    }

    fn finish(&self, PositionsSum { roles, .. }: PositionsSum) -> Result<Positions, Error> {
        let CensusClasses { k, induced, .. } = self.census.classes;
        Ok(Positions { k, induced, roles })
    }
}
