//! The one value that readers give, shells pass around and networks are made from.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use super::attribute::find;
use super::{Attribute, AttributeKind, DataError, arrays};
use crate::tables::Numbering;

/// A network as plain data.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NetworkData {
    /// Unique. A vertex's number is its place here.
    #[serde(deserialize_with = "arrays::names")]
    pub names: Vec<String>,
    /// The numbers of each edge's two ends. A pair may stand once for each direction and type.
    #[serde(with = "arrays::edges")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub edges: Vec<[u32; 2]>,
    /// The file's labels, where they could not serve as names.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub labels: Option<Vec<String>>,
    /// The file's ids, where its labels became the names.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ids: Option<Vec<String>>,
    /// Stored positions, with y upwards, where every vertex has one.
    #[serde(default, with = "arrays::positions", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array"))]
    pub positions: Option<Vec<[f64; 2]>>,
    /// Each edge runs from its first end to its second.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub directed: bool,
    /// Columns with a value for each of `names`.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    pub vertex_attributes: Vec<Attribute>,
    /// Columns with a value for each of `edges`.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    pub edge_attributes: Vec<Attribute>,
    /// The attribute whose values are the vertices' types.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub vertex_type: Option<String>,
    /// The attribute whose values are the edges' types.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edge_type: Option<String>,
    /// The vertex attribute that tells a two-mode network's sides apart.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub modes: Option<String>,
    /// How many edges are only the way back of another, as in a matrix, and so are no repeats.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "is_default")]
    pub mirrored: u32,
    /// The kind of each vertex attribute, by its name. Reading and choosing add any that is missing.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    pub vertex_kinds: Vec<(String, AttributeKind)>,
    /// The kind of each edge attribute, likewise.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    pub edge_kinds: Vec<(String, AttributeKind)>,
}

impl NetworkData {
    /// A plain network.
    /// It takes constant time.
    ///
    /// ```
    /// let data = coremotif_data::NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1]]);
    /// assert!(!data.directed);
    /// ```
    pub fn new(names: Vec<String>, edges: Vec<[u32; 2]>) -> Self {
        Self { names, edges, ..Self::default() }
    }

    /// Checks the names, the edges and the types. What nothing uses is not looked at.
    /// It takes linear time.
    ///
    /// ```
    /// let mut data = coremotif_data::NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1]]);
    /// data.edges.push([1, 2]);
    /// assert!(data.check().is_err());
    /// ```
    pub fn check(&self) -> Result<(), DataError> {
        self.check_ends()?;
        if let Some(name) = first_repeat(&self.names) {
            return Err(DataError::RepeatedName(name.clone()));
        }
        self.vertex_types().and(self.edge_types()).map(drop)
    }

    pub(super) fn check_ends(&self) -> Result<(), DataError> {
        let (ends, vertices) = (self.edges.as_flattened(), self.names.len());
        match ends.iter().position(|&end| end as usize >= vertices) {
            Some(at) => Err(DataError::UnknownEnd { edge: at / 2, end: ends[at], vertices }),
            None => Ok(()),
        }
    }

    pub(super) fn keep_edges(&mut self, kept: &[u32]) {
        let edges = self.edges.len();
        self.edge_attributes.retain(|it| it.check(edges, "edge").is_ok());
        if kept.len() < edges {
            self.edges = kept.iter().map(|&edge| self.edges[edge as usize]).collect();
            let attributes = std::mem::take(&mut self.edge_attributes).into_iter();
            self.edge_attributes = attributes.map(|it| it.select(kept)).collect();
        }
    }

    /// The vertex attribute with this name.
    /// It takes linear time.
    ///
    /// ```
    /// let mut data = coremotif_data::NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1]]);
    /// data.vertex_attributes.push(coremotif_data::Attribute::new("role", ["tf", "gene"]));
    /// assert_eq!(data.vertex_attribute("role")?.value(0), "tf");
    /// # Ok::<(), coremotif_data::DataError>(())
    /// ```
    pub fn vertex_attribute(&self, name: &str) -> Result<&Attribute, DataError> {
        find(&self.vertex_attributes, name, self.names.len(), "vertex")
    }

    /// The edge attribute with this name.
    /// It takes linear time.
    ///
    /// ```
    /// let mut data = coremotif_data::NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1]]);
    /// data.edge_attributes.push(coremotif_data::Attribute::new("sign", ["on"]));
    /// assert_eq!(data.edge_attribute("sign")?.value(0), "on");
    /// # Ok::<(), coremotif_data::DataError>(())
    /// ```
    pub fn edge_attribute(&self, name: &str) -> Result<&Attribute, DataError> {
        find(&self.edge_attributes, name, self.edges.len(), "edge")
    }

    /// Each vertex's type. The values are those in use, each once, in rising order.
    /// It takes linear time.
    ///
    /// ```
    /// let mut data = coremotif_data::NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1]]);
    /// data.vertex_attributes.push(coremotif_data::Attribute::new("role", ["tf", "gene"]));
    /// data.vertex_type = Some("role".into());
    /// assert_eq!(data.vertex_types()?.unwrap().values, ["gene", "tf"]);
    /// # Ok::<(), coremotif_data::DataError>(())
    /// ```
    pub fn vertex_types(&self) -> Result<Option<Attribute>, DataError> {
        let types = |name| self.vertex_attribute(name)?.as_types("vertex");
        self.vertex_type.as_deref().map(types).transpose()
    }

    /// Each edge's type. The values are those in use, each once, in rising order.
    /// It takes linear time.
    ///
    /// ```
    /// let mut data = coremotif_data::NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1]]);
    /// data.edge_attributes.push(coremotif_data::Attribute::new("sign", ["on"]));
    /// data.edge_type = Some("sign".into());
    /// assert_eq!(data.edge_types()?.unwrap().values, ["on"]);
    /// # Ok::<(), coremotif_data::DataError>(())
    /// ```
    pub fn edge_types(&self) -> Result<Option<Attribute>, DataError> {
        let types = |name| self.edge_attribute(name)?.as_types("edge");
        self.edge_type.as_deref().map(types).transpose()
    }

    /// Each vertex's side, as the code 0 or 1, if `modes` gives two and every edge joins them.
    /// It takes linear time.
    ///
    /// ```
    /// let mut data = coremotif_data::NetworkData::new(vec!["a".into(), "b".into()], vec![[0, 1]]);
    /// data.vertex_attributes.push(coremotif_data::Attribute::new("role", ["tf", "gene"]));
    /// data.modes = Some("role".into());
    /// assert_eq!(data.sides().unwrap().codes, [1, 0]);
    /// ```
    pub fn sides(&self) -> Option<Attribute> {
        let sides = self.vertex_attribute(self.modes.as_ref()?).ok()?.as_types("vertex").ok()?;
        let side = |vertex: u32| sides.codes.get(vertex as usize);
        let crossing = self.edges.iter().all(|&[a, b]| a == b || side(a) != side(b));
        (sides.values.len() == 2 && crossing).then_some(sides)
    }
}

#[inline(never)]
fn first_repeat(names: &[String]) -> Option<&String> {
    let mut seen = Numbering::with_capacity(names.len());
    names.iter().enumerate().find_map(|(place, name)| {
        let first = seen.number_long(FxBuildHasher.hash_one(name), |known| names[known] == *name);
        (first as usize != place).then_some(name)
    })
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// JavaScript may give `undefined` for a field that it leaves out.
fn or_default<'de, D, T>(deserializer: D) -> Result<T, D::Error>
where
    D: serde::Deserializer<'de>,
    T: Default + Deserialize<'de>,
{
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}
