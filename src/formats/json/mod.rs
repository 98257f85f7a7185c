//! Networks in JSON: node-link (networkx, D3), graphology, Cytoscape, JSON Graph Format, and bare
//! lists of edges or of neighbours.

mod value;

use std::borrow::Cow;

use value::Value;

use super::{ReadError, Result, builder::Builder, limits, report::quote};

/// A table's first name may start with a bracket too, so what follows must look like JSON.
pub(super) fn recognise(start: &str) -> bool {
    let next = start.get(1..).unwrap_or_default().trim_start();
    start.starts_with('{') && (next.is_empty() || next.starts_with(['"', '}', '\'']))
        || start.starts_with('[') && (next.is_empty() || next.starts_with(['{', '[', ']', '"']))
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let text = value::standardise(text)?;
    let root = Value::parse(&text)?;
    let mentions_weight = ["eight\"", "alue\""].iter().any(|end| text.contains(end));
    let mut parser = Parser { builder, order: Vec::new(), by_position: false, mentions_weight };
    if parser.network(root, 0)? || parser.neighbour_lists(root)? {
        return Ok(());
    }
    Err(root.error("this JSON has no \"nodes\", \"edges\", \"links\" or \"elements\""))
}

struct Parser<'b> {
    builder: &'b mut Builder,
    /// The vertices in the order of the list of nodes.
    order: Vec<u32>,
    /// Edges give their ends as places in that list.
    by_position: bool,
    /// If not, the edges need not be searched for weights.
    mentions_weight: bool,
}

/// Cytoscape keeps an element's own fields under "data"; others keep extras there.
fn ends(edge: Value) -> [Option<Value>; 2] {
    let [source, target, from, to, data] = edge.fields(["source", "target", "from", "to", "data"]);
    match (source.or(from), target.or(to), data) {
        (None, None, Some(data)) => data.fields(["source", "target"]),
        (None, None, None) if edge.is_array() => {
            let (mut items, mut count) = ([None; 2], 0);
            let counted = edge.each(&mut |_, item| {
                items.get_mut(count).into_iter().for_each(|slot| *slot = Some(item));
                count += 1;
                Ok(())
            });
            // A third item is a weight or attributes. More would be a row of a matrix.
            if counted.is_ok() && count <= 3 { items } else { [None; 2] }
        }
        (source, target, _) => [source, target],
    }
}

/// D3's simulation swaps an edge's ends for the nodes themselves.
fn end_id(end: Value) -> Value {
    let [id, key, index, name] = end.fields(["id", "key", "index", "name"]);
    id.or(key).or(index).or(name).unwrap_or(end)
}

fn all_ends(edge_lists: &[Value], test: impl Fn(Value) -> bool) -> bool {
    let mut check = |_, edge| match ends(edge).into_iter().flatten().map(end_id).all(&test) {
        true => Ok(()),
        false => Err(ReadError::new("one end fails the test")),
    };
    edge_lists.iter().all(|list| list.each(&mut check).is_ok())
}

