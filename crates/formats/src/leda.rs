//! Reads LEDA's native format: a counted list of vertices, then a counted list of edges.

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits,
    report::quote,
    text::{content_lines, declared_count, number},
};

type Line<'a> = (u32, &'a str);

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.lists_vertices = true;
    let mut lines = content_lines(text, '#');
    let mut next = |part: &str| {
        lines.next().ok_or_else(|| ReadError::cut_short(text, &format!("before its {part}")))
    };
    let (line, first) = next("header")?;
    if !first.starts_with("LEDA.GRAPH") {
        return Err(ReadError::on_line(
            line,
            format!("expected LEDA.GRAPH, found {}", quote(first)),
        ));
    }
    next("type of vertices")?;
    next("type of edges")?;
    // A line with -1 means directed, and -2 undirected. Older files lack it, and are directed.
    let mut size = next("number of vertices")?;
    builder.direction = Direction::of(size.1 != "-2");
    if matches!(size.1, "-1" | "-2") {
        size = next("number of vertices")?;
    }

    for id in 1..=count(size, "vertices", limits::check_vertices)? {
        let (line, content) = next("last vertex")?;
        let label = payload(content).ok_or_else(|| {
            ReadError::on_line(
                line,
                format!("expected a vertex such as |{{name}}|, found {}", quote(content)),
            )
        })?;
        let vertex = builder.declare(&id.to_string())?;
        builder.label(vertex, label);
        builder.vertex_value(vertex, "label", label);
    }
    let mut has_payload = false;
    for _ in 0..count(next("number of edges")?, "edges", limits::check_edges)? {
        let (line, content) = next("last edge")?;
        let mut ends = content.split_whitespace().map(declared_count);
        let (Some(Some(from)), Some(Some(to))) = (ends.next(), ends.next()) else {
            let cause = format!("expected an edge's two vertex numbers, found {}", quote(content));
            return Err(ReadError::on_line(line, cause));
        };
        let previous_had_payload = has_payload;
        has_payload = payload(content).is_some();
        if previous_had_payload && !has_payload {
            return Err(ReadError::on_line(
                line,
                "the edge has no |{}|; it may have been cut short",
            ));
        }
        builder.edge_between(&from.to_string(), &to.to_string())?;
        let value = payload(content).unwrap_or_default();
        builder.edge_value(if number(value).is_some() { "weight" } else { "label" }, value);
    }
    match lines.next() {
        Some((line, rest)) if !rest.starts_with("LEDA.GRAPH") && rest.ends_with("}|") => {
            Err(ReadError::on_line(line, "there are more edges than the file declares"))
        }
        // What follows the edges is a GraphWin drawing, or more graphs.
        rest => {
            let rest = rest.into_iter().chain(lines);
            builder.skipped_graphs =
                rest.filter(|(_, line)| line.starts_with("LEDA.GRAPH")).count();
            Ok(())
        }
    }
}

fn count((line, content): Line, what: &str, check: fn(u64) -> Result) -> Result<u64> {
    let count = declared_count(content).ok_or_else(|| {
        ReadError::on_line(line, format!("expected the number of {what}, found {}", quote(content)))
    })?;
    check(count).map_err(|error| error.with_line(line))?;
    Ok(count)
}

/// Returns what stands between `|{` and `}|`.
fn payload(line: &str) -> Option<&str> {
    Some(line.split_once("|{")?.1.rsplit_once("}|")?.0)
}
