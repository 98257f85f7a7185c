//! JSON values that stay text until they are asked for, so that no tree of the file is built.

use std::{borrow::Cow, fmt};

use serde::{
    Deserializer,
    de::{Error, MapAccess, SeqAccess, Visitor},
};
use serde_json::value::RawValue;

use crate::{ReadError, Result, limits, text::number};

/// A valid JSON value inside its document.
#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    document: &'a str,
    text: &'a str,
}

type Visit<'a, 'v> = &'v mut dyn FnMut(Option<Value<'a>>, Value<'a>) -> Result;

/// Checks the depth of nesting, and replaces Python's `NaN` and `Infinity` by valid JSON of the
/// same length, so that columns in errors stay right.
pub(super) fn standardise(text: &str) -> Result<Cow<'_, str>> {
    let mut standard = Cow::Borrowed(text);
    let (mut depth, mut in_string, mut escaped) = (0_usize, false, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            _ if in_string => {}
            b'[' | b'{' => {
                depth += 1;
                limits::check_depth(depth).map_err(|error| ReadError::at(text, at, error.cause))?;
            }
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'N' if text[at..].starts_with("NaN") => {
                standard.to_mut().replace_range(at..at + 3, "[ ]")
            }
            b'I' if text[at..].starts_with("Infinity") => {
                standard.to_mut().replace_range(at..at + 8, "1e999999")
            }
            _ => {}
        }
    }
    Ok(standard)
}

impl<'a> Value<'a> {
    pub fn parse(document: &'a str) -> Result<Self> {
        match serde_json::from_str::<&RawValue>(document) {
            Ok(raw) => Ok(Self { document, text: raw.get() }),
            Err(cause) if cause.is_eof() => Err(ReadError::cut_short(document, "inside its JSON")),
            Err(cause) => {
                let message = cause.to_string();
                let what = message.split(" at line ").next().unwrap_or_default();
                let what = format!("the JSON is malformed at column {}: {what}", cause.column());
                Err(ReadError::on_line(cause.line() as u32, what))
            }
        }
    }

    pub fn error(self, cause: impl Into<String>) -> ReadError {
        let offset = self.text.as_ptr().addr() - self.document.as_ptr().addr();
        ReadError::at(self.document, offset, cause)
    }

    /// Gives an error this value's line, unless it has one.
    pub fn locate<T>(self, outcome: Result<T>) -> Result<T> {
        outcome.map_err(|error| if error.line.is_some() { error } else { self.error(error.cause) })
    }

    pub fn is_array(self) -> bool {
        self.text.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.text.starts_with('{')
    }

    /// Returns the value if it is a whole number, and not a string of digits.
    pub fn as_index(self) -> Option<usize> {
        self.text.parse().ok()
    }

    pub fn as_number(self) -> Option<f64> {
        number(self.text.trim_matches('"'))
    }

