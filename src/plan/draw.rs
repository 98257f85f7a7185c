//! The plan of drawing instances. Any method counts them, and a search then finds the drawn ranks.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Method;
use super::count::CountPlan;
use crate::job::{AnyJob, and_then, ready, then};
use crate::numbers::Count;
use crate::search::{Draw, DrawnInstance, Sampler};

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Drawn {
    /// The method that counted the `total`.
    pub method: Method,
    /// The number of instances that there were to draw from.
    pub total: Count,
    pub instances: Vec<DrawnInstance>,
}

/// A job that one worker must do alone. Its part is `None` if the count passed a limit.
pub(crate) fn drawing(plan: Arc<CountPlan>, draw: Draw) -> AnyJob<Option<Drawn>> {
    and_then(plan.job(), move |parts| {
        let Ok((found, method)) = plan.finish(parts) else { return ready(None) };
        let sampler = Sampler::new(&plan.prepared, draw, found, method == Method::Pivots);
        then(sampler, move |(total, instances)| Some(Drawn { method, total, instances }))
    })
}
