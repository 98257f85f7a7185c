//! The plan of one motif's count: a search for it, or the census of its size.
//!
//! A census knows nothing of roots, so a count that needs them adds a second job. For a plain motif
//! that is the [marked equations](super::roots). With arrows or types, the census covers only the
//! 2-core, and the search adds the instances that leave it.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::census::CensusPlan;
use super::choice::{self, MotifJobs};
use super::costs::{self, Budget};
use super::marked::MarkedPart;
use super::method::{Method, Request, Search};
use super::pass::{CensusCounts, CensusPart};
use super::roots::RootsPlan;
use super::{rows, typed};
use crate::equations::{CensusClasses, ClassCounts};
use crate::job::{AnyJob, in_turn, then};
use crate::motif::Motif;
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::search::{CliqueCounter, CountSearch, InstanceCounts, SearchMode, rootings};
use crate::{Error, ErrorCode};

/// How much a call must know of a count. Each level includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Detail {
    /// The total of each variant.
    Total,
    /// The total of each region.
    Regions,
    /// The instances that reach into each root's tree, by shape.
    Roots,
    /// The topmost vertices of the instances in the 1-shell, which the hubs' shares need.
    Hubs,
}

/// What one job of one worker found.
#[derive(Serialize, Deserialize)]
pub(crate) enum CountPart {
    Searched(Search, Box<InstanceCounts>),
    Census(Vec<CensusPart>),
    Roots(MarkedPart),
}

/// How the equations would count the motif.
struct ByEquations {
    census: CensusPlan,
    /// `None` unless the motif is plain and the call needs its roots.
    roots: Option<RootsPlan>,
}

pub(crate) struct CountPlan {
    pub prepared: PreparedMotif,
    request: Request,
    detail: Detail,
    /// This is made when first needed, which for a quick search is never.
    by_equations: OnceLock<Result<ByEquations, Error>>,
}

impl CountPlan {
    /// Fails if a forced method cannot count this motif.
    pub fn new(
        prepared: PreparedMotif,
        method: Method,
        detail: Detail,
    ) -> Result<Arc<Self>, Error> {
        let request = choice::request(&prepared, method)?;
        let prepared = rows::for_search(prepared);
        let plan = Self { prepared, request, detail, by_equations: OnceLock::new() };
        if let (Request::Equations(_), Some(motif)) = (request, plan.motif()) {
            plan.by_equations(motif)?;
        }
        Ok(Arc::new(plan))
    }

    /// The method for counting one motif in many networks like this one, so that each of them need
    /// not run a trial of its own.
    pub fn method_for_many(prepared: PreparedMotif) -> Method {
        let Ok(plan) = Self::new(prepared, Method::Auto, Detail::Total) else {
            return Method::Auto;
        };
        if let Request::Search(search) = plan.request {
            return search.into();
        }
        let size = match plan.motif() {
            Some(motif) if plan.census_is_sure_to_serve(motif) => motif.len(),
            _ => return Method::Auto,
        };
        let search = costs::estimate_search(plan.search(Search::Subtrees), size);
        let budget = Budget(costs::REPEATED_SEARCH * search.effort - costs::solving_again(size));
        if search.effort.is_finite() && plan.equations(budget).is_some() {
            Method::Equations
        } else if search.is_done {
            Method::Subtrees
        } else {
            Method::Auto
        }
    }

    /// One worker's job.
    pub fn job(self: &Arc<Self>) -> AnyJob<Vec<CountPart>> {
        // A motif with no variant has no instance, as the search sees at once.
        if self.motif().is_none() {
            return self.search(Search::Subtrees);
        }
        choice::job(self, self.request)
    }

