//! The engine module. `www/engine` wraps it as the npm package.

mod columns;
mod network;
mod runs;
mod task;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js_error;
use crate::{Hanging, Motif, MotifInfo, Reduction};

#[wasm_bindgen(typescript_custom_section)]
const COUNT: &str = "/** An exact count. */\nexport type Count = bigint;";

#[cfg(target_arch = "wasm32")]
impl Serialize for crate::Count {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let big = || JsValue::bigint_from_str(&self.to_string());
        serde_wasm_bindgen::preserve::serialize(
            &self.to_u64().map_or_else(big, JsValue::from),
            serializer,
        )
    }
}

fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect_throw("every result has a JavaScript form")
}

fn from_js<T: Tsify<JsType: Clone> + DeserializeOwned>(value: Ts<T>) -> Result<T, JsValue> {
    value.to_rust().map_err(option_error)
}

fn option_error(cause: impl ToString) -> JsValue {
    js_error("option", cause)
}

fn motif(text: &str) -> Result<Motif, JsValue> {
    text.parse().map_err(|cause| js_error("motif", cause))
}

#[wasm_bindgen(js_name = describeMotif)]
pub fn describe_motif(text: &str) -> Result<Ts<MotifInfo>, JsValue> {
    Ok(to_js(&motif(text)?.info()))
}

#[wasm_bindgen]
pub fn hanging(text: &str, shape: &str) -> Result<Option<Ts<Hanging>>, JsValue> {
    Ok(motif(text)?.hanging(shape).map_err(option_error)?.as_ref().map(to_js))
}

#[wasm_bindgen(js_name = matchingsAsSubtrees)]
pub fn matchings_as_subtrees(
    #[wasm_bindgen(unchecked_param_type = "boolean[][]")] adjacent: JsValue,
) -> Result<Ts<Reduction>, JsValue> {
    let adjacent: Vec<Vec<bool>> =
        serde_wasm_bindgen::from_value(adjacent).map_err(option_error)?;
    Ok(to_js(&crate::matchings_as_subtrees(&adjacent).map_err(option_error)?))
}
