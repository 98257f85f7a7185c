//! A job that JavaScript drives slice by slice.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::columns::{CensusColumns, OrbitColumns, PositionColumns};
use super::{as_in_json, from_js, to_js};
use crate::{Advance, Answer, Count, Error, Progress, Work};

/// How far a task has come.
#[derive(Serialize, Tsify)]
pub struct Measure {
    work: Work,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Count>,
}

#[derive(Deserialize, Tsify)]
pub struct Copies(Vec<Work>);

#[wasm_bindgen]
pub struct Task(crate::Task);

thread_local! {
    static CLOCK: web_sys::Performance =
        js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_throw().unchecked_into();
}

fn clock() -> f64 {
    CLOCK.with(web_sys::Performance::now) / 1000.0
}

impl From<crate::Task> for Task {
    fn from(task: crate::Task) -> Self {
        Self(task)
    }
}

#[wasm_bindgen]
impl Task {
    /// Works for about this long. Returns 0 if there is more to do, -1 when done, and otherwise
    /// the number of tickets that it needs to go on.
    pub fn advance(&mut self, milliseconds: f64) -> f64 {
        match self.0.advance(milliseconds / 1000.0, &clock) {
            Advance::Working => 0.0,
            Advance::Done => -1.0,
            Advance::NeedsTickets(wanted) => wanted as f64,
        }
    }

    /// Grants the tickets from `first` up to `end`, which may be infinite.
    pub fn grant(&mut self, first: f64, end: f64) {
        self.0.grant(first as u64..end as u64);
    }

    pub fn measure(&mut self) -> Ts<Measure> {
        to_js(&Measure { work: self.0.work(), steps: self.0.steps().map(Count::from) })
    }

    #[wasm_bindgen(js_name = takePart)]
    pub fn take_part(&mut self) -> Option<Vec<u8>> {
        self.0.take_part()
    }

    #[wasm_bindgen(js_name = keepPart)]
    pub fn keep_part(&mut self) {
        self.0.keep_part();
    }

    pub fn absorb(&mut self, part: &[u8]) {
        self.0.absorb(part);
    }

    #[wasm_bindgen(js_name = isRefused)]
    pub fn is_refused(&self) -> bool {
        self.0.is_refused()
    }

    #[wasm_bindgen(js_name = soFar, unchecked_return_type = "unknown")]
    pub fn so_far(&mut self) -> JsValue {
        self.0.so_far().map(js_answer).into()
    }

    /// Works towards the result for about this long, and says whether more is left.
    pub fn settle(&mut self, milliseconds: f64) -> bool {
        self.0.settle(milliseconds / 1000.0, &clock)
    }

    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn finish(&mut self) -> Result<JsValue, Error> {
        self.0.finish().map(js_answer)
    }
}

fn js_answer(answer: Answer) -> JsValue {
    match answer {
        Answer::Census(census) => to_js(&CensusColumns::from(census)).into(),
        Answer::Orbits(orbits) => to_js(&OrbitColumns::from(orbits)).into(),
        Answer::Positions(positions) => to_js(&PositionColumns::from(positions)).into(),
        // The caller has the names.
        Answer::Randomized(mut data) => {
            data.names.clear();
            to_js(&data).into()
        }
        answer => as_in_json(&answer),
    }
}

#[wasm_bindgen]
pub fn progress(copies: Ts<Copies>, seconds: f64) -> Result<Ts<Progress>, Error> {
    Ok(to_js(&Progress::of(&from_js(copies)?.0, seconds)))
}
