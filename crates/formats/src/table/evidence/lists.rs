//! The clues that rows give a vertex and then its neighbours: as an adjacency list, or as SIF,
//! which has the type of the edges in between.

use rustc_hash::FxHashSet;

use super::{
    candidate::{Candidate, Reading, sum},
    columns::Columns,
    likeness::{CellKind, EMPTY, Sample},
    vocabulary::Heading,
};
use crate::table::cells::{
    BLANKS, Table, is_interaction, is_numeric, overlap, share, values, widths,
};

/// The clue from an extension or a mark that only this reading explains. It outweighs all others.
const MARKED: f32 = 30.;

/// Whether the header numbers a vertex's neighbours, as in `id,friend1,friend2,friend3`.
pub(crate) fn has_series(columns: &Columns) -> bool {
    let [first, second, third] = [1, 2, 3].map(|at| Heading::of(columns.heading(at)));
    second.continues(&first, 1) && third.continues(&first, 2)
}

/// Pairs each row's first cell with each of its filled cells from the index `from` on.
fn arcs(sample: &Sample, from: usize) -> impl Iterator<Item = [u32; 2]> {
    sample.rows.iter().flat_map(move |row| {
        let mut filled = row.iter().copied().filter(|&id| id != EMPTY);
        let head = filled.next().unwrap_or(EMPTY);
        let is_there = move |&id: &u32| sample.kind(id) != CellKind::Missing;
        filled.skip(from - 1).filter(is_there).map(move |id| [head, id])
    })
}

/// Of the cells after the column `second`, returns the share that also stand in the first column or
/// in that one.
fn share_of_known_vertices(sample: &Sample, second: usize) -> f32 {
    let ends: FxHashSet<_> = sample.column(0).chain(sample.column(second)).collect();
    let further = || arcs(sample, second + 1);
    share(further().filter(|[_, id]| ends.contains(id)).count(), further().count())
}

pub(crate) fn adjacency_candidate(
    table: &Table,
    columns: &Columns,
    sample: &Sample,
) -> Option<Candidate> {
    let rows = columns.body;
    let likeness = sample.likeness(arcs(sample, 1));
    let is_sif = table.source.extension == "sif";
    if table.is_marked_as_list() && !is_sif {
        return Some(Candidate::new(Reading::Adjacency, likeness, MARKED));
    }
    let are_names = arcs(sample, 2).all(|[_, id]| sample.kind(id) != CellKind::Value);
    if arcs(sample, 2).next().is_none() || !are_names || values(rows, 0).len() < rows.len() {
        return None;
    }
    let all: FxHashSet<_> = arcs(sample, 1).collect();
    let is_symmetric = all.iter().all(|&[from, to]| from != to && all.contains(&[to, from]));
    let listed: FxHashSet<_> = all.iter().map(|[_, to]| to).collect();
    let heads = sample.column(0).filter(|head| listed.contains(head)).count();
    let heads_are_listed = 2 * heads + 1 >= sample.rows.len();
    let widths = widths(rows);
    let spread = widths.iter().max()? - widths.iter().min()?;
    let has_lone = rows.iter().any(|row| row.width() == 1);
    let is_one_kind = is_numeric(rows, 1) == is_numeric(rows, 2);
    let may_be_prose = table.delimiter == BLANKS && !is_numeric(rows, 0) && !heads_are_listed;
    let clues = [
        (-6., true),
        (4. * share_of_known_vertices(sample, 1), true),
        (10., is_symmetric),
        (2., spread > 0),
        (6.5, spread > 1 && is_one_kind),
        (2., has_lone),
        (-3., spread == 0 && !has_lone),
        (-4., spread == 0 && values(rows, 2).len() == 1 && !is_symmetric),
        (-12., may_be_prose),
        (10., has_series(columns) && heads_are_listed && listed.len() > 2),
    ];
    Some(Candidate::new(Reading::Adjacency, likeness, sum(&clues)))
}

pub(crate) fn sif_candidate(
    table: &Table,
    columns: &Columns,
    sample: &Sample,
) -> Option<Candidate> {
    let rows = columns.body;
    let likeness = sample.likeness(arcs(sample, 2));
    if table.source.extension == "sif" && rows.iter().any(|row| row.width() != 2) {
        let is_table = columns.names.as_ref().is_some_and(|names| {
            names.width() > 3
                || Heading::of(names.cell(0)).leads_to(&Heading::of(names.cell(1))).is_some()
        });
        return (!is_table).then(|| Candidate::new(Reading::Sif, likeness, MARKED));
    }
    let types = values(rows, 1);
    let are_types_distinct = overlap(rows, [0, 1]) + overlap(rows, [1, 2]) == 0;
    let is_complete = !types.is_empty() && rows.iter().all(|row| row.width() != 2);
    let is_spaced = matches!(table.delimiter, BLANKS | '\t');
    if columns.names.is_some() || !is_spaced || !are_types_distinct || !is_complete {
        return None;
    }
    let are_known = types.iter().all(|id| is_interaction(id));
    let has_further = arcs(sample, 3).next().is_some();
    let clues = [
        (-0.3, true),
        (10., are_known),
        (-3., !are_known && (likeness.overlap == 0. || is_numeric(rows, 1))),
        (-3., !are_known && types.len() > 2 && 2 * types.len() > rows.len()),
        // Further cells in every row are more likely columns, and so are those that name no vertex.
        (-6., has_further && widths(rows).len() == 1),
        (-8. * (1. - share_of_known_vertices(sample, 2)), has_further && !are_known),
        (2., widths(rows).len() > 1),
    ];
    Some(Candidate::new(Reading::Sif, likeness, sum(&clues)))
}
