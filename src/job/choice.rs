//! A search that gives way to another job, if dives show that the other is cheaper.
//!
//! The search runs for a while first, so a small call pays nothing for the choice. Every copy of the
//! job makes the same trial and the same seeded dives, and so the same choice.

use serde::{Deserialize, Serialize};

use super::{Job, Status, Tickets, Work, effort};

/// The part of whichever job was chosen.
#[derive(Serialize, Deserialize)]
pub(crate) enum Chosen<S, O> {
    Search(S),
    Other(O),
}

/// Makes the other job, unless it would cost more than so much effort.
pub(crate) type Offer<O> = Box<dyn Fn(f64) -> Option<O>>;

struct Trial<S, O> {
    restart: Box<dyn Fn() -> S>,
    offer: Offer<O>,
    effort: u64,
    /// With less than this left, the search goes on without asking what the other job costs.
    worth_asking: f64,
    spent: u64,
    /// All of them, since each copy makes the whole trial.
    tickets: Tickets,
    /// Whether what the trial finds is this copy's to hand in.
    ours: Option<bool>,
}

enum State<S, O> {
    Trying(S, Trial<S, O>),
    /// With the tickets of the trial, while a copy that did not keep it has yet to pass them.
    Searching(S, Option<Tickets>),
    Other(O),
    /// The trial was all, and another copy's.
    Idle,
}

/// The search's [`Work`] must be in units of effort.
pub(crate) struct Choice<S, O>(State<S, O>);

impl<S: Job, O: Job> Choice<S, O> {
    pub fn search(search: S) -> Self {
        Self(State::Searching(search, None))
    }

    pub fn other(other: O) -> Self {
        Self(State::Other(other))
    }

    /// Tries the search first, for as long as suits equations of this size and so many edges.
    pub fn after_trial(
        size: usize,
        edges: usize,
        search: impl Fn() -> S + 'static,
        offer: Offer<O>,
    ) -> Self {
        let effort = effort::search_trial(size);
        let worth_asking = (effort::TRIALS_WORTH_ASKING * effort as f64)
            .max(effort::EDGE_WORTH_SWITCHING * edges as f64);
        let (restart, tickets) = (Box::new(search), Tickets::all());
        Self(State::Trying(
            restart(),
            Trial { restart, offer, effort, worth_asking, spent: 0, tickets, ours: None },
        ))
    }

    fn end_trial(&mut self, is_done: bool) {
        let State::Trying(mut search, trial) = std::mem::replace(&mut self.0, State::Idle) else {
            return;
        };
        let Work { done, total } = if is_done { Work::default() } else { search.work() };
        let worth_asking = total - done > trial.worth_asking;
        self.0 = match worth_asking.then(|| (trial.offer)(total - done)).flatten() {
            Some(other) => State::Other(other),
            None if trial.ours == Some(true) => State::Searching(search, None),
            None if is_done => State::Idle,
            None => State::Searching((trial.restart)(), Some(trial.tickets.passed_over())),
        };
    }
}

impl<S: Job, O: Job> Job for Choice<S, O> {
    type Part = Chosen<S::Part, O::Part>;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        match &mut self.0 {
            State::Trying(search, trial) => {
                trial.ours = trial.ours.or_else(|| tickets.claim());
                if trial.ours.is_none() {
                    return Status::NeedsTickets;
                }
                // Always the same stride, so that every copy ends the trial at the same place.
                let status = search.advance(&mut trial.tickets, effort::PER_STRIDE);
                trial.spent += effort::PER_STRIDE;
                if status == Status::Done || trial.spent >= trial.effort {
                    self.end_trial(status == Status::Done);
                }
                status
            }
            State::Searching(search, passed @ Some(_)) => {
                match passed.as_mut().map(|tickets| search.advance(tickets, effort)) {
                    Some(Status::Done) => return Status::Done,
                    Some(Status::NeedsTickets) => *passed = None,
                    _ => {}
                }
                Status::Working
            }
            State::Searching(search, None) => search.advance(tickets, effort),
            State::Other(other) => other.advance(tickets, effort),
            State::Idle => Status::Done,
        }
    }

    fn work(&mut self) -> Work {
        match &mut self.0 {
            State::Searching(search, _) => search.work(),
            State::Other(other) => other.work(),
            // A dive now would change the dives of the choice.
            State::Trying(..) | State::Idle => Work::default(),
        }
    }

    fn steps(&self) -> Option<u64> {
        match &self.0 {
            State::Trying(search, _) | State::Searching(search, _) => search.steps(),
            State::Other(_) | State::Idle => None,
        }
    }

    fn take(&mut self) -> Option<Self::Part> {
        match &mut self.0 {
            State::Searching(search, _) => search.take().map(Chosen::Search),
            State::Other(other) => other.take().map(Chosen::Other),
            State::Trying(..) | State::Idle => None,
        }
    }
}
