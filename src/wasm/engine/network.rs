//! A network held in the module's memory.

use js_sys::{Int32Array, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::task::Task;
use super::{from_js, to_js};
use crate::{Derivation, Error, Info, Network, SignificanceOptions};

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
    pub fn new(names: Vec<String>, edges: &[u32]) -> Result<Self, Error> {
        Ok(Self(Network::new(names, edges.as_chunks().0)?))
    }

    /// The edges must be those of a network that loaded.
    pub fn unnamed(vertices: usize, edges: &[u32]) -> Self {
        Self(Network::unnamed(vertices, edges.as_chunks().0))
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

    pub fn derive(&self, vertex: &str, shape: &str) -> Result<Ts<Derivation>, Error> {
        Ok(to_js(&self.0.derive(vertex, shape)?))
    }

    /// The edges of one random network.
    pub fn randomized(
        &self,
        options: Ts<SignificanceOptions>,
        sample: u32,
    ) -> Result<Vec<u32>, Error> {
        Ok(self.0.randomized(from_js(options)?, sample)?.edges().flatten().collect())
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

fn numbers(vertices: impl Iterator<Item = Option<u32>>) -> Int32Array {
    Vec::from_iter(vertices.map(|vertex| vertex.map_or(-1, |number| number as i32)))[..].into()
}
