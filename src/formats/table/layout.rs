//! Decides what a table's rows mean, says so where there is doubt, and reads them.

use super::{
    Reading, Table,
    columns::Columns,
    cytoscape::EdgeNames,
    edges,
    evidence::{is_number, recurs, widths},
    header, lists,
    matrix::{Frame, SMALL},
};
use crate::formats::{Column, Format, Result, report::quote};

/// Reads the rows into `reading`, and returns the layout that they were taken to have.
pub(super) fn read(table: &Table, extension: &str, reading: &mut Reading) -> Result<Format> {
    let options = table.options;
    let chosen = options.format.filter(|&format| format != Format::Xlsx);
    let chosen = chosen.or(options.columns.is_some().then_some(Format::EdgeList));
    if options.columns.is_none()
        && chosen.is_none_or(|format| format == Format::EdgeList)
        && let Some(names) = EdgeNames::of(table)
    {
        return names.read(table, reading).map(|()| Format::EdgeList);
    }
    let frame = Frame::of(table);
    let format = chosen.unwrap_or_else(|| recognise(table, extension, frame.as_ref(), reading));
    if let (Format::Matrix, Some(frame)) = (format, frame) {
        reading.preview.header = frame.names.is_some();
        return frame.read(table, reading).map(|()| format);
    }
    let has_header = !table.sample.is_empty() && has_header(table, format, reading);
    reading.preview.header = has_header;
    match format {
        Format::AdjList => lists::read_adjacency(table, has_header, reading)?,
        Format::Sif => lists::read_sif(table, has_header, reading)?,
        _ => {
            let columns = Columns::choose(table, has_header, reading)?;
            reading.preview.columns = Some(columns.ends.map(|at| at as u32 + 1));
            if let Some(names) = &columns.names {
                reading.preview.rows[0] = super::preview_row(names);
            }
            edges::read(table, &columns, reading)?;
        }
    }
    Ok(format)
}

fn recognise(
    table: &Table,
    extension: &str,
    frame: Option<&Frame>,
    reading: &mut Reading,
) -> Format {
    let rows = &table.sample[..];
    let offer = |reading: &mut Reading, label: &str, format| {
        reading.offer(label.into(), |options| options.format = Some(format));
    };
    let as_edges = |reading: &mut Reading, warning| {
        reading.builder.warn(warning);
        offer(reading, "Read it as an edge list", Format::EdgeList);
    };
    let is_marked_adjacency =
        matches!(extension, "adjlist" | "adj") || table.notes().contains("\n# GMT ");
    if let Some(frame) = frame.filter(|frame| frame.is_likely(table)) {
        if frame.columns <= SMALL && frame.names.is_none() || frame.columns <= 3 {
            as_edges(reading, "Read the table as an adjacency matrix.");
        }
        return Format::Matrix;
    }
    let has_header = table.options.header.unwrap_or_else(|| header::is_named(rows));
    if extension == "sif" && !has_header && rows.iter().any(|row| row.width() != 2) {
        return Format::Sif;
    }
    if is_marked_adjacency || lists::has_colons(rows) {
        return Format::AdjList;
    }
    if has_header {
        return Format::EdgeList;
    }
    if matches!(table.delimiter, ' ' | '\t')
        && !header::is_unlike_body(rows)
        && lists::has_types_between(rows)
    {
        as_edges(reading, "Read the table as SIF: a vertex, a type of interaction, then vertices.");
        return Format::Sif;
    }
    let body = &rows[usize::from(header::is_unlike_body(rows))..];
    if lists::is_likely_adjacency(body, table.delimiter) {
        as_edges(reading, "Read the table as an adjacency list: a vertex, then its neighbours.");
        return Format::AdjList;
    }
    if lists::could_be_adjacency(body) && (body.len() == rows.len() || widths(body).len() > 1) {
        offer(reading, "Read it as an adjacency list", Format::AdjList);
    }
    if frame.is_some_and(|frame| frame.is_possible(table)) {
        reading.builder.warn("Read the table as an edge list, though it is square like a matrix.");
        offer(reading, "Read it as an adjacency matrix", Format::Matrix);
    }
    Format::EdgeList
}

fn has_header(table: &Table, format: Format, reading: &mut Reading) -> bool {
    let (options, rows) = (table.options, &table.sample[..]);
    if let Some(header) = options.header {
        return header;
    }
    let by_name = options.columns.iter().flatten().any(|it| matches!(it, Column::Name(_)));
    let has_proof = rows.len() > 1 || header::are_roles(rows[0].cell(0), rows[0].cell(1));
    if by_name || header::is_named(rows) && has_proof && !recurs(&rows[0], &rows[1..]) {
        return true;
    }
    let first = rows[0].filled().take(3).map(quote).collect::<Vec<_>>().join(", ");
    if header::is_named(rows) || header::is_unlike_body(rows) {
        reading.builder.warn(format!("Took the first row ({first}) for a header."));
        reading.offer("Read the first row as data".into(), |options| options.header = Some(false));
        return true;
    }
    let is_foreign = || {
        table
            .each_row(1, |row| {
                match row.filled().any(|cell| rows[0].filled().take(2).any(|name| name == cell)) {
                    true => Err(row.error("the name is found again")),
                    false => Ok(()),
                }
            })
            .is_ok()
    };
    if format == Format::EdgeList
        && rows.len() > 1
        && rows[0].width() > 1
        && !rows[0].filled().any(is_number)
        && is_foreign()
    {
        reading.builder.warn(format!(
            "Took the first row ({first}) for an edge, though its names occur nowhere else."
        ));
        reading
            .offer("Read the first row as a header".into(), |options| options.header = Some(true));
    }
    false
}
