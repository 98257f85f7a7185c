//! The plan of one motif's count: its search, or the census of its size.
//!
//! A census knows nothing of roots. Those of a plain motif come from its [rests](super::roots).
//! With arrows or types the census is of the 2-core alone, and the search adds what leaves it.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::census::CensusPlan;
use super::marked::MarkedPart;
use super::pass::CensusPart;
use super::roots::RootsPlan;
use super::{Method, choice, costs, searches, typed};
use crate::equations::{CensusClasses, ClassCounts, MotifClass};
use crate::job::{AnyJob, Job, in_turn, then};
use crate::motif::{MAX_TINY, Motif};
use crate::numbers::Count;
use crate::prepared::PreparedMotif;
use crate::search::{CliqueCounter, CountSearch, InstanceCounts, SearchMode, rootings};
use crate::{Error, ErrorCode};

/// What must be known of a count. Each holds those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Detail {
    /// The total of each variant.
    Total,
    /// The total of each region.
    Regions,
    Roots,
    Hubs,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum CountPart {
    Searched(Method, Box<InstanceCounts>),
    Census(Vec<CensusPart>),
    RootsPlan(MarkedPart),
}

pub(crate) struct CountPlan {
    pub prepared: PreparedMotif,
    method: Method,
    detail: Detail,
    /// Made when first needed, which for a quick search is never.
    solving: OnceLock<Result<(CensusPlan, Option<RootsPlan>), Error>>,
}

impl CountPlan {
    pub fn new(
        prepared: PreparedMotif,
        method: Method,
        detail: Detail,
    ) -> Result<Arc<Self>, Error> {
        let plan = Self {
            method: searches::settled(&prepared, method)?,
            prepared,
            detail,
            solving: OnceLock::new(),
        };
        if let Some(motif) = plan.motif().filter(|_| method.solves()) {
            plan.solving(motif).as_ref().map_err(Clone::clone)?;
        }
        Ok(Arc::new(plan))
    }

    /// The method for counting one motif in many networks like this one, which spares each its trial.
    pub fn method_for_many(prepared: PreparedMotif) -> Method {
        if searches::settled(&prepared, Method::Auto) == Ok(Method::Pivots) {
            return Method::Pivots;
        }
        let plan = Self {
            prepared,
            method: Method::Auto,
            detail: Detail::Total,
            solving: OnceLock::new(),
        };
        let Some(size) = plan.size_to_solve() else { return Method::Auto };
        let (cost, is_done) =
            searches::estimated(CountSearch::new(&plan.prepared, SearchMode::Splits), size);
        // A search sets more up for each network than its effort shows, so it must be clearly ahead.
        match cost.is_finite().then(|| plan.offer(2.0 * cost - costs::solving(size))).flatten() {
            Some(_) => Method::Equations,
            None if is_done => Method::Subtrees,
            None => Method::Auto,
        }
    }

    /// One of the variants, which all have the same shape.
    fn motif(&self) -> Option<&Motif> {
        self.prepared.variants.first()
    }

    fn is_plain(&self) -> bool {
        self.prepared.decomposed.labels.is_none()
    }

    /// Whether the motif can have an instance outside the 2-core that must be told from the others.
    fn has_regions(&self, motif: &Motif) -> bool {
        self.detail > Detail::Total
            && motif.core() != motif.graph.vertices
            && !self.prepared.decomposed.cores.shell_and_core().0.is_empty()
    }

    /// The motif's size, if a census of it is sure to give the count.
    fn size_to_solve(&self) -> Option<usize> {
        let PreparedMotif { decomposed, matcher, .. } = &self.prepared;
        let is_within = |&size: &usize| {
            self.is_plain() || typed::has_few_classes(decomposed, size, matcher.is_induced())
        };
        self.motif()
            .map(Motif::len)
            .filter(|&size| size <= MAX_TINY && matcher.pinned_type.is_none())
            .filter(is_within)
    }

    fn solving(&self, motif: &Motif) -> &Result<(CensusPlan, Option<RootsPlan>), Error> {
        let PreparedMotif { decomposed, matcher, .. } = &self.prepared;
        let refusal = |code, cause| {
            Error::new(code, format_args!("the equations {cause}; use the method auto or subtrees"))
        };
        self.solving.get_or_init(|| {
            if !motif.suits_equations() {
                return Err(refusal(ErrorCode::Option, "count motifs of up to 8 vertices"));
            } else if matcher.pinned_type.is_some() {
                return Err(refusal(ErrorCode::Option, "cannot keep to one vertex"));
            }
            let (regions, induced) = (self.has_regions(motif), matcher.is_induced());
            let core = (regions && !self.is_plain())
                .then(|| decomposed.region(decomposed.cores.shell_and_core().1));
            let classes = CensusClasses::new(decomposed, motif.len(), induced)?;
            let census = CensusPlan::new(
                core.as_ref().unwrap_or(decomposed),
                classes,
                regions && core.is_none(),
                self.method,
            )?;
            let rests = (regions && core.is_none() && self.detail >= Detail::Roots).then(|| {
                RootsPlan::new(decomposed, motif, induced, self.method).ok_or_else(|| {
                    refusal(ErrorCode::Limit, "of this motif would not fit in memory")
                })
            });
            Ok((census, rests.transpose()?))
        })
    }

