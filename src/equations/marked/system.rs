//! Builds the marked equations, for the roles that are asked for and no others.
//!
//! An unknown is the vector W_x(F, d, r): the part of W(F, d) in which the image of the marked
//! vertex r is x. A leaf other than r is peeled by the [recurrence](crate::equations::recurrence)
//! as it stands. If r is the only leaf, joined to v, the mark moves to the vertex that the step
//! starts from or ends at:
//!
//! ```text
//! W_x(F, d, r) = sum over neighbours y of x of W_y(R, d, v)
//!              - sum over w next to v in R of W_x(R, d, w)
//!              - sum over larger sets M holding v of W_x(R with r joined to M, d, r)
//! ```
//!
//! A tree at r only multiplies the vector by its walks from x. So in every unknown, r has no tree.

use crate::equations::decorations::{Decoration, Decorations, moved};
use crate::equations::recurrence::Recurrence;
use crate::equations::rooted::{LONE_VERTEX, Tree};
use crate::motif::{Catalogue, MAX_TINY, Permutation, SmallGraph, TinyGraph};

/// The largest motif whose roles the equations give. At 8 vertices there would be some 100,000
/// unknowns for each vertex of the network.
pub(crate) const LARGEST_MARKED: usize = 7;

/// A connected graph with one vertex marked.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MarkedGraph {
    pub graph: TinyGraph,
    pub size: usize,
    pub vertex: usize,
}

impl MarkedGraph {
    /// The part of a motif on the vertices `kept`, with one of them marked.
    pub fn within(motif: &SmallGraph, kept: u32, marked: usize) -> Self {
        let place = |vertex: usize| (kept & ((1 << vertex) - 1)).count_ones() as usize;
        let mut graph = TinyGraph::default();
        for ends in motif.within(kept).edges() {
            graph = graph.with_edge(ends.map(|end| place(end as usize)));
        }
        Self { graph, size: kept.count_ones() as usize, vertex: place(marked) }
    }
}

/// The place of a leafless unknown in each row of the listing's sums.
pub(crate) type Column = u16;

/// The column for every graph that has a leaf or was not asked for. It is never read, and lets the
/// listing add without a test.
pub(crate) const DISCARDED: Column = 0;

/// An unknown times the walks of a tree.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Term {
    pub unknown: usize,
    pub tree: Tree,
}

/// Where the value of an unknown comes from.
pub(super) enum Source {
    /// A single vertex, whose vector is all ones.
    Point,
    /// A leafless graph, whose sums the listing gives.
    Listed(Column),
    /// The copies that need not be induced: a sum over the ways to add edges, each term with its
    /// multiple.
    Spanning(Vec<(Term, u64)>),
    /// A graph with a leaf, by the recurrence.
    Peeled {
        first: Term,
        /// Whether the first term is summed over each vertex's neighbours.
        from_neighbours: bool,
        /// The terms that are subtracted, each with its multiple.
        others: Vec<(Term, u64)>,
    },
}

impl Source {
    pub fn terms(&self) -> impl Iterator<Item = Term> {
        let (first, others) = match self {
            Self::Point | Self::Listed(_) => (None, &[][..]),
            Self::Spanning(terms) => (None, &terms[..]),
            Self::Peeled { first, others, .. } => (Some(*first), &others[..]),
        };
        first.into_iter().chain(others.iter().map(|&(term, _)| term))
    }
}

pub(super) struct MarkedUnknown {
    pub source: Source,
    /// The number of symmetries that keep the decoration and the mark.
    pub symmetries: u32,
}

/// The unknowns of the graphs of one size. Its two tables are indexed by [`Self::place`].
struct MarkedLayer {
    decorations: Decorations,
    unknowns: Vec<Option<u16>>,
    columns: Vec<Column>,
    /// The symmetries of each class. A list is empty until it is needed.
    groups: Vec<Vec<Permutation>>,
}

impl MarkedLayer {
    fn new(size: usize, k: usize) -> Self {
        let decorations = Decorations::new(size, k - size);
        let classes = Catalogue::of(size).graphs.len();
        let places = classes * decorations.all.len() * MAX_TINY;
        let groups = vec![Vec::new(); classes];
        Self { decorations, unknowns: vec![None; places], columns: vec![DISCARDED; places], groups }
    }

    fn place(&self, class: usize, decoration: Decoration, vertex: usize) -> usize {
        (class * self.decorations.all.len() + self.decorations.number(decoration)) * MAX_TINY
            + vertex
    }
}

pub(crate) struct MarkedEquations {
    /// The number of vertices in the largest graph.
    pub(crate) k: usize,
    layers: Vec<MarkedLayer>,
    /// They are in an order in which every term is solved before it is used.
    pub(super) unknowns: Vec<MarkedUnknown>,
    /// The unknown of each role that was asked for.
    pub(super) wanted: Vec<usize>,
    /// The number of columns, [`DISCARDED`] included.
    pub(crate) columns: usize,
}

impl MarkedEquations {
    /// No role may be larger than [`LARGEST_MARKED`].
    pub fn new(roles: &[MarkedGraph], induced: bool) -> Self {
        let k = roles.iter().map(|role| role.size).max().unwrap_or(1);
        let layers = (1..=k).map(|size| MarkedLayer::new(size, k)).collect();
        let mut equations =
            Self { k, layers, unknowns: Vec::new(), wanted: Vec::new(), columns: 1 };
        equations.wanted = roles.iter().map(|&role| equations.wanted(role, induced)).collect();
        equations
    }

    pub(crate) fn decorations(&self, size: usize) -> &Decorations {
        &self.layers[size - 1].decorations
    }

