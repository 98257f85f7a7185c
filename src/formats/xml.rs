//! Walks an XML document as a stream, so that memory does not grow with its size.

use std::borrow::Cow;

use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};

use super::{
    ReadError, Result, limits,
    report::{quote, shorten},
    text::{number, unescape},
};

/// One step of the walk. Names are without their namespace prefix.
pub(super) enum Step<'a> {
    Open(&'a str, Attributes<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub(super) struct Attributes<'a> {
    element: &'a str,
    pairs: Vec<(&'a str, Cow<'a, str>)>,
}

impl<'a> Attributes<'a> {
    fn of(tag: &'a BytesStart) -> Result<Self> {
        let element = tag.local_name().into_inner();
        let mut pairs = Vec::new();
        // The check for repeated attributes takes quadratic time.
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(|_| {
                ReadError::new(format!("an attribute of <{}> is malformed", shorten(element)))
            })?;
            limits::check_vertices(pairs.len() as u64)?;
            pairs.push((attribute.key.local_name().into_inner(), attribute.value));
        }
        Ok(Self { element, pairs })
    }

    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        self.pairs
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map(|(_, it)| unescape(it))
    }

    pub fn require(&self, name: &str) -> Result<Cow<'_, str>> {
        let missing =
            || ReadError::new(format!("<{}> has no {} attribute", self.element, quote(name)));
        self.get(name).ok_or_else(missing)
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        number(&self.get(name)?)
    }
}

/// Visits every step of a document with the given root. Errors get the line of their step.
pub(super) fn walk(text: &str, root: &str, visit: &mut dyn FnMut(Step) -> Result) -> Result {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let (mut depth, mut found) = (0, false);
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
        let step = match &event {
            Event::Start(tag) => {
                let name = tag.local_name().into_inner();
                depth += 1;
                found = true;
                if depth == 1 && !name.eq_ignore_ascii_case(root) {
                    Err(ReadError::new(format!("expected <{root}>, found <{}>", shorten(name))))
                } else {
                    limits::check_depth(depth)
                        .and_then(|()| Attributes::of(tag))
                        .and_then(|attributes| visit(Step::Open(name, attributes)))
                }
            }
            Event::End(tag) => {
                depth -= 1;
                visit(Step::Close(tag.local_name().into_inner()))
            }
            Event::Text(content) => visit(Step::Text(content)),
            Event::CData(content) => visit(Step::Text(content)),
            Event::GeneralRef(name) => visit(Step::Text(&unescape(&format!("&{};", &**name)))),
            Event::DocType(definition) if definition.contains("<!ENTITY") => {
                Err(ReadError::new("XML that defines its own entities is not read"))
            }
            Event::Eof if !found => Err(ReadError::new(format!("there is no <{root}> element"))),
            Event::Eof if depth > 0 => {
                return Err(ReadError::cut_short(text, &format!("before </{root}>")));
            }
            Event::Eof => return Ok(()),
            _ => Ok(()),
        };
        step.map_err(|error| ReadError::at(text, offset, error.cause))?;
    }
}
