//! Delimited text: edge lists, adjacency matrices and lists, and SIF.
//!
//! Nothing in such a file says how to read it, so each choice is made from the first rows. Where
//! another choice is plausible, the report names the one taken and offers the other.

mod columns;
mod cytoscape;
mod delimiter;
mod doubts;
mod edges;
mod evidence;
mod header;
mod layout;
mod lists;
mod matrix;
mod rows;
mod titles;

use std::cell::OnceCell;

pub(super) use rows::split_words;
use rows::{Row, Rows, comment_of};
use titles::Counts;

use super::{
    Alternative, Format, Import, ReadError, ReadOptions, Result, TablePreview,
    builder::Builder,
    report::{counted, quote, shorten},
    text::top,
};

const PREVIEW_ROWS: usize = 8;
const PREVIEW_COLUMNS: usize = 64;

/// A table whose delimiter and first row are settled.
struct Table<'a> {
    text: &'a str,
    options: &'a ReadOptions,
    sheet: Option<&'a str>,
    delimiter: char,
    sample: Vec<Row<'a>>,
    rest: Rows<'a>,
    rest_count: OnceCell<usize>,
}

/// The network so far, with the choices that led to it.
struct Reading<'a> {
    options: &'a ReadOptions,
    builder: Builder,
    alternatives: Vec<Alternative>,
    preview: TablePreview,
}

impl Reading<'_> {
    fn offer(&mut self, label: String, change: impl FnOnce(&mut ReadOptions)) {
        self.alternatives.push(Alternative::new(label, self.options, change));
    }
}

pub(super) fn read(text: &str, extension: &str, options: &ReadOptions) -> Result<Import> {
    read_table(text, extension, None, options)
}

/// Reads a workbook's sheet, given as text with tabs.
pub(super) fn read_sheet(text: &str, sheet: &str, options: &ReadOptions) -> Result<Import> {
    read_table(text, "", Some(sheet), options)
}

/// How much a sheet looks like a network: whether it names its edges, and has two columns.
pub(super) fn rank_sheet(text: &str) -> (bool, bool) {
    let rows: Vec<_> = Rows::new(text, 1, '\t', true).sample().flatten().collect();
    (header::find_named(&rows).is_some(), !evidence::widths(&rows).is_empty())
}

/// Whether a table has edges and rows of one width, as no damaged file of another format would.
pub(super) fn is_plain(import: &Import) -> bool {
    let rows = import.report.table.iter().flat_map(|table| &table.rows);
    let is_name = |cell: &String| !cell.contains(['[', ']', '{', '}', '<', '>', '*']);
    import.edges.len() > 1
        && import.report.alternatives.iter().all(|other| other.options.skip.is_none())
        && import.names.iter().all(is_name)
        && rows
            .clone()
            .flatten()
            .all(|cell| is_name(cell) || cell.starts_with('{') && cell.ends_with('}'))
        && rows.clone().zip(rows.skip(1)).all(|(a, b)| a.len() == b.len())
}

fn read_table(
    text: &str,
    extension: &str,
    sheet: Option<&str>,
    options: &ReadOptions,
) -> Result<Import> {
    let preview = TablePreview {
        rows: Vec::new(),
        header: false,
        skipped: options.skip.unwrap_or(0),
        columns: None,
        delimiter: None,
        sheet: sheet.map(Into::into),
    };
    let mut reading =
        Reading { options, builder: Builder::default(), alternatives: Vec::new(), preview };
    let outcome = Table::new(text, extension, sheet, options, &mut reading).and_then(|table| {
        reading.preview.rows = table.sample.iter().take(PREVIEW_ROWS).map(preview_row).collect();
        layout::read(&table, extension, &mut reading)
    });
    let Reading { builder, alternatives, preview, .. } = reading;
    match outcome {
        Ok(format) => {
            let mut import = builder.finish(format);
            if format != Format::Matrix {
                doubts::doubt_names(&mut import, sheet.is_some());
            }
            import.report.alternatives = alternatives;
            import.report.table = Some(preview);
            Ok(import)
        }
        Err(error) => {
            Err(ReadError { table: (!preview.rows.is_empty()).then(|| preview.into()), ..error })
        }
    }
}

