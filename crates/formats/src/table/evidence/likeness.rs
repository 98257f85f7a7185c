//! The one measure by which all readings of a table are compared: how much like a network the
//! pairs of names are that a reading finds in a sample of the rows.
//!
//! Scores are rough logarithms of odds, so that clues from elsewhere can be added to them.

use coremotif_data::words::is_one_of;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::table::cells::{Row, is_dictionary, is_missing_name, share};
use crate::text::number;

/// The id of an empty cell.
pub(crate) const EMPTY: u32 = 0;

/// What a cell holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CellKind {
    Missing,
    Whole(u64),
    /// A fraction, a negative number, a date, a truth value or a sentence, which names no vertex.
    Value,
    Name,
}

impl CellKind {
    fn of(cell: &str) -> Self {
        let is_date = || {
            let marks = cell.bytes().filter(|byte| b"-/:".contains(byte)).count();
            let is_plain = cell.bytes().all(|byte| b"0123456789-/:. TZ+".contains(&byte));
            let last = cell.rsplit(['-', '/', ':']).next().unwrap_or_default();
            is_plain && (marks >= 2 && last.len() >= 2 || cell.len() == 5 && cell.contains(':'))
        };
        let is_truth = || is_one_of(cell, &["true", "false"]);
        match number(cell) {
            Some(value) if value >= 0. && value.fract() == 0. => Self::Whole(value as u64),
            Some(_) => Self::Value,
            None if is_missing_name(cell) => Self::Missing,
            None if is_dictionary(cell) || cell.len() > 150 || is_date() || is_truth() => {
                Self::Value
            }
            None => Self::Name,
        }
    }
}

/// A sample of rows in which each cell is replaced by an id. Equal cells have equal ids.
pub(crate) struct Sample {
    pub rows: Vec<Vec<u32>>,
    kinds: Vec<CellKind>,
    /// The sample is a small part of the table, in which names may well occur only once.
    pub is_partial: bool,
}

/// The score of the pairs that a reading finds in the sample, and the statistics behind it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Likeness {
    pub score: f32,
    pub pairs: usize,
    pub vertices: usize,
    /// The numbers of edges and vertices, and the sum of the squared degrees. Renaming the vertices
    /// does not change them.
    pub fingerprint: [u64; 3],
    /// Of the names at the end that has more, the share that the other end has too.
    pub overlap: f32,
    /// The share of the ends that are a [`CellKind::Value`], and so no names.
    pub values: f32,
    /// The share of the pairs that are loops.
    pub loops: f32,
    pub has_missing: bool,
    pub are_numbers: bool,
    /// One end is numbers and the other words.
    pub is_lopsided: bool,
}

/// The names at one end of the pairs, with how often each stands there.
#[derive(Default)]
struct NameCounts(FxHashMap<u32, u32>);

