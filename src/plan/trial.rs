//! A job that starts as a search, and may give way to a cheaper job after a trial.
//!
//! Workers do not talk to each other, yet they must all make the same choice. So each runs the
//! whole trial by itself and makes the same seeded estimates. The trial is one piece of work with
//! one ticket. If the search goes on, only the worker that owns that ticket keeps what the trial
//! found, and the others skip the pieces that it covered.

use crate::job::{AnyJob, Job, Status, Tickets, Work, effort};

pub(super) struct Trial<Part> {
    /// The search, or the job that replaced it. `None` if the search ended within the trial and
    /// another worker owns the result.
    job: Option<AnyJob<Part>>,
    stage: TrialStage,
    new_search: Box<dyn Fn() -> AnyJob<Part>>,
    replacement: Box<dyn Fn(f64) -> Option<AnyJob<Part>>>,
}

enum TrialStage {
    /// The worker has yet to learn whether it owns the trial's ticket.
    Waiting { length: u64 },
    /// The search runs with tickets of its own, which grant it every piece.
    Trying { effort_left: u64, tickets: Tickets, is_owner: bool },
    /// A new search skips the pieces that the trial covered, with tickets that grant it none.
    Skipping(Tickets),
    /// The job runs with the worker's own tickets.
    Chosen,
}

impl<Part> Trial<Part> {
    /// The trial lasts for `length` units of effort, in which the search must also give its
    /// [`Work`]. Then `replacement` gets the estimated effort of the rest, and may return a cheaper
    /// job.
    pub fn new(
        length: u64,
        new_search: impl Fn() -> AnyJob<Part> + 'static,
        replacement: impl Fn(f64) -> Option<AnyJob<Part>> + 'static,
    ) -> Self {
        Self {
            job: Some(new_search()),
            stage: TrialStage::Waiting { length },
            new_search: Box::new(new_search),
            replacement: Box::new(replacement),
        }
    }

    /// The job, once the trial is over.
    fn chosen(&mut self) -> Option<&mut AnyJob<Part>> {
        match self.stage {
            TrialStage::Waiting { .. } | TrialStage::Trying { .. } => None,
            TrialStage::Skipping(_) | TrialStage::Chosen => self.job.as_mut(),
        }
    }
}

impl<Part> Job for Trial<Part> {
    type Part = Part;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        if let TrialStage::Waiting { length } = self.stage {
            let Some(is_owner) = tickets.claim() else { return Status::NeedsTickets };
            self.stage =
                TrialStage::Trying { effort_left: length, tickets: Tickets::all(), is_owner };
        }
        let Some(job) = &mut self.job else { return Status::Done };
        match &mut self.stage {
            TrialStage::Trying { effort_left, tickets, is_owner } => {
                // The stride is fixed, so that every worker ends the trial at the same place.
                let status = job.advance(tickets, effort::PER_STRIDE);
                *effort_left = effort_left.saturating_sub(effort::PER_STRIDE);
                if status == Status::Done {
                    if !*is_owner {
                        self.job = None;
                    }
                    self.stage = TrialStage::Chosen;
                } else if *effort_left == 0 {
                    let Work { done, total } = job.work();
                    if let Some(cheaper) = (self.replacement)(total - done) {
                        *job = cheaper;
                        self.stage = TrialStage::Chosen;
                    } else if *is_owner {
                        self.stage = TrialStage::Chosen;
                    } else {
                        *job = (self.new_search)();
                        self.stage = TrialStage::Skipping(tickets.passed_over());
                    }
                }
                status
            }
            TrialStage::Skipping(covered) => match job.advance(covered, effort) {
                Status::NeedsTickets => {
                    self.stage = TrialStage::Chosen;
                    Status::Working
                }
                status => status,
            },
            TrialStage::Waiting { .. } | TrialStage::Chosen => job.advance(tickets, effort),
        }
    }

    /// There is no estimate during the trial. Its probes would change those that decide the choice.
    fn work(&mut self) -> Work {
        self.chosen().map(Job::work).unwrap_or_default()
    }

    fn steps(&self) -> Option<u64> {
        self.job.as_ref()?.steps()
    }

    fn take(&mut self) -> Option<Part> {
        self.chosen()?.take()
    }
}
