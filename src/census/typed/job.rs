//! Runs the passes of a typed census, and joins what they found.

use std::sync::Arc;

use super::pass::{Gathered, Pass, cheapest, kinds};
use crate::anatomy::Anatomy;
use crate::census::Counts;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::Count;

/// What one copy of the job found in each pass; nothing if it passed a limit.
pub(crate) type TypedPart = Option<Vec<Gathered>>;

/// The whole network; then, for regions, its 2-core and its 1-shell.
pub(in crate::census) struct Passes {
    k: usize,
    passes: Vec<Box<dyn Pass>>,
}

impl Passes {
    pub fn new(anatomy: &Arc<Anatomy>, k: usize, regions: bool) -> Self {
        let (shell, core) = anatomy.cores.shell_and_core();
        let region = |vertices: &[u32]| {
            let part = anatomy.graph.induced(vertices);
            let kinds = kinds(anatomy).of_part(&anatomy.graph, &part, |at| vertices[at as usize]);
            Arc::new(Anatomy::new(part).with_kinds(Some(kinds), None))
        };
        let regions = [core, shell].into_iter().filter(|_| regions).map(region);
        let pass = |anatomy| cheapest(anatomy, k);
        Self { k, passes: [anatomy.clone()].into_iter().chain(regions).map(pass).collect() }
    }

    pub fn job(&self) -> impl Job<Part = TypedPart> + use<> {
        let jobs = self.passes.iter().filter(|_| self.k >= 3).map(|pass| pass.job(self.k));
        InTurn { jobs: jobs.collect(), found: Some(Vec::new()), taken: false }
    }

    /// Each pass's motifs, and the leafless sets of the first. Nothing if a limit is passed.
    pub fn solve(&self, parts: Vec<TypedPart>) -> Option<(Vec<Counts>, Count)> {
        let mut gathered = Vec::from_iter(self.passes.iter().map(|_| Vec::new()));
        for part in parts {
            gathered.iter_mut().zip(part?).for_each(|(all, part)| all.push(part));
        }
        let (mut views, mut leafless_sets) = (Vec::new(), None);
        for (pass, parts) in self.passes.iter().zip(gathered) {
            let (motifs, leafless) = pass.solve(self.k, parts)?;
            views.push(motifs);
            leafless_sets.get_or_insert(leafless);
        }
        Some((views, leafless_sets?))
    }
}

/// The jobs of all passes, one after another.
struct InTurn {
    jobs: Vec<Box<dyn Job<Part = Option<Gathered>>>>,
    found: TypedPart,
    taken: bool,
}

impl InTurn {
    fn is_done(&self) -> bool {
        self.found.as_ref().is_none_or(|found| found.len() == self.jobs.len())
    }
}

impl Job for InTurn {
    type Part = TypedPart;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let running = self.found.as_ref().and_then(|found| self.jobs.get_mut(found.len()));
        let Some(job) = running else { return Status::Done };
        let status = job.advance(tickets, effort);
        if status != Status::Done {
            return status;
        }
        match (job.take().flatten(), &mut self.found) {
            (Some(part), Some(found)) => found.push(part),
            _ => self.found = None,
        }
        if self.is_done() { Status::Done } else { Status::Working }
    }

    fn work(&mut self) -> Work {
        let each = self.jobs.iter_mut().map(|job| job.work());
        each.fold(Work::default(), |sum, work| Work {
            done: sum.done + work.done,
            total: sum.total + work.total,
        })
    }

    fn take(&mut self) -> Option<TypedPart> {
        (self.is_done() && !std::mem::replace(&mut self.taken, true)).then(|| self.found.take())
    }
}
