//! Reads a motif from its name, its family and size, its edges or its graph6 string.

use std::str::FromStr;

use super::names::{FAMILIES, named, names};
use super::small::{MAX_VERTICES, members};
use super::{Motif, SmallGraph};
use crate::graph::graph6;

/// Why a text is not a motif.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MotifError {
    /// It has no vertex.
    #[error("the motif is empty: it needs at least one vertex")]
    Empty,
    /// It has more than 32 vertices.
    #[error("the motif is too large: it has more than {MAX_VERTICES} vertices")]
    TooLarge,
    /// No path joins these two vertices.
    #[error("the motif is not connected: no path joins “{0}” and “{1}”")]
    Disconnected(String, String),
    /// It is in none of the forms; the text says what is wrong.
    #[error("{0}")]
    Unreadable(String),
}

impl FromStr for Motif {
    type Err = MotifError;

    fn from_str(text: &str) -> Result<Self, MotifError> {
        let text = text.trim();
        if let Some(graph) = named(&text.to_ascii_lowercase()) {
            return Ok(Self::new(graph));
        }
        match text.split_once(':') {
            Some((prefix, code)) if prefix.trim().eq_ignore_ascii_case("g6") => {
                from_graph6(code.trim())
            }
            Some((family, size)) if !family.contains(['-', ',']) => {
                from_family(family.trim(), size.trim())
            }
            _ if text.is_empty() || text.contains(['-', ',']) => from_edges(text),
            _ => Err(unknown(text)),
        }
    }
}

fn unknown(name: &str) -> MotifError {
    let families = FAMILIES.map(|family| format!("{}:N", family.name)).join(", ");
    let names = names().collect::<Vec<_>>().join(", ");
    MotifError::Unreadable(format!(
        "“{name}” is not a motif: give a name ({names}), a family with its number of vertices \
         ({families}), edges (a-b,b-c) or g6: and a graph6 string"
    ))
}

fn checked_size(vertices: usize) -> Result<usize, MotifError> {
    match vertices {
        0 => Err(MotifError::Empty),
        1..=MAX_VERTICES => Ok(vertices),
        _ => Err(MotifError::TooLarge),
    }
}

fn connected(graph: SmallGraph, name: impl Fn(usize) -> String) -> Result<Motif, MotifError> {
    match members(graph.vertices & !graph.reached_from(0)).next() {
        Some(apart) => Err(MotifError::Disconnected(name(0), name(apart))),
        None => Ok(Motif::new(graph)),
    }
}

fn from_family(name: &str, size: &str) -> Result<Motif, MotifError> {
    let family = FAMILIES.iter().find(|family| family.name.eq_ignore_ascii_case(name));
    let family = family.ok_or_else(|| unknown(name))?;
    if size.is_empty() || !size.bytes().all(|digit| digit.is_ascii_digit()) {
        return Err(MotifError::Unreadable(format!(
            "“{size}” is not a number of vertices: write {}:5, say",
            family.name
        )));
    }
    let vertices = checked_size(size.parse().unwrap_or(usize::MAX))?;
    if vertices < family.smallest {
        let (name, smallest) = (family.name, family.smallest);
        return Err(MotifError::Unreadable(format!("a {name} has at least {smallest} vertices")));
    }
    Ok(Motif::new(family.member(vertices)))
}

fn from_graph6(code: &str) -> Result<Motif, MotifError> {
    let (vertices, edges) = graph6::decode(code.as_bytes())
        .map_err(|cause| MotifError::Unreadable(format!("“{code}” is not graph6: {cause}")))?;
    connected(SmallGraph::new(checked_size(vertices as usize)?, edges), |vertex| vertex.to_string())
}

/// Items are split by commas or semicolons. `a-b-c` is a path, and a lone name is a vertex.
fn from_edges(text: &str) -> Result<Motif, MotifError> {
    let mut vertices: Vec<&str> = Vec::new();
    let mut edges = Vec::new();
    for item in text.split([',', ';', '\n']).map(str::trim).filter(|item| !item.is_empty()) {
        let refuse =
            |cause| Err(MotifError::Unreadable(format!("the motif's edge “{item}” {cause}")));
        let mut previous = None;
        for name in item.split('-').map(str::trim) {
            if name.is_empty() {
                return refuse("lacks an end: write edges as a-b,b-c");
            }
            if name.contains(char::is_whitespace) {
                return refuse("has a space in a name: put commas between edges, as a-b,b-c");
            }
            if name.contains(['<', '>']) {
                return refuse("has an arrow, but motifs are undirected: write a-b");
            }
            let vertex = vertices.iter().position(|&known| known == name).unwrap_or_else(|| {
                vertices.push(name);
                vertices.len() - 1
            });
            checked_size(vertices.len())?;
            match previous.replace(vertex) {
                Some(from) if from == vertex => return refuse("is a loop, and motifs have none"),
                from => edges.extend(from.map(|from| [from as u32, vertex as u32])),
            }
        }
    }
    let graph = SmallGraph::new(checked_size(vertices.len())?, edges);
    connected(graph, |vertex| vertices[vertex].to_owned())
}
