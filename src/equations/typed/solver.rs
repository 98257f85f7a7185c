//! Solves the equations of a typed census, for just the decorated graphs that occur.
//!
//! Sizes rise, and within a size the edges fall. A graph with a leaf can occur only if its first
//! term does, so the candidates are the known graphs of one vertex less, with one branch of one
//! decoration made into a vertex. The sum over denser graphs is *pushed*: once a graph is known, it
//! adds itself to the equation of every graph that is left when one of its vertices keeps a single
//! dyad.

use std::ops::Div;
use std::sync::Arc;

use super::layer::{Key, Keys, NONE, Solved, TypedLayer};
use super::symmetry::Automorphisms;
use super::trees::Cuts;
use super::{
    ClassMapping, ListedSums, TYPE_BYTE, TinyMatrix, TypedCatalogue, TypedDecoration, TypedWalks,
};

use crate::job::{Job, Status, Tickets, Work, effort};
use crate::labels::Label;
use crate::motif::{MAX_TINY, Permutation, TinyGraph, members};
use crate::numbers::{Count, Ring};
use crate::tables::by_falling;

/// The most decorated graphs of one size that a census keeps.
pub(crate) const MAX_UNKNOWNS: usize = 3_000_000;

/// In the key of an equation, this marks the tree of the vertex that the leaf is joined to.
const MARK: u32 = 1 << 31;

/// What is known of one class.
#[derive(Clone, Copy)]
struct ClassState {
    /// Its place in [`TypedSolver::groups`], once that is needed.
    group: u32,
    latest_entry: u32,
    /// Of a class with leaves: the one smaller class whose equations give it.
    rest: u32,
}

/// One equation: a decoration of the rest, with a branch of the tree `at` made into a leaf.
struct TypedLeaf {
    entry: usize,
    at: usize,
    branch: u32,
    label: Label,
    /// The leaf's own tree, and what is left at the others.
    tree: u32,
    lessened: TypedDecoration,
}

pub(crate) struct TypedSolver<R> {
    k: usize,
    walks: Arc<TypedWalks<R>>,
    listed: Vec<ListedSums>,
    /// The size at hand, the places of the smaller classes that are yet to grow leaves, and how many of
    /// its own classes are pushed.
    size: usize,
    waiting: Vec<u32>,
    pushed: usize,
    effort: u64,
    classes: TypedCatalogue,
    cuts: Cuts,
    known: Vec<ClassState>,
    groups: Vec<Automorphisms>,
    smaller: TypedLayer<R>,
    layer: TypedLayer<R>,
    /// By a class, the leaf's branch and the marked decoration.
    denser_keys: Keys,
    denser: Vec<R>,
    /// What the class at hand becomes with a leaf, if that is the equation by which it is found.
    with_leaves: Vec<(usize, Label, Option<ClassMapping>)>,
}

impl<R: Ring + Div<Output = R>> Job for TypedSolver<R> {
    /// The motifs of `k` vertices. Nothing if a limit is passed.
    type Part = Option<Vec<(TinyMatrix, Count)>>;

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        let deadline = self.effort + effort;
        while self.effort < deadline {
            if self.is_full() {
                return Status::Done;
            } else if let Some(place) = self.waiting.pop() {
                self.add_leafy(place);
            } else if self.size < self.k {
                self.start_size();
            } else {
                return Status::Done;
            }
        }
        Status::Working
    }

    fn work(&mut self) -> Work {
        Work::default()
    }

    fn take(&mut self) -> Option<Self::Part> {
        Some((!self.is_full()).then(|| self.motifs()))
    }
}

