//! JSON values that know their line. Each is parsed only when it is looked into, so that a huge file is refused
//! before it is all in memory.

use crate::formats::draft::Stated;
use crate::formats::error::{Fault, FileError, Parsed, Term};
use crate::formats::text::{finite, number};
use serde::de::{Deserializer as _, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::cell::Cell;
use std::fmt;

/// Each level is parsed once more for every level around it.
pub const MAX_DEPTH: usize = 16;
/// Of a list, so many items are enough to show that it is too long.
pub const MOST: usize = crate::problem::MAX_CUSTOMERS + 2;
const MOST_MEMBERS: usize = 1000;

pub fn is_json(text: &str) -> bool {
    let text = after_comments(text);
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| after_comments(rest).starts_with(['{', '[', ']']))
}

/// The length of the comment that a text starts with, if it does.
fn comment_length(text: &str) -> Option<usize> {
    if let Some(rest) = text.strip_prefix("/*") {
        return Some(rest.find("*/").map_or(text.len(), |end| end + 4));
    }
    (text.starts_with("//") || text.starts_with('#')).then(|| text.find('\n').unwrap_or(text.len()))
}

fn after_comments(text: &str) -> &str {
    let mut rest = text.trim_start();
    while let Some(length) = comment_length(rest) {
        rest = rest[length..].trim_start();
    }
    rest
}

/// One value, or several one after another.
pub struct Document<'a> {
    text: Cow<'a, str>,
    /// The position that was last asked about, and its line. The next is seldom far from it.
    cursor: Cell<(usize, usize)>,
}

impl<'a> Document<'a> {
    pub fn new(text: &'a str) -> Parsed<Self> {
        let is_strict = Deserializer::from_str(text).into_iter::<IgnoredAny>().all(|value| value.is_ok());
        let text = if is_strict { text.into() } else { made_strict(text)?.into() };
        Ok(Self { text, cursor: Cell::new((0, 1)) })
    }

    pub fn values(&self) -> impl Iterator<Item = Parsed<Json<'_>>> {
        Deserializer::from_str(&self.text).into_iter().map(|value: Result<&RawValue, _>| match value {
            Ok(value) => Ok(Json { document: self, source: value.get(), depth: 0 }),
            Err(error) if error.is_eof() => {
                Err(damaged(Term::ClosingBracket, "a closing bracket", error.line()))
            }
            Err(error) => {
                Err(damaged(Term::ValidSyntax { column: error.column() }, "valid syntax", error.line()))
            }
        })
    }

    pub fn mentions(&self, text: &str) -> bool {
        self.text.contains(text)
    }

    fn line_at(&self, position: usize) -> usize {
        let (last, line) = self.cursor.get();
        let between = &self.text.as_bytes()[last.min(position)..last.max(position)];
        let feeds = between.iter().filter(|&&byte| byte == b'\n').count();
        self.cursor.set((position, if position < last { line - feeds } else { line + feeds }));
        self.cursor.get().1
    }
}

fn damaged(term: Term, expected: &'static str, line: usize) -> FileError {
    term.has(|_| Fault::BadJson { expected }, Some(line))
}

fn too_deep(line: usize) -> FileError {
    damaged(Term::LessNesting, "less nesting", line)
}

/// Mends what people and Python write, and keeps the lines: comments and a comma before a closing bracket go, a
/// word such as NaN becomes a string, and a tab in a string a space.
fn made_strict(text: &str) -> Parsed<String> {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '+' | '-' | '.' | '_');
    let (mut strict, mut rest, mut in_string) = (String::with_capacity(text.len()), text, false);
    let mut depth = 0;
    while let Some(first) = rest.chars().next() {
        if let Some(length) = comment_length(rest).filter(|_| !in_string) {
            strict.extend(rest[..length].matches('\n'));
            rest = &rest[length..];
            continue;
        }
        let length = match first {
            '\\' if rest[1..].starts_with(['"', '\\']) => 2,
            _ if is_word(first) => rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        in_string ^= first == '"';
        depth = match (first, in_string) {
            ('[' | '{', false) => depth + 1,
            (']' | '}', false) => usize::saturating_sub(depth, 1),
            _ => depth,
        };
        match (first, in_string) {
            _ if depth > MAX_DEPTH => return Err(too_deep(strict.matches('\n').count() + 1)),
            ('\t', true) => strict.push(' '),
            (',', false) if after_comments(rest).starts_with([']', '}']) => strict.push(' '),
            (_, false) if is_word(first) && serde_json::from_str::<IgnoredAny>(token).is_err() => {
                strict.extend(["\"", token, "\""]);
            }
            _ => strict.push_str(token),
        }
    }
    Ok(strict)
}

/// A well-formed value.
#[derive(Clone, Copy)]
pub struct Json<'a> {
    document: &'a Document<'a>,
    source: &'a str,
    depth: usize,
}

impl<'a> Json<'a> {
    pub fn line(&self) -> usize {
        self.document.line_at(self.source.as_ptr() as usize - self.document.text.as_ptr() as usize)
    }

