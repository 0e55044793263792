//! An XML file's elements, one at a time as each closes. No entity that the file defines is expanded.

use crate::formats::error::{Fault, Parsed, Term};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

/// Real files nest far less deeply, and a library that recurses could run out of stack.
pub const MAX_DEPTH: usize = 64;

pub struct Element {
    /// The name is in lower case, without its namespace.
    pub name: String,
    pub line: usize,
    attributes: Vec<(String, String)>,
    /// This is the element's own text, without its children's.
    pub text: String,
}

impl Element {
    fn new(start: &BytesStart, line: usize) -> Option<Self> {
        let mut attributes = Vec::new();
        for attribute in start.attributes().take(MAX_DEPTH) {
            let attribute = attribute.ok()?;
            let value = attribute.normalized_value(XmlVersion::Explicit1_0).ok()?;
            attributes.push((attribute.key.0.to_ascii_lowercase(), value.into_owned()));
        }
        let name = start.local_name().into_inner().to_ascii_lowercase();
        Some(Self { name, line, attributes, text: String::new() })
    }

    pub fn attribute(&self, name: &str) -> &str {
        self.attributes.iter().find(|(key, _)| key == name).map_or("", |(_, value)| value)
    }
}

/// The outermost element's name and line.
pub fn root(text: &str) -> Parsed<(String, usize)> {
    let mut root = None;
    // The first element that closes is enough, so the walk is stopped there.
    let outcome = walk(text, &mut |element, ancestors| {
        let outermost = ancestors.first().unwrap_or(element);
        root = Some((outermost.name.clone(), outermost.line));
        Err(Fault::BadXml.anywhere())
    });
    root.ok_or_else(|| outcome.err().unwrap_or(Fault::BadXml.anywhere()))
}

/// Calls `visit` with each element and its ancestors, the outermost first.
pub fn walk(text: &str, visit: &mut dyn FnMut(&Element, &[Element]) -> Parsed<()>) -> Parsed<()> {
    let (mut reader, mut open, mut line, mut counted) = (Reader::from_str(text), Vec::<Element>::new(), 1, 0);
    reader.config_mut().expand_empty_elements = true;
    loop {
        let position = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..position].iter().filter(|&&byte| byte == b'\n').count();
        counted = position;
        let damaged = || Fault::BadXml.at(line);
        let piece = match reader.read_event().map_err(|_| damaged())? {
            Event::Start(_) if open.len() == MAX_DEPTH => {
                return Err(Term::DeepXml { limit: MAX_DEPTH }.unsupported(line));
            }
            Event::Start(start) => {
                open.push(Element::new(&start, line).ok_or_else(damaged)?);
                continue;
            }
            Event::End(_) => {
                visit(&open.pop().ok_or_else(damaged)?, &open)?;
                continue;
            }
            Event::Text(piece) => piece.into_inner(),
            Event::CData(piece) => piece.into_inner(),
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(|_| damaged())? {
                Some(letter) => letter.to_string().into(),
                None => resolve_xml_entity(&name).map_or_else(|| format!("&{};", &*name).into(), Into::into),
            },
            Event::Eof => return if open.is_empty() { Ok(()) } else { Err(damaged()) },
            _ => continue,
        };
        if let Some(element) = open.last_mut() {
            element.text += &piece;
        }
    }
}
