//! The counts of a census by class, whether its network is plain or typed.

use std::sync::Arc;

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::typed::{MAX_CLASSES, Small};
use super::{CensusError, MotifCount};
use crate::anatomy::Anatomy;
use crate::kinds::{APART, Palette};
use crate::motif::{Level, TINY, name_of_class, title_of, triad};
use crate::numbers::Count;

/// In the form of a plain graph, the link of a joined pair.
const PLAIN_LINK: u8 = 1;

/// An isomorphism class of motifs.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) enum Class {
    /// By its number in the catalogue.
    Plain(usize),
    /// By its canonical form.
    Typed(Box<Small>),
}

/// The classes that occur, with their counts.
pub(crate) type Counts = Vec<(Class, Count)>;

/// The classes that a network can have at one size.
#[derive(Clone)]
pub(crate) struct Family {
    pub k: usize,
    pub induced: bool,
    /// Nothing for a plain network. For copies that are not induced, it has every part of a link.
    palette: Option<Arc<Palette>>,
    /// By link: those with one edge less.
    lessened: Arc<[Vec<u8>]>,
    /// Whether the motifs have types, and so no titles.
    has_types: bool,
}

impl Family {
    pub fn new(anatomy: &Anatomy, k: usize, induced: bool) -> Result<Self, CensusError> {
        CensusError::check_size(k)?;
        let mut palette = anatomy.kinds.as_ref().map(|kinds| kinds.palette.clone());
        let mut lessened = if palette.is_none() { vec![vec![], vec![APART]] } else { Vec::new() };
        if let Some(palette) = palette.as_mut().filter(|_| !induced).map(Arc::make_mut) {
            while lessened.len() < palette.links.len() {
                lessened.push(
                    palette
                        .lessened(lessened.len() as u8)
                        .map_err(|_| CensusError::TooManyLinks)?,
                );
            }
        }
        Ok(Self {
            k,
            induced,
            palette,
            lessened: lessened.into(),
            has_types: anatomy.aspects().has_types(),
        })
    }

    /// The number of a class's plain graph in the catalogue.
    pub fn shape(&self, class: &Class) -> usize {
        match class {
            &Class::Plain(number) => number,
            Class::Typed(form) => Level::of(self.k).class_of(form.plain()),
        }
    }

    fn typed<'a>(&'a self, class: &'a Class) -> Option<(&'a Small, &'a Palette)> {
        let Class::Typed(form) = class else { return None };
        Some((form, self.palette.as_ref()?))
    }

    /// The canonical text of a typed class.
    pub fn text(&self, class: &Class) -> Option<String> {
        self.typed(class).map(|(form, palette)| form.text(palette))
    }

    /// A class with its names and this count.
    pub fn entry(&self, class: &Class, count: Count) -> MotifCount {
        let (level, number) = (Level::of(self.k), self.shape(class));
        let (graph6, typed) = (level.graph6(number), self.typed(class));
        let id = typed.and_then(|(form, palette)| form.mfinder_id(palette));
        let title = match typed {
            None => name_of_class(self.k, number).map(title_of),
            Some(_) if self.has_types => None,
            Some((form, palette)) => form.directed_title(palette, id),
        };
        MotifCount {
            title,
            motif: self.text(class).unwrap_or_else(|| ["g6:", &graph6].concat()),
            graph6,
            count,
            edges: level.graphs[number].edge_count(),
            coreness: level.graphs[number].degeneracy(),
            triad: triad(self.k, id),
            mfinder_id: id.map(|id| id.to_string()),
            in_shell: None,
            boundary: None,
            in_core: None,
        }
    }

    /// Sets a pair's link. That of a plain network goes without saying.
    pub fn join(&self, form: &mut Small, [a, b]: [usize; 2], link: Option<u8>) {
        let link = link.unwrap_or(PLAIN_LINK);
        (form.links[a][b], form.links[b][a]) =
            (link, self.palette.as_ref().map_or(link, |it| it.reverse(link)));
    }

    /// Nothing unless the form is connected.
    pub fn class_of(&self, form: &Small) -> Option<Class> {
        let graph = form.plain();
        graph.is_connected(self.k).then(|| match &self.palette {
            Some(palette) => Class::Typed(Box::new(form.canonical(palette))),
            None => Class::Plain(Level::of(self.k).class_of(graph)),
        })
    }

    /// For each edge of a form: its pair, and the link that is left without it.
    fn removals(&self, form: Small) -> impl Iterator<Item = ([usize; 2], u8)> + Clone {
        let pairs = (0..form.len).flat_map(|a| (0..a).map(move |b| [a, b]));
        pairs.flat_map(move |[a, b]| {
            self.lessened[usize::from(form.links[a][b])].iter().map(move |&link| ([a, b], link))
        })
    }

    /// A random copy on a connected set that induces `form`, with the inverse of its chance.
    pub fn draw_copy(&self, mut form: Small, random: &mut ChaCha8Rng) -> Option<(Class, f64)> {
        let mut ways = 1.0;
        if !self.induced {
            let edges = self.removals(form).count() as u32;
            let spare = edges + 1 - self.k as u32;
            ways = f64::from(spare + 1);
            for taken in 0..random.random_range(0..=spare) {
                let (pair, link) =
                    self.removals(form).nth(random.random_range(0..edges - taken) as usize)?;
                self.join(&mut form, pair, Some(link));
                ways *= f64::from(edges - taken) / f64::from(taken + 1);
            }
        }
        Some((self.class_of(&form)?, ways))
    }

    /// From the counts of induced copies to those that were asked for.
    pub fn converted(&self, induced: Counts) -> Result<Counts, CensusError> {
        if self.induced {
            return Ok(induced);
        }
        let thinner = |class: &Class| {
            let form = match class {
                Class::Typed(form) => **form,
                &Class::Plain(number) => {
                    let graph = Level::of(self.k).graphs[number];
                    let row = |a| {
                        std::array::from_fn(
                            |b| if graph.adjacent(a, b) { PLAIN_LINK } else { APART },
                        )
                    };
                    Small { len: self.k, types: [0; TINY], links: std::array::from_fn(row) }
                }
            };
            let without = |(pair, link)| {
                let mut form = form;
                self.join(&mut form, pair, Some(link));
                self.class_of(&form)
            };
            self.removals(form).filter_map(without).collect()
        };
        spanning_copies(induced, &thinner).ok_or(CensusError::TooManyMotifs)
    }
}

/// A copy is an induced one less some edges. Round j takes one more edge away, and so meets each
/// set of j edges j times. `thinner` gives the connected classes with one edge less, one an edge.
fn spanning_copies(induced: Counts, thinner: &dyn Fn(&Class) -> Vec<Class>) -> Option<Counts> {
    let mut numbers: FxHashMap<Class, usize> =
        induced.iter().map(|(class, _)| class.clone()).zip(0..).collect();
    let (mut totals, mut below) = (induced, Vec::new());
    let mut round: Vec<Count> = totals.iter().map(|(_, count)| count.clone()).collect();
    while let Some(classes) = totals.get(below.len()).map(|(class, _)| thinner(class)) {
        let number = |class: Class| {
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
