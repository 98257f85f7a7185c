//! The canonical numbering of a form.
//!
//! Colours are refined by the neighbours' colours and dyads. A cell of twins needs no choice. In
//! any other cell each vertex is tried as the next to be fixed, and the least matrix wins. Two
//! vertices whose first descents end in the same matrix are symmetric, so only one is followed.

use std::cmp::Ordering;
use std::ops::Range;

use super::DyadMatrix;
use crate::labels::LabelTable;
use crate::numbers::random::mix;

impl<const N: usize> DyadMatrix<N> {
    /// Equal for two forms exactly if they are isomorphic, whatever else their label tables hold.
    pub fn canonical(&self, label_table: &LabelTable) -> Self {
        self.on(&self.canonical_order(label_table).0[..self.len])
    }

    /// The old number of each vertex of the canonical form; and its symmetries, if that number fits.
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

/// A form in its canonical numbering.
#[derive(Clone, Copy)]
struct Canonical<const N: usize> {
    matrix: DyadMatrix<N>,
    /// The old number of each vertex.
    order: [u8; N],
    /// The order of its symmetry group, if that fits.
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
    fn fixing(mut self, place: usize) -> Self {
        let vertex = usize::from(self.order[place]);
        self.colours[vertex] = mix(!self.colours[vertex] ^ self.fixed as u64);
        self.order.swap(self.fixed, place);
        self.fixed += 1;
        self
    }
}

struct Canonicaliser<'a, const N: usize> {
    matrix: &'a DyadMatrix<N>,
    label_table: &'a LabelTable,
}

/// What refinement leaves.
enum Refined {
    /// Only cells of twins, which have so many symmetries.
    Settled(u32),
    /// The places in the order of the first cell that needs a choice.
    Open(Range<usize>),
}

impl<const N: usize> Canonicaliser<'_, N> {
    /// Gives each vertex a colour from its neighbours', and sorts the free ones by it. Says whether
    /// those all differ. No branch here depends on the graph, since it would be a coin toss.
    #[inline(never)]
    fn recolour(&self, Colouring { colours, order, fixed }: &mut Colouring<N>) -> bool {
        let (len, hashes) = (self.matrix.len.min(N), &*self.label_table.dyad_hashes);
        let mut sums = [0; N];
        for ((sum, dyads), &own) in sums.iter_mut().zip(&self.matrix.dyads[..len]).zip(&*colours) {
            let received = dyads[..len].iter().zip(&*colours);
            let received =
                received.map(|(&dyad, &colour)| hashes[usize::from(dyad)].wrapping_mul(colour));
            *sum = mix(received.fold(own, u64::wrapping_add));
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

    #[inline(never)]
    fn refine_ties(&self, colouring: &mut Colouring<N>) -> Refined {
        let mut cells_before = 0;
        loop {
            let colour = |vertex: &u8| colouring.colours[usize::from(*vertex) % N];
            let free = &colouring.order[colouring.fixed..self.matrix.len];
            let (mut cells, mut start, mut symmetries, mut open) = (0, colouring.fixed, 1u32, None);
            for cell in free.chunk_by(|a, b| colour(a) == colour(b)) {
                if cell[1..].iter().all(|&other| self.matrix.twins(cell[0].into(), other.into())) {
                    symmetries = (2..cell.len() as u32 + 1).fold(symmetries, u32::saturating_mul);
                } else {
                    open.get_or_insert(start..start + cell.len());
                }
                (cells, start) = (cells + 1, start + cell.len());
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

    fn settled(
        &self,
        Colouring { order, fixed, .. }: Colouring<N>,
        symmetries: u32,
    ) -> Canonical<N> {
        Canonical { matrix: self.matrix.on(&order[..self.matrix.len]), order, symmetries, fixed }
    }

    fn first(&self, mut colouring: Colouring<N>) -> Canonical<N> {
        loop {
            match self.refine(&mut colouring) {
                Refined::Settled(symmetries) => return self.settled(colouring, symmetries),
                Refined::Open(cell) => colouring = colouring.fixing(cell.start),
            }
        }
    }

    fn best(&self, mut colouring: Colouring<N>) -> Canonical<N> {
        match self.refine(&mut colouring) {
            Refined::Settled(symmetries) => self.settled(colouring, symmetries),
            Refined::Open(cell) => self.best_of(&colouring, cell),
        }
    }

    /// Tries each vertex of a cell as the next to be fixed.
    #[inline(never)]
    fn best_of(&self, colouring: &Colouring<N>, cell: Range<usize>) -> Canonical<N> {
        // Each vertex that was followed, by its first descent and its best one.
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
