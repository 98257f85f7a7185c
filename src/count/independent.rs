//! The independence polynomial of a graph, with one variable for each group of its vertices.
//!
//! The polynomial is a product over components. A lone vertex or a tree has a direct formula; in any
//! other component the vertex of highest degree is either left out, or taken and its neighbours
//! left out.

use super::leaves::{ABSENT, Candidate};
use crate::graph::Graph;
use crate::numbers::{Count, Polynomial, Terms};

pub(super) struct IndependentSets<'a> {
    graph: &'a Graph,
    candidates: &'a [Candidate],
    terms: &'a Terms,
    /// A vertex is in the set at hand if it bears the latest stamp.
    stamps: Vec<u64>,
    stamp: u64,
    /// Each vertex's place in its component.
    place: Vec<u32>,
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

impl<'a> IndependentSets<'a> {
    pub fn new(graph: &'a Graph, candidates: &'a [Candidate], terms: &'a Terms) -> Self {
        let (stamps, place) = (vec![0; graph.len()], vec![0; graph.len()]);
        Self { graph, candidates, terms, stamps, stamp: 0, place, effort: 0 }
    }

    fn group(&self, vertex: u32) -> usize {
        self.candidates[vertex as usize].group
    }

    fn select(&mut self, vertices: &[u32]) {
        self.stamp += 1;
        self.effort += 20 * vertices.len() as u64;
        vertices.iter().for_each(|&vertex| self.stamps[vertex as usize] = self.stamp);
    }

    /// The independence polynomial, right in the terms of degree up to `degree`.
    ///
    /// The loop follows the largest component, so calls nest only as deep as the logarithm of the
    /// number of vertices, times `degree`.
    pub fn among(&mut self, mut vertices: Vec<u32>, degree: u32) -> Polynomial {
        if degree <= 2 {
            return self.up_to_pairs(&vertices);
        }
        let terms = self.terms;
        // The answer is always sum + factor * (the polynomial of `vertices`).
        let mut factor = terms.one();
        let mut sum = vec![Count::ZERO; factor.len()];
        loop {
            let (lone, mut components) = self.components(&vertices);
            factor = terms.product(&factor, &terms.free_choices(&lone));
            components.sort_unstable_by_key(|component| component.vertices.len());
            let largest = components.pop_if(|component| !component.is_tree());
            for component in components {
                let polynomial = match component.is_tree() {
                    true => self.of_tree(&component),
                    false => self.among(component.vertices, degree),
                };
                factor = terms.product(&factor, &polynomial);
            }
            let Some(Component { vertices: rest, busiest, .. }) = largest else {
                return sum.into_iter().zip(&factor).map(|(a, b)| a + b).collect();
            };
            vertices = rest;
            vertices.retain(|&vertex| vertex != busiest);
            let neighbours = self.graph.neighbours(busiest);
            let apart = vertices.iter().filter(|vertex| neighbours.binary_search(vertex).is_err());
            let taken = terms.product(&factor, &self.among(apart.copied().collect(), degree - 1));
            terms.add_raised(&mut sum, &taken, self.group(busiest), &Count::ONE);
        }
    }

    /// All choices, less one pair for each edge.
    fn up_to_pairs(&mut self, vertices: &[u32]) -> Polynomial {
        self.select(vertices);
        let mut available = vec![0; self.terms.variables()];
        vertices.iter().for_each(|&vertex| available[self.group(vertex)] += 1);
        let mut polynomial = self.terms.free_choices(&available);
        for &vertex in vertices {
            let Some(single) = self.terms.raised(0, self.group(vertex)) else { continue };
            for &other in self.graph.neighbours(vertex).iter().take_while(|&&other| other < vertex)
            {
                if self.stamps[other as usize] == self.stamp
                    && let Some(pair) = self.terms.raised(single, self.group(other))
                {
                    polynomial[pair] -= &Count::ONE;
                }
            }
        }
        polynomial
    }

    /// How many vertices of each group stand alone, and the other components.
    fn components(&mut self, vertices: &[u32]) -> (Vec<u32>, Vec<Component>) {
        self.select(vertices);
        vertices.iter().for_each(|&vertex| self.place[vertex as usize] = ABSENT);
        let mut lone = vec![0; self.terms.variables()];
        let mut components = Vec::new();
        for &start in vertices {
            let mut neighbours = self.graph.neighbours(start).iter();
            if !neighbours.any(|&other| self.stamps[other as usize] == self.stamp) {
                lone[self.group(start)] += 1;
            } else if self.place[start as usize] == ABSENT {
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
        while let Some(&vertex) = found.vertices.get(degrees.len()) {
            let arcs_before = found.arcs;
            for &other in self.graph.neighbours(vertex) {
                if self.stamps[other as usize] == self.stamp {
                    found.arcs += 1;
                    if self.place[other as usize] == ABSENT {
                        self.place[other as usize] = found.vertices.len() as u32;
                        found.vertices.push(other);
                        found.parents.push(degrees.len() as u32);
                    }
                }
            }
            degrees.push(found.arcs - arcs_before);
        }
        // Among equals, the one halfway through is the likeliest to cut the component in two.
        let centrality = |place: usize| place.min(degrees.len() - place);
        let busiest = (0..degrees.len()).max_by_key(|&place| (degrees[place], centrality(place)));
        Component { busiest: found.vertices[busiest.unwrap_or(0)], ..found }
    }

    /// From the leaves up: the sets below each vertex without it, and those that leave room for it.
    fn of_tree(&self, tree: &Component) -> Polynomial {
        let terms = self.terms;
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
