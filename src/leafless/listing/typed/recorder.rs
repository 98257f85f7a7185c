//! Records the sets of a typed network, by class and by decoration.
//!
//! With many kinds of dyad, a histogram of the last two vertices would be as long as their list. So
//! the *penultimate* vertex is placed, though without marking its neighbours, and the class with
//! the last vertex is looked up by its signature.

use std::sync::Arc;

use super::signature_groups::SignatureGroups;
use super::sums::TypedSums;
use crate::equations::typed::{ClassMapping, ListedSums, TYPE_BYTE, TypedWalks};
use crate::graph::Graph;
use crate::labels::{NULL_DYAD, NetworkLabels};
use crate::leafless::listing::growing_set::{
    BARRED, FIRST_MEMBER, GrowingSet, JOINED, MASKS, MAX_MEMBERS, SIZE_SHIFT,
};
use crate::leafless::listing::{Recorder, TwinQuotient, effort};
use crate::motif::MAX_TINY;
use crate::numbers::Ring;

/// For each mask, the bytes of a signature that belong to those members and to the type.
static BYTES: [u64; MASKS] = {
    let mut bytes = [0xff << (8 * TYPE_BYTE); MASKS];
    let mut mask = 1;
    while mask < MASKS {
        bytes[mask] = bytes[mask & (mask - 1)] | 0xff << (8 * mask.trailing_zeros());
        mask += 1;
    }
    bytes
};

pub(crate) struct TypedRecorder<R> {
    k: usize,
    /// `None` if all connected sets are listed, so that none is decorated.
    walks: Option<Arc<TypedWalks<R>>>,
    sums: TypedSums<R>,
    /// The dyad of each arc of the quotient.
    dyads: Vec<u8>,
    /// The reverse of each of those.
    back: Vec<u8>,
    /// The signature of each node. The byte of a member is valid only if the node is joined to that
    /// member.
    signatures: Vec<[u8; MAX_TINY]>,
    /// The members that `signatures` was last filled for, each with the class of the set up to it.
    members: [(u32, ClassMapping); MAX_MEMBERS],
    /// How many entries of `members` are valid.
    members_known: usize,
    /// The class of the current base, once it is needed.
    base: Option<ClassMapping>,
    groups: SignatureGroups,
    /// Whether `groups` has been filled for the current base.
    is_grouped: bool,
    lasts: Vec<Last>,
}

/// Some vertices that can be the last one. They have the signature of `node`, and this dyad from
/// the penultimate vertex.
#[derive(Clone, Copy, Default)]
struct Last {
    node: u32,
    vertices: u32,
    dyad: u8,
}

/// The vertex that follows the base.
#[derive(Clone, Copy)]
struct Penultimate {
    node: u32,
    mask: u32,
    /// The members that are still short once it has joined.
    short: u32,
    /// Whether it is short itself.
    is_short: bool,
}

/// A node's signature towards the members in `mask`, which are numbered in the order in which they
/// joined.
#[inline(always)]
fn signature(signatures: &[[u8; MAX_TINY]], node: u32, mask: u32) -> u64 {
    u64::from_le_bytes(signatures[node as usize]) & BYTES[(mask & JOINED) as usize]
}

impl<R: Ring> TypedRecorder<R> {
    pub fn new(
        graph: &Graph,
        labels: &NetworkLabels,
        quotient: &TwinQuotient,
        walks: Option<Arc<TypedWalks<R>>>,
        k: usize,
    ) -> Self {
        let own =
            labels.of_part(graph, &quotient.graph, |node| quotient.twins[node as usize].vertex);
        let signatures =
            |&vertex_type: &u8| (u64::from(vertex_type) << (8 * TYPE_BYTE)).to_le_bytes();
        Self {
            k,
            walks,
            signatures: own.types.iter().map(signatures).collect(),
            back: own.dyads.iter().map(|&dyad| own.label_table.reverse(dyad)).collect(),
            dyads: own.dyads,
            members: [(0, ClassMapping::EMPTY); MAX_MEMBERS],
            members_known: 0,
            base: None,
            sums: TypedSums::new(own.label_table, k),
            groups: SignatureGroups::new(quotient.twins.len()),
            is_grouped: false,
            lasts: vec![Last::default(); quotient.twins.len() + 1],
        }
    }

    /// The class of a set with one more node, which is joined to the members in `mask`.
    #[inline]
    fn class_with(&mut self, mapping: ClassMapping, node: u32, mask: u32) -> ClassMapping {
        let signature = mapping.order.pick(signature(&self.signatures, node, mask));
        let grown = self.sums.classes.grown(mapping.class, signature);
        ClassMapping { class: grown.class, order: grown.order.then(mapping.order) }
    }

