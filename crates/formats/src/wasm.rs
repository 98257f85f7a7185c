//! The exports of the readers' WebAssembly module.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{Contents, ReadError, ReadOptions};
use coremotif_data::js::{js_error, set};
use coremotif_data::{Choices, NetworkData};

#[derive(Serialize, Tsify)]
pub struct Joined {
    data: NetworkData,
    notes: Vec<String>,
}

/// Reads a network file: all of it, or what the choices make of it. Throws an `Error` with `code`,
/// and `line` and `table` where known.
#[wasm_bindgen]
pub fn read(
    bytes: &[u8],
    options: Ts<ReadOptions>,
    choices: Option<Ts<Choices>>,
    vertex_table: Option<Vec<u8>>,
) -> Result<Ts<Contents>, JsValue> {
    let option_error = |cause| js_error("option", cause);
    let mut options = options.to_rust().map_err(option_error)?;
    options.vertex_table = vertex_table;
    let contents = match choices.map(|it| it.to_rust()).transpose().map_err(option_error)? {
        Some(choices) => crate::load(bytes, &options, &choices).map(Contents::from),
        None => crate::read_all(bytes, &options),
    };
    contents.map_err(read_error)?.into_ts().map_err(|cause| js_error("read", cause))
}

/// Gives the vertices the attributes of a table.
#[wasm_bindgen(js_name = addVertexTable)]
pub fn add_vertex_table(data: Ts<NetworkData>, table: &[u8]) -> Result<Ts<Joined>, JsValue> {
    let mut data = data.to_rust().map_err(|cause| js_error("read", cause))?;
    let notes = crate::add_vertex_table(&mut data, table).map_err(read_error)?;
    Joined { data, notes }.into_ts().map_err(|cause| js_error("read", cause))
}

/// The most bytes that `read` takes, so that a larger file need not be loaded to be refused.
#[wasm_bindgen(js_name = maxBytes)]
pub fn max_bytes() -> usize {
    crate::MAX_BYTES
}

fn read_error(cause: ReadError) -> JsValue {
    let error = js_error(if cause.is_choice { "option" } else { "read" }, &cause);
    if let Some(line) = cause.line {
        set(&error, "line", line);
    }
    if let Some(Ok(table)) = cause.table.map(|table| table.into_ts()) {
        set(&error, "table", table);
    }
    error
}
