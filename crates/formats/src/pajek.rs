//! Reads Pajek networks and projects: sections that open with a `*`.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits,
    report::{counted, quote},
    table::split_words,
    text::{content_lines, declared_count, number},
};

const SHAPES: [&str; 6] = ["ellipse", "box", "diamond", "triangle", "cross", "empty"];

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    /// Text above the network, or a project's other objects.
    #[default]
    Other,
    Vertices,
    /// `*Edges` or `*Arcs`, with an edge a line.
    Pairs,
    /// `*Edgeslist` or `*Arcslist`, with a vertex and its neighbours on each line.
    Lists,
    Matrix,
    /// A partition or a vector: a value for each vertex.
    Values,
}

#[derive(Default)]
struct Parser {
    section: Section,
    /// The number of vertices, once declared, and how many of them are of the first mode.
    size: Option<(u64, u64)>,
    /// The `*Vertices` that comes next belongs to a partition or the like.
    in_other_object: bool,
    by_label: FxHashMap<String, u32>,
    /// The open matrix's entries other than 0, each with its index in the order of the file.
    entries: Vec<(u64, f64)>,
    /// How many numbers the matrix, or the partition, has had so far.
    cells: u64,
    has_edges: bool,
    direction: Direction,
    /// The name of the section's relation, or of the partition or vector that is open.
    name: String,
    /// The name of each relation, by its number.
    relations: FxHashMap<String, String>,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.alias("type", "relation");
    let mut parser = Parser::default();
    for (number, line) in content_lines(text, '%') {
        let read = match line.strip_prefix('*') {
            Some(heading) => parser.open(heading, builder),
            None if parser.section == Section::Other || line.starts_with('#') => Ok(()),
            None => split_words(line).and_then(|words| parser.row(&words, builder)),
        };
        read.map_err(|error| error.with_line(number))?;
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
    /// Ends the open section, and starts the one with this heading.
    fn open(&mut self, heading: &str, builder: &mut Builder) -> Result {
        self.close(builder)?;
        let mut words = heading.split_whitespace();
        let keyword = words.next().unwrap_or_default().to_ascii_lowercase();
        self.section = Section::Other;
        match keyword.trim_end_matches(':') {
            "network" => self.in_other_object = false,
            kind @ ("partition" | "vector") => {
                let name = heading.trim_start()[keyword.len()..].trim().trim_matches('"');
                self.name = if name.is_empty() { kind } else { name }.into();
                self.in_other_object = true;
            }
            "permutation" | "cluster" | "hierarchy" => {
                self.in_other_object = true;
                self.name.clear();
            }
            "vertices" if self.in_other_object && builder.skipped_graphs == 0 => {
                if words.next().and_then(declared_count) == self.size.map(|(size, _)| size) {
                    self.section = Section::Values;
                }
            }
            _ if self.in_other_object => {}
            "vertices" if self.size.is_some() => builder.skipped_graphs += 1,
            _ if builder.skipped_graphs > 0 => {}
            "vertices" => {
                let size = words.next().and_then(declared_count);
                let size = size.ok_or(ReadError::new("*Vertices needs the number of vertices"))?;
                limits::check_vertices(size)?;
                let first_mode = words.next().and_then(declared_count).filter(|&rows| rows < size);
                self.size = Some((size, first_mode.unwrap_or(0)));
                self.section = Section::Vertices;
                builder.lists_vertices = true;
            }
            "edges" | "arcs" => self.section = Section::Pairs,
            "edgeslist" | "arcslist" => self.section = Section::Lists,
            "matrix" if self.size.is_some() => self.section = Section::Matrix,
            "matrix" => return Err(ReadError::new("*Matrix needs a *Vertices line above it")),
            // Banners of stars, and headings such as *Description, stand above the network.
            _ if self.size.is_none() => {}
            _ => {
                return Err(fault!("{} is not a Pajek section", quote(&format!("*{keyword}"))));
            }
        }
        if matches!(self.section, Section::Pairs | Section::Lists | Section::Matrix) {
            self.direction = Direction::of(keyword.starts_with("arcs"));
            self.name_relation(heading);
        }
        self.has_edges |= matches!(self.section, Section::Pairs | Section::Lists);
        Ok(())
    }

    /// Takes the relation from a section's heading, such as `*Arcs :1 "likes"`.
    fn name_relation(&mut self, heading: &str) {
        let rest = heading.split_once(':').map_or("", |(_, rest)| rest.trim());
        let (number, name) = rest.split_once(char::is_whitespace).unwrap_or((rest, rest));
        self.name = name.trim().trim_matches('"').into();
        self.relations.insert(number.into(), self.name.clone());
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
            Section::Matrix => self.close_matrix(builder)?,
            _ => {}
        }
        if let (Section::Vertices, Some((size, first_mode @ 1..))) = (self.section, self.size) {
            for at in 0..size {
                if let Some(vertex) = nth_vertex(at, builder) {
                    builder.side(vertex, if at < first_mode { "first" } else { "second" });
                }
            }
        }
        self.cells = 0;
        Ok(())
    }

    fn row(&mut self, words: &[Cow<str>], builder: &mut Builder) -> Result {
        match (self.section, words) {
            (_, []) => Ok(()),
            (Section::Vertices, [id, rest @ ..]) => self.declare(id, rest, builder),
            (Section::Matrix, _) => words.iter().try_for_each(|cell| self.matrix_cell(cell)),
            (Section::Values, [value, ..]) => {
                if let Some(vertex) = nth_vertex(self.cells, builder) {
                    builder.vertex_value(vertex, &self.name, value);
                }
                self.cells += 1;
                Ok(())
            }
            (_, [relation, first, rest @ ..]) if relation.ends_with(':') => {
                let number = relation.trim_end_matches(':');
                self.edges(self.relations.get(number).map_or(number, |it| it), first, rest, builder)
            }
            (_, [first, rest @ ..]) => self.edges(&self.name, first, rest, builder),
        }
    }

