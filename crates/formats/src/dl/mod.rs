//! Reads UCINET's DL: matrices, lists of edges or lists of neighbours, of one mode or two.

mod header;

use coremotif_data::words::is_one_of;
use header::{Header, Layout, words};
use rustc_hash::FxHashMap;

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits,
    report::{counted, quote},
    text::{content_lines, declared_count, number, starts_with_ignoring_case},
};

pub(super) fn recognise(start: &str) -> bool {
    let after = start.get(2..).unwrap_or_default();
    let has_data = |line: &str| line.to_ascii_lowercase().replace(' ', "").contains("data:");
    starts_with_ignoring_case(start, "dl")
        && after.starts_with([' ', '\t', '\n', ','])
        && (start.lines().any(has_data) || after.lines().take(2).any(|line| line.contains('=')))
}

struct Parser<'b> {
    header: Header,
    builder: &'b mut Builder,
    /// The vertices of each mode, in order.
    vertices: [Vec<u32>; 2],
    /// The vertices of each mode, by their labels in lower case.
    by_label: [FxHashMap<String, u32>; 2],
    /// Which of the file's matrices is being read, from 0.
    level: usize,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let mut lines = content_lines(text, '\0');
    let mut header = Header::default();
    let first = loop {
        let (line, content) =
            lines.next().ok_or_else(|| ReadError::cut_short(text, "before DATA:"))?;
        if let Some(rest) = header.line(content).map_err(|error| error.with_line(line))? {
            break (line, rest);
        }
    };
    builder.alias("type", "relation");
    let (vertices, by_label) = Default::default();
    let mut parser = Parser { header, builder, vertices, by_label, level: 0 };
    parser.declare().map_err(|error| error.with_line(first.0))?;
    let rows = [first].into_iter().chain(lines).map(|(line, content)| {
        words(content).map(|words| (line, words)).map_err(|error| error.with_line(line))
    });
    match parser.header.layout {
        Layout::EdgeList | Layout::NodeList | Layout::CountedList => parser.lists(rows)?,
        _ => parser.matrices(rows, text)?,
    }
    parser.label_unnamed();
    Ok(())
}

type Row = Result<(u32, Vec<String>)>;

