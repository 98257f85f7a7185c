//! Reads the DIMACS formats for colourings, cliques, flows and shortest paths, and those of PACE.

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits,
    report::{counted, quote},
    text::{content_lines, declared_count, number},
};

/// Parses a line such as `p edge 8 12` into the kind of problem and the numbers of vertices and
/// edges.
fn problem(line: &str) -> Option<(&str, u64, u64)> {
    match line.split_whitespace().take(5).collect::<Vec<_>>()[..] {
        ["p", kind, vertices, edges] if kind.starts_with(char::is_alphabetic) => {
            Some((kind, declared_count(vertices)?, declared_count(edges)?))
        }
        _ => None,
    }
}

pub(super) fn recognise(start: &str) -> bool {
    let mut lines = content_lines(start, 'c').map(|(_, line)| line);
    let is_record = |line: &str| line.split_whitespace().nth(1).and_then(number).is_some();
    lines.next().and_then(problem).is_some() && lines.next().is_none_or(is_record)
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let mut lines = content_lines(text, 'c');
    let (line, first) =
        lines.next().ok_or_else(|| ReadError::cut_short(text, "before its problem line"))?;
    let (kind, vertices, edges) = problem(first).ok_or_else(|| {
        let cause = format!("expected a line such as \"p edge 8 12\", found {}", quote(first));
        ReadError::on_line(line, cause)
    })?;
    if kind.ends_with("cnf") || kind == "sat" {
        return Err(ReadError::on_line(line, "this DIMACS file holds a formula, not a network"));
    }
    limits::check_edges(edges)
        .and_then(|()| builder.declare_numbered("", 1, vertices))
        .map_err(|error| error.with_line(line))?;
    for (line, content) in lines {
        record(content, kind, builder).map_err(|error| error.with_line(line))?;
    }
    // Some of the colouring benchmarks count each edge from both ends.
    match builder.edge_count() as u64 {
        found if found == edges || 2 * found == edges => {}
        found if found < edges => {
            return Err(ReadError::cut_short(text, &format!("after {found} of its {edges} edges")));
        }
        found => {
            let found = counted(found, "edge", "edges");
            builder.warn(format!("The file lists {found}, though it declares {edges}."));
        }
    }
    Ok(())
}

/// Reads one line below the problem line: an edge, an arc, a vertex's value or its position.
fn record(line: &str, problem: &str, builder: &mut Builder) -> Result {
    let words: Vec<_> = line.split_whitespace().take(6).collect();
    let vertex = |word: &str| {
        let size = builder.vertex_count();
        let found = word.parse().ok().filter(|number| (1..=size).contains(number));
        let outside = || fault!("{} is not a vertex from 1 to {size}", quote(word));
        found.map(|number: u32| number - 1).ok_or_else(outside)
    };
    let (is_arc, ends, values) = match words[..] {
        [mark @ ("e" | "a"), from, to, ref values @ ..] => (mark == "a", [from, to], values),
        [from, to, ref values @ ..] if number(from).is_some() => (false, [from, to], values),
        ["n", id, ref values @ ..] => {
            builder.vertex_value(vertex(id)?, "value", values.first().unwrap_or(&"1"));
            return Ok(());
        }
        ["v", id, x, y, ..] => {
            builder.position(vertex(id)?, number(x), number(y));
            return Ok(());
        }
        ["v" | "d" | "x", ..] => return Ok(()),
        _ => return Err(fault!("expected an edge, found {}", quote(line))),
    };
    builder.edge(vertex(ends[0])?, vertex(ends[1])?)?;
    builder.edge_direction(Some(Direction::of(is_arc)));
    let names: &[_] = if problem == "min" { &["low", "weight", "cost"] } else { &["weight"] };
    for (name, value) in names.iter().zip(values) {
        builder.edge_value(name, value);
    }
    Ok(())
}
