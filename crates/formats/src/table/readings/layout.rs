//! Takes the best reading of a table, and tells of the others: as offers, or as doubts.

use super::{cytoscape::EdgeNames, edges, extras, lists, matrix, names, vertices};
use crate::table::cells::{Row, Source, Table, values, widths};
use crate::table::evidence::{
    candidate::{Candidate, MARGIN, Plan},
    columns::Columns,
    first_row,
    frame::{Frame, SMALL},
    ranking, split,
};
use crate::{
    Format, ReadError, ReadOptions, ReadReport, Result, TablePreview,
    build::{Builder, Found},
    report::{quote, shorten},
};

const PREVIEW_ROWS: usize = 8;
const PREVIEW_COLUMNS: usize = 64;
/// At most this many other pairs of columns are offered.
const OFFERED: usize = 3;
/// A table of so many columns and millions of numbers is a matrix.
const ONLY_MATRIX: usize = 1000;
/// Below this score, a pair of columns that nothing names is too little like a network to trust.
const ODD: f32 = 1.;

/// Reads a text that holds one table.
pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Found> {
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
    let mut found = builder.finish(format);
    if format == Format::EdgeList {
        crate::build::counted_as::apply_column(&mut found);
        extras::find_vertex_attributes(&mut found);
    }
    if format != Format::Matrix {
        names::remark_on(&mut found, source.sheet.is_some(), options);
    }
    found.report.table = Some(preview);
    Ok(found)
}

fn preview_row(row: &Row) -> Vec<String> {
    row.cells.iter().take(PREVIEW_COLUMNS).map(|cell| shorten(cell)).collect()
}

/// Reads the rows, and returns the layout that they were taken to have.
fn read_best(table: &Table, builder: &mut Builder, preview: &mut TablePreview) -> Result<Format> {
    if let Some(names) = EdgeNames::of(table) {
        preview.header = true;
        return names.read(table, builder).map(|()| Format::EdgeList);
    }
    if table.sample.get(1).is_some_and(|row| row.cells.len() >= ONLY_MATRIX) {
        matrix::refuse_too_many_entries(table)?;
    }
    let odds = first_row::odds(table);
    let mut columns = Columns::new(table, odds.is_header());
    preview.header = odds.is_header();
    let frame = Frame::of(table);
    let ranked = ranking::rank(table, &columns, frame.as_ref())?;
    let best = ranked[0];
    let report = &mut builder.report;
    if best.plan != Plan::Matrix {
        report_header(table, odds, best.plan, report);
        columns.report_alignment(table, report);
    }
    let note = layout_note(table, &ranked, frame.as_ref());
    note.into_iter().for_each(|note| report.warn(note));
    report_others(table, &columns, &ranked, note.is_some(), report);
    match (best.plan, frame) {
        (Plan::Matrix, Some(frame)) => {
            preview.header = frame.names.is_some();
            matrix::read(&frame, table, builder)?;
        }
        (Plan::Matrix, None) => {}
        (Plan::Adjacency, _) => lists::read_adjacency(table, &columns, builder)?,
        (Plan::Sif, _) => lists::read_sif(table, &columns, builder)?,
        (Plan::Vertices, _) => vertices::read(table, &columns, builder)?,
        (Plan::Edges { ends, is_named }, _) => {
            (columns.ends, columns.are_named) = (ends, is_named);
            preview.columns = Some(ends.map(|at| at as u32 + 1));
            if let Some(names) = &columns.names {
                preview.rows[0] = preview_row(names);
            }
            edges::read(table, &columns, builder)?;
        }
    }
    Ok(best.plan.format())
}

