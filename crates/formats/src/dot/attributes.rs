//! Applies DOT's attributes, and their defaults, to vertices and edges.

use std::{borrow::Cow, rc::Rc};

use crate::{
    build::{Builder, Direction},
    text::number,
};

/// One statement can describe millions of edges, so it keeps no more attributes than this.
const MAX_PAIRS: usize = 64;
/// The attributes in which Graphviz stores a finished drawing. They say nothing of the network.
const DRAWING: [&str; 6] = ["pos", "lp", "_draw_", "_ldraw_", "_hdraw_", "_tdraw_"];

pub(super) type Pairs<'a> = Vec<(Cow<'a, str>, Cow<'a, str>)>;

/// What `node [...]` and `edge [...]` have set so far, in the open subgraph.
#[derive(Clone, Default)]
pub(super) struct Defaults<'a> {
    vertices: Rc<Pairs<'a>>,
    edges: Rc<Pairs<'a>>,
}

pub(super) fn set<'a>(pairs: &mut Pairs<'a>, key: Cow<'a, str>, value: Cow<'a, str>) {
    pairs.retain(|(known, _)| *known != key);
    if pairs.len() < MAX_PAIRS {
        pairs.push((key, value));
    }
}

/// Returns the attributes worth keeping. A value with `\N` only repeats the vertex's name.
fn kept<'p>(pairs: &'p Pairs) -> impl Iterator<Item = (&'p str, &'p str)> {
    let pairs = pairs.iter().map(|(key, value)| (&**key, &**value));
    pairs.filter(|(key, value)| !DRAWING.contains(key) && !value.contains("\\N"))
}

impl<'a> Defaults<'a> {
    pub fn add(&mut self, keyword: &str, pairs: Pairs<'a>) {
        let defaults = match keyword {
            "node" => &mut self.vertices,
            "edge" => &mut self.edges,
            _ => return,
        };
        for (key, value) in pairs {
            set(Rc::make_mut(defaults), key, value);
        }
    }

    pub fn describe_new_vertex(&self, builder: &mut Builder, vertex: u32) {
        for (key, value) in kept(&self.vertices) {
            builder.vertex_value(vertex, key, value);
        }
    }

    /// Gives an edge the defaults and then its `own` attributes. The last `dir` among them
    /// overrules the direction that was `written` with `->` or `--`.
    pub fn describe_edge(
        &self,
        builder: &mut Builder,
        edge: usize,
        written: Direction,
        own: &Pairs,
    ) {
        let (mut direction, mut is_back) = (written, false);
        for (key, value) in kept(&self.edges).chain(kept(own)) {
            if key == "dir" {
                direction = match value {
                    "none" | "both" => Direction::Undirected,
                    "forward" | "back" => Direction::Directed,
                    _ => written,
                };
                is_back = value == "back";
            }
            builder.value_of_edge(edge, key, value);
        }
        if is_back {
            builder.reverse_edge(edge);
        }
        builder.direction_of_edge(edge, Some(direction));
    }
}

pub(super) fn describe_vertices(builder: &mut Builder, vertices: &[u32], pairs: &Pairs) {
    for &vertex in vertices {
        for (key, value) in kept(pairs) {
            builder.vertex_value(vertex, key, value);
        }
    }
    // A label or a position that several vertices share tells none of them apart.
    let &[vertex] = vertices else { return };
    let find = |wanted| kept(pairs).find(|&(key, _)| key == wanted).map(|(_, value)| value);
    // igraph keeps its vertices' names under "name".
    let label = find("label").or(find("name")).unwrap_or_default();
    builder.label(vertex, &label.replace("\\n", " ").replace("\\l", " ").replace("\\r", " "));
    if let Some((_, position)) = pairs.iter().find(|(key, _)| key == "pos") {
        let mut coordinates = position.trim_end_matches('!').split(',').map(number);
        builder.position(vertex, coordinates.next().flatten(), coordinates.next().flatten());
    }
}
