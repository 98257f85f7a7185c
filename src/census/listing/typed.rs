//! Records the sets of a typed network, by class and decoration.
//!
//! With many kinds of link, a histogram of the last two vertices would be as long as their list. So
//! the one before last is placed, though without marking its neighbours, and the last is looked up.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::growth::{BARRED, Growth, JOINED, SIZE_SHIFT, Stage};
use super::{Quotient, Recorder, effort};
use crate::census::typed::{Classes, Decoration, Listed, MAX_UNKNOWNS, Placed, TYPE_BYTE, Walks};
use crate::graph::Graph;
use crate::kinds::{APART, Kinds};
use crate::motif::TINY;
use crate::numbers::Ring;

const NOTHING: u32 = u32::MAX;

/// One decoration of a class: that of the slot `before`, and a tree at a later vertex.
struct Slot<R> {
    before: u32,
    vertex: u8,
    tree: u32,
    class: u32,
    sum: R,
}

pub(in crate::census) struct TypedRecorder<R> {
    k: usize,
    /// Nothing where all connected sets are listed, and none is decorated.
    walks: Option<Arc<Walks<R>>>,
    /// By arc of the quotient.
    links: Vec<u8>,
    /// By node: the link among its twins, and one of them in the network.
    twins: Vec<(u8, u32)>,
    /// By node: the link to it from each member that it is joined to, and last its type.
    heard: Vec<[u8; TINY]>,
    /// The members that `heard` tells of, and the class of the set up to each.
    members: Vec<(u32, Placed)>,
    /// The class of the base at hand, once it is needed.
    base: Option<Placed>,
    classes: Classes,
    /// By class: the sets, and the slot from which their decorations start.
    sets: Vec<(R, u32)>,
    slots: Vec<Slot<R>>,
    slot_numbers: FxHashMap<u64, u32>,
    /// A node is beside the vertex before last if it bears the latest stamp.
    stamps: Vec<u64>,
    stamp: u64,
    /// The nodes that can be last, each with the link to it from the vertex before last.
    lasts: Vec<(u32, u8)>,
}

/// A base with one more vertex.
struct Almost<R> {
    node: u32,
    mask: u32,
    weight: R,
    /// The class, once it is needed.
    placed: Option<Placed>,
}

impl<R: Ring> TypedRecorder<R> {
    pub fn new(
        graph: &Graph,
        kinds: &Kinds,
        quotient: &Quotient,
        walks: Option<Arc<Walks<R>>>,
        k: usize,
    ) -> Self {
        let own =
            kinds.of_part(graph, &quotient.graph, |node| quotient.twins[node as usize].vertex);
        let heard =
            |&kind: &u8| std::array::from_fn(|byte| if byte == TYPE_BYTE { kind } else { APART });
        Self {
            k,
            walks,
            twins: quotient.twins.iter().map(|twins| (twins.link, twins.vertex)).collect(),
            heard: own.types.iter().map(heard).collect(),
            links: own.links,
            members: Vec::new(),
            base: None,
            classes: Classes::new(own.palette),
            sets: Vec::new(),
            slots: Vec::new(),
            slot_numbers: FxHashMap::default(),
            stamps: vec![0; quotient.twins.len()],
            stamp: 0,
            lasts: vec![(0, APART); quotient.twins.len() + 1],
        }
    }

    /// Every class that was met, its bare sets first.
    fn listed(&self) -> Vec<Listed> {
        let bare = |class: usize| self.classes.forms[class].types.map(u32::from);
        let mut sums: Vec<Vec<_>> = vec![Vec::new(); self.sets.len()];
        for (class, &(sets, _)) in
            self.sets.iter().enumerate().filter(|(_, (sets, _))| *sets != R::ZERO)
        {
            sums[class].push((bare(class), sets.to_count()));
        }
        for last in self.slots.iter().filter(|slot| slot.sum != R::ZERO) {
            let (mut decoration, mut slot): (Decoration, _) = (bare(last.class as usize), last);
            while slot.before != NOTHING {
                decoration[usize::from(slot.vertex)] = slot.tree;
                slot = &self.slots[slot.before as usize];
            }
            sums[last.class as usize].push((decoration, last.sum.to_count()));
        }
        let met = sums.into_iter().enumerate().filter(|(_, sums)| !sums.is_empty());
        let Classes { forms, symmetries, .. } = &self.classes;
        met.map(|(class, sums)| Listed { form: forms[class], symmetries: symmetries[class], sums })
            .collect()
    }

    /// How a node is joined to the members in `mask`, in the numbering of their class.
    #[inline]
    fn signature(&self, placed: Placed, node: u32, mask: u32) -> u64 {
        let heard = &self.heard[node as usize];
        let mut signature = u64::from(heard[TYPE_BYTE]) << (8 * TYPE_BYTE);
        // A loop of fixed length, since a branch on each bit would be a coin toss.
        for (member, (&link, &place)) in
            heard.iter().zip(&placed.places.0).enumerate().take(self.k - 2)
        {
            signature |=
                (u64::from(link) * u64::from(mask >> member & 1)) << (8 * (place % TINY as u8));
        }
        signature
    }