impl<R: Ring + Div<Output = R>> TypedSolver<R> {
    /// Sets out from each tree's walks and from the leafless sets.
    pub fn new(
        classes: TypedCatalogue,
        k: usize,
        walks: Arc<TypedWalks<R>>,
        listed: Vec<ListedSums>,
    ) -> Self {
        let (known, groups, smaller, layer, denser_keys, denser, with_leaves) = Default::default();
        let (cuts, size, (waiting, pushed, effort)) = (walks.trees.cuts(), 1, Default::default());
        let mut solver = Self {
            k,
            walks: walks.clone(),
            listed,
            size,
            waiting,
            pushed,
            effort,
            classes,
            cuts,
            known,
            groups,
            smaller,
            layer,
            denser_keys,
            denser,
            with_leaves,
        };
        solver.add_points(&walks.totals);
        solver
    }

    fn is_full(&self) -> bool {
        self.classes.is_full() || self.layer.entries.len().max(self.denser.len()) > MAX_UNKNOWNS
    }

    /// The graphs with leaves are solved for from the densest down.
    #[inline(never)]
    fn start_size(&mut self) {
        (self.size, self.smaller) = (self.size + 1, std::mem::take(&mut self.layer));
        (self.denser_keys, self.denser, self.pushed) = Default::default();
        let listed = std::mem::take(&mut self.listed);
        listed.iter().for_each(|listed| self.add_listed(self.size, listed));
        self.listed = listed;
        let edges = |&class: &u32| self.classes.matrices[class as usize].plain().edge_count();
        self.waiting = by_falling(&Vec::from_iter(self.smaller.classes.iter().map(edges)));
        self.waiting.reverse();
    }

    #[inline(never)]
    fn add_points(&mut self, totals: &[R]) {
        for (tree, &total) in (0..).zip(totals).filter(|&(_, &total)| total != R::ZERO) {
            let signature =
                u64::from(self.walks.trees.list[tree as usize].root_type) << (8 * TYPE_BYTE);
            let mut key = Key::of(
                self.classes.grown(ClassMapping::EMPTY.class, signature).class,
                [0; MAX_TINY],
            );
            key.decoration[0] = tree;
            self.add(&mut key, total);
        }
    }

    #[inline(never)]
    fn add_listed(&mut self, size: usize, listed: &ListedSums) {
        let mut own = vec![NONE; listed.matrices.len()];
        for (class, sets) in
            listed.occurring().filter(|&(class, _)| listed.matrices[class].len == size)
        {
            let matrix = &listed.matrices[class];
            own[class] = self.classes.number(matrix, listed.symmetries[class]);
            self.add(&mut Key::of(own[class], matrix.types.map(u32::from)), R::from_count(sets));
        }
        for (class, decoration, sum) in &listed.decorated {
            if own[*class as usize] != NONE {
                self.add(&mut Key::of(own[*class as usize], *decoration), R::from_count(sum));
            }
        }
    }

    /// Pushes one class that is known; once all are, grows the leaves of the smaller class at `place`.
    #[inline(never)]
    fn add_leafy(&mut self, place: u32) {
        let Some(&class) = self.layer.classes.get(self.pushed) else {
            return self.add_leaves(self.smaller.classes[place as usize]);
        };
        self.push(class);
        self.pushed += 1;
        self.waiting.push(place);
    }

    #[inline(never)]
    fn motifs(&self) -> Vec<(TinyMatrix, Count)> {
        let motif = |&class: &u32| {
            let entry = &self.layer.entries[self.known[class as usize].latest_entry as usize];
            (self.classes.matrices[class as usize], entry.count.to_count())
        };
        self.layer.classes.iter().map(motif).collect()
    }

    #[inline(never)]
    fn known(&mut self, class: u32) -> &mut ClassState {
        while self.known.len() <= class as usize {
            self.known.push(ClassState { group: NONE, latest_entry: NONE, rest: NONE });
        }
        &mut self.known[class as usize]
    }

    /// Makes a decoration canonical, and gives the symmetries of the decorated graph.
    #[inline(never)]
    fn least(&mut self, key: &mut Key) -> u32 {
        self.effort += effort::TYPED_TERM;
        let order = self.classes.symmetries[key.class as usize];
        if order == 1 || key.decoration.iter().all(|&tree| tree < self.walks.trees.points) {
            return order;
        }
        if self.known(key.class).group == NONE {
            self.known(key.class).group = self.groups.len() as u32;
            self.groups.push(Automorphisms::new(&self.classes.matrices[key.class as usize], order));
        }
        self.groups[self.known[key.class as usize].group as usize].least(&mut key.decoration)
    }

