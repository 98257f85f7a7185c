//! Parses what stands above `DATA:` in a DL file: sizes, layout and labels, in free form.

use coremotif_data::words::is_one_of;

use crate::{
    Result, limits,
    report::quote,
    text::{declared_count, split_quoted},
};

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Layout {
    #[default]
    FullMatrix,
    UpperHalf,
    LowerHalf,
    EdgeList,
    NodeList,
    /// A row for each vertex in turn: how many neighbours it has, then those.
    CountedList,
}

/// The settings of a DL file. An array of two has one item for the rows and one for the columns.
#[derive(Default)]
pub(super) struct Header {
    pub sizes: [Option<u64>; 2],
    /// How many matrices the file holds.
    pub levels: u64,
    pub layout: Layout,
    pub is_two_mode: bool,
    pub lacks_diagonal: bool,
    /// Whether the labels stand in the data, and not in the header.
    pub are_embedded: [bool; 2],
    pub labels: [Vec<String>; 2],
    pub level_labels: Vec<String>,
    /// Which lists the labels being read go to: those of the rows, the columns or the levels.
    open_lists: [bool; 3],
}

/// Splits a line into words, at blanks or commas.
pub(super) fn words(line: &str) -> Result<Vec<String>> {
    let mut words = split_quoted(line, |c| c == ',' || c.is_whitespace())?;
    words.retain(|word| !word.is_empty());
    Ok(words)
}

impl Header {
    /// Reads one line. If it has `DATA:`, returns what follows that.
    pub fn line<'a>(&mut self, line: &'a str) -> Result<Option<&'a str>> {
        let mut rest = line;
        while let Some((before, after)) = rest.split_once(':').filter(|it| ends_with_keywords(it.0))
        {
            // On one line, labels may run up to the next keywords.
            let start = if self.is_setting(before) { 0 } else { start_of_keywords(before) };
            self.list(&before[..start])?;
            if self.keywords(&before[start..])? {
                return Ok(Some(after));
            }
            rest = after;
        }
        // Without its colon, "data" is a label for as long as labels are lacking.
        let is_short = |mode: usize| {
            self.open_lists[mode] && self.sizes[mode] > Some(self.labels[mode].len() as u64)
        };
        let is_label = (is_short(0) || is_short(1)) && !rest.trim().contains(' ');
        if self.is_setting(rest)
            || ends_with_keywords(rest) && start_of_keywords(rest) == 0 && !is_label
        {
            return Ok(self.keywords(rest)?.then_some(""));
        }
        self.list(rest).map(|()| None)
    }

    fn is_setting(&self, text: &str) -> bool {
        let first = text.split_whitespace().next().unwrap_or_default();
        self.open_lists == [false; 3]
            || text.contains('=') && !text.contains(['"', '\''])
            || is_one_of(first, &["format", "diagonal"])
    }

    /// Adds labels to the lists that are open.
    fn list(&mut self, labels: &str) -> Result {
        let [rows, columns] = &mut self.labels;
        let lists = [rows, columns, &mut self.level_labels].into_iter().zip(self.open_lists);
        for (list, _) in lists.filter(|(_, is_open)| *is_open) {
            list.extend(words(labels)?);
            limits::check_vertices(list.len() as u64)?;
        }
        Ok(())
    }

    /// Reads settings, and returns whether they end with `DATA`.
    fn keywords(&mut self, text: &str) -> Result<bool> {
        let text = text.to_ascii_lowercase().replace(['=', ',', ':'], " ");
        let mut words = text.split_whitespace().peekable();
        let mut lists = [true, true, false];
        while let Some(word) = words.next() {
            let mut count = || {
                let cause = || fault!("{} needs a number", quote(word));
                words.next().and_then(declared_count).ok_or_else(cause)
            };
            match word {
                "dl" | "format" | "diagonal" | "diag" | "present" | "yes" => {}
                "data" => return Ok(true),
                "n" => self.sizes = [Some(count()?); 2],
                "nr" | "nc" => {
                    self.sizes[usize::from(word == "nc")] = Some(count()?);
                    self.is_two_mode = true;
                }
                "nm" => self.levels = count()?,
                "absent" | "no" => self.lacks_diagonal = true,
                "row" => lists = [true, false, false],
                "col" | "column" => lists = [false, true, false],
                "level" | "matrix" => lists = [false, false, true],
                "embedded" => self.are_embedded = [true; 2],
                "labels" | "label" => {
                    let lists = std::mem::replace(&mut lists, [true, true, false]);
                    let are_embedded = words.next_if_eq(&"embedded").is_some();
                    self.are_embedded[0] |= are_embedded && lists[0];
                    self.are_embedded[1] |= are_embedded && lists[1];
                    self.open_lists = lists.map(|is_named| is_named && !are_embedded);
                }
                _ => self.layout(word)?,
            }
        }
        Ok(false)
    }

    fn layout(&mut self, word: &str) -> Result {
        self.layout = match word {
            "fullmatrix" | "full" | "fm" => Layout::FullMatrix,
            "upperhalf" | "uh" => Layout::UpperHalf,
            "lowerhalf" | "lh" => Layout::LowerHalf,
            "edgelist" | "edgelist1" | "el1" | "edgelist2" | "el2" => Layout::EdgeList,
            "nodelist" | "nodelist1" | "nl1" | "nodelist2" | "nl2" => Layout::NodeList,
            "nodelist1b" | "nl1b" => Layout::CountedList,
            _ => {
                let word = quote(word);
                return Err(fault!("{word} is no keyword or layout that is read"));
            }
        };
        self.is_two_mode |= word.ends_with('2');
        Ok(())
    }
}

/// Whether a text ends as the keywords before a colon do.
fn ends_with_keywords(text: &str) -> bool {
    let last = text.rsplit([' ', '\t', ',', '=']).find(|word| !word.is_empty());
    let words = ["labels", "embedded", "data"];
    last.is_some_and(|last| words.iter().any(|it| it.eq_ignore_ascii_case(last)))
}

/// Returns the offset of the keywords that a text ends with, such as `data` or `row labels
/// embedded`.
fn start_of_keywords(text: &str) -> usize {
    let mut rest = text;
    for words in
        [&["data"][..], &["embedded"], &["labels"], &["row", "col", "column", "level", "matrix"]]
    {
        let trimmed = rest.trim_end_matches([' ', '\t', ',']);
        let last = trimmed.rsplit([' ', '\t', ',']).next().unwrap_or_default();
        if is_one_of(last, words) {
            rest = &trimmed[..trimmed.len() - last.len()];
        } else if words == ["labels"] {
            break;
        }
    }
    rest.trim_end().len()
}
