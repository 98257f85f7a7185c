//! The independence polynomial of a graph, with one variable for each group of its vertices.
//!
//! The polynomial is a product over components. A lone vertex or a tree has a direct formula; in any
//! other component the vertex of highest degree is either left out, or taken and its neighbours
//! left out. The same components come up again and again, so their polynomials are remembered. The
//! last two vertices, or three of a single group, need no branching.
//!
//! A small, dense graph is also kept as rows of bits, where twins are taken or left out together.
//!
//! One polynomial can take long in a dense neighbourhood, so it is evaluated on a stack of its own
//! and can pause.

use rustc_hash::FxHashMap;

use super::LeafCandidate;
use super::triples::{FEW_CONFLICTS, Triples};
use crate::graph::Graph;
use crate::job::effort;
use crate::numbers::{Count, Polynomial, Terms};
use crate::search::bits::{BitRows, flip, holds, places};

const UNPLACED: u32 = u32::MAX;
/// Larger components seldom recur, and are not remembered.
const LARGEST_REMEMBERED: usize = 512;
/// Rows of bits take an eighth of the square of this.
const MOST_BITS: usize = 2048;
/// Everything is forgotten when what is remembered takes about this many bytes.
const MEMORY: usize = 32 << 20;

/// A component's vertices, rising.
type Members = Box<[u32]>;

/// The polynomials of these tasks are right in the terms up to the degree that each is given.
enum Pending {
    /// Pushes the polynomial of a set of vertices.
    Set(Vec<u32>, u32),
    /// Pushes that of a connected set, by branching on the vertex given.
    Branch(Vec<u32>, u32, u32),
    /// Joins the two branches on so many twins of this group.
    Join(usize, u64, u32, Option<Members>),
    Multiply,
}

pub(super) struct IndependentSets {
    graph: Graph,
    groups: Vec<usize>,
    terms: Terms,
    tasks: Vec<Pending>,
    values: Vec<Polynomial>,
    remembered: FxHashMap<Members, (u32, Polynomial)>,
    remembered_bytes: usize,
    /// A vertex is in the set at hand if it bears the latest stamp.
    stamps: Vec<u64>,
    stamp: u64,
    /// Where they are shorter than the lists: the rows, the set at hand, and those of it yet to be placed.
    bits: Option<BitRows>,
    set: Vec<u64>,
    unplaced: Vec<u64>,
    /// Each vertex's place in its component.
    place: Vec<u32>,
    conflicts: Vec<[u32; 2]>,
    triples: Triples,
    pub effort: u64,
}

/// A connected set in breadth-first order.
struct Component {
    vertices: Vec<u32>,
    /// The place of the vertex that each was reached from.
    parents: Vec<u32>,
    arcs: usize,
    busiest: u32,
}

impl IndependentSets {
    /// Sets out to count the independent sets with `needed[g]` vertices of each group `g`.
    pub fn new(graph: Graph, groups: Vec<usize>, needed: &[u32]) -> Self {
        let terms = Terms::new(needed.iter().copied());
        let mut bits = (graph.len() <= MOST_BITS
            && graph.edge_count() > graph.len() * graph.len().div_ceil(64))
        .then(BitRows::default);
        if let Some(bits) = &mut bits {
            bits.clear(graph.len());
            graph.edges().for_each(|[a, b]| bits.join(a as usize, b as usize));
        }
        Self {
            bits,
            set: Vec::new(),
            unplaced: Vec::new(),
            tasks: vec![Pending::Set(graph.vertices().collect(), terms.degree())],
            values: Vec::new(),
            remembered: FxHashMap::default(),
            remembered_bytes: 0,
            stamps: vec![0; graph.len()],
            stamp: 0,
            place: vec![0; graph.len()],
            conflicts: Vec::new(),
            triples: Triples::default(),
            effort: 4 * graph.edge_count() as u64,
            graph,
            groups,
            terms,
        }
    }

