//! The counts of a census by class, whether its network is plain or typed.

use std::sync::Arc;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::typed::{MAX_CLASSES, TinyMatrix};
use super::{CensusError, MotifCount};
use crate::decomposed::DecomposedGraph;
use crate::labels::{LabelTable, NULL_DYAD};
use crate::motif::{Catalogue, MAX_TINY, name_of_class, title_of, triad};
use crate::numbers::Count;

/// In the form of a plain graph, the dyad of a joined pair.
const PLAIN_DYAD: u8 = 1;

/// An isomorphism class of motifs.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum MotifClass {
    /// By its number in the catalogue.
    Plain(usize),
    /// By its canonical form.
    Typed(Box<TinyMatrix>),
}

/// The classes that occur, with their counts.
pub(crate) type ClassCounts = Vec<(MotifClass, Count)>;

/// The classes that a network can have at one size.
#[derive(Clone)]
pub(crate) struct CensusClasses {
    pub k: usize,
    pub induced: bool,
    /// Nothing for a plain network. For copies that are not induced, it has every part of a dyad.
    label_table: Option<Arc<LabelTable>>,
    /// By dyad: those with one edge less.
    lessened: Arc<[Vec<u8>]>,
    /// Whether the motifs have types, and so no titles.
    has_types: bool,
}

impl CensusClasses {
    pub fn new(decomposed: &DecomposedGraph, k: usize, induced: bool) -> Result<Self, CensusError> {
        CensusError::check_size(k)?;
        let mut label_table = decomposed.labels.as_ref().map(|labels| labels.label_table.clone());
        let mut lessened =
            if label_table.is_none() { vec![vec![], vec![NULL_DYAD]] } else { Vec::new() };
        if let Some(label_table) = label_table.as_mut().filter(|_| !induced).map(Arc::make_mut) {
            while lessened.len() < label_table.dyads.len() {
                lessened.push(
                    label_table
                        .lessened(lessened.len() as u8)
                        .map_err(|_| CensusError::TooManyLinks)?,
                );
            }
        }
        Ok(Self {
            k,
            induced,
            label_table,
            lessened: lessened.into(),
            has_types: decomposed.aspects().has_types(),
        })
    }

    /// The number of a class's plain graph in the catalogue.
    pub fn shape(&self, class: &MotifClass) -> usize {
        match class {
            &MotifClass::Plain(number) => number,
            MotifClass::Typed(matrix) => Catalogue::of(self.k).class_of(matrix.plain()),
        }
    }

