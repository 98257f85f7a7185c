//! Decides which labels of a network match which labels of a motif, in constant time.

use std::sync::Arc;

use super::{Label, LabelTable};

/// In an induced copy, a motif's dyad matches only the same dyad of the network. Otherwise it
/// matches any dyad that includes its edges.
#[derive(Debug, Clone, Default)]
pub(crate) struct LabelMatcher {
    /// The network's label table with the motif's dyads added, or `None` for a plain motif.
    pub label_table: Option<Arc<LabelTable>>,
    /// A type that only one vertex of the network has. A search should start at that vertex.
    pub pinned_type: Option<u8>,
    /// `within[a][b]` says whether dyad b includes the edges of dyad a. It is `None` for induced
    /// copies.
    within: Option<Arc<[Vec<bool>]>>,
}

impl LabelMatcher {
    pub fn new(label_table: Option<Arc<LabelTable>>, induced: bool) -> Self {
        let dyads = label_table.as_ref().map_or(&[][..], |label_table| &label_table.dyads);
        let row = |part: &[_]| {
            dyads.iter().map(|whole| part.iter().all(|edge| whole.edges.contains(edge))).collect()
        };
        let within = (!induced).then(|| dyads.iter().map(|part| row(&part.edges)).collect());
        Self { label_table, pinned_type: None, within }
    }

    pub fn is_induced(&self) -> bool {
        self.within.is_none()
    }

    /// Whether the network's dyad `found` can stand for the motif's dyad `wanted`.
    #[inline]
    pub fn matches_dyad(&self, wanted: u8, found: u8) -> bool {
        let within = |within: &Arc<[Vec<bool>]>| within[usize::from(wanted)][usize::from(found)];
        wanted == found || self.within.as_ref().is_some_and(within)
    }

    #[inline]
    pub fn matches_label(&self, wanted: Label, found: Label) -> bool {
        wanted.vertex_type == found.vertex_type && self.matches_dyad(wanted.dyad, found.dyad)
    }
}
