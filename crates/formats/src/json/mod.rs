//! Reads networks in JSON: node-link (networkx, D3), graphology, Cytoscape, JSON Graph Format, and
//! bare lists of edges or of neighbours.

mod cx;
mod items;
mod value;

use std::borrow::Cow;

pub(super) use cx::{parse as parse_cx, recognise as recognise_cx};
use items::{all_ends, each_attribute, end_id, ends, holders, node_id};
use rustc_hash::FxHashMap;
use value::Value;

use super::{
    Result,
    build::{Builder, Direction},
    limits,
    report::quote,
};

/// Whether a text starts as JSON does. A table's first name may start with a bracket too, so the
/// next character must also fit.
pub(super) fn recognise(start: &str) -> bool {
    let next = start.get(1..).unwrap_or_default().trim_start();
    start.starts_with('{') && (next.is_empty() || next.starts_with(['"', '}', '\'']))
        || start.starts_with('[') && (next.is_empty() || next.starts_with(['{', '[', ']', '"']))
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let text = value::standardise(text)?;
    let root = Value::parse(&text)?;
    let mut parser =
        Parser { builder, order: Vec::new(), by_position: false, by_name: FxHashMap::default() };
    if parser.neighbour_lists(root, true)?
        || parser.network(root, 0)?
        || parser.neighbour_lists(root, false)?
    {
        return Ok(());
    }
    Err(root.error("this JSON has no \"nodes\", \"edges\", \"links\" or \"elements\""))
}

struct Parser<'b> {
    builder: &'b mut Builder,
    /// The vertices in the order of the list of nodes.
    order: Vec<u32>,
    /// Whether the edges give their ends as indices into that list.
    by_position: bool,
    /// The vertices by another field than their ids, if the edges name their ends by that field.
    by_name: FxHashMap<String, u32>,
}

