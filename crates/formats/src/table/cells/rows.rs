//! Splits text into rows of cells.
//!
//! It is stricter than a CSV library in that an unclosed quote is an error, and looser in that a
//! quote may follow a space, as in `"a", "b"`.

use std::borrow::Cow;

use crate::{ReadError, Result, limits};

/// As a delimiter, a space stands for any run of spaces and tabs.
pub(crate) const BLANKS: char = ' ';

#[derive(Clone, Default)]
pub(crate) struct Row<'a> {
    pub line: u32,
    /// The cells, trimmed and without their quotes.
    pub cells: Vec<Cow<'a, str>>,
    pub starts_quoted: bool,
    /// The row has a quote that opens or closes no cell, which is a sign of the wrong delimiter.
    pub has_stray_quote: bool,
    pub spans_lines: bool,
    /// A cell had an apostrophe that kept a spreadsheet from running it as a formula.
    pub had_guard: bool,
    pub follows_blank: bool,
    /// The line number and text of the last comment since the previous row.
    pub comment_above: Option<(u32, &'a str)>,
}

impl Row<'_> {
    /// The cell in a column, which is empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The number of cells up to the last that is not empty.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }

    pub fn error(&self, cause: impl Into<String>) -> ReadError {
        ReadError::on_line(self.line, cause)
    }
}

/// The rows of a text that are neither blank nor comments.
#[derive(Clone)]
pub(crate) struct Rows<'a> {
    rest: &'a str,
    line: u32,
    delimiter: char,
    /// Whether lines that start with `#`, `%` or `//` are comments.
    pub comments: bool,
    /// The header's line and width. Below it, a line that starts like a comment but has that many
    /// cells is a row.
    pub marked_rows: Option<(u32, usize)>,
    /// In SIF any word may be a name, so no comment or dictionary ends a line early.
    pub is_sif: bool,
}

/// Splits one line into words. A quoted phrase is one word.
pub(crate) fn split_words(line: &str) -> Result<Vec<Cow<'_, str>>> {
    Ok(Rows::new(line, 1, BLANKS, false).row()?.cells)
}

/// Returns a comment's text without its mark, or `None` if the line is no comment.
pub(crate) fn comment_of(line: &str) -> Option<&str> {
    let line = line.trim_start_matches(' ');
    line.strip_prefix(['#', '%']).or_else(|| line.strip_prefix("//"))
}

/// Whether a text starts like the dictionary of attributes that networkx writes after an edge.
pub(crate) fn is_dictionary(text: &str) -> bool {
    ["{}", "{'", "{\"", "{ ", "{u'"].iter().any(|start| text.starts_with(start))
}

/// Whether a word is one that commonly stands between an edge's two ends, as in SIF.
pub(crate) fn is_interaction(word: &str) -> bool {
    ["pp", "pd", "->", "--", "-", "<->", "=>", "→"].contains(&word)
}

/// Whether a cell is part of the line under a header in Markdown or in a database's output.
fn is_rule(cell: &str) -> bool {
    cell.contains("---") && cell.bytes().all(|byte| b"-:+".contains(&byte))
}

/// Whether an apostrophe only keeps a spreadsheet from running a cell, as in our own exports.
fn is_guarded(cell: &str) -> bool {
    cell.starts_with('\'')
        && !cell.ends_with('\'')
        && cell.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

fn trim(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}')
}