    /// Merges the workers' parts into what a search would have found, and names the method that
    /// ran.
    pub fn finish(&self, parts: Vec<CountPart>) -> Result<(InstanceCounts, Method), Error> {
        let mut found = InstanceCounts::default();
        let mut search = Search::Subtrees;
        let mut census_parts = Vec::new();
        let mut roots_part = MarkedPart::default();
        for part in parts {
            match part {
                CountPart::Searched(ran, part) => {
                    search = ran;
                    found.merge(*part);
                }
                CountPart::Census(part) => census_parts.push(part),
                CountPart::Roots(part) => roots_part.merge(part),
            }
        }
        // The matcher is not sent between workers.
        found.subtrees.matcher = self.prepared.matcher.clone();
        let Some(motif) = self.motif() else { return Ok((found, search.into())) };
        if !census_parts.is_empty() {
            self.add_solved(motif, census_parts, roots_part, &mut found)?;
            return Ok((found, self.request.name_of_equations()));
        }
        if search == Search::Twins {
            found.correct_for_twins(motif.len());
        }
        Ok((found, search.into()))
    }

    /// The first variant, if there is one. All variants have the same plain graph.
    fn motif(&self) -> Option<&Motif> {
        self.prepared.variants.first()
    }

    fn is_plain(&self) -> bool {
        self.prepared.decomposed.labels.is_none()
    }

    /// Whether the call asks for regions, and some instance could lie outside the 2-core.
    fn needs_regions(&self, motif: &Motif) -> bool {
        let (shell, _) = self.prepared.decomposed.cores.shell_and_core();
        let has_leaf = motif.core() != motif.graph.vertices;
        self.detail >= Detail::Regions && has_leaf && !shell.is_empty()
    }

    /// Whether a census of the motif's size gives its count, and cannot run into a limit.
    fn census_is_sure_to_serve(&self, motif: &Motif) -> bool {
        let PreparedMotif { decomposed, matcher, .. } = &self.prepared;
        if !motif.suits_equations() || matcher.pinned_type.is_some() {
            return false;
        }
        self.is_plain() || typed::has_few_classes(decomposed, motif.len(), matcher.is_induced())
    }

    fn by_equations(&self, motif: &Motif) -> Result<&ByEquations, Error> {
        self.by_equations.get_or_init(|| self.plan_equations(motif)).as_ref().map_err(Error::clone)
    }

    fn plan_equations(&self, motif: &Motif) -> Result<ByEquations, Error> {
        let PreparedMotif { decomposed, matcher, .. } = &self.prepared;
        let refusal = |code, cause| {
            Error::new(code, format_args!("the equations {cause}; use the method auto or subtrees"))
        };
        if !motif.suits_equations() {
            return Err(refusal(ErrorCode::Option, "count motifs of up to 8 vertices"));
        }
        if matcher.pinned_type.is_some() {
            return Err(refusal(ErrorCode::Option, "cannot keep to one vertex"));
        }
        let (forced, induced) = (self.request.census_method(), matcher.is_induced());
        let classes = CensusClasses::new(decomposed, motif.len(), induced)?;
        let regions = self.needs_regions(motif);
        if regions && !self.is_plain() {
            let core = decomposed.region(decomposed.cores.shell_and_core().1);
            let census = CensusPlan::with_method(&core, classes, false, forced)?;
            return Ok(ByEquations { census, roots: None });
        }
        let census = CensusPlan::with_method(decomposed, classes, regions, forced)?;
        if !regions || self.detail < Detail::Roots {
            return Ok(ByEquations { census, roots: None });
        }
        match RootsPlan::new(decomposed, motif, induced, forced) {
            Some(roots) => Ok(ByEquations { census, roots: Some(roots) }),
            None => Err(refusal(ErrorCode::Limit, "of this motif would not fit in memory")),
        }
    }

    fn block_search(&self, search: Search, mode: SearchMode) -> AnyJob<CountPart> {
        let job = CountSearch::new(&self.prepared, mode);
        then(job, move |found| CountPart::Searched(search, Box::new(found)))
    }

