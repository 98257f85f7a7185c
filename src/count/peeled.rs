//! One motif by the peeling equations: a census for its count, and roles for its table of roots.
//!
//! Let `copies(r; H, v)` be the instances of H with v at the root r, and `outside(r; H, v)` those
//! that avoid r's tree. Over the distinct shapes T made of whole branches at v, the empty one too:
//!
//! ```text
//! copies(r; H, v) = sum over T of multiplier(T, r) * outside(r; H without T, v)
//! ```
//!
//! A shape's placements are a sum of `outside`, of graphs that are smaller than the motif.

use std::sync::{Arc, OnceLock};

use super::Found;
use super::roots::multiplier;
use super::sweep::rootings;
use crate::anatomy::Anatomy;
use crate::census::{
    AnyCensusJob, CensusPart, CensusQuery, Class, Credits, Family, MarkedEquations, MarkedJob, Role,
};
use crate::job::{Job, Status, Tickets, Work};
use crate::motif::{Motif, TINY, members};
use crate::numbers::Count;
use crate::query::Query;
use crate::trees::{Shape, Shapes};
use crate::{Error, ErrorCode};

/// The shapes that can hang at a vertex, each with the rest that is left without it.
type Cuts = Vec<(Shape, usize)>;

/// The parts of the motif that stay outside some root's tree, each with its vertex at the root.
struct Rests {
    patterns: Shapes,
    /// Each comes after the rests of its own cuts.
    rests: Vec<Cuts>,
    /// The cuts of the whole motif, at one vertex of each role.
    cuts: Cuts,
    equations: Arc<MarkedEquations>,
}

struct Cutter<'a> {
    motif: &'a Motif,
    patterns: Shapes,
    /// The vertices kept, and the one at the root.
    known: Vec<(u32, usize)>,
    rests: Vec<Cuts>,
}

impl Cutter<'_> {
    fn cuts(&mut self, kept: u32, at: usize) -> Cuts {
        let (motif, others) = (self.motif, self.motif.graph.within(kept & !(1 << at)));
        let mut ways = vec![(Shape::LEAF, kept)];
        for child in members(motif.graph.rows[at] & kept) {
            let branch = others.reached_from(child);
            if branch & motif.core() == 0 {
                for way in 0..ways.len() {
                    let left = ways[way].1 & !branch;
                    let barred = !kept | left & !(1 << at);
                    let shape = motif.hanging_shape(&mut self.patterns, at, barred);
                    if ways.iter().all(|&(known, _)| known != shape) {
                        ways.push((shape, left));
                    }
                }
            }
        }
        ways[1..].iter().map(|&(shape, left)| (shape, self.rest(left, at))).collect()
    }

    fn rest(&mut self, kept: u32, at: usize) -> usize {
        self.known.iter().position(|&known| known == (kept, at)).unwrap_or_else(|| {
            let cuts = self.cuts(kept, at);
            self.rests.push(cuts);
            self.known.push((kept, at));
            self.rests.len() - 1
        })
    }
}

impl Rests {
    fn new(anatomy: &Anatomy, motif: &Motif, induced: bool) -> Self {
        let (patterns, known, rests) = Default::default();
        let mut cutter = Cutter { motif, patterns, known, rests };
        let has_roots =
            anatomy.cores.shell_and_core().1.iter().any(|&v| anatomy.forest().heads_tree(v));
        let places = motif.roles().into_iter().filter(|_| has_roots);
        let cuts = places
            .flat_map(|role| cutter.cuts(motif.graph.vertices, role.trailing_zeros() as usize));
        let cuts = cuts.collect();
        let roles = cutter.known.iter().map(|&(kept, at)| Role::within(&motif.graph, kept, at));
        let equations = Arc::new(MarkedEquations::new(&Vec::from_iter(roles), induced));
        Self { patterns: cutter.patterns, rests: cutter.rests, cuts, equations }
    }
}

/// The equations of a plain motif in one network.
pub(super) struct Peeled {
    anatomy: Arc<Anatomy>,
    motif: Motif,
    induced: bool,
    /// Both are made when first needed, which for a quick search is never.
    census: OnceLock<Option<CensusQuery>>,
    rests: OnceLock<Rests>,
}

impl Peeled {
    pub fn new(anatomy: &Arc<Anatomy>, motif: &Motif, induced: bool) -> Result<Self, Error> {
        let refusal = |what| {
            let cause = format!("the equations count {what}; use the method auto or subtrees");
            Err(Error::new(ErrorCode::Option, cause))
        };
        if motif.labels.is_some() {
            return refusal("no motif with arrows or types");
        }
        if motif.len() > TINY {
            return refusal("motifs of up to 8 vertices");
        }
        let (census, rests) = Default::default();
        Ok(Self { anatomy: anatomy.clone(), motif: motif.clone(), induced, census, rests })
    }

