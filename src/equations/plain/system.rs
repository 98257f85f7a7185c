//! The linear equations of a plain census. They depend only on its size, so they are built once and
//! kept.
//!
//! An unknown is W(F, d), for a decorated graph up to isomorphism. Each graph with a leaf has one
//! equation, by the [recurrence](crate::equations::recurrence). The system is triangular, so
//! solving it takes one pass, whatever the size of the network.

use std::sync::OnceLock;

use crate::equations::decorations::{Decoration, Decorations, moved};
use crate::equations::recurrence::Recurrence;
use crate::equations::rooted::LONE_VERTEX;
use crate::motif::{Catalogue, MAX_TINY, Permutation};
use crate::numbers::Ring;
use crate::tables::by_falling;

/// The number of a decorated graph, up to isomorphism.
pub(crate) type Unknown = u16;

/// The unknown of every disconnected graph. It is never read, and lets the listing add without a
/// test.
const UNUSED: Unknown = 0;

const BARE: Decoration = [LONE_VERTEX; MAX_TINY];

/// A graph with a leaf, given as the class of the rest and the vertex of that class where the leaf
/// is joined.
#[derive(Clone, Copy)]
pub(crate) struct PeeledLeaf {
    pub rest: usize,
    pub at: usize,
}

/// The unknowns of the graphs of one size.
pub(crate) struct PlainLayer {
    pub decorations: Decorations,
    /// The unknowns by class and then by decoration.
    unknowns: Vec<Unknown>,
    /// For each class, the leaf that its equations peel, or `None` if it has no leaf.
    pub leaves: Vec<Option<PeeledLeaf>>,
    /// The classes of the connected graphs.
    pub connected: Vec<usize>,
}

impl PlainLayer {
    /// The unknowns of a class, one for each decoration. The first is that of the bare graph.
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

/// One equation: `unknown` equals the term `first` minus all the `others`.
struct Equation {
    unknown: Unknown,
    first: Unknown,
    size: u8,
    class: u16,
    decoration: u16,
    /// These are found when first needed. The first term is an upper bound on their sum, and in a
    /// sparse network it is mostly 0.
    others: OnceLock<Box<[Unknown]>>,
}

pub(crate) struct Equations {
    pub k: usize,
    /// The layer of each size, from 1.
    layers: Vec<PlainLayer>,
    /// The order of each decorated graph's symmetry group.
    symmetries: Vec<u32>,
    /// They are in an order in which every term is solved before it is used.
    equations: Vec<Equation>,
}

impl Equations {
    /// The equations of the census of size `k`.
    pub fn of(k: usize) -> &'static Self {
        static SIZES: [OnceLock<Equations>; MAX_TINY] = [const { OnceLock::new() }; MAX_TINY];
        SIZES[k - 1].get_or_init(|| {
            // The one entry of `symmetries` is that of `UNUSED`.
            let mut system =
                Self { k, layers: Vec::new(), symmetries: vec![0], equations: Vec::new() };
            for size in 1..=k {
                system.add_unknowns(size);
                system.add_equations(size);
            }
            system
        })
    }

