//! Solves the equations of a typed census, for only the decorated graphs that occur.
//!
//! It works from small graphs to large ones, and within a size from dense to sparse. A graph with a
//! leaf can occur only if the first term of its equation does. So the candidates are the known
//! graphs of one vertex less, in which one branch of one tree is made into a vertex.
//!
//! An equation cannot list its denser graphs, since those are too many. Instead each graph is
//! *scattered* once it is solved: it adds itself to the equation of every graph that results when
//! one of its vertices keeps only a single dyad.

use std::ops::Div;
use std::sync::Arc;

use super::layer::{Key, Keys, NONE, SolvedEntry, TypedLayer};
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

/// In the key of an equation, this bit marks the tree of the vertex that the leaf is joined to.
const MARK: u32 = 1 << 31;

/// What the solver keeps for one class.
#[derive(Clone, Copy)]
struct ClassState {
    /// The place of its symmetries in [`TypedSolver::groups`], or [`NONE`] until they are needed.
    group: u32,
    /// The head of its list of nonzero entries.
    latest_entry: u32,
    /// If it has leaves, the one smaller class from which all its equations start.
    rest: u32,
}

/// One equation: a decorated rest, in which one branch of the tree at the vertex `at` is made into
/// a leaf.
struct TypedLeaf {
    /// The entry of the decorated rest, which is the equation's first term.
    entry: usize,
    at: usize,
    branch: u32,
    label: Label,
    /// The tree at the leaf.
    tree: u32,
    /// The trees at the other vertices, without the leaf's branch.
    rest_trees: TypedDecoration,
}

pub(crate) struct TypedSolver<R> {
    k: usize,
    walks: Arc<TypedWalks<R>>,
    listed: Vec<ListedSums>,
    /// The size that is being solved.
    size: usize,
    /// The places in `smaller.classes` of the classes that have yet to get their leaves. The
    /// densest is last.
    waiting: Vec<u32>,
    /// How many of `layer.classes` have been scattered.
    scattered: usize,
    effort: u64,
    classes: TypedCatalogue,
    cuts: Cuts,
    known: Vec<ClassState>,
    groups: Vec<Automorphisms>,
    /// The solved graphs of one vertex less than `size`.
    smaller: TypedLayer<R>,
    layer: TypedLayer<R>,
    /// The keys of the equations: the class of the rest, the leaf's branch, and the marked
    /// decoration.
    denser_keys: Keys,
    /// For each of those keys, the sum over the denser graphs so far.
    denser: Vec<R>,
    /// A cache of [`Self::with_leaf`] for the class that is getting its leaves.
    with_leaves: Vec<(usize, Label, Option<ClassMapping>)>,
}

impl<R: Ring + Div<Output = R>> Job for TypedSolver<R> {
    /// The motifs of `k` vertices, or `None` if a limit was passed.
    type Part = Option<Vec<(TinyMatrix, Count)>>;