    fn pivoting(&self) -> AnyJob<CountPart> {
        let clique = &self.prepared.variants[0];
        then(CliqueCounter::new(&self.prepared.decomposed, clique, None), |cliques| {
            let found = InstanceCounts {
                by_variant: vec![cliques.instances.clone()],
                in_core: cliques.instances,
                ..InstanceCounts::default()
            };
            CountPart::Searched(Search::Pivots, Box::new(found))
        })
    }

    /// Solves the equations, and adds what they give to what any search has `found`.
    fn add_solved(
        &self,
        motif: &Motif,
        census_parts: Vec<Vec<CensusPart>>,
        roots_part: MarkedPart,
        found: &mut InstanceCounts,
    ) -> Result<(), Error> {
        let decomposed = &self.prepared.decomposed;
        let ByEquations { census, roots } = self.by_equations(motif)?;
        let CensusCounts { motifs, regions, .. } = census.finish(census_parts)?;
        let total = |counts: &[Count]| counts.iter().cloned().sum::<Count>();
        found.by_variant = self.by_variant(&census.classes, motifs);
        match regions {
            Some([core, shell]) => {
                found.in_core = total(&self.by_variant(&census.classes, core));
                found.in_shell = total(&self.by_variant(&census.classes, shell));
                found.boundary = total(&found.by_variant) - &found.in_core - &found.in_shell;
            }
            // The census covered only the 2-core, or no instance need be told from those in it.
            None => found.in_core = total(&found.by_variant),
        }
        let Some(roots) = roots else { return Ok(()) };
        roots.add_roots(decomposed, roots_part, found);
        if self.detail == Detail::Hubs {
            let (shell, _) = decomposed.cores.shell_and_core();
            for (shape, _) in rootings(motif, &mut found.subtrees) {
                for &top in shell {
                    if !decomposed.multiplier(&mut found.subtrees, shape, top).is_zero() {
                        found.shell_tops.push((top, shape));
                    }
                }
            }
        }
        Ok(())
    }

    /// Picks each variant's count out of a census.
    fn by_variant(&self, classes: &CensusClasses, census: ClassCounts) -> Vec<Count> {
        let plain_class = self.motif().and_then(Motif::class);
        let same_graph =
            census.into_iter().filter(|(class, _)| Some(classes.plain_class(class)) == plain_class);
        if self.is_plain() {
            return vec![same_graph.map(|(_, count)| count).sum()];
        }
        // The census and the variants number their labels differently, so they are joined by text.
        let mut by_text = FxHashMap::default();
        for (class, count) in same_graph {
            by_text.insert(classes.text(&class), count);
        }
        let count_of = |variant: &Motif| by_text.remove(&Some(variant.text())).unwrap_or_default();
        self.prepared.variants.iter().map(count_of).collect()
    }
}

impl MotifJobs for CountPlan {
    type Part = Vec<CountPart>;

    fn prepared(&self) -> &PreparedMotif {
        &self.prepared
    }

    fn size_of_equations(&self) -> usize {
        self.motif().map_or(0, Motif::len)
    }

    fn search(&self, search: Search) -> AnyJob<Vec<CountPart>> {
        let job = match search.mode() {
            Some(mode) => self.block_search(search, mode),
            None => self.pivoting(),
        };
        then(job, |part| vec![part])
    }

    fn equations(&self, mut budget: Budget) -> Option<AnyJob<Vec<CountPart>>> {
        let motif = self.motif()?;
        let may_fail = self.request == Request::Auto && !self.census_is_sure_to_serve(motif);
        if may_fail || budget.is_spent() {
            return None;
        }
        let ByEquations { census, roots } = self.by_equations(motif).ok()?;
        let mut census = then(census.job(), CountPart::Census);
        budget.spend_on(&mut census);
        if budget.is_spent() {
            return None;
        }
        let mut jobs = vec![census];
        if let Some(roots) = roots {
            jobs.push(then(roots.plan.job_within(budget)?, CountPart::Roots));
        }
        if !self.is_plain() && self.needs_regions(motif) {
            jobs.push(self.block_search(Search::Subtrees, SearchMode::Periphery));
        }
        Some(in_turn(jobs))
    }
}
