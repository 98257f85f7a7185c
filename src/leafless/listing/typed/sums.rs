//! Sums the sets of a typed listing by class and by decoration, with one hash look-up for each.

use std::sync::Arc;

use super::rows::{Row, Rows};
use crate::equations::typed::{
    ClassMapping, ListedSums, MAX_REMEMBERED, MAX_UNKNOWNS, TypedCatalogue, TypedDecoration,
    TypedWalks,
};
use crate::labels::LabelTable;
use crate::motif::MAX_TINY;
use crate::numbers::Ring;
use crate::tables::Numbering;

/// A slot's `before` has this bit if the slot adds the first tree. The other bits are then the
/// class.
const BARE: u32 = 1 << 31;

/// One decoration of a class. It is the decoration of the slot `before`, with one more tree at a
/// later vertex.
struct SumSlot {
    before: u32,
    vertex: u32,
    tree: u32,
}

pub(crate) struct TypedSums<R> {
    pub classes: TypedCatalogue,
    /// The number of sets in each class.
    sets: Vec<R>,
    /// Where there are rows, they take the largest sets and the decorations of the next largest.
    rows: Option<Rows<R>>,
    /// This numbers each pair of a class and a last vertex's signature. The next two lists have its
    /// class and its sets.
    lasts: Numbering,
    last_classes: Vec<u32>,
    last_sets: Vec<R>,
    slot_numbers: Numbering,
    slots: Vec<SumSlot>,
    slot_sums: Vec<R>,
}

impl<R: Ring> TypedSums<R> {
    pub fn new(label_table: Arc<LabelTable>, k: usize) -> Self {
        Self {
            rows: Rows::new(&label_table, k),
            classes: TypedCatalogue::new(label_table),
            sets: Vec::new(),
            lasts: Numbering::default(),
            last_classes: Vec::new(),
            last_sets: Vec::new(),
            slot_numbers: Numbering::default(),
            slots: Vec::new(),
            slot_sums: Vec::new(),
        }
    }

    pub fn is_full(&self) -> bool {
        self.classes.is_full() || self.slots.len() > MAX_UNKNOWNS
    }

    #[inline(never)]
    pub fn add(&mut self, class: u32, sets: R) {
        while self.sets.len() <= class as usize {
            self.sets.push(R::ZERO);
        }
        self.sets[class as usize].add(sets);
    }

    /// Adds sets that consist of a class and one more vertex, given that vertex's signature and the
    /// number of sets.
    #[inline(always)]
    pub fn add_lasts(&mut self, class: u32, lasts: impl Iterator<Item = (u64, R)>) {
        if let Some(rows) = &mut self.rows {
            let row = rows.of(class);
            for (signature, sets) in lasts {
                row.add_last(signature, sets);
            }
        } else {
            self.add_keyed_lasts(class, lasts);
        }
    }

    #[inline(never)]
    fn add_keyed_lasts(&mut self, class: u32, lasts: impl Iterator<Item = (u64, R)>) {
        for (signature, sets) in lasts {
            match self.last_sets.get_mut(self.lasts.number_inline(class, signature) as usize) {
                Some(sum) => sum.add(sets),
                None => self.add_new_last(class, signature, sets),
            }
        }
    }

    #[inline(never)]
    fn add_new_last(&mut self, class: u32, signature: u64, sets: R) {
        self.last_classes.push(self.classes.with_vertex(class, signature).class);
        self.last_sets.push(sets);
        if self.lasts.len() == MAX_REMEMBERED {
            self.flush_lasts();
        }
    }

    /// Moves the sums by signature into those by class, which frees their memory.
    #[inline(never)]
    fn flush_lasts(&mut self) {
        for last in 0..self.lasts.len() {
            self.add(self.last_classes[last], self.last_sets[last]);
        }
        self.lasts = Numbering::default();
        self.last_classes = Vec::new();
        self.last_sets = Vec::new();
    }

