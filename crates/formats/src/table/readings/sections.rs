//! Reads a text that may hold two tables, parted by a blank line. One has the edges, and the other
//! mostly describes the vertices.

use super::{
    best,
    rating::rate,
    vertices::{self, Relevance},
};
use crate::table::cells::{Row, Source, Table, is_number, recurs};
use crate::table::evidence::{header::has_sibling, split, vocabulary::Heading};
use crate::{ReadOptions, ReadReport, Result, build::Parsed, report::counted};

pub(crate) fn read_source(source: Source, options: &ReadOptions) -> Result<Parsed> {
    let table = split::whole(source, options, &mut ReadReport::default());
    match table.ok().as_ref().and_then(find_boundary) {
        Some(at) => read_both(source, &at, options),
        None => best::read(source, options),
    }
}

/// Where a second table starts.
struct Boundary {
    /// The byte offsets of the first table's end and of the second table's start.
    end: usize,
    start: usize,
    /// The line of the second table's header.
    line: u32,
    rows_above: u32,
}

/// Finds the first header that stands below a blank line at the end of a table.
fn find_boundary(table: &Table) -> Option<Boundary> {
    let text = table.source.text;
    let is_blank = |line: &str| line.chars().all(|c| c.is_whitespace() || c == table.delimiter);
    let third = table.sample.get(2)?.line;
    let (mut offset, mut gap) = (0, None);
    for (line, content) in (1..).zip(text.split_inclusive('\n')) {
        if is_blank(content) {
            gap = gap.or((line > third).then_some(offset));
        } else if let Some(end) = gap.take()
            && !content.starts_with(|c: char| c.is_ascii_digit())
            && let Some(line) = header_at(table, &text[offset..], line)
        {
            let rest = table.rest.clone().flatten().map(|row| row.line);
            let above =
                table.sample.iter().map(|row| row.line).chain(rest).take_while(|&it| it < line);
            let rows_above = table.options.skip.unwrap_or(0) + above.count() as u32;
            return Some(Boundary { end, start: offset, line, rows_above });
        }
        offset += content.len();
    }
    None
}

/// Returns the line of a new table's header, if the text opens with one, perhaps under a title.
fn header_at(table: &Table, text: &str, line: u32) -> Option<u32> {
    let mut rows = table.rest.restart(text, line).flatten();
    let names = rows.by_ref().take(2).find(|row| row.filled().nth(1).is_some())?;
    let above = &table.sample[..table.sample.partition_point(|row| row.line < line)];
    let [.., before, last] = above else { return None };
    let is_table_above = last.width() > 1 && before.cells.len() == last.cells.len();
    let is_heading = |&at: &usize| {
        Heading::of(names.cell(at)).is_familiar() && !has_sibling(names.cell(at), &above[1..], at)
    };
    let familiar = (0..names.width().min(8)).filter(is_heading).count();
    let is_wider = names.width() != last.width();
    if !is_table_above || names.filled().any(is_number) || familiar + usize::from(is_wider) < 2 {
        return None;
    }
    let below: Vec<_> = rows.take(20).collect();
    let is_repeat = |row: &Row| row.cells == names.cells;
    let is_data = |row: &Row| recurs(&names, std::slice::from_ref(row));
    // The header above may share a word, such as "type", with this one.
    let is_new = !above.iter().any(is_repeat) && !above[1..].iter().chain(&below).any(is_data);
    (is_new && !below.is_empty()).then_some(names.line)
}

/// Reads the table that is more like a network, and joins the other to it if it lists the vertices.
fn read_both(source: Source, at: &Boundary, options: &ReadOptions) -> Result<Parsed> {
    let upper = Source { text: &source.text[..at.end], ..source };
    let lower = Source { text: &source.text[at.start..], ..source };
    let [above, below] = [upper, lower].map(rate);
    let is_below = options.skip.is_none()
        && below.is_convincing()
        && (!above.is_convincing() || below.is_named && !above.is_named);
    let (mut parsed, other, rating) = if is_below {
        let options = ReadOptions { skip: Some(at.rows_above), ..options.clone() };
        (read_source(source, &options)?, upper, above)
    } else {
        (best::read(upper, options)?, lower, below)
    };
    let place = if is_below {
        format!("the {} above the table", counted(at.rows_above, "row", "rows"))
    } else {
        format!("the second table, from line {}", at.line)
    };
    let may_join = !rating.is_named && options.vertex_table.is_none();
    match may_join.then(|| vertices::join(&mut parsed.data, other, Relevance::Likely)) {
        Some(Ok(notes)) => {
            parsed.report.warn(format!("Took the vertices' attributes from {place}."));
            parsed.add(notes);
        }
        _ if is_below || !rating.is_convincing() || options.skip.is_some() => {
            parsed.report.warn(format!("Skipped {place}."))
        }
        _ => {
            let skipped = parsed.report.table.as_ref().map(|table| table.skipped);
            let doubt = format!("Skipped {place}, which holds a network too.");
            parsed.report.doubt(doubt, |options| options.skip = skipped);
            parsed.report.offer("Read the second table", true, |it| it.skip = Some(at.rows_above));
        }
    }
    Ok(parsed)
}
