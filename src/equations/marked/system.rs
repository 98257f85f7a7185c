//! The peeling equations with a marked vertex, for the roles that are asked for and no others.
//!
//! An unknown is the vector W_x(F, d, r): the part of W(F, d) in which r's image is x. A leaf other
//! than r peels as in a census. If r is the only leaf, joined to v, and R is F without it:
//!
//! ```text
//! W_x(F, d, r) = sum over neighbours y of x of W_y(R, d, v)
//!              - sum over w next to v in R of W_x(R, d, w)
//!              - sum over larger sets M holding v of W_x(R with r joined to M, d, r)
//! ```
//!
//! The tree at r is only a factor, the walks from x. So r is bare in every unknown.

use crate::equations::decorations::{Decoration, Decorations, moved};
use crate::equations::plain::PeeledLeaf;
use crate::equations::rooted::{LONE_VERTEX, RootedTrees, Tree};
use crate::motif::{Catalogue, MAX_TINY, Permutation, SmallGraph, TinyGraph, members};

/// At 8 vertices there would be some 100,000 unknowns for each vertex of the network.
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
        let edges = motif
            .within(kept)
            .edges()
            .map(|ends| ends.map(|end| place(end as usize)))
            .collect::<Vec<_>>();
        let graph = edges.into_iter().fold(TinyGraph::default(), TinyGraph::with_edge);
        Self { graph, size: kept.count_ones() as usize, vertex: place(marked) }
    }
}

/// Where the listing credits a leafless unknown, in the row of each node.
pub(crate) type Column = u16;

/// Takes whatever has a leaf, or was not asked for, and is never read.
pub(crate) const DISCARDED: Column = 0;

/// An unknown times the walks of a tree.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Term {
    pub unknown: usize,
    pub tree: Tree,
}

pub(super) enum Source {
    /// A single vertex, whose vector is all ones.
    Point,
    Listed(Column),
    /// Copies that need not be induced: a sum over the ways to add edges.
    Spanning(Vec<(Term, u64)>),
    Peeled {
        first: Term,
        /// Whether the first term is summed over each vertex's neighbours.
        from_neighbours: bool,
        /// What is subtracted, and how many times.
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
    /// The symmetries that keep the decoration and the mark.
    pub symmetries: u32,
}

/// What is known of the graphs of one size, by class, then decoration, then marked vertex.
struct MarkedLayer {
    decorations: Decorations,
    unknowns: Vec<Option<u16>>,
    columns: Vec<Column>,
    /// Each class's symmetries, once needed.
    groups: Vec<Vec<Permutation>>,
}

impl MarkedLayer {
    fn new(size: usize, k: usize) -> Self {
        let (decorations, classes) =
            (Decorations::new(size, k - size), Catalogue::of(size).graphs.len());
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
    /// The size of the largest role.
    pub(crate) k: usize,
    layers: Vec<MarkedLayer>,
    /// In an order in which every term is known before it is used.
    pub(super) unknowns: Vec<MarkedUnknown>,
    /// The unknown of each role that was asked for.
    pub(super) wanted: Vec<usize>,
    /// The length of a node's row, with the junk.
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

    /// The columns of a class: by decoration, then by the marked vertex.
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

    fn term(&mut self, role: MarkedGraph, mut decoration: Decoration) -> Term {
        let tree = std::mem::replace(&mut decoration[role.vertex], LONE_VERTEX);
        let (class, permutation) = Catalogue::identify(role.graph, role.size);
        let (decoration, vertex) = (moved(decoration, permutation), permutation.of(role.vertex));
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

    /// The role's graph must be the representative of `class`.
    fn add_unknown(&mut self, class: usize, role: MarkedGraph, decoration: Decoration) -> usize {
        let MarkedGraph { graph, size, vertex } = role;
        let leaves = (0..size).filter(|&leaf| graph.degree(leaf) == 1);
        let source = match leaves.min_by_key(|&leaf| leaf == vertex) {
            Some(leaf) => self.peel(role, decoration, leaf),
            None if size == 1 => Source::Point,
            None => {
                self.columns += 1;
                Source::Listed(self.columns as Column - 1)
            }
        };
        let (unknown, layer) = (self.unknowns.len(), &mut self.layers[size - 1]);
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

    fn peel(&mut self, role: MarkedGraph, decoration: Decoration, leaf: usize) -> Source {
        let (trees, last) = (RootedTrees::get(), role.size - 1);
        // Renumbered so that the leaf is last.
        let renumbered = |v: usize| if v == leaf { last } else { v - usize::from(v > leaf) };
        let mut whole = [LONE_VERTEX; MAX_TINY];
        (0..role.size).for_each(|v| whole[renumbered(v)] = decoration[v]);
        let at = renumbered(role.graph.0[leaf].trailing_zeros() as usize);
        let (rest, marked) = (role.graph.without_vertex(leaf), renumbered(role.vertex));
        let from_neighbours = marked == last;

        // The term in which the leaf has become part of the tree at `vertex`, or handed it its mark.
        let mut on_rest = |vertex: usize, tree: Tree| {
            let mut decoration = whole;
            decoration[last] = LONE_VERTEX;
            if !from_neighbours {
                decoration[vertex] = tree;
            }
            let vertex = if from_neighbours { vertex } else { marked };
            self.term(MarkedGraph { graph: rest, size: last, vertex }, decoration)
        };
        let first = on_rest(at, trees.hung(whole[at], whole[last]));
        let beside = members(rest.0[at].into());
        let mut terms: Vec<Term> = beside
            .map(|vertex| on_rest(vertex, trees.joined(whole[vertex], whole[last])))
            .collect();
        for joined in PeeledLeaf::denser_at(at, role.size) {
            let graph = rest.with_vertex(last, joined);
            terms.push(self.term(MarkedGraph { graph, size: role.size, vertex: marked }, whole));
        }
        Source::Peeled { first, from_neighbours, others: gathered(terms) }
    }
}

/// Each distinct term, and how often it occurs.
fn gathered(mut terms: Vec<Term>) -> Vec<(Term, u64)> {
    terms.sort_unstable();
    terms.chunk_by(Term::eq).map(|same| (same[0], same.len() as u64)).collect()
}
