//! A network held in the module's memory.

use std::sync::Arc;

use js_sys::{Int32Array, Uint32Array};
use serde::Serialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::runs::{CensusRun, CountRun, InstancesRun, SignificanceRun};
use super::task::Task;
use super::{from_js, js_error, motif, option_error, to_js};
use crate::census::{CensusJob, Solver};
use crate::count::Sampler;
use crate::graph::Graph;
use crate::significance::{SampleJob, Summary};
use crate::{
    CensusError, CensusOptions, CountOptions, Derivation, Info, InstanceOptions, Network,
    SignificanceError, SignificanceOptions, Subject,
};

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

fn significance_error(cause: SignificanceError) -> JsValue {
    js_error(if matches!(cause, SignificanceError::Rigid(_)) { "rewire" } else { "option" }, cause)
}

#[wasm_bindgen]
impl Loaded {
    #[wasm_bindgen(constructor)]
    pub fn new(names: Vec<String>, edges: &[u32]) -> Result<Self, JsValue> {
        Network::new(names, edges.as_chunks().0).map(Self).map_err(|cause| js_error("read", cause))
    }

    /// The edges must be those of a network that loaded.
    pub fn unnamed(vertices: usize, edges: &[u32]) -> Self {
        Self(Network::unnamed(Graph::new(vertices, edges.as_chunks().0.iter().copied())))
    }

    pub fn info(&self) -> Ts<Info> {
        to_js(&self.0.info())
    }

    pub fn edges(&self) -> Vec<u32> {
        self.0.edges().flatten().collect()
    }

    pub fn structure(&self) -> Ts<Structure> {
        let (anatomy, forest) = (&self.0.anatomy, self.0.anatomy.forest());
        let numbers = |of: &dyn Fn(u32) -> Option<u32>| {
            let numbers = anatomy
                .graph
                .vertices()
                .map(|vertex| of(vertex).map_or(-1, |number| number as i32));
            Int32Array::from(&numbers.collect::<Vec<_>>()[..])
        };
        let in_tree = |vertex| !anatomy.cores.in_core(vertex) || forest.heads_tree(vertex);
        to_js(&Structure {
            coreness: self.0.coreness().into(),
            layer: self.0.layers().into(),
            parent: numbers(&|vertex| forest.parent[vertex as usize]),
            root: numbers(&|vertex| in_tree(vertex).then(|| forest.root[vertex as usize])),
        })
    }

    pub fn derive(&self, vertex: &str, shape: &str) -> Result<Ts<Derivation>, JsValue> {
        Ok(to_js(&self.0.derive(vertex, shape).map_err(option_error)?))
    }

    /// The edges of one random network.
    pub fn randomized(
        &self,
        options: Ts<SignificanceOptions>,
        sample: u32,
    ) -> Result<Vec<u32>, JsValue> {
        Ok(Self(self.0.randomized(from_js(options)?, sample).map_err(significance_error)?).edges())
    }

    pub fn count(&self, text: &str, options: Ts<CountOptions>) -> Result<Task, JsValue> {
        let (network, motif, options) = (self.0.clone(), motif(text)?, from_js(options)?);
        Ok(Task::new(CountRun { job: network.counter(&motif, options), network, motif, options }))
    }

    pub fn instances(&self, text: &str, options: Ts<InstanceOptions>) -> Result<Task, JsValue> {
        let (motif, options) = (motif(text)?, from_js(options)?);
        let root = self.0.checked_root(&options).map_err(option_error)?;
        let job = Sampler::new(Arc::clone(&self.0.anatomy), motif, &options, root);
        Ok(Task::new(InstancesRun { job, network: self.0.clone() }))
    }

    pub fn census(&self, k: usize, options: Ts<CensusOptions>) -> Result<Task, JsValue> {
        self.census_task(k, from_js(options)?.regions, None)
    }

    pub fn peel(&self, text: &str) -> Result<Task, JsValue> {
        let motif = motif(text)?;
        self.census_task(motif.len(), false, motif.class())
    }

    fn census_task(&self, k: usize, regions: bool, peeled: Option<usize>) -> Result<Task, JsValue> {
        CensusError::check_size(k).map_err(option_error)?;
        let (job, solver) =
            (CensusJob::new(&self.0.anatomy, k, regions), Solver::new(&self.0.anatomy.graph, k));
        Ok(Task::new(CensusRun { job, solver, peeled }))
    }

    pub fn significance(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number | string")] subject: JsValue,
        options: Ts<SignificanceOptions>,
    ) -> Result<Task, JsValue> {
        let subject = match subject.as_string() {
            Some(text) => Subject::Motif(Box::new(motif(&text)?)),
            None => Subject::Size(subject.as_f64().unwrap_or(0.0) as usize),
        };
        let options = from_js(options)?;
        options.check(&self.0.anatomy, Some(&subject)).map_err(significance_error)?;
        let job = SampleJob::new(Arc::clone(&self.0.anatomy), subject.clone(), options);
        Ok(Task::new(SignificanceRun { job, summary: Summary::new(subject, options) }))
    }
}
