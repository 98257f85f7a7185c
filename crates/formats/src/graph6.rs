//! Reads graph6, sparse6 and digraph6: a graph a line, six bits a character.

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits,
    text::content_lines,
};
use coremotif_data::graph6::{self, Graph6Error, bits};

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// Whether the first lines are such codes. A list of words can be made of the same characters, so
/// each line's length must fit its number of vertices too.
pub(super) fn recognise(text: &str) -> bool {
    let fits = |(_, line): (u32, &str)| match line.as_bytes() {
        [b':' | b';' | b'&', code @ ..] => graph6::split_size(code).is_ok(),
        code => graph6::decode(code).is_ok(),
    };
    let mut lines = content_lines(text, '#').take(20).peekable();
    let has_header = |(_, line): &(u32, &str)| HEADERS.iter().any(|it| line.starts_with(it));
    lines.peek().map(has_header).is_some_and(|has_header| has_header || lines.all(fits))
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let mut graphs = content_lines(text, '#')
        .map(|(line, code)| {
            (line, HEADERS.iter().find_map(|it| code.strip_prefix(it)).unwrap_or(code))
        })
        .filter(|(_, code)| !code.is_empty());
    let (line, code) =
        graphs.next().ok_or_else(|| ReadError::cut_short(text, "before its first graph"))?;
    builder.skipped_graphs = graphs.count();
    builder.direction = Direction::of(code.starts_with('&'));
    match code.as_bytes() {
        [b':', code @ ..] => read_sparse6(code, builder),
        [b'&', code @ ..] => read_digraph6(code, builder),
        code => read_graph6(code, builder),
    }
    .map_err(|error| error.with_line(line))
}

fn malformed(cause: Graph6Error) -> ReadError {
    fault!("this is not graph6 or sparse6: {cause}")
}

/// Checks the limit on edges before any is made. Each set bit is an edge. The last character is
/// left out, since it may be padding.
fn check_set_bits(code: &[u8]) -> Result {
    let (_, body) = graph6::split_size(code).map_err(malformed)?;
    let whole = body.split_last().map_or(body, |(_, whole)| whole);
    limits::check_edges(whole.iter().map(|byte| u64::from((byte - b'?').count_ones())).sum())
}

fn read_graph6(code: &[u8], builder: &mut Builder) -> Result {
    let (vertices, mut edges) = graph6::decode(code).map_err(malformed)?;
    check_set_bits(code)?;
    builder.declare_numbered("", 0, vertices.into())?;
    edges.try_for_each(|[a, b]| builder.edge(a, b))
}

/// Reads digraph6, which has the whole matrix row by row.
fn read_digraph6(code: &[u8], builder: &mut Builder) -> Result {
    let (vertices, body) = graph6::split_size(code).map_err(malformed)?;
    let expected = u128::from(vertices).pow(2).div_ceil(6);
    if expected != body.len() as u128 {
        return Err(malformed(Graph6Error::Length { vertices, expected, found: body.len() }));
    }
    check_set_bits(code)?;
    builder.declare_numbered("", 0, vertices)?;
    let mut arcs = (0..vertices * vertices).zip(bits(body)).filter(|&(_, bit)| bit == 1);
    arcs.try_for_each(|(at, _)| builder.edge((at / vertices) as u32, (at % vertices) as u32))
}

/// Reads sparse6. Each record is a bit, which steps to the next vertex, and a number: a later
/// vertex to jump to, or an earlier one to join.
fn read_sparse6(code: &[u8], builder: &mut Builder) -> Result {
    let (vertices, body) = graph6::split_size(code).map_err(malformed)?;
    builder.declare_numbered("", 0, vertices)?;
    let width = u64::BITS - vertices.saturating_sub(1).leading_zeros();
    let mut bits = bits(body).map(u64::from);
    let mut current = 0;
    while let Some(step) = bits.next() {
        let other = (0..width).try_fold(0, |number, _| Some(number << 1 | bits.next()?));
        current += step;
        match other {
            Some(other) if other > current => current = other,
            Some(other) if current < vertices => builder.edge(other as u32, current as u32)?,
            _ => break,
        }
    }
    Ok(())
}
