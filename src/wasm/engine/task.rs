//! A job that JavaScript drives slice by slice.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::job::{Job, Status, Tickets, Work};
use crate::{Count, Progress};

/// A job with the means to make its result. Parts travel between workers as 64-bit words.
pub(super) trait Run {
    fn job(&mut self) -> &mut dyn Slices;

    /// The result, from this copy's parts and those absorbed.
    fn result(&mut self) -> JsValue;

    fn take_words(&mut self) -> Option<Vec<u64>> {
        None
    }

    fn absorb(&mut self, _words: Vec<u64>) {}

    fn steps(&self) -> Option<u64> {
        None
    }
}

/// A [`Job`], whatever its parts are.
pub(super) trait Slices {
    fn slice(&mut self, tickets: &mut Tickets, time_is_up: &dyn Fn() -> bool) -> Status;
    fn measure(&mut self) -> Work;
}

impl<J: Job> Slices for J {
    fn slice(&mut self, tickets: &mut Tickets, time_is_up: &dyn Fn() -> bool) -> Status {
        self.run_slice(tickets, time_is_up)
    }

    fn measure(&mut self) -> Work {
        self.work()
    }
}

#[derive(Serialize, Tsify)]
pub struct Measure {
    work: Work,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Count>,
}

#[derive(Deserialize, Tsify)]
pub struct Copies(Vec<Work>);

#[wasm_bindgen]
pub struct Task {
    run: Box<dyn Run>,
    tickets: Tickets,
}

thread_local! {
    static CLOCK: web_sys::Performance =
        js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_throw().unchecked_into();
}

impl Task {
    pub(super) fn new(run: impl Run + 'static) -> Self {
        Self { run: Box::new(run), tickets: Tickets::default() }
    }
}

#[wasm_bindgen]
impl Task {
    /// Works for about this long. Returns 0 if there is more to do, -1 when done, and otherwise
    /// the number of tickets that it needs to go on.
    pub fn advance(&mut self, milliseconds: f64) -> f64 {
        let now = || CLOCK.with(web_sys::Performance::now);
        let deadline = now() + milliseconds;
        match self.run.job().slice(&mut self.tickets, &|| now() >= deadline) {
            Status::Working => 0.0,
            Status::Done => -1.0,
            Status::NeedsTickets => self.tickets.wanted() as f64,
        }
    }

    /// `end` may be infinite.
    pub fn grant(&mut self, first: f64, end: f64) {
        self.tickets.grant(first as u64..end as u64);
    }

    pub fn measure(&mut self) -> Ts<Measure> {
        to_js(&Measure { work: self.run.job().measure(), steps: self.run.steps().map(Count::from) })
    }

    #[wasm_bindgen(js_name = takePart)]
    pub fn take_part(&mut self) -> Option<Vec<u64>> {
        self.run.take_words()
    }

    pub fn absorb(&mut self, part: Vec<u64>) {
        self.run.absorb(part);
    }

    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn result(&mut self) -> JsValue {
        self.run.result()
    }
}

#[wasm_bindgen]
pub fn progress(copies: Ts<Copies>, seconds: f64) -> Result<Ts<Progress>, JsValue> {
    Ok(to_js(&Progress::of(&from_js(copies)?.0, seconds)))
}
