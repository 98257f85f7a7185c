//! Reads GraphML, with the labels and positions that Gephi, igraph, Cytoscape and yEd write.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{
    ReadError, Result,
    build::{Builder, Direction, counted_as::COUNTED_AS},
    text::number,
    xml::{self, Attributes, XmlEvent},
};

/// What a `<data>` element holds.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// Of two labels, the one of higher rank is kept.
    Label {
        rank: u8,
    },
    X,
    Y,
    Other,
}

impl Meaning {
    fn of(name: &str) -> Self {
        match name.to_ascii_lowercase().as_str() {
            "label" => Self::Label { rank: 4 },
            "name" => Self::Label { rank: 3 },
            "shared name" => Self::Label { rank: 2 },
            "x" => Self::X,
            "y" => Self::Y,
            _ => Self::Other,
        }
    }
}

#[derive(Default)]
struct Node {
    vertex: u32,
    label_rank: u8,
    x: Option<f64>,
    y: Option<f64>,
}

/// What a `<data>` or `<default>` element belongs to.
enum Owner {
    Node(Node),
    Edge(usize),
    /// A key's name, and the kind of element that it is for.
    Key(String, String),
    Graph(Direction),
    Other,
}

/// An open `<data>` or `<default>` element.
struct Data {
    /// The attribute's name. It becomes `None` once markup shows that this is no plain value.
    name: Option<Rc<str>>,
    meaning: Meaning,
    text: String,
    /// How many elements are open inside it.
    depth: usize,
}

struct Parser<'b> {
    builder: &'b mut Builder,
    /// The name and the meaning of each key, by its id.
    keys: FxHashMap<String, (Rc<str>, Meaning)>,
    /// How many outermost graphs have opened. Only the first is read.
    graphs: usize,
    open_graphs: usize,
    owners: Vec<Owner>,
    data: Option<Data>,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.lists_vertices = true;
    let mut parser = Parser {
        builder,
        keys: FxHashMap::default(),
        graphs: 0,
        open_graphs: 0,
        owners: Vec::new(),
        data: None,
    };
    xml::walk(text, "graphml", &mut |event| parser.visit(event))?;
    let further = parser.graphs.checked_sub(1);
    builder.skipped_graphs = further.ok_or(ReadError::new("there is no <graph> element"))?;
    Ok(())
}

