//! Splits a text in the DOT language into tokens.

use std::borrow::Cow;

use crate::{ReadError, Result, report::quote};

#[derive(Clone, PartialEq)]
pub(super) enum Token<'a> {
    /// A name, number or string.
    Id(Cow<'a, str>),
    Html(&'a str),
    Keyword(&'static str),
    /// `->` or `--`.
    Edge {
        directed: bool,
    },
    Mark(char),
    End,
}

impl Token<'_> {
    pub fn describe(&self) -> String {
        match self {
            Self::Id(text) => quote(text),
            Self::Html(text) | Self::Keyword(text) => quote(text),
            Self::Edge { directed } => quote(if *directed { "->" } else { "--" }),
            Self::Mark(mark) => quote(&mark.to_string()),
            Self::End => "the end of the file, which may have been cut short".into(),
        }
    }
}

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

pub(super) struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    /// Where the last token starts.
    start: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, rest: text, start: 0 }
    }

    pub fn error(&self, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.text, self.start, cause)
    }

    pub fn next(&mut self) -> Result<Token<'a>> {
        self.skip_blanks()?;
        self.start = self.text.len() - self.rest.len();
        Ok(match self.rest.as_bytes() {
            [] => Token::End,
            [b'-', b'-' | b'>', ..] => Token::Edge { directed: self.take(2) == "->" },
            [b'"', ..] => Token::Id(self.strings()?),
            [b'<', ..] => Token::Html(self.html()?),
            [b'-', b'0'..=b'9' | b'.', ..] => self.name()?,
            _ if self.rest.starts_with(is_in_name) => self.name()?,
            [mark, ..] => {
                self.take(1);
                Token::Mark((*mark).into())
            }
        })
    }

    /// Reads a name or a number. `IL-6` is an error, since Graphviz would split it into two
    /// vertices, which nobody means.
    fn name(&mut self) -> Result<Token<'a>> {
        let is_number = self.rest.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c));
        let rest = self.rest;
        let ends = |&(at, c): &(usize, char)| {
            let is_exponent_sign = is_number
                && "+-".contains(c)
                && rest[..at].ends_with(['e', 'E'])
                && rest[at + 1..].starts_with(|c: char| c.is_ascii_digit());
            !is_in_name(c) && !is_exponent_sign
        };
        let end = rest.char_indices().skip(1).find(ends).map_or(rest.len(), |(at, _)| at);
        let name = self.take(end).trim_end();
        if self.rest.starts_with('-') && !self.rest[1..].starts_with(['-', '>']) {
            return Err(
                self.error(format!("a name with a hyphen, after {}, needs quotes", quote(name)))
            );
        }
        let keyword = KEYWORDS.into_iter().find(|it| it.eq_ignore_ascii_case(name));
        Ok(keyword.map_or(Token::Id(name.into()), Token::Keyword))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn skip_blanks(&mut self) -> Result {
        loop {
            self.rest = self.rest.trim_start();
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                self.start = self.text.len() - self.rest.len();
                let end = comment.split_once("*/");
                self.rest = end.ok_or_else(|| self.error("a comment is never closed"))?.1;
            } else {
                return Ok(());
            }
        }
    }

    /// Reads quoted strings, and joins them where a `+` stands between them.
    fn strings(&mut self) -> Result<Cow<'a, str>> {
        let mut joined = self.string()?;
        while let Some(after) = self.rest.trim_start().strip_prefix('+') {
            self.rest = after;
            self.skip_blanks()?;
            if !self.rest.starts_with('"') {
                return Err(self.error("a + must stand between two quoted strings"));
            }
            let next = self.string()?;
            joined.to_mut().push_str(&next);
        }
        Ok(joined)
    }

    fn string(&mut self) -> Result<Cow<'a, str>> {
        let mut escaped = true;
        let end = self.rest.bytes().position(|byte| {
            let closes = byte == b'"' && !escaped;
            escaped = byte == b'\\' && !escaped;
            closes
        });
        let end = end.ok_or_else(|| self.error("a string is never closed"))?;
        let content = &self.take(end + 1)[1..end];
        Ok(if content.contains('\\') {
            content.replace("\\\n", "").replace("\\\"", "\"").into()
        } else {
            content.into()
        })
    }

    fn html(&mut self) -> Result<&'a str> {
        let mut depth = 0;
        let end = self.rest.bytes().position(|byte| {
            depth += i32::from(byte == b'<') - i32::from(byte == b'>');
            depth == 0
        });
        let end = end.ok_or_else(|| self.error("a < is never closed"))?;
        Ok(&self.take(end + 1)[1..end])
    }
}

/// Whether a character may stand in a name. All beyond ASCII may, but for the no-break space of
/// text that was copied from a web page.
fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_.".contains(c) || !c.is_ascii() && c != '\u{a0}'
}
