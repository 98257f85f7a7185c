//! The language of conditions on columns, such as `score >= 500 and origin = lab`.
//!
//! A text is a list of conditions joined by `and`, each a column, an operator and a value. A name
//! or a value with spaces or operators goes in quotes, with `\` before a quote or a backslash.

use std::cmp::Ordering;
use std::fmt;

use super::columns::{AttributeKind, is_missing, number};
use super::words::{is_one_of, quote};
use super::{Attribute, DataError};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// An operator's usual spelling comes before its others, and `<=` before its own start `<`.
const SPELLINGS: [(&str, Operator); 9] = [
    ("!=", Operator::NotEqual),
    ("<=", Operator::AtMost),
    (">=", Operator::AtLeast),
    ("=", Operator::Equal),
    ("<", Operator::Less),
    (">", Operator::Greater),
    ("≠", Operator::NotEqual),
    ("≤", Operator::AtMost),
    ("≥", Operator::AtLeast),
];

impl Operator {
    fn accepts(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Condition {
    pub column: String,
    pub operator: Operator,
    pub value: String,
}

impl Condition {
    /// For each vertex or edge, whether it meets the condition; `None` where it has no value.
    pub fn test(
        &self,
        column: &Attribute,
        kind: AttributeKind,
    ) -> Result<Vec<Option<bool>>, DataError> {
        self.check_against(kind)?;
        let bound = number(&self.value).unwrap_or(f64::NAN);
        let compare = |value: &String| match kind {
            AttributeKind::Number => number(value)?.partial_cmp(&bound),
            AttributeKind::Boolean if is_missing(value) => None,
            AttributeKind::Boolean if value.eq_ignore_ascii_case(&self.value) => {
                Some(Ordering::Equal)
            }
            AttributeKind::Boolean => Some(Ordering::Greater),
            AttributeKind::Text if value.is_empty() => None,
            AttributeKind::Text => Some(value.cmp(&self.value)),
        };
        let by_code: Vec<_> =
            column.values.iter().map(|it| Some(self.operator.accepts(compare(it)?))).collect();
        Ok(column.codes.iter().map(|&code| by_code[code as usize]).collect())
    }

    fn check_against(&self, kind: AttributeKind) -> Result<(), DataError> {
        let is_order = !matches!(self.operator, Operator::Equal | Operator::NotEqual);
        let is_number =
            !self.value.contains(',') && number(&self.value).is_some_and(|it| !it.is_nan());
        let cause = match kind {
            AttributeKind::Number if !is_number => {
                "numbers, so the value must be one, as 1500.5 is"
            }
            AttributeKind::Boolean if is_order || !is_one_of(&self.value, &["true", "false"]) => {
                "truth values, which take only = or !=, and true or false"
            }
            AttributeKind::Text if is_order => "text, which takes only = or !=",
            _ => return Ok(()),
        };
        Err(DataError::Condition(format!("in {self}, {} holds {cause}", quote(&self.column))))
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spelling = SPELLINGS.iter().find(|it| it.1 == self.operator).map_or("", |it| it.0);
        write!(formatter, "{} {spelling} {}", written(&self.column), written(&self.value))
    }
}

/// The text that [`parse`] reads as these conditions.
pub fn to_text(conditions: &[Condition]) -> String {
    conditions.iter().map(Condition::to_string).collect::<Vec<_>>().join(" and ")
}

fn written(word: &str) -> String {
    if word.is_empty() || word.contains(ends_a_word) || word.starts_with('\'') {
        format!("\"{}\"", word.replace('\\', r"\\").replace('"', "\\\""))
    } else {
        word.into()
    }
}

fn ends_a_word(character: char) -> bool {
    character.is_whitespace() || "=!<>≠≤≥\"".contains(character)
}

/// The conditions of a text. An empty text has none.
pub fn parse(text: &str) -> Result<Vec<Condition>, DataError> {
    let mut parser = Parser { text, rest: text.trim_start() };
    let mut conditions = Vec::new();
    while !parser.rest.is_empty() {
        if !conditions.is_empty() {
            parser.and()?;
        }
        let column = parser.word("a column's name")?;
        let operator = parser.operator()?;
        let value = parser.word("a value")?;
        conditions.push(Condition { column, operator, value });
    }
    Ok(conditions)
}

struct Parser<'t> {
    text: &'t str,
    /// What has not been read yet. It never starts with a space.
    rest: &'t str,
}

impl Parser<'_> {
    fn advance(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
    }

    fn bare_word_length(&self) -> usize {
        self.rest.find(ends_a_word).unwrap_or(self.rest.len())
    }

    fn and(&mut self) -> Result<(), DataError> {
        let length = self.bare_word_length();
        if !self.rest[..length].eq_ignore_ascii_case("and") {
            return Err(self.expected("the word and, or quotes around a value with spaces,"));
        }
        self.advance(length);
        Ok(())
    }

    fn operator(&mut self) -> Result<Operator, DataError> {
        // Programmers write `==`.
        if self.rest.starts_with("==") {
            self.advance(1);
        }
        for (spelling, operator) in SPELLINGS {
            if self.rest.starts_with(spelling) {
                self.advance(spelling.len());
                return Ok(operator);
            }
        }
        Err(self.expected("one of = != < <= > >=, or quotes around a name with spaces,"))
    }

    fn word(&mut self, what: &str) -> Result<String, DataError> {
        let mut characters = self.rest.char_indices();
        let Some((_, mark @ ('"' | '\''))) = characters.next() else {
            let word = &self.rest[..self.bare_word_length()];
            if word.is_empty() {
                return Err(self.expected(what));
            }
            self.advance(word.len());
            return Ok(word.into());
        };
        let mut word = String::new();
        while let Some((at, character)) = characters.next() {
            if character == mark {
                self.advance(at + 1);
                return Ok(word);
            }
            match character {
                '\\' => word.extend(characters.next().map(|(_, escaped)| escaped)),
                _ => word.push(character),
            }
        }
        self.rest = "";
        Err(self.expected("a closing quote"))
    }

    fn expected(&self, what: &str) -> DataError {
        let place = match self.rest {
            "" => "at its end".into(),
            rest => format!("before {}", quote(rest)),
        };
        DataError::Condition(format!("the condition {} needs {what} {place}", quote(self.text)))
    }
}
