//! The WebAssembly shell. It holds only bindings, and uses only the crate's public face.

#[cfg(feature = "wasm-engine")]
mod engine;

use coremotif_data::js::js_error;
use wasm_bindgen::prelude::*;

impl From<crate::Error> for JsValue {
    fn from(error: crate::Error) -> Self {
        js_error(error.code.as_str(), error)
    }
}
