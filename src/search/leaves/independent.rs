//! Computes the independence polynomial of a graph, with one variable for each group of its
//! vertices. Only the terms up to the wanted one are kept.
//!
//! The polynomial is a product over the components. A lone vertex or a tree has a direct formula.
//! In any other component, the vertex of highest degree is either left out, or taken and its
//! neighbours left out. The same components come up again and again, so their polynomials are
//! remembered. The last two vertices need no branching, and with a single group the last three.
//!
//! A small, dense graph is also kept as rows of bits. There, twins are taken or left out together.
//!
//! The time is exponential in the number of leaves at worst. So the recursion runs on a stack of
//! its own, and can pause.

use rustc_hash::FxHashMap;

use super::LeafCandidate;
use super::triples::{FEW_CONFLICTS, Triples};
use crate::graph::Graph;
use crate::graph::bit_rows::{BitRows, flip, holds, places, triangles_within};
use crate::job::effort;
use crate::numbers::{Count, Polynomial, Terms};

const UNPLACED: u32 = u32::MAX;
/// Larger components seldom recur, and are not remembered.
const LARGEST_REMEMBERED: usize = 512;
/// The most vertices for rows of bits, which for n vertices take n² / 8 bytes.
const MOST_BITS: usize = 2048;
/// The remembered polynomials are all dropped when they take about this many bytes.
const MEMORY: usize = 32 << 20;

/// The vertices of a component, in rising order.
type Members = Box<[u32]>;

/// A task on the stack. Each pushes one polynomial, which is right in its terms up to `degree`.
enum Pending {
    /// Finds the polynomial of any set of vertices.
    Set { vertices: Vec<u32>, degree: u32 },
    /// Finds that of a connected set, by branching on the vertex `busiest`.
    Branch { vertices: Vec<u32>, busiest: u32, degree: u32 },
    /// Adds the two branches on a vertex that has this many `twins`, itself included, and remembers
    /// the sum under `key`.
    Join { group: usize, twins: u64, degree: u32, key: Option<Members> },
    /// Multiplies the last two polynomials.
    Multiply,
}

pub(super) struct IndependentSets {
    graph: Graph,
    /// The group of each vertex.
    groups: Vec<usize>,
    terms: Terms,
    tasks: Vec<Pending>,
    values: Vec<Polynomial>,
    /// The polynomials of components, each with the degree up to which it is right.
    remembered: FxHashMap<Members, (u32, Polynomial)>,
    remembered_bytes: usize,
    /// A vertex is in the current set if its stamp equals `stamp`.
    stamps: Vec<u64>,
    stamp: u64,
    /// The rows of bits, if they are shorter than the lists. They then replace the stamps.
    bits: Option<BitRows>,
    /// The current set, as bits.
    set: Vec<u64>,
    /// The part of it that is in no component yet.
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
    /// For each vertex, the place of the one that it was reached from.
    parents: Vec<u32>,
    arcs: usize,
    /// A vertex of the highest degree.
    busiest: u32,
}

