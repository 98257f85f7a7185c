//! Reads one table in the way that scores best, and reports the other ways as offers or as doubts.

use super::{cytoscape::EdgeNames, edges, extras, lists, matrix, names, vertices};
use crate::table::cells::{Row, Source, Table, values, widths};
use crate::table::evidence::{
    candidate::{Candidate, MARGIN, Reading},
    columns::Columns,
    first_row,
    matrix::{MatrixLayout, SMALL},
    ranking, split,
};
use crate::{
    Format, ReadError, ReadOptions, ReadReport, Result, TablePreview,
    build::{Builder, Parsed},
    report::{quote, shorten},
};

const PREVIEW_ROWS: usize = 8;
const PREVIEW_COLUMNS: usize = 64;
/// At most this many other pairs of columns are offered.
const MAX_OFFERED_PAIRS: usize = 3;
/// A table with this many columns can only be a matrix, so its size is checked before it is scored.
const MATRIX_WIDTH: usize = 1000;
/// Below this score, a pair of columns that nothing names is too little like a network to trust.
const MIN_PLAUSIBLE_SCORE: f32 = 1.;

/// Reads a text that holds one table.
pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Parsed> {
    let mut builder = Builder::new(options);
    let table = split::below_titles(source, options, &mut builder.report)?;
    if table.sample.iter().any(|row| row.had_guard) {
        builder.warn(
            "Removed the apostrophes that keep a spreadsheet from running names as formulas.",
        );
    }
    let mut preview = TablePreview {
        rows: table.sample.iter().take(PREVIEW_ROWS).map(preview_row).collect(),
        header: false,
        skipped: table.skipped,
        columns: None,
        delimiter: source.sheet.is_none().then_some(table.delimiter),
        sheet: source.sheet.map(Into::into),
    };
    let format = read_best(&table, &mut builder, &mut preview).map_err(|error| ReadError {
        table: (!preview.rows.is_empty()).then(|| preview.clone().into()),
        ..error
    })?;
    let mut parsed = builder.finish(format);
    if format == Format::EdgeList {
        crate::build::counted_as::apply_column(&mut parsed);
        extras::find_vertex_attributes(&mut parsed);
    }
    if format != Format::Matrix {
        names::remark_on(&mut parsed, source.sheet.is_some(), options);
    }
    parsed.report.table = Some(preview);
    Ok(parsed)
}

fn preview_row(row: &Row) -> Vec<String> {
    row.cells.iter().take(PREVIEW_COLUMNS).map(|cell| shorten(cell)).collect()
}

/// Reads the rows, and returns the format that they were taken to have.
fn read_best(table: &Table, builder: &mut Builder, preview: &mut TablePreview) -> Result<Format> {
    if let Some(names) = EdgeNames::of(table) {
        preview.header = true;
        return names.read(table, builder).map(|()| Format::EdgeList);
    }
    if table.sample.get(1).is_some_and(|row| row.cells.len() >= MATRIX_WIDTH) {
        matrix::refuse_too_many_entries(table)?;
    }
    let odds = first_row::odds(table);
    let mut columns = Columns::new(table, odds.is_header());
    preview.header = odds.is_header();
    let layout = MatrixLayout::of(table);
    let ranked = ranking::rank(table, &columns, layout.as_ref())?;
    let best = ranked[0];
    let report = &mut builder.report;
    if best.reading != Reading::Matrix {
        report_header(table, odds, best.reading, report);
        columns.report_alignment(table, report);
    }
    let note = reading_note(table, &ranked, layout.as_ref());
    if let Some(note) = note {
        report.warn(note);
    }
    report_others(table, &columns, &ranked, note.is_some(), report);
    match (best.reading, layout) {
        (Reading::Matrix, Some(layout)) => {
            preview.header = layout.names.is_some();
            matrix::read(&layout, table, builder)?;
        }
        (Reading::Matrix, None) => {}
        (Reading::Adjacency, _) => lists::read_adjacency(table, &columns, builder)?,
        (Reading::Sif, _) => lists::read_sif(table, &columns, builder)?,
        (Reading::Vertices, _) => vertices::read(table, &columns, builder)?,
        (Reading::Edges { ends, is_named }, _) => {
            columns.ends = ends;
            columns.are_named = is_named;
            preview.columns = Some(ends.map(|at| at as u32 + 1));
            if let Some(names) = &columns.names {
                preview.rows[0] = preview_row(names);
            }
            edges::read(table, &columns, builder)?;
        }
    }
    Ok(best.reading.format())
}

/// Says how the first row was read, unless that is beyond doubt, and offers the other way.
fn report_header(
    table: &Table,
    odds: first_row::HeaderOdds,
    reading: Reading,
    report: &mut ReadReport,
) {
    if !odds.is_worth_a_note {
        return;
    }
    let Some(first) = table.sample.first() else { return };
    let first = first.filled().take(3).map(quote).collect::<Vec<_>>().join(", ");
    let (is_header, is_close) = (odds.is_header(), odds.score.abs() < MARGIN);
    if is_header {
        report.warn(format!("Took the first row ({first}) for a header."));
    } else if reading.format() == Format::EdgeList {
        let though = "though its names occur nowhere else";
        report.warn(format!("Took the first row ({first}) for an edge, {though}."));
    } else {
        return;
    }
    let [taken, other] = if is_header { ["a header", "data"] } else { ["data", "a header"] };
    if is_close {
        let doubt = format!("The first row ({first}) was read as {taken}, but may be {other}.");
        report.doubt(doubt, |options| options.header = Some(is_header));
    }
    let label = format!("Read the first row as {other}");
    report.offer(label, is_close, |options| options.header = Some(!is_header));
}

