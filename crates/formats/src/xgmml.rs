//! Reads XGMML, as Cytoscape 2 and 3 write it.

use super::{
    Result,
    build::{Builder, Direction},
    xml::{self, Attributes, XmlEvent},
};

/// An open element. Only an `<att>` directly inside a node or an edge is its attribute.
#[derive(Clone, Copy)]
enum Element {
    Node(u32),
    Edge(usize),
    Other,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.lists_vertices = true;
    builder.alias("type", "interaction");
    let mut open = Vec::new();
    xml::walk(text, "graph", &mut |event| {
        match event {
            XmlEvent::Open(name, tag) => open.push(open_element(name, &tag, &open, builder)?),
            XmlEvent::Foreign(..) => open.push(Element::Other),
            XmlEvent::Close(_) => drop(open.pop()),
            XmlEvent::Text(_) => {}
        }
        Ok(())
    })
}

fn open_element(
    name: &str,
    tag: &Attributes,
    open: &[Element],
    builder: &mut Builder,
) -> Result<Element> {
    let text = |name| tag.get(name).unwrap_or_default();
    match (name, open.last()) {
        ("graph", None) => {
            builder.direction = Direction::named(&text("directed")).unwrap_or_default()
        }
        ("graph", Some(_)) => {
            builder.warn("Flattened nested graphs: a group and its members are all vertices.")
        }
        // These point to a node or an edge that stands elsewhere in the file.
        ("node" | "edge", _) if tag.prefixed("href").is_some() => {}
        ("node", _) => {
            let id = tag.require("id").or_else(|missing| tag.get("label").ok_or(missing))?;
            let vertex = builder.declare(&id)?;
            builder.label(vertex, &tag.get("label").unwrap_or(text("name")));
            return Ok(Element::Node(vertex));
        }
        ("edge", _) => {
            builder.edge_between(&tag.require("source")?, &tag.require("target")?)?;
            builder.edge_direction(tag.prefixed("directed").and_then(|it| Direction::named(&it)));
            builder.edge_value("label", &text("label"));
            if let Some(weight) = tag.get("weight") {
                builder.edge_value("weight", &weight);
            }
            return Ok(Element::Edge(builder.edge_count() - 1));
        }
        ("att", Some(&Element::Node(vertex))) => {
            builder.vertex_value(vertex, &text("name"), &text("value"))
        }
        ("att", Some(&Element::Edge(edge))) => {
            builder.value_of_edge(edge, &text("name"), &text("value"))
        }
        ("graphics", Some(&Element::Node(vertex))) => {
            builder.position(vertex, tag.number("x"), tag.number("y").map(|down| -down))
        }
        _ => {}
    }
    Ok(Element::Other)
}
