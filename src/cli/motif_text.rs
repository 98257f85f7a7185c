//! A motif as the tables write it.

use coremotif::Motif;

/// The short name of the motif with this text, such as `paw`. It is empty if there is none.
pub fn short_name(text: &str) -> String {
    text.parse::<Motif>().ok().and_then(|motif| motif.info().name).unwrap_or_default()
}

/// The motif with this canonical text as people call it, or else as its edges. Either can be typed.
pub fn for_people(text: &str) -> String {
    // A count names a plain motif by its bare graph6 string, which has no sign below `?`.
    let prefix = if text.bytes().all(|byte| byte >= b'?') { "g6:" } else { "" };
    match format!("{prefix}{text}").parse::<Motif>() {
        Ok(motif) => motif.info().title.unwrap_or_else(|| as_edges(&motif)),
        Err(_) => text.into(),
    }
}

/// The motif with the vertex names that its roles go by. Its canonical text may letter it otherwise.
pub fn as_edges(motif: &Motif) -> String {
    let info = motif.info();
    let vertex_types = info.vertex_types.as_deref().unwrap_or_default();
    let end = |vertex: usize| match vertex_types.get(vertex) {
        Some(Some(name)) => format!("{}:{}", info.vertex_names[vertex], type_word(name)),
        _ => info.vertex_names[vertex].clone(),
    };
    let mut edges = Vec::new();
    for link in info.links.iter().flatten() {
        let edge_type = match &link.edge_type {
            Some(name) => format!("-[{}]", type_word(name)),
            None => String::new(),
        };
        let line = if link.directed { "->" } else { "-" };
        edges.push(format!("{}{edge_type}{line}{}", end(link.from), end(link.to)));
    }
    // Only a motif with arrows or edge types has `links`.
    if edges.is_empty() {
        for &[a, b] in &info.edges {
            edges.push(format!("{}-{}", end(a as usize), end(b as usize)));
        }
    }
    if edges.is_empty() { info.motif.clone() } else { edges.join(",") }
}

/// A type's name, in quotes unless it is all letters.
fn type_word(name: &str) -> String {
    if name.chars().all(|letter| letter.is_ascii_alphabetic()) {
        return name.into();
    }
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}