/// Returns a note on the reading that was taken, where the table could have another.
fn reading_note(
    table: &Table,
    ranked: &[Candidate],
    layout: Option<&MatrixLayout>,
) -> Option<&'static str> {
    let is_small = |it: &MatrixLayout| it.size() <= SMALL && it.names.is_none() || it.size() <= 3;
    Some(match ranked[0].reading {
        _ if ranked.len() == 1 || table.is_marked_as_list() => return None,
        Reading::Matrix if layout.is_some_and(is_small) => "Read the table as an adjacency matrix.",
        Reading::Adjacency => "Read the table as an adjacency list: a vertex, then its neighbours.",
        Reading::Sif => "Read the table as SIF: a vertex, a type of interaction, then vertices.",
        Reading::Edges { is_named: false, .. }
            if ranked.iter().any(|it| it.reading == Reading::Matrix)
                && layout.is_some_and(|it| it.size() > 2 && it.is_square(table)) =>
        {
            "Read the table as an edge list, though it is square like a matrix."
        }
        _ => return None,
    })
}

/// Raises a doubt if the best reading is implausible or has a rival, and offers the other readings
/// that a user might want.
fn report_others(
    table: &Table,
    columns: &Columns,
    ranked: &[Candidate],
    is_noted: bool,
    report: &mut ReadReport,
) {
    let [best, others @ ..] = ranked else { return };
    let is_close = |it: &Candidate| best.is_rivalled_by(it);
    let objection = objection(table, columns, best);
    let taken = best.reading.describe(columns);
    let doubt = match (objection, others.iter().find(|it| is_close(it))) {
        (Some(objection), _) => Some(format!("The table was read as {taken}, {objection}.")),
        (None, Some(rival)) => Some(format!(
            "The table was read as {taken}, but may be {}.",
            rival.reading.describe(columns)
        )),
        (None, None) => None,
    };
    if let Some(doubt) = doubt {
        report.doubt(doubt, |options| best.reading.ask(options));
    }
    let is_list = best.reading.format() == Format::EdgeList;
    let mut pairs = 0;
    for (place, other) in others.iter().enumerate() {
        let is_rival = is_close(other) || objection.is_some() && place < 2;
        let is_pair = other.reading.format() == Format::EdgeList;
        let is_offered = match other.reading {
            _ if is_pair && pairs >= if is_list || is_rival { MAX_OFFERED_PAIRS } else { 1 } => {
                false
            }
            _ if is_rival => true,
            _ if best.reading.is_named() => other.reading.is_named(),
            Reading::Edges { .. } if is_list => other.likeness.values == 0.,
            Reading::Edges { .. } => is_noted,
            Reading::Matrix => is_list && other.score > best.score - 4. * MARGIN,
            Reading::Adjacency => {
                is_list && (columns.names.is_none() || widths(columns.body).len() > 1)
            }
            Reading::Sif | Reading::Vertices => false,
        };
        if !is_offered {
            continue;
        }
        pairs += usize::from(is_pair);
        match other.reading {
            Reading::Edges { ends, .. } if is_list || pairs > 1 => {
                report.offer(format!("Use {}", columns.describe(ends)), is_rival, |options| {
                    other.reading.ask(options);
                    options.header = Some(columns.names.is_some());
                })
            }
            Reading::Edges { .. } => {
                report.offer("Read it as an edge list", is_rival, |it| other.reading.ask(it))
            }
            reading => {
                let label = format!("Read it as {}", reading.describe(columns));
                report.offer(label, is_rival, |options| reading.ask(options))
            }
        }
    }
    if objection.is_some()
        && columns.names.is_none()
        && values(columns.body, 0).len() == columns.body.len()
    {
        report.offer("Read it as a table of vertices", true, |it| Reading::Vertices.ask(it));
    }
}

/// Returns the reason why a reading is not to be trusted, even if it has no rival.
fn objection(table: &Table, columns: &Columns, best: &Candidate) -> Option<&'static str> {
    let likeness = best.likeness;
    let has_more_columns = columns.body.iter().any(|row| row.filled().nth(2).is_some());
    let is_ragged = columns.names.is_none() && widths(columns.body).len() > 2;
    match best.reading {
        Reading::Vertices if table.options.format.is_none() => return Some("which holds no edges"),
        Reading::Edges { is_named: false, .. } if likeness.pairs > 1 => {}
        _ => return None,
    }
    if likeness.values > 0.2 {
        Some("but those hold values such as fractions or dates")
    } else if likeness.pairs < 6 {
        None
    } else if likeness.loops > 0.5 {
        Some("but most of its edges are loops")
    } else if has_more_columns && likeness.vertices < 6 && likeness.pairs > likeness.vertices {
        Some("but those have only a few names")
    } else if is_ragged {
        Some("but its rows differ in length")
    } else if best.score < MIN_PLAUSIBLE_SCORE && (has_more_columns || likeness.is_lopsided) {
        Some("but those look little like a network")
    } else {
        None
    }
}
