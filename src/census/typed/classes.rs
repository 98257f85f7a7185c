//! The classes of typed graphs of up to 8 vertices, numbered as they are met.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::kinds::{APART, Palette};
use crate::motif::{Form, Relabelling, TINY};

pub(crate) type Small = Form<TINY>;

/// The most motifs in the answer of a census.
pub(crate) const MAX_CLASSES: usize = 500_000;
/// The memory of grown graphs is cleared at this size.
const MAX_REMEMBERED: usize = 1_800_000;
const RECENT_BITS: u32 = 12;
/// In a signature, byte i is the link from vertex i to a new vertex, and this byte is its type.
pub(in crate::census) const TYPE_BYTE: usize = TINY - 1;

/// A graph's class, and where its vertices stand in the class's canonical form.
#[derive(Clone, Copy)]
pub(in crate::census) struct Placed {
    pub class: u32,
    pub places: Relabelling,
}

impl Placed {
    /// The graph with no vertex.
    pub const EMPTY: Self = Self { class: 0, places: Relabelling::IDENTITY };
}

pub(in crate::census) struct Classes {
    pub palette: Arc<Palette>,
    pub forms: Vec<Small>,
    pub symmetries: Vec<u32>,
    numbers: FxHashMap<Small, u32>,
    grown: FxHashMap<(u32, u64), Placed>,
    /// The latest of those at each of a few places, which one multiplication finds.
    recent: Vec<((u32, u64), Placed)>,
}

impl Classes {
    pub fn new(palette: Arc<Palette>) -> Self {
        let (numbers, grown) = Default::default();
        let recent = vec![((u32::MAX, 0), Placed::EMPTY); 1 << RECENT_BITS];
        Self { palette, forms: vec![Small::EMPTY], symmetries: vec![1], numbers, grown, recent }
    }

    /// Whether there are far more classes, of all sizes, than an answer may have.
    pub fn is_full(&self) -> bool {
        self.forms.len() > MAX_CLASSES + MAX_CLASSES / 2
    }

    /// The number of a form that is canonical already.
    pub fn number(&mut self, form: &Small, symmetries: u32) -> u32 {
        *self.numbers.entry(*form).or_insert_with(|| {
            self.forms.push(*form);
            self.symmetries.push(symmetries);
            self.forms.len() as u32 - 1
        })
    }

    pub fn identify(&mut self, form: &Small) -> Placed {
        let canonical = form.canonical(&self.palette);
        let class = self.number(&canonical.form, canonical.symmetries);
        Placed { class, places: Relabelling(canonical.order).inverse() }
    }

    /// A class's form with one more vertex, whose signature is given.
    #[inline(always)]
    pub fn grown(&mut self, class: u32, signature: u64) -> Placed {
        let mixed = (signature ^ u64::from(class).wrapping_mul(0x9e37_79b9_7f4a_7c15))
            .wrapping_mul(0xd6e8_feb8_6659_fd93);
        let place = (mixed >> (64 - RECENT_BITS)) as usize;
        if self.recent[place].0 != (class, signature) {
            self.recent[place] = ((class, signature), self.grow(class, signature));
        }
        self.recent[place].1
    }

    #[inline(never)]
    fn grow(&mut self, class: u32, signature: u64) -> Placed {
        if let Some(&known) = self.grown.get(&(class, signature)) {
            return known;
        }
        let (mut form, bytes) = (self.forms[class as usize], signature.to_le_bytes());
        let last = form.len;
        (form.len, form.types[last]) = (last + 1, bytes[TYPE_BYTE]);
        for from in (0..last).filter(|&from| bytes[from] != APART) {
            form.join(from, last, bytes[from], &self.palette);
        }
        if self.grown.len() == MAX_REMEMBERED {
            self.grown.clear();
        }
        let placed = self.identify(&form);
        self.grown.insert((class, signature), placed);
        placed
    }
}
