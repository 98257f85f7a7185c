//! The listing of leafless sets, credited to their vertices.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::MarkedEquations;
use crate::anatomy::Anatomy;
use crate::census::job::Width;
use crate::census::listing::{CreditRecorder, Lister, Quotient};
use crate::census::walks::Walks;
use crate::job::{Job, Status, Tickets, Work};
use crate::numbers::Ring;

/// What one copy of the job has credited, or several together.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Credits {
    /// Each vertex of the 2-core, with its node.
    pub(super) nodes: Vec<[u32; 2]>,
    /// By node, then by column, as 64-bit words.
    pub(super) words: Vec<u64>,
    wide: bool,
}

impl Credits {
    pub fn merge(&mut self, other: Self) {
        if self.words.is_empty() {
            return *self = other;
        }
        let mut carry = false;
        for (at, (word, other)) in self.words.iter_mut().zip(other.words).enumerate() {
            let incoming = u64::from(carry && self.wide && at % 2 == 1);
            (*word, carry) = word.overflowing_add(other.wrapping_add(incoming));
        }
    }
}

struct Crediting<R> {
    lister: Lister<R, CreditRecorder<R>>,
    nodes: Vec<[u32; 2]>,
    done: bool,
}

impl<R: Ring> Crediting<R> {
    fn new(anatomy: &Anatomy, equations: Arc<MarkedEquations>) -> Self {
        let (k, quotient) = (equations.k, Quotient::new(anatomy));
        let recorder = CreditRecorder::new(equations, &quotient, &Walks::new(&anatomy.graph, k));
        let core = anatomy.cores.shell_and_core().1.iter();
        let nodes = core.zip(&quotient.nodes).map(|(&vertex, &node)| [vertex, node]).collect();
        Self { lister: Lister::new(quotient, k, recorder), nodes, done: false }
    }
}

impl<R: Ring> Job for Crediting<R> {
    type Part = Credits;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        let status = self.lister.advance(tickets, effort);
        self.done = status == Status::Done;
        status
    }

    fn work(&mut self) -> Work {
        self.lister.work()
    }

    fn take(&mut self) -> Option<Credits> {
        std::mem::take(&mut self.done).then(|| Credits {
            nodes: std::mem::take(&mut self.nodes),
            words: R::into_words(self.lister.take().unwrap_or_default()),
            wide: R::WORDS > 1,
        })
    }
}

/// The job of some marked equations. It is empty if they need no leafless graph.
pub(crate) struct MarkedJob(Option<Box<dyn Job<Part = Credits>>>);

impl MarkedJob {
    /// The equations must [fit](MarkedEquations::fits) the network.
    pub fn new(anatomy: &Anatomy, equations: &Arc<MarkedEquations>) -> Self {
        let equations = Arc::clone(equations);
        Self(match Width::needed(&anatomy.graph, equations.k) {
            _ if equations.k < 3 => None,
            Width::Bits64 => Some(Box::new(Crediting::<u64>::new(anatomy, equations))),
            _ => Some(Box::new(Crediting::<u128>::new(anatomy, equations))),
        })
    }
}

impl Job for MarkedJob {
    type Part = Credits;

    fn advance(&mut self, tickets: &mut Tickets, effort: u64) -> Status {
        self.0.as_mut().map_or(Status::Done, |job| job.advance(tickets, effort))
    }

    fn work(&mut self) -> Work {
        self.0.as_mut().map(|job| job.work()).unwrap_or_default()
    }

    fn take(&mut self) -> Option<Credits> {
        self.0.as_mut()?.take()
    }
}
