//! Runs the copies of a job on native threads.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc;
use std::time::Instant;

use super::{Job, Progress, Status, Tickets, Work};

const SLICE_SECONDS: f64 = 0.05;

/// The progress callback asked to stop.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

/// How a long computation runs. By default it uses every core and reports nothing.
#[derive(Default)]
pub struct Control<'a> {
    threads: usize,
    on_progress: Option<Box<dyn FnMut(Progress) -> bool + 'a>>,
}

impl<'a> Control<'a> {
    /// Uses this many threads; 0 is one a core. The result does not depend on it.
    ///
    /// ```
    /// let control = coremotif::Control::default().threads(2);
    /// let census = coremotif::Network::example().census(3, Default::default(), control)?;
    /// assert_eq!(census.total, 45.into());
    /// # Ok::<(), coremotif::Error>(())
    /// ```
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Calls back some twenty times a second. Returning `false` cancels.
    ///
    /// ```
    /// use coremotif::{Control, EstimateOptions, ErrorCode, Network, Subject};
    /// let mut options = EstimateOptions::default();
    /// options.seconds = f64::INFINITY;
    /// let stop = Control::default().on_progress(|progress| progress.seconds < 0.1);
    /// let stopped = Network::example().estimate(&Subject::Size(5), options, stop);
    /// assert_eq!(stopped.unwrap_err().code, ErrorCode::Cancelled);
    /// ```
    pub fn on_progress(self, callback: impl FnMut(Progress) -> bool + 'a) -> Self {
        Self { on_progress: Some(Box::new(callback)), ..self }
    }

    /// Calls `step` on this thread for as long as it says that more is left, and reports progress
    /// in between.
    pub(crate) fn repeat(
        &mut self,
        began: Instant,
        mut step: impl FnMut() -> bool,
    ) -> Result<(), Cancelled> {
        let mut reported = began.elapsed().as_secs_f64();
        while step() {
            let seconds = began.elapsed().as_secs_f64();
            if seconds > reported + SLICE_SECONDS
                && let Some(callback) = &mut self.on_progress
            {
                reported = seconds;
                if !callback(Progress { fraction: 0.99, seconds, seconds_left: None }) {
                    return Err(Cancelled);
                }
            }
        }
        Ok(())
    }

    /// Runs one copy of the job on each thread, and passes their parts to `collect` until that
    /// fails.
    pub(crate) fn run<J: Job<Part: Send>, E: From<Cancelled>>(
        &mut self,
        start: impl Fn() -> J + Sync,
        mut collect: impl FnMut(J::Part) -> Result<(), E>,
    ) -> Result<(), E> {
        let threads = match self.threads {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            threads => threads,
        };
        let shared = Shared::default();
        let (sender, reports) = mpsc::channel();
        let began = Instant::now();
        std::thread::scope(|scope| {
            for copy in 0..threads {
                let (sender, shared, start) = (sender.clone(), &shared, &start);
                let report = move |work, part| sender.send((copy, work, part)).is_ok();
                scope.spawn(move || shared.work(start(), threads == 1, report));
            }
            drop(sender);
            let mut copies = vec![Work::default(); threads];
            for (copy, work, part) in reports {
                let collected = part.into_iter().try_for_each(&mut collect);
                collected.inspect_err(|_| shared.cancelled.store(true, Relaxed))?;
                let (Some(work), Some(callback)) = (work, &mut self.on_progress) else { continue };
                copies[copy] = work;
                if !callback(Progress::of(&copies, began.elapsed().as_secs_f64())) {
                    shared.cancelled.store(true, Relaxed);
                    return Err(Cancelled.into());
                }
            }
            Ok(())
        })
    }
}

/// What the threads of one job have in common.
#[derive(Default)]
struct Shared {
    next_ticket: AtomicU64,
    cancelled: AtomicBool,
}

impl Shared {
    /// Runs one copy of a job to its end, and calls `report` after each slice.
    fn work<J: Job>(
        &self,
        mut job: J,
        alone: bool,
        report: impl Fn(Option<Work>, Option<J::Part>) -> bool,
    ) {
        let mut tickets = if alone { Tickets::all() } else { Tickets::default() };
        let began = Instant::now();
        let spent = || began.elapsed().as_secs_f64();
        let mut until = SLICE_SECONDS;
        while !self.cancelled.load(Relaxed) {
            match job.run_slice(&mut tickets, &spent, until) {
                Status::Done => {
                    report(None, job.take());
                    return;
                }
                Status::NeedsTickets => {
                    let wanted = tickets.wanted();
                    let first = self.next_ticket.fetch_add(wanted, Relaxed);
                    tickets.grant(first..first + wanted);
                }
                Status::Working => {}
            }
            if spent() >= until {
                if !report(Some(job.work()), job.take()) {
                    return;
                }
                until = spent() + SLICE_SECONDS;
            }
        }
    }
}
