//! What a caller can choose to count.

use serde::{Deserialize, Serialize};

use super::NetworkData;

/// The edge type, offered by every network with weights, that tells positive from negative.
pub(super) const SIGN: &str = "sign";

/// What is to count, beside who is joined to whom. Whatever is left out stays as the data has it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Choices {
    /// Whether each edge runs from its first end to its second.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub directed: Option<bool>,
    /// The column or attribute with the edges' types; or `sign`, for `+` and `-` by the weight.
    /// The empty name stands for no types, here and in `vertex_type`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub edge_type: Option<String>,
    /// The attribute with the vertices' types; or `loop`, for the types `loop` and `plain`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub vertex_type: Option<String>,
    /// The column or attribute with the edges' weights; by default `weight`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weight: Option<String>,
    /// Only edges of at least this weight are kept.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub min_weight: Option<f64>,
    /// Whether to turn every arrow round.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reverse: Option<bool>,
    /// Whether the weights of a pair's edges, or of an arc's, are added up first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sum_weights: Option<bool>,
    /// Only edges that meet these conditions are kept, such as `score >= 500 and origin = lab`.
    #[serde(rename = "where", default, skip_serializing_if = "Option::is_none")]
    pub r#where: Option<String>,
    /// The column of numbers whose signs, `+` and `-`, are the edges' types.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sign_of: Option<String>,
    /// Whether a pair's rows, or an arc's, are first made one, with their number in the column `rows`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub count_rows: Option<bool>,
}

impl Choices {
    /// The edge type `sign` is short for the signs of the weight, unless a column has that name.
    pub(super) fn signs_by_weight(&self, data: &NetworkData) -> bool {
        self.sign_of.is_none()
            && self.edge_type.as_deref() == Some(SIGN)
            && data.edge_attribute(SIGN).is_err()
    }

    /// Whether these choices make any use of the data's weights.
    pub fn weighs(&self, data: &NetworkData) -> bool {
        self.weight.is_some()
            || self.min_weight.is_some()
            || self.sum_weights == Some(true)
            || self.signs_by_weight(data)
    }
}
