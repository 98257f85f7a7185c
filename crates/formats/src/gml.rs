//! Reads GML, the Graph Modelling Language: nested lists of keys and values.

use std::borrow::Cow;

use super::{
    ReadError, Result,
    build::{Builder, Direction},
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

/// One event in the nested lists: a list opens under a key, a key has a value, or a list closes.
enum Entry<'a> {
    Open(&'a str),
    Pair(&'a str, Cow<'a, str>),
    Close,
}

#[derive(Clone, Copy)]
struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    /// GML has no `\"`, but some writers use it.
    escapes_quotes: bool,
}

impl<'a> Lexer<'a> {
    /// Takes a backslash for an escape only if the text makes no sense by the specification.
    fn new(text: &'a str) -> Self {
        let strict = Self { text, rest: text, escapes_quotes: false };
        if !text.contains("\\\"") {
            return strict;
        }
        let mut trial = strict;
        let fails = std::iter::from_fn(|| trial.entry().transpose()).any(|it| it.is_err());
        Self { escapes_quotes: fails, ..strict }
    }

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
                let closes = |&at: &usize| {
                    let is_escaped = self.escapes_quotes && rest[..at].ends_with('\\');
                    !is_escaped || rest[at..].starts_with("\"\n")
                };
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
            Some(Token::Word(key))
                if key.starts_with(|c: char| c.is_alphabetic() || c == '_')
                    && !key.contains('\\') =>
            {
                key
            }
            Some(Token::Word(found) | Token::Quoted(found)) => {
                return Err(self.error(format!("expected a key, found {}", quote(found))));
            }
            Some(Token::Open) => return Err(self.error("a list has no key before its [")),
        };
        Ok(Some(match self.token()? {
            Some(Token::Open) => Entry::Open(key),
            Some(Token::Word(value)) => Entry::Pair(key, integer(value)),
            Some(Token::Quoted(value)) if value.contains("\\\"") => {
                Entry::Pair(key, unescape(value).replace("\\\"", "\"").into())
            }
            Some(Token::Quoted(value)) => Entry::Pair(key, unescape(value)),
            Some(Token::Close) => return Err(self.error(format!("{} has no value", quote(key)))),
            None => return Err(ReadError::cut_short(self.text, "before a key's value")),
        }))
    }
}

/// Normalises an integer, so that the ids `01` and `+1` are both `1`. Other words stay as they are.
fn integer(word: &str) -> Cow<'_, str> {
    let number = word.starts_with(['0', '+', '-']).then(|| word.parse::<i64>().ok()).flatten();
    number.map_or(word.into(), |number| number.to_string().into())
}

/// Whether the first list in the text, after a few pairs such as `Creator`, is a graph.
pub(super) fn recognise(text: &str) -> bool {
    let mut lexer = Lexer { text, rest: text, escapes_quotes: true };
    let mut entries = std::iter::from_fn(|| lexer.entry().ok()?).take(50);
    let first_list = entries.find(|entry| !matches!(entry, Entry::Pair(..)));
    matches!(first_list, Some(Entry::Open(key)) if key.eq_ignore_ascii_case("graph"))
}

/// A node or an edge.
#[derive(Default)]
struct Item<'a> {
    offset: usize,
    pairs: Vec<(&'a str, Cow<'a, str>)>,
    /// The coordinates in its `graphics`.
    coordinates: [Option<f64>; 2],
}

impl<'a> Item<'a> {
    /// Finds a key. One in another case counts only if the exact one is absent.
    fn index_of(&self, key: &str) -> Option<usize> {
        let exact = self.pairs.iter().position(|(it, _)| *it == key);
        exact.or_else(|| self.pairs.iter().position(|(it, _)| it.eq_ignore_ascii_case(key)))
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.index_of(key).map(|at| &*self.pairs[at].1)
    }

    fn take(&mut self, key: &str) -> Option<Cow<'a, str>> {
        self.index_of(key).map(|at| self.pairs.remove(at).1)
    }
}

/// Which list is open.
#[derive(Clone, Copy, PartialEq)]
enum List {
    Graph,
    Node,
    Graphics,
    Edge,
    /// An attribute named `node` or `edge`, unless a bracket is missing above it.
    Nested,
    Other,
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    builder.lists_vertices = true;
    let mut lexer = Lexer::new(text);
    let mut misplaced = None;
    let mut open = Vec::new();
    let mut graphs = 0_usize;
    let mut item = Item::default();
    // yFiles and Cytoscape let y run down the screen, and then this is -1.
    let mut y_sign = 1.;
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
                    (None, "node" | "edge") => return Err(misplaced_at(text, lexer.offset())),
                    (Some(List::Node | List::Edge), "node" | "edge") => {
                        misplaced.get_or_insert(lexer.offset());
                        List::Nested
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
                (None, "creator") if value == "yFiles" || value == "Cytoscape" => y_sign = -1.,
                (Some(List::Graph), "directed")
                    if key == "directed" || builder.direction == Direction::Unspecified =>
                {
                    builder.direction = Direction::named(&value).unwrap_or_default()
                }
                (Some(List::Node | List::Edge), _) => {
                    limits::check_vertices(item.pairs.len() as u64)?;
                    item.pairs.push((key, value));
                }
                (Some(List::Graphics), "x") => item.coordinates[0] = number(&value),
                (Some(List::Graphics), "y") => item.coordinates[1] = number(&value),
                (Some(List::Nested), "id" | "source") => {
                    return Err(misplaced_at(text, misplaced.unwrap_or(0)));
                }
                _ => {}
            },
            Entry::Close => match open.pop().ok_or_else(|| lexer.error("a ] closes no list"))? {
                List::Node => add_node(builder, &mut item, y_sign),
                List::Edge => add_edge(builder, &mut item),
                _ => Ok(()),
            }
            .map_err(|error| ReadError::at(text, item.offset, error.cause))?,
        }
    }
    if !open.is_empty() {
        return Err(ReadError::cut_short(text, "before a closing ]"));
    }
    if builder.direction == Direction::Unspecified {
        builder.direction = Direction::Undirected;
        builder.is_direction_implied = true;
    }
    builder.skipped_graphs =
        graphs.checked_sub(1).ok_or(ReadError::new("there is no \"graph [\" list"))?;
    Ok(())
}

fn misplaced_at(text: &str, offset: usize) -> ReadError {
    let cause = "this node or edge is not directly inside the graph: check the brackets above";
    ReadError::at(text, offset, cause)
}

fn add_node(builder: &mut Builder, node: &mut Item, y_sign: f64) -> Result {
    let id = node.take("id");
    let label = node.get("label").or(node.get("name"));
    let id = id.as_deref().or(label).ok_or_else(|| ReadError::new("a node has no id"))?;
    let vertex = builder.declare(id)?;
    builder.label(vertex, label.unwrap_or_default());
    let coordinate = |at: usize, key| node.coordinates[at].or_else(|| number(node.get(key)?));
    builder.position(vertex, coordinate(0, "x"), coordinate(1, "y").map(|y| y * y_sign));
    for (key, value) in &node.pairs {
        builder.vertex_value(vertex, key, value);
    }
    Ok(())
}

fn add_edge(builder: &mut Builder, edge: &mut Item) -> Result {
    let mut end = |key| edge.take(key).ok_or_else(|| fault!("an edge has no {key}"));
    builder.edge_between(&end("source")?, &end("target")?)?;
    // Gephi marks each edge of a mixed network.
    builder.edge_direction(edge.get("directed").and_then(Direction::named));
    for (key, value) in &edge.pairs {
        builder.edge_value(key, value);
    }
    Ok(())
}
