//! One equation of a census, with its numbers filled in.

use std::collections::BTreeMap;

use serde::Serialize;

use super::Solver;
use super::rooted::POINT;
use crate::motif::{Level, TINY};
use crate::numbers::Count;

/// How the count of a motif with a leaf follows from the motif without it:
/// `count * symmetries = extensions - inside - (sum of times * count over denser)`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Peeling {
    /// The motif without one leaf, in graph6.
    pub rest: String,
    /// The vertex of the rest that the leaf was joined to.
    pub at: usize,
    /// The ways to embed the rest and then step to any neighbour of that vertex.
    pub extensions: Count,
    /// Those in which the step stays within the rest.
    pub inside: Count,
    /// The motifs that arise when the new vertex is joined to more of the rest, if they occur.
    pub denser: Vec<DenserMotif>,
    /// The symmetries of the motif.
    pub symmetries: u32,
    /// The instances of the motif.
    pub count: Count,
}

/// A motif that the extensions count as well.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-engine", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DenserMotif {
    /// The motif.
    pub graph6: String,
    /// Its instances.
    pub count: Count,
    /// How many extensions each instance accounts for.
    pub times: u32,
}

impl Peeling {
    /// Nothing if the motif of this class has no leaf.
    pub(crate) fn new(solver: &Solver, class: usize) -> Option<Self> {
        let solution = &solver.solve()[0];
        let (equations, k) = (solution.equations, solution.equations.k);
        let (level, leaf) = (Level::of(k), equations.layer(k).leaves[class]?);
        let peeled = equations.peeled(k, leaf, [POINT; TINY]);
        let others = peeled.other_terms();
        let steps_back = Level::of(k - 1).graphs[leaf.rest].degree(leaf.at) as usize;
        let mut times: BTreeMap<usize, u32> = BTreeMap::new();
        for denser in leaf.denser(k).map(|joined| level.grown(leaf.rest, joined)) {
            *times.entry(denser).or_default() += level.symmetries[denser];
        }
        let denser = times.into_iter().map(|(class, times)| DenserMotif {
            graph6: level.graph6(class),
            count: solution.count(k, class),
            times,
        });
        Some(Self {
            rest: Level::of(k - 1).graph6(leaf.rest),
            at: leaf.at,
            extensions: solution.value(peeled.first_term()).clone(),
            inside: others[..steps_back].iter().map(|&term| solution.value(term).clone()).sum(),
            denser: denser.filter(|motif| !motif.count.is_zero()).collect(),
            symmetries: level.symmetries[class],
            count: solution.count(k, class),
        })
    }
}