impl Parser<'_> {
    /// Reads the network that this value is or wraps, and returns whether there was one. `wrappers`
    /// counts the objects around it.
    fn network(&mut self, value: Value, wrappers: usize) -> Result<bool> {
        if value.is_array() {
            return self.elements(value, wrappers).map(|()| true);
        }
        let [nodes, vertices, edges, links, adjacency, directed, options, wrapped @ ..] = value
            .fields([
                "nodes",
                "vertices",
                "edges",
                "links",
                "adjacency",
                "directed",
                "options",
                "elements",
                "graph",
                "graphs",
                "network",
                "data",
            ]);
        let kind = options.and_then(|options| options.fields(["type"])[0]);
        if let Some(direction) = directed.or(kind).and_then(|it| Direction::named(&it.as_name()?)) {
            self.builder.direction = direction;
        }
        // graphology marks the undirected edges of a mixed network.
        if kind.and_then(Value::as_name).is_some_and(|it| it == "mixed") {
            self.builder.direction = Direction::Directed;
        }
        let is_list = |value: &Value| value.is_array() || value.is_object();
        let nodes = nodes.or(vertices).filter(is_list);
        let lists: Vec<_> = [edges, links].into_iter().flatten().filter(is_list).collect();
        if nodes.is_none() && lists.is_empty() {
            let holds_more = |it: &Value| it.first().is_some() && wrappers < 3;
            for inner in wrapped.into_iter().flatten().filter(holds_more) {
                if self.network(inner, wrappers + 1)? {
                    return Ok(true);
                }
            }
            return Ok(false);
        }
        if let Some(nodes) = nodes {
            self.builder.lists_vertices = true;
            self.nodes(nodes, &lists)?;
        }
        for list in &lists {
            list.each(&mut |_, edge| self.edge(edge))?;
        }
        if let Some(adjacency) = adjacency {
            self.adjacency(adjacency)?;
        }
        Ok(true)
    }

    /// Reads a flat list: of Cytoscape's elements, of edges, or of whole networks.
    fn elements(&mut self, list: Value, wrappers: usize) -> Result {
        let mut networks = 0;
        list.each(&mut |_, item| {
            let [nodes, elements, group, data, id] =
                item.fields(["nodes", "elements", "group", "data", "id"]);
            if nodes.or(elements).is_some() {
                networks += 1;
                self.builder.skipped_graphs = networks - 1;
                if networks == 1 && wrappers < 3 {
                    self.network(item, wrappers + 1)?;
                }
                return Ok(());
            }
            let is_node = match group.and_then(Value::as_name).as_deref() {
                Some("nodes") => true,
                Some("edges") => false,
                _ => match ends(item) {
                    [Some(_), Some(_)] => false,
                    // A node may have an attribute "source", but its value is then no other node's
                    // id.
                    [Some(end), None] | [None, Some(end)] => {
                        let vertex = end.as_name().and_then(|id| self.builder.find(&id));
                        node_id(item).is_some() && vertex.is_none()
                    }
                    [None, None] => data.or(id).is_some(),
                },
            };
            self.builder.lists_vertices |= is_node;
            if is_node { self.node(None, item) } else { self.edge(item) }
        })
    }

    fn nodes(&mut self, nodes: Value, edge_lists: &[Value]) -> Result {
        let (mut count, mut has_ids) = (0, nodes.is_object());
        nodes.each(&mut |_, node| {
            count += 1;
            has_ids = has_ids || !node.is_object() || node_id(node).is_some();
            Ok(())
        })?;
        let are_indices = |count| {
            nodes.is_array()
                && all_ends(edge_lists, |end| end.as_index().is_some_and(|at| at < count))
        };
        self.by_position = !has_ids && !edge_lists.is_empty() && are_indices(usize::MAX);
        nodes.each(&mut |key, node| self.node(key, node))?;

        // networkx 1 and early D3 give the nodes ids, and yet the edges use indices.
        let is_id = |id: &str| self.builder.find(id).is_some();
        if has_ids
            && !(0..count).all(|index| is_id(&index.to_string()))
            && are_indices(count)
            && !all_ends(edge_lists, |end| end.as_name().is_some_and(|id| is_id(&id)))
        {
            self.by_position = true;
            self.builder.warn(
                "Took the edges' ends for places in the list of nodes, from 0, as they are not all \
                ids.",
            );
        } else if !self.by_position {
            self.find_naming_field(nodes, edge_lists);
        }
        Ok(())
    }

    /// Looks for a field by which the edges name the nodes, where they do not use the ids. networkx
    /// writes such files for nodes that have an attribute "id".
    fn find_naming_field(&mut self, nodes: Value, edge_lists: &[Value]) {
        let first = edge_lists.iter().find_map(|list| list.first());
        let is_id = |end: Value| end_id(end).as_name().and_then(|id| self.builder.find(&id));
        if first.is_none_or(|edge| ends(edge).into_iter().flatten().all(|it| is_id(it).is_some())) {
            return;
        }
        for field in ["value", "name", "label"] {
            let (mut names, mut vertices) = (FxHashMap::default(), self.order.iter());
            let lacks_or_repeats = nodes.any(|node| {
                let name = holders(node).find_map(|it| it.fields([field])[0]?.as_name());
                let entry = name.zip(vertices.next());
                entry.is_none_or(|(name, &vertex)| names.insert(name.into(), vertex).is_some())
            });
            let is_name = |end: Value| end.as_name().is_some_and(|it| names.contains_key(&*it));
            if !lacks_or_repeats && all_ends(edge_lists, is_name) {
                self.by_name = names;
                let field = quote(field);
                self.builder.warn(format!("Took the edges' ends for the nodes' {field}."));
                return;
            }
        }
    }

    fn node(&mut self, key: Option<Value>, node: Value) -> Result {
        let [data, attributes, position] = node.fields(["data", "attributes", "position"]);
        let (mut label, mut coordinates) = (None, [None; 2]);
        for source in [Some(node), data, attributes, position].into_iter().flatten() {
            let [names @ .., x, y] = source.fields(["label", "name", "shared_name", "x", "y"]);
            label = label.or_else(|| names.into_iter().flatten().find_map(Value::as_name));
            if x.is_some() {
                coordinates = [x, y].map(|coordinate| coordinate?.as_number());
            }
        }
        let own = key.or_else(|| node_id(node)).or((!node.is_object()).then_some(node));
        let id: Option<Cow<str>> = match own {
            Some(id) => id.as_name(),
            None if self.by_position => Some(self.order.len().to_string().into()),
            None => node.fields(["name"])[0].and_then(Value::as_name).or(label.clone()),
        };
        let id = id.ok_or_else(|| node.error("a node has no id"))?;
        let vertex = node.locate(self.builder.declare(&id))?;
        each_attribute(node, &[own], &mut |name, text| {
            self.builder.vertex_value(vertex, name, text)
        });
        limits::check_vertices(self.order.len() as u64)?;
        self.order.push(vertex);
        self.builder.label(vertex, &label.unwrap_or_default());
        // Cytoscape's y runs down the screen.
        let y_sign = if position.is_some() { -1. } else { 1. };
        self.builder.position(vertex, coordinates[0], coordinates[1].map(|y| y * y_sign));
        Ok(())
    }

    fn edge(&mut self, edge: Value) -> Result {
        let [source, target] = ends(edge);
        let missing = |end| edge.error(format!("an edge has no {}", quote(end)));
        let from = self.end(source.ok_or_else(|| missing("source"))?)?;
        let to = self.end(target.ok_or_else(|| missing("target"))?)?;
        if edge.is_array() {
            self.builder
                .warn("Took the first two items of each inner list for the ends of an edge.");
        }
        self.builder.edge(from, to)?;
        self.describe_edge(edge, &[source, target]);
        Ok(())
    }

    fn describe_edge(&mut self, edge: Value, ends: &[Option<Value>]) {
        let builder = &mut *self.builder;
        each_attribute(edge, ends, &mut |name, text| match name {
            "directed" => builder.edge_direction(Direction::named(text)),
            "undirected" if text == "true" => builder.edge_direction(Some(Direction::Undirected)),
            _ => builder.edge_value(name, text),
        });
    }

    fn end(&mut self, end: Value) -> Result<u32> {
        let id = end_id(end);
        if self.by_position
            && let Some(&vertex) = id.as_index().and_then(|at| self.order.get(at))
        {
            return Ok(vertex);
        }
        let id = id.as_name().ok_or_else(|| end.error("an edge's end is not an id"))?;
        self.by_name.get(&*id).map_or_else(|| end.locate(self.builder.vertex(&id)), |&it| Ok(it))
    }

    /// Reads networkx's list of each node's neighbours, in the order of the nodes.
    fn adjacency(&mut self, lists: Value) -> Result {
        let mut indices = 0..;
        lists.each(&mut |_, list| {
            let Some(&vertex) = indices.next().and_then(|at| self.order.get(at)) else {
                return Err(list.error("there are more lists of neighbours than nodes"));
            };
            self.neighbours(vertex, list)
        })
    }

    /// Reads an object that maps each vertex to its neighbours, and returns whether it was one.
    /// With `of_names` they must all be plain names, and then a key such as "data" or "links" is a
    /// vertex like any other.
    fn neighbour_lists(&mut self, root: Value, of_names: bool) -> Result<bool> {
        let mut count = 0;
        let is_other = |list: Value| {
            let first = list.first();
            count += 1;
            !list.is_array() || of_names && first.is_some_and(|it| it.is_array() || it.is_object())
        };
        if !root.is_object() || root.any(is_other) || count < 2 {
            return Ok(false);
        }
        let is_empty = |list: Option<Value>| list.is_some_and(|it| it.first().is_none());
        if of_names && count == 2 && root.fields(["edges", "links"]).into_iter().any(is_empty) {
            return Ok(false);
        }
        self.builder.warn("Took each key for a vertex, and its list for that vertex's neighbours.");
        root.each(&mut |key, list| {
            let vertex = self.end(key.unwrap_or(list))?;
            self.neighbours(vertex, list)
        })?;
        Ok(true)
    }

    fn neighbours(&mut self, vertex: u32, list: Value) -> Result {
        self.builder.lists_both_directions = true;
        list.each(&mut |_, neighbour| {
            let other = self.end(neighbour)?;
            self.builder.edge(vertex, other)?;
            if neighbour.is_object() {
                self.describe_edge(neighbour, &[Some(end_id(neighbour))]);
            }
            Ok(())
        })
    }
}
