//! The isomorphism classes that a census counts, for plain and typed networks alike. It names them,
//! and turns the counts of induced copies into those of all copies.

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

/// The dyad that a joined pair has when a plain graph is written as a [`TinyMatrix`].
const PLAIN_DYAD: u8 = 1;

/// An isomorphism class of motifs.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum MotifClass {
    /// A plain class is given by its number in the catalogue.
    Plain(usize),
    /// A typed class is given by its canonical form.
    Typed(Box<TinyMatrix>),
}

/// The classes that occur, with their counts.
pub(crate) type ClassCounts = Vec<(MotifClass, Count)>;

/// The classes of the motifs of `k` vertices that a network can have.
#[derive(Clone)]
pub(crate) struct CensusClasses {
    pub k: usize,
    pub induced: bool,
    /// `None` for a plain network. If copies need not be induced, it also has every subset of each
    /// dyad.
    label_table: Option<Arc<LabelTable>>,
    /// For each dyad, the dyads with one edge less. It is needed only if copies need not be
    /// induced.
    with_one_edge_less: Arc<[Vec<u8>]>,
    /// Whether the motifs have types, and so no titles.
    has_types: bool,
}

impl CensusClasses {
    pub fn new(decomposed: &DecomposedGraph, k: usize, induced: bool) -> Result<Self, CensusError> {
        CensusError::check_size(k)?;
        let mut label_table = decomposed.labels.as_ref().map(|labels| labels.label_table.clone());
        let mut with_one_edge_less =
            if label_table.is_none() { vec![vec![], vec![NULL_DYAD]] } else { Vec::new() };
        if !induced && let Some(label_table) = &mut label_table {
            // The subsets are added to the table as they are met, and get their own turn.
            let label_table = Arc::make_mut(label_table);
            while with_one_edge_less.len() < label_table.dyads.len() {
                let subsets = label_table.with_one_edge_less(with_one_edge_less.len() as u8);
                with_one_edge_less.push(subsets.map_err(|_| CensusError::TooManyLinks)?);
            }
        }
        Ok(Self {
            k,
            induced,
            label_table,
            with_one_edge_less: with_one_edge_less.into(),
            has_types: decomposed.aspects().has_types(),
        })
    }

    /// The number of a class's plain graph in the catalogue.
    pub fn plain_class(&self, class: &MotifClass) -> usize {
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

    /// The row of a census for this class and this count.
    pub fn entry(&self, class: &MotifClass, count: Count) -> MotifCount {
        let catalogue = Catalogue::of(self.k);
        let number = self.plain_class(class);
        let graph6 = catalogue.graph6(number);
        let typed = self.typed(class);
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

    /// Sets a pair's dyad and its reverse. In a plain network, `None` joins the pair.
    pub fn join(&self, matrix: &mut TinyMatrix, [a, b]: [usize; 2], dyad: Option<u8>) {
        let dyad = dyad.unwrap_or(PLAIN_DYAD);
        matrix.dyads[a][b] = dyad;
        matrix.dyads[b][a] = self.label_table.as_ref().map_or(dyad, |it| it.reverse(dyad));
    }

    /// The class of a graph, or `None` if the graph is not connected.
    pub fn class_of(&self, matrix: &TinyMatrix) -> Option<MotifClass> {
        let graph = matrix.plain();
        graph.is_connected(self.k).then(|| match &self.label_table {
            Some(label_table) => MotifClass::Typed(Box::new(matrix.canonical(label_table))),
            None => MotifClass::Plain(Catalogue::of(self.k).class_of(graph)),
        })
    }

    /// For each edge of a graph, its pair and the dyad that is left there without it.
    fn removals(&self, matrix: TinyMatrix) -> impl Iterator<Item = ([usize; 2], u8)> + Clone {
        let pairs = (0..matrix.len).flat_map(|a| (0..a).map(move |b| [a, b]));
        pairs.flat_map(move |[a, b]| {
            self.with_one_edge_less[usize::from(matrix.dyads[a][b])]
                .iter()
                .map(move |&dyad| ([a, b], dyad))
        })
    }

    /// Draws a copy on a connected set of vertices that induces `matrix`. Returns the copy's class
    /// and the inverse of its probability, or `None` if the copy is not connected.
    ///
    /// If copies need not be induced, it first draws how many edges to remove, and then which.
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

    /// Turns the counts of induced copies into the counts that were asked for.
    pub fn converted(&self, induced: ClassCounts) -> Result<ClassCounts, CensusError> {
        if self.induced {
            return Ok(induced);
        }
        let sparser = |class: &MotifClass| {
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
        spanning_copies(induced, &sparser).ok_or(CensusError::TooManyMotifs)
    }
}

/// Counts all copies, given the induced ones. `sparser` gives, for each edge of a class, the class
/// without that edge if it is connected. Returns `None` past the limit on classes.
///
/// Every copy is an induced one with some edges removed. Round j removes one more edge from each
/// copy of the round before. It meets each set of j edges j times, and so divides by j.
fn spanning_copies(
    induced: ClassCounts,
    sparser: &dyn Fn(&MotifClass) -> Vec<MotifClass>,
) -> Option<ClassCounts> {
    let mut numbers: FxHashMap<MotifClass, usize> =
        induced.iter().map(|(class, _)| class.clone()).zip(0..).collect();
    let mut totals = induced;
    let mut sparser_classes = Vec::new();
    let mut round: Vec<Count> = totals.iter().map(|(_, count)| count.clone()).collect();
    // First, every class that removing edges can reach is numbered.
    while let Some(classes) = totals.get(sparser_classes.len()).map(|(class, _)| sparser(class)) {
        let number = |class: MotifClass| {
            *numbers.entry(class).or_insert_with_key(|class| {
                totals.push((class.clone(), Count::ZERO));
                totals.len() - 1
            }) as u32
        };
        sparser_classes.push(Vec::from_iter(classes.into_iter().map(number)));
        if totals.len() > MAX_CLASSES {
            return None;
        }
    }
    for taken in 1.. {
        let mut next = vec![Count::ZERO; totals.len()];
        for (count, sparser_classes) in
            round.iter().zip(&sparser_classes).filter(|(count, _)| !count.is_zero())
        {
            for &class in sparser_classes.iter() {
                next[class as usize] += count;
            }
        }
        round = next.into_iter().map(|met| met / &Count::from(taken)).collect();
        for ((_, total), count) in totals.iter_mut().zip(&round) {
            *total += count;
        }
        if round.iter().all(Count::is_zero) {
            break;
        }
    }
    Some(totals)
}
