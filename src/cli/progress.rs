//! The progress bar. It shows only on a terminal, and only for work that takes a while.

use std::time::Duration;

use coremotif::{Control, Progress};
use indicatif::{HumanDuration, ProgressBar, ProgressFinish, ProgressStyle};

use super::arguments::Threads;

/// The bar counts in whole steps.
const STEPS: u64 = 1000;
/// Work that ends within this time shows no bar.
const QUIET_SECONDS: f64 = 0.3;

/// Runs a call on the chosen threads, with a bar.
pub fn control(threads: &Threads) -> Control<'static> {
    let mut bar = None;
    let show = move |progress: Progress| {
        if progress.seconds >= QUIET_SECONDS {
            let bar = bar.get_or_insert_with(new_bar);
            match progress.seconds_left.map(Duration::try_from_secs_f64) {
                Some(Ok(left)) => bar.set_message(format!("about {} left", HumanDuration(left))),
                _ => bar.set_message(""),
            }
            bar.set_position((progress.fraction * STEPS as f64) as u64);
        }
        true
    };
    Control::default().threads(threads.threads.map_or(0, usize::from)).on_progress(show)
}

fn new_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:40} {percent:>3}%  {msg}");
    let bar =
        ProgressBar::new(STEPS).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    bar.with_finish(ProgressFinish::AndClear)
}
