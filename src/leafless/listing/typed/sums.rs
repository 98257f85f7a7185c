//! Sums the sets of a typed listing by class and decoration.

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

/// In place of a slot, this marks the class whose bare graph a slot adds its first tree to.
const BARE: u32 = 1 << 31;

/// One decoration of a class: that of the slot `before`, and a tree at a later vertex.
struct Slot {
    before: u32,
    vertex: u32,
    tree: u32,
}

pub(crate) struct TypedSums<R> {
    pub classes: TypedCatalogue,
    sets: Vec<R>,
    /// If there are any, they take the largest sets and the decorations of the next.
    rows: Option<Rows<R>>,
    /// Numbers the largest sets by a class and the signature of a last vertex.
    lasts: Numbering,
    last_classes: Vec<u32>,
    last_sets: Vec<R>,
    slot_numbers: Numbering,
    slots: Vec<Slot>,
    slot_sums: Vec<R>,
}

impl<R: Ring> TypedSums<R> {
    pub fn new(label_table: Arc<LabelTable>, k: usize) -> Self {
        let (sets, lasts, last_classes, last_sets, slot_numbers, slots, slot_sums) =
            Default::default();
        let (rows, classes) = (Rows::new(&label_table, k), TypedCatalogue::new(label_table));
        Self { classes, sets, rows, lasts, last_classes, last_sets, slot_numbers, slots, slot_sums }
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

    /// Adds sets that are a class and one more vertex, by its signature.
    #[inline(always)]
    pub fn add_lasts(&mut self, class: u32, lasts: impl Iterator<Item = (u64, R)>) {
        if let Some(rows) = &mut self.rows {
            let row = rows.of(class);
            lasts.for_each(|(signature, sets)| row.add_last(signature, sets));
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
            self.settle_lasts();
        }
    }

    #[inline(never)]
    fn settle_lasts(&mut self) {
        (0..self.lasts.len())
            .for_each(|last| self.add(self.last_classes[last], self.last_sets[last]));
        (self.lasts, self.last_classes, self.last_sets) = Default::default();
    }

    /// Adds sets with all trees of up to `room` edges together, and gives the number of decorations.
    /// `vertices` are those of the network, in the order in which the set was `mapping`.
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
        if let Some(rows) = self.rows.as_mut().filter(|_| room == 1) {
            let (row, mut decorations) = (rows.of(mapping.class), 0);
            for (sums, &vertex) in row.decorated.iter_mut().zip(&ordered[..vertices.len()]) {
                walks
                    .at(vertex, 1)
                    .iter()
                    .for_each(|&(tree, ways)| sums[tree as usize].add(sets.times(ways)));
                decorations += 1;
            }
            return decorations;
        }
        self.decorate(walks, BARE | mapping.class, (&ordered[..vertices.len()], 0), room, sets)
    }

    /// Hangs trees at the vertices from `first` on.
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
                        None => self.add_slot(Slot { before, vertex: vertex as u32, tree }, sum),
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
    fn add_slot(&mut self, slot: Slot, sum: R) {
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
        let Slot { before, vertex, tree } = self.slots[slot as usize];
        let (class, mut decoration) = self.decoration(before);
        decoration[vertex as usize] = tree;
        (class, decoration)
    }

    #[inline(never)]
    fn settle_row(&mut self, row: &Row<R>) {
        for (signature, sets) in row.lasts() {
            let class = self.classes.with_vertex(row.class, signature).class;
            self.add(class, sets);
        }
        for (vertex, sums) in (0..).zip(&row.decorated) {
            for (tree, &sum) in (0..).zip(sums).filter(|&(_, &sum)| sum != R::ZERO) {
                self.add_slot(Slot { before: BARE | row.class, vertex, tree }, sum);
            }
        }
    }

    pub fn into_listed(mut self) -> ListedSums {
        self.rows.take().iter().flat_map(|rows| &rows.all).for_each(|row| self.settle_row(row));
        self.settle_lasts();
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
