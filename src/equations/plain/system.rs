//! The linear equations of a census. They depend on its size alone, and are built once.
//!
//! An unknown is W(F, d): the sum, over the induced embeddings of a connected graph F, of the ways
//! to walk the trees d from its vertices. If F has a leaf u at v, and R is F without u, then a
//! neighbour of v's image is u's image, or in R's image, or joined to more of it than v's:
//!
//! ```text
//! W(F, d) = W(R, u's tree hung under v's)
//!         - sum over x next to v in R of W(R, u's tree joined to x's)
//!         - sum over larger sets M holding v of W(R with u joined to M, d)
//! ```

use std::sync::OnceLock;

use crate::equations::decorations::{Decoration, Decorations, moved};
use crate::equations::rooted::{LONE_VERTEX, RootedTrees, Tree};
use crate::motif::{Catalogue, MAX_TINY, Permutation, members};
use crate::numbers::Ring;
use crate::tables::by_falling;

/// The number of a decorated graph, up to isomorphism.
pub(crate) type Unknown = u16;

/// Stands for every disconnected graph: it takes what is found of them, and is never read.
const UNUSED: Unknown = 0;

const BARE: Decoration = [LONE_VERTEX; MAX_TINY];

/// A graph with a leaf: the class of the rest, and the vertex of that where the leaf is joined.
#[derive(Clone, Copy)]
pub(crate) struct PeeledLeaf {
    pub rest: usize,
    pub at: usize,
}

/// The unknowns of the graphs of one size.
pub(crate) struct PlainLayer {
    pub decorations: Decorations,
    /// By class, then by decoration.
    unknowns: Vec<Unknown>,
    /// By class; nothing for a graph with no leaf.
    pub leaves: Vec<Option<PeeledLeaf>>,
    /// The classes of the connected graphs.
    pub connected: Vec<usize>,
}

impl PlainLayer {
    /// One unknown for each decoration; the first is that of the bare graph.
    #[inline]
    pub fn unknowns(&self, class: usize) -> &[Unknown] {
        let len = self.decorations.all.len();
        &self.unknowns[class * len..][..len]
    }

    #[inline]
    pub fn unknown(&self, class: usize, decoration: Decoration) -> Unknown {
        self.unknowns(class)[self.decorations.number(decoration)]
    }
}

/// `unknown` is its first term less all the others.
struct Equation {
    unknown: Unknown,
    first: Unknown,
    size: u8,
    class: u16,
    decoration: u16,
    /// Written when first needed. In a sparse network most first terms are 0, and so is the rest.
    others: OnceLock<Box<[Unknown]>>,
}

pub(crate) struct Equations {
    pub k: usize,
    /// By the number of vertices, less one.
    layers: Vec<PlainLayer>,
    /// The order of each decorated graph's symmetry group.
    symmetries: Vec<u32>,
    /// In an order in which every term is known before it is used.
    equations: Vec<Equation>,
}