    fn edges(
        &self,
        relation: &str,
        first: &str,
        rest: &[Cow<str>],
        builder: &mut Builder,
    ) -> Result {
        let (ends, values) = match (self.section, rest) {
            (Section::Lists, _) => (rest, &[][..]),
            (_, []) => return Err(ReadError::new("an edge needs two vertices, but there is one")),
            _ => rest.split_at(1),
        };
        let from = self.end(first, builder)?;
        for end in ends {
            let to = self.end(end, builder)?;
            builder.edge(from, to)?;
            builder.edge_direction(Some(self.direction));
            builder.edge_value("relation", relation);
            if let Some((weight, text)) = values.first().and_then(|it| Some((number(it)?, it))) {
                builder.weight(weight, text);
            } else if end.starts_with('-') && number(end).is_some() {
                builder.sign(-1.);
            }
            for (name, value) in parameters(values) {
                builder.edge_value(name, value);
            }
        }
        Ok(())
    }

    fn declare(&mut self, id: &str, rest: &[Cow<str>], builder: &mut Builder) -> Result {
        let not_a_number = || fault!("expected a vertex's number, found {}", quote(id));
        let vertex =
            builder.declare(&id.parse::<u64>().map_err(|_| not_a_number())?.to_string())?;
        if let Some(label) = rest.first() {
            builder.label(vertex, label);
            self.by_label.insert(label.to_string(), vertex);
        }
        let coordinate = |at: usize| number(rest.get(at)?);
        builder.position(vertex, coordinate(1), coordinate(2).map(|down| -down));
        let rest = rest.get(1..).unwrap_or_default();
        if let Some(shape) = rest.iter().find(|word| SHAPES.contains(&&***word)) {
            builder.vertex_value(vertex, "shape", shape);
        }
        for (name, value) in parameters(rest) {
            builder.vertex_value(vertex, name, value);
        }
        Ok(())
    }

    /// Finds an edge's end by its number or its label. In a list, a number's sign belongs to the
    /// edge.
    fn end(&self, word: &str, builder: &mut Builder) -> Result<u32> {
        if let Ok(number) = word.parse::<i64>() {
            return builder.vertex(&number.unsigned_abs().to_string());
        }
        let unknown = || fault!("{} is not a vertex's number or label", quote(word));
        self.by_label.get(word).copied().ok_or_else(unknown)
    }

    /// Returns the rows and columns of the matrix. That of a two-mode network has a row for each
    /// vertex of the first mode.
    fn matrix_shape(&self) -> (u64, u64) {
        match self.size.unwrap_or_default() {
            (size, 0) => (size, size),
            (size, first_mode) => (first_mode, size - first_mode),
        }
    }

    fn matrix_cell(&mut self, cell: &str) -> Result {
        let (rows, columns) = self.matrix_shape();
        let is_two_mode = self.size.is_some_and(|(_, first_mode)| first_mode > 0);
        if self.cells == rows * (columns + u64::from(is_two_mode)) {
            return Err(fault!("the matrix has more than {rows} by {columns} numbers"));
        }
        let value = number(cell).ok_or_else(|| fault!("{} is not a number", quote(cell)))?;
        if value != 0. {
            limits::check_edges(self.entries.len() as u64)?;
            self.entries.push((self.cells, value));
        }
        self.cells += 1;
        Ok(())
    }

    fn close_matrix(&mut self, builder: &mut Builder) -> Result {
        let (size, first_mode) = self.size.unwrap_or_default();
        let (rows, columns) = self.matrix_shape();
        let has_extra_column = first_mode > 0 && self.cells == rows * (columns + 1);
        if has_extra_column {
            builder.warn("Left out the matrix's last column, which stands for no vertex.");
        } else if self.cells != rows * columns {
            let found = counted(self.cells, "number", "numbers");
            return Err(fault!("the {rows} by {columns} matrix ends after {found}"));
        }
        let width = columns + u64::from(has_extra_column);
        let first = u64::from(builder.find("0").is_none());
        builder.lists_both_directions |= !self.entries.is_empty();
        builder.is_square = first_mode == 0;
        for (at, weight) in self.entries.drain(..).filter(|(at, _)| at % width < columns) {
            let (row, column) = (first + at / width, first + size - columns + at % width);
            builder.edge_between(&row.to_string(), &column.to_string())?;
            builder.weight(weight, &weight.to_string());
            builder.edge_value("relation", &self.name);
        }
        Ok(())
    }
}

/// Returns the vertex with this index from 0, whether the file counts from 0 or from 1.
fn nth_vertex(index: u64, builder: &Builder) -> Option<u32> {
    builder.find(&(index + u64::from(builder.find("0").is_none())).to_string())
}

/// Returns the drawing parameters that can tell kinds of vertex or edge apart, under readable
/// names.
fn parameters<'w>(words: &'w [Cow<str>]) -> impl Iterator<Item = (&'static str, &'w str)> {
    words.windows(2).filter_map(|pair| {
        let name = match &*pair[0] {
            "c" | "ic" => "color",
            "bc" => "border color",
            "l" => "label",
            "p" => "pattern",
            _ => return None,
        };
        Some((name, &*pair[1]))
    })
}