    #[inline(always)]
    fn with(&mut self, placed: Placed, node: u32, mask: u32) -> Placed {
        let grown = self.classes.grown(placed.class, self.signature(placed, node, mask));
        Placed { class: grown.class, places: placed.places.then(grown.places) }
    }

    /// The class of the set at hand. Members that were there the last time cost nothing.
    #[inline(never)]
    fn place(&mut self, growth: &Growth) -> Placed {
        let (stage, graph) = (growth.stage(), &growth.quotient.graph);
        let nodes = &growth.members[..stage.size];
        let kept =
            self.members.iter().zip(nodes).take_while(|((known, _), node)| known == *node).count();
        for (member, &node) in nodes.iter().enumerate().skip(kept) {
            self.members.truncate(member);
            let before = self.members.last().map_or(Placed::EMPTY, |&(_, placed)| placed);
            let mask = stage.code >> (member * member.saturating_sub(1) / 2) & ((1 << member) - 1);
            let placed = self.with(before, node, mask as u32);
            self.members.push((node, placed));
            self.heard[node as usize][member] = self.twins[node as usize].0;
            for (&to, &link) in graph.neighbours(node).iter().zip(&self.links[graph.span(node)]) {
                self.heard[to as usize][member % TINY] = link;
            }
        }
        self.members[stage.size - 1].1
    }

    #[inline]
    fn place_almost(&mut self, growth: &Growth, almost: &mut Almost<R>) -> Placed {
        *almost.placed.get_or_insert_with(|| {
            let base = self.base.unwrap_or_else(|| self.place(growth));
            self.base = Some(base);
            self.with(base, almost.node, almost.mask)
        })
    }

    #[inline]
    fn count(&mut self, class: u32, weight: R) {
        if self.sets.len() <= class as usize {
            self.sets.resize(self.classes.forms.len(), (R::ZERO, NOTHING));
        }
        self.sets[class as usize].0.add(weight);
    }

    /// Records a set of fewer than `k` vertices with all its decorations, and gives the effort.
    fn record(&mut self, placed: Placed, nodes: &[u32], weight: R) -> u64 {
        self.count(placed.class, weight);
        let Some(walks) = self.walks.take() else { return effort::TYPED_SET };
        let start = &mut self.sets[placed.class as usize].1;
        if *start == NOTHING {
            *start = self.slots.len() as u32;
            self.slots.push(Slot {
                before: NOTHING,
                vertex: 0,
                tree: 0,
                class: placed.class,
                sum: R::ZERO,
            });
        }
        let (start, mut vertices) = (*start, [0; TINY]);
        for (member, &node) in nodes.iter().enumerate() {
            vertices[placed.places.of(member)] = self.twins[node as usize].1;
        }
        let decorations = self.decorate(
            &walks,
            start,
            (&vertices[..nodes.len()], 0),
            self.k - nodes.len(),
            weight,
        );
        self.walks = Some(walks);
        effort::TYPED_SET * (1 + decorations)
    }

    /// Hangs trees of up to `room` edges in all at the vertices from `first` on.
    fn decorate(
        &mut self,
        walks: &Walks<R>,
        before: u32,
        (vertices, first): (&[u32], usize),
        room: usize,
        weight: R,
    ) -> u64 {
        let mut decorations = 0;
        for (vertex, &image) in vertices.iter().enumerate().skip(first) {
            for edges in 1..=room {
                for &(tree, ways) in walks.at(image, edges) {
                    let key = u64::from(before) << 35 | (vertex as u64) << 32 | u64::from(tree);
                    let slot = *self.slot_numbers.entry(key).or_insert_with(|| {
                        let class = self.slots[before as usize].class;
                        self.slots.push(Slot {
                            before,
                            vertex: vertex as u8,
                            tree,
                            class,
                            sum: R::ZERO,
                        });
                        self.slots.len() as u32 - 1
                    });
                    let weight = weight.times(ways);
                    self.slots[slot as usize].sum.add(weight);
                    decorations += 1;
                    if edges < room && self.slots.len() <= MAX_UNKNOWNS {
                        decorations += self.decorate(
                            walks,
                            slot,
                            (vertices, vertex + 1),
                            room - edges,
                            weight,
                        );
                    }
                }
            }
        }
        decorations
    }

    /// Counts the sets whose last vertex is of `node`, with this link from the one before last.
    #[inline(always)]
    fn add_last(&mut self, placed: Placed, (node, mask): (u32, u32), link: u8, weight: R) {
        let last_link = u64::from(link) << (8 * placed.places.of((self.k - 2) % TINY));
        let signature = self.signature(placed, node, mask) | last_link;
        let class = self.classes.grown(placed.class, signature).class;
        self.count(class, weight);
    }

