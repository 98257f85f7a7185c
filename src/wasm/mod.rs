//! The WebAssembly shell: bindings only, over the engine and over the readers.

#[cfg(feature = "wasm-engine")]
mod engine;
#[cfg(feature = "wasm-readers")]
mod readers;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn show_panics() {
    console_error_panic_hook::set_once();
}

/// A real JavaScript `Error`, with a `code` that says what kind of thing went wrong.
fn js_error(code: &str, cause: impl ToString) -> JsValue {
    let error = js_sys::Error::new(&cause.to_string()).into();
    set(&error, "code", code);
    error
}

impl From<crate::Error> for JsValue {
    fn from(error: crate::Error) -> Self {
        js_error(error.code.as_str(), error)
    }
}

/// A count's form in JavaScript.
#[cfg(all(feature = "wasm-engine", target_arch = "wasm32"))]
pub(crate) fn as_bigint<S: serde::Serializer>(
    count: &crate::Count,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let big = || JsValue::bigint_from_str(&count.to_string());
    serde_wasm_bindgen::preserve::serialize(
        &count.to_u64().map_or_else(big, JsValue::from),
        serializer,
    )
}

/// Sets a property of an object that we made, which cannot fail.
fn set(object: &JsValue, key: &str, value: impl Into<JsValue>) {
    js_sys::Reflect::set(object, &key.into(), &value.into()).unwrap_throw();
}
