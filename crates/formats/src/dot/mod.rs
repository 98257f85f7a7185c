//! Reads DOT, the language of Graphviz, by recursive descent.

mod attributes;
mod lexer;

use std::{borrow::Cow, ops::Range};

use attributes::{Defaults, Pairs};
use lexer::{Lexer, Token};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    ReadError, Result,
    build::{Builder, Direction},
    limits,
};

/// Whether the text opens as `[strict] graph|digraph [name] {`.
pub(super) fn recognise(text: &str) -> bool {
    Parser::new(text, &mut Builder::default()).and_then(|mut parser| parser.heading()).is_ok()
}

pub(super) fn parse(text: &str, builder: &mut Builder) -> Result {
    let mut parser = Parser::new(text, builder)?;
    parser.heading()?;
    parser.statements(1)?;
    while parser.eat(';')? {}
    while parser.token != Token::End {
        parser.skip_graph()?;
    }
    Ok(())
}

/// A set of vertices, as ranges of the parser's `mentions`.
type Ranges = Vec<Range<usize>>;

struct Parser<'a, 'b> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    builder: &'b mut Builder,
    /// Every vertex named so far, in order and with repeats. A subgraph's members are a range of
    /// it.
    mentions: Vec<u32>,
    /// A named subgraph can be opened again, and keeps its members.
    subgraphs: FxHashMap<Cow<'a, str>, Ranges>,
    /// How many mentions have been visited to find the ends of edges. It is limited, since a small
    /// file can name a large subgraph many times.
    expanded: u64,
    defaults: Defaults<'a>,
}

/// One end of an edge statement: some vertices, or a subgraph by its name.
enum End<'a> {
    Vertices(Range<usize>),
    Named(Cow<'a, str>),
}

impl<'a, 'b> Parser<'a, 'b> {
    fn new(text: &'a str, builder: &'b mut Builder) -> Result<Self> {
        let mut lexer = Lexer::new(text);
        let token = lexer.next()?;
        Ok(Self {
            lexer,
            token,
            builder,
            mentions: Vec::new(),
            subgraphs: FxHashMap::default(),
            expanded: 0,
            defaults: Defaults::default(),
        })
    }

    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    fn eat_token(&mut self, token: &Token) -> Result<bool> {
        Ok(self.token == *token && self.advance().map(|_| true)?)
    }

    fn eat(&mut self, mark: char) -> Result<bool> {
        self.eat_token(&Token::Mark(mark))
    }

    fn expected(&self, what: &str) -> ReadError {
        self.lexer.error(format!("expected {what}, found {}", self.token.describe()))
    }