    #[inline(never)]
    fn add(&mut self, key: &mut Key, count: R) {
        let symmetries = self.least(key);
        match self.layer.entries.get_mut(self.layer.keys.number(key)) {
            Some(entry) => entry.count.add(count),
            None => self.add_entry(key.class, count, symmetries),
        }
    }

    /// The entry of the latest key.
    #[inline(never)]
    fn add_entry(&mut self, class: u32, count: R, symmetries: u32) {
        let (number, mut before) = (self.layer.entries.len() as u32, NONE);
        if count != R::ZERO {
            before = std::mem::replace(&mut self.known(class).latest_entry, number);
            if before == NONE {
                self.layer.classes.push(class);
            }
        }
        self.layer.entries.push(Solved { count, symmetries, before });
    }

    /// A class with a leaf at one vertex, if that is the equation by which the result is found.
    #[inline(never)]
    fn with_leaf(&mut self, rest: u32, at: usize, label: Label) -> Option<ClassMapping> {
        if let Some(known) = self.with_leaves.iter().find(|known| (known.0, known.1) == (at, label))
        {
            return known.2;
        }
        let (matrix, mut mapping) = (&self.classes.matrices[rest as usize], None);
        if is_least_leaf(matrix, matrix.plain(), at, label) {
            let signature =
                u64::from(label.dyad) << (8 * at) | u64::from(label.vertex_type) << (8 * TYPE_BYTE);
            let grown = self.classes.with_vertex(rest, signature);
            let chosen = &mut self.known(grown.class).rest;
            if *chosen == NONE || *chosen == rest {
                (*chosen, mapping) = (rest, Some(grown));
            }
        }
        self.with_leaves.push((at, label, mapping));
        mapping
    }

    /// Solves every equation whose first term is a decoration of `rest`.
    #[inline(never)]
    fn add_leaves(&mut self, rest: u32) {
        let size = self.classes.matrices[rest as usize].len;
        let mut entry = self.known[rest as usize].latest_entry as usize;
        self.with_leaves.clear();
        while let Some(key) = self.smaller.keys.all.get(entry) {
            let decoration = key.decoration;
            for at in 0..size {
                for cut in self.cuts.of(decoration[at]) {
                    let (branch, left) = self.cuts.all[cut];
                    let (dyad, tree) = self.walks.trees.branches[branch as usize];
                    let label =
                        Label { dyad, vertex_type: self.walks.trees.list[tree as usize].root_type };
                    if let Some(mapping) = self.with_leaf(rest, at, label) {
                        let mut leaf =
                            TypedLeaf { entry, at, branch, label, tree, lessened: decoration };
                        leaf.lessened[at] = left;
                        self.add_leaf(rest, &leaf, mapping);
                    }
                }
            }
            entry = self.smaller.entries[entry].before as usize;
        }
    }

    #[inline(never)]
    fn add_leaf(
        &mut self,
        rest: u32,
        leaf: &TypedLeaf,
        ClassMapping { class, order }: ClassMapping,
    ) {
        let mut whole = leaf.lessened;
        whole[self.classes.matrices[rest as usize].len] = leaf.tree;
        let mut key = Key::of(class, ordered(&whole, order));
        let symmetries = self.least(&mut key);
        if self.layer.keys.number(&key) < self.layer.entries.len() {
            return;
        }
        let mut embeddings = self.embeddings(leaf.entry).minus(self.inside(rest, leaf));
        let mut marked = Key { class: rest, branch: leaf.branch, decoration: leaf.lessened };
        marked.decoration[leaf.at] |= MARK;
        let kept = u64::from(self.least(&mut marked));
        if let Some(number) = self.denser_keys.get(&marked) {
            embeddings = embeddings.minus(self.denser[number].times(kept.into()));
        }
        self.add_entry(class, embeddings / u64::from(symmetries).into(), symmetries);
    }