    /// Up to this degree, a polynomial of so many groups needs no branching.
    pub fn direct_degree(groups: usize) -> u32 {
        if groups == 1 { 3 } else { 2 }
    }

    /// Does one task, and gives the count once none is left.
    pub fn step(&mut self) -> Option<Count> {
        let value = match self.tasks.pop()? {
            Pending::Set(vertices, degree) => {
                self.direct(&vertices, degree).unwrap_or_else(|| self.factorise(&vertices, degree))
            }
            Pending::Branch(vertices, busiest, degree) => self.branch(vertices, busiest, degree)?,
            Pending::Join(group, twins, degree, key) => {
                let (mut sum, taken) = (self.pop(), self.pop());
                self.terms.add_raised(&mut sum, &taken, group, &twins.into());
                key.into_iter().for_each(|key| self.remember(key, degree, &sum));
                sum
            }
            Pending::Multiply => {
                let (left, right) = (self.pop(), self.pop());
                self.terms.product(&left, &right)
            }
        };
        self.effort += 5 * effort::POLYNOMIAL_TERM * value.len() as u64;
        self.values.push(value);
        self.tasks.is_empty().then(|| self.pop().pop()).flatten()
    }

    fn pop(&mut self) -> Polynomial {
        self.values.pop().expect("each task's operands are pushed before it")
    }

    fn group(&self, vertex: u32) -> usize {
        self.groups[vertex as usize]
    }

    fn select(&mut self, vertices: &[u32]) {
        if let Some(bits) = &self.bits {
            self.set.clear();
            self.set.resize(bits.words, 0);
            vertices.iter().for_each(|&vertex| flip(&mut self.set, vertex as usize));
            self.unplaced.clone_from(&self.set);
            return self.effort += (vertices.len() * (8 + 2 * bits.words)) as u64;
        }
        self.stamp(vertices);
    }

    fn stamp(&mut self, vertices: &[u32]) {
        self.stamp += 1;
        for &vertex in vertices {
            self.stamps[vertex as usize] = self.stamp;
            self.effort += effort::LEAF_CANDIDATE + 2 * u64::from(self.graph.degree(vertex));
        }
    }

    /// The product over the lone vertices and trees, with tasks to multiply in the other components.
    fn factorise(&mut self, vertices: &[u32], degree: u32) -> Polynomial {
        let (lone, components) = self.components(vertices);
        let mut product = self.terms.free_choices(&lone);
        for component in components {
            if component.is_tree() {
                product = self.terms.product(&product, &self.of_tree(&component));
            } else {
                self.tasks.extend([
                    Pending::Multiply,
                    Pending::Branch(component.vertices, component.busiest, degree),
                ]);
            }
        }
        product
    }

    /// The polynomial if it is remembered; otherwise tasks to find it.
    fn branch(&mut self, mut vertices: Vec<u32>, busiest: u32, degree: u32) -> Option<Polynomial> {
        let key = (vertices.len() <= LARGEST_REMEMBERED).then(|| {
            vertices.sort_unstable();
            Members::from(&vertices[..])
        });
        let known = key.as_ref().and_then(|key| self.remembered.get(key));
        if let Some((_, polynomial)) = known.filter(|(known, _)| *known >= degree) {
            return Some(polynomial.clone());
        }
        let before = vertices.len();
        self.remove_with_twins(&mut vertices, busiest);
        let neighbours = self.graph.neighbours(busiest);
        let apart = vertices.iter().filter(|vertex| neighbours.binary_search(vertex).is_err());
        // Taking the vertex goes first, so that only a few sets ever wait on the stack.
        let taken = Pending::Set(apart.copied().collect(), degree - 1);
        self.tasks.extend([
            Pending::Join(self.group(busiest), (before - vertices.len()) as u64, degree, key),
            Pending::Set(vertices, degree),
            taken,
        ]);
        None
    }