impl Parser<'_> {
    /// Reads the network that this value is or wraps, if there is one.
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
        let kind = options.and_then(|options| options.fields(["type"])[0]?.as_name());
        self.builder.directed |=
            directed.is_some_and(Value::is_true) || kind.is_some_and(|it| it == "directed");
        let is_list = |value: &Value| value.is_array() || value.is_object();
        let nodes = nodes.or(vertices).filter(is_list);
        let lists: Vec<_> = [edges, links].into_iter().flatten().filter(is_list).collect();
        if nodes.is_none() && lists.is_empty() {
            for inner in wrapped.into_iter().flatten().filter(|_| wrappers < 3) {
                if self.network(inner, wrappers + 1)? {
                    return Ok(true);
                }
            }
            return Ok(false);
        }
        if let Some(nodes) = nodes {
            self.builder.declares = true;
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

    /// A flat list: of Cytoscape's elements, of edges, or of whole networks.
    fn elements(&mut self, list: Value, wrappers: usize) -> Result {
        let mut networks = 0;
        list.each(&mut |_, item| {
            let [nodes, elements, group, data, id, cx @ ..] =
                item.fields(["nodes", "elements", "group", "data", "id", "metaData", "CXVersion", "numberVerification"]);
            if cx.iter().any(Option::is_some) {
                return Err(item.error("this is CX, which coremotif does not read: export the network as Cytoscape.js JSON or GraphML"));
            }
            if nodes.or(elements).is_some() {
                networks += 1;
                self.builder.further_graphs = networks - 1;
                return if networks > 1 || wrappers >= 3 { Ok(()) } else { self.network(item, wrappers + 1).map(drop) };
            }
            let is_node = match group.and_then(Value::as_name).as_deref() {
                Some("nodes") => true,
                Some("edges") => false,
                _ => data.or(id).is_some() && ends(item).iter().all(Option::is_none),
            };
            self.builder.declares |= is_node;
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
        let are_places = |count| {
            nodes.is_array()
                && all_ends(edge_lists, |end| end.as_index().is_some_and(|at| at < count))
        };
        self.by_position = !has_ids && !edge_lists.is_empty() && are_places(usize::MAX);
        nodes.each(&mut |key, node| self.node(key, node))?;

        // networkx 1 and early D3 give nodes ids, and yet edges go by place.
        let is_id = |id: &str| self.builder.find(id).is_some();
        if has_ids
            && !(0..count).all(|place| is_id(&place.to_string()))
            && are_places(count)
            && !all_ends(edge_lists, |end| end.as_name().is_some_and(|id| is_id(&id)))
        {
            self.by_position = true;
            self.builder.warn("Took the edges' ends for places in the list of nodes, from 0, as they are not all ids.");
        }
        Ok(())
    }

    fn node(&mut self, key: Option<Value>, node: Value) -> Result {
        let [data, attributes, position] = node.fields(["data", "attributes", "position"]);
        let (mut label, mut place) = (None, [None; 2]);
        for source in [Some(node), data, attributes, position].into_iter().flatten() {
            let [names @ .., x, y] = source.fields(["label", "name", "shared_name", "x", "y"]);
            label = label.or_else(|| names.into_iter().flatten().find_map(Value::as_name));
            if x.is_some() {
                place = [x, y].map(|coordinate| coordinate?.as_number());
            }
        }
        let own = key.or_else(|| node_id(node)).or((!node.is_object()).then_some(node));
        let id: Option<Cow<str>> = match own {
            Some(id) => id.as_name(),
            None if self.by_position => Some(self.order.len().to_string().into()),
            None => node.fields(["name"])[0].and_then(Value::as_name).or(label.clone()),
        };
        let vertex = self.builder.declare(&id.ok_or_else(|| node.error("a node has no id"))?)?;
        limits::check_vertices(self.order.len() as u64)?;
        self.order.push(vertex);
        self.builder.label(vertex, &label.unwrap_or_default());
        // Cytoscape's y runs down the screen.
        let upwards = if position.is_some() { -1. } else { 1. };
        self.builder.position(vertex, place[0], place[1].map(|y| y * upwards));
        Ok(())
    }

    fn edge(&mut self, edge: Value) -> Result {
        let [source, target] = ends(edge);
        let missing = |end| edge.error(format!("an edge has no {}", quote(end)));
        let from = self.end(source.ok_or_else(|| missing("source"))?)?;
        let to = self.end(target.ok_or_else(|| missing("target"))?)?;
        self.note_weight(edge);
        if edge.is_array() {
            self.builder
                .warn("Took the first two items of each inner list for the ends of an edge.");
        }
        self.builder.edge(from, to)
    }

    fn note_weight(&mut self, edge: Value) {
        if self.builder.weighted || !self.mentions_weight {
            return;
        }
        let holders = [Some(edge)].into_iter().chain(edge.fields(["data", "attributes"])).flatten();
        let mut weights = holders.flat_map(|holder| holder.fields(["weight", "value"])).flatten();
        self.builder.weighted = weights.next().is_some();
    }

    fn end(&mut self, end: Value) -> Result<u32> {
        let id = end_id(end);
        if let Some(&vertex) =
            id.as_index().filter(|_| self.by_position).and_then(|at| self.order.get(at))
        {
            return Ok(vertex);
        }
        self.builder.vertex(&id.as_name().ok_or_else(|| end.error("an edge's end is not an id"))?)
    }

    /// networkx's list of each node's neighbours, in the order of the nodes.
    fn adjacency(&mut self, lists: Value) -> Result {
        let mut places = 0..;
        lists.each(&mut |_, list| {
            let vertex = places.next().and_then(|at| self.order.get(at));
            self.neighbours(
                *vertex
                    .ok_or_else(|| list.error("there are more lists of neighbours than nodes"))?,
                list,
            )
        })
    }

    /// An object that maps each vertex to its neighbours.
    fn neighbour_lists(&mut self, root: Value) -> Result<bool> {
        let (mut count, mut all_lists) = (0, root.is_object());
        root.each(&mut |_, list| {
            count += 1;
            all_lists &= list.is_array();
            Ok(())
        })?;
        if count < 2 || !all_lists {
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
        self.builder.mirrored = true;
        list.each(&mut |_, neighbour| {
            self.note_weight(neighbour);
            let neighbour = self.end(neighbour)?;
            self.builder.edge(vertex, neighbour)
        })
    }
}

fn node_id(node: Value) -> Option<Value> {
    let [id, key, data] = node.fields(["id", "key", "data"]);
    id.or(key).or_else(|| data?.fields(["id"])[0])
}
