//! Reads a motif from its name, its family and size, its edges or its graph6 string.
//! `docs/types.md` describes the text of edges.

use std::str::FromStr;

use super::edge_text::EdgeText;
use super::names::{
    DIRECTED, FAMILIES, FANS, directed, family_names, is_family, name_in_prose, named, names,
};
use super::{DyadMatrix, MAX_VERTICES, Motif, SmallGraph, members};
use crate::graph::graph6;
use crate::labels::{LabelTable, MAX_DYADS, TooManyDyads};

/// The most variants that a motif with free directions or types may have.
pub(crate) const MAX_VARIANTS: usize = 4096;

/// Why a text is not a motif, or not one that a network can be asked for.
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
    /// It has an arrow, and the network has none.
    #[error(
        "the motif has arrows, but the network is undirected: read it as directed, with the option \
         directed or the flag --directed"
    )]
    Undirected,
    /// It names a type that the network lacks; the text lists those that it has.
    #[error("{0}")]
    UnknownType(String),
    /// Its free places can be filled in too many ways.
    #[error(
        "the motif leaves so much unsaid that it stands for more than the limit of {MAX_VARIANTS} full \
         motifs: give more of its arrows and types, or leave one sort of them out altogether"
    )]
    TooManyVariants,
    /// Its dyads and the network's are too many together.
    #[error("pairs are joined in more than the limit of {MAX_DYADS} different ways")]
    TooManyLinks,
}

impl From<TooManyDyads> for MotifError {
    fn from(_: TooManyDyads) -> Self {
        Self::TooManyLinks
    }
}

impl FromStr for Motif {
    type Err = MotifError;

    fn from_str(text: &str) -> Result<Self, MotifError> {
        let text = text.trim();
        let lowered = text.to_ascii_lowercase();
        if let Some(graph) = named(&lowered) {
            return Ok(Self::new(graph));
        }
        if let Some(edges) = directed(&lowered) {
            return from_edges(&edges);
        }
        if let Some(name) = name_in_prose(&lowered) {
            return name.parse();
        }
        if is_description(&lowered) {
            return Err(MotifError::Unreadable(format!(
                "“{text}” fits many motifs: give its edges, as a-b,b-c or a-[type]->b"
            )));
        }
        let (prefix, rest) = text.split_once(':').unwrap_or((text, ""));
        let (prefix, rest, has_colon) = (prefix.trim(), rest.trim(), prefix.len() < text.len());
        let is = |name: &str| name.eq_ignore_ascii_case(prefix);
        let has_edges = |text: &str| text.contains(['-', ',', '<', '>']);
        if has_colon && is("g6") {
            from_graph6(rest)
        } else if let Some((name, arrow)) =
            FANS.iter().find(|(name, _)| is(name) && !has_edges(rest))
        {
            let leaves = (1..family_size(name, 2, rest)?).map(|leaf| format!("0{arrow}{leaf},"));
            Ok(Motif { names: Default::default(), ..from_edges(&String::from_iter(leaves))? })
        } else if text.is_empty() || has_edges(text) {
            from_edges(text)
        } else if let Some(family) = FAMILIES.iter().find(|family| has_colon && is(family.name)) {
            Ok(Self::new(family.member(family_size(family.name, family.smallest, rest)?)))
        } else if prefix.chars().count() == 1 && has_colon
            || rest.contains(|c: char| !c.is_ascii_digit())
        {
            from_edges(text)
        } else {
            Err(unknown(prefix))
        }
    }
}

/// Whether the text is what results call a motif that has no title, such as "6-vertex motif" or
/// "typed triad 030T".
fn is_description(text: &str) -> bool {
    let starts_a_word = |rest: &str| rest.starts_with(char::is_alphanumeric);
    text.ends_with("-vertex motif") || text.strip_prefix("typed ").is_some_and(starts_a_word)
}

/// The error for a name that is no motif.
fn unknown(name: &str) -> MotifError {
    if is_family(name) {
        return MotifError::Unreadable(format!(
            "“{name}” is not a motif but a family: add its number of vertices, as {name}:5"
        ));
    }
    let families = Vec::from_iter(family_names().map(|name| format!("{name}:N"))).join(", ");
    let names = Vec::from_iter(names().chain(DIRECTED.iter().map(|known| known.name))).join(", ");
    MotifError::Unreadable(format!(
        "“{name}” is not a motif: give a name ({names}), a family with its number of vertices \
         ({families}), edges (a-b,b-c or a->b,b->c) or g6: and a graph6 string"
    ))
}

fn checked_size(vertices: usize) -> Result<usize, MotifError> {
    match vertices {
        0 => Err(MotifError::Empty),
        1..=MAX_VERTICES => Ok(vertices),
        _ => Err(MotifError::TooLarge),
    }
}

/// The motif of a graph, which must be connected. `name` gives a vertex's name for the error.
fn connected(graph: SmallGraph, name: impl Fn(usize) -> String) -> Result<Motif, MotifError> {
    match members(graph.vertices & !graph.reached_from(0)).next() {
        Some(apart) => Err(MotifError::Disconnected(name(0), name(apart))),
        None => Ok(Motif::new(graph)),
    }
}

fn family_size(name: &str, smallest: usize, size: &str) -> Result<usize, MotifError> {
    if size.is_empty() || !size.bytes().all(|digit| digit.is_ascii_digit()) {
        return Err(MotifError::Unreadable(format!(
            "“{size}” is not a number of vertices: write {name}:5, say"
        )));
    }
    let vertices = checked_size(size.parse().unwrap_or(usize::MAX))?;
    if vertices < smallest {
        return Err(MotifError::Unreadable(format!("a {name} has at least {smallest} vertices")));
    }
    Ok(vertices)
}

fn from_graph6(code: &str) -> Result<Motif, MotifError> {
    let (vertices, edges) = graph6::decode(code.as_bytes())
        .map_err(|cause| MotifError::Unreadable(format!("“{code}” is not graph6: {cause}")))?;
    connected(SmallGraph::new(checked_size(vertices as usize)?, edges), |vertex| vertex.to_string())
}

fn from_edges(text: &str) -> Result<Motif, MotifError> {
    let EdgeText { names, types, pairs } = EdgeText::read(text).map_err(MotifError::Unreadable)?;
    let len = checked_size(names.len())?;
    let graph = SmallGraph::new(len, pairs.keys().map(|ends| ends.map(|end| end as u32)));
    let mut motif = connected(graph, |vertex| names[vertex].to_owned())?;
    motif.names = names.into_iter().map(String::from).collect();
    let mut label_table = LabelTable::default();
    let mut matrix = DyadMatrix { len, ..DyadMatrix::EMPTY };
    for (vertex_type, name) in matrix.types.iter_mut().zip(types) {
        *vertex_type = label_table.intern_type(name);
    }
    for ([a, b], edges) in pairs {
        matrix.join(a, b, label_table.intern_dyad(edges)?, &label_table);
    }
    Ok(if label_table.aspects().is_plain() {
        motif
    } else {
        motif.labelled(label_table.into(), matrix)
    })
}