impl IndependentSets {
    /// Starts to count the independent sets with `needed[g]` vertices of each group `g`.
    pub fn new(graph: Graph, groups: Vec<usize>, needed: &[u32]) -> Self {
        let terms = Terms::new(needed.iter().copied());
        let mut bits = None;
        let words_in_rows = graph.len() * graph.len().div_ceil(64);
        if graph.len() <= MOST_BITS && graph.edge_count() > words_in_rows {
            let rows = bits.insert(BitRows::default());
            rows.clear(graph.len());
            graph.edges().for_each(|[a, b]| rows.join(a as usize, b as usize));
        }
        Self {
            bits,
            set: Vec::new(),
            unplaced: Vec::new(),
            tasks: vec![Pending::Set {
                vertices: graph.vertices().collect(),
                degree: terms.degree(),
            }],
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

    /// The highest degree up to which a polynomial with this many groups needs no branching.
    pub fn direct_degree(groups: usize) -> u32 {
        if groups == 1 { 3 } else { 2 }
    }

    /// Does one task. Returns the count if that was the last.
    pub fn step(&mut self) -> Option<Count> {
        let value = match self.tasks.pop()? {
            Pending::Set { vertices, degree } => {
                self.direct(&vertices, degree).unwrap_or_else(|| self.factorise(&vertices, degree))
            }
            Pending::Branch { vertices, busiest, degree } => {
                self.branch(vertices, busiest, degree)?
            }
            Pending::Join { group, twins, degree, key } => {
                let mut sum = self.pop();
                let taken = self.pop();
                self.terms.add_raised(&mut sum, &taken, group, &twins.into());
                if let Some(key) = key {
                    self.remember(key, degree, &sum);
                }
                sum
            }
            Pending::Multiply => {
                let left = self.pop();
                let right = self.pop();
                self.terms.product(&left, &right)
            }
        };
        self.effort += 5 * effort::POLYNOMIAL_TERM * value.len() as u64;
        self.values.push(value);
        // The wanted term is the last one of the final polynomial.
        if self.tasks.is_empty() { self.pop().pop() } else { None }
    }

    fn pop(&mut self) -> Polynomial {
        self.values.pop().expect("each task's operands are pushed before it")
    }

    fn group(&self, vertex: u32) -> usize {
        self.groups[vertex as usize]
    }

    /// Makes these vertices the current set.
    fn select(&mut self, vertices: &[u32]) {
        if let Some(bits) = &self.bits {
            self.set.clear();
            self.set.resize(bits.words, 0);
            for &vertex in vertices {
                flip(&mut self.set, vertex as usize);
            }
            self.unplaced.clone_from(&self.set);
            self.effort += (vertices.len() * (8 + 2 * bits.words)) as u64;
        } else {
            self.stamp(vertices);
        }
    }

    fn stamp(&mut self, vertices: &[u32]) {
        self.stamp += 1;
        for &vertex in vertices {
            self.stamps[vertex as usize] = self.stamp;
            self.effort += effort::LEAF_CANDIDATE + 2 * u64::from(self.graph.degree(vertex));
        }
    }

    /// Returns the product over the lone vertices and the trees of a set, and pushes tasks that
    /// multiply in its other components.
    fn factorise(&mut self, vertices: &[u32], degree: u32) -> Polynomial {
        let (lone, components) = self.components(vertices);
        let mut product = self.terms.free_choices(&lone);
        for component in components {
            if component.is_tree() {
                product = self.terms.product(&product, &self.of_tree(&component));
            } else {
                let Component { vertices, busiest, .. } = component;
                self.tasks.push(Pending::Multiply);
                self.tasks.push(Pending::Branch { vertices, busiest, degree });
            }
        }
        product
    }

    /// Returns a component's polynomial if it is remembered. Otherwise it pushes tasks that find
    /// it.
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
        let taken = Pending::Set { vertices: apart.copied().collect(), degree: degree - 1 };
        let twins = (before - vertices.len()) as u64;
        self.tasks.push(Pending::Join { group: self.group(busiest), twins, degree, key });
        self.tasks.push(Pending::Set { vertices, degree });
        // The branch that takes the vertex runs first, so that only a few sets ever wait on the
        // stack.
        self.tasks.push(taken);
        None
    }

    /// Removes a vertex from a set, together with its twins if there are rows of bits. Those are
    /// joined to it and to the same others, so taking any one of them leaves the same set.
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

    /// Finds a polynomial without branching, as all choices minus those with a conflict. Returns
    /// `None` if the degree is too high for that, or if there are too many conflicts.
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
        for (term, pairs) in polynomial.iter_mut().zip(conflicting) {
            *term -= &pairs.into();
        }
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

    /// Does the same for one group with rows of bits, by inclusion and exclusion on edges, paths
    /// and triangles.
    fn direct_by_bits(&mut self, vertices: &[u32], degree: u32) -> Polynomial {
        self.select(vertices);
        let mut polynomial = self.terms.free_choices(&[vertices.len() as u32]);
        let size = vertices.len() as u64;
        if degree < 2 {
            return polynomial;
        }
        let bits = self.bits.as_ref().expect("the caller has checked that there are rows");
        let degrees =
            vertices.iter().map(|&vertex| u64::from(bits.degree(vertex as usize, &self.set)));
        let [arcs, squares] =
            degrees.fold([0; 2], |[arcs, squares], it| [arcs + it, squares + it * it]);
        polynomial[2] -= &(arcs / 2).into();
        if degree == 3 {
            let triangles = triangles_within(bits, &mut self.set, &mut self.unplaced);
            polynomial[3] -=
                &(arcs / 2 * size.saturating_sub(2) + triangles - (squares - arcs) / 2).into();
            self.effort += arcs * (1 + bits.words as u64) / 2;
        }
        polynomial
    }

    /// Splits a set into components. Returns the number of lone vertices in each group, and the
    /// other components.
    fn components(&mut self, vertices: &[u32]) -> (Vec<u32>, Vec<Component>) {
        self.select(vertices);
        for &vertex in vertices {
            self.place[vertex as usize] = UNPLACED;
        }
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

    /// The component of `start` in the current set, by breadth-first search.
    fn component(&mut self, start: u32) -> Component {
        let mut found =
            Component { vertices: vec![start], parents: vec![0], arcs: 0, busiest: start };
        self.place[start as usize] = 0;
        let mut degrees = Vec::new();
        if self.bits.is_some() {
            flip(&mut self.unplaced, start as usize);
        }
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
        // Among vertices of equal degree, the one halfway through the order is the likeliest to cut
        // the component in two.
        let centrality = |place: usize| place.min(degrees.len() - place);
        let busiest = (0..degrees.len()).max_by_key(|&place| (degrees[place], centrality(place)));
        Component { busiest: found.vertices[busiest.unwrap_or(0)], ..found }
    }

    /// The polynomial of a tree, from its leaves up. Each vertex keeps two polynomials: of the sets
    /// below it, and of those among them that have none of its children.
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