impl Parser<'_> {
    fn visit(&mut self, event: XmlEvent) -> Result {
        if let Some(data) = self.data.take() {
            self.data = self.visit_data(data, event);
            return Ok(());
        }
        match event {
            XmlEvent::Open("graph", attributes) => self.open_graph(&attributes),
            XmlEvent::Close("graph") => {
                self.open_graphs -= 1;
                self.owners.pop();
            }
            _ if self.graphs > 1 => {}
            XmlEvent::Open(name, attributes) => self.open(name, &attributes)?,
            XmlEvent::Close("node" | "edge" | "hyperedge" | "port" | "key") => {
                if let Some(Owner::Node(node)) = self.owners.pop() {
                    self.builder.position(node.vertex, node.x, node.y);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn open_graph(&mut self, attributes: &Attributes) {
        if self.open_graphs == 0 {
            self.graphs += 1;
        } else if self.graphs == 1 {
            self.builder.warn("Flattened nested graphs: a group and its members are all vertices.");
        }
        self.open_graphs += 1;
        let direction = attributes.get("edgedefault").and_then(|it| Direction::named(&it));
        self.owners.push(Owner::Graph(direction.or(self.default_direction()).unwrap_or_default()));
    }

    fn default_direction(&self) -> Option<Direction> {
        self.owners.iter().rev().find_map(|owner| match owner {
            Owner::Graph(direction) => Some(*direction),
            _ => None,
        })
    }

    fn open(&mut self, name: &str, attributes: &Attributes) -> Result {
        match name {
            "key" => {
                let id = attributes.require("id")?;
                let name = attributes.get("attr.name").unwrap_or(id.clone());
                self.keys.insert(id.into(), ((*name).into(), Meaning::of(&name)));
                let domain = attributes.get("for").unwrap_or("all".into());
                self.owners.push(Owner::Key(name.into(), domain.into()));
            }
            "node" => {
                let vertex = self.builder.declare(&attributes.require("id")?)?;
                self.owners.push(Owner::Node(Node { vertex, ..Node::default() }));
            }
            "edge" => {
                let (source, target) =
                    (attributes.require("source")?, attributes.require("target")?);
                self.builder.edge_between(&source, &target)?;
                let direction = attributes.get("directed").and_then(|it| Direction::named(&it));
                self.builder.edge_direction(direction.or(self.default_direction()));
                self.builder.edge_value("label", &attributes.get("label").unwrap_or_default());
                self.owners.push(Owner::Edge(self.builder.edge_count() - 1));
            }
            "hyperedge" => {
                self.builder.warn("Did not read the file's hyperedges.");
                self.owners.push(Owner::Other);
            }
            "port" => self.owners.push(Owner::Other),
            "locator" => self.builder.warn("Did not read the parts that are kept in other files."),
            "data" | "default" => {
                let key = attributes.get("key").unwrap_or_default();
                let unknown = || ((*key).into(), Meaning::of(&key));
                let (name, meaning) = self.keys.get(&*key).cloned().unwrap_or_else(unknown);
                self.data = Some(Data { name: Some(name), meaning, text: String::new(), depth: 0 });
            }
            _ => {}
        }
        Ok(())
    }

    /// Handles an event inside `<data>`, where any markup may stand. Returns the data while it is
    /// still open.
    fn visit_data(&mut self, mut data: Data, event: XmlEvent) -> Option<Data> {
        let inner =
            |depth| Data { name: None, meaning: Meaning::Other, text: String::new(), depth };
        match event {
            XmlEvent::Text(text) => data.text.push_str(text),
            XmlEvent::Open(name, attributes) | XmlEvent::Foreign(name, attributes) => {
                // yEd puts a label's text before the markup that describes it.
                if data.depth == 0 {
                    data.name = None;
                }
                self.store_data(&data);
                data = inner(data.depth + 1);
                if let ("Geometry" | "RectD", Some(Owner::Node(node))) =
                    (name, self.owners.last_mut())
                {
                    let middle = |start, size| {
                        Some(attributes.number(start)? + attributes.number(size).unwrap_or(0.) / 2.)
                    };
                    node.x = middle("x", "width");
                    node.y = middle("y", "height").map(|down| -down);
                } else if name == "NodeLabel" || name == "Label.Text" {
                    data.meaning = Meaning::Label { rank: 1 };
                } else if name == "EdgeLabel" {
                    data.name = Some("label".into());
                }
            }
            XmlEvent::Close(_) => {
                self.store_data(&data);
                data = inner(data.depth.checked_sub(1)?);
            }
        }
        Some(data)
    }

    /// Stores the text so far as an attribute of whatever owns the data.
    fn store_data(&mut self, data: &Data) {
        let builder = &mut *self.builder;
        match (self.owners.last_mut(), &data.name) {
            (Some(Owner::Node(node)), _) => store_in_node(builder, node, data),
            (Some(Owner::Edge(edge)), Some(name)) => builder.value_of_edge(*edge, name, &data.text),
            (Some(Owner::Graph(_)), Some(name)) if &**name == COUNTED_AS => {
                builder.counted_as.clone_from(&data.text);
            }
            (Some(Owner::Key(name, domain)), Some(_)) => {
                if domain == "node" || domain == "all" {
                    builder.vertex_attributes.set_default(name, &data.text);
                }
                if domain == "edge" || domain == "all" {
                    builder.edge_attributes.set_default(name, &data.text);
                }
            }
            _ => {}
        }
    }
}

fn store_in_node(builder: &mut Builder, node: &mut Node, data: &Data) {
    match data.meaning {
        Meaning::Label { rank } if rank > node.label_rank && !data.text.trim().is_empty() => {
            node.label_rank = rank;
            builder.label(node.vertex, &data.text);
        }
        Meaning::X => node.x = number(&data.text),
        Meaning::Y => node.y = number(&data.text),
        _ => {}
    }
    if let Some(name) = &data.name {
        builder.vertex_value(node.vertex, name, &data.text);
    }
}