impl Parser<'_> {
    fn declare(&mut self) -> Result {
        let header = &mut self.header;
        let [rows, columns] = &header.labels;
        let are_same = !rows.is_empty() && rows == columns && header.sizes[0] == header.sizes[1];
        header.is_two_mode &= !are_same;
        if !header.is_two_mode && header.labels[0].is_empty() {
            header.labels.swap(0, 1);
        }
        for mode in 0..=usize::from(self.header.is_two_mode) {
            let labels = std::mem::take(&mut self.header.labels[mode]);
            let size = self.header.sizes[mode];
            let size = size.ok_or(ReadError::new("the header needs N, or NR and NC"))?;
            limits::check_vertices(size.saturating_add(self.builder.vertex_count().into()))?;
            if labels.len() as u64 > size {
                let found = counted(labels.len(), "label", "labels");
                let advice = "put those with spaces in quotes";
                return Err(fault!("there are {found} for {size} vertices: {advice}"));
            }
            let side = self.header.is_two_mode.then_some(["row", "column"][mode]);
            let prefix = side.map(|side| format!("{side} ")).unwrap_or_default();
            let first = self.builder.declare_numbered(&prefix, 1, size)?;
            self.vertices[mode] = (first..self.builder.vertex_count()).collect();
            if let Some(side) = side {
                for &vertex in &self.vertices[mode] {
                    self.builder.side(vertex, side);
                }
            }
            for (label, &vertex) in labels.iter().zip(&self.vertices[mode]) {
                self.builder.label(vertex, label);
                self.by_label[mode].entry(label.to_lowercase()).or_insert(vertex);
            }
        }
        if self.header.levels > 1 {
            let matrices = counted(self.header.levels, "matrix", "matrices");
            self.builder
                .warn(format!("Joined {matrices}; the attribute \"relation\" tells them apart."));
        }
        let is_half = matches!(self.header.layout, Layout::UpperHalf | Layout::LowerHalf);
        self.builder.lists_both_directions = !is_half;
        self.builder.is_square =
            !self.header.is_two_mode && self.header.layout == Layout::FullMatrix;
        self.builder.report.oriented = !self.header.is_two_mode && !is_half;
        if is_half {
            self.builder.direction = Direction::Undirected;
        }
        Ok(())
    }

    /// Labels the vertices that the data never named. Where the embedded labels are numbers, these
    /// get the numbers that are still free.
    fn label_unnamed(&mut self) {
        let known = &self.by_label[0];
        if self.header.are_embedded[0]
            && !self.header.is_two_mode
            && known.keys().all(|it| declared_count(it).is_some())
        {
            let free = (1_u64..).map(|it| it.to_string()).filter(|it| !known.contains_key(it));
            for (&vertex, label) in self.vertices[0].iter().skip(known.len()).zip(free) {
                self.builder.label(vertex, &label);
            }
        }
    }

    /// Returns the vertex that a word stands for, as a row (0) or as a column (1).
    fn vertex(&mut self, word: &str, axis: usize) -> Result<u32> {
        let mode = axis * usize::from(self.header.is_two_mode);
        let (vertices, by_label) = (&self.vertices[mode], &mut self.by_label[mode]);
        let size = vertices.len();
        if !self.header.are_embedded[axis] {
            let numbered =
                declared_count(word).and_then(|it| usize::try_from(it).ok()?.checked_sub(1));
            let vertex =
                numbered.map_or_else(|| by_label.get(&word.to_lowercase()), |it| vertices.get(it));
            let outside = || fault!("{} is not a vertex from 1 to {size}", quote(word));
            return vertex.copied().ok_or_else(outside);
        }
        let key = word.to_lowercase();
        if let Some(&vertex) = by_label.get(&key) {
            return Ok(vertex);
        }
        let &vertex = vertices
            .get(by_label.len())
            .ok_or_else(|| fault!("{} is one label more than the {size} declared", quote(word)))?;
        by_label.insert(key, vertex);
        self.builder.label(vertex, word);
        Ok(vertex)
    }

    fn entry(&mut self, from: u32, to: u32, value: &str) -> Result {
        let is_missing = is_one_of(value, &[".", "na", "1e38", "1e+38"]);
        let weight = if is_missing { Some(0.) } else { number(value) };
        let weight = weight.ok_or_else(|| fault!("{} is not a number", quote(value)))?;
        self.builder.entry(from, to, weight, value)?;
        if weight != 0. && (self.header.levels > 1 || self.level > 0) {
            let label = self.header.level_labels.get(self.level).cloned();
            self.builder.edge_value("relation", &label.unwrap_or((self.level + 1).to_string()));
        }
        Ok(())
    }

    fn lists(&mut self, rows: impl Iterator<Item = Row>) -> Result {
        let mut row_number = 0;
        for row in rows {
            let (line, words) = row?;
            let read = match (self.header.layout, &words[..]) {
                (_, []) => Ok(()),
                (_, [mark]) if mark == "!" || mark == "|" => {
                    self.level += 1;
                    row_number = 0;
                    Ok(())
                }
                (Layout::CountedList, [_, neighbours @ ..]) => {
                    row_number += 1;
                    self.join(&row_number.to_string(), neighbours, "1")
                }
                (Layout::EdgeList, [from, _, value, ..]) => self.join(from, &words[1..2], value),
                (_, [from, neighbours @ ..]) => self.join(from, neighbours, "1"),
            };
            read.map_err(|error| error.with_line(line))?;
        }
        Ok(())
    }

    fn join(&mut self, from: &str, neighbours: &[String], value: &str) -> Result {
        let from = self.vertex(from, 0)?;
        neighbours.iter().try_for_each(|to| {
            let to = self.vertex(to, 1)?;
            self.entry(from, to, value)
        })
    }

    /// Reads all matrices. A row may run over several lines, so the words are read as one stream.
    fn matrices(&mut self, rows: impl Iterator<Item = Row>, text: &str) -> Result {
        let mut stream = rows.flat_map(|row| match row {
            Ok((line, words)) => words.into_iter().map(|word| Ok((line, word))).collect(),
            Err(error) => vec![Err(error)],
        });
        let mut next = || {
            let word = stream.find(|word| !word.as_ref().is_ok_and(|(_, it)| it == "!"));
            word.unwrap_or_else(|| Err(ReadError::cut_short(text, "inside its matrix")))
        };
        // A matrix without cells takes no words, so the number of levels must not drive the loop.
        let levels = self.header.levels.clamp(1, text.len() as u64);
        let has_cells = self.vertices[0].len() > usize::from(self.header.lacks_diagonal)
            && (!self.header.is_two_mode || !self.vertices[1].is_empty());
        if has_cells {
            for level in 0..levels as usize {
                self.level = level;
                self.matrix(&mut next)?;
            }
        }
        match next() {
            Ok((line, _)) => Err(ReadError::on_line(line, "there are more numbers than declared")),
            Err(_) => Ok(()),
        }
    }

    fn matrix(&mut self, next: &mut dyn FnMut() -> Result<(u32, String)>) -> Result {
        let mut columns = self.vertices[usize::from(self.header.is_two_mode)].clone();
        if self.header.are_embedded[1] {
            for column in &mut columns {
                let (line, label) = next()?;
                *column = self.vertex(&label, 1).map_err(|error| error.with_line(line))?;
            }
        }
        for row in 0..self.vertices[0].len() {
            let mut from = self.vertices[0][row];
            if self.header.are_embedded[0] {
                let (line, label) = next()?;
                from = self.vertex(&label, 0).map_err(|error| error.with_line(line))?;
            }
            let range = match self.header.layout {
                Layout::UpperHalf => row..columns.len(),
                Layout::LowerHalf => 0..columns.len().min(row + 1),
                _ => 0..columns.len(),
            };
            let skipped = (self.header.lacks_diagonal && !self.header.is_two_mode).then_some(row);
            for column in range.filter(|&column| Some(column) != skipped) {
                let (line, value) = next()?;
                self.entry(from, columns[column], &value).map_err(|error| error.with_line(line))?;
            }
        }
        Ok(())
    }
}
