//! The readers module: bytes in, a network and its report out.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{js_error, set};
use crate::NetworkData;
use crate::formats::{self, ReadError, ReadOptions, ReadReport};

#[derive(Serialize, Tsify)]
pub struct Read {
    data: NetworkData,
    report: ReadReport,
}

/// Reads a network file. Throws an `Error` with `code`, and `line` and `table` where known.
#[wasm_bindgen]
pub fn read(bytes: &[u8], options: Ts<ReadOptions>) -> Result<Ts<Read>, JsValue> {
    let options = options.to_rust().map_err(|cause| js_error("option", cause))?;
    let import = formats::read(bytes, &options).map_err(read_error)?;
    let report = import.report.clone();
    Read { data: import.into(), report }.into_ts().map_err(|cause| js_error("read", cause))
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