    /// Twins are joined to each other and to the same others, so any one of them leaves the same set.
    fn remove_with_twins(&mut self, vertices: &mut Vec<u32>, vertex: u32) {
        if self.bits.is_some() {
            self.select(vertices);
        }
        let is_twin = |bits: &BitRows, other: u32| {
            let rows = bits.row(vertex as usize).iter().zip(bits.row(other as usize));
            holds(bits.row(vertex as usize), other as usize)
                && self.group(other) == self.group(vertex)
                && rows
                    .zip(&self.set)
                    .map(|((a, b), set)| ((a ^ b) & set).count_ones())
                    .sum::<u32>()
                    == 2
        };
        vertices.retain(|&other| {
            other != vertex && !self.bits.as_ref().is_some_and(|bits| is_twin(bits, other))
        });
    }

    fn remember(&mut self, key: Members, degree: u32, polynomial: &Polynomial) {
        self.remembered_bytes += 64 + size_of_val(&*key) + size_of_val(&polynomial[..]);
        if self.remembered_bytes > MEMORY {
            self.remembered.clear();
            self.remembered_bytes = 0;
        }
        self.remembered.insert(key, (degree, polynomial.clone()));
    }

    /// All choices, less those that a conflict spoils. Nothing unless the degree is direct and, for
    /// triples, the conflicts are few.
    fn direct(&mut self, vertices: &[u32], degree: u32) -> Option<Polynomial> {
        if degree > Self::direct_degree(self.terms.variables()) {
            return None;
        }
        if self.bits.is_some() && self.terms.variables() == 1 {
            return Some(self.direct_by_bits(vertices, degree));
        }
        self.stamp(vertices);
        let mut available = vec![0; self.terms.variables()];
        for (place, &vertex) in (0..).zip(vertices) {
            self.place[vertex as usize] = place;
            available[self.group(vertex)] += 1;
        }
        let mut polynomial = self.terms.free_choices(&available);
        let mut conflicting = vec![0u64; polynomial.len()];
        self.conflicts.clear();
        for (place, &vertex) in (0..).zip(vertices) {
            let Some(single) = self.terms.raised(0, self.group(vertex)) else { continue };
            for &other in self.graph.neighbours(vertex).iter().take_while(|&&other| other < vertex)
            {
                if self.stamps[other as usize] == self.stamp {
                    if degree == 3 {
                        self.conflicts.push([place, self.place[other as usize]]);
                    } else if let Some(pair) = self.terms.raised(single, self.group(other)) {
                        conflicting[pair] += 1;
                    }
                }
            }
            if self.conflicts.len() > FEW_CONFLICTS {
                return None;
            }
        }
        polynomial.iter_mut().zip(conflicting).for_each(|(term, pairs)| *term -= &pairs.into());
        if degree == 3 {
            let candidates =
                Vec::from_iter(vertices.iter().map(|&vertex| LeafCandidate { vertex, group: 0 }));
            let (conflicting, spent) =
                self.triples.conflicting(&candidates, &self.conflicts, &available, &[3]);
            self.effort += spent;
            polynomial[2] -= &(self.conflicts.len() as u64).into();
            polynomial[3] -= &conflicting.into();
        }
        Some(polynomial)
    }

    /// The same for one group, by inclusion and exclusion on edges, paths and triangles.
    fn direct_by_bits(&mut self, vertices: &[u32], degree: u32) -> Polynomial {
        self.select(vertices);
        let (mut polynomial, size) =
            (self.terms.free_choices(&[vertices.len() as u32]), vertices.len() as u64);
        let Some(bits) = self.bits.as_ref().filter(|_| degree >= 2) else { return polynomial };
        let degrees =
            vertices.iter().map(|&vertex| u64::from(bits.degree(vertex as usize, &self.set)));
        let [arcs, squares] =
            degrees.fold([0; 2], |[arcs, squares], it| [arcs + it, squares + it * it]);
        polynomial[2] -= &(arcs / 2).into();
        if degree == 3 {
            let triangles = bits.triangles(&mut self.set, &mut self.unplaced);
            polynomial[3] -=
                &(arcs / 2 * size.saturating_sub(2) + triangles - (squares - arcs) / 2).into();
            self.effort += arcs * (1 + bits.words as u64) / 2;
        }
        polynomial
    }

