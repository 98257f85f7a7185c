//! The engine module. `www/engine` wraps it as the npm package.

mod columns;
mod network;
mod task;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{Choices, Chosen, Error, ErrorCode, Hanging, Motif, MotifInfo, NetworkData, Reduction};

#[wasm_bindgen(typescript_custom_section)]
const COUNT: &str = "/** An exact count. */\nexport type Count = bigint;";

fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect_throw("every result has a JavaScript form")
}

fn from_js<T: Tsify<JsType: Clone> + DeserializeOwned>(value: Ts<T>) -> Result<T, Error> {
    value.to_rust().map_err(|cause| Error::new(ErrorCode::Option, cause))
}

fn data_from_js(data: Ts<NetworkData>) -> Result<NetworkData, Error> {
    data.to_rust().map_err(|cause| Error::new(ErrorCode::Read, cause))
}

#[wasm_bindgen]
pub fn choose(data: Ts<NetworkData>, choices: Ts<Choices>) -> Result<Ts<Chosen>, Error> {
    Ok(to_js(&data_from_js(data)?.choose(&from_js(choices)?)?))
}

#[wasm_bindgen(js_name = describeMotif)]
pub fn describe_motif(text: &str) -> Result<Ts<MotifInfo>, Error> {
    Ok(to_js(&text.parse::<Motif>()?.info()))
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
