//! Reads and writes arrows and types as motifs and shapes spell them: `->`, `<-[repression]-`,
//! `:tf`.

use super::{Direction, DyadEdge, Name};

/// The characters that end a vertex's name or its type.
const ENDS_A_WORD: [char; 7] = ['-', '<', '>', ':', ',', ';', '\n'];

/// A type's name, in quotes unless it has only letters, digits, `_`, `.` and `+`.
pub(crate) fn quoted(name: &str) -> String {
    if !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_.+".contains(c)) {
        return name.into();
    }
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}

/// The text of each of these sorted edges. Two opposite arrows of one type are written as one,
/// `<->`.
pub(crate) fn arrows(edges: &[DyadEdge]) -> Vec<String> {
    let mutual = |a: &DyadEdge, b: &DyadEdge| a.direction == Direction::Out && *b == a.reversed();
    let arrow = |edges: &[DyadEdge]| {
        let tip = |way, tip| if edges.iter().any(|edge| edge.direction == way) { tip } else { "" };
        let name = edges[0].name.as_ref().map(|name| format!("[{}]-", quoted(name)));
        [tip(Direction::In, "<"), "-", &name.unwrap_or_default(), tip(Direction::Out, ">")].concat()
    };
    edges.chunk_by(mutual).map(arrow).collect()
}

/// What is wrong with a piece of text, worded as the end of a sentence about it.
pub(crate) type Fault = &'static str;

/// The text that is still to be read.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a>(pub &'a str);

impl<'a> Scanner<'a> {
    /// Skips blanks, and then skips `mark` if it comes next. Returns whether it did.
    pub fn eat(&mut self, mark: char) -> bool {
        self.0 = self.0.trim_start_matches(|c: char| c.is_whitespace() && c != '\n');
        let Some(rest) = self.0.strip_prefix(mark) else { return false };
        self.0 = rest;
        true
    }

    fn until(&mut self, ends: impl Fn(char) -> bool) -> &'a str {
        let (word, rest) = self.0.split_at(self.0.find(ends).unwrap_or(self.0.len()));
        self.0 = rest;
        word.trim()
    }

    /// Reads a vertex's name.
    pub fn word(&mut self) -> &'a str {
        self.until(|c| ENDS_A_WORD.contains(&c))
    }

    /// Reads a type's name, which is in quotes or else runs up to a character that `ends` accepts.
    fn name(&mut self, ends: impl Fn(char) -> bool) -> Result<Name, Fault> {
        let Some(quote) = ['"', '\''].into_iter().find(|&quote| self.eat(quote)) else {
            let name = self.until(ends);
            return if name.is_empty() {
                Err("lacks a type's name")
            } else {
                Ok(Some(name.into()))
            };
        };
        let mut name = String::new();
        let mut characters = self.0.chars();
        while let Some(character) = characters.next() {
            match character {
                '\\' => name.extend(characters.next()),
                _ if character == quote => {
                    self.0 = characters.as_str();
                    return Ok(Some(name.into()));
                }
                _ => name.push(character),
            }
        }
        Err("has a quote that is never closed")
    }

    /// Reads a vertex's type, if one follows.
    pub fn vertex_type(&mut self) -> Result<Name, Fault> {
        if self.eat(':') { self.name(|c| c == '(' || ENDS_A_WORD.contains(&c)) } else { Ok(None) }
    }

    /// Reads an arrow, and returns its edges. There are none if no arrow follows.
    pub fn arrow(&mut self) -> Result<Vec<DyadEdge>, Fault> {
        const BROKEN: Fault = "has a broken arrow: write a->b, a<->b or a-[type]->b";
        let incoming = self.eat('<');
        if !self.eat('-') {
            return if incoming || self.eat('>') { Err(BROKEN) } else { Ok(Vec::new()) };
        }
        let mut name = None;
        if self.eat('[') {
            name = self.name(|c| c == ']')?;
            if !(self.eat(']') && self.eat('-')) {
                return Err(BROKEN);
            }
        }
        let directions: &[Direction] = match (self.eat('>'), incoming) {
            (true, true) => &[Direction::Out, Direction::In],
            (true, false) => &[Direction::Out],
            (false, true) => &[Direction::In],
            (false, false) => &[Direction::Unsaid],
        };
        Ok(directions.iter().map(|&direction| DyadEdge { name: name.clone(), direction }).collect())
    }
}