    /// How many vertices of each group stand alone, and the other components.
    fn components(&mut self, vertices: &[u32]) -> (Vec<u32>, Vec<Component>) {
        self.select(vertices);
        vertices.iter().for_each(|&vertex| self.place[vertex as usize] = UNPLACED);
        let mut lone = vec![0; self.terms.variables()];
        let mut components = Vec::new();
        for &start in vertices {
            if self.place[start as usize] != UNPLACED {
                continue;
            }
            let is_lone = match &self.bits {
                Some(bits) => bits.degree(start as usize, &self.set) == 0,
                None => self
                    .graph
                    .neighbours(start)
                    .iter()
                    .all(|&other| self.stamps[other as usize] != self.stamp),
            };
            if is_lone {
                lone[self.group(start)] += 1;
            } else {
                components.push(self.component(start));
            }
        }
        (lone, components)
    }

    fn component(&mut self, start: u32) -> Component {
        let mut found =
            Component { vertices: vec![start], parents: vec![0], arcs: 0, busiest: start };
        self.place[start as usize] = 0;
        let mut degrees = Vec::new();
        self.bits.iter().for_each(|_| flip(&mut self.unplaced, start as usize));
        while let Some(&vertex) = found.vertices.get(degrees.len()) {
            let mut reach = |other: u32| {
                if self.place[other as usize] == UNPLACED {
                    self.place[other as usize] = found.vertices.len() as u32;
                    found.vertices.push(other);
                    found.parents.push(degrees.len() as u32);
                }
            };
            let degree = if let Some(bits) = &self.bits {
                for (word, (unplaced, row)) in
                    self.unplaced.iter_mut().zip(bits.row(vertex as usize)).enumerate()
                {
                    places(&[*unplaced & row]).for_each(|place| reach((64 * word + place) as u32));
                    *unplaced &= !row;
                }
                bits.degree(vertex as usize, &self.set) as usize
            } else {
                let others = self.graph.neighbours(vertex).iter().copied();
                others
                    .filter(|&other| self.stamps[other as usize] == self.stamp)
                    .inspect(|&other| reach(other))
                    .count()
            };
            found.arcs += degree;
            degrees.push(degree);
        }
        // Among equals, the one halfway through is the likeliest to cut the component in two.
        let centrality = |place: usize| place.min(degrees.len() - place);
        let busiest = (0..degrees.len()).max_by_key(|&place| (degrees[place], centrality(place)));
        Component { busiest: found.vertices[busiest.unwrap_or(0)], ..found }
    }

    /// From the leaves up: the sets below each vertex without it, and those that leave room for it.
    fn of_tree(&self, tree: &Component) -> Polynomial {
        let terms = &self.terms;
        let mut below: Vec<Option<[Polynomial; 2]>> = vec![None; tree.vertices.len()];
        let mut all = terms.one();
        for place in (0..tree.vertices.len()).rev() {
            let [without, room] = below[place].take().unwrap_or_else(|| [terms.one(), terms.one()]);
            all.clone_from(&without);
            terms.add_raised(&mut all, &room, self.group(tree.vertices[place]), &Count::ONE);
            let parent = &mut below[tree.parents[place] as usize];
            *parent = Some(match parent.take() {
                Some([a, b]) => [terms.product(&a, &all), terms.product(&b, &without)],
                None => [all.clone(), without],
            });
        }
        all
    }
}

impl Component {
    fn is_tree(&self) -> bool {
        self.arcs < 2 * self.vertices.len()
    }
}