    fn advance(&mut self, _: &mut Tickets, effort: u64) -> Status {
        let deadline = self.effort + effort;
        while self.effort < deadline {
            if self.is_full() {
                return Status::Done;
            } else if let Some(place) = self.waiting.pop() {
                self.step(place);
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
    /// Starts from each tree's walks, and from the leafless sets that the workers have `listed`.
    pub fn new(
        classes: TypedCatalogue,
        k: usize,
        walks: Arc<TypedWalks<R>>,
        listed: Vec<ListedSums>,
    ) -> Self {
        let mut solver = Self {
            k,
            walks: walks.clone(),
            listed,
            size: 1,
            waiting: Vec::new(),
            scattered: 0,
            effort: 0,
            classes,
            cuts: walks.trees.cuts(),
            known: Vec::new(),
            groups: Vec::new(),
            smaller: TypedLayer::default(),
            layer: TypedLayer::default(),
            denser_keys: Keys::default(),
            denser: Vec::new(),
            with_leaves: Vec::new(),
        };
        solver.add_lone_vertices(&walks.totals);
        solver
    }

    fn is_full(&self) -> bool {
        self.classes.is_full() || self.layer.entries.len().max(self.denser.len()) > MAX_UNKNOWNS
    }

    /// Moves on to the next size, and enters its leafless graphs.
    #[inline(never)]
    fn start_size(&mut self) {
        self.size += 1;
        self.smaller = std::mem::take(&mut self.layer);
        self.denser_keys = Keys::default();
        self.denser = Vec::new();
        self.scattered = 0;
        let listed = std::mem::take(&mut self.listed);
        for listed in listed.iter() {
            self.add_listed(self.size, listed);
        }
        self.listed = listed;
        let edges = |&class: &u32| self.classes.matrices[class as usize].plain().edge_count();
        self.waiting = by_falling(&Vec::from_iter(self.smaller.classes.iter().map(edges)));
        self.waiting.reverse();
    }

    /// Enters the graphs of one vertex, whose values are the `totals` of each tree's walks.
    #[inline(never)]
    fn add_lone_vertices(&mut self, totals: &[R]) {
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

    /// Enters one worker's leafless graphs of this size.
    #[inline(never)]
    fn add_listed(&mut self, size: usize, listed: &ListedSums) {
        // This maps the worker's numbers of classes to the solver's.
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

    /// Scatters one solved class. If none is left to scatter, it gives the smaller class at `place`
    /// its leaves. So every denser graph is in an equation before that is solved.
    #[inline(never)]
    fn step(&mut self, place: u32) {
        let Some(&class) = self.layer.classes.get(self.scattered) else {
            self.add_leaves(self.smaller.classes[place as usize]);
            return;
        };
        self.scatter(class);
        self.scattered += 1;
        self.waiting.push(place);
    }

    /// The counts of the last size. Its graphs have no room for trees, so each class has one entry.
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

    /// Makes a key's decoration canonical, and returns the number of symmetries of the decorated
    /// graph.
    #[inline(never)]
    fn canonicalise(&mut self, key: &mut Key) -> u32 {
        self.effort += effort::TYPED_TERM;
        let order = self.classes.symmetries[key.class as usize];
        if order == 1 || key.decoration.iter().all(|&tree| tree < self.walks.trees.lone_vertices) {
            return order;
        }
        if self.known(key.class).group == NONE {
            self.known(key.class).group = self.groups.len() as u32;
            self.groups.push(Automorphisms::new(&self.classes.matrices[key.class as usize], order));
        }
        self.groups[self.known[key.class as usize].group as usize].canonicalise(&mut key.decoration)
    }

    /// Adds to the count of a decorated graph of the current size.
    #[inline(never)]
    fn add(&mut self, key: &mut Key, count: R) {
        let symmetries = self.canonicalise(key);
        match self.layer.entries.get_mut(self.layer.keys.number(key)) {
            Some(entry) => entry.count.add(count),
            None => self.add_entry(key.class, count, symmetries),
        }
    }

    /// Adds the entry of the key that was numbered last.
    #[inline(never)]
    fn add_entry(&mut self, class: u32, count: R, symmetries: u32) {
        let number = self.layer.entries.len() as u32;
        let mut before = NONE;
        if count != R::ZERO {
            before = std::mem::replace(&mut self.known(class).latest_entry, number);
            if before == NONE {
                self.layer.classes.push(class);
            }
        }
        self.layer.entries.push(SolvedEntry { count, symmetries, before });
    }

    /// The class that results from giving `rest` a leaf at the vertex `at`. Returns `None` if that
    /// class is solved by peeling another of its leaves.
    #[inline(never)]
    fn with_leaf(&mut self, rest: u32, at: usize, label: Label) -> Option<ClassMapping> {
        if let Some(known) = self.with_leaves.iter().find(|known| (known.0, known.1) == (at, label))
        {
            return known.2;
        }
        let matrix = &self.classes.matrices[rest as usize];
        let mut mapping = None;
        if is_least_leaf(matrix, matrix.plain(), at, label) {
            let signature =
                u64::from(label.dyad) << (8 * at) | u64::from(label.vertex_type) << (8 * TYPE_BYTE);
            let grown = self.classes.with_vertex(rest, signature);
            let chosen = &mut self.known(grown.class).rest;
            if *chosen == NONE || *chosen == rest {
                *chosen = rest;
                mapping = Some(grown);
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
                            TypedLeaf { entry, at, branch, label, tree, rest_trees: decoration };
                        leaf.rest_trees[at] = left;
                        self.add_leaf(rest, &leaf, mapping);
                    }
                }
            }
            entry = self.smaller.entries[entry].before as usize;
        }
    }

    /// Solves one equation, unless a symmetric one has been solved already.
    #[inline(never)]
    fn add_leaf(
        &mut self,
        rest: u32,
        leaf: &TypedLeaf,
        ClassMapping { class, order }: ClassMapping,
    ) {
        let mut whole = leaf.rest_trees;
        whole[self.classes.matrices[rest as usize].len] = leaf.tree;
        let mut key = Key::of(class, ordered(&whole, order));
        let symmetries = self.canonicalise(&mut key);
        if self.layer.keys.number(&key) < self.layer.entries.len() {
            return;
        }
        let mut embeddings = self.embeddings(leaf.entry).minus(self.steps_into_rest(rest, leaf));
        let mut marked = Key { class: rest, branch: leaf.branch, decoration: leaf.rest_trees };
        marked.decoration[leaf.at] |= MARK;
        let kept = u64::from(self.canonicalise(&mut marked));
        if let Some(number) = self.denser_keys.get(&marked) {
            embeddings = embeddings.minus(self.denser[number].times(kept.into()));
        }
        self.add_entry(class, embeddings / u64::from(symmetries).into(), symmetries);
    }

    /// The sum of the terms for the steps that end inside the rest.
    #[inline(never)]
    fn steps_into_rest(&mut self, rest: u32, leaf: &TypedLeaf) -> R {
        let mut sum = R::ZERO;
        for other in 0..self.classes.matrices[rest as usize].len {
            if self.classes.matrices[rest as usize].label(leaf.at, other) == leaf.label
                && let Some(joined) = self.walks.trees.joined(leaf.rest_trees[other], leaf.tree)
            {
                let mut key = Key::of(rest, leaf.rest_trees);
                key.decoration[other] = joined;
                self.canonicalise(&mut key);
                sum.add(
                    self.smaller.keys.get(&key).map_or(R::ZERO, |entry| self.embeddings(entry)),
                );
            }
        }
        sum
    }

    /// W of an entry of the smaller size.
    #[inline]
    fn embeddings(&self, entry: usize) -> R {
        let SolvedEntry { count, symmetries, .. } = self.smaller.entries[entry];
        count.times(u64::from(symmetries).into())
    }

    /// Adds every decoration of a class to the equations in which it is a denser graph.
    #[inline(never)]
    fn scatter(&mut self, class: u32) {
        let matrix = self.classes.matrices[class as usize];
        let graph = matrix.plain();
        for removed in (0..matrix.len).filter(|&vertex| graph.degree(vertex) >= 2) {
            let left = graph.without_edges_of(removed);
            let is_least =
                |&at: &usize| is_least_leaf(&matrix, left, at, matrix.label(at, removed));
            let parents =
                members(graph.0[removed].into()).filter(is_least).fold(0, |set, at| set | 1 << at);
            if parents != 0 && graph.without_vertex(removed).is_connected(matrix.len - 1) {
                let others = Permutation::with_last(removed);
                let rest = self.classes.identify(&matrix.on_first(matrix.len - 1, others));
                let rest = ClassMapping { order: rest.order.then(others), ..rest };
                for at in members(parents) {
                    self.add_to_equation(class, [removed, at], rest);
                }
            }
        }
    }

    /// Adds every decoration of a class to the equation in which its vertex `removed` is a leaf at
    /// `at`.
    #[inline(never)]
    fn add_to_equation(&mut self, class: u32, [removed, at]: [usize; 2], rest: ClassMapping) {
        let dyad = self.classes.matrices[class as usize].dyads[at][removed];
        let mut entry = self.known[class as usize].latest_entry as usize;
        while let Some(&SolvedEntry { count, before, .. }) = self.layer.entries.get(entry) {
            let mut marked = self.layer.keys.all[entry].decoration;
            let branch = self.walks.trees.branch((dyad, std::mem::take(&mut marked[removed])));
            marked[at] |= MARK;
            let mut key =
                Key { class: rest.class, branch, decoration: ordered(&marked, rest.order) };
            self.canonicalise(&mut key);
            match self.denser.get_mut(self.denser_keys.number(&key)) {
                Some(sum) => sum.add(count),
                None => self.denser.push(count),
            }
            entry = before as usize;
        }
    }
}

/// The decoration in the numbering of a canonical form.
#[inline]
fn ordered(decoration: &TypedDecoration, order: Permutation) -> TypedDecoration {
    std::array::from_fn(|place| decoration[order.of(place) % MAX_TINY])
}

/// Whether a new leaf at `at` would come first among the graph's leaves, by a key that no
/// renumbering changes. Peeling any leaf would give the right count, and skipping the others saves
/// their canonical forms.
#[inline(never)]
fn is_least_leaf(matrix: &TinyMatrix, graph: TinyGraph, at: usize, label: Label) -> bool {
    let degree = |vertex: usize| graph.degree(vertex % MAX_TINY) + u32::from(vertex == at);
    members(graph.leaves() & !(1 << at)).all(|leaf| {
        let parent = graph.0[leaf % MAX_TINY].trailing_zeros() as usize;
        (degree(at), label) <= (degree(parent), matrix.label(parent, leaf))
    })
}