    /// The steps to the leaf that end in the rest.
    #[inline(never)]
    fn inside(&mut self, rest: u32, leaf: &TypedLeaf) -> R {
        let mut sum = R::ZERO;
        for other in 0..self.classes.matrices[rest as usize].len {
            if self.classes.matrices[rest as usize].label(leaf.at, other) == leaf.label
                && let Some(joined) = self.walks.trees.joined(leaf.lessened[other], leaf.tree)
            {
                let mut key = Key::of(rest, leaf.lessened);
                key.decoration[other] = joined;
                self.least(&mut key);
                sum.add(
                    self.smaller.keys.get(&key).map_or(R::ZERO, |entry| self.embeddings(entry)),
                );
            }
        }
        sum
    }

    #[inline]
    fn embeddings(&self, entry: usize) -> R {
        let Solved { count, symmetries, .. } = self.smaller.entries[entry];
        count.times(u64::from(symmetries).into())
    }

    /// Adds every decoration of a class to the equations in which it is a denser graph.
    #[inline(never)]
    fn push(&mut self, class: u32) {
        let matrix = self.classes.matrices[class as usize];
        let graph = matrix.plain();
        for gone in (0..matrix.len).filter(|&vertex| graph.degree(vertex) >= 2) {
            let left = graph.without_edges_of(gone);
            let is_least = |&at: &usize| is_least_leaf(&matrix, left, at, matrix.label(at, gone));
            let parents =
                members(graph.0[gone].into()).filter(is_least).fold(0, |set, at| set | 1 << at);
            if parents != 0 && graph.without_vertex(gone).is_connected(matrix.len - 1) {
                let others = Permutation::with_last(gone);
                let rest = self.classes.identify(&matrix.on_first(matrix.len - 1, others));
                let rest = ClassMapping { order: rest.order.then(others), ..rest };
                members(parents).for_each(|at| self.push_to(class, [gone, at], rest));
            }
        }
    }

    /// The equations in which the vertex `gone` is a leaf `at` a vertex of the rest.
    #[inline(never)]
    fn push_to(&mut self, class: u32, [gone, at]: [usize; 2], rest: ClassMapping) {
        let dyad = self.classes.matrices[class as usize].dyads[at][gone];
        let mut entry = self.known[class as usize].latest_entry as usize;
        while let Some(&Solved { count, before, .. }) = self.layer.entries.get(entry) {
            let mut marked = self.layer.keys.all[entry].decoration;
            let branch = self.walks.trees.branch((dyad, std::mem::take(&mut marked[gone])));
            marked[at] |= MARK;
            let mut key =
                Key { class: rest.class, branch, decoration: ordered(&marked, rest.order) };
            self.least(&mut key);
            match self.denser.get_mut(self.denser_keys.number(&key)) {
                Some(sum) => sum.add(count),
                None => self.denser.push(count),
            }
            entry = before as usize;
        }
    }
}

#[inline]
fn ordered(decoration: &TypedDecoration, order: Permutation) -> TypedDecoration {
    std::array::from_fn(|place| decoration[order.of(place) % MAX_TINY])
}

/// Whether a new leaf at `at` would come first among the graph's leaves, by a measure that no
/// renumbering changes. Any leaf's equation would do, and this spares most of them a canonical form.
#[inline(never)]
fn is_least_leaf(matrix: &TinyMatrix, graph: TinyGraph, at: usize, label: Label) -> bool {
    let degree = |vertex: usize| graph.degree(vertex % MAX_TINY) + u32::from(vertex == at);
    members(graph.leaves() & !(1 << at)).all(|leaf| {
        let parent = graph.0[leaf % MAX_TINY].trailing_zeros() as usize;
        (degree(at), label) <= (degree(parent), matrix.label(parent, leaf))
    })
}
