//! One way to read a table's rows, with a score. The score is its likeness to a network, plus the
//! clues from the header, the file's name and the cells that the reading leaves unexplained.

use super::{columns::Columns, likeness::Likeness};
use crate::{Column, Format, ReadOptions};

/// A reading that scores within this much of the best is a rival, and raises a doubt.
pub(crate) const MARGIN: f32 = 2.;

/// What a table's rows are taken to be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reading {
    /// An edge list in two columns. It `is_named` if the header or the caller says which.
    Edges {
        ends: [usize; 2],
        is_named: bool,
    },
    Matrix,
    Adjacency,
    Sif,
    Vertices,
}

impl Reading {
    pub fn format(self) -> Format {
        match self {
            Self::Edges { .. } => Format::EdgeList,
            Self::Matrix => Format::Matrix,
            Self::Adjacency => Format::AdjList,
            Self::Sif => Format::Sif,
            Self::Vertices => Format::Vertices,
        }
    }

    pub fn is_named(self) -> bool {
        matches!(self, Self::Edges { is_named: true, .. })
    }

    pub fn describe(self, columns: &Columns) -> String {
        match self {
            Self::Edges { ends, .. } => format!("an edge list in {}", columns.describe(ends)),
            Self::Matrix => "an adjacency matrix".into(),
            Self::Adjacency => "an adjacency list".into(),
            Self::Sif => "SIF".into(),
            Self::Vertices => "a table of vertices".into(),
        }
    }

    /// Sets the options that ask for this reading.
    pub fn ask(self, options: &mut ReadOptions) {
        options.format = Some(self.format());
        if let Self::Edges { ends, .. } = self {
            options.columns = Some(ends.map(|at| Column::Number(at as u32 + 1)));
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Candidate {
    pub reading: Reading,
    pub likeness: Likeness,
    pub score: f32,
    /// Its index among the pairs of columns that the header names, where 0 is the surest.
    pub rank: Option<usize>,
}

impl Candidate {
    pub fn new(reading: Reading, likeness: Likeness, clues: f32) -> Self {
        Self { reading, likeness, score: likeness.score + clues, rank: None }
    }

    /// Whether another reading is too near to this one, the best, to be ruled out.
    pub fn is_rivalled_by(&self, other: &Self) -> bool {
        // Any two columns of numbers overlap a little. So an unnamed pair of them needs a wider
        // lead, unless it is the first two columns.
        let is_unnamed_numbers = |it: &Self| {
            it.likeness.are_numbers && matches!(it.reading, Reading::Edges { is_named: false, .. })
        };
        let is_first = matches!(self.reading, Reading::Edges { ends: [0, 1], .. });
        let mut margin = MARGIN;
        if is_unnamed_numbers(self) && is_unnamed_numbers(other) && !is_first {
            margin = 1.75 * MARGIN;
        }
        // Regulators and their targets may have ids of two kinds, so that only the columns of their
        // names overlap. Those columns stay rivals even when they score far lower.
        let are_named = self.reading.is_named() && other.reading.is_named();
        let only_other_overlaps =
            are_named && self.likeness.overlap == 0. && other.likeness.overlap > 0.;
        if only_other_overlaps && !other.likeness.are_numbers {
            margin = 4. * MARGIN;
        }
        self.score - other.score < margin && !self.agrees_with(other)
    }

    /// Whether the two readings give the same network, perhaps with ids in one and symbols in the
    /// other.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let [a, b] = [self, other].map(|it| it.likeness.vertices);
        let overlap_alike = (self.likeness.overlap > 0.) == (other.likeness.overlap > 0.);
        let are_lists = self.reading != Reading::Matrix && other.reading != Reading::Matrix;
        are_lists && self.likeness.fingerprint == other.likeness.fingerprint
            || self.reading.is_named()
                && other.reading.is_named()
                && overlap_alike
                && 4 * a.abs_diff(b) <= a.max(b)
    }
}

/// Adds up the weights of the clues that hold.
pub(crate) fn sum(clues: &[(f32, bool)]) -> f32 {
    clues.iter().filter(|(_, holds)| *holds).map(|(weight, _)| weight).sum()
}
