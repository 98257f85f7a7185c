//! Solves the equations of a typed census, for just the decorated graphs that occur.
//!
//! Sizes rise, and within a size the edges fall. A graph with a leaf can occur only if its first
//! term does, so the candidates are the known graphs of one vertex less, with one branch of one
//! decoration made into a vertex. The sum over denser graphs is *pushed*: once a graph is known, it
//! adds itself to the equation of every graph that is left when one of its vertices keeps a single
//! link.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::symmetry::Symmetry;
use super::trees::Trees;
use super::{Classes, Decoration, Listed, Placed, Small, TYPE_BYTE};
use crate::kinds::Kind;
use crate::motif::{Relabelling, TINY, members};
use crate::numbers::Count;

/// The most decorated graphs of one size that a census keeps.
pub(in crate::census) const MAX_UNKNOWNS: usize = 3_000_000;

/// In the key of an equation, this marks the tree of the vertex that the leaf is joined to.
const MARK: u32 = 1 << 31;

/// A decoration that occurs.
struct Entry {
    decoration: Decoration,
    /// W over the symmetries: each vertex set with its trees counts once.
    count: Count,
    symmetries: u32,
}

/// What is known of one class.
#[derive(Default)]
struct Known {
    symmetry: Option<Symmetry>,
    entries: Vec<Entry>,
    /// Of a class with leaves: the one smaller class whose equations give it.
    rest: Option<u32>,
}

/// The decorated graphs of one size.
#[derive(Default)]
struct Layer {
    classes: Vec<u32>,
    /// Each one's place among its class's entries; nothing where it was found not to occur.
    places: FxHashMap<(u32, Decoration), Option<u32>>,
}

pub(super) struct Solver<'a> {
    classes: Classes,
    trees: &'a Trees,
    cuts: Vec<Vec<(u32, u32)>>,
    known: Vec<Known>,
    /// By a class, the leaf's branch and the marked decoration.
    denser: FxHashMap<(u32, u32, Decoration), Count>,
}

impl<'a> Solver<'a> {
    pub fn new(classes: Classes, trees: &'a Trees) -> Self {
        Self { classes, cuts: trees.cuts(), trees, known: Vec::new(), denser: FxHashMap::default() }
    }

    /// The motifs of `k` vertices, from each tree's walks and from the leafless sets. Nothing if a
    /// limit is passed.
    pub fn solve(
        mut self,
        k: usize,
        totals: Vec<Count>,
        listed: &[Listed],
    ) -> Option<Vec<(Small, Count)>> {
        let mut layer = Layer::default();
        for (tree, total) in (0..).zip(totals).filter(|(_, total)| !total.is_zero()) {
            let signature = u64::from(self.trees.list[tree as usize].root_type) << (8 * TYPE_BYTE);
            let class = self.classes.grown(Placed::EMPTY.class, signature).class;
            self.add(
                &mut layer,
                class,
                std::array::from_fn(|at| if at == 0 { tree } else { 0 }),
                &total,
            );
        }
        for size in 2..=k {
            let mut smaller = std::mem::take(&mut layer);
            for Listed { form, symmetries, sums } in listed.iter().filter(|it| it.form.len == size)
            {
                let class = self.classes.number(form, *symmetries);
                sums.iter()
                    .for_each(|(decoration, sum)| self.add(&mut layer, class, *decoration, sum));
            }
            layer.classes.iter().for_each(|&class| self.push(class));
            smaller.classes.sort_by_cached_key(|&class| Reverse(self.form(class).pairs().count()));
            for &rest in &smaller.classes {
                let first_new = layer.classes.len();
                self.add_leaves(rest, &smaller, &mut layer);
                layer.classes[first_new..].iter().for_each(|&class| self.push(class));
                if self.classes.is_full()
                    || layer.places.len().max(self.denser.len()) > MAX_UNKNOWNS
                {
                    return None;
                }
            }
            smaller.classes.iter().for_each(|&class| self.known[class as usize] = Known::default());
            self.denser.clear();
        }
        let count =
            |&class: &u32| (*self.form(class), self.known[class as usize].entries[0].count.clone());
        Some(layer.classes.iter().map(count).collect())
    }

