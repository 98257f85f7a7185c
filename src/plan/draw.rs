//! The plan of drawing instances: they are counted by any method, and then found by a sweep.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Method;
use super::count::CountPlan;
use crate::job::{AnyJob, and_then, ready, then};
use crate::numbers::Count;
use crate::search::{Draw, DrawnInstance, Sampler};

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Drawn {
    /// Of the total.
    pub method: Method,
    pub total: Count,
    pub instances: Vec<DrawnInstance>,
}

/// The job works alone, whatever tickets it is given. Its part is nothing if a limit was passed.
pub(crate) fn drawing(plan: Arc<CountPlan>, draw: Draw) -> AnyJob<Option<Drawn>> {
    and_then(plan.job(), move |parts| {
        let Ok((found, method)) = plan.finish(parts) else { return ready(None) };
        let sampler = Sampler::new(&plan.prepared, draw, found, method == Method::Pivots);
        then(sampler, move |(total, instances)| Some(Drawn { method, total, instances }))
    })
}
