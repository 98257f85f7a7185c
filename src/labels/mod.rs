//! Directions and types: one model for directed, signed, coloured and two-mode networks.
//!
//! Each vertex has a *type*. Each joined pair has a *dyad*: the set of its edges, with their
//! directions and types, as seen from one end. A neighbour's *label* is the dyad to it together
//! with its type. A [`LabelTable`] numbers the dyads and the types, so that all other code works on
//! bytes.
//!
//! The [`NetworkLabels`] are kept beside the plain graph, whose cores and trees do not depend on
//! them. `docs/types.md` describes the model.

mod arc_edges;
mod edge;
mod label_table;
mod matcher;
mod network_labels;
mod ranked;
mod relation_rows;
pub(crate) mod text;
mod twins;

pub(crate) use edge::{Aspects, Direction, DyadEdge, Name};
pub(crate) use label_table::{Dyad, LabelTable, MAX_DYADS, NULL_DYAD, TooManyDyads};
pub(crate) use matcher::LabelMatcher;
pub(crate) use network_labels::{Label, NetworkLabels};
pub(crate) use ranked::RankedGraph;
pub(crate) use relation_rows::{Relation, RelationRows};
pub(crate) use twins::{TwinClass, TwinIndex, twin_classes};
