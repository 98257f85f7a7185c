//! Finds the canonical numbering of a graph with labels, by individualisation and refinement as in
//! nauty (McKay, 1981).
//!
//! [Colour refinement](super::refinement) divides the vertices into *cells* of one colour. The
//! order within a cell of twins does not matter. In any other cell, each vertex is tried as the
//! next one to be fixed, and the least resulting matrix wins. If two such vertices lead to the same
//! matrix when every later choice takes the first vertex, they are symmetric, and only one is
//! explored.
//!
//! Most graphs need a round or two of N² steps, and the worst case is exponential. The canonical
//! text of every motif depends on the hashes used here, so they must never change.

use std::cmp::Ordering;
use std::ops::Range;

use super::{DyadMatrix, refinement};
use crate::labels::LabelTable;

impl<const N: usize> DyadMatrix<N> {
    /// The canonical form. Two graphs have the same one exactly if they are isomorphic.
    pub fn canonical(&self, label_table: &LabelTable) -> Self {
        self.on(&self.canonical_order(label_table).0[..self.len])
    }

    /// The old number of each vertex of the canonical form, and the number of symmetries. That
    /// number saturates at `u32::MAX`.
    #[inline(never)]
    pub fn canonical_order(&self, label_table: &LabelTable) -> ([u8; N], u32) {
        let mut colouring =
            Colouring { colours: [0; N], order: std::array::from_fn(|v| v as u8), fixed: 0 };
        for (colour, &vertex_type) in colouring.colours.iter_mut().zip(&self.types[..self.len]) {
            *colour = label_table.vertex_type(vertex_type).hash;
        }
        let canonicaliser = Canonicaliser { matrix: self, label_table };
        match canonicaliser.refine(&mut colouring) {
            Refined::Settled(symmetries) => (colouring.order, symmetries),
            Refined::Open(cell) => {
                let best = canonicaliser.best_of(&colouring, cell);
                (best.order, best.symmetries)
            }
        }
    }
}

/// A numbering that the search has reached, with the matrix that it gives.
#[derive(Clone, Copy)]
struct Canonical<const N: usize> {
    matrix: DyadMatrix<N>,
    /// The old number of each vertex.
    order: [u8; N],
    /// The number of choices that give this same matrix. At the end it is the order of the symmetry
    /// group.
    symmetries: u32,
    /// How many vertices were fixed. They come first.
    fixed: usize,
}

#[derive(Clone, Copy)]
struct Colouring<const N: usize> {
    colours: [u64; N],
    /// The fixed vertices, then the others by colour.
    order: [u8; N],
    fixed: usize,
}

impl<const N: usize> Colouring<N> {
    /// The colouring in which the vertex at this place of `order` is fixed next.
    fn fixing(mut self, place: usize) -> Self {
        let vertex = usize::from(self.order[place]);
        self.colours[vertex] = refinement::individualised(self.colours[vertex], self.fixed);
        self.order.swap(self.fixed, place);
        self.fixed += 1;
        self
    }
}

struct Canonicaliser<'a, const N: usize> {
    matrix: &'a DyadMatrix<N>,
    label_table: &'a LabelTable,
}

/// The outcome of refining a colouring.
enum Refined {
    /// Every cell consists of twins, and permuting them gives this many symmetries.
    Settled(u32),
    /// The first cell that needs a choice has these places in the order.
    Open(Range<usize>),
}