    /// Records a base with one more vertex, and with each last vertex after that. `with_twin` is
    /// the weight of the set that ends in a twin of that vertex.
    #[inline(never)]
    fn complete(&mut self, growth: &mut Growth, mut almost: Almost<R>, with_twin: Option<R>) {
        let (base, node) = (*growth.stage(), almost.node);
        let Stage { size, once, .. } = base;
        let least = if self.walks.is_some() { 2 } else { 1 };
        let mut spent = effort::NEIGHBOUR_LIST;
        let short = base.short() & !(once & almost.mask);
        let is_short = least == 2 && almost.mask.count_ones() < 2;
        if short == 0 && !is_short {
            let (placed, mut nodes) = (self.place_almost(growth, &mut almost), [node; TINY]);
            nodes[..size].copy_from_slice(&growth.members[..size]);
            spent += self.record(placed, &nodes[..=size], almost.weight);
        }
        // One more vertex cannot give two neighbours to one that has none.
        if short & !(once | almost.mask) != 0 || least == 2 && almost.mask == 0 {
            growth.effort += spent;
            return;
        }
        let link = self.twins[node as usize].0;
        if let Some(weight) = with_twin
            && short & !almost.mask == 0
            && almost.mask.count_ones() + u32::from(link != APART) >= least
        {
            let placed = self.place_almost(growth, &mut almost);
            self.add_last(placed, (node, almost.mask), link, weight);
        }

        let (arcs, marks) = (growth.live(node), &growth.marks[..]);
        let neighbours = &growth.quotient.graph.all_neighbours()[arcs.clone()];
        let (minded, needs_member) = (short | BARRED, if least == 2 { JOINED } else { u32::MAX });
        // Each is written always and kept sometimes.
        let (lasts, mut found) = (&mut self.lasts[..], 0);
        for (&last, &link) in neighbours.iter().zip(&self.links[arcs]) {
            let own = marks[last as usize];
            lasts[found] = (last, link);
            found += usize::from((own & minded == short) & (own & needs_member != 0));
        }
        spent += neighbours.len() as u64;
        if !is_short {
            self.stamp += 1;
            neighbours.iter().for_each(|&last| self.stamps[last as usize] = self.stamp);
            let others = if least == 2 { growth.close() } else { growth.near() };
            for &last in others {
                lasts[found] = (last, APART);
                let is_apart = self.stamps[last as usize] != self.stamp;
                found += usize::from((marks[last as usize] & minded == short) & is_apart);
            }
            spent += (neighbours.len() + others.len()) as u64;
        }
        if found > 0 {
            let placed = self.place_almost(growth, &mut almost);
            for at in 0..found {
                let (last, link) = self.lasts[at];
                let own = marks[last as usize];
                self.add_last(
                    placed,
                    (last, own & JOINED),
                    link,
                    almost.weight.times(u64::from(own >> SIZE_SHIFT).into()),
                );
            }
        }
        growth.effort += spent + effort::TYPED_SET * found as u64;
    }
}

impl<R: Ring> Recorder for TypedRecorder<R> {
    type Number = R;
    /// Nothing if a limit was passed.
    type Record = Option<Vec<Listed>>;

    fn is_full(&self) -> bool {
        self.classes.is_full() || self.slots.len() > MAX_UNKNOWNS
    }

    fn take(&mut self) -> Self::Record {
        let listed = (!self.is_full()).then(|| self.listed());
        self.classes = Classes::new(self.classes.palette.clone());
        (self.members, self.sets, self.slots, self.slot_numbers) = Default::default();
        listed
    }

    fn add_set(&mut self, growth: &mut Growth, weight: R) {
        let placed = self.place(growth);
        growth.effort += self.record(placed, &growth.members[..growth.stage().size], weight);
    }

    fn add_completions(&mut self, growth: &mut Growth, weight: R, with_more_twins: Option<[R; 2]>) {
        self.base = None;
        if let Some([one, two]) = with_more_twins {
            let (node, mask) = (growth.stage().node, growth.next_twin_marks());
            self.complete(growth, Almost { node, mask, weight: one, placed: None }, Some(two));
        }
        let mut branches = growth.branches();
        while let Some(node) = growth.next_branch(&mut branches) {
            let own = growth.marks[node as usize];
            let twins = u64::from(own >> SIZE_SHIFT);
            let almost = Almost {
                node,
                mask: own & JOINED,
                weight: weight.times(twins.into()),
                placed: None,
            };
            self.complete(
                growth,
                almost,
                (twins > 1).then(|| weight.times((twins * (twins - 1) / 2).into())),
            );
        }
        growth.release(&branches);
    }
}