    fn form(&self, class: u32) -> &Small {
        &self.classes.forms[class as usize]
    }

    #[inline]
    fn known(&mut self, class: u32) -> &mut Known {
        if self.known.len() <= class as usize {
            self.known.resize_with(self.classes.forms.len(), Known::default);
        }
        &mut self.known[class as usize]
    }

    /// Makes a decoration canonical, and gives the symmetries of the decorated graph.
    #[inline]
    fn least(&mut self, class: u32, decoration: &mut Decoration) -> u32 {
        let order = self.classes.symmetries[class as usize];
        let points = self.classes.palette.types.len() as u32;
        if order == 1 || decoration.iter().all(|&tree| tree < points) {
            return order;
        }
        self.known(class);
        let symmetry = &mut self.known[class as usize].symmetry;
        symmetry
            .get_or_insert_with(|| Symmetry::new(&self.classes.forms[class as usize], order))
            .least(decoration)
    }

    fn add(&mut self, layer: &mut Layer, class: u32, mut decoration: Decoration, count: &Count) {
        let symmetries = self.least(class, &mut decoration);
        match layer.places.get(&(class, decoration)) {
            Some(&Some(place)) => self.known(class).entries[place as usize].count += count,
            _ => self.insert(layer, class, Entry { decoration, count: count.clone(), symmetries }),
        }
    }

    fn insert(&mut self, layer: &mut Layer, class: u32, entry: Entry) {
        let entries = &mut self.known(class).entries;
        let place = (!entry.count.is_zero()).then_some(entries.len() as u32);
        layer.places.insert((class, entry.decoration), place);
        layer.classes.extend((place == Some(0)).then_some(class));
        entries.extend(place.map(|_| entry));
    }

    /// A class with a leaf at one vertex, if that is the equation by which the result is found.
    fn with_leaf(&mut self, rest: u32, at: usize, kind: Kind) -> Option<Placed> {
        let signature =
            u64::from(kind.link) << (8 * at) | u64::from(kind.vertex) << (8 * TYPE_BYTE);
        let grown = self.classes.grown(rest, signature);
        (*self.known(grown.class).rest.get_or_insert(rest) == rest).then_some(grown)
    }

    /// Solves every equation whose first term is a decoration of `rest`.
    #[inline(never)]
    fn add_leaves(&mut self, rest: u32, smaller: &Layer, layer: &mut Layer) {
        let form = *self.form(rest);
        let rows = rows_of(&form);
        let mut grown: Vec<((usize, Kind), Option<Placed>)> = Vec::new();
        for place in 0..self.known[rest as usize].entries.len() {
            let decoration = self.known[rest as usize].entries[place].decoration;
            for at in 0..form.len {
                for cut in 0..self.cuts[decoration[at] as usize].len() {
                    let (branch, left) = self.cuts[decoration[at] as usize][cut];
                    let (link, tree) = self.trees.branches[branch as usize];
                    let kind = Kind { link, vertex: self.trees.list[tree as usize].root_type };
                    let known =
                        grown.iter().find(|(key, _)| *key == (at, kind)).map(|&(_, placed)| placed);
                    let placed = known.unwrap_or_else(|| {
                        let is_least = is_least_leaf(&form, &rows, at, kind);
                        let placed = is_least.then(|| self.with_leaf(rest, at, kind)).flatten();
                        grown.push(((at, kind), placed));
                        placed
                    });
                    let Some(Placed { class, places }) = placed else { continue };
                    let mut lessened = decoration;
                    lessened[at] = left;
                    let mut whole = lessened;
                    whole[form.len] = tree;
                    let mut whole = moved(&whole, places);
                    let symmetries = self.least(class, &mut whole);
                    if layer.places.contains_key(&(class, whole)) {
                        continue;
                    }
                    let mut embeddings = self.known[rest as usize].entries[place].embeddings();
                    for other in members(rows[at]).filter(|&other| form.kind(at, other) == kind) {
                        if let Some(joined) = self.trees.joined(lessened[other], tree) {
                            let mut inside = lessened;
                            inside[other] = joined;
                            embeddings -= &self.embeddings(smaller, rest, inside);
                        }
                    }
                    lessened[at] |= MARK;
                    let marked = u64::from(self.least(rest, &mut lessened));
                    if let Some(denser) = self.denser.get(&(rest, branch, lessened)) {
                        embeddings -= &(denser * &marked.into());
                    }
                    let count = embeddings / &u64::from(symmetries).into();
                    self.insert(layer, class, Entry { decoration: whole, count, symmetries });
                }
            }
        }
    }

