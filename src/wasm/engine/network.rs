//! A network held in the module's memory.

use js_sys::{Function, Int32Array, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::task::Task;
use super::{data_from_js, from_js, to_js};
use crate::{Choices, Derivation, Error, Info, InstanceList, ListOptions, Network, NetworkData};

/// Each vertex's place in the network, by its number.
#[derive(Serialize, Tsify)]
pub struct Structure {
    /// The deepest core that holds it.
    #[serde(with = "preserve")]
    #[tsify(type = "Uint32Array")]
    coreness: Uint32Array,
    /// Its onion layer, from 1.
    #[serde(with = "preserve")]
    #[tsify(type = "Uint32Array")]
    layer: Uint32Array,
    /// The next vertex towards its root; -1 in the 2-core and at the top of a tree component.
    #[serde(with = "preserve")]
    #[tsify(type = "Int32Array")]
    parent: Int32Array,
    /// The root or top of its tree, which may be itself; -1 for the rest of the 2-core.
    #[serde(with = "preserve")]
    #[tsify(type = "Int32Array")]
    root: Int32Array,
}

#[wasm_bindgen]
pub struct Loaded(Network);

#[wasm_bindgen]
impl Loaded {
    #[wasm_bindgen(constructor)]
    pub fn new(data: Ts<NetworkData>) -> Result<Self, Error> {
        Ok(Self(Network::from_data(data_from_js(data)?)?))
    }

    /// Applies choices to the data and loads the result. `tell` gets that result, without the
    /// names.
    pub fn chosen(
        data: Ts<NetworkData>,
        choices: Ts<Choices>,
        #[wasm_bindgen(unchecked_param_type = "(chosen: Chosen) => void")] tell: &Function,
    ) -> Result<Self, JsValue> {
        let mut chosen = data_from_js(data)?.choose(&from_js(choices)?).map_err(Error::from)?;
        let names = std::mem::take(&mut chosen.data.names);
        tell.call1(&JsValue::NULL, &to_js(&chosen).into())?;
        chosen.data.names = names;
        Ok(Self(Network::from_data(chosen.data).map_err(Error::from)?))
    }

    /// Loads a network for a helper, which needs no names. The data must have loaded before.
    pub fn unnamed(vertices: usize, data: Ts<NetworkData>) -> Result<Self, Error> {
        Ok(Self(Network::unnamed(vertices, data_from_js(data)?)?))
    }

    pub fn info(&self) -> Ts<Info> {
        to_js(&self.0.info())
    }

    pub fn structure(&self) -> Ts<Structure> {
        to_js(&Structure {
            coreness: self.0.coreness().into(),
            layer: self.0.layers().into(),
            parent: numbers(self.0.parents().iter().copied()),
            root: numbers(self.0.roots()),
        })
    }

    pub fn derive(
        &self,
        vertex: &str,
        shape: &str,
        induced: bool,
    ) -> Result<Ts<Derivation>, Error> {
        Ok(to_js(&self.0.derive_for(vertex, shape, induced)?))
    }

    pub fn list(&self, motif: &str, options: Ts<ListOptions>) -> Result<Listing, Error> {
        Ok(Listing(self.0.list_instances(&motif.parse()?, from_js(options)?)?))
    }

    /// Starts any long call.
    pub fn start(
        &self,
        name: &str,
        #[wasm_bindgen(unchecked_param_type = "unknown[]")] args: JsValue,
    ) -> Result<Task, Error> {
        Ok(Task::from(self.0.start(name, serde_wasm_bindgen::Deserializer::from(args))?))
    }
}

#[wasm_bindgen]
pub struct Listing(InstanceList);

#[wasm_bindgen]
impl Listing {
    pub fn columns(&self) -> Vec<String> {
        self.0.columns.clone()
    }

    pub fn words(&self) -> Vec<String> {
        self.0.words.clone()
    }

    /// Returns the cells of the next rows, which may be none, or `undefined` at the end.
    pub fn rows(&mut self) -> Option<Vec<u32>> {
        self.0.next_rows()
    }
}

fn numbers(vertices: impl Iterator<Item = Option<u32>>) -> Int32Array {
    Vec::from_iter(vertices.map(|vertex| vertex.map_or(-1, |number| number as i32)))[..].into()
}
