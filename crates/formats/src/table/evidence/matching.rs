//! Decides whether a matrix's rows are the same vertices as its columns, and which row goes with
//! which column.

use rustc_hash::FxHashSet;

use super::{header, matrix::MatrixLayout};
use crate::table::cells::{counts_up, is_number};
use crate::{ReadReport, report::quote};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Matching {
    /// A row and a column with the same name are one vertex.
    ByName,
    /// Row `i` and column `i` are one vertex, whatever their names.
    ByPlace,
    /// They are two kinds of vertex, even where they have the same names.
    Apart,
}

/// How many of the sample's rows have the name of some column.
pub(crate) fn shared_names(layout: &MatrixLayout) -> usize {
    let names: FxHashSet<_> = layout.names.iter().flatten().collect();
    layout.labels().filter(|label| names.contains(label)).count()
}

/// Reduces a name to what survives R's renaming, which puts `X` or `V` before a number.
fn normalised(name: &str) -> String {
    header::plain(name).trim_start_matches(['x', 'v']).to_owned()
}

fn are_alike(layout: &MatrixLayout) -> bool {
    layout
        .labels()
        .zip(layout.names.iter().flatten())
        .all(|(label, name)| normalised(label) == normalised(name))
}

/// Whether the rows are the columns under other names. R turns the names on top into `X1` or `a.b`,
/// and either side may be merely numbered.
fn has_renamed_rows(layout: &MatrixLayout, is_square: bool) -> bool {
    let names = layout.names.as_deref().unwrap_or_default();
    let are_numbered = counts_up(layout.labels());
    if !is_square {
        return are_numbered
            && layout.labels().next() == names.first().copied()
            && counts_up(names.iter().copied())
            && !layout.has_zero_diagonal();
    }
    let simple_names: Vec<_> = names.iter().map(|name| normalised(name)).collect();
    let top_is_numbered = counts_up(simple_names.iter().map(String::as_str));
    // Names that were typed twice differ here and there, but those that agree have the same
    // position.
    let shared = shared_names(layout);
    let in_place = layout.labels().zip(names).filter(|(label, name)| label == *name).count();
    let are_retyped = 10 * in_place >= 9 * shared
        && in_place > (layout.sampled_size() / 5).max(2)
        && shared < layout.sampled_size();
    are_alike(layout) || are_retyped || (are_numbered || top_is_numbered) && shared == 0
}

impl Matching {
    pub fn of(layout: &MatrixLayout, rows: usize, two_mode: Option<bool>) -> Self {
        let is_square = rows == layout.size();
        let is_named = layout.label_column.is_some() && layout.names.is_some();
        match two_mode {
            Some(true) => Self::Apart,
            _ if layout.columns_lead().is_some() && !(is_square && are_alike(layout)) => {
                Self::ByName
            }
            Some(false) if is_square && shared_names(layout) < layout.body.len() => Self::ByPlace,
            _ if is_named && !has_renamed_rows(layout, is_square) => Self::ByName,
            _ if is_square => Self::ByPlace,
            _ => Self::Apart,
        }
    }

    /// Returns a note if names that differ were taken for one vertex.
    pub fn note(self, layout: &MatrixLayout) -> Option<String> {
        let mut pairs = layout.names.iter().flatten().zip(layout.labels());
        let (name, label) = pairs.find(|(name, label)| *name != label)?;
        let (name, label) = (quote(name), quote(label));
        (self == Self::ByPlace && shared_names(layout) > 0)
            .then(|| format!("Matched the rows with the columns by place, as {label} with {name}."))
    }

    /// Raises a doubt where the entries speak against this matching. The matrix has `rows` rows, of
    /// which `shared` are columns too, and `entries` entries other than 0.
    pub fn doubt(
        self,
        layout: &MatrixLayout,
        [rows, shared, entries]: [usize; 3],
        report: &mut ReadReport,
    ) {
        let (size, sampled_size) = (layout.size(), layout.sampled_size());
        let is_square = rows == size && size > 3;
        if is_square
            && shared < rows
            && layout.has_zero_diagonal()
            && (shared > 0 || layout.is_symmetric())
        {
            let doubt = "The rows and the columns have other names, but may be the same vertices.";
            report.doubt(doubt.into(), |options| options.two_mode = Some(true));
            report.offer("Match the rows with the columns by place", true, |options| {
                options.two_mode = Some(false)
            });
            return;
        }
        // In a two-mode matrix the diagonal is nothing special: it varies, and is as full as the
        // rest.
        let diagonal = (0..sampled_size).filter(|&at| layout.at(at, at) != Some(0.)).count();
        let has_ordinary_diagonal = (1..sampled_size)
            .any(|at| layout.at(at, at) != layout.at(0, 0))
            && 2 * (diagonal * size) as u64 * size as u64 >= entries as u64 * sampled_size as u64;
        let smaller = rows.min(size);
        let are_few = 2 * shared < smaller || shared < smaller && layout.labels().all(is_number);
        let taken = match self {
            Self::ByName if shared > 0 && are_few => {
                "A row and a column of one name were read as one vertex"
            }
            Self::ByPlace
                if is_square
                    && has_ordinary_diagonal
                    && !layout.is_symmetric()
                    && shared_names(layout) == 0 =>
            {
                "The rows were read as the same vertices as the columns"
            }
            _ => return,
        };
        let doubt = format!("{taken}, but they may be two kinds of vertex.");
        report.doubt(doubt, |options| options.two_mode = Some(false));
        report.offer("Read it as two kinds of vertex", true, |it| it.two_mode = Some(true));
    }
}