impl Equations {
    pub fn of(k: usize) -> &'static Self {
        static SIZES: [OnceLock<Equations>; MAX_TINY] = [const { OnceLock::new() }; MAX_TINY];
        SIZES[k - 1].get_or_init(|| {
            let (layers, equations) = Default::default();
            let mut system = Self { k, layers, symmetries: vec![0], equations };
            for size in 1..=k {
                system.add_unknowns(size);
                system.add_equations(size);
            }
            system
        })
    }

    pub fn len(&self) -> usize {
        self.symmetries.len()
    }

    #[inline]
    pub fn layer(&self, size: usize) -> &PlainLayer {
        &self.layers[size - 1]
    }

    fn add_unknowns(&mut self, size: usize) {
        let catalogue = Catalogue::of(size);
        let decorations = Decorations::new(size, self.k - size);
        let connected =
            (0..catalogue.graphs.len()).filter(|&class| catalogue.graphs[class].is_connected(size));
        let connected: Vec<usize> = connected.collect();
        let mut unknowns = vec![UNUSED; catalogue.graphs.len() * decorations.all.len()];
        let mut group = Vec::new();
        for &class in &connected {
            group.clear();
            if size < self.k && catalogue.symmetries[class] > 1 {
                catalogue.graphs[class].isomorphisms(
                    catalogue.graphs[class],
                    size,
                    &mut |symmetry| {
                        group.push(symmetry);
                        true
                    },
                );
            }
            let own = &mut unknowns[class * decorations.all.len()..];
            self.number_orbits(&decorations, &group, catalogue.symmetries[class], own);
        }
        let mut leaves = vec![None; catalogue.graphs.len()];
        for &rest in self.layers.last().iter().flat_map(|below| &below.connected) {
            (0..size - 1).for_each(|at| {
                leaves[catalogue.grown(rest, 1 << at)] = Some(PeeledLeaf { rest, at })
            });
        }
        self.layers.push(PlainLayer { decorations, unknowns, leaves, connected });
    }

    /// Gives one unknown to the decorations that a class's symmetries take to each other.
    #[inline(never)]
    fn number_orbits(
        &mut self,
        decorations: &Decorations,
        group: &[Permutation],
        order: u32,
        own: &mut [Unknown],
    ) {
        for (number, &decoration) in decorations.all.iter().enumerate() {
            if own[number] == UNUSED {
                let (unknown, mut orbit) = (self.symmetries.len() as Unknown, 1);
                own[number] = unknown;
                // The bare graph is its own image.
                for &symmetry in if number == 0 { &[] } else { group } {
                    let image = &mut own[decorations.number(moved(decoration, symmetry))];
                    orbit += u32::from(std::mem::replace(image, unknown) == UNUSED);
                }
                self.symmetries.push(order / orbit);
            }
        }
    }

    fn add_equations(&mut self, size: usize) {
        let (catalogue, layer) = (Catalogue::of(size), &self.layers[size - 1]);
        let leafy = layer.connected.iter().filter_map(|&class| Some((class, layer.leaves[class]?)));
        let leafy: Vec<_> = leafy.collect();
        let edges =
            Vec::from_iter(leafy.iter().map(|&(class, _)| catalogue.graphs[class].edge_count()));
        let mut equations = std::mem::take(&mut self.equations);
        for place in by_falling(&edges) {
            let (class, leaf) = leafy[place as usize];
            let mut latest = UNUSED;
            for (number, &unknown) in layer.unknowns(class).iter().enumerate() {
                // An orbit's unknown is numbered at its first decoration.
                if unknown > latest {
                    latest = unknown;
                    equations.push(Equation {
                        unknown,
                        first: self.peeled(size, leaf, layer.decorations.all[number]).first_term(),
                        size: size as u8,
                        class: class as u16,
                        decoration: number as u16,
                        others: OnceLock::new(),
                    });
                }
            }
        }
        self.equations = equations;
    }

    pub fn peeled(
        &self,
        size: usize,
        leaf: PeeledLeaf,
        decoration: Decoration,
    ) -> RightHandSide<'_> {
        let permutation = || Catalogue::of(size).permutation(leaf.rest, 1 << leaf.at).inverse();
        let whole = if decoration == BARE { BARE } else { moved(decoration, permutation()) };
        RightHandSide { equations: self, size, leaf, whole }
    }

    fn other_terms(&self, equation: &Equation) -> Box<[Unknown]> {
        let (size, layer) = (equation.size.into(), self.layer(equation.size.into()));
        let leaf = layer.leaves[usize::from(equation.class)].expect("only a leaf has an equation");
        self.peeled(size, leaf, layer.decorations.all[usize::from(equation.decoration)])
            .other_terms()
            .into()
    }

    /// Turns sums over vertex sets, given for single vertices and leafless graphs, into every W.
    pub fn solve<R: Ring>(&self, values: &mut [R]) {
        for (value, &symmetries) in values.iter_mut().zip(&self.symmetries) {
            *value = value.times(u64::from(symmetries).into());
        }
        for equation in &self.equations {
            let mut value = values[usize::from(equation.first)];
            if value != R::ZERO {
                let others = equation.others.get_or_init(|| self.other_terms(equation));
                value = others
                    .iter()
                    .fold(value, |value, &term| value.minus(values[usize::from(term)]));
            }
            values[usize::from(equation.unknown)] = value;
        }
    }
}

/// The right-hand side of one equation.
pub(crate) struct RightHandSide<'a> {
    equations: &'a Equations,
    size: usize,
    leaf: PeeledLeaf,
    /// The decoration, renumbered so that the leaf is last and the rest is as in its own class.
    whole: Decoration,
}

impl RightHandSide<'_> {
    /// The rest, with what `combine` makes of the trees at `vertex` and at the leaf.
    fn on_rest(&self, vertex: usize, combine: fn(&RootedTrees, Tree, Tree) -> Tree) -> Unknown {
        let mut decoration = self.whole;
        let on_leaf = std::mem::replace(&mut decoration[self.size - 1], LONE_VERTEX);
        decoration[vertex] = combine(RootedTrees::get(), decoration[vertex], on_leaf);
        self.equations.layer(self.size - 1).unknown(self.leaf.rest, decoration)
    }

    pub fn first_term(&self) -> Unknown {
        self.on_rest(self.leaf.at, RootedTrees::hung)
    }

    /// In the order of the module's formula.
    pub fn other_terms(&self) -> Vec<Unknown> {
        let Self { size, leaf: leaf @ PeeledLeaf { rest, at }, whole, .. } = *self;
        let (catalogue, layer) = (Catalogue::of(size), self.equations.layer(size));
        let beside = Catalogue::of(size - 1).graphs[rest].0[at];
        let mut terms = Vec::with_capacity(beside.count_ones() as usize + (1 << (size - 2)) - 1);
        terms
            .extend(members(beside.into()).map(|vertex| self.on_rest(vertex, RootedTrees::joined)));
        terms.extend(leaf.denser(size).map(|joined| match whole {
            BARE => layer.unknowns(catalogue.grown(rest, joined))[0],
            _ => layer.unknown(
                catalogue.grown(rest, joined),
                moved(whole, catalogue.permutation(rest, joined)),
            ),
        }));
        terms
    }
}

impl PeeledLeaf {
    /// The sets of the rest's vertices that hold `at` and at least one more.
    pub fn denser(self, size: usize) -> impl Iterator<Item = usize> {
        Self::denser_at(self.at, size)
    }

    pub fn denser_at(at: usize, size: usize) -> impl Iterator<Item = usize> {
        let below = (1 << at) - 1;
        (1..1 << (size - 2)).map(move |others| (others & !below) << 1 | 1 << at | others & below)
    }
}
