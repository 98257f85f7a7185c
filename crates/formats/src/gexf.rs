//! Reads GEXF 1.0 to 1.3, Gephi's format.

use rustc_hash::FxHashMap;

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    text::number,
    xml::{self, Attributes, XmlEvent},
};

#[derive(Default)]
struct Parser {
    /// How many `<graph>` elements have opened. Only the first is read.
    graphs: usize,
    /// The vertices of the open `<node>` elements, which may be nested.
    open_nodes: Vec<u32>,
    in_edge: bool,
    /// The titles of the attributes of nodes and of edges, by id.
    titles: [FxHashMap<String, String>; 2],
    declares_for_edges: bool,
    last_title: String,
    /// The text so far of an open `<default>`.
    default: Option<String>,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.lists_vertices = true;
    builder.alias("type", "kind");
    let mut parser = Parser::default();
    xml::walk(text, "gexf", &mut |event| parser.visit(event, builder))?;
    let further = parser.graphs.checked_sub(1);
    builder.skipped_graphs = further.ok_or(ReadError::new("there is no <graph> element"))?;
    Ok(())
}

impl Parser {
    fn visit(&mut self, event: XmlEvent, builder: &mut Builder) -> Result {
        match event {
            XmlEvent::Open("graph", graph) if self.graphs == 0 => {
                self.graphs = 1;
                builder.direction = direction(&graph, "defaultedgetype").unwrap_or_default();
                if graph.get("mode").is_some_and(|mode| mode == "dynamic") {
                    builder.warn("Ignored the times: the network has every edge that ever exists.");
                }
            }
            XmlEvent::Open("graph", _) => self.graphs += 1,
            _ if self.graphs != 1 => {}
            XmlEvent::Open("attributes", list) => {
                self.declares_for_edges = list.get("class").is_some_and(|class| class == "edge")
            }
            XmlEvent::Open("attribute", attribute) => {
                let id = attribute.get("id").unwrap_or_default();
                self.last_title = attribute.get("title").unwrap_or(id.clone()).into();
                let titles = &mut self.titles[usize::from(self.declares_for_edges)];
                titles.insert(id.into(), self.last_title.clone());
            }
            XmlEvent::Open("default", _) => self.default = Some(String::new()),
            XmlEvent::Text(text) => {
                if let Some(default) = &mut self.default {
                    default.push_str(text);
                }
            }
            XmlEvent::Close("default") => {
                let attributes = if self.declares_for_edges {
                    &mut builder.edge_attributes
                } else {
                    &mut builder.vertex_attributes
                };
                attributes.set_default(&self.last_title, &self.default.take().unwrap_or_default());
            }
            XmlEvent::Open("node", node) => self.node(&node, builder)?,
            XmlEvent::Close("node") => drop(self.open_nodes.pop()),
            XmlEvent::Open("position", position) | XmlEvent::Foreign("position", position) => {
                if let Some(&vertex) = self.open_nodes.last() {
                    builder.position(vertex, position.number("x"), position.number("y"));
                }
            }
            XmlEvent::Open("edge", edge) => self.edge(&edge, builder)?,
            XmlEvent::Close("edge") => self.in_edge = false,
            XmlEvent::Open("attvalue", value) => self.value(&value, builder),
            _ => {}
        }
        Ok(())
    }

    fn node(&mut self, node: &Attributes, builder: &mut Builder) -> Result {
        let vertex = builder.declare(&node.require("id")?)?;
        builder.label(vertex, &node.get("label").unwrap_or_default());
        if !self.open_nodes.is_empty() || node.get("pid").is_some() {
            builder.warn("Flattened the hierarchy: a group and its members are all vertices.");
        }
        self.open_nodes.push(vertex);
        Ok(())
    }

    fn edge(&mut self, edge: &Attributes, builder: &mut Builder) -> Result {
        builder.edge_between(&edge.require("source")?, &edge.require("target")?)?;
        builder.edge_direction(direction(edge, "type"));
        if let Some(weight) = edge.get("weight") {
            builder.weighted = true;
            builder.weight(number(&weight).unwrap_or(0.), &weight);
        }
        for name in ["kind", "label"] {
            builder.edge_value(name, &edge.get(name).unwrap_or_default());
        }
        self.in_edge = true;
        Ok(())
    }

    fn value(&self, value: &Attributes, builder: &mut Builder) {
        // Version 1.0 says "id" for "for".
        let id = value.get("for").or(value.get("id")).unwrap_or_default();
        let title = self.titles[usize::from(self.in_edge)].get(&*id).map_or(&*id, |title| title);
        let text = value.get("value").unwrap_or_default();
        if self.in_edge {
            builder.edge_value(title, &text);
        } else if let Some(&vertex) = self.open_nodes.last() {
            builder.vertex_value(vertex, title, &text);
        }
    }
}

fn direction(element: &Attributes, name: &str) -> Option<Direction> {
    Direction::named(&element.get(name)?)
}
