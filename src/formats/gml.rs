//! GML, the Graph Modelling Language: nested lists of keys and values.

use std::borrow::Cow;

use super::{
    ReadError, Result,
    builder::Builder,
    limits,
    report::quote,
    text::{number, unescape},
};

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Open,
    Close,
    Word(&'a str),
    Quoted(&'a str),
}

/// One step through the lists.
enum Entry<'a> {
    Open(&'a str),
    Pair(&'a str, Cow<'a, str>),
    Close,
}

struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Lexer<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn error(&self, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.text, self.offset(), cause)
    }

    fn token(&mut self) -> Result<Option<Token<'a>>> {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
        }
        let rest = self.rest;
        let (token, length) = match rest.bytes().next() {
            None => return Ok(None),
            Some(b'[') => (Token::Open, 1),
            Some(b']') => (Token::Close, 1),
            Some(b'"') => {
                // GML has no `\"`, but some writers use it. At a line's end it is a closing quote.
                let closes =
                    |&at: &usize| !rest[..at].ends_with('\\') || rest[at..].starts_with("\"\n");
                let end = rest.match_indices('"').map(|(at, _)| at).skip(1).find(closes);
                let end = end.ok_or_else(|| self.error("a string is never closed"))?;
                (Token::Quoted(&rest[1..end]), end + 1)
            }
            Some(_) => {
                let end = rest.find(|c: char| c.is_whitespace() || "[]\"".contains(c));
                let end = end.unwrap_or(rest.len());
                (Token::Word(&rest[..end]), end)
            }
        };
        self.rest = &rest[length..];
        Ok(Some(token))
    }

    fn entry(&mut self) -> Result<Option<Entry<'a>>> {
        let key = match self.token()? {
            None => return Ok(None),
            Some(Token::Close) => return Ok(Some(Entry::Close)),
            Some(Token::Word(key)) if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                key
            }
            Some(Token::Word(found) | Token::Quoted(found)) => {
                return Err(self.error(format!("expected a key, found {}", quote(found))));
            }
            Some(Token::Open) => return Err(self.error("a list has no key before its [")),
        };
        Ok(Some(match self.token()? {
            Some(Token::Open) => Entry::Open(key),
            Some(Token::Word(value)) => Entry::Pair(key, value.into()),
            Some(Token::Quoted(value)) if value.contains("\\\"") => {
                Entry::Pair(key, unescape(value).replace("\\\"", "\"").into())
            }
            Some(Token::Quoted(value)) => Entry::Pair(key, unescape(value)),
            Some(Token::Close) => return Err(self.error(format!("{} has no value", quote(key)))),
            None => return Err(ReadError::cut_short(self.text, "before a key's value")),
        }))
    }
}

/// Whether the first list in the text, after a few pairs such as `Creator`, is a graph.
pub(super) fn recognise(text: &str) -> bool {
    let mut lexer = Lexer { text, rest: text };
    let mut entries = std::iter::from_fn(|| lexer.entry().ok()?).take(50);
    let first_list = entries.find(|entry| !matches!(entry, Entry::Pair(..)));
    matches!(first_list, Some(Entry::Open(key)) if key.eq_ignore_ascii_case("graph"))
}

/// The pairs of a node or an edge that matter here.
#[derive(Default)]
struct Item<'a> {
    offset: usize,
    id: Option<Cow<'a, str>>,
    label: Option<Cow<'a, str>>,
    name: Option<Cow<'a, str>>,
    source: Option<Cow<'a, str>>,
    target: Option<Cow<'a, str>>,
    x: Option<f64>,
    y: Option<f64>,
}

/// Which list is open.
#[derive(Clone, Copy, PartialEq)]
enum List {
    Graph,
    Node,
    Graphics,
    Edge,
    Other,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.declares = true;
    let mut lexer = Lexer { text, rest: text };
    let mut open = Vec::new();
    let mut graphs = 0_usize;
    let mut item = Item::default();
    let mut upwards = 1.;
    while let Some(entry) = lexer.entry()? {
        let list = open.last().copied();
        match entry {
            Entry::Open(key) => {
                let inner = match (list, key.to_ascii_lowercase().as_str()) {
                    (None, "graph") => {
                        graphs += 1;
                        if graphs == 1 { List::Graph } else { List::Other }
                    }
                    (Some(List::Graph), "node") => List::Node,
                    (Some(List::Graph), "edge") => List::Edge,
                    (Some(List::Node), "graphics") => List::Graphics,
                    (None | Some(List::Node | List::Edge), "node" | "edge") => {
                        return Err(lexer.error(format!(
                            "this {key} is not directly inside the graph: check the brackets above"
                        )));
                    }
                    (Some(List::Node), "graph") => {
                        builder.warn("Did not read the graphs nested inside vertices.");
                        List::Other
                    }
                    _ => List::Other,
                };
                if matches!(inner, List::Node | List::Edge) {
                    item = Item { offset: lexer.offset(), ..Item::default() };
                }
                open.push(inner);
                limits::check_depth(open.len()).map_err(|error| lexer.error(error.cause))?;
            }
            Entry::Pair(key, value) => match (list, key.to_ascii_lowercase().as_str()) {
                (None, "creator") if value == "yFiles" || value == "Cytoscape" => upwards = -1.,
                (Some(List::Graph), "directed") => builder.directed |= value == "1",
                (Some(List::Node), "id") => item.id = Some(value),
                (Some(List::Node), "label") => item.label = Some(value),
                (Some(List::Node), "name") => item.name = Some(value),
                (Some(List::Node | List::Graphics), "x") => item.x = number(&value),
                (Some(List::Node | List::Graphics), "y") => {
                    item.y = number(&value).map(|y| y * upwards)
                }
                (Some(List::Edge), "source") => item.source = Some(value),
                (Some(List::Edge), "target") => item.target = Some(value),
                (Some(List::Edge), "weight" | "value") => builder.weighted = true,
                _ => {}
            },
            Entry::Close => match open.pop().ok_or_else(|| lexer.error("a ] closes no list"))? {
                List::Node => add_node(builder, &item),
                List::Edge => add_edge(builder, &item),
                _ => Ok(()),
            }
            .map_err(|error| ReadError::at(text, item.offset, error.cause))?,
        }
    }
    if !open.is_empty() {
        return Err(ReadError::cut_short(text, "before a closing ]"));
    }
    builder.further_graphs =
        graphs.checked_sub(1).ok_or(ReadError::new("there is no \"graph [\" list"))?;
    Ok(())
}

fn add_node(builder: &mut Builder, node: &Item) -> Result {
    let label = node.label.as_ref().or(node.name.as_ref());
    let id = node.id.as_ref().or(label).ok_or_else(|| ReadError::new("a node has no id"))?;
    let vertex = builder.declare(id)?;
    builder.label(vertex, label.map_or("", |label| label));
    builder.position(vertex, node.x, node.y);
    Ok(())
}

fn add_edge(builder: &mut Builder, edge: &Item) -> Result {
    match (&edge.source, &edge.target) {
        (Some(source), Some(target)) => builder.edge_between(source, target),
        (None, _) => Err(ReadError::new("an edge has no source")),
        (_, None) => Err(ReadError::new("an edge has no target")),
    }
}
