//! Credits each leafless set to its vertices, by the role that each plays in it. The marked
//! equations start from these sums.
//!
//! A base is completed as in a census. Its members are credited once for each pair of masks, and
//! each close node once for each mask of a partner. So pairs that are not joined to each other are
//! never listed.

use std::sync::Arc;

use super::class_cache::{ClassCache, MaskTable};
use super::columns::{BARE, BaseColumns, FIRST, PairColumns, Places, SECOND};
use super::growing_set::{Edges, GrowingSet, MASKS, SIZE_SHIFT};
use super::mask_counts::{MaskCounts, SUPERSETS, masks_in};
use super::{Recorder, TwinQuotient, effort};
use crate::equations::marked::{Column, LeaflessRoles, MarkedEquations, RoleSumTable};
use crate::equations::walks::Walks;
use crate::leafless::node_walks::NodeWalks;
use crate::motif::{Catalogue, MAX_TINY};
use crate::numbers::Ring;

/// An edge between two near nodes. `masks` is its place in [`BaseColumns::pairs`].
#[derive(Clone, Copy, Default)]
struct NearEdge {
    ends: [u32; 2],
    masks: u32,
}

impl<R: Ring> RoleSumTable<R> {
    /// Moves a node's credit for some sets from the column in which the last two vertices are apart
    /// to the one in which they are joined.
    #[inline]
    fn join(&mut self, node: u32, pair: &PairColumns, place: usize, sets: R) {
        self.add(node, pair.joined[place], sets);
        self.add(node, pair.apart[place], R::ZERO.minus(sets));
    }
}

pub(crate) struct RoleRecorder<R> {
    equations: Arc<MarkedEquations>,
    class_cache: ClassCache,
    region: [NodeWalks<R>; 1],
    role_sums: RoleSumTable<R>,
    products: Vec<R>,
    /// Each vertex of the 2-core, with its node.
    nodes: Vec<[u32; 2]>,
    /// The columns of each class of base, once they are needed.
    columns: Vec<Option<BaseColumns>>,
    histogram: MaskCounts,
    /// Scratch space for the edges that complete the current base.
    hits: Vec<NearEdge>,
    /// The number of sets that those edges make, by their masks. All are zero between two bases.
    edges: Vec<R>,
}

impl<R: Ring> RoleRecorder<R> {
    /// `core` has the vertices that the quotient was made from, in the same order.
    pub fn new(
        equations: Arc<MarkedEquations>,
        core: &[u32],
        quotient: &TwinQuotient,
        walks: &Walks<R>,
    ) -> Self {
        let k = equations.k;
        Self {
            class_cache: ClassCache::new(k - 2),
            region: [NodeWalks::new(quotient.vertices(), walks, k)],
            role_sums: RoleSumTable::new(quotient.twins.len(), &equations),
            nodes: core
                .iter()
                .zip(&quotient.nodes)
                .map(|(&vertex, &node)| [vertex, node])
                .collect(),
            columns: Catalogue::of(k - 2).graphs.iter().map(|_| None).collect(),
            products: Vec::new(),
            histogram: MaskCounts::EMPTY,
            hits: vec![NearEdge::default(); quotient.graph.all_neighbours().len() + 1],
            edges: vec![R::ZERO; MASKS * MASKS],
            equations,
        }
    }
}

impl<R: Ring> Recorder for RoleRecorder<R> {
    type Number = R;
    type Record = LeaflessRoles;

    fn take(&mut self) -> LeaflessRoles {
        LeaflessRoles::new(std::mem::take(&mut self.nodes), self.role_sums.take())
    }

    fn add_set(&mut self, growing: &mut GrowingSet, weight: R) {
        let stage = *growing.stage();
        let (class, table) = self.class_cache.of(stage.size, stage.code);
        let nodes = growing.relabelled(table.permutation);
        let decorations = self.equations.decorations(stage.size);
        self.region[0].multiply_out(decorations, &nodes, weight, &mut self.products);
        let columns = self.equations.columns_of(stage.size, class);
        for (columns, &product) in columns.iter().zip(&self.products) {
            for (&node, &column) in nodes[..stage.size].iter().zip(columns) {
                self.role_sums.add(node, column, product);
            }
        }
        growing.effort += effort::DECORATION * (columns.len() * stage.size) as u64;
    }

