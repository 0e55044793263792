//! JSON values that know their line. Each is parsed only when it is looked into, so that a huge file is refused
//! before it is all in memory.

use super::syntax::{MAX_DEPTH, damaged};
use crate::formats::draft::Stated;
use crate::formats::error::{Fault, Parsed, Term};
use crate::formats::text::{finite, number, whole};
use serde::Deserialize;
use serde_json::Deserializer;
use serde_json::value::RawValue;

/// Of a list, so many items are enough to show that it is too long.
pub const MOST: usize = crate::problem::MAX_CUSTOMERS + 2;
/// An object with more members than this is a list by another name, and its keys have no meaning.
pub const MOST_MEMBERS: usize = 1000;

/// A well-formed value.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    pub source: &'a str,
    pub line: usize,
    pub depth: usize,
}

/// The values that follow each other in a well-formed text, which starts on this line. Keys count as values.
pub fn values(mut rest: &str, mut line: usize, depth: usize) -> impl Iterator<Item = Json<'_>> {
    std::iter::from_fn(move || {
        let start =
            rest.find(|letter: char| !letter.is_ascii_whitespace() && !matches!(letter, ',' | ':'))?;
        let source = <&RawValue>::deserialize(&mut Deserializer::from_str(&rest[start..])).ok()?.get();
        let json = Json { source, line: line + rest[..start].matches('\n').count(), depth };
        line = json.line + source.matches('\n').count();
        rest = &rest[start + source.len()..];
        Some(json)
    })
}

impl<'a> Json<'a> {
    pub fn is_array(&self) -> bool {
        self.source.starts_with('[')
    }

    pub fn is_object(&self) -> bool {
        self.source.starts_with('{')
    }

    pub fn is_null(&self) -> bool {
        self.source == "null"
    }

    /// Whether it is neither an array nor an object.
    pub fn is_plain(&self) -> bool {
        !self.is_array() && !self.is_object()
    }

    /// Whether it says nothing: null, or an empty string, array or object.
    pub fn is_empty(&self) -> bool {
        self.is_null()
            || (self.source.starts_with(['[', '{', '"'])
                && self.source[1..self.source.len() - 1].trim().is_empty())
    }

    pub fn number(&self) -> Option<f64> {
        finite(self.source.trim_matches('"'))
    }

    /// Reads a value that must be a number. A refusal calls it by `key`.
    pub fn stated(self, key: &str) -> Parsed<Stated> {
        Ok(Stated::new(number(self.text().trim(), key, self.line)?, key, self.line))
    }

    /// A position in a list, which a spreadsheet may have written as 2.0.
    pub fn index(&self) -> Option<usize> {
        self.number().and_then(whole)
    }

    /// Any value as text. `null` is empty, and an array or an object is only hinted at.
    pub fn text(&self) -> String {
        match self.source.as_bytes() {
            b"null" => String::new(),
            [b'[' | b'{', ..] => "[…]".into(),
            // A number stays as it is written, and so does a string with half of a surrogate pair.
            _ => serde_json::from_str(self.source).unwrap_or_else(|_| self.source.trim_matches('"').into()),
        }
    }

    /// An object's members with their keys, or an array's items with empty keys. A plain value has none.
    pub fn members(self) -> impl Iterator<Item = (String, Self)> {
        let is_closed = self.is_plain() || self.depth == MAX_DEPTH;
        let inside = if is_closed { "" } else { &self.source[1..self.source.len() - 1] };
        let mut parts = values(inside, self.line, self.depth + 1);
        std::iter::from_fn(move || {
            let key = if self.is_object() { parts.next()?.text() } else { String::new() };
            Some((key, parts.next()?))
        })
    }

    pub fn items(self) -> Vec<Self> {
        self.members().take(MOST).map(|(_, item)| item).collect()
    }

    /// An array's items. Any other value stands for a list of itself alone.
    pub fn as_list(self) -> Vec<Self> {
        if self.is_array() { self.items() } else { vec![self] }
    }

    /// All items of what must be an array.
    pub fn array(self) -> Parsed<impl Iterator<Item = Self>> {
        let items = self.is_array().then(|| self.members().map(|(_, item)| item));
        items.ok_or_else(|| damaged(Term::List, "a list", self.line))
    }

    /// The first item, or else the value itself.
    pub fn first(self) -> Self {
        self.members().next().map_or(self, |(_, first)| first)
    }

    /// Collects an object's members. Any other value has none.
    pub fn object(self) -> Object<'a> {
        Object(self.members().take(if self.is_object() { MOST_MEMBERS } else { 0 }).collect())
    }

    pub fn member(&self, key: &str) -> Option<Self> {
        self.object().get(key)
    }

    /// The first two items, as they are written. A third is the height.
    pub fn position(self) -> Parsed<[String; 2]> {
        let parts: Vec<String> = self.array()?.take(2).map(|part| part.text()).collect();
        parts
            .try_into()
            .map_err(|few: Vec<_>| Fault::ValueCount { found: few.len(), expected: 2 }.at(self.line))
    }
}

/// The members that no reader has taken yet. One that says nothing counts as absent.
#[derive(Default)]
pub struct Object<'a>(pub Vec<(String, Json<'a>)>);

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<Json<'a>> {
        self.0.iter().find(|(own, member)| own == key && !member.is_empty()).map(|(_, member)| *member)
    }

    pub fn take(&mut self, key: &str) -> Option<Json<'a>> {
        let member = self.get(key);
        self.0.retain(|(own, _)| own != key);
        member
    }

    /// The items of a list, or none if there is no such member.
    pub fn take_items(&mut self, key: &str) -> Vec<Json<'a>> {
        self.take(key).map(Json::items).unwrap_or_default()
    }
}