    /// The class of the current set. The members that it shares with the set of the last call cost
    /// nothing.
    #[inline(never)]
    fn class_of_set(&mut self, growing: &GrowingSet) -> ClassMapping {
        let stage = growing.stage();
        let mut mapping = ClassMapping::EMPTY;
        for (member, &node) in growing.members[..stage.size].iter().enumerate() {
            if member >= self.members_known || self.members[member].0 != node {
                let mask =
                    stage.code >> (member * member.saturating_sub(1) / 2) & ((1 << member) - 1);
                self.members[member] = (node, self.class_with(mapping, node, mask as u32));
                self.members_known = member + 1;
                self.signatures[node as usize][member] = growing.quotient.twins[node as usize].dyad;
                let arcs = growing.live(node);
                let neighbours = &growing.quotient.graph.all_neighbours()[arcs.clone()];
                for (&to, &dyad) in neighbours.iter().zip(&self.dyads[arcs]) {
                    self.signatures[to as usize][member] = dyad;
                }
            }
            mapping = self.members[member].1;
        }
        mapping
    }

    /// Records the set of the members and any `further` node, with all its decorations.
    #[inline(never)]
    fn record(
        &mut self,
        growing: &mut GrowingSet,
        mapping: ClassMapping,
        further: Option<u32>,
        weight: R,
    ) {
        self.sums.add(mapping.class, weight);
        growing.effort += effort::TYPED_SET;
        if let Some(walks) = &self.walks {
            let twins = &growing.quotient.twins;
            let size = growing.stage().size;
            let mut vertices = [twins[further.unwrap_or(0) as usize].vertex; MAX_TINY];
            for (vertex, &node) in vertices.iter_mut().zip(&growing.members[..size]) {
                *vertex = twins[node as usize].vertex;
            }
            let vertices = &vertices[..size + usize::from(further.is_some())];
            let decorations =
                self.sums.add_decorated(walks, mapping, vertices, self.k - vertices.len(), weight);
            growing.effort += effort::TYPED_SET * decorations;
        }
    }

    /// Describes a node as the penultimate vertex. Returns `None` if no last vertex could then make
    /// the set leafless.
    #[inline(always)]
    fn penultimate(&self, growing: &GrowingSet, node: u32, mask: u32) -> Option<Penultimate> {
        let base = growing.stage();
        let short = base.short() & !(base.once & mask);
        let is_short = self.walks.is_some() & (mask.count_ones() < 2);
        // One last vertex cannot give two neighbours to a vertex that has none.
        let is_hopeless = (short & !(base.once | mask) != 0) | (is_short & (mask == 0));
        (!is_hopeless).then_some(Penultimate { node, mask, short, is_short })
    }

    /// Fills `lasts` with the vertices that make the set leafless, and returns the number of
    /// entries.
    #[inline(always)]
    fn find_lasts(
        &mut self,
        growing: &mut GrowingSet,
        Penultimate { node, short, is_short, .. }: Penultimate,
    ) -> usize {
        let (span, ends, dyads) = if short & FIRST_MEMBER != 0 && growing.has_shortcuts(node) {
            (growing.shortcuts.span(node), &growing.shortcuts.ends[..], &growing.shortcuts.dyads)
        } else {
            (growing.live(node), growing.quotient.graph.all_neighbours(), &self.dyads)
        };
        let neighbours = &ends[span.clone()];
        let dyads = &dyads[span];
        // In a leafless set the last vertex needs a second neighbour, which must be a member.
        let needs_member = if self.walks.is_some() { JOINED } else { u32::MAX };
        let marks = &growing.marks[..];
        let lasts = &mut self.lasts[..];
        let mut found = 0;
        // Each neighbour is always written, and kept only if it qualifies. That avoids a branch
        // that the processor could not predict.
        for (&last, &dyad) in neighbours.iter().zip(dyads) {
            let own = marks[last as usize];
            lasts[found] = Last { node: last, vertices: own >> SIZE_SHIFT, dyad };
            found += usize::from((own & (short | BARRED) == short) & (own & needs_member != 0));
        }
        growing.effort += effort::NEIGHBOUR_LIST + neighbours.len() as u64;
        if is_short { found } else { self.find_apart(growing, short, found) }
    }

    #[inline]
    fn base(&mut self, growing: &GrowingSet) -> ClassMapping {
        let base = self.base.unwrap_or_else(|| self.class_of_set(growing));
        *self.base.insert(base)
    }

    /// Groups the open nodes of the current base by their signature.
    #[inline(never)]
    fn group(&mut self, growing: &mut GrowingSet) {
        self.base(growing);
        let others = if self.walks.is_some() { growing.close() } else { growing.near() };
        for &node in others {
            let own = growing.marks[node as usize];
            if own & BARRED == 0 {
                self.groups.add(node, signature(&self.signatures, node, own), own >> SIZE_SHIFT);
            }
        }
        growing.effort += (others.len() * (2 + self.groups.groups().len() / 4)) as u64;
        self.is_grouped = true;
    }

