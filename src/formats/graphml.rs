//! GraphML, with the labels and positions that Gephi, igraph, Cytoscape and yEd write.

use rustc_hash::FxHashMap;

use super::{
    ReadError, Result,
    builder::Builder,
    text::number,
    xml::{self, Attributes, Step},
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
    Weight,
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
            "weight" | "value" => Self::Weight,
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

struct Data {
    meaning: Meaning,
    text: String,
    /// How many elements are open inside it.
    depth: usize,
}

struct Parser<'b> {
    builder: &'b mut Builder,
    keys: FxHashMap<String, Meaning>,
    graphs: usize,
    open_graphs: usize,
    directed_by_default: bool,
    /// The open nodes and, as `None`, the other things that can have data.
    owners: Vec<Option<Node>>,
    data: Option<Data>,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.declares = true;
    let mut parser = Parser {
        builder,
        keys: FxHashMap::default(),
        graphs: 0,
        open_graphs: 0,
        directed_by_default: false,
        owners: Vec::new(),
        data: None,
    };
    xml::walk(text, "graphml", &mut |step| parser.visit(step))?;
    let further = parser.graphs.checked_sub(1);
    builder.further_graphs = further.ok_or(ReadError::new("there is no <graph> element"))?;
    Ok(())
}

impl Parser<'_> {
    fn visit(&mut self, step: Step) -> Result {
        if let Some(data) = self.data.take() {
            self.data = self.visit_data(data, step);
            return Ok(());
        }
        match step {
            Step::Open("graph", attributes) => self.open_graph(&attributes),
            Step::Close("graph") => {
                self.open_graphs -= 1;
                self.owners.pop();
            }
            _ if self.graphs > 1 => {}
            Step::Open(name, attributes) => self.open(name, &attributes)?,
            Step::Close("node" | "edge" | "hyperedge" | "port") => {
                if let Some(Some(node)) = self.owners.pop() {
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
        self.owners.push(None);
        self.directed_by_default |=
            attributes.get("edgedefault").is_some_and(|it| it == "directed");
    }

    fn open(&mut self, name: &str, attributes: &Attributes) -> Result {
        match name {
            "key" => {
                let id = attributes.require("id")?;
                let meaning = Meaning::of(attributes.get("attr.name").as_ref().unwrap_or(&id));
                self.keys.insert(id.into(), meaning);
            }
            "node" => {
                let vertex = self.builder.declare(&attributes.require("id")?)?;
                self.owners.push(Some(Node { vertex, ..Node::default() }));
            }
            "edge" => {
                let (source, target) =
                    (attributes.require("source")?, attributes.require("target")?);
                self.builder.edge_between(&source, &target)?;
                let directed = attributes.get("directed").map(|it| it == "true");
                self.builder.directed |= directed.unwrap_or(self.directed_by_default);
                self.owners.push(None);
            }
            "hyperedge" => {
                self.builder.warn("Did not read the file's hyperedges.");
                self.owners.push(None);
            }
            "port" => self.owners.push(None),
            "locator" => self.builder.warn("Did not read the parts that are kept in other files."),
            "data" => {
                let key = attributes.get("key").unwrap_or_default();
                let meaning = self.keys.get(&*key).copied().unwrap_or_else(|| Meaning::of(&key));
                self.data = Some(Data { meaning, text: String::new(), depth: 0 });
            }
            _ => {}
        }
        Ok(())
    }

    /// Inside `<data>` any markup may stand. Returns the data while it is still open.
    fn visit_data(&mut self, mut data: Data, step: Step) -> Option<Data> {
        let node = self.owners.last_mut().and_then(Option::as_mut);
        match (step, node) {
            (Step::Text(text), Some(_)) => data.text.push_str(text),
            (Step::Text(_), None) => {}
            (Step::Open(name, attributes), mut node) => {
                // yEd puts a label's text before the markup that describes it.
                if let Some(node) = &mut node {
                    store(self.builder, node, &data);
                }
                data = Data { meaning: Meaning::Other, text: String::new(), depth: data.depth + 1 };
                if let ("Geometry" | "RectD", Some(node)) = (name, node) {
                    let middle = |start, size| {
                        Some(attributes.number(start)? + attributes.number(size).unwrap_or(0.) / 2.)
                    };
                    node.x = middle("x", "width");
                    node.y = middle("y", "height").map(|down| -down);
                } else if name == "NodeLabel" || name == "Label.Text" {
                    data.meaning = Meaning::Label { rank: 1 };
                }
            }
            (Step::Close(_), node) => {
                if let Some(node) = node {
                    store(self.builder, node, &data);
                } else {
                    self.builder.weighted |= data.meaning == Meaning::Weight;
                }
                data = Data {
                    meaning: Meaning::Other,
                    text: String::new(),
                    depth: data.depth.checked_sub(1)?,
                };
            }
        }
        Some(data)
    }
}

fn store(builder: &mut Builder, node: &mut Node, data: &Data) {
    match data.meaning {
        Meaning::Label { rank } if rank > node.label_rank && !data.text.trim().is_empty() => {
            node.label_rank = rank;
            builder.label(node.vertex, &data.text);
        }
        Meaning::X => node.x = number(&data.text),
        Meaning::Y => node.y = number(&data.text),
        _ => {}
    }
}
