//! A query that its caller drives slice by slice.

use std::ops::Range;

use super::Query;
use crate::Error;
use crate::job::{Job, Status, Tickets, Work};

/// Why a [`crate::Task`] handed control back.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Advance {
    /// Its time was up.
    Working,
    /// It needs a new grant, and asks for this many tickets.
    NeedsTickets(u64),
    /// No piece of work is left.
    Done,
}

/// A [`crate::Task`], with an answer of any type.
pub struct Driven<Answer> {
    running: Box<dyn Running<Answer>>,
    tickets: Tickets,
    seconds: f64,
}

impl<Answer: 'static> Driven<Answer> {
    pub(crate) fn new<Q: Query>(query: Q, wrap: fn(Q::Answer) -> Answer) -> Self {
        let running = Started { job: query.job(), sum: Default::default(), query, wrap };
        Self { running: Box::new(running), tickets: Tickets::default(), seconds: 0.0 }
    }

    /// Gives it these tickets. Grants must rise, and follow only once the one before is used up.
    pub fn grant(&mut self, tickets: Range<u64>) {
        self.tickets.grant(tickets);
    }

    /// Works for about `seconds` of `clock`, which tells the time in seconds.
    pub fn advance(&mut self, seconds: f64, clock: &dyn Fn() -> f64) -> Advance {
        let (began, before) = (clock(), self.seconds);
        let spent = || before + clock() - began;
        let status = self.running.slice(&mut self.tickets, &spent, before + seconds);
        self.seconds = spent();
        match status {
            Status::Working => Advance::Working,
            Status::NeedsTickets => Advance::NeedsTickets(self.tickets.wanted()),
            Status::Done => Advance::Done,
        }
    }

    /// How far this copy has come. [`crate::Progress::of`] joins the work of all copies.
    pub fn work(&mut self) -> Work {
        self.running.work()
    }

    /// The candidates that a search has looked at so far.
    pub fn steps(&self) -> Option<u64> {
        self.running.steps()
    }

    /// Whatever this copy has finished and not yet handed over, as bytes for another worker.
    pub fn take_part(&mut self) -> Option<Vec<u8>> {
        self.running.take_part()
    }

    /// Merges a part of another copy.
    ///
    /// # Panics
    /// If the bytes are not from [`Self::take_part`] of the same call.
    pub fn absorb(&mut self, part: &[u8]) {
        self.running.absorb(part);
    }

    /// Merges this copy's own finished part now, and not at the end.
    pub fn keep_part(&mut self) {
        self.running.keep_part();
    }

    /// Whether the parts so far show that [`Self::finish`] will fail, so that the other copies can
    /// stop.
    pub fn is_refused(&self) -> bool {
        self.running.is_refused()
    }

    /// The answer so far, for a call that has one before its end.
    pub fn so_far(&mut self) -> Option<Answer> {
        self.running.keep_part();
        self.running.so_far()
    }

    /// Once all parts are absorbed, does about `seconds` of what [`Self::finish`] would, and says
    /// whether more is left. Only a result with very many motifs needs long there.
    pub fn settle(&mut self, seconds: f64, clock: &dyn Fn() -> f64) -> bool {
        let until = clock() + seconds;
        self.running.keep_part();
        while self.running.settle() {
            if clock() >= until {
                return true;
            }
        }
        false
    }

    /// The answer, once every copy is done and its parts are absorbed. It uses the parts up.
    pub fn finish(&mut self) -> Result<Answer, Error> {
        self.settle(1.0, &|| 0.0);
        self.running.finish()
    }
}

/// A [`Started`] query with its types erased, so that one task can hold any call.
trait Running<Answer> {
    fn slice(&mut self, tickets: &mut Tickets, spent: &dyn Fn() -> f64, until: f64) -> Status;
    fn work(&mut self) -> Work;
    fn steps(&self) -> Option<u64>;
    fn take_part(&mut self) -> Option<Vec<u8>>;
    fn absorb(&mut self, part: &[u8]);
    fn keep_part(&mut self);
    fn is_refused(&self) -> bool;
    fn so_far(&self) -> Option<Answer>;
    fn settle(&mut self) -> bool;
    fn finish(&mut self) -> Result<Answer, Error>;
}

struct Started<Q: Query, Answer> {
    query: Q,
    job: Q::Job,
    sum: Q::Sum,
    wrap: fn(Q::Answer) -> Answer,
}

impl<Q: Query, Answer> Running<Answer> for Started<Q, Answer> {
    fn slice(&mut self, tickets: &mut Tickets, spent: &dyn Fn() -> f64, until: f64) -> Status {
        if self.is_refused() {
            return Status::Done;
        }
        self.job.run_slice(tickets, spent, until)
    }

    fn work(&mut self) -> Work {
        self.job.work()
    }

    fn steps(&self) -> Option<u64> {
        self.job.steps()
    }

    fn take_part(&mut self) -> Option<Vec<u8>> {
        Some(postcard::to_allocvec(&self.job.take()?).expect("every part has a binary form"))
    }

    fn absorb(&mut self, part: &[u8]) {
        let part = postcard::from_bytes(part).expect("a part comes from a copy of the same job");
        self.query.merge(&mut self.sum, part);
    }

    fn keep_part(&mut self) {
        if let Some(part) = self.job.take() {
            self.query.merge(&mut self.sum, part);
        }
    }

    fn is_refused(&self) -> bool {
        self.query.refusal(&self.sum).is_some()
    }

    fn settle(&mut self) -> bool {
        self.query.settle(&mut self.sum)
    }

    fn so_far(&self) -> Option<Answer> {
        self.query.so_far(&self.sum).map(self.wrap)
    }

    fn finish(&mut self) -> Result<Answer, Error> {
        let sum = std::mem::take(&mut self.sum);
        if let Some(error) = self.query.refusal(&sum) {
            return Err(error.into());
        }
        self.query.finish(sum).map(self.wrap).map_err(Into::into)
    }
}