fn preview_row(row: &Row) -> Vec<String> {
    row.cells.iter().take(PREVIEW_COLUMNS).map(|cell| shorten(cell)).collect()
}

/// Splits off Excel's `sep=;` line.
fn declared_delimiter(text: &str) -> Option<(char, &str)> {
    let (line, rest) = text.split_once('\n')?;
    let line = line.trim_start_matches('"');
    let delimiter = line.strip_prefix("sep=").or(line.strip_prefix("SEP="))?.chars().next()?;
    line[4..].chars().all(|c| c == delimiter || "\" ".contains(c)).then_some((delimiter, rest))
}

/// Whether `#` starts names, as in a network of hashtags: then it is also found in second place.
fn has_hashtags(rows: &[Row]) -> bool {
    let is_hashtag = |cell: &str| {
        cell.strip_prefix('#').is_some_and(|tag| {
            tag.starts_with(char::is_alphanumeric) && cell != "#N/A" && !cell.ends_with(['!', '?'])
        })
    };
    rows.iter().any(|row| is_hashtag(row.cell(1)) && row.cell(0) != "#")
}

impl<'a> Table<'a> {
    fn new(
        text: &'a str,
        extension: &str,
        sheet: Option<&'a str>,
        options: &'a ReadOptions,
        reading: &mut Reading,
    ) -> Result<Self> {
        let declared = declared_delimiter(text).filter(|_| sheet.is_none());
        let (body, first_line) = declared.map_or((text, 1), |(_, rest)| (rest, 2));
        let rows = |delimiter, comments| {
            let mut rows = Rows::new(body, first_line, delimiter, comments);
            let skipped = rows
                .by_ref()
                .take(options.skip.unwrap_or(0) as usize)
                .try_for_each(|row| row.map(drop));
            skipped.map(|()| rows)
        };
        let sample = |delimiter, comments| {
            rows(delimiter, comments)
                .map(|mut rows| rows.sample().flatten().collect::<Vec<_>>())
                .unwrap_or_default()
        };

        let is_sif = options.format.map_or(extension == "sif", |format| format == Format::Sif);
        let known = sheet.map(|_| '\t').or(options.delimiter).or(declared.map(|(it, _)| it));
        let known = known.or((is_sif && text.contains('\t')).then_some('\t'));
        if known.is_some_and(|it| "\n\"".contains(it)) {
            return Err(ReadError::new("a quote or a line break cannot be the delimiter"));
        }
        let choose = |comments| {
            known.map_or_else(|| delimiter::choose(|it| sample(it, comments)), |it| (it, None))
        };
        let comments = options.comments.unwrap_or_else(|| {
            !top(body).contains('#') || !has_hashtags(&sample(choose(false).0, false))
        });
        let (delimiter, rival) = choose(comments);
        if let Some(rival) = rival {
            reading.builder.warn(format!("Split the rows at {}.", delimiter::describe(delimiter)));
            reading.offer(format!("Split the rows at {}", delimiter::describe(rival)), |options| {
                options.delimiter = Some(rival)
            });
        }
        reading.preview.delimiter = sheet.is_none().then_some(delimiter);

        let mut rest = rows(delimiter, comments)?;
        let sample = rest.sample().collect::<Result<_>>()?;
        let mut table =
            Self { text, options, sheet, delimiter, sample, rest, rest_count: OnceCell::new() };
        if options.skip.is_none() {
            table.drop_titles(reading);
        }
        table.adopt_commented_header();
        if options.comments.is_none() {
            table.doubt_comments(comments, reading);
        }
        Ok(table)
    }