    pub fn is_array(&self) -> bool {
        self.source.starts_with('[')
    }

    pub fn is_object(&self) -> bool {
        self.source.starts_with('{')
    }

    pub fn is_null(&self) -> bool {
        self.source == "null"
    }

    /// Neither an array nor an object.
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

    /// A number that must be one, under this key.
    pub fn stated(self, key: &str) -> Parsed<Stated> {
        Ok(Stated::new(number(self.text().trim(), key, self.line())?, key, self.line()))
    }

    /// A position in a list, which a spreadsheet may have written as 2.0.
    pub fn index(&self) -> Option<usize> {
        self.number().filter(|number| *number >= 0.0 && number.fract() == 0.0).map(|number| number as usize)
    }

    pub fn source(&self) -> &'a str {
        self.source
    }

    /// At most `limit` members or items, with their keys. A plain value has none.
    pub fn members(&self, limit: usize) -> Vec<(String, Self)> {
        let mut members = Vec::new();
        if !self.is_plain() {
            // The error only stops the walk.
            let _ = self.each_member(&mut |key, member| {
                members.push((key.into(), member));
                if members.len() < limit { Ok(()) } else { Err(Fault::NoPoints.anywhere()) }
            });
        }
        members
    }

    pub fn items(self) -> Vec<Self> {
        self.members(MOST).into_iter().map(|(_, item)| item).collect()
    }

    /// The first item, or else the value itself.
    pub fn first(self) -> Self {
        self.members(1).pop().map_or(self, |(_, first)| first)
    }

    /// Any other value has no members.
    pub fn object(self) -> Object<'a> {
        Object(if self.is_object() { self.members(MOST_MEMBERS) } else { Vec::new() })
    }

    pub fn member(&self, key: &str) -> Option<Self> {
        self.object().get(key)
    }

    /// The first two items, as they are written. A third is the height.
    pub fn position(self) -> Parsed<[String; 2]> {
        match &self.members(2)[..] {
            _ if !self.is_array() => Err(self.is_not(Term::List, "a list")),
            [(_, east), (_, north)] => Ok([east.text(), north.text()]),
            few => Err(Fault::ValueCount { found: few.len(), expected: 2 }.at(self.line())),
        }
    }

    /// An array of so many numbers, as they are written.
    pub fn numbers(&self, counts: std::ops::RangeInclusive<usize>) -> Option<Vec<String>> {
        let items = self
            .is_array()
            .then(|| self.members(counts.end() + 1))
            .filter(|items| counts.contains(&items.len()))?;
        items.iter().map(|(_, item)| item.number().map(|_| item.text())).collect()
    }

    pub fn is_not(&self, term: Term, expected: &'static str) -> FileError {
        damaged(term, expected, self.line())
    }

    /// Any value as text. `null` is empty, and an array or an object is only hinted at.
    pub fn text(&self) -> String {
        match self.source.as_bytes() {
            b"null" => String::new(),
            [b'[' | b'{', ..] => "[…]".into(),
            _ => unquoted(self.source),
        }
    }

    pub fn each_item(&self, mut read: impl FnMut(Self) -> Parsed<()>) -> Parsed<()> {
        if !self.is_array() {
            return Err(self.is_not(Term::List, "a list"));
        }
        self.each_member(&mut |_, item| read(item))
    }

    /// For an object. An array's items have empty keys.
    pub fn each_member(&self, read: &mut dyn FnMut(&str, Self) -> Parsed<()>) -> Parsed<()> {
        if self.depth == MAX_DEPTH {
            return Err(too_deep(self.line()));
        }
        let mut outcome = Ok(());
        let members = Members(&mut |key, source| {
            outcome = read(key, Self { source, depth: self.depth + 1, ..*self });
            outcome.is_ok()
        });
        // The value is well formed, so this fails only when it is stopped short, and `outcome` says why.
        let _ = Deserializer::from_str(self.source).deserialize_any(members);
        outcome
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

    pub fn take_number(&mut self, key: &str) -> Parsed<Option<Stated>> {
        self.take(key).map(|member| member.stated(key)).transpose()
    }

    /// The items of a list, or none if there is no such member.
    pub fn take_items(&mut self, key: &str) -> Vec<Json<'a>> {
        self.take(key).map(Json::items).unwrap_or_default()
    }
}

/// A number stays as it is written, and so does a string with half of a surrogate pair.
fn unquoted(source: &str) -> String {
    serde_json::from_str(source).unwrap_or_else(|_| source.trim_matches('"').into())
}

/// Passes on each key with its value's source, for as long as the answer is true.
struct Members<'read, 'a>(&'read mut dyn FnMut(&str, &'a str) -> bool);

impl<'a> Visitor<'a> for Members<'_, 'a> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element::<&RawValue>()?.is_some_and(|item| self.0("", item.get())) {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<(), A::Error> {
        while let Some((key, value)) = members.next_entry::<&RawValue, &RawValue>()?
            && self.0(&unquoted(key.get()), value.get())
        {}
        Ok(())
    }
}