    /// The number of unknowns.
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
            for at in 0..size - 1 {
                leaves[catalogue.grown(rest, 1 << at)] = Some(PeeledLeaf { rest, at });
            }
        }
        self.layers.push(PlainLayer { decorations, unknowns, leaves, connected });
    }

    /// Fills `own` with a class's unknowns. Decorations that one of its symmetries exchanges share
    /// an unknown. `order` is the number of those symmetries.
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
                let unknown = self.symmetries.len() as Unknown;
                let mut orbit = 1;
                own[number] = unknown;
                // Every symmetry keeps the bare decoration, so there is no need to try them.
                for &symmetry in if number == 0 { &[] } else { group } {
                    let image = &mut own[decorations.number(moved(decoration, symmetry))];
                    orbit += u32::from(std::mem::replace(image, unknown) == UNUSED);
                }
                self.symmetries.push(order / orbit);
            }
        }
    }

    /// Adds the equations of one size, from the densest graph down.
    fn add_equations(&mut self, size: usize) {
        let catalogue = Catalogue::of(size);
        let layer = &self.layers[size - 1];
        let leafy = layer.connected.iter().filter_map(|&class| Some((class, layer.leaves[class]?)));
        let leafy: Vec<_> = leafy.collect();
        let edges =
            Vec::from_iter(leafy.iter().map(|&(class, _)| catalogue.graphs[class].edge_count()));
        let mut equations = std::mem::take(&mut self.equations);
        for place in by_falling(&edges) {
            let (class, leaf) = leafy[place as usize];
            let mut latest = UNUSED;
            for (number, &unknown) in layer.unknowns(class).iter().enumerate() {
                // Unknowns rise at the first decoration of each orbit, so this takes each of them
                // once.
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

    /// The right-hand side of the equation that peels `leaf` off a decorated graph.
    pub fn peeled(
        &self,
        size: usize,
        leaf: PeeledLeaf,
        mut decoration: Decoration,
    ) -> RightHandSide<'_> {
        // The trees move from the numbering of the whole class to that of the rest, with the leaf
        // last.
        if decoration != BARE {
            let to_whole = Catalogue::of(size).permutation(leaf.rest, 1 << leaf.at);
            decoration = moved(decoration, to_whole.inverse());
        }
        let rest = Catalogue::of(size - 1).graphs[leaf.rest];
        let recurrence = Recurrence { rest, leaf: size - 1, at: leaf.at, decoration };
        RightHandSide { equations: self, rest_class: leaf.rest, recurrence }
    }

    /// The terms that an equation subtracts.
    fn other_terms(&self, equation: &Equation) -> Box<[Unknown]> {
        let size = equation.size.into();
        let layer = self.layer(equation.size.into());
        let leaf = layer.leaves[usize::from(equation.class)].expect("only a leaf has an equation");
        let terms =
            self.peeled(size, leaf, layer.decorations.all[usize::from(equation.decoration)]);
        terms.inside_terms().chain(terms.denser_terms().map(|(_, term)| term)).collect()
    }

    /// Solves for every unknown, in place. On entry, `values` has the sums over vertex sets for
    /// single vertices and for leafless graphs. Multiplying by the symmetries turns those into sums
    /// over embeddings.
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

/// The terms of one equation, as unknowns.
pub(crate) struct RightHandSide<'a> {
    equations: &'a Equations,
    rest_class: usize,
    recurrence: Recurrence,
}

impl RightHandSide<'_> {
    /// The term that counts all steps.
    pub fn first_term(&self) -> Unknown {
        self.on_rest(self.recurrence.all_steps())
    }

    /// The terms that count the steps into the rest.
    pub fn inside_terms(&self) -> impl Iterator<Item = Unknown> {
        self.recurrence.steps_into_rest().map(|(_, decoration)| self.on_rest(decoration))
    }

    /// The terms of the denser graphs, each with its class.
    pub fn denser_terms(&self) -> impl Iterator<Item = (usize, Unknown)> {
        let Recurrence { leaf, decoration, .. } = self.recurrence;
        let catalogue = Catalogue::of(leaf + 1);
        let layer = self.equations.layer(leaf + 1);
        self.recurrence.denser_neighbourhoods().map(move |neighbours| {
            let class = catalogue.grown(self.rest_class, neighbours);
            // The bare decoration needs no permutation, and finding one takes time.
            if decoration == BARE {
                return (class, layer.unknowns(class)[0]);
            }
            let permutation = catalogue.permutation(self.rest_class, neighbours);
            (class, layer.unknown(class, moved(decoration, permutation)))
        })
    }

    fn on_rest(&self, decoration: Decoration) -> Unknown {
        self.equations.layer(self.recurrence.leaf).unknown(self.rest_class, decoration)
    }
}