    /// Appends the last vertices that are not joined to the penultimate one, after the `joined`
    /// entries that are. Returns the number of all entries.
    #[inline(never)]
    fn find_apart(&mut self, growing: &mut GrowingSet, short: u32, joined: usize) -> usize {
        if !self.is_grouped {
            self.group(growing);
        }
        let groups = &mut self.groups;
        let (beside, apart) = self.lasts.split_at_mut(joined);
        for last in beside.iter() {
            groups.take_out(last.node, last.vertices);
        }
        let mut found = 0;
        for group in groups.groups() {
            apart[found] = Last { node: group.node, vertices: group.vertices, dyad: NULL_DYAD };
            found += usize::from(
                (growing.marks[group.node as usize] & short == short) & (group.vertices > 0),
            );
        }
        for last in beside.iter() {
            groups.put_back(last.node, last.vertices);
        }
        growing.effort += (2 * joined + groups.groups().len()) as u64;
        joined + found
    }

    /// Records the base with the penultimate vertex, and that set with each of the first `lasts`
    /// entries. `with_twin` is the weight of the set whose last vertex is a twin of the penultimate
    /// one.
    #[inline(never)]
    fn complete(
        &mut self,
        growing: &mut GrowingSet,
        penultimate: Penultimate,
        lasts: usize,
        [weight, with_twin]: [R; 2],
    ) {
        let Penultimate { node, mask, short, is_short } = penultimate;
        let base = self.base(growing);
        let mapping = self.class_with(base, node, mask);
        if short == 0 && !is_short {
            self.record(growing, mapping, Some(node), weight);
        }
        if with_twin != R::ZERO && short & !mask == 0 {
            let dyad = growing.quotient.twins[node as usize].dyad;
            if dyad != NULL_DYAD || !is_short && mask != 0 {
                let signature =
                    signature(&self.signatures, node, mask) | u64::from(dyad) << (8 * (self.k - 2));
                self.sums.add_lasts(
                    mapping.class,
                    [(mapping.order.pick(signature), with_twin)].into_iter(),
                );
            }
        }
        self.add_lasts(&growing.marks, mapping, lasts, weight);
        growing.effort += effort::TYPED_SET * lasts as u64;
    }

    #[inline(never)]
    fn add_lasts(&mut self, marks: &[u32], mapping: ClassMapping, lasts: usize, weight: R) {
        let signatures = &self.signatures[..];
        let shift = 8 * (self.k - 2);
        let lasts = self.lasts[..lasts].iter().map(|&Last { node, vertices, dyad }| {
            let signature =
                signature(signatures, node, marks[node as usize]) | u64::from(dyad) << shift;
            (mapping.order.pick(signature), weight.times(u64::from(vertices).into()))
        });
        self.sums.add_lasts(mapping.class, lasts);
    }

    /// Records the sets whose penultimate vertex is one more twin of the node that joined last.
    #[inline(never)]
    fn add_twins(&mut self, growing: &mut GrowingSet, weights: [R; 2]) {
        if let Some(penultimate) =
            self.penultimate(growing, growing.stage().node, growing.next_twin_marks())
        {
            let lasts = self.find_lasts(growing, penultimate);
            self.complete(growing, penultimate, lasts, weights);
        }
    }
}

impl<R: Ring> Recorder for TypedRecorder<R> {
    type Number = R;
    /// `None` if a limit was passed.
    type Record = Option<ListedSums>;

    fn is_full(&self) -> bool {
        self.sums.is_full()
    }

    fn take(&mut self) -> Self::Record {
        let empty = TypedSums::new(self.sums.classes.label_table.clone(), self.k);
        self.members_known = 0;
        let recorded = std::mem::replace(&mut self.sums, empty);
        if recorded.is_full() { None } else { Some(recorded.into_listed()) }
    }

    fn add_set(&mut self, growing: &mut GrowingSet, weight: R) {
        let mapping = self.class_of_set(growing);
        self.record(growing, mapping, None, weight);
    }

    #[inline(never)]
    fn add_completions(
        &mut self,
        growing: &mut GrowingSet,
        weight: R,
        with_more_twins: Option<[R; 2]>,
    ) {
        self.base = None;
        self.is_grouped = false;
        self.groups.clear();
        growing.make_shortcuts(&self.back);
        if let Some(weights) = with_more_twins {
            self.add_twins(growing, weights);
        }
        let mut branches = growing.branches();
        while let Some(node) = growing.next_branch(&mut branches) {
            let own = growing.marks[node as usize];
            self.groups.take_out(node, own >> SIZE_SHIFT);
            let Some(penultimate) = self.penultimate(growing, node, own & JOINED) else { continue };
            let lasts = self.find_lasts(growing, penultimate);
            let twins = u64::from(own >> SIZE_SHIFT);
            if lasts > 0
                || penultimate.short & !penultimate.mask == 0
                    && (!penultimate.is_short || twins > 1)
            {
                let weights =
                    [twins, twins * (twins - 1) / 2].map(|ways| weight.times(ways.into()));
                self.complete(growing, penultimate, lasts, weights);
            }
        }
        growing.release(&branches);
    }
}
