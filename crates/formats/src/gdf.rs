//! Reads GDF, the format of GUESS, Gephi and Netvizz: a table of nodes, then a table of edges.

use std::borrow::Cow;

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits::MAX_ATTRIBUTES,
    report::counted,
    text::{number, split_quoted, starts_with_ignoring_case},
};

/// The names of a table's columns, from a line such as `nodedef>name VARCHAR, size INT default 1`.
struct Definition {
    of_edges: bool,
    names: Vec<String>,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.lists_vertices = true;
    let mut table: Option<Definition> = None;
    let mut lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, it)| !it.is_empty());
    while let Some((line, content)) = lines.next() {
        // A cell in double quotes may run over several lines.
        let has_odd_quotes = |line: &str| line.matches('"').count() % 2 == 1;
        let mut content = Cow::Borrowed(content);
        if has_odd_quotes(&content) && cells(&content).is_err() {
            for (_, more) in lines.by_ref() {
                content.to_mut().extend([" ", more]);
                if has_odd_quotes(more) {
                    break;
                }
            }
        }
        let content = &*content;
        let opens = |mark| starts_with_ignoring_case(content, mark);
        let read = match &table {
            _ if opens("nodedef>") || opens("edgedef>") => {
                Definition::read(&content[8..], opens("edgedef>"), builder)
                    .map(|it| table = Some(it))
            }
            Some(table) => table.row(content, builder),
            None if content.starts_with('#') => Ok(()),
            None => Err(ReadError::new("expected a line that starts with nodedef>")),
        };
        read.map_err(|error| error.with_line(line))?;
    }
    table.map(drop).ok_or_else(|| ReadError::cut_short(text, "before its nodedef> line"))
}

fn cells(line: &str) -> Result<Vec<String>> {
    split_quoted(line, |c| c == ',')
}

impl Definition {
    fn read(line: &str, of_edges: bool, builder: &mut Builder) -> Result<Self> {
        const TYPES: [&str; 10] = [
            "varchar", "int", "double", "float", "bool", "tinyint", "bigint", "long", "text",
            "blob",
        ];
        let mut names = Vec::new();
        for column in cells(line)?.iter().take(4 * MAX_ATTRIBUTES) {
            let words: Vec<_> = column.split_whitespace().collect();
            let is_default = |word: &&str| word.eq_ignore_ascii_case("default");
            let is_type = |word: &&str| TYPES.iter().any(|it| starts_with_ignoring_case(word, it));
            let default =
                words.iter().skip(1).position(is_default).map_or(words.len(), |at| at + 1);
            let typed = default > 1 && is_type(&words[default - 1]);
            let name = words[..default - usize::from(typed)].join(" ");
            let value = words.get(default + 1..).unwrap_or_default().join(" ");
            let value = value.trim_matches(['\'', '"']);
            if of_edges && name.eq_ignore_ascii_case("directed") {
                builder.direction = Direction::named(value).unwrap_or(Direction::Undirected);
            } else if of_edges && !value.is_empty() {
                builder.edge_attributes.set_default(&name, value);
            } else if !value.is_empty() {
                builder.vertex_attributes.set_default(&name, value);
            }
            names.push(name);
        }
        Ok(Self { of_edges, names })
    }

    fn column_of(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|it| it.eq_ignore_ascii_case(name))
    }

    fn row(&self, line: &str, builder: &mut Builder) -> Result {
        let cells = cells(line)?;
        if cells.iter().skip(self.names.len()).any(|cell| !cell.is_empty()) {
            builder.warn("Some rows have more cells than their table has columns.");
        }
        let cell = |name| cells.get(self.column_of(name)?).map(String::as_str);
        let others = |own: [usize; 2]| {
            let columns = self.names.iter().zip(&cells).enumerate();
            columns.filter(move |(at, _)| !own.contains(at)).map(|(_, column)| column)
        };
        if !self.of_edges {
            let vertex = builder.declare(&cells[0])?;
            builder.label(vertex, cell("label").unwrap_or_default());
            builder.position(vertex, cell("x").and_then(number), cell("y").and_then(number));
            for (name, value) in others([0; 2]) {
                builder.vertex_value(vertex, name, value);
            }
            return Ok(());
        }
        let ends = self.column_of("node1").zip(self.column_of("node2")).map_or([0, 1], Into::into);
        let [Some(from), Some(to)] = ends.map(|at| cells.get(at)) else {
            let found = counted(cells.len(), "cell", "cells");
            return Err(fault!("an edge needs two ends, but this row has {found}"));
        };
        builder.edge_between(from, to)?;
        builder.edge_direction(cell("directed").and_then(Direction::named));
        for (name, value) in others(ends) {
            builder.edge_value(name, value);
        }
        Ok(())
    }
}
