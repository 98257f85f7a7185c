//! Reads CX and CX2, the formats of Cytoscape and NDEx. A file is a list of *aspects*, such as the
//! nodes or the edges, and each may come in any number of fragments.

use rustc_hash::{FxHashMap, FxHashSet};

use super::value::{self, Value};
use crate::{
    ReadError, Result,
    build::{Builder, Direction},
    report::quote,
};

pub(crate) fn recognise(start: &str) -> bool {
    let first = start.strip_prefix('[').and_then(|rest| rest.trim_start().strip_prefix('{'));
    let keys = ["\"CXVersion\"", "\"hasFragments\"", "\"numberVerification\"", "\"metaData\""];
    first.is_some_and(|first| keys.iter().any(|key| first.trim_start().starts_with(key)))
}

struct Parser<'b> {
    builder: &'b mut Builder,
    /// The attributes' full names by CX2's short ones, for the nodes and for the edges.
    aliases: [FxHashMap<String, String>; 2],
    /// Each edge's index by its id, since CX gives an edge's attributes apart from it.
    edges: FxHashMap<String, usize>,
    /// The id of a collection's first network, which alone is read.
    subnetwork: Option<String>,
    /// The ids of that network's nodes and of its edges, or `None` where it has them all.
    members: [Option<FxHashSet<String>>; 2],
}

pub(crate) fn parse(text: &str, builder: &mut Builder) -> Result {
    let text = value::standardise(text)?;
    let root = Value::parse(&text)?;
    builder.lists_vertices = true;
    builder.alias("type", "interaction");
    let (aliases, edges, subnetwork, members) = Default::default();
    let mut parser = Parser { builder, aliases, edges, subnetwork, members };
    // This visits every element of one aspect, and returns whether the file has that aspect.
    let each = |aspect: &str, visit: &mut dyn FnMut(Value) -> Result| {
        let mut found = false;
        root.each(&mut |_, fragment| {
            let [Some(elements)] = fragment.fields([aspect]) else { return Ok(()) };
            found = true;
            elements.each(&mut |_, element| element.locate(visit(element)))
        })?;
        Ok::<_, ReadError>(found)
    };
    each("attributeDeclarations", &mut |it| parser.declarations(it))?;
    for aspect in ["cySubNetworks", "subNetworks"] {
        each(aspect, &mut |it| parser.subnetwork(it))?;
    }
    each("nodes", &mut |it| parser.node(it))?;
    let has_edges = each("edges", &mut |it| parser.edge(it))?;
    each("nodeAttributes", &mut |it| parser.attribute(it, false))?;
    each("edgeAttributes", &mut |it| parser.attribute(it, true))?;
    each("cartesianLayout", &mut |it| parser.layout(it))?;
    if !each("status", &mut check_status)? && !has_edges {
        return Err(ReadError::cut_short(&text, "before the edges and the status of its CX"));
    }
    // Every edge has a source and a target, whether or not they mean anything.
    builder.report.oriented = true;
    Ok(())
}

fn check_status(status: Value) -> Result {
    let [success, error] = status.fields(["success", "error"]).map(|it| it?.as_name());
    if success.is_some_and(|it| it == "false") {
        let error = quote(&error.unwrap_or_default());
        return Err(fault!("the program that wrote this CX failed: {error}"));
    }
    Ok(())
}