    fn typed<'a>(&'a self, class: &'a MotifClass) -> Option<(&'a TinyMatrix, &'a LabelTable)> {
        let MotifClass::Typed(matrix) = class else { return None };
        Some((matrix, self.label_table.as_ref()?))
    }

    /// The canonical text of a typed class.
    pub fn text(&self, class: &MotifClass) -> Option<String> {
        self.typed(class).map(|(matrix, label_table)| matrix.text(label_table))
    }

    /// A class with its names and this count.
    pub fn entry(&self, class: &MotifClass, count: Count) -> MotifCount {
        let (catalogue, number) = (Catalogue::of(self.k), self.shape(class));
        let (graph6, typed) = (catalogue.graph6(number), self.typed(class));
        let id = typed.and_then(|(matrix, label_table)| matrix.mfinder_id(label_table));
        let title = match typed {
            None => name_of_class(self.k, number).map(title_of),
            Some(_) if self.has_types => None,
            Some((matrix, label_table)) => matrix.directed_title(label_table, id),
        };
        MotifCount {
            title,
            motif: self.text(class).unwrap_or_else(|| ["g6:", &graph6].concat()),
            graph6,
            count,
            edges: catalogue.graphs[number].edge_count(),
            coreness: catalogue.graphs[number].degeneracy(),
            triad: triad(self.k, id),
            mfinder_id: id.map(|id| id.to_string()),
            in_shell: None,
            boundary: None,
            in_core: None,
        }
    }

    /// Sets a pair's dyad. That of a plain network goes without saying.
    pub fn join(&self, matrix: &mut TinyMatrix, [a, b]: [usize; 2], dyad: Option<u8>) {
        let dyad = dyad.unwrap_or(PLAIN_DYAD);
        (matrix.dyads[a][b], matrix.dyads[b][a]) =
            (dyad, self.label_table.as_ref().map_or(dyad, |it| it.reverse(dyad)));
    }

    /// Nothing unless the form is connected.
    pub fn class_of(&self, matrix: &TinyMatrix) -> Option<MotifClass> {
        let graph = matrix.plain();
        graph.is_connected(self.k).then(|| match &self.label_table {
            Some(label_table) => MotifClass::Typed(Box::new(matrix.canonical(label_table))),
            None => MotifClass::Plain(Catalogue::of(self.k).class_of(graph)),
        })
    }

    /// For each edge of a form: its pair, and the dyad that is left without it.
    fn removals(&self, matrix: TinyMatrix) -> impl Iterator<Item = ([usize; 2], u8)> + Clone {
        let pairs = (0..matrix.len).flat_map(|a| (0..a).map(move |b| [a, b]));
        pairs.flat_map(move |[a, b]| {
            self.lessened[usize::from(matrix.dyads[a][b])].iter().map(move |&dyad| ([a, b], dyad))
        })
    }

    /// A random copy on a connected set that induces `matrix`, with the inverse of its chance.
    pub fn draw_copy(
        &self,
        mut matrix: TinyMatrix,
        random: &mut ChaCha8Rng,
    ) -> Option<(MotifClass, f64)> {
        let mut ways = 1.0;
        if !self.induced {
            let edges = self.removals(matrix).count() as u32;
            let spare = edges + 1 - self.k as u32;
            ways = f64::from(spare + 1);
            for taken in 0..random.random_range(0..=spare) {
                let (pair, dyad) =
                    self.removals(matrix).nth(random.random_range(0..edges - taken) as usize)?;
                self.join(&mut matrix, pair, Some(dyad));
                ways *= f64::from(edges - taken) / f64::from(taken + 1);
            }
        }
        Some((self.class_of(&matrix)?, ways))
    }

    /// From the counts of induced copies to those that were asked for.
    pub fn converted(&self, induced: ClassCounts) -> Result<ClassCounts, CensusError> {
        if self.induced {
            return Ok(induced);
        }
        let thinner = |class: &MotifClass| {
            let matrix = match class {
                MotifClass::Typed(matrix) => **matrix,
                &MotifClass::Plain(number) => {
                    let graph = Catalogue::of(self.k).graphs[number];
                    let row = |a| {
                        std::array::from_fn(|b| {
                            if graph.adjacent(a, b) { PLAIN_DYAD } else { NULL_DYAD }
                        })
                    };
                    TinyMatrix {
                        len: self.k,
                        types: [0; MAX_TINY],
                        dyads: std::array::from_fn(row),
                    }
                }
            };
            let without = |(pair, dyad)| {
                let mut matrix = matrix;
                self.join(&mut matrix, pair, Some(dyad));
                self.class_of(&matrix)
            };
            self.removals(matrix).filter_map(without).collect()
        };
        spanning_copies(induced, &thinner).ok_or(CensusError::TooManyMotifs)
    }
}

/// A copy is an induced one less some edges. Round j takes one more edge away, and so meets each
/// set of j edges j times. `thinner` gives the connected classes with one edge less, one an edge.
fn spanning_copies(
    induced: ClassCounts,
    thinner: &dyn Fn(&MotifClass) -> Vec<MotifClass>,
) -> Option<ClassCounts> {
    let mut numbers: FxHashMap<MotifClass, usize> =
        induced.iter().map(|(class, _)| class.clone()).zip(0..).collect();
    let (mut totals, mut below) = (induced, Vec::new());
    let mut round: Vec<Count> = totals.iter().map(|(_, count)| count.clone()).collect();
    while let Some(classes) = totals.get(below.len()).map(|(class, _)| thinner(class)) {
        let number = |class: MotifClass| {
            *numbers.entry(class).or_insert_with_key(|class| {
                totals.push((class.clone(), Count::ZERO));
                totals.len() - 1
            }) as u32
        };
        below.push(Vec::from_iter(classes.into_iter().map(number)));
        if totals.len() > MAX_CLASSES {
            return None;
        }
    }
    for taken in 1.. {
        let mut next = vec![Count::ZERO; totals.len()];
        for (count, below) in round.iter().zip(&below).filter(|(count, _)| !count.is_zero()) {
            below.iter().for_each(|&class| next[class as usize] += count);
        }
        round = next.into_iter().map(|met| met / &Count::from(taken)).collect();
        totals.iter_mut().zip(&round).for_each(|((_, total), count)| *total += count);
        if round.iter().all(Count::is_zero) {
            break;
        }
    }
    Some(totals)
}
