//! Counts the last two vertices of the leafless sets by their masks, without placing them.
//!
//! Both must be joined to the base, or one would be a leaf. If they are not joined to each other,
//! each must be joined to the base twice. The number of such pairs is a product of two entries of a
//! histogram of masks, minus the edges among them. So only edges are looked at one by one.
//!
//! Some sets that are counted here do have a leaf, such as those with a vertex of mask 0. They end
//! up in an unknown that its equation overwrites, so the inner loops need no test for them.

use super::class_cache::MaskTable;
use super::edge_rows::EdgeRows;
use super::effort;
use super::growing_set::{Edges, GrowingSet, MASKS, SIZE_SHIFT};
use super::mask_counts::{MaskCounts, SUPERSETS, masks_in};
use crate::equations::plain::Equations;
use crate::equations::rooted::{EDGE, LONE_VERTEX};
use crate::leafless::node_walks::NodeWalks;
use crate::motif::{Catalogue, MAX_TINY};
use crate::numbers::Ring;

/// The place in a row of `singles` that holds the number of sets itself.
const NUMBER: usize = MAX_TINY - 1;

/// The ways to complete the bases of one class, summed over those bases, by the masks of the
/// further vertices.
pub(super) struct Completions<R> {
    /// The pairs of close vertices, whether or not they are joined to each other.
    pairs: Vec<[R; MASKS]>,
    /// The pairs of vertices that are joined to each other.
    edges: Vec<[R; MASKS]>,
    /// The single further vertices, by region and mask. A row has the degree of each member summed
    /// over the sets, then that of the further vertex, and at [`NUMBER`] the number of sets.
    singles: Vec<[[R; MAX_TINY]; MASKS]>,
}

/// A set with two vertices less than the census's size.
pub(super) struct Base<'a, R> {
    pub table: &'a MaskTable,
    pub histogram: &'a MaskCounts,
    pub regions: &'a [NodeWalks<R>],
    /// How many sets of vertices this set of nodes stands for.
    pub weight: R,
}

impl<R: Ring> Base<'_, R> {
    /// What one set adds to a row of `singles`, apart from the further vertex's degree.
    fn factors(&self, growing: &GrowingSet, region: &NodeWalks<R>) -> [R; MAX_TINY] {
        let mut factors = [R::ZERO; MAX_TINY];
        factors[NUMBER] = R::ONE;
        for (member, &node) in growing.members[..growing.stage().size].iter().enumerate() {
            factors[self.table.permutation.of(member) % MAX_TINY] =
                region.degrees[node as usize].into();
        }
        factors
    }
}

/// Adds `number` sets to a row of `singles`. The further vertices have the place `own`, and
/// `degrees` is the sum of their degrees.
#[inline]
fn add_single<R: Ring>(
    row: &mut [R; MAX_TINY],
    factors: &[R; MAX_TINY],
    number: R,
    own: usize,
    degrees: R,
) {
    for place in 0..MAX_TINY {
        row[place].add(number.times(factors[place]));
    }
    row[own].add(degrees);
}

/// Adds the edges from one node to these `neighbours`, by the neighbours' masks.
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
        // Beside a hub most neighbours have the mask 0. Adding them all to one entry would stall
        // the processor.
        if mask != 0 {
            row[mask].add(weight.times(u64::from(marks >> SIZE_SHIFT).into()));
        }
    }
}

impl<R: Ring> Completions<R> {
    pub fn new(size: usize, regions: usize) -> Self {
        let rows = vec![[R::ZERO; MASKS]; 1 << size];
        Self {
            pairs: rows.clone(),
            edges: rows,
            singles: vec![[[R::ZERO; MAX_TINY]; MASKS]; regions],
        }
    }

    /// Adds all completions of the current base.
    #[inline]
    pub fn add(&mut self, growing: &mut GrowingSet, base: &Base<R>, rows: Option<&mut EdgeRows>) {
        let short = base.table.mask(growing.stage().short());
        growing.effort += effort::BASE + effort::BASE_PER_CLOSE_NODE * growing.close().len() as u64;
        growing.effort += self.add_pairs(base, short) + self.add_singles(growing, base, short);
        match rows {
            Some(rows) if rows.are_quicker(growing) => {
                rows.count(growing, base.table, short);
                for &(first, second, edges) in &rows.found {
                    self.edges[first][second].add(base.weight.times(edges.into()));
                }
            }
            _ => self.add_edges(growing, base),
        }
    }

    /// Adds the pairs of close vertices that together give every short member a neighbour. `short`
    /// is the mask of those members. Returns the effort.
    #[inline]
    fn add_pairs(&mut self, base: &Base<R>, short: usize) -> u64 {
        let MaskCounts { counts, present, .. } = base.histogram;
        let mut spent = 0;
        for first in masks_in(*present) {
            let count = counts[first];
            let row = &mut self.pairs[first];
            let partners = present & SUPERSETS[short & !first] & ((1 << first) - 1);
            let weight = base.weight.times(count.into());
            for second in masks_in(partners) {
                row[second].add(weight.times(counts[second].into()));
            }
            row[first].add(base.weight.times((count * (count - 1) / 2).into()));
            spent += effort::MASK + u64::from(partners.count_ones());
        }
        spent
    }

