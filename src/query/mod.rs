//! The steps of every long call: check its arguments, run its job, merge the parts, and finish.
//!
//! [`Query::run`] drives a query on native threads, and a [`crate::Task`] lets a shell drive it
//! slice by
//! slice. `calls.rs` lists the queries by name.

mod task;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::job::{Cancelled, Control, Job};
use crate::{Error, Network};

pub use task::{Advance, Driven};

pub(crate) type Part<Q> = <<Q as Query>::Job as Job>::Part;

/// A call whose arguments have passed their check.
pub(crate) trait Query: Sized + Sync + 'static {
    /// The arguments as a shell gives them: a tuple, with motifs as text.
    type Arguments: DeserializeOwned;
    type Job: Job<Part: Send + Serialize + DeserializeOwned>;
    /// The parts merged so far.
    type Sum: Default;
    type Answer;
    type Error: From<Cancelled> + Into<Error>;

    /// Whether several copies of the job can share the work.
    const SHARED: bool = true;

    /// Checks the arguments against a network.
    fn check(network: &Network, arguments: Self::Arguments) -> Result<Self, Error>;

    /// Makes one copy of the job.
    fn job(&self) -> Self::Job;

    fn merge(&self, sum: &mut Self::Sum, part: Part<Self>);

    /// Returns the error that ends the call, if the parts so far show one.
    fn refusal(&self, _sum: &Self::Sum) -> Option<Self::Error> {
        None
    }

    /// Does one stride of any work on the merged parts that is too long for [`Self::finish`].
    /// Returns whether more is left.
    fn settle(&self, _sum: &mut Self::Sum) -> bool {
        false
    }

    fn finish(&self, sum: Self::Sum) -> Result<Self::Answer, Self::Error>;

    /// Returns the answer from the parts so far, if it means something before the end.
    fn so_far(&self, _sum: &Self::Sum) -> Option<Self::Answer> {
        None
    }

    fn run(&self, control: Control) -> Result<Self::Answer, Self::Error> {
        self.run_watched(control, &mut |_| true)
    }

    /// Runs the call on native threads. `watch` sees the sum after each part, and cancels by
    /// returning `false`.
    fn run_watched(
        &self,
        control: Control,
        watch: &mut dyn FnMut(&Self::Sum) -> bool,
    ) -> Result<Self::Answer, Self::Error> {
        let (mut sum, began) = (Self::Sum::default(), std::time::Instant::now());
        let mut control = if Self::SHARED { control } else { control.threads(1) };
        let merge = |part| {
            self.merge(&mut sum, part);
            if let Some(error) = self.refusal(&sum) {
                return Err(error);
            }
            if watch(&sum) { Ok(()) } else { Err(Cancelled.into()) }
        };
        control.run(|| self.job(), merge)?;
        control.repeat(began, || self.settle(&mut sum))?;
        self.finish(sum)
    }
}