/// Replaces no-break spaces, which text copied from a web page has in place of spaces.
fn plain_spaces(cell: Cow<str>) -> Cow<str> {
    if cell.is_ascii() { cell } else { cell.replace('\u{a0}', " ").into() }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let (mut follows_blank, mut comment_above) = (false, None);
        while !self.rest.is_empty() {
            let breaks = self.rest.bytes().take_while(|&byte| byte == b'\n').count();
            self.rest = &self.rest[breaks..];
            self.line += breaks as u32;
            follows_blank |= breaks > 0;
            let start = self.rest.trim_start_matches(|c| self.is_padding(c));
            if self.comments
                && let Some(comment) = comment_of(start)
                && !self.takes_marked(start, self.line)
            {
                let (comment, rest) = comment.split_once('\n').unwrap_or((comment, ""));
                comment_above = Some((self.line, comment));
                self.rest = rest;
                self.line += 1;
                continue;
            }
            match self.row() {
                Ok(row) if row.filled().all(is_rule) => follows_blank = true,
                Ok(row) => return Some(Ok(Row { follows_blank, comment_above, ..row })),
                Err(error) => {
                    self.rest = "";
                    return Some(Err(error));
                }
            }
        }
        None
    }
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, line: u32, delimiter: char, comments: bool) -> Self {
        Self { rest: text, line, delimiter, comments, marked_rows: None, is_sif: false }
    }

    /// Returns the rows of another text, split in the same way.
    pub fn restart<'b>(&self, text: &'b str, line: u32) -> Rows<'b> {
        let Self { delimiter, comments, marked_rows, is_sif, .. } = *self;
        Rows { rest: text, line, delimiter, comments, marked_rows, is_sif }
    }

    /// Whether the text's first line, which starts like a comment, is a row all the same.
    pub fn takes_marked(&self, text: &str, line: u32) -> bool {
        self.marked_rows.is_some_and(|(header, width)| {
            let row = self.restart(text.lines().next().unwrap_or_default(), line).row();
            let is_whole = |row: Row| row.cells.len() == width && row.filled().nth(1).is_some();
            line > header && row.is_ok_and(is_whole)
        })
    }

    /// Samples rows from all over the text, since the top of a sorted table is unlike the rest.
    /// Also returns whether any rows were left out. The sampled rows' line numbers mean nothing.
    pub fn spread(&self) -> (Vec<Row<'a>>, bool) {
        const PIECES: usize = 40;
        let mut all = self.clone();
        let rows: Vec<_> = all.sample().flatten().collect();
        if all.rest.trim_start().is_empty() {
            return (rows, false);
        }
        let bytes = self.rest.as_bytes();
        let piece = |index: usize| {
            let start = |index| {
                let from = bytes.len() / PIECES * index;
                bytes[from..]
                    .iter()
                    .position(|&byte| byte == b'\n')
                    .map_or(bytes.len(), |at| from + at)
            };
            let piece = self.restart(&self.rest[start(index)..start(index + 1)], self.line);
            piece.take(rows.len() / PIECES).flatten()
        };
        ((0..PIECES).flat_map(piece).collect(), true)
    }

    /// Takes enough rows to judge a table by: a thousand, or fewer if they are very wide.
    pub fn sample(&mut self) -> impl Iterator<Item = Result<Row<'a>>> {
        let (mut rows, mut cells) = (0, 0);
        std::iter::from_fn(move || {
            if rows >= 4 && (rows >= 1000 || cells >= 200_000) {
                return None;
            }
            let row = self.next()?;
            rows += 1;
            cells += row.as_ref().map_or(0, |row| row.cells.len());
            Some(row)
        })
    }

    fn is_padding(&self, c: char) -> bool {
        c.is_whitespace() && c != '\n' && (c != self.delimiter || c == BLANKS)
    }

    fn ends_cell(&self, c: char) -> bool {
        c == '\n' || c == self.delimiter || self.delimiter == BLANKS && c.is_whitespace()
    }

    fn skip_padding(&mut self) {
        self.rest = self.rest.trim_start_matches(|c| self.is_padding(c));
    }

    fn take_until(&mut self, end: Option<usize>) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        taken
    }

    fn row(&mut self) -> Result<Row<'a>> {
        let mut row = Row { line: self.line, ..Row::default() };
        loop {
            limits::check_vertices(row.cells.len() as u64)
                .map_err(|error| row.error(error.cause))?;
            // A sparse sheet is mostly empty cells, so a run of tabs is taken at once.
            let is_gap = |byte: &u8| self.delimiter == '\t' && *byte == b'\t';
            let gaps = self.rest.bytes().take(1 << 16).take_while(is_gap).count();
            row.cells.resize(row.cells.len() + gaps, Cow::Borrowed(""));
            self.rest = &self.rest[gaps..];
            self.skip_padding();
            self.cell(&mut row)?;
            if self.delimiter == ','
                && let Some(cell) = row.cells.last_mut()
                && is_guarded(cell)
            {
                *cell = cell[1..].to_owned().into();
                row.had_guard = true;
            }
            self.skip_padding();
            if self.rest.is_empty() || self.rest.starts_with('\n') {
                self.rest = self.rest.get(1..).unwrap_or_default();
                self.line += 1;
                return Ok(row);
            }
            if self.delimiter != BLANKS {
                self.rest = &self.rest[self.delimiter.len_utf8()..];
            }
        }
    }

    /// Reads one cell into the row, or skips a comment at the end of the line.
    fn cell(&mut self, row: &mut Row<'a>) -> Result {
        if let Some(cell) = self.quoted(row)? {
            row.starts_quoted |= row.cells.is_empty();
            row.cells.push(plain_spaces(cell));
            return Ok(());
        }
        let after_ends = self.delimiter == BLANKS
            && row.cells.len() >= 2
            && self.rest.starts_with(['{', '#'])
            && !self.is_sif
            && !is_interaction(&row.cells[1]);
        if after_ends && is_dictionary(self.rest) {
            row.cells.push(self.take_until(self.rest.find('\n')).trim_end().into());
        } else if self.comments
            && (after_ends && self.rest.starts_with('#')
                || self.delimiter == BLANKS && self.rest.starts_with("# "))
        {
            self.take_until(self.rest.find('\n'));
        } else {
            let mut cell = trim(self.take_until(self.rest.find(|c| self.ends_cell(c))));
            if self.delimiter == BLANKS {
                cell = cell.trim_end_matches([',', ';']);
            }
            row.has_stray_quote |= cell.matches('"').count() % 2 == 1;
            row.cells.push(plain_spaces(cell.into()));
        }
        Ok(())
    }

    /// Reads a cell in quotes, if one starts here. In `"Big" Jim` the quotes are part of the name.
    fn quoted(&mut self, row: &mut Row) -> Result<Option<Cow<'a, str>>> {
        let Some(inside) = self.rest.strip_prefix('"') else { return Ok(None) };
        let unclosed = || ReadError::on_line(self.line, "a quote is never closed");
        // RFC 4180 has no backslash escapes, so they are tried only where it fails.
        let (end, has_escapes) = match self.closing_quote(inside, false) {
            Ok(end) => (end, false),
            Err(_) => match self.closing_quote(inside, true) {
                Ok(end) => (end, true),
                Err(Some(stray)) if !inside[..stray].contains('\n') => return Ok(None),
                Err(_) => return Err(unclosed()),
            },
        };
        let content = &inside[..end];
        let breaks = content.matches('\n').count() as u32;
        if breaks > 0 && self.delimiter == BLANKS {
            return Err(unclosed());
        }
        row.spans_lines |= breaks > 0;
        self.rest = &inside[end + 1..];
        self.line += breaks;
        let content = trim(content);
        Ok(Some(if !content.contains('"') {
            content.into()
        } else if has_escapes {
            content.replace("\\\"", "\"\"").replace("\"\"", "\"").into()
        } else {
            content.replace("\"\"", "\"").into()
        }))
    }

    /// Finds the quote that ends a cell. The error holds the offset of a quote that neither ends it
    /// nor is escaped, if there is one.
    fn closing_quote(
        &self,
        inside: &str,
        has_escapes: bool,
    ) -> std::result::Result<usize, Option<usize>> {
        let mut from = 0;
        loop {
            let at = from + inside[from..].find('"').ok_or(None)?;
            let after = &inside[at + 1..];
            let next = after.chars().find(|&c| self.ends_cell(c) || !self.is_padding(c));
            if has_escapes && inside[..at].ends_with('\\') {
                from = at + 1;
            } else if next.is_none_or(|c| self.ends_cell(c)) {
                return Ok(at);
            } else if after.starts_with('"') {
                from = at + 2;
            } else {
                return Err(Some(at));
            }
        }
    }
}