    /// Adds a set with every decoration of up to `room` edges, and returns the number of
    /// decorations. `vertices` are the set's vertices in the network, in the order that `mapping`
    /// refers to.
    #[inline]
    pub fn add_decorated(
        &mut self,
        walks: &TypedWalks<R>,
        mapping: ClassMapping,
        vertices: &[u32],
        room: usize,
        sets: R,
    ) -> u64 {
        let mut ordered = [0; MAX_TINY];
        for (to, &from) in ordered[..vertices.len()].iter_mut().zip(&mapping.order.0) {
            *to = vertices[usize::from(from)];
        }
        if room == 1
            && let Some(rows) = &mut self.rows
        {
            let row = rows.of(mapping.class);
            let mut decorations = 0;
            for (sums, &vertex) in row.decorated.iter_mut().zip(&ordered[..vertices.len()]) {
                for &(tree, ways) in walks.at(vertex, 1) {
                    sums[tree as usize].add(sets.times(ways));
                }
                decorations += 1;
            }
            return decorations;
        }
        self.decorate(walks, BARE | mapping.class, (&ordered[..vertices.len()], 0), room, sets)
    }

    /// Adds each decoration that extends the slot `before` with trees at the vertices from `first`
    /// on. Returns their number.
    #[inline(never)]
    fn decorate(
        &mut self,
        walks: &TypedWalks<R>,
        before: u32,
        (vertices, first): (&[u32], usize),
        room: usize,
        sets: R,
    ) -> u64 {
        let mut decorations = 0;
        for vertex in first..vertices.len() {
            for edges in 1..room + 1 {
                for &(tree, ways) in walks.at(vertices[vertex], edges) {
                    let slot = self
                        .slot_numbers
                        .number_inline(before, u64::from(tree) << 3 | vertex as u64);
                    let sum = sets.times(ways);
                    match self.slot_sums.get_mut(slot as usize) {
                        Some(known) => known.add(sum),
                        None => self.add_slot(SumSlot { before, vertex: vertex as u32, tree }, sum),
                    }
                    decorations += 1;
                    if edges < room && self.slots.len() <= MAX_UNKNOWNS {
                        decorations +=
                            self.decorate(walks, slot, (vertices, vertex + 1), room - edges, sum);
                    }
                }
            }
        }
        decorations
    }

    #[inline(never)]
    fn add_slot(&mut self, slot: SumSlot, sum: R) {
        self.slots.push(slot);
        self.slot_sums.push(sum);
    }

    /// A slot's class and decoration.
    fn decoration(&self, slot: u32) -> (u32, TypedDecoration) {
        if slot & BARE != 0 {
            return (
                slot & !BARE,
                self.classes.matrices[(slot & !BARE) as usize].types.map(u32::from),
            );
        }
        let SumSlot { before, vertex, tree } = self.slots[slot as usize];
        let (class, mut decoration) = self.decoration(before);
        decoration[vertex as usize] = tree;
        (class, decoration)
    }

    /// Moves a row's sums into the general tables.
    #[inline(never)]
    fn flush_row(&mut self, row: &Row<R>) {
        for (signature, sets) in row.lasts() {
            let class = self.classes.with_vertex(row.class, signature).class;
            self.add(class, sets);
        }
        for (vertex, sums) in (0..).zip(&row.decorated) {
            for (tree, &sum) in (0..).zip(sums).filter(|&(_, &sum)| sum != R::ZERO) {
                self.add_slot(SumSlot { before: BARE | row.class, vertex, tree }, sum);
            }
        }
    }

    pub fn into_listed(mut self) -> ListedSums {
        self.rows.take().iter().flat_map(|rows| &rows.all).for_each(|row| self.flush_row(row));
        self.flush_lasts();
        let mut decorated = Vec::with_capacity(self.slots.len());
        for (slot, &sum) in (0..).zip(&self.slot_sums).filter(|&(_, &sum)| sum != R::ZERO) {
            let (class, decoration) = self.decoration(slot);
            decorated.push((class, decoration, sum.to_count()));
        }
        let TypedCatalogue { matrices, symmetries, .. } = self.classes;
        ListedSums {
            matrices,
            symmetries,
            sets: self.sets.iter().map(|sets| sets.to_count()).collect(),
            decorated,
        }
    }
}