    fn add_completions(
        &mut self,
        growing: &mut GrowingSet,
        weight: R,
        with_more_twins: Option<[R; 2]>,
    ) {
        let stage = *growing.stage();
        let (class, table) = self.class_cache.of(stage.size, stage.code);
        self.histogram.fill(growing, table, &self.region);
        let nodes = growing.relabelled(table.permutation);
        let mut base = RoleBase {
            role_sums: &mut self.role_sums,
            columns: self.columns[class]
                .get_or_insert_with(|| BaseColumns::new(&self.equations, class)),
            table,
            histogram: &self.histogram,
            degrees: &self.region[0].degrees,
            members: &nodes[..stage.size],
        };
        let spent = base.add_close(growing, weight);
        let hits = base.add_edges(growing, weight, &mut self.hits, &mut self.edges);
        growing.effort += effort::BASE + spent + effort::CREDITED_EDGE * hits as u64;
        if let Some(weights) = with_more_twins {
            base.add_twins(growing, weights);
        }
    }
}

/// The current base, with all that is needed to credit its completions.
struct RoleBase<'a, R> {
    role_sums: &'a mut RoleSumTable<R>,
    columns: &'a BaseColumns,
    table: &'a MaskTable,
    histogram: &'a MaskCounts,
    degrees: &'a [u64],
    /// The members' nodes, in the order of the class's vertices.
    members: &'a [u32],
}

/// The number of twins in a node, which is kept above its marks.
#[inline]
fn twins(marks: u32) -> u64 {
    u64::from(marks >> SIZE_SHIFT)
}

