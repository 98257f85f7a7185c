//! The last two vertices of a leafless set, counted by how they are joined to the others.
//!
//! Both are joined to the set, or one would be a leaf. Two that are not joined to each other must
//! each be joined to it twice, and the number of such pairs is a product of two entries of a
//! histogram, less the edges among them. So only edges are looked at one by one.
//!
//! Whatever is tallied here but has a leaf all the same, such as a vertex of mask 0, ends in an
//! unknown that its equation overwrites. That keeps tests out of the inner loops.

use super::growth::{BARRED, Growth, MASKS, PASSED, SIZE_SHIFT};
use super::identities::MaskTable;
use super::tally::View;
use crate::census::equations::Equations;
use crate::census::rooted::{EDGE, POINT};
use crate::motif::{Level, TINY};
use crate::numbers::Ring;

/// For each mask, the set of the masks that hold it.
static SUPERSETS: [u64; MASKS] = {
    let mut supersets = [0; MASKS];
    let mut pair = 0;
    while pair < MASKS * MASKS {
        let (mask, superset) = (pair / MASKS, pair % MASKS);
        supersets[mask] |= ((mask & superset == mask) as u64) << superset;
        pair += 1;
    }
    supersets
};

#[inline]
fn masks_in(mut present: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let mask = (present != 0).then(|| present.trailing_zeros() as usize % MASKS);
        present &= present.wrapping_sub(1);
        mask
    })
}

/// How many of the vertices close to a set have each mask, and their degrees in each view.
pub(super) struct Histogram {
    counts: [u64; MASKS],
    degrees: [[u64; MASKS]; 2],
    present: u64,
}

impl Histogram {
    pub const EMPTY: Self = Self { counts: [0; MASKS], degrees: [[0; MASKS]; 2], present: 0 };

    #[inline]
    pub fn fill<R>(&mut self, growth: &Growth, table: &MaskTable, views: &[View<R>]) {
        for mask in masks_in(self.present) {
            (self.counts[mask], self.degrees[0][mask], self.degrees[1][mask]) = (0, 0, 0);
        }
        let mut present = 0u64;
        for &class in growth.close() {
            let marks = growth.marks[class as usize];
            let (mask, size) = (table.mask(marks), u64::from(marks >> SIZE_SHIFT));
            present |= 1 << mask;
            self.counts[mask] += size;
            for (degrees, view) in self.degrees.iter_mut().zip(views) {
                degrees[mask] += size * view.degrees[class as usize];
            }
        }
        self.present = present & !1;
    }
}

/// The place in a row of `singles` that holds the plain number.
const NUMBER: usize = TINY - 1;

/// The tallies of one class of sets, by the masks of the further vertices.
pub(super) struct Completions<R> {
    /// Pairs of vertices that are each joined to the set twice, joined to each other or not.
    pairs: Vec<[R; MASKS]>,
    /// Pairs of vertices that are joined to each other.
    edges: Vec<[R; MASKS]>,
    /// Single vertices, by view: their number times each member's degree, then their own degrees.
    singles: Vec<[[R; TINY]; MASKS]>,
}

/// A set two short of the census's size.
pub(super) struct Base<'a, R> {
    pub table: &'a MaskTable,
    pub histogram: &'a Histogram,
    pub views: &'a [View<R>],
    /// How many sets of vertices this set of classes stands for.
    pub weight: R,
}

impl<R: Ring> Base<'_, R> {
    fn factors(&self, growth: &Growth, view: &View<R>) -> [R; TINY] {
        let mut factors = [R::ZERO; TINY];
        factors[NUMBER] = R::ONE;
        for (member, &class) in growth.members[..growth.stage().size].iter().enumerate() {
            factors[self.table.relabelling.of(member) % TINY] = view.degrees[class as usize].into();
        }
        factors
    }
}

#[inline]
fn add_single<R: Ring>(
    row: &mut [R; TINY],
    factors: &[R; TINY],
    number: R,
    own: usize,
    degrees: R,
) {
    (0..TINY).for_each(|place| row[place].add(number.times(factors[place])));
    row[own].add(degrees);
}

#[inline]
fn add_neighbours<R: Ring>(
    row: &mut [R; MASKS],
    table: &MaskTable,
    marks: &[u32],
    neighbours: &[u32],
    weight: R,
) {
    for &to in neighbours {
        let marks = marks[to as usize];
        let mask = table.mask(marks);
        // Beside a hub most ends are not near the set, and adding them all to one place stalls.
        if mask != 0 {
            row[mask].add(weight.times(u64::from(marks >> SIZE_SHIFT).into()));
        }
    }
}

impl<R: Ring> Completions<R> {
    pub fn new(size: usize, views: usize) -> Self {
        let rows = vec![[R::ZERO; MASKS]; 1 << size];
        Self { pairs: rows.clone(), edges: rows, singles: vec![[[R::ZERO; TINY]; MASKS]; views] }
    }

    #[inline]
    pub fn add(&mut self, growth: &mut Growth, base: &Base<R>) {
        let short = base.table.mask(growth.stage().short());
        growth.effort += 24 + 3 * growth.close().len() as u64;
        growth.effort += self.add_pairs(base, short) + self.add_singles(growth, base, short);
        growth.effort += self.add_edges(growth, base);
    }