    /// Returns the value as an id: a string's content, a number's digits, or the text of a tuple,
    /// which networkx allows.
    pub fn as_name(self) -> Option<Cow<'a, str>> {
        match self.text.as_bytes() {
            [b'{' | b'n', ..] | b"[ ]" => None,
            [b'[', ..] => Some(self.without_blanks().into()),
            [b'"', ..] if self.text.contains('\\') => {
                serde_json::from_str::<String>(self.text).ok().map(Cow::Owned)
            }
            [b'"', ..] => Some(self.text[1..self.text.len() - 1].into()),
            _ => Some(self.text.strip_suffix(".0").unwrap_or(self.text).into()),
        }
    }

    /// Returns the text without the blanks between its tokens, and with its strings escaped in one
    /// way.
    fn without_blanks(self) -> String {
        let (mut compact, mut rest) = (String::new(), self.text);
        while let Some(start) = rest.find('"') {
            compact.extend(rest[..start].split_whitespace());
            let mut strings = serde_json::Deserializer::from_str(&rest[start..]).into_iter();
            let Some(Ok::<String, _>(string)) = strings.next() else { return self.text.into() };
            compact += &serde_json::to_string(&string).unwrap_or_default();
            rest = &rest[start + strings.byte_offset()..];
        }
        compact.extend(rest.split_whitespace());
        compact
    }

    /// Returns a string, number, truth value or list as an attribute's value. An empty list is
    /// none.
    pub fn as_text(self) -> Option<Cow<'a, str>> {
        if self.text == "[]" { None } else { self.as_name() }
    }

    /// Whether some item of an array or object passes a test. It stops at the first.
    pub fn any(self, mut test: impl FnMut(Self) -> bool) -> bool {
        let mut found = false;
        let mut visit = |_, item| {
            found = test(item);
            // An error is the only way to stop a visit early.
            if found { Err(ReadError::new("found")) } else { Ok(()) }
        };
        let is_list = self.is_array() || self.is_object();
        is_list && self.each(&mut visit).is_err() && found
    }

    pub fn first(self) -> Option<Self> {
        let mut first = None;
        self.any(|item| first.replace(item).is_none());
        first
    }

    /// Visits the keys and values of an object, but for the values that are objects themselves.
    pub fn each_attribute(self, visit: &mut dyn FnMut(&str, Self)) {
        let mut member = |key: Option<Self>, value: Self| {
            if !value.is_object()
                && let Some(key) = key.and_then(Self::as_name)
            {
                visit(&key, value);
            }
            Ok(())
        };
        if self.is_object() {
            self.each(&mut member).unwrap_or_default();
        }
    }

    /// Whether the two are the same piece of the document.
    pub fn is(self, other: Self) -> bool {
        std::ptr::eq(self.text, other.text)
    }

    /// Returns an object's values for these keys, in one pass. Case is ignored, but an exact match
    /// wins. `null` counts as absent.
    pub fn fields<const N: usize>(self, keys: [&str; N]) -> [Option<Self>; N] {
        let mut found = [None; N];
        if self.is_object() {
            let visited = self.each(&mut |key, value| {
                let key = key.and_then(Self::as_name).unwrap_or_default();
                if let Some(at) = keys.iter().position(|known| known.eq_ignore_ascii_case(&key))
                    && value.text != "null"
                    && (found[at].is_none() || keys[at] == key)
                {
                    found[at] = Some(value);
                }
                Ok(())
            });
            debug_assert!(visited.is_ok(), "the document was checked, and this visit never fails");
        }
        found
    }

    /// Visits an array's items, or an object's values with their keys.
    pub fn each(self, visit: Visit<'a, '_>) -> Result {
        if !self.is_array() && !self.is_object() {
            return Err(self.error("expected a list"));
        }
        let mut failure = None;
        let members = Members { parent: self, visit, failure: &mut failure };
        let outcome = serde_json::Deserializer::from_str(self.text).deserialize_any(members);
        outcome.map_err(|cause| failure.unwrap_or_else(|| self.error(cause.to_string())))
    }
}

/// The serde visitor behind [`Value::each`].
struct Members<'a, 'v> {
    parent: Value<'a>,
    visit: Visit<'a, 'v>,
    /// Serde's errors are only text, so ours is kept aside.
    failure: &'v mut Option<ReadError>,
}

impl<'a> Members<'a, '_> {
    fn member<E: Error>(
        &mut self,
        key: Option<&'a RawValue>,
        value: &'a RawValue,
    ) -> std::result::Result<(), E> {
        let inside = |raw: &'a RawValue| Value { text: raw.get(), ..self.parent };
        (self.visit)(key.map(inside), inside(value)).map_err(|error| {
            *self.failure = Some(error);
            E::custom("stopped")
        })
    }
}

impl<'a> Visitor<'a> for Members<'a, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut items: A) -> std::result::Result<(), A::Error> {
        while let Some(item) = items.next_element()? {
            self.member(None, item)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut entries: A) -> std::result::Result<(), A::Error> {
        while let Some((key, value)) = entries.next_entry()? {
            self.member(Some(key), value)?;
        }
        Ok(())
    }
}
