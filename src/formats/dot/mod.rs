//! DOT, the language of Graphviz.

mod lexer;

use std::{borrow::Cow, ops::Range};

use lexer::{Lexer, Token};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{ReadError, Result, builder::Builder, limits, text::number};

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

/// One end of an edge statement, as stretches of the list of mentions.
type Stretches = Vec<Range<usize>>;

struct Parser<'a, 'b> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    builder: &'b mut Builder,
    /// Every vertex named so far, in order. A subgraph's members are a stretch of it.
    mentions: Vec<u32>,
    /// A named subgraph can be opened again, and keeps its members.
    subgraphs: FxHashMap<Cow<'a, str>, Stretches>,
    /// How many mentions have been gone through to find the ends of edges.
    expanded: u64,
}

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
        self.builder.further_graphs += 1;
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
        while !self.eat('}')? {
            match self.token {
                Token::Mark(';' | ',') => drop(self.advance()?),
                Token::Keyword(kind @ ("graph" | "node" | "edge")) => {
                    self.advance()?;
                    self.optional_id()?;
                    if self.token != Token::Mark('[') {
                        return Err(self.expected(&format!("\"[\" after the keyword {kind}")));
                    }
                    self.attributes(kind == "edge", 0..0)?;
                }
                Token::End => return Err(self.expected("\"}\"")),
                _ => self.statement(depth)?,
            }
        }
        Ok(())
    }

    /// A graph's attribute, vertices, a subgraph, or a chain of edges between those.
    fn statement(&mut self, depth: usize) -> Result {
        let first = self.optional_id()?;
        if first.is_some() && self.eat('=')? {
            return self.id("a value").map(drop);
        }
        let is_vertex = first.is_some();
        let mut from = self.end(first, depth)?;
        let mut is_edge = false;
        while let Token::Edge { directed } = self.token {
            self.advance()?;
            self.builder.directed |= directed;
            let id = self.optional_id()?;
            let to = self.end(id, depth)?;
            self.join(&from, &to).map_err(|error| self.lexer.error(error.cause))?;
            (from, is_edge) = (to, true);
        }
        match from {
            End::Vertices(stretch) if is_vertex && !is_edge => self.attributes(false, stretch),
            _ => self.attributes(is_edge, 0..0),
        }
    }

    fn end(&mut self, mut id: Option<Cow<'a, str>>, depth: usize) -> Result<End<'a>> {
        let start = self.mentions.len();
        if id.is_none() {
            return self.subgraph(depth);
        }
        while let Some(name) = id {
            // A chain of edges mentions a vertex for each, and a list of pairs two.
            limits::check_edges(self.mentions.len() as u64 / 3)?;
            self.mentions.push(self.builder.vertex(&name)?);
            while self.eat(':')? {
                self.id("a port")?;
            }
            id = if self.eat(',')? { self.optional_id()? } else { None };
        }
        Ok(End::Vertices(start..self.mentions.len()))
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
        let stretch = start..self.mentions.len();
        let Some(name) = name else { return Ok(End::Vertices(stretch)) };
        if !stretch.is_empty() {
            self.subgraphs.entry(name.clone()).or_default().push(stretch);
        }
        Ok(End::Named(name))
    }

    fn members(&mut self, end: &End) -> Result<Vec<u32>> {
        let stretches = match end {
            End::Vertices(stretch) => std::slice::from_ref(stretch),
            End::Named(name) => self.subgraphs.get(&**name).map_or(&[][..], Vec::as_slice),
        };
        self.expanded += stretches.iter().map(|stretch| stretch.len() as u64).sum::<u64>();
        limits::check_edges(self.expanded / 4)?;
        let mut seen = FxHashSet::default();
        let mentions = stretches.iter().flat_map(|stretch| &self.mentions[stretch.clone()]);
        Ok(mentions.copied().filter(|&vertex| seen.insert(vertex)).collect())
    }

    fn join(&mut self, from: &End, to: &End) -> Result {
        let (from, to) = (self.members(from)?, self.members(to)?);
        limits::check_edges(from.len() as u64 * to.len() as u64)?;
        from.iter().try_for_each(|&a| to.iter().try_for_each(|&b| self.builder.edge(a, b)))
    }

    /// Reads any lists of attributes, of edges or of the vertices in a stretch.
    fn attributes(&mut self, of_edges: bool, vertices: Range<usize>) -> Result {
        let (mut label, mut position) = (None, None);
        while self.eat('[')? {
            while !self.eat(']')? {
                let key = self.id("an attribute or \"]\"")?;
                let has_value = self.eat('=')?;
                let is_html = matches!(self.token, Token::Html(_));
                let value = if has_value { self.id("a value")? } else { "true".into() };
                match &*key {
                    "weight" => self.builder.weighted |= of_edges,
                    "label" if !is_html && !value.contains("\\N") => label = Some(value),
                    // igraph keeps its vertices' names here.
                    "name" if label.is_none() => label = Some(value),
                    "pos" => position = Some(value),
                    _ => {}
                }
                while self.eat(',')? || self.eat(';')? {}
            }
        }
        // A label or a place that several vertices share tells none of them apart.
        if let [vertex] = self.mentions[vertices] {
            let label = label.unwrap_or_default();
            self.builder
                .label(vertex, &label.replace("\\n", " ").replace("\\l", " ").replace("\\r", " "));
            let position = position.unwrap_or_default();
            let mut coordinates = position.trim_end_matches('!').split(',').map(number);
            self.builder.position(
                vertex,
                coordinates.next().flatten(),
                coordinates.next().flatten(),
            );
        }
        Ok(())
    }
}