impl Sample {
    pub fn new<'r>(rows: impl Iterator<Item = &'r Row<'r>>, is_partial: bool) -> Self {
        let (mut known, mut kinds) = (FxHashMap::default(), vec![CellKind::Missing]);
        let mut id = |cell: &'r str| match cell {
            "" => EMPTY,
            _ => *known.entry(cell).or_insert_with(|| {
                kinds.push(CellKind::of(cell));
                kinds.len() as u32 - 1
            }),
        };
        let rows = rows.map(|row| row.cells[..row.width()].iter().map(|it| id(it)).collect());
        Self { rows: rows.collect(), kinds, is_partial }
    }

    /// An id past those of the cells stands for a name that a reading makes up.
    pub fn kind(&self, id: u32) -> CellKind {
        self.kinds.get(id as usize).copied().unwrap_or(CellKind::Name)
    }

    pub fn count(&self) -> u32 {
        self.kinds.len() as u32
    }

    pub fn column(&self, at: usize) -> impl Iterator<Item = u32> + Clone {
        self.rows.iter().map(move |row| row.get(at).copied().unwrap_or(EMPTY))
    }

    pub fn whole(&self, id: u32) -> Option<u64> {
        if let CellKind::Whole(value) = self.kind(id) { Some(value) } else { None }
    }

    /// Returns the largest number at an end, if nearly all of its names are whole numbers.
    fn largest(&self, end: &NameCounts) -> Option<u64> {
        let numbers = end.0.keys().filter_map(|&id| self.whole(id));
        if 5 * numbers.clone().count() >= 4 * end.0.len() { numbers.max() } else { None }
    }

    /// Scores the pairs of cells that a reading takes for edges.
    pub fn likeness(&self, all: impl Iterator<Item = [u32; 2]>) -> Likeness {
        let (mut ends, mut arcs) =
            ([NameCounts::default(), NameCounts::default()], FxHashSet::default());
        let (mut pairs, mut gaps, mut loops, mut missing, mut values) = (0_usize, 0, 0, 0, 0);
        for pair in all {
            if pair.contains(&EMPTY) {
                gaps += 1;
                continue;
            }
            pairs += 1;
            missing += pair.iter().filter(|&&id| self.kind(id) == CellKind::Missing).count();
            values += pair.iter().filter(|&&id| self.kind(id) == CellKind::Value).count();
            if pair[0] == pair[1] {
                loops += 1;
                continue;
            }
            arcs.insert(pair);
            for (end, id) in ends.iter_mut().zip(pair) {
                *end.0.entry(id).or_default() += 1;
            }
        }
        let edges: FxHashSet<_> = arcs.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect();
        let mut degrees = FxHashMap::<u32, usize>::default();
        for &id in edges.iter().flatten() {
            *degrees.entry(id).or_default() += 1;
        }

        let [from, to] = &ends;
        let (fewer, more) = (from.0.len().min(to.0.len()), from.0.len().max(to.0.len()));
        let shared =
            from.0.iter().filter_map(|(id, &count)| Some(count as f32 * *to.0.get(id)? as f32));
        let overlap = share(shared.clone().count(), more);
        let largest = ends.each_ref().map(|end| self.largest(end));
        let are_numbers = largest.iter().all(Option::is_some);
        let is_lopsided = largest[0].is_some() != largest[1].is_some();
        // A few rows prove little, so some terms grow with the number of pairs.
        let strength = (share(pairs.saturating_sub(1), 8)).min(1.);
        let distinct = share(arcs.len(), pairs);

        // A network has many different names at both ends, and they are of one kind.
        let mut score = (fewer.clamp(1, 30) as f32).ln() + 0.5 * distinct.max(0.01).ln();
        score += match largest {
            [Some(a), Some(b)] if a.max(b) / 3 <= a.min(b).saturating_add(1) || fewer == 1 => 1.,
            [None, None] => 1.,
            [Some(_), Some(_)] => 0.,
            _ => -1.5 - 2. * f32::from(fewer == 1),
        };
        // Its ends share names. Numbers also do so by chance, but chance would make loops too.
        let richness = share(edges.len(), pairs.min(30)).min(1.);
        let sharing = if are_numbers { 2. * overlap } else { 6. * (2. * overlap).sqrt().min(1.) };
        let chance_loops = shared.sum::<f32>() / pairs.max(1) as f32;
        score += richness * (sharing + if loops == 0 { chance_loops.min(4.) } else { 0. });
        // Its names recur at both ends, but its pairs do not.
        let recurrence = (2. * (1. - share(more, pairs - loops))).min(1.);
        score += 3. * strength * recurrence * distinct * distinct;
        // A name beside its own id makes isolated edges, and a name beside its class makes stars.
        let isolated = edges.iter().filter(|edge| edge.iter().all(|end| degrees[end] == 1)).count();
        let isolated = share(isolated, edges.len()) * f32::from(!(self.is_partial && are_numbers));
        let is_function = share(more, arcs.len()) >= 0.9 && overlap < 0.3;
        let stars = if fewer == 1 { 1. } else { 2.5 * f32::from(is_function) };
        score -= strength * (6. * isolated).max(stars);
        // Loops, measured values, gaps and missing values all count against a network.
        let (values, loops) = (share(values, 2 * pairs), share(loops, pairs));
        score -= 8. * loops + (40. * values).min(10.) + 4. * share(gaps, gaps + pairs);
        score -= 3. * f32::from(missing > 0) + 6. * share(missing, pairs);

        let squares = degrees.values().map(|&degree| (degree as u64).pow(2)).sum();
        let vertices = degrees.len();
        let fingerprint = [edges.len() as u64, vertices as u64, squares];
        Likeness {
            score,
            pairs,
            vertices,
            fingerprint,
            overlap,
            values,
            loops,
            has_missing: missing > 0,
            are_numbers,
            is_lopsided,
        }
    }
}
