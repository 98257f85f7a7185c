//! A column of text beside the vertices or the edges.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{DataError, MAX_TYPES, arrays};
use crate::tables::sort;

/// The type of a vertex or an edge whose value is missing.
pub const UNTYPED: &str = "untyped";

/// A value for each vertex, or for each edge.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Attribute {
    /// As the file has it. A column without a header goes by its number from 1.
    pub name: String,
    /// The empty text is a missing value.
    pub values: Vec<String>,
    /// For each vertex or edge, the place of its value in `values`.
    #[serde(with = "arrays::codes")]
    #[cfg_attr(feature = "wasm", tsify(type = "Uint32Array"))]
    pub codes: Vec<u32>,
}

impl Attribute {
    /// Makes an attribute from the value of each vertex or edge in turn, in linear time.
    ///
    /// ```
    /// let signs = coremotif_data::Attribute::new("sign", ["on", "off", "on"]);
    /// assert_eq!(signs.codes, [0, 1, 0]);
    /// ```
    pub fn new<'a>(name: &str, each: impl IntoIterator<Item = &'a str>) -> Self {
        let mut values = Vec::new();
        let mut known = FxHashMap::default();
        let code = |value: &'a str| {
            *known.entry(value).or_insert_with(|| {
                values.push(value.to_owned());
                values.len() as u32 - 1
            })
        };
        let codes = each.into_iter().map(code).collect();
        Self { name: name.into(), values, codes }
    }

    /// The value of one vertex or edge, in constant time. It is empty where there is none.
    ///
    /// ```
    /// assert_eq!(coremotif_data::Attribute::new("sign", ["on", "off"]).value(1), "off");
    /// ```
    #[inline]
    pub fn value(&self, item: usize) -> &str {
        self.codes.get(item).and_then(|&code| self.values.get(code as usize)).map_or("", |it| it)
    }

    /// Checks that there is a value for each of so many vertices or edges.
    pub(super) fn check(&self, items: usize, kind: &'static str) -> Result<(), DataError> {
        let name = || self.name.clone();
        if self.codes.len() != items {
            return Err(DataError::Length { kind, name: name(), codes: self.codes.len(), items });
        }
        let values = self.values.len();
        match self.codes.iter().position(|&code| code as usize >= values) {
            Some(item) => Err(DataError::UnknownCode { kind, name: name(), item, values }),
            None => Ok(()),
        }
    }

    /// The attribute of some of the vertices or edges.
    pub(super) fn select(self, items: &[u32]) -> Self {
        Self { codes: items.iter().map(|&item| self.codes[item as usize]).collect(), ..self }
    }

    /// The attribute as a column of types: its values are those in use, each once and sorted, and a
    /// missing one has become [`UNTYPED`]. `kind` is "vertex" or "edge", for errors.
    pub(super) fn as_types(&self, kind: &'static str) -> Result<Self, DataError> {
        let text = |code: usize| match self.values[code].as_str() {
            "" => UNTYPED,
            value => value,
        };
        let mut used = vec![false; self.values.len()];
        for &code in &self.codes {
            used[code as usize] = true;
        }
        let mut types: Vec<_> = (0..used.len()).filter(|&code| used[code]).map(text).collect();
        sort(&mut types, PartialOrd::lt);
        types.dedup();
        if types.len() > MAX_TYPES {
            let (name, types) = (self.name.clone(), types.len());
            return Err(DataError::TooManyTypes { kind, name, types });
        }
        let place = |code| types.binary_search(&text(code)).unwrap_or(0) as u32;
        let places: Vec<_> = (0..used.len()).map(place).collect();
        Ok(Self {
            name: self.name.clone(),
            values: types.into_iter().map(String::from).collect(),
            codes: self.codes.iter().map(|&code| places[code as usize]).collect(),
        })
    }
}

/// The attribute with this name, or else with this name in another case, checked to fit.
pub(super) fn find<'a>(
    attributes: &'a [Attribute],
    name: &str,
    items: usize,
    kind: &'static str,
) -> Result<&'a Attribute, DataError> {
    let exact = attributes.iter().find(|it| it.name == name);
    let found = exact.or_else(|| attributes.iter().find(|it| it.name.eq_ignore_ascii_case(name)));
    let found = found.ok_or_else(|| {
        let known = attributes.iter().map(|it| it.name.clone()).collect();
        DataError::UnknownAttribute { kind, name: name.into(), known }
    })?;
    found.check(items, kind)?;
    Ok(found)
}