    /// Adds the close vertices that are joined to every short member. Returns the effort.
    #[inline]
    fn add_singles(&mut self, growing: &GrowingSet, base: &Base<R>, short: usize) -> u64 {
        let covering = base.histogram.present & SUPERSETS[short];
        if covering == 0 {
            return 0;
        }
        let weighted = |value: u64| base.weight.times(value.into());
        for ((singles, region), degrees) in
            self.singles.iter_mut().zip(base.regions).zip(&base.histogram.degrees)
        {
            let factors = base.factors(growing, region);
            for mask in masks_in(covering) {
                let number = weighted(base.histogram.counts[mask]);
                add_single(
                    &mut singles[mask],
                    &factors,
                    number,
                    growing.stage().size,
                    weighted(degrees[mask]),
                );
            }
        }
        effort::DEGREES + effort::MASK * u64::from(covering.count_ones())
    }

    #[inline]
    fn add_edges(&mut self, growing: &mut GrowingSet, base: &Base<R>) {
        growing.edges_outside(|Edges { own, ends, marks, joined_twins, .. }| {
            let first = base.table.mask(own);
            let size = u64::from(own >> SIZE_SHIFT);
            let row = &mut self.edges[first];
            add_neighbours(row, base.table, marks, ends, base.weight.times(size.into()));
            if joined_twins {
                row[first].add(base.weight.times((size * (size - 1) / 2).into()));
            }
        });
    }

    /// Adds the completions that use further twins of the node that joined last. The two weights
    /// are those of the base with one and with two more of them.
    pub fn add_twins(
        &mut self,
        growing: &mut GrowingSet,
        base: &Base<R>,
        [one_more, two_more]: [R; 2],
    ) {
        let node = growing.stage().node;
        let size = growing.stage().size;
        let twin = base.table.mask(growing.next_twin_marks());
        for (singles, region) in self.singles.iter_mut().zip(base.regions) {
            let degrees = one_more.times(region.degrees[node as usize].into());
            add_single(&mut singles[twin], &base.factors(growing, region), one_more, size, degrees);
        }
        for other in masks_in(base.histogram.present) {
            self.pairs[twin][other].add(one_more.times(base.histogram.counts[other].into()));
        }
        let neighbours = &growing.quotient.graph.all_neighbours()[growing.live(node)];
        add_neighbours(&mut self.edges[twin], base.table, &growing.marks, neighbours, one_more);
        self.pairs[twin][twin].add(two_more);
        if growing.quotient.twins[node as usize].joined {
            self.edges[twin][twin].add(two_more);
        }
        growing.effort += effort::MORE_TWINS + neighbours.len() as u64;
    }

    /// Adds these completions of the bases of `class` to each region's sums, which are indexed by
    /// unknown.
    pub fn fold(&self, equations: &Equations, class: usize, regions: &mut [Vec<R>]) {
        let k = equations.k;
        // These are the catalogues of a base with one and with two further vertices.
        let with_one = Catalogue::of(k - 1);
        let with_two = Catalogue::of(k);
        let layer_with_one = equations.layer(k - 1);
        let layer_with_two = equations.layer(k);
        for (first, (pairs, edges)) in self.pairs.iter().zip(&self.edges).enumerate() {
            let grown = with_one.grown(class, first);
            let permutation = with_one.permutation(class, first);
            let masks = permutation.of_all_sets();
            for second in
                (0..self.pairs.len()).filter(|&m| pairs[m] != R::ZERO || edges[m] != R::ZERO)
            {
                let unknown =
                    |mask| usize::from(layer_with_two.unknowns(with_two.grown(grown, mask))[0]);
                let mask = usize::from(masks[second]);
                let apart = unknown(mask);
                let joined = unknown(mask | 1 << permutation.of(k - 2));
                for sums in regions.iter_mut() {
                    sums[apart].add(pairs[second].minus(edges[second]));
                    sums[joined].add(edges[second]);
                }
            }
            for (sums, singles) in regions.iter_mut().zip(&self.singles) {
                if singles[first] != [R::ZERO; MAX_TINY] {
                    sums[usize::from(layer_with_one.unknowns(grown)[0])]
                        .add(singles[first][NUMBER]);
                    for vertex in 0..k - 1 {
                        let mut decoration = [LONE_VERTEX; MAX_TINY];
                        decoration[permutation.of(vertex)] = EDGE;
                        sums[usize::from(layer_with_one.unknown(grown, decoration))]
                            .add(singles[first][vertex]);
                    }
                }
            }
        }
    }
}
