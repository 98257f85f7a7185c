//! The engine module. `www/engine` wraps it as the npm package.

mod columns;
mod network;
mod task;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{Error, ErrorCode, Hanging, Motif, NetworkData, Reduction};

/// This replaces the standard allocator, which is one large function that takes V8 long to
/// optimise.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[wasm_bindgen(typescript_custom_section)]
const COUNT: &str = "/** An exact count. */\nexport type Count = bigint;";

fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect_throw("every result has a JavaScript form")
}

/// Converts a result so that a field with no value is `null`, unless its type leaves it out.
fn as_in_json(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true);
    value.serialize(&serializer).expect_throw("every result has a JavaScript form")
}

fn from_js<T: Tsify<JsType: Clone> + DeserializeOwned>(value: Ts<T>) -> Result<T, Error> {
    value.to_rust().map_err(|cause| Error::new(ErrorCode::Option, cause))
}

fn data_from_js(data: Ts<NetworkData>) -> Result<NetworkData, Error> {
    data.to_rust().map_err(|cause| Error::new(ErrorCode::Read, cause))
}

#[wasm_bindgen(js_name = describeMotif, unchecked_return_type = "MotifInfo")]
pub fn describe_motif(text: &str) -> Result<JsValue, Error> {
    Ok(as_in_json(&text.parse::<Motif>()?.info()))
}

#[wasm_bindgen]
pub fn hanging(text: &str, shape: &str) -> Result<Option<Ts<Hanging>>, Error> {
    Ok(text.parse::<Motif>()?.hanging(shape)?.as_ref().map(to_js))
}

#[wasm_bindgen(js_name = matchingsAsSubtrees)]
pub fn matchings_as_subtrees(
    #[wasm_bindgen(unchecked_param_type = "boolean[][]")] adjacent: JsValue,
) -> Result<Ts<Reduction>, Error> {
    let adjacent: Vec<Vec<bool>> = serde_wasm_bindgen::from_value(adjacent)
        .map_err(|cause| Error::new(ErrorCode::Option, cause))?;
    Ok(to_js(&crate::matchings_as_subtrees(&adjacent)?))
}

#[wasm_bindgen(unchecked_return_type = "Comparison")]
pub fn compare(
    #[wasm_bindgen(unchecked_param_type = "[string, Compared][]")] results: JsValue,
) -> Result<JsValue, Error> {
    let results = serde_wasm_bindgen::from_value(results)
        .map_err(|cause| Error::new(ErrorCode::Option, cause))?;
    Ok(as_in_json(&crate::compare(results)?))
}