    fn optional_id(&mut self) -> Result<Option<Cow<'a, str>>> {
        let id = match &self.token {
            Token::Id(id) => id.clone(),
            Token::Html(id) => Cow::Borrowed(*id),
            _ => return Ok(None),
        };
        self.advance()?;
        Ok(Some(id))
    }

    fn id(&mut self, what: &str) -> Result<Cow<'a, str>> {
        self.optional_id()?.ok_or_else(|| self.expected(what))
    }

    /// Reads up to a graph's opening brace.
    fn heading(&mut self) -> Result {
        self.eat_token(&Token::Keyword("strict"))?;
        if !self.eat_token(&Token::Keyword("graph"))?
            && !self.eat_token(&Token::Keyword("digraph"))?
        {
            return Err(self.expected("\"graph\" or \"digraph\""));
        }
        self.optional_id()?;
        if self.token == Token::Mark('{') { Ok(()) } else { Err(self.expected("\"{\"")) }
    }

    fn skip_graph(&mut self) -> Result {
        self.heading()?;
        self.builder.skipped_graphs += 1;
        let mut depth = 0;
        loop {
            match self.advance()? {
                Token::Mark('{') => depth += 1,
                Token::Mark('}') if depth == 1 => return self.eat(';').map(drop),
                Token::Mark('}') => depth -= 1,
                Token::End => return Err(self.expected("\"}\"")),
                _ => {}
            }
        }
    }

    /// Reads from an opening brace to its closing one.
    fn statements(&mut self, depth: usize) -> Result {
        limits::check_depth(depth).map_err(|error| self.lexer.error(error.cause))?;
        self.advance()?;
        let outer = self.defaults.clone();
        while !self.eat('}')? {
            match self.token {
                Token::Mark(';' | ',') => drop(self.advance()?),
                Token::Keyword(kind @ ("graph" | "node" | "edge")) => {
                    self.advance()?;
                    self.optional_id()?;
                    if self.token != Token::Mark('[') {
                        return Err(self.expected(&format!("\"[\" after the keyword {kind}")));
                    }
                    let pairs = self.attributes()?;
                    self.defaults.add(kind, pairs);
                }
                Token::End => return Err(self.expected("\"}\"")),
                _ => self.statement(depth)?,
            }
        }
        self.defaults = outer;
        Ok(())
    }

    /// Reads a graph's attribute, a list of vertices, a subgraph, or a chain of edges between
    /// those.
    fn statement(&mut self, depth: usize) -> Result {
        let first = self.optional_id()?;
        if first.is_some() && self.eat('=')? {
            return self.id("a value").map(drop);
        }
        let is_vertex = first.is_some();
        let mut from = self.end(first, depth)?;
        // A subgraph among the ends may add edges of its own, so this statement's edges are kept as
        // ranges.
        let mut joined = Vec::new();
        while let Token::Edge { directed } = self.token {
            self.advance()?;
            let id = self.optional_id()?;
            let to = self.end(id, depth)?;
            let first = self.builder.edge_count();
            self.join(&from, &to).map_err(|error| self.lexer.error(error.cause))?;
            joined.push((first..self.builder.edge_count(), Direction::of(directed)));
            from = to;
        }
        let pairs = self.attributes()?;
        if is_vertex
            && joined.is_empty()
            && let End::Vertices(range) = from
        {
            attributes::describe_vertices(self.builder, &self.mentions[range], &pairs);
        }
        for (edges, direction) in joined {
            for edge in edges {
                self.defaults.describe_edge(self.builder, edge, direction, &pairs);
            }
        }
        Ok(())
    }

    fn end(&mut self, mut id: Option<Cow<'a, str>>, depth: usize) -> Result<End<'a>> {
        let start = self.mentions.len();
        if id.is_none() {
            return self.subgraph(depth);
        }
        while let Some(name) = id {
            // This bounds the memory. An edge needs at most two mentions, and the third is slack.
            limits::check_edges(self.mentions.len() as u64 / 3)?;
            self.mention(&name).map_err(|error| self.lexer.error(error.cause))?;
            while self.eat(':')? {
                self.id("a port")?;
            }
            id = if self.eat(',')? { self.optional_id()? } else { None };
        }
        Ok(End::Vertices(start..self.mentions.len()))
    }

    fn mention(&mut self, name: &str) -> Result {
        if name.trim().is_empty() {
            // An empty name is the usual way to draw an arrow from nowhere.
            self.builder.warn("Left out a vertex with an empty name, and its edges.");
            return Ok(());
        }
        let known = self.builder.vertex_count();
        let vertex = self.builder.vertex(name)?;
        if vertex == known {
            self.defaults.describe_new_vertex(self.builder, vertex);
        }
        self.mentions.push(vertex);
        Ok(())
    }

    fn subgraph(&mut self, depth: usize) -> Result<End<'a>> {
        let start = self.mentions.len();
        let name =
            if self.eat_token(&Token::Keyword("subgraph"))? { self.optional_id()? } else { None };
        if self.token == Token::Mark('{') {
            self.statements(depth + 1)?;
        } else if name.is_none() {
            return Err(self.expected("a vertex or a subgraph"));
        }
        let range = start..self.mentions.len();
        let Some(name) = name else { return Ok(End::Vertices(range)) };
        if !range.is_empty() {
            self.subgraphs.entry(name.clone()).or_default().push(range);
        }
        Ok(End::Named(name))
    }

    fn members(&mut self, end: &End) -> Result<Vec<u32>> {
        let ranges = match end {
            End::Vertices(range) => std::slice::from_ref(range),
            End::Named(name) => self.subgraphs.get(&**name).map_or(&[][..], Vec::as_slice),
        };
        self.expanded += ranges.iter().map(|range| range.len() as u64).sum::<u64>();
        limits::check_edges(self.expanded / 4)?;
        let mut seen = FxHashSet::default();
        let mentions = ranges.iter().flat_map(|range| &self.mentions[range.clone()]);
        Ok(mentions.copied().filter(|&vertex| seen.insert(vertex)).collect())
    }

    fn join(&mut self, from: &End, to: &End) -> Result {
        let (from, to) = (self.members(from)?, self.members(to)?);
        limits::check_edges(from.len() as u64 * to.len() as u64)?;
        from.iter().try_for_each(|&a| to.iter().try_for_each(|&b| self.builder.edge(a, b)))
    }

    /// Reads any lists of attributes. Values in HTML only serve the drawing, and are skipped.
    fn attributes(&mut self) -> Result<Pairs<'a>> {
        let mut pairs = Vec::new();
        while self.eat('[')? {
            while !self.eat(']')? {
                let key = self.id("an attribute or \"]\"")?;
                let has_value = self.eat('=')?;
                let is_html = matches!(self.token, Token::Html(_));
                let value = if has_value { self.id("a value")? } else { "true".into() };
                if !is_html {
                    attributes::set(&mut pairs, key, value);
                }
                while self.eat(',')? || self.eat(';')? {}
            }
        }
        Ok(pairs)
    }
}
