//! Pajek networks and projects: sections that open with a `*`.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{
    ReadError, Result,
    builder::Builder,
    limits,
    report::{counted, quote},
    table::split_words,
    text::{content_lines, declared_count, number},
};

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    /// Text above the network, or a project's partitions and vectors.
    #[default]
    Other,
    Vertices,
    Pairs,
    Lists,
    Matrix,
}

#[derive(Default)]
struct Parser {
    section: Section,
    /// The number of vertices, once declared, and how many of them are of the first mode.
    size: Option<(u64, u64)>,
    /// The `*Vertices` that comes next belongs to a partition or the like.
    in_other_object: bool,
    by_label: FxHashMap<String, u32>,
    matrix_cells: u64,
    has_edges: bool,
    arcs: bool,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let mut parser = Parser::default();
    for (number, line) in content_lines(text, '%') {
        let read = match line.strip_prefix('*') {
            Some(heading) => parser.open(heading, builder),
            None if parser.section == Section::Other || line.starts_with('#') => Ok(()),
            None => split_words(line).and_then(|words| parser.row(&words, builder)),
        };
        read.map_err(|error| ReadError::on_line(number, error.cause))?;
    }
    let listed = u64::from(builder.vertex_count());
    match parser.size {
        None if !parser.has_edges => Err(ReadError::new("there is no *Vertices line")),
        Some((size, _)) if parser.section == Section::Vertices && (1..size).contains(&listed) => {
            Err(ReadError::cut_short(text, &format!("after {listed} of its {size} vertices")))
        }
        _ => parser.close(builder).map_err(|error| ReadError::at(text, text.len(), error.cause)),
    }
}

impl Parser {
    fn open(&mut self, heading: &str, builder: &mut Builder) -> Result {
        self.close(builder)?;
        let mut words = heading.split_whitespace();
        let keyword = words.next().unwrap_or_default().to_ascii_lowercase();
        self.section = Section::Other;
        match keyword.trim_end_matches(':') {
            "network" => self.in_other_object = false,
            "partition" | "vector" | "permutation" | "cluster" | "hierarchy" => {
                self.in_other_object = true
            }
            _ if self.in_other_object => {}
            "vertices" if self.size.is_some() => builder.further_graphs += 1,
            _ if builder.further_graphs > 0 => {}
            "vertices" => {
                let size = words.next().and_then(declared_count);
                let size = size.ok_or(ReadError::new("*Vertices needs the number of vertices"))?;
                limits::check_vertices(size)?;
                let first_mode = words.next().and_then(declared_count).filter(|&rows| rows < size);
                self.size = Some((size, first_mode.unwrap_or(0)));
                self.section = Section::Vertices;
                builder.declares = true;
            }
            "edges" | "arcs" => self.section = Section::Pairs,
            "edgeslist" | "arcslist" => self.section = Section::Lists,
            "matrix" if self.size.is_some() => self.section = Section::Matrix,
            "matrix" => return Err(ReadError::new("*Matrix needs a *Vertices line above it")),
            // Banners of stars, and headings such as *Description, stand above the network.
            _ if self.size.is_none() => {}
            _ => {
                return Err(ReadError::new(format!(
                    "{} is not a Pajek section",
                    quote(&format!("*{keyword}"))
                )));
            }
        }
        self.arcs = keyword.starts_with("arcs");
        self.has_edges |= matches!(self.section, Section::Pairs | Section::Lists);
        Ok(())
    }

    fn close(&mut self, builder: &mut Builder) -> Result {
        let (size, _) = self.size.unwrap_or_default();
        match self.section {
            // Vertices without a line of their own exist too. Some writers count them from 0.
            Section::Vertices if u64::from(builder.vertex_count()) < size => {
                let first = u64::from(builder.find("0").is_none());
                for id in (first..first + size).map(|number| number.to_string()) {
                    if builder.find(&id).is_none() {
                        builder.declare(&id)?;
                    }
                }
            }
            Section::Matrix => {
                let (rows, columns) = self.matrix_shape();
                let found = std::mem::take(&mut self.matrix_cells);
                if found != rows * columns {
                    let found = counted(found, "number", "numbers");
                    return Err(ReadError::new(format!(
                        "the {rows} by {columns} matrix ends after {found}"
                    )));
                }
                builder.directed |= rows == size && builder.has_one_way_edge();
            }
            _ => {}
        }
        Ok(())
    }

    fn row(&mut self, words: &[Cow<str>], builder: &mut Builder) -> Result {
        let [first, rest @ ..] = words else { return Ok(()) };
        if self.section == Section::Vertices {
            return self.declare(first, rest, builder);
        }
        if self.section == Section::Matrix {
            return words.iter().try_for_each(|cell| self.matrix_cell(cell, builder));
        }
        builder.directed |= self.arcs;
        let ends = match (self.section, rest) {
            (Section::Lists, _) => rest,
            (_, []) => return Err(ReadError::new("an edge needs two vertices, but there is one")),
            _ => {
                builder.weighted |=
                    rest.get(1).and_then(|it| number(it)).is_some_and(|it| it != 1.);
                &rest[..1]
            }
        };
        let from = self.end(first, builder)?;
        for end in ends {
            let to = self.end(end, builder)?;
            builder.edge(from, to)?;
        }
        Ok(())
    }

    fn declare(&mut self, id: &str, rest: &[Cow<str>], builder: &mut Builder) -> Result {
        let not_a_number =
            || ReadError::new(format!("expected a vertex's number, found {}", quote(id)));
        let vertex =
            builder.declare(&id.parse::<u64>().map_err(|_| not_a_number())?.to_string())?;
        if let Some(label) = rest.first() {
            builder.label(vertex, label);
            self.by_label.insert(label.to_string(), vertex);
        }
        let coordinate = |at: usize| number(rest.get(at)?);
        builder.position(vertex, coordinate(1), coordinate(2).map(|down| -down));
        Ok(())
    }

    /// An edge's end: a number, whose sign in a list is the edge's, or a label.
    fn end(&self, word: &str, builder: &mut Builder) -> Result<u32> {
        if let Ok(number) = word.parse::<i64>() {
            return builder.vertex(&number.unsigned_abs().to_string());
        }
        let unknown =
            || ReadError::new(format!("{} is not a vertex's number or label", quote(word)));
        self.by_label.get(word).copied().ok_or_else(unknown)
    }

    /// A two-mode network's matrix has a row for each vertex of the first mode.
    fn matrix_shape(&self) -> (u64, u64) {
        match self.size.unwrap_or_default() {
            (size, 0) => (size, size),
            (size, first_mode) => (first_mode, size - first_mode),
        }
    }

    fn matrix_cell(&mut self, cell: &str, builder: &mut Builder) -> Result {
        let (rows, columns) = self.matrix_shape();
        let at = self.matrix_cells;
        if at == rows * columns {
            return Err(ReadError::new(format!(
                "the matrix has more than {rows} by {columns} numbers"
            )));
        }
        self.matrix_cells += 1;
        let value = number(cell)
            .ok_or_else(|| ReadError::new(format!("{} is not a number", quote(cell))))?;
        if value == 0. {
            return Ok(());
        }
        builder.mirrored = true;
        builder.weighted |= value != 1.;
        let (size, _) = self.size.unwrap_or_default();
        let first = u64::from(builder.find("0").is_none());
        let (row, column) = (first + at / columns, first + size - columns + at % columns);
        builder.edge_between(&row.to_string(), &column.to_string())
    }
}
