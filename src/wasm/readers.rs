//! The readers module: bytes in, a network and its report out.

use js_sys::{Float64Array, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{js_error, set};
use crate::formats::{self, ReadError, ReadOptions, ReadReport};

/// A network in a form that passes cheaply between workers.
#[derive(Serialize, Tsify)]
struct ReadData {
    names: Vec<String>,
    #[serde(with = "preserve")]
    #[tsify(type = "Uint32Array")]
    edges: Uint32Array,
    #[serde(skip_serializing_if = "Option::is_none")]
    labels: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ids: Option<Vec<String>>,
    #[serde(with = "preserve", skip_serializing_if = "JsValue::is_undefined")]
    #[tsify(optional, type = "Float64Array")]
    positions: JsValue,
}

#[derive(Serialize, Tsify)]
pub struct Read {
    data: ReadData,
    report: ReadReport,
}

/// Reads a network file. Throws an `Error` with `code`, and `line` and `table` where known.
#[wasm_bindgen]
pub fn read(bytes: &[u8], options: Ts<ReadOptions>) -> Result<Ts<Read>, JsValue> {
    let options = options.to_rust().map_err(|cause| js_error("option", cause))?;
    let import = formats::read(bytes, &options).map_err(read_error)?;
    let data = ReadData {
        names: import.names,
        edges: import.edges.as_flattened().into(),
        labels: import.labels,
        ids: import.ids,
        positions: import.positions.map(|at| Float64Array::from(at.as_flattened())).into(),
    };
    Read { data, report: import.report }.into_ts().map_err(|cause| js_error("read", cause))
}

/// The most bytes that `read` takes, so that a larger file need not be loaded to be refused.
#[wasm_bindgen(js_name = maxBytes)]
pub fn max_bytes() -> usize {
    formats::MAX_BYTES
}

fn read_error(cause: ReadError) -> JsValue {
    let error = js_error("read", &cause);
    if let Some(line) = cause.line {
        set(&error, "line", line);
    }
    if let Some(Ok(table)) = cause.table.map(|table| table.into_ts()) {
        set(&error, "table", table);
    }
    error
}