    fn search(&self, method: Method, mode: SearchMode) -> AnyJob<CountPart> {
        let part = move |found| CountPart::Searched(method, Box::new(found));
        let Some(clique) = self.motif().filter(|_| method == Method::Pivots) else {
            return then(CountSearch::new(&self.prepared, mode), part);
        };
        then(CliqueCounter::new(&self.prepared.decomposed, clique, None), move |role_counts| {
            part(InstanceCounts {
                by_variant: vec![role_counts.instances.clone()],
                in_core: role_counts.instances,
                ..InstanceCounts::default()
            })
        })
    }

    fn search_by(&self, method: Method) -> AnyJob<Vec<CountPart>> {
        then(self.search(method, searches::mode(method)), |part| vec![part])
    }

    /// The job of the equations, unless it would take more than so much effort.
    fn offer(&self, most: f64) -> Option<AnyJob<Vec<CountPart>>> {
        let motif = self.motif().filter(|_| most > 0.0)?;
        let (census, rests) = self.solving(motif).as_ref().ok()?;
        let mut jobs = vec![then(census.job(), CountPart::Census)];
        let cost = if most.is_finite() { jobs[0].work().total } else { 0.0 };
        if let Some(rests) = rests.as_ref().filter(|_| cost < most) {
            jobs.push(then(rests.plan.offer(most - cost)?, CountPart::RootsPlan));
        }
        jobs.extend(
            (!self.is_plain() && self.has_regions(motif))
                .then(|| self.search(Method::Subtrees, SearchMode::Periphery)),
        );
        (cost < most).then(|| in_turn(jobs))
    }

    pub fn job(self: &Arc<Self>) -> AnyJob<Vec<CountPart>> {
        let Some(size) = self.motif().map(Motif::len) else {
            return self.search_by(Method::Subtrees);
        };
        if self.method != Method::Auto {
            let solving = self.method.solves().then(|| self.offer(f64::INFINITY));
            return solving.flatten().unwrap_or_else(|| self.search_by(self.method));
        }
        let (searched, plan) = (self.clone(), self.clone());
        let offer = move |most| {
            let equations = |most| plan.size_to_solve().and_then(|_| plan.offer(most));
            searches::best_offer(&plan.prepared, most, || plan.search_by(Method::Twins), equations)
        };
        choice::after_trial(
            size,
            self.prepared.decomposed.graph.edge_count(),
            move || searched.search_by(Method::Subtrees),
            offer,
        )
    }

    /// What a sweep would have found, and the method that ran.
    pub fn finish(&self, parts: Vec<CountPart>) -> Result<(InstanceCounts, Method), Error> {
        let (mut found, mut gathered, mut credited) =
            (InstanceCounts::default(), Vec::new(), MarkedPart::default());
        let mut method = Method::Subtrees;
        for part in parts {
            match part {
                CountPart::Searched(ran, part) => {
                    method = ran;
                    found.merge(*part);
                }
                CountPart::Census(part) => gathered.push(part),
                CountPart::RootsPlan(part) => credited.merge(part),
            }
        }
        found.subtrees.matcher = self.prepared.matcher.clone();
        if let Some(motif) = self.motif().filter(|_| !gathered.is_empty()) {
            self.add_solved(motif, gathered, credited, &mut found)?;
            return Ok((found, self.method.of_equations()));
        }
        self.motif()
            .filter(|_| method == Method::Twins)
            .into_iter()
            .for_each(|it| found.correct_for_twins(it.len()));
        Ok((found, method))
    }

    #[inline(never)]
    fn add_solved(
        &self,
        motif: &Motif,
        gathered: Vec<Vec<CensusPart>>,
        credited: MarkedPart,
        found: &mut InstanceCounts,
    ) -> Result<(), Error> {
        let (decomposed, (census, rests)) =
            (&self.prepared.decomposed, self.solving(motif).as_ref().map_err(Clone::clone)?);
        let views = census.finish(gathered)?.views;
        let mut views = views.into_iter().map(|view| self.of_variants(&census.classes, view));
        found.by_variant = views.next().unwrap_or_default();
        found.in_core = found.by_variant.iter().cloned().sum();
        if let (Some(mut in_core), Some(mut in_shell)) = (views.next(), views.next()) {
            found.in_shell = in_shell.remove(0);
            found.in_core = in_core.remove(0);
            found.boundary = &found.by_variant[0] - &found.in_core - &found.in_shell;
        }
        let Some(rests) = rests else { return Ok(()) };
        rests.add_roots(decomposed, credited, found);
        for (shape, _) in
            rootings(motif, &mut found.subtrees).into_iter().filter(|_| self.detail == Detail::Hubs)
        {
            let holds =
                |&&top: &&u32| !decomposed.multiplier(&mut found.subtrees, shape, top).is_zero();
            let tops = decomposed.cores.shell_and_core().0.iter().filter(holds);
            found.shell_tops.extend(tops.map(|&top| (top, shape)));
        }
        Ok(())
    }

    /// Each variant's count in a census. Typed ones go by their text, since the label tables differ.
    fn of_variants(&self, classes: &CensusClasses, counts: ClassCounts) -> Vec<Count> {
        let shape = self.motif().and_then(Motif::class);
        let alike = counts.into_iter().filter(|(class, _)| Some(classes.shape(class)) == shape);
        if self.is_plain() {
            return vec![alike.map(|(_, count)| count).sum()];
        }
        let named = |(class, count): (MotifClass, Count)| Some((classes.text(&class)?, count));
        let mut by_text = FxHashMap::from_iter(alike.filter_map(named));
        self.prepared
            .variants
            .iter()
            .map(|it| by_text.remove(&it.text()).unwrap_or_default())
            .collect()
    }
}
