//! Walks an XML document as a stream, so that memory does not grow with its size.

use std::borrow::Cow;

use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};
use rustc_hash::FxHashMap;

use super::{
    ReadError, Result, limits,
    report::{quote, shorten},
    text::{number, unescape},
};

/// One event of the walk. Names come without their namespace prefix.
pub(super) enum XmlEvent<'a> {
    Open(&'a str, Attributes<'a>),
    /// An element of another namespace than the root's. It closes with an empty name.
    Foreign(&'a str, Attributes<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub(super) struct Attributes<'a> {
    element: &'a str,
    prefix: &'a str,
    /// The attributes' names, with their prefixes, and their raw values.
    pairs: Vec<(&'a str, Cow<'a, str>)>,
}

impl<'a> Attributes<'a> {
    fn of(tag: &'a BytesStart) -> Result<Self> {
        let element = tag.local_name().into_inner();
        let mut pairs = Vec::new();
        // quick-xml's check for repeated attributes takes quadratic time, so it is turned off.
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute
                .map_err(|_| fault!("an attribute of <{}> is malformed", shorten(element)))?;
            limits::check_vertices(pairs.len() as u64)?;
            pairs.push((attribute.key.into_inner(), attribute.value));
        }
        let prefix = tag.name().into_inner().split_once(':').map_or("", |(prefix, _)| prefix);
        Ok(Self { element, prefix, pairs })
    }

    /// Returns an attribute in the element's own namespace. An exact match of the name comes first.
    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        self.find(|key| key == name)
            .or_else(|| self.find(|key| key.eq_ignore_ascii_case(name)))
            .or_else(|| self.find(|key| key.split_once(':') == Some((self.prefix, name))))
    }

    /// Returns an attribute with any prefix, such as `r:id`.
    pub fn prefixed(&self, name: &str) -> Option<Cow<'_, str>> {
        self.find(|key| key.split_once(':').is_some_and(|(of, it)| it == name && of != "xmlns"))
    }

    /// Returns the unescaped value of the first attribute whose name is wanted. XML reads a raw
    /// line break or tab in a value as a space.
    fn find(&self, is_wanted: impl Fn(&str) -> bool) -> Option<Cow<'_, str>> {
        let (_, value) = self.pairs.iter().find(|(key, _)| is_wanted(key))?;
        Some(if value.contains(['\n', '\t']) {
            unescape(&value.replace(['\n', '\t'], " ")).into_owned().into()
        } else {
            unescape(value)
        })
    }

    /// The namespaces that the element declares, by prefix.
    fn namespaces(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().filter_map(|(key, value)| match key.strip_prefix("xmlns")? {
            "" => Some(("", &**value)),
            rest => Some((rest.strip_prefix(':')?, &**value)),
        })
    }

    pub fn require(&self, name: &str) -> Result<Cow<'_, str>> {
        let missing = || fault!("<{}> has no {} attribute", self.element, quote(name));
        self.get(name).ok_or_else(missing)
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        number(&self.get(name)?)
    }
}

/// Tracks the namespace declarations in scope, to tell the format's own elements from foreign ones.
#[derive(Default)]
struct Scopes {
    /// The root element's namespace.
    /// The root element's namespace.
    root_namespace: String,
    /// For each prefix, whether each of its declarations stands for that namespace. The innermost
    /// declaration is last.
    prefixes: FxHashMap<String, Vec<bool>>,
    /// For each open element, whether it is foreign, and the prefixes that it declares.
    open: Vec<(bool, Vec<String>)>,
}

impl Scopes {
    fn open<'a>(&mut self, tag: Attributes<'a>) -> XmlEvent<'a> {
        if self.open.is_empty() {
            let root_namespace = tag.namespaces().find(|&(prefix, _)| prefix == tag.prefix);
            self.root_namespace = root_namespace.map_or("", |(_, namespace)| namespace).into();
            self.prefixes.insert(tag.prefix.into(), vec![true]);
        }
        let mut declared = Vec::new();
        for (prefix, namespace) in tag.namespaces() {
            // Careless writers leave the format's own elements in no namespace.
            let is_own = namespace == self.root_namespace || namespace.is_empty();
            self.prefixes.entry(prefix.into()).or_default().push(is_own);
            declared.push(prefix.into());
        }
        let is_own = self.prefixes.get(tag.prefix).and_then(|scopes| scopes.last().copied());
        let is_foreign = !is_own.unwrap_or(tag.prefix.is_empty());
        self.open.push((is_foreign, declared));
        if is_foreign {
            XmlEvent::Foreign(tag.element, tag)
        } else {
            XmlEvent::Open(tag.element, tag)
        }
    }

    fn close<'a>(&mut self, name: &'a str) -> XmlEvent<'a> {
        let (is_foreign, declared) = self.open.pop().unwrap_or_default();
        for prefix in declared {
            self.prefixes.get_mut(&prefix).and_then(Vec::pop);
        }
        XmlEvent::Close(if is_foreign { "" } else { name })
    }
}

/// Calls `visit` for every event of a document that must have the given root. An error gets the
/// line of its event.
pub(super) fn walk(text: &str, root: &str, visit: &mut dyn FnMut(XmlEvent) -> Result) -> Result {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let (mut depth, mut has_root, mut scopes) = (0, false, Scopes::default());
    loop {
        let offset = reader.buffer_position() as usize;
        let event = reader.read_event().map_err(|cause| {
            let cause = format!("the XML is malformed or cut short: {cause:.200}");
            ReadError::at(
                text,
                reader.error_position() as usize,
                cause.replace(char::is_control, " "),
            )
        })?;
        let outcome = match &event {
            Event::Start(tag) => {
                let name = tag.local_name().into_inner();
                depth += 1;
                has_root = true;
                if depth == 1 && !name.eq_ignore_ascii_case(root) {
                    Err(fault!("expected <{root}>, found <{}>", shorten(name)))
                } else {
                    limits::check_depth(depth)
                        .and_then(|()| Attributes::of(tag))
                        .and_then(|attributes| visit(scopes.open(attributes)))
                }
            }
            Event::End(tag) => {
                depth -= 1;
                visit(scopes.close(tag.local_name().into_inner()))
            }
            Event::Text(content) => visit(XmlEvent::Text(content)),
            Event::CData(content) => visit(XmlEvent::Text(content)),
            Event::GeneralRef(name) => visit(XmlEvent::Text(&unescape(&format!("&{};", &**name)))),
            Event::DocType(definition) if definition.contains("<!ENTITY") => {
                Err(ReadError::new("XML that defines its own entities is not read"))
            }
            Event::Eof if !has_root => Err(fault!("there is no <{root}> element")),
            Event::Eof if depth > 0 => {
                return Err(ReadError::cut_short(text, &format!("before </{root}>")));
            }
            Event::Eof => return Ok(()),
            _ => Ok(()),
        };
        outcome.map_err(|error| ReadError::at(text, offset, error.cause))?;
    }
}