impl<const N: usize> Canonicaliser<'_, N> {
    /// Does one round of refinement, and sorts the vertices that are not fixed by their new
    /// colours. Returns whether those colours all differ.
    ///
    /// The sort counts the smaller colours and has no branches, since the processor could not
    /// predict them.
    #[inline(never)]
    fn recolour(&self, Colouring { colours, order, fixed }: &mut Colouring<N>) -> bool {
        let len = self.matrix.len.min(N);
        let hashes = &*self.label_table.dyad_hashes;
        let mut sums = [0; N];
        for ((sum, dyads), &own) in sums.iter_mut().zip(&self.matrix.dyads[..len]).zip(&*colours) {
            // A pair that is not joined has the hash 0, so it adds nothing.
            let dyad_hashes = dyads[..len].iter().map(|&dyad| hashes[usize::from(dyad)]);
            *sum = refinement::next_colour(own, dyad_hashes.zip(colours.iter().copied()));
        }
        *colours = sums;
        let (before, mut ties) = (*order, 0);
        for place in *fixed..len {
            let colour = colours[usize::from(before[place]) % N];
            let mut rank = *fixed;
            for other in *fixed..len {
                let theirs = colours[usize::from(before[other]) % N];
                let is_tied = (theirs == colour) & (other < place);
                rank += usize::from((theirs < colour) | is_tied);
                ties += u32::from(is_tied);
            }
            order[rank % N] = before[place];
        }
        ties == 0
    }

    #[inline]
    fn refine(&self, colouring: &mut Colouring<N>) -> Refined {
        if self.recolour(colouring) { Refined::Settled(1) } else { self.refine_ties(colouring) }
    }

    /// Goes on refining until every cell consists of twins, or the number of cells stops growing.
    #[inline(never)]
    fn refine_ties(&self, colouring: &mut Colouring<N>) -> Refined {
        let mut cells_before = 0;
        loop {
            let colour = |vertex: &u8| colouring.colours[usize::from(*vertex) % N];
            let free = &colouring.order[colouring.fixed..self.matrix.len];
            let mut cells = 0;
            let mut start = colouring.fixed;
            let mut symmetries = 1u32;
            let mut open = None;
            for cell in free.chunk_by(|a, b| colour(a) == colour(b)) {
                if cell[1..].iter().all(|&other| self.matrix.twins(cell[0].into(), other.into())) {
                    symmetries = (2..cell.len() as u32 + 1).fold(symmetries, u32::saturating_mul);
                } else {
                    open.get_or_insert(start..start + cell.len());
                }
                cells += 1;
                start += cell.len();
            }
            match open {
                None => return Refined::Settled(symmetries),
                Some(cell) if cells <= cells_before => return Refined::Open(cell),
                Some(_) => cells_before = cells,
            }
            if self.recolour(colouring) {
                return Refined::Settled(1);
            }
        }
    }

    /// The numbering of a colouring that needs no more choices.
    fn settled(
        &self,
        Colouring { order, fixed, .. }: Colouring<N>,
        symmetries: u32,
    ) -> Canonical<N> {
        Canonical { matrix: self.matrix.on(&order[..self.matrix.len]), order, symmetries, fixed }
    }

    /// The numbering that results from always fixing the first vertex of the open cell.
    fn first(&self, mut colouring: Colouring<N>) -> Canonical<N> {
        loop {
            match self.refine(&mut colouring) {
                Refined::Settled(symmetries) => return self.settled(colouring, symmetries),
                Refined::Open(cell) => colouring = colouring.fixing(cell.start),
            }
        }
    }

    /// The least numbering that any choices lead to.
    fn best(&self, mut colouring: Colouring<N>) -> Canonical<N> {
        match self.refine(&mut colouring) {
            Refined::Settled(symmetries) => self.settled(colouring, symmetries),
            Refined::Open(cell) => self.best_of(&colouring, cell),
        }
    }

    /// Tries each vertex of a cell as the next to be fixed, and returns the least numbering.
    #[inline(never)]
    fn best_of(&self, colouring: &Colouring<N>, cell: Range<usize>) -> Canonical<N> {
        // For each vertex that was explored, this has its first numbering and its least one.
        let mut followed: Vec<[Canonical<N>; 2]> = Vec::new();
        let mut best: Option<Canonical<N>> = None;
        for place in cell {
            let next = colouring.fixing(place);
            let first = self.first(next);
            let alike = followed
                .iter()
                .find(|[known, _]| known.fixed == first.fixed && known.matrix == first.matrix);
            let found = alike.map(|&[_, found]| found).unwrap_or_else(|| {
                let found = if first.fixed == next.fixed { first } else { self.best(next) };
                followed.push([first, found]);
                found
            });
            match best.as_mut().map(|best| (self.compare(&found, best), best)) {
                Some((Ordering::Equal, best)) => {
                    best.symmetries = best.symmetries.saturating_add(found.symmetries);
                }
                Some((Ordering::Greater, _)) => {}
                _ => best = Some(found),
            }
        }
        best.expect("an open cell has vertices")
    }

    /// Orders numberings by the hashes of their labels, so that the order is the same in every
    /// network.
    fn compare(&self, a: &Canonical<N>, b: &Canonical<N>) -> Ordering {
        let dyad = |number: u8| (self.label_table.dyad_hashes[usize::from(number)], number);
        let vertex_type = |number: u8| (self.label_table.vertex_type(number).hash, number);
        let by = |a: &[u8], b: &[u8], key: &dyn Fn(u8) -> (u64, u8)| {
            let difference = a.iter().zip(b).find(|(a, b)| a != b);
            difference.map_or(Ordering::Equal, |(&a, &b)| key(a).cmp(&key(b)))
        };
        (a.fixed.cmp(&b.fixed))
            .then_with(|| by(&a.matrix.types, &b.matrix.types, &vertex_type))
            .then_with(|| by(a.matrix.dyads.as_flattened(), b.matrix.dyads.as_flattened(), &dyad))
    }
}
