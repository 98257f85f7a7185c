//! Why data or choices make no network.

use super::words::{listed, quote};

/// The most types that the vertices may have, and the most that the edges may.
pub const MAX_TYPES: usize = 255;

/// Why data or choices make no network. Each `kind` is "vertex" or "edge"; places count from 0.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum DataError {
    #[error("edge {edge} ends at vertex {end}, but there are only {vertices} names")]
    UnknownEnd { edge: usize, end: u32, vertices: usize },
    #[error("two vertices are named “{0}”")]
    RepeatedName(String),
    #[error("there is no {kind} attribute or column {}; {}", quote(.name), those(.known))]
    UnknownAttribute { kind: &'static str, name: String, known: Vec<String> },
    #[error("the {kind} attribute {} has {codes} codes, where {items} are needed", quote(.name))]
    Length { kind: &'static str, name: String, codes: usize, items: usize },
    #[error("the code of {kind} {item} is past the {values} values of {}", quote(.name))]
    UnknownCode { kind: &'static str, name: String, item: usize, values: usize },
    #[error(
        "{} has {types} different values, more than the limit of {MAX_TYPES} {kind} types",
        quote(.name)
    )]
    TooManyTypes { kind: &'static str, name: String, types: usize },
    #[error(
        "pairs of vertices are joined in more than {0} different ways, counting each set of directions \
         and edge types from both ends; choose a column with fewer types"
    )]
    TooManyLinks(usize),
    #[error(
        "the {} of the edge from {} to {} is {}, which is not a number",
        quote(.name), quote(&.ends[0]), quote(&.ends[1]), quote(.value)
    )]
    Weight { name: String, ends: [String; 2], value: String },
    #[error("{} could each be the weight: choose one", listed(.0.iter().map(String::as_str)))]
    WhichWeight(Vec<String>),
    #[error("the least weight must be a number")]
    MinWeight,
    #[error(
        "{} holds times or ids, which are no weights: count each edge's rows instead, or name it as \
         the weight",
        quote(.0)
    )]
    TimeAsWeight(String),
    #[error("{0}")]
    Condition(String),
    #[error("the rows cannot be counted, as there is a column {} already", quote(.0))]
    RowsTaken(String),
    #[error("the edges' types can be the signs of a column or the values of {}, but not both", quote(.0))]
    SignsAndTypes(String),
}

impl DataError {
    /// Whether the fault lies with a choice, and not with the data.
    pub fn is_choice(&self) -> bool {
        matches!(
            self,
            Self::UnknownAttribute { .. }
                | Self::TooManyTypes { .. }
                | Self::TooManyLinks(_)
                | Self::Weight { .. }
                | Self::WhichWeight(_)
                | Self::MinWeight
                | Self::TimeAsWeight(_)
                | Self::Condition(_)
                | Self::RowsTaken(_)
                | Self::SignsAndTypes(_)
        )
    }
}

fn those(known: &[String]) -> String {
    match known.len() {
        0 => "the network has none".into(),
        _ => format!("the network has {}", listed(known.iter().map(String::as_str))),
    }
}
