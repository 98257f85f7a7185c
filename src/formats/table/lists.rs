//! Rows that give a vertex and then its neighbours: adjacency lists, and SIF, which has the type
//! of the edges in between.

use rustc_hash::FxHashSet;

use super::{
    Reading, Table,
    evidence::{column, is_fraction, is_numeric, overlap, values, widths},
    rows::{BLANKS, Row},
};
use crate::formats::{Result, report::quote};

/// Whether the second column holds types of edge, between two columns of vertices.
pub(super) fn has_types_between(rows: &[Row]) -> bool {
    let types = values(rows, 1);
    let is_known = |name: &&str| ["pp", "pd", "->", "--", "-", "<->", "=>", "→"].contains(name);
    let is_apart = overlap(rows, [0, 1]) + overlap(rows, [1, 2]) == 0;
    let is_complete = !types.is_empty() && rows.iter().all(|row| row.width() != 2);
    let links_ends = || overlap(rows, [0, 2]) > 0 && is_numeric(rows, 0) == is_numeric(rows, 2);
    // Numbers overlap by chance, as ratings do with ids, so they need the types to be very few.
    let are_few = || match (is_numeric(rows, 1), is_numeric(rows, 2)) {
        (false, false) => true,
        (true, false) => 2 * types.len() <= column(rows, 1).count(),
        (false, true) => types.len() == 1,
        (true, true) => false,
    };
    is_complete && is_apart && (types.iter().all(is_known) || are_few() && links_ends())
}

/// Whether each row has a vertex of its own, and nothing that could not be a neighbour.
pub(super) fn could_be_adjacency(rows: &[Row]) -> bool {
    let mut further = rows.iter().flat_map(|row| row.filled().skip(2)).peekable();
    further.peek().is_some()
        && further.all(|cell| !is_fraction(cell) && !cell.starts_with('{'))
        && values(rows, 0).len() == rows.len()
}

pub(super) fn has_colons(rows: &[Row]) -> bool {
    !rows.is_empty() && rows.iter().all(|row| row.cell(0).ends_with(':') || row.cell(1) == ":")
}

/// Whether the cells after the second are more likely neighbours than attributes of an edge.
pub(super) fn is_likely_adjacency(rows: &[Row], delimiter: char) -> bool {
    if !could_be_adjacency(rows) {
        return false;
    }
    let arcs = || rows.iter().flat_map(|row| row.filled().skip(1).map(|to| (row.cell(0), to)));
    let all_arcs: FxHashSet<_> = arcs().collect();
    if arcs().all(|(from, to)| from != to && all_arcs.contains(&(to, from))) {
        return true;
    }
    let ends: FxHashSet<_> = column(rows, 0).chain(column(rows, 1)).collect();
    let further = || rows.iter().flat_map(|row| row.filled().skip(2));
    let further_are_vertices =
        2 * further().filter(|cell| ends.contains(cell)).count() >= further().count();
    let listed: FxHashSet<_> = arcs().map(|(_, to)| to).collect();
    let heads_are_listed =
        2 * column(rows, 0).filter(|head| listed.contains(head)).count() + 1 >= rows.len();
    let are_words = delimiter == BLANKS && !is_numeric(rows, 0);
    let same_kind = is_numeric(rows, 1) == is_numeric(rows, 2);
    match widths(rows).len() {
        1 => rows.iter().any(|row| row.width() == 1) && further_are_vertices,
        2 => {
            further_are_vertices
                || same_kind && heads_are_listed && rows.iter().any(|row| row.width() > 3)
        }
        _ => further_are_vertices || same_kind && (heads_are_listed || !are_words),
    }
}

pub(super) fn read_adjacency(table: &Table, header: bool, reading: &mut Reading) -> Result {
    let builder = &mut reading.builder;
    builder.mirrored = true;
    let colons = has_colons(&table.sample[usize::from(header)..]);
    table.each_row(header.into(), |row| {
        let mut names = row.filled().filter(|name| !colons || *name != ":");
        let head = names.next().unwrap_or_default();
        let vertex = builder.vertex(head.strip_suffix(':').filter(|_| colons).unwrap_or(head))?;
        // After a colon, commas may part the neighbours.
        let mut neighbours =
            names.flat_map(|name| name.split(|c| colons && c == ',')).filter(|it| !it.is_empty());
        neighbours.try_for_each(|name| {
            let neighbour = builder.vertex(name)?;
            builder.edge(vertex, neighbour)
        })
    })
}

pub(super) fn read_sif(table: &Table, header: bool, reading: &mut Reading) -> Result {
    let builder = &mut reading.builder;
    table.each_row(header.into(), |row| {
        let mut names = row.filled();
        let vertex = builder.vertex(names.next().unwrap_or_default())?;
        match (names.next(), names.next()) {
            (None, _) => Ok(()),
            (Some(kind), None) => {
                Err(row
                    .error(format!("no vertex follows the type of interaction, {}", quote(kind))))
            }
            (Some(_), Some(first)) => [first].into_iter().chain(names).try_for_each(|name| {
                let other = builder.vertex(name)?;
                builder.edge(vertex, other)
            }),
        }
    })
}
