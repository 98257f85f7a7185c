//! Decides what the lines that start with `#` or `%` are: comments, a header, or rows whose first
//! name starts so. Such a line is called *marked*.

use super::header;
use crate::table::cells::{Row, Table, column, comment_of, usual_width};
use crate::{ReadReport, report::counted};

/// Whether `#` starts names, as in a network of hashtags. If it does, it is in the second column
/// too.
pub(crate) fn has_hashtags(rows: &[Row]) -> bool {
    let is_hashtag = |cell: &str| {
        cell.strip_prefix('#').is_some_and(|tag| {
            tag.starts_with(char::is_alphanumeric) && cell != "#N/A" && !cell.ends_with(['!', '?'])
        })
    };
    rows.iter().any(|row| is_hashtag(row.cell(1)) && row.cell(0) != "#")
}

/// Takes the last comment for the header if it names the ends, as in STRING, BioGRID and SNAP.
pub(crate) fn adopt_header(table: &mut Table) {
    if table.options.header == Some(false) {
        return;
    }
    let Some(names) = table.commented_header() else { return };
    if !header::is_named(&table.sample) && !header::is_unlike_body(&table.sample) {
        table.sample.insert(0, names);
        if !header::is_named(&table.sample) && !header::marks_ends(&table.sample) {
            table.sample.remove(0);
        }
    }
}

/// Returns the marked lines that would be whole rows, without their marks.
fn marked_rows<'a>(table: &Table<'a>, width: usize) -> impl Iterator<Item = Row<'a>> {
    let first_line = table.sample.first().map(|row| row.line);
    (1..).zip(table.source.text.lines()).filter_map(move |(line, content)| {
        if Some(line) == first_line {
            return None;
        }
        let comment = comment_of(content)?;
        let touches_mark = comment.starts_with(char::is_alphanumeric);
        let row = table.rest.restart(comment, line).next()?.ok()?;
        let is_row = table.rest.takes_marked(content, line) || touches_mark;
        (is_row && (width > 1 && row.width() == width || width == 0 && row.width() == 2))
            .then_some(row)
    })
}

/// Says how the marked lines that look like rows were read, and offers the other way.
pub(crate) fn report(table: &Table, report: &mut ReadReport) {
    if !table.rest.comments {
        report.warn("Took # for part of the names, and not for the mark of a comment.");
        report.offer("Skip the lines that start with #", false, |it| it.comments = Some(true));
        return;
    }
    let first_line = table.sample.first().map_or(0, |row| row.line);
    let mut rows = marked_rows(table, usual_width(&table.sample));
    let Some(first) = rows.next() else { return };
    let is_known = |name: &str| (0..2).any(|at| column(&table.sample, at).any(|it| it == name));
    let (line, count) = (first.line, 1 + rows.count());
    let are_data = table.rest.marked_rows.is_some() && line > first_line;
    // A row that was commented out has a known vertex after its mark. A row whose first name starts
    // with the mark has one only in second place. A remark has none.
    let is_doubtful = if are_data {
        is_known(first.cell(0))
    } else {
        line > first_line && !is_known(first.cell(0)) && is_known(first.cell(1))
    };
    let note = if are_data {
        format!("Read {} with # or % as data", counted(count, "row that starts", "rows that start"))
    } else {
        format!("Skipped {} like a row", counted(count, "comment that looks", "comments that look"))
    };
    report.warn(format!("{note}, first on line {line}."));
    if is_doubtful {
        let doubt = format!("Line {line} may be either a comment or a row.");
        report.doubt(doubt, |options| options.comments = Some(!are_data));
    }
    let label = if are_data {
        "Skip the lines that start with # or %"
    } else {
        "Read the lines that start with # or % as rows"
    };
    report.offer(label, is_doubtful, |options| options.comments = Some(are_data));
}