    #[inline]
    fn add_pairs(&mut self, base: &Base<R>, short: usize) -> u64 {
        let Histogram { counts, present, .. } = base.histogram;
        let mut effort = 0;
        for first in masks_in(*present) {
            let (count, row) = (counts[first], &mut self.pairs[first]);
            let partners = present & SUPERSETS[short & !first] & ((1 << first) - 1);
            let weight = base.weight.times(count.into());
            masks_in(partners)
                .for_each(|second| row[second].add(weight.times(counts[second].into())));
            row[first].add(base.weight.times((count * (count - 1) / 2).into()));
            effort += 6 + u64::from(partners.count_ones());
        }
        effort
    }

    #[inline]
    fn add_singles(&mut self, growth: &Growth, base: &Base<R>, short: usize) -> u64 {
        let covering = base.histogram.present & SUPERSETS[short];
        if covering == 0 {
            return 0;
        }
        let weighted = |value: u64| base.weight.times(value.into());
        for ((singles, view), degrees) in
            self.singles.iter_mut().zip(base.views).zip(&base.histogram.degrees)
        {
            let factors = base.factors(growth, view);
            for mask in masks_in(covering) {
                let number = weighted(base.histogram.counts[mask]);
                add_single(
                    &mut singles[mask],
                    &factors,
                    number,
                    growth.stage().size,
                    weighted(degrees[mask]),
                );
            }
        }
        10 + 6 * u64::from(covering.count_ones())
    }

    /// Each edge is met once: from a neighbour of the neediest member, or else from its later end.
    #[inline]
    fn add_edges(&mut self, growth: &mut Growth, base: &Base<R>) -> u64 {
        let mut marks = std::mem::take(&mut growth.marks);
        let quotient = &*growth.quotient;
        let arcs = quotient.graph.all_neighbours();
        let needy = growth.neediest().map(|member| &arcs[growth.live(growth.members[member])]);
        let passed = if needy.is_some() { PASSED } else { 0 };
        let mut effort = 0;
        for &class in needy.unwrap_or(growth.near()) {
            let own = marks[class as usize];
            if own & BARRED != 0 {
                continue;
            }
            marks[class as usize] = own | passed;
            let (first, size) = (base.table.mask(own), u64::from(own >> SIZE_SHIFT));
            let mut ends = growth.live(class);
            if needy.is_none() {
                ends.end =
                    quotient.graph.span(class).start + quotient.earlier[class as usize] as usize;
            }
            effort += 8 + ends.len() as u64;
            let row = &mut self.edges[first];
            add_neighbours(row, base.table, &marks, &arcs[ends], base.weight.times(size.into()));
            if size > 1 && quotient.twins[class as usize].joined {
                row[first].add(base.weight.times((size * (size - 1) / 2).into()));
            }
        }
        needy.unwrap_or_default().iter().for_each(|&class| marks[class as usize] &= !PASSED);
        growth.marks = marks;
        effort
    }

    /// The completions that take more twins of the last class to join. The weights are those of
    /// the set with one and with two more of them.
    pub fn add_twins(&mut self, growth: &mut Growth, base: &Base<R>, [one_more, two_more]: [R; 2]) {
        let (class, size) = (growth.stage().class, growth.stage().size);
        let twin = base.table.mask(growth.next_twin_marks());
        for (singles, view) in self.singles.iter_mut().zip(base.views) {
            let degrees = one_more.times(view.degrees[class as usize].into());
            add_single(&mut singles[twin], &base.factors(growth, view), one_more, size, degrees);
        }
        for other in masks_in(base.histogram.present) {
            self.pairs[twin][other].add(one_more.times(base.histogram.counts[other].into()));
        }
        let neighbours = &growth.quotient.graph.all_neighbours()[growth.live(class)];
        add_neighbours(&mut self.edges[twin], base.table, &growth.marks, neighbours, one_more);
        self.pairs[twin][twin].add(two_more);
        if growth.quotient.twins[class as usize].joined {
            self.edges[twin][twin].add(two_more);
        }
        growth.effort += 30 + neighbours.len() as u64;
    }

    /// Moves the tallies of the sets of `class` to the unknowns that they belong to.
    pub fn fold(&self, equations: &Equations, class: usize, views: &mut [View<R>]) {
        let k = equations.k;
        let (middle, top) = (Level::of(k - 1), Level::of(k));
        let (middle_layer, top_layer) = (equations.layer(k - 1), equations.layer(k));
        for (first, (pairs, edges)) in self.pairs.iter().zip(&self.edges).enumerate() {
            let (grown, relabelling) =
                (middle.grown(class, first), middle.relabelling(class, first));
            let masks = relabelling.of_all_sets();
            for second in
                (0..self.pairs.len()).filter(|&m| pairs[m] != R::ZERO || edges[m] != R::ZERO)
            {
                let unknown = |mask| usize::from(top_layer.unknowns(top.grown(grown, mask))[0]);
                let mask = usize::from(masks[second]);
                let (apart, joined) = (unknown(mask), unknown(mask | 1 << relabelling.of(k - 2)));
                for view in views.iter_mut() {
                    view.sums[apart].add(pairs[second].minus(edges[second]));
                    view.sums[joined].add(edges[second]);
                }
            }
            for (view, singles) in views.iter_mut().zip(&self.singles) {
                if singles[first] != [R::ZERO; TINY] {
                    view.sums[usize::from(middle_layer.unknowns(grown)[0])]
                        .add(singles[first][NUMBER]);
                    for vertex in 0..k - 1 {
                        let mut decoration = [POINT; TINY];
                        decoration[relabelling.of(vertex)] = EDGE;
                        view.sums[usize::from(middle_layer.unknown(grown, decoration))]
                            .add(singles[first][vertex]);
                    }
                }
            }
        }
    }
}