impl<R: Ring> RoleBase<'_, R> {
    /// Credits a node with some `sets` that have one further vertex, in each decoration. `own` is
    /// the sum of that vertex's degree over those sets.
    #[inline]
    fn credit_single(&mut self, node: u32, columns: &Places<Column>, sets: R, own: R) {
        self.role_sums.add(node, columns[BARE], sets);
        self.role_sums.add(node, columns[FIRST], own);
        for (&member, &column) in self.members.iter().zip(columns) {
            self.role_sums.add(node, column, sets.times(self.degrees[member as usize].into()));
        }
    }

    #[inline]
    fn credit_members_single(&mut self, mask: usize, sets: R, own: R) {
        for (&member, columns) in self.members.iter().zip(&self.columns.singles[mask]) {
            self.credit_single(member, columns, sets, own);
        }
    }

    #[inline]
    fn credit_members(&mut self, columns: &Places<Column>, sets: R) {
        for (&member, &column) in self.members.iter().zip(columns) {
            self.role_sums.add(member, column, sets);
        }
    }

    /// Credits the sets with one close vertex, and those with two as if the two were never joined.
    /// Returns the effort.
    #[inline]
    fn add_close(&mut self, growing: &GrowingSet, weight: R) -> u64 {
        let MaskCounts { counts, degrees, present } = self.histogram;
        let columns = self.columns;
        let short = self.table.mask(growing.stage().short());
        let weighted = |value: u64| weight.times(value.into());
        let partners = |mask: usize| present & SUPERSETS[short & !mask];
        let mut credits = 0;
        for first in masks_in(*present) {
            if short & !first == 0 {
                let sets = weighted(counts[first]);
                let own = weighted(degrees[0][first]);
                self.credit_members_single(first, sets, own);
                credits += self.members.len() * MAX_TINY;
            }
            for second in masks_in(partners(first) & (u64::MAX >> (MASKS - 1 - first))) {
                let pairs = if first == second {
                    counts[first] * (counts[first] - 1) / 2
                } else {
                    counts[first] * counts[second]
                };
                self.credit_members(&columns.pairs[first * MASKS + second].apart, weighted(pairs));
                credits += self.members.len();
            }
        }
        for &node in growing.close() {
            let marks = growing.marks[node as usize];
            let first = self.table.mask(marks);
            let sets = weighted(twins(marks));
            if first == 0 {
                continue;
            }
            if short & !first == 0 {
                self.credit_single(node, &columns.singles[first][FIRST], sets, R::ZERO);
                credits += MAX_TINY;
            }
            for second in masks_in(partners(first)) {
                let others = counts[second] - u64::from(first == second);
                let column = columns.pairs[first * MASKS + second].apart[FIRST];
                self.role_sums.add(node, column, sets.times(others.into()));
                credits += 1;
            }
        }
        effort::CREDIT * credits as u64
            + 2 * effort::BASE_PER_CLOSE_NODE * growing.close().len() as u64
    }

    /// Corrects the credit of the pairs that are joined. Returns the number of edges.
    #[inline]
    fn add_edges(
        &mut self,
        growing: &mut GrowingSet,
        weight: R,
        hits: &mut [NearEdge],
        edges: &mut [R],
    ) -> usize {
        let table = self.table;
        let pairs = &self.columns.pairs[..];
        let (mut found, mut firsts) = (0, 0u64);
        growing.edges_outside(|Edges { node, own, ends, marks, joined_twins }| {
            let first = table.mask(own);
            firsts |= 1 << first;
            for &to in ends {
                let second = table.mask(marks[to as usize]);
                // The edge is always written, and kept only if its far end is near. That avoids a
                // branch that the processor could not predict.
                hits[found] = NearEdge { ends: [node, to], masks: (first * MASKS + second) as u32 };
                found += usize::from(second != 0);
            }
            if joined_twins {
                let sets = weight.times((twins(own) * (twins(own) - 1) / 2).into());
                self.credit_edge([node; 2], &pairs[first * MASKS + first], sets);
            }
        });
        let mut seconds = 0u64;
        for &NearEdge { ends, masks } in &hits[..found] {
            let [a, b] = ends.map(|end| twins(growing.marks[end as usize]));
            let pair = &pairs[masks as usize];
            let sets = weight.times((a * b).into());
            self.role_sums.join(ends[0], pair, FIRST, sets);
            self.role_sums.join(ends[1], pair, SECOND, sets);
            edges[masks as usize].add(sets);
            seconds |= 1 << (masks as usize % MASKS);
        }
        for first in masks_in(firsts) {
            for masks in masks_in(seconds).map(|second| first * MASKS + second) {
                let sets = std::mem::replace(&mut edges[masks], R::ZERO);
                if sets != R::ZERO {
                    self.join_members(&pairs[masks], sets);
                }
            }
        }
        found
    }

    #[inline]
    fn join_members(&mut self, pair: &PairColumns, sets: R) {
        for (place, &member) in self.members.iter().enumerate() {
            self.role_sums.join(member, pair, place % MAX_TINY, sets);
        }
    }

    fn credit_edge(&mut self, ends: [u32; 2], pair: &PairColumns, sets: R) {
        self.role_sums.join(ends[0], pair, FIRST, sets);
        self.role_sums.join(ends[1], pair, SECOND, sets);
        self.join_members(pair, sets);
    }

    fn credit_apart(&mut self, ends: [u32; 2], pair: &PairColumns, sets: R) {
        self.role_sums.add(ends[0], pair.apart[FIRST], sets);
        self.role_sums.add(ends[1], pair.apart[SECOND], sets);
        self.credit_members(&pair.apart, sets);
    }

    /// Credits the completions that use further twins of the node that joined last.
    fn add_twins(&mut self, growing: &mut GrowingSet, [one_more, two_more]: [R; 2]) {
        let columns = self.columns;
        let table = self.table;
        let node = growing.stage().node;
        let twin = table.mask(growing.next_twin_marks());
        let own = one_more.times(self.degrees[node as usize].into());
        self.credit_members_single(twin, one_more, own);
        self.credit_single(node, &columns.singles[twin][FIRST], one_more, R::ZERO);
        // A barred node has the mask 0, whose columns are all discarded.
        let with = |other: u32| {
            let marks = growing.marks[other as usize];
            (&columns.pairs[twin * MASKS + table.mask(marks)], one_more.times(twins(marks).into()))
        };
        let neighbours = &growing.quotient.graph.all_neighbours()[growing.live(node)];
        for &other in growing.close() {
            let (pair, sets) = with(other);
            self.credit_apart([node, other], pair, sets);
        }
        for &other in neighbours {
            let (pair, sets) = with(other);
            self.credit_edge([node, other], pair, sets);
        }
        let both = &columns.pairs[twin * MASKS + twin];
        self.credit_apart([node; 2], both, two_more);
        if growing.quotient.twins[node as usize].joined {
            self.credit_edge([node; 2], both, two_more);
        }
        let others = growing.close().len() + neighbours.len();
        growing.effort += effort::MORE_TWINS + effort::CREDITED_EDGE * others as u64;
    }
}
