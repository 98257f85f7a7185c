//! Which links of a network can stand for which links of a motif.

use std::sync::Arc;

use super::{Kind, Palette};

/// In an induced copy a link stands only for itself. Otherwise it stands for any part of itself.
#[derive(Debug, Clone, Default)]
pub(crate) struct Matching {
    /// The network's palette with the motif's links added; nothing for a plain motif.
    pub palette: Option<Arc<Palette>>,
    /// A type that one vertex alone has, and from which a search should therefore start.
    pub held: Option<u8>,
    /// By the motif's link and then the network's; nothing for induced copies.
    within: Option<Arc<[Vec<bool>]>>,
}

impl Matching {
    pub fn new(palette: Option<Arc<Palette>>, induced: bool) -> Self {
        let links = palette.as_ref().map_or(&[][..], |palette| &palette.links);
        let row = |part: &[_]| {
            links.iter().map(|whole| part.iter().all(|tie| whole.ties.contains(tie))).collect()
        };
        let within = (!induced).then(|| links.iter().map(|part| row(&part.ties)).collect());
        Self { palette, held: None, within }
    }

    pub fn is_induced(&self) -> bool {
        self.within.is_none()
    }

    #[inline]
    pub fn links(&self, wanted: u8, found: u8) -> bool {
        let within = |within: &Arc<[Vec<bool>]>| within[usize::from(wanted)][usize::from(found)];
        wanted == found || self.within.as_ref().is_some_and(within)
    }

    #[inline]
    pub fn kinds(&self, wanted: Kind, found: Kind) -> bool {
        wanted.vertex == found.vertex && self.links(wanted.link, found.link)
    }
}
