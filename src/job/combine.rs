//! Combinators that make a job of other jobs.

use super::{Job, Status, Tickets, Work};

/// A job of any type that has this part.
pub(crate) type AnyJob<Part> = Box<dyn Job<Part = Part>>;

impl<Part> Job for AnyJob<Part> {
    type Part = Part;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        (**self).advance(tickets, effort)
    }

    fn work(&mut self) -> Work {
        (**self).work()
    }

    fn steps(&self) -> Option<u64> {
        (**self).steps()
    }

    fn take(&mut self) -> Option<Part> {
        (**self).take()
    }
}

/// Applies a function to a job's part. The part is taken only once, when the job is done.
pub(crate) fn then<J: Job + 'static, Part>(
    job: J,
    change: impl FnOnce(J::Part) -> Part + 'static,
) -> AnyJob<Part> {
    Box::new(Then { job, change: Some(change), done: false })
}

struct Then<J, F> {
    job: J,
    change: Option<F>,
    done: bool,
}

impl<J: Job, Part, F: FnOnce(J::Part) -> Part> Job for Then<J, F> {
    type Part = Part;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let status = if self.done { Status::Done } else { self.job.advance(tickets, effort) };
        self.done = status == Status::Done;
        status
    }

    fn work(&mut self) -> Work {
        if self.change.is_some() { self.job.work() } else { Work::default() }
    }

    fn steps(&self) -> Option<u64> {
        self.job.steps()
    }

    fn take(&mut self) -> Option<Part> {
        let change = self.change.take_if(|_| self.done)?;
        self.job.take().map(change)
    }
}

/// Puts one piece of work, with its own ticket, before a job. The part also says whether that piece
/// fell to this copy.
pub(crate) fn after_a_piece<Part: 'static>(job: AnyJob<Part>) -> impl Job<Part = (bool, Part)> {
    AfterPiece { is_ours: None, job }
}

struct AfterPiece<Part> {
    is_ours: Option<bool>,
    job: AnyJob<Part>,
}

impl<Part> Job for AfterPiece<Part> {
    type Part = (bool, Part);

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        self.is_ours = self.is_ours.or_else(|| tickets.claim());
        self.is_ours.map_or(Status::NeedsTickets, |_| self.job.advance(tickets, effort))
    }

    fn work(&mut self) -> Work {
        self.job.work()
    }

    fn take(&mut self) -> Option<Self::Part> {
        self.is_ours.zip(self.job.take())
    }
}

/// Runs jobs one after another. Their parts come together at the end.
pub(crate) fn in_turn<Part: 'static>(jobs: Vec<AnyJob<Part>>) -> AnyJob<Vec<Part>> {
    then(InTurn { jobs, done: 0 }, |parts| parts)
}

struct InTurn<Part> {
    jobs: Vec<AnyJob<Part>>,
    done: usize,
}

impl<Part> Job for InTurn<Part> {
    type Part = Vec<Part>;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        while let Some(job) = self.jobs.get_mut(self.done) {
            match job.advance(tickets, effort) {
                Status::Done => self.done += 1,
                status => return status,
            }
        }
        Status::Done
    }

    /// A job that is done counts with the work that it took, if that is above its estimate.
    fn work(&mut self) -> Work {
        let mut sum = Work::default();
        for (place, job) in self.jobs.iter_mut().enumerate() {
            let Work { done, total } = job.work();
            sum.done += done;
            sum.total += if place < self.done { total.max(done) } else { total };
        }
        sum
    }

    fn take(&mut self) -> Option<Vec<Part>> {
        Some(self.jobs.iter_mut().filter_map(|job| job.take()).collect())
    }
}

/// Returns a job that is done already, with this part.
pub(crate) fn ready<Part: 'static>(part: Part) -> AnyJob<Part> {
    then(InTurn::<()> { jobs: Vec::new(), done: 0 }, |_| part)
}

/// Runs one job, and then another that is made from its part. Every copy does all of the first, and
/// there is no estimate of the work until that is done.
pub(crate) fn and_then<First: 'static, Part: 'static>(
    first: AnyJob<First>,
    next: impl FnOnce(First) -> AnyJob<Part> + 'static,
) -> AnyJob<Part> {
    Box::new(AndThen { first: then(first, next), second: None, first_is_longer: false })
}

/// As [`and_then`], but the first job is most of the work, and so its progress is reported.
pub(crate) fn and_lastly<First: 'static, Part: 'static>(
    first: AnyJob<First>,
    next: impl FnOnce(First) -> AnyJob<Part> + 'static,
) -> AnyJob<Part> {
    Box::new(AndThen { first: then(first, next), second: None, first_is_longer: true })
}

struct AndThen<Part> {
    first: AnyJob<AnyJob<Part>>,
    second: Option<AnyJob<Part>>,
    first_is_longer: bool,
}

impl<Part> Job for AndThen<Part> {
    type Part = Part;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        if let Some(second) = &mut self.second {
            return second.advance(tickets, effort);
        }
        self.first.advance(&mut Tickets::all(), effort);
        self.second = self.first.take();
        Status::Working
    }

    fn work(&mut self) -> Work {
        match (&mut self.second, self.first_is_longer) {
            (None, true) => self.first.work(),
            (None, false) => Work::default(),
            (Some(_), true) => Work { done: 1.0, total: 1.0 },
            (Some(second), false) => second.work(),
        }
    }

    fn take(&mut self) -> Option<Part> {
        self.second.as_mut()?.take()
    }
}