    fn embeddings(&mut self, layer: &Layer, class: u32, mut decoration: Decoration) -> Count {
        self.least(class, &mut decoration);
        let place = layer.places.get(&(class, decoration)).copied().flatten();
        place
            .map(|place| self.known[class as usize].entries[place as usize].embeddings())
            .unwrap_or_default()
    }

    /// Adds every decoration of a class to the equations in which it is a denser graph.
    #[inline(never)]
    fn push(&mut self, class: u32) {
        let form = *self.form(class);
        let all = rows_of(&form);
        for gone in (0..form.len).filter(|&vertex| all[vertex].count_ones() >= 2) {
            let mut rows = all.map(|row| row & !(1 << gone));
            rows[gone] = 0;
            if !is_connected(&rows, all[gone]) {
                continue;
            }
            let order: [u8; TINY] =
                std::array::from_fn(|at| ((at + usize::from(at >= gone)) % TINY) as u8);
            let mut found = None;
            for at in members(all[gone])
                .filter(|&at| is_least_leaf(&form, &rows, at, form.kind(at, gone)))
            {
                let rest = *found
                    .get_or_insert_with(|| self.classes.identify(&form.on(&order[..form.len - 1])));
                let (kind, marked) =
                    (form.kind(at, gone), rest.places.of(at - usize::from(at > gone)));
                if self.with_leaf(rest.class, marked, kind).is_none() {
                    continue;
                }
                for place in 0..self.known[class as usize].entries.len() {
                    let Entry { decoration, ref count, .. } =
                        self.known[class as usize].entries[place];
                    let (branch, count) =
                        (self.trees.branch((kind.link, decoration[gone])), count.clone());
                    let mut key = [0; TINY];
                    (0..form.len - 1).for_each(|to| {
                        key[rest.places.of(to) % TINY] = decoration[usize::from(order[to])]
                    });
                    key[marked] |= MARK;
                    self.least(rest.class, &mut key);
                    *self.denser.entry((rest.class, branch, key)).or_default() += &count;
                }
            }
        }
    }
}

impl Entry {
    fn embeddings(&self) -> Count {
        &self.count * &u64::from(self.symmetries).into()
    }
}

fn rows_of(form: &Small) -> [u32; TINY] {
    std::array::from_fn(|vertex| form.neighbours(vertex))
}

#[inline]
fn moved(decoration: &Decoration, places: Relabelling) -> Decoration {
    let mut moved = [0; TINY];
    (0..TINY).for_each(|vertex| moved[places.of(vertex) % TINY] = decoration[vertex]);
    moved
}

/// Whether these vertices are all in one component.
fn is_connected(rows: &[u32; TINY], vertices: u32) -> bool {
    let (mut reached, mut expanded) = (vertices & vertices.wrapping_neg(), 0);
    while let Some(vertex) = members(reached & !expanded).next() {
        (reached, expanded) = (reached | rows[vertex], expanded | 1 << vertex);
    }
    reached & vertices == vertices
}

/// Whether a new leaf at `at` would come first among all leaves, by a measure that no renumbering
/// changes. Any leaf's equation would do, and this spares most of them a canonical form.
fn is_least_leaf(form: &Small, rows: &[u32; TINY], at: usize, kind: Kind) -> bool {
    let degree = |vertex: usize| rows[vertex].count_ones() + u32::from(vertex == at);
    let leaves = (0..form.len).filter(|&leaf| leaf != at && rows[leaf].count_ones() == 1);
    leaves
        .map(|leaf| (rows[leaf].trailing_zeros() as usize, leaf))
        .all(|(parent, leaf)| (degree(at), kind) <= (degree(parent), form.kind(parent, leaf)))
}