    fn census(&self) -> Option<&CensusQuery> {
        let census = self.census.get_or_init(|| {
            let family = Family::new(&self.anatomy, self.motif.len(), self.induced).ok()?;
            Some(CensusQuery::of_family(&self.anatomy, family, self.has_regions()))
        });
        census.as_ref()
    }

    /// Without a leaf the motif lies in the core, and without a 1-shell so does everything.
    fn has_regions(&self) -> bool {
        self.motif.core() != self.motif.graph.vertices
            && !self.anatomy.cores.shell_and_core().0.is_empty()
    }

    fn rests(&self) -> &Rests {
        self.rests.get_or_init(|| Rests::new(&self.anatomy, &self.motif, self.induced))
    }

    pub fn fits(&self) -> bool {
        self.census().is_some() && self.rests().equations.fits(&self.anatomy.graph)
    }

    /// The job, unless it needs more than so much effort, or too much memory.
    pub fn job(&self, most: f64) -> Option<PeeledJob> {
        let mut census = self.census()?.job();
        let mut left = most;
        let mut affords = |cost: &mut dyn FnMut() -> f64| {
            left -= if most.is_finite() { cost() } else { 0.0 };
            left > 0.0
        };
        if !affords(&mut || census.work().total) || !self.fits() {
            return None;
        }
        let equations = &self.rests().equations;
        let mut roles = MarkedJob::new(&self.anatomy, equations);
        affords(&mut || roles.work().total + equations.effort(&self.anatomy.graph))
            .then_some(PeeledJob { census, roles, census_done: false })
    }

    /// What a sweep would have found, without its steps. Only the table of hubs needs the `tops`.
    pub fn found(
        &self,
        census: Vec<CensusPart>,
        credits: Credits,
        tops: bool,
    ) -> Result<Found, Error> {
        let (anatomy, rests) = (&*self.anatomy, self.rests());
        let (views, _) = self.census().expect("it has run").counts(census)?;
        let class = self.motif.class().map(Class::Plain);
        let count = |view: usize| {
            let entry = views.get(view)?.iter().find(|(found, _)| Some(found) == class.as_ref());
            Some(entry.map(|(_, count)| count.clone()).unwrap_or_default())
        };
        let whole = count(0).unwrap_or_default();
        let (in_core, in_shell) =
            (count(1).unwrap_or_else(|| whole.clone()), count(2).unwrap_or_default());
        let mut found =
            Found { boundary: whole - &in_core - &in_shell, in_core, in_shell, ..Found::default() };
        found.copies.patterns = rests.patterns.clone();

        let table = rests.equations.solve(&anatomy.graph, credits);
        let (shell, core) = anatomy.cores.shell_and_core();
        for &root in core.iter().filter(|&&root| anatomy.forest().heads_tree(root)) {
            let mut outside: Vec<Count> = Vec::with_capacity(rests.rests.len());
            let mut instances = |&(shape, rest): &(Shape, usize), outside: &[Count]| {
                multiplier(anatomy, &mut found.copies, shape, root) * &outside[rest]
            };
            for (rest, cuts) in rests.rests.iter().enumerate() {
                let reaching_in: Count = cuts.iter().map(|cut| instances(cut, &outside)).sum();
                outside.push(table.count(rest, root as usize) - &reaching_in);
            }
            for cut in &rests.cuts {
                let instances = instances(cut, &outside);
                if !instances.is_zero() {
                    *found.through.entry((root, cut.0)).or_default() += &instances;
                }
            }
        }
        for (shape, _) in rootings(&self.motif, &mut found.copies).into_iter().filter(|_| tops) {
            let holds =
                |&&top: &&u32| !multiplier(anatomy, &mut found.copies, shape, top).is_zero();
            found.topped.extend(shell.iter().filter(holds).map(|&top| (top, shape)));
        }
        Ok(found)
    }
}

/// The census, and then the roles.
pub(crate) struct PeeledJob {
    census: AnyCensusJob,
    roles: MarkedJob,
    census_done: bool,
}

impl Job for PeeledJob {
    type Part = (Option<CensusPart>, Option<Credits>);

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        if !self.census_done {
            match self.census.advance(tickets, effort) {
                Status::Done => self.census_done = true,
                status => return status,
            }
        }
        self.roles.advance(tickets, effort)
    }

    fn work(&mut self) -> Work {
        let (census, roles) = (self.census.work(), self.roles.work());
        Work { done: census.done + roles.done, total: census.total + roles.total }
    }

    fn take(&mut self) -> Option<Self::Part> {
        Some((self.census.take(), self.roles.take())).filter(|part| !matches!(part, (None, None)))
    }
}