    fn drop_titles(&mut self, reading: &mut Reading) {
        let titles = titles::count(&self.sample);
        let counts = if titles == 0 && self.options.header != Some(true) {
            titles::opens_with_counts(self)
        } else {
            Counts::No
        };
        let Some(first) = self.sample.first() else { return };
        let first = quote(&first.filled().take(12).collect::<Vec<_>>().join(" "));
        let (skipped, warning) = match counts {
            Counts::No if titles == 0 => return,
            Counts::No => (
                titles,
                format!(
                    "Skipped {} above the table, from {first}.",
                    counted(titles, "row", "rows")
                ),
            ),
            Counts::Likely => (1, format!("Took the first row, {first}, for the network's size.")),
            Counts::Perhaps => (
                0,
                format!(
                    "Took the first row, {first}, for an edge, though it could be the network's size."
                ),
            ),
        };
        reading.builder.warn(warning);
        let label = if skipped == 0 { "Skip the first row" } else { "Skip no rows" };
        reading.offer(label.into(), |options| options.skip = Some((skipped == 0).into()));
        reading.preview.skipped = skipped as u32;
        self.sample.drain(..skipped);
    }

    /// STRING, BioGRID and SNAP put the header in the last comment.
    fn adopt_commented_header(&mut self) {
        let Some(first) = self.sample.first().filter(|_| self.options.header != Some(false)) else {
            return;
        };
        let Some((line, comment)) = first.comment_above else { return };
        let Some(Ok(names)) = Rows::new(comment, line, self.delimiter, false).next() else {
            return;
        };
        if names.cells.len() == first.cells.len()
            && !header::is_named(&self.sample)
            && !header::is_unlike_body(&self.sample)
        {
            self.sample.insert(0, names);
            if !header::is_named(&self.sample) {
                self.sample.remove(0);
            }
        }
    }

    fn doubt_comments(&self, comments: bool, reading: &mut Reading) {
        if !comments {
            reading
                .builder
                .warn("Took # for part of the names, and not for the mark of a comment.");
            return reading.offer("Skip the lines that start with #".into(), |options| {
                options.comments = Some(true)
            });
        }
        let width = evidence::usual_width(&self.sample);
        let first_line = self.sample.first().map(|row| row.line);
        let looks_like_row = |&(line, content): &(u32, &str)| {
            let Some(comment) =
                comment_of(content).filter(|it| it.starts_with(char::is_alphanumeric))
            else {
                return false;
            };
            let row = Rows::new(comment, line, self.delimiter, false).next();
            Some(line) != first_line
                && row.is_some_and(|row| {
                    row.is_ok_and(|row| {
                        width > 1 && row.width() == width || width == 0 && row.width() == 2
                    })
                })
        };
        let mut lines = (1..).zip(self.text.lines()).filter(looks_like_row);
        if let Some((line, _)) = lines.next() {
            let count = counted(1 + lines.count(), "comment that looks", "comments that look");
            reading.builder.warn(format!("Skipped {count} like a row, first on line {line}."));
            reading.offer("Read the lines that start with # or % as rows".into(), |options| {
                options.comments = Some(false)
            });
        }
    }

    /// The comments at the very top, where SNAP, KONECT and networkx describe the network.
    fn notes(&self) -> &'a str {
        let text = self.text.trim_start();
        let comments = text.split_inclusive('\n').take_while(|line| comment_of(line).is_some());
        &text[..comments.map(str::len).sum()]
    }

    fn row_count(&self) -> usize {
        self.sample.len() + self.rest_count.get_or_init(|| self.rest.clone().count())
    }

    /// Visits every row of the table but the first `skip`, and stops at an error.
    fn each_row(&self, skip: usize, mut visit: impl FnMut(&Row) -> Result) -> Result {
        self.sample.iter().skip(skip).try_for_each(&mut visit)?;
        self.rest.clone().try_for_each(|row| visit(&row?))
    }
}