impl Parser<'_> {
    fn declarations(&mut self, declarations: Value) -> Result {
        for (of_edges, list) in declarations.fields(["nodes", "edges"]).into_iter().enumerate() {
            let Some(list) = list else { continue };
            list.each(&mut |name, declaration| {
                let name = name.and_then(Value::as_name).unwrap_or_default();
                let [alias, default] = declaration.fields(["a", "v"]).map(|it| it?.as_text());
                self.aliases[of_edges].extend(alias.map(|alias| (alias.into(), name.to_string())));
                match (default, of_edges) {
                    (Some(value), 0) => self.builder.vertex_attributes.set_default(&name, &value),
                    (Some(value), _) if name == "directed" => {
                        self.builder.direction = Direction::named(&value).unwrap_or_default();
                        self.builder.edge_attributes.set_default(&name, &value)
                    }
                    (Some(value), _) => self.builder.edge_attributes.set_default(&name, &value),
                    (None, _) => {}
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    fn subnetwork(&mut self, network: Value) -> Result {
        if self.subnetwork.is_some() {
            self.builder.skipped_graphs += 1;
            return Ok(());
        }
        let [id, lists @ ..] = network.fields(["@id", "nodes", "edges"]);
        self.subnetwork = Some(id.and_then(Value::as_name).unwrap_or_default().into());
        for (list, members) in lists.into_iter().zip(&mut self.members) {
            let Some(list) = list.filter(|it| it.is_array()) else { continue };
            let members = members.insert(FxHashSet::default());
            list.each(&mut |_, id| {
                members.extend(id.as_name().map(String::from));
                Ok(())
            })?;
        }
        Ok(())
    }

    /// Whether a node or an edge lies outside the network that is read.
    fn is_excluded(&self, of_edges: bool, id: Option<Value>) -> bool {
        let members = self.members[usize::from(of_edges)].as_ref();
        members.zip(id.and_then(Value::as_name)).is_some_and(|(all, id)| !all.contains(&*id))
    }

    fn node(&mut self, node: Value) -> Result {
        let [id, old_id, name, represents, values] = node.fields(["id", "@id", "n", "r", "v"]);
        if self.is_excluded(false, old_id) {
            return Ok(());
        }
        let id =
            id.or(old_id).and_then(Value::as_name).ok_or(ReadError::new("a node has no id"))?;
        let vertex = self.builder.declare(&id)?;
        self.set_position(vertex, node);
        let mut set = |name: &str, value| {
            let name = self.aliases[0].get(name).map_or(name, |it| it);
            vertex_value(self.builder, vertex, name, value);
        };
        if let Some(name) = name {
            set("name", name);
        }
        if let Some(represents) = represents {
            set("represents", represents);
        }
        if let Some(values) = values {
            values.each_attribute(&mut set);
        }
        Ok(())
    }

    fn edge(&mut self, edge: Value) -> Result {
        let [source, target, old_id, interaction, values] =
            edge.fields(["s", "t", "@id", "i", "v"]);
        if self.is_excluded(true, old_id) {
            return Ok(());
        }
        let [Some(source), Some(target)] = [source, target].map(|end| end?.as_name()) else {
            return Err(ReadError::new("an edge needs \"s\" and \"t\""));
        };
        let index = self.builder.edge_count();
        self.builder.edge_between(&source, &target)?;
        self.edges.extend(old_id.and_then(Value::as_name).map(|id| (id.into(), index)));
        let mut set = |name: &str, value| {
            let name = self.aliases[1].get(name).map_or(name, |it| it);
            edge_value(self.builder, index, name, value);
        };
        if let Some(interaction) = interaction {
            set("interaction", interaction);
        }
        if let Some(values) = values {
            values.each_attribute(&mut set);
        }
        Ok(())
    }

    fn attribute(&mut self, attribute: Value, of_edges: bool) -> Result {
        let [Some(owners), Some(name), Some(value)] = attribute.fields(["po", "n", "v"]) else {
            return Ok(());
        };
        let [network] = attribute.fields(["s"]).map(|it| it?.as_name());
        if network.zip(self.subnetwork.as_ref()).is_some_and(|(own, read)| own != **read) {
            return Ok(());
        }
        let name = name.as_name().unwrap_or_default();
        let mut set = |_, owner: Value| {
            let id = owner.as_name().unwrap_or_default();
            match (of_edges, self.edges.get(&*id), self.builder.find(&id)) {
                (true, Some(&edge), _) => edge_value(self.builder, edge, &name, value),
                (false, _, Some(vertex)) => vertex_value(self.builder, vertex, &name, value),
                _ => {}
            }
            Ok(())
        };
        if owners.is_array() { owners.each(&mut set) } else { set(None, owners) }
    }

    fn layout(&mut self, entry: Value) -> Result {
        let [id] = entry.fields(["node"]);
        if let Some(vertex) = id.and_then(|id| self.builder.find(&id.as_name()?)) {
            self.set_position(vertex, entry);
        }
        Ok(())
    }

    /// Stores the `x` and `y` of an object. Cytoscape's y runs down the screen.
    fn set_position(&mut self, vertex: u32, holder: Value) {
        let [x, y] = holder.fields(["x", "y"]).map(|it| it?.as_number());
        self.builder.position(vertex, x, y.map(|down| -down));
    }
}

fn vertex_value(builder: &mut Builder, vertex: u32, name: &str, value: Value) {
    let text = value.as_text().unwrap_or_default();
    if name == "name" {
        builder.label(vertex, &text);
    }
    builder.vertex_value(vertex, name, &text);
}

fn edge_value(builder: &mut Builder, edge: usize, name: &str, value: Value) {
    let text = value.as_text().unwrap_or_default();
    if name == "directed" {
        builder.direction_of_edge(edge, Direction::named(&text));
    }
    builder.value_of_edge(edge, name, &text);
}