    /// The columns of a class, by decoration and then by the marked vertex.
    #[inline]
    pub(crate) fn columns_of(&self, size: usize, class: usize) -> &[[Column; MAX_TINY]] {
        let layer = &self.layers[size - 1];
        let len = layer.decorations.all.len();
        &layer.columns.as_chunks().0[class * len..][..len]
    }

    pub(crate) fn column(
        &self,
        size: usize,
        class: usize,
        decoration: Decoration,
        marked: usize,
    ) -> Column {
        let layer = &self.layers[size - 1];
        layer.columns[layer.place(class, decoration, marked)]
    }

    /// Adds the unknown of a role that was asked for, and returns its number.
    fn wanted(&mut self, role: MarkedGraph, induced: bool) -> usize {
        let own = self.term(role, [LONE_VERTEX; MAX_TINY]).unknown;
        if induced {
            return own;
        }
        let denser = role.graph.with_any_more_edges(role.size).into_iter();
        let terms = denser
            .map(|graph| self.term(MarkedGraph { graph, ..role }, [LONE_VERTEX; MAX_TINY]))
            .collect();
        let symmetries = self.unknowns[own].symmetries;
        self.unknowns.push(MarkedUnknown { source: Source::Spanning(gathered(terms)), symmetries });
        self.unknowns.len() - 1
    }

    /// The term for a decorated graph. Its unknown, and all that this depends on, are added if they
    /// are new.
    fn term(&mut self, role: MarkedGraph, mut decoration: Decoration) -> Term {
        let tree = std::mem::replace(&mut decoration[role.vertex], LONE_VERTEX);
        let (class, permutation) = Catalogue::identify(role.graph, role.size);
        let decoration = moved(decoration, permutation);
        let vertex = permutation.of(role.vertex);
        let layer = &self.layers[role.size - 1];
        let unknown = match layer.unknowns[layer.place(class, decoration, vertex)] {
            Some(known) => known.into(),
            None => {
                let graph = Catalogue::of(role.size).graphs[class];
                self.add_unknown(class, MarkedGraph { graph, vertex, ..role }, decoration)
            }
        };
        Term { unknown, tree }
    }

    /// Adds an unknown, and records it for every symmetric placing of the trees and the mark. The
    /// graph must be the representative of `class`.
    fn add_unknown(&mut self, class: usize, role: MarkedGraph, decoration: Decoration) -> usize {
        let MarkedGraph { graph, size, vertex } = role;
        let leaves = (0..size).filter(|&leaf| graph.degree(leaf) == 1);
        // The marked vertex is peeled only if it is the only leaf.
        let source = match leaves.min_by_key(|&leaf| leaf == vertex) {
            Some(leaf) => self.peel(role, decoration, leaf),
            None if size == 1 => Source::Point,
            None => {
                self.columns += 1;
                Source::Listed(self.columns as Column - 1)
            }
        };
        let unknown = self.unknowns.len();
        let layer = &mut self.layers[size - 1];
        if layer.groups[class].is_empty() {
            graph.isomorphisms(graph, size, &mut |symmetry| {
                layer.groups[class].push(symmetry);
                true
            });
        }
        let mut orbit = 0;
        for &symmetry in &layer.groups[class] {
            let place = layer.place(class, moved(decoration, symmetry), symmetry.of(vertex));
            orbit += u32::from(layer.unknowns[place].replace(unknown as u16).is_none());
            if let Source::Listed(column) = source {
                layer.columns[place] = column;
            }
        }
        let symmetries = layer.groups[class].len() as u32 / orbit;
        self.unknowns.push(MarkedUnknown { source, symmetries });
        unknown
    }

    /// Writes the equation that peels `leaf` off a decorated graph.
    fn peel(&mut self, role: MarkedGraph, decoration: Decoration, leaf: usize) -> Source {
        // The recurrence wants the leaf to be the last vertex.
        let last = role.size - 1;
        let renumbered = |v: usize| if v == leaf { last } else { v - usize::from(v > leaf) };
        let mut recurrence = Recurrence {
            rest: role.graph.without_vertex(leaf),
            leaf: last,
            at: renumbered(role.graph.0[leaf].trailing_zeros() as usize),
            decoration: [LONE_VERTEX; MAX_TINY],
        };
        for (vertex, &tree) in decoration[..role.size].iter().enumerate() {
            recurrence.decoration[renumbered(vertex)] = tree;
        }
        let marked = renumbered(role.vertex);
        let leaf_is_marked = marked == last;
        let rest_marked_at = |vertex| MarkedGraph { graph: recurrence.rest, size: last, vertex };

        let first = if leaf_is_marked {
            self.term(rest_marked_at(recurrence.at), recurrence.without_leaf())
        } else {
            self.term(rest_marked_at(marked), recurrence.all_steps())
        };
        let mut others = Vec::new();
        for (end, decoration) in recurrence.steps_into_rest() {
            let vertex = if leaf_is_marked { end } else { marked };
            others.push(self.term(rest_marked_at(vertex), decoration));
        }
        for neighbours in recurrence.denser_neighbourhoods() {
            let graph = recurrence.rest.with_vertex(last, neighbours);
            let denser = MarkedGraph { graph, size: role.size, vertex: marked };
            others.push(self.term(denser, recurrence.decoration));
        }
        Source::Peeled { first, from_neighbours: leaf_is_marked, others: gathered(others) }
    }
}

/// Each distinct term, and how often it occurs.
fn gathered(mut terms: Vec<Term>) -> Vec<(Term, u64)> {
    terms.sort_unstable();
    terms.chunk_by(Term::eq).map(|same| (same[0], same.len() as u64)).collect()
}