fn report_header(table: &Table, odds: first_row::Odds, plan: Plan, report: &mut ReadReport) {
    let Some(first) = table.sample.first().filter(|_| odds.is_worth_a_note) else { return };
    let first = first.filled().take(3).map(quote).collect::<Vec<_>>().join(", ");
    let (is_header, is_close) = (odds.is_header(), odds.score.abs() < MARGIN);
    if is_header {
        report.warn(format!("Took the first row ({first}) for a header."));
    } else if plan.format() == Format::EdgeList {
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

/// Says which layout was taken, where a small table could have another.
fn layout_note(table: &Table, ranked: &[Candidate], frame: Option<&Frame>) -> Option<&'static str> {
    let is_small = |it: &Frame| it.size() <= SMALL && it.names.is_none() || it.size() <= 3;
    Some(match ranked[0].plan {
        _ if ranked.len() == 1 || table.is_marked_as_list() => return None,
        Plan::Matrix if frame.is_some_and(is_small) => "Read the table as an adjacency matrix.",
        Plan::Adjacency => "Read the table as an adjacency list: a vertex, then its neighbours.",
        Plan::Sif => "Read the table as SIF: a vertex, a type of interaction, then vertices.",
        Plan::Edges { is_named: false, .. }
            if ranked.iter().any(|it| it.plan == Plan::Matrix)
                && frame.is_some_and(|it| it.size() > 2 && it.is_square(table)) =>
        {
            "Read the table as an edge list, though it is square like a matrix."
        }
        _ => return None,
    })
}

fn report_others(
    table: &Table,
    columns: &Columns,
    ranked: &[Candidate],
    is_noted: bool,
    report: &mut ReadReport,
) {
    let [best, others @ ..] = ranked else { return };
    let is_close = |it: &Candidate| best.is_rivalled_by(it);
    let oddity = oddity(table, columns, best);
    let taken = best.plan.describe(columns);
    let doubt = match (oddity, others.iter().find(|it| is_close(it))) {
        (Some(oddity), _) => Some(format!("The table was read as {taken}, {oddity}.")),
        (None, Some(rival)) => Some(format!(
            "The table was read as {taken}, but may be {}.",
            rival.plan.describe(columns)
        )),
        (None, None) => None,
    };
    if let Some(doubt) = doubt {
        report.doubt(doubt, |options| best.plan.ask(options));
    }
    let is_list = best.plan.format() == Format::EdgeList;
    let mut pairs = 0;
    for (place, other) in others.iter().enumerate() {
        let is_rival = is_close(other) || oddity.is_some() && place < 2;
        let is_pair = other.plan.format() == Format::EdgeList;
        let is_offered = match other.plan {
            _ if is_pair && pairs >= if is_list || is_rival { OFFERED } else { 1 } => false,
            _ if is_rival => true,
            _ if best.plan.is_named() => other.plan.is_named(),
            Plan::Edges { .. } if is_list => other.likeness.values == 0.,
            Plan::Edges { .. } => is_noted,
            Plan::Matrix => is_list && other.score > best.score - 4. * MARGIN,
            Plan::Adjacency => {
                is_list && (columns.names.is_none() || widths(columns.body).len() > 1)
            }
            Plan::Sif | Plan::Vertices => false,
        };
        if !is_offered {
            continue;
        }
        pairs += usize::from(is_pair);
        match other.plan {
            Plan::Edges { ends, .. } if is_list || pairs > 1 => {
                report.offer(format!("Use {}", columns.describe(ends)), is_rival, |options| {
                    other.plan.ask(options);
                    options.header = Some(columns.names.is_some());
                })
            }
            Plan::Edges { .. } => {
                report.offer("Read it as an edge list", is_rival, |it| other.plan.ask(it))
            }
            plan => {
                let label = format!("Read it as {}", plan.describe(columns));
                report.offer(label, is_rival, |options| plan.ask(options))
            }
        }
    }
    if oddity.is_some()
        && columns.names.is_none()
        && values(columns.body, 0).len() == columns.body.len()
    {
        report.offer("Read it as a table of vertices", true, |it| Plan::Vertices.ask(it));
    }
}

/// Why a reading is not to be trusted, even if it has no rival.
fn oddity(table: &Table, columns: &Columns, best: &Candidate) -> Option<&'static str> {
    let likeness = best.likeness;
    let has_more_columns = columns.body.iter().any(|row| row.filled().nth(2).is_some());
    let is_ragged = columns.names.is_none() && widths(columns.body).len() > 2;
    Some(match best.plan {
        Plan::Vertices if table.options.format.is_none() => "which holds no edges",
        Plan::Edges { is_named: false, .. } if likeness.pairs > 1 => match () {
            () if likeness.values > 0.2 => "but those hold values such as fractions or dates",
            () if likeness.pairs < 6 => return None,
            () if likeness.loops > 0.5 => "but most of its edges are loops",
            () if has_more_columns
                && likeness.vertices < 6
                && likeness.pairs > likeness.vertices =>
            {
                "but those have only a few names"
            }
            () if is_ragged => "but its rows differ in length",
            () if best.score < ODD && (has_more_columns || likeness.is_lopsided) => {
                "but those look little like a network"
            }
            () => return None,
        },
        _ => return None,
    })
}
