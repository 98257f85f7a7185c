//! Settles a table's delimiter, comments and first row.

use std::cell::OnceCell;

use super::{comments, delimiter, first_row, titles};
use crate::table::cells::{Row, Rows, Source, Table, comment_of, is_interaction, values};
use crate::{Format, ReadError, ReadOptions, ReadReport, Result, text::top};

/// Splits off Excel's `sep=;` line.
fn declared_delimiter(text: &str) -> Option<(char, &str)> {
    let (line, rest) = text.split_once('\n')?;
    let line = line.trim_start_matches('"');
    let delimiter = line.strip_prefix("sep=").or(line.strip_prefix("SEP="))?.chars().next()?;
    line[4..].chars().all(|c| c == delimiter || "\" ".contains(c)).then_some((delimiter, rest))
}

/// Splits a table, and drops the titles above it.
pub(crate) fn below_titles<'a>(
    source: Source<'a>,
    options: &'a ReadOptions,
    report: &mut ReadReport,
) -> Result<Table<'a>> {
    let mut table = whole(source, options, report)?;
    titles::skip(&mut table, report);
    comments::adopt_header(&mut table);
    if options.comments.is_none() {
        take_marked_rows(&mut table)?;
        comments::report(&table, report);
    }
    Ok(table)
}

/// Splits a table with all its rows, but for those that the options skip.
pub(crate) fn whole<'a>(
    source: Source<'a>,
    options: &'a ReadOptions,
    report: &mut ReadReport,
) -> Result<Table<'a>> {
    let declared = if source.sheet.is_none() { declared_delimiter(source.text) } else { None };
    let (body, first_line) = declared.map_or((source.text, 1), |(_, rest)| (rest, 2));
    let is_sif = options.format.map_or(source.extension == "sif", |it| it == Format::Sif);
    let skipped = options.skip.unwrap_or(0);
    let rows = |delimiter, comments| {
        let mut rows = Rows::new(body, first_line, delimiter, comments);
        rows.is_sif = is_sif;
        let above = rows.by_ref().take(skipped as usize).try_for_each(|row| row.map(drop));
        above.map(|()| rows)
    };
    let sample = |delimiter, comments| {
        rows(delimiter, comments)
            .map(|mut rows| rows.sample().flatten().collect::<Vec<_>>())
            .unwrap_or_default()
    };

    let known = source.sheet.map(|_| '\t').or(options.delimiter).or(declared.map(|it| it.0));
    let known = known.or((is_sif && body.contains('\t')).then_some('\t'));
    if known.is_some_and(|it| "\n\"".contains(it)) {
        return Err(ReadError::new("a quote or a line break cannot be the delimiter"));
    }
    let choose = |comments| {
        known.map_or_else(|| delimiter::choose(|it| sample(it, comments)), |it| (it, None))
    };
    let comments = options.comments.unwrap_or_else(|| {
        let is_name = || {
            let rows = sample(choose(false).0, false);
            comments::has_hashtags(&rows) || is_sif && has_marked_sources(&rows)
        };
        !top(body).contains('#') || !is_name()
    });
    let (delimiter, rival) = choose(comments);
    if let Some(rival) = rival {
        let [taken, other] = [delimiter, rival].map(delimiter::describe);
        report.warn(format!("Split the rows at {taken}."));
        let doubt = format!("The rows were split at {taken}, but may be parted by {other}.");
        report.doubt(doubt, |options| options.delimiter = Some(delimiter));
        report.offer(format!("Split the rows at {other}"), true, |it| it.delimiter = Some(rival));
    }
    let mut rest = rows(delimiter, comments)?;
    let sample = rest.sample().collect::<Result<_>>()?;
    let rest_count = OnceCell::new();
    Ok(Table { source, options, delimiter, sample, rest, rest_count, skipped, size: None })
}

/// Splits the rows below a header again, so that a line with all of a row's cells is a row even if
/// it starts like a comment.
fn take_marked_rows(table: &mut Table) -> Result {
    let Some(names) = table.sample.first().filter(|it| table.rest.comments && it.width() > 1)
    else {
        return Ok(());
    };
    let lines = table.source.text.split_inclusive('\n');
    let below = &table.source.text[lines.take(names.line as usize).map(str::len).sum()..];
    let has_marks = below.lines().any(|line| comment_of(line).is_some());
    if has_marks && !names.spans_lines && first_row::odds(table).is_header() {
        let mut rest = table.rest.restart(below, names.line + 1);
        rest.marked_rows = Some((names.line, names.cells.len()));
        table.sample.truncate(1);
        table.sample.extend(rest.sample().collect::<Result<Vec<_>>>()?);
        table.rest = rest;
        table.rest_count = OnceCell::new();
    }
    Ok(())
}

/// Whether a name starts with `#` in SIF. It has no comments, so a marked line with one of the
/// file's types of interaction is a row.
fn has_marked_sources(rows: &[Row]) -> bool {
    let (marked, plain): (Vec<_>, Vec<_>) =
        rows.iter().cloned().partition(|row| row.cell(0).starts_with('#'));
    let types = values(&plain, 1);
    let is_type = |word| types.contains(word) || is_interaction(word);
    marked.iter().any(|row| row.cell(0).len() > 1 && row.width() > 2 && is_type(row.cell(1)))
}
