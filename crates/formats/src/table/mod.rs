//! Delimited text: edge lists, matrices, adjacency lists, SIF and tables of vertices.
//!
//! Nothing in such a file says how to read it. So the text is split into rows, every reading of a
//! sample of them is scored, and the best is taken. If it is not clearly ahead, there is a doubt.
//! `cells`, `evidence` and `readings` do these three things, and each uses only those before it.

mod cells;
mod evidence;
mod readings;

pub(super) use cells::{Source, split_words};
pub(super) use readings::{Rating, Relevance, join_vertices, rate, read_source};

use super::{Format, ReadOptions, Result, build::Parsed};

pub(super) fn read(text: &str, extension: &str, options: &ReadOptions) -> Result<Parsed> {
    read_source(Source::text(text, extension), options)
}

/// Whether a file with the extension of another format is a plain table, and not a damaged file of
/// that format.
pub(super) fn is_plain(parsed: &Parsed, named: Format) -> bool {
    let (data, report) = (&parsed.data, &parsed.report);
    let rows = report.table.iter().flat_map(|table| &table.rows);
    let is_name = |cell: &String| !cell.contains(['[', ']', '{', '}', '<', '>', '*']);
    let has_one_width = rows.clone().zip(rows.clone().skip(1)).all(|(a, b)| a.len() == b.len());
    // These formats have no signature, and their extensions are also used for any list of numbers.
    if matches!(named, Format::Metis | Format::Dimacs) {
        let may_be_sizes = rows.clone().next().is_some_and(|first| first.len() <= 4);
        return data.edges.len() > 1
            && report.doubts.is_empty()
            && (has_one_width || !may_be_sizes);
    }
    data.edges.len() > 1
        && report.alternatives.iter().all(|other| other.options.skip.is_none())
        && data.names.iter().all(is_name)
        && rows.flatten().all(|cell| is_name(cell) || cell.starts_with('{') && cell.ends_with('}'))
        && has_one_width
}
